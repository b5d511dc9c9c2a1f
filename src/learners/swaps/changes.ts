import type { Correction } from "../../corrections/correction.js";
import { scanSides } from "../../scoring/observe.js";
import { type Scanned, type Span, sliceOf } from "../../text/regions.js";
import { isCapitalized, isPlain } from "../../text/words.js";
import { adjoinsName, isMidSentence } from "./capitals.js";
import { joinNames, respellings, type TokenSpans } from "./respellings.js";
import { hasLetter, type Token, tokenize, twinsOf, WORD_TOKENS } from "./tokens.js";

/** A few words of prose that a reviewer replaced. One side is empty where words were only added or dropped. */
export interface WordChange {
  correction: Correction;
  from: string;
  to: string;
  /** The unchanged word on each side, or else nothing. */
  left: string;
  right: string;
  /** Whether its capitals are its own on both sides, and not those of a sentence, a heading or a label. */
  ownCase: boolean;
  /** Whether nothing else in the correction changed. */
  alone: boolean;
}

const MOST_WORDS = 4;
const MOST_CHARACTERS = 60;

export function wordChangesIn(correction: Correction): WordChange[] {
  const { before, after } = scanSides(correction);
  if (before.prose === after.prose) return [];
  const [old, fresh] = [tokenize(before.prose, WORD_TOKENS), tokenize(after.prose, WORD_TOKENS)];
  const twins = twinsOf(old, fresh);
  if (!twins) return [];

  const edges = [[-1, -1], ...twins, [old.length, fresh.length]];
  const runs = edges.slice(1).flatMap(([left = 0, right = 0], at): TokenSpans[] => {
    const [lastLeft = 0, lastRight = 0] = edges[at] ?? [];
    const run = { old: { start: lastLeft + 1, end: left }, fresh: { start: lastRight + 1, end: right } };
    return left - lastLeft + right - lastRight > 2 ? [run] : [];
  });
  const spanOf = (tokens: readonly Token[], { start, end }: Span): Span => {
    const from = tokens[start]?.start ?? tokens.at(-1)?.end ?? 0;
    return { start: from, end: end > start ? (tokens[end - 1]?.end ?? from) : from };
  };
  const ownCase = (range: TokenSpans) =>
    isMidSentence(before, spanOf(old, range.old)) && isMidSentence(after, spanOf(fresh, range.fresh));

  function toChange(range: TokenSpans, inRewrite: boolean): WordChange[] {
    const [from, to] = [spanOf(old, range.old), spanOf(fresh, range.fresh)];
    if (Math.max(from.end - from.start, to.end - to.start) > MOST_CHARACTERS) return [];
    if (!isPlain(before, from) || !isPlain(after, to)) return [];
    const read = (scanned: Scanned, span: Span) => sliceOf(scanned.prose, span).replace(/\s+/g, " ");
    const neighbour = (token?: Token) =>
      token && token.text.length <= MOST_CHARACTERS && hasLetter(token.text) && !inRewrite ? token.text : "";
    const [left, right] = [neighbour(old[range.old.start - 1]), neighbour(old[range.old.end])];
    const alone = runs.length === 1 && range.old.start === runs[0]?.old.start && range.old.end === runs[0].old.end;
    const titled = adjoinsName(before, from) && !isCapitalized(read(after, to));
    return [
      {
        correction,
        from: read(before, from),
        to: read(after, to),
        left,
        right,
        ownCase: ownCase(range) && !titled,
        alone,
      },
    ];
  }

  return runs.flatMap((run, at) => {
    const sizes = [run.old.end - run.old.start, run.fresh.end - run.fresh.start];
    const terms = joinNames(old, fresh, respellings(old, fresh, run), ownCase);
    if (terms.length > 0) return terms.flatMap((term) => toChange(term, true));
    // Two changes with only one unchanged word between them are parts of a rewrite.
    const crowded =
      run.old.start - (runs[at - 1]?.old.end ?? -9) < 2 || (runs[at + 1]?.old.start ?? Infinity) - run.old.end < 2;
    return crowded || Math.max(...sizes) > MOST_WORDS || twins.length === 0 ? [] : toChange(run, false);
  });
}
