import { hasWriteAccess, idOf } from "../model/people.js";
import { authorOf, baseOf } from "../model/pulls.js";
import type { Repository } from "../model/repository.js";
import type { Item, PullItem, State, StoredComment } from "../model/state.js";
import { repositoryJson, userJson, webUrl } from "./repository.js";

export const labelJson = (name: string) => ({ id: idOf(name), name, color: "ededed" });

const association = (login: string) => (hasWriteAccess(login) ? "COLLABORATOR" : "NONE");

const itemUrl = (repo: Repository, number: number) =>
  webUrl(repo, `/${repo.items.get(number)?.pull ? "pull" : "issues"}/${number}`);

async function itemJson(repo: Repository, item: Item) {
  const author = await authorOf(repo, item);
  return {
    id: item.number,
    number: item.number,
    title: item.title,
    body: item.body || null,
    state: item.state,
    locked: false,
    user: userJson(author),
    author_association: association(author),
    labels: item.labels.map(labelJson),
    html_url: itemUrl(repo, item.number),
    created_at: item.createdAt,
    updated_at: item.updatedAt,
    closed_at: item.state === "closed" ? (item.pull?.merge?.at ?? item.updatedAt) : null,
  };
}

export async function issueJson(repo: Repository, item: Item) {
  const pull = item.pull && { html_url: itemUrl(repo, item.number), merged_at: item.pull.merge?.at ?? null };
  return {
    ...(await itemJson(repo, item)),
    pull_request: pull,
    closed_by: item.closedBy ? userJson(item.closedBy) : null,
  };
}

export const reviewersJson = ({ reviewers }: Item) => ({
  users: reviewers.filter((name) => !name.startsWith("/")).map(userJson),
  teams: reviewers.filter((name) => name.startsWith("/")).map((name) => ({ id: idOf(name), slug: name.slice(1) })),
});

export async function pullJson(repo: Repository, item: PullItem) {
  const { head, branch, fork, base, merge } = item.pull;
  const own = repositoryJson(repo);
  const source = fork
    ? { ...own, id: idOf(fork), full_name: `${fork}/${own.name}`, owner: userJson(fork), fork: true }
    : own;
  const { users, teams } = reviewersJson(item);
  return {
    ...(await itemJson(repo, item)),
    draft: false,
    merged_at: merge?.at ?? null,
    merge_commit_sha: merge?.commit ?? null,
    requested_reviewers: users,
    requested_teams: teams,
    head: { label: `${source.owner.login}:${branch}`, ref: branch, sha: head, user: source.owner, repo: source },
    base: { label: `${repo.owner}:${base}`, ref: base, sha: baseOf(item), user: own.owner, repo: own },
  };
}

export const reviewJson = (repo: Repository, { id, number, user, body, state, at }: State["reviews"][number]) => ({
  id,
  user: userJson(user),
  body,
  state,
  submitted_at: at,
  html_url: `${itemUrl(repo, number)}#pullrequestreview-${id}`,
});

export function commentJson(repo: Repository, comment: StoredComment) {
  const { id, number, place } = comment;
  const common = {
    id,
    body: comment.body,
    user: userJson(comment.user),
    author_association: association(comment.user),
    created_at: comment.createdAt,
    updated_at: comment.updatedAt,
    html_url: `${itemUrl(repo, number)}#${place ? "discussion_r" : "issuecomment-"}${id}`,
    reactions: { total_count: comment.reactions.length },
  };
  if (!place) return common;
  // GitHub moves a comment along with its lines. Here any later commit makes it outdated.
  const current = repo.items.get(number)?.pull?.head === place.commit;
  return {
    ...common,
    in_reply_to_id: comment.replyTo,
    path: place.path,
    diff_hunk: place.diffHunk,
    subject_type: place.line ? "line" : "file",
    side: place.side,
    start_side: place.startLine ? place.side : null,
    commit_id: place.commit,
    line: current ? place.line : undefined,
    start_line: (current && place.startLine) || null,
    original_commit_id: place.commit,
    original_line: place.line,
    original_start_line: place.startLine ?? null,
  };
}
