import { compareText, groupBy, unique } from "../../collections.js";
import { keywords } from "../../text/keywords.js";
import { compareSentences, relation, similarity } from "../../text/similarity.js";
import type { LogEntry } from "./entry.js";
import type { Lesson } from "./lesson/lesson.js";

/** An entry with its place and its lesson. */
export interface LocatedLogEntry extends LogEntry {
  path: string;
  label: string;
  countsWords: boolean;
  /** The general reader read it. */
  isJournal: boolean;
  /** What it is compared by, and what its id rests on. */
  words: string;
  lesson: Lesson;
}

export interface Group {
  /** Those not yet closed, the earliest first. */
  entries: [LocatedLogEntry, ...LocatedLogEntry[]];
  occurrences: number;
}

// A link between entries with less in common than this points to a neighbour, which keeps a rule of its own.
const RELATED = 0.2;
// Each entry is compared with few others, so that time grows in step with the log.
const MOST_POSTINGS = 40;
const MOST_COMPARED = 6;
const LEAST_SHARED = 0.25;
const NEAR_LINES = 3;

/** `plugin:name`, `name` and `skills/name/SKILL.md` are one skill. */
export const skillName = (skill = ""): string =>
  skill
    .replace(/\/skill\.md$/i, "")
    .split(/[:/]/)
    .at(-1)
    ?.toLowerCase() ?? "";

/** Neighbours in one list were written together, so they are two points unless their words are nearly the same. */
function areAlike(a: LocatedLogEntry, b: LocatedLogEntry): boolean {
  const { verdict, sure } = compareSentences(a.words, b.words);
  const areNeighbours =
    a.isJournal &&
    a.path === b.path &&
    a.date === b.date &&
    a.labels?.join() === b.labels?.join() &&
    Math.abs(a.line - b.line) <= NEAR_LINES;
  return verdict === "same" && (sure || !areNeighbours);
}

function* alikePairs(entries: readonly LocatedLogEntry[]): Generator<[LocatedLogEntry, LocatedLogEntry]> {
  const postings = new Map<string, LocatedLogEntry[]>();
  for (const entry of entries) {
    const shared = new Map<LocatedLogEntry, number>();
    const words = unique(keywords(entry.words));
    for (const word of words) {
      const key = `${entry.isJournal && entry.lesson.mood !== "order" ? entry.lesson.mood : ""} ${skillName(entry.skill)} ${word}`;
      const others = postings.get(key) ?? [];
      for (const other of others) shared.set(other, (shared.get(other) ?? 0) + 1);
      postings.set(key, [...others.slice(1 - MOST_POSTINGS), entry]);
    }
    for (const [other, count] of [...shared].sort((a, b) => b[1] - a[1]).slice(0, MOST_COMPARED)) {
      if (count >= words.length * LEAST_SHARED && areAlike(entry, other)) yield [entry, other];
    }
  }
}

const about = ({ summary = "", action }: LocatedLogEntry): string => `${summary} ${action.join(" ")}`;

/** A copy of a log, such as one kept for a second agent, does not make its entries recur. */
const withoutCopies = (entries: readonly LocatedLogEntry[]): LocatedLogEntry[] => [
  ...new Map(
    entries.map((entry, at) => [
      entry.isJournal ? `${entry.line} ${entry.date} ${entry.path.split("/").at(-1)} ${about(entry)}` : at,
      entry,
    ]),
  ).values(),
];

function areOneCase(a: LocatedLogEntry, b: LocatedLogEntry): boolean {
  if (a.state === "ready" && b.state === "ready") return false;
  return (
    !a.words || !b.words || (similarity(about(a), about(b)) >= RELATED && relation(a.words, b.words) !== "opposite")
  );
}

/** Joins entries by shared key, by link and by what they say, and counts how often each case has occurred. */
export function groupEntries(all: readonly LocatedLogEntry[]): Group[] {
  const open = all
    .filter(({ state }) => state === "ready" || state === "pending")
    .sort((a, b) => compareText(a.date ?? "9", b.date ?? "9") || compareText(a.path, b.path) || a.line - b.line);
  const parents = new Map<LocatedLogEntry, LocatedLogEntry>();
  const rootOf = (entry: LocatedLogEntry): LocatedLogEntry => {
    let root = entry;
    for (let parent = parents.get(root); parent; parent = parents.get(root)) root = parent;
    if (root !== entry) parents.set(entry, root);
    return root;
  };
  const join = (a: LocatedLogEntry, b: LocatedLogEntry) => {
    if (rootOf(a) !== rootOf(b)) parents.set(rootOf(a), rootOf(b));
  };

  const byName = groupBy(open, ({ name }) => name);
  const byKey = groupBy(open, ({ key }) => key);
  for (const entry of open) {
    if (entry.key) join(entry, byKey.get(entry.key)?.[0] ?? entry);
    for (const other of (entry.links ?? []).flatMap((name) => byName.get(name)?.slice(0, MOST_COMPARED) ?? [])) {
      if (areOneCase(entry, other)) join(entry, other);
    }
  }
  // Self-heals are grouped only by signature. A ready entry is grouped with any entry that says the same.
  for (const [a, b] of alikePairs(open.filter(({ countsWords, state }) => countsWords || state === "ready")))
    join(a, b);

  const closed = groupBy(
    all.filter(({ state }) => state === "closed"),
    ({ key }) => key,
  );
  const everyByName = groupBy(all, ({ name }) => name);
  const linksTo = groupBy(
    all.flatMap(({ name, links = [] }) => links.map((to) => ({ name, to }))),
    ({ to }) => to,
  );
  return [...groupBy(open, rootOf).values()].map((members) => {
    const earlier = unique(members.map(({ key }) => key)).flatMap((key) => (key && closed.get(key)) || []);
    const counted = withoutCopies([...members, ...earlier]);
    const names = new Set(counted.map(({ name }) => name));
    const linked = [
      ...members.flatMap(({ links = [] }) => links),
      ...[...names].flatMap((name) => linksTo.get(name) ?? []).map(({ name }) => name),
    ];
    // A link to an entry on another matter is no occurrence. One to an entry that is gone is taken on trust.
    const isSameMatter = (name: string) =>
      everyByName.get(name)?.some((other) => members.some((one) => similarity(about(one), about(other)) >= RELATED)) ??
      true;
    const others = unique(linked).filter((name) => !names.has(name) && isSameMatter(name));
    // A later entry's own count includes the earlier entries, so counts are not added up.
    const occurrences = counted.reduce((most, { times = 1 }) => Math.max(most, times), counted.length + others.length);
    return { entries: members as Group["entries"], occurrences };
  });
}
