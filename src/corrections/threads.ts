import { groupBy } from "../collections.js";
import type { Correction } from "./correction.js";
import { readHunk } from "./diff-hunk.js";
import type { ReviewComment } from "./history.js";
import { splitLines } from "./hunks.js";
import type { FinalText } from "./survival.js";
import { isWithdrawn } from "./withdrawn.js";

/** What a reviewer said about some lines. */
export interface Thread {
  /** The first comment, which fixes the file, the commit and the lines. */
  root: ReviewComment;
  comment: NonNullable<Correction["comment"]>;
  date: string;
  /** The last suggestion that a reviewer made in it. */
  suggestion?: { by: string; lines: string[] };
}

/** A thread, with the lines that it is about and the file that they ended up in. */
export interface PlacedThread extends Thread {
  lines: string[];
  final?: { path: string; text: FinalText };
}

/** Splits a comment into its words and the lines of its first suggestion block. */
export function readBody(body: string): { words: string; suggested?: string[] } {
  const lines = splitLines(body);
  const start = lines.findIndex((line) => /^ {0,3}(?:`{3,}|~{3,}) ?suggestion\b/.test(line));
  const fence = /[`~]+/.exec(lines[start] ?? "")?.[0];
  // A command is no reason for an edit.
  const wordsIn = (kept: string[]) => (/^\s*\/codify\b/im.test(body) ? "" : kept.join("\n").trim());
  if (!fence) return { words: wordsIn(lines) };
  const close = lines.findIndex(
    (line, at) => at > start && line.trim().startsWith(fence) && /^[`~]+$/.test(line.trim()),
  );
  const end = close < 0 ? lines.length : close;
  return {
    words: wordsIn(lines.toSpliced(start, end - start + 1)),
    suggested: lines.slice(start + 1, end),
  };
}

/** The threads in which one of the comments in `counted` stands. */
export function reviewThreads(comments: readonly ReviewComment[], counted: readonly ReviewComment[]): Thread[] {
  return [...groupBy(comments, ({ id, replyTo }) => replyTo ?? id)].flatMap(([thread, group]) => {
    const said = group
      .filter((comment) => counted.includes(comment))
      .map((comment, _, all) => ({
        ...comment,
        ...readBody(comment.body),
        ...(isWithdrawn(comment, all) && { words: "" }),
      }));
    const first = said.find(({ words }) => words) ?? said[0];
    const last = said.findLast(({ suggested }) => suggested);
    const [root] = group;
    if (!first || !root?.lines) return [];
    const comment = { by: first.by, body: first.words, url: first.url, thread };
    return { root, comment, date: first.date, suggestion: last?.suggested && { by: last.by, lines: last.suggested } };
  });
}

export const suggestedLines = (comments: readonly ReviewComment[]): Set<string> =>
  new Set(comments.flatMap(({ body }) => readBody(body).suggested ?? []));

/** The lines commented on: from the file as it was, or from the hunk, which ends at them and outlives a force-push. */
export function commentedLines({ lines, diffHunk }: ReviewComment, file: readonly string[] | undefined): string[] {
  if (!lines) return [];
  if (file) return file.slice(lines.first - 1, lines.last);
  return readHunk(diffHunk).lines.slice(-(lines.last - lines.first + 1));
}
