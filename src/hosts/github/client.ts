import { Octokit } from "@octokit/rest";

/** It has no retry plugin, which would repeat a write whose answer was lost. `Api` does the retrying. */
export function createOctokit({ token, baseUrl }: { token: string; baseUrl?: string }): Octokit {
  return new Octokit({ auth: token, userAgent: "codify", ...(baseUrl && { baseUrl: baseUrl.replace(/\/$/, "") }) });
}
