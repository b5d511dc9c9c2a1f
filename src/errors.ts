import type { SkipReason } from "./skip-reasons.js";

/** Bad use or bad input. The message names the file, the cause and the remedy; entries show it with no stack. */
export class InputError extends Error {}

/** GitHub refuses until a person acts. The message names the one step that unblocks. */
export class BlockedError extends Error {}

/** A merge queue holds a branch, or a conversation is locked. The job goes on without that write. */
export class LockedError extends BlockedError {}

/** A run has made as many requests as it may. `resetAt` is set if it is GitHub's hourly limit that is near. */
export class AllowanceError extends Error {
  constructor(readonly resetAt?: Date) {
    super("The run's requests are spent.");
  }
}

/** A branch moved after it was read. The job reads and plans again. */
export class StaleError extends Error {}

/** Something that a job left out, and went on without. */
export interface Skipped {
  reason: SkipReason;
  detail: string;
  /** The id of the rule that it is about. */
  rule?: string;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
