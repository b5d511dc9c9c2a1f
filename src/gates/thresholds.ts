import { isDefined, unique } from "../collections.js";
import type { Correction } from "../corrections/correction.js";
import type { Candidate } from "../rules/candidate.js";
import type { Settings } from "../settings/schema.js";
import { plural } from "../text/inert.js";

export const countPulls = (corrections: readonly Correction[]): number =>
  unique(corrections.map(({ pull }) => pull).filter(isDefined)).length;

/** What a candidate still lacks, or undefined if it is ready. `asked`: a person asked Codify to learn now. */
export function missingEvidence(candidate: Candidate, { thresholds }: Settings, asked: boolean): string | undefined {
  const { basis, corrections, stated } = candidate;
  if (stated || basis === "stated" || basis === "log" || (asked && corrections.length > 0)) return undefined;
  if (corrections.length < thresholds.corrections) {
    return `${corrections.length} of ${plural(thresholds.corrections, "correction")} so far`;
  }
  const pulls = countPulls(corrections);
  // A convention for skills has no accepted pages to be replayed on, so it too must come up again.
  const mustRecur = basis === "swap" || (candidate.rule.subject === "skills" && basis === "convention" && pulls > 0);
  return mustRecur && pulls < thresholds.swapPulls
    ? `seen in ${pulls} of ${plural(thresholds.swapPulls, "PR")} so far`
    : undefined;
}

/** Best first. A rule seen in many PRs beats one mass edit. */
export function byStrength(candidates: readonly Candidate[]): Candidate[] {
  const strength = ({ stated, corrections }: Candidate) =>
    (stated ? 1_000_000 : 0) + countPulls(corrections) + Math.min(corrections.length, 99) / 100;
  const scores = new Map(candidates.map((candidate) => [candidate, strength(candidate)]));
  return candidates.toSorted((a, b) => (scores.get(b) ?? 0) - (scores.get(a) ?? 0));
}
