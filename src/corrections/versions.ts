import { InputError, type Skipped } from "../errors.js";
import { decode } from "../files/encoding.js";
import type { FileAt, History } from "./history.js";
import { splitLines } from "./hunks.js";
import { LineContexts } from "./line-contexts.js";

const keyOf = ({ commit, path }: FileAt): string => `${commit}:${path}`;

/** Files at commits, as bytes. */
export type Batch = ReadonlyMap<string, Uint8Array | undefined>;

export async function loadBatch(history: History, wanted: readonly FileAt[]): Promise<Batch> {
  const distinct = [...new Map(wanted.map((file) => [keyOf(file), file]))];
  const contents = distinct.length ? await history.files(distinct.map(([, file]) => file)) : [];
  return new Map(distinct.map(([key], at) => [key, contents[at]]));
}

/** Reads one PR's files out of a batch, each only once. */
export class Versions {
  private readonly decoded = new Map<Uint8Array, string[]>();
  private readonly scanned = new Map<string, LineContexts>();
  private readonly refusals = new Map<string, string>();

  constructor(private readonly batch: Batch) {}

  get skipped(): Skipped[] {
    return [...this.refusals.values()].map((detail) => ({ reason: "unreadable", detail }));
  }

  /** Undefined if the file is missing or is not text. */
  lines(file: FileAt): string[] | undefined {
    const bytes = this.batch.get(keyOf(file));
    if (!bytes) return undefined;
    const lines = this.decoded.get(bytes) ?? this.read(file.path, bytes);
    if (lines) this.decoded.set(bytes, lines);
    return lines;
  }

  /** Kept, because the file that one commit leaves is the one that the next commit changes. */
  contexts(file: FileAt): LineContexts {
    const contexts = this.scanned.get(keyOf(file)) ?? new LineContexts(this.lines(file) ?? []);
    this.scanned.set(keyOf(file), contexts);
    return contexts;
  }

  private read(path: string, bytes: Uint8Array): string[] | undefined {
    try {
      return splitLines(decode(path, bytes).text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.refusals.set(path, error.message);
      return undefined;
    }
  }
}
