import { reachesFurther } from "../../corrections/alike.js";
import { qualityQuestion } from "../../rules/quality.js";
import type { Rule } from "../../rules/rule.js";
import { LITERAL, maskLiterals } from "../../text/sentences.js";
import { clausesOf, LOCAL, reasonIn, sentencesIn } from "./clauses.js";
import { swapIn } from "./forms.js";
import { asInstruction, gistOf, type Instruction } from "./habit.js";
import { ruleFromWords } from "./state.js";
import { appealsToCustom, isAboutForm, isAboutWriting } from "./topics.js";

/** What a comment says about how to write. */
export interface Heard {
  /** Those that stand alone. */
  rules: Rule[];
  /** Without such a rule: the words that sound most like one. */
  offer?: Rule;
  /** Whether it says, however casually, that this is how things are done. */
  isCustom: boolean;
}

/** One way to take a sentence. A weight of 3 is a rule; 1 and 2 are worth a maintainer's look. */
interface Reading {
  rule: Rule;
  weight: number;
  isHabit?: boolean;
}

const MOST_WORDS = 28;
const LONGEST_OFFER = 300;

const DANGLING =
  /^(?:(?:do not|always|never) )?\S+ (?:\S+ ){0,2}?(?<!sure )(?:it|that|them|one|both)\b|\bthe (?:following|same|other|existing|original|previous|new|old|current|latter|former)\b|\b(?:pr|we|us|you|your|something)\b|https?:|@\w|\([^)]*$|^[^(]*\)/i;
/** Verbs that ask for content, which one page needs and the next does not. */
const FOR_ONE_PAGE =
  /^(?:add|remove|delete|drop|mention|document|explain|update|fix|move|show|describe|provide|clarify|change|rename|replace|check|verify|run|note|list|link|split|merge|rewrite|correct|review|look|say|create|revert|test|specify|make (?!sure))\b/i;
/** "The heading" and "a comma" are one heading and one comma, unless "every" or a plural widens them. */
const ONE_THING =
  /\bthe (?!(?:active|passive|present|imperative|oxford|serial|reader|words?|terms?|first|second)\b)|^\S+ an? /i;
const A_KIND =
  /\b(?:every|each|all|any|per|when(?:ever)?)\b|\b(?:in|for|of|on|with|around) (?:[a-z-]+ ){0,2}[a-z]+[^su\W]s\b/i;

const isProhibition = (words: string): boolean => /^(?:do not|avoid|never)\b/i.test(words);

/** Whether a request, such as "use backticks for file names", holds beyond the line that it was made on. */
function holdsAnywhere(words: string): boolean {
  const masked = maskLiterals(words);
  if (FOR_ONE_PAGE.test(masked))
    return (
      /^(?:add|remove|drop|specify|link) /i.test(masked) && isAboutForm(words) && /\b(?:all|every|each) /.test(masked)
    );
  if (/^(?:do not use|avoid)(?: using)? (?:the )?(?:words?|terms?|phrases?) /i.test(masked)) return true;
  if (isProhibition(masked))
    return (
      !ONE_THING.test(masked.replace(/^do not /, "")) &&
      (isAboutForm(words) || (isAboutWriting(words) && /[a-z]{2}[^su\W]s\b/.test(masked)))
    );
  return isAboutForm(words) && (A_KIND.test(masked) || (!ONE_THING.test(masked) && !masked.includes(LITERAL)));
}

function standsAlone(words: string, rule: Rule): boolean {
  if (rule.forms) return true;
  const masked = maskLiterals(words).replace(/^make sure that /, "");
  const { length } = masked.split(" ");
  return length > 1 && length <= MOST_WORDS && !LOCAL.test(masked) && !DANGLING.test(masked) && !qualityQuestion(rule);
}

function weigh({ words, force, unsure }: Instruction, rule: Rule, isCustom: boolean): number {
  const isOnTopic = Boolean(rule.forms) || isAboutWriting(words);
  const isGeneral = (force === "habit" && isOnTopic) || holdsAnywhere(words);
  if (!standsAlone(words, rule)) return isGeneral || (isCustom && isOnTopic) ? 1 : 0;
  // A swap in code is as often a fact about the product.
  if (isGeneral) return unsure || rule.detector?.kind === "pattern" ? 2 : 3;
  return (isOnTopic && (isCustom || isProhibition(words))) || (isAboutForm(words) && !FOR_ONE_PAGE.test(words)) ? 2 : 0;
}

/** "Tensorflow -> TensorFlow": one name in two spellings. */
function respelling(sentence: string, isWide: boolean) {
  const words = gistOf(sentence).replace(/^\w+: /, "");
  const swap = swapIn(words);
  return swap?.term && !/[_(]|\w\.\w{3}/.test(swap.right)
    ? [{ rule: ruleFromWords(words), weight: isWide ? 3 : 2 }]
    : [];
}

/** `appeals`: the comment, in this sentence or another, appeals to how things are done. */
function readSentence(sentence: string, appeals: boolean): Reading[] {
  const { claim, reason } = reasonIn(sentence);
  const isCustom = appealsToCustom(sentence);
  const isAsked = sentence.endsWith("?");
  const quoted = () => ruleFromWords(gistOf(sentence).replace(/:$/, ""));
  const found = clausesOf(claim).flatMap((clause, at, all) => {
    const instruction = asInstruction(clause);
    if (!instruction) return [];
    const rule = { ...ruleFromWords(instruction.words), ...(reason && at === all.length - 1 && { why: reason }) };
    const unsure = instruction.unsure || isAsked;
    const weight = weigh({ ...instruction, unsure }, rule, appeals);
    return [{ rule, weight, isHabit: instruction.force === "habit" && !unsure }];
  });
  const sounds =
    isCustom && isAboutWriting(sentence) && sentence.length <= LONGEST_OFFER && /\w \w/.test(gistOf(sentence));
  return sounds ? [...found, { rule: quoted(), weight: 1 }] : found;
}

export function hear(body: string): Heard {
  const sentences = sentencesIn(body);
  const appeals = sentences.some(appealsToCustom);
  const isWide = sentences.some(reachesFurther);
  const found = sentences
    .flatMap((sentence): Reading[] => [...readSentence(sentence, appeals), ...respelling(sentence, isWide)])
    .sort((a, b) => b.weight - a.weight);
  const sure = found.filter(({ weight }) => weight === 3);
  const rules = [...new Map(sure.map(({ rule }) => [rule.id, rule])).values()];
  const [best] = found;
  const isStated = (sentence: string) =>
    appealsToCustom(sentence) && !/\?$|\b(?:maybe|not sure|perhaps)\b/i.test(sentence);
  return {
    rules,
    offer: rules.length === 0 && best?.weight ? best.rule : undefined,
    isCustom: found.some(({ isHabit }) => isHabit) || sentences.some(isStated),
  };
}
