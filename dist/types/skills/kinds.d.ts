export type Agent = "claude" | "codex" | "copilot" | "cursor" | "gemini";
/** A kind of file that agents read. */
export interface RuleFileKind {
    name: string;
    /** Matches the path. The first kind that matches wins. */
    path: RegExp;
    /** The front matter key whose globs say which files it is about. */
    scopeKey?: string;
    /** Whether it is about the files under the folder that holds it. */
    coversFolder?: boolean;
    /** The agents that load it. A skill's depend on its folder. */
    agents?: Agent[];
    /** Whether it is read before every task in the folder that it covers. */
    alwaysRead?: boolean;
    /** Whether its reader opens the files that it links to. */
    followsLinks?: boolean;
    /** Whether it is read for reviews, whatever it says of itself. */
    reviews?: boolean;
    /** Its reader works less well past this many lines. */
    advisedLines?: number;
    /** Its reader silently drops what is past this many bytes. */
    cutOffBytes?: number;
}
export declare const REFERENCE: RuleFileKind;
/** Any other Markdown file, when a person names it. */
export declare const NAMED: RuleFileKind;
export declare const kindOf: (path: string) => RuleFileKind | undefined;
