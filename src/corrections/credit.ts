import type { Correction } from "./correction.js";
import type { Edit } from "./edits.js";
import { aliasesOf } from "./people.js";
import type { Step } from "./roles.js";
import type { Thread } from "./threads.js";

export type Credit = Pick<Correction, "kind" | "by" | "comment">;

/** What may have prompted an edit. */
export interface Prompts {
  /** The thread on the lines that it changed. */
  thread?: Thread;
  /** Lines that an agent wrote earlier in the PR. */
  agentLines: ReadonlySet<string>;
  /** Lines that bots and agents suggested. */
  machineLines: ReadonlySet<string>;
}

/** Whose correction an edit is, or undefined if it is nobody's. */
export function creditFor(edit: Edit, { role, people }: Step, prompts: Prompts): Credit | undefined {
  const { thread, agentLines, machineLines } = prompts;
  const comment = thread && { comment: thread.comment };
  const lines = edit.after.split("\n");
  const suggester = lines.every((line) => thread?.suggestion?.lines.includes(line))
    ? thread?.suggestion?.by
    : undefined;
  if (!suggester && lines.every((line) => machineLines.has(line))) return undefined;

  const named = people.find((person) => suggester && aliasesOf(person).includes(suggester.toLowerCase()));
  const by = (named ?? people[0])?.name || "ghost";
  if (role === "suggestion") return { kind: "suggestion", by, ...comment };
  const correctsAgent = role !== "agent" && edit.before.split("\n").some((line) => agentLines.has(line));
  if (role === "reviewer") return { kind: correctsAgent ? "agent" : "commit", by, ...comment };
  if (suggester) return { kind: "suggestion", by: suggester, ...comment };
  if (thread) return { kind: "comment", by: thread.comment.by, ...comment };
  return correctsAgent ? { kind: "agent", by } : undefined;
}
