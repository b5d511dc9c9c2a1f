import { posix } from "node:path";
import { z } from "zod";
import { CAPS } from "../caps.js";
import { changeTree, EMPTY_TREE, listTree } from "../git/trees.js";
import { ApiError, found, ok, parseBody } from "../http.js";
import { gitCommitJson } from "../json/commits.js";
import type { Repository } from "../model/repository.js";
import { needing, type RepoCall, route } from "../route.js";
import { base64Lines, commitAs, commitFields } from "./objects.js";
import { moveRef } from "./refs.js";

const change = commitFields.extend({ branch: z.string().optional(), sha: z.string().optional() });

const entryJson = (type: string, path: string, sha: string, size = 0) => ({
  type,
  name: posix.basename(path),
  path,
  sha,
  size,
});

async function folderJson(repo: Repository, path: string, tree: string) {
  const entries = (await listTree(repo.git, tree, false)).slice(0, CAPS.folderEntries);
  return entries.map((entry) => {
    const type = entry.mode === "120000" ? "symlink" : entry.type === "tree" ? "dir" : "file";
    return entryJson(type, posix.join(path, entry.path), entry.sha, entry.size);
  });
}

/** Commits one file to a branch, or with no bytes removes it. */
async function commitFile(call: RepoCall, asked: z.infer<typeof change>, bytes?: Buffer) {
  const { repo } = call;
  const path = call.param("path");
  const branch = asked.branch ?? repo.defaultBranch;
  const parent = repo.refs.all.size > 0 ? await repo.commit(found(repo.refs.branch(branch))) : undefined;
  const old = parent && (await repo.objects.read(`${parent.sha}:${path}`, "blob"));
  if (!bytes) found(old);
  if (old && !asked.sha) throw new ApiError(422, 'Invalid request.\n\n"sha" wasn\'t supplied.');
  if (old && asked.sha !== old.oid) throw new ApiError(409, `${path} does not match ${asked.sha}`);
  const sha = bytes ? repo.objects.write("blob", bytes) : null;
  const tree = await changeTree(repo.objects, parent?.tree ?? EMPTY_TREE, [{ path, mode: "100644", sha }]);
  const commit = commitAs(call, asked, { tree, parents: parent ? [parent.sha] : [] });
  await moveRef(call, `refs/heads/${branch}`, commit);
  const content = sha && entryJson("file", path, sha, bytes?.length);
  return { status: old ? 200 : 201, body: { content, commit: gitCommitJson(repo, await repo.commit(commit)) } };
}

export const contentRoutes = needing("contents", [
  route("GET /contents/*path", async ({ repo, param, url, accept }) => {
    const path = param("path").replace(/\/$/, "");
    const commit = await repo.commit(url.searchParams.get("ref") ?? "HEAD");
    const { oid, type, bytes } = found(await repo.objects.read(`${commit.sha}:${path}`));
    if (type === "tree") return ok(await folderJson(repo, path, oid));
    if (accept.includes("raw")) return ok(bytes);
    const small = bytes.length <= CAPS.contentsBytes;
    const content = small ? { encoding: "base64", content: base64Lines(bytes) } : { encoding: "none", content: "" };
    return ok({ ...entryJson("file", path, oid, bytes.length), ...content });
  }),

  route("PUT /contents/*path", (call) => {
    const asked = parseBody(
      change.extend({ content: z.string().regex(/^[\w+/=\s]*$/, "not valid Base64") }),
      call.body,
    );
    return commitFile(call, asked, Buffer.from(asked.content, "base64"));
  }),

  route("DELETE /contents/*path", (call) => commitFile(call, parseBody(change, call.body))),
]);
