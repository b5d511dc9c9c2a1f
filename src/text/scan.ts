import { readAsciidocInline } from "./asciidoc-inline.js";
import { readAsciidocLine } from "./asciidoc-line.js";
import { readLines } from "./blocks.js";
import type { Format } from "./format.js";
import { Inline, readPlainInline } from "./inline.js";
import { readMarkdownInline } from "./markdown-inline.js";
import { readMarkdownLine } from "./markdown-line.js";
import { lineSpans, type Scanned, type Span, sliceOf } from "./regions.js";
import { ScanBuilder } from "./scan-builder.js";

export type { Scanned } from "./regions.js";

const INLINE_READERS = {
  markdown: readMarkdownInline,
  mdx: readMarkdownInline,
  asciidoc: readAsciidocInline,
  plain: readPlainInline,
};

function readFence(draft: ScanBuilder, line: Span): void {
  const source = sliceOf(draft.text, line).trimEnd();
  const [opening, language = "", options = ""] = /(?:```+|~~~+)\s*([^\s`~]*)(.*)/.exec(source) ?? [];
  const end = line.start + source.length;
  if (opening) draft.found.fences.push({ start: end - opening.length, end, language, options });
}

function readField(draft: ScanBuilder, line: Span): void {
  const source = sliceOf(draft.text, line).trimEnd();
  draft.found.frontMatter.push(line);
  const [opening, key = "", quote] = /^:?([\w-]+)(?::| ?=)[ \t]+(["']?)/.exec(source) ?? [];
  if (!opening) return;
  const end = line.start + source.length - (quote && source.endsWith(quote) ? 1 : 0);
  draft.found.fields.push({ key, start: Math.min(line.start + opening.length, end), end });
}

/**
 * Locates the regions of a file, or of some of its lines given the context of the first (from `blockContexts`).
 * It accepts any text, and takes linear time.
 */
export function scan(text: string, format: Format, context = ""): Scanned {
  const draft = new ScanBuilder(text, format);
  const spans = lineSpans(text);
  const lines = spans.map((line) => sliceOf(text, line));
  const states = readLines(lines, format, context);
  spans.forEach((line, at) => {
    const kind = states[at]?.kind;
    if (kind === "fence") readFence(draft, line);
    else if (kind === "code") draft.found.codeLines.push(line);
    else if (kind === "comment") draft.found.comments.push(line);
    else if (kind === "front-matter") readField(draft, line);
    if (kind !== "text" || !lines[at]?.trim()) draft.skip(line);
    else if (format === "plain") draft.extend(line, line.start);
    else if (format === "asciidoc") readAsciidocLine(draft, line, [lines[at - 1], lines[at + 1]]);
    else readMarkdownLine(draft, line);
  });
  for (const block of draft.found.blocks) INLINE_READERS[format](new Inline(draft, block));
  const { links, images, comments } = draft.found;
  for (const regions of [links, images, comments]) regions.sort((a, b) => a.end - b.end);
  return draft.finish();
}
