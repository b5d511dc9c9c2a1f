import { execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { appEnv, deliver, spawnApp } from "../sandbox/app.js";
import { commentOf, mergeOf, origin } from "../sandbox/payloads.js";
import { serveSandbox } from "../sandbox/server.js";
import { parseLedger } from "../src/ledger/files.js";
import { LEDGER_BRANCH, LEDGER_PATH } from "../src/ledger/schema.js";
import { seenFilter } from "../src/ledger/seen.js";
import { makeRepositories } from "./deliveries/repositories.js";
import type { Answers, Load } from "./deliveries/send.js";

const REPOSITORIES = 50;
const MERGES = 4;
const COMMANDS = 16;
const PER_SECOND = 100;
const MOST_SECONDS = 900;

type Repository = ReturnType<typeof makeRepositories>[number];

const examples: { name: string; examples: Record<string, object>[] }[] = createRequire(import.meta.url)(
  "@octokit/webhooks-examples",
);

/** One of GitHub's example payloads with our parts laid over it, so that it has a real one's size. */
function fullSize(event: string, parts: Record<string, unknown>) {
  const example = examples.find(({ name }) => name === event)?.examples[0] ?? {};
  const merged = Object.entries(parts).map(([key, part]) => [
    key,
    typeof part === "object" ? { ...example[key], ...part } : part,
  ]);
  return { event, payload: { ...example, ...Object.fromEntries(merged) } };
}

function hasSeen({ dir }: Repository, pull: number): boolean {
  try {
    const bytes = execFileSync("git", ["-C", dir, "show", `${LEDGER_BRANCH}:${LEDGER_PATH}`], { stdio: "pipe" });
    return seenFilter(parseLedger(new Map([[LEDGER_PATH, bytes]])))(pull);
  } catch {
    return false;
  }
}

/** The `turn`-th delivery of a repository, and how to tell from GitHub's side that its job ran. */
async function prepare(api: string, repository: Repository, turn: number) {
  const from = origin(repository.name, repository.installation);
  // The PRs are merged before the App starts, so no catch-up makes up for a lost delivery.
  if (turn < MERGES) {
    return { ...fullSize("pull_request", { ...from, ...mergeOf(turn + 1) }), ran: () => hasSeen(repository, turn + 1) };
  }
  const issues = `${api}/repos/${repository.name}/issues`;
  const body = "/codify help";
  const post = { method: "POST", headers: { authorization: "token maintainer" }, body: JSON.stringify({ body }) };
  const { id } = (await (await fetch(`${issues}/1/comments`, post)).json()) as { id: number };
  const ran = async () => ((await (await fetch(`${issues}/comments/${id}/reactions`)).json()) as unknown[]).length > 0;
  return { ...fullSize("issue_comment", { ...from, ...commentOf({ id, pull: 1, by: "maintainer", body }) }), ran };
}

async function send(load: Load): Promise<Answers> {
  const sender = fork(fileURLToPath(new URL("./deliveries/send.ts", import.meta.url)));
  sender.send(load);
  const [answers] = await Promise.race([once(sender, "message"), once(sender, "exit")]);
  if (!Array.isArray(answers)) throw new Error("The process that sends the deliveries ended early.");
  return answers;
}

/** Sends 1,000 signed deliveries for 50 repositories to the App in `cli`, while it runs their jobs on the sandbox. */
export async function benchDeliveries(cli: string, redisUrl?: string) {
  const root = mkdtempSync(join(tmpdir(), "codify-bench-"));
  const repositories = makeRepositories(root, REPOSITORIES, MERGES);
  const sandbox = await serveSandbox({ repositories });
  let app: Awaited<ReturnType<typeof spawnApp>> | undefined;
  try {
    const deliveries = [];
    for (let turn = 0; turn < MERGES + COMMANDS; turn++) {
      for (const repository of repositories) deliveries.push(await prepare(sandbox.url, repository, turn));
    }
    app = await spawnApp(resolve(cli), root, { ...appEnv(sandbox.url), REDIS_URL: redisUrl });
    const badSignature = await deliver(app.url, "pull_request", { ...origin(), ...mergeOf(1) }, "another secret");
    const start = performance.now();
    const seconds = () => Math.round((performance.now() - start) / 1000);
    const answers = await send({ url: app.url, perSecond: PER_SECOND, deliveries });
    // Well over ten means that the machine was too busy to send at the rate asked.
    const sentSeconds = seconds();
    while ((await app.busy()) && seconds() < MOST_SECONDS) await sleep(500);
    const drainedSeconds = seconds();

    let lost = 0;
    for (const [at, { ran }] of deliveries.entries()) if (answers[at]?.status !== 200 || !(await ran())) lost++;
    const times = answers.map(({ ms }) => ms).sort((a, b) => a - b);
    const within = (share: number) => Number(times[Math.ceil(times.length * share) - 1]?.toFixed(1));
    const figures = {
      lost,
      medianMs: within(0.5),
      p99Ms: within(0.99),
      maxMs: within(1),
      sentSeconds,
      drainedSeconds,
      badSignature,
    };
    const passed = lost === 0 && figures.p99Ms <= 100 && badSignature === 400;
    return { deliveries: deliveries.length, repositories: REPOSITORIES, perSecond: PER_SECOND, ...figures, passed };
  } finally {
    await app?.stop();
    await sandbox.close();
    rmSync(root, { recursive: true, force: true });
  }
}
