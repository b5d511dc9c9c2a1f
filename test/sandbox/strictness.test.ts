import { expect, test } from "vitest";
import { lowerCaps, manyFiles, serve } from "./support.js";

test("pages lists, with at most 100 to a page", async () => {
  const { repo, http } = await serve();
  repo.pull(1, [{ files: manyFiles(130) }]);
  expect((await http("GET /pulls/1/files")).json).toHaveLength(30);
  const first = await http("GET /pulls/1/files?per_page=500");
  expect(first.json).toHaveLength(100);
  expect(first.link).toMatch(/page=2>; rel="next"/);
  const last = await http("GET /pulls/1/files?per_page=100&page=2");
  expect(last.json).toHaveLength(30);
  expect(last.link).not.toContain("next");
});

test("gives 300 files to a page of a commit, and only 300 of a comparison", async () => {
  const { repo, first, http } = await serve();
  const sha = repo.commit(manyFiles(301));
  expect((await http(`GET /commits/${sha}`)).json.files).toHaveLength(300);
  expect((await http(`GET /commits/${sha}?page=2`)).json.files).toHaveLength(1);
  expect((await http(`GET /compare/${first}...${sha}`)).json.files).toHaveLength(300);
  expect((await http(`GET /compare/${first}...${sha}?page=2`)).json.files).toBeUndefined();
});

test("cuts a PR's commits and files, and a recursive tree, at their caps", async () => {
  lowerCaps({ pullCommits: 2, pullFiles: 2, treeEntries: 2 });
  const { repo, http } = await serve();
  repo.pull(1, [{ files: { a: "a" } }, { files: { b: "b" } }, { files: { c: "c" } }]);
  expect((await http("GET /pulls/1")).json).toMatchObject({ commits: 3, changed_files: 3 });
  expect((await http("GET /pulls/1/commits")).json).toHaveLength(2);
  expect((await http("GET /pulls/1/files")).json).toHaveLength(2);
  expect((await http("GET /git/trees/main?recursive=1")).json).toMatchObject({ truncated: true, tree: { length: 2 } });
});

test("has no patch for a large or binary file, and no content over 1 MB unless asked for raw", async () => {
  const { repo, http } = await serve();
  const big = "A line of a very long page\n".repeat(40_000);
  repo.pull(1, [{ files: { "big.md": big, "logo.png": Buffer.from([0, 1]), "page.md": "Two\n" } }]);
  const patches = (await http("GET /pulls/1/files")).json.map(({ patch }) => patch);
  expect(patches).toEqual([undefined, undefined, "@@ -1 +1 @@\n-One\n+Two"]);
  expect((await http("GET /contents/big.md")).json).toMatchObject({ content: "", encoding: "none", size: big.length });
  expect((await http("GET /contents/big.md", undefined, { accept: "application/vnd.github.raw" })).text).toBe(big);
});

test("moves a ref only forward unless forced, and creates it only once", async () => {
  const { repo, first, http, push } = await serve();
  const ahead = push("topic", { a: "a" });
  const aside = push("other", { b: "b" });
  const refused = { status: 422, json: { message: "Update is not a fast forward" } };
  expect(await http("PATCH /git/refs/heads/topic", { sha: aside })).toMatchObject(refused);
  expect((await http("POST /git/refs", { ref: "refs/heads/topic", sha: first })).status).toBe(422);
  expect((await http("POST /git/refs", { ref: "refs/heads/a..b", sha: first })).status).toBe(422);
  expect(repo.git("rev-parse", "topic")).toBe(ahead);
  expect((await http("PATCH /git/refs/heads/topic", { sha: aside, force: true })).status).toBe(200);
  expect(repo.git("rev-parse", "topic")).toBe(aside);
});

test("refuses a duplicate PR, one with no commits, and a long body", async () => {
  const { repo, http, push } = await serve();
  push("topic", { a: "a" });
  repo.git("branch", "same");
  const open = (more) => http("POST /pulls", { title: "Title", head: "topic", base: "main", ...more });
  expect((await open({ head: "same" })).text).toContain("No commits between main and same");
  expect((await open({ body: "x".repeat(65_537) })).text).toContain("Body is too long");
  expect((await open({ body: "😀".repeat(65_536) })).status).toBe(201);
  expect(await open({})).toMatchObject({ status: 422, text: expect.stringContaining("already exists") });
});

test("writes trees that git accepts, and refuses bad ones", async () => {
  const { repo, http } = await serve({ "a/old.md": "x", "a.md": "x" });
  const tree = (...entries) =>
    http("POST /git/trees", { base_tree: "main", tree: entries.map((entry) => ({ mode: "100644", ...entry })) });
  const { json } = await tree(
    { path: "a/é/new.md", content: "y" },
    { path: "a/old.md", sha: null },
    { path: "a-", content: "z" },
  );
  expect(repo.git("ls-tree", "-rz", "--name-only", json.sha)).toBe("a-\0a.md\0a/é/new.md\0");
  expect(repo.git("fsck", "--strict", "--no-dangling")).toBe("");
  for (const bad of [
    { path: "../x", content: "" },
    { path: "gone", sha: null },
    { path: "x", sha: "1".repeat(40) },
  ]) {
    expect((await tree(bad)).status).toBe(422);
  }
});

test("takes review comments only on lines of the diff", async () => {
  const lines = Array.from({ length: 20 }, (_, at) => `Line ${at + 1}\n`).join("");
  const { repo, http } = await serve({ "page.md": lines });
  const [commit_id] = repo.pull(1, [{ files: { "page.md": lines.replace("Line 2\n", "Second\n") } }], "open");
  const comment = (line) => http("POST /pulls/1/comments", { body: "Why?", commit_id, path: "page.md", line });
  expect((await comment(15)).status).toBe(422);
  expect((await comment(2)).json.diff_hunk).toBe("@@ -1,5 +1,5 @@\n Line 1\n-Line 2\n+Second");
});

test("knows GitHub's API versions", async () => {
  const { repo, http } = await serve();
  repo.pull(1, [{ files: { a: "a" } }]);
  const get = (version) => http("GET /pulls/1", undefined, { "x-github-api-version": version });
  expect((await get("2022-11-28")).json.merge_commit_sha).toBe(repo.git("rev-parse", "main"));
  expect((await get("2026-03-10")).json).not.toHaveProperty("merge_commit_sha");
  expect((await get("2020-01-01")).status).toBe(400);
});

test("checks GraphQL against its schema, and wants a length for each list", async () => {
  const { sandbox } = await serve();
  const errorOf = async (fields) => {
    const body = JSON.stringify({ query: `{ repository(owner: "sandbox", name: "docs") { ${fields} } }` });
    const answer = await fetch(`${sandbox.url}/graphql`, {
      method: "POST",
      body,
      headers: { authorization: "token x" },
    });
    return (await answer.json()).errors[0];
  };
  expect((await errorOf("unknown")).message).toContain("unknown");
  const history = 'object(expression: "main") { ... on Commit { history { nodes { oid } } } }';
  expect((await errorOf(history)).type).toBe("MISSING_PAGINATION_BOUNDARIES");
});
