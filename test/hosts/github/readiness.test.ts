import { expect, test } from "vitest";
import { initFiles } from "../../../src/cli/init/files.js";
import { serve } from "../../sandbox/support.js";
import { writesTo } from "../../support/entries.js";

const FILES = initFiles({ defaultBranch: "main" });
const WORKFLOW = ".github/workflows/codify.yml";

test("nothing stands in the way of what init writes, and what cannot be read is named", async () => {
  const { sandbox } = await serve(FILES);
  expect(await sandbox.forge().readiness()).toEqual({
    obstacles: [],
    unknown: [expect.stringContaining("branch protection"), expect.stringContaining("Allow GitHub Actions to create")],
  });
});

test("each obstacle that can be read is named, with no write", async () => {
  const { repo, sandbox } = await serve({
    [WORKFLOW]: FILES[WORKFLOW].replace("pull-requests: write", "pull-requests: read"),
    ".github/codify.yml": "followUp:\n  reviewers: [maintainer, sandbox/writers]\n",
  });
  repo.git("branch", "codify");
  sandbox.block("ruleset");
  sandbox.block("issues-off");
  const steps = ["Issues are turned off", "delete `codify`", "(creation, update;", "`pull-requests: write`", "writers"];
  expect((await sandbox.forge().readiness()).obstacles).toEqual(steps.map((step) => expect.stringContaining(step)));
  expect(writesTo(sandbox)).toEqual([]);
});

test.each([
  ["permissions: read-all\njobs: { learn: {} }\n", 3, false],
  ["permissions: {}\njobs: { other: {}, learn: { permissions: write-all } }\n", 0, false],
  ["jobs: { learn: {} }\n", 0, true],
  ["{{{", 0, true],
])("the workflow %j lacks %s permissions", async (text, count, unknown) => {
  const { sandbox } = await serve({ ".github/workflows/docs.yml": text });
  const found = await sandbox.forge({ workflow: ".github/workflows/docs.yml", job: "learn" }).readiness();
  expect([found.obstacles.length, found.unknown.join().includes("may write")]).toEqual([count, unknown]);
});

test("a person's token that may only read is named", async () => {
  const { sandbox } = await serve(FILES);
  expect((await sandbox.forge({ token: "reader" }).readiness()).obstacles).toEqual([expect.stringContaining("reader")]);
});
