import type { Page } from "../learners/candidate.js";
import { type StoredRule } from "../rules/rules-file.js";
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
export declare function checkFiles(rules: readonly StoredRule[], pages: readonly Page[]): Finding[];
/** The page with every certain replacement made. */
export declare function fixPage(rules: readonly StoredRule[], page: Page, passes?: number): Page;
