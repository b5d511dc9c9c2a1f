import { LITERAL, maskLiterals } from "../../text/sentences.js";
import { isAboutForm, isAboutWriting } from "./topics.js";

/** Verbs that ask for content, which one page needs and the next does not. */
const FOR_ONE_PAGE =
  /^(?:add|remove|delete|drop|mention|document|explain|update|fix|move|show|describe|provide|clarify|change|rename|replace|check|verify|run|note|list|split|merge|rewrite|correct|review|look|create|revert|test|choose|regenerate|make (?!sure))\b/i;
/** "The heading" and "a comma" are one heading and one comma, unless "every" or a plural widens them. */
const ONE_THING =
  /\bthe (?!(?:active|passive|present|past|future|imperative|oxford|serial|reader|words?|terms?|first|second|end of|start of|beginning of|docs|documentation)\b)|^\S+ an? /i;
const PLURAL = String.raw`[a-z]{2,}[^su\W]s\b`;
const A_KIND = new RegExp(
  String.raw`\b(?:every|each|all|any|per|when(?:ever)?)\b|\b(?:in|for|of|on|with|around|from) (?:[a-z-]+ ){0,2}${PLURAL}`,
  "i",
);
/** A plural with no article, straight after the verb: "specify versions". */
const BARE_OBJECT = new RegExp(
  String.raw`^\S+ (?:(?!(?:the|an?|some|more|two|its|their|to|for|in|with) )[a-z-]+ ){0,2}${PLURAL}`,
  "i",
);
const CONTRAST = /\b(?:instead of|rather than|over|, not)\b/i;

export const isProhibition = (words: string): boolean => /^(?:do not|avoid|never)\b/i.test(words);
export const followsTemplate = (masked: string): boolean =>
  /\b(?:use|follow) the (?:(?:[\w-]+ ){1,3}template\.?$|(?:template|format|outline) \ufffc)/i.test(masked);
export const asksForContent = (words: string): boolean => FOR_ONE_PAGE.test(words);

/** Whether a request, such as "use backticks for file names", holds beyond the line that it was made on.
 * `appeals`: its comment appeals to how things are done. */
export function holdsAnywhere(words: string, appeals: boolean): boolean {
  const masked = maskLiterals(words);
  const main = masked.replace(/^(?:(?:in|for|when\w*|if|on) [^,]+, )?(?:do not )?(?:\w+ly )?/i, "");
  const isOfOne = ONE_THING.test(main.split(/, | instead of | rather than /)[0] ?? "");
  const ofAKind = BARE_OBJECT.test(main) && !isOfOne;
  if (followsTemplate(masked)) return true;
  if (appeals && isAboutForm(words) && (/^add(?: \S+){1,10}$/.test(main) || !asksForContent(main))) return true;
  if (asksForContent(masked))
    return isAboutForm(words) && (/\b(?:all|every|each) /.test(masked) || (ofAKind && A_KIND.test(main)));
  if (/^(?:use|avoid|prefer) (?:\w+ ){0,5}(?:words?|terms?|phrases?) (?:\ufffc|like|such)/i.test(main)) return true;
  if (isProhibition(masked)) return !isOfOne && (isAboutForm(words) || (ofAKind && isAboutWriting(words)));
  if (ofAKind && CONTRAST.test(main) && (A_KIND.test(main) || isAboutWriting(words))) return true;
  return isAboutForm(words) && (A_KIND.test(main) || ofAKind || (!isOfOne && !main.includes(LITERAL)));
}
