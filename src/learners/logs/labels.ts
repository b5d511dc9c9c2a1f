import { groupBy } from "../../collections.js";
import { stableId } from "../../ids.js";
import type { LogEntry } from "./entry.js";

const digestOf = ({ action, summary = "" }: LogEntry): string =>
  stableId([summary, ...action.map((line) => line.trim()).filter(Boolean)], 4);

/** What finds an entry again after lines have moved: its name, and a digest of its words where the name repeats. */
export function labelled(entries: readonly LogEntry[]): (LogEntry & { label: string })[] {
  const byName = groupBy(entries, ({ name }) => name);
  return entries.map((entry) => {
    const repeats = (byName.get(entry.name)?.length ?? 0) > 1;
    return { ...entry, label: repeats ? `${entry.name} (${digestOf(entry)})` : entry.name };
  });
}

/** Those that bear a label. Of entries whose name came to repeat since it was given, the nearest to `line`. */
export function entriesLabelled(entries: readonly LogEntry[], label: string, line: number): LogEntry[] {
  const named = entries.filter(({ name }) => label.startsWith(name));
  const nearest = named
    .filter(({ name }) => name === label)
    .sort((a, b) => Math.abs(a.line - line) - Math.abs(b.line - line));
  return nearest.length > 0
    ? nearest.slice(0, 1)
    : named.filter((entry) => `${entry.name} (${digestOf(entry)})` === label);
}
