import type { Pull } from "../../corrections/history.js";
import { writerIn } from "../../corrections/writer.js";
import type { Connection } from "./connection.js";
import { absentOn } from "./failure.js";
import { type Nodes, nodesOf } from "./graphql.js";
import { toPull } from "./pulls.js";

const COMMITS_PER_REQUEST = 50;

export const ASSOCIATED_FIELDS = `associatedPullRequests(first: 5) { nodes {
  number title body mergedAt baseRefName headRefName headRefOid isCrossRepository
  repository { nameWithOwner } author { __typename login } labels(first: 100) { nodes { name } } } }`;

export type Author = { __typename: string; login: string } | null;

interface PullNode {
  number: number;
  title: string;
  body: string;
  mergedAt: string | null;
  baseRefName: string;
  headRefName: string;
  headRefOid: string;
  isCrossRepository: boolean;
  repository: { nameWithOwner: string };
  author: Author;
  labels: Nodes<{ name: string }>;
}

export interface Associated {
  associatedPullRequests: Nodes<PullNode>;
}

/** GraphQL names bots differently from REST. */
export function restLogin(author: Author): string {
  if (author?.__typename !== "Bot") return author?.login ?? "ghost";
  return author.login === "copilot-swe-agent" ? "Copilot" : `${author.login}[bot]`;
}

/** In a fork, a commit may have come in through a PR of the parent repository. */
export const isHere = ({ fullName }: Connection, repository: string) =>
  repository.toLowerCase() === fullName.toLowerCase();

/** A null among a commit's PRs must not pass for "no PR". */
export const showsPulls = (commit: Associated | null | undefined): boolean =>
  commit?.associatedPullRequests?.nodes?.every(Boolean) ?? false;

/** Those of a commit's PRs that were merged into `base`. */
export function mergedOfNode(github: Connection, base: string, commit: Associated | null | undefined): Pull[] {
  return nodesOf(commit?.associatedPullRequests).flatMap((node) => {
    if (!node.mergedAt || node.baseRefName !== base || !isHere(github, node.repository.nameWithOwner)) return [];
    return {
      number: node.number,
      title: node.title,
      state: "merged",
      mergedAt: node.mergedAt,
      head: node.headRefOid,
      branch: node.isCrossRepository ? undefined : node.headRefName,
      author: restLogin(node.author),
      labels: nodesOf(node.labels).map(({ name }) => name),
      writer: writerIn(node.body),
    };
  });
}

async function mergedByRest(github: Connection, branch: string, commit_sha: string): Promise<Pull[]> {
  const list = await github.api.list("GET /commits/{commit_sha}/pulls", { commit_sha }).catch(absentOn(404, 422));
  return (list ?? [])
    .filter(({ merged_at, base }) => merged_at && base.ref === branch && isHere(github, base.repo.full_name))
    .map(toPull);
}

/** For each commit, the PRs that brought it or a squash of it into the default branch. */
export async function mergedWith(github: Connection, commits: readonly string[]): Promise<Pull[][]> {
  const base = await github.defaultBranch();
  const nodes = await github.graphql.each<string, Associated>(
    commits,
    COMMITS_PER_REQUEST,
    (oid, bind) => `object(oid: ${bind("GitObjectID", oid)}) { ... on Commit { ${ASSOCIATED_FIELDS} } }`,
  );
  const pulls = [];
  for (const [at, oid] of commits.entries()) {
    const node = nodes[at];
    pulls.push(showsPulls(node) ? mergedOfNode(github, base, node) : await mergedByRest(github, base, oid));
  }
  return pulls;
}
