import { ruleId } from "../ids.js";
import type { Candidate, LearnerInput } from "../rules/candidate.js";
import { isRuleFile } from "../skills/paths.js";
import { learnConventions } from "./conventions/learn.js";
import { learnFromComments, whyFromComments } from "./stated/comments.js";
import { learnSwaps } from "./swaps/learn.js";

export const correctionIds = (candidates: readonly Candidate[]): Set<string> =>
  new Set(candidates.flatMap(({ corrections }) => corrections.map(({ id }) => id)));

/** Candidates with one id become one, in the first one's words. */
export function mergeCandidates(candidates: readonly Candidate[]): Candidate[] {
  const merged = new Map<string, Candidate>();
  for (const other of candidates) {
    const first = merged.get(other.rule.id) ?? other;
    const corrections = new Map([...first.corrections, ...other.corrections].map((one) => [one.id, one]));
    merged.set(other.rule.id, {
      ...first,
      stated: first.stated ?? other.stated,
      remark: (other.remark?.date ?? "") > (first.remark?.date ?? "") ? other.remark : (first.remark ?? other.remark),
      corrections: [...corrections.values()],
    });
  }
  return [...merged.values()];
}

function learnFrom(input: LearnerInput): Candidate[] {
  if (input.corrections.length === 0) return learnFromComments([], input.remarks);
  const conventions = learnConventions(input);
  const learned = [...conventions, ...learnSwaps(input, correctionIds(conventions))].map((candidate) => {
    const why = whyFromComments(candidate);
    return why ? { ...candidate, rule: { ...candidate.rule, why } } : candidate;
  });
  const stated = learnFromComments(input.corrections, input.remarks, learned);
  return mergeCandidates([...learned, ...stated]);
}

/** Makes a candidate apply to every rule file, and not only to those that reviewers happened to correct. */
function aboutSkills(candidate: Candidate): Candidate {
  const { rule, basis } = candidate;
  const text =
    basis === "stated"
      ? rule.text
      : rule.text.replace(/^./, (first) => `In skills and rule files, ${first.toLowerCase()}`);
  return { ...candidate, rule: { ...rule, text, id: ruleId(`skills:${rule.id}`), subject: "skills", paths: [] } };
}

/** How people write skills says nothing about how they write content, so each is learned and replayed apart. */
export function inputFor(input: LearnerInput, skills: boolean): LearnerInput {
  const corrections = input.corrections.filter(({ path }) => isRuleFile(path) === skills);
  const known = skills ? [] : input.known.filter(({ subject }) => subject !== "skills");
  const refused = input.refused?.filter(({ subject }) => (subject === "skills") === skills);
  const remarks = input.remarks?.filter(({ path }) => isRuleFile(path) === skills);
  return { ...input, corrections, remarks, known, refused, pages: skills ? [] : input.pages };
}

/** Every learner that needs no model. */
export function learnCandidates(content: LearnerInput, skills: LearnerInput): Candidate[] {
  return [...learnFrom(content), ...learnFrom(skills).map(aboutSkills)];
}
