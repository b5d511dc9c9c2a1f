import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { runTrigger } from "../../src/hosts/run-trigger.js";
import { tempDir } from "./repo.js";
import { startSandbox } from "./sandbox.js";

const NOW = new Date("2026-01-05T15:00:00Z");

/** Reads that give the old answer. */
const LAG = 2;

export const SETTINGS = { ".github/codify.yml": "followUp:\n  labels: [docs]\n  reviewers: [maintainer]\n" };

export const lastPush = (repo) => ({
  kind: "push",
  before: repo.git("rev-parse", "main^"),
  after: repo.git("rev-parse", "main"),
});

/** A copy of the repository as it stands, on a sandbox of its own, ready for `trigger`. */
export async function copyOf(repo, trigger, options = {}) {
  const dir = tempDir();
  cpSync(join(repo.dir, ".git"), dir, { recursive: true, filter: (path) => !/\/(hooks|logs)$/.test(path) });
  const sandbox = await startSandbox(dir, { now: () => NOW, ...options });
  const get = (path) => sandbox.call(`GET ${path}`);

  async function ledgerFiles(branches) {
    const { tree } = branches.some(({ name }) => name === "codify/ledger")
      ? await get("/git/trees/codify/ledger?recursive=1")
      : { tree: [] };
    const texts = tree
      .filter(({ type }) => type === "blob")
      .map(async ({ path, sha }) => [path, `${Buffer.from((await get(`/git/blobs/${sha}`)).content, "base64")}`]);
    return Object.fromEntries(await Promise.all(texts));
  }

  return {
    sandbox,
    run: (options = {}) => runTrigger(sandbox.forge(options), trigger, { now: NOW }),

    /** All that a person can see, but for the ids of commits and comments. */
    async state() {
      const branches = await get("/branches");
      const comments = [...(await get("/issues/comments")), ...(await get("/pulls/comments"))];
      const pulls = await get("/pulls?state=all");
      return {
        ledger: await ledgerFiles(branches),
        trees: Object.fromEntries(branches.map(({ name, commit }) => [name, commit.commit.tree.sha])),
        issues: (await get("/issues?state=all")).map(({ title, body, state, labels }) => ({
          title,
          body,
          state,
          labels,
        })),
        pulls: pulls.map(({ head, requested_reviewers }) => ({ branch: head.ref, requested_reviewers })),
        comments: comments.map(({ user, body, reactions }) => ({ by: user.login, body, reactions })),
      };
    },
  };
}

type Case = { when: "before" | "after"; killed: boolean };

const EVERY_WAY: Case[] = (["before", "after"] as const).flatMap((when) =>
  [true, false].map((killed) => ({ when, killed })),
);

/** A read changes nothing, so failing it after it takes effect is the same as failing it before. */
export const everyWay = (isWrite): Case[] => EVERY_WAY.filter(({ when }) => isWrite || when === "before");

/** Fewer cases, which still leave behind every state that a killed job can. */
const killedAfterWrites = (isWrite): Case[] => (isWrite ? [{ when: "after", killed: true }] : []);

/**
 * Kills a run after each write, with lag, and then fails each request in the ways of `casesFor`.
 * After a passing fault that same run, and after a killed job the next one,
 * must end as a clean run does. Gives that end.
 */
export async function failEachRequest(repo, trigger, casesFor = process.env.ALL_FAULTS ? everyWay : undefined) {
  const clean = await copyOf(repo, trigger);
  await clean.run();
  const expected = await clean.state();
  const requests = [...clean.sandbox.requests];
  await clean.run();
  expect.soft(await clean.state(), "a second run").toEqual(expected);

  // The job after a killed one starts while GitHub still lags behind that one's writes.
  const late = await copyOf(repo, trigger, { lag: LAG });
  await late.run();
  const lateRequests = [...late.sandbox.requests];
  await late.run();
  expect.soft(await late.state(), "two runs with lag").toEqual(expected);

  for (const [lag, sent] of [
    [0, requests],
    [LAG, lateRequests],
  ] as const) {
    for (const [index, { method, path }] of sent.entries()) {
      const cases = lag ? killedAfterWrites : casesFor;
      for (const { when, killed } of cases?.(method !== "GET" && path !== "/graphql") ?? []) {
        const { sandbox, run, state } = await copyOf(repo, trigger, { lag });
        sandbox.fail({ at: index + 1, when, times: killed ? Number.POSITIVE_INFINITY : 1 });
        if (killed) {
          await expect(run()).rejects.toThrow("502");
          sandbox.heal();
        }
        await run();
        const name = `${killed ? "killed" : "a fault"} ${when} request ${index + 1}, ${method} ${path}, lag ${lag}`;
        expect.soft(await state(), name).toEqual(expected);
        await sandbox.close();
      }
    }
  }
  return expected;
}
