import { readLines } from "../../text/blocks.js";
import { withoutMarkers } from "../../text/markers.js";
import { byText } from "./by-text.js";
import { BULLET, cellsOf, plain } from "./inline.js";
import { type ExampleSide, labelOf } from "./labels.js";
import { linesOf } from "./lines.js";

/** A heading, paragraph, list item or table row, as one line of Markdown. */
export interface Statement {
  kind: "heading" | "paragraph" | "item" | "row";
  /** From 0. */
  line: number;
  text: string;
  /** The headings above it, outermost first. */
  under: string[];
  /** For an item, the sentence that introduces its list. */
  lead?: string;
  /** For an item, its bullet or number, and its check box. */
  bullet?: string;
  /** For a row, its table's plain header. */
  header?: string[];
  /** Set when it shows a case and states nothing. */
  example?: ExampleSide;
}

const isDelimiter = (line = ""): boolean =>
  line.includes("|") && cellsOf(line).every((cell) => /^:?-+:?$/.test(cell.trim()));

function headingAt(line: string, next = "", afterText = false): { depth: number; title: string } | undefined {
  const [, hashes, rest = ""] = /^ {0,3}(#{1,6})(?:[ \t](.*))?$/.exec(line) ?? [];
  if (hashes) return { depth: hashes.length, title: rest.trim().replace(/ #+$/, "") };
  const underline = /^ {0,3}(=+|-+)$/.exec(next.trimEnd())?.[1];
  if (!underline || afterText || BULLET.test(line)) return undefined;
  return { depth: underline.startsWith("=") ? 1 : 2, title: line.trim() };
}

/** A label such as `Bad:`, or a caption such as `DON'T - too long:`. */
function sideShownBy(text: string): ExampleSide | undefined {
  const caption = /^(\*\*)?([\w'’]{2,9})(?: - | \()[^:]{1,80}:\W{0,2}$/.exec(text)?.[2];
  return labelOf(caption ? `${caption}:` : text)?.side;
}

/** One cheap pass, since every rule file is read for each rule; remark parses only those that are edited. */
export const statementsOf = byText((text): Statement[] => {
  const lines = linesOf(text);
  const states = readLines(lines, "markdown");
  const statements: Statement[] = [];
  let headings: { depth: number; title: string }[] = [];
  let under: string[] = [];
  let header: string[] | undefined;
  let lead: string | undefined;
  let open: Statement | undefined;
  for (const [at, source] of lines.entries()) {
    const line = source.replace(/^(?: {0,3}> ?){1,9}/, "");
    if (states[at]?.kind !== "text" || !/[^\s=*_-]/.test(line)) {
      if (line.trim() && states[at]?.kind !== "comment") lead = undefined;
      [open, header] = [undefined, undefined];
      continue;
    }
    const heading = headingAt(line, lines[at + 1], open !== undefined);
    const bullet = BULLET.exec(line)?.[0];
    const common = { line: at, under, text: withoutMarkers(line.slice(bullet?.length ?? 0)) };
    if (heading) {
      headings = headings.filter(({ depth }) => depth < heading.depth);
      statements.push({ kind: "heading", line: at, text: heading.title, under: headings.map(({ title }) => title) });
      headings.push(heading);
      [under, lead, open, header] = [headings.map(({ title }) => title), undefined, undefined, undefined];
    } else if (!header && line.includes("|") && isDelimiter(lines[at + 1])) {
      header = cellsOf(line).map(plain);
    } else if (header) {
      if (!isDelimiter(line)) statements.push({ kind: "row", ...common, header, lead });
    } else if (open && !bullet && !labelOf(line)) {
      open.text += ` ${common.text}`;
      if (open.kind === "paragraph") lead = open.text;
    } else {
      const example = sideShownBy(common.text) ?? (bullet ? sideShownBy(lead ?? "") : undefined);
      open = bullet ? { kind: "item", ...common, lead, example, bullet } : { kind: "paragraph", ...common, example };
      statements.push(open);
      if (!bullet && !/^\s/.test(line)) lead = open.text;
    }
  }
  return statements;
});
