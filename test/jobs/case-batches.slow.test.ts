import { expect, test } from "vitest";
import { backfill } from "../../src/hosts/local/learning.js";
import { casesIn } from "../../src/skills/cases/file.js";
import { reworded } from "../support/cases.js";
import { CHANGELOG, Handbook, onGitHub, SKILL, SKILL_TEXT } from "../support/handbook.js";

const CASES = SKILL.replace("SKILL.md", "references/corrections.md");
const PROMOTE = { kind: "promote" };
const BRANCH = "codify/rules-1";
// No rule is ready, so that the cases stand alone.
const SETTINGS = { ".github/codify.yml": "thresholds:\n  corrections: 99\n  swapPulls: 99\n" };

/** A PR in which a reviewer rewords five sentences. */
function review(repo, number) {
  const page = (side) => Array.from({ length: 5 }, (_, at) => `${reworded(number * 5 + at)[side]}\n`).join("\n");
  const commit = (by, side) => ({ by, files: { [`docs/page-${number}.md`]: `# Page\n\n${page(side)}` } });
  repo.pull(number, [commit("author", "before"), commit("reviewer", "after")]);
}

async function reviewThree(github, first) {
  for (let number = first; number < first + 3; number++) {
    review(github.repo, number);
    await github.push();
  }
}

async function withCasesProposed() {
  const github = await onGitHub(SETTINGS);
  await reviewThree(github, 1);
  expect(await github.pulls()).toEqual([]);
  await github.run(PROMOTE);
  const [pull] = await github.pulls();
  return { ...github, pull };
}

test("a backfill in the Action proposes cases, even after a run that died before its commit", async () => {
  const { repo, sandbox, run, pulls } = await onGitHub(SETTINGS);
  for (const number of [1, 2, 3]) review(repo, number);
  sandbox.fail({ at: /POST .*git\/refs$/, when: "after", times: Infinity, as: "drop" });
  await expect(run({ kind: "backfill" })).rejects.toThrow();
  sandbox.heal();
  expect(await run({ kind: "backfill" })).toMatchObject({ backfill: { read: 0 }, cases: [{ path: CASES, added: 15 }] });
  expect(await pulls()).toMatchObject([{ title: "Codify: add 15 cases" }]);
});

test("a backfill writes cases only with --write, and a line that was added whole is one", async () => {
  const repo = new Handbook(SETTINGS);
  for (const number of [1, 2, 3]) review(repo, number);
  const page = (by, more) => ({ by, files: { "docs/start.md": `## Before you start\n\nGet a key.\n${more}` } });
  repo.pull(4, [page("author", ""), page("reviewer", "\nAsk an admin for access to the project.\n")]);
  expect(await backfill({ repo: repo.dir })).toMatchObject({ corrections: 15, cases: [{ path: CASES, added: 16 }] });
  expect(repo.git("status", "--porcelain")).toBe("");
  expect((await backfill({ repo: repo.dir, write: true })).files).toEqual([CHANGELOG, SKILL, CASES]);
  expect(repo.read(CASES)).toContain("## Before you start … {+Ask an admin for access to the project.+}");
});

test("the weekly run opens a PR for cases alone, and no other within a month", async () => {
  const github = await withCasesProposed();
  const { repo, pull, run, pulls, wait } = github;
  expect(pull).toMatchObject({
    title: "Codify: add 15 cases",
    body: expect.stringContaining("15 real corrections from 3 PRs"),
  });
  const refs = repo.refs();
  await run(PROMOTE);
  expect(repo.refs()).toBe(refs);
  await github.merge(pull.number);
  await github.push();
  wait(7);
  await reviewThree(github, 11);
  await run(PROMOTE);
  expect(await pulls()).toEqual([]);
  wait(28);
  await run(PROMOTE);
  expect(await pulls()).toMatchObject([{ title: "Codify: add 15 cases" }]);
  expect(casesIn(repo.show("codify/rules-2", CASES))).toHaveLength(30);
});

test("closing the PR stops them, and reopening it undoes that", async () => {
  const github = await withCasesProposed();
  await github.sandbox.call(`PATCH /pulls/${github.pull.number}`, { state: "closed" });
  github.wait(60);
  await reviewThree(github, 11);
  await github.run(PROMOTE);
  expect(await github.pulls()).toEqual([]);
  await github.sandbox.call(`PATCH /pulls/${github.pull.number}`, { state: "open" });
  await github.run(PROMOTE);
  expect(await github.pulls()).toMatchObject([{ number: github.pull.number, title: "Codify: add 30 cases" }]);
});

test.each([
  ["the file is deleted there", BRANCH, { [CASES]: () => null }],
  ["the setting is turned off", "main", { ".github/codify.yml": (text) => `${text}cases: false\n` }],
])("if %s, the branch is cleared and the PR closes", async (_, branch, change) => {
  const { repo, run, pulls, wait } = await withCasesProposed();
  repo.edit(branch, change);
  await run(PROMOTE);
  expect([SKILL, CHANGELOG, CASES].map((path) => repo.show(BRANCH, path))).toEqual([SKILL_TEXT, undefined, undefined]);
  wait(60);
  await run(PROMOTE);
  expect(await pulls()).toEqual([]);
});

test("the PR counts the cases that people left, and needs no commit for it", async () => {
  const { repo, run, pulls } = await withCasesProposed();
  const [first, second] = casesIn(repo.show(BRANCH, CASES));
  repo.edit(BRANCH, { [CASES]: (text) => text.replace(`${first}\n${second}\n`, "") });
  const head = repo.git("rev-parse", BRANCH);
  await run(PROMOTE);
  await run(PROMOTE);
  expect(await pulls()).toMatchObject([
    { title: "Codify: add 13 cases", body: expect.stringContaining("13 real corrections") },
  ]);
  expect(repo.git("rev-parse", BRANCH)).toBe(head);
});

test("edits on the default branch that clash with the batch are merged, and a deleted case stays out", async () => {
  const { repo, run, pulls } = await withCasesProposed();
  const [deleted] = casesIn(repo.show(BRANCH, CASES));
  repo.edit(BRANCH, { [CASES]: (text) => text.replace(`${deleted}\n`, "") });
  repo.edit("main", { [SKILL]: (text) => text.replace("1.0.0", "2.0.0"), [CHANGELOG]: () => "# Changes\n" });
  await run(PROMOTE);
  expect((await pulls())[0].body).not.toContain("conflict");
  expect(repo.show(BRANCH, SKILL)).toMatch(/version: 2\.0\.1.*corrections\.md/s);
  expect(repo.show(BRANCH, CHANGELOG).match(/\[cases\]/g)).toHaveLength(1);
  expect(casesIn(repo.show(BRANCH, CASES))).toHaveLength(14);
});
