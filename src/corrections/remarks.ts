import type { Remark } from "./correction.js";
import type { ReviewComment } from "./history.js";
import { commentedLines, readBody } from "./threads.js";
import { isWithdrawn } from "./withdrawn.js";

/** What reviewers said on a PR, whether or not an edit followed. A command is answered elsewhere. */
export function remarksOf(pull: number, comments: readonly ReviewComment[]): Remark[] {
  return comments.flatMap((comment) => {
    const { id, replyTo, by, url, date, path } = comment;
    const { words } = readBody(comment.body);
    const line = commentedLines(comment, undefined).join("\n");
    return words && !isWithdrawn(comment, comments)
      ? [{ by, body: words, url, thread: replyTo ?? id, date, path, line, ...(pull > 0 && { pull }) }]
      : [];
  });
}
