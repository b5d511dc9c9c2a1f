import { compareText } from "../../collections.js";
import { align, type Edit, spillOf, type Token } from "../../rules/edit.js";
import type { Fix } from "../../rules/observe.js";
import type { Rule } from "../../rules/rule.js";
import { oneLine } from "../../text/inert.js";
import { indexAfter, type Scanned, type Span, sliceOf, spanAt } from "../../text/regions.js";

const WORDS_AROUND = 4;

/** Whether an excerpt may start or end here without splitting a word, a link, a code span or an emphasis. */
function isSeam({ text, prose, links, images, codeSpans, emphases }: Scanned, at: number): boolean {
  const inside = (spans: readonly Span[]) => (spanAt(spans, at)?.start ?? at) < at;
  if ([links, images, codeSpans, emphases].some(inside)) return false;
  const isSpace = (offset: number) => /\s/.test(text[offset] ?? " ") && /\s/.test(prose[offset] ?? " ");
  return isSpace(at - 1) || isSpace(at) || /^[.,:;!?](\s|$)/.test(text.slice(at, at + 2));
}

/** How far the excerpt reaches over unchanged tokens, in one direction: to the last seam within a few words. */
function reach(edit: Edit, tokens: Token[], side: "start" | "end"): [before: number, after: number] | undefined {
  const { before, after, from, to } = edit;
  const isClean = ([old, fresh]: [number, number]) => isSeam(before, old) && isSeam(after, fresh);
  let edge: [number, number] = [from[side], to[side]];
  let best = isClean(edge) ? edge : undefined;
  let words = 0;
  for (const token of tokens) {
    if (!token.twin) break;
    const gap = ({ text }: Scanned, one: Token, offset: number) =>
      side === "end" ? text.slice(offset, one.start) : text.slice(one.end, offset);
    const [old, fresh] = [gap(before, token, edge[0]), gap(after, token.twin, edge[1])];
    if (fresh.trim() || (best && /\n/.test(old + fresh))) break;
    const endsSentence = /^[.!?:]$/.test(token.text) && /\s/.test(before.text[token.end] ?? " ");
    if (best && endsSentence && side === "start") break;
    if (old) words++;
    if (best && words > WORDS_AROUND) break;
    edge = [token[side], token.twin[side]];
    if (!isClean(edge)) continue;
    if (best && Math.abs(edge[0] - best[0]) > 40) break;
    best = edge;
    if (endsSentence) break;
  }
  return best;
}

/** The address that holds a span. For an edit to a link's address, the words around it add nothing. */
function targetAround({ links, text }: Scanned, { start, end }: Span): string | undefined {
  const target = spanAt(links, start)?.target;
  return target && target.start <= start && end <= target.end ? sliceOf(text, target) : undefined;
}

export interface Example {
  pair: NonNullable<Rule["example"]>;

  /** Lower is clearer. */
  blur: number;
}

/** A few words around an edit, as they were and as they are. */
export function exampleOf(edit: Edit): Example {
  const { before, after, from, to } = edit;
  const [old, fresh] = [targetAround(before, from), targetAround(after, to)];
  if (old && fresh) return { pair: { wrong: old, right: fresh }, blur: spillOf(edit) * 15 + old.length / 4 };
  const tokens = align(edit.sides);
  const start = reach(edit, tokens.slice(0, indexAfter(tokens, from.start)).reverse(), "start");
  const end = reach(edit, tokens.slice(indexAfter(tokens, from.end)), "end");
  const excerpt = (scanned: Scanned, span: Span, side: 0 | 1) =>
    sliceOf(scanned.text, { start: start?.[side] ?? span.start, end: end?.[side] ?? span.end })
      .replace(/\s+/g, " ")
      .trim();
  const near = { wrong: excerpt(before, from, 0), right: excerpt(after, to, 1) };
  // The change may lie beyond the hit, as the partner of an unpaired mark does.
  const pair = near.wrong === near.right ? { wrong: oneLine(before.text), right: oneLine(after.text) } : near;
  const length = Math.max(pair.wrong.length, pair.right.length);
  const markup = pair.wrong.match(/[`*_[\]<>{}|]/g)?.length ?? 0;
  const exact = edit.hit.suggestion === undefined || edit.now.toLowerCase() === edit.hit.suggestion.toLowerCase();
  const whole = /^[^a-z]/.test(pair.wrong);
  const flaws = Number(!start) + Number(!end) + Number(pair.wrong === pair.right || pair.right === "");
  const blur = flaws * 100 + spillOf(edit) * 15 + (exact ? 0 : 15) + (whole ? 0 : 8) + markup * 2;
  return { pair, blur: blur + Math.abs(length - 40) / 4 };
}

/** The fixes with their excerpts, the clearest first. */
export const examplesOf = (fixes: readonly Fix[]): (Fix & Example)[] =>
  fixes
    .map((fix) => ({ ...fix, ...exampleOf(fix.edit) }))
    .sort((a, b) => a.blur - b.blur || compareText(a.correction.id, b.correction.id));
