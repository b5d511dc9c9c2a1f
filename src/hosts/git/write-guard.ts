import { accessSync, constants, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { unique } from "../../collections.js";
import { InputError, messageOf } from "../../errors.js";
import { isPlainPath, type Replacement } from "../../files/tree.js";
import { isDirect, statOf } from "./disk.js";

/** Whether a file has exactly these bytes, or with none, is absent. */
export function holds(file: string, bytes: Uint8Array | undefined): boolean {
  const stats = statOf(file);
  return stats && bytes ? stats.isFile() && readFileSync(file).equals(bytes) : !stats && !bytes;
}

export const CHANGED = "it changed after Codify read it. Run the command again.";

const nearestFolder = (file: string): string => (statOf(dirname(file)) ? dirname(file) : nearestFolder(dirname(file)));

function obstacleTo(root: string, { path, before }: Replacement): string | undefined {
  if (!isPlainPath(path)) return "it is outside the repository's files. Give a path from its root.";
  const file = join(root, path);
  const stats = statOf(file);
  if (!isDirect(root, path) || stats?.isFile() === false)
    return "a link, a folder or a file is in the way. Move it first.";
  if (stats && !before) return "a file that Codify has not read is there. Run the command again, or move that file.";
  if (!holds(file, before)) return CHANGED;
  // A rename would replace a read-only file, and the system refuses nothing to root.
  if (stats && !(stats.mode & 0o222)) return "it is read-only. Make it writable, then run again.";
  if (stats) accessSync(file, constants.W_OK);
  accessSync(nearestFolder(file), constants.W_OK);
  return undefined;
}

export function refusal(path: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  return new InputError(
    `Cannot write ${path}: ${messageOf(error)}. Check its permissions and the disk, then run again.`,
  );
}

function assertCheckedOut(replacements: readonly Replacement[]): void {
  const paths = replacements.filter(({ sparse }) => sparse).map(({ path }) => path);
  if (paths.length === 0) return;
  const folders = unique(paths.map((path) => dirname(path)));
  // A name that a shell would not take as it is gets the remedy that needs no names.
  const command = folders.every((folder) => /^\.?\w[\w./-]*$/.test(folder)) ? `add ${folders.join(" ")}` : "disable";
  throw new InputError(
    `Cannot write ${paths.join(", ")}: left out of this sparse checkout. Run \`git sparse-checkout ${command}\`, then run again.`,
  );
}

/** Throws unless every file is as the plan read it, and may be written. */
export function assertReplaceable(root: string, replacements: readonly Replacement[]): void {
  assertCheckedOut(replacements);
  for (const replacement of replacements) {
    try {
      const obstacle = obstacleTo(root, replacement);
      if (obstacle) throw new InputError(`Cannot write ${replacement.path}: ${obstacle}`);
    } catch (error) {
      throw refusal(replacement.path, error);
    }
  }
}
