/** How far a backfill through the API has come. */
export interface BackfillProgress {
    since?: string;
    finished: boolean;
    /** Merged PRs: those that this run read, those that all its runs did, and those that GitHub failed to give. */
    read: number;
    readInAll: number;
    failed: number;
    /** The day on which the oldest of them was merged. */
    reached?: string;
    /** When the token's limit is restored, if that is what stopped the run. */
    resetAt?: string;
}
export declare const GO_ON = "run the workflow again with `mode: backfill`";
/** One paragraph, for the log and the job summary. */
export declare function describeBackfill(progress: BackfillProgress, dryRun: boolean): string;
