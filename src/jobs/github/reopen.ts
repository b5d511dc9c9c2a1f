import { findEntry } from "../../ledger/entries.js";
import type { Ledger } from "../../ledger/schema.js";
import { markUnwritten, undoDecision } from "../../ledger/transitions.js";
import type { FollowUpPull, Forge } from "../ports.js";

/** Remembers what a closed follow-up PR held, since a person may reopen it. */
export function noteEnded(ledger: Ledger, branch: string, { state }: FollowUpPull): void {
  const changes = Object.fromEntries(ledger.rules.flatMap(({ rule, change }) => (change ? [[rule.id, change]] : [])));
  ledger.closed = state === "closed" ? { branch, changes, caseBatches: ledger.caseBatches } : undefined;
}

/**
 * Takes back what closing the last follow-up PR decided, if it was reopened. Where another has been opened since, the
 * changes join that one, and this gives the number of the PR that is then left over.
 */
export async function followReopening(forge: Forge, ledger: Ledger): Promise<number | undefined> {
  const { closed, followUp } = ledger;
  const pull = closed && (await forge.pullFrom(closed.branch));
  if (!pull || pull.state === "closed") return undefined;
  // Rules that were merged are found by their markers.
  const changes = followUp && pull.state === "merged" ? [] : Object.entries(closed.changes);
  for (const [id, change] of changes) {
    const entry = findEntry(ledger, id);
    if (!entry || entry.change || entry.history.at(-1)?.pull !== pull.number) continue;
    undoDecision(entry, change);
    if (followUp) markUnwritten(entry);
  }
  if (closed.caseBatches) ledger.casesRefused = undefined;
  if (followUp && pull.state === "open") return changes.length > 0 ? pull.number : undefined;
  ledger.closed = undefined;
  if (followUp) followUp.state = undefined;
  else {
    ledger.followUp = { branch: closed.branch, announced: true, skipped: [] };
    ledger.caseBatches = closed.caseBatches;
    ledger.followUps--;
  }
  return undefined;
}
