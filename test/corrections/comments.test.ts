import { describe, expect, test } from "vitest";
import { edit, newRepo, REVIEWED, RIGHT, review, reviewOf, WRONG } from "../support/corrections.js";

const SUGGESTION = `Mind the capital.\r\n\`\`\`suggestion\r\n${RIGHT}\r\n\`\`\``;
const ERASED = "1".repeat(40);

const comment = (commit, more = {}) => ({
  id: 7,
  by: "reviewer",
  bot: false,
  body: "Mind the capital.",
  date: "2026-01-05T09:02:30Z",
  url: "https://example.com/7",
  path: "guide.md",
  commit,
  lines: { first: 3, last: 3 },
  diffHunk: `@@ -0,0 +1,5 @@\n+# Guide\n+\n+${WRONG}`,
  ...more,
});

async function answered(more = {}, second = edit("author", RIGHT, "Wait for all checks.")) {
  const repo = newRepo();
  const [draft] = repo.pull(1, [edit("author", WRONG), second]);
  return (await review(repo, 1, [comment(draft, more)])).corrections;
}

describe("the author's change", () => {
  test("counts on the commented line only, and credits the commenter", async () => {
    expect(await answered()).toMatchObject([
      { kind: "comment", by: "reviewer", after: RIGHT, comment: { body: "Mind the capital.", thread: 7 } },
    ]);
  });

  test("is a suggestion if it follows one, whose block is no part of the comment", async () => {
    expect(await answered({ body: SUGGESTION })).toMatchObject([
      { kind: "suggestion", comment: { body: "Mind the capital." } },
    ]);
  });

  test("counts when the commenter's account is gone", async () => {
    expect(await answered({ by: "ghost" })).toMatchObject([{ by: "ghost" }]);
  });

  test.each([
    { by: "author" },
    { by: "linter[bot]", bot: true },
    { by: "Copilot" },
    { lines: undefined },
    { path: "README.md" },
  ])("does not count after a comment with %j", async (more) => expect(await answered(more)).toEqual([]));

  test("does not count if it came before the comment", async () => {
    const repo = newRepo();
    const [, last] = repo.pull(1, [edit("author", WRONG), edit("author", RIGHT)]);
    expect((await review(repo, 1, [comment(last)])).corrections).toEqual([]);
  });
});

describe("after a force-push", () => {
  async function recovered(commits, ...comments) {
    const repo = newRepo();
    repo.pull(1, commits);
    return (await review(repo, 1, comments)).corrections;
  }

  test.each([
    ["suggestion", SUGGESTION],
    ["comment", "Mind the capital."],
  ])("a %s gives the correction, with the id that its commit had", async (kind, body) => {
    const [{ id }] = (await reviewOf(REVIEWED)).corrections;
    expect(await recovered([edit("author", RIGHT)], comment(ERASED, { body }))).toMatchObject([
      { id, kind, by: "reviewer", before: WRONG, after: RIGHT, line: 3 },
    ]);
  });

  test("a suggestion that was not taken gives nothing", async () => {
    expect(await recovered([edit("author", WRONG)], comment(ERASED, { body: SUGGESTION }))).toEqual([]);
  });

  test("the author's taking a bot's suggestion gives nothing, though a reviewer spoke in the thread", async () => {
    const bot = comment(ERASED, { body: SUGGESTION, by: "linter[bot]", bot: true });
    expect(await recovered([edit("author", RIGHT)], bot, comment(ERASED, { id: 8, replyTo: 7, body: "Yes." }))).toEqual(
      [],
    );
  });

  test("a rebased commit and two comments on its line count once", async () => {
    const comments = [comment(ERASED, { body: SUGGESTION }), comment(ERASED, { id: 8 })];
    expect(await recovered(REVIEWED, ...comments)).toMatchObject([{ kind: "commit", comment: { thread: 7 } }]);
  });

  test("nor does a line that was edited again count twice", async () => {
    const commits = [...REVIEWED, edit("author", "Push the finished branch to GitHub.")];
    expect(await recovered(commits, comment(ERASED), comment(ERASED, { id: 8 }))).toMatchObject([{ after: RIGHT }]);
  });
});
