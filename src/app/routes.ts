import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import type { Probot } from "probot";
import { QueueUnavailable, type TaskQueue } from "./task.js";

// GitHub sends nothing larger, and a body is held in memory before its signature can be checked.
const MOST_BYTES = 25 * 1024 * 1024;

function answer(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { "content-type": "application/json" }).end(`${JSON.stringify(body)}\n`);
}

function limitBody(request: IncomingMessage): void {
  let bytes = 0;
  request.on("data", (chunk: Buffer) => {
    bytes += chunk.length;
    if (bytes > MOST_BYTES) request.destroy();
  });
}

export async function routes(app: Probot, queue: TaskQueue): Promise<RequestListener> {
  // Probot's set-up registers `/` as the webhook's address, while its docs give the longer path.
  const paths = ["/", app.webhookPath];
  // Probot logs each failed delivery itself.
  const log = app.log.child({}, { level: "silent" });
  const webhooks = new Map(
    await Promise.all(paths.map(async (path) => [path, await app.getNodeMiddleware({ path, log })] as const)),
  );

  return async (request, response) => {
    const path = request.url?.split("?")[0]?.replace(/(?<=.)\/$/, "") ?? "";
    const webhook = request.method === "POST" && webhooks.get(path);
    try {
      if (webhook) {
        limitBody(request);
        await webhook(request, response);
      } else if (path === "/healthz") answer(response, 200, { status: "ok", busy: await queue.busy() });
      else if (path === "/ping") response.end("PONG");
      else answer(response, 404, { error: `Deliveries go to POST ${app.webhookPath}. The health route is /healthz.` });
    } catch (error) {
      const reason = error instanceof QueueUnavailable ? error.message : undefined;
      app.log.error(reason ?? (error as Error));
      if (!response.headersSent) answer(response, 503, { status: "unavailable", reason });
    }
  };
}
