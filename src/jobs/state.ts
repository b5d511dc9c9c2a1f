import { stateRule } from "../learners/stated/state.js";
import { dropEntry, findEntry, isWaiting } from "../ledger/entries.js";
import type { Entry, Ledger } from "../ledger/schema.js";
import type { Candidate } from "../rules/candidate.js";
import { admit } from "./admit.js";
import type { Draft } from "./draft.js";
import { vet } from "./vet.js";

export interface StatedRule {
  words: string;
  by: string;
  pull?: number;
  skill?: string;
  forced?: boolean;
}

export async function weighNamed(
  draft: Draft,
  candidates: readonly Candidate[],
  { named = true, forced = false } = {},
) {
  const inputOf = () => ({ corrections: [], known: [], pages: [], settings: draft.settings });
  return vet(draft, candidates, { inputOf, named, forced });
}

/** A rule that is in the ledger, as a candidate that needs no more evidence. */
const asCandidate = ({ rule, stated, evidence }: Entry): Candidate => ({
  rule,
  basis: "stated",
  corrections: [],
  stated,
  logs: evidence.logs,
});

/** The rules stated on a PR that wait for an answer, oldest first. */
export const openQuestions = (ledger: Ledger, pull: number): Entry[] =>
  ledger.rules.filter((entry) => isWaiting(entry) && entry.held?.reason === "quality" && entry.stated?.pull === pull);

export async function state(draft: Draft, { words, forced, ...origin }: StatedRule): Promise<void> {
  const asked = origin.pull === undefined ? [] : openQuestions(draft.ledger, origin.pull);
  // The same person's next statement on the PR is the answer, and takes the place of what was unclear.
  const answered = asked.filter(({ stated }) => stated?.by === origin.by);
  const candidate = stateRule(words, { ...origin, skill: origin.skill ?? answered[0]?.rule.skill });
  admit(draft, await weighNamed(draft, [candidate], { forced }), "none");
  const { id } = candidate.rule;
  if (draft.skipped.some(({ reason, rule }) => reason === "unsafe" && rule === id)) return;
  for (const { rule } of answered) if (rule.id !== id) dropEntry(draft.ledger, rule.id);
}

/** Proposes rules as they stand in the ledger: held back by a question or a conflict, short of evidence, or refused. */
export async function force(draft: Draft, entries: readonly Entry[]): Promise<void> {
  const passed = await weighNamed(draft, entries.map(asCandidate), { forced: true });
  for (const { rule, basis, evidence, replay } of entries) {
    Object.assign(findEntry(draft.ledger, rule.id) ?? {}, { basis, evidence, replay });
  }
  admit(draft, passed, "none");
}
