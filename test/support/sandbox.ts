import { onTestFinished } from "vitest";
import { dispatch } from "../../sandbox/dispatch.js";
import type { Fault } from "../../sandbox/faults.js";
import { WEB } from "../../sandbox/json/repository.js";
import { REPOSITORY, type SandboxOptions, serveSandbox } from "../../sandbox/server.js";
import { createOctokit } from "../../src/hosts/github/client.js";
import { createForge } from "../../src/hosts/github/forge.js";

/** Serves a git directory as `sandbox/docs`, or several repositories, until the running test ends. */
export async function startSandbox(
  source: string | SandboxOptions["repositories"],
  options: Omit<SandboxOptions, "repositories"> = {},
) {
  const repositories = typeof source === "string" ? [{ name: REPOSITORY, dir: source }] : source;
  const { url, site, requests, faults, close } = await serveSandbox({ ...options, repositories });
  onTestFinished(close);
  const first = repositories[0].name;
  const waits: number[] = [];

  /** A person's request. It is not logged and meets no fault. A path that starts with `/repos/` names its repository. */
  async function call(route: string, body = {}, as = "maintainer") {
    const [method, path] = route.split(" ");
    const target = new URL(path.startsWith("/repos/") ? path : `/repos/${first}${path}`, url);
    const answer = await dispatch(site, { method, url: target, body, authorization: `token user-${as}` });
    const json = JSON.stringify(answer.body ?? null);
    if (answer.status >= 400) throw new Error(`${route}: ${answer.status} ${json}`);
    return JSON.parse(json);
  }

  const toComment = (pull, { id, user, body }) => ({ id, pull, by: user.login, bot: user.type === "Bot", body });

  return {
    url,
    requests,
    waits,
    call,
    close,

    /** A new forge, as each job has. It notes its pauses in `waits`, in seconds, and does not make them. */
    forge({ token = "token", name = first, ...more } = {}) {
      const [owner, repo] = name.split("/");
      const sleep = async (milliseconds) => waits.push(milliseconds / 1000);
      return createForge(
        createOctokit({ token, baseUrl: url }),
        { owner, repo, url: `${WEB}/${name}`, ...more },
        sleep,
      );
    },

    fail: (fault: Fault) => faults.add(fault),

    block: (block: Parameters<typeof site.blocks.add>[0]) => void site.blocks.add(block),

    /** From now on, this many of a bot's reads of each change give the old answer. */
    lag(reads: number) {
      for (const repo of site.repositories) repo.lag.reads = reads;
    },

    slowDiff: (pull: number) => void site.repositories[0].slowDiffs.add(pull),

    heal() {
      for (const repo of site.repositories) repo.slowDiffs.clear();
      faults.clear();
      site.blocks.clear();
    },

    async comment(pull, body, by = "maintainer") {
      return toComment(pull, await call(`POST /issues/${pull}/comments`, { body }, by));
    },

    /** `where` is `{ commit_id, path, line, start_line? }`, or `{ in_reply_to }`. */
    async reviewComment(pull, where, body, by = "maintainer") {
      const json = await call(`POST /pulls/${pull}/comments`, { ...where, body }, by);
      return { ...toComment(pull, json), thread: json.in_reply_to_id ?? json.id };
    },
  };
}
