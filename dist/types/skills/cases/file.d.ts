export type CaseSubject = "content" | "skills";
/** What a file of cases says of itself. It needs no ledger, since a backfill is often committed without one. */
export interface CaseStamp {
    subject: CaseSubject;
    /** The day of its last batch. */
    written: string;
    /** The times of the oldest and the newest correction that had their turn. */
    from: string;
    through: string;
}
/** Its reader loads it for every review, and gained nothing from more. */
export declare const MOST_BYTES = 16000;
export declare function stampOf(text: string): CaseStamp | undefined;
/** A correction is offered once, so a case that a person deleted does not come back. */
export declare const hadTurn: (date: string, stamp: Pick<CaseStamp, "from" | "through"> | undefined) => boolean;
export declare const newCaseFile: (stamp: CaseStamp) => string;
/** Undefined if the text could leave its fence, or pass for one of Codify's own comments. */
export declare function caseLine(diff: string, reason?: string): string | undefined;
export declare const diffOf: (line: string) => string;
export declare function casesIn(text: string): string[];
/** New cases go first, and the last ones make room. Every other byte stays. Undefined if the file has no list. */
export declare function withCases(text: string, cases: readonly string[], stamp: CaseStamp): string | undefined;
