import { isDefined, unique } from "../../collections.js";
import { ruleId } from "../../ids.js";
import { agreementOf } from "../../rules/agreement.js";
import type { Rule } from "../../rules/rule.js";
import type { Candidate, LearnerInput } from "../candidate.js";
import { CATALOGUE } from "./catalogue/index.js";
import type { Convention } from "./convention.js";
import { examplesOf } from "./example.js";
import { valueFilter } from "./find.js";
import { countReviews, findingsOf, withHits, withPaths } from "./findings.js";
import { learnFolder } from "./scope.js";
import { correctedValues, learnValues } from "./values.js";

function learn(convention: Convention, input: LearnerInput): { candidate: Candidate; worth: number } | undefined {
  const { name, category = "grammar", topics, text, why, leastValues = 1 } = convention;
  const all = findingsOf({ kind: "convention", name }, input);
  if (!all) return undefined;
  const values = learnValues(convention, all);
  if (!values) return undefined;
  const valued = withHits(all, valueFilter(values));
  const folder = learnFolder(valued);
  const { fixes, observations, scales } = withPaths(valued, (path) => path.startsWith(folder ?? ""));
  const examples = examplesOf(fixes);
  const corrected = correctedValues({ fixes: examples });
  if (corrected.length < leastValues) return undefined;
  const rule: Rule = {
    id: ruleId(`convention:${name}`),
    category,
    text: typeof text === "string" ? text : text(corrected),
    why,
    example: examples[0]?.pair,
    topics,
    paths: folder ? [`${folder}**`] : [],
    detector: values.length > 0 ? { kind: "convention", name, values } : { kind: "convention", name },
  };
  return {
    candidate: { rule, basis: "convention", corrections: unique(examples.map(({ correction }) => correction)) },
    worth: countReviews(fixes) * agreementOf(scales.weigh(observations)),
  };
}

/** Each convention of the catalogue that a correction supports, the best supported first. */
export function learnConventions(input: LearnerInput): Candidate[] {
  return CATALOGUE.map((convention) => learn(convention, input))
    .filter(isDefined)
    .sort((a, b) => b.worth - a.worth)
    .map(({ candidate }) => candidate);
}
