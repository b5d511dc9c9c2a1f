import { unique } from "../../src/collections.js";
import { APP_SLUG, installationToken, requireLogin } from "../access.js";
import { ApiError, created, found, ok, paged, pageOf } from "../http.js";
import { repositoryJson, userJson, WEB } from "../json/repository.js";
import { isBot } from "../model/people.js";
import { type Call, type Route, route } from "../route.js";

const PERMISSIONS = { contents: "write", pull_requests: "write", issues: "write", metadata: "read" };

const HOUR = 3_600_000;

/** A route for the App's own token, whose signature the sandbox does not check. */
const asApp = (template: string, handle: Route<Call>["handle"]) =>
  route<Call>(template, (call) => {
    if (!call.actor.app) throw new ApiError(401, "A JSON web token could not be decoded");
    return handle(call);
  });

function installationJson({ repositories }: Call, id: number | undefined) {
  const repo = found(repositories.find(({ installation }) => installation === id));
  const { owner } = repositoryJson(repo);
  return {
    id,
    account: owner,
    app_id: 1,
    app_slug: APP_SLUG,
    permissions: PERMISSIONS,
    created_at: repo.installedAt,
    suspended_at: null,
  };
}

export const appRoutes = [
  route<Call>("GET /", () => ok({})),

  route<Call>("GET /user", ({ actor }) => {
    requireLogin(actor);
    if (isBot(actor.login)) throw new ApiError(403, "Resource not accessible by integration");
    return ok(userJson(actor.login));
  }),

  route<Call>("GET /users/:login", ({ param }) => ok(userJson(param("login")))),

  asApp("GET /app", () =>
    ok({ id: 1, slug: APP_SLUG, name: APP_SLUG, html_url: `${WEB}/apps/${APP_SLUG}`, permissions: PERMISSIONS }),
  ),

  asApp("GET /app/installations", (call) => {
    const ids = unique(call.repositories.map(({ installation }) => installation));
    return paged(call.url, ids, (id) => installationJson(call, id));
  }),

  asApp("GET /app/installations/:id", (call) => ok(installationJson(call, Number(call.param("id"))))),

  asApp("GET /repos/:owner/:repo/installation", (call) => {
    const repo = call.repositories.find(({ fullName }) => fullName === `${call.param("owner")}/${call.param("repo")}`);
    return ok(installationJson(call, repo?.installation));
  }),

  asApp("POST /app/installations/:id/access_tokens", (call) => {
    const id = Number(call.param("id"));
    // With one repository, a delivery may name any installation.
    const only = call.repositories.length === 1 ? call.repositories[0]?.installation : undefined;
    const { permissions } = installationJson(call, only ?? id);
    return created({ token: installationToken(only ?? id), expires_at: new Date(Date.now() + HOUR), permissions });
  }),

  route<Call>("GET /installation/repositories", ({ actor, url, repositories }) => {
    if (!isBot(actor.login) || actor.app) throw new ApiError(403, "You must authenticate with an installation token.");
    const { items, headers } = pageOf(url, repositories);
    return { ...ok({ total_count: repositories.length, repositories: items.map(repositoryJson) }), headers };
  }),
];
