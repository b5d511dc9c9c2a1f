import { groupBy, unique } from "../collections.js";
import type { Skipped } from "../errors.js";
import { LIMITS } from "../limits.js";
import { plural } from "../text/inert.js";

const REASONS = {
  whitespace: "changed only whitespace or wrapping",
  renumbering: "only renumbered",
  date: "changed only a date",
  version: "changed only a version",
  fact: "changed a fact about one page",
  generated: "changed a generated file",
  move: "moved text",
  rewrite: "rewrote a whole passage",
  addition: "only added text",
  removal: "only removed text",
  undone: "did not last until the merge",
  codify: "touched Codify's own rules or markers",
  "too-large": `passed the limit of ${LIMITS.hunksPerFile} hunks in a file or ${LIMITS.lineLength} characters in a line`,
};

export type Reason = keyof typeof REASONS;

/** An edit that is no correction. */
export interface Omission {
  reason: Reason;
  path: string;
  line: number;
}

const PLACES_SHOWN = 3;

/** Counts omissions, so that thousands of them are reported in one line for each reason. */
export class Omissions {
  private readonly tallies = new Map<Reason, { count: number; places: string[] }>();

  add(omissions: readonly Omission[]): this {
    for (const [reason, group] of groupBy(omissions, (omission) => omission.reason)) {
      const { count, places } = this.tallies.get(reason) ?? { count: 0, places: [] };
      const more = group.slice(0, PLACES_SHOWN).map(({ path, line }) => `${path}:${line}`);
      this.tallies.set(reason, {
        count: count + group.length,
        places: unique([...places, ...more]).slice(0, PLACES_SHOWN),
      });
    }
    return this;
  }

  get skipped(): Skipped[] {
    return [...this.tallies].map(([reason, { count, places }]) => ({
      reason,
      detail: `${plural(count, "edit")} ${REASONS[reason]}: ${places.join(", ")}${count > places.length ? " and more" : ""}.`,
    }));
  }
}
