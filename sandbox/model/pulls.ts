import type { GitCommit } from "../git/commits.js";
import { diffFiles } from "../git/diff.js";
import { loginOf } from "./people.js";
import type { Repository } from "./repository.js";
import { type Item, isPull, type PullItem } from "./state.js";

export const baseOf = ({ pull }: PullItem): string | undefined => (pull.merge ? pull.merge.onto : pull.baseHead);

export const commitsOf = (repo: Repository, item: PullItem): Promise<string[]> =>
  repo.git.between(baseOf(item), item.pull.head);

/** What the PR changes, up to `head`, since it left its base. */
export async function filesOf(repo: Repository, item: PullItem, head = item.pull.head) {
  const base = baseOf(item);
  return diffFiles(repo.git, base && (await repo.git.mergeBase(base, head)), head);
}

/** Leaves out what a branch carries over from other PRs. */
async function firstOwnCommit(repo: Repository, item: PullItem): Promise<GitCommit> {
  const { head, merge } = item.pull;
  const base = baseOf(item);
  const list = await repo.git.remembered(
    "rev-list",
    "--topo-order",
    "--reverse",
    "--no-merges",
    head,
    ...(base ? [`^${base}`] : []),
  );
  const holders = await repo.holders();
  const isEarlier = ({ pull }: PullItem) => pull.merge && (!merge || pull.merge.at < merge.at);
  return repo.commit(list.split("\n").find((sha) => sha && !holders(sha).some(isEarlier)) ?? head);
}

export async function authorOf(repo: Repository, item: Item): Promise<string> {
  if (item.user || !isPull(item)) return item.user ?? "ghost";
  const key = `${baseOf(item)}..${item.pull.head}`;
  const author = repo.authors.get(key) ?? loginOf((await firstOwnCommit(repo, item)).author.email) ?? "ghost";
  repo.authors.set(key, author);
  return author;
}

/** Under lag, a commit of the default branch has no PR until that PR shows as merged. */
export async function shownPullsOf(repo: Repository, sha: string, actor: { login: string }): Promise<PullItem[]> {
  return (await pullsOfCommit(repo, sha)).filter((item) => repo.lagging(item, actor) === item);
}

/** The merged PR that brought a commit into the default branch. If it is not there, the PRs that hold it. */
async function pullsOfCommit(repo: Repository, sha: string): Promise<PullItem[]> {
  const mainline = await repo.mainline(repo.defaultBranch);
  const line = mainline.from(sha);
  if (line.length === 0) return (await repo.holders())(sha);
  const mergedBy = new Map(repo.pulls().map((item) => [item.pull.merge?.commit, item]));
  // A rebase or a fast-forward adds several commits, of which only the last is the PR's merge commit.
  const item = mergedBy.get(sha) ?? mergedBy.get(line.find((later) => mergedBy.has(later)) ?? "");
  if (!item || item.pull.merge?.commit === sha) return item ? [item] : [];
  const commits = await Promise.all((await commitsOf(repo, item)).map((commit) => repo.commit(commit)));
  return commits.some((commit) => commit.sha === sha || mainline.copyOf(commit)?.sha === sha) ? [item] : [];
}
