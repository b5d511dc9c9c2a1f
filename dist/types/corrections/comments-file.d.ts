import type { ReviewComment } from "./history.js";
/** The `--comments` file. */
export interface CommentsFile {
    /** By PR, oldest first. A review's summary has no path. */
    byPull: ReadonlyMap<number, ReviewComment[]>;
    /** Those who, going by `author_association`, have no write access. */
    outsiders: ReadonlySet<string>;
}
/** Takes one list, several lists one after another, or one comment on each line. */
export declare function parseComments(name: string, source: string): CommentsFile;
