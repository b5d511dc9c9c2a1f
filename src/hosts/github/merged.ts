import { chunk, compareText } from "../../collections.js";
import type { Pull } from "../../corrections/history.js";
import type { Connection } from "./connection.js";
import { absentOn } from "./failure.js";
import { toPull } from "./pulls.js";

/** A push of up to this many commits takes one request. */
const USUAL_PUSH = 25;

const COMMITS_PER_REQUEST = 50;

const COMMIT_FIELDS = `oid parents(first: 1) { nodes { oid } }
  associatedPullRequests(first: 5) { nodes {
    number title mergedAt baseRefName headRefName headRefOid isCrossRepository
    repository { nameWithOwner } author { __typename login } labels(first: 100) { nodes { name } } } }`;

interface PullNode {
  number: number;
  title: string;
  mergedAt: string | null;
  baseRefName: string;
  headRefName: string;
  headRefOid: string;
  isCrossRepository: boolean;
  repository: { nameWithOwner: string };
  author: { __typename: string; login: string } | null;
  labels: { nodes: { name: string }[] } | null;
}

interface CommitNode {
  oid: string;
  parents: { nodes: { oid: string }[] };
  associatedPullRequests: { nodes: PullNode[] } | null;
}

const oldestFirst = (pulls: readonly Pull[]): Pull[] =>
  [...new Map(pulls.map((pull) => [pull.number, pull])).values()].sort(
    (a, b) => compareText(a.mergedAt ?? "", b.mergedAt ?? "") || a.number - b.number,
  );

export async function mergedSince(github: Connection, since: string): Promise<Pull[]> {
  const base = await github.defaultBranch();
  const reaches = (time: string | null) => time !== null && Date.parse(time) >= Date.parse(since);
  const pulls = [];
  // Merging updates a PR, so none is left once the list is older than `since`.
  const query = { state: "closed", base, sort: "updated", direction: "desc", per_page: 100 } as const;
  for await (const page of github.api.pages("GET /pulls", query)) {
    pulls.push(...page.filter(({ merged_at }) => reaches(merged_at)).map(toPull));
    if (!page.every(({ updated_at }) => reaches(updated_at))) break;
  }
  return oldestFirst(pulls);
}

/** GraphQL names bots differently from REST. */
function restLogin(author: PullNode["author"]): string {
  if (author?.__typename !== "Bot") return author?.login ?? "ghost";
  return author.login === "copilot-swe-agent" ? "Copilot" : `${author.login}[bot]`;
}

async function pullsOfNodes(github: Connection, commits: readonly (CommitNode | null)[]): Promise<Pull[]> {
  const base = await github.defaultBranch();
  const pulls: Pull[] = [];
  for (const node of commits.flatMap((commit) => commit?.associatedPullRequests?.nodes ?? [])) {
    // In a fork, a commit may have come in through a PR of the parent repository.
    const here = node.repository.nameWithOwner.toLowerCase() === github.fullName.toLowerCase();
    if (!here || !node.mergedAt || node.baseRefName !== base) continue;
    pulls.push({
      number: node.number,
      title: node.title,
      state: "merged",
      mergedAt: node.mergedAt,
      head: node.headRefOid,
      branch: node.isCrossRepository ? undefined : node.headRefName,
      author: restLogin(node.author),
      labels: node.labels?.nodes.map(({ name }) => name) ?? [],
    });
  }
  return pulls;
}

async function pullsByRest(github: Connection, commits: readonly string[]): Promise<Pull[]> {
  const branch = await github.defaultBranch();
  const pulls = [];
  for (const commit_sha of commits) {
    const list = await github.api.list("GET /commits/{commit_sha}/pulls", { commit_sha }).catch(absentOn(404, 422));
    for (const json of list ?? []) {
      const here = json.base.repo.full_name.toLowerCase() === github.fullName.toLowerCase();
      if (here && json.merged_at && json.base.ref === branch) pulls.push(toPull(json));
    }
  }
  return pulls;
}

async function pullsOfCommits(github: Connection, commits: readonly string[]): Promise<Pull[]> {
  const pulls = [];
  for (const batch of chunk(commits, COMMITS_PER_REQUEST)) {
    const nodes = await github.graphql.repository<Record<string, CommitNode | null>>((bind) =>
      batch
        .map((oid, at) => `c${at}: object(oid: ${bind("GitObjectID", oid)}) { ... on Commit { ${COMMIT_FIELDS} } }`)
        .join(" "),
    );
    pulls.push(...(await (nodes ? pullsOfNodes(github, Object.values(nodes)) : pullsByRest(github, batch))));
  }
  return pulls;
}

/** The first-parent line from `after` back to `before`, if it is short. */
async function shortPush(github: Connection, before: string, after: string): Promise<CommitNode[] | undefined> {
  const answer = await github.graphql.repository<{ object: { history: { nodes: CommitNode[] } } | null }>(
    (bind) => `object(oid: ${bind("GitObjectID", after)}) {
      ... on Commit { history(first: ${USUAL_PUSH}) { nodes { ${COMMIT_FIELDS} } } } }`,
  );
  const recent = new Map(answer?.object?.history.nodes.map((node) => [node.oid, node]));
  const line = [];
  for (let node = recent.get(after); node; node = recent.get(node.parents.nodes[0]?.oid ?? "")) {
    line.push(node);
    if (node.parents.nodes[0]?.oid === before) return line;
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

/** Where `before` is all zeros or unknown, only the last commit is known to be new. */
export async function mergedBetween(github: Connection, before: string, after: string): Promise<Pull[]> {
  const exists = (commit: string) => /^[0-9a-f]{40}$/.test(commit) && /[^0]/.test(commit);
  if (!exists(after) || before === after) return [];
  if (!exists(before)) return oldestFirst(await pullsOfCommits(github, [after]));
  const line = await shortPush(github, before, after);
  if (line) return oldestFirst(await pullsOfNodes(github, line));
  const commits = await pushedCommits(github, before, after).catch(absentOn(404, 422));
  return oldestFirst(await pullsOfCommits(github, commits ?? [after]));
}
