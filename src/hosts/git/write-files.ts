import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../../errors.js";
import type { Replacement } from "../../files/tree.js";
import { statOf } from "./disk.js";
import { assertReplaceable, CHANGED, holds, refusal } from "./write-guard.js";

/** One file's replacement. The new content waits in `draft`, and the old stays in `backup` until all are done. */
type Swap = Replacement & { file: string; draft: string; backup: string };

function swapFor(root: string, replacement: Replacement): Swap {
  const file = join(root, replacement.path);
  const beside = join(dirname(file), `.codify-${randomUUID()}`);
  return { ...replacement, file, draft: `${beside}.new`, backup: `${beside}.old` };
}

function prepare({ file, draft, after }: Swap): void {
  if (!after) return;
  const existing = statOf(file);
  fs.mkdirSync(dirname(file), { recursive: true });
  fs.writeFileSync(draft, after, { flag: "wx", mode: existing?.mode ?? 0o666, flush: existing !== undefined });
  if (!existing) return;
  try {
    fs.chownSync(draft, existing.uid, existing.gid);
  } catch {
    // Only root may give a file away, and not on every file system.
  }
  fs.chmodSync(draft, existing.mode);
}

/** Fails if `to` exists. */
function linkOrCopy(from: string, to: string): void {
  try {
    fs.linkSync(from, to);
  } catch {
    // Some file systems have no hard links.
    fs.copyFileSync(from, to, fs.constants.COPYFILE_EXCL);
  }
}

function assertUnchanged({ path, before }: Swap, file: string): void {
  if (!holds(file, before)) throw new InputError(`Cannot write ${path}: ${CHANGED}`);
}

function put(swap: Swap): void {
  const { file, draft, backup, before, after } = swap;
  if (before && after) linkOrCopy(file, backup);
  assertUnchanged(swap, file);
  if (!before) linkOrCopy(draft, file);
  else if (after) fs.renameSync(draft, file);
  else fs.renameSync(file, backup);
}

/** Needs no room on the disk. A file that someone has edited since is theirs, and stays. */
function undo({ file, backup, before, after }: Swap): void {
  if (!holds(file, after)) return;
  if (before) fs.renameSync(backup, file);
  else fs.rmSync(file);
}

/** Folders that are left empty go too, as they would in git. */
function tidy(root: string, { path, draft, backup }: Swap): void {
  try {
    for (const file of [draft, backup]) fs.rmSync(file, { force: true });
    for (let folder = dirname(path); folder !== "."; folder = dirname(folder)) fs.rmdirSync(join(root, folder));
  } catch {
    // The folder holds something.
  }
}

function each(swaps: readonly Swap[], step: (swap: Swap) => void): void {
  for (const swap of swaps) {
    try {
      step(swap);
    } catch (error) {
      throw refusal(swap.path, error);
    }
  }
}

/** The one place where the working tree is written. It makes every replacement or none, each by a single rename. */
export function writeFiles(root: string, replacements: readonly Replacement[]): void {
  assertReplaceable(root, replacements);
  const swaps = replacements.map((replacement) => swapFor(root, replacement));
  const done: Swap[] = [];
  try {
    each(swaps, prepare);
    each(swaps, (swap) => {
      put(swap);
      done.push(swap);
    });
    // A program that had a file open has written to what is now its backup.
    each(swaps, (swap) => assertUnchanged(swap, swap.backup));
  } catch (error) {
    // If this fails too, the backups are not tidied away.
    each(done.reverse(), undo);
    for (const swap of swaps) tidy(root, swap);
    throw error;
  }
  for (const swap of swaps) tidy(root, swap);
}
