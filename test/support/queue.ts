import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { REPOSITORIES_AT_ONCE, taskFor } from "../../src/app/task.js";
import { idle, until } from "./entries.js";

export const task = (repo, pull, installation = 1) =>
  taskFor(installation, { full_name: `sandbox/${repo}`, html_url: "" }, { kind: "merged", pull });

/** A `perform` that records each PR, and holds its task until `release`. */
export function held() {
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

/** What every kind of queue must do. `open` takes the test's context and the queue's options. */
export function testQueue(open) {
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
}
