import { breachesOf } from "../detect/breaches.js";
import { detect } from "../detect/detect.js";
import type { Rule } from "../rules/rule.js";
import { sliceOf } from "../text/regions.js";
import { scan } from "../text/scan.js";

/** Whether what `rule` says to write is something that `other` flags. */
function leadsInto(rule: Rule, other: Rule): boolean {
  const [mine, theirs] = [rule.detector, other.detector];
  if (!mine || !theirs) return false;
  return breachesOf(rule).some((text) =>
    detect(mine, scan(text, "markdown")).some(({ start, end, suggestion }) => {
      if (!suggestion) return false;
      const fixed = scan(text.slice(0, start) + suggestion + text.slice(end), "markdown");
      // A hit beyond the new words, or a convention's capital, is about the sentence and not about those words.
      return detect(theirs, fixed).some(
        (hit) =>
          hit.start >= start &&
          hit.end <= start + suggestion.length &&
          (theirs.kind === "swap" || hit.suggestion?.toLowerCase() !== sliceOf(fixed.text, hit).toLowerCase()),
      );
    }),
  );
}

/** Whether a writer who obeys one rule breaks the other, as with "click, not click on" and "select, not click". */
export function contradicts(a: Rule, b: Rule): boolean {
  const sharePages = a.paths.length === 0 || b.paths.length === 0 || a.paths.some((glob) => b.paths.includes(glob));
  return a.subject === b.subject && sharePages && (leadsInto(a, b) || leadsInto(b, a));
}
