import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { freePort } from "../../src/app/free-port.js";
import { createMemoryQueue } from "../../src/app/memory-queue.js";
import { createRedisQueue } from "../../src/app/redis-queue.js";
import { REPOSITORIES_AT_ONCE, taskFor } from "../../src/app/task.js";
import { InputError } from "../../src/errors.js";
import { idle, until } from "../support/entries.js";
import { startRedis } from "../support/redis.js";

const task = (repo, pull, installation = 1) =>
  taskFor(installation, { full_name: `sandbox/${repo}`, html_url: "" }, { kind: "merged", pull });

async function openRedis(url, options) {
  const defaults = { prefix: "test", lockMs: 30_000, retryMs: 1, giveUp() {}, onError() {} };
  const queue = await createRedisQueue({ url, ...defaults, ...options });
  onTestFinished(() => queue.close());
  return queue;
}

const kinds = {
  "in the process": async (_, options) => createMemoryQueue({ retryMs: 1, giveUp() {}, ...options }),
  "in Redis": async (context, options) => openRedis((await startRedis(context)).url, options),
};

/** A `perform` that records each PR, and holds its task until `release`. */
function held() {
  const started = [];
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  const perform = async ({ trigger }) => {
    started.push(trigger.pull);
    await released;
  };
  return { started, release, perform };
}

describe.each(Object.entries(kinds))("the queue %s", (_, open) => {
  test("keeps a repository's order, joins equal tasks that wait, and runs again one that came mid-run", async (context) => {
    const { started, release, perform } = held();
    const queue = await open(context, { perform });
    await queue.add(task("a", 1));
    await until(() => expect(started).toEqual([1]));
    for (const pull of [2, 1, 2, 3]) await queue.add(task("a", pull));
    expect(started).toEqual([1]);
    release();
    await idle(queue);
    expect(started).toEqual([1, 2, 1, 3]);
  });

  test("runs repositories side by side, up to its limit", async (context) => {
    const { started, release, perform } = held();
    const queue = await open(context, { perform });
    for (let n = 0; n < 20; n++) await queue.add(task(`repo${n % 10}`, n, n < 10 ? 1 : 2));
    await until(() => expect(started).toHaveLength(REPOSITORIES_AT_ONCE));
    expect(await queue.busy()).toBe(20);
    release();
    await idle(queue);
    expect(started).toHaveLength(20);
  });

  test("retries three times, gives up, and goes on", async (context) => {
    const calls = [];
    const queue = await open(context, {
      async perform({ trigger: { pull } }) {
        calls.push(pull);
        if (pull === 1 || calls.length === 6) throw new Error("down");
      },
      giveUp: ({ trigger }) => calls.push(`gave up ${trigger.pull}`),
    });
    for (const pull of [1, 2]) await queue.add(task("a", pull));
    await idle(queue);
    expect(calls).toEqual([1, 1, 1, 1, "gave up 1", 2, 2]);
  });

  test("finishes a running task before it closes", async (context) => {
    const { started, release, perform } = held();
    const queue = await open(context, { perform });
    await queue.add(task("a", 1));
    await until(() => expect(started).toEqual([1]));
    const closed = queue.close().then(() => "closed");
    expect(await Promise.race([closed, sleep(50, "open")])).toBe("open");
    release();
    expect(await closed).toBe("closed");
  });
});

describe("on one Redis", () => {
  test("replicas never run two tasks of one repository at once", async (context) => {
    const { url } = await startRedis(context);
    const [running, done, overlaps] = [new Set(), [], []];
    async function perform({ repository: { repo }, trigger }) {
      if (running.has(repo)) overlaps.push(repo);
      running.add(repo);
      await sleep(2);
      running.delete(repo);
      done.push(trigger.pull);
    }
    const replicas = [await openRedis(url, { perform }), await openRedis(url, { perform })];
    const pulls = Array.from({ length: 90 }, (_, n) => n);
    for (const n of pulls) await replicas[n % 2].add(task(`repo${n % 3}`, n));
    await idle(replicas[0]);
    expect(overlaps).toEqual([]);
    expect(done.sort((a, b) => a - b)).toEqual(pulls);
  });

  test("tasks that wait outlive a replica, and are not another App's", async (context) => {
    const { url } = await startRedis(context);
    const [first, next, otherApp] = [held(), held(), held()];
    await openRedis(url, { perform: otherApp.perform, prefix: "other" });
    const queue = await openRedis(url, first);
    for (const pull of [1, 2]) await queue.add(task("a", pull));
    await until(() => expect(first.started).toEqual([1]));
    const closed = queue.close();
    first.release();
    await closed;
    next.release();
    await idle(await openRedis(url, next));
    expect([first.started, next.started, otherApp.started]).toEqual([[1], [2], []]);
  });

  test("a task is refused while Redis is away, and taken when it is back", async (context) => {
    const redis = await startRedis(context);
    const { started, release, perform } = held();
    release();
    const queue = await openRedis(redis.url, { perform });
    await idle(queue);
    await redis.stop();
    await expect(queue.add(task("a", 1))).rejects.toThrow();
    await expect(queue.busy()).rejects.toThrow();
    await startRedis(context, redis.port);
    await until(() => queue.add(task("a", 2)));
    await until(() => expect(started).toContain(2));
    await queue.close();
  });

  test("a wrong address is named, and its password is not", async () => {
    const error = await openRedis(`redis://:hunter2@127.0.0.1:${await freePort()}`, {}).catch((error) => error);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(/REDIS_URL.*ECONNREFUSED/);
    expect(error.message).not.toContain("hunter2");
  });
});
