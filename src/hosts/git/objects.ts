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

function parseCommits(output: Buffer): LocalCommit[] {
  // A long history has many commits and few people.
  const people = new Map<string, Person>();
  const personOf = (lines: string): Person => {
    const [name = "", email = ""] = people.has(lines) ? [] : lines.split("\n");
    const person = people.get(lines) ?? { name, email };
    people.set(lines, person);
    return person;
  };
  const commits: LocalCommit[] = [];
  // Each is decoded apart: one foreign letter would double the size of a string that held them all.
  for (let at = 0, end = output.indexOf(0); end >= 0; at = end + 1, end = output.indexOf(0, at)) {
    const record = output.toString("utf8", at, end);
    const [header = "", sha = "", parents, author = "", committer = "", date, committed] = HEADER.exec(record) ?? [];
    commits.push({
      sha,
      parents: parents ? parents.split(" ") : [],
      author: personOf(author),
      committer: personOf(committer),
      date: timeOf(Number(date)),
      committed: Number(committed),
      message: record.slice(header.length).trimEnd(),
    });
  }
  return commits;
}

/** The commits that `revisions` reach (ids, or `^id` to stop at one), parents first. */
export async function readCommits(git: Git, revisions: readonly string[]): Promise<LocalCommit[]> {
  const output = await git.bytes(["rev-list", "--stdin", "--topo-order", "--reverse", FORMAT], {
    input: asInput(revisions),
  });
  const commits = parseCommits(output);
  const isRange = revisions.some((revision) => revision.startsWith("^"));
  if (git.clone.shallow && isRange && commits.some(({ parents }) => parents.length === 0))
    throw new InputError(`The clone is shallow, and does not show where this range starts. ${UNSHALLOW}`);
  return commits;
}
