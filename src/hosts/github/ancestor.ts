import type { Connection } from "./connection.js";

const PROBES = 64;

/** 0, 1, 2, 4 and so on, to further back than any history goes. */
const DOUBLING = [0, ...Array.from({ length: 24 }, (_, power) => 2 ** power)];

type Ancestor = { oid: string; committedDate: string } | null | undefined;

function evenly(after: number, last: number): number[] {
  const step = Math.ceil((last - after) / PROBES);
  return Array.from({ length: Math.ceil((last - after) / step) }, (_, at) => Math.min(last, after + (at + 1) * step));
}

/** By date alone, so the commit may be one of a merged branch. */
async function byRest({ api }: Connection, head: string, seconds: number): Promise<string | undefined> {
  const { committer } = await api.send("GET /git/commits/{commit_sha}", { commit_sha: head });
  const until = new Date(Date.parse(committer.date) - (seconds + 1) * 1000).toISOString();
  return (await api.send("GET /commits", { sha: head, until, per_page: 1 }))[0]?.sha;
}

/** The newest commit of the first-parent line that is over `seconds` older than `head`. A search, of about three requests. */
export async function ancestorBefore(github: Connection, head: string, seconds: number): Promise<string | undefined> {
  let [depths, young, cutOff] = [DOUBLING, 0, Number.NaN];
  for (;;) {
    const nodes = await github.graphql.each<number, Ancestor>(
      depths,
      PROBES,
      (depth, bind) =>
        `object(expression: ${bind("String", `${head}~${depth}`)}) { ... on Commit { oid committedDate } }`,
    );
    if (Number.isNaN(cutOff)) cutOff = Date.parse(nodes[0]?.committedDate ?? "") - seconds * 1000;
    if (Number.isNaN(cutOff) || nodes.includes(undefined)) return byRest(github, head, seconds);
    const at = nodes.findIndex((node) => !node || Date.parse(node.committedDate) < cutOff);
    const old = depths[at];
    young = depths[at - 1] ?? young;
    if (old === undefined || old === young + 1) return nodes[at]?.oid;
    depths = evenly(young, old);
  }
}
