import type { CommentsFile } from "../../corrections/comments-file.js";
import type { Review } from "../../corrections/correction.js";
import type { History, Pull } from "../../corrections/history.js";
import { InputError, type Skipped } from "../../errors.js";
import type { FilePatch } from "../../files/patch.js";
import type { Replacement, Tree } from "../../files/tree.js";
import type { Store } from "../../jobs/ports.js";
import { contentFilter } from "../../settings/content.js";
import type { Settings } from "../../settings/schema.js";
import { formatOf } from "../../text/format.js";
import { openClone } from "./clone.js";
import { LocalHistory } from "./history.js";
import { reviewRange, reviewWorkingTree } from "./local-review.js";
import { recentLines } from "./recent.js";
import { reviewPatch } from "./review-patch.js";
import { readStaged } from "./staged.js";
import { LocalStore } from "./store.js";
import { ignoredAmong, readWorkingTree } from "./working-tree.js";
import { writeFiles } from "./write-files.js";

export interface LocalRepository {
  root: string;
  bare: boolean;
  store: Store;
  history: History;
  /** The web address, if the remote that has the PRs is on GitHub. */
  url?: string;
  /** Who is credited with the working tree's corrections. */
  user: string;
  /** A bare repository gives HEAD's. */
  workingTree(): Promise<Tree>;
  /** The index, and the paths in it that differ from HEAD. */
  staged(): Promise<{ tree: Tree; changed: Set<string> }>;
  /** Those of the paths that git would not commit, whether or not they exist yet. */
  ignored(paths: readonly string[]): Promise<string[]>;
  /** All or none: never over bytes that the plan did not read, through a link, or outside the root. */
  write(replacements: readonly Replacement[]): Promise<void>;
  /** Oldest first. `skipped` says how to get what the clone lacks. */
  mergedPulls(since?: string): Promise<{ pulls: Pull[]; skipped: Skipped[] }>;
  /** The merged PRs that `commit` does not hold yet, oldest first. None if the clone lacks that commit. */
  mergedAfter(commit: string): Promise<Pull[]>;
  /** The lines of HEAD that its last half year added. By default, in Markdown, MDX, AsciiDoc and reStructuredText files. */
  recentLines(wanted?: (path: string) => boolean): Promise<Map<string, [number, number][]>>;
  reviewRange(range: string, settings: Settings, comments?: CommentsFile): Promise<Review>;
  reviewWorkingTree(settings: Settings, now: Date): Promise<Review>;
  reviewPatch(patch: readonly FilePatch[], tree: Tree, settings: Settings, now: Date): Promise<Review>;
  close(): void;
}

/** `dir` may be any folder of the repository. */
export async function openRepository(dir: string): Promise<LocalRepository> {
  const git = await openClone(dir);
  const root = git.dir;
  const { bare = false, url } = git.clone;
  const user = git.clone.user || "local";
  const store = new LocalStore(git);
  const history = new LocalHistory(git);
  const byUser = (now: Date) => ({ kind: "local" as const, by: user, date: `${now.toISOString().slice(0, 19)}Z` });
  const needWorkingTree = (remedy: string) => {
    if (bare) throw new InputError(`${root} is a bare repository, with no working tree. ${remedy}`);
  };
  return {
    root,
    bare,
    store,
    history,
    url,
    user,
    async workingTree() {
      if (!bare) return readWorkingTree(git);
      const head = await git.resolve("HEAD");
      return head ? store.tree(head) : { entries: [], read: async () => new Map() };
    },
    async staged() {
      needWorkingTree("Use --staged in a clone of it.");
      return readStaged(git);
    },
    ignored: async (paths) => (bare ? [] : ignoredAmong(git, paths)),
    async write(replacements) {
      needWorkingTree("Use --write in a clone of it.");
      writeFiles(root, replacements);
    },
    mergedPulls: (since) => history.mergedSince(since),
    mergedAfter: (commit) => history.mergedAfter(commit),
    recentLines: (wanted = (path) => formatOf(path) !== "plain") => recentLines(git, history, wanted),
    reviewRange: (range, settings, comments) => reviewRange(git, history, range, settings, comments),
    async reviewWorkingTree(settings, now) {
      needWorkingTree("Name a PR with --pr, or commits with --range.");
      return reviewWorkingTree(git, byUser(now), settings);
    },
    reviewPatch: (patch, tree, settings, now) => reviewPatch(git, tree, patch, byUser(now), contentFilter(settings)),
    close: () => git.close(),
  };
}
