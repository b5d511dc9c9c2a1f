import { z } from "zod";
import { requireWriter } from "../access.js";
import { CAPS } from "../caps.js";
import { ApiError, created, found, invalid, NO_CONTENT, ok, paged, parseBody } from "../http.js";
import { commitJson } from "../json/commits.js";
import { pullJson } from "../json/items.js";
import { mergedTree, writeMerge } from "../model/merge.js";
import { isBot } from "../model/people.js";
import { authorOf, commitsOf, filesOf } from "../model/pulls.js";
import type { Repository } from "../model/repository.js";
import type { Item, PullItem } from "../model/state.js";
import { needing, type RepoCall, route } from "../route.js";
import { changedBy, itemChange, itemFields, listed } from "./items.js";
import { moveRef } from "./refs.js";

const labelOf = (repo: Repository, { pull }: PullItem) => `${pull.fork ?? repo.owner}:${pull.branch}`;

/** Under lag, a new PR is missing from the first lists. */
const isUnlisted = (repo: Repository, { number }: PullItem) => repo.lag.isNew(`pull ${number}`);

function refuseDuplicate(repo: Repository, label: string, base: string): void {
  if (repo.pulls().some((item) => item.state === "open" && item.pull.base === base && labelOf(repo, item) === label)) {
    throw invalid("PullRequest", `A pull request already exists for ${label}.`);
  }
}

/** A merged PR stays closed, and so does one whose branch is gone or has a new PR. */
export function checkReopening(repo: Repository, item: Item, state: Item["state"] | undefined): void {
  if (!item.pull || state !== "open" || item.state === "open") return;
  const { merge, fork, branch, base } = item.pull;
  if (merge || !(fork || repo.refs.branch(branch))) throw invalid("PullRequest", "state cannot be changed.", "state");
  refuseDuplicate(repo, `${fork ?? repo.owner}:${branch}`, base);
}

async function fullPullJson(repo: Repository, item: PullItem) {
  const { head, baseHead } = item.pull;
  const mergeable = item.state === "open" && baseHead ? !!(await mergedTree(repo, baseHead, head)) : null;
  return {
    ...(await pullJson(repo, item)),
    merged: !!item.pull.merge,
    mergeable,
    mergeable_state: mergeable === null ? "unknown" : mergeable ? "clean" : "dirty",
    commits: (await commitsOf(repo, item)).length,
    changed_files: (await filesOf(repo, item)).length,
  };
}

async function openPull({ repo, actor, body }: RepoCall) {
  const asked = parseBody(itemFields.extend({ head: z.string(), base: z.string() }), body);
  if (actor.blocks.has("actions-pulls")) {
    throw new ApiError(403, "GitHub Actions is not permitted to create or approve pull requests.");
  }
  const { title, base } = asked;
  const branch = asked.head.replace(`${repo.owner}:`, "");
  const [head, baseHead] = [repo.refs.branch(branch), repo.refs.branch(base)];
  if (!head || !baseHead) throw invalid("PullRequest", "invalid", head ? "base" : "head");
  refuseDuplicate(repo, `${repo.owner}:${branch}`, base);
  const mergeBase = await repo.git.mergeBase(baseHead, head);
  if (!mergeBase) throw invalid("PullRequest", `The ${branch} branch has no history in common with ${base}`);
  if (mergeBase === head) throw invalid("PullRequest", `No commits between ${base} and ${branch}`);
  const pull = { head, branch, base, baseHead };
  const item = repo.open({ title, body: asked.body ?? null, user: actor.login, labels: [], pull });
  repo.lag.made(`pull ${item.number}`);
  await repo.refs.set(`refs/pull/${item.number}/head`, head);
  return created({ ...(await pullJson(repo, item)), merged: false });
}

const mergeFields = z.object({
  merge_method: z.enum(["merge", "squash", "rebase"]).default("merge"),
  commit_title: z.string().optional(),
  commit_message: z.string().optional(),
  sha: z.string().optional(),
});

async function mergePull(call: RepoCall) {
  const { repo } = call;
  const item = repo.pull(call.param("number"));
  const options = parseBody(mergeFields, call.body);
  const onto = repo.refs.branch(item.pull.base);
  if (item.state !== "open" || !onto) throw new ApiError(405, "Pull Request is not mergeable");
  if (options.sha && options.sha !== item.pull.head) throw new ApiError(409, "Head branch was modified.");
  const commit = await writeMerge(repo, item, onto, call.actor.login, options);
  await moveRef(call, `refs/heads/${item.pull.base}`, commit);
  repo.edit(item, { state: "closed", pull: { ...item.pull, merge: { commit, onto, at: repo.now() } } });
  return ok({ sha: commit, merged: true, message: "Pull Request successfully merged" });
}

export const pullRoutes = [
  ...needing("pull_requests", [
    route("GET /pulls", ({ repo, url, actor }) => {
      const query = url.searchParams;
      const [head, base] = [query.get("head"), query.get("base")];
      // GitHub ignores a head that does not name its owner.
      const pulls = repo
        .pulls()
        .filter((item) => (!head?.includes(":") || labelOf(repo, item) === head) && (!base || item.pull.base === base))
        .filter((item) => !(isBot(actor.login) && isUnlisted(repo, item)))
        .map((item) => repo.lagging(item, actor));
      const direction = (query.get("sort") ?? "created") === "created" ? "desc" : "asc";
      return paged(url, listed(pulls, query, direction), (item) => pullJson(repo, item));
    }),

    route("POST /pulls", openPull),

    route("GET /pulls/:number", async ({ repo, param, actor }) =>
      ok(await fullPullJson(repo, repo.lagging(repo.pull(param("number")), actor))),
    ),

    route("PATCH /pulls/:number", async ({ repo, param, body, actor }) => {
      const item = repo.pull(param("number"));
      const change = parseBody(itemChange, body);
      requireWriter(actor, await authorOf(repo, item));
      checkReopening(repo, item, change.state);
      repo.edit(item, changedBy(actor, change));
      return ok({ ...(await pullJson(repo, item)), merged: !!item.pull.merge });
    }),

    route("GET /pulls/:number/files", async ({ repo, param, url }) => {
      if (repo.slowDiffs.has(Number(param("number")))) {
        const errors = [{ resource: "PullRequest", field: "diff", code: "not_available" }];
        throw new ApiError(422, "Server Error: Sorry, this diff is taking too long to generate.", { errors });
      }
      const files = await filesOf(repo, repo.pull(param("number")));
      return paged(url, files.slice(0, CAPS.pullFiles), (file) => file);
    }),

    route("GET /pulls/:number/commits", async ({ repo, param, url }) => {
      const commits = await commitsOf(repo, repo.pull(param("number")));
      return paged(url, commits.slice(0, CAPS.pullCommits), (sha) => commitJson(repo, sha));
    }),

    route("GET /pulls/:number/merge", ({ repo, param }) => found(repo.pull(param("number")).pull.merge) && NO_CONTENT),
  ]),

  route("PUT /pulls/:number/merge", mergePull, "contents"),
];
