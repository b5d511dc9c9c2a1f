import type { Correction, Review } from "../../corrections/correction.js";
import type { Proposal } from "../../learners/model/proposals.js";
import type { JobOptions, JobResult, RepoOptions } from "./options.js";
/** With neither, the working tree against HEAD, or else the index. */
export interface Source {
    pr?: number;
    /** `A..B` */
    range?: string;
}
export interface BackfillOptions extends JobOptions {
    /** `2026-01-31` */
    since?: string;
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
