import { execFile } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, onTestFinished, vi } from "vitest";
import { spawnApp } from "../../sandbox/app.js";
import { Repo, tempDir } from "./repo.js";

/** Bundles `cli` or `action` for this file's tests, as installed: with no node_modules above it. Gives its path. */
export function bundled(name) {
  const root = mkdtempSync(join(tmpdir(), "codify-bundle-"));
  beforeAll(async () => {
    for (const file of ["package.json", "app.yml"]) copyFileSync(file, join(root, file));
    await promisify(execFile)(process.execPath, ["scripts/build.mjs", join(root, "dist"), name]);
  });
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  return join(root, "dist", `${name}.js`);
}

/** Starts the App, and kills it when the running test ends. */
export async function startApp(cli, env, cwd = tempDir()) {
  const app = await spawnApp(cli, cwd, env);
  onTestFinished(() => app.stop("SIGKILL"));
  return app;
}

export const until = (check) => vi.waitFor(check, { timeout: 100_000, interval: 25 });

/** For an App or a queue. */
export const idle = (queue) => until(async () => expect(await queue.busy()).toBe(0));

export function docsRepo() {
  const repo = new Repo();
  repo.commit({ "README.md": "# Docs\n" });
  return repo;
}

/** Merges a PR in which a reviewer corrects a name on `lines` lines. Gives the push that this makes. */
export function mergeCorrection(repo, number, lines = 3) {
  const steps = ["Push your branch to", "Open a pull request on", "Wait for the checks on"].slice(0, lines);
  const page = (name) => ({
    [`step-${number}.md`]: `# Step ${number}\n${steps.map((step) => `\n${step} ${name} when you are ready.\n`).join("")}`,
  });
  const before = repo.git("rev-parse", "HEAD");
  repo.pull(number, [
    { by: "author", files: page("Github") },
    { by: "reviewer", files: page("GitHub") },
  ]);
  return { ref: "refs/heads/main", before, after: repo.git("rev-parse", "HEAD") };
}

/** The corrections on the ledger branch. */
export function evidenceOf(repo) {
  const lines = repo.git("grep", "-h", "", "codify/ledger", "--", "evidence").split("\n");
  return lines.map((line) => JSON.parse(line));
}

export async function followUps(sandbox, name = "sandbox/docs") {
  const pulls = await sandbox.call(`GET /repos/${name}/pulls?state=all&per_page=100`);
  return pulls.filter(({ head }) => head.ref.startsWith("codify/rules-"));
}

export const writesTo = ({ requests }) =>
  requests.filter(({ method, path }) => method !== "GET" && !/\/(graphql|access_tokens)$/.test(path));
