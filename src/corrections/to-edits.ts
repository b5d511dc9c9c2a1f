import { unique } from "../collections.js";
import { stableId } from "../ids.js";
import type { PassageEdit } from "./correction.js";
import type { Lines } from "./hunks.js";
import type { SideContexts } from "./line-contexts.js";
import type { Matched } from "./pair.js";

// A slice of a string keeps the whole file alive, and a backfill reads thousands of files.
export const detach = (text: string): string => Buffer.from(text).toString();

/** Tells identical edits of one file apart, by how many lines above read as the edit's line did or does. */
function ranksOf(lines: Lines, pairs: readonly Matched[]): Map<Matched, number> {
  const firstLines = ({ before, after }: Matched) => unique([before, after].map(({ text }) => text.split("\n", 1)[0]));
  const counts = new Map(pairs.flatMap(firstLines).map((line) => [line, 0]));
  // Looking a line up means hashing it, which its length nearly always spares.
  const lengths = new Set([...counts.keys()].map((line) => line?.length));
  const ranks = new Map<Matched, number>();
  let at = 0;
  for (const pair of pairs.toSorted((a, b) => a.after.start - b.after.start)) {
    for (; at < pair.after.start; at++) {
      const count = lengths.has(lines[at]?.length) ? counts.get(lines[at]) : undefined;
      if (count !== undefined) counts.set(lines[at], count + 1);
    }
    ranks.set(
      pair,
      firstLines(pair).reduce((sum, line) => sum + (counts.get(line) ?? 0), 0),
    );
  }
  return ranks;
}

/** Gives pairs of passages their ids, lines and blocks, in the order of the file. */
export function toEdits(
  path: string,
  linesAfter: Lines,
  sides: SideContexts,
  pairs: readonly Matched[],
): PassageEdit[] {
  if (pairs.length === 0) return [];
  const contextsOf = (side: keyof SideContexts) =>
    sides[side].upTo(
      pairs.reduce((most, pair) => Math.max(most, pair[side].end), 0),
      path,
    );
  const contexts = { before: contextsOf("before"), after: contextsOf("after") };

  return [...ranksOf(linesAfter, pairs)].map(([{ before, after }, rank]) => ({
    id: stableId([path, before.text, after.text, rank], 12),
    path,
    line: after.start + 1,
    before: detach(before.text),
    after: detach(after.text),
    context: { before: detach(contexts.before[before.start] ?? ""), after: detach(contexts.after[after.start] ?? "") },
  }));
}
