import type { Correction, Remark } from "../corrections/correction.js";
import type { Settings } from "../settings/schema.js";
import type { Evidence, Rule } from "./rule.js";
export declare const BASES: readonly ["convention", "term", "swap", "stated", "model", "log"];
/** A rule that may be true. Thresholds and gates decide. */
export interface Candidate {
    rule: Rule;
    basis: (typeof BASES)[number];
    /** Those that support it, the clearest first. */
    corrections: Correction[];
    /** Who stated it, and on which PR. */
    stated?: {
        by: string;
        pull?: number;
    };
    /** The review comment that states it. */
    remark?: Remark;
    /** The comment only sounds like a rule, so it waits for a maintainer to confirm it. */
    isOffer?: boolean;
    logs?: Evidence["logs"];
}
/** A content file as reviewers accepted it. */
export interface Page {
    path: string;
    text: string;
    /** Ranges of lines (from 1, inclusive) that were added lately. Absent where the history is not at hand. */
    recent?: [number, number][];
}
export interface LearnerInput {
    /** The ledger's evidence and this run's, oldest first. */
    readonly corrections: readonly Correction[];
    /** What reviewers said in the PRs of this run. */
    remarks?: readonly Remark[];
    /** Where set, only candidates that one of these supports are wanted, so a learner may spare itself the others. */
    fresh?: readonly Correction[];
    /** Rules that were proposed, promoted, rejected or retired. What one of them covers comes back under its id. */
    known: readonly Rule[];
    /** Those of them that people said no to. No other rule may hold one. */
    refused?: readonly Rule[];
    /** A sample of the repository; all of it in a backfill. */
    readonly pages: readonly Page[];
    settings: Settings;
}
