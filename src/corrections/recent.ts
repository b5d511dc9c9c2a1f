import { findHunks } from "./hunks.js";

/** In seconds. Lines that are younger show what reviewers accept today. */
export const HALF_A_YEAR = 183 * 24 * 60 * 60;

/** The ranges of `lines` (from 1, inclusive) that `before` does not have. */
export function addedLines(before: readonly string[], lines: readonly string[]): [number, number][] {
  const spans = findHunks(before, lines)?.map((hunk) => hunk.after) ?? [{ start: 0, end: lines.length }];
  return spans.filter(({ start, end }) => end > start).map(({ start, end }) => [start + 1, end]);
}
