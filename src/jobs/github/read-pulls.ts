import { compareText, unique } from "../../collections.js";
import type { Correction } from "../../corrections/correction.js";
import type { Pull } from "../../corrections/history.js";
import { reviewPull } from "../../corrections/review.js";
import { daysBefore } from "../../days.js";
import { InputError } from "../../errors.js";
import { seenFilter } from "../../ledger/seen.js";
import { type CorrectionBatch, joinBatches, whyIgnored } from "../correction-batch.js";
import type { JobContext } from "../draft.js";
import { parseCommand } from "../parse-command.js";
import type { Forge } from "../ports.js";
import type { Trigger } from "../trigger.js";

// Keeps a run well inside a workflow token's hourly allowance. The next run goes on from there.
const MOST_PULLS = 50;
// GitHub can mark a PR as merged after the push is delivered, so the weekly run looks back by date too.
const LOOK_BACK_DAYS = 14;

export interface Due {
  pulls: Pull[];
  /** The commit up to which every merge has then been handled. */
  caughtUp: string | undefined;
}

/** The PRs that a trigger is to learn from. */
export async function findDue(
  forge: Forge,
  { ledgerSession, now }: JobContext,
  trigger: Trigger,
  head: string,
): Promise<Due> {
  const { caughtUp, started } = ledgerSession.ledger;
  if (trigger.kind === "pull") return { pulls: [await forge.history.pull(trigger.pull)], caughtUp: caughtUp ?? head };
  if (trigger.kind === "comment") return { pulls: [], caughtUp: caughtUp ?? head };

  // A push that the branch has since left behind handles only its own merges. The later push catches up.
  const alone = trigger.kind === "push" && (trigger.after !== head || !caughtUp);
  const [from, to] = alone ? [trigger.before, trigger.after] : [caughtUp ?? head, head];
  const found = from === to ? [] : await forge.mergedBetween(from, to);
  if (trigger.kind === "push" && !alone && caughtUp === head && trigger.before !== head) {
    found.push(...(await forge.mergedBetween(trigger.before, head)));
  }
  const isSeen = seenFilter(ledgerSession.ledger);
  if (trigger.kind === "merged" && !isSeen(trigger.pull) && !found.some(({ number }) => number === trigger.pull)) {
    found.push(await forge.history.pull(trigger.pull));
  }
  if (trigger.kind === "promote" && started) {
    // From the day after first use: earlier merges of that day were not Codify's to learn from.
    const since = [daysBefore(new Date(started), -1), daysBefore(now, LOOK_BACK_DAYS)].sort(compareText)[1];
    found.push(...(await forge.mergedSince(`${since}T00:00:00Z`)));
  }
  const pulls = [...new Map(found.map((pull) => [pull.number, pull])).values()].filter(({ number }) => !isSeen(number));
  const complete = pulls.length <= MOST_PULLS;
  return { pulls: pulls.slice(0, MOST_PULLS), caughtUp: alone && caughtUp ? caughtUp : complete ? to : from };
}

/** A comment's words count only from someone with write access, and a command is not a reason. */
async function trustComments(forge: Forge, corrections: readonly Correction[]): Promise<Correction[]> {
  const trusted = new Set<string>();
  for (const login of unique(corrections.flatMap(({ comment }) => (comment?.body ? [comment.by] : [])))) {
    if (await forge.canWrite(login)) trusted.add(login);
  }
  return corrections.map((correction) => {
    const { comment } = correction;
    const keeps = !comment || (trusted.has(comment.by) && !parseCommand(comment.body));
    return keeps ? correction : { ...correction, comment: { ...comment, body: "" } };
  });
}

export async function readPulls(
  forge: Forge,
  { ledgerSession, settings }: JobContext,
  pulls: readonly Pull[],
): Promise<CorrectionBatch> {
  const batches: CorrectionBatch[] = [];
  for (const pull of pulls) {
    const ignored = whyIgnored(pull, ledgerSession.ledger, settings);
    try {
      const review = ignored
        ? { corrections: [], skipped: [ignored] }
        : await reviewPull(forge.history, pull, settings);
      batches.push({ ...review, pulls: [pull.number] });
    } catch (error) {
      // One PR that cannot be read must not hold up every later one.
      if (!(error instanceof InputError)) throw error;
      batches.push({ corrections: [], pulls: [], skipped: [{ reason: "unreadable", detail: error.message }] });
    }
  }
  const batch = joinBatches(batches);
  return { ...batch, corrections: await trustComments(forge, batch.corrections) };
}
