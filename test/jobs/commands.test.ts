import { expect, test } from "vitest";
import { parseCommand } from "../../src/jobs/parse-command.js";
import { CHANGELOG, onGitHub, RULES, SKILL, termId } from "../support/handbook.js";

const BRANCH = "codify/rules-1";
const HUB = termId("GitHub");
const RULE = "End each image caption with a full stop.";

test.each([
  ["/codify", { name: "learn" }],
  ["Thanks!\r\n\r\n/Codify  \r\nMore words", { name: "learn", unread: "More words" }],
  ["/codify skip", { name: "skip" }],
  ["/codify skip the greeting in tutorials", { name: "state", words: "skip the greeting in tutorials" }],
  ["/codify explain `k3f9a2`", { name: "explain", id: "k3f9a2" }],
  ["/codify explain acronyms on first use", { name: "state", words: "explain acronyms on first use" }],
  ["/codify reject k3f9a2 too narrow", { name: "reject", id: "k3f9a2", why: "too narrow" }],
  ["/codify reject", { name: "incomplete", words: "reject", verb: "reject", about: "" }],
  ["/codify force", { name: "force" }],
  ["/codify Use tabs\nin tables.\n\nThanks", { name: "state", words: "Use tabs\nin tables." }],
  ["/codify --skill review-docs Use tabs.", { name: "state", words: "Use tabs.", skill: "review-docs" }],
  ["/codify for review-docs: Use tabs.", { name: "state", words: "Use tabs.", skill: "review-docs" }],
  ["/codify in tables: use tabs.", { name: "state", words: "in tables: use tabs." }],
  ["```\ncode\n```\n/codify status", { name: "status" }],
])("%j is a command", (body, command) => expect(parseCommand(body)).toEqual(command));

test.each([
  "> /codify",
  "> they said\n/codify",
  "```\n/codify\n```",
  "````\n```\n/codify\n````",
  "~~~\n/codify",
  "    /codify",
  "`/codify`",
  "Try /codify here",
  "/codifying",
  "<!--\n/codify\n-->",
  "<pre>\n/codify\n</pre>",
])("%j is none", (body) => expect(parseCommand(body)).toBeUndefined());

async function withOpenPull() {
  const github = await onGitHub();
  const shas = github.repo.fixTerm(1, "GitHub", { count: 1, how: "open" });
  return { ...github, shas };
}

test("a bare command learns from one correction of an open PR, which then counts once at the merge", async () => {
  const { repo, say, sandbox, merge, push } = await withOpenPull();
  const [reply] = await say(1, "/codify");
  expect(reply).toMatch(new RegExp(`Proposed for.*${HUB}.*follow-up PR is #\\d+`, "s"));
  const [comment] = await sandbox.call("GET /issues/1/comments");
  expect(await sandbox.call(`GET /issues/comments/${comment.id}/reactions`)).toHaveLength(1);
  await merge(1);
  await push();
  expect(repo.entry(HUB).evidence.count).toBe(1);
});

test("a reader's command changes nothing", async () => {
  const { repo, say, sandbox } = await withOpenPull();
  const refs = repo.refs();
  expect(await say(1, `/codify ${RULE}`, "reader")).toEqual([]);
  expect(repo.refs()).toBe(refs);
  expect(sandbox.requests.map(({ method }) => method)).toEqual(["GET"]);
});

test("inline, it learns from that thread's suggestion alone", async () => {
  const { repo, sandbox, run, shas } = await withOpenPull();
  const where = { commit_id: shas[1], path: "docs/page-1.md", line: 3 };
  const root = await sandbox.reviewComment(
    1,
    where,
    "```suggestion\nStep A sends the file to GitHub for the whole team.\n```",
  );
  const comment = await sandbox.reviewComment(1, { in_reply_to: root.id }, "/codify");
  expect((await run({ kind: "comment", comment })).corrections).toBe(1);
  expect(repo.show("codify/ledger", "evidence/2026-01.jsonl")).not.toContain("Github");
});

test("inline, a convention that the thread states is enough", async () => {
  const { sandbox, run, shas } = await withOpenPull();
  const where = { commit_id: shas[1], path: "docs/page-1.md", line: 3 };
  const root = await sandbox.reviewComment(1, where, "We always number the steps of a procedure.", "reviewer");
  const comment = await sandbox.reviewComment(1, { in_reply_to: root.id }, "/codify");
  expect((await run({ kind: "comment", comment })).rules).toMatchObject([
    { text: expect.stringMatching(/number the steps/i) },
  ]);
});

test("a vague rule gets a question, and the answer takes its place, in one reply", async () => {
  const { repo, say, pulls } = await withOpenPull();
  expect(await say(1, "/codify --skill review-docs End each caption properly, as discussed.")).toEqual([
    expect.stringMatching(/\?.*\/codify force/s),
  ]);
  expect(await pulls()).toEqual([]);
  expect(await say(1, `/codify ${RULE}`)).toEqual([expect.stringContaining(RULE)]);
  expect(repo.ledger().rules).toMatchObject([{ status: "proposed", target: SKILL, rule: { text: RULE } }]);
});

test("force proposes a questioned rule as it is", async () => {
  const { repo, say } = await withOpenPull();
  expect((await say(1, "/codify force"))[0]).toContain("No rule on this PR waits");
  await say(1, "/codify Follow the latest accessibility standard.");
  await say(1, "/codify force");
  expect(repo.git("diff", `main...${BRANCH}`)).toContain("Follow the latest accessibility standard.");
});

test("reject takes a rule out and is remembered, until a maintainer asks for it", async () => {
  const { repo, say, pulls } = await withOpenPull();
  await say(1, "/codify");
  await say(1, `/codify reject ${HUB} we spell it our way`);
  expect(await pulls()).toEqual([]);
  expect((await say(1, "/codify"))[0]).toContain("This rule is rejected");
  expect((await say(1, `/codify explain ${HUB}`))[0]).toContain("we spell it our way");
  await say(1, `/codify force ${HUB}`);
  expect(repo.show("codify/rules-2", RULES)).toContain("Github");
});

test("skip forgets the PR and withdraws what rested on it", async () => {
  const { repo, say, pulls, merge, push } = await withOpenPull();
  await say(1, "/codify");
  await say(1, "/codify skip");
  expect(await pulls()).toEqual([]);
  await merge(1);
  expect((await push()).skipped).toMatchObject([{ reason: "skip" }]);
  expect(repo.ledger()).toMatchObject({ rules: [], months: [] });
});

test("retire removes a merged rule through a PR", async () => {
  const { repo, say, pulls, merge, push } = await withOpenPull();
  await say(1, "/codify");
  await merge((await pulls())[0].number);
  await push();
  await say(1, `/codify retire ${HUB} no longer used`);
  expect(repo.show("main", SKILL)).toContain(HUB);
  await merge((await pulls())[0].number);
  await push();
  expect(repo.entry(HUB).status).toBe("retired");
  expect(repo.show("main", SKILL)).not.toContain(HUB);
  expect(repo.show("main", CHANGELOG)).toMatch(/\[retired\].*no longer used/s);
});

test("status, explain and help write nothing, and an unknown id is answered", async () => {
  const { repo, say } = await withOpenPull();
  await say(1, "/codify");
  const refs = repo.refs();
  expect((await say(1, "/codify status"))[0]).toMatch(new RegExp(`proposed \\(1\\).*${HUB}`, "s"));
  expect((await say(1, "/codify help"))[0]).toContain("/codify reject ID");
  expect((await say(1, "/codify explain zzzzzz"))[0]).toContain("No rule has the id");
  expect(repo.refs()).toBe(refs);
});

test.each([
  ["maintainer", 1],
  ["reviewer", 0],
])("a convention in a review comment by %s gives %i rules with no command", async (by, count) => {
  const { repo, sandbox, push } = await onGitHub();
  const page = (name) => ({ "docs/a.md": `# Page\n\nPush the branch to ${name} when it is ready.\n` });
  const [first] = repo.pull(1, [
    { by: "author", files: page("Github") },
    { by: "author", files: page("GitHub") },
  ]);
  const where = { commit_id: first, path: "docs/a.md", line: 3 };
  await sandbox.reviewComment(
    1,
    where,
    "We always write GitHub, not Github, because that is how the company spells it.",
    by,
  );
  const { rules } = await push();
  expect(rules).toMatchObject(
    Array(count).fill({ id: HUB, why: expect.stringContaining("how the company spells it") }),
  );
});
