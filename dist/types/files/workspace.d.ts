import { type Skipped } from "../errors.js";
import { type Encoding } from "./encoding.js";
import { type FileEdit, type Replacement, type Tree, type TreeEntry } from "./tree.js";
/** A tree's text files, and the edits that a job plans for them. Nothing here writes to disk. */
export declare class Workspace {
    private readonly tree;
    private readonly base;
    private readonly index;
    private listed;
    private readonly loaded;
    private readonly refused;
    private readonly damaged;
    private readonly written;
    /** `base` holds the default branch's text of each file that the follow-up branch has already changed. */
    constructor(tree: Tree, base?: Map<string, string | undefined>);
    /** The tree's entries, and the unlisted files that were loaded by name. */
    get entries(): readonly TreeEntry[];
    /** Files that `load` could not read as text. */
    get skipped(): Skipped[];
    entry(path: string): TreeEntry | undefined;
    has(path: string): boolean;
    /** Each call may be a request to GitHub, so ask for many paths at once. Missing paths are ignored. */
    load(paths: Iterable<string>): Promise<void>;
    /** With the planned edits. Undefined if the file is missing, unreadable or not loaded. A symlink gives its target. */
    text(path: string): string | undefined;
    /** Whether a file is loaded and has no planned edit. */
    isAsRead(path: string): boolean;
    /** How often `text(path)` holds a literal. Like `opening`, it spares decoding the file. */
    count(path: string, literal: string): number;
    /** The first lines of `text(path)`, of at least about this length, or all of it. */
    opening(path: string, length: number): string;
    /** A file that is text but for some bytes, each of which becomes U+FFFD. It can be read so, but never written. */
    damagedText(path: string): string | undefined;
    encoding(path: string): Encoding | undefined;
    /** Why a file that exists has no text. */
    refusal(path: string): string | undefined;
    /** The text before any of Codify's unmerged edits. */
    original(path: string): string | undefined;
    write(path: string, text: string): void;
    remove(path: string): void;
    /** Each file goes back in the encoding and mode that it had. */
    edits(): FileEdit[];
    /** The edits for a working tree. Decoding loses nothing, so the bytes that were read are made again from the text. */
    replacements(): Replacement[];
    private assertEditable;
}
