import { stem as porterStem } from "porter2";
import { UNSPACED } from "./scripts.js";

const splitAtSpaces = (list: string): string[] => list.split(" ");

// Words that any instruction may have, whatever it is about.
const COMMON = new Set(
  splitAtSpaces(
    "a an the and or but if then so as at by for from in into of on onto to with within about per is are was were be " +
      "been being it its this that these those there their they them you your we our i me my do does did has have had " +
      "will would shall should must can could may might need needs always never not no don doesn dont t s ll re ve " +
      "cannot avoid instead rather than over without use uses used using write writes written writing prefer prefers " +
      "preferred please make sure ensure all any every each such e g eg when where which who what how also only just " +
      "say keep put one both other own very more most some like get",
  ),
);

// Porter2 would make these meet `head`, `set` and `import`, which mean something else.
const OWN_STEM = /^(heading|setting|important)(?:s|ly)?$/;

function stripEnding(word: string): string {
  if (!/^[a-z]+$/.test(word)) return word;
  return OWN_STEM.exec(word)?.[1] ?? porterStem(word.replace(/(?<=.{4})is(e|es|ed|ing|ation)$/, "iz$1"));
}

// The first of each group stands for the rest.
const SYNONYMS = new Map(
  [
    "heading header headline subheading",
    "url href address",
    "link hyperlink",
    "image picture screenshot figure",
    "admonition callout aside",
    "american us usa",
    "british uk",
    "period dot",
    "short brief concise succinct",
    "folder directory",
    "repository repo",
    "doc documentation",
    "terminology term naming",
    "capital uppercase capitalize capitalization",
    "reader learner student",
    "remove omit drop delete cut",
    "check verify validate confirm",
    "include add",
    "start begin open",
    "run execute",
    "acronym initialism",
    "2 two",
    "3 three",
    "4 four",
    "5 five",
  ].flatMap((group) =>
    splitAtSpaces(group).map((word) => [stripEnding(word), stripEnding(group.split(" ", 1)[0] ?? "")]),
  ),
);

const stems = new Map<string, string>();

/** Empty for a common word. `US` is not one. */
function stemOf(word: string): string {
  const known = stems.get(word);
  if (known !== undefined) return known;
  const lower = word.toLowerCase();
  const bare = COMMON.has(lower) || word === "us" ? "" : stripEnding(lower);
  const stem = SYNONYMS.get(bare) ?? bare;
  if (stems.size > 50_000) stems.clear();
  if (word.length < 40) stems.set(word, stem);
  return stem;
}

const DEFINE = /\b(?:spell(?:ed|t)?|writ(?:e|ten)) out(?: in full)?\b/gi;
const FIRST_USE = /\bfirst (?:time|occurrence|mention|appearance)(?: (?:they|it) appears?)?\b/gi;

const MAY_BE_LETTER = /[^\0-\x7f\xa7\xb7\xd7\u2010-\u205f\u2190-\u245f\u2500-\u2775]/;
const WORD = new RegExp(`([${UNSPACED}]+)|(?:(?![${UNSPACED}])[\\p{L}\\p{M}\\p{N}])+`, "gu");

/** The words that carry a text's meaning, in order, as stems. A script without spaces gives pairs of characters. */
export function keywords(text: string): string[] {
  const plain = text.normalize("NFKC").replace(DEFINE, "define").replace(FIRST_USE, "first");
  // Most text has no letter beyond ASCII, only dashes, arrows and signs, and then a far quicker pattern will do.
  if (!MAY_BE_LETTER.test(plain)) return (plain.match(/[A-Za-z0-9]+/g) ?? []).map(stemOf).filter(Boolean);
  const found: string[] = [];
  for (const [word, unspaced] of plain.matchAll(WORD)) {
    if (unspaced) {
      const points = [...unspaced];
      if (points.length === 1) found.push(unspaced);
      for (let at = 1; at < points.length; at++) found.push(`${points[at - 1]}${points[at]}`);
    } else {
      const stem = stemOf(word);
      if (stem) found.push(stem);
    }
  }
  return found;
}

export function countShared(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let count = 0;
  for (const word of a) if (b.has(word)) count++;
  return count;
}

/** Dice's coefficient. */
export const overlap = (a: ReadonlySet<string>, b: ReadonlySet<string>): number =>
  a.size + b.size === 0 ? 0 : (2 * countShared(a, b)) / (a.size + b.size);
