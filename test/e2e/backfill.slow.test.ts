import { expect, test } from "vitest";
import { backfill } from "../../src/hosts/local/learning.js";
import { runTrigger } from "../../src/hosts/run-trigger.js";
import { renderSummary } from "../../src/report/summary.js";
import { evidenceOf, followUps, writesTo } from "../support/entries.js";
import { counted } from "../support/github.js";
import { Handbook, SKILL, termId } from "../support/handbook.js";
import { startSandbox } from "../support/sandbox.js";

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

async function serve(repo, options = {}) {
  const clock = { now: new Date("2027-06-01T12:00:00Z") };
  const sandbox = await startSandbox(repo.dir, { now: () => clock.now, ...options });
  const run = (trigger = {}, more = {}) =>
    runTrigger(sandbox.forge(), { kind: "backfill", ...trigger }, { now: clock.now, ...more });
  const wait = (time) => Object.assign(clock, { now: new Date(clock.now.getTime() + time) });
  return { sandbox, clock, run, wait };
}

function threePulls() {
  const repo = new Handbook();
  for (const [at, term] of ["GitHub", "GitLab"].entries()) {
    repo.fixTerm(at + 1, term);
    repo.minutes += 10 * 24 * 60;
  }
  repo.pull(3, [{ by: "author", files: { "docs/plain.md": "# Plain\n\nNobody corrects this.\n" } }]);
  return repo;
}

/** Two groups of PRs: the oldest corrects one name, and the newest another. */
function longHistory() {
  const repo = new Handbook();
  repo.fixTerm(1, "GitLab");
  for (let number = 2; number <= 50; number++)
    repo.commit({ [`src/${number}.c`]: "int main;\n" }, { message: `Code (#${number})` });
  repo.fixTerm(51, "GitHub");
  return repo;
}

/** Enough to read one group, and not the next. */
const TIGHT = { hourly: 206 };

const ids = ({ rules }) => rules.map(({ id }) => id).sort();

test("one run opens one PR with the rules of a local backfill, replayed on as many pages", async () => {
  const repo = threePulls();
  const page = (at) => [`docs/old/${at}.md`, `# Page\n\nPart ${at} is ${at ? "here" : "on Github"}.\n`];
  repo.commit(Object.fromEntries(Array.from({ length: 200 }, (_, at) => page(at))));
  const { sandbox, clock, run } = await serve(repo, { hourly: 1_000 });
  const local = await backfill({ repo: repo.dir, now: clock.now });

  const { result, requests } = await counted(sandbox, run);
  const essence = ({ id, text, target, pulls, replay }) => ({ id, text, target, pulls, replay });
  expect(result.rules.map(essence)).toEqual(local.rules.map(essence));
  expect(result.rules.map(({ replay }) => replay.pages)).toEqual([204, 204]);
  expect(repo.show("codify/rules-1", SKILL)).toBe(local.changes.find(({ path }) => path === SKILL).after);
  expect(result.backfill).toMatchObject({ finished: true, read: 3 });
  expect(await followUps(sandbox)).toHaveLength(1);
  expect(requests).toBeLessThanOrEqual(32);

  sandbox.requests.length = 0;
  expect((await run()).backfill).toMatchObject({ finished: true, read: 0, readInAll: 3 });
  expect(writesTo(sandbox)).toEqual([]);
});

test("comments and summaries of people with write access become rules", async () => {
  const repo = new Handbook();
  const [commit_id] = repo.pull(1, [{ by: "author", files: { "docs/a.md": "# A\n\nAdd it to the whitelist.\n" } }]);
  const { sandbox, run } = await serve(repo);
  const line = { commit_id, path: "docs/a.md", line: 3 };
  await sandbox.reviewComment(1, line, 'We always write "allowlist", not "whitelist".');
  await sandbox.reviewComment(1, line, 'We always write "insert", not "add".', "stranger");
  await sandbox.call("POST /pulls/1/reviews", { body: "We always end a tutorial with a list of next steps." });

  const texts = (await run()).rules.map(({ text }) => text).sort();
  expect(texts).toEqual([expect.stringContaining("next steps"), expect.stringContaining("allowlist")]);
  expect(sandbox.requests.filter(({ path }) => /pulls\/1\//.test(path))).toEqual([]);
});

test("`since` leaves older merges out, and a later run may reach further", async () => {
  const repo = threePulls();
  const { run } = await serve(repo);
  const since = repo.git("log", "-1", "--format=%cs", "main^");
  expect(ids(await run({ since }))).toEqual([termId("GitLab")]);
  expect(await run()).toMatchObject({ rules: [{ id: termId("GitHub") }], backfill: { read: 1, readInAll: 3 } });
});

test("a dry run writes nothing", async () => {
  const { sandbox, run } = await serve(threePulls());
  expect((await run({}, { dryRun: true })).rules).toHaveLength(2);
  expect(writesTo(sandbox)).toEqual([]);
});

test("near the hourly limit it stops after the newest PRs, and the next run joins their follow-up PR", async () => {
  const repo = longHistory();
  const { sandbox, run, wait } = await serve(repo, TIGHT);
  const first = await run();
  expect(first).toMatchObject({ rules: [{ id: termId("GitHub") }], backfill: { finished: false, read: 50 } });
  expect(renderSummary(first, { dryRun: false, url: "" })).toMatch(/read 50 merged PRs, back to .*after 13:00 UTC/);
  expect((await run()).backfill).toMatchObject({ finished: false, read: 0, readInAll: 50 });

  // The weekly run comes between them, when all of the evidence is past its time.
  wait(3 * DAY);
  expect((await run({ kind: "promote" })).digest).toMatch(/Unfinished backfill.*kept for it until 2027-06-29/s);
  expect(evidenceOf(repo)).toHaveLength(3);

  wait(HOUR);
  const second = await run();
  expect(second).toMatchObject({ rules: [{ id: termId("GitLab") }], backfill: { finished: true, read: 1 } });
  expect(await followUps(sandbox)).toMatchObject([{ title: "Codify: add 2 review rules" }]);
  expect([evidenceOf(repo).length, repo.ledger().seen]).toEqual([6, "1-51"]);

  wait(7 * DAY);
  expect((await run({ kind: "promote" })).digest).toBe("");
  expect([repo.ledger().months, repo.ledger().backfill]).toEqual([[], undefined]);
});

test("the weekly run says so when it gives up on a backfill, which then starts afresh", async () => {
  const repo = longHistory();
  const { run, wait } = await serve(repo, TIGHT);
  await run();
  wait(28 * DAY);
  expect((await run({ kind: "promote" })).digest).toContain("has now expired");
  wait(HOUR);
  expect((await run()).backfill).toMatchObject({ read: 50, readInAll: 50 });
});

test("a PR that GitHub fails to give holds up no other, and is read by the next run", async () => {
  const { sandbox, run } = await serve(threePulls());
  sandbox.slowDiff(2);
  const first = await run();
  expect([first.rules.length, first.backfill]).toMatchObject([1, { finished: true, read: 2, failed: 1 }]);
  expect(first.skipped).toContainEqual({ reason: "unreadable", detail: expect.stringContaining("#2") });
  sandbox.heal();
  expect(await run()).toMatchObject({ rules: [{ id: termId("GitLab") }], backfill: { read: 1, failed: 0 } });
});

test("without GraphQL it finds the same rules", async () => {
  const { run } = await serve(threePulls(), { graphql: false });
  expect(ids(await run())).toEqual(["GitHub", "GitLab"].map(termId).sort());
});

test("a run that is killed while it reads, or after any write, loses nothing and counts nothing twice", async () => {
  const end = async (killAt) => {
    const repo = threePulls();
    const { sandbox, run } = await serve(repo);
    if (killAt) {
      sandbox.fail({ at: killAt, when: "after", times: Infinity, as: "drop" });
      await expect(run()).rejects.toThrow();
      sandbox.heal();
    }
    await run();
    const writes = writesTo(sandbox).map((write) => sandbox.requests.indexOf(write) + 1);
    const pulls = (await followUps(sandbox)).map(({ title }) => title);
    const state = [pulls, evidenceOf(repo), repo.git("rev-parse", "codify/rules-1^{tree}"), repo.ledger().backfill];
    await sandbox.close();
    return { state, writes };
  };
  const { state, writes } = await end(0);
  for (const at of [4, ...writes]) expect((await end(at)).state, `request ${at}`).toEqual(state);
}, 600_000);

test("when the ledger moves meanwhile, it plans again without reading again", async () => {
  const repo = threePulls();
  let moved = false;
  let reviewsRead = 0;
  const intercept = ({ method, url, body }) => {
    if (body.query?.includes("diffHunk")) reviewsRead++;
    if (moved || method !== "POST" || !url.pathname.endsWith("/git/trees")) return;
    moved = true;
    repo.git("branch", "codify/ledger", "main");
    repo.edit("codify/ledger", { "ledger.yml": () => "version: 1\nignored: [2]\n" });
  };
  const { run } = await serve(repo, { intercept });
  expect(ids(await run())).toEqual([termId("GitHub")]);
  expect([moved, reviewsRead]).toEqual([true, 1]);
});
