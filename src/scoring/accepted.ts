import { inEnglish, isEnglishOnly } from "../conventions/find.js";
import { detect } from "../detect/detect.js";
import { memoize } from "../memoize.js";
import type { Page } from "../rules/candidate.js";
import type { Detector } from "../rules/detector.js";
import type { Hit } from "../rules/hit.js";
import { formatOf } from "../text/format.js";
import { lineSpans, type Span, sliceOf, spanAt } from "../text/regions.js";
import { scan } from "../text/scan.js";
import { sumOf } from "./agreement.js";

/** A detector's hits in one page that reviewers accepted. Lines are those that are not blank. */
export interface PageHits {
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

export const pageHitsWith = (seen: readonly PageHits[], keep: (hit: Hit) => boolean): PageHits[] =>
  seen.map((page) =>
    page.hits.length > 0 ? { ...page, hits: page.hits.filter(keep), recentHits: page.recentHits.filter(keep) } : page,
  );

export const hitsInPages = (detector: Detector, pages: readonly Page[]): PageHits[] =>
  pages.map((page): PageHits => {
    const { lately, lines, recentLines } = measure(page);
    const scanned = scanPage(page);
    const hits = isEnglishOnly(detector) && !inEnglish(scanned) ? [] : detect(detector, scanned);
    return { path: page.path, hits, lines, recentHits: hits.filter((hit) => spanAt(lately, hit.start)), recentLines };
  });

/** How often accepted text breaks a rule. */
export interface Prevalence {
  hits: number;
  lines: number;
  /** Whether these are the recent lines, or all lines for want of enough recent ones. */
  recent: boolean;
  /** Whether recent lines break it clearly less often than older ones. */
  waning: boolean;
}

const LEAST_RECENT_LINES = 500;
const CLEARLY_LESS = 0.75;

export function prevalenceOf(seen: readonly PageHits[]): Prevalence {
  const [hits, lines] = [sumOf(seen, (page) => page.hits.length), sumOf(seen, (page) => page.lines)];
  const [recentHits, recentLines] = [
    sumOf(seen, (page) => page.recentHits.length),
    sumOf(seen, (page) => page.recentLines),
  ];
  if (recentLines < LEAST_RECENT_LINES) return { hits, lines, recent: false, waning: false };
  const waning = recentHits / recentLines < (CLEARLY_LESS * (hits - recentHits)) / (lines - recentLines);
  return { hits: recentHits, lines: recentLines, recent: true, waning };
}
