import { compareText, groupBy, isDefined, unique } from "../../collections.js";
import { prevalenceOf } from "../../rules/accepted.js";
import { agreementOf, sumOf } from "../../rules/agreement.js";
import { FOR_CLASSES, isCommon, objection, shareOf, type Tolerance } from "../../rules/verdict.js";
import type { Convention, Corrected } from "./convention.js";
import { valueFilter } from "./find.js";
import { countReviews, type Findings, withHits } from "./findings.js";

const only = (findings: Findings, value: string): Findings => withHits(findings, (hit) => hit.value === value);

/** The values that reviewers corrected, those of the most reviews first. */
export function correctedValues({ fixes }: Pick<Findings, "fixes">): Corrected[] {
  return [...groupBy(fixes, ({ edit }) => edit.hit.value ?? "")]
    .sort(([x, a], [y, b]) => countReviews(b) - countReviews(a) || b.length - a.length || compareText(x, y))
    .flatMap(([value, [first]]) =>
      first ? { value, found: first.edit.found, suggestion: first.edit.hit.suggestion, now: first.edit.now } : [],
    );
}

// One value of many has a smaller part of the tolerance.
const FOR_A_VALUE: Tolerance = { ...FOR_CLASSES, hits: 4, rate: Number(process.env.VR ?? 0.25) };
// Fewer instances than this say nothing about a value.
const LEAST_INSTANCES = 3;

/** Whether the team lets this one value stand: a name with a British spelling, a "we" that means the team. */
function isAccepted({ observations, seen, scales }: Findings): boolean {
  const weighed = scales.weigh(observations);
  const isLeft = weighed.fixed + weighed.kept >= LEAST_INSTANCES && agreementOf(weighed) < 0.5;
  return isLeft || isCommon(prevalenceOf(seen), shareOf(weighed, scales), FOR_A_VALUE);
}

function exceptions(convention: Convention, findings: Findings): string[] {
  const hits = [...findings.observations.flatMap(({ before }) => before), ...findings.seen.flatMap(({ hits }) => hits)];
  const accepted = [...groupBy(hits, ({ value }) => value)]
    .flatMap(([value, some]) => (some.length >= LEAST_INSTANCES ? [value] : []))
    .filter(isDefined)
    .filter((value) => isAccepted(only(findings, value)))
    .map((value) => `!${value}`);
  const rest = withHits(findings, valueFilter(accepted));
  const met = ({ observations }: Findings) => sumOf(observations, ({ before }) => before.length);
  // A rule that most instances are exceptions to would not be true as worded.
  const holds = rest.fixes.length > 0 && (convention.separable || met(rest) * 2 >= met(findings));
  return holds ? accepted : [];
}

/** The `values` of a convention's detector. Where reviewers bear none out, they are left for replay to refuse. */
export function learnValues(convention: Convention, findings: Findings): string[] {
  if (!convention.onlyCorrected) return exceptions(convention, findings).sort(compareText);
  const corrected = unique(findings.fixes.map(({ edit }) => edit.hit.value)).filter(isDefined);
  const upheld = corrected.filter((value) => !objection(only(findings, value), FOR_CLASSES));
  return (upheld.length > 0 ? upheld : corrected).sort(compareText);
}
