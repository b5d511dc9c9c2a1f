import { diffArrays } from "diff";

/** The index of one item on each side. */
export type Match = [before: number, after: number];

/** Items that one side has more often than the other. No alignment has fewer changes. */
function surplus(before: readonly string[], after: readonly string[]): number {
  const counts = new Map<string, number>();
  for (const item of before) counts.set(item, (counts.get(item) ?? 0) + 1);
  for (const item of after) counts.set(item, (counts.get(item) ?? 0) - 1);
  let total = 0;
  for (const count of counts.values()) total += Math.abs(count);
  return total;
}

/**
 * The words or lines that both sides have, in order. Undefined if more than `mostChanges` were added or removed,
 * since aligning those would take quadratic time.
 */
export function align(before: string[], after: string[], mostChanges: number): Match[] | undefined {
  if (before.length + after.length > mostChanges && surplus(before, after) > mostChanges) return undefined;
  if (before.length === 0 || after.length === 0) return [];
  const parts = diffArrays(before, after, { maxEditLength: mostChanges });
  if (!parts) return undefined;
  const matches: Match[] = [];
  let [left, right] = [0, 0];
  for (const { added, removed, count } of parts) {
    for (let step = 0; !added && !removed && step < count; step++) matches.push([left + step, right + step]);
    if (!added) left += count;
    if (!removed) right += count;
  }
  return matches;
}
