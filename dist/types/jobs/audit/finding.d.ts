export interface AuditFinding {
    path: string;
    /** From 1. */
    line: number;
    kind: "secret" | "contradiction" | "duplicate" | "oversized" | "front-matter" | "broken-link" | "orphan";
    /** The fault and its remedy. Text from the files is inert. */
    message: string;
}
