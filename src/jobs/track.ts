import type { Correction } from "../corrections/correction.js";
import { daysBefore } from "../days.js";
import { tally } from "../gates/replay.js";
import { countPulls } from "../gates/thresholds.js";
import { summarize } from "../ledger/evidence.js";
import type { Entry } from "../ledger/schema.js";
import type { Rule } from "../rules/rule.js";
import { RULES_PATH } from "../rules/rules-file.js";
import { whyUnsafe } from "../rules/safety.js";
import { exampleOf } from "../scoring/example.js";
import { fixesIn, observe } from "../scoring/observe.js";
import { isRuleFile } from "../skills/paths.js";
import { plural } from "../text/inert.js";
import { propose } from "./changes.js";
import type { Draft } from "./draft.js";

// A third example teaches no more than the second, and each one costs a maintainer's attention.
const MOST_EXAMPLES = 2;
const DAYS_BETWEEN_EXAMPLES = 90;

const after = (corrections: readonly Correction[], day = "") =>
  corrections.filter(({ date }) => date.slice(0, 10) > day);

function clearestExample({ detector, example }: Rule, corrections: readonly Correction[]): Rule["example"] {
  if (!detector) return undefined;
  return observe(detector, corrections)
    .flatMap((one) => fixesIn(detector, one).map((edit) => exampleOf(edit, detector)))
    .filter(({ pair }) => !pair.fragment && pair.right && pair.wrong !== pair.right && pair.wrong !== example?.wrong)
    .sort((a, b) => a.clarityPenalty - b.clarityPenalty)[0]?.pair;
}

async function strengthen(draft: Draft, entry: Entry, broken: Correction[]): Promise<void> {
  const earlier = entry.history.filter(({ event }) => event === "strengthened" || event === "declined");
  const latest = earlier.at(-1)?.date ?? "";
  if (earlier.length >= MOST_EXAMPLES || latest > daysBefore(draft.now, DAYS_BETWEEN_EXAMPLES)) return;
  const example = clearestExample(entry.rule, broken);
  if (!example || (await whyUnsafe({ rule: { ...entry.rule, example }, basis: entry.basis, corrections: broken })))
    return;
  const note = `Reviewers still had to correct this ${plural(broken.length, "time")}.`;
  propose(draft, entry, { kind: "strengthen", note, example, evidence: summarize({ corrections: broken }) });
}

/** Strengthens promoted rules that are still broken, and retires those that reviewers reverse. Silence changes nothing. */
export async function trackRules(draft: Draft): Promise<void> {
  const evidence = await draft.ledgerSession.evidence();
  const { corrections, swapPulls } = draft.settings.thresholds;
  const isPattern = (found: Correction[]) => found.length >= corrections && countPulls(found) >= swapPulls;

  for (const entry of draft.ledger.rules) {
    const { rule, history } = entry;
    if (entry.status !== "promoted" || !rule.detector || !draft.skills.locate(rule.id)) continue;
    const relevant = evidence.filter(({ path }) => isRuleFile(path) === (rule.subject === "skills"));
    const found = tally(rule, after(relevant, history.findLast(({ event }) => event === "promoted")?.date));
    entry.since = { broken: found.fixed.length, reversed: found.reversed.length };
    if (entry.change) continue;

    // What people have already ruled on is no reason to ask them again.
    const broken = after(found.fixed, history.at(-1)?.date);
    const reversed = after(found.reversed, history.at(-1)?.date);
    if (isPattern(reversed) && countPulls(reversed) > countPulls(found.fixed)) {
      const note = `Reviewers went against it ${plural(reversed.length, "time")}, and enforced it ${plural(found.fixed.length, "time")}.`;
      propose(draft, entry, { kind: "retire", note, evidence: summarize({ corrections: reversed }) });
    } else if (isPattern(broken) && !rule.written && entry.target !== RULES_PATH) {
      await strengthen(draft, entry, broken);
    }
  }
}
