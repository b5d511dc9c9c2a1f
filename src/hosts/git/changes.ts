import { extname } from "node:path";
import { chunk, unique } from "../../collections.js";
import type { ChangedFile } from "../../corrections/history.js";
import { MODES } from "../../files/tree.js";
import { formatOf } from "../../text/format.js";
import { asInput, type Git, GitError } from "./git.js";
import { fetchMissing, fetchTrees } from "./partial.js";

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

type Pair = { head: string; base?: string };

function diffTrees(git: Git, pairs: readonly Pair[], ...options: string[]): Promise<string[]> {
  const input = asInput(pairs.map(({ head, base }) => (base ? `${head} ${base}` : head)));
  return git.fields(["diff-tree", "--stdin", "--always", "--root", "-r", ...RAW_DIFF, ...options], { input });
}

/** To find a renamed file that was also edited, git reads every added and removed one. Here it reads only pages. */
async function readChangesSparingly(git: Git, pairs: readonly Pair[]): Promise<ChangedFile[][]> {
  await fetchTrees(
    git,
    pairs.flatMap(({ head, base }) => [head, base ?? `${head}^`]),
  );
  const lists = parseChanges(await diffTrees(git, pairs, "-M100%"));
  const isPage = ({ path }: ChangedFile) => formatOf(path) !== "plain";
  const has = (files: ChangedFile[], status: string) => files.some((file) => file.status === status && isPage(file));
  const unsure = [...lists.keys()].filter((at) => has(lists[at] ?? [], "added") && has(lists[at] ?? [], "removed"));
  if (unsure.length === 0) return lists;
  const again = unsure.flatMap((at) => pairs[at] ?? []);
  const globs = unique(unsure.flatMap((at) => lists[at]?.filter(isPage) ?? []).map(({ path }) => `*${extname(path)}`));
  const rows = await diffTrees(git, again, "--no-renames", "--diff-filter=AD", "--", ...globs);
  await fetchMissing(
    git,
    rows.flatMap((row) => (row.startsWith(":") && row.match(/\b(?!0+\b)[0-9a-f]{40,}/g)) || []),
  );
  const pages = parseChanges(await diffTrees(git, again, "--", ...globs));
  const found = new Map(unsure.map((at, place) => [at, pages[place] ?? []]));
  return lists.map((files, at) => found.get(at)?.concat(files.filter((file) => !isPage(file))) ?? files);
}

// A backfill waits for git here, so a long list is shared between two processes.
const WORTH_SHARING = 500;

/** What each `head` changes against its `base`, or else against its parent. */
export async function readChanges(git: Git, pairs: readonly Pair[]): Promise<ChangedFile[][]> {
  if (git.clone.promisor) return readChangesSparingly(git, pairs);
  const shares = chunk(pairs, Math.max(WORTH_SHARING, Math.ceil(pairs.length / 2))).map((share) =>
    diffTrees(git, share).then(parseChanges, (error) => {
      // The clone may lack a file that is no page.
      if (error instanceof GitError) return readChangesSparingly(git, share);
      throw error;
    }),
  );
  return (await Promise.all(shares)).flat();
}
