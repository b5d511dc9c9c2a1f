import { describe } from "vitest";
import { createMemoryQueue } from "../../src/app/memory-queue.js";
import { testQueue } from "../support/queue.js";

describe("the queue in the process", () => {
  testQueue(async (_, options) => createMemoryQueue({ retryMs: 1, giveUp() {}, ...options }));
});
