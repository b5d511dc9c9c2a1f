import type { Format } from "./format.js";
import { type Block, OBJECT, type Scanned, type Span } from "./regions.js";

const SPACE = 32;

/** A scan in progress. All text is prose until it is blanked or hidden. */
export class ScanBuilder {
  readonly found: Scanned;
  private readonly bytes: Buffer;
  private readonly units: Uint16Array;
  /** The block that the next line of text may continue. */
  private open: Block | undefined;

  constructor(
    readonly text: string,
    readonly format: Format,
  ) {
    this.bytes = Buffer.from(text, "utf16le");
    this.units = new Uint16Array(this.bytes.buffer, this.bytes.byteOffset, text.length);
    this.found = {
      text,
      format,
      prose: text,
      blocks: [],
      links: [],
      images: [],
      codeSpans: [],
      codeLines: [],
      fences: [],
      admonitions: [],
      emphases: [],
      frontMatter: [],
      fields: [],
      comments: [],
    };
  }

  /** For markup, which a reader does not see. */
  blank(start: number, end: number): void {
    this.fill(start, end, SPACE);
  }

  /** For what a reader sees, but is not prose. */
  hide(start: number, end: number): void {
    this.fill(start, end, OBJECT.charCodeAt(0));
  }

  /** A line that holds no prose. */
  skip(line: Span): void {
    this.units.fill(SPACE, line.start, line.end);
    this.open = undefined;
  }

  /** Starts a block whose text runs from `start` to `end`, and blanks the rest of the line. */
  begin(kind: Block["kind"], marker: string, line: Span, start: number, end = line.end): void {
    this.blank(line.start, start);
    this.blank(end, line.end);
    const block = { kind, marker, from: line.start, start, end };
    this.found.blocks.push(block);
    this.open = kind === "paragraph" || kind === "item" ? block : undefined;
  }

  /** Adds a line to the open paragraph or item, or starts a paragraph. */
  extend(line: Span, start: number): void {
    if (!this.open) {
      this.begin("paragraph", "", line, start);
      return;
    }
    this.blank(line.start, start);
    this.open.end = line.end;
  }

  /** An underline makes the open paragraph a heading, and a table's rule makes it a row. */
  recast(kind: Block["kind"], marker: string): void {
    if (this.open?.kind === "paragraph") Object.assign(this.open, { kind, marker });
  }

  finish(): Scanned {
    this.found.prose = this.bytes.toString("utf16le");
    return this.found;
  }

  private fill(start: number, end: number, unit: number): void {
    for (let at = start; at < end; at++) if (this.units[at] !== 10 && this.units[at] !== 13) this.units[at] = unit;
  }
}
