import { InputError } from "../../errors.js";
import { ruleId } from "../../ids.js";
import type { Candidate } from "../../rules/candidate.js";
import type { Rule } from "../../rules/rule.js";
import { hiddenCharacter } from "../../text/hostile.js";
import { oneLine, prose } from "../../text/inert.js";
import { asSentence, isImperative, sentencesOf, splitOutsideLiterals } from "../../text/sentences.js";
import { classify } from "./classify.js";
import { swapIn } from "./forms.js";

export const LONGEST_STATEMENT = 2_000;

const BECAUSE = /(?<!\b(?:just|only|simply|not)),? (?:[-–—] )?because (?!of\b)/gi;
// A later sentence that narrows or illustrates the rule is part of it, and no reason.
const CONTINUES =
  /^(?:also|and|but|then|except|unless|instead|otherwise|for example|e\.g|not|no)\b|\b(?:must|should)\b/i;

/** Splits raw words into the instruction and its reason, if they give one. */
function splitReason(words: string): { instruction: string; reason?: string } {
  const sentences = sentencesOf(words);
  const last = sentences.at(-1) ?? "";
  if (sentences.length > 1 && isImperative(words) && !isImperative(last) && !CONTINUES.test(last)) {
    return { instruction: sentences.slice(0, -1).join(" "), reason: last.replace(/^(?:why|reason): |^because /i, "") };
  }
  const [instruction = words, ...reason] = sentences.length === 1 ? splitOutsideLiterals(words, BECAUSE) : [];
  return reason.length === 1 ? { instruction, reason: reason.join() } : { instruction: words };
}

/** Drops a list marker and bold, which would otherwise show as stray characters. */
export const withoutMarkup = (line: string): string =>
  line.replace(/^[-*+] (?:\[[ x]\] )?/, "").replace(/(`[^`]{0,400}`)|(?<![\w/])\*\*([^*/]{1,200})\*\*/g, "$1$2");

/** Raw words as an inert rule. The id ignores case, quotes and the reason, so that a restated rule is the same rule. */
export function ruleFromWords(words: string): Rule {
  const { instruction, reason } = splitReason(withoutMarkup(oneLine(words)).replace(/^please,? /i, ""));
  const swap = swapIn(instruction);
  const bare = swap && !isImperative(instruction);
  const sentence = asSentence(bare ? `Write "${swap.right}", not "${swap.wrong}"` : instruction);
  const meaning = sentence.toLowerCase().replace(/[`"“”'‘’]|[.!。]$/g, "");
  const rule: Rule = {
    id: ruleId(swap?.term ? `term:${swap.right.toLowerCase()}` : `stated:${meaning}`),
    text: prose(sentence),
    ...(reason && { why: prose(asSentence(reason)) }),
    ...classify(sentence),
    paths: [],
  };
  if (!swap) return rule;
  const { wrong, right, term, detector } = swap;
  const kind: Pick<Rule, "category" | "topics"> =
    detector.kind === "pattern"
      ? { category: "technical", topics: ["code", "syntax"] }
      : { category: "grammar", topics: term ? ["terminology", "product names", "capitalization"] : ["word choice"] };
  return { ...rule, ...kind, forms: [{ wrong, right }], detector };
}

/** A rule that a person states. Refuses what the gates could no longer see once the words are inert. */
export function stateRule(words: string, origin: { by: string; pull?: number; skill?: string }): Candidate {
  if (words.length > LONGEST_STATEMENT) {
    throw new InputError(
      `The rule has ${words.length} characters, over the limit of ${LONGEST_STATEMENT}. State one check in one sentence.`,
    );
  }
  const hidden = hiddenCharacter(words.trim());
  if (hidden) throw new InputError(`The rule holds ${hidden}. Type it again without that character.`);
  if (!/[\p{L}\p{N}]/u.test(words)) {
    throw new InputError('The rule has no words. State it in one sentence, such as: Write "email", not "e-mail".');
  }
  const { skill, ...stated } = origin;
  return { rule: { ...ruleFromWords(words), ...(skill && { skill }) }, basis: "stated", corrections: [], stated };
}
