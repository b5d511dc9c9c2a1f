import { createAppAuth } from "@octokit/auth-app";
import { Octokit } from "@octokit/rest";
import { BlockedError, messageOf } from "../errors.js";
import { proxyFetch } from "../hosts/proxy.js";
import type { Task } from "./task.js";

export interface AppAccess {
  appId: string;
  privateKey: string;
  baseUrl: string;
}

const UNINSTALLED = "The App is suspended or no longer installed here, or the repository was renamed.";
const REFUSALS: Record<number, string> = {
  401: "GitHub does not accept the App's credentials. Check APP_ID, the private key and this machine's clock.",
  403: UNINSTALLED,
  404: UNINSTALLED,
  422: UNINSTALLED,
};

/** Why GitHub will not let the App in, where trying again is no use. */
function whyRefused(error: unknown): string | undefined {
  return /rate limit/i.test(messageOf(error)) ? undefined : REFUSALS[(error as { status?: number }).status ?? 0];
}

function asApp({ baseUrl, ...auth }: AppAccess): Octokit {
  // The caller logs a failure, in the App's own format.
  const quiet = () => {};
  const log = { debug: quiet, info: quiet, warn: quiet, error: quiet };
  return new Octokit({ authStrategy: createAppAuth, auth, baseUrl, log, request: { fetch: proxyFetch } });
}

export async function installedAt(access: AppAccess, { installation }: Task): Promise<string | undefined> {
  try {
    return (await asApp(access).apps.getInstallation({ installation_id: installation })).data.created_at;
  } catch (error) {
    if (!whyRefused(error)) throw error;
    return undefined;
  }
}

/** A new token, good for an hour and for the task's repository alone: no fault in a job can touch another. */
export async function tokenFor(
  access: AppAccess,
  { installation, repository }: Task,
  permissions?: { contents: "read" },
): Promise<string> {
  const { apps } = asApp(access);
  try {
    const scope = { installation_id: installation, repositories: [repository.repo], permissions };
    return (await apps.createInstallationAccessToken(scope)).data.token;
  } catch (error) {
    const why = whyRefused(error);
    throw why ? new BlockedError(why) : error;
  }
}
