import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import type { Block } from "./access.js";
import { dispatch, type Request, type Site } from "./dispatch.js";
import { Faults, faultAnswer, type LoggedRequest } from "./faults.js";
import { type Answer, ApiError } from "./http.js";
import { Repository, type RepositoryOptions } from "./model/repository.js";
import { RateLimit } from "./rate-limit.js";

export const REPOSITORY = "sandbox/docs";

const API_VERSIONS = ["2022-11-28", "2026-03-10"];

export interface SandboxOptions {
  repositories: readonly RepositoryOptions[];
  /** Any free one if absent. */
  port?: number;
  /** The time that new commits, PRs and comments get. */
  now?: () => Date;
  /** False answers 404 there, as some emulators do. */
  graphql?: boolean;
  /** How many reads of a merge, a new PR or a moved branch still give the old answer. */
  lag?: number;
  /** REST requests an hour, and as many GraphQL points. With none, nothing is limited. */
  hourly?: number;
  /** Sees each answer before it is sent, and may change it. */
  intercept?: (request: Request, answer: Answer) => void;
}

async function answerHttp(
  site: Site & Pick<SandboxOptions, "intercept"> & { rateLimit?: RateLimit },
  request: IncomingMessage,
  url: URL,
): Promise<Answer> {
  const { authorization, accept, "x-github-api-version": version } = request.headers;
  if (version && !API_VERSIONS.includes(`${version}`)) {
    return new ApiError(400, `The version "${version}" is not a supported version.`).answer;
  }
  let body: unknown;
  try {
    body = JSON.parse((await text(request)) || "{}");
  } catch {
    return new ApiError(400, "Problems parsing JSON").answer;
  }
  const asked = { method: request.method ?? "", url, authorization, accept, body };
  const answer = await (site.rateLimit?.charge(asked, () => dispatch(site, asked)) ?? dispatch(site, asked));
  site.intercept?.(asked, answer);
  return answer;
}

function send(request: IncomingMessage, response: ServerResponse, { status, body, headers }: Answer, cut: boolean) {
  const removed = request.headers["x-github-api-version"] === "2026-03-10" ? "merge_commit_sha" : undefined;
  const raw = Buffer.isBuffer(body);
  const bytes = raw
    ? body
    : Buffer.from(JSON.stringify(body, (key, value) => (key === removed ? undefined : value)) ?? "");
  const type = raw ? "application/vnd.github.raw" : "application/json; charset=utf-8";
  response.writeHead(status, { "content-type": type, "content-length": bytes.length, ...headers });
  if (cut) response.write(bytes.subarray(0, bytes.length >> 1), () => response.destroy());
  else response.end(bytes);
}

/** Serves git directories as GitHub repositories, on loopback only. */
export async function serveSandbox({ port = 0, now = () => new Date(), graphql = true, ...options }: SandboxOptions) {
  const repositories = options.repositories.map((each, index) => new Repository(index + 1, each, now));
  for (const repo of repositories) repo.lag.reads = options.lag ?? 0;
  const rateLimit = options.hourly ? new RateLimit(options.hourly, now) : undefined;
  const site = { repositories, graphql, rateLimit, blocks: new Set<Block>(), intercept: options.intercept };
  const requests: LoggedRequest[] = [];
  const faults = new Faults();

  const server = createServer(async (request, response) => {
    const address = `http://127.0.0.1:${request.socket.localPort}${request.url}`;
    if (!URL.canParse(address)) return response.destroy();
    const url = new URL(address);
    const logged = { method: request.method ?? "", path: url.pathname };
    requests.push(logged);
    const fault = faults.take(logged);
    if (!fault || fault.as === "cut") return send(request, response, await answerHttp(site, request, url), !!fault);
    if (fault.when === "after") await answerHttp(site, request, url);
    return fault.as === "drop" ? response.destroy() : send(request, response, faultAnswer(fault, logged), false);
  });
  // Clients that pause between requests must not find their connection closed.
  server.keepAliveTimeout = 0;

  async function close(): Promise<void> {
    server.close();
    server.closeAllConnections();
    await Promise.all(repositories.map((repo) => repo.close()));
  }

  try {
    await Promise.all(repositories.map((repo) => repo.refresh()));
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (error) {
    await close();
    throw error;
  }
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, site, requests, faults, close };
}
