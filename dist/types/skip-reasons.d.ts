/** Why an edit is no correction. */
type EditReason = "whitespace" | "renumbering" | "date" | "version" | "fact" | "generated" | "move" | "rewrite" | "addition" | "removal" | "undone" | "codify";
/** Why a PR, or part of a history, was not read. */
type HistoryReason = "empty" | "no-content" | "no-corrections" | "no-merges" | "no-pull-refs" | "not-merged" | "own-pull" | "shallow-clone" | "skip" | "too-many-commits";
/** Why a rule was not proposed. */
type RuleReason = "already-done" | "brake" | "conflict" | "duplicate" | "full" | "hand-off" | "invalid-proposal" | "no-lesson" | "pending" | "quality" | "rejected" | "replay" | "retired" | "unsafe";
/** Why a file was left out. */
type FileReason = "exists" | "not-content" | "too-large" | "unreadable";
/** Why a job, or one of its steps, did nothing. */
type JobReason = "backfill" | "bad-input" | "cases" | "closed-by-bot" | "extends" | "follow-up-settings" | "locked" | "merge-conflict" | "model" | "no-command" | "no-rules" | "no-write-access" | "paused";
/** These are printed by `--json` and stored in the ledger, so a reason is never renamed. */
export type SkipReason = EditReason | HistoryReason | RuleReason | FileReason | JobReason;
export {};
