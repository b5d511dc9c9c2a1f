import { isImperative, maskLiterals } from "../../text/sentences.js";

const COURTESY =
  /^(?:(?:nit(?:pick)?|note|fyi|btw|minor|small thing|style|also|and|but|just|oh|so|thanks)\b[\s,:;!—–-]{1,4}){0,3}/i;
const SCOPE =
  /^(?:in|across|throughout) (?:our|the|these|this) (?:docs|documentation|repo|repository|project|site|guides),? /i;

// Doubt, or a state of affairs that will pass.
const UNSURE = /\b(?:maybe|perhaps|probably|not sure|i think|i guess|any ?more|yet|currently|used to|sometimes)\b/i;

const OF_WRITING = "write|spell|capitali[sz]e|hyphenate|abbreviate|italici[sz]e|avoid|prefer";
const USUALLY = "(?:usually|generally|normally|typically|consistently|try to|tend to|like to|prefer to) ";

// How reviewers say "always", and the imperative that each means.
const HABITS: [RegExp, string][] = [
  [/^(?:(?:we|you) (?:should |must |try to )?|please,? )?(always|never) (?!mind\b)(?=\p{L})/iu, "$1 "],
  [
    /^(?:we|our docs) (?:do not|don['’]t|should not|shouldn['’]t|try not to|prefer not to) (?=(?:use|write|say|put|add|link|end|start|include|capitali[sz]e|hyphenate|abbreviate)\b)/i,
    "do not ",
  ],
  [new RegExp(`^we (?:${USUALLY}|(?=(?:${OF_WRITING}) ))`, "i"), ""],
  [
    /^we (?=(?:use|say|call|put|link|keep) .{1,200}\b(?:not|never|instead of|rather than|everywhere|(?:for|in) (?:all|every))\b)/i,
    "",
  ],
  [/^(?:our|the|house) (?:house |team['’]s )?(?:convention|style|rule|policy|practice|standard) (?:here )?is to /i, ""],
  [/^(?:our|the) style guide (?:says|asks us|asks) to /i, ""],
  [
    /^(?:as a (?:general )?rule|in general|by convention|going forward|from now on|(?:as )?per (?:our|the) style guide)[,:]? (?:please |we (?:should )?)?/i,
    "",
  ],
  [/^((?:[\w-]{1,30} ){0,2}\w{1,30}[^su\W]s) (?:should|must) (always|never) be /i, "make sure that $1 are $2 "],
  [/^((?:[\w-]{1,30} ){0,2}\w{1,30}[^su\W]s) (?:should|must) (always|never) /i, "make sure that $1 $2 "],
];

const VERB_AFTER = /^(?:always|never) /i;

/** A sentence that states a habit of the team ("We always write…") as an instruction. Undefined for any other. */
export function asInstruction(sentence: string): string | undefined {
  const words = sentence.replace(COURTESY, "").replace(SCOPE, "");
  const habit = HABITS.find(([pattern]) => pattern.test(words));
  if (!habit || UNSURE.test(maskLiterals(words))) return undefined;
  const opened = words.replace(/^\p{Lu}(?=\p{Ll})/u, (letter) => letter.toLowerCase());
  const instruction = opened
    .replace(...habit)
    .replace(/ (?:in|across|throughout) (?:our|the|these) docs\b|(?: here)?[\s!.]{0,9}$/gi, "");
  // "Always good to see this" has no verb.
  return isImperative(instruction.replace(VERB_AFTER, "")) ? instruction : undefined;
}
