import { isDefined, unique } from "../../collections.js";
import { CATALOGUE } from "../../conventions/catalogue/index.js";
import type { Convention } from "../../conventions/convention.js";
import { valueFilter } from "../../conventions/find.js";
import { pairsOf } from "../../conventions/wording.js";
import { ruleId } from "../../ids.js";
import type { Candidate, LearnerInput } from "../../rules/candidate.js";
import type { Detector } from "../../rules/detector.js";
import type { Rule } from "../../rules/rule.js";
import { agreementOf, countReviews } from "../../scoring/agreement.js";
import { Corpus, corpusOf } from "../../scoring/corpus.js";
import { examplesOf } from "../../scoring/example.js";
import { objection, toleranceFor } from "../../scoring/verdict.js";
import { type Findings, findingsOf, withHits, withPaths } from "./findings.js";
import { refusedValues, withoutValues } from "./refused.js";
import { learnFolder } from "./scope.js";
import { correctedValues, learnValues } from "./values.js";

/** A convention as one team holds it, and the findings that are left. */
interface Fit {
  values: string[];
  folder?: string;
  findings: Findings;
}

function fit(convention: Convention, found: Findings, refused: readonly string[]): Fit | undefined {
  const all = refused.length > 0 ? withHits(found, valueFilter(withoutValues([], refused))) : found;
  const learned = learnValues(convention, all);
  if (!learned) return undefined;
  const values = withoutValues(learned, refused);
  const valued = withHits(all, valueFilter(values));
  const folder = learnFolder(valued);
  return { values, folder, findings: withPaths(valued, (path) => path.startsWith(folder ?? "")) };
}

/** Searching the pages takes most of the time, so it is done only if the corrections support the convention. */
function fitTo(convention: Convention, input: LearnerInput, fresh: Corpus | undefined): Fit | undefined {
  const detector = { kind: "convention", name: convention.name } as const;
  if (fresh && findingsOf(detector, fresh).fixes.length === 0) return undefined;
  const corpus = corpusOf(input);
  const edits = findingsOf(detector, corpus);
  const refused = edits.fixes.length > 0 ? refusedValues(detector, edits, input.refused ?? []) : undefined;
  if (!refused) return undefined;
  const rough = fit(convention, edits, refused);
  if (
    !rough ||
    edits.fixes.length < input.settings.thresholds.corrections ||
    objection(rough.findings, toleranceFor(convention))
  )
    return rough;
  return fit(convention, { ...edits, seen: corpus.hitsInPages(detector) }, refused);
}

// How much less clear an example may be, if it shows the value that the wording names first.
const LEEWAY = 25;

function candidateOf(convention: Convention, { values, folder, findings }: Fit): Candidate | undefined {
  const { name, category = "grammar", topics, rst, why, leastValues = 1 } = convention;
  const detector: Detector = values.length > 0 ? { kind: "convention", name, values } : { kind: "convention", name };
  const examples = examplesOf(findings.fixes, detector);
  const corrected = correctedValues(examples);
  const [clearest] = examples;
  if (!clearest || corrected.length < leastValues) return undefined;
  const typical = examples.find(
    ({ edit, clarityPenalty }) =>
      edit.hit.value === corrected[0]?.value && clarityPenalty < clearest.clarityPenalty + LEEWAY,
  );
  const inRst = examples.filter(({ edit }) => edit.before.format === "rst").length * 2 > examples.length;
  const text = (inRst && rst) || convention.text;
  const rule: Rule = {
    id: ruleId(`convention:${name}`),
    category,
    text: typeof text === "string" ? text : text(corrected),
    why,
    example: (typical ?? clearest).pair,
    topics,
    paths: folder ? [`${folder}**`] : [],
    detector,
    ...(convention.tabular && { forms: pairsOf(corrected) }),
  };
  return { rule, basis: "convention", corrections: unique(examples.map(({ correction }) => correction)) };
}

/** Each convention of the catalogue that a correction supports, the best supported first. */
export function learnConventions(input: LearnerInput): Candidate[] {
  const fresh = input.fresh && new Corpus(input.fresh);
  return CATALOGUE.map((convention) => {
    const fitted = fitTo(convention, input, fresh);
    const candidate = fitted && candidateOf(convention, fitted);
    if (!candidate) return undefined;
    const { fixes, observations, weights } = fitted.findings;
    return { candidate, worth: countReviews(fixes) * agreementOf(weights.weigh(observations)) };
  })
    .filter(isDefined)
    .sort((a, b) => b.worth - a.worth)
    .map(({ candidate }) => candidate);
}
