import { groupBy } from "../../collections.js";
import { countReviews } from "../../scoring/agreement.js";
import type { WordChange } from "./changes.js";

/** One replacement, with every change that made it. */
export interface SwapPair {
  from: string;
  to: string;
  changes: WordChange[];
  reviews: number;
  /** Reviews that made the reverse replacement, and reviews that replaced `from` with something else. */
  reversals: number;
  rivals: number;
}

/** Groups changes that are the same replacement. */
export function pairsOf(changes: readonly WordChange[]): SwapPair[] {
  const groups = groupBy(changes, ({ from, to }) => `${from}\0${to}`);
  const reviewsOf = new Map([...groups].map(([key, group]) => [key, countReviews(group)]));
  const replaced = new Map<string, number>();
  for (const [key, [{ from = "" } = {}]] of groups)
    replaced.set(from, (replaced.get(from) ?? 0) + (reviewsOf.get(key) ?? 0));
  return [...groups].map(([key, group]) => {
    const { from = "", to = "" } = group[0] ?? {};
    const reviews = reviewsOf.get(key) ?? 0;
    const reversals = reviewsOf.get(`${to}\0${from}`) ?? 0;
    return { from, to, changes: group, reviews, reversals, rivals: (replaced.get(from) ?? 0) - reviews };
  });
}

/** Whether reviewers made this replacement clearly more often than its reverse. */
export const isOneWay = ({ reviews, reversals }: SwapPair): boolean => reviews > 2 * reversals;
