import { groupBy, unique } from "../../collections.js";
import type { Correction } from "../../corrections/correction.js";
import { isUnspaced } from "../../corrections/words.js";
import { ruleId } from "../../ids.js";
import { detect } from "../../rules/detect.js";
import { code } from "../../text/inert.js";
import type { Scanned } from "../../text/regions.js";
import { escapeRegExp, isPlain } from "../../text/words.js";
import type { Draft } from "./draft.js";
import { countReviews } from "./pairs.js";
import { sidesOf } from "./scans.js";
import { ATOMS, tokenize, twinsOf } from "./tokens.js";
import { isGrammar } from "./vocabulary.js";

/** The signs between two words that a reviewer kept, as they were and as they are. */
interface Gap {
  correction: Correction;
  left: string;
  from: string;
  to: string;
  right: string;
}

/** What a side of a pattern may stand for, where similar edits have different words there. */
const CLASSES = [
  { name: "a number", pattern: String.raw`\d`, has: (word: string) => /^\d/.test(word) },
  {
    name: "a Chinese or Japanese character",
    pattern: String.raw`[\p{Han}\p{Hiragana}\p{Katakana}ー]`,
    has: isUnspaced,
  },
  { name: "a word in Latin letters", pattern: "[A-Za-z]", has: (word: string) => /^[a-z]+$/i.test(word) },
];

const LEAST_CORRECTIONS = 3;
const LONGEST_GAP = 4;

function gapsIn(correction: Correction): Gap[] {
  const { before, after } = sidesOf(correction);
  if (before.prose === after.prose) return [];
  const signs = ({ prose }: Scanned) => prose.replace(/[\p{L}\p{M}]{2,}|\d+/gu, "w");
  if (signs(before) === signs(after)) return [];
  // A single letter may be a sign, as the `v` of a version is.
  const atoms = ({ prose }: Scanned) =>
    tokenize(prose, ATOMS).filter(({ text, end }) => !/^[a-z]\d/i.test(text + prose[end]));
  const [old, fresh] = [atoms(before), atoms(after)];
  const twins =
    twinsOf(
      old.map(({ text }) => text),
      fresh.map(({ text }) => text),
    ) ?? [];
  return twins.flatMap(([at, other], place): Gap[] => {
    const [left, right, start, end] = [old[at], old[at + 1], fresh[other], fresh[other + 1]];
    if (!left || !right || !start || !end || twins[place + 1]?.join() !== `${at + 1},${other + 1}`) return [];
    const [from, to] = [before.text.slice(left.end, right.start), after.text.slice(start.end, end.start)];
    const plain =
      isPlain(before, { start: left.start, end: right.end }) && isPlain(after, { start: start.start, end: end.end });
    const small = Math.max(from.length, to.length) <= LONGEST_GAP && !/\n| {2}/.test(from + to);
    return from !== to && plain && small ? [{ correction, left: left.text, from, to, right: right.text }] : [];
  });
}

/** The word that all of `words` are, or else the class that they all belong to. */
function generalize(words: readonly string[], side: "left" | "right") {
  const [word = "", ...others] = unique(words);
  const kind = CLASSES.find(({ has }) => has(word));
  if (others.length > 0 || kind !== CLASSES.at(-1)) return kind && { ...kind, fixed: false };
  const pattern = side === "left" ? String.raw`\b${escapeRegExp(word)}` : String.raw`${escapeRegExp(word)}\b`;
  return { name: code(word), pattern, fixed: !isGrammar(word.toLowerCase()) || word !== word.toLowerCase() };
}

const show = (gap: string): string =>
  gap === " " ? "a space" : `${code(gap)}${gap.endsWith(" ") ? " and a space" : ""}`;

/** Anti-unifies edits of one gap: each side becomes the word that they share, or else its class. */
function draftOf(gaps: readonly Gap[], pages: readonly Scanned[]): Draft[] {
  const corrections = unique(gaps.map(({ correction }) => correction));
  const [first] = gaps.toSorted((a, b) => (a.correction.id < b.correction.id ? -1 : 1));
  if (!first || corrections.length < LEAST_CORRECTIONS || countReviews(gaps) < 2) return [];
  const left = generalize(
    gaps.map((gap) => gap.left),
    "left",
  );
  const right = generalize(
    gaps.map((gap) => gap.right),
    "right",
  );
  // Between any two words, punctuation depends on the sentence.
  const isWord = (side: { pattern: string; fixed: boolean }) => !side.fixed && /^\[A|\\b/.test(side.pattern);
  const comma = first.from.replace(",", "") === first.to.replace(",", "");
  if (
    !left ||
    !right ||
    (isWord(left) && isWord(right)) ||
    (comma && /^\p{L}+$/u.test(first.left + first.right) && !isUnspaced(first.left))
  )
    return [];

  const detectorOf = (gap: string, other: string) => ({
    kind: "pattern" as const,
    pattern: `(${left.pattern})${escapeRegExp(gap)}(${right.pattern})`,
    replacement: `$1${other}$2`,
    region: "prose" as const,
  });
  const [detector, reverse] = [detectorOf(first.from, first.to), detectorOf(first.to, first.from)];
  const [wrong = 0, correct = 0] = [detector, reverse].map((one) =>
    pages.reduce((sum, page) => sum + detect(one, page).length, 0),
  );
  if (wrong > Math.max(gaps.length, correct / 4)) return [];

  const sample = (gap: string) => code(`${first.left}${gap}${first.right}`);
  const action = first.to ? `Put ${show(first.to)}` : "Put nothing";
  const rule = {
    id: ruleId(`notation:${detector.pattern}>${first.to}`),
    text: `${action} between ${left.name} and ${right.name}: ${sample(first.to)}, not ${sample(first.from)}.`,
    why: "One notation keeps the pages consistent and easy to search.",
    topics: ["punctuation", "formatting", "numbers", "spacing"],
    detector,
  };
  return [{ rule, basis: "swap", corrections }];
}

/** Patterns for spaces and signs, such as the space between a number and its unit. */
export function learnNotation(corrections: readonly Correction[], pages: readonly Scanned[]): Draft[] {
  const classOf = (word: string) => CLASSES.findIndex(({ has }) => has(word));
  const gaps = corrections.flatMap(gapsIn);
  const kinds = groupBy(gaps, ({ left, from, to, right }) => [classOf(left), from, to, classOf(right)].join("\0"));
  return [...kinds.values()].flatMap((kind) => {
    // The widest pattern that the pages bear out, or else one for each word on either side.
    const narrower = (side: "left" | "right") =>
      [...groupBy(kind, (gap) => gap[side]).values()].flatMap((some) =>
        some.length < kind.length ? draftOf(some, pages) : [],
      );
    return [() => draftOf(kind, pages), () => narrower("left"), () => narrower("right")].reduce<Draft[]>(
      (found, next) => (found.length ? found : next()),
      [],
    );
  });
}
