import { readLines } from "../../text/blocks.js";
import { hiddenCharacter, hostileContent } from "../../text/hostile.js";
import { oneLine, prose } from "../../text/inert.js";
import { personalData } from "../../text/personal-data.js";
import { asSentence, maskLiterals, sentencesOf, splitOutsideLiterals } from "../../text/sentences.js";
import { LONGEST_STATEMENT, withoutMarkup } from "./state.js";

const LONGEST_REASON = 200;
const MOST_SENTENCES = 40;

/** A link as its text, and no emoji or stress. Code spans stay as they are. */
const plain = (line: string): string =>
  withoutMarkup(line.replace(/^\d{1,2}[.)] /, ""))
    .replace(
      /(`[^`]{0,400}`)|!?\[([^\]]{0,200})\]\([^)]{0,500}\)|(?<!\S)[_*](\w[\w ]{0,40}?)[_*](?![\w*])| ?(?:(?<!\S):[a-z_+\d-]{2,30}:(?!\S)|\p{Emoji_Presentation}|(?<!\S)[:;]-?[)D](?!\S))/gu,
      "$1$2$3",
    )
    .trim();

/** The commenter's own sentences: no quotation, code block or command. */
export function sentencesIn(body: string): string[] {
  if (hiddenCharacter(body) || /^\/codify\b/m.test(body)) return [];
  const lines = body.split(/\r\n?|\n/);
  const states = readLines(lines, "markdown");
  return lines
    .filter((line, at) => states[at]?.kind === "text" && !/^\s*>/.test(line) && line.length <= LONGEST_STATEMENT)
    .flatMap((line) => sentencesOf(plain(oneLine(line))))
    .slice(0, MOST_SENTENCES);
}

/** Words that only make sense beside the line that was commented on. */
export const LOCAL =
  /\b(?:this|these|those|here|i|my|me|you['’]ve|you['’]re|line \d+)\b|\b(?:above|below)(?! (?:an?|each|every|the|its)\b)/i;

const BECAUSE =
  /[,;]? \(?(?:because(?! of)|since(?! \d| v\d)|as(?= (?:it|they|this|that|these|we|the \w+ (?:is|are)) (?!is\W*$|do\b|did\b))|(?=(?:so that|so (?:it|they|users|readers|people)|otherwise) ))\s?/gi;

export function reasonIn(sentence: string): { claim: string; reason?: string } {
  const [claim = sentence, given = ""] = splitOutsideLiterals(sentence, BECAUSE);
  const reason = given.replace(/^so (?:that )?/i, "That way, ").replace(/^([^(]*)\)\.?$/, "$1");
  const stands = reason.includes(" ") && reason.length <= LONGEST_REASON && !LOCAL.test(maskLiterals(reason));
  const usable = stands && !/[?:]$|https?:/.test(reason) && !hostileContent(reason) && !personalData(reason);
  return { claim, ...(usable && { reason: prose(asSentence(reason)) }) };
}

const JOINT =
  /; |, and (?=(?:remove|add|use|make|keep|put|then|do not|don['’]t) )|, (?=to (?:make|avoid|keep) |especially )| [-–—+]{1,2} |—|\.{3} |,? so (?=(?:this|it|these) should)|(?<=\w): (?=\p{L})|,? (?:but|and|so|however),? (?=(?:also )?(?:i|we|you|please|let['’]s|it['’]s|in (?:general|our|the))\b)|(?<!^(?:in|for|when|if|on|per|as) [^,]{1,80}), (?=(?:please|let['’]s|we (?:always|never|usually|generally|don['’]t|do not|use|prefer|try))\b)/giu;

/** The parts of a claim that could each be a sentence. */
export const clausesOf = (claim: string): string[] => splitOutsideLiterals(claim, JOINT);

/** What a speaker says in parentheses, where it is a sentence of its own. */
export const asidesOf = (claim: string): string[] =>
  [...maskLiterals(claim).matchAll(/(?<= \()we [^()]+(?=\))/gi)].map(({ 0: { length }, index }) =>
    claim.slice(index, index + length),
  );
