import { defineConfig } from "vitest/config";

export default defineConfig({
  // Tests start real git processes and servers, which a busy machine slows.
  test: { include: ["test/**/*.test.ts"], testTimeout: 120_000, hookTimeout: 120_000 },
});
