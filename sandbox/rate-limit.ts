import { Kind, parse, type SelectionSetNode } from "graphql";
import type { Request } from "./dispatch.js";
import { faultAnswer } from "./faults.js";
import type { Answer } from "./http.js";

const HOUR = 3_600_000;

/** The lists and the nodes that a selection may give, each list being as long as its `first`. */
function count({ selections }: SelectionSetNode, times: number): { lists: number; nodes: number } {
  const total = { lists: 0, nodes: 0 };
  for (const selection of selections) {
    if (selection.kind === Kind.FRAGMENT_SPREAD || !selection.selectionSet) continue;
    const first = selection.kind === Kind.FIELD && selection.arguments?.find(({ name }) => name.value === "first");
    const length = first && first.value.kind === Kind.INT ? Number(first.value.value) : undefined;
    const inside = count(selection.selectionSet, times * (length ?? 1));
    total.lists += inside.lists + (length === undefined ? 0 : times);
    total.nodes += inside.nodes + times * (length ?? 0);
  }
  return total;
}

/** A query's price, by the formulas in GitHub's guide to its GraphQL limits. */
export function priceOf(query: string): { points: number; nodes: number } {
  try {
    const operation = parse(query).definitions.find((each) => each.kind === Kind.OPERATION_DEFINITION);
    const { lists = 0, nodes = 0 } = operation ? count(operation.selectionSet, 1) : {};
    return { points: Math.max(1, Math.round(lists / 100)), nodes };
  } catch {
    return { points: 1, nodes: 0 };
  }
}

/** GitHub's primary limits: so many REST requests an hour, and as many GraphQL points. */
export class RateLimit {
  readonly used = { core: 0, graphql: 0 };
  private reset = 0;

  constructor(
    private readonly limit: number,
    private readonly now: () => Date,
  ) {}

  async charge({ method, url, body }: Request, answer: () => Promise<Answer>): Promise<Answer> {
    const now = this.now();
    if (now.getTime() >= this.reset) {
      this.reset = now.getTime() + HOUR;
      Object.assign(this.used, { core: 0, graphql: 0 });
    }
    const resource = url.pathname.endsWith("/graphql") ? "graphql" : "core";
    const price = resource === "core" ? 1 : priceOf(`${Object(body).query}`).points;
    const allowed = this.used[resource] + price <= this.limit;
    this.used[resource] = allowed ? this.used[resource] + price : this.limit;
    const headers = {
      date: now.toUTCString(),
      "x-ratelimit-resource": resource,
      "x-ratelimit-limit": `${this.limit}`,
      "x-ratelimit-used": `${this.used[resource]}`,
      "x-ratelimit-remaining": `${this.limit - this.used[resource]}`,
      "x-ratelimit-reset": `${Math.ceil(this.reset / 1000)}`,
    };
    const given = allowed
      ? await answer()
      : faultAnswer({ at: 0, as: "primary-limit" }, { method, path: url.pathname });
    return { ...given, headers: { ...given.headers, ...headers } };
  }
}
