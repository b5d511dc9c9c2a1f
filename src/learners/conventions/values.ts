import { compareText, groupBy, isDefined } from "../../collections.js";
import type { Convention, Corrected } from "../../conventions/convention.js";
import { valueFilter } from "../../conventions/find.js";
import { prevalenceOf } from "../../scoring/accepted.js";
import { agreementOf, countReviews, sumOf } from "../../scoring/agreement.js";
import type { Fix } from "../../scoring/observe.js";
import { CONVENTION_TOLERANCE, isCommon, objection, supportOf, type Tolerance } from "../../scoring/verdict.js";
import { type Findings, withHits } from "./findings.js";

const only = (findings: Findings, value: string): Findings => withHits(findings, (hit) => hit.value === value);

/** The values that reviewers corrected, those of the most reviews first. */
export function correctedValues(fixes: readonly Fix[]): Corrected[] {
  return [...groupBy(fixes, ({ edit }) => edit.hit.value ?? "")]
    .sort(([x, a], [y, b]) => countReviews(b) - countReviews(a) || b.length - a.length || compareText(x, y))
    .flatMap(([value, [first]]) => {
      if (!first) return [];
      const { found, now, hit } = first.edit;
      return { value, found, now, suggestion: hit.suggestion, isName: hit.isName };
    });
}

// One value of many has a smaller part of the tolerance.
const FOR_A_VALUE: Tolerance = { ...CONVENTION_TOLERANCE, hits: 4, rate: 0.25 };
// Fewer instances than this say nothing about a value.
const LEAST_INSTANCES = 3;

/** Whether the team accepts this value as an exception: a name with a British spelling, a "we" that means the team. */
function isAccepted(findings: Findings): boolean {
  const weighed = findings.weights.weigh(findings.observations);
  const isLeft = weighed.fixed + weighed.kept >= LEAST_INSTANCES && agreementOf(weighed) < 0.5;
  return isLeft || isCommon(prevalenceOf(findings.seen), supportOf(findings), FOR_A_VALUE);
}

/** The values that the team accepts, among those that occur often enough to tell. */
function acceptedValues(findings: Findings): string[] {
  const hits = [...findings.observations.flatMap(({ before }) => before), ...findings.seen.flatMap(({ hits }) => hits)];
  return [...groupBy(hits, ({ value }) => value)]
    .flatMap(([value, some]) => (some.length >= LEAST_INSTANCES ? [value] : []))
    .filter(isDefined)
    .filter((value) => isAccepted(only(findings, value)));
}

function exceptions(convention: Convention, findings: Findings): string[] {
  const values = acceptedValues(findings).map((value) => `!${value}`);
  const rest = withHits(findings, valueFilter(values));
  const met = ({ observations }: Findings) => sumOf(observations, ({ before }) => before.length);
  // A rule that most instances are exceptions to would not be true as worded.
  const holds = rest.fixes.length > 0 && (convention.values !== undefined || met(rest) * 2 >= met(findings));
  return holds ? values : [];
}

// Different values that show a whole class to be wrong, and corrections that show a new value to be of the class.
const LEAST_FOR_A_CLASS = 3;

function choose(convention: Convention, findings: Findings): string[] | undefined {
  const { values, known } = convention;
  if (values === "all") return [];
  if (values === undefined || values === "severable") return exceptions(convention, findings);
  const corrected = [...groupBy(findings.fixes, ({ edit }) => edit.hit.value ?? "")]
    .filter(([value, fixes]) => !known || known.includes(value) || fixes.length >= LEAST_FOR_A_CLASS)
    .map(([value]) => value);
  const upheld = corrected.filter((value) => !objection(only(findings, value), CONVENTION_TOLERANCE));
  // If reviewers support no value, the Replay gate reports why.
  if (upheld.length === 0) return corrected.length > 0 ? corrected : undefined;
  if (values === "corrected" || upheld.length < LEAST_FOR_A_CLASS) return upheld;
  return known
    ? [...new Set([...upheld, ...known.filter((value) => !isAccepted(only(findings, value)))])]
    : exceptions(convention, findings);
}

/** The `values` of a convention's detector, or undefined if the corrections are of none that belongs to it. */
export const learnValues = (convention: Convention, findings: Findings): string[] | undefined =>
  choose(convention, findings)?.sort(compareText);
