import { InputError } from "../errors.js";
import type { Entry, Ledger, RuleEvent } from "./schema.js";

const MOST_EVENTS = 20;

export const findEntry = (ledger: Ledger, id: string): Entry | undefined =>
  ledger.rules.find(({ rule }) => rule.id === id);

export function requireEntry(ledger: Ledger, id: string): Entry {
  const entry = findEntry(ledger, id);
  if (!entry) throw new InputError(`No rule has the id "${id}". The status command lists the ids.`);
  return entry;
}

export function dropEntry(ledger: Ledger, id: string): void {
  ledger.rules = ledger.rules.filter(({ rule }) => rule.id !== id);
}

export function putEntry(ledger: Ledger, entry: Entry): void {
  dropEntry(ledger, entry.rule.id);
  ledger.rules.push(entry);
}

/** In the rule files, or on its way there. */
export const isLive = ({ status, change }: Entry): boolean => status === "promoted" || change?.kind === "add";

/** People said no to it. */
export const isRefused = ({ status }: Entry): boolean => status === "rejected" || status === "retired";

export const isWaiting = (entry: Entry): boolean => !entry.change && !isLive(entry) && !isRefused(entry);

export const wordingOf = ({ wording, rule }: Entry): string => wording ?? rule.text;

/** Records what people decided, which ends any change that awaited them. */
export function decide(entry: Entry, event: RuleEvent): void {
  entry.change = undefined;
  entry.history = [...entry.history, event].slice(-MOST_EVENTS);
  if (event.event === "promoted" || event.event === "rejected" || event.event === "retired") entry.status = event.event;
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
