import { CATALOGUE } from "../../conventions/catalogue/index.js";
import { ruleId } from "../../ids.js";
import type { Rule } from "../../rules/rule.js";
import { stanceOn } from "../../skills/stance.js";
import { keywords } from "../../text/keywords.js";

/** The share of an instruction's words that a convention must have. With fewer, the instruction says something more. */
const SHARED = 2 / 3;

let conventions: { rule: Rule; words: Set<string> }[] | undefined;

/** Those that need no correction to be worded. */
function wordedConventions() {
  conventions ??= CATALOGUE.flatMap(({ name, category = "grammar", text, why, topics, values, stated }) => {
    if (typeof text !== "string" || values === "corrected" || values === "listed") return [];
    const detector = { kind: "convention", name } as const;
    const rule: Rule = { id: ruleId(`convention:${name}`), category, text, why, topics, paths: [], detector };
    const names = `${stated.use?.source ?? ""} ${stated.avoid?.source ?? ""}`.replace(/\\\w|\W/g, " ");
    return [{ rule, words: new Set(keywords(`${name.replace(/\W/g, " ")} ${text} ${topics.join(" ")} ${names}`)) }];
  });
  return conventions;
}

/** The convention of the catalogue that a stated rule names and does not go beyond, with the reviewer's reason. */
export function conventionNamedBy({ text, why }: Rule): Rule | undefined {
  const own = keywords(text.replace(/^Make sure that /, ""));
  const [best] = wordedConventions()
    .map(({ rule, words }) => ({ rule, shared: own.filter((word) => words.has(word)).length / own.length }))
    .filter(({ rule, shared }) => shared >= SHARED && stanceOn(rule, text) === "same")
    .sort((a, b) => b.shared - a.shared);
  return best && { ...best.rule, ...(why && { why }) };
}

/** Whether words hold a name that a rule's convention goes by, such as "Oxford comma", whichever side they take. */
export function goesBy({ detector }: Rule, words: string): boolean {
  const { use, unless } =
    CATALOGUE.find(({ name }) => detector?.kind === "convention" && detector.name === name)?.stated ?? {};
  return Boolean(use?.test(words.toLowerCase()) && !unless?.test(words.toLowerCase()));
}

/** Whether a rule has every word of an instruction. */
export function covers({ text, topics }: Rule, instruction: string): boolean {
  const words = new Set(keywords(`${text} ${topics.join(" ")}`));
  return keywords(instruction).every((word) => words.has(word));
}
