import { InputError } from "../errors.js";
import { nearest } from "../text/nearest.js";
import type { Entry, Ledger } from "./schema.js";

export const findEntry = (ledger: Ledger, id: string): Entry | undefined =>
  ledger.rules.find(({ rule }) => rule.id === id);

export function requireEntry(ledger: Ledger, id: string): Entry {
  const entry = findEntry(ledger, id);
  if (entry) return entry;
  const meant = nearest(
    id,
    ledger.rules.map(({ rule }) => rule.id),
  );
  throw new InputError(
    `No rule has the id "${id}". ${meant ? `Did you mean \`${meant}\`?` : "The status command lists the ids."}`,
  );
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
export const isRefused = (entry: Entry): entry is Entry & { status: "rejected" | "retired" } =>
  entry.status === "rejected" || entry.status === "retired";

export const isWaiting = (entry: Entry): boolean => !entry.change && !isLive(entry) && !isRefused(entry);

export const wordingOf = ({ wording, rule }: Entry): string => wording ?? rule.text;
