import { posix } from "node:path";
import { InputError } from "../../errors.js";
import { isPlainPath, MODES } from "../../files/tree.js";
import type { Workspace } from "../../files/workspace.js";

const MOST_LINKS = 40;

/** The path with every symlink in it followed, or undefined if one leaves the repository or goes round. */
export function followLinks(workspace: Workspace, path: string): string | undefined {
  let current = posix.normalize(path).replace(/\/$/, "");
  for (let hops = 0; hops < MOST_LINKS; hops++) {
    if (/^(\.\.(\/|$)|\/|[A-Za-z]:[\\/])/.test(current)) return undefined;
    const parts = current.split("/");
    const upTo = (at: number) => parts.slice(0, at + 1).join("/");
    const at = parts.findIndex((_, depth) => workspace.entry(upTo(depth))?.mode === MODES.symlink);
    if (at < 0) return current;
    const target = workspace.text(upTo(at));
    if (target === undefined || /^(\/|[A-Za-z]:[\\/])/.test(target)) return undefined;
    current = posix.join(...parts.slice(0, at), target, ...parts.slice(at + 1)).replace(/\/$/, "");
  }
  return undefined;
}

/** Whether a path is in the repository, and only a symlink takes it out, as to a skill in someone's home folder. */
export const leavesByLink = (workspace: Workspace, path: string): boolean =>
  isPlainPath(path) && !/^[A-Za-z]:/.test(path) && followLinks(workspace, path) === undefined;

export function realPath(workspace: Workspace, path: string): string {
  const real = followLinks(workspace, path);
  if (real !== undefined) return real;
  throw new InputError(`${path} leads outside the repository, or round in a circle. Name a file in the repository.`);
}
