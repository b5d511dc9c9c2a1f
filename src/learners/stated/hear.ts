import { reachesFurther } from "../../corrections/alike.js";
import type { Rule } from "../../rules/rule.js";
import { reasonIn, sentencesIn } from "./clauses.js";
import { asInstruction, gistOf, onlyWidens } from "./habit.js";
import { asidesOf, clausesOf } from "./joints.js";
import { respellingsIn, swapRule } from "./respelling.js";
import { ruleFromWords } from "./state.js";
import { appealsToCustom, citesStandard, isAboutForm, isDemand, topicOf } from "./topics.js";
import { WEIGHT, weigh } from "./weigh.js";

/** What a comment says about how to write. */
export interface Heard {
  /** Those that stand alone. */
  rules: Rule[];
  /** Without such a rule: the words that sound most like one. */
  offer?: Rule;
  /** Whether it says, however casually, that this is how things are done. */
  isCustom: boolean;
}

/** One way to take a sentence. */
interface Reading {
  rule: Rule;
  weight: number;
  isHabit?: boolean;
}

const LONGEST_OFFER = 300;
const MUSING =
  /\b(?:not (?:\w+ )?sure|i wonder|i don['’]t (?:know|think we have)|whether)\b|^(?!(?:can|could) (?:we|you) ).*\?$/i;

const quote = (sentence: string): Rule => ruleFromWords(gistOf(sentence).replace(/:$/, ""));

function instructionsIn(sentence: string, cites: boolean): Reading[] {
  const { claim, reason, given } = reasonIn(sentence);
  const clauses = clausesOf(claim);
  // The convention is often the reason: "I removed it, since we never date an entry".
  const customs = /^we /.test(given) ? clausesOf(given).slice(0, 1) : [];
  return [...clauses, ...asidesOf(claim), ...customs].flatMap((clause, at) => {
    const instruction = asInstruction(clause, clauses.slice(0, at).some(onlyWidens));
    if (!instruction) return [];
    const isLast = at === clauses.length - 1;
    const rule = { ...ruleFromWords(instruction.words), ...(reason && isLast && { why: reason }) };
    const isDoubted = clauses.slice(0, at).some((before) => MUSING.test(before) || /^(?:maybe|perhaps)$/i.test(before));
    // A plain request that leads up to its own example is likelier about that example.
    const isShown = instruction.force === "request" && !cites && sentence.endsWith(":");
    const unsure = instruction.unsure || isDoubted || isShown || (sentence.endsWith("?") && !isLast);
    const weight = weigh({ ...instruction, unsure }, rule, cites);
    // Reworded, what leans on its context would say even less than the reviewer did.
    return [
      {
        rule: weight === WEIGHT.hint ? quote(sentence) : rule,
        weight,
        isHabit: /habit|norm/.test(instruction.force) && !unsure,
      },
    ];
  });
}

/** A sentence that the grammar cannot word still sounds like a rule if it is about writing, and appeals to custom. */
function asQuoted(sentence: string, cites: boolean): Reading[] {
  const gist = gistOf(sentence);
  if (gist.length > LONGEST_OFFER || !/\S+ \S+ \S+ \S/.test(gist) || MUSING.test(gist)) return [];
  const topic = topicOf(gist);
  const sounds = citesStandard(sentence)
    ? topic
    : appealsToCustom(sentence)
      ? topic && topic !== "maybe"
      : cites && isAboutForm(gist) && isDemand(gist);
  return sounds ? [{ rule: quote(sentence), weight: WEIGHT.hint + (isAboutForm(gist) ? 0.2 : 0.1) }] : [];
}

const repeatsSwap = ({ text }: Rule, { forms }: Rule): boolean =>
  Boolean(forms?.every(({ wrong, right }) => text.includes(wrong) && text.includes(right)));

export function hear(body: string): Heard {
  const sentences = sentencesIn(body);
  // In a long comment, a standard is cited for the point at hand.
  const standards = sentences.map(citesStandard);
  const citesAt = (at: number) => standards.slice(Math.max(0, at - 1), at + 2).includes(true);
  const isWide = sentences.some(
    (sentence) => appealsToCustom(sentence) || reachesFurther(sentence) || /\ball\b/i.test(sentence),
  );
  const found = sentences
    .flatMap((sentence, at): Reading[] => [
      ...instructionsIn(sentence, citesAt(at)),
      ...respellingsIn(sentence).map(({ wrong, right }) => ({
        rule: swapRule(wrong, right),
        weight: isWide ? WEIGHT.rule : WEIGHT.worded,
      })),
      ...asQuoted(sentence, citesAt(at)),
    ])
    .sort((a, b) => b.weight - a.weight);
  const sure = found.filter(({ weight }) => weight === WEIGHT.rule);
  const rules = sure
    .map(({ rule }) => rule)
    .filter(({ id }, at) => sure.findIndex(({ rule }) => rule.id === id) === at)
    .filter((own) => own.forms || !sure.some(({ rule }) => repeatsSwap(own, rule)));
  const [best] = found;
  const isStated = (sentence: string) =>
    appealsToCustom(sentence) && !/\?$|\b(?:maybe|not sure|perhaps)\b/i.test(sentence);
  return {
    rules,
    offer: rules.length === 0 && best?.weight ? best.rule : undefined,
    isCustom: found.some(({ isHabit }) => isHabit) || sentences.some(isStated),
  };
}
