import { compareText } from "../collections.js";
import type { Skipped } from "../errors.js";
import type { CaseBatch } from "../skills/cases/case-files.js";
import { plural } from "../text/inert.js";
import { countCases, renderCases } from "./cases.js";
import { type RuleOutcome, warningsOf } from "./outcome.js";
import { fitBody, renderRule, renderSkipped, renderWarning, skippedLine } from "./parts.js";

export const TITLE_PREFIX = "Codify: ";

const MOST_NOTES = 20;
const NOT_NEWS = new Set(["backfill", "merge-conflict", "no-content", "no-corrections", "no-merges", "own-pull"]);

const FOOT = `---

**To approve**, merge. **To reword a rule**, edit it on this branch and keep its \`<!-- codify:… -->\` marker. **To reject one**, delete it or comment \`/codify reject ID\`. Closing this PR rejects them all. A rejected rule is not proposed again.`;

// Rejecting a merged rule would retire it, which is not what someone who refuses its move or its new example means.
const FOOT_OF_CHANGES = `---

**To approve**, merge. **To leave these rules as they are**, close this PR.`;

function footOf(rules: readonly RuleOutcome[]): string {
  if (rules.length === 0) return "";
  return rules.some(({ status, quote }) => status === "proposed" || (status === "strengthened" && quote))
    ? FOOT
    : FOOT_OF_CHANGES;
}

function describe(rules: readonly RuleOutcome[], cases: readonly CaseBatch[]): string {
  const verbs = { proposed: "add", strengthened: "strengthen", retired: "retire", moved: "move", rejected: "drop" };
  const parts = Object.entries(verbs).flatMap(([status, verb]) => {
    const changed = rules.filter((rule) => rule.status === status);
    const facts = changed.filter(({ fact }) => fact).length;
    const counts = { "review rule": changed.length - facts, fact: facts };
    return Object.entries(counts).flatMap(([noun, count]) => (count ? `${verb} ${plural(count, noun)}` : []));
  });
  return [...parts, ...(cases.length > 0 ? [`add ${plural(countCases(cases), "case")}`] : [])].join(", ");
}

export function commitMessage(
  rules: readonly RuleOutcome[],
  merges: boolean,
  cases: readonly CaseBatch[] = [],
): string {
  const subject = describe(rules, cases) || (merges ? "merge the default branch" : "follow edits to the rules");
  // Only ids: a rule's own words could close an issue or mention someone from a commit message.
  const ids = rules.filter(({ status }) => status !== "pending").map(({ id, status }) => `${id} ${status}`);
  return [TITLE_PREFIX + subject, ids.join("\n")].filter(Boolean).join("\n\n");
}

/** What a follow-up PR says was skipped: the newest notes of the runs that added to it, and none on its own rules. */
export function notesFor(
  earlier: readonly Skipped[],
  fresh: readonly Skipped[],
  rules: readonly RuleOutcome[],
): Skipped[] {
  const own = new Set<string | undefined>(rules.map(({ id }) => id));
  const news = fresh
    .filter(({ reason }) => !NOT_NEWS.has(reason))
    .toSorted((a, b) => Number(!a.rule) - Number(!b.rule));
  const notes = [...news, ...earlier].filter(({ rule }) => !own.has(rule));
  const keyOf = ({ rule, detail }: Skipped) => rule ?? detail;
  return notes
    .slice(0, MOST_NOTES * 2)
    .filter((note, at) => notes.findIndex((other) => keyOf(other) === keyOf(note)) === at)
    .slice(0, MOST_NOTES);
}

export const renderSuperseded = (open: number): string =>
  `Reopening this PR brought its rules back. They are now in #${open}, since Codify keeps one follow-up PR open at a time.`;

interface Notes {
  skipped: readonly Skipped[];
  conflicts?: readonly Skipped[];
  cases?: readonly CaseBatch[];
  url?: string;
}

export function renderPull(
  rules: readonly RuleOutcome[],
  { skipped, conflicts = [], cases = [], url }: Notes,
): { title: string; body: string } {
  const warnings = [...conflicts.map(skippedLine), ...warningsOf(rules).slice(0, MOST_NOTES)].map(renderWarning);
  if (rules.length === 0 && cases.length === 0) {
    const body =
      "No rule is left to propose. Any change here clears away what a deleted or reworded rule left behind, or was made by a person.";
    return { title: `${TITLE_PREFIX}follow edits to the rules`, body: [body, ...warnings].join("\n\n") };
  }
  const head = ["Codify drew these from your reviews. Nothing changes until you merge.", ...warnings].join("\n\n");
  const ordered = rules.toSorted(
    (a, b) => b.pulls.length - a.pulls.length || b.evidence.count - a.evidence.count || compareText(a.id, b.id),
  );
  const sections = [...ordered.map((rule) => renderRule(rule, url)), renderCases(cases, url), renderSkipped(skipped)];
  return { title: TITLE_PREFIX + describe(rules, cases), body: fitBody(head, sections, footOf(rules)) };
}
