import { partsOf } from "./direction.js";
import { keywords } from "./keywords.js";
import { isLight, senseOf, withPlainPhrases } from "./paraphrases.js";
import { LITERAL, literalsIn, maskLiterals } from "./sentences.js";

export interface Term {
  /** 1 if it is asked for, -1 if it is ruled out, and 0 if it only says where or when. */
  sign: number;
  weight: number;
  /** In brackets, an example or a reason: a restatement may leave it out. */
  aside: boolean;
  /** On the ruled-out side of `X, not Y`. */
  contrast: boolean;
  /** The `X` of `never X without Y`. */
  conditional: boolean;
  /** In `A, B or C`, which of them it is in. */
  option?: number;
}

/** What an instruction says, as far as it can be told without understanding it. */
export interface Claim {
  /** By sense, in the sentence's order. */
  terms: Map<string, Term>;
  /** The senses of each thing that it quotes or names, other than in an aside. */
  names: string[][];
  numbers: string[];
  /** What comes first, and what follows. */
  order?: [Set<string>, Set<string>];
}

const LONGEST = 600;
const LIGHT_WEIGHT = 0.3;
const IDENTIFIER = /(?<![\w.\ufffc])(?:[\w-]*\.[a-z]\w{1,30}|[a-z]+_\w+|[a-z]{2,}[A-Z]\w*|--\w[\w-]*)(?:\.\w+)*/gi;
const isIdentifier = (word: string): boolean => /[._]|^--|[a-z][A-Z][a-z]/.test(word) && !/^(?:e\.g|i\.e)/.test(word);
const REASON =
  /,?\s(?:because|since|so that|so (?=the|it|they|we|you)|as (?=it|they|this)|to (?:avoid|prevent|ensure|keep)|which)\s?\b.*/i;
const ASIDE = /(\([^()]*\)?|\b(?:such as|e\.g\.|for example|like)[ ,].*)/i;
// In `X is slow, so do not use it`, what is ruled out stands before the negation.
const PRONOUN_ALONE = /^ (?:use|add|write|include) (?:it|them)\W*$/i;
const OPTION_END = /, (?=\S)|\s(?:or|and)\s|\//;
const STAND_IN = new RegExp(`${LITERAL}(\\d+)${LITERAL}`, "g");

export const sensesOf = (text: string): string[] => keywords(withPlainPhrases(text)).map(senseOf);

/** In `X, not Y, in Z` and `X rather than Y when Z`, Z is about both. */
function contrastEnd(text: string): number {
  const saysSomething = (part: string) => part.includes(LITERAL) || sensesOf(part).some((sense) => !isLight(sense));
  const ends = [...text.matchAll(/ (?:in|for|when|if|on|at|to) \S/g)];
  return ends.find(({ index }) => saysSomething(text.slice(0, index)))?.index ?? text.length;
}

/** A quoted "we" or `#` has no keyword, and is the point of its sentence. */
function sensesOfName(name: string): string[] {
  const senses = sensesOf(name.replace(/<\w+>/g, (tag) => (tag.length + 2 < name.length ? "" : tag)));
  return senses.length > 0 ? senses : [name.replace(/^[`"“'‘]+|[`"”'’]+$/g, "").toLowerCase()];
}

/** Puts numbered stand-ins for names and quotations, so that a quoted "not" or full stop does not steer the reading. */
function withStandIns(text: string): { masked: string; names: string[] } {
  const names = literalsIn(text);
  let count = 0;
  const masked = maskLiterals(text)
    .replace(new RegExp(`${LITERAL}+`, "g"), () => `${LITERAL}${count++}${LITERAL}`)
    .replace(IDENTIFIER, (word) => (isIdentifier(word) ? `${LITERAL}${names.push(word) - 1}${LITERAL}` : word));
  return { masked: withPlainPhrases(masked), names };
}

function orderOf(text: string): Claim["order"] {
  const [, fronted, condition = "", main = ""] = /^(before|after) ([^,]+),(.*)/i.exec(text) ?? [];
  const [first = "", word, second = ""] = fronted ? [main, fronted, condition] : text.split(/\b(before|after)\b/i);
  const [a, b] = [new Set(sensesOf(first)), new Set(sensesOf(second))];
  return word ? (word.toLowerCase() === "before" ? [a, b] : [b, a]) : undefined;
}

/** `GitHub, not Github`: one word on both sides, spelled differently. */
function addSpellings(terms: Claim["terms"], spellings: [Set<string>, Set<string>]): void {
  for (const [at, side] of spellings.entries()) {
    const others = [...(spellings[1 - at] ?? [])];
    for (const word of side) {
      const isRespelled = others.some((other) => other.toLowerCase() === word.toLowerCase()) && !others.includes(word);
      const term = { sign: at ? -1 : 1, weight: 1, aside: false, contrast: at === 1, conditional: false };
      if (
        isRespelled &&
        /^.\p{L}*\p{Lu}/u.test(word + (others.find((one) => one.toLowerCase() === word.toLowerCase()) ?? "").slice(1))
      )
        terms.set(`=${word}`, term);
    }
  }
}

export function claimOf(sentence: string): Claim {
  const { masked, names } = withStandIns(sentence.slice(0, LONGEST).replaceAll("**", ""));
  const restore = (text: string) => text.replace(STAND_IN, (_, at) => names[Number(at)] ?? "");
  const claim: Claim = { terms: new Map(), names: [], numbers: [], order: orderOf(restore(masked)) };
  const spellings: [Set<string>, Set<string>] = [new Set(), new Set()];

  const named = new Set<string>();
  let options = 0;
  const note = (sense: string, term: Term, isName: boolean) => {
    const known = claim.terms.get(sense);
    if (!known || (known.aside && !term.aside) || (isName && !term.aside && !named.has(sense)))
      claim.terms.set(sense, term);
    // A word on both sides is the subject, unless it is quoted on one side only.
    else if (!term.aside && known.sign * term.sign < 0 && isName === named.has(sense)) known.sign = 0;
    if (isName && !term.aside) named.add(sense);
  };
  const read = (text: string, kind: Omit<Term, "weight">) => {
    for (const [at, piece] of text.split(STAND_IN).entries()) {
      const isName = at % 2 === 1;
      const senses = isName ? sensesOfName(names[Number(piece)] ?? "") : keywords(piece).map(senseOf);
      if (isName && !kind.aside) claim.names.push(senses);
      for (const sense of senses) {
        const weight = isName ? Math.min(1, 2 / senses.length) : isLight(sense) ? LIGHT_WEIGHT : 1;
        if (isName || !/^\d+$/.test(sense)) note(sense, { ...kind, weight }, isName);
        else if (!kind.aside || claim.numbers.length === 0) claim.numbers.push(sense);
      }
    }
  };

  const reason = REASON.exec(masked)?.[0] ?? "";
  for (const { text, wanted, contrast = false, conditional = false } of partsOf(masked.replace(reason, ""))) {
    for (const word of restore(text.replace(/\([^()]*\)/g, "")).match(/[\p{L}\p{N}]+/gu) ?? [])
      spellings[wanted ? 0 : 1].add(word);
    const [subject] = claim.terms.values();
    if (!wanted && subject && PRONOUN_ALONE.test(text)) subject.sign = -1;
    const end = contrast ? contrastEnd(text) : text.length;
    const isList = OPTION_END.test(
      text
        .slice(0, end)
        .split(ASIDE)
        .filter((_, at) => at % 2 === 0)
        .join(""),
    );
    for (const [at, piece] of text.slice(0, end).split(ASIDE).entries()) {
      const kind = { sign: wanted ? 1 : -1, aside: at % 2 === 1, contrast, conditional };
      for (const one of piece.split(OPTION_END)) read(one, { ...kind, option: isList ? options++ : undefined });
    }
    read(text.slice(end), { sign: 0, aside: false, contrast: false, conditional });
  }
  read(reason, { sign: 0, aside: true, contrast: false, conditional: false });
  addSpellings(claim.terms, spellings);
  return claim;
}
