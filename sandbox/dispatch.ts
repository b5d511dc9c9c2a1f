import { actorOf, type Block, checkWrite } from "./access.js";
import { graphqlRoutes } from "./graphql/route.js";
import { type Answer, ApiError, found } from "./http.js";
import type { Repository } from "./model/repository.js";
import { isPull } from "./model/state.js";
import { type Call, match } from "./route.js";
import { appRoutes } from "./routes/app.js";
import { commentRoutes } from "./routes/comments.js";
import { commitRoutes } from "./routes/commits.js";
import { contentRoutes } from "./routes/contents.js";
import { issueRoutes } from "./routes/issues.js";
import { objectRoutes } from "./routes/objects.js";
import { pullRoutes } from "./routes/pulls.js";
import { refRoutes } from "./routes/refs.js";
import { repositoryRoutes } from "./routes/repository.js";
import { reviewRoutes } from "./routes/reviews.js";
import { settingsRoutes } from "./routes/settings.js";

export interface Request {
  method: string;
  url: URL;
  authorization?: string;
  accept?: string;
  body?: unknown;
}

export interface Site {
  repositories: readonly Repository[];
  blocks: ReadonlySet<Block>;
  graphql: boolean;
}

// Comments come first, since `/pulls/comments` is no PR.
const REPO_ROUTES = [
  commentRoutes,
  reviewRoutes,
  pullRoutes,
  issueRoutes,
  commitRoutes,
  contentRoutes,
  objectRoutes,
  refRoutes,
  repositoryRoutes,
  settingsRoutes,
].flat();

async function inRepository(repo: Repository, method: string, path: string, call: Omit<Call, "param">) {
  const { handle, param, permission } = found(match(REPO_ROUTES, method, path));
  if (method === "GET") return handle({ ...call, param, repo });
  const number = Number(param("number")) || repo.state.comments.find(({ id }) => `${id}` === param("id"))?.number;
  const onPull = isPull(repo.items.get(number ?? 0));
  checkWrite(call.actor, permission !== "item" ? permission : onPull ? "pull_requests" : "issues");
  const answer = await handle({ ...call, param, repo });
  if (permission !== "contents" || number) repo.save();
  return answer;
}

async function answer(site: Site, { method, url, authorization, accept = "", body }: Request): Promise<Answer> {
  const actor = actorOf(authorization, site.blocks);
  const repositories = site.repositories.filter(
    (repo) => (actor.installation ?? repo.installation) === repo.installation,
  );
  const call = { url, accept, body, actor, repositories, site };
  // GitHub Enterprise Server has REST under /api/v3, and GraphQL beside it.
  const path = url.pathname.replace(/^\/api\/v3(?!\/graphql)|^\/api(?=\/graphql)/, "");
  const outside = match([...appRoutes, ...(site.graphql ? graphqlRoutes : [])], method, path);
  if (outside) return outside.handle({ ...call, param: outside.param });
  const [, name, rest = ""] = /^\/repos\/([^/]+\/[^/]+)(.*)$/.exec(path) ?? [];
  const repo = found(repositories.find(({ fullName }) => fullName.toLowerCase() === name?.toLowerCase()));
  if (actor.app) throw new ApiError(401, "Bad credentials");
  return repo.serve(() => inRepository(repo, method, rest, call));
}

/** Answers one request as GitHub would. */
export async function dispatch(site: Site, request: Request): Promise<Answer> {
  try {
    return await answer(site, request);
  } catch (error) {
    if (error instanceof ApiError) return error.answer;
    if (error instanceof URIError) return new ApiError(400, "Bad request").answer;
    console.error(error);
    return new ApiError(500, "Server Error").answer;
  }
}
