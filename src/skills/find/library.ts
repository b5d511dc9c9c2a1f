import { compareText, isDefined } from "../../collections.js";
import { MODES } from "../../files/tree.js";
import type { Workspace } from "../../files/workspace.js";
import { RULES_PATH } from "../../rules/rules-file.js";
import { isCasesPath } from "../../settings/content.js";
import type { Settings } from "../../settings/schema.js";
import { formatOf } from "../../text/format.js";
import { mayHoldMarker } from "../../text/markers.js";
import { stampOf } from "../cases/file.js";
import { kindOf, NAMED, REFERENCE, type RuleFileKind } from "../kinds.js";
import { folderOf, isChangelog, isRuleFile } from "../paths.js";
import { generatedFrom, referencesOf } from "./pointers.js";
import { followLinks } from "./symlinks.js";

export interface RuleFile {
  /** Never through a symlink. */
  path: string;
  kind: RuleFileKind;
  /** The skill or other rule file that it is a part of. */
  owner?: RuleFile;
}

export const LOCK_FILE = /(^|\/)skills-lock\.json$/;
export const CODEX_SETTINGS = ".codex/config.toml";
const LONE_CHANGELOG = ".codify/CHANGELOG.md";

/** The repository's rule files, as the plan has left them so far. */
export class Library {
  private readonly known = new Map<string, RuleFile>();
  private readonly changelogByFolder: Map<string, string>;
  private sorted?: RuleFile[];
  private readonly unmarked = new Set<string>();

  constructor(
    readonly workspace: Workspace,
    readonly settings: Settings,
  ) {
    const paths = workspace.entries.map(({ path }) => path).filter(isChangelog);
    this.changelogByFolder = new Map(paths.map((path) => [folderOf(path), path]));
  }

  get files(): RuleFile[] {
    this.sorted ??= [...this.known.values()].sort((a, b) => compareText(a.path, b.path));
    return this.sorted.filter(({ path }) => this.workspace.has(path) && !this.holdsCases(path));
  }

  /** The files that may hold a learned rule. Each rule is looked for often, so a text without any is scanned once. */
  get marked(): RuleFile[] {
    return this.files.filter(({ path }) => this.mayHoldMarker(path));
  }

  mayHoldMarker(path: string): boolean {
    const { workspace, unmarked } = this;
    const isAsRead = workspace.isAsRead(path);
    if (isAsRead && unmarked.has(path)) return false;
    const isMarked = workspace.count(path, "codify") > 0 && mayHoldMarker(workspace.text(path) ?? "");
    if (isAsRead && !isMarked) unmarked.add(path);
    return isMarked;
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
    if (!this.known.has(path)) this.sorted = undefined;
    this.known.set(path, file);
    if (["guidelines", "reference", "named"].includes(file.kind.name)) {
      file.owner ??= this.skillAround(path) ?? (linkedFrom === file ? undefined : linkedFrom);
    }
    return file;
  }

  /** The file at a real path, if it is a rule file. */
  at(path: string): RuleFile | undefined {
    return this.workspace.has(path) ? this.known.get(path) : undefined;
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

  /** Cases are quoted, and state no rule. */
  private holdsCases(path: string): boolean {
    return isCasesPath(path) && stampOf(this.workspace.text(path) ?? "") !== undefined;
  }

  private skillAround(path: string): RuleFile | undefined {
    for (let folder = folderOf(path); folder; folder = folderOf(folder.slice(0, -1))) {
      const skill = this.known.get(`${folder}SKILL.md`) ?? this.known.get(`${folder}skill.md`);
      if (skill) return skill;
    }
    return undefined;
  }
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
  // A deleted skill may have left its CHANGELOG, which a new skill of that name adds to.
  changelogs.push(...library.changelogs.filter((path) => /(^|\/)skills\/[^/]+\/[^/]+$/.test(path)));
  const locks = paths.filter((path) => LOCK_FILE.test(path));
  await workspace.load([
    ...found,
    ...links,
    ...named,
    ...changelogs,
    ...locks,
    LONE_CHANGELOG,
    RULES_PATH,
    CODEX_SETTINGS,
  ]);

  // Skills come first, since other files look for the skill around them.
  const isSkill = (path: string) => Number(kindOf(path)?.name === "skill");
  for (const path of [...found.toSorted((a, b) => isSkill(b) - isSkill(a)), ...named]) {
    const target = real(path);
    if (target && workspace.entry(target)) library.include(target, kindOf(target) ?? kindOf(path));
  }
  const read = new Set<RuleFile>();
  for (let batch = 2; batch <= 3; batch++) {
    for (const file of library.files.filter((one) => one.kind !== REFERENCE && !read.has(one))) {
      const text = library.text(file);
      if (text) read.add(file);
      for (const path of referencesOf(workspace, file, text)) library.include(path, kindOf(path) ?? REFERENCE, file);
      const source = generatedFrom(workspace, file.path, text)?.source;
      if (source) library.include(source, kindOf(source) ?? NAMED);
    }
    await workspace.load(library.files.flatMap((file) => [file.path, real(library.changelogOf(file)) ?? ""]));
  }
  // A rule may be in any Markdown file that a person once named, which the caller loads.
  for (const path of paths) {
    const marked = formatOf(path) === "markdown" && !isChangelog(path) && library.mayHoldMarker(path);
    if (marked) library.include(path);
  }
  return library;
}
