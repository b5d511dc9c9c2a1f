import { plural } from "../text/inert.js";
import { prevalenceOf, type Sighting } from "./accepted.js";
import { agreementOf, countsOf, weigh } from "./agreement.js";
import type { Observation } from "./observe.js";

const LEAST_AGREEMENT = 0.6;
const MOST_REVERSED = 0.5;

/** Why reviewers' edits and the accepted pages do not bear a detector out, if they do not. */
export function objection(observations: readonly Observation[], seen: readonly Sighting[]): string | undefined {
  const { fixed, kept, reversed } = countsOf(observations);
  const weighed = weigh(observations);
  if (agreementOf(weighed) < LEAST_AGREEMENT) {
    return `Reviewers left ${kept} of the ${plural(fixed + kept, "such case")} on the lines that they edited.`;
  }
  if (weighed.reversed > weighed.fixed * MOST_REVERSED) {
    return `Reviewers wrote ${plural(reversed, "such case")} themselves, against ${fixed} that they removed.`;
  }
  const { hits, lines, recent } = prevalenceOf(seen);
  if (hits > Math.max(10, fixed, (lines / 1000) * (recent ? 2 : 10))) {
    const where = recent ? "that reviewers accepted lately" : "of the accepted pages";
    return `It flags ${plural(hits, "place")} in the ${plural(lines, "line")} ${where}.`;
  }
  return undefined;
}
