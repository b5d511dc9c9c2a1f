import type { Correction } from "../../corrections/correction.js";
import { type Skipped } from "../../errors.js";
import type { Candidate } from "../../rules/candidate.js";
import type { Rule } from "../../rules/rule.js";
import { type Proposal } from "./proposal.js";
export type { Proposal } from "./proposal.js";
/** The `--proposals` file. */
export declare function parseProposals(name: string, text: string): Proposal[];
/** The path of the rule file with this path or name. */
type HomeCalled = (name: string) => string | undefined;
/** Judges one proposal at a time. A refusal's detail continues "Proposal 2", and quotes none of its words. */
export declare function proposalJudge(corrections: readonly Correction[], pending: readonly Rule[], homeCalled?: HomeCalled): (proposal: Proposal) => Candidate | Skipped;
export declare const refusalOf: ({ reason, detail }: Skipped, at: number) => Skipped;
/** A proposal that joins a pending rule comes back under that rule's id. Thresholds and gates are still to come. */
export declare function fromProposals(proposals: readonly Proposal[], corrections: readonly Correction[], pending?: readonly Rule[], homeCalled?: HomeCalled): {
    candidates: Candidate[];
    skipped: Skipped[];
};
