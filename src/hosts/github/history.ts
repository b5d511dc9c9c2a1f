import type { ChangedFile, History, Pull, ReviewComment } from "../../corrections/history.js";
import type { Data } from "./api.js";
import { changesOf, editsOf, toChangedFile } from "./changes.js";
import type { Connection } from "./connection.js";
import { commitsOf } from "./pull-commits.js";
import { readPull } from "./pulls.js";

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

/** Asks once for each head of a PR, however often a job plans again. */
function remembering<T>(ask: (pull: Pull) => Promise<T>): (pull: Pull) => Promise<T> {
  const answers = new Map<string, T>();
  return async (pull) => {
    const key = `${pull.number} ${pull.head}`;
    const answer = answers.get(key) ?? (await ask(pull));
    answers.set(key, answer);
    return answer;
  };
}

export function createHistory(github: Connection): History {
  const { api } = github;
  const changed = new Map<string, ChangedFile[]>();
  /** The files of the PR that was read last: those that its commits most likely edit. */
  let likely: string[] = [];

  return {
    pull: (number) => readPull(github, number),
    commits: remembering((pull) => commitsOf(github, pull)),
    files: (wanted) => github.objects.files(wanted),

    changedFiles: remembering(async ({ number }) => {
      const files =
        github.pullFiles.get(number) ??
        (await api.list("GET /pulls/{pull_number}/files", { pull_number: number })).map(toChangedFile);
      likely = files.map(({ path }) => path);
      return files;
    }),

    async comments({ number }) {
      return (await api.list("GET /pulls/{pull_number}/comments", { pull_number: number })).map(toComment);
    },

    async changes(commits) {
      const unknown = commits.filter(({ sha }) => !changed.has(sha));
      const edits = await editsOf(github, unknown, likely);
      // One at a time, as GitHub asks.
      for (const { sha } of unknown) changed.set(sha, edits.get(sha) ?? (await changesOf(github, sha)));
      return commits.map(({ sha }) => changed.get(sha) ?? []);
    },
  };
}
