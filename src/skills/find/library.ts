import { compareText, isDefined } from "../../collections.js";
import { MODES } from "../../files/tree.js";
import type { Workspace } from "../../files/workspace.js";
import { RULES_PATH } from "../../rules/rules-file.js";
import type { Settings } from "../../settings/schema.js";
import { formatOf } from "../../text/format.js";
import { hasMarkerStart } from "../../text/markers.js";
import { kindOf, NAMED, REFERENCE, type RuleFileKind } from "../kinds.js";
import { folderOf, isChangelog, isRuleFile } from "../paths.js";
import { linkedPath, linksOf } from "./links.js";
import { followLinks } from "./symlinks.js";

export interface RuleFile {
  /** Never through a symlink. */
  path: string;
  kind: RuleFileKind;
  /** The skill or other rule file that it is a part of. */
  owner?: RuleFile;
}

export const LOCK_FILE = /(^|\/)skills-lock\.json$/;
const LONE_CHANGELOG = ".codify/CHANGELOG.md";
const GUIDE = /style|convention|guideline|rules|terminology|glossary/i;

/** The repository's rule files, as the plan has left them so far. */
export class Library {
  private readonly known = new Map<string, RuleFile>();
  private readonly changelogByFolder: Map<string, string>;

  constructor(
    readonly workspace: Workspace,
    readonly settings: Settings,
  ) {
    const paths = workspace.entries.map(({ path }) => path).filter(isChangelog);
    this.changelogByFolder = new Map(paths.map((path) => [folderOf(path), path]));
  }

  get files(): RuleFile[] {
    const files = [...this.known.values()].filter(({ path }) => this.workspace.has(path));
    return files.sort((a, b) => compareText(a.path, b.path));
  }

  get changelogs(): string[] {
    return [...this.changelogByFolder.values()];
  }

  /** Empty for a file that cannot be read. */
  text({ path }: RuleFile): string {
    return this.workspace.text(path) ?? "";
  }

  /** The file at a real path. What is known of it already stands. */
  include(path: string, kind = kindOf(path) ?? NAMED, linkedFrom?: RuleFile): RuleFile {
    const file = this.known.get(path) ?? { path, kind };
    this.known.set(path, file);
    if (["guidelines", "reference", "named"].includes(file.kind.name)) {
      file.owner ??= this.skillAround(path) ?? (linkedFrom === file ? undefined : linkedFrom);
    }
    return file;
  }

  partsOf(owner: RuleFile): RuleFile[] {
    return this.files.filter((file) => file.owner === owner);
  }

  /** Beside a skill; a skill at the root would share the project's own. */
  changelogOf(file: RuleFile): string {
    const { kind, path } = file.owner ?? file;
    const folder = kind.name === "skill" && folderOf(path) ? folderOf(path) : folderOf(LONE_CHANGELOG);
    return this.changelogByFolder.get(folder) ?? `${folder}CHANGELOG.md`;
  }

  private skillAround(path: string): RuleFile | undefined {
    for (let folder = folderOf(path); folder; folder = folderOf(folder.slice(0, -1))) {
      const skill = this.known.get(`${folder}SKILL.md`) ?? this.known.get(`${folder}skill.md`);
      if (skill) return skill;
    }
    return undefined;
  }
}

/** The files that hold more of a rule file's rules: a skill's own, imports, and linked style guides. */
function referencesOf(library: Library, file: RuleFile): string[] {
  const { workspace } = library;
  return linksOf(library.text(file)).flatMap(({ target, form }) => {
    const path = followLinks(workspace, linkedPath(file.path, target));
    if (!path || !workspace.entry(path) || formatOf(path) !== "markdown" || isChangelog(path)) return [];
    const own = file.kind.name === "skill" && folderOf(file.path) !== "" && path.startsWith(folderOf(file.path));
    const log = /(^|\/)(OBSERVATIONS|source|README|LICENSE)\.md$/i.test(path);
    const guide = form === "link" && GUIDE.test(path.slice(folderOf(path).length));
    return (own && !log) || form === "import" || guide ? [path] : [];
  });
}

/** Finds and loads the rule files in three batches: by path, then what links lead to, then what those refer to. */
export async function openLibrary(workspace: Workspace, settings: Settings): Promise<Library> {
  const library = new Library(workspace, settings);
  const real = (path: string) => followLinks(workspace, path);
  const paths = workspace.entries.map(({ path }) => path);
  const links = workspace.entries.filter(({ mode }) => mode === MODES.symlink).map(({ path }) => path);
  const named = Object.values(settings.skills).filter(isDefined);
  const found = paths.filter(isRuleFile);
  const changelogs = found.map((path) => library.changelogOf({ path, kind: kindOf(path) ?? NAMED }));
  const locks = paths.filter((path) => LOCK_FILE.test(path));
  await workspace.load([...found, ...links, ...named, ...changelogs, ...locks, LONE_CHANGELOG, RULES_PATH]);

  // Skills come first, since other files look for the skill around them.
  const isSkill = (path: string) => Number(kindOf(path)?.name === "skill");
  for (const path of [...found.toSorted((a, b) => isSkill(b) - isSkill(a)), ...named]) {
    const target = real(path);
    if (target && workspace.entry(target)) library.include(target, kindOf(target) ?? kindOf(path));
  }
  for (let batch = 2; batch <= 3; batch++) {
    for (const file of library.files.filter(({ kind }) => kind.followsLinks)) {
      for (const path of referencesOf(library, file)) library.include(path, kindOf(path) ?? REFERENCE, file);
    }
    await workspace.load(library.files.flatMap((file) => [file.path, real(library.changelogOf(file)) ?? ""]));
  }
  // A rule may be in any Markdown file that a person once named, which the caller loads.
  for (const path of paths) {
    const marked = formatOf(path) === "markdown" && !isChangelog(path) && hasMarkerStart(workspace.text(path) ?? "");
    if (marked) library.include(path);
  }
  return library;
}
