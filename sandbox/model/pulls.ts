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

export async function authorOf(repo: Repository, item: Item): Promise<string> {
  if (item.user || !isPull(item)) return item.user ?? "ghost";
  const key = `${baseOf(item)}..${item.pull.head}`;
  let author = repo.authors.get(key);
  if (!author) {
    const [first = item.pull.head] = await commitsOf(repo, item);
    author = loginOf((await repo.commit(first)).author.email) ?? "ghost";
    repo.authors.set(key, author);
  }
  return author;
}

/** The merged PR that brought a commit in, or else the open PRs whose head it is. */
export async function pullsOfCommit(repo: Repository, sha: string): Promise<PullItem[]> {
  const mainline = await repo.mainline(repo.defaultBranch);
  const pulls = repo.pulls();
  const mergedBy = new Map(pulls.map((item) => [item.pull.merge?.commit, item]));
  // A rebase or a fast-forward adds several commits, of which only the last is the PR's merge commit.
  for (const later of mainline.from(sha)) {
    const item = mergedBy.get(later);
    if (!item) continue;
    if (later === sha) return [item];
    if (mainline.named.has(item.number) && mainline.named.get(item.number)?.parents.length === 1) return [];
    const commits = await Promise.all((await commitsOf(repo, item)).map((commit) => repo.commit(commit)));
    return commits.some((commit) => commit.sha === sha || mainline.copyOf(commit)?.sha === sha) ? [item] : [];
  }
  return pulls.filter((item) => item.state === "open" && item.pull.head === sha);
}
