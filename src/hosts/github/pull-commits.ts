import type { Commit, Person, Pull } from "../../corrections/history.js";
import { InputError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import type { Data } from "./api.js";
import { mergedWith } from "./associated.js";
import type { Connection } from "./connection.js";

type CommitJson = Data<"GET /pulls/{pull_number}/commits">[number];

function toPerson(signature: CommitJson["commit"]["author"], account: CommitJson["author"]): Person {
  return { name: signature?.name ?? account?.login ?? "", email: signature?.email ?? "", login: account?.login };
}

const toCommit = ({ sha, parents, commit, author, committer }: CommitJson, merged: string): Commit => ({
  sha,
  parents: parents.map((parent) => parent.sha),
  author: toPerson(commit.author, author),
  committer: toPerson(commit.committer, committer),
  date: commit.author?.date ?? commit.committer?.date ?? merged,
  message: commit.message,
});

/** GitHub orders by date. This is git's order: parents first, and a merge's first parent before its second. */
export function inGitOrder(commits: readonly Commit[], head: string): Commit[] {
  const left = new Map(commits.map((commit) => [commit.sha, commit]));
  function withAncestors(sha: string): Commit[] {
    const commit = left.get(sha);
    left.delete(sha);
    return commit ? [...commit.parents.flatMap(withAncestors), commit] : [];
  }
  return [head, ...left.keys()].flatMap(withAncestors);
}

type Merge = Pick<Pull, "number" | "mergedAt">;

export const isEarlier = (other: Merge, { number, mergedAt }: Merge): boolean =>
  other.number !== number && (!mergedAt || (other.mergedAt ?? "") < mergedAt);

/** The commits that are the PR's own, as local git gives them. */
export async function commitsOf(github: Connection, { number, head, mergedAt }: Pull): Promise<Commit[]> {
  const listed = await github.api.list("GET /pulls/{pull_number}/commits", { pull_number: number });
  // GitHub ends the list there without saying so.
  if (listed.length >= LIMITS.commitsPerPull && !listed.some(({ sha }) => sha === head)) {
    throw new InputError(
      `#${number} has over ${LIMITS.commitsPerPull} commits, which is the limit. Learn from a part of it with \`codify learn --range\`.`,
    );
  }
  const commits = inGitOrder(
    listed.map((json) => toCommit(json, mergedAt ?? new Date().toISOString())),
    head,
  );
  if (commits.length < 2) return commits;
  // A branch that is used again after a squash still holds the earlier PR's commits, and GitHub lists them again.
  const merges = await mergedWith(
    github,
    commits.map(({ sha }) => sha),
  );
  return commits.filter((_, at) => !merges[at]?.some((other) => isEarlier(other, { number, mergedAt })));
}
