import { z } from "zod";
import { unique } from "../../src/collections.js";
import { requireWriter } from "../access.js";
import { ApiError, created, found, ok, paged, parseBody } from "../http.js";
import { pullJson, reviewersJson, reviewJson } from "../json/items.js";
import { placeFields, placeIn } from "../model/place.js";
import { authorOf } from "../model/pulls.js";
import { needing, type RepoCall, route } from "../route.js";
import { addComment, commentFields } from "./comments.js";
import { bodyText } from "./items.js";

const STATES = { APPROVE: "APPROVED", REQUEST_CHANGES: "CHANGES_REQUESTED", COMMENT: "COMMENTED" };

const inlineComment = placeFields.extend(commentFields.shape);

const reviewFields = z.object({
  event: z.enum(["APPROVE", "REQUEST_CHANGES", "COMMENT"]).default("COMMENT"),
  body: bodyText.default(""),
  commit_id: z.string().optional(),
  comments: z.array(inlineComment).default([]),
});

const pullOf = ({ repo, param }: RepoCall) => repo.pull(param("number"));

function reply(call: RepoCall, to: number) {
  const { number } = pullOf(call);
  const parent = found(call.repo.state.comments.find((each) => each.id === to && each.number === number));
  const { body } = parseBody(commentFields, call.body);
  return addComment(call, { body, place: found(parent.place), replyTo: parent.replyTo ?? parent.id });
}

function askedReviewers(call: RepoCall): string[] {
  requireWriter(call.actor);
  const names = z.array(z.string().regex(/^[\w.-]+$/, "Reviews may only be requested from collaborators.")).default([]);
  const asked = parseBody(z.object({ reviewers: names, team_reviewers: names }), call.body);
  if (asked.team_reviewers.length > 0 && call.actor.blocks.has("teams")) {
    throw new ApiError(422, "Validation Failed", {
      errors: ["Could not resolve to a node with the global id of 'T_1'."],
    });
  }
  return [...asked.reviewers, ...asked.team_reviewers.map((slug) => `/${slug}`)];
}

export const reviewRoutes = needing("pull_requests", [
  route("POST /pulls/:number/comments", async (call) => {
    const { in_reply_to } = parseBody(z.object({ in_reply_to: z.int().optional() }), call.body);
    if (in_reply_to) return reply(call, in_reply_to);
    const asked = parseBody(inlineComment.extend({ commit_id: z.string() }), call.body);
    return addComment(call, {
      body: asked.body,
      place: await placeIn(call.repo, pullOf(call), asked.commit_id, asked),
    });
  }),

  route("POST /pulls/:number/comments/:id/replies", (call) => reply(call, Number(call.param("id")))),

  route("GET /pulls/:number/reviews", (call) => {
    const { number } = pullOf(call);
    const reviews = call.repo.state.reviews.filter((review) => review.number === number);
    return paged(call.url, reviews, (review) => reviewJson(call.repo, review));
  }),

  route("POST /pulls/:number/reviews", async (call) => {
    const { repo, actor } = call;
    const item = pullOf(call);
    const { event, body, commit_id = item.pull.head, comments } = parseBody(reviewFields, call.body);
    const placed = comments.map(async (each) => ({
      body: each.body,
      place: await placeIn(repo, item, commit_id, each),
    }));
    for (const comment of await Promise.all(placed)) addComment(call, comment);
    const [id, user] = [++repo.state.lastId, actor.login];
    const review = { id, number: item.number, user, body, state: STATES[event], at: repo.now() };
    repo.state.reviews.push(review);
    repo.edit(item, { reviewers: item.reviewers.filter((name) => name !== user) });
    return ok(reviewJson(repo, review));
  }),

  route("GET /pulls/:number/requested_reviewers", (call) => ok(reviewersJson(pullOf(call)))),

  route("POST /pulls/:number/requested_reviewers", async (call) => {
    const [item, asked] = [pullOf(call), askedReviewers(call)];
    if (asked.includes(await authorOf(call.repo, item))) {
      throw new ApiError(422, "Review cannot be requested from pull request author.");
    }
    call.repo.edit(item, { reviewers: unique([...item.reviewers, ...asked]) });
    return created(await pullJson(call.repo, item));
  }),

  route("DELETE /pulls/:number/requested_reviewers", async (call) => {
    const [item, asked] = [pullOf(call), askedReviewers(call)];
    call.repo.edit(item, { reviewers: item.reviewers.filter((name) => !asked.includes(name)) });
    return ok(await pullJson(call.repo, item));
  }),
]);
