import { unique } from "../../src/collections.js";
import { ok, paged } from "../http.js";
import { labelJson } from "../json/items.js";
import { repositoryJson, userJson } from "../json/repository.js";
import { hasWriteAccess } from "../model/people.js";
import { route } from "../route.js";

export const repositoryRoutes = [
  route("GET ", ({ repo, site, actor }) =>
    ok({
      ...repositoryJson(repo),
      has_issues: !site.blocks.has("issues-off"),
      permissions: { admin: false, push: hasWriteAccess(actor.login), pull: true },
    }),
  ),

  route("GET /collaborators/:login/permission", ({ param }) => {
    const permission = hasWriteAccess(param("login")) ? "write" : "read";
    return ok({ permission, role_name: permission, user: userJson(param("login")) });
  }),

  route("GET /labels", ({ repo, url }) =>
    paged(url, unique([...repo.items.values()].flatMap(({ labels }) => labels)), labelJson),
  ),
];
