import { expect, test } from "vitest";
import { SETTINGS } from "../../support/faults.js";
import { onGitHub, SKILL, termId } from "../../support/handbook.js";

const details = ({ skipped }) => skipped.map(({ detail }) => detail).join("\n");

test("a team that the token cannot see and a wrong name do not keep a person from being asked", async () => {
  const settings = "followUp:\n  reviewers: [maintainer, sandbox/writers, no one]\n";
  const { repo, sandbox, push, pulls } = await onGitHub({ ".github/codify.yml": settings });
  repo.fixTerm(1, "GitHub");
  sandbox.block("teams");
  const said = details(await push());
  expect(await pulls()).toMatchObject([{ requested_reviewers: [{ login: "maintainer" }] }]);
  expect(said).toMatch(/cannot see the team sandbox\/writers.*Members: Read-only.*no one.*correct the name/);
});

test.each([422, 500])("labels that answer %s stop neither the job nor the reviewers", async (as) => {
  const { repo, sandbox, push, pulls } = await onGitHub(SETTINGS);
  repo.fixTerm(1, "GitHub");
  sandbox.fail({ at: /labels$/, times: 99, as });
  expect(details(await push())).toContain(`${as} to POST /issues/100001/labels`);
  expect(await pulls()).toMatchObject([{ requested_reviewers: [{ login: "maintainer" }] }]);
});

test("new rules wait while the follow-up PR is in a merge queue, and then get a PR of their own", async () => {
  const { repo, sandbox, push, pulls, merge, say } = await onGitHub();
  repo.fixTerm(1, "GitHub");
  await push();
  const [{ number, title, body }] = await pulls();
  sandbox.block("merge-queue");
  repo.fixTerm(2, "GitLab");
  const outcome = await push();
  expect([outcome.files, details(outcome)]).toEqual([[], expect.stringContaining("is in a merge queue")]);
  expect(outcome.rules).toMatchObject([{ id: termId("GitLab"), status: "pending" }]);
  expect(await say(2, "/codify Write `sign in`, not `log on`.")).toEqual([expect.stringContaining("merge queue")]);
  expect(await pulls()).toMatchObject([{ title, body }]);

  await merge(number);
  sandbox.heal();
  await push();
  expect(repo.show("codify/rules-2", SKILL)).toContain(termId("GitLab"));
  expect(repo.show("codify/rules-2", SKILL)).toContain("log on");
  expect(repo.entry(termId("GitHub")).status).toBe("promoted");
});

test("a command on a locked PR is obeyed, and its reply goes to the log", async () => {
  const { repo, sandbox, run, pulls } = await onGitHub();
  repo.fixTerm(1, "GitHub");
  const comment = await sandbox.comment(1, "/codify");
  sandbox.block("locked");
  expect(details(await run({ kind: "comment", comment }))).toMatch(/conversation is locked.*The reply was: .*GitHub/s);
  expect(await pulls()).toHaveLength(1);
});

test("a new branch that takes the workflows permission is not blamed on contents", async () => {
  const { repo, sandbox, push, pulls } = await onGitHub();
  repo.fixTerm(1, "GitHub");
  sandbox.block("workflows");
  await expect(push()).rejects.toThrow(/^GitHub wants the `workflows` permission.*Workflows: Read and write/);
  sandbox.heal();
  await push();
  expect(await pulls()).toHaveLength(1);
});

test("a refusal of a branch that Codify does not know is shown as it is, with no second plan", async () => {
  const { repo, sandbox, push } = await onGitHub();
  repo.fixTerm(1, "GitHub");
  sandbox.fail({ at: /POST .*refs$/, times: 99, as: 422 });
  await expect(push()).rejects.toThrow("GitHub answered 422 to POST /git/refs");
  expect(sandbox.requests.filter(({ path }) => path.endsWith("/refs"))).toHaveLength(1);
});

test("a follow-up PR that a bot closed, and that GitHub will not reopen, is replaced", async () => {
  const { repo, sandbox, push, pulls } = await onGitHub();
  repo.fixTerm(1, "GitHub");
  await push();
  await sandbox.call("PATCH /pulls/100001", { state: "closed" }, "stale[bot]");
  repo.fixTerm(2, "GitLab");
  sandbox.fail({ at: /PATCH .*pulls\/100001$/, times: 99, as: 422 });
  await push();
  expect(await pulls()).toMatchObject([{ number: 100002, title: expect.stringContaining("2 review rules") }]);
});
