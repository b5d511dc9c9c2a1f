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
  /** Only on a line that was added or cut whole, which has an empty side: the heading above it, if any. */
  under: z.string().optional(),
  /** The skill that its PR names as the writer of the text. */
  writer: z.string().optional(),
  /** The review comment that led to it, without its suggestion block. `thread` is the id of the thread's first comment. */
  comment: z.object({ by: z.string(), body: z.string(), url: z.string(), thread: z.int() }).optional(),
});

export type Correction = z.infer<typeof correctionSchema>;

/** A correction, before anyone is credited with it. */
export type PassageEdit = Pick<Correction, "id" | "path" | "line" | "before" | "after" | "context">;

/** A reviewer's words, which may state a rule though no edit followed. */
export interface Remark extends NonNullable<Correction["comment"]> {
  pull?: number;
  date: string;
  /** The file and the text that it is about. Both are empty for a review's summary. */
  path: string;
  line: string;
}

/** What one PR, range or working tree gave. */
export interface Review {
  corrections: Correction[];
  /** Short lines that reviewers added or cut whole. They can be cases, but are evidence for no rule. */
  loneLines?: Correction[];
  comments: ReviewComment[];
  remarks?: Remark[];
  skipped: Skipped[];
}
