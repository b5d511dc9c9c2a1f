import { readAsciidocInline } from "./asciidoc-inline.js";
import { readAsciidocLine } from "./asciidoc-line.js";
import { readLines } from "./blocks.js";
import type { Format } from "./format.js";
import { Inline, readPlainInline } from "./inline.js";
import { readMarkdownInline } from "./markdown-inline.js";
import { readMarkdownLine } from "./markdown-line.js";
import { lineSpans, type Scanned, type Span, sliceOf } from "./regions.js";
import { readRst } from "./rst-scan.js";
import { ScanBuilder } from "./scan-builder.js";

export type { Scanned } from "./regions.js";

const INLINE_READERS = {
  markdown: readMarkdownInline,
  mdx: readMarkdownInline,
  asciidoc: readAsciidocInline,
  plain: readPlainInline,
};

function readFence(builder: ScanBuilder, line: Span): void {
  const source = sliceOf(builder.text, line).trimEnd();
  const [opening, language = "", options = ""] = /(?:```+|~~~+)\s*([^\s`~]*)(.*)/.exec(source) ?? [];
  const end = line.start + source.length;
  if (opening) builder.found.fences.push({ start: end - opening.length, end, language, options });
}

function readField(builder: ScanBuilder, line: Span): void {
  const source = sliceOf(builder.text, line).trimEnd();
  builder.found.frontMatter.push(line);
  const [opening, key = "", quote] = /^:?([\w-]+)(?::| ?=)[ \t]+(["']?)/.exec(source) ?? [];
  if (!opening) return;
  const end = line.start + source.length - (quote && source.endsWith(quote) ? 1 : 0);
  builder.found.fields.push({ key, start: Math.min(line.start + opening.length, end), end });
}

function readByLine(
  builder: ScanBuilder,
  spans: Span[],
  lines: string[],
  format: keyof typeof INLINE_READERS,
  context: string,
): void {
  const states = readLines(lines, format, context);
  spans.forEach((line, at) => {
    const kind = states[at]?.kind;
    if (kind === "fence") readFence(builder, line);
    else if (kind === "code") builder.found.codeLines.push(line);
    else if (kind === "comment") builder.found.comments.push(line);
    else if (kind === "front-matter") readField(builder, line);
    if (kind !== "text" || !lines[at]?.trim()) builder.skip(line);
    else if (format === "plain") builder.extend(line, line.start);
    else if (format === "asciidoc") readAsciidocLine(builder, line, [lines[at - 1], lines[at + 1]]);
    else readMarkdownLine(builder, line);
  });
  for (const block of builder.found.blocks) INLINE_READERS[format](new Inline(builder, block));
}

/**
 * Locates the regions of a file, or of some of its lines given the context of the first (from `blockContexts`).
 * It accepts any text, and takes linear time.
 */
export function scan(text: string, format: Format, context = ""): Scanned {
  const builder = new ScanBuilder(text, format);
  const spans = lineSpans(text);
  const lines = spans.map((line) => sliceOf(text, line));
  if (format === "rst") readRst(builder, spans, lines, context);
  else readByLine(builder, spans, lines, format, context);
  const { links, images, comments } = builder.found;
  for (const regions of [links, images, comments]) regions.sort((a, b) => a.end - b.end);
  return builder.finish();
}
