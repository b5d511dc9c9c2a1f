import { compareText } from "../../collections.js";
import type { Skipped } from "../../errors.js";
import { MODES } from "../../files/tree.js";
import type { Workspace } from "../../files/workspace.js";
import type { Candidate } from "../../rules/candidate.js";
import { dangerIn, whyUnsafe } from "../../rules/safety.js";
import type { SkipReason } from "../../skip-reasons.js";
import { hiddenCharacter } from "../../text/hostile.js";
import { prose, shorten } from "../../text/inert.js";
import { formatsOf } from "./formats.js";
import { type Group, groupEntries, type LocatedLogEntry } from "./group.js";
import { labelled } from "./labels.js";
import { ruleOf } from "./to-rule.js";
import { instructionOf } from "./wording.js";

const OCCURRENCES = 3;
const LONGEST_ENTRY = 10_000;

interface LogNote {
  /** One line of inert Markdown. */
  text: string;
  path: string;
  line: number;
}

export interface Logs {
  ready: Candidate[];
  /** The nearest to ready first. */
  waiting: (LogNote & { reason: string })[];
  requests: LogNote[];
  skipped: Skipped[];
}

const skip = (reason: SkipReason, { path, line }: Pick<LogNote, "path" | "line">, message: string): Skipped => ({
  reason,
  detail: `${path}:${line}: ${message}`,
});

function entriesIn(workspace: Workspace, path: string, skipped: Skipped[]): LocatedLogEntry[] {
  const text = workspace.text(path) ?? "";
  return formatsOf(path).flatMap((format) => {
    const { entries, problems } = format.read(text, { path, has: (other) => workspace.has(other) });
    for (const { line, message } of problems) skipped.push(skip("unreadable", { path, line }, message));
    return labelled(entries).flatMap((entry) => {
      const placed = { ...entry, path, countsWords: format.countsWords, words: "" };
      if (entry.state === "closed") return [placed];
      const raw = [entry.summary, ...entry.action].join("\n");
      const hidden = hiddenCharacter(raw);
      if (hidden) skipped.push(skip("unsafe", placed, `This entry holds ${hidden}. Remove it.`));
      else if (raw.length <= LONGEST_ENTRY) return [{ ...placed, words: instructionOf(entry) }];
      else skipped.push(skip("too-large", placed, `This entry has over ${LONGEST_ENTRY} characters. Shorten it.`));
      return [];
    });
  });
}

function whyWaiting({ entries, occurrences }: Group): string | undefined {
  const free = entries.filter(({ hold }) => !hold);
  if (free.length === 0) return entries[0].hold;
  if (occurrences >= OCCURRENCES || free.some(({ state }) => state === "ready")) return undefined;
  return `Seen ${occurrences} of ${OCCURRENCES} times.`;
}

/** Every learning log of the repository. What could not be published is left out, and reported by its line. */
export async function readLogs(workspace: Workspace): Promise<Logs> {
  const paths = workspace.entries
    .filter(({ path, mode }) => (mode === MODES.file || mode === MODES.executable) && formatsOf(path).length > 0)
    .map(({ path }) => path)
    .sort(compareText);
  await workspace.load(paths);
  const logs: Logs = { ready: [], waiting: [], requests: [], skipped: [] };
  const entries = paths.flatMap((path) => entriesIn(workspace, path, logs.skipped));

  const noteOn = async ({ path, line }: LocatedLogEntry, words: string): Promise<LogNote[]> => {
    const danger = await dangerIn([words]);
    if (danger) logs.skipped.push(skip("unsafe", { path, line }, `This entry holds ${danger}.`));
    return danger ? [] : [{ text: prose(shorten(words, 300)), path, line }];
  };
  for (const entry of entries.filter(({ state }) => state === "request")) {
    logs.requests.push(...(await noteOn(entry, entry.summary ?? entry.words)));
  }
  for (const group of groupEntries(entries).sort((a, b) => b.occurrences - a.occurrences)) {
    const [first] = group.entries;
    const waiting = whyWaiting(group);
    const rule = waiting ? undefined : ruleOf(group);
    if (!rule) {
      const reason =
        waiting ?? "It tells what happened, but not what to do. Add a Suggested Action or a Reusable rule.";
      const notes = await noteOn(first, first.words || first.summary || first.triggers?.[0] || first.name);
      logs.waiting.push(...notes.map((note) => ({ ...note, reason })));
      continue;
    }
    const sources = group.entries.map(({ path, line, label, status }) => ({
      path,
      line,
      entry: label,
      ...(status && { status }),
    }));
    const candidate: Candidate = { rule, basis: "log", corrections: [], logs: sources };
    // Safety is checked here too, so that the report names the line and never quotes it.
    const unsafe = await whyUnsafe(candidate);
    if (unsafe) logs.skipped.push(skip("unsafe", first, unsafe));
    else logs.ready.push(candidate);
  }
  return logs;
}
