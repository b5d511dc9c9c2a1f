import type { Hit } from "../rules/hit.js";

/** Applies the certain suggestions. Of two that overlap, the first wins; a second run applies what is left. */
export function applyFixes(text: string, hits: readonly Hit[]): string {
  let fixed = "";
  let done = 0;
  for (const { start, end, suggestion, certain } of hits.toSorted((a, b) => a.start - b.start)) {
    if (!certain || suggestion === undefined || start < done) continue;
    fixed += text.slice(done, start) + suggestion;
    done = end;
  }
  return fixed + text.slice(done);
}
