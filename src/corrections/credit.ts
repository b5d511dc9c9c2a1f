import type { Correction, PassageEdit } from "./correction.js";
import { aliasesOf, asAlias } from "./people.js";
import type { PullCommit } from "./roles.js";
import type { PlacedThread, Thread } from "./threads.js";

type Credit = Pick<Correction, "kind" | "by" | "comment">;

/** What may have prompted an edit. */
interface Prompts {
  /** The thread on the lines that it changed. */
  thread?: Thread;
  /** Lines that an agent wrote earlier in the PR. */
  agentLines: ReadonlySet<string>;
  /** Lines that bots, agents and people with no write access suggested. */
  machineLines: ReadonlySet<string>;
}

const follows = ({ after }: PassageEdit, { suggestion }: Thread): boolean =>
  after.split("\n").every((line) => suggestion?.lines.includes(line));

/** Of the threads on an edit's lines, the one whose suggestion it follows, or else the nearest. */
export function threadFor(edit: PassageEdit, threads: readonly PlacedThread[]): Thread | undefined {
  const touched = edit.before.split("\n").filter((line) => line.trim());
  const distance = ({ root }: Thread) => Math.abs((root.lines?.first ?? 0) - edit.line);
  const about = threads
    .filter(({ lines }) => touched.some((line) => lines.includes(line)))
    .sort((a, b) => distance(a) - distance(b));
  return about.find((thread) => follows(edit, thread)) ?? about[0];
}

/** Whose correction an edit is, or undefined if it is nobody's. */
export function creditFor(edit: PassageEdit, { role, people }: PullCommit, prompts: Prompts): Credit | undefined {
  const { thread, agentLines, machineLines } = prompts;
  const comment = thread && { comment: thread.comment };
  const suggester = thread && follows(edit, thread) ? thread.suggestion?.by : undefined;
  if (!suggester && edit.after.split("\n").every((line) => machineLines.has(line))) return undefined;

  const named = people.find((person) => suggester && aliasesOf(person).includes(asAlias(suggester)));
  const by = (named ?? people[0])?.name || "ghost";
  if (role === "suggestion") return { kind: "suggestion", by, ...comment };
  const correctsAgent = role !== "agent" && edit.before.split("\n").some((line) => agentLines.has(line));
  if (role === "reviewer") return { kind: correctsAgent ? "agent" : "commit", by, ...comment };
  if (suggester) return { kind: "suggestion", by: suggester, ...comment };
  if (thread) return { kind: "comment", by: thread.comment.by, ...comment };
  return correctsAgent ? { kind: "agent", by } : undefined;
}
