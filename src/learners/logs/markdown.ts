import { LIMITS } from "../../limits.js";
import { readLines } from "../../text/blocks.js";
import { lineSpans, type Span, sliceOf } from "../../text/regions.js";
import type { LogReading } from "./entry.js";
import { isPartName } from "./part-names.js";

export interface Line extends Span {
  number: number;
  text: string;
  /** A fence, or a line inside one. */
  fenced: boolean;
}

/** A list item's marker, and what its check box holds. */
export const ITEM = /^\s{0,20}(?:[-*+]|\d{1,4}[.)]) +(?:\[([ xX])\] )?/;

export const isFence = (text: string): boolean => /^\s*(?:`{3,}[^`]*$|~~~)/.test(text);

export const indentOf = ({ text }: Line): number => Math.max(0, text.replaceAll("\t", "    ").search(/\S/));

/** A log's lines without its comments and front matter. A fence that never closes is reported, and hides nothing. */
export function logLines(text: string): { lines: Line[]; problems: LogReading["problems"] } {
  const problems: LogReading["problems"] = [];
  const spans = lineSpans(text);
  const texts = spans.map((span, at) => {
    if (span.end - span.start <= LIMITS.lineLength) return sliceOf(text, span);
    problems.push({ line: at + 1, message: `This line has over ${LIMITS.lineLength} characters. Shorten it.` });
    return "";
  });
  // A log may open with a rule line, which is no front matter unless a key follows it.
  if (texts[0]?.trim() === "---" && !/^[\w-]+:/.test(texts[1] ?? "")) texts[0] = "";
  let states = readLines([...texts, ""], "markdown");
  if (states.at(-1)?.context.startsWith("fence")) {
    const opener = states.findLastIndex(({ kind }) => kind === "fence");
    problems.push({ line: opener + 1, message: "This code fence is never closed. Close it." });
    texts[opener] = "";
    states = readLines(texts, "markdown");
  }
  const lines = spans.flatMap((span, at) => {
    const { kind, context = "" } = states[at] ?? {};
    if ([kind, context.split(" ")[0]].some((state) => state === "comment" || state === "front-matter")) return [];
    return [
      { ...span, number: at + 1, text: texts[at] ?? "", fenced: kind === "fence" || context.startsWith("fence") },
    ];
  });
  return { lines, problems };
}

export function headingOf({ text, fenced }: Line): { depth: number; title: string } | undefined {
  const hashes = fenced ? undefined : /^ {0,3}(#{1,6})(?:[ \t]|(?=\[))/.exec(text);
  return hashes ? { depth: hashes[1]?.length ?? 1, title: text.slice(hashes[0].length).trim() } : undefined;
}

export interface LogSection {
  heading: Line;
  title: string;
  body: Line[];
}

/** Each heading that `opens` accepts, with the lines up to the next one, or to a heading above its level. */
export function sectionsOf(lines: readonly Line[], opens: (title: string) => boolean): LogSection[] {
  const sections: LogSection[] = [];
  let open: { depth: number; body: Line[] } | undefined;
  for (const line of lines) {
    const heading = headingOf(line);
    if (heading && opens(heading.title)) {
      open = { depth: heading.depth, body: [] };
      sections.push({ heading: line, title: heading.title, body: open.body });
    } else if (heading && open && heading.depth <= open.depth && !isPartName(heading.title)) open = undefined;
    else open?.body.push(line);
  }
  return sections;
}
