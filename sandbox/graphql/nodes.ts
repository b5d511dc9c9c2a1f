import { GraphQLError } from "graphql";
import type { Actor } from "../access.js";
import { CAPS } from "../caps.js";
import { diffFiles } from "../git/diff.js";
import type { GitObject } from "../git/objects.js";
import { readFolder } from "../git/trees.js";
import { authorOf, commitsOf, filesOf, shownPullsOf } from "../model/pulls.js";
import type { Repository } from "../model/repository.js";
import { isPull, type PullItem } from "../model/state.js";
import { connection } from "./connection.js";
import { actorNode, reviewFields, signatureNode } from "./reviews.js";

/** A repository, and who is reading it. */
type View = { repo: Repository; actor: Actor };

export const notFound = (message: string) => new GraphQLError(message, { extensions: { type: "NOT_FOUND" } });

function blobNode({ oid, bytes }: GitObject) {
  const isBinary = bytes.subarray(0, 8_000).includes(0);
  const text = isBinary ? null : bytes.toString("utf8", 0, CAPS.graphqlTextBytes);
  return {
    __typename: "Blob",
    oid,
    byteSize: bytes.length,
    isBinary,
    isTruncated: bytes.length > CAPS.graphqlTextBytes,
    text,
  };
}

function pullNode(view: View, item: PullItem) {
  const { repo } = view;
  const { number, title, pull } = item;
  return {
    number,
    title,
    body: item.body ?? "",
    mergedAt: pull.merge?.at,
    baseRefName: pull.base,
    headRefName: pull.branch,
    headRefOid: pull.head,
    isCrossRepository: !!pull.fork,
    repository: () => repositoryNode(view),
    labels: connection(
      () => item.labels,
      (name) => ({ name }),
    ),
    changedFiles: async () => (await filesOf(repo, item)).length,
    files: repo.slowDiffs.has(number)
      ? null
      : connection(
          () => filesOf(repo, item),
          ({ filename, status }) => ({
            path: filename,
            changeType: status === "removed" ? "DELETED" : status?.toUpperCase(),
          }),
        ),
    author: async () => actorNode(await authorOf(repo, item)),
    commits: connection(
      () => commitsOf(repo, item),
      (sha) => ({ commit: () => commitNode(view, sha) }),
    ),
    ...reviewFields(repo, number),
  };
}

async function commitNode(view: View, oid: string) {
  const { repo, actor } = view;
  const { tree, parents, message, author, committer } = await repo.commit(oid);
  const commit = (sha: string): unknown => commitNode(view, sha);
  const history = async (most: number) => (await repo.git.remembered("rev-list", `-${most}`, oid)).trim().split("\n");
  return {
    __typename: "Commit",
    oid,
    message,
    authoredDate: author.date,
    committedDate: committer.date,
    author: signatureNode(author),
    committer: signatureNode(committer),
    tree: treeNode(view, tree),
    changedFilesIfAvailable: async () => (await diffFiles(repo.git, parents[0], oid)).length,
    parents: connection(() => parents, commit),
    history: connection(history, commit),
    associatedPullRequests: connection(
      () => shownPullsOf(repo, oid, actor),
      (item) => pullNode(view, item),
    ),
    async file({ path }: { path: string }) {
      const object = await repo.objects.read(`${oid}:${path}`);
      if (!object) throw notFound(`Could not resolve file for path '${path}'.`);
      return { oid: object.oid, object: objectNode(view, object) };
    },
  };
}

function treeNode(view: View, oid: string) {
  const { objects } = view.repo;
  const entries = async () =>
    [...(await readFolder(objects, oid))].map(([name, { mode, sha }]) => ({
      name,
      mode: Number.parseInt(mode, 8),
      oid: sha,
      object: async () => objectNode(view, await objects.read(sha)),
    }));
  return { __typename: "Tree", oid, entries };
}

function objectNode(view: View, object: GitObject | undefined): unknown {
  if (object?.type === "blob") return blobNode(object);
  if (object?.type === "commit") return commitNode(view, object.oid);
  return object?.type === "tree" ? treeNode(view, object.oid) : null;
}

export function repositoryNode(view: View): unknown {
  const { repo, actor } = view;
  function ref({ qualifiedName }: { qualifiedName: string }) {
    const name = qualifiedName.replace(/^refs\/heads\//, "");
    const head = repo.laggingBranch(name, actor);
    return head && { name, target: () => commitNode(view, head) };
  }
  return {
    nameWithOwner: repo.fullName,
    ref,
    pullRequest({ number }: { number: number }) {
      const item = repo.items.get(number);
      if (!isPull(item)) throw notFound(`Could not resolve to a PullRequest with the number of ${number}.`);
      return pullNode(view, item);
    },
    defaultBranchRef: () => ref({ qualifiedName: repo.defaultBranch }),
    async object({ oid, expression = "" }: { oid?: string; expression?: string }) {
      if (oid !== undefined && !/^[0-9a-f]{40}$/.test(oid)) throw new GraphQLError(`"${oid}" is not a GitObjectID.`);
      const name = oid ?? expression.replace(/^[^:]+/, (revision) => repo.resolve(revision));
      return objectNode(view, await repo.objects.read(name));
    },
  };
}
