// The entry of the thread that runs jobs. See thread.ts.

import { parentPort, workerData } from "node:worker_threads";
import { BlockedError, InputError, messageOf } from "../errors.js";
import { createOctokit } from "../hosts/github/client.js";
import { createForge } from "../hosts/github/forge.js";
import { modelFromEnv } from "../hosts/model.js";
import { runTrigger } from "../hosts/run-trigger.js";
import { otherAccess } from "./others.js";
import type { Task } from "./task.js";
import type { ThreadResult } from "./thread.js";
import { type AppAccess, installedAt, tokenFor } from "./token.js";

const access: AppAccess = workerData;

async function run(task: Task): Promise<ThreadResult> {
  try {
    const octokit = createOctokit({ token: await tokenFor(access, task), baseUrl: access.baseUrl });
    const options = { now: new Date(), model: await modelFromEnv(process.env) };
    const forge = createForge(octokit, {
      ...task.repository,
      installed: () => installedAt(access, task),
      others: otherAccess(access, task),
    });
    return { outcome: await runTrigger(forge, task.trigger, options) };
  } catch (error) {
    if (error instanceof BlockedError || error instanceof InputError) return { refused: error.message };
    return { failed: (error instanceof Error && error.stack) || messageOf(error) };
  }
}

parentPort?.on("message", async ({ id, task }: { id: number; task: Task }) => {
  parentPort?.postMessage({ id, result: await run(task) });
});
