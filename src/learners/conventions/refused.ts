import { isDefined, unique } from "../../collections.js";
import { breachesOf } from "../../detect/breaches.js";
import { detect } from "../../detect/detect.js";
import type { Detector } from "../../rules/detector.js";
import type { Hit } from "../../rules/hit.js";
import type { Rule } from "../../rules/rule.js";
import { overlaps, type Scanned } from "../../text/regions.js";
import { scan } from "../../text/scan.js";
import type { Findings } from "./findings.js";

/**
 * The values of a convention that people refused as rules of their own, such as `github` among the names of
 * technologies. Undefined if most of what it finds was refused, and has no value by which to leave it out.
 */
export function refusedValues(detector: Detector, { fixes }: Findings, refused: readonly Rule[]): string[] | undefined {
  const narrower = refused.filter((rule) => rule.detector && rule.detector.kind !== "convention");
  if (narrower.length === 0) return [];
  const flags = (rule: Rule, scanned: Scanned, hit: Hit) =>
    rule.detector !== undefined && detect(rule.detector, scanned).some((other) => overlaps(hit, other));
  const inFixes = fixes
    .filter(({ edit }) => narrower.some((rule) => flags(rule, edit.before, edit.hit)))
    .map(({ edit }) => edit.hit);
  if (inFixes.filter(({ value }) => value === undefined).length * 2 > fixes.length) return undefined;
  // Its own corrections may have left the evidence long ago.
  const inSamples = narrower.flatMap((rule) =>
    breachesOf(rule)
      .map((text) => scan(text, "markdown"))
      .flatMap((scanned) => detect(detector, scanned).filter((hit) => flags(rule, scanned, hit))),
  );
  return unique([...inFixes, ...inSamples].map(({ value }) => value).filter(isDefined));
}

/** A detector's values, less some. A list of exceptions grows, and a list of wrong values shrinks. */
export function withoutValues(values: readonly string[], refused: readonly string[]): string[] {
  const isOpen = values.every((value) => value.startsWith("!"));
  return isOpen
    ? unique([...values, ...refused.map((value) => `!${value}`)]).sort()
    : values.filter((value) => !refused.includes(value));
}
