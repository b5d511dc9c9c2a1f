import { UNSPACED_WITH_SIGNS } from "../text/scripts.js";

const ANY_UNSPACED = new RegExp(`[${UNSPACED_WITH_SIGNS}]`, "u");
const WORD = /[\p{L}\p{M}\p{N}]+/gu;
const WORD_OR_CHARACTER = new RegExp(
  String.raw`[${UNSPACED_WITH_SIGNS}]|(?:(?![${UNSPACED_WITH_SIGNS}])[\p{L}\p{M}\p{N}])+`,
  "gu",
);

// Unicode's classes are slow to match, and most lines need none.
const NOT_ASCII = /[\u0080-\uffff]/;

export const isUnspaced = (text: string): boolean => NOT_ASCII.test(text) && ANY_UNSPACED.test(text);

/** In lower case. Each character of an unspaced script stands as a word. */
export function wordsOf(text: string): string[] {
  const pattern = NOT_ASCII.test(text) ? (isUnspaced(text) ? WORD_OR_CHARACTER : WORD) : /[a-z\d]+/g;
  return text.toLowerCase().match(pattern) ?? [];
}

export const squeeze = (text: string): string => text.replace(/\s+/g, " ").trim();

/** The share of their words that two texts have in common, from 0 to 1. Long words weigh more than short ones. */
export function likeness(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let [shared, total] = [0, 0];
  for (const word of a) {
    const weight = Math.min(word.length, 5);
    total += weight;
    if (b.has(word)) shared += 2 * weight;
  }
  for (const word of b) total += Math.min(word.length, 5);
  return total ? shared / total : 0;
}
