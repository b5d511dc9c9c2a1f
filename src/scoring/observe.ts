import { groupBy } from "../collections.js";
import { conventionNamed, isEnglishOnly } from "../conventions/find.js";
import type { Correction } from "../corrections/correction.js";
import { finderOf } from "../detect/detect.js";
import { memoize } from "../memoize.js";
import type { Detector } from "../rules/detector.js";
import { editAt, type HitEdit, type ScannedSides, spillOf, takesSuggestion } from "../rules/edit.js";
import type { Hit } from "../rules/hit.js";
import { formatOf } from "../text/format.js";
import { isTranslation } from "../text/language.js";
import { overlaps } from "../text/regions.js";
import { scan } from "../text/scan.js";

/** An edit that applies a rule, and the correction that holds it. */
export interface Fix {
  correction: Correction;
  edit: HitEdit;
}

/** A detector's hits on the two sides of one correction. */
export interface Observation {
  correction: Correction;
  before: Hit[];
  after: Hit[];
}

export const scanSides = memoize(({ path, before, after, context }: Correction): ScannedSides => {
  const format = formatOf(path);
  return { before: scan(before, format, context.before), after: scan(after, format, context.after) };
});

const scanSwappedSides = memoize((correction: Correction): ScannedSides => {
  const { before, after } = scanSides(correction);
  return { before: after, after: before };
});

export const observationsWith = (observations: readonly Observation[], keep: (hit: Hit) => boolean): Observation[] =>
  observations
    .map(({ correction, before, after }) => ({ correction, before: before.filter(keep), after: after.filter(keep) }))
    .filter(({ before, after }) => before.length + after.length > 0);

/** Gives the corrections in which a detector finds anything. They are scanned once, for all detectors. */
export function observerOf(corrections: readonly Correction[]): (detector: Detector) => Observation[] {
  const all = corrections.map((correction) => ({ correction, ...scanSides(correction) }));
  // A few words may not show their language, but their folder does.
  const english = all.filter(({ correction }) => !isTranslation(correction.path));
  return (detector) => {
    const find = finderOf(detector);
    const observations: Observation[] = [];
    for (const scanned of isEnglishOnly(detector) ? english : all) {
      const before = find(scanned.before);
      const after = find(scanned.after);
      if (before.length + after.length > 0) observations.push({ correction: scanned.correction, before, after });
    }
    return observations;
  };
}

export const observe = (detector: Detector, corrections: readonly Correction[]): Observation[] =>
  observerOf(corrections)(detector);

// Words beside a hit that may change with it. More than these is a rewrite.
const MOST_SPILL = 4;
// A correction with more hits than this is judged by its first ones.
const MOST_HITS = 50;

function isFix(detector: Detector, edit: HitEdit): boolean {
  if (!edit.steady || spillOf(edit) > MOST_SPILL) return false;
  if (detector.kind === "convention") return (conventionNamed(detector.name).fixedBy ?? takesSuggestion)(edit);
  return detector.kind === "pattern" || takesSuggestion(edit);
}

function fixesBetween(detector: Detector, sides: ScannedSides, before: Hit[], after: Hit[]): HitEdit[] {
  // Where only some values are wrong, a fix may turn one value into another.
  const byValue = detector.kind === "convention" && conventionNamed(detector.name).values === "corrected";
  const kindOf = ({ value }: Hit) => (byValue ? value : undefined);
  const left = groupBy(after, kindOf);
  return [...groupBy(before, kindOf)].flatMap(([value, hits]) => {
    const others = left.get(value) ?? [];
    if (hits.length <= others.length) return [];
    return hits
      .slice(0, MOST_HITS)
      .map((hit) => editAt(sides, hit))
      .filter((edit) => !others.some((hit) => overlaps(hit, edit.to)) && isFix(detector, edit));
  });
}

/** The edits that really are this correction, and not rewrites that happened to drop a hit. */
export const fixesIn = (detector: Detector, { correction, before, after }: Observation): HitEdit[] =>
  fixesBetween(detector, scanSides(correction), before, after);

/** The edits that are the reverse of this correction. */
export const reversalsIn = (detector: Detector, { correction, before, after }: Observation): HitEdit[] =>
  fixesBetween(detector, scanSwappedSides(correction), after, before);
