import { expect, onTestFinished, test } from "vitest";
import { Git } from "../../../src/hosts/git/git.js";
import { readBlobs, readCommits } from "../../../src/hosts/git/objects.js";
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

test("a commit is read whole, though its message comes in many pieces that split its letters", async () => {
  const repo = new Repo();
  const first = repo.commit({});
  const message = `Long\n\n${"日本語 ".repeat(30_000)}end`;
  const git = open(repo);
  const identity = ["AUTHOR", "COMMITTER"].flatMap((who) => [
    [`GIT_${who}_NAME`, "Zoë"],
    [`GIT_${who}_EMAIL`, "zoe@example.com"],
  ]);
  const options = { input: message, env: Object.fromEntries(identity) };
  const sha = await git.text(["commit-tree", "-p", first, `${first}^{tree}`], options);
  expect(await readCommits(git, [sha])).toMatchObject([
    { sha: first, parents: [] },
    { sha, parents: [first], message, author: { name: "Zoë", email: "zoe@example.com" } },
  ]);
});
