import { BlockedError } from "../../errors.js";
import type { Api } from "./api.js";
import { unseenStep } from "./blocked.js";
import { GitHubError, hasStatus } from "./failure.js";

const ROUTE = "POST /graphql";

/** The same query would fail again, but a smaller one may not. */
const TOO_HEAVY = 413;
const UNKNOWN_FIELD = 501;

const STATUSES: Record<string, number> = {
  RATE_LIMITED: 429,
  RATE_LIMIT: 429,
  FORBIDDEN: 403,
  INSUFFICIENT_SCOPES: 403,
  RESOURCE_LIMITS_EXCEEDED: TOO_HEAVY,
  MAX_NODE_LIMIT_EXCEEDED: TOO_HEAVY,
};

interface Reply<T> {
  data?: T | null;
  errors?: { type?: string; message: string; path?: (string | number)[] }[];
}

/** Gives the name of a variable that holds `value`, so that no value is ever part of a query's text. */
export type Bind = (type: "String" | "GitObjectID", value: string) => string;

/** A list, as GraphQL gives it: null is allowed at every level. */
export type Nodes<T> = { nodes: (T | null)[] | null } | null | undefined;

export const nodesOf = <T>(list: Nodes<T>): T[] => (list?.nodes ?? []).filter((node) => node !== null);

/** GitHub ends a query after ten seconds, and says so in one of these ways. */
const timedOut = (reason: string) => /result of a timeout|respond to your request in time/i.test(reason);

/** Reads many things in one request. Where GraphQL is absent or cannot answer, a method gives undefined: use REST. */
export class Graphql {
  private absent = false;

  constructor(private readonly api: Api) {}

  /** The repository's fields that `select` names. */
  repository<T>(select: (bind: Bind) => string): Promise<T | undefined> {
    return this.inRepository<T>(select).catch((error) => this.giveWay(error));
  }

  query<T>(query: string): Promise<T | undefined> {
    return this.send<T>(query, {}).catch((error) => this.giveWay(error));
  }

  /** One field of the repository for each item, `most` in a request. A query that is too heavy is halved. */
  async each<Item, Node>(items: readonly Item[], most: number, field: (item: Item, bind: Bind) => string) {
    const nodes: (Node | null | undefined)[] = [];
    for (let size = most; nodes.length < items.length; ) {
      const batch = items.slice(nodes.length, nodes.length + size);
      try {
        const answer = await this.inRepository<Record<string, Node | null>>((bind) =>
          batch.map((item, at) => `c${at}: ${field(item, bind)}`).join(" "),
        );
        nodes.push(...batch.map((_, at) => answer?.[`c${at}`]));
      } catch (error) {
        if (!hasStatus(error, TOO_HEAVY) || batch.length === 1) {
          this.giveWay(error);
          break;
        }
        size = Math.ceil(batch.length / 2);
      }
    }
    return items.map((_, at) => nodes[at]);
  }

  private giveWay(error: unknown): undefined {
    if (hasStatus(error, 400, 404, 405)) this.absent = true;
    else if (!hasStatus(error, TOO_HEAVY, UNKNOWN_FIELD)) throw error;
  }

  private async inRepository<T>(select: (bind: Bind) => string): Promise<T | undefined> {
    const { owner, repo } = this.api.repository;
    const bound = new Map<string, { name: string; type: string; value: string }>();
    const bind: Bind = (type, value) => {
      const variable = bound.get(type + value) ?? { name: `v${bound.size}`, type, value };
      bound.set(type + value, variable);
      return `$${variable.name}`;
    };
    const fields = `repository(owner: ${bind("String", owner)}, name: ${bind("String", repo)}) { ${select(bind)} }`;
    const variables = [...bound.values()];
    const data = await this.send<{ repository: T | null }>(
      `query(${variables.map(({ name, type }) => `$${name}: ${type}!`).join(", ")}) { ${fields} }`,
      Object.fromEntries(variables.map(({ name, value }) => [name, value])),
    );
    if (data?.repository === null) throw new BlockedError(unseenStep(`${owner}/${repo}`));
    return data?.repository;
  }

  private async send<T>(query: string, variables: object): Promise<T | undefined> {
    if (this.absent) return undefined;
    return this.api.retrying(() =>
      this.attempt<T>(query, variables).catch((error) => {
        const late = hasStatus(error, 502, 504) && timedOut(error.reason);
        throw late ? new GitHubError(ROUTE, TOO_HEAVY, error.reason) : error;
      }),
    );
  }

  private async attempt<T>(query: string, variables: object): Promise<T | undefined> {
    const { data: reply, headers } = await this.api.raw<Reply<T>>(ROUTE, { baseUrl: this.api.root, query, variables });
    // A missing file is null, and also an error. With any other error, a null must not be taken for "missing".
    const error = reply.errors?.find(({ type }) => type !== "NOT_FOUND");
    if (!error) return reply.data ?? undefined;
    const unknownField = !reply.data && !error.type && /doesn't exist on type|Cannot query field/.test(error.message);
    const status = unknownField ? UNKNOWN_FIELD : (STATUSES[error.type ?? ""] ?? 502);
    const onPulls = error.path?.includes("associatedPullRequests");
    throw new GitHubError(onPulls ? `${ROUTE} for pulls` : ROUTE, status, error.message, headers);
  }
}
