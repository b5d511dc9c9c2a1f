import { groupBy } from "../collections.js";
import type { Correction } from "../corrections/correction.js";
import { memoize } from "../memoize.js";
import type { Observation } from "./observe.js";

/** Instances that reviewers removed from lines that they edited, left there, and wrote themselves. */
export interface Counts {
  fixed: number;
  kept: number;
  reversed: number;
}

/** The review that a correction was made in. */
export const reviewOf = ({ pull, commit }: Correction): string | number => pull ?? commit ?? "";

export const sumOf = <T>(items: readonly T[], count: (item: T) => number): number =>
  items.reduce((total, item) => total + count(item), 0);

const total = (all: readonly Counts[]): Counts => ({
  fixed: sumOf(all, ({ fixed }) => fixed),
  kept: sumOf(all, ({ kept }) => kept),
  reversed: sumOf(all, ({ reversed }) => reversed),
});

export const countsOf = (observations: readonly Observation[]): Counts =>
  total(
    observations.map(({ before, after }) => {
      const kept = Math.min(before.length, after.length);
      return { fixed: before.length - kept, kept, reversed: after.length - kept };
    }),
  );

// The most instances, and the most corrections, that one review counts for: a mass edit must not decide.
const MOST_INSTANCES = Number(process.env.MI ?? 5);
const MOST_CORRECTIONS = 30;
// A team changes its mind, so a review counts half as much for each year by which it precedes the newest.
const HALF_LIFE_MS = Number(process.env.HL ?? 365) * 24 * 60 * 60 * 1000;

/** Weighs the reviews of one set of corrections against each other. */
export interface Scales {
  weigh(observations: readonly Observation[]): Counts;
  /** The weight of all the corrections. */
  corrections: number;
}

export const scalesOf = memoize((corrections: readonly Correction[]): Scales => {
  const timeOf = ({ date }: Correction) => Date.parse(date) || 0;
  const latest = (some: readonly Correction[]) => some.reduce((time, one) => Math.max(time, timeOf(one)), 0);
  const newest = latest(corrections);
  const reviews = [...groupBy(corrections, reviewOf)];
  const freshness = new Map(reviews.map(([review, some]) => [review, 0.5 ** ((newest - latest(some)) / HALF_LIFE_MS)]));
  return {
    corrections: sumOf(
      reviews,
      ([review, some]) => Math.min(some.length, MOST_CORRECTIONS) * (freshness.get(review) ?? 1),
    ),
    weigh: (observations) =>
      total(
        [...groupBy(observations, ({ correction }) => reviewOf(correction))].map(([review, some]) => {
          const { fixed, kept, reversed } = countsOf(some);
          const weight = Math.min(1, MOST_INSTANCES / (fixed + kept + reversed)) * (freshness.get(review) ?? 1);
          return { fixed: fixed * weight, kept: kept * weight, reversed: reversed * weight };
        }),
      ),
  };
});

/** The share of the instances that reviewers met which they removed. */
export const agreementOf = ({ fixed, kept }: Counts): number => fixed / (fixed + kept || 1);
