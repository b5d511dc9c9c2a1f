import { compareText, groupBy } from "../../collections.js";
import type { Workspace } from "../../files/workspace.js";
import { submoduleAround } from "../find/elsewhere.js";
import { followLinks } from "../find/symlinks.js";
import { kindOf } from "../kinds.js";

export const SKILL_NAME = /^(?=.{1,64}$)[a-z0-9]+(?:-[a-z0-9]+)*$/;

export const slugOf = (text: string): string =>
  (
    text
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? []
  )
    .join("-")
    .slice(0, 60)
    .replace(/-$/, "");

/** Where the repository keeps its own skills: an agent's folder before `skills/`, which may be a product. */
export function skillsFolder(workspace: Workspace): string {
  const folders = workspace.entries
    .filter(({ path }) => kindOf(path)?.name === "skill")
    .flatMap(({ path }) => /^((?:\.[\w-]+\/)?skills)\/[^/]+\/[^/]+$/.exec(path)?.[1] ?? []);
  const ranked = [...groupBy(folders, (folder) => folder)]
    .map(([folder, skills]) => ({ folder, weight: skills.length + (folder.startsWith(".") ? 1000 : 0) }))
    .sort((a, b) => b.weight - a.weight || compareText(b.folder, a.folder))
    .map(({ folder }) => folder);
  const usable = [...ranked, ".claude/skills", ".agents/skills", ".github/skills"]
    .map((folder) => followLinks(workspace, folder))
    .find((folder) => folder !== undefined && !workspace.entry(folder) && !submoduleAround(workspace, folder));
  return usable ?? "skills";
}

/** A path for a new skill, with a number after the name if that is taken. */
export function freeSkillPath(workspace: Workspace, name: string): string {
  const folder = skillsFolder(workspace);
  for (let number = 1; ; number++) {
    const home = `${folder}/${name}${number > 1 ? `-${number}` : ""}`;
    if (![home, `${home}/SKILL.md`, `${home}/skill.md`].some((path) => workspace.has(path))) return `${home}/SKILL.md`;
  }
}
