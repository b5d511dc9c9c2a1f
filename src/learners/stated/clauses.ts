import { readLines } from "../../text/blocks.js";
import { pointsAtItsPlace } from "../../text/generality.js";
import { hiddenCharacter, hostileContent } from "../../text/hostile.js";
import { oneLine, prose } from "../../text/inert.js";
import { personalData } from "../../text/personal-data.js";
import { asSentence, sentencesOf, splitOutsideLiterals } from "../../text/sentences.js";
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

/** A new sentence, where the full stop was forgotten. */
const RUN_ON = /(?<= [a-z]+) (?=(?:If|When|We|It|This|Please) [a-z])/g;

/** The commenter's own sentences: no quotation, code block or command. */
export function sentencesIn(body: string): string[] {
  if (hiddenCharacter(body) || /^\/codify\b/m.test(body)) return [];
  const lines = body.split(/\r\n?|\n/);
  const states = readLines(lines, "markdown");
  return lines
    .filter((line, at) => states[at]?.kind === "text" && !/^\s*>/.test(line) && line.length <= LONGEST_STATEMENT)
    .flatMap((line) => sentencesOf(plain(oneLine(line))))
    .flatMap((sentence) => splitOutsideLiterals(sentence, RUN_ON))
    .slice(0, MOST_SENTENCES);
}

const BECAUSE =
  /[,;]?(?: [-–—]{1,2})? \(?(?:because(?! of)|since(?! \d| v\d)|as(?= (?:it|they|this|that|these|we|the \w+ (?:is|are)) (?!is\W*$|do\b|did\b))|(?=(?:so that|so (?:it|they|users|readers|people)|otherwise|(?<=, )or (?:\w+ ){1,3}(?:will|won['’]t)) ))\s?/gi;

/** `given` is what follows "because", and `reason` the same as a sentence, if it stands alone. */
export function reasonIn(sentence: string): { claim: string; given: string; reason?: string } {
  const [claim = sentence, given = ""] = splitOutsideLiterals(sentence, BECAUSE);
  const reason = given
    .replace(/^so (?:that )?/i, "That way, ")
    .replace(/^or /, "Otherwise ")
    .replace(/^([^(]*)\)\.?$/, "$1");
  const stands = reason.includes(" ") && reason.length <= LONGEST_REASON && !pointsAtItsPlace(reason);
  const usable = stands && !/[?:]\W*$|https?:/.test(reason) && !hostileContent(reason) && !personalData(reason);
  return { claim, given, ...(usable && { reason: prose(asSentence(reason)) }) };
}
