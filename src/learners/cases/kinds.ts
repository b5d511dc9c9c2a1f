import { unique } from "../../collections.js";
import { changesIn, type Stretch } from "../../text/word-diff.js";
import { isGrammar } from "../swaps/vocabulary.js";

/** Grammar and punctuation as they are, and any run of other words as `_`: `is stored in` gives `is _ in`. */
const shapeOf = (text: string): string =>
  text
    .replace(/[\p{L}\p{N}][\p{L}\p{M}\p{N}'’]*/gu, (word) => (isGrammar(word.toLowerCase()) ? word.toLowerCase() : "_"))
    .replace(/_(?: _)+/g, "_");

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}'’]+|[^\s\p{L}\p{N}]/gu) ?? [];

/** This many words, cut or added at once, are a thought of their own. */
const SENTENCE = 6;

function kindsOfChange(change: Stretch): string[] {
  const [cut, added] = [change.cut.trim(), change.added.trim()];
  const exact = `exact ${cut}>${added}`;
  if (cut.toLowerCase() === added.toLowerCase()) return [exact, `shape ${cut < added ? "lower" : "upper"} case`];
  if (!(cut && added) && wordsOf(cut + added).length >= SENTENCE) return [exact, `sentence ${cut ? "cut" : "added"}`];
  const kept = new Set(wordsOf(added));
  const gone = wordsOf(cut).filter((word) => !kept.has(word));
  return [
    exact,
    `shape ${shapeOf(cut)}>${shapeOf(added)}`,
    ...(gone.length <= 3 ? gone : []).map((word) => `gone ${word}`),
  ];
}

/** What an excerpt is an instance of: each exact change, its shape, and each word that reviewers took out. */
export const kindsOf = (excerpt: readonly Stretch[]): string[] => unique(changesIn(excerpt).flatMap(kindsOfChange));

/** What it is worth to show a kind for the first time, and the share of that which each further showing keeps. */
export function worthOf(kind: string): { first: number; again: number } {
  if (kind.startsWith("exact")) return { first: 1, again: 0.25 };
  // No two such sentences are alike, so it takes many to show which ones reviewers cut or add.
  if (kind.startsWith("sentence")) return { first: 0.6, again: 0.88 };
  return kind.startsWith("shape") ? { first: 0.5, again: 0.6 } : { first: 0.3, again: 0.4 };
}
