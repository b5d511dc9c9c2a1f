import { diffArrays } from "diff";

/** The index of one item on each side. */
export type Match = [before: number, after: number];

/**
 * The words or lines that both sides have, in order. Undefined if more than `mostChanges` were added or removed,
 * since aligning those would take quadratic time.
 */
export function align(before: string[], after: string[], mostChanges: number): Match[] | undefined {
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
