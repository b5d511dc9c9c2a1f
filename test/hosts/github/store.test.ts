import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BlockedError, StaleError } from "../../../src/errors.js";
import { createOctokit } from "../../../src/hosts/github/client.js";
import { createForge } from "../../../src/hosts/github/forge.js";
import { lowerCaps, manyFiles, serve } from "../../sandbox/support.js";
import { counted, file, newBranch } from "../../support/github.js";
import { Repo } from "../../support/repo.js";
import { startSandbox } from "../../support/sandbox.js";

const AWKWARD = {
  "crlf.md": Buffer.from("\ufeffOne\r\nTwo"),
  "utf16.md": Buffer.from("\ufeffOne", "utf16le"),
  "latin1.md": Buffer.from("Café", "latin1"),
  "empty.md": Buffer.alloc(0),
  "long.md": Buffer.from("é".repeat(300_000)),
  '-a "b" } $c/é #?.md': Buffer.from("Odd"),
};

const hex = (files) => [...files].map((bytes) => bytes && Buffer.from(bytes).toString("hex"));

describe.each([true, false])("with GraphQL %s", (graphql) => {
  test("reads every kind of file byte for byte, and a link as its target", async () => {
    const { repo, sandbox } = await serve(AWKWARD, { graphql });
    symlinkSync("crlf.md", join(repo.dir, "link.md"));
    const head = repo.commit({});
    const paths = [...Object.keys(AWKWARD), "link.md", "missing.md", '-a "b" } $c'];
    const expected = hex([...Object.values(AWKWARD), Buffer.from("crlf.md"), undefined, undefined]);
    const inOrder = (files) => hex(paths.map((path) => files.get(path)));

    const [view, absent] = await sandbox.forge().branches(["HEAD", "none"].map((branch) => ({ branch, paths })));
    expect([view.head, inOrder(view.files), absent]).toEqual([head, expected, undefined]);
    expect(inOrder(await (await sandbox.forge().tree(head)).read(paths))).toEqual(expected);
    const { history } = sandbox.forge();
    expect(hex(await history.files(paths.map((path) => ({ commit: head, path }))))).toEqual(expected);
    expect(await history.files([{ commit: "1".repeat(40), path: "crlf.md" }])).toEqual([undefined]);
  });

  test("an empty repository has no branches", async () => {
    const sandbox = await startSandbox(new Repo().dir, { graphql });
    expect(await sandbox.forge().branches([{ branch: "HEAD", paths: ["a"] }])).toEqual([undefined]);
  });

  test("a repository that the token cannot see is named", async () => {
    const { sandbox } = await serve(undefined, { graphql });
    const reading = sandbox.forge({ name: "sandbox/other" }).branches([{ branch: "HEAD", paths: [] }]);
    await expect(reading).rejects.toThrow("cannot see the repository sandbox/other");
  });
});

test("spends one request on branches, a tree or 150 files, and three on a commit", async () => {
  const pages = manyFiles(300);
  const { first, sandbox } = await serve(pages);
  const forge = sandbox.forge();
  const steps = [
    () => forge.branches(["HEAD", "a", "b"].map((branch) => ({ branch, paths: ["docs/1.md", "none"] }))),
    () => forge.tree(first),
    async () => (await forge.tree(first)).read(Object.keys(pages)),
    async () => (await forge.tree(first)).read(Object.keys(pages)),
    () => forge.commit(newBranch(first, [file("a.md", "a"), file("b/c.md", "é")])),
    () => forge.openPull({ branch: "codify/rules-1", title: "Title", body: "" }),
  ];
  const costs = [];
  for (const step of steps) costs.push((await counted(sandbox, step)).requests);
  expect(costs).toEqual([1, 1, 2, 0, 3, 1]);
});

test("reads more paths of a branch than one request holds", async () => {
  const pages = manyFiles(160);
  const { sandbox } = await serve(pages);
  const [{ files }] = await sandbox.forge().branches([{ branch: "main", paths: Object.keys(pages) }]);
  expect(Object.fromEntries([...files].map(([path, bytes]) => [path, `${bytes}`]))).toEqual(pages);
});

test("lists all of a tree that GitHub truncates", async () => {
  lowerCaps({ treeEntries: 4 });
  const pages = { ...manyFiles(3, "a/b"), ...manyFiles(5, "a/c"), "top.md": "x" };
  const { first, sandbox } = await serve(pages);
  const { entries } = await sandbox.forge().tree(first);
  expect(entries.map(({ path }) => path)).toEqual(Object.keys(pages));
});

test("writes every kind of file byte for byte, with modes, known objects and removals", async () => {
  const { repo, first, sandbox } = await serve();
  const files = [
    ...Object.entries(AWKWARD).map(([path, bytes]) => file(path, bytes)),
    { path: "run.sh", mode: "100755", oid: repo.git("rev-parse", "main:page.md") },
    { path: "page.md", deleted: true },
    { path: "never-there.md", deleted: true },
  ];
  const sha = await sandbox.forge().commit(newBranch(first, files));
  repo.write({ ...AWKWARD, "run.sh": "One\n", "page.md": null }).git("add", "-A");
  repo.git("update-index", "--chmod=+x", "run.sh");
  expect(repo.git("rev-parse", "codify/rules-1", `${sha}^{tree}`, `${sha}^`)).toBe(
    [sha, repo.git("write-tree"), first].join("\n"),
  );
});

test("writes a commit with no parent, and a merge with no edits", async () => {
  const { repo, first, sandbox } = await serve();
  const forge = sandbox.forge();
  const root = await forge.commit({ ...newBranch(first), parents: [], base: undefined });
  expect(repo.git("ls-tree", "--name-only", root)).toBe("rule.md");
  const merge = await forge.commit({ ...newBranch(first, []), expected: root, parents: [root, first] });
  expect(repo.git("log", "-1", "--format=%P %T", merge)).toBe(
    `${root} ${first} ${repo.git("rev-parse", "main^{tree}")}`,
  );
  expect(await forge.mergeBase(first, merge)).toBe(first);
});

test("a branch that moved, appeared or went is stale, and is left as it is", async () => {
  const { repo, first, sandbox, push } = await serve();
  const theirs = push("codify/rules-1", { "theirs.md": "x" });
  const forge = sandbox.forge();
  await expect(forge.commit(newBranch(first))).rejects.toThrow(StaleError);
  await expect(forge.commit({ ...newBranch(first), expected: first })).rejects.toThrow(StaleError);
  await expect(forge.commit({ ...newBranch(first), expected: first, branch: "gone" })).rejects.toThrow(StaleError);
  expect(repo.git("rev-parse", "codify/rules-1")).toBe(theirs);
});

test("a branch called codify is named as what is in the way", async () => {
  const { repo, first, sandbox } = await serve();
  repo.git("branch", "codify");
  const error = await sandbox
    .forge()
    .commit(newBranch(first))
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(BlockedError);
  expect(error.message).toContain("Rename or delete `codify`");
});

test("finds GraphQL beside /api/v3 on GitHub Enterprise Server", async () => {
  const { first, sandbox } = await serve();
  const octokit = createOctokit({ token: "token", baseUrl: `${sandbox.url}/api/v3/` });
  const forge = createForge(octokit, { owner: "sandbox", repo: "docs", url: "" });
  await forge.branches([{ branch: "HEAD", paths: [] }]);
  await forge.tree(first);
  expect(sandbox.requests.map(({ path }) => path)).toEqual([
    "/api/graphql",
    expect.stringMatching(/^\/api\/v3\/repos/),
  ]);
});
