import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { Probot } from "probot";
import { messageOf } from "../errors.js";
import type { Config } from "./config.js";
import { createMemoryQueue } from "./memory-queue.js";
import { performer } from "./perform.js";
import { routes } from "./routes.js";
import { keepSweeping } from "./sweep.js";
import type { QueueOptions, TaskQueue } from "./task.js";
import { JobThread } from "./thread.js";
import { queueDeliveries } from "./webhooks.js";

const RETRY_MS = 5000;

async function openQueue(app: Probot, config: Config, options: QueueOptions): Promise<TaskQueue> {
  if (!config.redisUrl) return createMemoryQueue(options);
  const { createRedisQueue } = await import("./redis-queue.js");
  return createRedisQueue({
    ...options,
    url: config.redisUrl,
    prefix: `codify:${config.credentials?.appId}`,
    lockMs: config.lockMs,
    onError: (error) => app.log.error(`Redis: ${messageOf(error)}`),
  });
}

/** Starts a registered App: its queue, its routes and its catching up. */
export async function startApp(config: Config): Promise<{ stop(): Promise<void> }> {
  const { credentials, baseUrl, logLevel, logFormat, host } = config;
  const app = await new Probot({ ...credentials, baseUrl, logLevel, logFormat }).ready();
  const thread = new JobThread();
  const queue = await openQueue(app, config, { ...performer(app, thread, baseUrl), retryMs: RETRY_MS });
  queueDeliveries(app, queue);

  const server = createServer(await routes(app, queue));
  const stopping = new AbortController();
  async function stop(): Promise<void> {
    stopping.abort();
    await new Promise((resolve) => server.close(resolve));
    await queue.close();
    await thread.stop();
  }

  await once(server.listen(config.port, host), "listening").catch(async (error) => {
    await stop();
    throw error;
  });
  const { port } = server.address() as AddressInfo;
  app.log.info(`Listening on http://${host}:${port}, with the queue in ${config.redisUrl ? "Redis" : "this process"}.`);
  void keepSweeping(app, queue, config.catchUpMs, stopping.signal);
  return {
    async stop() {
      app.log.info("Stopping: no more deliveries are taken, and jobs may finish.");
      await stop();
      app.log.info("Stopped.");
    },
  };
}
