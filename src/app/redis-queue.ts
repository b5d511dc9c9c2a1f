import { type Job, Queue, Worker } from "bullmq";
import { Redis } from "ioredis";
import { InputError, messageOf } from "../errors.js";
import { ATTEMPTS, laneOf, type QueueOptions, REPOSITORIES_AT_ONCE, type Task, type TaskQueue } from "./task.js";

interface RedisOptions extends QueueOptions {
  url: string;
  /** Starts every key, so that several Apps can share one Redis. */
  prefix: string;
  /** How long a silent replica keeps its task. */
  lockMs: number;
  onError(error: Error): void;
}

/** Commands fail at once while Redis is away, so that a delivery is refused rather than held. */
async function connect(url: string): Promise<Redis> {
  const redis = new Redis(url, { lazyConnect: true, enableOfflineQueue: false, commandTimeout: 5000 });
  try {
    await new Promise((resolve, reject) => redis.on("error", reject).connect().then(resolve, reject));
    return redis;
  } catch (error) {
    redis.disconnect();
    throw new InputError(`Cannot use the Redis of REDIS_URL: ${messageOf(error)}. Mend the address, or unset it.`);
  }
}

/**
 * A queue that replicas share. A repository's tasks wait in a list, and a BullMQ job is that repository's turn to run
 * the first of them. BullMQ never has two jobs with one deduplication id active, and restarts a dead worker's job.
 */
export async function createRedisQueue(options: RedisOptions): Promise<TaskQueue> {
  const { prefix, lockMs, perform, giveUp } = options;
  const redis = await connect(options.url);
  const patient = redis.duplicate({
    lazyConnect: false,
    enableOfflineQueue: true,
    commandTimeout: undefined,
    maxRetriesPerRequest: null,
  });
  const turns = new Queue("turns", { connection: redis, prefix });
  const listOf = (lane: string) => `${prefix}:tasks:${lane}`;

  const askForTurn = (lane: string) =>
    turns.add(lane, null, {
      deduplication: { id: lane, keepLastIfActive: true },
      // The last one only gives up, so that a task that kills its worker is bounded too.
      attempts: ATTEMPTS + 1,
      backoff: { type: "exponential", delay: options.retryMs },
      removeOnComplete: true,
      removeOnFail: true,
    });

  async function takeTurn({ name: lane, attemptsStarted }: Job): Promise<void> {
    const waiting = await patient.lrange(listOf(lane), 0, -1);
    const [first] = waiting;
    if (first === undefined) return;
    const task: Task = JSON.parse(first);
    if (attemptsStarted > ATTEMPTS) giveUp(task);
    else await perform(task);
    // Only now, so that a kill loses nothing. A copy that came during the run may have news, and stays.
    await patient.lrem(listOf(lane), waiting.filter((other) => other === first).length, first);
    if (await patient.exists(listOf(lane))) await askForTurn(lane);
  }

  const worker = new Worker("turns", takeTurn, {
    connection: patient,
    prefix,
    concurrency: REPOSITORIES_AT_ONCE,
    lockDuration: lockMs,
    stalledInterval: lockMs,
    maxStalledCount: ATTEMPTS,
  });
  worker.on("error", options.onError);
  turns.on("error", options.onError);

  return {
    async add(task) {
      await redis.rpush(listOf(laneOf(task)), JSON.stringify(task));
      await askForTurn(laneOf(task));
    },
    busy: () => turns.getJobCountByTypes("waiting", "active", "delayed"),
    async close() {
      await worker.close(redis.status !== "ready");
      await turns.close();
      redis.disconnect();
      patient.disconnect();
    },
  };
}
