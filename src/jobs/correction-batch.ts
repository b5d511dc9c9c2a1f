import type { Correction, Remark } from "../corrections/correction.js";
import type { Pull } from "../corrections/history.js";
import type { Skipped } from "../errors.js";
import { statesAnything } from "../learners/stated/comments.js";
import type { Ledger } from "../ledger/schema.js";
import { TITLE_PREFIX } from "../report/pull-body.js";
import type { Settings } from "../settings/schema.js";
import { FOLLOW_UP_PREFIX } from "./trigger.js";

/** Corrections to learn from. */
export interface CorrectionBatch {
  corrections: Correction[];
  remarks?: Remark[];
  loneLines?: Correction[];
  /** The PRs that were read in full for them. */
  pulls: number[];
  skipped: Skipped[];
}

/** Whether it has a correction, or a comment that states a rule without one. */
export const teaches = ({ corrections, remarks = [] }: CorrectionBatch): boolean =>
  corrections.length > 0 || remarks.some(statesAnything);

export const joinBatches = (batches: readonly CorrectionBatch[]): CorrectionBatch => ({
  corrections: batches.flatMap(({ corrections }) => corrections),
  remarks: batches.flatMap(({ remarks }) => remarks ?? []),
  loneLines: batches.flatMap(({ loneLines = [] }) => loneLines),
  pulls: batches.flatMap(({ pulls }) => pulls),
  skipped: batches.flatMap(({ skipped }) => skipped),
});

/** Why nothing may be learned from a PR. */
export function whyIgnored(
  { number, title, branch, labels, state }: Pull,
  ledger: Ledger,
  settings: Settings,
): Skipped | undefined {
  if (branch?.startsWith(FOLLOW_UP_PREFIX) || title.startsWith(TITLE_PREFIX)) {
    return { reason: "own-pull", detail: `PR ${number} is Codify's own, and teaches it nothing.` };
  }
  if (
    ledger.ignored.includes(number) ||
    labels.some((label) => label.toLowerCase() === settings.skipLabel.toLowerCase())
  ) {
    return { reason: "skip", detail: `A maintainer said to learn nothing from PR ${number}.` };
  }
  return state === "closed" ? { reason: "not-merged", detail: `PR ${number} was closed without a merge.` } : undefined;
}
