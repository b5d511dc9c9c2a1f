import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { check, InputError, learn, status } from "../../src/index.js";
import { checkPull } from "../../src/jobs/check-pull.js";
import { DEFAULT_SETTINGS } from "../../src/settings/schema.js";
import { Handbook, onGitHub, SKILL, SKILL_TEXT, termId } from "../support/handbook.js";

test("the exports run the jobs, and give each file before and after", async () => {
  const handbook = new Handbook();
  const repo = handbook.dir;
  handbook.fixTerm(1, "GitHub");
  const { changes } = await learn({ repo, pr: 1, write: true, now: new Date("2026-02-03") });
  expect(changes).toContainEqual({ path: SKILL, before: SKILL_TEXT, after: handbook.read(SKILL) });
  expect((await status({ repo })).rules).toMatchObject([{ status: "proposed", history: [{ date: "2026-02-03" }] }]);
  await expect(check({ repo, files: ["missing.md"] })).rejects.toThrow(InputError);
});

test.each(["open", "merge", "squash"])("the check of a PR (%s) covers only the lines that it changed", async (how) => {
  const old = "# Notes\n\nOld text names Github.\n";
  const { repo, sandbox } = await onGitHub();
  repo.fixTerm(1, "GitHub");
  await learn({ repo: repo.dir, pr: 1, write: true });
  repo.commit({ "notes.md": old });
  repo.pull(2, [{ by: "author", files: { "notes.md": `${old}\nNew text names Github.\n` } }], how);
  expect((await checkPull(sandbox.forge(), 2)).findings).toMatchObject([{ line: 5, rule: termId("GitHub") }]);
});

test("the manual names every setting", () => {
  const page = readFileSync("docs/settings.md", "utf8");
  const keys = Object.entries(DEFAULT_SETTINGS).flatMap(([key, value]) =>
    value.constructor === Object ? Object.keys(value).map((inner) => `${key}.${inner}`) : key,
  );
  expect(keys.filter((key) => !page.includes(`\`${key}\``))).toEqual([]);
});
