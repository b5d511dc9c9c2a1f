import { resolve } from "node:path";
import type { Review } from "../../corrections/correction.js";
import type { History, Pull } from "../../corrections/history.js";
import { InputError, type Skipped } from "../../errors.js";
import type { FileEdit, Tree } from "../../files/tree.js";
import type { Store } from "../../jobs/ports.js";
import type { Settings } from "../../settings/schema.js";
import { formatOf } from "../../text/format.js";
import { Git, GitError } from "./git.js";
import { LocalHistory } from "./history.js";
import { reviewRange, reviewWorkingTree } from "./local-review.js";
import { recentLines } from "./recent.js";
import { LocalStore } from "./store.js";
import { readWorkingTree, writeWorkingTree } from "./working-tree.js";

export interface LocalRepository {
  root: string;
  bare: boolean;
  store: Store;
  history: History;
  /** The web address, if origin is on GitHub. */
  url?: string;
  /** Who is credited with the working tree's corrections. */
  user: string;
  /** Tracked files, and untracked ones that are not ignored. A bare repository gives HEAD's. */
  workingTree(): Promise<Tree>;
  /** Atomic for each file, and never through a link or outside the root. */
  write(edits: readonly FileEdit[]): Promise<void>;
  /** Oldest first. `skipped` says how to get what the clone lacks. */
  mergedPulls(since?: string): Promise<{ pulls: Pull[]; skipped: Skipped[] }>;
  /** The merged PRs that `commit` does not hold yet, oldest first. None if the clone lacks that commit. */
  mergedAfter(commit: string): Promise<Pull[]>;
  /** The lines of HEAD that its last half year added. By default, in Markdown, MDX and AsciiDoc files. */
  recentLines(wanted?: (path: string) => boolean): Promise<Map<string, [number, number][]>>;
  reviewRange(range: string, settings: Settings): Promise<Review>;
  reviewWorkingTree(settings: Settings, now: Date): Promise<Review>;
  close(): void;
}

/** Without the user name, token or port that a remote's address may hold. */
function webAddress(remote = ""): string | undefined {
  const match = /^(?:[a-z+]+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+)?[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(remote);
  const host = match?.[1]?.replace(/^ssh\./, "").replace(/^github\.com-.*/, "github.com") ?? "";
  return /^github\.|\.ghe\.com$/.test(host) ? `https://${host}/${match?.[2]}` : undefined;
}

async function locate(dir: string): Promise<{ root: string; bare: boolean }> {
  const git = new Git(dir);
  try {
    const bare = (await git.text(["rev-parse", "--is-bare-repository"])) === "true";
    return { bare, root: await git.text(["rev-parse", bare ? "--absolute-git-dir" : "--show-toplevel"]) };
  } catch (error) {
    if (!(error instanceof GitError) || !/not a git repository|cannot change to|work tree/.test(error.message))
      throw error;
    throw new InputError(`${dir} is not in a git repository. Run Codify in one, or name one with --repo.`);
  }
}

/** `dir` may be any folder of the repository. */
export async function openRepository(dir: string): Promise<LocalRepository> {
  const { root, bare } = await locate(resolve(dir));
  const git = new Git(root);
  const [remote, name] = await Promise.all(
    ["remote.origin.url", "user.name"].map((key) => git.ask(["config", "--get", key])),
  );
  const user = name || "local";
  const store = new LocalStore(git);
  const history = new LocalHistory(git);
  const needWorkingTree = (remedy: string) => {
    if (bare) throw new InputError(`${root} is a bare repository, with no working tree. ${remedy}`);
  };
  return {
    root,
    bare,
    store,
    history,
    url: webAddress(remote),
    user,
    async workingTree() {
      if (!bare) return readWorkingTree(git);
      const head = await git.resolve("HEAD");
      return head ? store.tree(head) : { entries: [], read: async () => new Map() };
    },
    async write(edits) {
      needWorkingTree("Use --write in a clone of it.");
      await writeWorkingTree(git, edits);
    },
    mergedPulls: (since) => history.mergedSince(since),
    mergedAfter: (commit) => history.mergedAfter(commit),
    recentLines: (wanted = (path) => formatOf(path) !== "plain") => recentLines(git, history, wanted),
    reviewRange: (range, settings) => reviewRange(git, history, range, settings),
    async reviewWorkingTree(settings, now) {
      needWorkingTree("Name a PR with --pr, or commits with --range.");
      return reviewWorkingTree(git, { kind: "local", by: user, date: `${now.toISOString().slice(0, 19)}Z` }, settings);
    },
    close: () => git.close(),
  };
}
