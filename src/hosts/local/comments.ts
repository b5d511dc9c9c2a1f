import type { CommentsFile } from "../../corrections/comments-file.js";
import type { Review } from "../../corrections/correction.js";
import type { History, Pull } from "../../corrections/history.js";
import { reviewPulls } from "../../corrections/review.js";
import { reviewComments, withComments } from "../../corrections/with-comments.js";
import { InputError } from "../../errors.js";
import type { Checkout } from "./checkout.js";

/** PRs to read. Of those that are `absent` from the clone, only the comments are known. */
export interface Selection {
  pulls: Pull[];
  absent: number[];
}

/** The PRs of these numbers. One that the clone lacks is an error, unless it has comments. */
export async function selectPulls(
  history: History,
  numbers: Iterable<number>,
  file?: CommentsFile,
): Promise<Selection> {
  const selection: Selection = { pulls: [], absent: [] };
  for (const number of [...numbers].sort((a, b) => a - b)) {
    try {
      selection.pulls.push(await history.pull(number));
    } catch (error) {
      if (!(error instanceof InputError) || !file?.byPull.has(number)) throw error;
      selection.absent.push(number);
    }
  }
  return selection;
}

/** The PRs that the clone lacks and that were commented on, at or after `since`. */
export async function absentPulls(history: History, file: CommentsFile | undefined, since?: string): Promise<number[]> {
  const isRecent = ({ date }: { date: string }) => !since || Date.parse(date) >= Date.parse(since);
  const numbers = [...(file?.byPull ?? [])].filter(([, all]) => all.some(isRecent)).map(([number]) => number);
  return (await selectPulls(history, numbers, file)).absent;
}

export async function reviewSelection(
  { repository, settings }: Checkout,
  { pulls, absent }: Selection,
  file: CommentsFile | undefined,
  onProgress?: (done: number, total: number) => void,
): Promise<Review> {
  const history = withComments(repository.history, file);
  const review = await reviewPulls(history, pulls, settings, onProgress);
  if (!file) return review;
  // The clone may show too little of a PR to read it, and its comments count all the same.
  const read = new Set(review.comments);
  const unread = [...absent, ...pulls.map(({ number }) => number)]
    .map((number) => [number, file.byPull.get(number) ?? []] as const)
    .filter(
      ([number, all]) => absent.includes(number) || (all.some(({ path }) => path) && !all.some((one) => read.has(one))),
    );
  const rest = await reviewComments(history, unread, settings);
  return {
    corrections: [...new Map([...rest.corrections, ...review.corrections].map((one) => [one.id, one])).values()],
    comments: [...review.comments, ...rest.comments],
    loneLines: review.loneLines,
    remarks: [...(review.remarks ?? []), ...(rest.remarks ?? [])],
    skipped: [...review.skipped, ...rest.skipped],
  };
}
