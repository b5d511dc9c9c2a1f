import type { ChangedFile, History, Pull, ReviewComment } from "../../corrections/history.js";
import type { Data } from "./api.js";
import type { Connection } from "./connection.js";
import { commitsOf } from "./pull-commits.js";
import { readPull } from "./pulls.js";

const STATUSES: Record<string, ChangedFile["status"]> = { added: "added", copied: "added", removed: "removed" };

function toChangedFile(file: Data<"GET /pulls/{pull_number}/files">[number]): ChangedFile {
  if (file.status === "renamed")
    return { path: file.filename, previousPath: file.previous_filename, status: "renamed" };
  return { path: file.filename, status: STATUSES[file.status] ?? "modified" };
}

function toComment(json: Data<"GET /pulls/{pull_number}/comments">[number]): ReviewComment {
  const last = json.subject_type === "file" || json.side === "LEFT" ? undefined : json.original_line;
  // A range that starts on a removed line counts its start in the old file.
  const first = json.start_side === "LEFT" ? undefined : json.original_start_line;
  return {
    id: Number(json.id),
    replyTo: json.in_reply_to_id ?? undefined,
    by: json.user?.login ?? "ghost",
    bot: json.user?.type === "Bot",
    body: json.body,
    date: json.created_at,
    url: json.html_url,
    path: json.path,
    commit: json.original_commit_id,
    lines: last ? { first: first ?? last, last } : undefined,
    diffHunk: json.diff_hunk,
  };
}

/** Asks once for each key, however often a job plans again. */
function remembering<K, V>(keyOf: (item: K) => string, ask: (item: K) => Promise<V>): (item: K) => Promise<V> {
  const answers = new Map<string, V>();
  return async (item) => {
    const answer = answers.get(keyOf(item)) ?? (await ask(item));
    answers.set(keyOf(item), answer);
    return answer;
  };
}

export function createHistory(github: Connection): History {
  const { api } = github;
  const version = ({ number, head }: Pull) => `${number} ${head}`;

  const changesOf = remembering(String, async (ref: string) => {
    const files = [];
    for await (const page of api.pages("GET /commits/{ref}", { ref })) files.push(...(page.files ?? []));
    return files.map(toChangedFile);
  });

  return {
    pull: (number) => readPull(github, number),
    changedFiles: remembering(version, async ({ number }) =>
      (await api.list("GET /pulls/{pull_number}/files", { pull_number: number })).map(toChangedFile),
    ),
    commits: remembering(version, (pull) => commitsOf(github, pull)),
    comments: async ({ number }) =>
      (await api.list("GET /pulls/{pull_number}/comments", { pull_number: number })).map(toComment),
    async changes(commits) {
      const changes = [];
      // One at a time, as GitHub asks.
      for (const { sha } of commits) changes.push(await changesOf(sha));
      return changes;
    },
    files: (wanted) => github.objects.files(wanted),
  };
}
