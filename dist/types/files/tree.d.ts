export declare const MODES: {
    readonly file: "100644";
    readonly executable: "100755";
    readonly symlink: "120000";
    readonly submodule: "160000";
};
export interface TreeEntry {
    /** Relative to the repository, with forward slashes. */
    path: string;
    /** Git's mode: one of `MODES`. */
    mode: string;
    /** In a working tree, only a file that a sparse checkout leaves out has one. */
    oid?: string;
}
/** The files of one commit, or of the working tree. */
export interface Tree {
    /** Files, symlinks and submodules, with no folders. */
    entries: readonly TreeEntry[];
    /** A file that is there although `entries` leaves it out, as one that git ignores. */
    unlisted?: (path: string) => TreeEntry | undefined;
    /** One batch. A symlink gives its target, and is never followed. A missing path is absent from the answer. */
    read(paths: readonly string[]): Promise<Map<string, Uint8Array>>;
}
export type FileEdit = {
    path: string;
    mode: string;
    bytes: Uint8Array;
}
/** An object that the repository already holds. */
 | {
    path: string;
    mode: string;
    oid: string;
} | {
    path: string;
    deleted: true;
};
/** An edit to a file on disk, with the bytes that it was planned from. A side is absent where there is no file. */
export interface Replacement {
    path: string;
    before?: Uint8Array;
    after?: Uint8Array;
    /** It was read from git, since a sparse checkout leaves it out. */
    sparse?: boolean;
}
/** Whether a path from the root stays among the repository's files. */
export declare const isPlainPath: (path: string) => boolean;
