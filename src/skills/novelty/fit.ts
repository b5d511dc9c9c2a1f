import type { Convention } from "../../conventions/convention.js";
import { isCommonNoun } from "../../conventions/ordinary-words.js";
import { memoize } from "../../memoize.js";
import { claimOf, sensesOf } from "../../text/claim.js";
import { isLight, rivalsOf } from "../../text/paraphrases.js";
import { LITERAL, maskLiterals, splitOutsideLiterals } from "../../text/sentences.js";
import { attitude, readStatement } from "../statement.js";

/**
 * How a sentence that names a convention fits it.
 * - `exact`: it says that and little else.
 * - `loose`: it says more, or sets a condition.
 * - `other`: it is about something narrower, as "code block titles" are to a page's title.
 */
export type Fit = "exact" | "loose" | "other";

const CLAUSE_END = /;\s|\s[—–-]\s|:\s/g;
const CONDITION = /\b(?:when|unless|if|except|sparingly|usually|generally|where possible)\b/i;
const ANYWHERE = new Set(sensesOf("page section lesson document prose sentence level"));

const wordsOf = memoize(({ text, why, topics }: Convention) => {
  const own = sensesOf([typeof text === "string" ? text : text([]), ...topics].join(" "));
  return { own: new Set(own), all: new Set([...own, ...own.flatMap(rivalsOf), ...sensesOf(why)]) };
});

/** `states` says whether a clause is the one that names the convention. */
export function fitOf(convention: Convention, sentence: string, states: (clause: string) => boolean): Fit {
  const { own, all } = wordsOf(convention);
  const clause = splitOutsideLiterals(sentence, CLAUSE_END).find(states) ?? sentence;
  const prose = maskLiterals(clause).replaceAll(LITERAL, " ").toLowerCase();
  const naming = new Set(
    [convention.stated.use, convention.stated.avoid].flatMap((name) =>
      sensesOf(name?.exec(prose)?.[0].replace(/ .* .* /, " ") ?? ""),
    ),
  );
  const isForeign = (sense: string) => !all.has(sense) && !isLight(sense) && !ANYWHERE.has(sense);

  const words = prose.split(/\s/);
  const narrows = (word: string, at: number) => {
    const [[modifier], [head]] = [sensesOf(word), sensesOf(words[at + 1] ?? "")];
    return isCommonNoun(word) && modifier && head && own.has(head) && !isLight(head) && isForeign(modifier);
  };
  if (words.some(narrows)) return "other";
  // A list of several things says each of them.
  const terms = [...claimOf(prose).terms].filter(([, { aside }]) => !aside);
  const options = new Set(terms.filter(([sense]) => naming.has(sense)).map(([, { option }]) => option));
  const foreign = terms.filter(
    ([sense, { option }]) =>
      isForeign(sense) && !naming.has(sense) && (option === undefined || options.size === 0 || options.has(option)),
  );
  // `Sentence case for titles` is about their case, and `present tense here, future tense there` takes both sides.
  const takesChoice = foreign.some(([sense]) => rivalsOf(sense).length > 0);
  const asksForBoth = [convention.stated.use, convention.stated.avoid].every(
    (name) => attitude(readStatement(clause), name) === "for",
  );
  return foreign.length <= 2 && !takesChoice && !asksForBoth && !CONDITION.test(prose) ? "exact" : "loose";
}
