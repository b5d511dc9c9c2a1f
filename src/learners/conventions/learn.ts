import { compareText, groupBy, isDefined, unique } from "../../collections.js";
import { ruleId } from "../../ids.js";
import { agreementOf, reviewOf, weigh } from "../../rules/agreement.js";
import { fixesIn, observe } from "../../rules/observe.js";
import type { Candidate, LearnerInput } from "../candidate.js";
import { CATALOGUE } from "./catalogue/index.js";
import type { Convention, Corrected } from "./convention.js";
import { exampleOf } from "./example.js";

function learn(convention: Convention, input: LearnerInput): { candidate: Candidate; worth: number } | undefined {
  const { name, category = "grammar", topics, text, why } = convention;
  const detector = { kind: "convention", name } as const;
  const observations = observe(detector, input.corrections);
  const fixes = observations
    .flatMap((one) => fixesIn(detector, one).map((edit) => ({ correction: one.correction, edit, ...exampleOf(edit) })))
    .sort((a, b) => a.blur - b.blur || compareText(a.correction.id, b.correction.id));
  if (fixes.length === 0) return undefined;
  const corrected = [...groupBy(fixes, ({ edit }) => edit.hit.value ?? "")]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(
      ([value, [first]]): Corrected => ({
        value,
        found: first?.edit.found ?? "",
        suggestion: first?.edit.hit.suggestion, now: first?.edit.now ?? "",
      }),
    );
  const rule = {
    id: ruleId(`convention:${name}`),
    category,
    text: typeof text === "string" ? text : text(corrected),
    why,
    example: fixes[0]?.pair,
    topics,
    paths: [],
    detector: convention.onlyCorrected ? { ...detector, values: corrected.map(({ value }) => value) } : detector,
  };
  const corrections = unique(fixes.map((fix) => fix.correction));
  const worth = unique(corrections.map(reviewOf)).length * agreementOf(weigh(observations));
  return { candidate: { rule, basis: "convention", corrections }, worth };
}

/** Each convention of the catalogue that a correction supports, the best supported first. */
export function learnConventions(input: LearnerInput): Candidate[] {
  return CATALOGUE.map((convention) => learn(convention, input))
    .filter(isDefined)
    .sort((a, b) => b.worth - a.worth)
    .map(({ candidate }) => candidate);
}
