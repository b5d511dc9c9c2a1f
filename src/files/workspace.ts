import { compareText, unique } from "../collections.js";
import { InputError, type Skipped } from "../errors.js";
import { LIMITS } from "../limits.js";
import { decodeLoosely, type Encoding, encode } from "./encoding.js";
import { countIn, TextFile } from "./text-file.js";
import { type FileEdit, isPlainPath, MODES, type Replacement, type Tree, type TreeEntry } from "./tree.js";

/** A tree's text files, and the edits that a job plans for them. Nothing here writes to disk. */
export class Workspace {
  private readonly index: Map<string, TreeEntry>;
  private listed: readonly TreeEntry[];
  private readonly loaded = new Map<string, TextFile>();
  private readonly refused = new Map<string, string>();
  private readonly damaged = new Map<string, Uint8Array>();
  private readonly written = new Map<string, string | undefined>();

  /** `base` holds the default branch's text of each file that the follow-up branch has already changed. */
  constructor(
    private readonly tree: Tree,
    private readonly base = new Map<string, string | undefined>(),
  ) {
    this.index = new Map(tree.entries.map((entry) => [entry.path, entry]));
    this.listed = tree.entries;
  }

  /** The tree's entries, and the unlisted files that were loaded by name. */
  get entries(): readonly TreeEntry[] {
    return this.listed;
  }

  /** Files that `load` could not read as text. */
  get skipped(): Skipped[] {
    return [...this.refused.values()].map((detail) => ({ reason: "unreadable", detail }));
  }

  entry(path: string): TreeEntry | undefined {
    return this.index.get(path) ?? this.tree.unlisted?.(path);
  }

  has(path: string): boolean {
    return this.written.has(path) ? this.written.get(path) !== undefined : this.entry(path) !== undefined;
  }

  /** Each call may be a request to GitHub, so ask for many paths at once. Missing paths are ignored. */
  async load(paths: Iterable<string>): Promise<void> {
    const wanted = unique(paths).filter((path) => {
      const entry = this.entry(path);
      return entry && entry.mode !== MODES.submodule && !this.loaded.has(path) && !this.refused.has(path);
    });
    if (wanted.length === 0) return;
    const unlisted = wanted.flatMap((path) => (this.index.has(path) ? [] : (this.entry(path) ?? [])));
    for (const entry of unlisted) this.index.set(entry.path, entry);
    if (unlisted.length > 0) this.listed = [...this.listed, ...unlisted];
    for (const [path, bytes] of await this.tree.read(wanted)) {
      try {
        this.loaded.set(path, new TextFile(path, bytes));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.refused.set(path, error.message);
        if (bytes.length <= LIMITS.fileBytes && !bytes.includes(0)) this.damaged.set(path, bytes);
      }
    }
  }

  /** With the planned edits. Undefined if the file is missing, unreadable or not loaded. A symlink gives its target. */
  text(path: string): string | undefined {
    return this.written.has(path) ? this.written.get(path) : this.loaded.get(path)?.text;
  }

  /** Whether a file is loaded and has no planned edit. */
  isAsRead(path: string): boolean {
    return this.loaded.has(path) && !this.written.has(path);
  }

  /** How often `text(path)` holds a literal. Like `opening`, it spares decoding the file. */
  count(path: string, literal: string): number {
    if (this.written.has(path)) return countIn(this.text(path) ?? "", literal);
    return this.loaded.get(path)?.count(literal) ?? 0;
  }

  /** The first lines of `text(path)`, of at least about this length, or all of it. */
  opening(path: string, length: number): string {
    return (this.written.has(path) ? this.text(path) : this.loaded.get(path)?.opening(length)) ?? "";
  }

  /** A file that is text but for some bytes, each of which becomes U+FFFD. It can be read so, but never written. */
  damagedText(path: string): string | undefined {
    const bytes = this.damaged.get(path);
    return bytes && decodeLoosely(bytes);
  }

  encoding(path: string): Encoding | undefined {
    return this.loaded.get(path)?.encoding;
  }

  /** Why a file that exists has no text. */
  refusal(path: string): string | undefined {
    return this.refused.get(path);
  }

  /** The text before any of Codify's unmerged edits. */
  original(path: string): string | undefined {
    return this.base.has(path) ? this.base.get(path) : this.loaded.get(path)?.text;
  }

  write(path: string, text: string): void {
    this.assertEditable(path);
    this.written.set(path, text);
  }

  remove(path: string): void {
    this.assertEditable(path);
    this.written.set(path, undefined);
  }

  /** Each file goes back in the encoding and mode that it had. */
  edits(): FileEdit[] {
    return [...this.written]
      .filter(([path, text]) => text !== this.loaded.get(path)?.text)
      .sort(([a], [b]) => compareText(a, b))
      .map(([path, text]) => {
        if (text === undefined) return { path, deleted: true };
        const mode = this.index.get(path)?.mode ?? MODES.file;
        return { path, mode, bytes: encode(text, this.loaded.get(path)?.encoding) };
      });
  }

  /** The edits for a working tree. Decoding loses nothing, so the bytes that were read are made again from the text. */
  replacements(): Replacement[] {
    return this.edits().map((edit) => {
      const { path } = edit;
      const read = this.loaded.get(path);
      const after = "bytes" in edit ? edit.bytes : undefined;
      return {
        path,
        before: read && encode(read.text, read.encoding),
        after,
        sparse: this.entry(path)?.oid !== undefined,
      };
    });
  }

  private assertEditable(path: string): void {
    const parts = path.split("/");
    if (!isPlainPath(path)) {
      throw new InputError(`${path} is not a file of the repository. Give a path from the repository's root.`);
    }
    for (let depth = 1; depth <= parts.length; depth++) {
      const entry = this.entry(parts.slice(0, depth).join("/"));
      if (!entry) continue;
      if (depth < parts.length || entry.mode === MODES.symlink || entry.mode === MODES.submodule) {
        throw new InputError(
          `Cannot write ${path}: ${entry.path} is a link, a submodule or in the way. Move it first.`,
        );
      }
      if (!this.loaded.has(path)) throw new InputError(this.refused.get(path) ?? `${path} could not be read.`);
    }
  }
}
