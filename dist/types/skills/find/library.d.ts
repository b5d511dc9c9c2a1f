import type { Workspace } from "../../files/workspace.js";
import type { Settings } from "../../settings/schema.js";
import { type RuleFileKind } from "../kinds.js";
export interface RuleFile {
    /** Never through a symlink. */
    path: string;
    kind: RuleFileKind;
    /** The skill or other rule file that it is a part of. */
    owner?: RuleFile;
}
export declare const LOCK_FILE: RegExp;
export declare const CODEX_SETTINGS = ".codex/config.toml";
/** The repository's rule files, as the plan has left them so far. */
export declare class Library {
    readonly workspace: Workspace;
    readonly settings: Settings;
    private readonly known;
    private readonly changelogByFolder;
    private sorted?;
    private readonly unmarked;
    constructor(workspace: Workspace, settings: Settings);
    get files(): RuleFile[];
    /** The files that may hold a learned rule. Each rule is looked for often, so a text without any is scanned once. */
    get marked(): RuleFile[];
    mayHoldMarker(path: string): boolean;
    get changelogs(): string[];
    /** Empty for a file that cannot be read. */
    text({ path }: RuleFile): string;
    /** The file at a real path. What is known of it already stands. */
    include(path: string, kind?: RuleFileKind, linkedFrom?: RuleFile): RuleFile;
    /** The file at a real path, if it is a rule file. */
    at(path: string): RuleFile | undefined;
    partsOf(owner: RuleFile): RuleFile[];
    /** Beside a skill; a skill at the root would share the project's own. */
    changelogOf(file: RuleFile): string;
    /** Cases are quoted, and state no rule. */
    private holdsCases;
    private skillAround;
}
/** Finds and loads the rule files in three batches: by path, then what links lead to, then what those refer to. */
export declare function openLibrary(workspace: Workspace, settings: Settings): Promise<Library>;
