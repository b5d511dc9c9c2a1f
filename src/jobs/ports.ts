import type { History, Pull } from "../corrections/history.js";
import type { FileEdit, Tree } from "../files/tree.js";
import type { Archive } from "./github/backfill/archive.js";

export interface BranchView {
  head: string;
  /** Those of the paths asked for that exist. */
  files: Map<string, Uint8Array>;
}

export interface NewCommit {
  branch: string;
  /** The head that was read, or undefined to create the branch. */
  expected: string | undefined;
  parents: string[];
  /** The commit whose tree `files` are applied to. With none, the tree starts empty. */
  base?: string;
  files: FileEdit[];
  message: string;
}

/** Branches and trees, in local git or on GitHub. */
export interface Store {
  /** Heads and a few files of several branches, in one request. `HEAD` is the default branch. */
  branches(wanted: readonly { branch: string; paths: readonly string[] }[]): Promise<(BranchView | undefined)[]>;
  tree(commit: string): Promise<Tree>;
  /** Fast-forwards the branch to a new commit, and gives its id. Throws a StaleError if the branch moved. */
  commit(commit: NewCommit): Promise<string>;
}

export interface FollowUpPull extends Pull {
  body: string;
  url: string;
  /** Logins and team slugs whose review is still awaited. */
  reviewers: string[];
  /** Set for a PR that was closed without a merge. */
  closedByBot?: boolean;
}

/** A comment on a PR that may hold a command. */
export interface Comment {
  id: number;
  pull: number;
  by: string;
  bot: boolean;
  body: string;
  /** For an inline comment, the id of its thread's first comment. */
  thread?: number;
}

export interface Issue {
  number: number;
  body: string;
  open: boolean;
}

/** The files of a repository or folder that `extends` names. */
export interface SharedTree {
  tree: Tree;
  /** Where its text may be shown. `in-terminal`: to the person who runs the command, and in nothing that is stored. */
  quotable: "anywhere" | "in-terminal" | "nowhere";
}

/** What jobs read from GitHub. */
export interface Forge extends Store {
  history: History;
  archive?: Archive;
  /** The repository's web address, with no request. */
  url: string;
  /** PRs merged into the default branch at or after `since`, oldest first. */
  mergedSince(since: string): Promise<Pull[]>;
  /** The merged PRs that a push to the default branch brought in, oldest first. For a new push, waits for a late PR. */
  mergedBetween(before: string, after: string, justArrived?: boolean): Promise<Pull[]>;
  /** The commit of the default branch at which Codify was set up, but none from before `earliest`. Undefined if unknown. */
  setUpAt(head: string, earliest: string): Promise<string | undefined>;
  /** The paths that each PR changes, in one request. Undefined where that does not show them all. */
  pathsOf(pulls: readonly Pull[]): Promise<(string[] | undefined)[]>;
  /** The newest PR from one of this repository's branches, in any state. */
  pullFrom(branch: string): Promise<FollowUpPull | undefined>;
  mergeBase(a: string, b: string): Promise<string>;
  /** `OWNER/NAME` on the same server, at a commit or else its default branch. An InputError says why it cannot be read. */
  otherRepository(name: string, commit?: string): Promise<SharedTree>;
  canWrite(login: string): Promise<boolean>;
  /** The newest issue that a bot or someone with write access opened, whose body holds `marker`. */
  findIssue(marker: string): Promise<Issue | undefined>;
}

/** What applying a plan writes to GitHub. A write whose answer was lost is not made twice. */
export interface ForgeWriter {
  openPull(pull: { branch: string; title: string; body: string }): Promise<FollowUpPull>;
  updatePull(number: number, change: { title?: string; body?: string; state?: "open" | "closed" }): Promise<void>;
  addLabels(number: number, labels: readonly string[]): Promise<void>;
  /** Logins, or `org/team`. */
  requestReviews(number: number, reviewers: readonly string[]): Promise<void>;
  react(comment: Comment): Promise<void>;
  /** Keeps one reply on the PR, or in the comment's thread: creates it, edits it, or leaves it if it says the same. */
  reply(comment: Comment, body: string): Promise<void>;
  openIssue(issue: { title: string; body: string; marker: string }): Promise<Issue>;
  updateIssue(number: number, change: { body?: string; state?: "open" | "closed" }): Promise<void>;
}
