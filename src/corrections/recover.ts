import { type Edit, findEdits } from "./edits.js";
import type { Span } from "./hunks.js";
import type { FinalText } from "./survival.js";

function locate(lines: readonly string[], wanted: readonly string[], near: number): Span | undefined {
  const starts = [...lines.keys()].filter((start) => wanted.every((line, step) => lines[start + step] === line));
  const [start] = starts.sort((a, b) => Math.abs(a - near) - Math.abs(b - near));
  return start === undefined ? undefined : { start, end: start + wanted.length };
}

/**
 * The edits that followed a comment whose commit a force-push erased. The commented lines are put back into the final
 * text and compared with it, so that each edit has the id that its commit would have given it.
 */
export function recoverEdits(
  path: string,
  final: FinalText,
  commented: { lines: readonly string[]; first: number; suggested?: readonly string[] },
): { edits: Edit[]; suggested: boolean } {
  const text = commented.lines.join("\n");
  const applied = commented.suggested?.join("").trim()
    ? locate(final.lines, commented.suggested, commented.first - 1)
    : undefined;
  const span = applied ?? (text.trim() && !final.has(text) ? final.descendant(text) : undefined);
  if (!span) return { edits: [], suggested: false };
  const before = final.lines.toSpliced(span.start, span.end - span.start, ...commented.lines);
  return { edits: findEdits(path, before, final.lines).edits, suggested: applied !== undefined };
}
