import { describe, expect, test } from "vitest";
import { InputError, StaleError } from "../../../src/errors.js";
import { serve, twoCommits } from "../../sandbox/support.js";
import { counted, ISSUE, newBranch, PULL } from "../../support/github.js";

const numbers = (pulls) => pulls.map(({ number }) => number);

describe.each([true, false])("with GraphQL %s", (graphql) => {
  test("finds the PRs that a push merged, however they were merged", async () => {
    const { repo, sandbox } = await serve(undefined, { graphql });
    repo.pull(9, twoCommits("earlier"));
    const before = repo.git("rev-parse", "main");
    repo.pull(3, twoCommits("a"), "rebase");
    repo.commit({ "direct.md": "x" });
    repo.pull(1, twoCommits("b"), "merge");
    repo.pull(4, twoCommits("c"), "open");
    repo.pull(2, twoCommits("d"), "squash");
    const after = repo.git("rev-parse", "main");
    const { result, requests } = await counted(sandbox, () =>
      sandbox.forge({ defaultBranch: "main" }).mergedBetween(before, after),
    );
    expect(numbers(result)).toEqual([3, 1, 2]);
    expect(result[0]).toEqual(await sandbox.forge().history.pull(3));
    if (graphql) expect(requests).toBe(1);
    for (const unknown of ["0".repeat(40), "1".repeat(40)]) {
      expect(numbers(await sandbox.forge().mergedBetween(unknown, after))).toEqual([2]);
    }
    expect(await sandbox.forge().mergedBetween(after, "0".repeat(40))).toEqual([]);
    expect(await sandbox.forge().mergedBetween(after, before)).toEqual([]);
  });

  test.each(["token", "maintainer"])("keeps one reply as %s, and ignores a pasted marker", async (token) => {
    const { repo, sandbox } = await serve(undefined, { graphql });
    const [commit_id] = repo.pull(1, twoCommits("a"));
    const comment = await sandbox.comment(1, "/codify");
    const inline = await sandbox.reviewComment(1, { commit_id, path: "a.md", line: 1 }, "/codify");
    const pasted = "<!-- codify-reply -->\n\nMine";
    await sandbox.comment(1, pasted, "reader");
    await sandbox.reviewComment(1, { in_reply_to: inline.id }, pasted, "reader");
    for (const body of ["First", "Second", "Second"]) {
      for (const each of [comment, inline]) {
        await sandbox.forge({ token }).react(each);
        await sandbox.forge({ token }).reply(each, body);
      }
    }
    const expected = [{ reactions: { total_count: 1 } }, { body: pasted }, { body: "<!-- codify-reply -->\n\nSecond" }];
    expect(await sandbox.call("GET /issues/1/comments")).toMatchObject(expected);
    expect(await sandbox.call("GET /pulls/1/comments")).toMatchObject(expected);
    expect(sandbox.requests.filter(({ method }) => method === "PATCH")).toHaveLength(2);
  });
});

test("does not take another bot's comment for its own", async () => {
  const { repo, sandbox } = await serve();
  repo.pull(1, twoCommits("a"));
  const comment = await sandbox.comment(1, "<!-- codify-reply -->\n\nEcho", "echo[bot]");
  await sandbox.forge().reply(comment, "Ours");
  expect(await sandbox.call("GET /issues/1/comments")).toMatchObject([{ body: comment.body }, {}]);
});

test("answers on the PR when the command's thread is gone", async () => {
  const { repo, sandbox } = await serve();
  repo.pull(1, twoCommits("a"));
  const gone = { id: 5, thread: 5, pull: 1, by: "maintainer", bot: false, body: "/codify" };
  await sandbox.forge().react(gone);
  await sandbox.forge().reply(gone, "Done");
  expect(await sandbox.call("GET /issues/1/comments")).toHaveLength(1);
});

test("finds the merges of a long push", async () => {
  const { repo, first, sandbox } = await serve();
  repo.pull(1, twoCommits("a"));
  let after = "main";
  for (let at = 0; at < 30; at++) after = repo.git("commit-tree", "-p", after, "-m", "Direct", "main^{tree}");
  repo.git("update-ref", "refs/heads/main", after);
  expect(numbers(await sandbox.forge().mergedBetween(first, after))).toEqual([1]);
});

test("lists what was merged since a time, and not what was only touched since", async () => {
  const { repo, sandbox } = await serve();
  for (const number of [1, 3, 2]) repo.pull(number, twoCommits(`page${number}`));
  repo.pull(4, twoCommits("d"), "open");
  await sandbox.call("PATCH /pulls/4", { state: "closed" });
  await sandbox.comment(1, "Thanks");
  const { merged_at } = await sandbox.call("GET /pulls/3");
  expect(numbers(await sandbox.forge().mergedSince(merged_at))).toEqual([3, 2]);
});

test("opens, finds, changes and closes a PR", async () => {
  const { first, sandbox } = await serve();
  const forge = sandbox.forge();
  expect(await forge.pullFrom(PULL.branch)).toBeUndefined();
  await forge.commit(newBranch(first));
  const { number } = await forge.openPull(PULL);
  await expect(forge.openPull(PULL)).rejects.toThrow(StaleError);
  await forge.addLabels(number, ["docs"]);
  await forge.requestReviews(number, ["maintainer", "sandbox/writers"]);
  await expect(forge.requestReviews(number, ["no one"])).rejects.toThrow(InputError);
  await forge.updatePull(number, { body: "New", state: "closed" });
  const expected = { number, state: "closed", body: "New", labels: ["docs"], reviewers: ["maintainer", "writers"] };
  expect(await forge.pullFrom(PULL.branch)).toMatchObject(expected);
  const second = await forge.openPull(PULL);
  expect(await forge.pullFrom(PULL.branch)).toEqual(second);
  await expect(forge.history.pull(404)).rejects.toThrow(InputError);
});

test("finds its issue behind a hundred newer ones, and not a reader's copy", async () => {
  const { sandbox } = await serve();
  const forge = sandbox.forge();
  const { number } = await forge.openIssue(ISSUE);
  await forge.updateIssue(number, { state: "closed" });
  for (let at = 0; at < 100; at++) await sandbox.call("POST /issues", { title: "Question" }, "reader");
  await sandbox.call("POST /issues", ISSUE, "reader");
  const ours = { number, body: ISSUE.body, open: false };
  expect(await forge.findIssue(ISSUE.marker)).toEqual(ours);
  expect(await forge.findIssue("<!-- other -->")).toBeUndefined();
});

test("gives review comments with the lines and the commit that they were made on", async () => {
  const { repo, sandbox } = await serve();
  const [commit_id] = repo.pull(1, [{ files: { "page.md": "A\nB\nC\n" } }, { files: { "page.md": "D\n" } }]);
  const where = { commit_id, path: "page.md" };
  const { id } = await sandbox.reviewComment(1, { ...where, start_line: 2, line: 3 }, "Range", "reviewer");
  await sandbox.reviewComment(1, { in_reply_to: id }, "Reply", "helper[bot]");
  await sandbox.reviewComment(1, { ...where, line: 1, side: "LEFT" }, "Removed");
  await sandbox.reviewComment(1, { ...where, subject_type: "file" }, "File");
  const { history } = sandbox.forge();
  expect(await history.comments(await history.pull(1))).toMatchObject([
    { by: "reviewer", bot: false, commit: commit_id, lines: { first: 2, last: 3 }, replyTo: undefined },
    { bot: true, replyTo: id },
    { lines: undefined },
    { lines: undefined },
  ]);
});
