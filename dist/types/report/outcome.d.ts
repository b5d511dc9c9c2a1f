import type { Skipped } from "../errors.js";
import type { Category, Evidence, Replay, Rule } from "../rules/rule.js";
import type { CaseBatch } from "../skills/cases/case-files.js";
import type { ExistingRule } from "../skills/novelty/said.js";
import type { BackfillProgress } from "./backfill.js";
export interface RuleOutcome {
    id: string;
    text: string;
    status: "proposed" | "strengthened" | "retired" | "moved" | "rejected" | "pending";
    category: Category;
    /** It goes to the knowledge base. */
    fact?: boolean;
    /** The file that holds it, or null while it has none. */
    target: string | null;
    /** The next best file, when the choice was close. */
    runnerUp?: string;
    pulls: number[];
    why?: string;
    example?: Rule["example"];
    /** The code block that its text leads into. */
    code?: Rule["code"];
    paths: string[];
    evidence: Evidence;
    replay?: Replay;
    /** For a new rule, the one most like it that is there already. */
    closest?: ExistingRule;
    /** For a rule that people wrote: the linter that only suggests it. */
    hint?: {
        tool?: string;
        path: string;
    };
    /** How to adopt a shared skill, in place of the one that this rule starts. */
    adoption?: string;
    /** For a rule that people wrote, which gains a detector: their sentence in the target, raw. */
    quote?: string;
    /** What a person must answer before a stated rule can be added. */
    question?: string;
    /** A line of people's that it takes the place of. */
    replaces?: string;
    /** Why agents may never see it in its target, as Markdown. */
    warnings?: string[];
}
/** What a job did, or would do. This is the object that `--json` prints. */
export interface Outcome {
    rules: RuleOutcome[];
    skipped: Skipped[];
    /** Paths that the plan changes. */
    files: string[];
    /** The cases that this run adds, by file. */
    cases?: CaseBatch[];
    /** How many corrections this run found. */
    corrections: number;
    /** Model tokens that this run used. */
    tokens?: number;
    /** The weekly digest, as Markdown. Empty when there is nothing to say. */
    digest?: string;
    /** The learning logs that the weekly run found, and how many entries it read in each. */
    logs?: {
        path: string;
        entries: number;
    }[];
    /** How far a backfill through the API has come. */
    backfill?: BackfillProgress;
    /** The follow-up PR, if one is open after the run. */
    followUp?: {
        number: number;
        url: string;
    };
}
/** Each once, though several rules go to one file. */
export declare const warningsOf: (rules: readonly RuleOutcome[]) => string[];
export declare const nothingDone: (skipped: Skipped[]) => Outcome;
export declare const PAUSED: Skipped;
