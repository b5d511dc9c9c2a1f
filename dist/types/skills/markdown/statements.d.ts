import { type ExampleSide } from "./labels.js";
/** A heading, paragraph, list item or table row, as one line of Markdown. */
export interface Statement {
    kind: "heading" | "paragraph" | "item" | "row";
    /** From 0. */
    line: number;
    text: string;
    /** The headings above it, outermost first. */
    under: string[];
    /** For an item, the sentence that introduces its list. */
    lead?: string;
    /** For an item, its bullet or number, and its check box. */
    bullet?: string;
    /** For a row, its table's plain header. */
    header?: string[];
    /** Set when it shows a case and states nothing. */
    example?: ExampleSide;
}
/** One cheap pass, since every rule file is read for each rule; remark parses only those that are edited. */
export declare const statementsOf: (text: string) => Statement[];
