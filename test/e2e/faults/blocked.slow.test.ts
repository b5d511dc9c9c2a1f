import { expect, test } from "vitest";
import { BlockedError } from "../../../src/errors.js";
import { copyOf, lastPush, SETTINGS } from "../../support/faults.js";
import { Handbook, onGitHub } from "../../support/handbook.js";

async function cleanEnd(repo, trigger) {
  const { run, state } = await copyOf(repo, trigger);
  await run();
  return state();
}

// Where branches cannot be written, the evidence stays in the PR itself.
test.each([
  ["actions-pulls", "Allow GitHub Actions to create and approve pull requests", true],
  ["pull_requests", "pull-requests: write", true],
  ["contents", "contents: write", false],
  ["ruleset", "codify/**/*", false],
  ["credentials", "expired or revoked", false],
])("blocked by %s, a run names the step, and the next run finishes", async (block, step, recorded) => {
  const repo = new Handbook(SETTINGS);
  repo.fixTerm(1, "GitHub");
  const { sandbox, run, state } = await copyOf(repo, lastPush(repo));
  sandbox.block(block);
  const error = await run().catch((thrown) => thrown);
  expect([error.constructor, error.message]).toEqual([BlockedError, expect.stringContaining(step)]);
  expect(
    Object.values((await state()).ledger)
      .join()
      .includes("Github"),
  ).toBe(recorded);
  sandbox.heal();
  await run();
  expect(await state()).toEqual(await cleanEnd(repo, lastPush(repo)));
});

test.each(["actions-pulls", "contents", "ruleset"])("after %s, an unrelated push finishes the job", async (block) => {
  const { repo, sandbox, push, pulls } = await onGitHub();
  repo.fixTerm(1, "GitLab", { count: 1 });
  await push();
  repo.fixTerm(2, "GitHub");
  sandbox.block(block);
  await expect(push()).rejects.toThrow(BlockedError);
  sandbox.heal();
  repo.commit({ "main.c": "int main;\n" });
  await push();
  expect(await pulls()).toMatchObject([{ body: expect.stringContaining("GitHub") }]);
});

test("an inline command on a fork's PR says where to give it instead, and works there", async () => {
  const { repo, sandbox } = await onGitHub();
  const [, commit_id] = repo.fixTerm(1, "GitHub", { how: "open" });
  const inline = await sandbox.reviewComment(1, { commit_id, path: "docs/page-1.md", line: 3 }, "/codify");
  const comment = await sandbox.comment(1, "/codify");
  const blocked = await copyOf(repo, { kind: "comment", comment: inline });
  blocked.sandbox.block("fork");
  await expect(blocked.run({ fromFork: true })).rejects.toThrow(/comes from a fork.*Conversation tab/);
  expect((await cleanEnd(repo, { kind: "comment", comment })).pulls[0].branch).toBe("codify/rules-1");
});

test("a blocked command is told the step in its reply, which the next run replaces", async () => {
  const { repo, sandbox } = await onGitHub();
  repo.fixTerm(1, "GitHub", { how: "open" });
  const trigger = { kind: "comment", comment: await sandbox.comment(1, "/codify") };
  const copy = await copyOf(repo, trigger);
  copy.sandbox.block("actions-pulls");
  await expect(copy.run()).rejects.toThrow(BlockedError);
  expect((await copy.state()).comments[1].body).toContain("Allow GitHub Actions to create");
  copy.sandbox.heal();
  await copy.run();
  expect(await copy.state()).toEqual(await cleanEnd(repo, trigger));
});

test("with no right to open issues, the weekly run says so, and the next one opens the digest", async () => {
  const { repo, sandbox, push, run } = await onGitHub();
  repo.fixTerm(1, "GitHub", { count: 2 });
  await push();
  sandbox.block("issues");
  await expect(run({ kind: "promote" })).rejects.toThrow("issues: write");
  sandbox.heal();
  await run({ kind: "promote" });
  expect(await sandbox.call("GET /issues")).toHaveLength(1);
});
