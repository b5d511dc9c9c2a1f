import { randomUUID } from "node:crypto";
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  renameSync,
  rmdirSync,
  rmSync,
  type Stats,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { compareText, unique } from "../../collections.js";
import { InputError, messageOf } from "../../errors.js";
import { type FileEdit, MODES, type Tree, type TreeEntry } from "../../files/tree.js";
import type { Git } from "./git.js";
import { readBlobs } from "./objects.js";

function statOf(file: string): Stats | undefined {
  try {
    return lstatSync(file, { throwIfNoEntry: false });
  } catch {
    // A file stands where the path has a folder.
    return undefined;
  }
}

function modeOf(stats: Stats): string {
  if (stats.isSymbolicLink()) return MODES.symlink;
  if (!stats.isFile()) return MODES.submodule;
  return stats.mode & 0o100 ? MODES.executable : MODES.file;
}

/** Whether every folder on the way to a path is a real one, or is not there yet. */
function isDirect(root: string, path: string, known = new Map<string, boolean>()): boolean {
  const folder = dirname(path);
  if (folder === ".") return true;
  const direct =
    known.get(folder) ?? (isDirect(root, folder, known) && (statOf(join(root, folder))?.isDirectory() ?? true));
  known.set(folder, direct);
  return direct;
}

/** Tracked files, and untracked ones that are not ignored. */
export async function readWorkingTree(git: Git): Promise<Tree> {
  const listed = await git.fields(["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  const folders = new Map<string, boolean>();
  const entries = unique(listed.map((path) => path.replace(/\/$/, "")))
    .sort(compareText)
    .flatMap((path): TreeEntry[] => {
      const stats = isDirect(git.dir, path, folders) && statOf(join(git.dir, path));
      return stats ? [{ path, mode: modeOf(stats) }] : [];
    });
  const modes = new Map(entries.map(({ path, mode }) => [path, mode]));
  const read = (path: string): [string, Uint8Array][] => {
    const mode = modes.get(path);
    if (!mode || mode === MODES.submodule) return [];
    const file = join(git.dir, path);
    try {
      return [[path, mode === MODES.symlink ? readlinkSync(file, "buffer") : readFileSync(file)]];
    } catch (error) {
      if (!statOf(file)) return [];
      throw new InputError(`Cannot read ${path}: ${messageOf(error)}. Check its permissions.`);
    }
  };
  return { entries, read: async (paths) => new Map(paths.flatMap(read)) };
}

function assertWritable(root: string, path: string): void {
  if (path.split(/[\\/]/).some((part) => ["", ".", "..", ".git"].includes(part.toLowerCase()))) {
    throw new InputError(`Cannot write ${path}: it is outside the repository's files. Give a path from its root.`);
  }
  if (!isDirect(root, path) || statOf(join(root, path))?.isFile() === false) {
    throw new InputError(`Cannot write ${path}: a link, a folder or a file is in the way. Move it first.`);
  }
}

/** Through a file beside it, so that a reader sees the old content or the new, and never a part. */
function replace(file: string, bytes: Uint8Array, mode: string): void {
  const draft = join(dirname(file), `.codify-${randomUUID()}`);
  const existing = statOf(file);
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(draft, bytes, { flag: "wx", mode: mode === MODES.executable ? 0o777 : 0o666 });
    if (existing) chmodSync(draft, existing.mode);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Folders that it leaves empty go too, as they would in git. */
function remove(root: string, path: string): void {
  if (!statOf(join(root, path))) return;
  rmSync(join(root, path));
  for (
    let folder = dirname(path);
    folder !== "." && readdirSync(join(root, folder)).length === 0;
    folder = dirname(folder)
  ) {
    rmdirSync(join(root, folder));
  }
}

/** Every path is checked before the first is written. */
export async function writeWorkingTree(git: Git, edits: readonly FileEdit[]): Promise<void> {
  for (const { path } of edits) assertWritable(git.dir, path);
  for (const edit of edits) {
    try {
      if ("deleted" in edit) remove(git.dir, edit.path);
      else {
        const [bytes] = "oid" in edit ? await readBlobs(git, [edit.oid]) : [edit.bytes];
        if (!bytes) throw new Error("its content is not in the repository");
        replace(join(git.dir, edit.path), bytes, edit.mode);
      }
    } catch (error) {
      throw new InputError(`Cannot write ${edit.path}: ${messageOf(error)}. Check its permissions, then run again.`);
    }
  }
}
