import type { Correction } from "./correction.js";
import { findEdits } from "./edits.js";
import type { History, Pull } from "./history.js";
import { commentedLines, reviewThreads } from "./threads.js";
import { loadBatch, Versions } from "./versions.js";

/** A thread's suggestion as corrections, applied or not. They have the ids that applying it gives. */
export async function suggestedIn(history: History, pull: Pull, id: number): Promise<Correction[]> {
  const thread = reviewThreads(await history.comments(pull), new Set()).find(({ comment }) => comment.thread === id);
  if (!thread?.suggestion || !thread.root.lines) return [];
  const { root, comment, date, suggestion } = thread;
  const file = new Versions(await loadBatch(history, [root])).lines(root);
  const lines = commentedLines(root, file);
  const after = file
    ? file.toSpliced(thread.root.lines.first - 1, lines.length, ...suggestion.lines)
    : suggestion.lines;
  const origin = { kind: "suggestion" as const, by: suggestion.by, pull: pull.number, date, comment };
  return findEdits(root.path, file ?? lines, after).edits.map((edit) => ({ ...edit, ...origin }));
}
