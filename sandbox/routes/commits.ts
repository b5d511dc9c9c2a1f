import { CAPS } from "../caps.js";
import { readCommit } from "../git/commits.js";
import { diffFiles } from "../git/diff.js";
import { ApiError, ok, paged, pageOf } from "../http.js";
import { commitJson } from "../json/commits.js";
import { pullJson } from "../json/items.js";
import { shownPullsOf } from "../model/pulls.js";
import { type RepoCall, route } from "../route.js";
import { requireCommits } from "./refs.js";

async function namedCommit({ repo, param }: RepoCall) {
  const commit = await readCommit(repo.objects, repo.resolve(param("ref")));
  if (!commit) throw new ApiError(422, `No commit found for SHA: ${param("ref")}`);
  return commit;
}

async function compare({ repo, param, url }: RepoCall) {
  const [from = "", to = ""] = param("range")
    .split("...")
    .map((name) => name.replace(`${repo.owner}:`, ""));
  const [{ sha: base }, { sha: head }] = [await repo.commit(from), await repo.commit(to)];
  const mergeBase = await repo.git.mergeBase(base, head);
  if (!mergeBase) throw new ApiError(404, `No common ancestor between ${from} and ${to}.`);
  const [ahead, behind] = [await repo.git.between(base, head), await repo.git.between(head, base)];
  const paging = url.searchParams.has("page") || url.searchParams.has("per_page");
  const { items, headers, page } = pageOf(url, paging ? ahead : ahead.slice(-CAPS.compareCommits), CAPS.compareCommits);
  const body = {
    status: base === head ? "identical" : mergeBase === base ? "ahead" : mergeBase === head ? "behind" : "diverged",
    ahead_by: ahead.length,
    behind_by: behind.length,
    total_commits: ahead.length,
    base_commit: await commitJson(repo, base),
    merge_base_commit: await commitJson(repo, mergeBase),
    commits: await Promise.all(items.map((sha) => commitJson(repo, sha))),
    files: page === 1 ? (await diffFiles(repo.git, mergeBase, head)).slice(0, CAPS.compareFiles) : undefined,
  };
  return { ...ok(body), headers };
}

export const commitRoutes = [
  route("GET /commits", async ({ repo, url }) => {
    requireCommits(repo);
    const query = url.searchParams;
    const { sha } = await repo.commit(query.get("sha") ?? "HEAD");
    const filters = ["since", "until"].flatMap((name) => (query.has(name) ? `--${name}=${query.get(name)}` : []));
    const list = await repo.git.remembered("rev-list", ...filters, sha, "--", ...query.getAll("path").filter(Boolean));
    return paged(url, list.split("\n").filter(Boolean), (each) => commitJson(repo, each));
  }),

  route("GET /commits/:ref/pulls", async (call) => {
    const pulls = await shownPullsOf(call.repo, (await namedCommit(call)).sha, call.actor);
    return paged(call.url, pulls, (item) => pullJson(call.repo, item));
  }),

  route("GET /commits/*ref", async (call) => {
    const { sha, parents } = await namedCommit(call);
    const files = (await diffFiles(call.repo.git, parents[0], sha)).slice(0, CAPS.commitFiles);
    const { items, headers } = pageOf(call.url, files, CAPS.commitFilesPage);
    return { ...ok({ ...(await commitJson(call.repo, sha)), files: items }), headers };
  }),

  route("GET /compare/*range", compare),
];
