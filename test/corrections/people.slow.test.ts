import { describe, expect, test } from "vitest";
import { parseMailmap } from "../../src/corrections/mailmap.js";
import { edit, newRepo, page, RIGHT, review, reviewOf, WRONG } from "../support/corrections.js";

const countAfter = async (second) =>
  (await reviewOf([edit("Jo Lane <jo@example.com>", WRONG), second])).corrections.length;

describe("a second committer", () => {
  test.each([
    ["docsbot", "Edit", 0],
    ["StyleBot", "Edit", 0],
    ["jo-lane", "Edit", 0],
    ["reviewer", "[ci] format", 0],
    ["reviewer", "style: run prettier", 0],
    ["talbot", "Edit", 1],
    ["reviewer", "Fix formatting", 1],
    ["reviewer", "Explain how to run prettier", 1],
  ])("%s, with the subject %j, gives %i", async (by, message, count) => {
    expect(await countAfter(edit(by, RIGHT, undefined, message))).toBe(count);
  });

  test("is the author if .mailmap says so, even since after the PR", async () => {
    const repo = newRepo();
    repo.pull(1, [edit("author", WRONG), edit("laptop", RIGHT)]);
    expect((await review(repo)).corrections).toHaveLength(1);
    repo.commit({ ".mailmap": "# People\r\nauthor <author@example.com> <Laptop@example.com>\r\n" });
    expect((await review(repo)).corrections).toEqual([]);
  });
});

test.each([
  ["New <old@x>", { name: "New", email: "old@x" }],
  ["<new@x> <old@x>", { name: "Old", email: "new@x" }],
  ["New <new@x> old <OLD@x> # moved", { name: "New", email: "new@x" }],
  ["New <new@x> Other <old@x>", { name: "Old", email: "old@x" }],
  ["# New <old@x>", { name: "Old", email: "old@x" }],
])("the .mailmap line %j", (line, author) => {
  expect(parseMailmap(line)({ author: { name: "Old", email: "old@x" } }).author).toMatchObject(author);
});

test.each([
  ["main", "Merge branch 'other' into topic", 0],
  ["topic", "Merge pull request #2 from fork/other", 0],
  ["topic", "Merge branch 'topic' of example.com:docs into topic", 1],
])("a branch from %s that is merged in by %j gives %i", async (start, subject, count) => {
  const repo = newRepo();
  repo.commit({ "guide.md": page(WRONG) });
  repo.git("checkout", "-q", "-b", "topic");
  repo.commit({ "new.md": "# New\n" }, { by: "author" });
  repo.git("checkout", "-q", "-b", "other", start);
  repo.commit({ "guide.md": page(RIGHT) }, { by: "colleague" });
  repo.git("checkout", "-q", "topic");
  repo.gitAs("author", "merge", "-q", "--no-ff", "-m", subject, "other");
  repo.git("checkout", "-q", "main");
  repo.git("merge", "-q", "--no-ff", "-m", "Merge pull request #1 from fork/topic", "topic");
  expect((await review(repo)).corrections).toHaveLength(count);
});
