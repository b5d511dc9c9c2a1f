import { unique } from "../../collections.js";
import { InputError } from "../../errors.js";
import { asInput, type Git, GitError } from "./git.js";
import type { GitObject } from "./object-reader.js";

const LIST_PRESENT = ["rev-list", "--objects", "--filter=tree:0", "--missing=allow-any", "--ignore-missing", "--stdin"];
const FETCH = [
  "fetch",
  "--no-tags",
  "--no-write-fetch-head",
  "--recurse-submodules=no",
  "--filter=blob:none",
  "--stdin",
];

/** A partial clone fetches each object that it lacks when it is read. This gets them all in one request instead. */
export async function fetchMissing(git: Git, oids: readonly string[]): Promise<void> {
  const { promisor } = git.clone;
  if (!promisor || oids.length === 0 || process.env.GIT_NO_LAZY_FETCH === "1") return;
  const present = new Set((await git.text(LIST_PRESENT, { input: asInput(unique(oids)) })).match(/^\w+/gm));
  const missing = unique(oids).filter((oid) => !present.has(oid));
  if (missing.length === 0) return;
  try {
    await git.bytes([...FETCH, "--", promisor], { input: asInput(missing) });
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    throw new InputError(
      `This partial clone lacks files that Codify needs. Run again when ${promisor} can be reached. ${error.message}`,
    );
  }
}

/** For a clone that was made without trees. */
export async function fetchTrees(git: Git, commits: readonly string[]): Promise<void> {
  const found = await git.objects(unique(commits));
  await fetchMissing(
    git,
    found.flatMap((commit) => /^tree (\w+)/.exec(commit?.bytes.toString("latin1", 0, 80) ?? "")?.[1] ?? []),
  );
}

/** A tree is a row of `MODE NAME<nul>` and a binary id. */
function oidIn({ oid, bytes }: GitObject, name: string): string | undefined {
  for (let at = 0; at < bytes.length; ) {
    const space = bytes.indexOf(32, at);
    const end = bytes.indexOf(0, space);
    const isFile = /^1[02]0/.test(bytes.toString("latin1", at, space));
    at = end + 1 + oid.length / 2;
    if (isFile && bytes.toString("utf8", space + 1, end) === name) return bytes.toString("hex", end + 1, at);
  }
  return undefined;
}

/** `names` are object ids or `commit:path`. A file's id is read from its folder, since asking for it would fetch it. */
export async function fetchBlobs(git: Git, names: readonly string[]): Promise<void> {
  const files = names.flatMap((name) => {
    const [, commit = "", folder = "", file] = /^(\w+):(?:(.*)\/)?([^/]+)$/.exec(name) ?? [];
    return file ? [{ commit, folder: `${commit}:${folder}`, file }] : [];
  });
  await fetchTrees(
    git,
    files.map(({ commit }) => commit),
  );
  const folders = unique(files.map(({ folder }) => folder));
  const trees = new Map((await git.objects(folders)).map((tree, at) => [folders[at], tree]));
  const oids = files.flatMap(({ folder, file }) => {
    const tree = trees.get(folder);
    return (tree?.type === "tree" && oidIn(tree, file)) || [];
  });
  await fetchMissing(git, [...names.filter((name) => /^[0-9a-f]{40,}$/.test(name)), ...oids]);
}
