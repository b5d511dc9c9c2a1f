import { toComment } from "../../corrections/comment-json.js";
import type { ChangedFile, History, Pull } from "../../corrections/history.js";
import { changesOf, editsOf, toChangedFile } from "./changes.js";
import type { Connection } from "./connection.js";
import { commitsOf } from "./pull-commits.js";
import { readPull } from "./pulls.js";
import { partsOf } from "./read-ahead.js";
import { hasSummary } from "./review-nodes.js";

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
  const pathsByPull = new Map<number, string[]>();
  /** By commit, the files of its PR: those that it most likely edits. */
  const likely = new Map<string, string[]>();

  return {
    pull: (number) => readPull(github, number),
    files: (wanted) => github.objects.files(wanted),

    commits: remembering(async (pull) => {
      const commits = (await partsOf(github, pull)).commits ?? (await commitsOf(github, pull));
      for (const { sha } of commits) likely.set(sha, pathsByPull.get(pull.number) ?? []);
      return commits;
    }),

    changedFiles: remembering(async ({ number }) => {
      const files =
        github.pullFiles.get(number) ??
        (await api.list("GET /pulls/{pull_number}/files", { pull_number: number })).map(toChangedFile);
      pathsByPull.set(
        number,
        files.map(({ path }) => path),
      );
      return files;
    }),

    comments: async (pull) =>
      (await partsOf(github, pull)).comments ??
      (await api.list("GET /pulls/{pull_number}/comments", { pull_number: pull.number })).map(toComment),

    summaries: remembering(
      async (pull) =>
        (await partsOf(github, pull)).summaries ??
        (await api.list("GET /pulls/{pull_number}/reviews", { pull_number: pull.number }))
          .filter(hasSummary)
          .map(toComment),
    ),

    async changes(commits) {
      const unknown = commits.filter(({ sha }) => !changed.has(sha));
      const edits = await editsOf(github, unknown, likely);
      // One at a time, as GitHub asks.
      for (const { sha } of unknown) changed.set(sha, edits.get(sha) ?? (await changesOf(github, sha)));
      return commits.map(({ sha }) => changed.get(sha) ?? []);
    },
  };
}
