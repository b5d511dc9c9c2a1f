import { compareText } from "../../collections.js";
import type { Pull } from "../../corrections/history.js";
import { daysBefore } from "../../days.js";
import { seenFilter } from "../../ledger/seen.js";
import type { JobContext } from "../draft.js";
import type { Forge } from "../ports.js";
import type { Trigger } from "../trigger.js";

/** How far a run looks back for merges that no cursor leads to: those shown late, or made before there was a ledger. */
export const LOOK_BACK_DAYS = 14;

export interface Due {
  pulls: Pull[];
  /** The cursor while any of them is still owed, and once none is. */
  from: string;
  to: string;
}

type Push = Extract<Trigger, { kind: "push" }>;

async function dueOnPush(forge: Forge, { before, after }: Push, head: string, cursor?: string): Promise<Due> {
  // A push that the branch has since left behind handles only its own merges. The later push catches up.
  if (!cursor || after !== head || cursor === head) {
    return { pulls: await forge.mergedBetween(before, after, true), from: cursor ?? before, to: cursor ?? before };
  }
  // The cursor stays one push behind, so the next run asks again about commits whose PR may have been late.
  return { pulls: await forge.mergedBetween(cursor, head, true), from: cursor, to: before };
}

/** The time from which a trigger also lists merges by date. */
function lookBack({ ledgerSession, now }: JobContext, { kind }: Trigger, cursor?: string): string | undefined {
  const { started } = ledgerSession.ledger;
  const earliest = daysBefore(now, LOOK_BACK_DAYS);
  if (kind === "catch-up" && !cursor) return earliest;
  // From the day after first use: earlier merges of that day were not Codify's to learn from.
  return kind === "promote" && started ? [daysBefore(new Date(started), -1), earliest].sort(compareText)[1] : undefined;
}

/** The PRs that a trigger is to learn from. */
export async function findDue(forge: Forge, context: JobContext, trigger: Trigger, head: string): Promise<Due> {
  const { ledger } = context.ledgerSession;
  // With no ledger, earlier jobs may have been blocked or killed. Their merges are those since the set-up.
  const cursor = ledger.caughtUp ?? (await forge.setUpAt(head, `${daysBefore(context.now, LOOK_BACK_DAYS)}T00:00:00Z`));
  const from = cursor ?? head;
  if (trigger.kind === "pull") return { pulls: [await forge.history.pull(trigger.pull)], from, to: from };
  if (trigger.kind === "comment") return { pulls: [], from, to: from };

  const due =
    trigger.kind === "push"
      ? await dueOnPush(forge, trigger, head, cursor)
      : { pulls: await forge.mergedBetween(from, head), from, to: head };
  const found = due.pulls;
  const isSeen = seenFilter(ledger);
  if (trigger.kind === "merged" && !isSeen(trigger.pull) && !found.some(({ number }) => number === trigger.pull)) {
    found.push(await forge.history.pull(trigger.pull));
  }
  const since = lookBack(context, trigger, cursor);
  if (since) found.push(...(await forge.mergedSince(`${since}T00:00:00Z`)));
  const pulls = [...new Map(found.map((pull) => [pull.number, pull])).values()];
  return { ...due, pulls: pulls.filter(({ number }) => !isSeen(number)) };
}
