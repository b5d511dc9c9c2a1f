import type { CommentsFile } from "../../corrections/comments-file.js";
import type { Correction, Review } from "../../corrections/correction.js";
import type { Proposal } from "../../learners/model/proposals.js";
import type { JobOptions, JobResult, RepoOptions } from "./options.js";
/** With no `pr`, `range` or `diff`: the PRs that `comments` are on, else the working tree against HEAD, else the index. */
export interface Source {
    pr?: number;
    /** `A..B` */
    range?: string;
    /** A file that holds a unified diff. `-` is standard input. */
    diff?: string;
    /** From `parseComments`. */
    comments?: CommentsFile;
}
export interface BackfillOptions extends JobOptions, Pick<Source, "comments"> {
    /** `2026-01-31` */
    since?: string;
    /** Writes cases even if people refused them before. */
    cases?: boolean;
    onProgress?: (done: number, total: number) => void;
}
export declare function corrections(options?: RepoOptions & Source): Promise<Omit<Review, "comments">>;
export declare function learn(options?: JobOptions & Source & {
    proposals?: readonly Proposal[];
}): Promise<JobResult>;
/** `evidence` holds each rule's corrections, by its id. */
export declare function backfill(options?: BackfillOptions): Promise<JobResult & {
    evidence: Map<string, Correction[]>;
}>;
export declare function promote(options?: JobOptions): Promise<JobResult>;
