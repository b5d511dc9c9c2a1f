import { diffArrays } from "diff";
import { LIMITS } from "../limits.js";

/** Lines `start` to `end` of the ancestor become `lines`. */
interface LineReplacement {
  start: number;
  end: number;
  lines: string[];
}

const linesOf = (text: string) => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

function hunksOf(ancestor: string[], text: string): LineReplacement[] | undefined {
  const changes = diffArrays(ancestor, linesOf(text), { maxEditLength: LIMITS.hunksPerFile });
  if (!changes) return undefined;
  const hunks: LineReplacement[] = [];
  let at = 0;
  for (const { added, removed, value } of changes) {
    const previous = hunks.at(-1);
    const hunk = previous?.end === at ? previous : { start: at, end: at, lines: [] };
    if (!added) at += value.length;
    if (!added && !removed) continue;
    if (hunk !== previous) hunks.push(hunk);
    if (added) hunk.lines = value;
    else hunk.end = at;
  }
  return hunks;
}

// Lines beside a hunk that changes a passage's length may have lost the list or table that they belong to.
const reshapes = ({ start, end, lines }: LineReplacement) => end > start && end - start !== lines.length;

/**
 * A three-way merge by lines, or undefined on a conflict. Unlike git, it lets both sides add lines at one place, ours
 * first: that is how two new rules, or two CHANGELOG entries, meet.
 */
export function mergeText(ancestor: string, ours: string, theirs: string): string | undefined {
  const lines = linesOf(ancestor);
  const [mine, others] = [hunksOf(lines, ours), hunksOf(lines, theirs)];
  if (!mine || !others) return undefined;
  const parts: string[][] = [];
  let previous: LineReplacement | undefined;
  for (const hunk of [...mine, ...others].sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (previous?.start === hunk.start && previous.end === hunk.end && previous.lines.join("") === hunk.lines.join(""))
      continue;
    const done = previous?.end ?? 0;
    if (hunk.start < done || (previous && hunk.start === done && (reshapes(previous) || reshapes(hunk))))
      return undefined;
    parts.push(lines.slice(done, hunk.start), hunk.lines);
    previous = hunk;
  }
  const merged = [...parts, lines.slice(previous?.end ?? 0)].flat();
  return merged.slice(0, -1).every((line) => line.endsWith("\n")) ? merged.join("") : undefined;
}
