import { expect, test } from "vitest";
import { learn } from "../../src/index.js";
import { checkPull } from "../../src/jobs/check-pull.js";
import { onGitHub, termId } from "../support/handbook.js";

test.each(["open", "merge", "squash"])("the check of a PR (%s) covers only the lines that it changed", async (how) => {
  const old = "# Notes\n\nOld text names Github.\n";
  const { repo, sandbox } = await onGitHub();
  repo.fixTerm(1, "GitHub");
  await learn({ repo: repo.dir, pr: 1, write: true });
  repo.commit({ "notes.md": old });
  repo.pull(2, [{ by: "author", files: { "notes.md": `${old}\nNew text names Github.\n` } }], how);
  expect((await checkPull(sandbox.forge(), 2)).findings).toMatchObject([{ line: 5, rule: termId("GitHub") }]);
});
