import { qualityQuestion } from "../../rules/quality.js";
import type { Rule } from "../../rules/rule.js";
import { asksForChange, partsOfOrder, pointsAtItsPlace } from "../../text/generality.js";
import { isImperative, maskLiterals, unescaped } from "../../text/sentences.js";
import { generalityOf } from "./generality.js";
import type { Instruction } from "./habit.js";
import { opensWithVerb } from "./verbs.js";

/** What a reading is worth. Only an instruction that stands alone is `worded`; a `hint` needs a maintainer's words. */
export const WEIGHT = { none: 0, hint: 1, worded: 2, rule: 3 } as const;

const MOST_WORDS = 30;
const PRONOUN = /\b(?:it|them|that(?! \w)|one(?! \w)|both(?! \w))\b(?!['’])/i;
const OF_THE_TALK =
  /\bthe (?:whole|following|same|other|existing|original|previous|next|new|old|current|latter|former|rest)\b|\bth(?:is|e) pr\W*$|\b(?:we|us|your|already)\b|\bthings?$|@\w|\([^)]*$|^[^(]*\)/i;

/** Whether an instruction can be followed by someone who has not seen the comment or its line. */
export function standsAlone(rule: Rule): boolean {
  if (rule.forms) return true;
  const words = unescaped(rule.text).replace(/\.$/, "");
  const masked = maskLiterals(words).replace(/^make sure that /i, "");
  const { complement } = partsOfOrder(masked);
  // A pronoun needs a noun before it, and "use `x`" or "keep the table" does not say where, or for what.
  const isLoose = PRONOUN.test(complement.split(" ").slice(0, 4).join(" ")) && !/^(?:when|if)/i.test(masked);
  const isBare =
    /^(?:(?:use|write|say) \ufffc+|\S+ the \S+|\S+(?: all)?|if (?:not|so),.*)$/i.test(masked) ||
    (asksForChange(masked) && /^\S+ \S+$/.test(masked));
  const isShort = masked.split(" ").length <= MOST_WORDS;
  return (
    !/https?:/.test(words) &&
    isShort &&
    !isLoose &&
    !isBare &&
    !pointsAtItsPlace(masked) &&
    !OF_THE_TALK.test(masked) &&
    !qualityQuestion(rule)
  );
}

/** Whether an offer's words can go into a skill as they are. */
export function isWorded(rule: Rule): boolean {
  const masked = maskLiterals(rule.text);
  const orders =
    isImperative(masked) || opensWithVerb(masked.toLowerCase()) || /^\S+ .*\b(?:must|should)\b/.test(masked);
  return Boolean(rule.forms) || (orders && standsAlone(rule));
}

/** `cites`: this sentence, or one beside it, names a standard that the team holds to. */
export function weigh(instruction: Instruction, rule: Rule, cites: boolean): number {
  const level = generalityOf(instruction, cites, Boolean(rule.forms) && rule.detector?.kind === "swap");
  if (level === "no") return WEIGHT.none;
  if (!standsAlone(rule)) return level === "sure" ? WEIGHT.hint : WEIGHT.none;
  // A swap in code is as often a fact about the product.
  return level === "sure" && !instruction.unsure && rule.detector?.kind !== "pattern" ? WEIGHT.rule : WEIGHT.worded;
}
