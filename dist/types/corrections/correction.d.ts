import { z } from "zod";
import type { Skipped } from "../errors.js";
import type { ReviewComment } from "./history.js";
export declare const correctionSchema: z.ZodObject<{
    id: z.ZodString;
    kind: z.ZodEnum<{
        agent: "agent";
        comment: "comment";
        commit: "commit";
        local: "local";
        suggestion: "suggestion";
    }>;
    pull: z.ZodOptional<z.ZodInt>;
    commit: z.ZodOptional<z.ZodString>;
    date: z.ZodString;
    by: z.ZodString;
    path: z.ZodString;
    line: z.ZodInt;
    before: z.ZodString;
    after: z.ZodString;
    context: z.ZodObject<{
        before: z.ZodString;
        after: z.ZodString;
    }, z.core.$strip>;
    under: z.ZodOptional<z.ZodString>;
    writer: z.ZodOptional<z.ZodString>;
    comment: z.ZodOptional<z.ZodObject<{
        by: z.ZodString;
        body: z.ZodString;
        url: z.ZodString;
        thread: z.ZodInt;
    }, z.core.$strip>>;
}, z.core.$strip>;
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
