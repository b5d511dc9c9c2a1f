import { valueFilter } from "../conventions/find.js";
import type { Correction } from "../corrections/correction.js";
import { memoize } from "../memoize.js";
import type { LearnerInput, Page } from "../rules/candidate.js";
import type { Detector } from "../rules/detector.js";
import type { Hit } from "../rules/hit.js";
import { hitsInPages, type PageHits, pageHitsWith } from "./accepted.js";
import { type ReviewWeights, reviewWeightsOf } from "./agreement.js";
import { type Observation, observationsWith, observerOf } from "./observe.js";

/** Runs `search` once for each convention, whatever its values. `narrow` drops the hits of other values. */
function oncePerConvention<Found>(
  search: (detector: Detector) => Found[],
  narrow: (found: readonly Found[], keep: (hit: Hit) => boolean) => Found[],
): (detector: Detector) => Found[] {
  const results = new Map<string, Found[]>();
  return (detector) => {
    if (detector.kind !== "convention") return search(detector);
    const { kind, name, values } = detector;
    const found = results.get(name) ?? search({ kind, name });
    results.set(name, found);
    return values ? narrow(found, valueFilter(values)) : found;
  };
}

/** The corrections and accepted pages that detectors are tried on. It remembers what each convention found. */
export class Corpus {
  readonly weights: ReviewWeights;
  /** The corrections in which a detector finds anything. */
  readonly observe: (detector: Detector) => Observation[];
  readonly hitsInPages: (detector: Detector) => PageHits[];

  constructor(corrections: readonly Correction[], pages: readonly Page[] = []) {
    let observe: Corpus["observe"] | undefined;
    this.weights = reviewWeightsOf(corrections);
    this.observe = oncePerConvention((detector) => {
      observe ??= observerOf(corrections);
      return observe(detector);
    }, observationsWith);
    this.hitsInPages = oncePerConvention((detector) => hitsInPages(detector, pages), pageHitsWith);
  }
}

/** One corpus for each input, so that the replay gate reuses the learners' searches. */
export const corpusOf = memoize(({ corrections, pages }: LearnerInput) => new Corpus(corrections, pages));
