import type { JobOptions, JobResult, RepoOptions } from "./options.js";
export interface AddOptions extends JobOptions {
    /** A skill's name, or a path from the repository's root. */
    skill?: string;
    /** Add it although it is unclear, or goes against another rule. */
    force?: boolean;
}
export declare function add(words: string, options?: AddOptions): Promise<JobResult>;
export declare const retire: (id: string, options?: JobOptions & {
    why?: string;
}) => Promise<JobResult>;
/** Proposes a candidate that waits, whatever holds it back. */
export declare const force: (id: string, options?: JobOptions) => Promise<JobResult>;
export declare const move: (id: string, skill: string, options?: JobOptions) => Promise<JobResult>;
export declare const status: (options?: RepoOptions) => Promise<{
    paused: boolean;
    rules: import("../../index.js").RuleRecord[];
}>;
export declare const explain: (id: string, options?: RepoOptions) => Promise<import("../../index.js").RuleRecord>;
export declare const history: (options?: RepoOptions & {
    skill?: string;
}) => Promise<{
    events: import("../../index.js").HistoryEvent[];
}>;
export declare const audit: (options?: RepoOptions) => Promise<import("../../jobs/audit/audit.js").Audit>;
