import { BlockedError } from "../../errors.js";
import type { Api } from "./api.js";
import { unseenStep } from "./blocked.js";
import { absentOn, GitHubError } from "./failure.js";

const ROUTE = "POST /graphql";

const STATUSES: Record<string, number> = {
  RATE_LIMITED: 429,
  RATE_LIMIT: 429,
  FORBIDDEN: 403,
  INSUFFICIENT_SCOPES: 403,
};

interface Reply<T> {
  data?: T | null;
  errors?: { type?: string; message: string; path?: (string | number)[] }[];
}

/** Gives the name of a variable that holds `value`, so that no value is ever part of a query's text. */
export type Bind = (type: "String" | "GitObjectID", value: string) => string;

/** Reads many things in one request. Every method gives undefined on a server with no GraphQL: use REST there. */
export class Graphql {
  private absent = false;

  constructor(private readonly api: Api) {}

  /** The repository's fields that `select` names. */
  async repository<T>(select: (bind: Bind) => string): Promise<T | undefined> {
    const { owner, repo } = this.api.repository;
    const bound = new Map<string, { name: string; type: string; value: string }>();
    const bind: Bind = (type, value) => {
      const variable = bound.get(type + value) ?? { name: `v${bound.size}`, type, value };
      bound.set(type + value, variable);
      return `$${variable.name}`;
    };
    const fields = `repository(owner: ${bind("String", owner)}, name: ${bind("String", repo)}) { ${select(bind)} }`;
    const variables = [...bound.values()];
    const data = await this.query<{ repository: T | null }>(
      `query(${variables.map(({ name, type }) => `$${name}: ${type}!`).join(", ")}) { ${fields} }`,
      Object.fromEntries(variables.map(({ name, value }) => [name, value])),
    );
    if (data?.repository === null) throw new BlockedError(unseenStep(`${owner}/${repo}`));
    return data?.repository;
  }

  async query<T>(query: string, variables: Record<string, string> = {}): Promise<T | undefined> {
    if (this.absent) return undefined;
    const data = await this.api.retrying(() => this.attempt<T>(query, variables)).catch(absentOn(400, 404, 405, 501));
    this.absent = data === undefined;
    return data;
  }

  private async attempt<T>(query: string, variables: object): Promise<T | undefined> {
    const { data: reply, headers } = await this.api.raw<Reply<T>>(ROUTE, { baseUrl: this.api.root, query, variables });
    // A missing file is null, and also an error. With any other error, a null must not be taken for "missing".
    const error = reply.errors?.find(({ type }) => type !== "NOT_FOUND");
    if (!error) return reply.data ?? undefined;
    const unknownField = !reply.data && !error.type && /doesn't exist on type|Cannot query field/.test(error.message);
    const status = unknownField ? 501 : (STATUSES[error.type ?? ""] ?? 502);
    const onPulls = error.path?.includes("associatedPullRequests");
    throw new GitHubError(onPulls ? `${ROUTE} for pulls` : ROUTE, status, error.message, headers);
  }
}
