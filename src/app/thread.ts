import { Worker } from "node:worker_threads";
import { messageOf } from "../errors.js";
import type { Outcome } from "../report/outcome.js";
import type { Task } from "./task.js";
import type { AppAccess } from "./token.js";

/** `refused`: a person must act, so another try is no use. `failed`: another try may work. */
export type ThreadResult = { outcome: Outcome } | { refused: string } | { failed: string };

/**
 * Runs jobs on a second thread. Learning keeps a thread busy for seconds, while deliveries must be answered at once and
 * the queue's locks renewed. If the thread dies, its jobs fail and the next job starts a new one.
 */
export class JobThread {
  #worker: Worker | undefined;
  #running = new Map<number, (result: ThreadResult) => void>();
  #lastId = 0;

  constructor(private readonly access: AppAccess) {}

  run(task: Task): Promise<ThreadResult> {
    const id = ++this.#lastId;
    this.#worker ??= this.#start();
    this.#worker.postMessage({ id, task });
    return new Promise((resolve) => this.#running.set(id, resolve));
  }

  async stop(): Promise<void> {
    await this.#worker?.terminate();
  }

  #start(): Worker {
    // The build puts that entry beside this module's chunk.
    const worker = new Worker(new URL("./job-thread.js", import.meta.url), { workerData: this.access });
    let cause = "it was stopped";
    worker.on("message", ({ id, result }: { id: number; result: ThreadResult }) => this.#finish(id, result));
    worker.on("error", (error) => {
      cause = messageOf(error);
    });
    worker.on("exit", () => {
      this.#worker = undefined;
      for (const id of this.#running.keys()) this.#finish(id, { failed: `The job's thread ended: ${cause}` });
    });
    return worker;
  }

  #finish(id: number, result: ThreadResult): void {
    this.#running.get(id)?.(result);
    this.#running.delete(id);
  }
}
