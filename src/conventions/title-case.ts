import type { HitEdit } from "../rules/edit.js";
import { type Span, sliceOf } from "../text/regions.js";
import { capitalize, isInName } from "../text/words.js";
import type { MatchResult } from "./finders.js";
import { isOrdinary, MINOR_WORDS } from "./ordinary-words.js";

interface Word extends Span {
  text: string;
}

const LONGEST_TITLE = 200;

/** The words of a title that sentence case leaves in lower case unless they are names: not the first of a clause. */
function laterWords(title: string): Word[] {
  if (title.length > LONGEST_TITLE) return [];
  return [...title.matchAll(/[A-Za-z][\w'’]*/g)]
    .map(({ 0: text, index }) => ({ text, start: index, end: index + text.length }))
    .filter((word) => !isInName(title, word) && /[A-Za-z\ufffc][^:.?!—–|"“]*$/.test(title.slice(0, word.start)))
    .filter(({ start }) => !/(?:\s-\s+|\d[.)]?\s+)$/.test(title.slice(0, start)));
}

function rewrite(source: string, words: Word[], change: (word: string) => string): string {
  return words.reduce((text, word) => text.slice(0, word.start) + change(word.text) + text.slice(word.end), source);
}

const isTitled = (word: string): boolean => /^[A-Z][a-z'’]*$/.test(word) && word !== "I";

/** A title with capitals on everyday words. Those that follow a name may be part of it, and prove nothing alone. */
export function notSentenceCase(prose: string, source: string): MatchResult {
  const words = laterWords(prose);
  const wrong = words.filter(({ text }) => isTitled(text) && isOrdinary(text.toLowerCase()));
  const followsName = ({ start }: Word) => {
    const previous = /([\w.]+)[ -]$/.exec(prose.slice(Math.max(start - 30, 0), start))?.[1] ?? "";
    return /[A-Z]/.test(previous) && !isOrdinary(previous.toLowerCase());
  };
  const first = wrong[0];
  if (!first) return false;
  const value = wrong.length === 1 && followsName(first) ? "after a name" : undefined;
  return { value, suggestion: rewrite(source, wrong, (word) => word.toLowerCase()) };
}

export function notTitleCase(prose: string, source: string): MatchResult {
  const wrong = laterWords(prose).filter(
    ({ text, start }) =>
      /^[a-z]{4,}$/.test(text) && !MINOR_WORDS.has(text) && isOrdinary(text) && prose[start - 1] !== "-",
  );
  return wrong.length > 0 && { suggestion: rewrite(source, wrong, capitalize) };
}

/** A word that the title kept now has the case that the suggestion gives it. */
export function recased({ found, hit, after, to }: HitEdit): boolean {
  const wordsIn = (text: string): string[] => text.match(/[A-Za-z]+/g) ?? [];
  const [old, written] = [wordsIn(found), wordsIn(sliceOf(after.text, to))];
  const kept = old.filter((word) => written.some((other) => other.toLowerCase() === word.toLowerCase()));
  const changed = wordsIn(hit.suggestion ?? "").filter((word, at) => word !== old[at]);
  return kept.length * 2 >= old.length && changed.some((word) => written.indexOf(word) > 0);
}
