// The entry of the thread that runs jobs. See thread.ts.
import { parentPort } from "node:worker_threads";
import { BlockedError, InputError, messageOf } from "../errors.js";
import { createOctokit } from "../hosts/github/client.js";
import { createForge } from "../hosts/github/forge.js";
import { modelFromEnv } from "../hosts/model.js";
import { runTrigger } from "../hosts/run-trigger.js";
import type { JobRequest, JobResult } from "./thread.js";

async function run({ task, token, baseUrl }: JobRequest): Promise<JobResult> {
  try {
    const forge = createForge(createOctokit({ token, baseUrl }), task.repository);
    const model = await modelFromEnv(process.env);
    return { outcome: await runTrigger(forge, task.trigger, { now: new Date(), model }) };
  } catch (error) {
    if (error instanceof BlockedError || error instanceof InputError) return { refused: error.message };
    return { failed: (error instanceof Error && error.stack) || messageOf(error) };
  }
}

parentPort?.on("message", async ({ id, request }: { id: number; request: JobRequest }) => {
  parentPort?.postMessage({ id, result: await run(request) });
});
