import { memoize } from "../memoize.js";
import { align } from "../text/align.js";
import { indexAfter, type Scanned, type Span, sliceOf } from "../text/regions.js";
import { UNSPACED_OR_HANGUL } from "../text/scripts.js";
import { hasLetterOrDigit, normalize } from "../text/words.js";
import type { Hit } from "./hit.js";

/** The two sides of a correction. */
export interface ScannedSides {
  before: Scanned;
  after: Scanned;
}

/** What a reviewer did at one hit. */
export interface HitEdit extends ScannedSides {
  sides: ScannedSides;
  hit: Hit;
  found: string;
  /** The hit with the changes that touch it, and what stands in their place. */
  from: Span;
  to: Span;
  was: string;
  now: string;
  /** Whether the words around it survived. If not, the hit went with a rewrite. */
  steady: boolean;
}

export interface AlignedToken extends Span {
  text: string;
  /** Where it stands on the other side, if it survived. */
  twin?: AlignedToken;
}

const TOKEN = new RegExp(
  `[${UNSPACED_OR_HANGUL}]|(?:(?![${UNSPACED_OR_HANGUL}])[\\p{L}\\p{N}\\p{M}])+(?:['’][a-z]+)?|\\S`,
  "gu",
);
const ASCII_TOKEN = /[A-Za-z\d]+(?:['’][a-z]+)?|\S/g;

const tokenize = (text: string): AlignedToken[] =>
  Array.from(text.matchAll(/[\u00c0-\u1fff\u3000-\ud7ff]/.test(text) ? TOKEN : ASCII_TOKEN), ({ 0: token, index }) => ({
    text: token.toLowerCase(),
    start: index,
    end: index + token.length,
  }));

export const wordTokensOf = (text: string): string[] =>
  tokenize(text)
    .map((token) => token.text)
    .filter(hasLetterOrDigit);

// Past this many changed tokens a correction is a rewrite, and aligning it would take quadratic time.
const MOST_CHANGES = 150;

/** The tokens before, each with its twin after. Case is ignored: a deleted first word passes its capital on. */
export const alignedTokens = memoize(({ before, after }: ScannedSides): AlignedToken[] => {
  const [old, fresh] = [tokenize(before.text), tokenize(after.text)];
  const pair = (at: number, other: number): boolean => {
    const [token, twin] = [old[at], fresh[other]];
    if (token && token.text === twin?.text) token.twin = twin;
    return token?.twin !== undefined;
  };
  // The common ends go first: it is quicker, and a sentence's last period then pairs with the last one.
  const most = Math.min(old.length, fresh.length);
  let [head, tail] = [0, 0];
  while (head < most && pair(head, head)) head++;
  while (head + tail < most && pair(old.length - 1 - tail, fresh.length - 1 - tail)) tail++;
  const middle = (tokens: AlignedToken[]) => tokens.slice(head, tokens.length - tail).map((token) => token.text);
  for (const [at, other] of align(middle(old), middle(fresh), MOST_CHANGES) ?? []) pair(head + at, head + other);
  return old;
});

function trimmed(text: string, start: number, end: number): Span {
  const part = text.slice(start, end);
  const first = end - part.trimStart().length;
  return { start: first, end: first + part.trim().length };
}

// Tokens on each side of a hit that show whether its sentence survived, and the share of their words that must.
const AROUND = 6;
const STEADY_SHARE = 0.6;

export function editAt(sides: ScannedSides, hit: Hit): HitEdit {
  const { before, after } = sides;
  const tokens = alignedTokens(sides);
  const first = indexAfter(tokens, hit.start);
  const last = indexAfter(tokens, hit.end - 1) + 1;
  const next = (tokens[last - 1]?.start ?? 0) >= hit.end ? last - 1 : last;
  const left = tokens.slice(Math.max(first - MOST_CHANGES, 0), first).findLast((token) => token.twin);
  const right = tokens.slice(next, next + MOST_CHANGES).find((token) => token.twin);
  const from = trimmed(before.text, left?.end ?? 0, right?.start ?? before.text.length);
  const to = trimmed(after.text, left?.twin?.end ?? 0, right?.twin?.start ?? after.text.length);
  const around = [...tokens.slice(Math.max(first - AROUND, 0), first), ...tokens.slice(next, next + AROUND)];
  const words = around.filter((token) => hasLetterOrDigit(token.text));
  const steady = words.filter((token) => token.twin).length >= words.length * STEADY_SHARE;
  const [found, was, now] = [sliceOf(before.text, hit), sliceOf(before.text, from), sliceOf(after.text, to)];
  return { sides, before, after, hit, found, from, to, was, now, steady };
}

/** Words that the reviewer changed beside the hit. */
export const spillOf = ({ was, found }: HitEdit): number => wordTokensOf(was).length - wordTokensOf(found).length;

/** The hit was deleted, and at most an article changed with it. */
export const deletes = (edit: HitEdit): boolean =>
  spillOf(edit) <= 1 && wordTokensOf(edit.now).every((word) => /^an?$/.test(word));

/** The reviewer wrote what the detector suggests, and little else. */
export function takesSuggestion(edit: HitEdit): boolean {
  const { found, now, hit } = edit;
  if (hit.suggestion === undefined) return false;
  if (hit.suggestion.trim() === "") return deletes(edit);
  const caseOnly = normalize(hit.suggestion) === normalize(found);
  const plain = (text: string) => (caseOnly ? text.replace(/\s+/g, " ") : normalize(text)).trim();
  const [wanted, written] = [wordTokensOf(hit.suggestion), wordTokensOf(now)];
  return (
    plain(now).includes(plain(hit.suggestion)) &&
    wanted.every((word) => written.includes(word)) &&
    written.length - wanted.length <= 3
  );
}
