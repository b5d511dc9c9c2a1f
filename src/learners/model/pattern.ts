import type { Correction } from "../../corrections/correction.js";
import { detect } from "../../detect/detect.js";
import { InputError } from "../../errors.js";
import type { Detector } from "../../rules/detector.js";
import { formatOf } from "../../text/format.js";
import { scan } from "../../text/scan.js";

const LONGEST = 400;

// Narrowest first, so that a rule about words does not fire in code.
const REGIONS = ["prose", "link", "code", "front-matter", "source"] as const;

/** A proposal's pattern, in the region where it best explains the corrections. An InputError says why it is invalid. */
export function detectorOf(pattern: string, cited: readonly Correction[]): Detector {
  if (pattern.length > LONGEST) throw new InputError(`The pattern has over ${LONGEST} characters. Shorten it.`);
  const sides = cited.map(({ path, before, after, context }) => ({
    before: scan(before, formatOf(path), context.before),
    after: scan(after, formatOf(path), context.after),
  }));
  const options = REGIONS.map((region) => {
    const detector: Detector = { kind: "pattern", pattern, region };
    const explained = sides.filter(
      ({ before, after }) => detect(detector, before).length > detect(detector, after).length,
    );
    return { detector, explained: explained.length };
  });
  return options.reduce((best, option) => (option.explained > best.explained ? option : best)).detector;
}
