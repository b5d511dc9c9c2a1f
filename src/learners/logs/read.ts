import type { Skipped } from "../../errors.js";
import { matcher } from "../../files/globs.js";
import type { Workspace } from "../../files/workspace.js";
import type { Candidate } from "../../rules/candidate.js";
import type { Evidence } from "../../rules/rule.js";
import { dangerIn, whyUnsafe } from "../../rules/safety.js";
import { DEFAULT_SETTINGS } from "../../settings/schema.js";
import { prose, shorten } from "../../text/inert.js";
import { entriesIn, type LogSettings, logPaths, skip } from "./entries.js";
import { type Group, groupEntries } from "./group.js";
import type { Lesson } from "./lesson/lesson.js";
import { ruleOf } from "./to-rule.js";

const OCCURRENCES = 3;

interface LogNote {
  /** One line of inert Markdown. */
  text: string;
  path: string;
  line: number;
}

export interface WaitingLesson extends LogNote {
  candidate: Candidate;
  held: Skipped;
  /** It came up three times, or its entry is marked as ready. */
  isReady: boolean;
}

/** An entry that states what holds, and gives no instruction. */
export interface LoggedFact extends LogNote {
  id: string;
  /** Its own title, if any, then its headings or tags. Raw. */
  labels: string[];
  logs: NonNullable<Evidence["logs"]>;
  occurrences: number;
  /** It came up three times, or its entry is marked as ready. */
  isReady: boolean;
}

export interface Logs {
  /** Each log, and how many entries were read in it. */
  found: { path: string; entries: number }[];
  ready: Candidate[];
  /** The nearest to ready first. */
  waiting: WaitingLesson[];
  /** These are among `waiting` too. */
  facts: LoggedFact[];
  requests: LogNote[];
  skipped: Skipped[];
}

const NO_RULE = {
  story: {
    reason: "no-lesson",
    detail: "It tells what happened, but not what to do. Add a Suggested Action or a Rule.",
  },
  "to-do": { reason: "no-lesson", detail: "It is a task to do once, not a rule." },
  fact: { reason: "fact", detail: "It states a fact, and gives no instruction." },
} as const;

function whyNotReady({ entries, occurrences }: Group): string | undefined {
  const free = entries.filter(({ hold }) => !hold);
  if (free.length === 0) return entries[0].hold;
  if (occurrences >= OCCURRENCES || free.some(({ state }) => state === "ready")) return undefined;
  return `Seen ${occurrences} of ${OCCURRENCES} times.`;
}

function whyHeld({ mood, question }: Lesson, notReady: string | undefined): Skipped | undefined {
  if (mood !== "order") return NO_RULE[mood];
  if (notReady) return { reason: "pending", detail: [notReady, question].filter(Boolean).join(" ") };
  return question ? { reason: "quality", detail: question } : undefined;
}

const ORDER = ["quality", "pending", "fact", "no-lesson"];

async function addGroup(logs: Logs, group: Group): Promise<void> {
  const { rule, entry } = ruleOf(group);
  const { path, line, lesson } = entry;
  const sources = group.entries.map(({ path, line, label, status }) => ({
    path,
    line,
    entry: label,
    ...(status && { status }),
  }));
  const candidate: Candidate = { rule, basis: "log", corrections: [], logs: sources };
  // Safety is checked here too, so that the report names the line and never quotes it.
  const unsafe = await whyUnsafe(candidate);
  if (unsafe) return void logs.skipped.push(skip("unsafe", entry, unsafe));
  const notReady = whyNotReady(group);
  const held = whyHeld(lesson, notReady);
  if (!held) return void logs.ready.push(candidate);
  const note = { text: rule.text, path, line };
  logs.waiting.push({ ...note, candidate, held, isReady: !notReady });
  if (lesson.mood !== "fact") return;
  const labels = [entry.title ?? "", ...(entry.labels ?? [])].filter(Boolean);
  logs.facts.push({ ...note, id: rule.id, labels, logs: sources, occurrences: group.occurrences, isReady: !notReady });
}

/** Every learning log of the repository. What could not be published is left out, and reported by its line. */
export async function readLogs(workspace: Workspace, settings: LogSettings = DEFAULT_SETTINGS): Promise<Logs> {
  const logs: Logs = { found: [], ready: [], waiting: [], facts: [], requests: [], skipped: [] };
  const paths = logPaths(workspace, settings, logs.skipped);
  await workspace.load(paths);
  const isNamed = matcher(settings.logs);
  const entries = paths.flatMap((path) => {
    const read = entriesIn(workspace, path, isNamed(path), logs.skipped);
    // Under `memory/`, only some files are logs.
    if (read.length > 0 || isNamed(path) || !/(?:^|\/)memory\//.test(path))
      logs.found.push({ path, entries: read.length });
    return read;
  });
  for (const entry of entries.filter(({ state }) => state === "request")) {
    const words = entry.summary ?? entry.words;
    const danger = await dangerIn([words]);
    if (danger) logs.skipped.push(skip("unsafe", entry, `This entry holds ${danger}.`));
    else logs.requests.push({ text: prose(shorten(words, 300)), path: entry.path, line: entry.line });
  }
  for (const group of groupEntries(entries).sort((a, b) => b.occurrences - a.occurrences)) await addGroup(logs, group);
  logs.waiting.sort((a, b) => ORDER.indexOf(a.held.reason) - ORDER.indexOf(b.held.reason));
  return logs;
}
