import { compareText } from "../../collections.js";
import type { Pull } from "../../corrections/history.js";
import { ASSOCIATED_FIELDS, type Associated, mergedOfNode, mergedWith, showsPulls } from "./associated.js";
import type { Connection } from "./connection.js";
import { absentOn } from "./failure.js";
import { type Nodes, nodesOf } from "./graphql.js";
import { toPull } from "./pulls.js";

/** A push of up to this many commits takes one request. */
const USUAL_PUSH = 25;

/** The pauses, in seconds, in which GitHub may link a merge to its PR. */
const LATE_PAUSES = [2, 4, 8];

interface CommitNode extends Associated {
  oid: string;
  parents: Nodes<{ oid: string }>;
}

const oldestFirst = (pulls: readonly Pull[]): Pull[] =>
  [...new Map(pulls.map((pull) => [pull.number, pull])).values()].sort(
    (a, b) => compareText(a.mergedAt ?? "", b.mergedAt ?? "") || a.number - b.number,
  );

/** GitHub lists PRs by their last update, never by their merge. Each is given once no later page can hold a newer merge. */
export async function* newestMerged(github: Connection, since: string | undefined): AsyncGenerator<Pull[]> {
  const base = await github.defaultBranch();
  const reaches = (time: string | null) => time !== null && (!since || Date.parse(time) >= Date.parse(since));
  const query = { state: "closed", base, sort: "updated", direction: "desc", per_page: 100 } as const;
  const listed = new Set<number>();
  let held: Pull[] = [];
  for await (const page of github.api.pages("GET /pulls", query)) {
    // An update during the listing shifts the pages.
    const fresh = page.filter(({ number, merged_at }) => reaches(merged_at) && !listed.has(number));
    for (const { number } of fresh) listed.add(number);
    held = oldestFirst([...held, ...fresh.map(toPull)]);
    // Merging updates a PR, so none is left once the list is older than `since`.
    if (!page.every(({ updated_at }) => reaches(updated_at))) break;
    const frontier = page.at(-1)?.updated_at ?? "";
    yield held.splice(held.findLastIndex(({ mergedAt = "" }) => mergedAt <= frontier) + 1).reverse();
  }
  yield held.reverse();
}

export async function mergedSince(github: Connection, since: string): Promise<Pull[]> {
  const pulls = [];
  for await (const some of newestMerged(github, since)) pulls.push(...some);
  return pulls.reverse();
}

/** The first-parent line from `after` back to `before`, if it is short. */
async function shortPush(github: Connection, before: string, after: string): Promise<CommitNode[] | undefined> {
  const answer = await github.graphql.repository<{ object: { history: Nodes<CommitNode> } | null }>(
    (bind) => `object(oid: ${bind("GitObjectID", after)}) {
      ... on Commit { history(first: ${USUAL_PUSH}) { nodes { oid parents(first: 1) { nodes { oid } } ${ASSOCIATED_FIELDS} } } } }`,
  );
  const recent = new Map(nodesOf(answer?.object?.history).map((node) => [node.oid, node]));
  const line = [];
  const parentOf = ({ parents }: CommitNode) => nodesOf(parents)[0]?.oid ?? "";
  for (let node = recent.get(after); node && showsPulls(node); node = recent.get(parentOf(node))) {
    line.push(node);
    if (parentOf(node) === before) return line;
  }
  return undefined;
}

async function pushedCommits({ api }: Connection, before: string, after: string): Promise<string[]> {
  const commits = [];
  for await (const page of api.pages("GET /compare/{basehead}", { basehead: `${before}...${after}`, per_page: 100 })) {
    commits.push(...page.commits.map(({ sha }) => sha));
  }
  return commits;
}

const exists = (commit: string) => /^[0-9a-f]{40}$/.test(commit) && /[^0]/.test(commit);

/** Each new commit's PRs, newest commit first. Where `before` is all zeros or unknown, only the last is known to be new. */
async function pullsByCommit(github: Connection, before: string, after: string): Promise<Pull[][]> {
  const base = await github.defaultBranch();
  const line = exists(before) && (await shortPush(github, before, after));
  if (line) return line.map((node) => mergedOfNode(github, base, node));
  const commits = exists(before) && (await pushedCommits(github, before, after).catch(absentOn(404, 422)));
  return mergedWith(github, commits ? commits.reverse() : [after]);
}

/** GitHub is the committer of a merge of any kind. Other tools that merge name the PR in the subject. */
async function looksMerged({ api }: Connection, commit_sha: string): Promise<boolean> {
  const commit = await api.send("GET /git/commits/{commit_sha}", { commit_sha }).catch(absentOn(404, 422));
  return /^GitHub\b/.test(commit?.committer.name ?? "") || /^.*#\d/.test(commit?.message ?? "");
}

/** A push can arrive seconds before its commits show their PRs, so for one that has `justArrived` it waits a little. */
export async function mergedBetween(github: Connection, before: string, after: string, justArrived = false) {
  if (!exists(after) || before === after) return [];
  let pulls = await pullsByCommit(github, before, after);
  const isLate = () => pulls[0]?.length === 0;
  for (const seconds of justArrived && isLate() && (await looksMerged(github, after)) ? LATE_PAUSES : []) {
    await github.api.sleep(seconds * 1000);
    pulls = await pullsByCommit(github, before, after);
    if (!isLate()) break;
  }
  return oldestFirst(pulls.flat());
}
