import { countShared, keywords } from "./keywords.js";

/** What a sentence asks for, and what it rules out. */
export interface Direction {
  wanted: Set<string>;
  shunned: Set<string>;
}

const NEGATION =
  /(?<![\p{L}-])(?:not(?! only)|never|no(?! (?:more|less|fewer|longer) than)|nor|avoid|don['’]?t|doesn['’]t|shouldn['’]t|mustn['’]t|cannot|without|instead of|rather than|stop|remove|omit|drop|nicht|nie|keine?n?|pas|jamais|nunca|não|не)(?![\p{L}-])|不要|不得|不能|不应|禁止|避免|而不是|而非|别|勿/iu;
const CLAUSE_END = /(?<![\s.?!])[.;:!?](?:\s|$)|\s[—–-]\s|[。；，]|,\s(?=(?:use|write|say|prefer|but|always)\b)/iu;

const RULED_OUT =
  /\b(?:be|is|are) (?:converted|replaced|removed|avoided|omitted|forbidden|banned|prohibited|not allowed)\b/i;

/** Rewrites the ways of naming a wrong and a right form as `RIGHT not WRONG`. */
function plainContrast(clause: string): string {
  const arrow = clause.split(/→|->|=>/);
  if (arrow.length === 2) return `${arrow[1]} not ${arrow[0]}`;
  const [subject, remainder] = clause.split(RULED_OUT);
  if (remainder !== undefined) return `${remainder} not ${subject}`;
  const verb = /\b(?:replace|change|convert)\s/i.exec(clause);
  const rest = verb ? clause.slice(verb.index + verb[0].length).split(/\s(?:with|to|by)\s/i) : [];
  if (verb && rest.length > 1) return `${clause.slice(0, verb.index)} ${rest.slice(1).join(" ")} not ${rest[0]}`;
  if (/^\W{0,9}instead of\s/i.test(clause)) return clause;
  return /\b(?:prefer|favou?r)/i.test(clause) ? clause.replace(/\s(?:over|to)\s/i, " not ") : clause;
}

/** The parts of a sentence that ask for something, then those that rule something out. */
export function askedAndRuledOut(text: string): [string[], string[]] {
  const sides: [string[], string[]] = [[], []];
  for (const clause of text.split(CLAUSE_END)) {
    const parts = plainContrast(clause).split(NEGATION);
    // `Never X without Y` asks for Y.
    const twice = parts.length === 3 && /\b(?:without|omit|forget)\b/i.test(clause);
    for (const [at, part] of parts.entries()) sides[at === 0 || twice ? 0 : 1].push(part);
  }
  return sides;
}

export function directionOf(text: string): Direction {
  const sides = askedAndRuledOut(text);
  const [wanted, shunned] = sides.map((parts) => new Set(keywords(parts.join(" ")))) as [Set<string>, Set<string>];
  // A word on both sides is either the subject, or the point when only its capitals differ.
  const both = new Set([...wanted].filter((word) => shunned.has(word)));
  const spellings = sides.map((parts) => new Set(parts.join(" ").match(/[\p{L}\p{N}]+/gu)));
  for (const [at, side] of [wanted, shunned].entries()) {
    for (const word of both) side.delete(word);
    for (const spelling of spellings[at] ?? []) {
      if (both.has(keywords(spelling)[0] ?? "") && !spellings[1 - at]?.has(spelling)) side.add(`=${spelling}`);
    }
  }
  return { wanted, shunned };
}

/** For two sentences on one subject: whether one asks for what the other rules out. */
export function pullApart(a: Direction, b: Direction): boolean {
  if (countShared(a.shunned, b.shunned) > 0) {
    // `X, not Y, in Z` against `Y, not X, in Z`.
    return countShared(a.shunned, b.wanted) > 0 && countShared(b.shunned, a.wanted) > 0;
  }
  return countShared(a.shunned, b.wanted) + countShared(b.shunned, a.wanted) > 0;
}
