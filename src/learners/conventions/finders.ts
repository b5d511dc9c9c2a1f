import { deletes, type Edit, takesSuggestion } from "../../rules/edit.js";
import type { Hit } from "../../rules/hit.js";
import { type Block, type Link, type Scanned, type Span, sliceOf } from "../../text/regions.js";
import { anyOf, inCaseOf, isInBlock, isInName, isPlain, isQuoted, normalize } from "../../text/words.js";
import type { Finder } from "./convention.js";

/** What a finder adds to a hit, or nothing if it is no hit after all. It may also move the hit's ends. */
export type Verdict = Partial<Hit> | false | undefined;

export const sure = (suggestion: string): Partial<Hit> => ({ suggestion, certain: true });

export const either =
  (...finders: Finder[]): Finder =>
  (scanned) =>
    finders.flatMap((find) => find(scanned)).sort((a, b) => a.start - b.start);

/** A finder that judges each region of one kind. */
export function each<T extends Span>(
  regions: (scanned: Scanned) => readonly T[],
  judge: (region: T, scanned: Scanned, index: number) => Verdict,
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
export const inBlocks = (kind: Block["kind"], judge: (prose: string, block: Block, scanned: Scanned) => Verdict) =>
  each(
    ({ blocks }) => blocks,
    (block, scanned) => block.kind === kind && judge(sliceOf(scanned.prose, block), block, scanned),
  );

/** Judges each link by its address, which is also the hit. */
export const inTargets = (judge: (target: string, link: Link, scanned: Scanned) => Verdict) =>
  each(
    ({ links }) => links,
    (link, scanned) => {
      const verdict = link.target.end > link.target.start && judge(sliceOf(scanned.text, link.target), link, scanned);
      return verdict && { ...link.target, ...verdict };
    },
  );

/** Judges each link that has text by that text, which is also the hit. */
export const inLabels = (judge: (label: string, link: Link, scanned: Scanned) => Verdict) =>
  each(
    ({ links }) => links,
    (link, scanned) => {
      const verdict = link.label.end > link.label.start && judge(sliceOf(scanned.text, link.label), link, scanned);
      return verdict && { ...link.label, ...verdict };
    },
  );

/** Matches in prose, outside quotations and names. A space in the pattern stands for any white space. */
export function inProse(
  pattern: RegExp,
  judge: (match: RegExpExecArray, scanned: Scanned) => Verdict = () => ({}),
): Finder {
  const global = new RegExp(pattern.source.replaceAll(" ", "\\s+"), `${pattern.flags}g`);
  return (scanned) => {
    const hits: Hit[] = [];
    global.lastIndex = 0;
    for (let match = global.exec(scanned.prose); match; match = global.exec(scanned.prose)) {
      const verdict = judge(match, scanned);
      if (!verdict) continue;
      const hit = { start: match.index, end: match.index + match[0].length, ...verdict };
      if (!isInBlock(scanned, hit) || isInName(scanned.prose, hit) || isQuoted(scanned, hit.start)) continue;
      // A suggestion that is made from prose would lose the markup inside the hit.
      hits.push(hit.certain && !isPlain(scanned, hit) ? { ...hit, certain: false } : hit);
    }
    return hits;
  };
}

/** Reads `wrong>right, wrong>right`. With no `>` there is no suggestion; with nothing after it, the phrase goes. */
export const table = (rows: string): [wrong: string, right: string | undefined][] =>
  rows.split(/,\s+/).map((row) => {
    const [wrong = "", right] = row.trim().split(">");
    return [wrong, right];
  });

export const reversed = (rows: ReturnType<typeof table>): ReturnType<typeof table> =>
  rows.map(([wrong, right = ""]) => [right, wrong]);

interface PhraseOptions {
  certain?: boolean;
  /** Narrows the matches to those where the phrase is wrong. */
  where?: (scanned: Scanned, span: Span, phrase: string) => boolean;
}

/** Finds the whole phrases of a table in either case. Each is its own value, so that a team may accept some. */
export function phrases(rows: string | ReturnType<typeof table>, { certain, where }: PhraseOptions = {}): Finder {
  const entries = typeof rows === "string" ? table(rows) : rows;
  const rights = new Map(entries.map(([wrong, right]) => [normalize(wrong), right]));
  const pattern = new RegExp(`\\b(?:${anyOf(rights.keys())})(?![\\w\\u00c0-\\u024f]|['’](?!s\\b)\\w|-\\w)`, "i");
  return inProse(pattern, ({ 0: found, index }, scanned) => {
    const value = normalize(found);
    const right = rights.get(value);
    const span = { start: index, end: index + found.length };
    if (/[-\u00c0-\u024f]/.test(scanned.prose[index - 1] ?? "") || where?.(scanned, span, value) === false)
      return false;
    if (right === undefined) return { value };
    const suggestion = inCaseOf(found, found.includes("’") ? right.replaceAll("'", "’") : right);
    // Capitals inside a sentence, or all through a word, may belong to a name or a keyword.
    return suggestion !== found && { value, suggestion, certain: certain && right !== "" && !/^.+[A-Z]/.test(found) };
  });
}

/** The reviewer took the suggestion, or wrote something else that fits the pattern. */
export const becomes =
  (pattern: RegExp) =>
  (edit: Edit): boolean =>
    takesSuggestion(edit) || pattern.test(edit.now);

export const deletedOr =
  (pattern: RegExp) =>
  (edit: Edit): boolean =>
    deletes(edit) || becomes(pattern)(edit);

/** Any small edit that removes the hit counts: there is no one right form. */
export const reworded = ({ now, found }: Edit): boolean => now.length <= found.length + 40;
