import { groupBy } from "../../collections.js";
import { ruleId } from "../../ids.js";
import { isCapitalized } from "../../text/words.js";
import type { WordChange } from "./changes.js";
import { isOneWay, pairsOf, type SwapPair } from "./pairs.js";
import { fromPairs, listOf, quote, type SwapRule } from "./swap-rule.js";
import { hasInnerCapital, isAllCapitals, type TermKind, termKindOf } from "./term-kind.js";
import { hasLetter, lettersOf } from "./tokens.js";
import type { Usage } from "./usage.js";
import { areForms, areSpellings, stemOf } from "./vocabulary.js";

const TOPICS: Record<TermKind, string[]> = {
  name: ["product names", "terminology", "names", "capitalization", "spelling"],
  acronym: ["terminology", "acronyms", "product names", "capitalization"],
  "lower-case": ["terminology", "capitalization", "product names"],
  compound: ["terminology", "spelling", "hyphenation"],
};

/** The same letters, or a name with a letter or two mended. */
export function isTermChange({ from, to, ownCase }: WordChange): boolean {
  // A number with its unit is a matter of notation.
  if (!hasLetter(from) || !hasLetter(to) || from === to || (/^\d/.test(to) && from.toLowerCase() !== to.toLowerCase()))
    return false;
  if (lettersOf(from) === lettersOf(to)) return true;
  const [old, fresh] = [from.toLowerCase(), to.toLowerCase()];
  const named = isCapitalized(to) && (ownCase || hasInnerCapital(to)) && !isAllCapitals(to);
  const sameDigits = old.replace(/\D/g, "") === fresh.replace(/\D/g, "");
  const inflected = hasInnerCapital(to) ? stemOf(old) === stemOf(fresh) : areForms(old, fresh);
  return named && sameDigits && !/[ '’]/.test(from + to) && areSpellings(old, fresh) && !inflected;
}

/** Without a possessive, and without a capital that belongs to the sentence. */
function bareTerm(change: WordChange): WordChange {
  const [from = "", to = ""] = [change.from, change.to].map((form) => form.replace(/['’]s$/, ""));
  const borrowed = !change.ownCase && !hasInnerCapital(`${from} ${to}`) && from.toLowerCase() !== to.toLowerCase();
  return { ...change, from: borrowed ? from.toLowerCase() : from, to: borrowed ? to.toLowerCase() : to };
}

/** Whether the pages write a form in code or in an address, where it is right. */
function isInCode(form: string, { pages }: Usage): boolean {
  const holds = (literal: string) => literal.split(/[^\p{L}\p{N}]+/u).includes(form);
  return pages.some(({ text }) => text.includes(form) && text.match(/`[^`\n]+`|:\/\/[^\s)\]]+/g)?.some(holds));
}

function draftOf(found: readonly { pair: SwapPair; kind: TermKind }[], usage: Usage): SwapRule[] {
  // Reviewers may have tried two spellings. The one that more reviews chose stands.
  const [best] = found.toSorted(
    (a, b) => b.pair.reviews - a.pair.reviews || b.pair.changes.length - a.pair.changes.length,
  );
  if (!best) return [];
  const {
    kind,
    pair: { to },
  } = best;
  const pairs = found.map(({ pair }) => pair).filter((pair) => pair.to === to);
  const { corrections, ...parts } = fromPairs(pairs, kind !== "compound");
  const wrong = listOf(
    parts.forms.map((form) => quote(form.wrong)),
    "disjunction",
  );
  const where = kind === "lower-case" && !isAllCapitals(best.pair.from) ? " within a sentence" : "";
  const text = pairs.some(({ from }) => isInCode(from, usage))
    ? `Write ${quote(to)}${where || " in prose"}, not ${wrong}; code and addresses keep their spelling.`
    : `Write ${quote(to)}${where}, not ${wrong}.`;
  const rule = {
    id: ruleId(`term:${to.toLowerCase()}`),
    text,
    topics: TOPICS[kind],
    ...parts,
  };
  return [{ rule, basis: "term", corrections, isName: kind === "name" || kind === "acronym" }];
}

/** One rule for each term whose spelling or case reviewers corrected, where the pages do not say otherwise. */
export function learnTerms(changes: readonly WordChange[], usage: Usage): SwapRule[] {
  const found = pairsOf(changes.map(bareTerm)).flatMap((pair) => {
    const kind = isOneWay(pair) && termKindOf(pair, usage);
    // Skip a term that only one review corrected and that the pages no longer use.
    return kind && (pair.reviews > 1 || !usage.lacks(pair.from, pair.to)) ? [{ pair, kind }] : [];
  });
  return [...groupBy(found, ({ pair }) => lettersOf(pair.to)).values()].flatMap((group) => draftOf(group, usage));
}
