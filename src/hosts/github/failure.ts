import type { ResponseHeaders } from "@octokit/types";
import { InputError } from "../../errors.js";

/** A request that GitHub refused, or did not answer. */
export class GitHubError extends Error {
  constructor(
    /** As `POST /pulls`. */
    readonly route: string,
    /** 0 if no answer came. */
    readonly status: number,
    /** In GitHub's words. */
    readonly reason: string,
    readonly headers: ResponseHeaders = {},
    /** The route with its values, as `GET /pulls/7/files`. */
    readonly request = route,
  ) {
    super(`GitHub ${status ? `answered ${status} to` : "did not answer"} ${request}: ${reason}`);
  }
}

interface OctokitError extends Error {
  response?: {
    status: number;
    headers: ResponseHeaders;
    data?: { message?: string; errors?: (string | { field?: string; code?: string; message?: string })[] };
  };
}

/** By name, since Probot may bring its own copy of the class. */
const isOctokitError = (error: unknown): error is OctokitError => error instanceof Error && error.name === "HttpError";

export function fromOctokit(route: string, params: Record<string, unknown>, error: unknown): unknown {
  if (!isOctokitError(error)) return error;
  if (error.cause instanceof InputError) return error.cause;
  const request = route.replace(/\{(\w+)\}/g, (_, name) => `${params[name]}`);
  if (!error.response) return new GitHubError(route, 0, error.message, {}, request);
  const { status, headers, data } = error.response;
  const details = (Array.isArray(data?.errors) ? data.errors : []).map((each) =>
    typeof each === "string" ? each : `${each.field ?? ""} ${each.message ?? each.code}`,
  );
  const reason = [data?.message ?? "no reason given", ...details].join(": ").replace(/\s+/g, " ").trim();
  return new GitHubError(route, status, reason, headers, request);
}

export const hasStatus = (error: unknown, ...statuses: number[]): error is GitHubError =>
  error instanceof GitHubError && statuses.includes(error.status);

/** For `catch`: these statuses mean that the thing is not there. */
export const absentOn =
  (...statuses: number[]) =>
  (error: unknown): undefined => {
    if (!hasStatus(error, ...statuses)) throw error;
  };
