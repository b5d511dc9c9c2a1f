import { expect, onTestFinished, test } from "vitest";
import { Git } from "../../../src/hosts/git/git.js";
import { readBlobs } from "../../../src/hosts/git/objects.js";
import { Repo } from "../../support/repo.js";

function open(repo) {
  const git = new Git(repo.dir);
  onTestFinished(() => git.close());
  return git;
}

test("one reader answers in order, whatever the sizes, and sees later commits", async () => {
  const repo = new Repo();
  const large = "0123456789\n".repeat(50_000);
  repo.commit({ large, empty: "" });
  const git = open(repo);
  const names = ["HEAD:large", "HEAD:no such", "HEAD:empty", "a\nb", "HEAD:large"];
  const answers = await Promise.all([readBlobs(git, names), readBlobs(git, ["HEAD:empty"])]);
  expect(answers.flat().map((bytes) => bytes?.toString())).toEqual([large, undefined, "", undefined, large, ""]);
  const head = repo.commit({ later: "" });
  expect(await git.resolve("HEAD")).toBe(head);
});

test("a revision that makes git stop does not fail the questions behind it", async () => {
  const repo = new Repo();
  const head = repo.commit({});
  const git = open(repo);
  const revisions = ["@{upstream}", "HEAD", "--all", "main@{99}", "main"];
  expect(await Promise.all(revisions.map((one) => git.resolve(one)))).toEqual([
    undefined,
    head,
    undefined,
    undefined,
    head,
  ]);
});
