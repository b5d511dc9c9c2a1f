import { toComment } from "../../corrections/comment-json.js";
import type { Commit, Person, ReviewComment } from "../../corrections/history.js";
import { type Author, restLogin } from "./associated.js";

/** A list with its full length, which shows whether the answer has all of it. */
export type Counted<T> = { totalCount: number; nodes: (T | null)[] | null } | null | undefined;

/** Undefined unless every item is there. */
export function allOf<T>(list: Counted<T>): T[] | undefined {
  const nodes = list?.nodes?.filter((node) => node !== null);
  return nodes?.length === list?.totalCount ? nodes : undefined;
}

export const ifAll = <T>(items: (T | undefined)[] | undefined): T[] | undefined =>
  items?.every((item) => item !== undefined) ? items : undefined;

const PERSON = "name email user { login }";
const SAID = "fullDatabaseId body url state author { __typename login }";

export const COMMIT_FIELDS = `oid message authoredDate author { ${PERSON} } committer { ${PERSON} }
  parents(first: 2) { totalCount nodes { oid } }`;

export const THREAD_FIELDS = `diffSide startDiffSide comments(first: 20) { totalCount nodes {
  ${SAID} createdAt path diffHunk subjectType originalLine originalStartLine originalCommit { oid } } }`;

export const REVIEW_FIELDS = `${SAID} submittedAt commit { oid }`;

type PersonNode = { name: string | null; email: string | null; user: { login: string } | null } | null;

export interface CommitNode {
  oid: string;
  message: string;
  authoredDate: string;
  author: PersonNode;
  committer: PersonNode;
  parents: Counted<{ oid: string }>;
}

interface SaidNode {
  fullDatabaseId: string | null;
  body: string;
  url: string;
  state: string;
  author: Author;
}

interface CommentNode extends SaidNode {
  createdAt: string;
  path: string;
  diffHunk: string;
  subjectType: string;
  originalLine: number | null;
  originalStartLine: number | null;
  originalCommit: { oid: string } | null;
}

export interface ThreadNode {
  diffSide: string;
  startDiffSide: string | null;
  comments: Counted<CommentNode>;
}

export interface ReviewNode extends SaidNode {
  submittedAt: string | null;
  commit: { oid: string } | null;
}

const toPerson = (node: PersonNode): Person | undefined =>
  node?.name && node.email ? { name: node.name, email: node.email, login: node.user?.login } : undefined;

export function commitOfNode(node: CommitNode): Commit | undefined {
  const [author, committer] = [toPerson(node.author), toPerson(node.committer)];
  const parents = allOf(node.parents)?.map(({ oid }) => oid);
  if (!author || !committer || !parents) return undefined;
  return { sha: node.oid, parents, author, committer, date: node.authoredDate, message: node.message };
}

const saidJson = ({ fullDatabaseId, body, url, author }: SaidNode) => ({
  id: Number(fullDatabaseId),
  body,
  html_url: url,
  user: author && { login: restLogin(author), type: author.__typename },
});

/** Undefined where a force-push took the commented commit, whose id only REST keeps. */
export function commentsOfThread({ diffSide, startDiffSide, comments }: ThreadNode): ReviewComment[] | undefined {
  const nodes = allOf(comments)?.filter(({ state }) => state !== "PENDING");
  if (!nodes?.every((node) => node.fullDatabaseId && node.originalCommit)) return undefined;
  return nodes.map((node, at) =>
    toComment({
      ...saidJson(node),
      in_reply_to_id: at > 0 ? Number(nodes[0]?.fullDatabaseId) : undefined,
      created_at: node.createdAt,
      path: node.path,
      diff_hunk: node.diffHunk,
      original_commit_id: node.originalCommit?.oid,
      original_line: node.originalLine,
      original_start_line: node.originalStartLine,
      side: diffSide,
      start_side: startDiffSide,
      subject_type: node.subjectType.toLowerCase(),
    }),
  );
}

/** For a review from either API. */
export const hasSummary = ({ body, state }: { body: string; state: string }): boolean =>
  Boolean(body) && state !== "PENDING" && state !== "DISMISSED";

export const summaryOfNode = (node: ReviewNode): ReviewComment | undefined =>
  node.fullDatabaseId && node.submittedAt
    ? toComment({ ...saidJson(node), submitted_at: node.submittedAt, commit_id: node.commit?.oid })
    : undefined;
