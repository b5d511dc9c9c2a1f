import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import pLimit from "p-limit";
import { ATTEMPTS, laneOf, type QueueOptions, REPOSITORIES_AT_ONCE, type Task, type TaskQueue } from "./task.js";

/** A queue that lives and dies with the process. */
export function createMemoryQueue({ perform, giveUp, retryMs }: QueueOptions): TaskQueue {
  const lanes = new Map<string, { waiting: Task[]; done: Promise<void> }>();
  const limit = pLimit(REPOSITORIES_AT_ONCE);

  async function attempt(task: Task): Promise<void> {
    for (let tries = 0; tries < ATTEMPTS; tries++) {
      if (tries) await sleep(retryMs * 2 ** (tries - 1));
      try {
        return await limit(perform, task);
      } catch {
        // `perform` has logged why.
      }
    }
    giveUp(task);
  }

  async function drain(lane: string, waiting: Task[]): Promise<void> {
    for (let task = waiting.shift(); task; task = waiting.shift()) await attempt(task);
    lanes.delete(lane);
  }

  return {
    async add(task) {
      const lane = laneOf(task);
      const waiting = lanes.get(lane)?.waiting ?? [];
      if (!waiting.some((other) => isDeepStrictEqual(other, task))) waiting.push(task);
      if (!lanes.has(lane)) lanes.set(lane, { waiting, done: drain(lane, waiting) });
    },
    busy: async () => lanes.size,
    async close() {
      await Promise.all([...lanes.values()].map(({ done }) => done));
    },
  };
}
