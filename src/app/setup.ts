import { appendFileSync, existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { run } from "probot";
import { InputError } from "../errors.js";
import type { Config } from "./config.js";
import { freePort } from "./free-port.js";
import { createLog } from "./log.js";

// Two folders up, from src/app/ and from dist/chunks/ alike.
const PACKAGE_ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Adds to the file, so that what the operator wrote there stays. A later line wins. */
function saveTo(envFile: string, values: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const lines = Object.entries(values).map(
    ([name, value]) => `${name}=${String(value ?? "").replace(/\r?\n/g, "\\n")}`,
  );
  appendFileSync(envFile, `\n${lines.join("\n")}\n`, { mode: 0o600 });
  return values;
}

/** Serves Probot's pages that register the App from app.yml, and saves its credentials in `.env`. */
export async function serveSetup(config: Config): Promise<{ stop(): Promise<void> }> {
  if (!existsSync(join(PACKAGE_ROOT, "app.yml"))) {
    throw new InputError(`${join(PACKAGE_ROOT, "app.yml")} is missing. Copy it from the package, beside dist/.`);
  }
  const envFile = resolve(".env");
  // Probot reads the manifest from the working directory only.
  process.chdir(PACKAGE_ROOT);
  // Otherwise Probot opens a public channel at smee.io, through which every delivery would pass.
  process.env.NO_SMEE_SETUP = "true";
  return run(() => {}, {
    // Probot takes port 0 for its default.
    env: { PORT: String(config.port || (await freePort(config.host))), HOST: config.host },
    log: createLog(config),
    updateEnv: (values) => saveTo(envFile, values),
  });
}
