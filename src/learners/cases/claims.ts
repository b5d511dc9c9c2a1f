import { keywords } from "../../text/keywords.js";
import { changesIn, type Stretch } from "../../text/word-diff.js";
import { isGrammar, isValue } from "../swaps/vocabulary.js";
import { isWholeSentence } from "./excerpts.js";

const NEGATION = /\b(?:no|not|cannot|never|none|without)\b|n['’]t\b/i;
const CONDITION = /\b(?:if|unless|only|except|either|default)\b/i;
const UNIVERSAL = /\b(?:all|every|must)\b/i;
const JOINS = /\b(?:and|or)\b/gi;

const countJoins = (text: string): number => text.match(JOINS)?.length ?? 0;

const changesList = ({ cut, added }: Stretch): boolean =>
  countJoins(cut) !== countJoins(added) && keywords(cut + added).length > 0;

/** Words that are cut with nothing in their place, and that the reader could have relied on. */
function losesFact({ cut, added }: Stretch): boolean {
  const words = added ? [] : (cut.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []);
  return words.some((word) => isValue(word) && !isGrammar(word)) || (words.length > 3 && UNIVERSAL.test(cut));
}

/**
 * Whether the text comes to claim something else: its opposite, under other conditions, of other things, or less than it
 * did. That may be right for its page, but out of context it teaches a reader to drop facts.
 */
export function changesClaim(excerpt: readonly Stretch[]): boolean {
  // A sentence that is added whole takes nothing from the others.
  const changes = changesIn(excerpt).filter((change) => change.cut || !isWholeSentence(change));
  const differsIn = (word: RegExp) =>
    changes.some(({ cut }) => word.test(cut)) !== changes.some(({ added }) => word.test(added));
  return differsIn(NEGATION) || differsIn(CONDITION) || changes.some(changesList) || changes.some(losesFact);
}
