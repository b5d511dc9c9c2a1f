import type { Comment } from "./ports.js";

/** Why a job runs on GitHub. Plain data, so that it can wait in a queue. */
export type Trigger =
  /** The default branch moved: learn from every merged PR not yet seen. On first use, from those since the set-up. */
  | { kind: "push"; before: string; after: string }
  /** One PR was merged. Others that were missed are caught up with it. */
  | { kind: "merged"; pull: number }
  /** Learn from this PR, seen or not. */
  | { kind: "pull"; pull: number }
  /** Catch up on missed merges, and on what people did to the follow-up PR. */
  | { kind: "catch-up" }
  | { kind: "comment"; comment: Comment }
  /** Learn from past PRs, newest first, going on from where the last such run stopped. `since` is a day. */
  | { kind: "backfill"; since?: string }
  /** The weekly run. With `ifDue`, a plain catch-up unless a week has passed since the last. */
  | { kind: "promote"; ifDue?: boolean };

/** How the branch of every follow-up PR starts. */
export const FOLLOW_UP_PREFIX = "codify/rules-";
