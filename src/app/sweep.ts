import { setTimeout as sleep } from "node:timers/promises";
import type { Probot } from "probot";
import { messageOf } from "../errors.js";
import { type TaskQueue, taskFor } from "./task.js";

const AFTER_FAILURE_MS = 5 * 60_000;

/** Gives whether every installation was reached. One that fails does not stop the others. */
async function sweep(app: Probot, queue: TaskQueue, signal: AbortSignal): Promise<boolean> {
  const failed = (error: unknown, installation?: number) => {
    const remedy = installation ? "" : ". If this lasts, check APP_ID, the private key and the API's address.";
    if (!signal.aborted) app.log.error({ installation }, `Cannot catch up: ${messageOf(error)}${remedy}`);
    return false;
  };

  async function sweepInstallation(installation: number): Promise<boolean> {
    const octokit = await app.auth(installation);
    for (const repository of await octokit.paginate("GET /installation/repositories", { per_page: 100 })) {
      if (repository.archived || repository.disabled || signal.aborted) continue;
      // The ledger knows when the last promotion was, so neither a restart nor a second replica repeats or skips one.
      await queue.add(taskFor(installation, repository, { kind: "promote", ifDue: true }));
    }
    return true;
  }

  try {
    let whole = true;
    for (const { id, suspended_at } of await (await app.auth()).paginate("GET /app/installations", { per_page: 100 })) {
      if (suspended_at || signal.aborted) continue;
      whole = (await sweepInstallation(id).catch((error) => failed(error, id))) && whole;
    }
    return whole;
  } catch (error) {
    return failed(error);
  }
}

/** GitHub does not send a delivery again. So every repository catches up now, and then each `everyMs` until `signal`. */
export async function keepSweeping(app: Probot, queue: TaskQueue, everyMs: number, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    const wait = (await sweep(app, queue, signal)) ? everyMs : Math.min(everyMs, AFTER_FAILURE_MS);
    await sleep(wait, undefined, { signal }).catch(() => undefined);
  }
}
