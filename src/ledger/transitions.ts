// Every change of a rule's `status`, `held`, `change` and `written`. The fields are read-only everywhere else.
//
//   pending <-> ready_for_promotion -> proposed -> promoted -> retired
//                                          \-> rejected
import type { Skipped } from "../errors.js";
import type { Change, Entry, Ledger, RuleEvent, RuleState } from "./schema.js";

const MOST_EVENTS = 20;

function set(entry: Entry, state: Partial<RuleState>): void {
  Object.assign(entry, state);
}

/** A rule as the gates left it: ready, or pending for the reason in `failed`. */
export function newEntry(fields: Omit<Entry, keyof RuleState>, failed?: Skipped): Entry {
  return { ...fields, status: failed ? "pending" : "ready_for_promotion", held: failed };
}

/** A rule that was found in the rule files, and that the ledger did not know. */
export const adoptedEntry = (fields: Omit<Entry, keyof RuleState>): Entry => ({ ...fields, status: "pending" });

/** A gate that the rule passed earlier now stops it. */
export const sendBack = (entry: Entry, why: Skipped): void => set(entry, { status: "pending", held: why });

/** The rule stays ready, but cannot go into a file now. */
export const postpone = (entry: Entry, why: Skipped): void => set(entry, { change: undefined, held: why });

/** Nothing holds the rule back any more. */
export const release = (entry: Entry): void => set(entry, { held: undefined });

export const startChange = (entry: Entry, change: Omit<Change, "written">): void =>
  set(entry, { change: { ...change, written: false } });

/** The change has reached the follow-up branch or the working tree. */
export function markWritten(entry: Entry): void {
  if (entry.change) set(entry, { change: { ...entry.change, written: true } });
}

/** Nobody saw the change, so it must be made again. */
export function markUnwritten(entry: Entry): void {
  if (entry.change) set(entry, { change: { ...entry.change, written: false } });
}

/** Records what people decided, which ends any change that awaited them. */
export function decide(entry: Entry, event: RuleEvent): void {
  entry.history = [...entry.history, event].slice(-MOST_EVENTS);
  const name = event.event;
  const status = name === "promoted" || name === "rejected" || name === "retired" ? name : entry.status;
  set(entry, { change: undefined, status });
}

/** Takes back the last decision, so that `change` awaits people again. */
export function undoDecision(entry: Entry, change: Change): void {
  entry.history = entry.history.slice(0, -1);
  set(entry, { change, status: change.kind === "add" ? "proposed" : "promoted" });
}

/** The ledger as it stands once every change has been written. */
export function withChangesWritten(ledger: Ledger): Ledger {
  const rules = ledger.rules.map((entry): Entry => {
    if (!entry.change) return entry;
    const status = entry.change.kind === "add" ? "proposed" : entry.status;
    return { ...entry, status, change: { ...entry.change, written: true } };
  });
  return { ...ledger, rules };
}
