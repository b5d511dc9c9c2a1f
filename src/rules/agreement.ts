import { groupBy } from "../collections.js";
import type { Correction } from "../corrections/correction.js";
import type { Observation } from "./observe.js";

/** Instances that reviewers removed from lines that they edited, left there, and wrote themselves. */
export interface Counts {
  fixed: number;
  kept: number;
  reversed: number;
}

/** The review that a correction was made in. */
export const reviewOf = ({ pull, commit }: Correction): string | number => pull ?? commit ?? "";

const sum = (all: readonly Counts[], key: keyof Counts): number => all.reduce((total, one) => total + one[key], 0);

const total = (all: readonly Counts[]): Counts => ({
  fixed: sum(all, "fixed"),
  kept: sum(all, "kept"),
  reversed: sum(all, "reversed"),
});

export const countsOf = (observations: readonly Observation[]): Counts =>
  total(
    observations.map(({ before, after }) => {
      const kept = Math.min(before.length, after.length);
      return { fixed: before.length - kept, kept, reversed: after.length - kept };
    }),
  );

/** The most instances that one review counts for, so that a mass edit does not decide. */
export const MOST_PER_REVIEW = 5;

/** The counts, with each large review scaled down. */
export function weigh(observations: readonly Observation[]): Counts {
  const reviews = groupBy(observations, ({ correction }) => reviewOf(correction));
  return total(
    [...reviews.values()].map(countsOf).map(({ fixed, kept, reversed }) => {
      const weight = Math.min(1, MOST_PER_REVIEW / (fixed + kept + reversed));
      return { fixed: fixed * weight, kept: kept * weight, reversed: reversed * weight };
    }),
  );
}

/** The share of the instances that reviewers met which they removed. */
export const agreementOf = ({ fixed, kept }: Counts): number => fixed / (fixed + kept || 1);
