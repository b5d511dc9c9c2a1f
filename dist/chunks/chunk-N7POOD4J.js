import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  SKILL_FOLDERS,
  agentsOf,
  followLinks,
  submoduleAround
} from "./chunk-NWNSOS2W.js";
import {
  kindOf
} from "./chunk-BXZJRZPU.js";
import {
  compareText,
  groupBy
} from "./chunk-25KXUFJ6.js";

// src/skills/route/new-home.ts
var SKILL_NAME = /^(?=.{1,64}$)[a-z0-9]+(?:-[a-z0-9]+)*$/;
var slugOf = (text) => (text.normalize("NFKD").replace(new RegExp("\\p{M}", "gu"), "").toLowerCase().match(/[a-z0-9]+/g) ?? []).join("-").slice(0, 60).replace(/-$/, "");
function skillsFolder(workspace) {
  const folders = workspace.entries.filter(({ path }) => kindOf(path)?.name === "skill").flatMap(({ path }) => /^((?:\.[\w-]+\/)?skills)\/[^/]+\/[^/]+$/.exec(path)?.[1] ?? []);
  const ranked = [...groupBy(folders, (folder) => folder)].map(([folder, skills]) => ({ folder, weight: skills.length + (folder.startsWith(".") ? 1e3 : 0) })).sort((a, b) => b.weight - a.weight || compareText(b.folder, a.folder)).map(({ folder }) => folder);
  const usable = [...ranked, ".claude/skills", ".agents/skills", ".github/skills"].map((folder) => followLinks(workspace, folder)).find((folder) => folder !== void 0 && !workspace.entry(folder) && !submoduleAround(workspace, folder));
  return usable ?? "skills";
}
function loadedFolder(workspace) {
  const agents = agentsOf(workspace);
  const skills = workspace.entries.filter(({ path }) => kindOf(path)?.name === "skill");
  const options = Object.entries(SKILL_FOLDERS).flatMap(([written, loaders]) => {
    const folder = followLinks(workspace, written);
    if (folder === void 0 || workspace.entry(folder) || submoduleAround(workspace, folder)) return [];
    const reach = agents.filter((agent) => loaders.includes(agent)).length;
    return { folder, reach, held: skills.filter(({ path }) => path.startsWith(`${folder}/`)).length };
  });
  return options.sort((a, b) => b.reach - a.reach || b.held - a.held)[0]?.folder ?? skillsFolder(workspace);
}
function freeSkillPath(workspace, name, folder = skillsFolder(workspace)) {
  for (let number = 1; ; number++) {
    const home = `${folder}/${name}${number > 1 ? `-${number}` : ""}`;
    if (![home, `${home}/SKILL.md`, `${home}/skill.md`].some((path) => workspace.has(path))) return `${home}/SKILL.md`;
  }
}

export {
  SKILL_NAME,
  slugOf,
  skillsFolder,
  loadedFolder,
  freeSkillPath
};
