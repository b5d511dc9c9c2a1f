import { unique } from "../collections.js";
import type { Skipped } from "../errors.js";
import { code } from "../text/inert.js";
import type { History, ReviewComment } from "./history.js";
import { asAlias, isBot } from "./people.js";

/** A PR's comments, by what they are worth. Those of its author are in neither list. */
export interface Voices {
  reviewers: ReviewComment[];
  /** From bots, and from people with no write access. What they suggest is no correction. */
  others: ReviewComment[];
  /** The logins of those people. */
  outsiders: string[];
}

export const isMachine = ({ bot, by }: ReviewComment): boolean => bot || isBot({ name: by, email: "" });

/** `reviewsOwn` says whether a comment by the PR's author is on an agent's work, which makes them its reviewer. */
export async function sortVoices(
  { canWrite }: Pick<History, "canWrite">,
  comments: readonly ReviewComment[],
  authors: ReadonlySet<string> = new Set(),
  reviewsOwn: (comment: ReviewComment) => boolean = () => false,
): Promise<Voices> {
  const people = comments.filter(
    (comment) => !isMachine(comment) && (!authors.has(asAlias(comment.by)) || reviewsOwn(comment)),
  );
  const outsiders: string[] = [];
  for (const login of unique(people.map(({ by }) => by)))
    if (canWrite && !(await canWrite(login))) outsiders.push(login);
  return {
    reviewers: people.filter(({ by }) => !outsiders.includes(by)),
    others: comments.filter((comment) => isMachine(comment) || outsiders.includes(comment.by)),
    outsiders,
  };
}

const MOST_NAMED = 3;

export function noteOutsiders(logins: readonly string[]): Skipped[] {
  const all = unique(logins);
  const named = all.slice(0, MOST_NAMED).map(code).join(", ");
  const more = all.length > MOST_NAMED ? ` and ${all.length - MOST_NAMED} more` : "";
  const detail = `Comments count only from people with write access. Those by ${named}${more} were left out.`;
  return all.length ? [{ reason: "no-write-access", detail }] : [];
}
