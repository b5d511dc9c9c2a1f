import { groupBy, unique } from "../../collections.js";
import type { Correction } from "../../corrections/correction.js";
import { countReviews } from "../../scoring/agreement.js";
import { keywords } from "../../text/keywords.js";
import { letterWordsOf } from "../../text/sentences.js";
import { changesIn, type Stretch, sideOf } from "../../text/word-diff.js";
import { isGrammar } from "../swaps/vocabulary.js";
import { changesToText } from "./teaches.js";

/** A name, a number or a word of code. A capital that opens a sentence makes no name. */
const PARTICULAR = /(?<=[\p{L},] [*_"[(]{0,3})\p{Lu}[\p{L}\d]+|(?<!^\W{0,9})\b\d+|(?<=`)[^`\s]+(?=`)/gu;
const MARKUP = /[|{}<>=#\\/*_`"[\]&+]|^\s*-|^\s*\d+\./;
const FEWEST_PULLS = { name: 3, markup: 3, word: 2 };

/** Something that a change does, which is a habit if enough PRs do it. */
export interface Trait {
  kind: keyof typeof FEWEST_PULLS;
  text: string;
}

/** The names and numbers that only one side has. */
function particularsOf(excerpt: readonly Stretch[]): string[] {
  const [before, after] = [sideOf(excerpt, "cut"), sideOf(excerpt, "added")];
  const only = (text: string, other: string) =>
    [...text.matchAll(PARTICULAR)].map(([word]) => word.toLowerCase()).filter((word) => !other.includes(word));
  return unique([...only(before, after.toLowerCase()), ...only(after, before.toLowerCase())]);
}

/** The signs that an excerpt's changes to markup take out and put in, as one text. */
function markupOf(excerpt: readonly Stretch[]): string[] {
  const signs = (text: string) => text.replace(/[\p{L}\p{N}\s,.:;'’]/gu, "");
  const changes = changesIn(excerpt).filter(({ cut, added }) => MARKUP.test(cut) || MARKUP.test(added));
  return changes.length > 0 ? [unique(changes.map(({ cut, added }) => `${signs(cut)} ${signs(added)}`)).join()] : [];
}

const substanceOf = (text: string): string[] =>
  letterWordsOf(text).flatMap((word) => (isGrammar(word) ? [] : keywords(word)));

/** The words of substance that an excerpt brings in, and those that they replace. Only these can change what it says. */
function newWordsOf(excerpt: readonly Stretch[]): string[] {
  const [old, fresh] = [sideOf(excerpt, "cut"), sideOf(excerpt, "added")].map((side) => new Set(substanceOf(side)));
  return changesToText(excerpt).flatMap(({ cut, added }) => {
    const come = substanceOf(added).filter((word) => !old?.has(word));
    const gone = come.length > 0 ? substanceOf(cut).filter((word) => !fresh?.has(word)) : [];
    return [...come.map((word) => `+${word}`), ...gone.map((word) => `-${word}`)];
  });
}

/** With `isExplained`, a reason or a heading already shows why there are new words. */
export const traitsOf = (excerpt: readonly Stretch[], isExplained: boolean): Trait[] => [
  ...particularsOf(excerpt).map((text) => ({ kind: "name" as const, text })),
  ...markupOf(excerpt).map((text) => ({ kind: "markup" as const, text })),
  ...(isExplained ? [] : newWordsOf(excerpt)).map((text) => ({ kind: "word" as const, text })),
];

/**
 * A name, a word or a piece of markup that reviewers change in several PRs is the team's habit. Any other is a fact about
 * one page, or a scrap of a larger rearrangement.
 */
export function withoutOneOffs<T extends { correction: Correction; traits: Trait[] }>(offers: readonly T[]): T[] {
  const keyOf = ({ kind, text }: Trait) => `${kind} ${text}`;
  const uses = groupBy(
    offers.flatMap(({ traits, correction }) => traits.map((trait) => ({ trait, correction }))),
    ({ trait }) => keyOf(trait),
  );
  const pulls = new Map([...uses].map(([key, group]) => [key, countReviews(group)]));
  const isHabit = (trait: Trait) =>
    !/^\d+$/.test(trait.text) && (pulls.get(keyOf(trait)) ?? 0) >= FEWEST_PULLS[trait.kind];
  return offers.filter(({ traits }) => traits.every(isHabit));
}
