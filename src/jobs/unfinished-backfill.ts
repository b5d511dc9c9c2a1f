import { daysBefore } from "../days.js";
import { GO_ON } from "../report/backfill.js";
import type { Draft } from "./draft.js";

/** After this long without a run, nobody means to finish it. */
const PATIENCE_DAYS = 28;

/**
 * The weekly run's expiry would take the old evidence that a backfill has gathered, so it waits for one that is
 * unfinished. `sections` are for the digest. Once the evidence goes, so does the record of what was read, and a new backfill reads it again.
 */
export function settleBackfill({ ledger, now, skipped }: Draft): { waits: boolean; sections: string[] } {
  const { backfill } = ledger;
  const waits = backfill?.finished === false && backfill.day > daysBefore(now, PATIENCE_DAYS);
  if (!waits) ledger.backfill = undefined;
  if (!backfill || backfill.finished) return { waits, sections: [] };
  const stopped = `The backfill stopped on ${backfill.day}${backfill.reached ? `, at PRs merged on ${backfill.reached}` : ""}.`;
  const note = waits
    ? `${stopped} Old evidence is kept for it until ${daysBefore(new Date(backfill.day), -PATIENCE_DAYS)}. To go on, ${GO_ON}.`
    : `${stopped} Its old evidence has now expired. To start it afresh, ${GO_ON}.`;
  skipped.push({ reason: "backfill", detail: note });
  return { waits, sections: [`## Unfinished backfill\n\n${note}`] };
}
