import { expect, test } from "vitest";
import { lowerCaps } from "../../sandbox/support.js";
import { writesTo } from "../../support/entries.js";
import { counted } from "../../support/github.js";
import { onGitHub } from "../../support/handbook.js";
import { codeOnly, costs, LARGE } from "./budget-support.js";

test("five reviewer commits cost at most 60 requests in a truncated tree with 340 subfolders", async () => {
  lowerCaps({ treeEntries: 500 });
  const packages = Array.from({ length: 340 }, (_, at) => [`packages/${at}/src/main.c`, `int main${at};\n`]);
  const { opening, joining } = await costs({ ...LARGE, ...Object.fromEntries(packages) });
  expect(Math.max(opening, joining)).toBeLessThanOrEqual(60);
});

test("sixty merges with no content write nothing, cost little, and hold up no later PR", async () => {
  const { repo, sandbox, push, pulls } = await onGitHub();
  codeOnly(repo, 1);
  await push();
  for (let number = 2; number <= 61; number++) codeOnly(repo, number);
  sandbox.requests.length = 0;
  expect((await counted(sandbox, push)).requests).toBeLessThanOrEqual(8);
  expect(writesTo(sandbox)).toEqual([]);
  repo.fixTerm(62, "GitHub");
  await push();
  expect([(await pulls()).length, repo.ledger().seen]).toEqual([1, "1-62"]);
});
