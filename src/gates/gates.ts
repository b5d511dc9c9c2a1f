import type { Skipped } from "../errors.js";
import type { Candidate, LearnerInput } from "../rules/candidate.js";
import { qualityQuestion } from "../rules/quality.js";
import type { Replay, Rule } from "../rules/rule.js";
import { describeSaid } from "../skills/novelty/said.js";
import type { Skills } from "../skills/open.js";
import { isForCheckAlone } from "../skills/unmarked.js";
import { replay } from "./replay.js";

export interface GateResult {
  failed?: Skipped;
  replay?: Replay;
  /** The rule as it passed. */
  rule: Rule;
}

/** Worded by a person or a model, not by the catalogue or a template. */
export const isFreeText = ({ basis }: Candidate): boolean => basis === "stated" || basis === "log" || basis === "model";

export function alreadySaid(rule: Rule, skills: Pick<Skills, "compare" | "inherited">): Skipped | undefined {
  const said = skills.compare(rule);
  // A rule that takes no line repeats nothing but a linter or a shared detector.
  if (!said || (said.kind === "duplicate" && !said.tool && (rule.written || isForCheckAlone(rule))))
    return skills.inherited?.holdsBack(rule, said !== undefined);
  return { reason: said.kind, detail: describeSaid(said) };
}

/** Runs the gates New, Quality and Replay, in that order. `forced` overrules the first two. */
export function passGates(candidate: Candidate, input: LearnerInput, skills: Skills, forced: boolean): GateResult {
  const { corrections } = candidate;
  let { rule } = candidate;
  let said = alreadySaid(rule, skills);
  // People wrote it, and reviewers still enforce it: what it lacks is a detector.
  const mayBeWritten = said?.reason === "duplicate" || isForCheckAlone(rule);
  const written = mayBeWritten && rule.detector && !isFreeText(candidate) && skills.findWritten(rule);
  if (written) [rule, said] = [{ ...rule, written }, skills.inherited?.holdsBack(rule, true)];
  if (said && !forced) return { rule, failed: said };

  const question = isFreeText(candidate) && !forced ? qualityQuestion(rule) : undefined;
  if (question) return { rule, failed: { reason: "quality", detail: question } };

  if (!rule.detector || corrections.length === 0) return { rule };
  const result = replay({ ...candidate, rule }, input);
  if (!result.failure) return { rule, replay: result.replay };
  // A stated rule passes even if its replay fails, but loses the detector that Codify made for it.
  if (candidate.stated && !written) return { rule: { ...rule, detector: undefined } };
  return { rule, replay: result.replay, failed: { reason: "replay", detail: result.failure } };
}
