import { type Skipped } from "../errors.js";
import { type FileEdit, type Tree, type TreeEntry } from "./tree.js";
/** A tree's text files, and the edits that a job plans for them. Nothing here writes to disk. */
export declare class Workspace {
    private readonly tree;
    private readonly base;
    private readonly index;
    private readonly loaded;
    private readonly refused;
    private readonly written;
    /** `base` holds the default branch's text of each file that the follow-up branch has already changed. */
    constructor(tree: Tree, base?: Map<string, string | undefined>);
    get entries(): readonly TreeEntry[];
    /** Files that `load` could not read as text. */
    get skipped(): Skipped[];
    entry(path: string): TreeEntry | undefined;
    has(path: string): boolean;
    /** Each call may be a request to GitHub, so ask for many paths at once. Missing paths are ignored. */
    load(paths: Iterable<string>): Promise<void>;
    /** With the planned edits. Undefined if the file is missing, unreadable or not loaded. A symlink gives its target. */
    text(path: string): string | undefined;
    /** Why a file that exists has no text. */
    refusal(path: string): string | undefined;
    /** The text before any of Codify's unmerged edits. */
    original(path: string): string | undefined;
    write(path: string, text: string): void;
    remove(path: string): void;
    /** Each file goes back in the encoding and mode that it had. */
    edits(): FileEdit[];
    private assertEditable;
}
