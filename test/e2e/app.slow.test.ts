import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { appEnv, deliver } from "../../sandbox/app.js";
import { commentOf, mergeOf, origin } from "../../sandbox/payloads.js";
import { readConfig } from "../../src/app/config.js";
import { EVENTS } from "../../src/app/webhooks.js";
import { InputError } from "../../src/errors.js";
import {
  bundled,
  docsRepo,
  evidenceOf,
  followUps,
  idle,
  mergeCorrection,
  startApp,
  until,
  writesTo,
} from "../support/entries.js";
import { startRedis } from "../support/redis.js";
import { tempDir } from "../support/repo.js";
import { startSandbox } from "../support/sandbox.js";

const cli = bundled("cli");

const jobsOf = (app) => app.log().match(/"trigger":/g)?.length ?? 0;

/** An App that has finished the catch-up with which it starts. */
async function settled(sandbox, env = {}, repositories = 1) {
  const app = await startApp(cli, { ...appEnv(sandbox.url), ...env });
  await until(() => expect(jobsOf(app)).toBeGreaterThanOrEqual(repositories));
  return app;
}

test("only a signed delivery, and only a maintainer's command, changes anything", async () => {
  const repo = docsRepo();
  const sandbox = await startSandbox(repo.dir);
  const app = await settled(sandbox);
  const webhook = `${app.url}/api/github/webhooks`;
  mergeCorrection(repo, 1, 1);
  sandbox.requests.length = 0;

  expect(await deliver(webhook, "pull_request", { ...origin(), ...mergeOf(1) }, "another secret")).toBe(400);
  expect((await fetch(webhook, { method: "POST", headers: { "content-type": "application/json" } })).status).toBe(400);
  expect([await app.busy(), sandbox.requests]).toEqual([0, []]);
  await until(() => expect(app.log()).toContain("WEBHOOK_SECRET is not the secret"));
  expect(app.log()).not.toContain("pull_request");

  const command = async (by) => ({ ...origin(), ...commentOf(await sandbox.comment(1, "/codify", by)) });
  expect(await deliver(webhook, "issue_comment", await command("reader"))).toBe(200);
  await until(() => expect(app.log()).toContain("no-write-access"));
  expect(writesTo(sandbox)).toEqual([]);

  await deliver(webhook, "issue_comment", await command("maintainer"));
  await idle(app);
  expect(await followUps(sandbox)).toMatchObject([{ user: { login: "codify[bot]" } }]);
});

test("it finishes its job on SIGTERM, then catches up on a merge that it missed and keeps the weekly clock", async () => {
  const repo = docsRepo();
  const sandbox = await startSandbox(repo.dir);
  const app = await settled(sandbox);
  mergeCorrection(repo, 1, 1);
  await deliver(app.url, "pull_request", { ...origin(), ...mergeOf(1) });
  expect(await app.stop()).toBe(0);
  expect(app.log()).toContain("Stopped.");
  expect(evidenceOf(repo)).toHaveLength(1);

  const ledger = () => repo.git("show", "codify/ledger:ledger.yml");
  async function promotedAgo(days) {
    const day = new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10);
    const text = `${ledger().replace(/^promoted:.*\n/m, "")}\npromoted: ${day}\n`;
    const [branch, sha] = ["codify/ledger", repo.git("rev-parse", "codify/ledger:ledger.yml")];
    await sandbox.call("PUT /contents/ledger.yml", { branch, sha, message: "Edit", content: btoa(text) });
    return `promoted: ${day}`;
  }

  const notDue = await promotedAgo(3);
  mergeCorrection(repo, 2, 1);
  const enterprise = { GITHUB_API_URL: "", GHE_HOST: new URL(sandbox.url).host, GHE_PROTOCOL: "http" };
  await settled(sandbox, { ...enterprise, CODIFY_CATCH_UP_MINUTES: "0.01" });
  expect([evidenceOf(repo).length, ledger()]).toEqual([2, expect.stringContaining(notDue)]);
  const due = await promotedAgo(8);
  await until(() => expect(ledger()).not.toContain(due));
  expect(ledger()).toMatch(/^promoted:/m);
});

test("installations are kept apart", async () => {
  const repos = [docsRepo(), docsRepo()];
  const sandbox = await startSandbox(
    repos.map(({ dir }, at) => ({ name: `org${at}/docs`, dir, installation: at + 1 })),
  );
  const app = await settled(sandbox, {}, 2);
  for (const repo of repos) mergeCorrection(repo, 1);
  await deliver(app.url, "pull_request", { ...origin("org0/docs", 2), ...mergeOf(1) });
  await deliver(app.url, "pull_request", { ...origin("org0/docs", 99), ...mergeOf(1) });
  await deliver(app.url, "pull_request", { ...origin("org1/docs", 2), ...mergeOf(1) });
  await idle(app);
  expect([await followUps(sandbox, "org0/docs"), await followUps(sandbox, "org1/docs")]).toMatchObject([[], [{}]]);
  expect(app.log()).toContain("no longer installed");
});

test("a blocked job logs the step that unblocks it, and is not retried", async () => {
  const repo = docsRepo();
  const sandbox = await startSandbox(repo.dir);
  const app = await settled(sandbox);
  sandbox.block("ruleset");
  await deliver(app.url, "push", { ...origin(), ...mergeCorrection(repo, 1) });
  await idle(app);
  await until(() => expect(app.log()).toMatch(/"level":40.*ruleset/));
  expect(jobsOf(app)).toBe(2);
});

test("a job that meets a passing fault is tried again", async () => {
  const repo = docsRepo();
  const sandbox = await startSandbox(repo.dir);
  const app = await settled(sandbox);
  sandbox.fail({ at: /access_tokens$/ });
  await deliver(app.url, "push", { ...origin(), ...mergeCorrection(repo, 1, 1) });
  await idle(app);
  expect([app.log(), evidenceOf(repo)]).toMatchObject([expect.stringContaining("The job failed."), [{ pull: 1 }]]);
});

test("every example payload of its events is answered", async () => {
  const sandbox = await startSandbox(docsRepo().dir);
  const app = await settled(sandbox);
  const events = ["push", "pull_request", "issue_comment", "pull_request_review_comment", "ping", "installation"];
  const definitions = createRequire(import.meta.url)("@octokit/webhooks-examples");
  for (const { name, examples } of definitions.filter(({ name }) => events.includes(name))) {
    for (const payload of examples) expect(await deliver(app.url, name, payload)).toBe(200);
  }
  await idle(app);
  expect(app.log()).not.toMatch(/"level":[56]0/);
});

describe("on Redis", () => {
  test("twenty merges, each delivered twice and out of order to two replicas, one killed midway", async (context) => {
    const { url } = await startRedis(context);
    const repo = docsRepo();
    const pulls = Array.from({ length: 20 }, (_, at) => at + 1);
    const pushes = pulls.map((number) => mergeCorrection(repo, number, 2));
    const sandbox = await startSandbox(repo.dir);
    const env = { ...appEnv(sandbox.url), REDIS_URL: url, CODIFY_LOCK_SECONDS: "2" };
    // The second goes by another path on the same sandbox, which shows whose job is running.
    const apps = await Promise.all([
      startApp(cli, env),
      startApp(cli, { ...env, GITHUB_API_URL: `${sandbox.url}/api/v3` }),
    ]);

    const deliveries = [7, 13].flatMap((stride, copy) =>
      pulls.map((_, at) =>
        deliver(apps[(at + copy) % 2].url, "pull_request", { ...origin(), ...mergeOf(1 + ((at * stride + 9) % 20)) }),
      ),
    );
    expect(await Promise.all(deliveries)).toEqual(Array(40).fill(200));

    // Killed in the middle of a job: its write to the ledger took effect, and it waits to try that write again.
    await until(() => expect(jobsOf(apps[0]) + jobsOf(apps[1])).toBeGreaterThan(6));
    sandbox.fail({ at: /PATCH .*refs\/heads\/codify(\/|%2F)ledger$/, when: "after", retryAfter: 200 });
    const from = sandbox.requests.length;
    const isHeld = ({ method, path }) => method === "PATCH" && path.endsWith("ledger");
    const { path } = await until(() => sandbox.requests.slice(from).find(isHeld) ?? Promise.reject());
    const [survivor, victim] = path.startsWith("/api/v3") ? apps : apps.toReversed();
    await victim.stop("SIGKILL");
    expect(await survivor.busy()).toBe(1);
    // The jobs run one by one, which takes minutes on a busy machine. Only a queue that stands still is a fault.
    while (await survivor.busy()) {
      const done = jobsOf(survivor);
      await until(async () => expect(jobsOf(survivor) > done || (await survivor.busy()) === 0).toBe(true));
    }

    const evidence = evidenceOf(repo);
    expect(evidence.map(({ pull }) => pull).sort((a, b) => a - b)).toEqual(pulls.flatMap((pull) => [pull, pull]));
    expect(new Set(evidence.map(({ id }) => id)).size).toBe(40);
    expect(await followUps(sandbox)).toMatchObject([{ state: "open" }]);
    expect(repo.git("rev-parse", "main")).toBe(pushes.at(-1).after);
  }, 600_000);

  test("while Redis is away, health and deliveries fail at once, and the App still stops", async (context) => {
    const redis = await startRedis(context);
    const app = await settled(await startSandbox(docsRepo().dir), { REDIS_URL: redis.url });
    await idle(app);
    await redis.stop();
    expect((await fetch(`${app.url}/healthz`)).status).toBe(503);
    expect((await fetch(`${app.url}/ping`)).status).toBe(200);
    expect(await deliver(app.url, "pull_request", { ...origin(), ...mergeOf(1) })).toBe(500);
    expect(await app.stop()).toBe(0);
    expect(app.log()).toContain("Stopped.");
  });
});

describe("starting", () => {
  test("with no credentials, it registers the App of app.yml and saves what GitHub gives", async () => {
    const cwd = tempDir();
    writeFileSync(join(cwd, ".env"), "# Mine\nAPP_ID=\n");
    const sandbox = await startSandbox(docsRepo().dir);
    const { PRIVATE_KEY: pem, WEBHOOK_SECRET: webhook_secret } = appEnv(sandbox.url);
    const github = createServer((_, response) => {
      response.setHeader("content-type", "application/json");
      response.end(JSON.stringify({ id: 1, pem, webhook_secret, html_url: "https://github.example/apps/codify" }));
    }).listen(0, "127.0.0.1");
    onTestFinished(() => void github.close());
    await once(github, "listening");
    const env = { GHE_HOST: `127.0.0.1:${github.address().port}`, GHE_PROTOCOL: "http" };
    const setup = await startApp(cli, env, cwd);

    const manifest = JSON.parse(/value='([^']*)'/.exec(await (await fetch(setup.url)).text())[1]);
    expect(manifest).toMatchObject({
      ...parse(readFileSync("app.yml", "utf8")),
      default_events: EVENTS,
      public: false,
    });
    expect((await fetch(`${setup.url}/probot/static/primer.css`)).status).toBe(200);
    expect((await fetch(`${manifest.redirect_url}?code=1`, { redirect: "manual" })).status).toBe(302);
    expect(await setup.stop()).toBe(0);
    expect(setup.log()).not.toMatch(/smee/i);
    expect(readFileSync(join(cwd, ".env"), "utf8")).toMatch(/^# Mine\n/);

    await startApp(cli, { PORT: new URL(setup.url).port, GITHUB_API_URL: sandbox.url }, cwd);
    expect(await deliver(manifest.hook_attributes.url, "ping", {})).toBe(200);
  });

  test("on a port that is taken, it exits 2 with the remedy", async () => {
    const { url } = await startSandbox(docsRepo().dir);
    const started = startApp(cli, { ...appEnv(url), PORT: new URL(url).port });
    await expect(started).rejects.toThrow(/code 2: .*Cannot listen on .*Set another PORT/);
  });

  test.each([
    [{ WEBHOOK_SECRET: "" }, "WEBHOOK_SECRET is not set"],
    [{ APP_ID: "" }, "APP_ID is not set"],
    [{ APP_ID: "", PRIVATE_KEY: "", NODE_ENV: "production" }, "APP_ID is not set"],
    [{ APP_ID: "Iv1.abc" }, "APP_ID must be the App's number"],
    [{ PRIVATE_KEY: "not a key" }, "Cannot read the private key"],
    [{ PRIVATE_KEY: "", PRIVATE_KEY_PATH: "missing.pem" }, "missing.pem"],
    [{ PORT: "http" }, "PORT must be a number from 0 to 65535"],
    [{ REDIS_URL: "localhost:6379" }, "REDIS_URL must be an address such as"],
  ])("with %j is refused", (env, message) => {
    const read = () => readConfig({ ...appEnv("http://127.0.0.1:1"), ...env });
    expect(read).toThrow(InputError);
    expect(read).toThrow(message);
  });
});
