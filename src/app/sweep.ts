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

/**
 * GitHub does not send a delivery again. So every repository catches up at the start, each `everyMs`, and whenever
 * `hurry` is called, until `signal`.
 */
export function createSweeper(app: Probot, everyMs: number, signal: AbortSignal) {
  let hurried = new AbortController();
  const pause = (ms: number, signal: AbortSignal) => sleep(ms, undefined, { signal }).catch(() => undefined);
  signal.addEventListener("abort", () => hurried.abort());

  async function run(queue: TaskQueue): Promise<void> {
    for (let failures = 0; !signal.aborted; ) {
      hurried = new AbortController();
      failures = (await sweep(app, queue, signal)) ? 0 : failures + 1;
      await pause(failures ? Math.min(everyMs, AFTER_FAILURE_MS) : everyMs, hurried.signal);
      // A queue that keeps failing and recovering must not use up GitHub's allowance.
      if (failures && hurried.signal.aborted) await pause(Math.min(500 * 2 ** failures, AFTER_FAILURE_MS), signal);
    }
  }
  return { run, hurry: () => hurried.abort() };
}
