import { compareText, groupBy, unique } from "../../collections.js";
import type { Correction } from "../../corrections/correction.js";
import { detect } from "../../detect/detect.js";
import { ruleId } from "../../ids.js";
import { countReviews } from "../../scoring/agreement.js";
import { code } from "../../text/inert.js";
import type { Scanned } from "../../text/regions.js";
import { escapeRegExp } from "../../text/words.js";
import { type Gap, gapsIn } from "./gaps.js";
import { listOf, type SwapRule } from "./swap-rule.js";
import { isGrammar, isValue } from "./vocabulary.js";

const LEAST_CORRECTIONS = 3;

/** What a side of a pattern stands for. */
const CLASSES = {
  number: { name: "a number", pattern: String.raw`\d` },
  character: { name: "a Chinese or Japanese character", pattern: String.raw`[\p{Han}\p{Hiragana}\p{Katakana}ー]` },
  word: { name: "a Latin letter", pattern: "[A-Za-z]" },
};

function classOf(word: string): keyof typeof CLASSES | undefined {
  if (/^\d/.test(word)) return "number";
  if (/^[a-z]{1,30}$/i.test(word)) return "word";
  return /^[\p{sc=Han}\p{scx=Hiragana}\p{scx=Katakana}]/u.test(word) ? "character" : undefined;
}

/** Between two words, or a number and a word such as "the" or "before", punctuation depends on the sentence. */
function isNotation({ left, from, to, right }: Gap): boolean {
  const classes = [classOf(left), classOf(right)];
  if (classes.includes(undefined)) return false;
  if (classes.includes("character")) return true;
  const words = [left, right].filter((side) => classOf(side) === "word");
  return (
    words.length < 2 &&
    !words.some((word) => word.length > 2 && [isGrammar, isValue].some((is) => is(word.toLowerCase()))) &&
    !/[,.;:] /.test(from + to)
  );
}

/** Generalizes one side of similar edits. Beside a number, a word is a unit or a name, so only those seen count. */
function generalize(gaps: readonly Gap[], side: "left" | "right") {
  const words = unique(gaps.map((gap) => gap[side])).sort();
  const kind = classOf(words[0] ?? "") ?? "word";
  const beside = classOf(gaps[0]?.[side === "left" ? "right" : "left"] ?? "");
  if (kind !== "word" || beside !== "number") return CLASSES[kind];
  const any = `(?:${words.join("|")})`;
  return { name: listOf(words.map(code), "disjunction"), pattern: side === "left" ? `\\b${any}` : `${any}\\b` };
}

const nameOf = (gap: string): string =>
  gap
    .split(/( )/)
    .filter(Boolean)
    .map((part) => (part === " " ? "a space" : code(part)))
    .join(" and ") || "nothing";

function draftOf(key: string, gaps: readonly Gap[], pages: readonly Scanned[]): SwapRule[] {
  const corrections = unique(gaps.map(({ correction }) => correction));
  const [first] = gaps.toSorted((a, b) => compareText(a.correction.id, b.correction.id));
  if (!first || corrections.length < LEAST_CORRECTIONS || countReviews(gaps) < 2) return [];
  const [left, right] = [generalize(gaps, "left"), generalize(gaps, "right")];
  const detectorOf = (gap: string, other: string) => ({
    kind: "pattern" as const,
    pattern: `(${left.pattern})${escapeRegExp(gap)}(${right.pattern})`,
    replacement: `$1${other}$2`,
    region: "prose" as const,
  });
  const [detector, reverse] = [detectorOf(first.from, first.to), detectorOf(first.to, first.from)];
  const uses = (one: typeof detector) => pages.reduce((sum, page) => sum + detect(one, page).length, 0);
  if (uses(detector) > Math.max(gaps.length, uses(reverse) / 4)) return [];

  const sample = (gap: string) => code(`${first.left}${gap}${first.right}`);
  const rule = {
    id: ruleId(`notation:${key}`),
    text: `Put ${nameOf(first.to)} between ${left.name} and ${right.name}: ${sample(first.to)}, not ${sample(first.from)}.`,
    topics: ["punctuation", "formatting", "numbers", "spacing"],
    detector,
  };
  return [{ rule, basis: "swap", corrections }];
}

/** One pattern for each way in which reviewers change the signs beside a number or in an unspaced script. */
export function learnNotation(corrections: readonly Correction[], pages: readonly Scanned[]): SwapRule[] {
  const gaps = corrections.flatMap(gapsIn).filter(isNotation);
  const kinds = groupBy(gaps, ({ left, from, to, right }) => [classOf(left), from, to, classOf(right)].join("\0"));
  return [...kinds].flatMap(([key, similar]) => draftOf(key, similar, pages));
}
