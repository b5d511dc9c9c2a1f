import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);

// src/corrections/comment-json.ts
function toComment(json) {
  const last = json.subject_type === "file" || json.side === "LEFT" ? void 0 : json.original_line;
  const first = json.start_side === "LEFT" ? void 0 : json.original_start_line;
  return {
    id: Number(json.id),
    replyTo: json.in_reply_to_id ?? void 0,
    by: json.user?.login ?? "ghost",
    bot: json.user?.type === "Bot",
    body: json.body,
    date: json.created_at ?? json.submitted_at ?? "",
    url: json.html_url ?? "",
    path: json.path ?? "",
    commit: json.original_commit_id ?? json.commit_id ?? "",
    lines: last ? { first: first ?? last, last } : void 0,
    diffHunk: json.diff_hunk ?? ""
  };
}

export {
  toComment
};
