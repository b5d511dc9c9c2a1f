/** A place where content breaks a rule. */
export interface Finding {
    path: string;
    line: number;
    column: number;
    rule: string;
    found: string;
    suggestion: string | null;
    /** The rule's wording. */
    message: string;
}
