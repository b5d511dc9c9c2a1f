import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { freePort } from "../../src/app/free-port.js";
import { createRedisQueue } from "../../src/app/redis-queue.js";
import { InputError } from "../../src/errors.js";
import { idle, until } from "../support/entries.js";
import { held, task, testQueue } from "../support/queue.js";
import { startRedis } from "../support/redis.js";

async function openRedis(url, options) {
  const defaults = { prefix: "test", lockMs: 30_000, retryMs: 1, giveUp() {}, onError() {}, onRecovered() {} };
  const queue = await createRedisQueue({ url, ...defaults, ...options });
  onTestFinished(() => queue.close());
  return queue;
}

describe("the queue in Redis", () => {
  testQueue(async (context, options) => openRedis((await startRedis(context)).url, options));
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
