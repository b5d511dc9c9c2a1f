import type { Hit } from "../rules/hit.js";
import { FIXED_ROW, OBJECT, overlaps, type Scanned, sliceOf, spanAt, TERM_ROW } from "../text/regions.js";
import { scan } from "../text/scan.js";

// How much of a block is read again on each side of a fix, which keeps each look constant in time.
const NEARBY = 400;

/** All of a passage but its words. */
function markupOf(text: string): string {
  const { blocks, links, codeSpans, emphases, prose } = scan(text, "rst");
  return JSON.stringify([
    blocks.map(({ kind, marker, start, from }) => [kind, marker, start - from]),
    [links, codeSpans, emphases, prose.split(new RegExp(`${OBJECT}+`))].map(({ length }) => length),
  ]);
}

/** A heading has an underline, and a cell a width. A heading, a term and a link's text are also names that pages refer to. */
function isFixedInPlace({ blocks, links, text }: Scanned, hit: Hit): boolean {
  const block = spanAt(blocks, hit.start);
  if (block?.kind === "heading" || block?.marker === FIXED_ROW || block?.marker === TERM_ROW) return true;
  const link = spanAt(links, hit.start);
  const isAnonymous = link?.form === "inline" && text.endsWith("__", link.end);
  return link !== undefined && !isAnonymous && overlaps(link.label, hit);
}

/** Whether reStructuredText still has the same structure once a hit's suggestion is taken. */
export function keepsStructure(scanned: Scanned, hit: Hit): boolean {
  const { text, blocks } = scanned;
  const { start, end, suggestion = "" } = hit;
  const found = sliceOf(text, hit);
  // Names are matched in any case.
  if (isFixedInPlace(scanned, hit)) return found.toLowerCase() === suggestion.toLowerCase();
  const block = spanAt(blocks, start) ?? { from: start, end };
  const head = text.slice(Math.max(block.from, start - NEARBY), start);
  const tail = text.slice(end, Math.min(block.end, end + NEARBY));
  return markupOf(head + found + tail) === markupOf(head + suggestion + tail);
}
