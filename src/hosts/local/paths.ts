import { existsSync, realpathSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { unique } from "../../collections.js";
import { InputError } from "../../errors.js";

/** A path as a person typed it, from `--repo`, the current folder or the root, as a real path from the root. */
export function pathInRepository(root: string, repo: string, typed: string): string {
  const inside = (path: string) => !isAbsolute(path) && path.split(sep)[0] !== "..";
  const found = unique([repo, ".", root].map((from) => resolve(from, typed))).filter((path) => existsSync(path));
  if (found.length === 0) throw new InputError(`${typed} does not exist. Give a path from the repository's root.`);
  const path = found.map((full) => relative(realpathSync.native(root), realpathSync.native(full))).find(inside);
  if (path === undefined)
    throw new InputError(
      `${typed} is outside the repository ${root}, or is a link that leaves it. Give a path inside it.`,
    );
  return path.split(sep).join("/");
}
