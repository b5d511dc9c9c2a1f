import { distance } from "fastest-levenshtein";
import type { Correction } from "../../corrections/correction.js";
import { keywords } from "../../text/keywords.js";
import { letterWordsOf } from "../../text/sentences.js";
import { changesIn, type Stretch, sideOf } from "../../text/word-diff.js";
import { changesClaim } from "./claims.js";

/** Words on one side of a rewording, and in a sentence that is cut or added whole. */
const LONGEST_REWORDING = 12;
const LONGEST_SENTENCE = 24;
const NEW_THINGS = 4;
const OPENS_ALT_TEXT = /(?:!\[|image::?\S+\[|alt=")$/;

const TARGET = /:\/\/|^\([^\s()]*[/#.][^\s()]*\)$|\]\([^…]|\(\{\{/;
// What a page states and no reader could guess: code, numbers, paths, and the values of attributes that are no prose.
const LITERAL =
  /``[^`]+``|`[^`]*`|\b(?!title|alt|description|caption|label)[\w-]+=["'{][^"'}]*|[\w.-]*(?:\d|\w[/_.]\w)[\w./-]*/g;

/** A comment or a page's attribute, which no reader of the page sees. */
const UNSEEN = /<!--|\{\s*\/\*|^\s*(?:\/\/|\[\/\/\]|\.\. |:[\w-]+:(?: |$))/m;

const countWords = (text: string): number => text.split(" ").length;

/** Whether the excerpt gains a literal and loses another. Marking one up, adding one or cutting one is style. */
function changesFact(excerpt: readonly Stretch[]): boolean {
  const [before, after] = [sideOf(excerpt, "cut"), sideOf(excerpt, "added")];
  const essence = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  const lacks = (text: string, from: string) =>
    (from.match(LITERAL) ?? []).some((literal) => !essence(text).includes(essence(literal)));
  return lacks(after, before) && lacks(before, after);
}

/** A space before a stop, a stop that was meant for a comma, a dash that leads nowhere, or a list's number with no dot. */
const STRAY = / [.,](?: |$)|\p{Ll}{2}\. \p{Ll}+ | [-–—]$|^\d+ \p{Lu}/gu;

const straysIn = (text: string): number => text.trim().match(STRAY)?.length ?? 0;

/** Whether letters change inside a code span or an address, even if only in case. */
const changesCode = (excerpt: readonly Stretch[]): boolean =>
  changesIn(excerpt).some(({ cut, added }, at) => {
    const upTo = sideOf(excerpt.slice(0, at), "added") + excerpt[at]?.kept;
    const isInside = (upTo.match(/`+/g)?.length ?? 0) % 2 === 1 && !upTo.startsWith("```");
    return /^[^`]*\p{L}[^`]*$/u.test(cut + added) && (isInside || excerpt[at + 1]?.kept.startsWith("://"));
  });

/** The changes but for those to an image's description, which must bring new words. */
export const changesToText = (excerpt: readonly Stretch[]): Stretch[] =>
  changesIn(excerpt).filter(({ kept }) => !OPENS_ALT_TEXT.test(kept));

/** Whether a reviewer brought in so many new things that they told the page something, rather than said it better. */
export function addsFact({ before }: Correction, excerpt: readonly Stretch[]): boolean {
  const changes = changesToText(excerpt);
  if (countWords(changes.map(({ added }) => added).join(" ")) < NEW_THINGS) return false;
  const old = new Set(keywords(before));
  const fresh = new Set(changes.flatMap(({ added }) => keywords(added)).filter((word) => !old.has(word)));
  return fresh.size - changes.flatMap(({ cut }) => keywords(cut)).length >= NEW_THINGS;
}

/** Emphasis or a link inside a code span shows as its signs. */
const hasMarkupInCode = (text: string): boolean =>
  (text.match(/`[^`]+`/g) ?? []).some((span) => /^`(?:([*_])(?!\1).*\1|\*\*.+\*\*|\[.+\]\(.*\))`$/.test(span));

/** The wrong article, or a word that no reviewer left standing and that is a slip away from its replacement. */
function isTypo({ cut, added }: Stretch, accepted: ReadonlySet<string>): boolean {
  const [wrong, right] = [cut.toLowerCase(), added.toLowerCase()];
  if (/^(?:a an|an a)$/.test(`${wrong} ${right}`)) return true;
  if (!/^\p{L}{4,}$/u.test(wrong) || !/^\p{L}+$/u.test(right) || wrong === right || accepted.has(wrong)) return false;
  return distance(wrong, right) <= 2 && !/^(?:e?[sd]|ly)$/.test(wrong.replace(right, ""));
}

/** A word that was written twice, by the author or by the reviewer. */
const hasDoubledWord = (text: string): boolean => /(?<![\p{L}\d-])([\p{L}\d]+) \1(?![\p{L}\d-])/iu.test(text);

function hasUnpairedMarkup(text: string): boolean {
  const count = (mark: RegExp) => text.match(mark)?.length ?? 0;
  const isOdd = [/(?<!`)`(?!`)/g, /\*\*/g, /"/g].some((mark) => count(mark) % 2 === 1);
  const closesMore = count(/<\s?\/\s?\w/g) > count(/<\s?\w/g);
  return isOdd || closesMore || count(/[([]/g) !== count(/[)\]]/g);
}

const isMostlyWords = (text: string): boolean =>
  text.replace(/<[^<>]*>|\P{L}/gu, "").length >= text.length * 0.55 || text.includes("```");

const isTooLong = ({ cut, added }: Stretch): boolean =>
  Math.max(countWords(cut), countWords(added)) > (cut && added ? LONGEST_REWORDING : LONGEST_SENTENCE);

const NOT_PROSE = /^(?:fence|code|doctest|indented|source|comment|markup|arguments|options|table|border|cells|csv)/;

/** Whether a correction is to prose or its markup, and has no slip. */
export function isEditOfProse({ before, after, context }: Correction): boolean {
  if (NOT_PROSE.test(context.after) || straysIn(after) > straysIn(before)) return false;
  if (context.after.startsWith("front-matter") && !/^\W?\w*(?:title|description|summary)\b.*$/i.test(after))
    return false;
  return ![before, after].some((text) => UNSEEN.test(text) || hasDoubledWord(text) || hasUnpairedMarkup(text));
}

/** Whether a correction keeps enough of its text to be no rewrite. */
export function keepsEnough({ under }: Correction, diff: readonly Stretch[]): boolean {
  const length = (part: keyof Stretch) => diff.reduce((sum, stretch) => sum + stretch[part].length, 0);
  return (
    under !== undefined || length("kept") >= Math.max(Math.min(length("cut"), length("added")), length("added") / 3)
  );
}

/** The test of whether an excerpt shows how reviewers write, and not a fact, a moved link or a typo. */
export function teachesStyle(corrections: readonly Correction[]): (excerpt: readonly Stretch[]) => boolean {
  const accepted = new Set(corrections.flatMap(({ after }) => letterWordsOf(after)));
  return (excerpt) =>
    !changesIn(excerpt).some(
      (change) => isTooLong(change) || TARGET.test(change.cut) || TARGET.test(change.added) || isTypo(change, accepted),
    ) &&
    !changesFact(excerpt) &&
    !changesClaim(excerpt) &&
    !changesCode(excerpt) &&
    !hasUnpairedMarkup(sideOf(excerpt, "added")) &&
    !hasMarkupInCode(sideOf(excerpt, "added")) &&
    isMostlyWords(sideOf(excerpt, "cut") + sideOf(excerpt, "added"));
}
