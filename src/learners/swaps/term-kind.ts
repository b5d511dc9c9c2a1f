import { isCapitalized } from "../../text/words.js";
import type { SwapPair } from "./pairs.js";
import { lettersOf } from "./tokens.js";
import type { Usage } from "./usage.js";
import { isEveryday, isGrammar, isValue } from "./vocabulary.js";

export type TermKind = "name" | "acronym" | "lower-case" | "compound";

/** A capital inside a word is part of its spelling, wherever the word stands. */
export const hasInnerCapital = (text: string): boolean => /[^\s-]\p{Lu}/u.test(text);
export const isAllCapitals = (text: string): boolean => /^[\p{Lu}\d ./-]+s?$/u.test(text);

const partsOf = (text: string): string[] => text.toLowerCase().split(/[ -]/);
/** Elsewhere any short word counts as a function word. Here it does not: `ID`, `Go` and `e-mail` are terms. */
const isFunctional = (word: string): boolean =>
  word.length > 2 ? isGrammar(word) : /^(?:a[mnst]?|[bhmw]e|by|[dnst]o|i[fnst]|my|o[fnr]|u[ps])$/.test(word);
const isOrdinary = (text: string): boolean =>
  partsOf(text).every((word) => isFunctional(word) || isEveryday(word) || (isValue(word) && !/\d/.test(word)));

/** A noun with more uses than this is common, and one review is too little to change its case. */
const COMMON = 15;

/** How often the pages have each form in mid-sentence. The corrections count as uses of the right one. */
const exactUses = ({ from, to, changes }: SwapPair, usage: Usage) => ({
  wrong: usage.countExact(from),
  right: Math.max(usage.countExact(to), changes.length),
});

/** Two names may differ by a letter, and a slip that was made once is no rule. */
function misspeltName({ from, changes }: SwapPair, usage: Usage): TermKind | undefined {
  return changes.length > 1 && usage.count(from) <= changes.length ? "name" : undefined;
}

/** `GitHub`, `HTML`. But an ordinary word gets capitals too, for stress or as an identifier. */
function innerCapitals(pair: SwapPair, usage: Usage): TermKind | undefined {
  const { from, to } = pair;
  const { wrong, right } = exactUses(pair, usage);
  if (isAllCapitals(to)) return isOrdinary(from) || wrong > Math.max(right, 2) ? undefined : "acronym";
  const doubtful = !isCapitalized(to) || from.includes(" ");
  return doubtful && usage.countExact(from.toLowerCase()) > Math.max(right, 2) ? undefined : "name";
}

/** One word, two words or a hyphen. */
function compound({ from, to, changes, reviews }: SwapPair, usage: Usage): TermKind | undefined {
  const [wrong, right] = [usage.count(from), usage.count(to)];
  // `set up` and `setup`, `every day` and `everyday`: each is right in its own place, unless the pages know only one.
  if ([from, to].some((form) => partsOf(form).length > 1 && partsOf(form).some(isFunctional))) {
    return reviews > 1 && right >= 10 * Math.max(wrong, 1) ? "compound" : undefined;
  }
  // A hyphen comes and goes with the place in the sentence, so one edit of it says little.
  const positional = partsOf(from).length === partsOf(to).length && !(from + to).includes(".");
  if (positional && (changes.length < 2 || /ly[ -]/.test(to))) return undefined;
  if (wrong > Math.max(right / 2, 2) || (/\p{Ll}\p{Lu}/u.test(from) && !isCapitalized(from))) return undefined;
  return isCapitalized(to) ? "name" : "compound";
}

/** A first capital counts only in mid-sentence, and only if the pages agree. */
function firstCapital(pair: SwapPair, usage: Usage): TermKind | undefined {
  const { from, to, changes, reviews } = pair;
  if (hasInnerCapital(from) && !isAllCapitals(from)) return "name";
  if (isOrdinary(from) || !changes.some(({ ownCase }) => ownCase)) return undefined;
  const { wrong, right } = exactUses(pair, usage);
  if (right < 2 * wrong) return undefined;
  if (to !== to.toLowerCase()) return "name";
  const stray =
    reviews < 2 && (changes.length < 2 ? !changes[0]?.alone || to.includes(" ") || right > 2 : right > COMMON);
  return stray && !isAllCapitals(from) ? undefined : "lower-case";
}

/** What kind of term a replacement spells, or undefined if it depends on the sentence. */
export function termKindOf(pair: SwapPair, usage: Usage): TermKind | undefined {
  const { from, to } = pair;
  if (lettersOf(from) !== lettersOf(to)) return misspeltName(pair, usage);
  if (hasInnerCapital(to)) return innerCapitals(pair, usage);
  return from.toLowerCase() === to.toLowerCase() ? firstCapital(pair, usage) : compound(pair, usage);
}
