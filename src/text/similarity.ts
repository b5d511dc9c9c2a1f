import { directionOf, pullApart } from "./direction.js";
import { countShared, keywords, overlap } from "./keywords.js";

const ALIKE = 0.6;

/** How much of their vocabulary two texts share, from 0 to 1. It does not see negation. */
export function similarity(a: string, b: string): number {
  return a === b ? 1 : overlap(new Set(keywords(a)), new Set(keywords(b)));
}

/** `lint before tests` as what comes first and what follows. */
function sequence(text: string): Set<string>[] {
  const [first = "", word, second = ""] = text.split(/\b(before|after)\b/i);
  const sides = [first, second].map((side) => new Set(keywords(side)));
  if (!word) return [];
  return word.toLowerCase() === "before" ? sides : sides.reverse();
}

function inOppositeOrder(a: string, b: string): boolean {
  const [[first, second], [early, late]] = [sequence(a), sequence(b)];
  if (!first || !second || !early || !late) return false;
  return countShared(first, late) > 0 && countShared(second, early) > 0;
}

const numbersIn = (words: string[]): string => words.filter((word) => /^\d+$/.test(word)).join();

/** Whether two instructions are one, in other words, or one the reverse of the other. Undefined if they are two. */
export function relation(a: string, b: string): "same" | "opposite" | undefined {
  if (a.trim() === b.trim()) return "same";
  const [wordsA, wordsB] = [keywords(a), keywords(b)];
  const [setA, setB] = [new Set(wordsA), new Set(wordsB)];
  if (overlap(setA, setB) < ALIKE) return undefined;
  if (inOppositeOrder(a, b)) return "opposite";
  const shared = countShared(setA, setB);
  const [ownA, ownB] = [setA.size - shared, setB.size - shared];
  const [one, other] = [directionOf(a), directionOf(b)];
  if (pullApart(one, other)) {
    // A ban with words of its own is an exception, as `no commas in headings` is to `use commas`.
    const narrower = [...one.shunned, ...other.shunned].some((word) => setA.has(word) !== setB.has(word));
    return narrower || (ownA > 0 && ownB > 0 && overlap(setA, setB) < 0.8) ? undefined : "opposite";
  }
  const [numbersA, numbersB] = [numbersIn(wordsA), numbersIn(wordsB)];
  if (numbersA && numbersB && numbersA !== numbersB)
    return ownA === 1 && ownB === 1 && !`${numbersA}${numbersB}`.includes(",") ? "opposite" : undefined;
  // The same sentence with one word changed is about that word: `title case`, `sentence case`.
  const changed = wordsA.filter((word, at) => word !== wordsB[at]).length;
  return ownA === 1 && ownB === 1 && wordsA.length === wordsB.length && changed === 1 ? undefined : "same";
}

export const saysTheSame = (a: string, b: string): boolean => relation(a, b) === "same";
