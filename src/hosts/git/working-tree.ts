import { readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { compareText } from "../../collections.js";
import { InputError, messageOf } from "../../errors.js";
import { MODES, type Tree, type TreeEntry } from "../../files/tree.js";
import { isDirect, modeOf, statOf } from "./disk.js";
import { type Git, GitError } from "./git.js";
import { IgnoredFiles } from "./ignored.js";
import { readBlobs } from "./objects.js";

const OTHERS = ["ls-files", "-z", "--others", "--exclude-standard"];

/** `row` is `? PATH` for an untracked file, and else `TAG MODE OID STAGE<tab>PATH`. */
function entryOf(git: Git, row: string, folders: Map<string, boolean>): TreeEntry | undefined {
  const start = row.startsWith("?") ? 2 : row.indexOf("\t") + 1;
  const [tag, mode = "", oid] = row.slice(0, start).split(" ");
  const path = row.slice(start).replace(/\/$/, "");
  const stats = isDirect(git.dir, path, folders) && statOf(`${git.dir}/${path}`);
  if (!stats) return tag === "S" ? { path, mode, oid } : undefined;
  const isLinkAsFile = mode === MODES.symlink && stats.isFile() && !git.clone.symlinks;
  return { path, mode: isLinkAsFile ? mode : modeOf(stats) };
}

function readFromDisk(root: string, { path, mode }: TreeEntry): Uint8Array | undefined {
  const file = join(root, path);
  try {
    return mode === MODES.symlink && statOf(file)?.isSymbolicLink() ? readlinkSync(file, "buffer") : readFileSync(file);
  } catch (error) {
    if (!statOf(file)) return undefined;
    throw new InputError(`Cannot read ${path}: ${messageOf(error)}. Check its permissions.`);
  }
}

/** An entry with an object id is read from git, and any other from disk. */
export function treeOf(git: Git, listed: readonly TreeEntry[], unlisted?: Tree["unlisted"]): Tree {
  const index = new Map(listed.map((entry) => [entry.path, entry]));
  return {
    entries: [...index.values()].sort((a, b) => compareText(a.path, b.path)),
    unlisted,
    async read(paths) {
      const entries = paths
        .flatMap((path) => index.get(path) ?? unlisted?.(path) ?? [])
        .filter(({ mode }) => mode !== MODES.submodule);
      const oids = entries.flatMap(({ oid }) => oid ?? []);
      const blobs = new Map((await readBlobs(git, oids)).map((bytes, at) => [oids[at], bytes]));
      return new Map(
        entries.flatMap((entry) => {
          const bytes = entry.oid ? blobs.get(entry.oid) : readFromDisk(git.dir, entry);
          return bytes ? [[entry.path, bytes]] : [];
        }),
      );
    },
  };
}

/** Tracked files, even those that a sparse checkout leaves out; untracked ones; and ignored ones that agents read. */
export async function readWorkingTree(git: Git): Promise<Tree> {
  const [rows, ignored] = await Promise.all([
    git.fields([...OTHERS, "--cached", "--stage", "-t"]),
    git.fields([...OTHERS, "--ignored", "--directory"]),
  ]);
  const folders = new Map<string, boolean>();
  const hidden = new IgnoredFiles(git.dir);
  const entries = [...hidden.forAgents(ignored), ...rows.flatMap((row) => entryOf(git, row, folders) ?? [])];
  return treeOf(git, entries, (path) => hidden.find(path));
}

export async function ignoredAmong(git: Git, paths: readonly string[]): Promise<string[]> {
  if (paths.length === 0) return [];
  try {
    return await git.fields(["check-ignore", "-z", "--stdin"], { input: paths.join("\0") });
  } catch (error) {
    // Git fails when none is ignored.
    if (error instanceof GitError) return [];
    throw error;
  }
}
