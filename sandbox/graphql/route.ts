import {
  type DocumentNode,
  type ExecutionResult,
  execute,
  GraphQLError,
  type GraphQLResolveInfo,
  graphql,
  parse,
} from "graphql";
import { z } from "zod";
import { requireLogin } from "../access.js";
import { CAPS } from "../caps.js";
import { ok, parseBody } from "../http.js";
import { priceOf } from "../rate-limit.js";
import { type Call, route } from "../route.js";
import { notFound, repositoryNode } from "./nodes.js";
import { schema } from "./schema.js";

const request = z.object({ query: z.string(), variables: z.record(z.string(), z.unknown()).nullish() });

const REMEMBERED = 200;

/** Queries known to be valid. Validating one takes longer than answering it. */
const valid = new Map<string, DocumentNode>();

async function runQuery(
  source: string,
  variableValues: Record<string, unknown> | null | undefined,
  rootValue: unknown,
): Promise<ExecutionResult> {
  const document = valid.get(source);
  if (document) return execute({ schema, document, variableValues, rootValue });
  if (priceOf(source).nodes > CAPS.graphqlNodes) {
    const extensions = { type: "MAX_NODE_LIMIT_EXCEEDED" };
    return {
      errors: [new GraphQLError(`This query requests over ${CAPS.graphqlNodes} possible nodes.`, { extensions })],
    };
  }
  const result = await graphql({ schema, source, variableValues, rootValue });
  if (valid.size >= REMEMBERED) valid.clear();
  if (result.data) valid.set(source, parse(source));
  return result;
}

export const graphqlRoutes = [
  route<Call>("POST /graphql", async ({ actor, body, repositories }) => {
    requireLogin(actor);
    const { query, variables } = parseBody(request, body);
    const rootValue = {
      viewer: { login: actor.login },
      repository({ owner, name }: { owner: string; name: string }, _: unknown, info: GraphQLResolveInfo) {
        if ((info.fieldNodes[0]?.selectionSet?.selections.length ?? 0) > CAPS.graphqlFields) {
          const extensions = { type: "RESOURCE_LIMITS_EXCEEDED" };
          throw new GraphQLError("Resource limits for this query exceeded.", { extensions });
        }
        const repo = repositories.find(({ fullName }) => fullName.toLowerCase() === `${owner}/${name}`.toLowerCase());
        if (!repo) throw notFound(`Could not resolve to a Repository with the name '${owner}/${name}'.`);
        return repo.serve(() => repositoryNode({ repo, actor }));
      },
    };
    const { data, errors } = await runQuery(query, variables, rootValue);
    return ok({ data, errors: errors?.map(({ message, path, extensions }) => ({ ...extensions, path, message })) });
  }),
];
