import { compareText, groupBy } from "../collections.js";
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

export const countReviews = (items: readonly { correction: Correction }[]): number =>
  new Set(items.map(({ correction }) => reviewOf(correction))).size;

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
const MOST_INSTANCES = 5;
const MOST_CORRECTIONS = 30;
// A team changes its mind, so a review counts half as much for each year by which it precedes the newest.
const HALF_LIFE_MS = 365 * 24 * 60 * 60 * 1000;
const LEAST_FRESHNESS = 0.25;

/** Weighs the reviews of one set of corrections against each other. */
export interface ReviewWeights {
  weigh(observations: readonly Observation[]): Counts;
  /** The share of all corrections that removed an instance. */
  shareOf(observations: readonly Observation[]): number;
  /** Whether they all precede the newest correction by more than a year. */
  isOld(corrections: readonly Correction[]): boolean;
}

/** When the newest of them was made. */
function timeOf(corrections: readonly Correction[]): number {
  const dates = corrections.map(({ date }) => date).sort(compareText);
  return Date.parse(dates.at(-1) ?? "") || 0;
}

const countCapped = (corrections: readonly Correction[]): number =>
  sumOf([...groupBy(corrections, reviewOf).values()], (some) => Math.min(some.length, MOST_CORRECTIONS));

export function reviewWeightsOf(corrections: readonly Correction[]): ReviewWeights {
  const [newest, all] = [timeOf(corrections), countCapped(corrections)];
  const weighReview = (observations: readonly Observation[]): Counts => {
    const { fixed, kept, reversed } = countsOf(observations);
    const age = Math.max(newest - timeOf(observations.map(({ correction }) => correction)), 0);
    const freshness = Math.max(0.5 ** (age / HALF_LIFE_MS), LEAST_FRESHNESS);
    const weight = Math.min(1, MOST_INSTANCES / (fixed + kept + reversed)) * freshness;
    return { fixed: fixed * weight, kept: kept * weight, reversed: reversed * weight };
  };
  return {
    weigh: (observations) =>
      total([...groupBy(observations, ({ correction }) => reviewOf(correction)).values()].map(weighReview)),
    isOld: (some) => newest - timeOf(some) > HALF_LIFE_MS,
    shareOf: (observations) =>
      countCapped(
        observations.flatMap(({ correction, before, after }) => (before.length > after.length ? correction : [])),
      ) / (all || 1),
  };
}

/** The share of the instances that reviewers met which they removed. */
export const agreementOf = ({ fixed, kept }: Counts): number => fixed / (fixed + kept || 1);
