import { reachesFurther } from "../../corrections/alike.js";
import { qualityQuestion } from "../../rules/quality.js";
import type { Rule } from "../../rules/rule.js";
import { maskLiterals } from "../../text/sentences.js";
import { asidesOf, clausesOf, LOCAL, reasonIn, sentencesIn } from "./clauses.js";
import { asInstruction, gistOf, type Instruction } from "./habit.js";
import { asksForContent, holdsAnywhere, isProhibition } from "./reach.js";
import { respellingsIn, swapRule } from "./respelling.js";
import { ruleFromWords } from "./state.js";
import { appealsToCustom, citesAuthority, isAboutForm, isAboutWriting, isDemand } from "./topics.js";

/** What a comment says about how to write. */
export interface Heard {
  /** Those that stand alone. */
  rules: Rule[];
  /** Without such a rule: the words that sound most like one. */
  offer?: Rule;
  /** Whether it says, however casually, that this is how things are done. */
  isCustom: boolean;
}

/** One way to take a sentence. A weight of 3 is a rule; any above 0 is worth a maintainer's look. */
interface Reading {
  rule: Rule;
  weight: number;
  isHabit?: boolean;
}

const MOST_WORDS = 28;
const LONGEST_OFFER = 300;

/** "Follow this template:" and a link to it. */
const POINTS_TO_TEMPLATE =
  /\bthis (template|format|outline)[?:.]?\s{1,9}https?:\S{1,300}\/([\w-]{1,60}\.\w{1,6})(?!\S)/g;
const MUSING = /\b(?:not (?:\w+ )?sure|i wonder|i don['’]t know|whether)\b|^should we\b/i;
const DANGLING =
  /^(?:(?:do not|always|never) )?\S+ (?:\S+ ){0,2}?(?<!(?:sure|when|if|unless) )(?:it|that|them|one(?! \w+ (?:per|for)\b)|both)\b|\bthe (?:whole|following|same|other|existing|original|previous|new|old|current|latter|former)\b|\b(?:pr|we|us|you|your|something|things?)\b|https?:|@\w|\([^)]*$|^[^(]*\)/i;
function standsAlone(words: string, rule: Rule): boolean {
  if (rule.forms) return true;
  const masked = maskLiterals(words).replace(/^make sure that /, "");
  const { length } = masked.split(" ");
  // "Use `x`" and "keep the table" do not say where, or for what.
  if (/^(?:(?:use|write|say) \ufffc+|\S+ the \S+)$/i.test(masked)) return false;
  return (
    length > (masked.startsWith("do not ") ? 3 : 1) &&
    length <= MOST_WORDS &&
    !LOCAL.test(masked) &&
    !DANGLING.test(masked) &&
    !qualityQuestion(rule)
  );
}

function weigh({ words, force, unsure }: Instruction, rule: Rule, appeals: boolean): number {
  const isOnTopic = Boolean(rule.forms) || isAboutWriting(words);
  const isGeneral = (force === "habit" && isOnTopic) || holdsAnywhere(words, appeals);
  if (!standsAlone(words, rule)) return isGeneral || (appeals && isOnTopic) ? 1 : 0;
  // A swap in code is as often a fact about the product.
  if (isGeneral) return unsure || rule.detector?.kind === "pattern" ? 2 : 3;
  const isLikely =
    (force === "habit" && /^(?:always|never|do not) /.test(words)) ||
    (isAboutForm(words) && !asksForContent(words) && words.split(" ").length > 3);
  return isLikely || (isOnTopic && (appeals || isProhibition(words))) ? 2 : 0;
}

/** `appeals`: the comment, in this sentence or another, appeals to how things are done. */
function instructionsIn(sentence: string, appeals: boolean): Reading[] {
  const { claim, reason } = reasonIn(sentence);
  return [...clausesOf(claim), ...asidesOf(claim)].flatMap((clause, at, all) => {
    const instruction = asInstruction(clause);
    if (!instruction) return [];
    const rule = { ...ruleFromWords(instruction.words), ...(reason && at === all.length - 1 && { why: reason }) };
    const unsure = instruction.unsure || (sentence.endsWith("?") && at < all.length - 1);
    const weight = weigh({ ...instruction, unsure }, rule, appeals);
    return [{ rule, weight, isHabit: instruction.force === "habit" && !unsure }];
  });
}

/** A sentence that no frame fits may still sound like a rule, by what it is about and what it appeals to. */
function asQuoted(sentence: string, appeals: boolean): Reading[] {
  const gist = gistOf(sentence).replace(/:$/, "");
  if (gist.length > LONGEST_OFFER || !/\S+ \S+ \S/.test(gist)) return [];
  const [isCustom, isAsked] = [appealsToCustom(sentence), isDemand(sentence)];
  const isBacked = isCustom || citesAuthority(sentence);
  const signs = [isAboutForm(sentence), isCustom, isBacked, isBacked || appeals, isAsked].filter(Boolean).length;
  const sounds = isAboutWriting(sentence) && (isCustom || isAsked || isAboutForm(sentence)) && signs >= 2;
  // Without an appeal to custom, "this sentence should…" is about one sentence.
  const isOneOff =
    !isBacked &&
    (!appeals || !isAsked) &&
    (gist.split(" ").length < 6 ||
      LOCAL.test(maskLiterals(gist)) ||
      gist.endsWith("?") ||
      asksForContent(gist.replace(/^please,? /i, "")));
  return sounds && !isOneOff && !MUSING.test(gist) ? [{ rule: ruleFromWords(gist), weight: signs / 10 }] : [];
}

export function hear(body: string): Heard {
  const sentences = sentencesIn(body.replace(POINTS_TO_TEMPLATE, "the $1 `$2`.\n"));
  const appeals = sentences.some((sentence) => appealsToCustom(sentence) || citesAuthority(sentence));
  const isWide = sentences.some(
    (sentence) => appealsToCustom(sentence) || reachesFurther(sentence) || /\ball\b/i.test(sentence),
  );
  const found = sentences
    .flatMap((sentence): Reading[] => [
      ...instructionsIn(sentence, appeals),
      ...respellingsIn(sentence).map(({ wrong, right }) => ({ rule: swapRule(wrong, right), weight: isWide ? 3 : 2 })),
      ...asQuoted(sentence, appeals),
    ])
    .sort((a, b) => b.weight - a.weight);
  const sure = found.filter(({ weight }) => weight === 3);
  const rules = sure
    .map(({ rule }) => rule)
    .filter(({ id }, at) => sure.findIndex(({ rule }) => rule.id === id) === at);
  const [best] = found;
  const isStated = (sentence: string) =>
    appealsToCustom(sentence) && !/\?$|\b(?:maybe|not sure|perhaps)\b/i.test(sentence);
  return {
    rules,
    offer: rules.length === 0 && best?.weight ? best.rule : undefined,
    isCustom: found.some(({ isHabit }) => isHabit) || sentences.some(isStated),
  };
}
