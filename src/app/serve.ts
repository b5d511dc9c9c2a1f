import { existsSync } from "node:fs";
import { InputError, messageOf } from "../errors.js";
import { modelFromEnv } from "../hosts/model.js";
import { readConfig } from "./config.js";
import { serveSetup } from "./setup.js";
import { startApp } from "./start.js";

// Under the 30 s that Kubernetes waits. A job that is cut short is safe to run again.
const GRACE_MS = 25_000;
const SIGNALS = ["SIGINT", "SIGTERM"];

/** The first signal stops the server in good order. A second one ends the process at once. */
function stopOnSignal(server: { stop(): Promise<void> }): void {
  const stop = () => {
    for (const signal of SIGNALS) process.off(signal, stop);
    setTimeout(() => {
      console.error("Stopped with jobs unfinished. Redis keeps them; without it, the next start catches up on merges.");
      process.exit();
    }, GRACE_MS);
    void server.stop().then(() => setImmediate(() => process.exit()));
  };
  for (const signal of SIGNALS) process.on(signal, stop);
}

/** Starts the GitHub App, or its set-up pages if it has no credentials. Resolves once it listens. */
export async function serve({ port, host }: { port?: number; host?: string }): Promise<void> {
  if (existsSync(".env")) process.loadEnvFile(".env");
  const { env } = process;
  const config = readConfig({ ...env, PORT: port?.toString() ?? env.PORT, HOST: host ?? env.HOST });
  // A wrong model setting stops the start, not every job.
  await modelFromEnv(env);
  try {
    stopOnSignal(await (config.credentials ? startApp(config, config.credentials) : serveSetup(config)));
  } catch (error) {
    const { syscall } = error as NodeJS.ErrnoException;
    if (syscall !== "listen" && syscall !== "getaddrinfo") throw error;
    throw new InputError(
      `Cannot listen on ${config.host}:${config.port}. Set another PORT or HOST. (${messageOf(error)})`,
    );
  }
}
