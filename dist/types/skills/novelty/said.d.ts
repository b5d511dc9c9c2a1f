import type { Statement } from "../markdown/statements.js";
export interface RuleFileText {
    path: string;
    text: string;
}
/** A rule that is there already. */
export interface ExistingRule {
    path: string;
    /** From 1. */
    line: number;
    /** Raw. */
    excerpt: string;
    /** Set if Codify wrote it. */
    id?: string;
}
export interface AlreadySaid extends ExistingRule {
    kind: "duplicate" | "conflict";
    /** It is about exactly what the rule is about, with no condition, so the rule's detector may speak for it. */
    sure: boolean;
    /** The formatter or linter that enforces it. `path` is then its settings. */
    tool?: string;
}
export declare function placeOf({ path, text }: RuleFileText, statement: Statement, words: string): ExistingRule;
/** As Markdown, for a person who must decide whether Codify is right. */
export declare function describeSaid({ kind, path, line, excerpt, id, tool }: AlreadySaid): string;
