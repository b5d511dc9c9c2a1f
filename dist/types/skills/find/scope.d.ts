import type { Library, RuleFile } from "./library.js";
/** The globs of the files that a rule file is about. Empty means all. */
export declare function scopeOf(library: Library, file: RuleFile): string[];
/** Compares scopes by the repository's own files, since two globs cannot be compared as text. */
export declare class Scopes {
    private readonly library;
    private readonly samples;
    private readonly shares;
    constructor(library: Library);
    /** Content files that the globs match, evenly spread. With none, paths made up from the globs. */
    sample(globs: readonly string[]): string[];
    /** How much of what `paths` match the rule file is about, from 0 to 1. */
    share(file: RuleFile, paths: readonly string[]): number;
}
