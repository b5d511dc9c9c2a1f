import type { Ledger } from "./schema.js";

type Seen = Pick<Ledger, "seen">;
type PullRange = [first: number, last: number];

const rangesOf = (seen: string): PullRange[] =>
  [...seen.matchAll(/(\d+)(?:-(\d+))?/g)].map(([, first, last = first]) => [Number(first), Number(last)]);

export function seenFilter({ seen }: Seen): (pull: number) => boolean {
  const ranges = rangesOf(seen);
  return (pull) => ranges.some(([first, last]) => first <= pull && pull <= last);
}

export const countSeen = ({ seen }: Seen): number =>
  rangesOf(seen).reduce((count, [first, last]) => count + last - first + 1, 0);

export function markSeen(ledger: Seen, pulls: readonly number[]): void {
  const all = [...rangesOf(ledger.seen), ...pulls.map((pull): PullRange => [pull, pull])].sort((a, b) => a[0] - b[0]);
  const joined: PullRange[] = [];
  for (const range of all) {
    const previous = joined.at(-1);
    if (previous && range[0] <= previous[1] + 1) previous[1] = Math.max(previous[1], range[1]);
    else joined.push(range);
  }
  ledger.seen = joined.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join(" ");
}
