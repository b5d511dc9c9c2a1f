import { groupBy, unique } from "../../collections.js";
import type { Correction } from "../../corrections/correction.js";
import { changesIn, type Stretch, sideOf } from "../../text/word-diff.js";

/** A name, a number or a word of code. A capital that opens a sentence makes no name. */
const PARTICULAR = /(?<=[\p{L},] [*_"[(]{0,3})\p{Lu}[\p{L}\d]+|(?<!^\W{0,9})\b\d+|(?<=`)[^`\s]+(?=`)/gu;
const MARKUP = /[|{}<>=#\\/*_`"[\]&+]|^\s*-|^\s*\d+\./;
const FEWEST_PULLS = 3;

/** The names and numbers that only one side has. */
export function particularsOf(excerpt: readonly Stretch[]): string[] {
  const [before, after] = [sideOf(excerpt, "cut"), sideOf(excerpt, "added")];
  const only = (text: string, other: string) =>
    [...text.matchAll(PARTICULAR)].map(([word]) => word.toLowerCase()).filter((word) => !other.includes(word));
  return unique([...only(before, after.toLowerCase()), ...only(after, before.toLowerCase())]);
}

/** The signs that an excerpt's changes to markup take out and put in, as one text. */
export function markupOf(excerpt: readonly Stretch[]): string | undefined {
  const signs = (text: string) => text.replace(/[\p{L}\p{N}\s,.:;'’]/gu, "");
  const changes = changesIn(excerpt).filter(({ cut, added }) => MARKUP.test(cut) || MARKUP.test(added));
  return changes.length > 0
    ? unique(changes.map(({ cut, added }) => `${signs(cut)} ${signs(added)}`)).join()
    : undefined;
}

interface Described {
  correction: Correction;
  particulars: string[];
  markup?: string;
}

/**
 * A name or a piece of markup that reviewers change in several PRs is the team's habit. Any other is a fact about one
 * page, or a scrap of a larger rearrangement.
 */
export function withoutOneOffs<T extends Described>(offers: readonly T[]): T[] {
  const keysOf = ({ particulars, markup }: T) => (markup === undefined ? particulars : [...particulars, markup]);
  const uses = offers.flatMap((offer) => keysOf(offer).map((key) => ({ key, pull: offer.correction.pull })));
  const habits = new Set(
    [...groupBy(uses, ({ key }) => key)]
      .filter(([key, group]) => !/^\d+$/.test(key) && unique(group.map(({ pull }) => pull)).length >= FEWEST_PULLS)
      .map(([key]) => key),
  );
  return offers.filter((offer) => keysOf(offer).every((key) => habits.has(key)));
}
