import { expect, test } from "vitest";
import { appEnv, deliver } from "../../sandbox/app.js";
import { mergeOf, origin } from "../../sandbox/payloads.js";
import { connect } from "../../src/app/redis-connect.js";
import { watchHealth } from "../../src/app/redis-health.js";
import {
  bundled,
  docsRepo,
  evidenceOf,
  followUps,
  idle,
  mergeCorrection,
  startApp,
  until,
  writesTo,
} from "../support/entries.js";
import { startRedis } from "../support/redis.js";
import { startSandbox } from "../support/sandbox.js";
import { command, startAlias, startCluster } from "./redis-servers.js";

const cli = bundled("cli");

/** An App that has learned one merge, so that its repository has a ledger. */
async function setUp({ url }) {
  const repo = docsRepo();
  const sandbox = await startSandbox(repo.dir);
  const app = await startApp(cli, { ...appEnv(sandbox.url), REDIS_URL: url });
  const merge = (pull) => {
    mergeCorrection(repo, pull, 1);
    return deliver(app.url, "pull_request", { ...origin(), ...mergeOf(pull) });
  };
  const health = async () => {
    const answer = await fetch(`${app.url}/healthz`);
    return [answer.status, (await answer.json()).reason];
  };
  const learns = (...pulls) => until(() => expect(evidenceOf(repo).map(({ pull }) => pull)).toEqual(pulls));
  expect(await merge(1)).toBe(200);
  await until(() => expect(app.log().match(/"trigger":/g)).toHaveLength(2));
  await idle(app);
  return { app, repo, merge, health, learns };
}

test("it works on a cluster, given any one node", async (context) => {
  const nodes = await startCluster(context, 3);
  const holders = async () => Promise.all(nodes.map(async (node) => (await command(node, "dbsize")) > 0));
  const first = await setUp(nodes[0]);
  await first.learns(1);
  expect(await first.app.stop()).toBe(0);

  const held = await holders();
  const { app, learns, health, merge } = await setUp(nodes[held.indexOf(false)]);
  await learns(1);
  expect(await holders()).toEqual(held);

  await nodes[held.indexOf(true)].stop();
  expect([await health(), await merge(2)]).toEqual([[503, expect.stringContaining("Redis")], 500]);
  expect(await app.stop()).toBe(0);
  expect(app.log()).toContain("Stopped.");
});

test("health says that the primary was demoted, and what was refused is learned once it is promoted", async (context) => {
  const [redis, other] = [await startRedis(context), await startRedis(context)];
  const { app, merge, health, learns } = await setUp(redis);
  await command(redis, "replicaof", "127.0.0.1", other.port);
  for (let asked = 0; asked < 3; asked++) expect(await health()).toEqual([503, expect.stringMatching(/read-only/)]);
  expect(await merge(2)).toBe(500);
  await command(redis, "replicaof", "no", "one");
  await learns(1, 2);
  expect(await health()).toEqual([200, undefined]);
  expect(app.log().match(/"level":50/g).length).toBeLessThan(20);
});

test("a check that comes while a replica's connection is closing still names the cause", async (context) => {
  const [redis, other] = [await startRedis(context), await startRedis(context)];
  const { prompt, patient } = await connect(redis.url);
  const { check, stop } = watchHealth(prompt, "codify", () => {});
  context.onTestFinished(() => {
    stop();
    for (const client of [prompt, patient]) client.disconnect();
  });
  await command(redis, "replicaof", "127.0.0.1", other.port);
  await expect(check().catch(check)).rejects.toThrow(/read-only/);
});

test("after a failover it follows the name to the new primary", async (context) => {
  const [old, next] = [await startRedis(context), await startRedis(context)];
  const alias = await startAlias(old);
  const { merge, learns } = await setUp(alias);
  alias.pointAt(next);
  await command(old, "replicaof", "127.0.0.1", next.port);
  await merge(2);
  await learns(1, 2);
  expect(await merge(3)).toBe(200);
  await learns(1, 2, 3);
});

test("health says that Redis is full", async (context) => {
  const redis = await startRedis(context);
  const { merge, health, learns } = await setUp(redis);
  await command(redis, "config", "set", "maxmemory", 1);
  expect([await health(), await merge(2)]).toEqual([[503, expect.stringContaining("maxmemory")], 500]);
  await command(redis, "config", "set", "maxmemory", 0);
  await learns(1, 2);
});

test("a merge that is delivered while Redis is away is learned when it is back", async (context) => {
  const redis = await startRedis(context);
  const { merge, learns } = await setUp(redis);
  await redis.stop();
  expect(await merge(2)).toBe(500);
  await startRedis(context, redis.port);
  await learns(1, 2);
});

test("it catches up when Redis comes back empty, though no delivery was refused", async (context) => {
  const redis = await startRedis(context);
  const { app, repo, learns } = await setUp(redis);
  await redis.stop();
  mergeCorrection(repo, 2, 1);
  await until(() => expect(app.log()).toContain("ECONNREFUSED"));
  await startRedis(context, redis.port);
  await learns(1, 2);
});

test("and when it is back so soon that no connection is refused", async (context) => {
  const redis = await startRedis(context);
  const { repo, learns } = await setUp(redis);
  mergeCorrection(repo, 2, 1);
  await command(redis, "client", "kill", "type", "normal");
  await learns(1, 2);
});

test("a replica that freezes past its lock, and then goes on, loses and doubles nothing", async (context) => {
  const { url } = await startRedis(context);
  const repo = docsRepo();
  const pulls = [1, 2, 3, 4];
  for (const pull of pulls) mergeCorrection(repo, pull, 2);
  const sandbox = await startSandbox(repo.dir);
  const env = { ...appEnv(sandbox.url), REDIS_URL: url, CODIFY_LOCK_SECONDS: "1" };
  const slow = await startApp(cli, env);
  for (const pull of pulls) await deliver(slow.url, "pull_request", { ...origin(), ...mergeOf(pull) });
  await until(() => expect(writesTo(sandbox)).not.toEqual([]));
  void slow.stop("SIGSTOP");

  const other = await startApp(cli, env);
  await until(() => expect(other.log()).toContain('"trigger":'));
  void slow.stop("SIGCONT");
  await idle(other);
  expect(await slow.stop()).toBe(0);
  expect(
    evidenceOf(repo)
      .map(({ pull }) => pull)
      .sort(),
  ).toEqual(pulls.flatMap((pull) => [pull, pull]));
  expect(await followUps(sandbox)).toMatchObject([{ state: "open" }]);
});
