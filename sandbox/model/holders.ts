import { groupBy } from "../../src/collections.js";
import type { Repository } from "./repository.js";
import type { PullItem } from "./state.js";

export type Holders = (sha: string) => PullItem[];

/** Tells, for a commit that the default branch lacks, which open and merged PRs hold it. */
export async function readHolders(repo: Repository): Promise<Holders> {
  const tip = repo.refs.branch(repo.defaultBranch);
  const lines = (await repo.git.run("rev-list", "--parents", "--glob=refs/pull", ...(tip ? [`^${tip}`] : []))).split(
    "\n",
  );
  const links = lines.flatMap((line) => {
    const [child = "", ...parents] = line.split(" ");
    return parents.map((parent) => ({ parent, child }));
  });
  const linksFrom = groupBy(links, ({ parent }) => parent);
  const pullsAt = groupBy(repo.pulls(), ({ pull }) => pull.head);
  return (sha) => {
    const later = new Set([sha]);
    for (const commit of later) for (const { child } of linksFrom.get(commit) ?? []) later.add(child);
    const pulls = [...later].flatMap((commit) => pullsAt.get(commit) ?? []);
    return pulls.filter(({ state, pull }) => state === "open" || pull.merge).sort((a, b) => a.number - b.number);
  };
}
