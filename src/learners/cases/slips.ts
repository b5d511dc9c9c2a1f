import { distance } from "fastest-levenshtein";
import { groupBy } from "../../collections.js";
import type { Correction } from "../../corrections/correction.js";
import { appliesTo, detect } from "../../detect/detect.js";
import type { Page } from "../../rules/candidate.js";
import type { Rule } from "../../rules/rule.js";
import { reviewOf } from "../../scoring/agreement.js";
import { formatOf } from "../../text/format.js";
import { keywords } from "../../text/keywords.js";
import { scan } from "../../text/scan.js";
import { changesIn, readWordDiff, sideOf } from "../../text/word-diff.js";
import { sortedLetters } from "../../text/words.js";
import type { Offer } from "./offers.js";

export type Checked = Pick<Rule, "paths" | "detector">;

const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}{4,}/gu) ?? [];

function isSlipOf(word: string, meant: string): boolean {
  const apart = Math.abs(word.length - meant.length) <= 1 ? distance(word, meant) : 0;
  const isNear = apart === 1 || (apart === 2 && sortedLetters(word) === sortedLetters(meant));
  return isNear && keywords(word)[0] !== keywords(meant)[0];
}

/** The test of whether a reviewer mistyped: a new word that no other PR or page has, a slip away from one that they do. */
export function mistypes(evidence: readonly Correction[], pages: readonly Page[]): (offer: Offer) => boolean {
  const sources = groupBy(evidence, reviewOf);
  const uses = new Map<string, number>();
  for (const group of sources.values()) {
    for (const word of new Set(wordsOf(group.map(({ after }) => after).join(" "))))
      uses.set(word, (uses.get(word) ?? 0) + 1);
  }
  const known = [...uses.keys()];
  // One page may be the very page, under any name.
  const isOnPages = (word: string) => {
    const pattern = new RegExp(`(?<![a-z])${word}(?![a-z])`, "i");
    const first = pages.findIndex(({ text }) => pattern.test(text));
    return first >= 0 && pages.some(({ text }, at) => at > first && pattern.test(text));
  };
  return ({ diff, correction }) => {
    const old = wordsOf(correction.before);
    return changesIn(readWordDiff(diff))
      .flatMap(({ added }) => wordsOf(added))
      .filter((word) => !old.includes(word) && (uses.get(word) ?? 0) <= 1)
      .some((word) => known.some((meant) => isSlipOf(word, meant)) && !isOnPages(word));
  };
}

/** Whether a rule flags the corrected sentence, which then is no model, whoever wrote the flagged words. */
export function goesAgainst(rules: readonly Checked[], { diff, correction }: Offer): boolean {
  const detectors = rules.flatMap((rule) => (rule.detector && appliesTo(rule, correction.path) ? rule.detector : []));
  if (detectors.length === 0) return false;
  const scanned = scan(sideOf(readWordDiff(diff), "added"), formatOf(correction.path));
  return detectors.some((detector) => detect(detector, scanned).length > 0);
}
