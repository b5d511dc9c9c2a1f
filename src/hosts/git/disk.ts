import { lstatSync, type Stats } from "node:fs";
import { dirname, join } from "node:path";
import { MODES } from "../../files/tree.js";

/** Never follows a link at the end of the path. */
export function statOf(file: string): Stats | undefined {
  try {
    return lstatSync(file, { throwIfNoEntry: false });
  } catch {
    // A file stands where the path has a folder.
    return undefined;
  }
}

export function modeOf(stats: Stats): string {
  if (stats.isSymbolicLink()) return MODES.symlink;
  if (!stats.isFile()) return MODES.submodule;
  return stats.mode & 0o100 ? MODES.executable : MODES.file;
}

/** Whether every folder on the way to a path is a real one, or is not there yet. */
export function isDirect(root: string, path: string, known = new Map<string, boolean>()): boolean {
  const folder = dirname(path);
  if (folder === ".") return true;
  const direct =
    known.get(folder) ?? (isDirect(root, folder, known) && (statOf(join(root, folder))?.isDirectory() ?? true));
  known.set(folder, direct);
  return direct;
}
