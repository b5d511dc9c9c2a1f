import type { ReviewComment } from "./history.js";

/** What is read of an inline comment or a review, as GitHub's API gives them. */
export interface CommentJson {
  id: number | bigint;
  body: string;
  user?: { login: string; type?: string } | null;
  html_url?: string | null;
  created_at?: string | null;
  submitted_at?: string | null;
  in_reply_to_id?: number | null;
  path?: string | null;
  diff_hunk?: string | null;
  commit_id?: string | null;
  original_commit_id?: string | null;
  original_line?: number | null;
  original_start_line?: number | null;
  side?: string | null;
  start_side?: string | null;
  subject_type?: string | null;
}

export function toComment(json: CommentJson): ReviewComment {
  const last = json.subject_type === "file" || json.side === "LEFT" ? undefined : json.original_line;
  // A range that starts on a removed line counts its start in the old file.
  const first = json.start_side === "LEFT" ? undefined : json.original_start_line;
  return {
    id: Number(json.id),
    replyTo: json.in_reply_to_id ?? undefined,
    by: json.user?.login ?? "ghost",
    bot: json.user?.type === "Bot",
    body: json.body,
    date: json.created_at ?? json.submitted_at ?? "",
    url: json.html_url ?? "",
    path: json.path ?? "",
    commit: json.original_commit_id ?? json.commit_id ?? "",
    lines: last ? { first: first ?? last, last } : undefined,
    diffHunk: json.diff_hunk ?? "",
  };
}
