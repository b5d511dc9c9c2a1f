import { toComment } from "../../corrections/comment-json.js";
import type { ChangedFile, History, Pull } from "../../corrections/history.js";
import { changesOf, editsOf, toChangedFile } from "./changes.js";
import type { Connection } from "./connection.js";
import { commitsOf } from "./pull-commits.js";
import { readPull } from "./pulls.js";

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

    summaries: remembering(async ({ number }) => {
      const reviews = await api.list("GET /pulls/{pull_number}/reviews", { pull_number: number });
      return reviews.filter(({ body, state }) => body && state !== "PENDING" && state !== "DISMISSED").map(toComment);
    }),

    async changes(commits) {
      const unknown = commits.filter(({ sha }) => !changed.has(sha));
      const edits = await editsOf(github, unknown, likely);
      // One at a time, as GitHub asks.
      for (const { sha } of unknown) changed.set(sha, edits.get(sha) ?? (await changesOf(github, sha)));
      return commits.map(({ sha }) => changed.get(sha) ?? []);
    },
  };
}
