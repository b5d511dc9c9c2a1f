import { expect, test } from "vitest";
import { writesTo } from "../../support/entries.js";
import { onGitHub } from "../../support/handbook.js";
import { codeOnly, costs, LARGE } from "./budget-support.js";

test("five reviewer commits cost at most 30 requests, and a PR with no content at most 8", async () => {
  const { firstUse, opening, quiet, joining } = await costs(LARGE);
  expect.soft(firstUse, "no content, on first use").toBeLessThanOrEqual(8);
  expect.soft(opening, "opening the follow-up PR").toBeLessThanOrEqual(30);
  expect.soft(quiet, "no content, with a follow-up PR open").toBeLessThanOrEqual(8);
  expect.soft(joining, "joining the follow-up PR").toBeLessThanOrEqual(30);
});

test("once there is a ledger, a PR with no content writes nothing, and that branch asks not to be built", async () => {
  const { repo, sandbox, push } = await onGitHub();
  codeOnly(repo, 1);
  await push();
  codeOnly(repo, 2);
  sandbox.requests.length = 0;
  expect((await push()).skipped).toMatchObject([{ reason: "no-content" }]);
  expect(writesTo(sandbox)).toEqual([]);
  expect(repo.git("log", "--format=%s", "codify/ledger")).toMatch(/^\[skip ci\] /);
  expect(JSON.parse(repo.show("codify/ledger", "vercel.json"))).toEqual({ git: { deploymentEnabled: false } });
});
