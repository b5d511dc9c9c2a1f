import { stableId } from "../ids.js";
import type { PassageEdit } from "./correction.js";
import type { LineSides } from "./hunks.js";
import type { SideContexts } from "./line-contexts.js";
import type { PassagePair } from "./pair.js";
import { detach } from "./to-edits.js";

/** A short line of prose that was added or cut whole. One side is empty, and `under` is the heading above it. */
export type LoneLine = PassageEdit & { under: string };

const SENTENCE = /^\s*(?:(?:[-*+.]|\d{1,3}\.) )?[*_[]{0,2}\p{L}\S*(?: \S+){3,23}\s*$/u;
const HEADING = /^(?:#{1,6}|={1,6}) \S.{0,60}$/;
const LONGEST = 200;
const MOST_LINES_UP = 60;

/** `pair` is all that its hunk changed. */
export function loneLine(path: string, sides: LineSides, contexts: SideContexts, pair: PassagePair): LoneLine[] {
  const side = pair.after ? "after" : "before";
  const passage = pair[side];
  if (!passage || passage.text.length > LONGEST || !SENTENCE.test(passage.text)) return [];
  const { start, end } = passage;
  const lines = sides[side];
  // A line of a wrapped paragraph is no whole thought.
  if (/^\s*\p{Ll}/u.test(passage.text) || /^\s*\p{Ll}/u.test(lines[end] ?? "")) return [];
  const known = contexts[side].upTo(end, path);
  if (known[start]) return [];
  const first = Math.max(0, start - MOST_LINES_UP);
  const heading = lines
    .slice(first, start)
    .findLast((line, at) => HEADING.test(line) || known[first + at]?.startsWith("heading"));
  const text = detach(passage.text);
  const [before, after] = side === "after" ? ["", text] : [text, ""];
  const id = stableId([path, before, after], 12);
  return [
    { id, path, line: start + 1, before, after, context: { before: "", after: "" }, under: detach(heading ?? "") },
  ];
}
