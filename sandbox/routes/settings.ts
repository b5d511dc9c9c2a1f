import { ApiError, ok } from "../http.js";
import { isBot } from "../model/people.js";
import { route } from "../route.js";

export const settingsRoutes = [
  route("GET /rules/branches/*name", ({ repo, site, param }) => {
    const source = { ruleset_source_type: "Repository", ruleset_source: repo.fullName, ruleset_id: 1 };
    const applies = site.blocks.has("ruleset") && param("name").startsWith("codify/");
    return ok((applies ? ["creation", "update", "non_fast_forward"] : []).map((type) => ({ type, ...source })));
  }),

  route("GET /actions/permissions/workflow", ({ actor, site }) => {
    // It takes the permission `administration`, which no workflow's token has.
    if (isBot(actor.login)) throw new ApiError(403, "Resource not accessible by integration");
    const can_approve_pull_request_reviews = !site.blocks.has("actions-pulls");
    return ok({ default_workflow_permissions: "read", can_approve_pull_request_reviews });
  }),
];
