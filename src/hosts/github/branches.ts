import type { BranchView, Store } from "../../jobs/ports.js";
import { BLOB_FIELDS, BLOBS_PER_REQUEST, type BlobNode } from "./blobs.js";
import type { Connection } from "./connection.js";
import { absentOn } from "./failure.js";
import type { Bind } from "./graphql.js";

/** Nearly every review needs it, so it comes along with the default branch. */
const MAILMAP = ".mailmap";

type Wanted = Parameters<Store["branches"]>[0][number];

type RefNode = {
  name: string;
  target: ({ oid: string; tree: { oid: string } } & Record<`f${number}`, { object: BlobNode } | null>) | null;
} | null;

/** The files hang on the commit, not on the branch's name, so that they are that head's even if the branch moves. */
function refField({ branch, paths }: Wanted, bind: Bind): string {
  const ref = branch === "HEAD" ? "defaultBranchRef" : `ref(qualifiedName: ${bind("String", `refs/heads/${branch}`)})`;
  const files = paths
    .slice(0, BLOBS_PER_REQUEST)
    .map((path, at) => `f${at}: file(path: ${bind("String", path)}) { object { ${BLOB_FIELDS} } }`);
  return `${ref} { name target { oid ... on Commit { tree { oid } ${files.join(" ")} } } }`;
}

/** A branch or a file that is there, but has no object, must not pass for one that is absent. */
const isWhole = (node: RefNode | undefined): boolean =>
  !node || (node.target !== null && Object.values<unknown>(node.target).every((file) => Object(file).object !== null));

async function viewOfNode({ objects }: Connection, node: RefNode | undefined, paths: readonly string[]) {
  if (!node?.target) return undefined;
  const head = node.target.oid;
  objects.treeIds.set(head, node.target.tree.oid);
  const rest = await objects.files(paths.slice(BLOBS_PER_REQUEST).map((path) => ({ commit: head, path })));
  const files = new Map<string, Uint8Array>();
  for (const [at, path] of paths.entries()) {
    const bytes = rest[at - BLOBS_PER_REQUEST] ?? (await objects.blobs.ofNode(node.target[`f${at}`]?.object));
    if (bytes) files.set(path, bytes);
  }
  return { head, files };
}

/** 409 is an empty repository. */
export async function headOf({ api }: Connection, branch: string): Promise<string | undefined> {
  return (await api.send("GET /git/ref/{ref}", { ref: `heads/${branch}` }).catch(absentOn(404, 409)))?.object.sha;
}

async function viewByRest(github: Connection, { branch, paths }: Wanted) {
  const head = await headOf(github, branch === "HEAD" ? await github.defaultBranch() : branch);
  if (!head) return undefined;
  return { head, files: paths.length > 0 ? await (await github.objects.tree(head)).read(paths) : new Map() };
}

export async function readBranches(github: Connection, asked: readonly Wanted[]): Promise<(BranchView | undefined)[]> {
  const takesMailmap = ({ branch, paths }: Wanted) => branch === "HEAD" && paths.length > 0;
  const wanted = asked.map((each) => (takesMailmap(each) ? { ...each, paths: [...each.paths, MAILMAP] } : each));
  const nodes = await github.graphql.repository<Record<string, RefNode>>((bind) =>
    ["defaultBranchRef { name }", ...wanted.map((each, at) => `r${at}: ${refField(each, bind)}`)].join(" "),
  );
  github.defaultBranchName = nodes?.defaultBranchRef?.name ?? github.defaultBranchName;
  const views = [];
  for (const [at, each] of wanted.entries()) {
    const node = nodes?.[`r${at}`];
    const view = nodes && isWhole(node) ? await viewOfNode(github, node, each.paths) : await viewByRest(github, each);
    if (takesMailmap(each)) github.objects.atHead.set(MAILMAP, view?.files.get(MAILMAP));
    views.push(view);
  }
  return views;
}
