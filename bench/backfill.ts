// Runs `mode: backfill` on the sandbox under a workflow token's hourly limits, and compares it with a local backfill.
// usage: npx tsx bench/backfill.ts GIT_DIR [SINCE]
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { REPOSITORY, serveSandbox } from "../sandbox/server.js";
import { groupBy } from "../src/collections.js";
import { createOctokit } from "../src/hosts/github/client.js";
import { createForge } from "../src/hosts/github/forge.js";
import { backfill } from "../src/hosts/local/learning.js";
import { runTrigger } from "../src/hosts/run-trigger.js";
import { describeBackfill } from "../src/report/backfill.js";
import type { RuleOutcome } from "../src/report/outcome.js";
import { git } from "./corpus.js";

const HOUR = 3_600_000;

const [source = ".", since] = process.argv.slice(2);
const [owner = "", repo = ""] = REPOSITORY.split("/");
const dir = mkdtempSync(join(tmpdir(), "codify-bench-"));
git(dir, "clone", "-q", "--mirror", "--shared", resolve(source), ".");
let now = new Date();
const sandbox = await serveSandbox({ repositories: [{ name: REPOSITORY, dir }], hourly: 1_000, now: () => now });
const octokit = createOctokit({ token: "token", baseUrl: sandbox.url });

try {
  const rules: RuleOutcome[] = [];
  const pulls = new Set<number>();
  for (let finished = false; !finished; now = new Date(now.getTime() + HOUR)) {
    const outcome = await runTrigger(
      createForge(octokit, { owner, repo, url: "" }),
      { kind: "backfill", since },
      { now },
    );
    if (!outcome.backfill) throw new Error(outcome.skipped[0]?.detail);
    const requests = sandbox.requests.splice(0);
    const { core, graphql } = sandbox.site.rateLimit?.used ?? {};
    console.log(describeBackfill(outcome.backfill, false));
    console.log(`  ${requests.length} requests: ${core} of REST, and ${graphql} points of GraphQL`);
    for (const [route, same] of groupBy(requests, ({ method, path }) => `${method} ${path.replace(/\w*\d\w*/g, "N")}`))
      if (same.length > 9) console.log(`    ${same.length} ${route}`);
    console.log(`  ${outcome.corrections} corrections, ${outcome.rules.length} rules`);
    rules.push(...outcome.rules);
    if (outcome.followUp) pulls.add(outcome.followUp.number);
    finished = outcome.backfill.finished;
  }

  const branch = git(dir, "for-each-ref", "--format=%(refname)", "refs/heads/codify/rules-*");
  const written = branch && git(dir, "rev-parse", branch);
  git(dir, "update-ref", "-d", "refs/heads/codify/ledger");
  const local = await backfill({ repo: dir, since, now });
  const describe = ({ id, status, target, text }: RuleOutcome) => `${id} ${status} ${target}: ${text}`;
  const [fromApi, fromGit] = [rules.map(describe), local.rules.map(describe)];
  for (const rule of fromApi) if (!fromGit.includes(rule)) console.log(`Only from the API: ${rule}`);
  for (const rule of fromGit) if (!fromApi.includes(rule)) console.log(`Only from git: ${rule}`);
  const same = local.rules.filter((rule) => fromApi.includes(describe(rule)));
  const figures = ({ id, pulls, evidence, replay }: RuleOutcome) => JSON.stringify([id, pulls, evidence.count, replay]);
  const alike = same.filter((rule) => rules.map(figures).includes(figures(rule)));
  console.log(`Follow-up PRs: ${pulls.size}. From git: ${local.corrections} corrections, ${fromGit.length} rules`);
  console.log(`${same.length} rules are the same in words and place, ${alike.length} also in evidence and replay`);
  for (const { path } of local.cases ?? []) {
    const casesIn = (text = "") => text.split("\n").filter((line) => /\[-.*-\]|\{\+.*\+\}/.test(line));
    const theirs = casesIn(written && git(dir, "show", `${written}:${path}`));
    const own = casesIn(local.changes.find((change) => change.path === path)?.after);
    console.log(`${own.filter((line) => theirs.includes(line)).length} of ${own.length} cases are the same in ${path}`);
  }
} finally {
  await sandbox.close();
  rmSync(dir, { recursive: true, force: true });
}
