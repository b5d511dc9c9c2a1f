import { describe, expect, test } from "vitest";
import { BlockedError } from "../../../src/errors.js";
import { onGitHub, SKILL, termId } from "../../support/handbook.js";

const FOR_GOOD = Number.POSITIVE_INFINITY;
const WORKFLOW = { ".github/workflows/codify.yml": "name: Codify\n" };

const proposed = ({ rules }) => rules.filter(({ status }) => status === "proposed").map(({ id }) => id);

describe("a PR that GitHub cannot give", () => {
  test.each([
    ["its diff takes too long", (sandbox) => sandbox.slowDiff(2), "GET /pulls/2/files"],
    [
      "it answers 503",
      (sandbox) => {
        // GraphQL does not list its files either.
        sandbox.slowDiff(2);
        sandbox.fail({ at: /pulls\/2\//, times: FOR_GOOD, as: 503 });
      },
      "503 to GET /pulls/2/",
    ],
  ])("is skipped by number when %s, the rest go on, and it is tried again", async (_, breakIt, request) => {
    const { repo, sandbox, push } = await onGitHub();
    repo.commit({ "a.txt": "a" });
    await push();
    repo.fixTerm(2, "GitHub");
    repo.fixTerm(3, "GitLab");
    breakIt(sandbox);
    const outcome = await push();
    expect(proposed(outcome)).toEqual([termId("GitLab")]);
    const { detail } = outcome.skipped.find(({ reason }) => reason === "unreadable");
    expect([detail.slice(0, 3), detail]).toEqual(["#2 ", expect.stringContaining(request)]);
    sandbox.heal();
    repo.commit({ "b.txt": "b" });
    expect(proposed(await push())).toEqual([termId("GitHub")]);
  });

  test("holds the cursor for two days, and no longer", async () => {
    const { repo, sandbox, push, wait } = await onGitHub();
    repo.fixTerm(1, "GitHub");
    sandbox.slowDiff(1);
    await push();
    wait(3);
    repo.fixTerm(2, "GitLab", { count: 1 });
    await push();
    repo.commit({ "a.txt": "a" });
    expect((await push()).skipped).toMatchObject([{ reason: "no-merges" }]);
  });
});

describe("with no ledger yet", () => {
  async function afterBlockedJob(stop = (sandbox) => sandbox.block("contents")) {
    const github = await onGitHub();
    github.repo.fixTerm(1, "GitLab");
    github.repo.commit(WORKFLOW);
    github.repo.fixTerm(2, "GitHub");
    stop(github.sandbox);
    await expect(github.push()).rejects.toThrow();
    github.sandbox.heal();
    return github;
  }

  test("the next push finds a killed job's merge, and none from before the set-up", async () => {
    const { repo, push } = await afterBlockedJob((sandbox) => sandbox.fail({ at: 2, times: FOR_GOOD }));
    repo.commit({ "a.txt": "a" });
    expect(proposed(await push())).toEqual([termId("GitHub")]);
  });

  test.each(["catch-up", "promote"])("a %s finds a blocked job's merge", async (kind) => {
    const { run } = await afterBlockedJob();
    expect(proposed(await run({ kind }))).toEqual([termId("GitHub")]);
  });

  test("a command that starts the ledger does not hide that merge", async () => {
    const { repo, say, push } = await afterBlockedJob();
    await say(1, "/codify skip");
    repo.commit({ "a.txt": "a" });
    expect(proposed(await push())).toEqual([termId("GitHub")]);
  });

  test("a run looks back two weeks at most", async () => {
    const { repo, push, wait } = await afterBlockedJob();
    wait(20);
    repo.fixTerm(3, "PowerShell");
    expect(proposed(await push())).toEqual([termId("PowerShell")]);
  });

  test("the App starts from the time of its installation", async () => {
    const { repo, sandbox } = await onGitHub();
    const before = repo.tip();
    repo.minutes += 60;
    repo.fixTerm(1, "GitHub");
    const forge = sandbox.forge({ installed: async () => "2026-01-05T09:30:00Z" });
    expect(await forge.setUpAt(repo.tip(), "2025-12-22T00:00:00Z")).toBe(before);
  });

  test("a dispatch finds a blocked job's merge where the set-up is not known", async () => {
    const { repo, sandbox, push, run } = await onGitHub();
    repo.fixTerm(1, "GitHub");
    sandbox.block("ruleset");
    await expect(push()).rejects.toThrow(BlockedError);
    sandbox.heal();
    expect(proposed(await run({ kind: "catch-up" }))).toEqual([termId("GitHub")]);
  });
});

describe("a commit that has no PR yet", () => {
  test("is asked about again", async () => {
    const { repo, sandbox, push } = await onGitHub();
    repo.fixTerm(1, "GitHub");
    sandbox.lag(2);
    expect([proposed(await push()), sandbox.waits]).toEqual([[termId("GitHub")], [2, 4]]);
  });

  test("is found by the next run, if the wait was too short", async () => {
    const { repo, sandbox, push } = await onGitHub();
    repo.fixTerm(1, "GitHub");
    sandbox.lag(FOR_GOOD);
    expect(proposed(await push())).toEqual([]);
    sandbox.lag(0);
    repo.commit({ "a.txt": "a" });
    expect(proposed(await push())).toEqual([termId("GitHub")]);
  });

  test("causes no wait if it was pushed directly", async () => {
    const { repo, sandbox, push } = await onGitHub();
    repo.commit({ "a.txt": "a" });
    await push();
    expect(sandbox.waits).toEqual([]);
  });
});

test.each(["squash", "merge", "rebase"])("a follow-up PR that seems open after its %s is left alone", async (how) => {
  const { repo, sandbox, push, pulls, run } = await onGitHub();
  repo.fixTerm(1, "GitHub");
  await push();
  const [{ number, title, body }] = await pulls();
  const before = repo.edit("main", { [SKILL]: (text) => `${text}- Link to a page once.\n` });
  await sandbox.call(`PUT /pulls/${number}/merge`, { merge_method: how });
  sandbox.lag(FOR_GOOD);
  await run({ kind: "push", before, after: repo.tip("main") });
  expect(await pulls("all")).toMatchObject([{ title, body }]);
  expect(repo.entry(termId("GitHub")).history.at(-1)).toMatchObject({ event: "promoted", pull: number });
});
