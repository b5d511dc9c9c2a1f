import { groupBy } from "../../src/collections.js";
import type { Signature } from "../git/commits.js";
import { commentJson, reviewJson } from "../json/items.js";
import { isBot, loginOf } from "../model/people.js";
import type { Repository } from "../model/repository.js";
import type { StoredComment } from "../model/state.js";
import { connection } from "./connection.js";

/** Here, unlike in REST, a bot's login has no suffix. */
export const actorNode = (login: string) => ({
  __typename: isBot(login) ? "Bot" : "User",
  login: login.replace(/\[bot\]$/, ""),
});

/** Only a person's account is a `user`. */
export function signatureNode({ name, email }: Signature) {
  const login = loginOf(email);
  return { name, email, user: login && login !== "web-flow" && !isBot(login) ? { login } : null };
}

function commentNode(repo: Repository, comment: StoredComment) {
  const { id, body, user, createdAt, place } = comment;
  return {
    fullDatabaseId: `${id}`,
    body,
    url: commentJson(repo, comment).html_url,
    state: "SUBMITTED",
    author: actorNode(user),
    createdAt,
    path: place?.path,
    diffHunk: place?.diffHunk,
    subjectType: place?.line ? "LINE" : "FILE",
    originalLine: place?.line,
    originalStartLine: place?.startLine,
    originalCommit: () => repo.objects.read(place?.commit ?? "", "commit"),
  };
}

/** A PR's `reviewThreads` and `reviews`. */
export function reviewFields(repo: Repository, number: number) {
  const inline = () => repo.state.comments.filter((comment) => comment.number === number && comment.place);
  return {
    reviewThreads: connection(
      () => [...groupBy(inline(), ({ id, replyTo }) => replyTo ?? id).values()],
      (comments) => ({
        diffSide: comments[0]?.place?.side,
        startDiffSide: comments[0]?.place?.startLine ? comments[0].place.side : null,
        comments: connection(
          () => comments,
          (comment) => commentNode(repo, comment),
        ),
      }),
    ),
    reviews: connection(
      () => repo.state.reviews.filter((review) => review.number === number),
      (review) => ({
        fullDatabaseId: `${review.id}`,
        body: review.body,
        url: reviewJson(repo, review).html_url,
        state: review.state,
        author: actorNode(review.user),
        submittedAt: review.at,
      }),
    ),
  };
}
