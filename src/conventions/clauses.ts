import { type Scanned, spanAt } from "../text/regions.js";
import { normalize, proseAfter, proseBefore, startsSentence } from "../text/words.js";
import { countWords, inProse } from "./finders.js";
import { MINOR_WORDS, VERBS } from "./ordinary-words.js";
import { oneOf } from "./phrases.js";

const CLAUSE_WORD = new RegExp(
  `^${oneOf(`and or but so then which that who where when while if because as such like including for with to in on by
  from you we it they this there is are can will not see use`)}$`,
  "i",
);

/** Text that starts with what introduces a sentence, rather than with its subject. */
export const INTRODUCTION = new RegExp(
  `^\\W*${oneOf(`if when once after before to for in on by with as however then now next first finally also otherwise
  instead here additionally alternatively`)}\\b`,
  "i",
);

export const sentenceBefore = (scanned: Scanned, at: number): string =>
  proseBefore(scanned, at)
    .split(/[.!?:;](?:\s|$)|\(/)
    .at(-1) ?? "";

/** Whether the conjunction at `at` ends a list of three or more short items. */
export function endsSeries(scanned: Scanned, at: number): boolean {
  const parts = sentenceBefore(scanned, at).trimEnd().replace(/,$/, "").split(/,\s/);
  const words = parts.at(-1)?.trim().split(/\s+/) ?? [];
  if (parts.length < 2 || words.length > 3 || words.some((word) => CLAUSE_WORD.test(word))) return false;
  // With one comma, what stands before it may be an introduction or an adjective, rather than an item.
  if (parts.length > 2) return true;
  const [first = ""] = parts;
  if (INTRODUCTION.test(first))
    return countWords(first) > 4 && words.length === 1 && /[A-Z\ufffc]\S*\s*$/.test(first.slice(-30));
  return words.length === 1 || /^[A-Z\ufffc]/.test(words[0] ?? "");
}

const opensSentence = (scanned: Scanned, at: number): boolean =>
  spanAt(scanned.blocks, at)?.kind !== "heading" && startsSentence(scanned, at);

const PHRASES = oneOf(`However Therefore Otherwise Additionally Alternatively Finally Furthermore Moreover Similarly
  Meanwhile Unfortunately Optionally Typically Usually Currently Lastly Consequently Generally Instead First Next Then Now
  Also For\\sexample For\\sinstance In\\saddition By\\sdefault As\\sa\\sresult
  In\\sthis\\s(?:case|example|section|guide|lesson|tutorial|module|step|chapter)`);
// These also start other things: `Next steps`, `Instead of`.
const AMBIGUOUS = /^(?:first|next|then|now|also|instead|in addition|as a result|however|\w+ly)$/;
const MAIN_CLAUSE = new RegExp(
  `^${oneOf("you we it they the this these a an there your all each if when let create add run open use")}$`,
);

/** An introductory word or phrase with no comma after it. */
export const openingPhrases = inProse(
  new RegExp(`\\b${PHRASES}(?= (\\w+|\\ufffc))`),
  ({ 0: found, 1: next = "", index }, scanned) => {
    const value = normalize(found);
    if (AMBIGUOUS.test(value) && !MAIN_CLAUSE.test(next)) return false;
    return opensSentence(scanned, index) && { value, suggestion: `${found},` };
  },
);

/** Whether an instruction starts after the first few words, as in `To sign in open the menu`. */
function holdsCommand(text: string): boolean {
  const words = text.trim().split(/\s+/);
  const startsCommand = (word: string, at: number) =>
    VERBS.has(word) && !MINOR_WORDS.has(words[at - 1] ?? "") && /^(?:the|an?|your|\ufffc+)$/.test(words[at + 1] ?? "");
  return words.some((word, at) => at >= 2 && startsCommand(word, at));
}

/** A sentence that starts with a dependent clause and has no comma. */
export const openingClauses = inProse(
  /\b(?:If|When|Once|After|Before|Because|Since|While|Although|To)(?=\s)/,
  ({ 0: word, index }, scanned) => {
    const rest = /^[^,.:;!?—]*(?=[.:](?:\s|$))/.exec(proseAfter(scanned, index + word.length))?.[0] ?? "";
    const end = index + word.length + rest.length;
    // Before a colon the main clause may be the list or the code that follows, and `To ...` may be a goal alone.
    const isWhole = scanned.prose[end] === "." && word !== "To";
    const hasMainClause = isWhole || /\w\s+(?:you|we|it)\s+(?:can|will|must|need)\b/.test(rest) || holdsCommand(rest);
    return (
      hasMainClause && countWords(rest) >= 6 && opensSentence(scanned, index) && { end, value: word.toLowerCase() }
    );
  },
);
