import { z } from "zod";
import { requireWriter } from "../access.js";
import { ApiError, created, found, NO_CONTENT, ok, paged, parseBody } from "../http.js";
import { commentJson } from "../json/items.js";
import { userJson } from "../json/repository.js";
import type { StoredComment } from "../model/state.js";
import { needing, type RepoCall, type Route, route } from "../route.js";
import { itemOf } from "./issues.js";
import { bodyText } from "./items.js";

export const commentFields = z.object({ body: bodyText.min(1) });

const reaction = z.object({ content: z.enum(["+1", "-1", "laugh", "confused", "heart", "hooray", "rocket", "eyes"]) });

const reactionJson = (given: StoredComment["reactions"][number]) => ({ ...given, user: userJson(given.user) });

function refuseIfLocked({ actor }: RepoCall, message: string): void {
  if (actor.blocks.has("locked")) throw new ApiError(403, message);
}

export function addComment(call: RepoCall, fields: Pick<StoredComment, "body" | "place" | "replyTo">) {
  const { repo, actor } = call;
  const item = itemOf(call);
  refuseIfLocked(call, "Unable to create comment because issue is locked.");
  const times = { createdAt: repo.now(), updatedAt: repo.now() };
  const comment = {
    id: ++repo.state.lastId,
    number: item.number,
    user: actor.login,
    reactions: [],
    ...times,
    ...fields,
  };
  repo.state.comments.push(comment);
  repo.edit(item, {});
  return created(commentJson(repo, comment));
}

/** Comments on the conversation are under `/issues`, and inline review comments under `/pulls`. */
function routesUnder(kind: "issues" | "pulls"): Route[] {
  const all = ({ repo }: RepoCall) => repo.state.comments.filter(({ place }) => (kind === "pulls") === !!place);
  const one = (call: RepoCall) => found(all(call).find(({ id }) => `${id}` === call.param("id")));
  const list = (call: RepoCall, comments: StoredComment[]) =>
    paged(call.url, comments, (comment) => commentJson(call.repo, comment));

  return [
    route(`GET /${kind}/comments`, (call) => list(call, all(call))),

    route(`GET /${kind}/comments/:id`, (call) => ok(commentJson(call.repo, one(call)))),

    route(`GET /${kind}/:number/comments`, (call) => {
      const { number } = itemOf(call);
      const comments = all(call).filter((comment) => comment.number === number);
      return list(call, comments);
    }),

    route(`PATCH /${kind}/comments/:id`, (call) => {
      const comment = one(call);
      requireWriter(call.actor, comment.user);
      Object.assign(comment, parseBody(commentFields, call.body), { updatedAt: call.repo.now() });
      return ok(commentJson(call.repo, comment));
    }),

    route(`DELETE /${kind}/comments/:id`, (call) => {
      const { comments } = call.repo.state;
      requireWriter(call.actor, one(call).user);
      comments.splice(comments.indexOf(one(call)), 1);
      return NO_CONTENT;
    }),

    route(`GET /${kind}/comments/:id/reactions`, (call) => paged(call.url, one(call).reactions, reactionJson)),

    route(`POST /${kind}/comments/:id/reactions`, (call) => {
      const { reactions } = one(call);
      refuseIfLocked(call, "Issue is locked");
      const { content } = parseBody(reaction, call.body);
      const same = reactions.find((each) => each.user === call.actor.login && each.content === content);
      if (same) return ok(reactionJson(same));
      const added = { id: ++call.repo.state.lastId, user: call.actor.login, content };
      reactions.push(added);
      return created(reactionJson(added));
    }),
  ];
}

export const commentRoutes = needing("item", [
  ...routesUnder("issues"),
  ...routesUnder("pulls"),
  route("POST /issues/:number/comments", (call) => addComment(call, parseBody(commentFields, call.body))),
]);
