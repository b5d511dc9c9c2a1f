import { isObvious } from "../conventions/obvious.js";
import type { Correction } from "../corrections/correction.js";
import { appliesTo } from "../detect/detect.js";
import type { Candidate, LearnerInput } from "../rules/candidate.js";
import type { Detector } from "../rules/detector.js";
import type { Replay, Rule } from "../rules/rule.js";
import { type Counts, countsOf, type ReviewWeights, reviewOf, sumOf } from "../scoring/agreement.js";
import { corpusOf } from "../scoring/corpus.js";
import { fixesIn, type Observation, observe, reversalsIn } from "../scoring/observe.js";
import { CONVENTION_TOLERANCE, objection, SWAP_TOLERANCE } from "../scoring/verdict.js";
import { plural } from "../text/inert.js";

function inScope(rule: Rule, observations: readonly Observation[]): Observation[] {
  return observations.filter(({ correction }) => appliesTo(rule, correction.path));
}

/**
 * What reviewers did about a rule. The lists hold the corrections that apply it and those that do the reverse.
 * The counts are of instances, and include those that went or came with a rewrite.
 */
export function tally(
  rule: Rule,
  corrections: readonly Correction[],
): { fixed: Correction[]; reversed: Correction[]; counts: Counts } {
  const observations = rule.detector ? inScope(rule, observe(rule.detector, corrections)) : [];
  const having = (edits: typeof fixesIn) =>
    observations.filter((one) => rule.detector && edits(rule.detector, one).length > 0).map((one) => one.correction);
  return { fixed: having(fixesIn), reversed: having(reversalsIn), counts: countsOf(observations) };
}

function whyUnexplained(detector: Detector, corrections: readonly Correction[]): string | undefined {
  const explained = observe(detector, corrections).filter(({ before, after }) => before.length > after.length).length;
  if (explained * 2 > corrections.length) return undefined;
  return `Its detector flags the text before, and not after, in ${explained} of its ${plural(corrections.length, "correction")}.`;
}

/** One PR is enough for a rule while it is recent. If a year of reviews has not repeated it, it was about that PR. */
function whyStale(corrections: readonly Correction[], weights: ReviewWeights): string | undefined {
  const isOnePull = new Set(corrections.map(reviewOf)).size === 1;
  return isOnePull && weights.isOld(corrections) ? "Its corrections come from one PR, over a year ago." : undefined;
}

/** The Replay gate. `failure` says why the rule's detector does not behave as the reviewers did. */
export function replay(
  { rule, corrections, basis }: Candidate,
  input: LearnerInput,
): { replay: Replay; failure?: string } {
  const { detector } = rule;
  const corpus = corpusOf(input);
  const observations = detector ? inScope(rule, corpus.observe(detector)) : [];
  const edits = { observations, seen: [], weights: corpus.weights };
  const tolerance = {
    ...(basis === "convention" || basis === "term" ? CONVENTION_TOLERANCE : SWAP_TOLERANCE),
    decided: rule.written !== undefined,
    undisputed: isObvious(detector),
  };
  // A maintainer who states a rule may mean to change what reviewers do today.
  const isJudged = detector !== undefined && basis !== "stated" && basis !== "log";
  const early = isJudged
    ? (whyUnexplained(detector, corrections) ?? whyStale(corrections, corpus.weights) ?? objection(edits, tolerance))
    : undefined;
  // The pages are not read for a rule that the edits have refuted.
  const seen = detector && !early ? corpus.hitsInPages(detector).filter(({ path }) => appliesTo(rule, path)) : [];
  const failure = early ?? (isJudged ? objection({ ...edits, seen }, tolerance) : undefined);
  const replay = { ...countsOf(observations), remaining: sumOf(seen, ({ hits }) => hits.length), pages: seen.length };
  return failure ? { replay, failure } : { replay };
}
