import { z } from "zod";
import { unique } from "../../src/collections.js";
import { requireWriter } from "../access.js";
import { ApiError, created, found, ok, paged, parseBody } from "../http.js";
import { issueJson, labelJson } from "../json/items.js";
import { authorOf } from "../model/pulls.js";
import { needing, type RepoCall, route } from "../route.js";
import { changedBy, itemChange, itemFields, listed } from "./items.js";
import { checkReopening } from "./pulls.js";

const labels = z.array(z.string().min(1).max(50));

export const itemOf = ({ repo, param }: RepoCall) => found(repo.items.get(Number(param("number"))));

function askedLabels({ body }: RepoCall): string[] {
  return Array.isArray(body) ? parseBody(labels, body) : parseBody(z.object({ labels }), body).labels;
}

function setLabels(call: RepoCall, names: string[]) {
  requireWriter(call.actor);
  call.repo.edit(itemOf(call), { labels: unique(names) });
  return ok(itemOf(call).labels.map(labelJson));
}

export const issueRoutes = needing("item", [
  route("GET /issues", ({ repo, url }) => {
    const query = url.searchParams;
    const wanted = query.get("labels")?.split(",") ?? [];
    const [creator, since] = [query.get("creator"), query.get("since") ?? ""];
    const items = [...repo.items.values()].filter(
      (item) =>
        wanted.every((label) => item.labels.includes(label)) &&
        (!creator || item.user === creator) &&
        item.updatedAt >= since,
    );
    return paged(url, listed(items, query, "desc"), (item) => issueJson(repo, item));
  }),

  route("POST /issues", async ({ repo, actor, body }) => {
    if (actor.blocks.has("issues-off")) throw new ApiError(410, "Issues has been disabled in this repository.");
    const asked = parseBody(itemFields.extend({ labels: labels.default([]) }), body);
    return created(await issueJson(repo, repo.open({ ...asked, body: asked.body ?? null, user: actor.login })));
  }),

  route("GET /issues/:number", async (call) => ok(await issueJson(call.repo, itemOf(call)))),

  route("PATCH /issues/:number", async (call) => {
    const item = itemOf(call);
    const change = parseBody(itemChange.extend({ labels: labels.optional() }), call.body);
    requireWriter(call.actor, await authorOf(call.repo, item));
    checkReopening(call.repo, item, change.state);
    call.repo.edit(item, changedBy(call.actor, change));
    return ok(await issueJson(call.repo, item));
  }),

  route("GET /issues/:number/labels", (call) => paged(call.url, itemOf(call).labels, labelJson)),

  route("POST /issues/:number/labels", (call) => setLabels(call, [...itemOf(call).labels, ...askedLabels(call)])),

  route("PUT /issues/:number/labels", (call) => setLabels(call, askedLabels(call))),

  route("DELETE /issues/:number/labels/:name", (call) => {
    const before = itemOf(call).labels;
    const name = found(before.find((label) => label === call.param("name")));
    return setLabels(call, before.toSpliced(before.indexOf(name), 1));
  }),
]);
