import { execFile } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { commentOf, origin } from "../../sandbox/payloads.js";
import { startProxy } from "../hosts/proxy-server.js";
import { bundled, docsRepo, followUps, mergeCorrection, writesTo } from "../support/entries.js";
import { tempDir } from "../support/repo.js";
import { startSandbox } from "../support/sandbox.js";

const action = bundled("action");

/** Runs the bundle in an empty folder, with only the variables that a test gives. */
async function run(sandbox, event, payload, env = {}) {
  const cwd = tempDir();
  const file = (name) => join(cwd, name);
  const read = (name) => (existsSync(file(name)) ? readFileSync(file(name), "utf8") : "");
  writeFileSync(file("event.json"), JSON.stringify(payload));
  const all = {
    GITHUB_API_URL: sandbox.url,
    GITHUB_REPOSITORY: "sandbox/docs",
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: file("event.json"),
    GITHUB_OUTPUT: file("output"),
    GITHUB_STEP_SUMMARY: file("summary"),
    INPUT_TOKEN: "token",
    ...env,
  };
  const { code, log } = await new Promise((resolve) =>
    execFile(process.execPath, [action], { cwd, env: all }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, log: stdout + stderr }),
    ),
  );
  const outputs = [...read("output").matchAll(/^([\w-]+)<<.*\n(.*)$/gm)].map(([, name, value]) => [name, value]);
  return { code, log, outputs: Object.fromEntries(outputs), summary: read("summary") };
}

async function merged() {
  const repo = docsRepo();
  const push = mergeCorrection(repo, 1);
  return { repo, push, sandbox: await startSandbox(repo.dir) };
}

test("a backfill opens a follow-up PR, and says how far it got", async () => {
  const { sandbox } = await merged();
  const backfill = (env) => run(sandbox, "workflow_dispatch", {}, { INPUT_MODE: "backfill", ...env });
  expect(await backfill({ INPUT_SINCE: "2026-02-30" })).toMatchObject({
    code: 1,
    log: expect.stringContaining('`since` is "2026-02-30". Give a day'),
  });
  expect(await backfill({ "INPUT_PULL-REQUEST": "1" })).toMatchObject({
    code: 1,
    log: expect.stringContaining("Leave `pull-request` empty"),
  });
  expect(sandbox.requests).toEqual([]);
  expect(await backfill({ INPUT_SINCE: "2020-01-01" })).toMatchObject({
    code: 0,
    outputs: { rules: "1", "backfill-finished": "true" },
    summary: expect.stringMatching(/read 1 merged PR, back to [\d-]+\. No PR is left since 2020-01-01\./),
  });
  expect(await followUps(sandbox)).toHaveLength(1);
});

test("a push opens a follow-up PR, a second run changes nothing, and closing the PR rejects its rule", async () => {
  const { repo, push, sandbox } = await merged();
  const first = await run(sandbox, "push", push, { GITHUB_SERVER_URL: "https://git.example" });
  const [pull] = await followUps(sandbox);
  expect(first).toMatchObject({ code: 0, summary: expect.stringContaining("GitHub") });
  expect(first.outputs).toEqual({
    "pull-request-number": `${pull.number}`,
    "pull-request-url": pull.html_url,
    rules: "1",
    corrections: "3",
  });
  expect(pull.body).toContain("https://git.example/sandbox/docs/pull/1");
  expect(repo.git("rev-parse", "main")).toBe(push.after);

  sandbox.requests.length = 0;
  expect((await run(sandbox, "push", push)).log).toContain("Nothing added");
  expect(writesTo(sandbox)).toEqual([]);

  const closed = await sandbox.call(`PATCH /pulls/${pull.number}`, { state: "closed" });
  await run(sandbox, "pull_request", { action: "closed", pull_request: closed });
  expect(repo.git("show", "codify/ledger:ledger.yml")).toContain("status: rejected");
});

test("a dispatch needs no event file, output file or summary file", async () => {
  const { sandbox } = await merged();
  const bare = { GITHUB_EVENT_PATH: undefined, GITHUB_OUTPUT: undefined, GITHUB_STEP_SUMMARY: "/no/such/folder/file" };
  const { code, log } = await run(sandbox, "workflow_dispatch", {}, { ...bare, "INPUT_PULL-REQUEST": "#1" });
  expect([code, log]).toEqual([0, expect.not.stringContaining("::set-output")]);
  expect(await followUps(sandbox)).toHaveLength(1);
});

test("a dry run reports the rule and what would block it, and writes nothing", async () => {
  const { push, sandbox } = await merged();
  sandbox.block("ruleset");
  const { log, outputs, summary } = await run(sandbox, "push", push, { "INPUT_DRY-RUN": "true" });
  expect(log).toMatch(/^::warning::In a real run: A ruleset/m);
  expect(summary).toMatch(/Before a real run.*A ruleset.*cannot read.*Allow GitHub Actions to create/s);
  expect([log, outputs.rules]).toEqual([expect.stringContaining("Dry run: 1 new rule"), "1"]);
  expect(writesTo(sandbox)).toEqual([]);
});

test("every request goes through a runner's proxy", async () => {
  const { push, sandbox } = await merged();
  const { seen, address } = await startProxy(sandbox.url);
  const { outputs } = await run(sandbox, "push", push, { http_proxy: `http://${address}` });
  expect([outputs.rules, seen.length]).toEqual(["1", sandbox.requests.length]);
});

test("a dispatch with no PR catches up, and a schedule promotes", async () => {
  const repo = docsRepo();
  const sandbox = await startSandbox(repo.dir);
  expect((await run(sandbox, "push", mergeCorrection(repo, 1, 1))).log).toMatch(/Nothing opened: 1 correction/);
  mergeCorrection(repo, 2, 1);
  expect((await run(sandbox, "workflow_dispatch", { inputs: null })).outputs.corrections).toBe("1");
  await run(sandbox, "schedule", {});
  expect(repo.git("show", "codify/ledger:ledger.yml")).toMatch(/^promoted:/m);
});

test("the log says why nothing was opened", async () => {
  const repo = docsRepo();
  repo.pull(1, [{ by: "author", files: { "main.c": "int x;\n" } }]);
  const sandbox = await startSandbox(repo.dir);
  expect((await run(sandbox, "push", { ref: "refs/tags/v1" })).log).toContain("Nothing to do: the push is of a tag");
  expect(sandbox.requests).toEqual([]);
  const { log, outputs } = await run(sandbox, "workflow_dispatch", { inputs: { "pull-request": "1" } });
  expect(log).toMatch(/Nothing opened: .*no-content/);
  expect(outputs).toMatchObject({ "pull-request-number": "", rules: "0" });
});

test("a reader's command changes nothing, and a maintainer's words never become a workflow command", async () => {
  const { sandbox } = await merged();
  const words = "/codify Write `##[error]` in lower case in each log sample,\n::error::never `%0A::stop-commands::x`.";
  const reader = await run(sandbox, "issue_comment", commentOf(await sandbox.comment(1, words, "reader")));
  expect([reader.code, writesTo(sandbox)]).toEqual([0, []]);

  const { log } = await run(sandbox, "issue_comment", commentOf(await sandbox.comment(1, words)));
  expect(log).toContain("stop-commands");
  for (const line of log.trimEnd().split(/[\r\n]/)) expect(line).toMatch(/^Codify: (?!.*##\[)/);
});

test("check mode annotates only the lines that a PR changed", async () => {
  const { repo, push, sandbox } = await merged();
  await run(sandbox, "push", push);
  await sandbox.call(`PUT /pulls/${(await followUps(sandbox))[0].number}/merge`);
  const old = "# Notes\n\nSign in to Github first.\n";
  repo.commit({ "notes.md": old });
  repo.pull(2, [{ by: "author", files: { "notes.md": `${old}\nThen fork it on Github.\n` } }], "open");
  sandbox.requests.length = 0;
  const result = await run(sandbox, "pull_request", { pull_request: { number: 2 } }, { INPUT_MODE: "check" });
  expect(result.log.match(/^::warning.*/gm)).toEqual([expect.stringMatching(/file=notes.md,line=5\b/)]);
  expect(result).toMatchObject({ code: 0, outputs: { findings: "1" }, summary: expect.stringContaining("notes.md:5") });
  expect(writesTo(sandbox)).toEqual([]);
});

describe("a failure is one line with no stack", () => {
  test("when GitHub blocks the PR, and the next run finishes the job", async () => {
    const { push, sandbox } = await merged();
    sandbox.block("actions-pulls");
    const { code, log } = await run(sandbox, "push", push);
    expect([code, log]).toEqual([1, expect.stringMatching(/^::error::.*Allow GitHub Actions to create.*\n$/)]);
    sandbox.heal();
    await run(sandbox, "workflow_dispatch", {});
    expect(await followUps(sandbox)).toHaveLength(1);
  });

  test("when an inline command on a fork's PR has a read-only token", async () => {
    const { sandbox } = await merged();
    const pull_request = await sandbox.call("GET /pulls/1");
    const where = { commit_id: pull_request.head.sha, path: "step-1.md", line: 3 };
    const comment = await sandbox.call("POST /pulls/1/comments", { ...where, body: "/codify" });
    sandbox.block("fork");
    const { code, log } = await run(sandbox, "pull_request_review_comment", { ...origin(), pull_request, comment });
    expect([code, log]).toEqual([1, expect.stringMatching(/^::error::.*comes from a fork.*\n$/)]);
  });

  test.each([
    [{ "INPUT_PULL-REQUEST": "one\n::warning::two" }, "`pull-request`"],
    [{ "INPUT_PULL-REQUEST": "99" }, "99"],
    [{ "INPUT_DRY-RUN": "yes" }, "`dry-run`"],
    [{ INPUT_MODE: "learn" }, "auto, backfill, promote, check"],
    [{ INPUT_MODE: "check" }, "needs a PR"],
    [{ INPUT_TOKEN: "" }, "`token` is empty"],
    [{ GITHUB_REPOSITORY: undefined }, "GITHUB_REPOSITORY"],
    [{ GITHUB_EVENT_PATH: "missing.json" }, "missing.json"],
  ])("for %j", async (env, message) => {
    const { code, log } = await run(await startSandbox(docsRepo().dir), "workflow_dispatch", {}, env);
    expect([code, log]).toEqual([1, expect.stringMatching(/^::error::.*\n$/)]);
    expect(log).toContain(message);
  });

  test("for a wrong model input, after the key is masked", async () => {
    const env = { INPUT_MODEL: "any", "INPUT_MODEL-PROVIDER": "other", "INPUT_MODEL-KEY": "hunter2" };
    const { log } = await run(await startSandbox(docsRepo().dir), "workflow_dispatch", {}, env);
    expect(log).toMatch(/^::add-mask::hunter2\n::error::.*CODIFY_MODEL_PROVIDER.*\n$/);
  });
});
