import type { Block, Link, Span } from "./regions.js";
import type { ScanBuilder } from "./scan-builder.js";

const ADDRESS = /[^\s<>[\]`"|]*[^\s<>[\]`"|.,;:!?)*_']/y;
const WORD = /[\p{L}\p{N}]/u;

/** Reads the inside of one block. Offsets are the block's own. Every search moves forward, so the time is linear. */
export class Inline {
  readonly text: string;
  // Most blocks need none of these.
  private next: Map<string, number> | undefined;
  private marks: Map<string, number> | undefined;
  private ticks: Map<number, number[]> | undefined;

  constructor(
    readonly builder: ScanBuilder,
    readonly block: Block,
  ) {
    this.text = builder.text.slice(block.start, block.end);
  }

  /** Calls `read` at each match of `starts`, and goes on from the offset that it returns. */
  run(starts: RegExp, read: (token: string, at: number) => number | undefined): void {
    starts.lastIndex = 0;
    for (let match = starts.exec(this.text); match; match = starts.exec(this.text)) {
      starts.lastIndex = Math.max(read(match[0], match.index) ?? 0, match.index + match[0].length);
    }
  }

  span(start: number, end: number): Span {
    return { start: this.block.start + start, end: this.block.start + end };
  }

  blank(start: number, end: number): number {
    this.builder.blank(this.block.start + start, this.block.start + end);
    return end;
  }

  hide(start: number, end: number): number {
    this.builder.hide(this.block.start + start, this.block.start + end);
    return end;
  }

  match(sticky: RegExp, at: number): RegExpExecArray | null {
    sticky.lastIndex = at;
    return sticky.exec(this.text);
  }

  /** The offset just past the next `closer`. */
  past(closer: string, from: number): number | undefined {
    this.next ??= new Map();
    let at = this.next.get(closer);
    if (at === undefined || (at >= 0 && at < from)) {
      at = this.text.indexOf(closer, from);
      this.next.set(closer, at);
    }
    return at < 0 ? undefined : at + closer.length;
  }

  hideThrough(closer: string, start: number, from: number): number | undefined {
    const end = this.past(closer, from);
    return end && this.hide(start, end);
  }

  link(form: Link["form"], whole: [number, number], label: [number, number], target: [number, number], image = false) {
    const { images, links } = this.builder.found;
    const { start, end } = this.span(...whole);
    (image ? images : links).push({ start, end, label: this.span(...label), target: this.span(...target), form });
  }

  addressEnd(at: number): number {
    return at + (this.match(ADDRESS, at)?.[0].length ?? 0);
  }

  address(at: number): number {
    const end = this.addressEnd(at);
    this.link("bare", [at, end], [at, at], [at, end]);
    return this.hide(at, end);
  }

  codeSpan(ticks: string, at: number): number | undefined {
    this.ticks ??= this.tickRuns();
    const runs = this.ticks.get(ticks.length) ?? [];
    while ((runs.at(-1) ?? Number.POSITIVE_INFINITY) <= at) runs.pop();
    const closer = runs.pop();
    if (closer === undefined) return undefined;
    this.builder.found.codeSpans.push(this.span(at, closer + ticks.length));
    return this.hide(at, closer + ticks.length);
  }

  emphasis(marker: string, at: number): undefined {
    const end = at + marker.length;
    const [left = " ", right = " "] = [this.text[at - 1], this.text[end]];
    // `snake_case` and `2*3` are not emphasis.
    const free = (neighbour: string) => (marker.length > 1 && marker[0] !== "_") || !WORD.test(neighbour);
    this.marks ??= new Map();
    const opener = this.marks.get(marker);
    if (opener !== undefined && left.trim() && free(right)) {
      this.marks.delete(marker);
      this.blank(opener, opener + marker.length);
      this.blank(at, end);
      this.builder.found.emphases.push({ start: this.block.start + opener, end: this.block.start + end, marker });
    } else if (right.trim() && free(left)) this.marks.set(marker, at);
    return undefined;
  }

  /** Where each run of backticks starts, by its length, the last first. */
  private tickRuns(): Map<number, number[]> {
    const runs = new Map<number, number[]>();
    for (let last = this.text.lastIndexOf("`"); last >= 0; ) {
      let first = last;
      while (this.text[first - 1] === "`") first--;
      const length = last + 1 - first;
      if (!runs.has(length)) runs.set(length, []);
      runs.get(length)?.push(first);
      last = first === 0 ? -1 : this.text.lastIndexOf("`", first - 1);
    }
    return runs;
  }
}

const PLAIN_STARTS = /\bhttps?:\/\/|`+/g;

export function readPlainInline(inline: Inline): void {
  inline.run(PLAIN_STARTS, (token, at) => (token[0] === "`" ? inline.codeSpan(token, at) : inline.address(at)));
}
