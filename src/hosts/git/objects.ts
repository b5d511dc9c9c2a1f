import type { Commit } from "../../corrections/history.js";
import { InputError } from "../../errors.js";
import { asInput, type Git } from "./git.js";
import { fetchBlobs } from "./partial.js";

export const UNSHALLOW = "Run `git fetch --unshallow`, then try again.";

/** Files by object id or as `commit:path`. Undefined for whatever is not a file. */
export async function readBlobs(git: Git, names: readonly string[]): Promise<(Uint8Array | undefined)[]> {
  if (git.clone.promisor) await fetchBlobs(git, names);
  return (await git.objects(names)).map((object) => (object?.type === "blob" ? object.bytes : undefined));
}

/** A commit, and when it was put on its branch. */
export interface LocalCommit extends Commit {
  committed: string;
}

const timeOf = (seconds = ""): string => `${new Date(Number(seconds) * 1000).toISOString().slice(0, 19)}Z`;

/** The commits that `revisions` reach (ids, or `^id` to stop at one), parents first. */
export async function readCommits(git: Git, revisions: readonly string[]): Promise<LocalCommit[]> {
  const format = "--format=%P%n%an%n%ae%n%cn%n%ce%n%at%n%ct%n%B%x00";
  const records = await git.fields(["rev-list", "--stdin", "--topo-order", "--reverse", format], {
    input: asInput(revisions),
  });
  const commits = records.map((record) => {
    const [header = "", parents, name = "", email = "", committer = "", address = "", date, committed, ...message] =
      record.trimStart().split("\n");
    return {
      sha: header.slice("commit ".length),
      parents: parents ? parents.split(" ") : [],
      author: { name, email },
      committer: { name: committer, email: address },
      date: timeOf(date),
      committed: timeOf(committed),
      message: message.join("\n").trimEnd(),
    };
  });
  const isRange = revisions.some((revision) => revision.startsWith("^"));
  if (git.clone.shallow && isRange && commits.some(({ parents }) => parents.length === 0))
    throw new InputError(`The clone is shallow, and does not show where this range starts. ${UNSHALLOW}`);
  return commits;
}
