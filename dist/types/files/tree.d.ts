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
    /** Absent in a working tree. */
    oid?: string;
}
/** The files of one commit, or of the working tree. */
export interface Tree {
    /** Files, symlinks and submodules, with no folders. */
    entries: readonly TreeEntry[];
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
