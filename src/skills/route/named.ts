import { InputError } from "../../errors.js";
import { MODES } from "../../files/tree.js";
import { holderOfRules, sourceOf } from "../find/copies.js";
import { submoduleAround } from "../find/elsewhere.js";
import type { Library, RuleFile } from "../find/library.js";
import { leavesByLink, realPath } from "../find/symlinks.js";
import { kindOf, NAMED } from "../kinds.js";
import { fieldOf } from "../markdown/front-matter.js";
import { isChangelog, nameOf } from "../paths.js";

export const isPath = (name: string): boolean => /[/\\]/.test(name) || NAMED.path.test(name);

/** The file at a path, or the skill in a folder. */
export function fileAt(library: Library, given: string): RuleFile | undefined {
  const { workspace } = library;
  const typed = given.replaceAll("\\", "/");
  if (leavesByLink(workspace, typed)) return { path: typed, kind: kindOf(typed) ?? NAMED };
  const real = realPath(workspace, typed);
  if (submoduleAround(workspace, real)) return { path: real, kind: kindOf(real) ?? NAMED };
  const path = [real, `${real}/SKILL.md`, `${real}/skill.md`]
    .map((one) => realPath(workspace, one))
    .find((one) => workspace.has(one));
  if (path === undefined) return undefined;
  if (!NAMED.path.test(path) || isChangelog(path) || (workspace.text(path) === undefined && !workspace.refusal(path))) {
    throw new InputError(
      `${given} is not a rule file. Name a skill, or a Markdown file of instructions such as AGENTS.md.`,
    );
  }
  return sourceOf(library, library.include(path));
}

/** The skill called `name` or `plugin:name`, or its `format-guidelines.md` if it has one. */
export function skillCalled(library: Library, given: string): RuleFile | undefined {
  const { workspace } = library;
  const [name = "", plugin] = given.toLowerCase().split(":").reverse();
  const called = (file: RuleFile) =>
    [nameOf(file.path), fieldOf(library.text(file), "name")?.value].some((one) => one?.toLowerCase() === name);
  const rank = ({ path, kind }: RuleFile) =>
    Number(kind.name === "skill") * 2 + Number(path.split("/").includes(plugin ?? ""));
  const [found] = library.files.filter((file) => !file.owner && called(file)).sort((a, b) => rank(b) - rank(a));
  if (found)
    return library.partsOf(found).find(({ kind }) => kind.name === "guidelines") ?? holderOfRules(library, found);
  const folder = workspace.entries.find(({ path, mode }) => {
    const linked = mode === MODES.symlink && path.endsWith(`skills/${name}`);
    return linked || (mode === MODES.submodule && [name, plugin].includes(path.split("/").at(-1)));
  });
  return folder && fileAt(library, folder.path);
}
