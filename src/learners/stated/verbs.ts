import { isFunctionWord } from "../../text/generality.js";
import { isImperative, wordSet } from "../../text/sentences.js";

/** Verbs of writing that `isImperative` does not know. */
const MORE_VERBS = wordSet(`
  abbreviate align alphabetize backtick caption categorize center collect comment credit cross-link discourage duplicate
  embed enclose encourage favor favour hard hard-code hard-wrap hardcode inline nest phrase preface present punctuate recommend
  redact reference rely repeat shorten stick structure style suffix surround translate truncate underline
  uppercase word`);

/** After one of these, the first word was a noun: "Bold looks odd". */
const FINITE =
  /^(?:is|are|was|were|has|does|should|must|would|of|case|(?:look|seem|need|feel|read|sound|work|make)s|\w+n['’]t)$/;
const AUXILIARY = /^(?:always|never|only|please|don['’]?t|be|do|try)$/;

export const isVerb = (word: string): boolean => !AUXILIARY.test(word) && (isImperative(word) || MORE_VERBS.has(word));

/** Whether words with no subject open as an order. Only a known verb can tell. */
export function opensWithVerb(words: string): boolean {
  const [first = "", second = ""] = words.split(" ");
  const isLabel = /\W$/.test(first);
  const isAspect = first === "keep" && second.endsWith("ing");
  return (
    !isLabel &&
    !isAspect &&
    isVerb(first) &&
    !FINITE.test(second) &&
    !(/s$/.test(second) && FINITE.test(words.split(" ")[2] ?? ""))
  );
}

/** Verbs of thinking, deciding and having, which no one can be told to do. */
const OF_STATE = wordSet(`
  agree already believe care decide standardize even ever expect forget get got guess hope know like love mean mind need see seem support then
  think try understand want went wish wonder worry`);

/** After "we" or "should" the next word is a verb, even one that is not known, unless its form says otherwise. */
export const canBeVerb = (word: string): boolean =>
  /^[a-z][a-z-]+$/.test(word) &&
  !/(?:[^e]ed|[^s]s|ing|ly)$/.test(word) &&
  !isFunctionWord(word) &&
  !isVerb(word) &&
  !AUXILIARY.test(word) &&
  !OF_STATE.has(word);

const IRREGULAR: Record<string, string> = {
  written: "write",
  kept: "keep",
  left: "leave",
  shown: "show",
  given: "give",
  spelt: "spell",
  put: "put",
  split: "split",
};

/** `using` as `use`, `wrapped` as `wrap`, `specifies` as `specify`: a known verb without the ending. */
export function baseOf(word: string, ending: "ing" | "ed" | "s"): string | undefined {
  if (ending === "ed" && Object.hasOwn(IRREGULAR, word)) return IRREGULAR[word];
  if (!word.endsWith(ending)) return undefined;
  const stem = word.slice(0, -ending.length);
  return [stem, `${stem}e`, stem.slice(0, -1), stem.replace(/ie?$/, "y")].find(isVerb);
}

export const thirdPerson = (verb: string): string =>
  verb === "have" ? "has" : `${verb.replace(/(?<![aeiou])y$/, "ie").replace(/(?<=[sxo]|[cs]h)$/, "e")}s`;

/** Roundabout ways to choose and to refuse, each with its plain verb. */
const PARAPHRASES: [RegExp, string][] = [
  [/^(?:stick (?:to|with)|follow|keep to) (?:our|the) convention of (?=\w+ing )/, ""],
  [/^(?:mov\w+ away from|switch\w* from) (.+?) (?:in favou?r of|to(?:wards?)?) (.+)$/, "use $2 instead of $1"],
  [
    /^(?:go(?:ne|ing)? with|went with|(?:settl|standardi[sz])\w+ on|switch\w* to|stick(?:ing)? (?:to|with)) (?!\S+ or )/,
    "use ",
  ],
  [
    /^(?:(?:mov|stay|steer)\w* (?:away from|clear of)|get(?:ting)? rid of|phas\w+ out|stopped(?= \w+ing)|refrain from|discourage) /,
    "avoid ",
  ],
  // The pronoun is the thing on the page, and the name that follows says all.
  [/^(?:write|spell|call|refer to) (?:it|them|this|these|that) (?:as )?(?=["“`])/, "write "],
];

export const plainly = (words: string): string =>
  PARAPHRASES.reduce((said, [pattern, plain]) => said.replace(pattern, plain), words);
