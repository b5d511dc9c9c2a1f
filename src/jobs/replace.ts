import { dayOf } from "../days.js";
import type { Skipped } from "../errors.js";
import { ruleId } from "../ids.js";
import { findEntry, isLive, wordingOf } from "../ledger/entries.js";
import type { Entry } from "../ledger/schema.js";
import { decide } from "../ledger/transitions.js";
import type { Candidate } from "../rules/candidate.js";
import type { Rule } from "../rules/rule.js";
import { RULES_PATH, readRulesFile } from "../rules/rules-file.js";
import { removableLine, restoreLine } from "../skills/keep.js";
import { opposes } from "../skills/stance.js";
import { code } from "../text/inert.js";
import { register } from "./changes.js";
import type { Draft } from "./draft.js";

export const KEPT = "a person kept it";

const swapsOf = ({ detector }: Rule) => (detector?.kind === "swap" ? detector.swaps : []);

/** One asks for a form that the other bans, or they mend the same words in two ways. */
export function swapsClash(a: Rule, b: Rule): boolean {
  const exact = [a, b].some(({ detector }) => detector?.kind === "swap" && detector.exactCase);
  const same = (one: string, other: string) => (exact ? one === other : one.toLowerCase() === other.toLowerCase());
  return swapsOf(a).some((one) =>
    swapsOf(b).some((other) => same(one.from, other.to) || (same(one.from, other.from) && !same(one.to, other.to))),
  );
}

/** A term's id does not say how the term is spelt. So a statement of another spelling needs an id of its own. */
export function withOwnId({ ledger }: Draft, candidate: Candidate): Candidate {
  const { rule, stated } = candidate;
  const [wanted] = swapsOf(rule);
  const known = stated && wanted && findEntry(ledger, rule.id);
  const theirs = known ? swapsOf(known.rule) : [];
  if (!wanted || theirs.length === 0 || theirs.some(({ to }) => to === wanted.to)) return candidate;
  return { ...candidate, rule: { ...rule, id: ruleId(`spelling:${rule.id}:${wanted.to}`) } };
}

function opposite({ skills, workspace }: Draft, rule: Rule) {
  const said = skills.compare(rule);
  return said?.kind === "conflict" ? { ...said, text: workspace.text(said.path) ?? "" } : undefined;
}

/** Codify's rules that cannot stand beside this one. */
export function rivalsOf(draft: Draft, rule: Rule): Entry[] {
  const said = opposite(draft, rule);
  return draft.ledger.rules.filter(
    (entry) =>
      entry.rule.id !== rule.id &&
      isLive(entry) &&
      entry.change?.kind !== "retire" &&
      (said?.id === entry.rule.id || opposes(entry.rule, rule) || swapsClash(rule, entry.rule)),
  );
}

export const conflictWith = (rivals: readonly Entry[]): Skipped => ({
  reason: "conflict",
  detail: rivals.map((rival) => `It goes against ${code(rival.rule.id)}: ${wordingOf(rival)}`).join(" "),
});

/** The line of people's that a forced rule replaces. One that says more than the opposite is left to them. */
export function lineToReplace(draft: Draft, rule: Rule): Entry["replaces"] {
  const said = opposite(draft, rule);
  if (!said) return undefined;
  const line = said.sure && removableLine(said.text, said.line);
  if (line) return { path: said.path, line };
  const detail = `${code(said.path)} still says ${code(said.excerpt)}, which may hold more than the opposite rule. Edit it by hand.`;
  draft.skipped.push({ reason: "conflict", detail });
  return undefined;
}

/** Leaves a merged rule as the default branch has it. */
function restoreRule(draft: Draft, entry: Entry): void {
  const { rule, target } = entry;
  if (!target) return;
  draft.skills.keep(rule.id, target);
  const stored = readRulesFile(draft.workspace.original(RULES_PATH)).find(({ id }) => id === rule.id);
  register(draft, entry, draft.skills.locate(rule.id)?.path ?? target, stored);
}

/** Takes back the proposal to retire a rule. */
export function keepRule(draft: Draft, entry: Entry): void {
  decide(entry, { date: dayOf(draft.now), event: "declined", note: KEPT });
  restoreRule(draft, entry);
}

/** What a rule was to replace stays, now that the rule will not be added. */
export function keepReplaced(draft: Draft, { rule, replaces }: Pick<Entry, "rule" | "replaces">): void {
  if (replaces) restoreLine(draft.workspace, replaces.path, replaces.line);
  for (const old of draft.ledger.rules.filter(({ change }) => change?.replacedBy === rule.id)) keepRule(draft, old);
}

/** Takes back what was written for a change that people refused by hand: a replacement, or a retirement. */
export function undoForRefusal(draft: Draft, entry: Entry): void {
  if (entry.status === "rejected") keepReplaced(draft, entry);
  else if (entry.status === "promoted" && !entry.change && entry.history.at(-1)?.note === KEPT)
    restoreRule(draft, entry);
}
