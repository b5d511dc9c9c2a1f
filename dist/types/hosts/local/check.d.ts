import type { Skipped } from "../../errors.js";
import type { Finding } from "../../report/finding.js";
import type { FileChange, WriteOptions } from "./options.js";
export interface CheckOptions extends WriteOptions {
    /** Files or folders. The default is all content. */
    files?: readonly string[];
    /** Plan every replacement that is certain. */
    fix?: boolean;
    /** Read the index. The default is then the pages that the next commit changes. */
    staged?: boolean;
    /** `sarif` and `rdjson` give a `report`. */
    format?: "text" | "github" | "sarif" | "rdjson";
}
export interface CheckResult {
    /** What the files hold when the command ends. */
    findings: Finding[];
    skipped: Skipped[];
    files: string[];
    changes: FileChange[];
    report?: object;
}
export declare function check(options?: CheckOptions): Promise<CheckResult>;
