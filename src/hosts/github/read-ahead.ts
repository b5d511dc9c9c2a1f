import type { Commit, Pull, ReviewComment } from "../../corrections/history.js";
import { isHere } from "./associated.js";
import type { Connection } from "./connection.js";
import { absentOn } from "./failure.js";
import type { Nodes } from "./graphql.js";
import { inGitOrder, isEarlier } from "./pull-commits.js";
import {
  allOf,
  COMMIT_FIELDS,
  type CommitNode,
  type Counted,
  commentsOfThread,
  commitOfNode,
  hasSummary,
  ifAll,
  REVIEW_FIELDS,
  type ReviewNode,
  summaryOfNode,
  THREAD_FIELDS,
  type ThreadNode,
} from "./review-nodes.js";

/** More in one request risks GitHub's 10 s time-out. */
const PULLS_PER_REQUEST = 25;
const PAGE = 100;

/** What one query showed of a PR. A part that it did not show whole is absent, and is read by REST. */
export interface PullParts {
  commits?: Commit[];
  comments?: ReviewComment[];
  summaries?: ReviewComment[];
}

export interface PullSize {
  commits: number;
  threads: number;
}

/** The most that one point pays for. */
const USUAL_SIZE: PullSize = { commits: 40, threads: 50 };

interface Merge {
  number: number;
  mergedAt: string | null;
  baseRefName: string;
  repository: { nameWithOwner: string };
}

interface PullNode {
  commits: Counted<{ commit: CommitNode & { associatedPullRequests?: Nodes<Merge> } }>;
  reviewThreads: Counted<ThreadNode>;
  reviews: Counted<ReviewNode>;
}

const MERGES =
  "associatedPullRequests(first: 5) { nodes { number mergedAt baseRefName repository { nameWithOwner } } }";

/** GitHub charges for a list within a list by the length asked for, not by the length found. */
function pullField(number: number, { commits, threads }: PullSize): string {
  const first = (count: number) => (count > PAGE ? 1 : Math.max(1, count));
  return `pullRequest(number: ${number}) {
    commits(first: ${first(commits)}) { totalCount nodes { commit { ${COMMIT_FIELDS} ${commits > 1 ? MERGES : ""} } } }
    reviewThreads(first: ${first(threads)}) { totalCount nodes { ${THREAD_FIELDS} } }
    reviews(first: ${PAGE}) { totalCount nodes { ${REVIEW_FIELDS} } } }`;
}

function ownCommits(github: Connection, base: string, pull: Pull, node: PullNode): Commit[] | undefined {
  const nodes = allOf(node.commits)?.map(({ commit }) => commit) ?? [];
  const commits = ifAll(nodes.map(commitOfNode));
  if (!commits?.some(({ sha }) => sha === pull.head)) return undefined;
  if (commits.length === 1) return commits;
  const mergedEarlier = (other: Merge | null) =>
    other?.mergedAt &&
    other.baseRefName === base &&
    isHere(github, other.repository.nameWithOwner) &&
    isEarlier({ number: other.number, mergedAt: other.mergedAt }, pull);
  const merges = new Map(nodes.map(({ oid, associatedPullRequests }) => [oid, associatedPullRequests?.nodes]));
  if (![...merges.values()].every((others) => others?.every(Boolean))) return undefined;
  return inGitOrder(commits, pull.head).filter(({ sha }) => !merges.get(sha)?.some(mergedEarlier));
}

/** The commits, comments and summaries of many PRs in one request, where REST takes four for each. */
export async function readAhead(github: Connection, pulls: readonly Pull[]): Promise<PullParts[]> {
  const base = await github.defaultBranch();
  const nodes = await github.graphql
    .each<Pull, PullNode>(pulls, PULLS_PER_REQUEST, ({ number }) =>
      pullField(number, github.pullSizes.get(number) ?? USUAL_SIZE),
    )
    .catch(absentOn(502, 504));
  return pulls.map((pull, at) => {
    const node = nodes?.[at];
    if (!node) return {};
    return {
      commits: ownCommits(github, base, pull, node),
      comments: ifAll(allOf(node.reviewThreads)?.map(commentsOfThread))
        ?.flat()
        .sort((a, b) => a.id - b.id),
      summaries: ifAll(allOf(node.reviews)?.filter(hasSummary).map(summaryOfNode)),
    };
  });
}

/** What was read ahead of a PR, or else one request's worth of it. */
export function partsOf(github: Connection, pull: Pull): Promise<PullParts> {
  const known = github.pullParts.get(pull);
  if (known) return known;
  const parts = readAhead(github, [pull]).then(([first = {}]) => first);
  github.pullParts.set(pull, parts);
  // Whoever awaits it sees the failure, and a later call tries again.
  parts.catch(() => github.pullParts.delete(pull));
  return parts;
}
