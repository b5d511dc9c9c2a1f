import { type GitCommit, writeCommit } from "../git/commits.js";
import { ApiError } from "../http.js";
import { signatureOf, webFlow } from "./people.js";
import { authorOf, commitsOf } from "./pulls.js";
import type { Repository } from "./repository.js";
import type { PullItem } from "./state.js";

export interface MergeOptions {
  merge_method: "merge" | "squash" | "rebase";
  commit_title?: string;
  commit_message?: string;
}

/** The tree that merging two commits gives, or undefined for a conflict. Not remembered, since it writes that tree. */
export const mergedTree = (repo: Repository, a: string, b: string): Promise<string | undefined> =>
  repo.git.run("merge-tree", "--write-tree", a, b).then(
    (tree) => tree.trim(),
    () => undefined,
  );

async function cleanTree(repo: Repository, a: string, b: string): Promise<string> {
  const tree = await mergedTree(repo, a, b);
  if (!tree) throw new ApiError(405, "Pull Request is not mergeable");
  return tree;
}

async function cherryPick(repo: Repository, commit: GitCommit, onto: string): Promise<string> {
  // A stand-in for `onto` with the commit's own parent makes that parent the merge base.
  const standIn = writeCommit(repo.objects, { ...(await repo.commit(onto)), parents: commit.parents });
  const tree = await cleanTree(repo, standIn, commit.sha);
  return writeCommit(repo.objects, { ...commit, tree, parents: [onto], committer: webFlow(repo.now()) });
}

/** Writes the commits that merging a PR adds to `base`, and gives the last. */
export async function writeMerge(repo: Repository, item: PullItem, base: string, by: string, options: MergeOptions) {
  const { number, title, pull } = item;
  if (options.merge_method === "rebase") {
    let tip = base;
    for (const sha of await commitsOf(repo, item)) {
      const commit = await repo.commit(sha);
      if (commit.parents.length === 1) tip = await cherryPick(repo, commit, tip);
    }
    return tip;
  }
  const squash = options.merge_method === "squash";
  const subject = squash
    ? `${title} (#${number})`
    : `Merge pull request #${number} from ${pull.fork ?? repo.owner}/${pull.branch}`;
  return writeCommit(repo.objects, {
    tree: await cleanTree(repo, base, pull.head),
    parents: squash ? [base] : [base, pull.head],
    author: signatureOf(squash ? await authorOf(repo, item) : by, repo.now()),
    committer: webFlow(repo.now()),
    message: `${options.commit_title ?? subject}\n\n${options.commit_message ?? (squash ? "" : title)}`,
  });
}
