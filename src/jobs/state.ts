import { dayOf } from "../days.js";
import { InputError, type Skipped } from "../errors.js";
import { instructs, statementsIn } from "../learners/stated/statements.js";
import { dropEntry, findEntry, isWaiting, putEntry } from "../ledger/entries.js";
import { summarize } from "../ledger/evidence.js";
import type { Entry, Ledger } from "../ledger/schema.js";
import { newEntry } from "../ledger/transitions.js";
import type { Candidate } from "../rules/candidate.js";
import { qualityQuestion } from "../rules/quality.js";
import type { Rule } from "../rules/rule.js";
import { whyUnsafe } from "../rules/safety.js";
import { countShared, keywords } from "../text/keywords.js";
import { unescaped } from "../text/sentences.js";
import { admit } from "./admit.js";
import type { Draft } from "./draft.js";
import { asFact, stateRuleOrFact, whyNoTopic } from "./facts.js";
import { requireWorded } from "./heard.js";
import { judgeNovelty } from "./judge-novelty.js";
import { proposeRetirement, reject } from "./refuse.js";
import { conflictWith, keepReplaced, keepRule, lineToReplace, rivalsOf, withOwnId } from "./replace.js";
import { outcomeOf } from "./report-draft.js";
import { skipRule, vet } from "./vet.js";

export interface StatedRule {
  words: string;
  by: string;
  pull?: number;
  skill?: string;
  forced?: boolean;
}

const NO_INSTRUCTION =
  "This does not read as an instruction. What should a writer do, and where? Give one sentence that stands alone.";

export async function weighNamed(
  draft: Draft,
  candidates: readonly Candidate[],
  { named = true, forced = false } = {},
) {
  const inputOf = () => ({ corrections: [], known: [], pages: [], settings: draft.settings });
  return vet(draft, candidates, { inputOf, named, forced });
}

/** The rules stated on a PR that wait for their author to answer a question or overrule a gate, oldest first. */
export const openQuestions = (ledger: Ledger, pull: number): Entry[] =>
  ledger.rules.filter(
    (entry) =>
      isWaiting(entry) &&
      ["quality", "conflict", "duplicate"].includes(entry.held?.reason ?? "") &&
      entry.stated?.pull === pull,
  );

function hold(draft: Draft, candidate: Candidate, why: Skipped): void {
  const { rule, basis, stated } = candidate;
  const known = findEntry(draft.ledger, rule.id);
  draft.mentioned.add(rule.id);
  skipRule(draft, rule, why);
  // People's earlier decision stands until the conflict is settled.
  if (known && !isWaiting(known)) return;
  const fields = { rule, basis, stated, updated: dayOf(draft.now), evidence: summarize(candidate) };
  const entry = newEntry({ ...fields, history: known?.history ?? [] }, why);
  putEntry(draft.ledger, entry);
  if (why.reason === "quality") draft.notices.push(outcomeOf(entry, "pending"));
}

function displace(draft: Draft, { id }: Rule, rivals: readonly Entry[]): void {
  const note = `Replaced by rule ${id}.`;
  for (const rival of rivals) {
    if (rival.status === "promoted") proposeRetirement(draft, rival, { note, replacedBy: id });
    else reject(draft, rival, note);
  }
}

/** Proposes a rule that a maintainer named. If it is `forced`, it takes the place of those that it goes against. */
async function proposeNamed(draft: Draft, candidate: Candidate, forced: boolean, earlier?: Entry): Promise<void> {
  const { rule } = candidate;
  // The gates report these two, and nothing else is to be done about them.
  if (draft.skills.locate(rule.id) || (await whyUnsafe(candidate))) {
    return admit(draft, await weighNamed(draft, [candidate], { forced }), "none");
  }
  await judgeNovelty(draft, [candidate]);
  const rivals = rivalsOf(draft, rule);
  if (!forced && rivals.length > 0) return hold(draft, candidate, conflictWith(rivals));
  const homeless = !forced && whyNoTopic(draft, rule);
  if (homeless) return hold(draft, candidate, homeless);
  if (!forced && !rule.forms && !rule.fact && !instructs(unescaped(rule.text))) {
    return hold(draft, candidate, { reason: "quality", detail: qualityQuestion(rule) ?? NO_INSTRUCTION });
  }
  const known = findEntry(draft.ledger, rule.id);
  const isRetiring = known?.change?.kind === "retire";
  if (isRetiring) keepRule(draft, known);
  displace(draft, rule, rivals);
  if (isRetiring) return skipRule(draft, rule, { reason: "already-done", detail: "It stays, and is not retired." });

  const passed = await weighNamed(draft, [candidate], { forced });
  for (const entry of passed) {
    if (earlier) Object.assign(entry, { basis: earlier.basis, evidence: earlier.evidence, replay: earlier.replay });
    if (forced) entry.replaces = lineToReplace(draft, rule);
  }
  admit(draft, passed, "none");
  if (passed.some(({ change }) => !change)) keepReplaced(draft, { rule });
}

/** A statement answers a question if it is about the same thing, or the question was what the person meant at all. */
function answers({ text }: Rule, { rule, held }: Entry): boolean {
  if (held?.reason !== "quality") return false;
  const asked = new Set(keywords(rule.text));
  return (
    (!rule.fact && !instructs(unescaped(rule.text))) ||
    countShared(asked, new Set(keywords(text))) * 3 >= Math.max(1, asked.size)
  );
}

export async function state(draft: Draft, { words, forced = false, ...origin }: StatedRule): Promise<void> {
  if (origin.skill) draft.skills.requireSkill(origin.skill);
  const stated = statementsIn(words).map((statement) => stateRuleOrFact(draft, statement, origin));
  const asked = (origin.pull === undefined ? [] : openQuestions(draft.ledger, origin.pull)).filter(
    (entry) => entry.stated?.by === origin.by && !draft.mentioned.has(entry.rule.id),
  );
  for (const one of stated) {
    const answered = asked.filter((entry) => answers(one.rule, entry));
    const skill = origin.skill ?? answered[0]?.rule.skill;
    const candidate = withOwnId(draft, skill ? { ...one, rule: { ...one.rule, skill } } : one);
    await proposeNamed(draft, candidate, forced);
    if (draft.skipped.some(({ reason, rule }) => reason === "unsafe" && rule === candidate.rule.id)) continue;
    for (const { rule } of answered) if (!draft.mentioned.has(rule.id)) dropEntry(draft.ledger, rule.id);
  }
}

/** Proposes a rule as it stands in the ledger: held back by a question or a conflict, short of evidence, or refused. */
export function force(draft: Draft, entry: Entry): Promise<void> {
  requireWorded(entry);
  const { rule, stated, evidence, wording, held } = entry;
  if (held?.reason === "no-lesson") {
    throw new InputError(
      `The log entry ${rule.id} cannot be a rule. ${held.detail} Or state the rule in your own words.`,
    );
  }
  const isFact = held?.reason === "fact" && !whyNoTopic(draft, asFact(rule));
  const worded = wording ? { ...rule, text: wording, why: undefined } : isFact ? asFact(rule) : rule;
  return proposeNamed(
    draft,
    { rule: worded, basis: "stated", corrections: [], stated, logs: evidence.logs },
    true,
    entry,
  );
}
