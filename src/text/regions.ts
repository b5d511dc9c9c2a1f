import type { Format } from "./format.js";

/** Offsets into the source; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** A run of text, without its marker. A `title` is that of an AsciiDoc block or a directive; a `row` is a line or a cell of a table, or a term. */
export interface Block extends Span {
  kind: "paragraph" | "heading" | "item" | "row" | "title";
  /** As written: `##`, `-`, `1.`, or a setext heading's underline. Empty for a paragraph. */
  marker: string;
  /** Where its first line starts. */
  from: number;
}

/** In reStructuredText, the markers of a cell that must keep its width or its quotes, and of the term of a definition. */
export const [FIXED_ROW, TERM_ROW] = ["|", ":"];

export interface Link extends Span {
  /** The link's text, or an image's alt text. Empty for a bare address and a definition. */
  label: Span;
  /** Empty for a Markdown reference. For an AsciiDoc cross-reference, the id or the file. */
  target: Span;
  form: "inline" | "reference" | "definition" | "bare" | "angle" | "html" | "macro";
}

/** The line that opens a code block: a fence, AsciiDoc's `[source]`, or a `code-block` directive. */
export interface Fence extends Span {
  language: string;
  /** What follows the language: a title, options. */
  options: string;
}

/** The line, or the start of the line, that opens an admonition. */
interface Admonition extends Span {
  /** In lower case. */
  type: string;
  titled: boolean;
}

export interface Emphasis extends Span {
  marker: string;
}

/** The value of a front matter key or an AsciiDoc attribute. */
export interface Field extends Span {
  key: string;
}

/** Source text and its regions. Each list is in the order in which its regions end. */
export interface Scanned {
  text: string;
  format: Format;
  /** As long as `text`, with line ends kept. Markup is spaces; code spans, addresses and the like are `OBJECT`. */
  prose: string;
  blocks: Block[];
  links: Link[];
  images: Link[];
  /** With their backticks, and their role if they have one. */
  codeSpans: Span[];
  codeLines: Span[];
  fences: Fence[];
  admonitions: Admonition[];
  emphases: Emphasis[];
  /** Whole lines. */
  frontMatter: Span[];
  fields: Field[];
  comments: Span[];
}

export const OBJECT = "\ufffc";

export const sliceOf = (text: string, { start, end }: Span): string => text.slice(start, end);

export const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

/** The index of the first span that ends after `offset`, or the length of the list. */
export function indexAfter(spans: readonly Span[], offset: number): number {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((spans[middle]?.end ?? 0) > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function spanAt<T extends Span>(spans: readonly T[], offset: number): T | undefined {
  const span = spans[indexAfter(spans, offset)];
  return span && span.start <= offset ? span : undefined;
}

/** Each line, without its line end. */
export function lineSpans(text: string): Span[] {
  const lines: Span[] = [];
  let start = 0;
  // A lone carriage return ends a line too.
  const source = text.includes("\r") ? text.replace(/\r(?!\n)/g, "\n") : text;
  for (let at = source.indexOf("\n"); at >= 0; at = source.indexOf("\n", start)) {
    lines.push({ start, end: source[at - 1] === "\r" ? at - 1 : at });
    start = at + 1;
  }
  lines.push({ start, end: text.length });
  return lines;
}
