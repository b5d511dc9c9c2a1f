import { type Scanned, type Span, sliceOf, spanAt } from "../../text/regions.js";
import { proseAfter, proseBefore, startsSentence } from "../../text/words.js";

/** Whether a capital here would be the word's own. */
export function isMidSentence(scanned: Scanned, { start, end }: Span): boolean {
  const kind = spanAt(scanned.blocks, start)?.kind;
  if (kind === "heading" || kind === "title" || startsSentence(scanned, start)) return false;
  if (!/[\p{L}\p{N},\ufffc][\s(]*$/u.test(proseBefore(scanned, start).slice(-8))) return false;
  // Markup just before it opens a cell, a label or a link, which may quote a title.
  return (
    !/[|>[*_"“]\s?$/.test(scanned.text.slice(Math.max(0, start - 2), start)) && !isInTitle(scanned, { start, end })
  );
}

function isInTitle(scanned: Scanned, { start, end }: Span): boolean {
  const label = spanAt(scanned.links, start) ?? spanAt(scanned.emphases, start);
  const around = label ? sliceOf(scanned.prose, label) : "";
  return (
    (around.match(/(?<!\p{L})\p{Lu}/gu)?.length ?? 0) >
    (scanned.prose.slice(start, end).match(/\p{Lu}/gu)?.length ?? 0) + 1
  );
}

/** Whether another capitalized word adjoins it, so that it may be a part of a longer name. */
export const adjoinsName = (scanned: Scanned, { start, end }: Span): boolean =>
  /^ \p{Lu}/u.test(proseAfter(scanned, end)) ||
  /[\p{L},] \p{Lu}\p{L}{0,30} $/u.test(proseBefore(scanned, start).slice(-40));
