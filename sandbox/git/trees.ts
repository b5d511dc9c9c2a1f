import { groupBy } from "../../src/collections.js";
import { ApiError } from "../http.js";
import type { Git } from "./git.js";
import type { Objects } from "./objects.js";

export const EMPTY_TREE = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";

const FOLDER = "40000";

export interface TreeChange {
  path: string;
  mode: string;
  /** Null removes the path. */
  sha: string | null;
}

export async function listTree(git: Git, tree: string, recursive: boolean) {
  const listing = await git.remembered("ls-tree", "-z", "-l", "--full-tree", ...(recursive ? ["-r", "-t"] : []), tree);
  return listing
    .split("\0")
    .filter(Boolean)
    .map((line) => {
      const tab = line.indexOf("\t");
      const [mode = "", type = "", sha = "", size] = line.slice(0, tab).split(/ +/);
      return { path: line.slice(tab + 1), mode, type, sha, size: type === "blob" ? Number(size) : undefined };
    });
}

export async function readFolder(objects: Objects, tree: string) {
  const bytes = (await objects.read(tree, "tree"))?.bytes ?? Buffer.alloc(0);
  const entries = new Map<string, { mode: string; sha: string }>();
  for (let at = 0; at < bytes.length; ) {
    const [space, end] = [bytes.indexOf(" ", at), bytes.indexOf(0, at)];
    const entry = { mode: bytes.toString("utf8", at, space), sha: bytes.toString("hex", end + 1, end + 21) };
    entries.set(bytes.toString("utf8", space + 1, end), entry);
    at = end + 21;
  }
  return entries;
}

/** Writes the tree that `changes` make of `tree`, and gives its id. */
export async function changeTree(objects: Objects, tree: string, changes: readonly TreeChange[]): Promise<string> {
  const entries = await readFolder(objects, tree);
  for (const [name, group] of groupBy(changes, ({ path }) => path.split("/", 1)[0] ?? "")) {
    if (["", ".", "..", ".git"].includes(name.toLowerCase()) || name.includes("\0")) {
      throw new ApiError(422, "tree.path contains a malformed path component");
    }
    for (const { mode, sha } of group.filter(({ path }) => path === name)) {
      if (sha) entries.set(name, { mode: mode.replace(/^0/, ""), sha });
      else if (!entries.delete(name)) throw new ApiError(422, "GitRPC::BadObjectState");
    }
    const below = group.filter(({ path }) => path !== name);
    if (below.length === 0) continue;
    const folder = entries.get(name);
    const inside = below.map((change) => ({ ...change, path: change.path.slice(name.length + 1) }));
    const sha = await changeTree(objects, folder?.mode === FOLDER ? folder.sha : EMPTY_TREE, inside);
    if (sha === EMPTY_TREE) entries.delete(name);
    else entries.set(name, { mode: FOLDER, sha });
  }
  // Git sorts a folder as if its name ended in a slash.
  const records = [...entries]
    .map(([name, { mode, sha }]) => ({
      order: Buffer.from(mode === FOLDER ? `${name}/` : name),
      bytes: Buffer.concat([Buffer.from(`${mode} ${name}\0`), Buffer.from(sha, "hex")]),
    }))
    .sort((a, b) => a.order.compare(b.order));
  return objects.write("tree", Buffer.concat(records.map(({ bytes }) => bytes)));
}
