import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { onTestFinished } from "vitest";
import { freePort } from "../../src/app/free-port.js";
import { tempDir } from "./repo.js";

/** Starts a Redis for the running test. Where there is none to start, skips the test, or with REQUIRE_REDIS fails it. */
export async function startRedis(context, port?: number, settings: string[] = []) {
  if (spawnSync("redis-server", ["--version"]).error) {
    const reason = "redis-server is not on PATH. Install it to test the shared queue.";
    if (process.env.REQUIRE_REDIS) throw new Error(reason);
    context.skip(reason);
  }
  port ??= await freePort();
  const usual = ["--bind", "127.0.0.1", "--port", `${port}`, "--save", "", "--dir", tempDir()];
  const server = spawn("redis-server", [...usual, ...settings]);
  const exited = once(server, "exit");
  const stop = () => {
    server.kill("SIGKILL");
    return exited;
  };
  onTestFinished(stop);
  let log = "";
  await new Promise((resolve, reject) => {
    server.stdout.on("data", (chunk) => {
      log += chunk;
      if (log.includes("Ready to accept connections")) resolve(undefined);
    });
    exited.then(() => reject(new Error(`redis-server ended:\n${log}`)));
  });
  return { url: `redis://127.0.0.1:${port}`, port, stop };
}
