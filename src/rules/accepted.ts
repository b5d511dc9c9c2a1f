import type { Page } from "../learners/candidate.js";
import { memoize } from "../memoize.js";
import { formatOf } from "../text/format.js";
import { lineSpans, type Span, sliceOf, spanAt } from "../text/regions.js";
import { scan } from "../text/scan.js";
import { detect } from "./detect.js";
import type { Detector } from "./detector.js";
import type { Hit } from "./hit.js";

/** A detector's hits in one page that reviewers accepted. Lines are those that are not blank. */
export interface Sighting {
  path: string;
  hits: Hit[];
  lines: number;
  recentHits: Hit[];
  recentLines: number;
}

export const scanPage = memoize(({ path, text }: Page) => scan(text, formatOf(path)));

const measure = memoize(({ text, recent = [] }: Page) => {
  const lines = lineSpans(text);
  const count = (spans: Span[]) => spans.filter((line) => sliceOf(text, line).trim()).length;
  const lately = recent.toSorted(([a], [b]) => a - b).flatMap(([first, last]) => lines.slice(first - 1, last));
  return { lately, lines: count(lines), recentLines: count(lately) };
});

export function sightings(detector: Detector, pages: readonly Page[]): Sighting[] {
  return pages.map((page) => {
    const { lately, lines, recentLines } = measure(page);
    const hits = detect(detector, scanPage(page));
    return { path: page.path, hits, lines, recentHits: hits.filter((hit) => spanAt(lately, hit.start)), recentLines };
  });
}

/** How often accepted text breaks a rule. */
export interface Prevalence {
  hits: number;
  lines: number;
  /** Whether these are the recent lines, or all lines for want of enough recent ones. */
  recent: boolean;
}

const LEAST_RECENT_LINES = 500;

export function prevalenceOf(seen: readonly Sighting[]): Prevalence {
  const sum = (count: (sighting: Sighting) => number) => seen.reduce((total, one) => total + count(one), 0);
  const recentLines = sum((page) => page.recentLines);
  return recentLines >= LEAST_RECENT_LINES
    ? { hits: sum((page) => page.recentHits.length), lines: recentLines, recent: true }
    : { hits: sum((page) => page.hits.length), lines: sum((page) => page.lines), recent: false };
}
