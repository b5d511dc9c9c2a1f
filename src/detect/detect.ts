import { conventionFinder } from "../conventions/find.js";
import { matcher } from "../files/globs.js";
import { memoize } from "../memoize.js";
import type { Page } from "../rules/candidate.js";
import type { Detector } from "../rules/detector.js";
import type { Hit } from "../rules/hit.js";
import type { Rule } from "../rules/rule.js";
import { formatOf } from "../text/format.js";
import { indexAfter, lineSpans, type Scanned, sliceOf } from "../text/regions.js";
import { scan } from "../text/scan.js";
import { patternFinder } from "./find-pattern.js";
import { swapFinder } from "./find-swaps.js";
import { keepsStructure } from "./rst-fixes.js";
import { silencer } from "./silence.js";

export type { Hit } from "../rules/hit.js";

function plainFinderOf(detector: Detector): (scanned: Scanned) => Hit[] {
  if (detector.kind === "convention") return conventionFinder(detector);
  return detector.kind === "swap" ? swapFinder(detector) : patternFinder(detector);
}

export const finderOf = memoize((detector: Detector): ((scanned: Scanned) => Hit[]) => {
  const find = plainFinderOf(detector);
  return (scanned) =>
    scanned.format === "rst"
      ? find(scanned).map((hit) => (hit.certain && !keepsStructure(scanned, hit) ? { ...hit, certain: false } : hit))
      : find(scanned);
});

/** Throws an InputError for an unknown convention or an invalid pattern. */
export const detect = (detector: Detector, scanned: Scanned): Hit[] => finderOf(detector)(scanned);

const pathMatcherOf = memoize(({ paths }: Pick<Rule, "paths">) => matcher(paths));

/** Whether a path is in a rule's scope. A rule with no paths applies everywhere. */
export const appliesTo = (rule: Pick<Rule, "paths">, path: string): boolean =>
  rule.paths.length === 0 || pathMatcherOf(rule)(path);

type PageHit = Hit & { rule: string; line: number; column: number; found: string };

/** What the rules that apply to a page find in it and its comments do not silence, in the page's order. */
export function findHits(rules: readonly Pick<Rule, "id" | "paths" | "detector">[], page: Page): PageHit[] {
  const scanned = scan(page.text, formatOf(page.path));
  const hits = rules.flatMap((rule) =>
    rule.detector && appliesTo(rule, page.path)
      ? detect(rule.detector, scanned).map((hit) => ({ ...hit, rule: rule.id }))
      : [],
  );
  if (hits.length === 0) return [];
  const lines = lineSpans(page.text);
  const isSilenced = silencer(scanned, lines);
  return hits
    .sort((a, b) => a.start - b.start)
    .map((hit) => {
      const at = indexAfter(lines, hit.start - 1);
      return { ...hit, line: at + 1, column: hit.start - (lines[at]?.start ?? 0) + 1, found: sliceOf(page.text, hit) };
    })
    .filter((hit) => !isSilenced(hit.rule, hit.line));
}
