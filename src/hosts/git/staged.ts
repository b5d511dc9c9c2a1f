import { existsSync, realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Tree } from "../../files/tree.js";
import type { Git } from "./git.js";
import { IgnoredFiles } from "./ignored.js";
import { treeOf } from "./working-tree.js";

/** `git commit -a` and `git commit FILE` give their hooks an index of their own. Another repository's is not obeyed. */
function indexOfHook({ dir, clone }: Git): Record<string, string> {
  const named = process.env.GIT_INDEX_FILE;
  const file = named && resolve(dir, named);
  const isOurs = file && clone.gitDir && existsSync(file) && realpathSync(dirname(file)) === realpathSync(clone.gitDir);
  return isOurs ? { GIT_INDEX_FILE: file } : {};
}

/** What the next commit would hold, and the paths that it would add or change. */
export async function readStaged(git: Git): Promise<{ tree: Tree; changed: Set<string> }> {
  const env = indexOfHook(git);
  const base = (await git.resolve("HEAD")) ?? (await git.text(["hash-object", "-t", "tree", "--stdin"]));
  const [rows, changed] = await Promise.all([
    git.fields(["ls-files", "-z", "--stage"], { env }),
    git.fields(["diff-index", "--cached", "-z", "--name-only", "--diff-filter=AMT", base, "--"], { env }),
  ]);
  const entries = rows.map((row) => {
    const [mode = "", oid] = row.split(" ", 2);
    return { path: row.slice(row.indexOf("\t") + 1), mode, oid };
  });
  // Rules and settings that git does not track apply all the same.
  const untracked = new IgnoredFiles(git.dir);
  return { tree: treeOf(git, entries, (path) => untracked.find(path)), changed: new Set(changed) };
}
