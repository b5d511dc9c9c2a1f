import { type Skipped } from "../../errors.js";
import type { Workspace } from "../../files/workspace.js";
import type { Settings } from "../../settings/schema.js";
import type { AuditFinding } from "../../skills/faults/fault.js";
export interface Audit {
    /** What is certain. Any of these fails the run. */
    findings: AuditFinding[];
    /** What is only likely, or only goes against advice. */
    notes: AuditFinding[];
    skipped: Skipped[];
}
/** Faults in the rule files, their CHANGELOGs and the learning logs. It changes nothing. */
export declare function audit(workspace: Workspace, settings: Settings): Promise<Audit>;
