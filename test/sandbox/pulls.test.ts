import { expect, test } from "vitest";
import { startSandbox } from "../support/sandbox.js";
import { serve, twoCommits } from "./support.js";

const shas = (commits) => commits.map(({ sha }) => sha);

test.each(["merge", "squash", "rebase"])("finds a PR that the history shows as a %s", async (how) => {
  const { repo, sandbox } = await serve();
  const commits = repo.pull(7, twoCommits("a"), how);
  const merge = repo.git("rev-parse", "main");
  const later = repo.commit({ "later.md": "x" });
  expect(await sandbox.call("GET /pulls/7")).toMatchObject({
    merged: true,
    state: "closed",
    user: { login: "author" },
  });
  expect(shas(await sandbox.call("GET /pulls/7/commits"))).toEqual(commits);
  expect(await sandbox.call("GET /pulls/7/files")).toMatchObject([{ filename: "a.md", status: "added" }]);
  expect(await sandbox.call(`GET /commits/${merge}/pulls`)).toMatchObject([{ number: 7 }]);
  expect(await sandbox.call(`GET /commits/${later}/pulls`)).toEqual([]);
});

test("finds a merged PR that has no ref", async () => {
  const { repo, sandbox } = await serve();
  const commits = repo.pull(7, twoCommits("a"), "merge");
  repo.git("update-ref", "-d", "refs/pull/7/head");
  expect(shas(await sandbox.call("GET /pulls/7/commits"))).toEqual(commits);
});

test("leaves out of a PR what it merged from its base", async () => {
  const { repo, sandbox, push } = await serve();
  const own = push("topic", { "a.md": "a" });
  repo.commit({ "base.md": "b" });
  repo.git("checkout", "-q", "topic");
  repo.git("merge", "-q", "--no-edit", "main");
  repo.git("update-ref", "refs/pull/7/head", "topic");
  expect(await sandbox.call("GET /pulls")).toMatchObject([{ number: 7, state: "open" }]);
  expect(shas(await sandbox.call("GET /pulls/7/commits"))).toEqual([own, repo.git("rev-parse", "topic")]);
  expect(await sandbox.call("GET /pulls/7/files")).toMatchObject([{ filename: "a.md" }]);
});

async function withOpenPull() {
  const served = await serve();
  const commits = [served.push("topic", { "a.md": "a" })];
  const { number } = await served.sandbox.call("POST /pulls", { title: "Add a", head: "topic", base: "main" });
  commits.push(served.push("topic", { "b.md": "b" }));
  return { ...served, commits, number, path: `/pulls/${number}` };
}

test.each(["merge", "squash", "rebase"])("merges by %s after the base moved", async (merge_method) => {
  const { repo, sandbox, commits, path } = await withOpenPull();
  repo.commit({ "page.md": "Two\n" });
  await sandbox.call(`PUT ${path}/merge`, { merge_method });
  expect(await sandbox.call(`GET ${path}`)).toMatchObject({ merged: true, head: { sha: commits[1] } });
  expect(shas(await sandbox.call(`GET ${path}/commits`))).toEqual(commits);
  expect(["a.md", "b.md", "page.md"].map((file) => repo.read(file))).toEqual(["a", "b", "Two\n"]);
  expect(repo.git("status", "--short")).toBe("");
  await expect(sandbox.call(`PATCH ${path}`, { state: "open" })).rejects.toThrow("422");
});

test.each(["--ff-only", "--no-ff"])("shows a PR as merged after git merge %s", async (flag) => {
  const { repo, sandbox, commits, path } = await withOpenPull();
  repo.git("merge", "-q", "--no-edit", flag, "topic");
  expect(await sandbox.call(`GET ${path}`)).toMatchObject({ merged: true, state: "closed" });
  expect(shas(await sandbox.call(`GET ${path}/commits`))).toEqual(commits);
});

test("shows a PR as merged when its last commit, its merge and the branch's removal come between two requests", async () => {
  const { repo, sandbox, path } = await withOpenPull();
  repo.git("merge", "-q", "--no-edit", "--no-ff", "topic");
  repo.git("branch", "-d", "topic");
  expect((await sandbox.call(`GET ${path}`)).merged).toBe(true);
});

test("closes a PR whose branch goes, and does not merge one in conflict", async () => {
  const { repo, sandbox, path } = await withOpenPull();
  repo.commit({ "a.md": "other" });
  expect((await sandbox.call(`GET ${path}`)).mergeable).toBe(false);
  await expect(sandbox.call(`PUT ${path}/merge`)).rejects.toThrow("405");
  await sandbox.call("DELETE /git/refs/heads/topic");
  expect(await sandbox.call(`GET ${path}`)).toMatchObject({ merged: false, state: "closed" });
});

test("keeps PRs, labels and comments over a restart", async () => {
  const { repo, sandbox, number } = await withOpenPull();
  repo.pull(7, twoCommits("c"));
  await sandbox.call("POST /issues/7/labels", { labels: ["docs"] });
  await sandbox.comment(number, "Hello");
  await sandbox.close();
  const again = await startSandbox(repo.dir);
  expect(await again.call("GET /pulls?state=all")).toMatchObject([{ title: "Add a" }, { labels: [{ name: "docs" }] }]);
  expect(await again.call(`GET /issues/${number}/comments`)).toMatchObject([{ body: "Hello" }]);
});
