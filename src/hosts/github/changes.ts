import { unique } from "../../collections.js";
import type { ChangedFile, Commit, Pull } from "../../corrections/history.js";
import type { Data } from "./api.js";
import type { Connection } from "./connection.js";
import { absentOn } from "./failure.js";
import { type Nodes, nodesOf } from "./graphql.js";

/** Files times commits. More in one request risks GitHub's time-out. */
const MOST_LOOK_UPS = 500;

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

/** The paths of many PRs in one request. Undefined for a PR with over 100, or whose diff GitHub cannot give. */
export async function pathsOf(
  { graphql, pullFiles }: Connection,
  pulls: readonly Pull[],
): Promise<(string[] | undefined)[]> {
  const nodes = await graphql
    .each<Pull, { changedFiles: number; files: Nodes<{ path: string; changeType: string }> }>(
      pulls,
      PULLS_PER_REQUEST,
      ({ number }) => `pullRequest(number: ${number}) { changedFiles files(first: 100) { nodes { path changeType } } }`,
    )
    .catch(absentOn(502, 504));
  return pulls.map(({ number, state }, at) => {
    const listed = nodesOf(nodes?.[at]?.files);
    if (listed.length === 0 || listed.length !== nodes?.[at]?.changedFiles) return undefined;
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
 * The changes of those commits that only edit some of `paths`, as most review commits do, in one request. GraphQL
 * gives the number of a commit's files but not their names. If that many of `paths` differ from the parent, they are all.
 */
export async function editsOf({ graphql }: Connection, commits: readonly Commit[], paths: readonly string[]) {
  const edits = new Map<string, ChangedFile[]>();
  const plain = commits.filter(({ parents }) => parents.length === 1);
  const versions = unique(plain.flatMap(({ sha, parents }) => [sha, ...parents]));
  if (plain.length < LEAST_COMMITS || paths.length === 0 || versions.length * paths.length > MOST_LOOK_UPS)
    return edits;

  const alias = (sha: string, file: number) => `f${versions.indexOf(sha)}_${file}`;
  const nodes = await graphql
    .repository<Record<string, { oid?: string; count?: number | null } | null>>((bind) => {
      const count = "... on Commit { count: changedFilesIfAvailable }";
      const counts = plain.map(({ sha }, at) => `c${at}: object(oid: ${bind("GitObjectID", sha)}) { ${count} }`);
      const ids = versions.flatMap((sha) =>
        paths.map((path, at) => `${alias(sha, at)}: object(expression: ${bind("String", `${sha}:${path}`)}) { oid }`),
      );
      return [...counts, ...ids].join(" ");
    })
    .catch(absentOn(502, 504));

  for (const [
    at,
    {
      sha,
      parents: [parent = ""],
    },
  ] of plain.entries()) {
    const edited = paths.filter((_, file) => {
      const [before, after] = [nodes?.[alias(parent, file)], nodes?.[alias(sha, file)]];
      return before && after && before.oid !== after.oid;
    });
    const files = edited.map((path): ChangedFile => ({ path, status: "modified" }));
    if (files.length === nodes?.[`c${at}`]?.count) edits.set(sha, files);
  }
  return edits;
}
