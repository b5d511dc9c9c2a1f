import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { Repo, tempDir } from "../support/repo.js";
import { startSandbox } from "../support/sandbox.js";
import { serve, twoCommits } from "./support.js";

const base64 = (text) => Buffer.from(text).toString("base64");

test("the token names the user, and only the maintainer and bots may write", async () => {
  const { repo, first, http } = await serve();
  repo.pull(1, twoCommits("a"));
  const outcomes = [];
  for (const [at, token] of ["maintainer", "reader", "user-translator", "anything", ""].entries()) {
    const comment = await http("POST /issues/1/comments", { body: "Hello" }, { token });
    const branch = await http("POST /git/refs", { ref: `refs/heads/b${at}`, sha: first }, { token });
    outcomes.push([comment.json.user?.login, branch.status]);
  }
  expect(outcomes).toEqual([
    ["maintainer", 201],
    ["reader", 403],
    ["translator", 403],
    ["github-actions[bot]", 201],
    [undefined, 401],
  ]);
  expect((await http("GET /collaborators/maintainer/permission")).json.permission).toBe("write");
  expect((await http("GET /collaborators/reviewer/permission")).json.permission).toBe("read");
});

test("a person edits files through the contents API", async () => {
  const { repo, http } = await serve();
  const put = (more) => http("PUT /contents/new%20folder/é.md", { message: "Edit", content: base64("Text"), ...more });
  const { status, json } = await put({});
  expect([status, repo.read("new folder/é.md"), repo.git("log", "-1", "--format=%an")]).toEqual([
    201,
    "Text",
    "maintainer",
  ]);
  expect([(await put({})).status, (await put({ sha: "1".repeat(40) })).status]).toEqual([422, 409]);
  expect((await http("GET /contents")).json).toMatchObject([{ type: "dir" }, { type: "file", name: "page.md" }]);
  await http("DELETE /contents/new%20folder/é.md", { message: "Remove", sha: json.content.sha });
  expect(repo.git("ls-tree", "--name-only", "main")).toBe("page.md");
});

test("a review answers the request for it, and its comments take replies", async () => {
  const { repo, sandbox } = await serve();
  repo.pull(1, twoCommits("a"), "open");
  await sandbox.call("POST /pulls/1/requested_reviewers", { reviewers: ["reviewer"], team_reviewers: ["docs"] });
  await sandbox.call("POST /pulls/1/reviews", { comments: [{ path: "a.md", line: 1, body: "Why?" }] }, "reviewer");
  expect(await sandbox.call("GET /pulls/1/requested_reviewers")).toMatchObject({
    users: [],
    teams: [{ slug: "docs" }],
  });
  const [{ id }] = await sandbox.call("GET /pulls/1/comments");
  expect(await sandbox.reviewComment(1, { in_reply_to: id }, "Because", "author")).toMatchObject({ thread: id });
  await expect(sandbox.call(`DELETE /pulls/comments/${id}`, {}, "reader")).rejects.toThrow("403");
  expect(await sandbox.call("GET /issues/1/comments")).toEqual([]);
});

test("an installation's token sees only its own repositories", async () => {
  const repositories = [1, 2].map((installation) => ({
    name: `org${installation}/docs`,
    dir: new Repo().dir,
    installation,
  }));
  const { url } = await startSandbox(repositories);
  const ask = (method, path, token) => fetch(url + path, { method, headers: { authorization: `Bearer ${token}` } });
  expect(await (await ask("GET", "/app/installations", "a.b.c")).json()).toMatchObject([{ id: 1 }, { id: 2 }]);
  const { token } = await (await ask("POST", "/app/installations/2/access_tokens", "a.b.c")).json();
  const listed = await (await ask("GET", "/installation/repositories", token)).json();
  expect(listed.repositories).toMatchObject([{ full_name: "org2/docs" }]);
  expect((await ask("GET", "/repos/org1/docs", token)).status).toBe(404);
  expect((await ask("GET", "/app", token)).status).toBe(401);
});

const MAIN = ["--import", "tsx", "sandbox/main.ts"];

test("the command serves a bare repository and prints its address", async () => {
  const repo = new Repo(tempDir(), "trunk");
  repo.commit({ "page.md": "One\n" });
  const bare = tempDir();
  repo.git("clone", "-q", "--mirror", ".", bare);
  const child = spawn(process.execPath, [...MAIN, "--repo", bare, "--port", "0"]);
  onTestFinished(() => void child.kill());
  const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(`${await once(child.stdout, "data")}`);
  expect(await (await fetch(`${url}/repos/sandbox/docs`)).json()).toMatchObject({ default_branch: "trunk" });
});

test("the command refuses a folder that is no repository", () => {
  const { status, stderr } = spawnSync(process.execPath, [...MAIN, "--repo", tempDir()], { encoding: "utf8" });
  expect([status, stderr]).toEqual([2, expect.stringContaining("is not a git repository")]);
});
