import type { Commit, Person } from "../../corrections/history.js";
import { InputError } from "../../errors.js";
import { asInput, type Git } from "./git.js";
import { fetchBlobs } from "./partial.js";

export const UNSHALLOW = "Run `git fetch --unshallow`, then try again.";

/** Files by object id or as `commit:path`. Undefined for whatever is not a file. Equal files are one object. */
export async function readBlobs(git: Git, names: readonly string[]): Promise<(Uint8Array | undefined)[]> {
  if (git.clone.promisor) await fetchBlobs(git, names);
  const objects = await git.objects(names);
  const byId = new Map(objects.map((object) => [object?.oid, object]));
  return objects.map((object) => (object?.type === "blob" ? byId.get(object.oid)?.bytes : undefined));
}

/** A commit, and when it was put on its branch. */
export interface LocalCommit extends Commit {
  /** In seconds. */
  committed: number;
}

export const timeOf = (seconds: number): string => `${new Date(seconds * 1000).toISOString().slice(0, 19)}Z`;

const FORMAT = "--format=%P%n%an%n%ae%n%cn%n%ce%n%at%n%ct%n%B%x00";
const HEADER = /^\s*commit (\w+)\n([^\n]*)\n([^\n]*\n[^\n]*)\n([^\n]*\n[^\n]*)\n([^\n]*)\n([^\n]*)\n/;

/** A long history has many commits and few people, so each person is one object. */
function commitReader(): (record: string) => LocalCommit {
  const people = new Map<string, Person>();
  const personOf = (lines: string): Person => {
    const known = people.get(lines);
    if (known) return known;
    const [name = "", email = ""] = lines.split("\n");
    const person = { name, email };
    people.set(lines, person);
    return person;
  };
  return (record) => {
    const [header = "", sha = "", parents, author = "", committer = "", date, committed] = HEADER.exec(record) ?? [];
    return {
      sha,
      parents: parents ? parents.split(" ") : [],
      author: personOf(author),
      committer: personOf(committer),
      date: timeOf(Number(date)),
      committed: Number(committed),
      message: record.slice(header.length).trimEnd(),
    };
  };
}

/** The commits that `revisions` reach (ids, or `^id` to stop at one), parents first. */
export async function readCommits(git: Git, revisions: readonly string[]): Promise<LocalCommit[]> {
  const commits = await git.records(["rev-list", "--stdin", "--topo-order", "--reverse", FORMAT], commitReader(), {
    input: asInput(revisions),
  });
  const isRange = revisions.some((revision) => revision.startsWith("^"));
  if (git.clone.shallow && isRange && commits.some(({ parents }) => parents.length === 0))
    throw new InputError(`The clone is shallow, and does not show where this range starts. ${UNSHALLOW}`);
  return commits;
}
