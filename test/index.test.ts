import { expect, test } from "vitest";
import { check, InputError, learn, status } from "../src/index.js";
import { Handbook, SKILL, SKILL_TEXT } from "./support/handbook.js";

test("the exports run the jobs, and give each file before and after", async () => {
  const handbook = new Handbook();
  const repo = handbook.dir;
  handbook.fixTerm(1, "GitHub");
  const { changes } = await learn({ repo, pr: 1, write: true, now: new Date("2026-02-03") });
  expect(changes).toContainEqual({ path: SKILL, before: SKILL_TEXT, after: handbook.read(SKILL) });
  expect((await status({ repo })).rules).toMatchObject([{ status: "proposed", history: [{ date: "2026-02-03" }] }]);
  await expect(check({ repo, files: ["missing.md"] })).rejects.toThrow(InputError);
});
