import { breachesOf } from "../detect/breaches.js";
import { detect } from "../detect/detect.js";
import type { Rule } from "../rules/rule.js";
import { scan } from "../text/scan.js";

/** Whether what `rule` says to write is something that `other` flags. */
function leadsInto(rule: Rule, other: Rule): boolean {
  const [mine, theirs] = [rule.detector, other.detector];
  if (!mine || !theirs) return false;
  return breachesOf(rule).some((text) =>
    detect(mine, scan(text, "markdown")).some(({ start, end, suggestion }) => {
      if (!suggestion) return false;
      const fixed = scan(text.slice(0, start) + suggestion + text.slice(end), "markdown");
      // A hit that reaches beyond the new words is about the sentence, such as its case or its full stop.
      return detect(theirs, fixed).some((hit) => hit.start === start && hit.end === start + suggestion.length);
    }),
  );
}

/** Whether a writer who obeys one rule breaks the other, as with "click, not click on" and "select, not click". */
export function contradicts(a: Rule, b: Rule): boolean {
  const sharePages = a.paths.length === 0 || b.paths.length === 0 || a.paths.some((glob) => b.paths.includes(glob));
  return a.subject === b.subject && sharePages && (leadsInto(a, b) || leadsInto(b, a));
}
