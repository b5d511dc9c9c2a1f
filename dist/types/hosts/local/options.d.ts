import type { Model } from "../../learners/model/model.js";
import type { Outcome } from "../../report/outcome.js";
export interface RepoOptions {
    /** Any folder of the repository. The default is the current one. */
    repo?: string;
}
export interface WriteOptions extends RepoOptions {
    /** Edit the working tree and the local ledger branch. Without it, nothing changes. */
    write?: boolean;
}
/** One file that a plan changes. A side is absent where the file does not exist. */
export interface FileChange {
    path: string;
    before?: string;
    after?: string;
}
export interface JobOptions extends WriteOptions {
    now?: Date;
    /** Lets a model propose rules too. See `modelFromEnv`. */
    model?: Model;
}
export interface JobResult extends Outcome {
    changes: FileChange[];
    /** The repository's web address, if the remote that has the PRs is on GitHub. */
    url?: string;
}
