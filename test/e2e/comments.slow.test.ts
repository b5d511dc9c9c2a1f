import { describe, expect, test } from "vitest";
import { ruleId } from "../../src/ids.js";
import { onGitHub, SKILL, termId } from "../support/handbook.js";

const PATH = "docs/new.md";
const AGENT = "Claude <noreply@anthropic.com>";
const HEADINGS = ["## Install The Command Line", "## Configure Your First Project", "## Deploy The Finished Site"];
const SENTENCE_CASE = ruleId("convention:heading-case:sentence");

const page = (lines) => ({ [PATH]: `# Guide\n\n${lines.join("\n\nSome words stand between.\n\n")}\n` });
const lowered = (heading) => heading.slice(0, 4) + heading.slice(4).toLowerCase();

/** A merged PR whose second commit follows comments on its first, and the rules that the Action then proposes. */
async function reviewed(before, after, bodies, { by = "maintainer", committer = "author", summary = "" } = {}) {
  const github = await onGitHub();
  const commits = [before, after].map((lines) => ({ by: committer, files: page(lines) }));
  const [commit_id] = github.repo.pull(1, commits);
  for (const [at, body] of bodies.entries()) {
    await github.sandbox.reviewComment(1, { commit_id, path: PATH, line: 3 + 4 * at }, body, by);
  }
  if (summary) await github.sandbox.call("POST /pulls/1/reviews", { event: "COMMENT", body: summary }, by);
  const outcome = await github.push();
  return { ...github, ...outcome };
}

describe("a comment and its edit", () => {
  test.each([
    [
      "nit: we always spell it Node.js",
      "Install NodeJS before you start.",
      "Install Node.js before you start.",
      termId("Node.js"),
      'Write "Node.js", not "NodeJS".',
    ],
    [
      "please use sentence case in headings",
      HEADINGS[0],
      lowered(HEADINGS[0]),
      SENTENCE_CASE,
      expect.stringContaining("sentence case"),
    ],
    [
      "We never abbreviate Kubernetes",
      "Deploy the app to k8s today.",
      "Deploy the app to Kubernetes today.",
      expect.any(String),
      'Write "Kubernetes", not "k8s".',
    ],
    [
      "house style",
      "Open the dashboard to begin.",
      "Open the console to begin.",
      expect.any(String),
      'Write "console", not "dashboard".',
    ],
  ])("are ready at once: %s", async (body, before, after, id, text) => {
    const { rules, pulls } = await reviewed([before], [after], [body]);
    expect(rules).toMatchObject([{ id, text, status: "proposed", evidence: { count: 1, by: ["maintainer"] } }]);
    expect(await pulls()).toHaveLength(1);
  });

  test.each(["typo", "For consistency with `get`:"])("wait like any correction after %j", async (body) => {
    const { rules, corrections } = await reviewed(["Install NodeJS first."], ["Install Node.js first."], [body]);
    expect([rules, corrections]).toEqual([[], 1]);
  });
});

test.each([
  ["Lower case, please (here and below)", 3],
  ["Lower case, please", 1],
])("after %j, the same fix on three lines is %i corrections", async (body, count) => {
  const { corrections } = await reviewed(
    [...HEADINGS, "Wait a while."],
    [...HEADINGS.map(lowered), "Wait a minute."],
    [body],
  );
  expect(corrections).toBe(count);
});

test("someone with no write access gives no evidence", async () => {
  const bodies = [
    "We always use sentence case in headings.",
    "Same",
    `\`\`\`suggestion\n${lowered(HEADINGS[2])}\n\`\`\``,
  ];
  const { rules, corrections, skipped } = await reviewed(HEADINGS, HEADINGS.map(lowered), bodies, {
    by: "visitor",
    summary: "We never use emoji in headings.",
  });
  expect([rules, corrections]).toEqual([[], 0]);
  expect(skipped).toContainEqual({ reason: "no-write-access", detail: expect.stringContaining("`visitor`") });
});

test.each([
  [AGENT, 3],
  ["maintainer", 0],
])("a maintainer's comments on their own PR of commits by %s give %i corrections", async (by, count) => {
  const { repo, sandbox, push, merge } = await onGitHub();
  repo.git("checkout", "-q", "-b", "topic");
  const commit_id = repo.commit(page(HEADINGS), { by });
  repo.commit(page(HEADINGS.map(lowered)), { by });
  repo.git("checkout", "-q", "main");
  const { number } = await sandbox.call("POST /pulls", { title: "Add a guide", head: "topic", base: "main" });
  for (const line of [3, 7, 11]) await sandbox.reviewComment(number, { commit_id, path: PATH, line }, "Lower case.");
  await merge(number);
  const outcome = await push();
  expect(outcome.corrections).toBe(count);
  expect(outcome.rules.map(({ id, evidence }) => [id, evidence.by])).toEqual(
    count ? [[SENTENCE_CASE, ["maintainer"]]] : [],
  );
});

test("a review's summary states a rule, with its reason, though no edit follows", async () => {
  const summary = "Looks good! In our docs, we never put a screenshot in a table, because phones cut it off.";
  const { rules } = await reviewed(["One."], ["One."], [], { summary });
  expect(rules).toMatchObject([{ text: "Never put a screenshot in a table.", why: "Phones cut it off.", pulls: [1] }]);
});

test("what only sounds like a rule is offered in the digest, and a maintainer confirms it", async () => {
  const body = "Maybe we should always end a tutorial with a summary?";
  const { rules, run, say, repo, pulls } = await reviewed(["One."], ["One."], [body]);
  expect(rules).toEqual([]);
  const { digest } = await run({ kind: "promote" });
  const [, id] = /## Heard in review\n\n- Always end a tutorial with a summary\. \(`(\w+)`\) \[A comment\]\(http/.exec(
    digest,
  );
  await say(1, `/codify force ${id}`);
  const [{ head }] = await pulls();
  expect(repo.show(head.ref, SKILL)).toContain("- Always end a tutorial with a summary.");
});

test("an offer that only quotes a comment cannot be forced into the skill", async () => {
  const { run, say, pulls } = await reviewed(["One."], ["One."], ["This heading goes against the style guide."]);
  const { digest } = await run({ kind: "promote" });
  const [, id] = /style guide\. \(`(\w+)`\) .* waits for a maintainer to word it/.exec(digest);
  expect(JSON.stringify(await say(1, `/codify force ${id}`))).toContain("does not stand alone as a rule");
  expect(await pulls()).toEqual([]);
});

test("a comment on the changelog of a PR with no content states a rule for the changelog alone", async () => {
  const { repo, sandbox, push } = await onGitHub();
  const entry = (line) => ({
    by: "author",
    files: { "CHANGELOG.md": `# Changes\n\n- ${line}\n`, "main.js": "run();\n" },
  });
  const [commit_id] = repo.pull(1, [entry("Adds a flag."), entry("Added a flag.")]);
  const where = { commit_id, path: "CHANGELOG.md", line: 3 };
  await sandbox.reviewComment(1, where, "We always use the past tense.", "maintainer");
  await sandbox.reviewComment(1, { commit_id, path: "main.js", line: 1 }, "We never use semicolons.", "maintainer");
  const { rules, corrections } = await push();
  expect(rules).toMatchObject([{ text: "Always use the past tense.", paths: ["CHANGELOG.md"], status: "proposed" }]);
  expect(corrections).toBe(0);
});
