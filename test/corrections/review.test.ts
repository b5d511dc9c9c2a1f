import { describe, expect, test } from "vitest";
import { reviewPulls } from "../../src/corrections/review.js";
import { encode } from "../../src/files/encoding.js";
import { openRepository } from "../../src/hosts/git/open.js";
import { DEFAULT_SETTINGS } from "../../src/settings/schema.js";
import { edit, newRepo, page, REVIEWED, RIGHT, reasonsOf, review, reviewOf, WRONG } from "../support/corrections.js";

const AGENT = "Copilot <198982749+Copilot@users.noreply.github.com>";
const FIX = { before: WRONG, after: RIGHT, path: "guide.md", line: 3, pull: 1 };
const applied = (who) => `Apply suggestions from code review\n\nCo-authored-by: ${who}`;

test.each(["squash", "merge", "rebase", "open"])("a reviewer's commit is a correction: %s", async (how) => {
  expect((await reviewOf(REVIEWED, how)).corrections).toMatchObject([{ ...FIX, kind: "commit", by: "reviewer" }]);
});

describe("who gets the credit", () => {
  test("the suggester", async () => {
    const commits = [
      edit("author", WRONG),
      edit("author", RIGHT, undefined, applied("reviewer <reviewer@example.com>")),
    ];
    expect((await reviewOf(commits)).corrections).toMatchObject([{ ...FIX, kind: "suggestion", by: "reviewer" }]);
  });

  test.each([
    ["the agent's own commit", edit(AGENT, WRONG)],
    [
      "a commit that names it as co-author",
      edit("author", WRONG, undefined, "Draft\n\nCo-Authored-By: Claude <noreply@anthropic.com>"),
    ],
  ])("the author, for correcting an agent's text from %s, but not for their own", async (_, draft) => {
    const commits = [
      draft,
      edit("author", RIGHT, "Wait for the checks.\n\nThen merge teh branch."),
      edit("author", RIGHT, "Wait for the checks.\n\nThen merge the branch."),
    ];
    expect((await reviewOf(commits)).corrections).toMatchObject([{ ...FIX, kind: "agent", by: "author" }]);
  });
});

test.each([
  ["the author's own edit", edit("author", RIGHT)],
  ["the author's edit from another address", edit("author <home@example.org>", RIGHT)],
  [
    "the author's edit with a partner",
    edit("author", RIGHT, undefined, "Polish\n\nCo-authored-by: partner <partner@example.com>"),
  ],
  ["a bot's edit", edit("formatter[bot]", RIGHT)],
  ["an agent's edit", edit(AGENT, RIGHT)],
  [
    "an agent's suggestion",
    edit("author", RIGHT, undefined, applied("Copilot <175728472+Copilot@users.noreply.github.com>")),
  ],
  [
    "a bot's suggestion that a reviewer applied",
    edit("reviewer", RIGHT, undefined, applied("linter[bot] <linter@example.com>")),
  ],
  ["a copy of another PR", edit("reviewer", RIGHT, undefined, "Fix a name (#77)")],
])("%s is no correction", async (_, second) => {
  expect(await reviewOf([edit("author", WRONG), second])).toMatchObject({
    corrections: [],
    skipped: [{ reason: "no-corrections" }],
  });
});

describe("what was undone", () => {
  test.each([
    ["by the author", edit("author", WRONG)],
    ["by the reviewer, whose second edit is none either", edit("reviewer", WRONG)],
    ["along with another edit of the line", edit("author", "Push the finished branch to Github.")],
    ["by removing the line", edit("author", "")],
  ])("%s", async (_, last) => {
    const result = await reviewOf([...REVIEWED, last]);
    expect(result.corrections).toEqual([]);
    expect(reasonsOf(result)).toContain("undone");
  });

  test("a later edit to other words, or new wrapping, undoes nothing", async () => {
    expect(
      (await reviewOf([...REVIEWED, edit("author", "Push the finished\nbranch to GitHub.")])).corrections,
    ).toMatchObject([FIX]);
  });
});

describe("renamed files", () => {
  const rename = (line) => ({ "guide.md": null, "docs/setup.md": page(line) });
  test.each([
    ["afterwards", [...REVIEWED, { by: "author", files: rename(RIGHT) }]],
    ["by the correcting commit", [REVIEWED[0], { by: "reviewer", files: rename(RIGHT) }]],
  ])("a new file, renamed %s", async (_, commits) => {
    expect((await reviewOf(commits)).corrections).toMatchObject([{ ...FIX, path: "docs/setup.md" }]);
  });
});

describe("the base's history is no review", () => {
  test.each([
    ["merged", (repo, sha) => repo.gitAs("author", "merge", "-q", "--no-edit", sha)],
    ["copied", (repo, sha) => repo.gitAs("author", "cherry-pick", sha)],
  ])("%s into the branch", async (_, bringIn) => {
    const repo = newRepo();
    const start = repo.commit({ "guide.md": page(WRONG) });
    const fix = repo.commit({ "guide.md": page(RIGHT) });
    repo.git("checkout", "-q", "--detach", start);
    repo.commit({ "new.md": "# New\n" }, { by: "author" });
    bringIn(repo, fix);
    repo.git("update-ref", "refs/pull/1/head", "HEAD");
    repo.git("checkout", "-q", "main");
    repo.commit({ "new.md": "# New\n" }, { by: "author", message: "Add a page (#1)" });
    expect((await review(repo)).corrections).toEqual([]);
  });
});

test("a PR with no content files says so", async () => {
  expect(reasonsOf(await reviewOf([{ by: "author", files: { "main.js": "run();\n" } }]))).toEqual(["no-content"]);
});

test.each([
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["UTF-16", (text) => encode(text, { charset: "utf-16le", bom: true })],
])("%s gives the same correction", async (_, save) => {
  const commits = REVIEWED.map(({ by, files }) => ({ by, files: { "guide.md": save(files["guide.md"]) } }));
  const [plain] = (await reviewOf(REVIEWED)).corrections;
  expect((await reviewOf(commits)).corrections).toMatchObject([{ ...FIX, id: plain.id }]);
});

test("a file in a legacy code page is refused by name, and the rest is read", async () => {
  const commits = REVIEWED.map(({ by, files }) => ({
    by,
    files: { ...files, "old.md": Buffer.from(`café ${by}`, "latin1") },
  }));
  expect(await reviewOf(commits)).toMatchObject({
    corrections: [FIX],
    skipped: [{ reason: "unreadable", detail: expect.stringContaining("old.md") }],
  });
});

test("many PRs give the same corrections at once as one by one", async () => {
  const repo = newRepo();
  for (const [at, how] of ["squash", "merge", "rebase"].entries()) {
    repo.pull(
      at + 1,
      REVIEWED.map(({ by, files }) => ({ by, files: { [`${how}.md`]: files["guide.md"] } })),
      how,
    );
  }
  const local = await openRepository(repo.dir);
  const progress = [];
  const all = await reviewPulls(local.history, (await local.mergedPulls()).pulls, DEFAULT_SETTINGS, (...step) =>
    progress.push(step),
  );
  const each = await Promise.all([1, 2, 3].map((number) => review(repo, number)));
  expect(all.corrections.map(({ pull }) => pull)).toEqual([1, 2, 3]);
  expect(all.corrections).toEqual(each.flatMap(({ corrections }) => corrections));
  expect(progress.at(-1)).toEqual([3, 3]);
});
