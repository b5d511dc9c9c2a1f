export type ExampleSide = "wrong" | "right";
/** The sign or word with which a line opens an example, such as `❌` or `**Good:**`. */
export declare function labelOf(line: string): {
    side: ExampleSide;
    label: string;
} | undefined;
export declare const BANS: RegExp;
export interface Columns {
    wrong: number;
    /** -1 in a table of words to drop. */
    right: number;
    why: number;
    /** In a table of regional spellings, which way it goes. */
    region?: "american" | "british";
}
/** Which columns of a table hold wrong and right forms, from its header's plain cells and the words that introduce it. */
export declare function columnsOf(header: readonly string[], introduction?: string): Columns | undefined;
