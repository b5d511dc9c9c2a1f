import type { Skipped } from "../errors.js";
import { LIMITS } from "../limits.js";
import type { Remark } from "./correction.js";
import type { ChangedFile, History, Pull, ReviewComment } from "./history.js";
import type { Mailmap } from "./mailmap.js";
import { remarksOf } from "./remarks.js";
import { sortVoices, type Voices } from "./reviewers.js";
import { assignRoles, type PullCommit } from "./roles.js";
import { reviewThreads, type Thread } from "./threads.js";
import { writerIn } from "./writer.js";

/** What is known of a PR before any diff or file is read. */
export interface PullOutline {
  pull: Pull;
  /** The content files that it changes as a whole. */
  files: ChangedFile[];
  comments: ReviewComment[];
  threads: Thread[];
  voices: Voices;
  /** What reviewers said about its content, inline and in their summaries. */
  remarks: Remark[];
  /** The place of each of its commits, from 0. */
  order: Map<string, number>;
  /** Only those that can hold a correction, or an agent's text that a later one corrects. */
  steps: PullCommit[];
}

export const pullNameOf = ({ number, title }: Pull): string => (number ? `#${number}` : title);

function worthReading(
  steps: readonly PullCommit[],
  threads: readonly Thread[],
  order: PullOutline["order"],
): PullCommit[] {
  // A comment on a commit that is gone could have prompted any commit but the first.
  const firstComment = threads.reduce((least, { root }) => Math.min(least, order.get(root.commit) ?? 0), Infinity);
  const firstAgent = steps.findIndex(({ role }) => role === "agent");
  const lastPerson = steps.findLastIndex(({ role }) => role !== "agent");
  return steps.filter(({ role, commit }, at) => {
    if ((order.get(commit.sha) ?? 0) > firstComment) return true;
    if (role === "agent") return at < lastPerson;
    return role !== "author" || (firstAgent >= 0 && at > firstAgent);
  });
}

/** Or the reason why the PR has nothing to teach. */
export async function outlinePull(
  history: History,
  pull: Pull,
  { isContent, isHeard }: Record<"isContent" | "isHeard", (path: string) => boolean>,
  agents: readonly string[],
  mailmap: () => Promise<Mailmap>,
): Promise<PullOutline | Skipped> {
  const heard = (await history.changedFiles(pull)).filter(({ path }) => isHeard(path));
  const files = heard.filter(({ path }) => isContent(path));
  const hasContent = files.some(({ status }) => status !== "removed");
  // A PR of code and a changelog is read only for what reviewers said of the changelog.
  const comments = hasContent || heard.length > files.length ? await history.comments(pull) : [];
  if (!hasContent && !comments.some(({ path }) => isHeard(path) && !isContent(path))) {
    return { reason: "no-content", detail: `${pullNameOf(pull)} adds or changes no content file.` };
  }
  const commits = await history.commits(pull);
  if (commits.length > LIMITS.commitsPerPull) {
    const detail = `${pullNameOf(pull)} has ${commits.length} commits, over the limit of ${LIMITS.commitsPerPull}. Learn from a part of it with --range.`;
    return { reason: "too-many-commits", detail };
  }
  const roles = assignRoles(pull, commits, agents);
  // Only where someone seems to have reviewed can a second name mislead.
  const mapped = roles.steps.some(({ role }) => role === "reviewer") ? commits.map(await mailmap()) : commits;
  const { steps, authors } = mapped.some((commit, at) => commit !== commits[at])
    ? assignRoles(pull, mapped, agents)
    : roles;
  const order = new Map(commits.map(({ sha }, at) => [sha, at]));
  const agent = steps.find(({ role }) => role === "agent")?.commit;
  // A reply is left out, since an agent often answers under its person's login.
  const reviewsOwn = ({ replyTo, commit }: ReviewComment) =>
    agent !== undefined && replyTo === undefined && (order.get(commit) ?? Infinity) >= (order.get(agent.sha) ?? 0);
  const inline = comments.filter(({ path }) => isHeard(path));
  const summaries = hasContent ? ((await history.summaries?.(pull)) ?? []) : [];
  const voices = await sortVoices(history, [...inline, ...summaries], authors, reviewsOwn);
  const threads = reviewThreads(inline, voices.reviewers).filter(({ root }) => isContent(root.path));
  const remarks = remarksOf(pull.number, voices.reviewers);
  const writer = pull.writer ?? commits.map(({ message }) => writerIn(message)).find(Boolean);
  return {
    pull: writer ? { ...pull, writer } : pull,
    files,
    comments,
    threads,
    voices,
    remarks,
    order,
    steps: hasContent ? worthReading(steps, threads, order) : [],
  };
}
