import { spawn } from "node:child_process";
import { createHmac, generateKeyPairSync, randomUUID } from "node:crypto";
import { once } from "node:events";

const SECRET = "the sandbox's webhook secret";

let privateKey: string | undefined;

/** The variables of a registered App that talks to the sandbox at `apiUrl`. */
export function appEnv(apiUrl: string): NodeJS.ProcessEnv {
  privateKey ??= generateKeyPairSync("rsa", { modulusLength: 2048 })
    .privateKey.export({ type: "pkcs1", format: "pem" })
    .toString();
  return { APP_ID: "1", PRIVATE_KEY: privateKey, WEBHOOK_SECRET: SECRET, GITHUB_API_URL: apiUrl };
}

/** Starts `codify serve` on a free loopback port, with `env` as its whole environment. Rejects if it ends first. */
export async function spawnApp(cli: string, cwd: string, env: NodeJS.ProcessEnv) {
  const child = spawn(process.execPath, [cli, "serve"], {
    cwd,
    env: { HOST: "127.0.0.1", PORT: "0", LOG_FORMAT: "json", ...env },
  });
  const closed = once(child, "close").then(([code]) => code as number | null);
  let log = "";
  const url = await new Promise<string>((resolve, reject) => {
    let listening: string | undefined;
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        log += chunk;
        listening ??= /Listening on (http:\/\/[\w.]+:\d+)/.exec(log)?.[1];
        if (listening) resolve(listening);
      });
    }
    closed.then((code) => reject(new Error(`The App ended with code ${code}: ${log}`)));
  });
  return {
    url,
    log: () => log,
    /** How many repositories have a task that waits or runs. */
    busy: async () => ((await (await fetch(`${url}/healthz`)).json()) as { busy: number }).busy,
    /** Gives the exit code. */
    stop(signal: NodeJS.Signals = "SIGTERM") {
      child.kill(signal);
      return closed;
    },
  };
}

/** Sends a webhook as GitHub does, and gives the answer's status. */
export async function deliver(url: string, event: string, payload: object, secret = SECRET): Promise<number> {
  const body = JSON.stringify(payload);
  const headers = {
    "content-type": "application/json",
    "x-github-event": event,
    "x-github-delivery": randomUUID(),
    "x-hub-signature-256": `sha256=${createHmac("sha256", secret).update(body).digest("hex")}`,
  };
  const answer = await fetch(url, { method: "POST", headers, body, signal: AbortSignal.timeout(10_000) });
  await answer.arrayBuffer();
  return answer.status;
}
