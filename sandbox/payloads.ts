import { WEB } from "./json/repository.js";
import { REPOSITORY } from "./server.js";

/** Where a delivery comes from. */
export const origin = (name = REPOSITORY, installation = 1) => ({
  installation: { id: installation },
  repository: { full_name: name, html_url: `${WEB}/${name}`, default_branch: "main" },
});

/** The part of a `pull_request` payload that tells of a merge. */
export const mergeOf = (number: number) => ({
  action: "closed",
  pull_request: { number, merged: true, base: { ref: "main" } },
});

/** The part of an `issue_comment` payload that tells of a new comment on a PR. */
export const commentOf = ({ id, pull, by, body }: { id: number; pull: number; by: string; body: string }) => ({
  action: "created",
  issue: { number: pull, pull_request: {} },
  comment: { id, body, user: { login: by, type: "User" } },
});
