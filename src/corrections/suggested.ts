import type { Correction } from "./correction.js";
import { readHunk } from "./diff-hunk.js";
import { findEdits } from "./edits.js";
import type { History, Pull } from "./history.js";
import { isMachine } from "./reviewers.js";
import { commentedLines, reviewThreads, type Thread } from "./threads.js";
import { loadBatch, Versions } from "./versions.js";

/** A thread's suggestion as corrections, applied or not. Without the file, the comment's hunk stands in for it. */
export function suggestedBy({ root, comment, date, suggestion }: Thread, pull: number, file?: string[]): Correction[] {
  if (!suggestion || !root.lines) return [];
  const { length } = commentedLines(root, file);
  const before = file ?? readHunk(root.diffHunk).lines;
  const start = file ? root.lines.first - 1 : before.length - length;
  const origin = { kind: "suggestion" as const, by: suggestion.by, pull, date, comment };
  const above = root.lines.first - 1 - start;
  return findEdits(root.path, before, before.toSpliced(start, length, ...suggestion.lines)).edits.map((edit) => ({
    ...edit,
    ...origin,
    line: Math.max(1, edit.line + above),
  }));
}

/** The same for one thread of a PR. They have the ids that applying the suggestion gives. */
export async function suggestedIn(history: History, pull: Pull, id: number): Promise<Correction[]> {
  const comments = await history.comments(pull);
  const people = comments.filter((comment) => !isMachine(comment));
  const thread = reviewThreads(comments, people).find(({ comment }) => comment.thread === id);
  if (!thread?.suggestion) return [];
  return suggestedBy(thread, pull.number, new Versions(await loadBatch(history, [thread.root])).lines(thread.root));
}
