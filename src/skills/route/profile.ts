import { groupBy, unique } from "../../collections.js";
import { countShared, keywords } from "../../text/keywords.js";
import { holderOfRules, mirrorsOf } from "../find/copies.js";
import { whyElsewhere } from "../find/elsewhere.js";
import type { Library, RuleFile } from "../find/library.js";
import { loadersOf, pathsTo } from "../find/loaders.js";
import { isStyleGuide } from "../find/pointers.js";
import { scopeOf } from "../find/scope.js";
import type { Agent } from "../kinds.js";
import { fieldOf, withoutFrontMatter } from "../markdown/front-matter.js";
import { folderOf, nameOf } from "../paths.js";
import { type Role, roleOf } from "./role.js";

/** What is known of a rule file that could take a rule. Its parts, and the files that stand for it, count with it. */
export interface Profile extends Role {
  file: RuleFile;
  /** For a file of instructions, the name of the folder that it covers. */
  name: string;
  /** From its front matter, or else its title and opening sentence. */
  description: string;
  headings: string[];
  text: string;
  parts: RuleFile[];
  /** The globs of the files that it is for: its own, its folder, or folders that its description names. Empty is all. */
  covers: string[];
  /** Whether it is read before every task, anywhere in the repository. */
  alwaysRead: boolean;
  loaders: Agent[];
  mirrors: RuleFile[];
  editable: boolean;
}

export const vocabulary = (words: string): Set<string> => new Set(keywords(words));

export const mentions = (text: string, words: ReadonlySet<string>): boolean => countShared(vocabulary(text), words) > 0;

/** By pattern alone, which is enough for ranking and far quicker than parsing. */
export function headingsIn(text: string, most = Number.POSITIVE_INFINITY): string[] {
  const titles: string[] = [];
  for (const [, title = ""] of text.matchAll(/^#{1,4} (.{1,200})/gm)) if (titles.push(title) >= most) break;
  return titles;
}

function describe(text: string): string {
  const body = withoutFrontMatter(text);
  const opening = /^# (.*)\s+([^#\s].{0,200}?(?:\.\s|$))?/m.exec(body.slice(0, 600));
  return fieldOf(text, "description")?.value || [opening?.[1], opening?.[2]].filter(Boolean).join(". ");
}

/** `docs/blog/` in "Use when editing files in docs/blog/". */
function foldersIn(description: string, folders: ReadonlySet<string>): string[] {
  const named = description.match(/(?<=\b(?:in|under|for) `?)(?:[\w.-]+\/)+/g) ?? [];
  return named.filter((folder) => folders.has(folder)).map((folder) => `${folder}**`);
}

function foldersOf({ workspace }: Library): Set<string> {
  const folders = new Set<string>();
  for (const { path } of workspace.entries) {
    for (let folder = folderOf(path); folder && !folders.has(folder); folder = folderOf(folder.slice(0, -1)))
      folders.add(folder);
  }
  return folders;
}

/** A style guide outside a skill's folder speaks for the whole repository, whichever file led to it. */
const standsAlone = ({ path, owner, kind }: RuleFile): boolean =>
  owner
    ? isStyleGuide(path) && (owner.kind.name !== "skill" || !path.startsWith(folderOf(owner.path)))
    : kind.name !== "named";

/** One profile for each file that holds rules of its own. Of mirrored copies, the one that most agents load. */
export function profilesOf(library: Library): Profile[] {
  const { files, workspace } = library;
  const folders = foldersOf(library);
  const parts = groupBy(files, (file) => (standsAlone(file) ? undefined : file.owner));
  const holders = groupBy(files.filter(standsAlone), (file) => holderOfRules(library, file));
  const profiles = [...holders].map(([file, faces]): Profile => {
    const text = library.text(file);
    // Agents choose a thin skill by its own name and description.
    const face =
      faces.find(({ kind }) => kind.name === "skill") ?? faces.find((one) => one === file) ?? faces[0] ?? file;
    const scope = face.owner ? [] : scopeOf(library, face);
    const name = face.kind.alwaysRead ? scope.join(" ") : nameOf(face.path).replace(/\.instructions$/, "");
    const description = describe(library.text(face));
    const own = unique([file, ...faces].flatMap((one) => parts.get(one) ?? [])).filter((part) => part !== file);
    const headings = headingsIn(text);
    const atRoot = ({ path, kind }: RuleFile) =>
      kind.alwaysRead && pathsTo(workspace, path).some((one) => /^(?:\.(?:claude|gemini|github)\/)?[^/]+$/.test(one));
    const alwaysRead = faces.some(atRoot);
    const mirrors = mirrorsOf(library, file);
    return {
      ...roleOf({ kind: face.kind, name: alwaysRead ? "" : name, description, headings, text }),
      file,
      name: alwaysRead
        ? ""
        : (name
            .replace(/\/\*\*$/, "")
            .split("/")
            .at(-1) ?? ""),
      description,
      headings,
      text,
      parts: own,
      covers: alwaysRead ? [] : scope.length > 0 ? scope : foldersIn(description, folders),
      alwaysRead,
      loaders: unique([...faces, ...mirrors].flatMap((one) => loadersOf(library, one))),
      mirrors,
      editable: !whyElsewhere(library, file),
    };
  });
  const hidden = new Set<RuleFile>();
  const reach = ({ file, editable }: Profile) => (editable ? 1 + loadersOf(library, file).length : 0);
  for (const { file, mirrors } of profiles.filter((one) => one.mirrors.length > 0).sort((a, b) => reach(b) - reach(a)))
    if (!hidden.has(file)) for (const mirror of mirrors) hidden.add(mirror);
  return profiles.filter(({ file }) => !hidden.has(file));
}
