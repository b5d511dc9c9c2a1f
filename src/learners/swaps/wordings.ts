import { groupBy } from "../../collections.js";
import { isUnspaced } from "../../corrections/words.js";
import { ruleId } from "../../ids.js";
import { countReviews } from "../../scoring/agreement.js";
import { isCapitalized } from "../../text/words.js";
import type { WordChange } from "./changes.js";
import { isOneWay, pairsOf, type SwapPair } from "./pairs.js";
import { fromPairs, listOf, quote, type SwapRule } from "./swap-rule.js";
import type { Usage } from "./usage.js";
import { areForms, areSpellings, isEveryday, isGrammar, isPreposition, isValue, stemOf } from "./vocabulary.js";

/** How often the pages may still use a replaced wording, since older text is seldom revised. */
const LEFTOVERS = 10;

const phraseWordsOf = (phrase: string): string[] => phrase.toLowerCase().split(" ").filter(Boolean);
const stemsOf = (phrase: string): string => phraseWordsOf(phrase).map(stemOf).join(" ");
const hasCapital = (text: string): boolean => /\p{Lu}/u.test(text);

function join(a: string, b: string): string {
  const touching = !a || !b || (isUnspaced(a.slice(-1)) && isUnspaced(b.charAt(0)));
  return touching ? a + b : `${a} ${b}`;
}

/** A name keeps its capitals. Other words lose those of their sentence or heading. */
function inOwnCase(change: WordChange): WordChange {
  const own = (text: string) => (change.ownCase || /[^\s-]\p{Lu}/u.test(text) ? text : text.toLowerCase());
  return { ...change, from: own(change.from), to: own(change.to) };
}

/** Whether a replacement could hold in any sentence, going by its words alone. */
function standsAlone({ from, to }: WordChange): boolean {
  const [old, fresh] = [phraseWordsOf(from), phraseWordsOf(to)];
  if (!from || !to || !/^[\p{L}\p{M}\d '’-]+$/u.test(from + to) || [...old, ...fresh].some(isValue)) return false;
  if (old.every((word) => isGrammar(word) || isEveryday(word)) && old.length < 3) return false;
  // An article or a pronoun at the edge belongs to the sentence, and so does an ending.
  if (
    [old[0], fresh[0], old.at(-1), fresh.at(-1)].some((word = "") =>
      /^(?:an?|the|your?|we|our|it|its|this|these|they)$/.test(word),
    )
  )
    return false;

  return !old.some((word) => fresh.some((other) => areForms(word, other))) && hasCapital(from) === hasCapital(to);
}

/** A preposition is right or wrong after a certain word, and a name may need its first half. */
function inContext(change: WordChange): WordChange[] {
  const { from, to, left, right } = change;
  const isContent = (word: string) => word !== "" && !isGrammar(word.toLowerCase()) && !isValue(word.toLowerCase());
  const variants: WordChange[] = [];
  const prepositions = [from, to].every((word) => !word || isPreposition(word));
  if (isContent(left) && (prepositions || (isUnspaced(from + to) && from.length < 2 && to.length < 2))) {
    variants.push({ ...change, from: join(left, from).toLowerCase(), to: join(left, to).toLowerCase() });
  }
  const completesName = !from && isCapitalized(to) && isCapitalized(right) && isContent(to);
  if (isContent(right) && (completesName || (from && to && isUnspaced(from + to) && from.length < 2))) {
    variants.push({ ...change, from: join(from, right), to: join(to, right) });
  }
  return variants;
}

/** Each change alone and with a neighbouring word, so that edits with the same neighbour can be grouped. */
export const variantsOf = (changes: readonly WordChange[]): { bare: WordChange[]; framed: WordChange[] } => ({
  bare: changes.map(inOwnCase),
  framed: changes.flatMap(inContext),
});

/** `deliberate`: the change was all that a small review did, so it may be a rule though it was seen once. */
function holds(family: readonly SwapPair[], usage: Usage, deliberate: (change: WordChange) => boolean): boolean {
  const changes = family.flatMap((pair) => pair.changes);
  const sum = (count: (pair: SwapPair) => number) => family.reduce((total, pair) => total + count(pair), 0);
  const { from = "", to = "" } = family[0] ?? {};
  const reviews = countReviews(changes);
  if (!family.every(isOneWay) || sum((pair) => pair.rivals) >= reviews) return false;
  if (reviews < 2) {
    // In one review it may be a slip of the hand, a fact about one page, or the mending of one sentence.
    const once = changes.length < 3;
    const slip = (areSpellings(from, to) || from.length < 2) && changes.length < 2;
    const phrase = phraseWordsOf(`${from} ${to}`).length > 2 && phraseWordsOf(`${from} ${to}`).some(isGrammar);
    if (slip || hasCapital(from) || (once && (phrase || !changes.some(deliberate)))) return false;
  }
  // Where the right form holds the wrong one, as a full name does, its uses are not the wrong one's.
  const left = sum((pair) => usage.count(pair.from) - (pair.to.includes(pair.from) ? usage.count(pair.to) : 0));
  return left <= Math.max(reviews < 2 ? LEFTOVERS / 2 : LEFTOVERS, changes.length);
}

function draftOf(family: readonly SwapPair[]): SwapRule {
  const names = family.some(({ from }) => hasCapital(from));
  const { corrections, ...parts } = fromPairs(family, names);
  const [first, ...others] = parts.forms.toSorted((a, b) => a.wrong.length - b.wrong.length);
  const { wrong = "", right = "" } = first ?? {};
  const also = others.length
    ? ` (also ${listOf(
        others.map((form) => quote(form.wrong)),
        "conjunction",
      )})`
    : "";
  const spelling = areSpellings(wrong, right) && !wrong.includes(" ");
  const rule = {
    id: ruleId(`swap:${stemsOf(wrong)}>${stemsOf(right)}`),
    text: `Write ${quote(right)}, not ${quote(wrong)}${also}.`,
    topics: names
      ? ["terminology", "product names", "names"]
      : spelling
        ? ["spelling", "terminology"]
        : ["word choice", "terminology", "wording"],
    ...parts,
  };
  return { rule, basis: "swap", corrections };
}

/** One rule for each wording that reviewers replace whatever the sentence. A word's forms share a rule. */
export function learnWordings(
  { bare, framed }: ReturnType<typeof variantsOf>,
  usage: Usage,
  deliberate: (change: WordChange) => boolean,
): SwapRule[] {
  const familiesOf = (pairs: SwapPair[]) => [
    ...groupBy(pairs, ({ from, to }) => `${stemsOf(from)}>${stemsOf(to)}`).values(),
  ];
  const plain = familiesOf(pairsOf(bare).filter(({ changes }) => changes.every(standsAlone))).filter((family) =>
    holds(family, usage, deliberate),
  );
  const taken = new Set(plain.flat().flatMap(({ changes }) => changes.map(({ correction }) => correction)));
  const phrases = familiesOf(pairsOf(framed.filter(({ correction }) => !taken.has(correction))));
  return [...plain, ...phrases.filter((family) => holds(family, usage, () => false))].map(draftOf);
}
