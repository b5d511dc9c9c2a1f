import { expect, test } from "vitest";
import { priceOf } from "../../../sandbox/rate-limit.js";
import { AllowanceError, InputError } from "../../../src/errors.js";
import { openRepository } from "../../../src/hosts/git/open.js";
import { Allowance } from "../../../src/hosts/github/allowance.js";
import { recentLines } from "../../../src/jobs/github/backfill/recent.js";
import { DEFAULT_SETTINGS } from "../../../src/settings/schema.js";
import { lowerCaps } from "../../sandbox/support.js";
import { counted } from "../../support/github.js";
import { Handbook } from "../../support/handbook.js";
import { startSandbox } from "../../support/sandbox.js";

const DAY = 24 * 60;
const lines = (name, count) => Array.from({ length: count }, (_, at) => `Line ${at} of ${name}.\n`).join("");

test("one query gives the commits, comments and summaries that REST gives", async () => {
  const repo = new Handbook();
  const [commit_id] = repo.fixTerm(1, "GitHub");
  repo.fixTerm(2, "GitLab");
  const sandbox = await startSandbox(repo.dir);
  const where = { commit_id, path: "docs/page-1.md" };
  const { id } = await sandbox.reviewComment(1, { ...where, start_line: 3, line: 5 }, "Two lines.");
  await sandbox.reviewComment(1, { ...where, subject_type: "file" }, "The file.", "helper[bot]");
  await sandbox.reviewComment(1, { in_reply_to: id }, "Done.", "author");
  await sandbox.call("POST /pulls/1/reviews", { event: "APPROVE" });
  await sandbox.call("POST /pulls/1/reviews", { body: "A summary." });

  const pulls = await sandbox.forge().mergedSince("2020-01-01T00:00:00Z");
  async function read({ archive, history }) {
    await archive.readAhead(pulls);
    const parts = pulls.flatMap((pull) => [history.commits(pull), history.comments(pull), history.summaries(pull)]);
    return Promise.all(parts);
  }
  const { result, requests } = await counted(sandbox, () => read(sandbox.forge({ defaultBranch: "main" })));
  expect([requests, result.map(({ length }) => length)]).toEqual([1, [2, 3, 1, 2, 0, 0]]);
  expect(result).toEqual(await read((await startSandbox(repo.dir, { graphql: false })).forge()));
});

test("a PR that changes nothing takes no request of its own", async () => {
  const repo = new Handbook();
  repo.commit({}, { message: "Nothing (#1)" });
  const sandbox = await startSandbox(repo.dir);
  const forge = sandbox.forge();
  const pull = await forge.history.pull(1);
  expect(await forge.pathsOf([pull])).toEqual([[]]);
  expect(await counted(sandbox, () => forge.history.changedFiles(pull))).toEqual({ result: [], requests: 0 });
});

test("merges come newest first, though a comment has put an old PR on the first page", async () => {
  const repo = new Handbook();
  for (const number of [1, 5, 2, 4, 3]) repo.commit({}, { message: `Change (#${number})` });
  const sandbox = await startSandbox(repo.dir, { now: () => new Date("2030-01-01") });
  await sandbox.call("PATCH /pulls/1", { title: "Updated" });
  lowerCaps({ page: 2 });
  const pages = [];
  for await (const page of sandbox.forge().archive.mergedPulls()) pages.push(page.map(({ number }) => number));
  expect(pages).toEqual([[], [3, 4], [2], [5, 1]]);
});

test.each([true, false])("recent lines are those that a clone finds (GraphQL: %s)", async (graphql) => {
  const repo = new Handbook({ "a.md": lines("a", 4), "old.md": lines("old", 8), "gone.md": lines("gone", 8) });
  for (let day = 0; day < 12; day++) {
    repo.minutes += 30 * DAY;
    repo.commit({ "a.md": lines("a", 5 + day) });
  }
  repo.git("rm", "-q", "old.md", "gone.md");
  const head = repo.commit({ "moved.md": lines("old", 9), "new.md": lines("gone", 2) + lines("new", 6) });
  const forge = (await startSandbox(repo.dir, { graphql })).forge();
  const local = await openRepository(repo.dir);
  const expected = await local.recentLines().finally(() => local.close());

  const paths = ["a.md", "docs/index.md", "moved.md", "new.md"];
  expect(await recentLines(forge, forge.archive, head, paths, DEFAULT_SETTINGS)).toEqual(
    new Map([...expected].filter(([path]) => paths.includes(path))),
  );
  expect([expected.get("a.md"), expected.get("moved.md")]).toEqual([[[10, 16]], [[9, 9]]]);
});

test("reading stops at its share and at the run's 750 requests, and other requests go on", async () => {
  const allowance = new Allowance();
  let taken = 0;
  const spend = async () => {
    for (; ; taken++) allowance.take();
  };
  await expect(allowance.within(10, spend)).rejects.toThrow(InputError);
  expect(taken).toBe(10);
  await expect(allowance.within(1_000, spend)).rejects.toThrow(AllowanceError);
  expect(taken).toBe(750);
  expect(() => allowance.take()).not.toThrow();
});

test("the sandbox prices a list within a list by the length asked for", () => {
  expect(priceOf("{ a(first: 100) { nodes { b(first: 30) { nodes { c(first: 2) { id } } } } } }")).toEqual({
    points: 31,
    nodes: 9_100,
  });
});
