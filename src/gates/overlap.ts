import { appliesTo, detect } from "../detect/detect.js";
import type { Candidate } from "../rules/candidate.js";
import type { Rule } from "../rules/rule.js";
import { formatOf } from "../text/format.js";
import { scan } from "../text/scan.js";

const SAMPLE = 10;

/** Whether other rules flag most of what `candidate` was learned from, as American spelling does for one word. */
export function isCoveredBy({ rule, corrections }: Candidate, others: readonly Rule[]): boolean {
  if (!rule.detector || others.length === 0) return false;
  const sample = corrections.slice(0, SAMPLE);
  const covered = sample.filter(({ before, path, context }) => {
    const scanned = scan(before, formatOf(path), context.before);
    const hitsOf = (one: Rule) =>
      one.detector && one.subject === rule.subject && appliesTo(one, path) ? detect(one.detector, scanned) : [];
    const theirs = others.flatMap(hitsOf);
    return hitsOf(rule).some((hit) => theirs.some(({ start, end }) => start < hit.end && hit.start < end));
  });
  return covered.length * 2 > sample.length;
}

/** The rules of those candidates that rest on one of the same corrections. */
export function sharingEvidence(candidate: Candidate, others: readonly Candidate[]): Rule[] {
  const ids = new Set(candidate.corrections.map(({ id }) => id));
  return others.filter(({ corrections }) => corrections.some(({ id }) => ids.has(id))).map(({ rule }) => rule);
}
