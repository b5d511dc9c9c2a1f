import { dayOf } from "../days.js";
import { InputError } from "../errors.js";
import { dropEntry, isRefused, requireEntry } from "../ledger/entries.js";
import type { Change, Entry } from "../ledger/schema.js";
import { decide, release } from "../ledger/transitions.js";
import { oneLine, shorten } from "../text/inert.js";
import { redact } from "../text/secrets.js";
import { propose, withdraw } from "./changes.js";
import type { Draft } from "./draft.js";
import { takeBackMove } from "./relocate.js";
import { keepReplaced } from "./replace.js";
import { outcomeOf } from "./report-draft.js";
import { skipRule } from "./vet.js";

export interface RefuseRequest {
  id: string;
  by: string;
  why?: string;
  /** Retires a rule that stands in a file even before it is merged, as a person at a working tree expects. */
  retireUnmerged?: boolean;
}

function takeOut(draft: Draft, entry: Entry): void {
  if (!entry.change) return;
  keepReplaced(draft, entry);
  withdraw(draft, entry);
}

/** Says no to a rule that was never merged. */
export function reject(draft: Draft, entry: Entry, note: string): void {
  takeOut(draft, entry);
  decide(entry, { date: dayOf(draft.now), event: "rejected", note });
  release(entry);
  draft.mentioned.add(entry.rule.id);
  draft.notices.push(outcomeOf(entry, "rejected"));
}

/** A rule is retired from the file in which it was merged, so an unmerged move is taken back first. */
export function proposeRetirement(draft: Draft, entry: Entry, why: Pick<Change, "note" | "replacedBy">): void {
  if (entry.change?.kind === "move") takeBackMove(draft, entry);
  propose(draft, entry, { kind: "retire", ...why });
}

/** Retires a rule that was approved, and rejects one that was not yet. */
export async function refuse(draft: Draft, { id, by, why, retireUnmerged }: RefuseRequest): Promise<void> {
  const entry = requireEntry(draft.ledger, id);
  const note = why ? `${by}: ${shorten(oneLine(await redact(why)), 300)}` : `Asked for by ${by}.`;
  const found = draft.skills.locate(id);
  draft.mentioned.add(id);
  // A no by command outlasts the reopening of a PR.
  if (isRefused(entry)) delete draft.ledger.closed?.changes[id];
  if (isRefused(entry) || entry.change?.kind === "retire") {
    skipRule(draft, entry.rule, {
      reason: "already-done",
      detail: `It is already ${entry.change ? "being retired" : entry.status}.`,
    });
  } else if (found && (retireUnmerged || entry.status === "promoted")) {
    proposeRetirement(draft, entry, { note });
  } else if (entry.status === "promoted") {
    throw new InputError(
      `The rule ${id} is in no rule file of this tree. Check out the branch that has it, and try again.`,
    );
  } else {
    reject(draft, entry, note);
  }
}

/** Forgets a PR's corrections, and the unapproved rules that rest on it alone. Gives those that had been proposed. */
export async function ignorePull(draft: Draft, pull: number): Promise<Entry[]> {
  const { ledger } = draft;
  ledger.ignored = [...new Set([...ledger.ignored, pull])].sort((a, b) => a - b);
  await draft.ledgerSession.changeEvidence((evidence) => evidence.filter((correction) => correction.pull !== pull));
  const own = ledger.rules.filter((entry) => entry.status !== "promoted" && !isRefused(entry) && restsOn(entry, pull));
  const proposed = own.filter(({ change }) => change);
  for (const entry of own) {
    // To forget a rule that people once refused would let it be learned again.
    if (entry.history.some(({ event }) => event === "rejected" || event === "retired")) {
      reject(draft, entry, `PR ${pull} was skipped.`);
    } else {
      takeOut(draft, entry);
      dropEntry(ledger, entry.rule.id);
    }
  }
  return proposed;
}

export const restsOn = ({ evidence: { pulls } }: Entry, pull: number): boolean =>
  pulls.length === 1 && pulls[0] === pull;
