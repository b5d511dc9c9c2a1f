import type { Pull } from "../../corrections/history.js";
import { reviewPull } from "../../corrections/review.js";
import { BlockedError, InputError, messageOf } from "../../errors.js";
import { type CorrectionBatch, joinBatches, whyIgnored } from "../correction-batch.js";
import type { JobContext } from "../draft.js";
import type { Forge } from "../ports.js";

export const unread = ({ number }: Pull, error: unknown): string =>
  `#${number} could not be read, and was left out. ${messageOf(error).replace(/\.?$/, ".")} To try it again, comment \`/codify\` on it.`;

/** The batch's `pulls` lack those that could not be read. */
export async function readPulls(
  forge: Forge,
  { ledgerSession, settings }: JobContext,
  pulls: readonly Pull[],
): Promise<CorrectionBatch> {
  const history = { ...forge.history, canWrite: (login: string) => forge.canWrite(login) };
  const batches: CorrectionBatch[] = [];
  for (const pull of pulls) {
    const ignored = whyIgnored(pull, ledgerSession.ledger, settings);
    try {
      const review = ignored ? { corrections: [], skipped: [ignored] } : await reviewPull(history, pull, settings);
      batches.push({ ...review, pulls: [pull.number] });
    } catch (error) {
      // One PR that cannot be read must not hold up every later one.
      if (error instanceof BlockedError) throw error;
      const detail = error instanceof InputError ? error.message : unread(pull, error);
      batches.push({ corrections: [], pulls: [], skipped: [{ reason: "unreadable", detail }] });
    }
  }
  return joinBatches(batches);
}
