import { plural } from "../text/inert.js";
import { type Prevalence, prevalenceOf, type Sighting } from "./accepted.js";
import { agreementOf, countsOf, type Scales } from "./agreement.js";
import type { Observation } from "./observe.js";

/** What a detector finds in the corrections and in the accepted pages. */
export interface Trial {
  observations: Observation[];
  seen: Sighting[];
  scales: Scales;
}

const E = (k: string, d: number) => Number(process.env[k] ?? d);
export const LEAST_AGREEMENT = E("LA", 0.55);
const MOST_REVERSED = E("MR", 0.75);

/** Hits that accepted text may hold. Rates are for 1,000 lines. */
export interface Tolerance {
  /** This many never count against a rule. */
  hits: number;
  rate: number;
  /** The most that the rate may grow to. */
  ceiling: number;
}

/** For a class of error or a term, which is right or wrong whatever the sentence. */
export const FOR_CLASSES: Tolerance = { hits: 10, rate: E("R", 0.75), ceiling: 15 };
/** For a swap or a pattern, which may have suited only the sentences that it came from. */
export const FOR_GUESSES: Tolerance = { hits: 3, rate: 0.25, ceiling: 2 };

// A rule that explains 1% of all corrections may flag one more line in 1,000.
const RATE_PER_SHARE = E("RS", 100);
// What recent text does less than old text is on its way out, and a rule speeds that up.
const WANING = 2;
// Text of unknown age may be older than the rule, so it is held against the rule less.
const OLD_TEXT = 3;

export function isCommon({ hits, lines, recent, waning }: Prevalence, share: number, tolerance: Tolerance): boolean {
  const rate = Math.min(tolerance.rate + share * RATE_PER_SHARE * (waning ? WANING : 1), tolerance.ceiling);
  return hits > Math.max(tolerance.hits, (rate * lines) / 1000) * (recent ? 1 : OLD_TEXT);
}

/** Why reviewers' edits and the accepted pages do not bear a detector out, if they do not. */
export function objection({ observations, seen, scales }: Trial, tolerance: Tolerance): string | undefined {
  const { fixed, kept, reversed } = countsOf(observations);
  const weighed = scales.weigh(observations);
  // The counts of people's own reviews are easier to check than weights, which only a mass edit pulls far apart.
  const outweighed =
    agreementOf({ fixed, kept, reversed }) >= 0.7 ? " Most of the fixes are from one PR, or are old." : "";
  if (agreementOf(weighed) < LEAST_AGREEMENT) {
    return `Reviewers left ${kept} of the ${plural(fixed + kept, "such case")} on the lines that they edited.${outweighed}`;
  }
  if (weighed.reversed > weighed.fixed * MOST_REVERSED) {
    return `Reviewers wrote ${plural(reversed, "such case")} themselves, against ${fixed} that they removed.`;
  }
  const prevalence = prevalenceOf(seen);
  const asked = observations.some(({ correction }) => correction.kind === "local");
  // A person's own edit stands for the whole of their wish, however much else the ledger holds.
  if (!isCommon(prevalence, asked ? 1 : scales.shareOf(observations), tolerance)) return undefined;
  const where = prevalence.recent ? "that reviewers accepted lately" : "of accepted pages";
  return `It flags ${plural(prevalence.hits, "place")} in ${plural(prevalence.lines, "line")} ${where}.`;
}
