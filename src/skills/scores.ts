import { keywords } from "../text/keywords.js";
import type { SearchIndex } from "../text/search.js";

const USUAL_WORDS = 8;

/** Scores in the same units whatever the number of items: a word that only one item holds is worth about its weight. */
export function scoresIn<Item>(index: SearchIndex<Item>, size: number, text: string): Map<Item, number> {
  const words = new Map(text.split(/[^\p{L}\p{M}\p{N}]+/u).map((word) => [keywords(word).join(), word]));
  words.delete("");
  const unit = Math.log(1 + (size - 0.5) / 1.5) * Math.sqrt(Math.max(1, words.size / USUAL_WORDS));
  // The index multiplies by the number of words matched, which favours long files that mention everything.
  const matches = index.search([...words.values()].join(" "));
  return new Map(matches.map(({ item, score, shared }) => [item, score / shared.length / unit]));
}
