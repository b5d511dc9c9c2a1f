import { blockContexts } from "../text/blocks.js";
import { formatOf } from "../text/format.js";
import type { Lines } from "./hunks.js";

/** Front matter shows only by its closing line, so at least this much is read. */
const LEAST_LINES = 100;

/** The block that each line of one version of a file is in. The file is read only as far as is asked. */
export class LineContexts {
  private known: string[] = [];

  constructor(private readonly lines: Lines) {}

  /** The contexts of at least the first `count` lines. `path` gives the format. */
  upTo(count: number, path: string): readonly string[] {
    const end = Math.min(Math.max(count, LEAST_LINES), this.lines.length);
    // A heading may show only by the line below it.
    if (this.known.length < end) this.known = blockContexts(this.lines.slice(0, end + 1), formatOf(path)).slice(0, end);
    return this.known;
  }
}

export type SideContexts = Record<"before" | "after", LineContexts>;
