import type { Entry, RuleEvent } from "../ledger/schema.js";
import type { Detector } from "../rules/detector.js";
import type { RuleOutcome } from "./outcome.js";
/** A rule at any point of its life. */
export interface RuleRecord extends Omit<RuleOutcome, "status"> {
    status: Entry["status"];
    held?: Entry["held"];
    detector?: Detector;
    /** Corrections that it would have caught since its promotion, and those that went against it. */
    since?: Entry["since"];
    history: RuleEvent[];
}
export type HistoryEvent = RuleEvent & Pick<RuleRecord, "id" | "text" | "target" | "pulls">;
