import type { Commit } from "./history.js";
import { pullMergedBy, subjectOf } from "./people.js";

/** What `git pull` writes when it joins two copies of one branch. */
const OWN_BRANCH =
  /^Merge (?:remote-tracking )?branch '(?:[^']*\/)?([^']+)'(?: of \S+)? into \1$|^Merge branch '(?:main|master)' of \S+$/;

/** A PR's commits, without those that came with another branch that was merged into it. */
export function withoutMergedIn(number: number, commits: readonly Commit[]): Commit[] {
  const bySha = new Map(commits.map((commit) => [commit.sha, commit]));
  const reach = (from: readonly string[]): Set<Commit> => {
    const found = new Set(from.flatMap((sha) => bySha.get(sha) ?? []));
    for (const { parents } of found)
      for (const parent of parents.flatMap((sha) => bySha.get(sha) ?? [])) found.add(parent);
    return found;
  };
  const foreign = new Set<Commit>();
  for (const merge of commits.filter(({ parents }) => parents.length > 1)) {
    const [own, other] = [reach(merge.parents.slice(0, 1)), reach(merge.parents.slice(1))];
    // A reviewer's commits build on the PR's own. Another PR's start from the base.
    const unrelated = own.size > 0 && ![...other].some((commit) => own.has(commit) && commit.parents.length < 2);
    const isPull = (pullMergedBy(merge) ?? number) !== number;
    if (!isPull && (!unrelated || OWN_BRANCH.test(subjectOf(merge)))) continue;
    for (const commit of other) if (!own.has(commit)) foreign.add(commit);
  }
  return commits.filter((commit) => !foreign.has(commit));
}
