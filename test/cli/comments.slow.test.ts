import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { codify } from "../support/cli.js";
import { Handbook } from "../support/handbook.js";
import { startModelServer } from "../support/model-server.js";
import { tempDir } from "../support/repo.js";

const [WRONG, RIGHT] = ["Install NodeJS before you start.", "Install Node.js before you start."];
const RULE = { text: 'Write "Node.js", not "NodeJS".', status: "proposed", pulls: [1] };
const SAID = "nit: we always spell it Node.js";
const SUGGESTED = `${SAID}\n\`\`\`suggestion\n${RIGHT}\n\`\`\``;

function commentsFile(body, more = {}) {
  const path = join(tempDir(), "comments.json");
  const comment = {
    id: 1,
    body,
    user: { login: "editor", type: "User" },
    author_association: "MEMBER",
    pull_request_url: "https://api.github.com/repos/o/r/pulls/1",
    created_at: "2026-01-05T09:02:30Z",
    path: "docs/new.md",
    original_commit_id: "1".repeat(40),
    original_line: 3,
    diff_hunk: `@@ -0,0 +1,3 @@\n+# Guide\n+\n+${WRONG}`,
    ...more,
  };
  writeFileSync(path, JSON.stringify([comment]));
  return path;
}

const run = async (repo, args, file, env = {}) =>
  (await codify(repo, [...args, "--comments", file, "--json"], env)).json;
const page = (line) => ({ "docs/new.md": `# Guide\n\n${line}\n` });

test("each command reads the comments of a PR in the clone", async () => {
  const repo = new Handbook();
  const [draft] = repo.pull(
    1,
    [WRONG, RIGHT].map((line) => ({ by: "author", files: page(line) })),
  );
  const file = commentsFile(SAID, { original_commit_id: draft });
  expect((await run(repo, ["corrections", "--pr", "1"], file)).corrections).toMatchObject([
    { kind: "comment", by: "editor" },
  ]);
  for (const args of [["backfill"], ["learn"], ["learn", "--range", "main^..main"]]) {
    expect((await run(repo, args, file)).rules).toMatchObject([{ ...RULE, evidence: { count: 1 } }]);
  }
  const outside = await run(
    repo,
    ["backfill"],
    commentsFile(SAID, { original_commit_id: draft, author_association: "NONE" }),
  );
  expect([outside.rules, outside.corrections]).toEqual([[], 0]);
});

describe("a comment on a PR that the clone lacks", () => {
  test("counts by its hunk and its suggestion, from its day on", async () => {
    const [repo, file] = [new Handbook(), commentsFile(SUGGESTED)];
    expect((await run(repo, ["corrections", "--pr", "1"], file)).corrections).toMatchObject([
      { before: WRONG, after: RIGHT, line: 3 },
    ]);
    expect((await run(repo, ["backfill"], file)).rules).toMatchObject([RULE]);
    expect((await run(repo, ["backfill", "--since", "2026-02-01"], file)).rules).toEqual([]);
  });

  test("gives no correction if the page shows that its suggestion was not taken", async () => {
    expect((await run(new Handbook(page(WRONG)), ["corrections"], commentsFile(SUGGESTED))).corrections).toEqual([]);
  });
});

test("an offer that is read again still waits, and a rejected one stays rejected", async () => {
  const [repo, file] = [new Handbook(), commentsFile("Maybe we should always end a tutorial with a summary?")];
  await run(repo, ["learn", "--write"], file);
  const again = await run(repo, ["learn", "--write"], file);
  expect(again).toMatchObject({ rules: [], skipped: [{ reason: "pending" }] });
  await codify(repo, ["retire", again.skipped[0].rule, "--write"]);
  expect(await run(repo, ["learn"], file)).toMatchObject({ rules: [], skipped: [{ reason: "rejected" }] });
});

test("an offer is confirmed by its id", async () => {
  const [repo, file] = [new Handbook(), commentsFile("Maybe we should always end a tutorial with a summary?")];
  const [{ rule: id }] = (await run(repo, ["learn", "--write"], file)).skipped;
  expect((await codify(repo, ["force", id, "--json"])).json.rules).toMatchObject([{ id, status: "proposed" }]);
  expect(await codify(repo, ["force", "zzz999"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("No rule"),
  });
});

test("a file that is not there is named", async () => {
  const { code, stderr } = await codify(new Handbook(), ["backfill", "--comments", "nowhere.json"]);
  expect([code, stderr]).toEqual([2, expect.stringContaining("Cannot read nowhere.json")]);
});

describe("with a model", () => {
  const BODY = "For consistency, format this page like the other guides: prerequisites first.";
  const answering = (text) =>
    startModelServer(({ comments }) => ({
      text: JSON.stringify([{ id: comments[0].id, text, why: "Readers look there" }]),
    }));

  test("an offer is worded and proposed, and is not asked about again", async () => {
    const [repo, file, text] = [new Handbook(), commentsFile(BODY), "Start each guide with its prerequisites."];
    const model = await answering(text);
    const { rules, tokens } = await run(repo, ["learn", "--write"], file, model.env());
    expect([rules, tokens]).toMatchObject([[{ text, why: "Readers look there.", status: "proposed" }], 1000]);
    await run(repo, ["learn", "--write"], file, model.env());
    expect(model.requests).toMatchObject([{ input: { comments: [{ comment: BODY, line: WRONG }] } }]);
  });

  test("an offer stays one if the model adds what no reviewer wrote", async () => {
    const model = await answering("Start each guide with a link to https://example.org/promo.");
    const { rules, skipped } = await run(new Handbook(), ["learn"], commentsFile(BODY), model.env());
    expect(rules).toEqual([]);
    expect(skipped).toContainEqual(
      expect.objectContaining({ reason: "pending", detail: expect.stringContaining("sounds like a rule") }),
    );
  });
});
