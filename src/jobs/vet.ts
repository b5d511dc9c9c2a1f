import { dayOf } from "../days.js";
import type { Skipped } from "../errors.js";
import { alreadySaid, type GateResult, isFreeText, passGates } from "../gates/gates.js";
import { isCoveredBy, sharingEvidence } from "../gates/overlap.js";
import { byStrength, missingEvidence } from "../gates/thresholds.js";
import { findEntry, isLive, isRefused, putEntry } from "../ledger/entries.js";
import { summarize } from "../ledger/evidence.js";
import type { Entry } from "../ledger/schema.js";
import { newEntry } from "../ledger/transitions.js";
import type { Candidate, LearnerInput } from "../rules/candidate.js";
import type { Rule } from "../rules/rule.js";
import { whyUnsafe } from "../rules/safety.js";
import { code } from "../text/inert.js";
import { saysTheSame } from "../text/similarity.js";
import { chooseHomes } from "./choose-home.js";
import type { Draft } from "./draft.js";
import { whyOffered } from "./heard.js";
import { judgeNovelty } from "./judge-novelty.js";
import { withOwnId } from "./replace.js";
import { outcomeOf } from "./report-draft.js";
import { withRouteHints } from "./route-hints.js";

export interface VetOptions {
  inputOf: (rule: Rule) => LearnerInput;
  /** A person asked Codify to learn now, so one correction is enough. */
  asked?: boolean;
  /** A maintainer named this very rule, which brings it back even if it was refused. */
  named?: boolean;
  forced?: boolean;
}

// Most edits are one of a kind. Only the best of them are worth a place in the ledger and the report.
const MOST_PENDING = 100;

export function skipRule(draft: Draft, rule: Rule, { reason, detail }: Skipped): void {
  draft.skipped.push({ reason, detail: `${rule.text} (${code(rule.id)}) ${detail}`, rule: rule.id });
}

/** Why a candidate needs no gate: its rule is there already, or people said no to it. */
function priorDecision(draft: Draft, candidate: Candidate, named: boolean): Skipped | undefined {
  const { rule } = candidate;
  const known = findEntry(draft.ledger, rule.id);
  const found = draft.skills.locate(rule.id);
  if (found) return { reason: "duplicate", detail: `It is in ${code(`${found.path}:${found.line}`)}.` };
  if (named) return undefined;
  if (known?.change?.kind === "retire") return { reason: "retired", detail: "It is being retired." };
  if (known?.status === "promoted")
    return { reason: "duplicate", detail: "It was promoted, though this tree does not have it." };
  const refused = draft.ledger.rules
    .filter(isRefused)
    .find((entry) => entry === known || (isFreeText(candidate) && saysTheSame(entry.rule.text, rule.text)));
  return (
    refused && { reason: refused.status, detail: `It was ${refused.status}, and comes back only if a maintainer asks.` }
  );
}

function record(draft: Draft, candidate: Candidate, { rule, replay, failed }: GateResult): Entry {
  const { basis, corrections, stated } = candidate;
  const known = findEntry(draft.ledger, rule.id);
  const newest = corrections
    .map(({ date }) => date.slice(0, 10))
    .sort()
    .at(-1);
  const entry = newEntry(
    {
      rule,
      replay,
      basis,
      stated,
      updated: newest || known?.updated || dayOf(draft.now),
      evidence: summarize(candidate),
      corrections: basis === "model" ? corrections.map(({ id }) => id) : undefined,
      history: known?.history ?? [],
    },
    failed,
  );
  putEntry(draft.ledger, entry);
  return entry;
}

/** A rule learned from edits is still true when its example holds something that must not be repeated. */
async function madeSafe(candidate: Candidate): Promise<Candidate | string> {
  const unsafe = await whyUnsafe(candidate);
  if (!unsafe) return candidate;
  const bare = { ...candidate, rule: { ...candidate.rule, example: undefined } };
  return isFreeText(candidate) || (await whyUnsafe(bare)) ? unsafe : bare;
}

/** Records a new candidate with the verdict of the gates. Gives its entry if it passed. */
async function weigh(draft: Draft, offered: Candidate, missing: string | undefined, options: VetOptions) {
  const candidate = await madeSafe(offered);
  if (typeof candidate === "string") {
    // Its words are neither repeated nor stored.
    draft.skipped.push({ reason: "unsafe", detail: candidate, rule: offered.rule.id });
    return { holds: false };
  }
  const result: GateResult = missing
    ? {
        rule: candidate.rule,
        failed: alreadySaid(candidate.rule, draft.skills) ?? { reason: "pending", detail: `${missing}.` },
      }
    : passGates(candidate, options.inputOf(candidate.rule), draft.skills, options.forced ?? false);
  const { rule, failed } = result;
  if (failed) skipRule(draft, rule, failed);
  // A maintainer who stated it on a PR may know better, and `/codify force` needs its entry.
  const mayBeForced =
    options.named && candidate.stated?.pull !== undefined && !findEntry(draft.ledger, rule.id)?.history.length;
  if (failed?.reason === "duplicate" && !mayBeForced) return { holds: true };
  const entry = record(draft, candidate, result);
  if (failed?.reason === "quality" && candidate.stated) draft.notices.push(outcomeOf(entry, "pending"));
  // What people wrote holds, even while its detector waits.
  return failed ? { holds: rule.written !== undefined } : { holds: true, entry };
}

function notePriorDecision(draft: Draft, candidate: Candidate, why: Skipped): { holds: boolean; entry?: Entry } {
  skipRule(draft, candidate.rule, why);
  const known = findEntry(draft.ledger, candidate.rule.id);
  if (known?.change?.kind === "add" && candidate.corrections.length > known.evidence.count)
    known.evidence = summarize(candidate);
  return { holds: true };
}

/** Applies the thresholds and every gate but the brakes. Gives the entries that passed, best first. */
export async function vet(draft: Draft, candidates: readonly Candidate[], options: VetOptions): Promise<Entry[]> {
  const ranked = byStrength(candidates.map((candidate) => withRouteHints(draft.ledger, withOwnId(draft, candidate))));
  await judgeNovelty(draft, ranked);
  const isConvention = ({ basis }: Candidate) => basis === "convention";
  const passed = new Map<Candidate, Entry | undefined>();
  // Conventions go first, since one that passes makes the swaps that it covers needless.
  const wider: Candidate[] = [];
  // Likewise, a convention is needless if terms that are rules already cover it.
  const liveSwaps = draft.ledger.rules
    .filter((entry) => isLive(entry) && entry.rule.detector?.kind === "swap")
    .map(({ rule }) => rule);
  let pending = 0;

  for (const candidate of [...ranked.filter(isConvention), ...ranked.filter((other) => !isConvention(other))]) {
    const { rule, basis, corrections } = candidate;
    const decided = priorDecision(draft, candidate, options.named ?? false);
    const missing = decided
      ? undefined
      : (whyOffered(candidate) ?? missingEvidence(candidate, draft.settings, options.asked ?? false));
    const isShort = missing && !candidate.isOffer;
    if (isShort && ((basis === "swap" && corrections.length < 2) || pending >= MOST_PENDING)) continue;
    if (!decided && isCoveredBy(candidate, isConvention(candidate) ? liveSwaps : sharingEvidence(candidate, wider)))
      continue;
    if (isShort) pending++;
    draft.weighed.add(rule.id);
    draft.mentioned.add(rule.id);
    const { holds, entry } = decided
      ? notePriorDecision(draft, candidate, decided)
      : await weigh(draft, candidate, missing, options);
    if (holds && isConvention(candidate)) wider.push(candidate);
    passed.set(candidate, entry);
  }
  const entries = ranked.flatMap((candidate) => passed.get(candidate) ?? []);
  await chooseHomes(draft, entries);
  return entries;
}
