import { isUnspaced } from "../../corrections/words.js";
import { align, type Match } from "../../text/align.js";
import { OBJECT, type Span } from "../../text/regions.js";
import { UNSPACED_OR_HANGUL } from "../../text/scripts.js";

export interface Token extends Span {
  text: string;
}

const LETTERS = String.raw`(?:(?![${UNSPACED_OR_HANGUL}])[\p{L}\p{M}\p{N}])+`;
// The segmenter slows down on long input, so it gets an unspaced script in pieces.
const RUN = `[${UNSPACED_OR_HANGUL}]{1,200}`;

/** Words with their inner hyphens, dots and apostrophes, and each other sign. */
export const WORD_TOKENS = new RegExp(
  String.raw`${RUN}|${LETTERS}(?:[-.'’]${LETTERS})*(?:\+\+|#)?|${OBJECT}+|\S`,
  "gu",
);
/** Runs of letters, numbers and code spans, without the signs between them. */
export const ATOMS = new RegExp(
  String.raw`${RUN}|(?:(?![${UNSPACED_OR_HANGUL}])[\p{L}\p{M}])+|\d+(?:\.\d+)*|${OBJECT}+`,
  "gu",
);

let segmenter: Intl.Segmenter | undefined;

export function tokenize(prose: string, pattern: RegExp): Token[] {
  const tokens: Token[] = [];
  const add = (text: string, start: number) => tokens.push({ text, start, end: start + text.length });
  const unspaced = isUnspaced(prose);
  for (const { 0: text, index } of prose.matchAll(pattern)) {
    if (unspaced && isUnspaced(text)) {
      segmenter ??= new Intl.Segmenter("en", { granularity: "word" });
      for (const part of segmenter.segment(text)) add(part.segment, index + part.index);
    } else add(text, index);
  }
  return tokens;
}

// Past this many changed tokens a correction is a rewrite, and aligning it would take quadratic time.
const MOST_CHANGES = 40;

/** The places of the tokens that both sides have, in order. Undefined for a rewrite. */
export function twinsOf(before: readonly Token[], after: readonly Token[]): Match[] | undefined {
  const texts = (tokens: readonly Token[]) => tokens.map(({ text }) => text);
  return align(texts(before), texts(after), MOST_CHANGES);
}

export const hasLetter = (text: string): boolean => /\p{L}/u.test(text);

/** What is left of a term when its case, spaces, dots and hyphens are set aside. */
export const lettersOf = (text: string): string => text.toLowerCase().replace(/[\s.-]/g, "");
