import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { Probot } from "probot";
import { messageOf } from "../errors.js";
import { proxyFetch } from "../hosts/proxy.js";
import type { Config, Credentials } from "./config.js";
import { createLog } from "./log.js";
import { createMemoryQueue } from "./memory-queue.js";
import { performer } from "./perform.js";
import { routes } from "./routes.js";
import { createSweeper } from "./sweep.js";
import type { QueueOptions, TaskQueue } from "./task.js";
import { JobThread } from "./thread.js";
import { queueDeliveries } from "./webhooks.js";

const RETRY_MS = 5000;
const REPEAT_MS = 60_000;
// Longer than the usual proxy's, which would otherwise send a delivery into a closing connection, and lose it.
const KEEP_ALIVE_MS = 95_000;

/** Answers the deliveries under way, and closes each connection as it falls idle. */
async function closeServer(server: Server): Promise<void> {
  const closing = setInterval(() => server.closeIdleConnections(), 50);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(closing);
}

async function openQueue(app: Probot, config: Config, options: QueueOptions, catchUp: () => void): Promise<TaskQueue> {
  if (!config.redisUrl) return createMemoryQueue(options);
  const { createRedisQueue } = await import("./redis-queue.js");
  // The worker meets the same fault many times a second for as long as it lasts.
  const loggedAt = new Map<string, number>();
  return createRedisQueue({
    ...options,
    url: config.redisUrl,
    prefix: `codify:${config.credentials?.appId}`,
    lockMs: config.lockMs,
    onError(error) {
      const message = messageOf(error);
      for (const [old, at] of loggedAt) if (Date.now() - at > REPEAT_MS) loggedAt.delete(old);
      if (loggedAt.has(message)) return;
      loggedAt.set(message, Date.now());
      app.log.error(`Redis: ${message}`);
    },
    onRecovered() {
      app.log.info("Redis takes jobs again. Catching up on the merges that were missed.");
      catchUp();
    },
  });
}

/** Starts a registered App: its queue, its routes and its catching up. */
export async function startApp(config: Config, credentials: Credentials): Promise<{ stop(): Promise<void> }> {
  const { baseUrl, host } = config;
  const app = await new Probot({
    ...credentials,
    baseUrl,
    log: createLog(config),
    request: { fetch: proxyFetch },
  }).ready();
  const thread = new JobThread({ appId: credentials.appId, privateKey: credentials.privateKey, baseUrl });
  const stopping = new AbortController();
  const sweeper = createSweeper(app, config.catchUpMs, stopping.signal);
  const queue = await openQueue(app, config, { ...performer(thread, app.log), retryMs: RETRY_MS }, sweeper.hurry);
  queueDeliveries(app, queue);

  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, await routes(app, queue));
  async function stop(): Promise<void> {
    stopping.abort();
    await closeServer(server);
    await queue.close();
    await thread.stop();
  }

  await once(server.listen(config.port, host), "listening").catch(async (error) => {
    await stop();
    throw error;
  });
  const { port } = server.address() as AddressInfo;
  app.log.info(`Listening on http://${host}:${port}, with the queue in ${config.redisUrl ? "Redis" : "this process"}.`);
  void sweeper.run(queue);
  return {
    async stop() {
      app.log.info("Stopping: no more deliveries are taken, and jobs may finish.");
      await stop();
      app.log.info("Stopped.");
    },
  };
}
