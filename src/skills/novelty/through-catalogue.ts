import { CATALOGUE } from "../../conventions/catalogue/index.js";
import type { Convention } from "../../conventions/convention.js";
import type { Rule } from "../../rules/rule.js";
import { claimOf, sensesOf } from "../../text/claim.js";
import { isLight, rivalsOf } from "../../text/paraphrases.js";
import { stanceOn } from "../stance.js";
import type { AlreadySaid } from "./said.js";

/** Whether a convention's own words hold every point of a rule. `Use sentence case for alt text` is not about headings. */
function isAllOf(rule: Rule, { text, topics }: Convention, excerpt: string): boolean {
  const known = new Set(sensesOf([typeof text === "string" ? text : "", ...topics, excerpt].join(" ")));
  const isKnown = (sense: string) => [sense, ...rivalsOf(sense)].some((one) => known.has(one));
  return [...claimOf(rule.text).terms].every(([sense, { aside }]) => aside || isLight(sense) || isKnown(sense));
}

/** If a free-text rule states a catalogue convention, searches for that convention, which matches other wordings too. */
export function throughCatalogue(
  rule: Rule,
  search: (convention: Rule) => AlreadySaid | undefined,
): AlreadySaid | undefined {
  if (rule.detector || rule.forms) return undefined;
  for (const convention of CATALOGUE) {
    const asRule: Rule = { ...rule, text: "", detector: { kind: "convention", name: convention.name } };
    const stance = stanceOn(asRule, rule.text);
    const said = stance && search(asRule);
    if (said && isAllOf(rule, convention, said.excerpt))
      return { ...said, kind: (said.kind === "duplicate") === (stance === "same") ? "duplicate" : "conflict" };
  }
  return undefined;
}
