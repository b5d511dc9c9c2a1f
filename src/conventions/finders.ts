import type { Hit } from "../rules/hit.js";
import { type Block, type Link, type Scanned, type Span, sliceOf, spanAt } from "../text/regions.js";
import { isInBlock, isInName, isPlain, isQuoted } from "../text/words.js";
import type { Finder } from "./convention.js";

/** What a finder adds to a hit, or nothing if it is no hit after all. It may also move the hit's ends. */
export type MatchResult = Partial<Hit> | false | undefined;

export const sure = (suggestion: string): Partial<Hit> => ({ suggestion, certain: true });

/** A command runs few of the conventions, so a finder that is costly to make is made when it first runs. */
export function lazily(make: () => Finder): Finder {
  let find: Finder | undefined;
  return (scanned) => {
    find ??= make();
    return find(scanned);
  };
}

export const either =
  (...finders: Finder[]): Finder =>
  (scanned) => {
    const hits: Hit[] = [];
    for (const find of finders) for (const hit of find(scanned)) hits.push(hit);
    return hits.length > 1 ? hits.sort((a, b) => a.start - b.start) : hits;
  };

/** A finder that judges each region of one kind. */
export function each<T extends Span>(
  regions: (scanned: Scanned) => readonly T[],
  judge: (region: T, scanned: Scanned, index: number) => MatchResult,
): Finder {
  return (scanned) => {
    const hits: Hit[] = [];
    regions(scanned).forEach((region, index) => {
      const verdict = judge(region, scanned, index);
      if (verdict) hits.push({ start: region.start, end: region.end, ...verdict });
    });
    return hits;
  };
}

/** Judges each block of a kind by its prose. */
export const inBlocks = (kind: Block["kind"], judge: (prose: string, block: Block, scanned: Scanned) => MatchResult) =>
  each(
    ({ blocks }) => blocks,
    (block, scanned) => block.kind === kind && judge(sliceOf(scanned.prose, block), block, scanned),
  );

/** Judges each link by its address, which is also the hit. */
export const inTargets = (judge: (target: string, link: Link, scanned: Scanned) => MatchResult) =>
  each(
    ({ links }) => links,
    (link, scanned) => {
      const verdict = link.target.end > link.target.start && judge(sliceOf(scanned.text, link.target), link, scanned);
      return verdict && { ...link.target, ...verdict };
    },
  );

/** Judges each link that has text by that text, which is also the hit. */
export const inLabels = (judge: (label: string, link: Link, scanned: Scanned) => MatchResult) =>
  each(
    ({ links }) => links,
    (link, scanned) => {
      const verdict = link.label.end > link.label.start && judge(sliceOf(scanned.text, link.label), link, scanned);
      return verdict && { ...link.label, ...verdict };
    },
  );

/** The last word of a block's source. In reStructuredText a role, a literal or a link is one word. */
export function lastWord({ text, format, links, codeSpans }: Scanned, { start, end }: Span): Span & { word: string } {
  const tail = text.slice(Math.max(start, end - 120), end).trimEnd();
  const last = Math.max(start, end - 120) + tail.length;
  const from = last - tail.length + tail.search(/(?<!\S)\S*$/);
  const first = format === "rst" ? ((spanAt(links, from) ?? spanAt(codeSpans, from))?.start ?? from) : from;
  return { start: first, end: last, word: text.slice(first, last) };
}

/** The last word of a block that ends with no punctuation, unless it is an address or the block is one link. */
export function openEnd(scanned: Scanned, block: Block): MatchResult {
  if (!/[\w\ufffc]/.test(sliceOf(scanned.prose, block).trimEnd().slice(-1))) return false;
  const { word, start, end } = lastWord(scanned, block);
  const link = spanAt(scanned.links, end - 1);
  if (link && (link.form === "bare" || link.start === block.start)) return false;
  return !/[>}|\\+]$/.test(word) && { start, end, suggestion: `${word}.` };
}

export const countWords = (prose: string): number => prose.match(/\S+/g)?.length ?? 0;

/** Matches in prose, outside quotations and names. A space in the pattern stands for any white space. */
export function inProse(
  pattern: RegExp,
  judge: (match: RegExpExecArray, scanned: Scanned) => MatchResult = () => ({}),
): Finder {
  let global: RegExp | undefined;
  return (scanned) => {
    global ??= new RegExp(pattern.source.replaceAll(" ", "\\s+"), `${pattern.flags}g`);
    const hits: Hit[] = [];
    global.lastIndex = 0;
    for (let match = global.exec(scanned.prose); match; match = global.exec(scanned.prose)) {
      const verdict = judge(match, scanned);
      if (!verdict) continue;
      const span = { start: match.index, end: match.index + match[0].length };
      const hit = { ...span, ...verdict };
      if (!isInBlock(scanned, span) || isInName(scanned.prose, hit) || isQuoted(scanned, hit.start)) continue;
      // A suggestion that is made from prose would lose the markup inside the hit.
      hits.push(hit.certain && !isPlain(scanned, hit) ? { ...hit, certain: false } : hit);
    }
    return hits;
  };
}

/** Every match of a global pattern in prose, for marks that are wrong in quotations and next to names too. */
export const matches =
  (pattern: RegExp, judge: (found: string, at: number, scanned: Scanned) => MatchResult): Finder =>
  (scanned) => {
    const hits: Hit[] = [];
    pattern.lastIndex = 0;
    for (let match = pattern.exec(scanned.prose); match; match = pattern.exec(scanned.prose)) {
      const verdict = judge(match[0], match.index, scanned);
      if (verdict) hits.push({ start: match.index, end: match.index + match[0].length, ...verdict });
    }
    return hits;
  };

/** A block of one word is an entry of a file tree or a table, and is no sentence. */
export function standsAlone({ blocks, prose }: Scanned, found: string, at: number): boolean {
  const block = spanAt(blocks, at);
  return (
    !block ||
    (block.end - block.start < 200 &&
      !/\S\s+\S/.test(sliceOf(prose, block).replace(found, "x")) &&
      block.kind !== "heading")
  );
}
