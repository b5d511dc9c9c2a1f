import { chunk } from "../../collections.js";
import type { ChangedFile, Commit } from "../../corrections/history.js";
import { MODES } from "../../files/tree.js";
import type { Git } from "./git.js";

const asInput = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join("");

/** Files by object id or as `commit:path`, through one process. Undefined for whatever is not a file. */
export async function readBlobs(git: Git, names: readonly string[]): Promise<(Uint8Array | undefined)[]> {
  if (names.length === 0) return [];
  // A line end would split one question in two. Such a name is asked for as one that cannot exist.
  const input = asInput(names.map((name) => (/[\r\n]/.test(name) ? "-" : name)));
  const output = await git.bytes(["cat-file", "--batch", "--buffer"], { input });
  let at = 0;
  return names.map(() => {
    const start = output.indexOf("\n", at) + 1;
    const [, type, size] = /^[0-9a-f]+ (\w+) (\d+)\n$/.exec(output.toString("latin1", at, start)) ?? [];
    at = size ? start + Number(size) + 1 : start;
    return type === "blob" ? output.subarray(start, at - 1) : undefined;
  });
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
  return records.map((record) => {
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
}

/** Makes `diff-tree` and `diff-index` print what `parseChanges` reads. */
export const RAW_DIFF = ["--raw", "-z", "-M", "-l2000", "--no-abbrev", "--ignore-submodules"];

const STATUSES: Record<string, ChangedFile["status"]> = { A: "added", D: "removed", R: "renamed" };

/** One list for each commit id in the output, or a single list if it names none. Links are left out. */
export function parseChanges(fields: readonly string[]): ChangedFile[][] {
  const lists: ChangedFile[][] = [];
  for (let at = 0; at < fields.length; at++) {
    const field = fields[at] ?? "";
    if (!field.startsWith(":") || lists.length === 0) lists.push([]);
    if (!field.startsWith(":")) continue;
    const [, mode, , , letter = ""] = field.split(" ");
    const status = STATUSES[letter.charAt(0)] ?? "modified";
    const previous = status === "renamed" ? { previousPath: fields[++at] } : {};
    const path = fields[++at] ?? "";
    if (mode !== MODES.symlink) lists.at(-1)?.push({ path, status, ...previous });
  }
  return lists;
}

// A backfill waits for git here, so a long list is shared between two processes.
const WORTH_SHARING = 500;

/** What each `head` changes against its `base`, or else against its parent. */
export async function readChanges(
  git: Git,
  pairs: readonly { head: string; base?: string }[],
): Promise<ChangedFile[][]> {
  const shares = chunk(pairs, Math.max(WORTH_SHARING, Math.ceil(pairs.length / 2))).map(async (share) => {
    const input = asInput(share.map(({ head, base }) => (base ? `${head} ${base}` : head)));
    return parseChanges(await git.fields(["diff-tree", "--stdin", "--always", "--root", "-r", ...RAW_DIFF], { input }));
  });
  return (await Promise.all(shares)).flat();
}
