import { compareText, groupBy } from "../../collections.js";
import type { Workspace } from "../../files/workspace.js";
import { submoduleAround } from "../find/elsewhere.js";
import { agentsOf, SKILL_FOLDERS } from "../find/loaders.js";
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

/** Where most of the repository's agents would load a new skill. Of equals, the folder with the most skills. */
export function loadedFolder(workspace: Workspace): string {
  const agents = agentsOf(workspace);
  const skills = workspace.entries.filter(({ path }) => kindOf(path)?.name === "skill");
  const options = Object.entries(SKILL_FOLDERS).flatMap(([written, loaders]) => {
    const folder = followLinks(workspace, written);
    if (folder === undefined || workspace.entry(folder) || submoduleAround(workspace, folder)) return [];
    const reach = agents.filter((agent) => loaders.includes(agent)).length;
    return { folder, reach, held: skills.filter(({ path }) => path.startsWith(`${folder}/`)).length };
  });
  return options.sort((a, b) => b.reach - a.reach || b.held - a.held)[0]?.folder ?? skillsFolder(workspace);
}

/** A path for a new skill, with a number after the name if that is taken. */
export function freeSkillPath(workspace: Workspace, name: string, folder = skillsFolder(workspace)): string {
  for (let number = 1; ; number++) {
    const home = `${folder}/${name}${number > 1 ? `-${number}` : ""}`;
    if (![home, `${home}/SKILL.md`, `${home}/skill.md`].some((path) => workspace.has(path))) return `${home}/SKILL.md`;
  }
}
