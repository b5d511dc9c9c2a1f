import { compareText } from "../collections.js";
import { commentFilter, contentFilter } from "../settings/content.js";
import type { Settings } from "../settings/schema.js";
import type { CommentsFile } from "./comments-file.js";
import type { Correction, Review } from "./correction.js";
import type { History, ReviewComment } from "./history.js";
import { remarksOf } from "./remarks.js";
import { noteOutsiders, sortVoices } from "./reviewers.js";
import { suggestedBy } from "./suggested.js";
import { FinalText } from "./survival.js";
import { commentedLines, reviewThreads } from "./threads.js";
import { loadBatch, Versions } from "./versions.js";

/** A clone's history, with the comments that it lacks. */
export function withComments(history: History, file: CommentsFile | undefined): History {
  if (!file) return history;
  const on = (pull: number, inline: boolean) =>
    (file.byPull.get(pull) ?? []).filter(({ path }) => Boolean(path) === inline);
  return {
    pull: (number) => history.pull(number),
    changedFiles: (pull) => history.changedFiles(pull),
    commits: (pull) => history.commits(pull),
    changes: (commits) => history.changes(commits),
    filesAtOnce: history.filesAtOnce,
    files: (wanted) => history.files(wanted),
    comments: async ({ number }) => on(number, true),
    summaries: async ({ number }) => on(number, false),
    canWrite: async (login) => !file.outsiders.has(login),
  };
}

/**
 * What the comments alone show of PRs that the history lacks: their words, and their suggestions as corrections.
 * A suggestion was not taken if the page still has the lines that it would replace.
 */
export async function reviewComments(
  history: History,
  byPull: readonly (readonly [number, ReviewComment[]])[],
  settings: Settings,
): Promise<Review> {
  const [isContent, isHeard] = [contentFilter(settings), commentFilter(settings)];
  const pulls = await Promise.all(
    byPull.map(async ([pull, all]) => {
      const comments = all.filter(({ path }) => !path || isHeard(path));
      const voices = await sortVoices(history, comments);
      const threads = reviewThreads(comments, voices.reviewers).filter(
        ({ root, suggestion }) => suggestion && isContent(root.path),
      );
      return { pull, comments, threads, ...voices };
    }),
  );
  const today = ({ path }: ReviewComment) => ({ commit: "HEAD", path });
  const wanted = pulls.flatMap(({ threads }) => threads.map(({ root }) => today(root)));
  const versions = new Versions(await loadBatch(history, wanted));
  const corrections = pulls
    .flatMap(({ pull, threads }) =>
      threads.flatMap((thread): Correction[] => {
        const page = new FinalText(versions.lines(today(thread.root)) ?? []);
        const lines = commentedLines(thread.root, undefined);
        return lines.length ? suggestedBy(thread, pull).filter(({ before }) => !page.has(before)) : [];
      }),
    )
    .sort((a, b) => compareText(a.date, b.date));
  return {
    corrections,
    comments: pulls.flatMap(({ comments }) => comments),
    remarks: pulls.flatMap(({ pull, reviewers }) => remarksOf(pull, reviewers)),
    skipped: noteOutsiders(pulls.flatMap(({ outsiders }) => outsiders)),
  };
}
