import { distance } from "fastest-levenshtein";
import type { Correction } from "../../corrections/correction.js";
import { letterWordsOf } from "../../text/sentences.js";
import { changesIn, type Stretch } from "../../text/word-diff.js";

/** Words on one side of a rewording, and in a sentence that is cut or added whole. */
const LONGEST_REWORDING = 12;
const LONGEST_SENTENCE = 24;

const TARGET = /:\/\/|^\([^\s()]*[/#.][^\s()]*\)$|\]\([^…]|\(\{\{/;
// What a page states and no reader could guess: code, numbers, paths, and the values of attributes that are no prose.
const LITERAL = /`[^`]*`|\b(?!title|alt|description|caption|label)[\w-]+=["'{][^"'}]*|[\w.-]*(?:\d|\w[/_.]\w)[\w./-]*/g;

const PARTICULAR = /(?<=[\p{L},] [*_"[(]{0,3})\p{Lu}[\p{L}\d]+|(?<!^\W{0,9})\b\d+|(?<=`)[^`\s]+(?=`)/gu;

const countWords = (text: string): number => text.split(" ").length;

const side = (stretches: readonly Stretch[], which: "cut" | "added"): string =>
  stretches.map((stretch) => stretch.kept + stretch[which]).join("");

/** Whether the excerpt gains a literal and loses another. Marking one up, adding one or cutting one is style. */
function changesFact(excerpt: readonly Stretch[]): boolean {
  const [before, after] = [side(excerpt, "cut"), side(excerpt, "added")];
  const essence = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  const lacks = (text: string, from: string) =>
    (from.match(LITERAL) ?? []).some((literal) => !essence(text).includes(essence(literal)));
  return lacks(after, before) && lacks(before, after);
}

/** The names and numbers that only one side has. A capital that opens a sentence makes no name. */
export function particularsOf(excerpt: readonly Stretch[]): string[] {
  const [before, after] = [side(excerpt, "cut"), side(excerpt, "added")];
  const only = (text: string, other: string) =>
    [...text.matchAll(PARTICULAR)].map(([word]) => word.toLowerCase()).filter((word) => !other.includes(word));
  return [...only(before, after.toLowerCase()), ...only(after, before.toLowerCase())];
}

/** A word that no reviewer left standing, and that is a slip away from the word that replaced it. */
function isTypo({ cut, added }: Stretch, accepted: ReadonlySet<string>): boolean {
  const [wrong, right] = [cut.toLowerCase(), added.toLowerCase()];
  if (!/^\p{L}{4,}$/u.test(wrong) || !/^\p{L}+$/u.test(right) || wrong === right || accepted.has(wrong)) return false;
  return distance(wrong, right) <= 2 && !/^(?:e?[sd]|ly)$/.test(wrong.replace(right, ""));
}

const isTooLong = ({ cut, added }: Stretch): boolean =>
  Math.max(countWords(cut), countWords(added)) > (cut && added ? LONGEST_REWORDING : LONGEST_SENTENCE);

/** Whether a correction is to prose or its markup, and keeps enough of it to be no rewrite. */
export function isEditOfProse({ context }: Correction, diff: readonly Stretch[]): boolean {
  if (/^(?:fence|code|indented|source|comment|markup)/.test(context.after)) return false;
  const length = (part: keyof Stretch) => diff.reduce((sum, stretch) => sum + stretch[part].length, 0);
  return length("kept") >= Math.min(length("cut"), length("added"));
}

/** The test of whether an excerpt shows how reviewers write, and not a fact, a moved link or a typo. */
export function teachesStyle(corrections: readonly Correction[]): (excerpt: readonly Stretch[]) => boolean {
  const accepted = new Set(corrections.flatMap(({ after }) => letterWordsOf(after)));
  return (excerpt) =>
    !changesIn(excerpt).some(
      (change) => isTooLong(change) || TARGET.test(change.cut) || TARGET.test(change.added) || isTypo(change, accepted),
    ) && !changesFact(excerpt);
}
