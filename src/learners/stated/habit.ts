import { maskLiterals } from "../../text/sentences.js";
import { type Force, unchain } from "./chain.js";
import { unframe } from "./frames.js";

/** A clause of a comment, as an instruction. */
export interface Instruction {
  words: string;
  force: Force;
  /** The speaker doubts it, asks, or speaks of what will pass. */
  unsure: boolean;
}

const any = (source: string): RegExp =>
  new RegExp(`^(?:${source.trim().replace(/\s*\n\s*/g, "|")})(?![\\w'’-])[\\s,:;!.—–-]*`, "i");

// What may stand before the instruction: words that say nothing, words that make it general, and doubt.
const FILLER = any(String.raw`
  (?:(?:one|a|just a|small|tiny|minor|quick|super|style|general) ){0,3}(?:nit(?:pick)?s?|note(?! that)|thing|suggestion|comment|reminder)(?= ?[,:;!—–-])
  nit|fyi|btw|minor|style(?=:)|also|and|but|just|oh|so|thanks|again|actually|yes|yeah|no(?=,)|ok(?:ay)?|sorry|however|ideally|hmm+|@[\w-]+
  (?:please )?(?:note|remember|keep in mind)(?: that| to|(?= we))|in other words|by the way|for what it['’]s worth|fwiw
  imo|imho|in my opinion|personally|i (?:also |do |just |still )?(?:think|believe|feel(?: like)?|know|found out|learned)(?: that)?`);
const GENERAL = any(String.raw`
  (?:in|across|throughout|for) (?:all )?(?:our|the|these|this)(?: [\w-]+)? (?:docs(?: set)?|documentation|repo|repository|project|site|guides|style ?guide)
  in [\w-]+ (?:docs|documentation)(?=,| we)|(?:as )?(?:per|according to|following) [^,]{2,60}(?=,)|(?:as )?per (?:our|the) style ?guide
  as an? (?:general )?(?:rule(?: of thumb)?|convention)|as (?:a )?best practice|in general|generally(?: speaking)?|usually|typically|normally|by convention
  we have an? (?:\w+ )?(?:rule|convention|policy) that|(?:our|the) (?:\w+ ){0,2}(?:rule|convention|guide) (?:is|says) that
  going forward|from now on|in (?:the )?future|for future reference|(?:house|our) style(?=:)
  (?:for|to (?:keep|maintain|ensure)) (?:consistency|accessibility|readability|seo)(?: reasons| purposes)?(?: with [^,]{2,60}(?=,))?|to be consistent(?: with [^,]{2,60}(?=,))?`);
const DOUBT = any("maybe|perhaps|probably|i guess|i wonder if|not sure,? but");
const UNSURE =
  /\b(?:maybe|perhaps|probably|likely|might|not sure|i guess|any ?more|yet|currently|for now|used to|sometimes)\b/i;

/** "In tutorials, …" narrows the rule, and stays in it. */
const CONDITION = /^(?:in|for|when(?:ever)?|if|on|inside|within) [^,]{3,80}, (?!(?:and|or|but) )/i;

const WIDER =
  /,? \(?(?:here and (?:below|elsewhere|throughout|everywhere)|(?:in|across|throughout) (?:all )?(?:our|the|these) (?:docs|documentation)|throughout(?=\W*$)|everywhere(?: else)?|as a rule|in general|going forward|(?:for|to (?:maintain|ensure|keep)) consistency(?: with .*)?|to (?:be|stay|keep (?:it|things)) consistent.*|(?:as )?per (?:our|the) .*)\)?(?:,(?= ))?/gi;
const ASIDE =
  / \((?:see|like|as|cf|which|i|we|it|this|that|often|same)\b[^)]*\)?|(?<! (?:click|like)) here(?= (?:instead|rather|and|to|for)\b)/gi;
const INSTEAD = /^instead of ([^,]{1,60}), (.+)$/;
const TAIL =
  /(?: (?:here|too|also|as well|instead|(?<!(?:say|use|write|word|avoid) )please|though|imo|i (?:think|believe)|if possible|for (?:better )?(?:clarity|readability)|(?:like|as) (?:we|you) d(?:o|id)\b.*|(?:(?:like|such as) )?e\.g\.?|for example|like (?:so|this))|[\s!.?:,])+$/i;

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

/** "We never end a heading with a period" as "never end a heading with a period". Undefined if it asks for nothing. */
export function asInstruction(clause: string): Instruction | undefined {
  const opening = peel(clause.replace(/^\((.*)\)\.?$/, "$1"));
  const condition = CONDITION.exec(opening.rest)?.[0] ?? "";
  const main = peel(opening.rest.slice(condition.length));
  const narrowed = without(main.rest, WIDER);
  const said = lowerFirst(without(without(narrowed.slice(0, 400), ASIDE), TAIL)).replace(INSTEAD, "$2 instead of $1");
  const general = opening.general || main.general || narrowed !== main.rest;
  const found = unchain(said) ?? unframe(said);
  if (!found || (found.force === "description" && !general) || / would /.test(found.words)) return undefined;
  // "Can you…?" is a polite order. Any other question is a question.
  const isAsked = /\?\W*$/.test(maskLiterals(clause)) && !/^(?:can|could|would) (?:you|we)\b/.test(said);
  const unsure = opening.unsure || main.unsure || isAsked || Boolean(found.unsure) || UNSURE.test(maskLiterals(said));
  return {
    words: condition + found.words.replace(/^make sure (?!that )/, "make sure that "),
    force: general ? "habit" : found.force,
    unsure,
  };
}
