import { Inline } from "./inline.js";
import { type Block, FIXED_ROW, type Link, type Span, sliceOf } from "./regions.js";
import { type RstLine, readRstLine, readRstLines } from "./rst-blocks.js";
import { ADMONITIONS, directiveNamed } from "./rst-directives.js";
import { readRstInline } from "./rst-inline.js";
import { csvCells, tableCells } from "./rst-tables.js";
import type { ScanBuilder } from "./scan-builder.js";

const ADMONITION_TYPES = new Set([...ADMONITIONS.split(" "), "admonition"]);
const TARGET = /^(?:\.\. +_(?:`[^`]+`|(?:[^:\\]|\\.)+):|__) +(?=\S+$)/;

/** Of `text::` before a literal block a reader sees one colon, and of `text ::` none. */
const unseenColons = (text: string, next: string): number =>
  next.includes("literal") ? (/(?:^|\s)::$|:$/.exec(text)?.[0].length ?? 0) : 0;

/** Turns the lines of one reStructuredText source into regions. */
class RstScan {
  /** The blocks that start inside inline markup, with its opener. */
  readonly openers = new Map<Block, string>();
  /** What is open in each cell of the table's current row, by its column. */
  private readonly cells = new Map<number, string>();
  /** The image whose options are being read. */
  private image: Link | undefined;

  constructor(private readonly builder: ScanBuilder) {}

  read(line: Span, source: string, state: RstLine): void {
    const { builder } = this;
    const { kind, block, offset = source.search(/\S|$/) } = state;
    const text = { start: line.start + offset, end: line.start + Math.max(source.trimEnd().length, offset) };
    if (state.directive) this.readDirective(state.directive, line, text);
    else if (kind === "markup") this.readMarkup(source, text, state);
    else if (kind === "code") builder.found.codeLines.push(line);
    else if (kind === "comment") builder.found.comments.push(line);
    if (block !== "table" && text.end > text.start) this.cells.clear();
    if (kind !== "text") builder.skip(line);
    else if (block === "table" || block === "csv") this.readRow(line, source, state);
    else this.readText(line, text, state);
  }

  private readText(line: Span, text: Span, { block, marker = "", next, open }: RstLine): void {
    const { builder } = this;
    const end = text.end - unseenColons(sliceOf(builder.text, text), next);
    if (block && end === text.start) {
      builder.skip(line);
      return;
    }
    const count = builder.found.blocks.length;
    if (block) builder.begin("item", marker, line, text.start, end);
    else builder.extend(line, text.start);
    const last = builder.found.blocks.at(-1);
    if (!last) return;
    builder.blank(end, line.end);
    last.end = end;
    // Any block may be wrapped, so each was begun as an item, which later lines can extend.
    if (block && block !== "table" && block !== "csv") last.kind = block;
    if (open && builder.found.blocks.length > count) this.openers.set(last, open);
  }

  private readRow(line: Span, source: string, { block, context }: RstLine): void {
    const { builder } = this;
    const columns = context
      .slice(context.lastIndexOf(" ") + 1)
      .split(",")
      .map(Number);
    let done = line.start;
    for (const cell of block === "csv" ? csvCells(source) : tableCells(source, columns)) {
      const content = sliceOf(source, cell).trimEnd();
      const state = readRstLine(content, this.cells.get(cell.start) ?? "", "");
      this.cells.set(cell.start, state.next);
      const start = line.start + cell.start + (state.offset ?? content.search(/\S|$/));
      const end = line.start + cell.start + content.length - unseenColons(content, state.next);
      if (state.kind !== "text" || start >= end) continue;
      builder.begin("row", FIXED_ROW, { start: done, end }, start);
      const row = builder.found.blocks.at(-1);
      if (row && state.open) this.openers.set(row, state.open);
      done = end;
    }
    builder.skip({ start: done, end: line.end });
  }

  private readDirective(name: string, line: Span, argument: Span): void {
    const { found, text } = this.builder;
    const whole = { start: line.start + sliceOf(text, line).indexOf(".."), end: argument.end };
    const kind = directiveNamed(name).argument;
    this.image = undefined;
    if (ADMONITION_TYPES.has(name))
      found.admonitions.push({ ...whole, end: argument.start, type: name, titled: kind === "title" });
    else if (kind === "language") found.fences.push({ ...whole, language: sliceOf(text, argument), options: "" });
    else if (kind === "image") {
      this.image = { ...whole, label: { start: whole.end, end: whole.end }, target: argument, form: "inline" };
      found.images.push(this.image);
    }
  }

  /** A target's address, or an image's alt text. */
  private readMarkup(source: string, { start, end }: Span, { offset, next }: RstLine): void {
    const text = source.slice(offset).trim();
    const head = (offset === undefined ? /^:alt: +/ : TARGET).exec(text)?.[0];
    if (!next.includes("options")) this.image = undefined;
    if (head === undefined) return;
    const value = { start: start + head.length, end };
    if (this.image) this.image.label = value;
    else if (offset !== undefined && !text.endsWith("_"))
      this.builder.found.links.push({ start, end, label: { start, end: start }, target: value, form: "definition" });
  }
}

export function readRst(builder: ScanBuilder, spans: readonly Span[], lines: readonly string[], context: string): void {
  const scan = new RstScan(builder);
  for (const [at, state] of readRstLines(lines, context).entries()) {
    const span = spans[at];
    if (span) scan.read(span, lines[at] ?? "", state);
  }
  for (const block of builder.found.blocks) readRstInline(new Inline(builder, block), scan.openers.get(block));
}
