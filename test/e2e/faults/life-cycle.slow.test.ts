import { expect, test } from "vitest";
import { failEachRequest, lastPush, SETTINGS } from "../../support/faults.js";
import { dropRule, onGitHub, SKILL, termId } from "../../support/handbook.js";

async function withFollowUp() {
  const github = await onGitHub(SETTINGS);
  github.repo.fixTerm(1, "GitHub");
  await github.push();
  const [{ number }] = await github.pulls();
  return { ...github, number };
}

test("promoting a merged rule while proposing the next ends the same, whichever request fails", async () => {
  const { repo, merge, number } = await withFollowUp();
  await merge(number);
  repo.fixTerm(2, "GitLab");
  const end = await failEachRequest(repo, lastPush(repo));
  expect(end.ledger["ledger.yml"]).toContain("status: promoted");
  expect(end.pulls[0].branch).toBe("codify/rules-2");
}, 900_000);

test("closing a follow-up PR whose only rule a person deleted ends the same, whichever request fails", async () => {
  const { repo } = await withFollowUp();
  repo.edit("codify/rules-1", { [SKILL]: dropRule(termId("GitHub")) });
  const end = await failEachRequest(repo, { kind: "catch-up" });
  expect(end.ledger["ledger.yml"]).toContain("status: rejected");
  expect(end.issues[0].state).toBe("closed");
}, 900_000);

test("/codify reject ends the same, whichever request fails", async () => {
  const { repo, sandbox, number } = await withFollowUp();
  const comment = await sandbox.comment(number, `/codify reject ${termId("GitHub")} Not ours`);
  const end = await failEachRequest(repo, { kind: "comment", comment });
  expect(end.ledger["ledger.yml"]).toContain("status: rejected");
}, 900_000);

test("the weekly run and its digest ends the same, whichever request fails", async () => {
  const { repo, push } = await onGitHub(SETTINGS);
  repo.fixTerm(1, "GitHub", { count: 2 });
  await push();
  const end = await failEachRequest(repo, { kind: "promote", ifDue: false });
  expect(end.issues[0].body).toContain("GitHub");
}, 900_000);
