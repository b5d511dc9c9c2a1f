import type { SkipReason } from "./skip-reasons.js";
/** Bad use or bad input. The message names the file, the cause and the remedy; entries show it with no stack. */
export declare class InputError extends Error {
}
/** GitHub refuses until a person acts. The message names the one step that unblocks. */
export declare class BlockedError extends Error {
}
/** A merge queue holds a branch, or a conversation is locked. The job goes on without that write. */
export declare class LockedError extends BlockedError {
}
/** A run has made as many requests as it may. `resetAt` is set if it is GitHub's hourly limit that is near. */
export declare class AllowanceError extends Error {
    readonly resetAt?: Date | undefined;
    constructor(resetAt?: Date | undefined);
}
/** A branch moved after it was read. The job reads and plans again. */
export declare class StaleError extends Error {
}
/** Something that a job left out, and went on without. */
export interface Skipped {
    reason: SkipReason;
    detail: string;
    /** The id of the rule that it is about. */
    rule?: string;
}
export declare const messageOf: (error: unknown) => string;
