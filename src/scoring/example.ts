import { compareText } from "../collections.js";
import { conventionNamed } from "../conventions/find.js";
import { MINOR_WORDS } from "../conventions/ordinary-words.js";
import type { Detector } from "../rules/detector.js";
import { type AlignedToken, alignedTokens, editAt, type HitEdit, spillOf } from "../rules/edit.js";
import type { Example } from "../rules/rule.js";
import { oneLine } from "../text/inert.js";
import { keywords } from "../text/keywords.js";
import { indexAfter, overlaps, type Scanned, type Span, sliceOf, spanAt } from "../text/regions.js";
import type { Fix } from "./observe.js";
import { isWhole, reordered, showsRule } from "./whole.js";

// An excerpt goes to the end of the sentence if that is near, and else stops after a few words.
const NEAR = 70;
const FEW_WORDS = 3;

type ExcerptEdge = "start" | "end";

/** Where an excerpt stops, before and after the edit. `natural` is the edge of a sentence or a block. */
interface Stop {
  offsets: [before: number, after: number];
  natural: boolean;
}

/** Whether an excerpt may start or end here without splitting a word, a link, a code span or an emphasis. */
function isSeam({ text, links, images, codeSpans, emphases }: Scanned, at: number): boolean {
  const inside = (spans: readonly Span[]) => (spanAt(spans, at)?.start ?? at) < at;
  if ([links, images, codeSpans, emphases].some(inside)) return false;
  return (
    /[\s\u3000-\u9fff]/.test(`${text[at - 1] ?? " "}${text[at] ?? " "}`) ||
    /^[.,:;!?](\s|$)/.test(text.slice(at, at + 2))
  );
}

function isNatural({ text, blocks }: Scanned, at: number, side: ExcerptEdge): boolean {
  const isWrapped = (lineEnd: number) => spanAt(blocks, lineEnd) !== undefined && text[lineEnd] === "\n";
  if (side === "end")
    return (
      (/^[ \t]*(?:[\r\n]|$)/.test(text.slice(at, at + 8)) && !isWrapped(at)) ||
      (/[.!?:。]/.test(text[at - 1] ?? "") && spanAt(blocks, at - 1) !== undefined)
    );
  const block = spanAt(blocks, at);
  return (
    at === 0 ||
    (text[at - 1] === "\n" && !isWrapped(at - 1)) ||
    (block?.start === at && block.kind !== "heading" && block.kind !== "item") ||
    /[.!?:]\s+$|。$/.test(text.slice(Math.max(at - 4, 0), at))
  );
}

/** Walks outwards over tokens that did not change. */
function stopAt(edit: HitEdit, tokens: AlignedToken[], side: ExcerptEdge): Stop | undefined {
  const { before, after, from, to } = edit;
  const stops: (Stop & { minor: boolean })[] = [];
  let offsets: Stop["offsets"] = [from[side], to[side]];
  const consider = (minor: boolean) => {
    if (!isSeam(before, offsets[0]) || !isSeam(after, offsets[1])) return;
    stops.push({ offsets, minor, natural: isNatural(before, offsets[0], side) && isNatural(after, offsets[1], side) });
  };
  consider(false);
  for (const [step, token] of tokens.entries()) {
    const { twin } = token;
    if (!twin || stops.at(-1)?.natural || (stops.length > 0 && Math.abs(token[side] - from[side]) > NEAR)) break;
    const gap = after.text.slice(Math.min(offsets[1], twin.end), Math.max(offsets[1], twin.start));
    // The word after a deleted first word takes its capital, and belongs to the edit.
    if (gap.trim() || (step > 0 && sliceOf(before.text, token) !== sliceOf(after.text, twin))) break;
    offsets = [token[side], twin[side]];
    consider(side === "end" && MINOR_WORDS.has(token.text));
  }
  const last = stops.at(-1);
  return last?.natural ? last : (stops.slice(0, FEW_WORDS + 2).findLast(({ minor }) => !minor) ?? last);
}

/** The address that holds a span, unless a reader sees it. */
function targetAround({ links, text }: Scanned, { start, end }: Span): string | undefined {
  const { target, label } = spanAt(links, start) ?? {};
  const isHidden = label !== undefined && label.end > label.start;
  return isHidden && target && target.start <= start && end <= target.end ? sliceOf(text, target) : undefined;
}

/** An edit that makes a link may start well before the hit. In reStructuredText its end may change too. */
function withWholeLink(edit: HitEdit): HitEdit {
  const old = edit.before.format === "rst" ? spanAt(edit.before.links, edit.hit.start) : undefined;
  if (old) return editAt(edit.sides, { ...edit.hit, start: old.start, end: Math.max(old.end, edit.hit.end) });
  const link = edit.after.links.find((one) => overlaps(one, edit.to) && one.start < edit.to.start);
  const first = link && alignedTokens(edit.sides).find(({ twin }) => twin && twin.start >= link.start);
  return first && first.start < edit.from.start ? editAt(edit.sides, { ...edit.hit, start: first.start }) : edit;
}

// Any whole example beats any fragment.
const FRAGMENT = 200;

export interface RankedExample {
  pair: Example;
  /** Lower is clearer. */
  clarityPenalty: number;
}

/** A few words around an edit, as they were and as they are. One that does not show the detector's rule counts as a fragment. */
export function exampleOf(edit: HitEdit, detector?: Detector): RankedExample {
  const { before, after, hit, now } = edit;
  const isExact = hit.suggestion === undefined ? now !== "" : now.toLowerCase() === hit.suggestion.toLowerCase();
  const untidy = spillOf(edit) * 15 + (isExact ? 0 : 20);
  // For an edit to a link's address, the words around it add nothing.
  const [wrong, right] = [targetAround(before, edit.from), targetAround(after, edit.to)];
  if (wrong && right && wrong !== right)
    return { pair: { wrong, right }, clarityPenalty: untidy + Math.abs(wrong.length - 45) / 4 };

  const whole = withWholeLink(edit);
  const { from, to } = whole;
  const tokens = alignedTokens(edit.sides);
  const start = stopAt(whole, tokens.slice(0, indexAfter(tokens, from.start)).reverse(), "start");
  const end = stopAt(whole, tokens.slice(indexAfter(tokens, from.end)), "end");
  const excerpt = ({ text }: Scanned, span: Span, side: 0 | 1) =>
    oneLine(text.slice(start?.offsets[side] ?? span.start, end?.offsets[side] ?? span.end));
  const near = { wrong: excerpt(before, from, 0), right: excerpt(after, to, 1) };
  // The change may lie beyond the hit, as the partner of an unpaired mark does.
  const pair = near.wrong === near.right ? { wrong: oneLine(before.text), right: oneLine(after.text) } : near;
  const cuts = [start, end].reduce((sum, stop) => sum + (stop ? (stop.natural ? 0 : 12) : 100), pair.right ? 0 : 100);
  const markup = pair.wrong.match(/[`*_[\]<>{}|]|\p{Extended_Pictographic}/gu)?.length ?? 0;
  // Where the rule does not say what to write, the fix with the fewest new words shows it best.
  const known = new Set(keywords(pair.wrong));
  const newWords = hit.suggestion === undefined ? keywords(pair.right).filter((word) => !known.has(word)).length : 0;
  const fragment =
    cuts > 0 || !isWhole(pair, edit) || (detector !== undefined && !showsRule(pair, detector, after.format));
  const sentence =
    fragment && detector?.kind === "convention" && conventionNamed(detector.name).shownBy && reordered(edit);
  if (sentence && showsRule(sentence, detector, after.format))
    return { pair: sentence, clarityPenalty: Math.abs(sentence.wrong.length - 45) / 4 };
  return {
    pair: fragment ? { ...pair, fragment } : pair,
    clarityPenalty:
      (fragment ? FRAGMENT : 0) +
      untidy +
      cuts +
      newWords * 15 +
      markup * 2 +
      Math.abs(Math.max(pair.wrong.length, pair.right.length) - 45) / 4,
  };
}

/** The fixes with their excerpts, the clearest first. */
export const examplesOf = (fixes: readonly Fix[], detector: Detector): (Fix & RankedExample)[] =>
  fixes
    .map((fix) => ({ ...fix, ...exampleOf(fix.edit, detector) }))
    .sort((a, b) => a.clarityPenalty - b.clarityPenalty || compareText(a.correction.id, b.correction.id));
