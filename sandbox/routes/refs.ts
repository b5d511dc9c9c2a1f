import { z } from "zod";
import { readCommit } from "../git/commits.js";
import { ApiError, created, found, NO_CONTENT, ok, paged, parseBody } from "../http.js";
import { commitJson } from "../json/commits.js";
import { isBot } from "../model/people.js";
import type { Repository } from "../model/repository.js";
import { needing, type RepoCall, route } from "../route.js";

const QUEUED =
  "A pull request for this branch has been added to a merge queue. Branches that are queued for merging cannot be updated. To modify this branch, dequeue the associated pull request.";

const refJson = (repo: Repository, ref: string, sha = repo.refs.all.get(ref)) => ({
  ref,
  object: { type: "commit", sha: found(sha) },
});

const refsFrom = (repo: Repository, prefix: string) =>
  [...repo.refs.all.keys()].filter((ref) => ref.startsWith(prefix));

async function branchJson(repo: Repository, name: string) {
  return { name, commit: await commitJson(repo, found(repo.refs.branch(name))), protected: false };
}

export function requireCommits(repo: Repository): void {
  if (repo.refs.all.size === 0) throw new ApiError(409, "Git Repository is empty.");
}

/** Creates, moves or removes a ref, if the rules allow. */
export async function moveRef({ repo, actor }: RepoCall, ref: string, sha: string | undefined): Promise<void> {
  if (ref.startsWith("refs/pull/")) throw new ApiError(422, "refs/pull/* is read-only.");
  if (sha !== undefined && !(await repo.objects.read(sha, "commit"))) throw new ApiError(422, "Object does not exist");
  if (actor.blocks.has("ruleset") && ref.startsWith("refs/heads/codify/")) {
    // GitHub names the rule only for a ref that exists.
    const violation = "Repository rule violations found\n\nChanges must be made through a pull request.\n\n";
    throw new ApiError(422, repo.refs.all.has(ref) ? violation : "Reference update failed");
  }
  const from = repo.refs.all.get(ref);
  const isOpenPull = repo.pulls().some(({ state, pull }) => state === "open" && `refs/heads/${pull.branch}` === ref);
  if (actor.blocks.has("merge-queue") && isOpenPull) throw new ApiError(422, QUEUED);
  // The sandbox asks for it where the new branch grows from another, and so holds the workflows.
  if (actor.blocks.has("workflows") && !from && sha && (await repo.commit(sha)).parents.length > 0) {
    const headers = { "x-accepted-github-permissions": "contents=write; contents=write,workflows=write" };
    throw new ApiError(403, "Resource not accessible by integration", { headers });
  }
  if (!(await repo.refs.set(ref, sha))) throw new ApiError(422, "Reference update failed");
  if (isBot(actor.login)) repo.lag.moved(ref, from, sha);
}

function existingRef({ repo, param }: RepoCall) {
  const ref = `refs/${param("ref")}`;
  const head = repo.refs.all.get(ref);
  if (!head) throw new ApiError(422, "Reference does not exist");
  return { ref, head };
}

const sha = z.string().regex(/^[0-9a-f]{40}$/);

export const refRoutes = needing("contents", [
  route("GET /git/ref/*ref", ({ repo, param, actor }) => {
    requireCommits(repo);
    const branch = /^heads\/(.+)/.exec(param("ref"))?.[1];
    return ok(refJson(repo, `refs/${param("ref")}`, branch && found(repo.laggingBranch(branch, actor))));
  }),

  route("GET /git/matching-refs/*ref", ({ repo, param }) =>
    ok(refsFrom(repo, `refs/${param("ref")}`).map((ref) => refJson(repo, ref))),
  ),

  route("GET /git/refs/*ref", ({ repo, param, url }) => {
    const ref = `refs/${param("ref")}`;
    const matching = refsFrom(repo, ref);
    if (repo.refs.all.has(ref) || matching.length === 0) return ok(refJson(repo, ref));
    return paged(url, matching, (each) => refJson(repo, each));
  }),

  route("POST /git/refs", async (call) => {
    const body = parseBody(z.object({ ref: z.string().regex(/^refs\/[^/]+\/./), sha }), call.body);
    requireCommits(call.repo);
    if (call.repo.refs.all.has(body.ref)) throw new ApiError(422, "Reference already exists");
    await moveRef(call, body.ref, body.sha);
    return created(refJson(call.repo, body.ref));
  }),

  route("PATCH /git/refs/*ref", async (call) => {
    const body = parseBody(z.object({ sha, force: z.boolean().optional() }), call.body);
    const { ref, head } = existingRef(call);
    const isChild = (await readCommit(call.repo.objects, body.sha))?.parents.includes(head);
    if (!body.force && !isChild && (await call.repo.git.mergeBase(head, body.sha)) !== head) {
      throw new ApiError(422, "Update is not a fast forward");
    }
    await moveRef(call, ref, body.sha);
    return ok(refJson(call.repo, ref));
  }),

  route("DELETE /git/refs/*ref", async (call) => {
    const { ref } = existingRef(call);
    if (ref === `refs/heads/${call.repo.defaultBranch}`) throw new ApiError(422, "Cannot delete the default branch");
    await moveRef(call, ref, undefined);
    return NO_CONTENT;
  }),

  route("GET /branches", ({ repo, url }) =>
    paged(url, refsFrom(repo, "refs/heads/"), (ref) => branchJson(repo, ref.slice("refs/heads/".length))),
  ),

  route("GET /branches/*name", async ({ repo, param }) => ok(await branchJson(repo, param("name")))),
]);
