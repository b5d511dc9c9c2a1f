import { LIMITS } from "../limits.js";
import { align, type Match } from "../text/align.js";

/** Lines `start` to `end`, from 0, without `end`. */
export interface HunkSide {
  start: number;
  end: number;
}

export interface Hunk {
  before: HunkSide;
  after: HunkSide;
}

export type Lines = readonly string[];
export type LineSides = { before: Lines; after: Lines };

export const splitLines = (text: string): string[] => text.split(text.includes("\r") ? /\r\n|\r|\n/ : "\n");

function trimEnds(before: Lines, after: Lines): Hunk {
  const most = Math.min(before.length, after.length);
  let start = 0;
  while (start < most && before[start] === after[start]) start++;
  let tail = 0;
  while (tail < most - start && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return { before: { start, end: before.length - tail }, after: { start, end: after.length - tail } };
}

/** Only lines that both sides hold can match. Leaving out the rest keeps the search short when much has changed. */
function sharedLines(lines: Lines, { start, end }: HunkSide, other: ReadonlySet<string>): number[] {
  const places: number[] = [];
  for (let at = start; at < end; at++) {
    const line = lines[at] ?? "";
    if (other.has(line) && line.trim()) places.push(at);
  }
  return places;
}

function matchLines(before: Lines, after: Lines, middle: Hunk): Match[] | undefined {
  const old = sharedLines(before, middle.before, new Set(after.slice(middle.after.start, middle.after.end)));
  const fresh = sharedLines(after, middle.after, new Set(before.slice(middle.before.start, middle.before.end)));
  const matches = align(
    old.map((at) => before[at] ?? ""),
    fresh.map((at) => after[at] ?? ""),
    2 * LIMITS.hunksPerFile,
  )?.map(([left, right]): Match => [old[left] ?? 0, fresh[right] ?? 0]);
  if (!matches) return undefined;
  // Repeated lines can match in several ways. Staying in place is the likeliest.
  const inPlace = old.filter((at) => before[at] === after[at] && at < middle.after.end);
  return inPlace.length >= matches.length ? inPlace.map((at) => [at, at]) : matches;
}

/** The stretches in which two texts differ. Blank lines do not split one. Undefined if too many lines moved. */
export function findHunks(before: Lines, after: Lines): Hunk[] | undefined {
  const middle = trimEnds(before, after);
  const matches = matchLines(before, after, middle);
  if (!matches) return undefined;
  const hunks: Hunk[] = [];
  let [left, right] = [middle.before.start, middle.after.start];
  for (const [old, fresh] of [...matches, [middle.before.end, middle.after.end] as Match]) {
    const blank = (line: string) => line === "";
    const same =
      old - left === fresh - right && before.slice(left, old).every(blank) && after.slice(right, fresh).every(blank);
    if (!same) hunks.push({ before: { start: left, end: old }, after: { start: right, end: fresh } });
    [left, right] = [old + 1, fresh + 1];
  }
  return hunks;
}
