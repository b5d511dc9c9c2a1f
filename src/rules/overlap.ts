import type { Correction } from "../corrections/correction.js";
import type { Candidate } from "../learners/candidate.js";
import { formatOf } from "../text/format.js";
import { scan } from "../text/scan.js";
import { detect } from "./detect.js";
import type { Rule } from "./rule.js";

const SAMPLE = 10;

function hitsOf({ detector }: Rule, { before, path, context }: Correction) {
  return detector ? detect(detector, scan(before, formatOf(path), context.before)) : [];
}

/** Whether a wider rule flags most of what `candidate` was learned from, as American spelling does for one word. */
export function isCoveredBy(candidate: Candidate, wider: Candidate): boolean {
  const sample = candidate.corrections.slice(0, SAMPLE);
  const theirs = new Set(wider.corrections.map(({ id }) => id));
  const covered = sample.filter((correction) => {
    if (!theirs.has(correction.id)) return false;
    const others = hitsOf(wider.rule, correction);
    return hitsOf(candidate.rule, correction).some((hit) =>
      others.some(({ start, end }) => start < hit.end && hit.start < end),
    );
  });
  return covered.length * 2 > sample.length;
}
