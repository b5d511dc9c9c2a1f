import { z } from "zod";
import { compareText } from "../../src/collections.js";
import { CAPS } from "../caps.js";
import type { Item } from "../model/state.js";

const upTo = (field: string, most: number) =>
  z.string().refine((text) => [...text].length <= most, `${field} is too long (maximum is ${most} characters)`);

export const bodyText = upTo("Body", CAPS.bodyCodePoints);

/** What issues and PRs have in common. */
export const itemFields = z.object({ title: upTo("Title", CAPS.titleCodePoints).min(1), body: bodyText.nullish() });

export const itemChange = itemFields.extend({ state: z.enum(["open", "closed"]) }).partial();

export const changedBy = ({ login }: { login: string }, change: Partial<Item>): Partial<Item> =>
  change.state === "closed" ? { ...change, closedBy: login } : change;

/** Applies a list's `state`, `sort` and `direction`. */
export function listed<T extends Item>(items: readonly T[], query: URLSearchParams, usualDirection: string): T[] {
  const state = query.get("state") ?? "open";
  const updated = query.get("sort") === "updated";
  const sorted = items
    .filter((item) => state === "all" || item.state === state)
    .sort((a, b) => (updated ? compareText(a.updatedAt, b.updatedAt) : 0) || a.number - b.number);
  return (query.get("direction") ?? usualDirection) === "desc" ? sorted.reverse() : sorted;
}
