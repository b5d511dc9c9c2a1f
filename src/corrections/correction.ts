import { z } from "zod";
import type { Skipped } from "../errors.js";
import type { ReviewComment } from "./history.js";

export const correctionSchema = z.object({
  /** The same from local git and from GitHub, and after a rebase, so that a correction counts once. */
  id: z.string(),
  kind: z.enum(["commit", "suggestion", "comment", "agent", "local"]),
  pull: z.int().optional(),
  commit: z.string().optional(),
  date: z.string(),
  by: z.string(),
  /** The file's path when the PR was merged. */
  path: z.string(),
  /** Where `after` starts, from 1. */
  line: z.int(),
  /** Whole source lines, joined by `\n`. */
  before: z.string(),
  after: z.string(),
  /** The block that each side starts in, from `blockContexts`, so that it can be scanned without its file. */
  context: z.object({ before: z.string(), after: z.string() }),
  /** The review comment that led to it, without its suggestion block. `thread` is the id of the thread's first comment. */
  comment: z.object({ by: z.string(), body: z.string(), url: z.string(), thread: z.int() }).optional(),
});

export type Correction = z.infer<typeof correctionSchema>;

/** A correction, before anyone is credited with it. */
export type PassageEdit = Pick<Correction, "id" | "path" | "line" | "before" | "after" | "context">;

/** What one PR, range or working tree gave. */
export interface Review {
  corrections: Correction[];
  comments: ReviewComment[];
  skipped: Skipped[];
}
