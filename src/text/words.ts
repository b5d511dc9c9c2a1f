import { OBJECT, type Scanned, type Span, spanAt } from "./regions.js";

export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const isCapitalized = (text: string): boolean => /^\p{Lu}/u.test(text);

/** `replacement` with the capital that `found` has. */
export const inCaseOf = (found: string, replacement: string): string =>
  isCapitalized(found) ? capitalize(replacement) : replacement;

/** Lower case, with one kind of space and apostrophe. */
export const normalize = (text: string): string => text.toLowerCase().replace(/\s+/g, " ").replaceAll("’", "'");

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

/** A pattern for any of these phrases, however they are wrapped and whichever apostrophe they have. */
export const anyOf = (phrases: Iterable<string>): string =>
  [...phrases]
    .sort((a, b) => b.length - a.length)
    .map((phrase) => escapeRegExp(phrase).replace(/\s+/g, "\\s+").replace(/['’]/g, "['’]"))
    .join("|");

// How far a look at the neighbouring text goes, which keeps each look constant in time.
const NEARBY = 200;

/** The prose of the same block that leads up to an offset. */
export function proseBefore({ prose, blocks }: Scanned, at: number): string {
  return prose.slice(Math.max(spanAt(blocks, at)?.start ?? at, at - NEARBY), at);
}

/** The prose of the same block that follows an offset. */
export function proseAfter({ prose, blocks }: Scanned, at: number): string {
  return prose.slice(at, Math.min(spanAt(blocks, at - 1)?.end ?? at, at + NEARBY));
}

export const startsSentence = (scanned: Scanned, at: number): boolean =>
  /(?:^|[.!?:]["”)]?)$/.test(proseBefore(scanned, at).trimEnd());

/** Quoted words are someone else's: a message, a label, a title. */
export function isQuoted(scanned: Scanned, at: number): boolean {
  const before = proseBefore(scanned, at);
  const quote = Math.max(before.lastIndexOf('"'), before.lastIndexOf("“"));
  if (quote < 0 || before.includes("”", quote)) return false;
  return before[quote] === "“" || !/[^\s([]/.test(before[quote - 1] ?? " ");
}

/** Whether a word is a piece of a path, an address or an identifier. */
export function isInName(prose: string, { start, end }: Span): boolean {
  const [left, right] = [prose.slice(Math.max(start - 2, 0), start), prose.slice(end, end + 2)];
  return /[@_\\$#]$|\w\.$|(?:^|[\s.])[./]$/.test(left) || /^(?:[_=]|\.\w|\(\))/.test(right) || right[0] === OBJECT;
}

/** Whether a span lies in one block. */
export const isInBlock = ({ blocks }: Scanned, { start, end }: Span): boolean =>
  end <= (spanAt(blocks, start)?.end ?? -1);

/** Whether a span holds only prose, so that replacing it removes no markup. */
export const isPlain = ({ text, prose }: Scanned, { start, end }: Span): boolean =>
  text.slice(start, end) === prose.slice(start, end);

/** The same for two words whose letters are only in another order. */
export const sortedLetters = (word: string): string => [...word].sort().join("");

export const hasLetterOrDigit = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);
