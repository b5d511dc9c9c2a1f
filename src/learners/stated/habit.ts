import { asksForChange, isContentVerb, partsOfOrder } from "../../text/generality.js";
import { maskLiterals } from "../../text/sentences.js";
import { type Imperative, NORM, unchain } from "./chain.js";
import { fromStatement } from "./subject.js";
import { isAboutForm } from "./topics.js";

/** A clause of a comment, as an instruction. */
export interface Instruction extends Imperative {
  /** The speaker doubts it, asks, or speaks of what will pass. */
  unsure: boolean;
  /** It says that it holds for the docs as a whole. */
  isOfDocs: boolean;
  /** It says "here", and nothing that reaches further. */
  isForHere: boolean;
}

const any = (source: string): RegExp =>
  new RegExp(`^(?:${source.trim().replace(/\s*\n\s*/g, "|")})(?![\\w'’-])[\\s,:;!.—–-]*`, "i");

// What may stand before the instruction: words that say nothing, words that make it general, and doubt.
const FILLER = any(String.raw`
  (?:(?:one|a|just a|small|tiny|minor|quick|super|style|general) ){0,3}(?:nit(?:pick)?s?|note(?! that)|thing|suggestion|comment|reminder)(?= ?[,:;!—–-])
  nit|fyi|btw|minor|style(?=:)|also|and|but|just|oh|ah|so|thanks|again|actually|yes|yeah|no(?=,)|ok(?:ay)?|sorry|however|ideally|unfortunately|hm+|@[\w-]+|here(?= we)
  (?:please )?(?:note|remember|keep in mind|(?:a )?(?:heads[ -]up|reminder))(?: that| to|(?= we))|in other words|by the way|for what it['’]s worth|fwiw
  imo|imho|iirc|afaik|in my opinion|personally|i (?:also |do |just |still )?(?:think|believe|feel(?: like)?|know|found out|learned)(?: that)?|i['’]m (?:\w+ )?(?<!not )sure(?: that)?`);
const DOCS = String.raw`(?:in|across|throughout) (?:all (?:of )?)?(?:our |the |these |this )?(?:docs(?: set)?|documentation|site|pages)(?! [a-z]+s\b| site| folder)`;
const GENERAL = any(String.raw`
  ${DOCS}|(?:in|across|throughout|for) (?:our|the|this)(?: [\w-]+)? (?:repo|repository|project|codebase|style ?guide)
  (?:as )?(?:per|according to|following) [^,]{2,60}(?=,)|(?:as )?per (?:our|the) style ?guide
  as an? (?:general )?${NORM}|as (?:a )?best practice|in general|generally(?: speaking)?|usually|typically|normally|historically|by convention
  (?:we have|it['’]s|it is|there['’]s) (?:an?|our) (?:\w+ )?${NORM}(?: here)? that|(?:our|the) (?:\w+ ){0,2}${NORM} (?:is|says) that|(?:we|the team)(?:['’]ve| have| has)? (?:agreed|decided) that
  going forward|from now on|in (?:the )?future|for future reference|(?:\w+ )?${NORM}(?=:)
  (?:for|to (?:keep|maintain|ensure)) (?:consistency|accessibility|readability|seo)(?: reasons| purposes)?(?: with [^,]{2,60}(?=,))?|to (?:be|stay|keep \w+) consistent(?: with [^,]{2,60}(?=,))?`);
const DOUBT = any("maybe|perhaps|probably|i guess|i wonder if|not sure,? but");
const UNSURE =
  /\b(?:maybe|perhaps|probably|likely|might|not sure|i guess|any ?more|yet|currently|for now|used to|sometimes|which (?:is|i))\b/i;

/** "In tutorials, …" narrows the rule, and stays in it. */
const CONDITION =
  /^(?:in|for|when(?:ever)?|if|on|inside|within) (?:[^,]{3,80}, (?!(?:and|or|but) )|[^,]{3,80}? (?=we ))/i;

const WIDER = new RegExp(
  String.raw`,? \(?(?:here and (?:below|elsewhere|throughout|everywhere)|${DOCS}|throughout(?=\W*$)|(?:every|any)where(?: else)?|as a rule|in general|going forward|(?:for|to (?:maintain|ensure|keep)) consistency(?: with .*)?|to (?:be|stay|keep (?:it|things)) consistent.*|(?:as )?per (?:our|the) .*)\)?(?:,(?= ))?`,
  "gi",
);
const ASIDE =
  / \((?:see|like|as|cf|which|i|we|it|this|that|often|same)\b[^)]*\)?|(?<! (?:click|like)) here(?= (?:instead|rather|and|to|for)\b)/gi;
const INSTEAD = /^instead of ([^,]{1,60}), (.+)$/;
const TAIL =
  /(?: (?:ourselves|here|too|also|as well|instead|(?<!(?:say|use|write|word|avoid) )please|though|imo|i (?:think|believe)|(?:if|where|when) possible|a while (?:ago|back)|for (?:better )?(?:clarity|readability)|(?:like|as) (?:we|you) d(?:o|id)\b.*|(?:(?:like|such as) )?e\.g\.?|for example|like (?:so|this))|[\s!.?:,])+$/i;

function peel(clause: string): { rest: string; general: boolean; unsure: boolean } {
  let [rest, general, unsure] = [clause, false, false];
  for (;;) {
    const opener = [GENERAL, DOUBT, FILLER].find((pattern) => pattern.test(rest));
    if (!opener) return { rest, general, unsure };
    general ||= opener === GENERAL;
    unsure ||= opener === DOUBT;
    rest = rest.replace(opener, "");
  }
}

/** Removes a pattern's matches, but not from what the words only quote. */
function without(words: string, pattern: RegExp): string {
  const matches = [...maskLiterals(words).matchAll(new RegExp(pattern, "gi"))];
  return matches.reduceRight(
    (text, { 0: found, index }) => text.slice(0, index) + text.slice(index + found.length),
    words,
  );
}

const lowerFirst = (words: string): string => words.replace(/^\p{Lu}(?=[\p{Ll} ])/u, (letter) => letter.toLowerCase());

/** A clause without the courtesies that open it. */
export const gistOf = (clause: string): string => peel(clause).rest;

/** "When we rename something" as "when you rename something". */
const toReader = (condition: string): string =>
  condition ? `${condition.replace(/\bwe\b/i, "you").replace(/,? $/, "")}, ` : "";

/** Whether a clause only says that what follows holds widely: "In general", "Style guide". */
export const onlyWidens = (clause: string): boolean => {
  const { rest, general } = peel(`${clause}:`);
  return general && !rest;
};

/**
 * "We never end a heading with a period" as "never end a heading with a period". Undefined if it asks for nothing.
 * `isWidened`: the words before it say that it holds widely.
 */
export function asInstruction(clause: string, isWidened = false): Instruction | undefined {
  const opening = peel(clause.replace(/^\((.*)\)\.?$/, "$1"));
  const condition = CONDITION.exec(opening.rest)?.[0] ?? "";
  const main = peel(opening.rest.slice(condition.length));
  const narrowed = without(main.rest, WIDER);
  const said = lowerFirst(without(without(narrowed.slice(0, 400), ASIDE), TAIL)).replace(INSTEAD, "$2 instead of $1");
  const general = isWidened || opening.general || main.general || narrowed !== main.rest;
  const found = unchain(said) ?? fromStatement(said, general);
  if (!found || / would /.test(found.words)) return undefined;
  const masked = maskLiterals(clause);
  // "Can you…?" is a polite order. Any other question is a question.
  const isAsked = /\?\W*$/.test(masked) && !/^(?:can|could|would) (?:you|we)\b/.test(said);
  if (isAsked && /^(?:do|does|is|are)\b/.test(said)) return undefined;
  // "Explain limits in the docs" names a place for one change. "We don't mention it anywhere" reports a gap.
  const isChange = isContentVerb(partsOfOrder(found.words).verb) && !isAboutForm(found.words);
  if (isChange && /\banywhere\b/.test(masked)) return undefined;
  const isLifted = general && !(isChange && found.force === "request" && asksForChange(found.words));
  const words = found.words.replace(/^make sure (?!that )/, "make sure that ");
  return {
    ...found,
    words: toReader(condition) + words,
    force: (isLifted || /^whenever/i.test(condition)) && found.force !== "norm" ? "habit" : found.force,
    unsure: opening.unsure || main.unsure || isAsked || Boolean(found.unsure) || UNSURE.test(maskLiterals(said)),
    isOfDocs:
      (/\b(?:docs|documentation)$/.test(found.subject ?? "") && found.force !== "description") ||
      new RegExp(`\\b${DOCS}|\\b(?:style ?guide|house style)`, "i").test(masked),
    isForHere: !general && /\bhere\b/i.test(masked),
  };
}
