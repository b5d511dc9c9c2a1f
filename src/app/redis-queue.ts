import { type Job, Queue, Worker } from "bullmq";
import { connect } from "./redis-connect.js";
import { watchHealth } from "./redis-health.js";
import { ATTEMPTS, laneOf, type QueueOptions, REPOSITORIES_AT_ONCE, type Task, type TaskQueue } from "./task.js";

interface RedisOptions extends QueueOptions {
  url: string;
  /** Starts every key, so that several Apps can share one Redis. */
  prefix: string;
  /** How long a silent replica keeps its task. */
  lockMs: number;
  onError(error: Error): void;
  /** Redis takes tasks again, after a time in which some may have been refused or lost. */
  onRecovered(): void;
}

/**
 * A queue that replicas share. A repository's tasks wait in a list, and a BullMQ job is that repository's turn to run
 * the first of them. BullMQ never has two jobs with one deduplication id active, and restarts a dead worker's job.
 */
export async function createRedisQueue(options: RedisOptions): Promise<TaskQueue> {
  const { lockMs, perform, giveUp } = options;
  const { prompt: redis, patient } = await connect(options.url);
  // The braces keep every key on one node of a cluster, since a script cannot span several.
  const prefix = redis.isCluster ? `{${options.prefix}}` : options.prefix;
  const health = watchHealth(redis, prefix, options.onRecovered);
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
      try {
        await redis.rpush(listOf(laneOf(task)), JSON.stringify(task));
        await askForTurn(laneOf(task));
      } catch (error) {
        void health.interrupted();
        throw error;
      }
    },
    async busy() {
      await health.check();
      return turns.getJobCountByTypes("waiting", "active", "delayed");
    },
    async close() {
      const isWell = await health.isWell();
      health.stop();
      await worker.close(!isWell);
      await turns.close();
      redis.disconnect();
      patient.disconnect();
    },
  };
}
