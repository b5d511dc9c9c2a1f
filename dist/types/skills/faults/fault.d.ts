export interface AuditFinding {
    path: string;
    /** From 1. */
    line: number;
    kind: "secret" | "contradiction" | "duplicate" | "oversized" | "front-matter" | "broken-link" | "orphan" | "drift" | "not-loaded";
    /** The fault and its remedy. Text from the files is inert. */
    message: string;
}
export interface Fault extends AuditFinding {
    /** Set if it is only likely, or only goes against advice. A note fails no run. */
    isNote?: boolean;
}
