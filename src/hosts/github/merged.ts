import { compareText } from "../../collections.js";
import type { Pull } from "../../corrections/history.js";
import { ASSOCIATED_FIELDS, type Associated, mergedOfNode, mergedWith } from "./associated.js";
import type { Connection } from "./connection.js";
import { absentOn } from "./failure.js";
import { toPull } from "./pulls.js";

/** A push of up to this many commits takes one request. */
const USUAL_PUSH = 25;

interface CommitNode extends Associated {
  oid: string;
  parents: { nodes: { oid: string }[] };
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

/** The first-parent line from `after` back to `before`, if it is short. */
async function shortPush(github: Connection, before: string, after: string): Promise<CommitNode[] | undefined> {
  const answer = await github.graphql.repository<{ object: { history: { nodes: CommitNode[] } } | null }>(
    (bind) => `object(oid: ${bind("GitObjectID", after)}) {
      ... on Commit { history(first: ${USUAL_PUSH}) { nodes { oid parents(first: 1) { nodes { oid } } ${ASSOCIATED_FIELDS} } } } }`,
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
  const base = await github.defaultBranch();
  const line = exists(before) && (await shortPush(github, before, after));
  if (line) return oldestFirst(line.flatMap((node) => mergedOfNode(github, base, node)));
  const commits = exists(before) && (await pushedCommits(github, before, after).catch(absentOn(404, 422)));
  return oldestFirst((await mergedWith(github, commits || [after])).flat());
}
