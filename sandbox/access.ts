import { ApiError } from "./http.js";
import { hasWriteAccess, isBot } from "./model/people.js";

export type Permission = "contents" | "pull_requests" | "issues" | "metadata";

/**
 * What can stand in a bot's way: the setting that forbids Actions to create PRs, a fork's read-only token,
 * a ruleset on `codify/**`, a revoked token, issues turned off, or a permission that is only `read`.
 * Also: teams that it cannot see, a new branch that takes `workflows`, a merge queue that holds every open PR, and
 * locked conversations.
 */
export type Block =
  | "actions-pulls"
  | "fork"
  | "ruleset"
  | "credentials"
  | "issues-off"
  | Permission
  | "teams"
  | "workflows"
  | "merge-queue"
  | "locked";

export interface Actor {
  /** Empty with no token. */
  login: string;
  /** Set for an installation's token, which sees no other installation's repositories. */
  installation?: number;
  /** The App itself, signed in with a JSON Web Token. */
  app?: boolean;
  blocks: ReadonlySet<Block>;
}

export const APP_SLUG = "codify";

export const installationToken = (installation: number): string => `ghs_sandbox_${installation}`;

export function actorOf(authorization: string | undefined, blocks: ReadonlySet<Block>): Actor {
  const token = authorization?.replace(/^\w+ +/, "") ?? "";
  const person = /^(maintainer|reviewer|author|reader)$|^user-(.+)$/.exec(token);
  if (person || !token) return { login: person?.[1] ?? person?.[2] ?? "", blocks: new Set() };
  if (blocks.has("credentials")) throw new ApiError(401, "Bad credentials");
  const installation = /^ghs_sandbox_(\d+)$/.exec(token)?.[1];
  if (installation) return { login: `${APP_SLUG}[bot]`, installation: Number(installation), blocks };
  if (token.split(".").length === 3) return { login: `${APP_SLUG}[bot]`, app: true, blocks };
  return { login: "github-actions[bot]", blocks };
}

export function requireLogin(actor: Actor): void {
  if (!actor.login) throw new ApiError(401, "Requires authentication");
}

/** People without write access may still change what is their own. */
export function requireWriter({ login }: Actor, owner?: string): void {
  if (!isBot(login) && !hasWriteAccess(login) && login !== owner) {
    throw new ApiError(403, "Must have push access to repository");
  }
}

export function checkWrite(actor: Actor, permission: Permission): void {
  requireLogin(actor);
  if (permission === "contents") requireWriter(actor);
  if (actor.blocks.has("fork") || actor.blocks.has(permission)) {
    const headers = { "x-accepted-github-permissions": `${permission}=write` };
    throw new ApiError(403, "Resource not accessible by integration", { headers });
  }
}
