export interface Person {
    name: string;
    email: string;
    /** Known only on GitHub, and absent there for a deleted user. */
    login?: string;
    /** As the commit has them, where `.mailmap` gave another name or address. */
    formerly?: Person;
}
export interface Commit {
    sha: string;
    parents: string[];
    author: Person;
    committer: Person;
    /** The author date, as `2026-01-31T12:00:00Z`. */
    date: string;
    message: string;
}
export interface Pull {
    number: number;
    title: string;
    state: "open" | "closed" | "merged";
    /** As `2026-01-31T12:00:00Z`. */
    mergedAt?: string;
    head: string;
    /** The head branch, where it is known and is in this repository. */
    branch?: string;
    /** The login that opened it. Local git does not know; there the first commit's author stands in. */
    author?: string;
    labels: string[];
    /** The skill that its body names as the writer. */
    writer?: string;
    /** Set when a clone lacks the PR's own commits. Says how to get them. */
    missing?: string;
}
/** An inline review comment, or a review's summary, whose path and hunk are empty. */
export interface ReviewComment {
    id: number;
    /** The first comment of its thread. */
    replyTo?: number;
    /** A login; `ghost` for a deleted user. */
    by: string;
    bot: boolean;
    body: string;
    date: string;
    url: string;
    path: string;
    /** The commit that was commented on, which a force-push may have erased. */
    commit: string;
    /** In that commit. Absent for a comment on a whole file or on removed lines. */
    lines?: {
        first: number;
        last: number;
    };
    diffHunk: string;
}
export interface ChangedFile {
    path: string;
    /** Set for a rename. */
    previousPath?: string;
    status: "added" | "modified" | "renamed" | "removed";
}
export interface FileAt {
    commit: string;
    path: string;
}
/** Pull requests, from local git or from GitHub's API. Both give the same corrections. */
export interface History {
    /** Throws an InputError if there is no such PR. */
    pull(number: number): Promise<Pull>;
    /** What the PR changes as a whole. */
    changedFiles(pull: Pull): Promise<ChangedFile[]>;
    /** Oldest first, merges included, without the base's commits. */
    commits(pull: Pull): Promise<Commit[]>;
    /** Oldest first. Local git has none. */
    comments(pull: Pull): Promise<ReviewComment[]>;
    /** The reviews that have a summary, oldest first. */
    summaries?(pull: Pull): Promise<ReviewComment[]>;
    /** Whose comments count. Where it is absent, everyone's do. */
    canWrite?: (login: string) => Promise<boolean>;
    /** What each commit changes against its first parent, in the order asked. One request a commit on GitHub. */
    changes(commits: readonly Commit[]): Promise<ChangedFile[][]>;
    /** Set where small batches of `files` cost no more than large ones. */
    filesAtOnce?: number;
    /** One batch, in the order asked. Undefined where the commit or the file does not exist. */
    files(wanted: readonly FileAt[]): Promise<(Uint8Array | undefined)[]>;
}
