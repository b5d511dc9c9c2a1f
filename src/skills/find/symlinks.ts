import { posix } from "node:path";
import { InputError } from "../../errors.js";
import { isPlainPath, MODES } from "../../files/tree.js";
import type { Workspace } from "../../files/workspace.js";

const MOST_LINKS = 40;

/** The shortest start of a path that is a symlink. */
function firstLink(workspace: Workspace, path: string): string | undefined {
  for (let end = 0; end < path.length; ) {
    end = `${path}/`.indexOf("/", end + 1);
    if (workspace.entry(path.slice(0, end))?.mode === MODES.symlink) return path.slice(0, end);
  }
  return undefined;
}

/** The path with every symlink in it followed, or undefined if one leaves the repository or goes round. */
export function followLinks(workspace: Workspace, path: string): string | undefined {
  let current = posix.normalize(path).replace(/\/$/, "");
  for (let hops = 0; hops < MOST_LINKS; hops++) {
    if (/^(\.\.(\/|$)|\/|[A-Za-z]:[\\/])/.test(current)) return undefined;
    const link = firstLink(workspace, current);
    if (link === undefined) return current;
    const target = workspace.text(link);
    if (target === undefined || /^(\/|[A-Za-z]:[\\/])/.test(target)) return undefined;
    current = posix.join(posix.dirname(link), target, current.slice(link.length)).replace(/\/$/, "");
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
