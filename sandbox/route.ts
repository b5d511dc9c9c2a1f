import type { Actor, Block, Permission } from "./access.js";
import type { Answer } from "./http.js";
import type { Repository } from "./model/repository.js";

export interface Call {
  url: URL;
  accept: string;
  body: unknown;
  actor: Actor;
  /** The settings that hold for everyone. */
  site: { blocks: ReadonlySet<Block> };
  /** Those that the actor may see. */
  repositories: readonly Repository[];
  param(name: string): string;
}

export interface RepoCall extends Call {
  repo: Repository;
}

export interface Route<C extends Call = RepoCall> {
  method: string;
  pattern: RegExp;
  /** What a write needs. `item` is `pull_requests` on a PR and `issues` on an issue. */
  permission: Permission | "item";
  handle(call: C): Answer | Promise<Answer>;
}

/** In `template`, `:name` is one segment of the path and `*name` is the rest. */
export function route<C extends Call = RepoCall>(
  template: string,
  handle: Route<C>["handle"],
  permission: Route["permission"] = "metadata",
): Route<C> {
  const [method = "", path = ""] = template.split(" ");
  const source = path.replace(/:(\w+)/g, "(?<$1>[^/]+)").replace(/\/\*(\w+)/, "(?:/(?<$1>.*))?");
  return { method, pattern: new RegExp(`^${source}/?$`), permission, handle };
}

export const needing = (permission: Route["permission"], routes: Route[]): Route[] =>
  routes.map((each) => ({ ...each, permission }));

export function match<C extends Call>(routes: readonly Route<C>[], method: string, path: string) {
  for (const candidate of routes) {
    const hit = candidate.method === method && candidate.pattern.exec(path);
    if (hit) return { ...candidate, param: (name: string) => decodeURIComponent(hit.groups?.[name] ?? "") };
  }
  return undefined;
}
