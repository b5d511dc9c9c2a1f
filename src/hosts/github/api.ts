import { setTimeout } from "node:timers/promises";
import type { Octokit } from "@octokit/rest";
import type { Endpoints, OctokitResponse, RequestParameters } from "@octokit/types";
import { proxyFetch } from "../proxy.js";
import { Allowance } from "./allowance.js";
import { asBlocked } from "./blocked.js";
import { fromOctokit, GitHubError } from "./failure.js";
import { type Sleep, withRetries } from "./retry.js";

/** The version that every supported GitHub Enterprise Server has too. */
const API_VERSION = "2022-11-28";

const TIMEOUT = 60_000;

/** Ours, or Probot's. */
export type Client = Pick<Octokit, "request" | "auth">;

/** How a job reads the repositories that `extends` names. */
export interface OtherAccess {
  /** A client for that repository, where the job's own will not do. */
  clientFor(owner: string, repo: string): Promise<Client | undefined>;
  /** What lets the job read a private one. */
  remedy: string;
}

export interface RepositoryAddress {
  owner: string;
  repo: string;
  /** The web address. */
  url: string;
  /** Saves a request. */
  defaultBranch?: string;
  /** The event came from a fork's PR, so that a workflow's token is read-only. */
  fromFork?: boolean;
  /** The path of the workflow that runs the Action, and the id of its job. */
  workflow?: string;
  job?: string;
  others?: OtherAccess;
  /** When the App was installed. */
  installed?: () => Promise<string | undefined>;
}

/** Octokit's routes within a repository, by short names such as `GET /pulls`. */
type Routes = {
  [Full in keyof Endpoints as Full extends `${infer Method} /repos/{owner}/{repo}${infer Path}`
    ? `${Method} ${Path}`
    : never]: Endpoints[Full];
};
export type Params<R extends keyof Routes> = Omit<Routes[R]["parameters"], "owner" | "repo">;
export type Data<R extends keyof Routes> = Routes[R]["response"]["data"];

/** Octokit takes an answer that breaks off for an empty one, and waits for ever on a silent connection. */
async function fetchWhole(url: string, init: RequestInit): Promise<Response> {
  const response = await proxyFetch(url, { ...init, signal: AbortSignal.timeout(TIMEOUT) });
  await response.clone().arrayBuffer();
  return response;
}

/** Requests about one repository, with retries and with refusals explained. */
export class Api {
  readonly allowance = new Allowance();
  private readonly request;

  constructor(
    client: Client,
    readonly repository: RepositoryAddress,
    readonly sleep: Sleep = setTimeout,
  ) {
    // Of the client's hooks only authentication is kept. Probot's others repeat writes blindly, and space
    // them seconds apart, though a job makes far fewer than GitHub's 80 a minute.
    const hook = "hook" in client.auth ? { hook: client.auth.hook } : {};
    this.request = client.request.defaults({
      headers: { accept: "application/vnd.github+json", "x-github-api-version": API_VERSION },
      request: { ...hook, fetch: fetchWhole, retries: 0 },
    });
  }

  /** GitHub Enterprise Server has REST at /api/v3, and GraphQL at /api/graphql. */
  get root(): string {
    return this.request.endpoint.DEFAULTS.baseUrl.replace(/\/api\/v3\/?$/, "/api");
  }

  /** For a read, or a write that does no harm when it is repeated. */
  send<R extends keyof Routes>(route: R, params: Params<R>): Promise<Data<R>> {
    return this.retrying(() => this.sendOnce(route, params));
  }

  /** One attempt, for use inside `retrying`. */
  async sendOnce<R extends keyof Routes>(route: R, params: Params<R>): Promise<Data<R>> {
    return (await this.inRepository<Data<R>>(route, params)).data;
  }

  /** Asks for each page only when it is needed. */
  async *pages<R extends keyof Routes>(route: R, params: Params<R>): AsyncGenerator<Data<R>> {
    for (let page = 1, more = true; more; page++) {
      const { data, headers } = await this.retrying(() => this.inRepository<Data<R>>(route, { ...params, page }));
      yield data;
      more = headers.link?.includes('rel="next"') ?? false;
    }
  }

  async list<R extends keyof Routes>(route: R, params: Params<R>): Promise<FlatArray<Data<R>[], 1>[]> {
    const pages: Data<R>[] = [];
    for await (const page of this.pages(route, { ...params, per_page: 100 })) pages.push(page);
    return pages.flat();
  }

  async retrying<T>(attempt: () => Promise<T>, look?: () => Promise<T | undefined>): Promise<T> {
    try {
      return await withRetries(attempt, this.sleep, look);
    } catch (error) {
      throw (error instanceof GitHubError && asBlocked(error, this.repository.fromFork ?? false)) || error;
    }
  }

  /** One attempt at any route. */
  async raw<T>(route: string, params: RequestParameters, name = route): Promise<OctokitResponse<T>> {
    this.allowance.take();
    try {
      const response = await this.request(route, params);
      this.allowance.note(response.headers);
      return response;
    } catch (error) {
      throw fromOctokit(name, params, error);
    }
  }

  private inRepository<T>(route: string, params: object): Promise<OctokitResponse<T>> {
    const { owner, repo } = this.repository;
    return this.raw(route.replace(" ", " /repos/{owner}/{repo}"), { ...params, owner, repo }, route);
  }
}
