import { unique } from "../../collections.js";
import type { ChangedFile, Commit, Pull } from "../../corrections/history.js";
import type { Data } from "./api.js";
import type { Connection } from "./connection.js";
import { absentOn } from "./failure.js";
import { type Nodes, nodesOf } from "./graphql.js";

/** More in one request risks GitHub's time-out. */
const LOOK_UPS_PER_REQUEST = 500;

/** With more, looking each up in each commit saves too little. */
const MOST_PATHS = 100;

/** Below this, asking for each commit costs about the same. */
const LEAST_COMMITS = 3;

const PULLS_PER_REQUEST = 50;

const STATUSES: Record<string, ChangedFile["status"]> = {
  added: "added",
  copied: "added",
  removed: "removed",
  deleted: "removed",
};

export function toChangedFile(file: Data<"GET /pulls/{pull_number}/files">[number]): ChangedFile {
  const path = file.filename;
  if (file.status === "renamed") return { path, previousPath: file.previous_filename, status: "renamed" };
  return { path, status: STATUSES[file.status] ?? "modified" };
}

interface PullNode {
  changedFiles: number;
  files: Nodes<{ path: string; changeType: string }>;
  commits: { totalCount: number };
  reviewThreads: { totalCount: number };
}

const PULL_FIELDS =
  "changedFiles files(first: 100) { nodes { path changeType } } commits { totalCount } reviewThreads { totalCount }";

/** The paths of many PRs in one request. Undefined for a PR with over 100, or whose diff GitHub cannot give. */
export async function pathsOf(
  { graphql, pullFiles, pullSizes }: Connection,
  pulls: readonly Pull[],
): Promise<(string[] | undefined)[]> {
  const nodes = await graphql
    .each<Pull, PullNode>(pulls, PULLS_PER_REQUEST, ({ number }) => `pullRequest(number: ${number}) { ${PULL_FIELDS} }`)
    .catch(absentOn(502, 504));
  return pulls.map(({ number, state }, at) => {
    const node = nodes?.[at];
    if (node) pullSizes.set(number, { commits: node.commits.totalCount, threads: node.reviewThreads.totalCount });
    const listed = nodesOf(node?.files);
    if (!node?.files?.nodes || listed.length !== node.changedFiles) return undefined;
    const files = listed.map(({ path, changeType }) => ({
      path,
      status: STATUSES[changeType.toLowerCase()] ?? "modified",
    }));
    // Only REST gives a renamed file's old path.
    if (state === "merged" && listed.every(({ changeType }) => changeType !== "RENAMED")) pullFiles.set(number, files);
    return files.map(({ path }) => path);
  });
}

/** What one commit changes, at a request for each 300 files. */
export async function changesOf({ api }: Connection, ref: string): Promise<ChangedFile[]> {
  const files = [];
  for await (const page of api.pages("GET /commits/{ref}", { ref })) files.push(...(page.files ?? []));
  return files.map(toChangedFile);
}

/**
 * The changes of those commits that only edit some of their likely paths, as most review commits do, read together.
 * GraphQL gives the number of a commit's files but not their names. If that many paths differ from the parent, they are all.
 */
export async function editsOf(
  { graphql }: Connection,
  commits: readonly Commit[],
  likely: ReadonlyMap<string, readonly string[]>,
): Promise<Map<string, ChangedFile[]>> {
  const edits = new Map<string, ChangedFile[]>();
  const plain = commits.flatMap(({ sha, parents: [parent, other] }) => {
    const paths = likely.get(sha) ?? [];
    return parent && !other && paths.length > 0 && paths.length <= MOST_PATHS ? { sha, parent, paths } : [];
  });
  if (plain.length < LEAST_COMMITS) return edits;

  const names = unique(
    plain.flatMap(({ sha, parent, paths }) => [
      sha,
      ...paths.flatMap((path) => [`${parent}:${path}`, `${sha}:${path}`]),
    ]),
  );
  const nodes = await graphql
    .each<string, { oid?: string; count?: number | null }>(names, LOOK_UPS_PER_REQUEST, (name, bind) =>
      name.includes(":")
        ? `object(expression: ${bind("String", name)}) { oid }`
        : `object(oid: ${bind("GitObjectID", name)}) { ... on Commit { count: changedFilesIfAvailable } }`,
    )
    .catch(absentOn(502, 504));
  const found = new Map(names.map((name, at) => [name, nodes?.[at]]));

  for (const { sha, parent, paths } of plain) {
    const edited = paths.filter((path) => {
      const [before, after] = [found.get(`${parent}:${path}`), found.get(`${sha}:${path}`)];
      return before && after && before.oid !== after.oid;
    });
    const files = edited.map((path): ChangedFile => ({ path, status: "modified" }));
    if (files.length === found.get(sha)?.count) edits.set(sha, files);
  }
  return edits;
}
