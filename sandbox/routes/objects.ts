import { z } from "zod";
import { CAPS } from "../caps.js";
import { readCommit, writeCommit } from "../git/commits.js";
import { changeTree, EMPTY_TREE, listTree } from "../git/trees.js";
import { ApiError, created, found, ok, parseBody } from "../http.js";
import { gitCommitJson } from "../json/commits.js";
import { signatureOf, webFlow } from "../model/people.js";
import type { Repository } from "../model/repository.js";
import { needing, type RepoCall, route } from "../route.js";
import { requireCommits } from "./refs.js";

const signature = z.object({ name: z.string(), email: z.string(), date: z.iso.datetime({ offset: true }).optional() });

export const commitFields = z.object({
  message: z.string().min(1),
  author: signature.optional(),
  committer: signature.optional(),
});

const treeEntry = z
  .object({
    path: z.string(),
    mode: z.enum(["100644", "100755", "040000", "160000", "120000"]),
    sha: z.string().nullish(),
    content: z.string().optional(),
  })
  .refine(({ sha, content }) => (sha === undefined) !== (content === undefined), "Supply tree.sha or tree.content");

export function commitAs(
  { repo, actor }: RepoCall,
  { message, author, committer = author }: z.infer<typeof commitFields>,
  content: { tree: string; parents: string[] },
): string {
  const date = repo.now();
  return writeCommit(repo.objects, {
    ...content,
    message,
    author: { ...signatureOf(actor.login, date), ...(author ?? committer) },
    committer: { ...webFlow(date), ...committer },
  });
}

/** GitHub also takes a commit or a branch where it asks for a tree. */
async function treeOf(repo: Repository, name: string): Promise<string | undefined> {
  const id = repo.resolve(name);
  return (await readCommit(repo.objects, id))?.tree ?? (await repo.objects.read(id, "tree"))?.oid;
}

async function treeJson(repo: Repository, sha: string, recursive: boolean) {
  const entries = await listTree(repo.git, sha, recursive);
  const truncated = recursive && entries.length > CAPS.treeEntries;
  return { sha, tree: truncated ? entries.slice(0, CAPS.treeEntries) : entries, truncated };
}

async function toChange(repo: Repository, { path, mode, sha = null, content }: z.infer<typeof treeEntry>) {
  if (content !== undefined) return { path, mode, sha: repo.objects.write("blob", Buffer.from(content)) };
  const type = mode === "040000" ? "tree" : "blob";
  if (sha !== null && mode !== "160000" && (await repo.objects.read(sha, type))?.oid !== sha) {
    throw new ApiError(422, `tree.sha ${sha} is not a valid ${type}`);
  }
  return { path, mode, sha };
}

export const objectRoutes = needing("contents", [
  route("GET /git/blobs/:sha", async ({ repo, param, accept }) => {
    const { oid, bytes } = found(await repo.objects.read(param("sha"), "blob"));
    if (accept.includes("raw")) return ok(bytes);
    return ok({ sha: oid, size: bytes.length, encoding: "base64", content: base64Lines(bytes) });
  }),

  route("POST /git/blobs", ({ repo, body }) => {
    const schema = z.object({ content: z.string(), encoding: z.enum(["utf-8", "base64"]).default("utf-8") });
    const { content, encoding } = parseBody(schema, body);
    requireCommits(repo);
    return created({ sha: repo.objects.write("blob", Buffer.from(content, encoding)) });
  }),

  route("GET /git/trees/*sha", async ({ repo, param, url }) => {
    requireCommits(repo);
    const tree = await treeOf(repo, param("sha"));
    // GitHub does not hold the empty tree.
    return ok(await treeJson(repo, found(tree === EMPTY_TREE ? undefined : tree), url.searchParams.has("recursive")));
  }),

  route("POST /git/trees", async ({ repo, body }) => {
    const asked = parseBody(z.object({ base_tree: z.string().optional(), tree: z.array(treeEntry).min(1) }), body);
    requireCommits(repo);
    const base = asked.base_tree ? await treeOf(repo, asked.base_tree) : EMPTY_TREE;
    if (!base) throw new ApiError(422, "base_tree is not a valid tree oid");
    const changes = await Promise.all(asked.tree.map((entry) => toChange(repo, entry)));
    return created(await treeJson(repo, await changeTree(repo.objects, base, changes), false));
  }),

  route("GET /git/commits/:sha", async ({ repo, param }) =>
    ok(gitCommitJson(repo, found(await readCommit(repo.objects, param("sha"))))),
  ),

  route("POST /git/commits", async (call) => {
    const { repo } = call;
    const id = z.string().length(40);
    const { tree, parents, ...fields } = parseBody(
      commitFields.extend({ tree: id, parents: z.array(id).default([]) }),
      call.body,
    );
    if (!(await repo.objects.read(tree, "tree"))) throw new ApiError(422, "Tree SHA does not exist");
    for (const parent of parents) {
      if (!(await repo.objects.read(parent, "commit"))) {
        throw new ApiError(422, "Parent SHA does not exist or is not a commit object");
      }
    }
    return created(gitCommitJson(repo, await repo.commit(commitAs(call, fields, { tree, parents }))));
  }),
]);

/** GitHub breaks base64 into lines. */
export const base64Lines = (bytes: Buffer): string => bytes.toString("base64").replace(/.{1,60}/g, "$&\n");
