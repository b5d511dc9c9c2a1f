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
/** What one PR, range or working tree gave. */
export interface Review {
    corrections: Correction[];
    comments: ReviewComment[];
    skipped: Skipped[];
}
