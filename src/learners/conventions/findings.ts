import type { Detector } from "../../rules/detector.js";
import type { Hit } from "../../rules/hit.js";
import { pageHitsWith } from "../../scoring/accepted.js";
import type { Corpus } from "../../scoring/corpus.js";
import { type Fix, fixesIn, observationsWith } from "../../scoring/observe.js";
import type { Trial } from "../../scoring/verdict.js";

/** All that one detector finds in the corrections and the pages. Narrowing it needs no second search. */
export interface Findings extends Trial {
  fixes: Fix[];
}

/** From the corrections alone: no page has been seen. */
export function findingsOf(detector: Detector, corpus: Corpus): Findings {
  const observations = corpus.observe(detector);
  const fixes = observations.flatMap((one) =>
    fixesIn(detector, one).map((edit) => ({ correction: one.correction, edit })),
  );
  return { fixes, observations, seen: [], weights: corpus.weights };
}

export const withHits = ({ fixes, observations, seen, weights }: Findings, keep: (hit: Hit) => boolean): Findings => ({
  weights,
  fixes: fixes.filter(({ edit }) => keep(edit.hit)),
  observations: observationsWith(observations, keep),
  seen: pageHitsWith(seen, keep),
});

export const withPaths = (
  { fixes, observations, seen, weights }: Findings,
  keep: (path: string) => boolean,
): Findings => ({
  weights,
  fixes: fixes.filter(({ correction }) => keep(correction.path)),
  observations: observations.filter(({ correction }) => keep(correction.path)),
  seen: seen.filter(({ path }) => keep(path)),
});
