import type { Correction } from "./correction.js";
import { findEdits } from "./edits.js";
import type { HunkSide } from "./hunks.js";
import type { PlacedThread } from "./threads.js";

function locate(lines: readonly string[], wanted: readonly string[], near: number): HunkSide | undefined {
  if (!wanted.join("").trim()) return undefined;
  const starts = [...lines.keys()].filter((start) => wanted.every((line, step) => lines[start + step] === line));
  const [start] = starts.sort((a, b) => Math.abs(a - near) - Math.abs(b - near));
  return start === undefined ? undefined : { start, end: start + wanted.length };
}

/** The commented lines are put back into the final text, so that each edit has the id that its commit gave it. */
function recover({ root, comment, date, suggestion, lines, final }: PlacedThread): Correction[] {
  const text = lines.join("\n");
  if (!final || !text.trim()) return [];
  const near = (root.lines?.first ?? 1) - 1;
  const applied = suggestion && locate(final.text.lines, suggestion.lines, near);
  const span = applied ?? (final.text.has(text) ? undefined : final.text.descendant(text, near));
  if (!span) return [];
  const before = final.text.lines.toSpliced(span.start, span.end - span.start, ...lines);
  const credit = applied
    ? ({ kind: "suggestion", by: suggestion.by } as const)
    : ({ kind: "comment", by: comment.by } as const);
  return findEdits(final.path, before, final.text.lines).edits.map((edit) => ({ ...edit, ...credit, date, comment }));
}

/** What threads still show of corrections whose commits a force-push erased, without those that are `found` already. */
export function recoverCorrections(
  threads: readonly PlacedThread[],
  found: readonly Correction[],
  machineLines: ReadonlySet<string>,
): Correction[] {
  const answered = new Set(found.map(({ comment }) => comment?.thread));
  const corrected = new Set(found.map(({ path, before }) => `${path}\0${before}`));
  return threads
    .filter(({ comment }) => !answered.has(comment.thread))
    .flatMap(recover)
    .filter(
      ({ path, before, after, kind }) =>
        !corrected.has(`${path}\0${before}`) && (kind === "suggestion" || !machineLines.has(after)),
    );
}
