import { compareText, unique } from "../../collections.js";
import type { Correction } from "../../corrections/correction.js";
import type { Candidate } from "../../rules/candidate.js";
import type { Detector } from "../../rules/detector.js";
import { editAt } from "../../rules/edit.js";
import type { Rule } from "../../rules/rule.js";
import { exampleOf } from "../../scoring/example.js";
import { observe, scanSides } from "../../scoring/observe.js";
import { STOCK_REASON } from "../../skills/place/wording.js";
import { prose } from "../../text/inert.js";
import type { SwapPair } from "./pairs.js";
import { translationOf } from "./translation.js";

/** Hits of one correction that are tried as its example. */
const MOST_HITS = 5;

/** A rule that still lacks its example, and the corrections that it was learned from. Only a reviewer can give its reason. */
export interface SwapRule {
  rule: Pick<Rule, "id" | "text" | "topics" | "forms"> & { detector: Detector };
  basis: "term" | "swap";
  corrections: Correction[];
  isName?: boolean;
}

export const quote = (text: string): string => prose(`"${text}"`);

export function listOf(items: readonly string[], type: "conjunction" | "disjunction"): string {
  return new Intl.ListFormat("en", { type }).format(items);
}

/** The parts of a swap rule that follow from its replacements. The most frequent comes first. */
export function fromPairs(pairs: readonly SwapPair[], exactCase: boolean) {
  const sorted = pairs.toSorted((a, b) => b.changes.length - a.changes.length || compareText(a.from, b.from));
  return {
    forms: sorted.map(({ from, to }) => ({ wrong: from, right: to })),
    detector: { kind: "swap" as const, swaps: sorted.map(({ from, to }) => ({ from, to })), exactCase },
    corrections: unique(sorted.flatMap(({ changes }) => changes.map(({ correction }) => correction))),
  };
}

/** Keeps the corrections that remove a hit of the detector, the clearest first, and takes the example from the first. */
export function toCandidate({ rule, basis, corrections, isName }: SwapRule): Candidate | undefined {
  const fixes = observe(rule.detector, corrections)
    .filter(({ before, after }) => before.length > after.length)
    .flatMap(({ correction, before }) =>
      before.slice(0, MOST_HITS).map((hit) => ({ correction, ...exampleOf(editAt(scanSides(correction), hit)) })),
    )
    .sort((a, b) => a.clarityPenalty - b.clarityPenalty || compareText(a.correction.id, b.correction.id));
  if (!fixes[0]) return undefined;
  const evidence = unique(fixes.map(({ correction }) => correction));
  // A name is spelled alike in every language.
  const translation = isName ? undefined : translationOf(evidence);
  const text = translation
    ? `In ${translation.language} pages, ${rule.text.replace(/^./, (first) => first.toLowerCase())}`
    : rule.text;
  return {
    rule: {
      ...rule,
      text,
      why: STOCK_REASON,
      category: "grammar",
      paths: translation?.paths ?? [],
      example: fixes[0].pair,
    },
    basis,
    corrections: evidence,
  };
}
