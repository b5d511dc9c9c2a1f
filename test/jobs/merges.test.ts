import { expect, test } from "vitest";
import { CHANGELOG, onGitHub, RULES, SKILL, SKILL_TEXT, termId } from "../support/handbook.js";

const BRANCH = "codify/rules-1";
const statuses = ({ rules }) => rules.map(({ id, status }) => [id, status]);
const reasons = ({ skipped }) => skipped.map(({ reason }) => reason);

test.each(["squash", "merge", "rebase"])(
  "a %s merge opens a follow-up PR, and a second run changes nothing",
  async (how) => {
    const { repo, run, pulls } = await onGitHub();
    const before = repo.git("rev-parse", "main");
    repo.fixTerm(7, "GitHub", { how });
    const trigger = { kind: "push", before, after: repo.git("rev-parse", "main") };

    expect(statuses(await run(trigger))).toEqual([[termId("GitHub"), "proposed"]]);
    expect(repo.git("rev-parse", "main")).toBe(trigger.after);
    expect(repo.git("diff", "--name-only", "main", BRANCH).split("\n")).toEqual([CHANGELOG, SKILL, RULES]);
    expect(repo.show(BRANCH, SKILL)).toContain("version: 1.0.1");
    expect(repo.show(BRANCH, CHANGELOG)).toMatch(/\[instruction\].*#7/s);
    expect(() => repo.git("merge-base", "main", "codify/ledger")).toThrow();
    const [pull] = await pulls();
    expect(pull.title).toBe("Codify: add 1 review rule");
    expect(pull.body).toContain("reviewers fixed 3 of 3 such cases");

    const refs = repo.refs();
    expect((await run(trigger)).files).toEqual([]);
    expect((await run({ kind: "pull", pull: 7 })).files).toEqual([]);
    expect(repo.refs()).toBe(refs);
    expect(await pulls()).toEqual([pull]);
  },
);

test("a dry run gives the plan and writes nothing", async () => {
  const { repo, push, pulls } = await onGitHub();
  repo.fixTerm(1, "GitHub");
  const refs = repo.refs();
  expect((await push({ dryRun: true })).files).toEqual([CHANGELOG, SKILL, RULES]);
  expect([repo.refs(), await pulls()]).toEqual([refs, []]);
});

test("first use takes only this push's PR; later runs catch up on those they missed", async () => {
  const { repo, push } = await onGitHub();
  repo.fixTerm(1, "GitLab");
  repo.fixTerm(2, "GitHub", { count: 1 });
  expect(reasons(await push())).toEqual(["pending"]);
  repo.fixTerm(3, "GitHub", { count: 1 });
  repo.fixTerm(4, "GitHub", { count: 1 });
  expect((await push()).rules).toMatchObject([{ id: termId("GitHub"), pulls: [2, 3, 4], evidence: { count: 3 } }]);
  expect(repo.ledger().seen).toBe("2-4");
});

test("a plain push writes nothing once the ledger exists", async () => {
  const { repo, push } = await onGitHub();
  repo.commit({ "a.txt": "a" });
  await push();
  repo.commit({ "b.txt": "b" });
  const refs = repo.refs();
  expect(reasons(await push())).toEqual(["no-merges"]);
  expect(repo.refs()).toBe(refs);
});

test.each([
  ["no-content", { "src/app.js": "run();\n" }],
  ["no-corrections", { "docs/new.md": "# New\n" }],
])("a PR with %s opens nothing and says why", async (reason, files) => {
  const { repo, push, pulls } = await onGitHub();
  repo.pull(1, [{ by: "author", files }]);
  expect(reasons(await push())).toEqual([reason]);
  expect(await pulls("all")).toEqual([]);
});

test("three rules a day; the fourth waits for the weekly run", async () => {
  const { repo, push, run } = await onGitHub();
  const outcomes = [];
  for (const [at, term] of ["GitHub", "GitLab", "PowerShell", "WordPress"].entries()) {
    repo.fixTerm(at + 1, term);
    outcomes.push(await push());
  }
  expect(outcomes.map(({ rules }) => rules.length)).toEqual([1, 1, 1, 0]);
  expect(reasons(outcomes[3])).toEqual(["brake"]);
  expect(repo.entry(termId("WordPress")).status).toBe("ready_for_promotion");
  expect(statuses(await run({ kind: "promote" }))).toEqual([[termId("WordPress"), "proposed"]]);
});

test.each([
  ["duplicate", "- Write GitHub, not Github, if the page is public.\n"],
  ["conflict", "- Write Github, not GitHub.\n"],
])("a %s is reported and nothing is opened", async (reason, line) => {
  const { repo, push, pulls } = await onGitHub({ [SKILL]: SKILL_TEXT + line });
  repo.fixTerm(1, "GitHub");
  expect(reasons(await push())).toEqual([reason]);
  expect(await pulls()).toEqual([]);
});

test("the skip label and the pause setting each stop learning, and a pause loses nothing", async () => {
  const { repo, push, sandbox } = await onGitHub();
  repo.fixTerm(1, "GitHub");
  await sandbox.call("POST /issues/1/labels", { labels: ["codify:skip"] });
  expect(reasons(await push())).toEqual(["skip"]);
  repo.commit({ ".github/codify.yml": "paused: true\n" });
  repo.fixTerm(2, "GitLab");
  const refs = repo.refs();
  expect(reasons(await push())).toEqual(["paused"]);
  expect(repo.refs()).toBe(refs);
  repo.commit({ ".github/codify.yml": null });
  expect(statuses(await push())).toEqual([[termId("GitLab"), "proposed"]]);
});

test("corrections to a skill go to a skill about writing skills", async () => {
  const { repo, push } = await onGitHub();
  const path = ".claude/skills/deploy/SKILL.md";
  const text = (name) =>
    `---\nname: deploy\ndescription: Deploy.\n---\n\nOpen ${name} first.\n\nPush to ${name} next.\n\nThen wait for ${name} to build.\n`;
  repo.pull(1, [
    { by: "author", files: { [path]: text("Github") } },
    { by: "reviewer", files: { [path]: text("GitHub") } },
  ]);
  const [rule] = (await push()).rules;
  expect(repo.show(BRANCH, RULES)).toContain("subject: skills");
  expect(rule.target).toMatch(/^\.claude\/skills\/[a-z-]*skill[a-z-]*\/SKILL\.md$/);
});

test.each([
  ["version: 2\n", /newer than.*Upgrade Codify/],
  ["version: 1\nrules: 7\n", /ledger\.yml:2: rules is wrong.*left as it is/],
  ["{{{", /not valid YAML/],
])("a ledger that reads %j is reported and never overwritten", async (text, message) => {
  const { repo, push } = await onGitHub();
  repo.git("branch", "codify/ledger");
  repo.edit("codify/ledger", { "ledger.yml": () => text });
  repo.fixTerm(1, "GitHub");
  const refs = repo.refs();
  await expect(push()).rejects.toThrow(message);
  expect(repo.refs()).toBe(refs);
});

test("a correction that holds a secret is not stored", async () => {
  const { repo, push } = await onGitHub();
  const token = ["ghp", "a1B2c3D4e5F6g7H8i9J0k1L2m3N4o5P6q7R8"].join("_");
  const page = (name) => `Sign in to ${name} with ${token} today.\n\nThen open ${name} again.\n`;
  repo.pull(1, [
    { by: "author", files: { "a.md": page("Github") } },
    { by: "reviewer", files: { "a.md": page("GitHub") } },
  ]);
  await push();
  const stored = repo.git("log", "-p", "codify/ledger");
  expect(stored).toContain("Then open GitHub again.");
  expect(stored).not.toContain(token);
});
