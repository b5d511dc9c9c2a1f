import { memoize } from "../../memoize.js";
import { code } from "../../text/inert.js";
import { mirrorsOf } from "../find/copies.js";
import type { Library, RuleFile } from "../find/library.js";
import { loadersOf, pathsTo, SKILL_FOLDERS } from "../find/loaders.js";
import { folderOf } from "../paths.js";
import type { Fault } from "./fault.js";

const MANIFEST = /(?:\.[\w-]+-plugin\/[\w-]+|(?<=^|\/)(?:plugin|marketplace|gemini-extension))\.json$/;
const AGENT_FOLDERS = new Set(Object.keys(SKILL_FOLDERS).map((folder) => folder.replace(/\/.*/, "")));
const FEWEST_IN_COLLECTION = 3;

/** The folders from which skills are installed elsewhere: a plugin's, or the root if skills are most of the repository. */
const publishingFolders = memoize(({ workspace: { entries }, files }: Library): string[] => {
  const plugins = entries.flatMap(({ path }) => (MANIFEST.test(path) ? path.replace(MANIFEST, "") : []));
  const skills = files.flatMap(({ kind, path }) => (kind.name === "skill" ? folderOf(path) : []));
  const inSkills = entries.filter(({ path }) => skills.some((folder) => path.startsWith(folder)));
  const isCollection = skills.length >= FEWEST_IN_COLLECTION && inSkills.length * 2 > entries.length;
  return isCollection ? [""] : plugins;
});

/** Whether a file that agents do load sends them to this place. */
const isMentioned = (library: Library, place: string): boolean =>
  library.files.some((one) => library.text(one).includes(place) && loadersOf(library, one).length > 0);

type Unloaded = Pick<Fault, "message" | "isNote">;

function unloadedSkill(library: Library, file: RuleFile): Unloaded | undefined {
  const folder = folderOf(file.path);
  const isLoaded = (one: RuleFile) =>
    loadersOf(library, one).length > 0 &&
    pathsTo(library.workspace, one.path).some((path) => !/skills\/[^/]+$/.test(path));
  // A skill at the root is the repository's product.
  if (!folder || isLoaded(file) || mirrorsOf(library, file).some(isLoaded)) return undefined;
  const hidden = folder.split("/").findLast((part) => part.startsWith("."));
  // Any other hidden folder belongs to an agent that Codify does not know.
  if (hidden && !AGENT_FOLDERS.has(hidden)) return undefined;
  if (isMentioned(library, folder)) return undefined;
  const isPublished = publishingFolders(library).some((root) => folder.startsWith(root));
  const isMisplaced = /(?:^|\/)skills?\/$|^\.\w+\/(?:skill\/[^/]+\/)?$/.test(folder);
  if (hidden && isMisplaced)
    return { message: `No agent loads a skill from here. Move it to ${code(`${hidden}/skills/NAME/SKILL.md`)}.` };
  const parent = folderOf(folder.slice(0, -1));
  if (isPublished || (parent && isMentioned(library, `\`${parent}`))) return undefined;
  return {
    message: `No agent looks for skills in ${parent ? code(parent) : "the root folder"}. Unless they are there to be published, move them to \`.claude/skills\` or \`.agents/skills\`, or add symlinks there.`,
    isNote: true,
  };
}

function whyUnloaded(library: Library, file: RuleFile): Unloaded | undefined {
  const { path, kind, owner } = file;
  if (owner) return undefined;
  if (kind.name === "skill") return unloadedSkill(library, file);
  const isPlainRule = /\.cursor\/rules\/.*\.md$/.test(path) && !/\/(?:README|RULE)\.md$/i.test(path);
  if (!isPlainRule || loadersOf(library, file).length > 0 || isMentioned(library, path.slice(folderOf(path).length)))
    return undefined;
  return { message: "Cursor reads only the `.mdc` files of this folder. Rename it, and give it front matter." };
}

export function notLoaded(library: Library, file: RuleFile): Fault[] {
  const unloaded = whyUnloaded(library, file);
  return unloaded ? [{ path: file.path, line: 1, kind: "not-loaded", ...unloaded }] : [];
}
