import type { Convention } from "../conventions/convention.js";
import { plural } from "../text/inert.js";
import { type PageHits, type Prevalence, prevalenceOf } from "./accepted.js";
import { agreementOf, type Counts, countsOf, type ReviewWeights } from "./agreement.js";
import type { Observation } from "./observe.js";

/** What a detector finds in the corrections and in the accepted pages. */
export interface Trial {
  observations: Observation[];
  seen: PageHits[];
  weights: ReviewWeights;
}

/** How many hits accepted text may hold. Rates are for 1,000 lines. */
export interface Tolerance {
  /** This many never count against a rule. */
  hits: number;
  rate: number;
  /** The most that the rate may grow to. */
  ceiling: number;
  /** The team has decided on the rule, so text that breaks it was overlooked rather than accepted. */
  decided?: boolean;
  /** Nobody holds the other view, so an instance that a reviewer left is no vote for it. */
  undisputed?: boolean;
}

/** For a class of error or a term, which is right or wrong whatever the sentence. */
export const CONVENTION_TOLERANCE: Tolerance = { hits: 10, rate: 0.75, ceiling: 15 };
export const toleranceFor = ({ obvious }: Pick<Convention, "obvious">): Tolerance => ({
  ...CONVENTION_TOLERANCE,
  undisputed: obvious,
});
/** For a swap or a pattern, which may have suited only the sentences that it came from. */
export const SWAP_TOLERANCE: Tolerance = { hits: 3, rate: 0.25, ceiling: 2 };

// A rule that would have caught 1% of all corrections may flag one more line in 1,000.
const RATE_PER_SHARE = 100;
// A frequent correction is allowed more hits if recent text breaks the rule less often than old text does.
const WANING = { leastShare: 0.03, factor: 3 };
// Text of unknown age may be older than the rule, so it is held against the rule less.
const UNDATED = 3;

// Caps the allowed hits by the number of fixes, since a few fixes are a large share of a short history.
const HITS_PER_FIX = 10;

/** What reviewers' edits say for a rule: the instances that they removed, and the share of corrections that did. */
interface Support {
  fixed: number;
  share: number;
}

const NONE: Support = { fixed: 0, share: 0 };
// A local edit gets full support: the person who made it asked Codify to learn from it.
const ASKED: Support = { fixed: Number.POSITIVE_INFINITY, share: 1 };

export function supportOf({ observations, weights }: Trial): Support {
  const isAsked = observations.some(
    ({ correction, before, after }) => correction.kind === "local" && before.length > after.length,
  );
  return isAsked ? ASKED : { fixed: countsOf(observations).fixed, share: weights.shareOf(observations) };
}

export function isCommon({ hits, lines, recent, waning }: Prevalence, support: Support, tolerance: Tolerance): boolean {
  const age = recent ? 1 : UNDATED;
  const atRate = (rate: number) => (Math.min(rate, tolerance.ceiling) * lines * age) / 1000;
  const factor = (waning || tolerance.decided) && support.share >= WANING.leastShare ? WANING.factor : 1;
  const earned = atRate(tolerance.rate + support.share * RATE_PER_SHARE * factor);
  return hits > Math.max(tolerance.hits * age, Math.min(earned, support.fixed * HITS_PER_FIX * age));
}

// The share of hits that reviewers must fix. It is lower if hits are rare in accepted text: those left are oversights.
const AGREEMENT_TO_EXCEED = { rare: 0.5, otherwise: 0.6 };
// Below this share, fixes must also lead by a margin, since 4 against 3 is as good as a tie.
const CLEAR = { agreement: 0.65, lead: 2 };

function isUpheld(weighed: Counts, isRare: boolean, { undisputed }: Tolerance): boolean {
  const agreement = agreementOf(weighed);
  if (agreement <= AGREEMENT_TO_EXCEED[isRare ? "rare" : "otherwise"]) return false;
  return undisputed || agreement >= CLEAR.agreement || weighed.fixed - weighed.kept >= CLEAR.lead;
}

// Instances that reviewers may write themselves, for each one that they remove.
const MOST_REVERSED = 0.75;

/** Why reviewers' edits and the accepted pages speak against a detector. Undefined if they support it. */
export function objection(trial: Trial, tolerance: Tolerance): string | undefined {
  const { observations, seen, weights } = trial;
  const { fixed, kept, reversed } = countsOf(observations);
  const weighed = weights.weigh(observations);
  const prevalence = prevalenceOf(seen);
  // Weights may favour a rule that the plain counts in its PR do not. Only a change of mind explains that.
  const left = observations.filter(({ before, after }) => before.length > 0 && after.length > 0);
  const isStillLeft = fixed <= kept && !weights.isOld(left.map(({ correction }) => correction));
  if (isStillLeft || !isUpheld(weighed, !isCommon(prevalence, NONE, tolerance), tolerance)) {
    const counts = `Reviewers left ${kept} of the ${plural(fixed + kept, "such case")} on the lines that they edited`;
    return fixed > kept * 2 ? `${counts}, and the fixes are old or come from few PRs.` : `${counts}.`;
  }
  if (weighed.reversed > weighed.fixed * MOST_REVERSED) {
    return `Reviewers wrote ${plural(reversed, "such case")} themselves, against ${fixed} that they removed.`;
  }
  if (!isCommon(prevalence, supportOf(trial), tolerance)) return undefined;
  const where = prevalence.recent ? "that reviewers accepted lately" : "of accepted pages";
  return `It flags ${plural(prevalence.hits, "place")} in ${plural(prevalence.lines, "line")} ${where}.`;
}
