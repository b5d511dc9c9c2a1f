import type { Passage } from "./passages.js";
import { isUnspaced, likeness, wordsOf } from "./words.js";

/** A side is absent where a passage was only added or only removed. */
export interface PassagePair {
  before?: Passage;
  after?: Passage;
}

export type Matched = Required<PassagePair>;

const ALIKE = 0.4;
/** Enough for two passages that stand in the same place. */
const ALIKE_IN_PLACE = 0.25;
/** A heading or a label this short can be corrected without keeping a word. */
const FEW_WORDS = 4;
/** How far from its place a passage's partner is looked for. It keeps a large hunk's cost linear. */
const REACH = 40;

/** Says which passage of a hunk became which. */
export function pairPassages(before: readonly Passage[], after: readonly Passage[]): PassagePair[] {
  if (before.length === 0 || after.length === 0) {
    return [...before.map((passage) => ({ before: passage })), ...after.map((passage) => ({ after: passage }))];
  }
  const old = before.map(({ text }) => new Set(wordsOf(text)));
  const fresh = after.map(({ text }) => new Set(wordsOf(text)));
  const options = old.flatMap((words, left) => {
    const place = Math.round((left * after.length) / before.length);
    const start = Math.max(0, place - REACH);
    return fresh.slice(start, place + REACH).flatMap((other, step) => {
      const score = likeness(words, other);
      const right = start + step;
      // Among lines that are much alike, as in a list or a table, the nearer one wins.
      return score >= ALIKE ? [{ left, right, score: score - Math.abs(right - place) / 100 }] : [];
    });
  });

  const partners = new Map<number, number>();
  const taken = new Set<number>();
  const join = (left: number, right: number) => {
    partners.set(left, right);
    taken.add(right);
  };
  for (const { left, right } of options.sort((a, b) => b.score - a.score)) {
    if (!partners.has(left) && !taken.has(right)) join(left, right);
  }

  for (const [left, words] of old.entries()) {
    const right = left === 0 ? 0 : (partners.get(left - 1) ?? Number.NaN) + 1;
    const other = fresh[right];
    if (partners.has(left) || taken.has(right) || !other) continue;
    const alone = (partners.get(left + 1) ?? (left + 1 === old.length ? fresh.length : -1)) === right + 1;
    const short = Math.max(words.size, other.size) <= FEW_WORDS && (alone || old.length === fresh.length);
    const translated = isUnspaced([...words].join()) !== isUnspaced([...other].join());
    if ((short && !translated) || likeness(words, other) >= ALIKE_IN_PLACE) join(left, right);
  }

  return [
    ...before.map((passage, left) => ({ before: passage, after: after[partners.get(left) ?? -1] })),
    ...after.filter((_, right) => !taken.has(right)).map((passage) => ({ after: passage })),
  ];
}
