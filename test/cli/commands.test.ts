import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { codify } from "../support/cli.js";
import { CHANGELOG, dropRule, Handbook, RULES, SKILL, SKILL_TEXT, termId } from "../support/handbook.js";
import { Repo, tempDir } from "../support/repo.js";

const HUB = termId("GitHub");
const RULE = "End each image caption with a full stop.";
const json = async (repo, ...args) => (await codify(repo, [...args, "--json"])).json;

async function withRule() {
  const repo = new Handbook();
  repo.fixTerm(1, "GitHub");
  await codify(repo, ["learn", "--pr", "1", "--write"]);
  return repo;
}

test("learn changes nothing without --write, and the same with it twice as once", async () => {
  const repo = new Handbook();
  repo.fixTerm(1, "GitHub");
  const refs = repo.refs();
  const plan = await json(repo, "learn", "--pr", "1");
  expect(plan).toMatchObject({
    rules: [{ id: HUB, status: "proposed", category: "grammar", target: SKILL, pulls: [1] }],
    files: [CHANGELOG, SKILL, RULES],
  });
  expect([repo.refs(), repo.git("status", "--porcelain")]).toEqual([refs, ""]);
  expect(await json(repo, "learn", "--pr", "1", "--write")).toEqual(plan);
  const written = repo.refs();
  expect(await json(repo, "learn", "--pr", "1", "--write")).toMatchObject({
    rules: [],
    files: [],
    skipped: [{ reason: "duplicate" }],
  });
  expect(repo.refs()).toBe(written);
});

test("one correction in the working tree is enough, from any subfolder", async () => {
  const repo = new Handbook({ "docs/a.md": "Push it to Github today.\n" }).write({
    "docs/a.md": "Push it to GitHub today.\n",
  });
  const folder = join(repo.dir, "docs");
  expect((await json(folder, "corrections")).corrections).toMatchObject([
    { path: "docs/a.md", line: 1, after: "Push it to GitHub today." },
  ]);
  expect((await json(folder, "learn", "--write")).rules).toMatchObject([{ id: HUB, target: SKILL }]);
});

test("a rule thrown away with git may come back; one deleted by hand is rejected", async () => {
  const repo = await withRule();
  repo.git("checkout", ".");
  repo.git("clean", "-fdq");
  expect((await json(repo, "learn", "--pr", "1", "--write")).rules).toMatchObject([{ status: "proposed" }]);
  repo.write({ [SKILL]: dropRule(HUB)(repo.read(SKILL)) });
  expect((await json(repo, "learn", "--pr", "1", "--write")).rules).toMatchObject([{ status: "rejected" }]);
  expect(repo.git("status", "--porcelain")).toBe(` M ${SKILL}`);
  expect(repo.read(SKILL)).toBe(SKILL_TEXT.replace("1.0.0", "1.0.1"));
});

test("backfill stops at its brake, and a second run adds nothing", async () => {
  const repo = new Handbook({ ".github/codify.yml": "brakes:\n  backfillRules: 1\n" });
  repo.fixTerm(1, "GitLab");
  repo.fixTerm(2, "GitHub");
  repo.fixTerm(3, "GitHub");
  const report = join(tempDir(), "report.html");
  expect(await json(repo, "backfill", "--write", "--report", report)).toMatchObject({
    rules: [{ id: HUB, pulls: [2, 3] }],
    skipped: [{ reason: "brake" }],
  });
  expect((await json(repo, "backfill", "--write")).files).toEqual([]);
  repo.commit({});
  expect((await json(repo, "promote")).rules).toMatchObject([{ id: termId("GitLab") }]);
});

test("add and then retire leave the skill as it was, its version aside", async () => {
  const repo = new Handbook();
  const [{ id }] = (await json(repo, "add", RULE, "--skill", SKILL, "--write")).rules;
  expect((await json(repo, "status")).rules).toMatchObject([{ id, status: "proposed" }]);
  repo.commit({});
  expect(await json(repo, "explain", id)).toMatchObject({ status: "promoted", text: RULE });
  expect((await json(repo, "retire", id, "--why", "too fussy", "--write")).rules).toMatchObject([
    { id, status: "retired" },
  ]);
  expect(repo.read(SKILL)).toBe(SKILL_TEXT.replace("1.0.0", "1.0.2"));
  expect((await json(repo, "history", "review-docs")).events.map(({ event }) => event)).toEqual([
    "retired",
    "promoted",
  ]);
});

test("rules that were committed without their ledger can be explained and retired", async () => {
  const repo = await withRule();
  repo.commit({});
  repo.git("branch", "-D", "codify/ledger");
  expect((await json(repo, "explain", HUB)).status).toBe("promoted");
  await codify(repo, ["retire", HUB, "--write"]);
  expect(repo.read(SKILL)).not.toContain(HUB);
});

test("a vague rule is kept as pending with its question, unless forced", async () => {
  const repo = new Handbook();
  expect(await json(repo, "add", "Be more thorough.")).toMatchObject({
    rules: [{ status: "pending", question: expect.stringContaining("?") }],
    files: [],
  });
  expect((await json(repo, "add", "Be more thorough.", "--force")).rules).toMatchObject([{ status: "proposed" }]);
});

test("add on a skill that belongs elsewhere exits 2 with the hand-off", async () => {
  const repo = new Handbook({ [SKILL]: SKILL_TEXT.replace("version", "improvable: false\nversion") });
  const { code, stderr } = await codify(repo, ["add", RULE, "--skill", SKILL, "--write"]);
  expect([code, repo.git("status", "--porcelain")]).toEqual([2, ""]);
  expect(stderr).toContain(RULE);
});

test("check finds, annotates and fixes, in the file's own form", async () => {
  const repo = await withRule();
  const page = (name) => `\ufeff# Notes\r\n\r\nSee ${name} and \`Github\`.\r\n`;
  repo.write({ "docs/-é a.md": page("Github") });
  const found = await codify(repo, ["check", "--json"]);
  expect([found.code, found.json.findings]).toMatchObject([
    1,
    [{ path: "docs/-é a.md", line: 3, column: 5, rule: HUB, found: "Github", suggestion: "GitHub" }],
  ]);
  expect((await codify(repo, ["check", "docs"], { GITHUB_ACTIONS: "true" })).stdout).toMatch(
    /^::warning file=docs\/-é a.md,line=3,col=5/,
  );
  expect((await codify(repo, ["check", "--fix"])).stdout).toContain("Nothing was written");
  expect((await codify(repo, ["check", "--fix", "--write"])).code).toBe(0);
  expect(repo.read("docs/-é a.md")).toBe(page("GitHub"));
});

test("init writes its files once, and never over a person's", async () => {
  const repo = new Repo(tempDir(), "trunk").write({ ".github/codify.yml": "paused: false\n" });
  expect(await json(repo, "init", "--agent-skill", "--write")).toMatchObject({
    files: [".claude/skills/codify/SKILL.md", ".github/workflows/codify.yml"],
    skipped: [{ reason: "exists" }],
  });
  expect(repo.read(".github/workflows/codify.yml")).toContain("- trunk");
  expect((await json(repo, "init", "--write")).files).toEqual([]);
});

test("new-skill scaffolds a skill that passes the audit", async () => {
  const repo = new Handbook();
  expect((await json(repo, "new-skill", "write-faq", "--write")).files).toContain(
    ".claude/skills/write-faq/format-guidelines.md",
  );
  expect(await codify(repo, ["audit"])).toMatchObject({ code: 0, stdout: "0 findings.\n" });
});

test.each(["learn", "corrections", "backfill", "check", "promote", "audit", "status", "history"])(
  "%s works in an empty repository",
  async (name) => {
    expect(await codify(new Repo(), [name])).toMatchObject({ code: 0, stderr: "" });
  },
);

test.each([
  [["learn", "--pr", "x"], /whole number/],
  [["learn", "--pr", "99"], /99/],
  [["learn", "--pr", "1", "--range", "a..b"], /not both/],
  [["learn", "--proposals", "missing.json"], /Cannot read missing\.json/],
  [["backfill", "--since", "2026-02-30"], /such as 2026-01-31/],
  [["check", "missing.md"], /missing\.md does not exist/],
  [["check", "out.md"], /link that leaves it/],
  [["add", RULE, "--skill", "nowhere/SKILL.md"], /nowhere\/SKILL\.md/],
  [["explain", "zzzzzz"], /No rule has the id/],
  [["history", "nowhere"], /No skill is called/],
  [["new-skill", "Bad Name"], /Bad Name/],
  [["new-skill", "faq", "--from", "."], /needs a model/],
  [["lern"], /Did you mean learn/],
])("%j exits 2 and names the cause", async (args, message) => {
  const repo = new Handbook();
  symlinkSync(join(new Handbook().dir, "docs/index.md"), join(repo.dir, "out.md"));
  const { code, stderr } = await codify(repo, args);
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(stderr).not.toContain("    at ");
});

test("the demo shows the diff and the PR body, in colour only where that is wanted", async () => {
  const { stdout } = await codify(undefined, ["demo"], { FORCE_COLOR: "1", NO_COLOR: "1" });
  expect(stdout).toMatch(/^\+\| Github +\| GitHub <!-- codify:.*Codify: add 2 review rules.*To reword a rule/ms);
  expect(stdout).not.toContain("\x1b");
  expect((await codify(undefined, ["demo"], { FORCE_COLOR: "1" })).stdout).toContain("\x1b[32m+");
});
