import type { Correction } from "../corrections/correction.js";
import type { Candidate, LearnerInput } from "../learners/candidate.js";
import { plural } from "../text/inert.js";
import { sightings } from "./accepted.js";
import { type Counts, countsOf, scalesOf } from "./agreement.js";
import { scopeOf } from "./detect.js";
import { fixesIn, type Observation, observe, reversalsIn } from "./observe.js";
import type { Replay, Rule } from "./rule.js";
import { FOR_CLASSES, FOR_GUESSES, objection } from "./verdict.js";

const observeRule = ({ detector, paths }: Rule, corrections: readonly Correction[]): Observation[] =>
  detector ? observe(detector, corrections).filter(({ correction }) => scopeOf(paths)(correction.path)) : [];

/**
 * What reviewers did about a rule. The lists hold the corrections that apply it and those that do the reverse.
 * The counts are of instances, and include those that went or came with a rewrite.
 */
export function tally(
  rule: Rule,
  corrections: readonly Correction[],
): { fixed: Correction[]; reversed: Correction[]; counts: Counts } {
  const observations = observeRule(rule, corrections);
  const having = (edits: typeof fixesIn) =>
    observations.filter((one) => rule.detector && edits(rule.detector, one).length > 0).map((one) => one.correction);
  return { fixed: having(fixesIn), reversed: having(reversalsIn), counts: countsOf(observations) };
}

/** The first gate. `failure` says why the rule's detector does not behave as the reviewers did. */
export function replay(candidate: Candidate, input: LearnerInput): { replay: Replay; failure?: string } {
  const { rule, corrections, basis } = candidate;
  const observations = observeRule(rule, input.corrections);
  const seen = rule.detector
    ? sightings(rule.detector, input.pages).filter(({ path }) => scopeOf(rule.paths)(path))
    : [];
  const remaining = seen.reduce((total, page) => total + page.hits.length, 0);
  const replay = { ...countsOf(observations), remaining, pages: seen.length };
  // A maintainer who states a rule may mean to change what the pages do today.
  if (!rule.detector || basis === "stated" || basis === "log") return { replay };
  const explained = observe(rule.detector, corrections).filter(({ before, after }) => before.length > after.length);
  if (explained.length * 2 <= corrections.length) {
    const of = plural(corrections.length, "correction");
    return {
      replay,
      failure: `Its detector flags the text before, and not after, in ${explained.length} of its ${of}.`,
    };
  }
  const tolerance = basis === "convention" || basis === "term" ? FOR_CLASSES : FOR_GUESSES;
  const failure = objection({ observations, seen, scales: scalesOf(input.corrections) }, tolerance);
  return failure ? { replay, failure } : { replay };
}
