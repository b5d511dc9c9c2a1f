import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../errors.js";
import { type Connections, describeRedisFault } from "./redis-connect.js";
import { QueueUnavailable } from "./task.js";

const POLL_MS = 1000;
// Reads succeed on a Redis that can queue nothing. This writes by a script with two keys, as the queue does.
const PROBE = "return redis.call('set', KEYS[1], 1, 'px', 60000)";

/** Says whether Redis can take a task, and calls `onRecovered` when it can again after a fault. */
export function watchHealth(redis: Connections["prompt"], prefix: string, onRecovered: () => void) {
  const stopped = new AbortController();
  let isRecovering = false;
  let refusal: unknown;

  async function check(): Promise<void> {
    try {
      await redis.eval(PROBE, 2, `${prefix}:health`, `${prefix}:health:other`);
      refusal = undefined;
    } catch (error) {
      // A replica's refusal makes the client connect again, and that pause is not the cause.
      // The client still calls itself ready as the pause starts, so only Redis's answer or its silence counts.
      if ((error as Error).name === "ReplyError" || /timed out/.test(messageOf(error))) refusal = error;
      void interrupted();
      throw new QueueUnavailable(describeRedisFault(refusal ?? error));
    }
  }

  const isWell = () =>
    check().then(
      () => true,
      () => false,
    );

  async function interrupted(): Promise<void> {
    if (isRecovering) return;
    isRecovering = true;
    const { signal } = stopped;
    do await sleep(POLL_MS, undefined, { signal }).catch(() => undefined);
    while (!signal.aborted && !(await isWell()));
    isRecovering = false;
    if (!signal.aborted) onRecovered();
  }

  // Redis may come back without the tasks that it held, even if no delivery was refused meanwhile.
  for (const event of ["error", "node error"]) {
    redis.on(event, (error) => {
      refusal = error;
      void interrupted();
    });
  }
  // After a quick restart there is no error, only a closed connection.
  redis.on("reconnecting", () => void interrupted());
  return { check, isWell, interrupted, stop: () => stopped.abort() };
}
