import { graphql } from "graphql";
import { z } from "zod";
import { requireLogin } from "../access.js";
import { ok, parseBody } from "../http.js";
import { type Call, route } from "../route.js";
import { notFound, repositoryNode } from "./nodes.js";
import { schema } from "./schema.js";

const request = z.object({ query: z.string(), variables: z.record(z.string(), z.unknown()).nullish() });

export const graphqlRoutes = [
  route<Call>("POST /graphql", async ({ actor, body, repositories }) => {
    requireLogin(actor);
    const { query, variables } = parseBody(request, body);
    const rootValue = {
      viewer: { login: actor.login },
      repository({ owner, name }: { owner: string; name: string }) {
        const repo = repositories.find(({ fullName }) => fullName.toLowerCase() === `${owner}/${name}`.toLowerCase());
        if (!repo) throw notFound(`Could not resolve to a Repository with the name '${owner}/${name}'.`);
        return repo.serve(() => repositoryNode(repo));
      },
    };
    const { data, errors } = await graphql({ schema, source: query, variableValues: variables, rootValue });
    return ok({ data, errors: errors?.map(({ message, path, extensions }) => ({ ...extensions, path, message })) });
  }),
];
