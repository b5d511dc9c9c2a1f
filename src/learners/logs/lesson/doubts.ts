import { code, shorten } from "../../../text/inert.js";
import { isEnglish } from "../../../text/language.js";
import { maskLiterals, sentencesOf } from "../../../text/sentences.js";
import { isGeneral, isStanding } from "./mood.js";

const POINTS_BACK =
  /^(?:or|and|but|however|therefore|then|also|otherwise|instead|so|it|they|th(?:is|at|ese|ose)(?! (?:repo|repository|project|codebase)\b))\b|^(?:[\w'’-]+ ){1,5}(?:it|them|this|these|those|either(?!.* or ))\b(?! (?:repo|repository|project|codebase)\b)(?!:)/i;
const LACKS_SUBJECT = /^(?:must|should|needs?|(?:run|use|set|update|call|check) (?:via|with|on|in|if|when|at|from))\b/i;

/** Whether words lean on what came before them: "Keep it off", "Or use the flag". */
export function leansBack(words: string): boolean {
  const masked = maskLiterals(words);
  const found = POINTS_BACK.exec(masked)?.[0];
  // In "Read the file, and close it" or "`x`: keep it off", the pronoun has its noun.
  if (found && !/ (?:an?|the|each|every) |^(?:when|if|before|after)\b/i.test(found)) return !/like this/i.test(found);
  return (
    LACKS_SUBJECT.test(masked) || /^(?!.*\b(?:if|when|not|never|don['’]t|avoid)\b)[^.;]*\binstead\W*$/i.test(masked)
  );
}

const STANDING = /^(?:do not|don['’]t|never|always|avoid|prefer)\b/i;

/** Numbered items are steps only if each is done in its turn. One that holds at all times shows a list of advice. */
export const areAdvice = (steps: readonly string[]): boolean =>
  steps.some((step) => STANDING.test(step.replaceAll("**", "")));

export function whichAdvice(items: readonly string[]): string {
  const names = items
    .slice(0, 4)
    .map((item) => code(shorten(item.replaceAll("**", "").split(/ [-–—] |[.:] /)[0] ?? "", 50)));
  return `This holds ${items.length} pieces of advice. Which one is the rule: ${names.join(", or ")}? State each of the others on its own.`;
}

const LONGEST_CODE = 20;
// "Run the script" is a step of something, or a note.
const FEWEST_WORDS = 7;
// "Add a check to the script" is done once, unless the words say when.
const MAKES =
  /^(?:add|create|implement|build|introduce|adopt|fix|update|migrate|refactor|rewrite|replace|remove|delete|rename|install|set up|configure|document)\b/i;
const SAYS_WHEN =
  /\b(?:always|never|when(?:ever)?|each|every|any|all|if|unless|before|after|first|only|instead|rather|not|alongside|together)\b/i;

// Its writer, its day, or a place in the log.
const OF_THE_DAY =
  /\bI\b|\b(?:[Mm]y|above|earlier entry|this (?:session|PR|case|fix|bug|change))\b|\b20\d\d-\d\d-\d\d\b|#\d|\blines? \d/;

interface Origin {
  /** The sentence that gives its first order. */
  gist: string;
  /** It tells how a fault was mended. */
  isFix: boolean;
  /** It was picked from the middle of prose. */
  isExcerpt: boolean;
  /** Nothing but its grammar says that it is meant as a rule. */
  isUnlabelled: boolean;
  codeLines?: number;
}

/** What a person must settle before a lesson can stand in a rule file, away from its entry. */
export function doubtAbout(
  words: string,
  { gist, isFix, isExcerpt, isUnlabelled, codeLines = 0 }: Origin,
): string | undefined {
  if (codeLines > LONGEST_CODE) return `Its code block has ${codeLines} lines. Which of them does the rule need?`;
  const masked = maskLiterals(words);
  if (!isEnglish(masked)) return undefined;
  const [first = ""] = sentencesOf(words);
  const isTerse =
    isUnlabelled &&
    !isGeneral(gist) &&
    gist
      .replace(/\(.*?\)/g, "")
      .trim()
      .split(/ +/).length < FEWEST_WORDS;
  if (isTerse || leansBack(first) || OF_THE_DAY.test(masked) || (isExcerpt && (leansBack(gist) || !isStanding(gist))))
    return "It leans on the rest of its entry. What is it about? Give one sentence that stands alone.";
  if (MAKES.test(gist) && !SAYS_WHEN.test(masked)) return "It reads as a task to do once. When does it apply again?";
  return isFix && !isStanding(gist) ? "It tells how one fault was mended. When does it apply again?" : undefined;
}
