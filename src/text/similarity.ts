import { claimOf } from "./claim.js";
import { type Comparison, compareClaims } from "./compare-claims.js";
import { keywords, overlap } from "./keywords.js";

/** How much of their vocabulary two texts share, from 0 to 1. It does not see negation. */
export function similarity(a: string, b: string): number {
  return a === b ? 1 : overlap(new Set(keywords(a)), new Set(keywords(b)));
}

/** Whether two instructions are one, in other words, or one the reverse of the other. Their order does not matter. */
export function compareSentences(a: string, b: string): Comparison {
  if (a.trim() === b.trim()) return { verdict: "same", likeness: 1, shared: keywords(a).length, sure: true };
  const [one, other] = [claimOf(a), claimOf(b)];
  const [there, back] = [compareClaims(one, other), compareClaims(other, one)];
  if (there.verdict !== back.verdict) return { ...there, verdict: undefined, sure: false };
  return { ...there, sure: there.sure && back.sure };
}

/** Undefined if they are two. */
export const relation = (a: string, b: string): Comparison["verdict"] => compareSentences(a, b).verdict;

export const saysTheSame = (a: string, b: string): boolean => relation(a, b) === "same";
