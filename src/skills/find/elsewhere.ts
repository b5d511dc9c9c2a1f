import { MODES } from "../../files/tree.js";
import type { Workspace } from "../../files/workspace.js";
import { memoize } from "../../memoize.js";
import { fieldOf } from "../markdown/front-matter.js";
import { folderOf, nameOf } from "../paths.js";
import { type Library, LOCK_FILE, type RuleFile } from "./library.js";
import { generatedFrom } from "./pointers.js";
import { leavesByLink } from "./symlinks.js";

const submodulesOf = memoize(({ entries }: Workspace) => entries.filter(({ mode }) => mode === MODES.submodule));
const locksOf = memoize(({ entries }: Workspace) => entries.filter(({ path }) => LOCK_FILE.test(path)));

export const submoduleAround = (workspace: Workspace, path: string): string | undefined =>
  submodulesOf(workspace).find((entry) => `${path}/`.startsWith(`${entry.path}/`))?.path;

function lockedNames(text: string): string[] {
  try {
    const lock = JSON.parse(text);
    const skills: unknown = lock.skills ?? lock;
    return Array.isArray(skills) ? skills.map((skill) => skill?.name ?? skill) : Object.keys(Object(skills));
  } catch {
    // With a merge conflict in it, the names still show.
    return [...text.matchAll(/"([\w.-]{1,64})": ?\{/g)].map(([, name = ""]) => name);
  }
}

/** Why a file is not Codify's to edit, as the end of a sentence about it. */
export function whyElsewhere(library: Library, file: RuleFile): string | undefined {
  const { workspace } = library;
  const owner = file.owner ?? file;
  const submodule = submoduleAround(workspace, file.path);
  if (submodule) return "is in a submodule";
  if (leavesByLink(workspace, file.path)) return "leads outside the repository, or round in a circle";
  if ([file, owner].some((one) => /^(false|no)$/i.test(fieldOf(library.text(one), "improvable")?.value ?? ""))) {
    return "says `improvable: false`";
  }
  if (generatedFrom(workspace, file.path, library.text(file))) return "is generated";
  if (owner.kind.name !== "skill") return undefined;
  if (["source.md", "SOURCE.md"].some((name) => workspace.has(folderOf(owner.path) + name))) {
    return "is a copy: its `source.md` says where it is kept";
  }
  const names = [nameOf(owner.path), fieldOf(library.text(owner), "name")?.value];
  const locks = locksOf(workspace).filter(({ path }) => owner.path.startsWith(folderOf(path)));
  const locked = locks.some(({ path }) =>
    lockedNames(workspace.text(path) ?? "{}").some((name) => names.includes(name)),
  );
  return locked ? "is installed from elsewhere, as `skills-lock.json` records" : undefined;
}
