import { breachesOf } from "../detect/breaches.js";
import { detect } from "../detect/detect.js";
import { memoize } from "../memoize.js";
import type { Rule } from "../rules/rule.js";
import { sliceOf } from "../text/regions.js";
import { scan } from "../text/scan.js";

/** Texts in which a rule was obeyed, each with the place of the new words. */
const obeyed = memoize((rule: Rule) =>
  breachesOf(rule).flatMap((text) =>
    (rule.detector ? detect(rule.detector, scan(text, "markdown")) : []).flatMap(({ start, end, suggestion }) => {
      if (!suggestion) return [];
      const scanned = scan(text.slice(0, start) + suggestion + text.slice(end), "markdown");
      return { scanned, start, end: start + suggestion.length };
    }),
  ),
);

/** Whether what `rule` says to write is something that the other flags. */
function leadsInto(rule: Rule, { detector }: Rule): boolean {
  if (!detector) return false;
  return obeyed(rule).some(({ scanned, start, end }) =>
    detect(detector, scanned).some((hit) => {
      // A hit beyond the new words, or a convention's capital, is about the sentence and not about those words.
      const isCapital = hit.suggestion?.toLowerCase() === sliceOf(scanned.text, hit).toLowerCase();
      return hit.start >= start && hit.end <= end && (detector.kind === "swap" || !isCapital);
    }),
  );
}

/** Whether a writer who obeys one rule breaks the other, as with "click, not click on" and "select, not click". */
export function contradicts(a: Rule, b: Rule): boolean {
  const sharePages = a.paths.length === 0 || b.paths.length === 0 || a.paths.some((glob) => b.paths.includes(glob));
  return a.subject === b.subject && sharePages && (leadsInto(a, b) || leadsInto(b, a));
}
