import { plural } from "../text/inert.js";

/** How far a backfill through the API has come. */
export interface BackfillProgress {
  since?: string;
  finished: boolean;
  /** Merged PRs: those that this run read, those that all its runs did, and those that GitHub failed to give. */
  read: number;
  readInAll: number;
  failed: number;
  /** The day on which the oldest of them was merged. */
  reached?: string;
  /** When the token's limit is restored, if that is what stopped the run. */
  resetAt?: string;
}

export const GO_ON = "run the workflow again with `mode: backfill`";

function nextStep({ finished, failed, since, resetAt }: BackfillProgress, dryRun: boolean): string {
  const retry =
    failed > 0 ? ` GitHub failed to give ${plural(failed, "PR")}, which the next backfill tries again.` : "";
  if (finished) return `No ${failed > 0 ? "other " : ""}PR is left${since ? ` since ${since}` : ""}.${retry}`;
  if (dryRun) return "Older PRs are left. A dry run records nothing, so a real one starts from the same PR.";
  const when = resetAt ? `after ${resetAt.slice(11, 16)} UTC, when the token's limit is restored` : "in an hour";
  return `Older PRs are left. To go on from there, ${GO_ON} ${when}. What it finds joins the open follow-up PR.${retry}`;
}

/** One paragraph, for the log and the job summary. */
export function describeBackfill(progress: BackfillProgress, dryRun: boolean): string {
  const { finished, read, readInAll, reached } = progress;
  const inAll = readInAll > read ? `, which makes ${readInAll} in all` : "";
  const state = finished ? (dryRun ? "would finish in one run" : "is finished") : "is not finished";
  const far = `This run read ${plural(read, "merged PR")}${inAll}${reached ? `, back to ${reached}` : ""}.`;
  return `The backfill ${state}. ${far} ${nextStep(progress, dryRun)}`;
}
