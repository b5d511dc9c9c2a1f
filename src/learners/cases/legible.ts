import type { Correction } from "../../corrections/correction.js";
import { type Format, formatOf } from "../../text/format.js";
import { scan } from "../../text/scan.js";
import { changesIn, type Stretch, showWordDiff, sideOf } from "../../text/word-diff.js";

const TAG = /<\/?[A-Za-z]|\{\{[<%]|\{%|\||\[[x*]\]/g;
const ENDS = /(?:[\p{Sentence_Terminal}:]|\]\(…\))(?:["”)*_| ]|<[^<>]*>|\{\{[^{}]*\}\})*$/u;
/** A list item that is no longer than this, and has no stop, was not wrapped. */
const SHORT_ITEM = 55;

export type Frame = "paragraph" | "item" | "line";

/** The one block or field that a text is, with the marks of its structure. */
function onlyBlockOf(text: string, format: Format, context: string): { frame: Frame; marks: string } | undefined {
  const { blocks, fields } = scan(text, format, context);
  const [only, other] = [...blocks, ...fields.map(({ key }) => ({ kind: "field" as const, marker: key }))];
  if (!only || other) return undefined;
  const { kind, marker } = only;
  const frame = kind === "paragraph" || kind === "item" ? kind : "line";
  return { frame, marks: `${kind} ${marker} ${text.match(TAG)?.length}` };
}

/** A lead-in means nothing without what it announces, nor the first line of a paragraph without the rest. */
const standsAlone = (line: string, frame: Frame | undefined): boolean =>
  !/[:：]$/.test(line.trim()) && (frame !== "paragraph" || ENDS.test(line.trim()) || line.trim().endsWith(")"));

/**
 * The one block that both sides of a correction are. Undefined if they are several or none, or if a marker, a tag, a
 * tick or a cell comes or goes: the reason for that lies in the lines around it, which a case does not show.
 */
export function frameOf({ path, before, after, context, under }: Correction): Frame | undefined {
  const old = onlyBlockOf(before, formatOf(path), context.before);
  const fresh = onlyBlockOf(after, formatOf(path), context.after);
  const frame = (old ?? fresh)?.frame;
  const isWhole = under === undefined ? old?.marks === fresh?.marks : standsAlone(before + after, frame);
  return isWhole ? frame : undefined;
}

/** With `…` where the source wraps its sentence. Undefined if a change is at the wrap, so that its reason is out of sight. */
export function withWraps(excerpt: readonly Stretch[], frame: Frame): Stretch[] | undefined {
  const text = sideOf(excerpt, "added").trim();
  const isShortItem = frame === "item" && text.length <= SHORT_ITEM;
  const startsInside = frame === "paragraph" && /^(?:\p{Ll}+[ ,.]|[.,;:)])/u.test(text);
  const endsInside = frame !== "line" && !isShortItem && !ENDS.test(text) && !text.endsWith("…");
  const stretches = excerpt.map((stretch) => ({ ...stretch }));
  const [first, last] = [stretches[0], stretches.at(-1)];
  if (!first || !last || (startsInside && !first.kept) || (endsInside && !last.kept.trim())) return undefined;
  if (startsInside) first.kept = `…${first.kept}`;
  if (endsInside) last.kept += "…";
  return stretches;
}

/** Parts of sentences are hard to judge. They count only where lines are wrapped, and there is little else. */
export function wholeIfEnough<T extends { diff: string }>(offers: T[]): T[] {
  const whole = offers.filter(({ diff }) => !/^…|…$/.test(diff));
  return whole.length * 2 >= offers.length ? whole : offers;
}

/** More changes than this in one sentence are a rewrite, in which no one of them can be made out. */
const MOST_CHANGES = 3;
const LONGEST = 220;

/** Whether an excerpt is short, and keeps some words to show where its changes were made. */
export const isLegible = (excerpt: readonly Stretch[]): boolean =>
  changesIn(excerpt).filter(({ cut, added }) => /\p{L}/u.test(cut + added)).length <= MOST_CHANGES &&
  excerpt.some(({ kept }) => /\p{L}/u.test(kept)) &&
  showWordDiff(excerpt).length <= LONGEST;
