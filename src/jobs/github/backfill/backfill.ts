import { joinReviews } from "../../../corrections/review.js";
import { dayOf, daysBefore } from "../../../days.js";
import { InputError } from "../../../errors.js";
import { countSeen, markSeen, seenFilter } from "../../../ledger/seen.js";
import type { BackfillProgress } from "../../../report/backfill.js";
import type { CorrectionBatch } from "../../correction-batch.js";
import type { Draft, JobContext } from "../../draft.js";
import { learn } from "../../learn.js";
import { BACKFILL_PAGES } from "../../pages.js";
import type { Forge } from "../../ports.js";
import { LOOK_BACK_DAYS } from "../due.js";
import { type Reading, readHistory } from "./read.js";
import { recentLines } from "./recent.js";

/** A job that has to plan again has no requests left to read again. */
const readings = new WeakMap<Forge, Reading>();

function batchOf({ parts, reviewed }: Reading, ignored: readonly number[]): CorrectionBatch {
  const { corrections, remarks = [], loneLines = [], skipped } = joinReviews(parts.toReversed());
  // A maintainer may have said `/codify skip` while the PRs were read.
  const counts = ({ pull = 0 }: { pull?: number }) => !ignored.includes(pull);
  return {
    corrections: corrections.filter(counts),
    remarks: remarks.filter(counts),
    loneLines: loneLines.filter(counts),
    pulls: reviewed,
    skipped,
  };
}

/**
 * Reads the merged PRs that earlier runs of a backfill left, as far as one run can. Its progress is in the ledger's
 * commit that holds the evidence, so a run that dies has recorded both or neither.
 */
export async function readBackfill(forge: Forge, context: JobContext, head: string, asked: string | undefined) {
  const { archive } = forge;
  if (!archive) throw new InputError("This host cannot read past PRs. Run `codify backfill` in a clone.");
  const { ledgerSession, now } = context;
  const { ledger } = ledgerSession;
  const earlier = ledger.backfill;
  const since = asked ?? (earlier?.finished ? undefined : earlier?.since);
  // The follow-up has no state until a run has written all of it. Rules are made up for by any run, but cases are not.
  const mayOweCases = earlier !== undefined && ledger.followUp !== undefined && !ledger.followUp.state;
  const isRead = seenFilter({ seen: earlier?.seen ?? "" });
  const reading =
    readings.get(forge) ??
    (await readHistory(forge, archive, context, { since, wanted: ({ number }) => !isRead(number) }));
  readings.set(forge, reading);
  const { done, failed, stop } = reading;
  const batch = batchOf(reading, ledger.ignored);

  const days = [earlier?.reached, ...done.map(({ mergedAt }) => mergedAt?.slice(0, 10))];
  const record = { since, reached: days.sort()[0], seen: earlier?.seen ?? "", day: dayOf(now), finished: !stop };
  const numbers = done.map(({ number }) => number);
  markSeen(record, numbers);
  const progress: BackfillProgress = {
    since,
    reached: record.reached,
    finished: record.finished,
    read: done.length,
    readInAll: countSeen(record),
    failed,
    resetAt: stop?.resetAt?.toISOString(),
  };
  const setUp = ledger.caughtUp ?? (await forge.setUpAt(head, `${daysBefore(now, LOOK_BACK_DAYS)}T00:00:00Z`));

  return {
    batch,
    progress,

    learnFrom: (draft: Draft) =>
      learn(draft, batch, {
        brake: "batch",
        wholeHistory: true,
        weighAll: mayOweCases,
        mostPages: BACKFILL_PAGES,
        recentLines: (paths) => recentLines(forge, archive, head, paths, context.settings),
      }),

    recordProgress(): void {
      markSeen(ledger, numbers);
      ledger.backfill = record;
      ledger.started ??= dayOf(now);
      ledger.caughtUp = setUp ?? head;
    },
  };
}
