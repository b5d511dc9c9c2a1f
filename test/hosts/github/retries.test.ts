import { generateKeyPairSync } from "node:crypto";
import { Probot } from "probot";
import { describe, expect, test } from "vitest";
import { BlockedError } from "../../../src/errors.js";
import { createForge } from "../../../src/hosts/github/forge.js";
import { serve, twoCommits } from "../../sandbox/support.js";
import { ISSUE, newBranch, PULL } from "../../support/github.js";

const readHead = async (forge) => (await forge.branches([{ branch: "HEAD", paths: [] }]))[0].head;

test.each([500, 502, 503, "drop", "cut"])("a read outlasts three faults of kind %s, and not four", async (as) => {
  const { first, sandbox } = await serve();
  sandbox.fail({ at: 1, times: 3, as });
  expect(await readHead(sandbox.forge())).toBe(first);
  expect(sandbox.waits).toEqual([1, 2, 4]);
  sandbox.fail({ at: 1, times: 4, as });
  await expect(readHead(sandbox.forge())).rejects.toThrow(/^GitHub (answered 50\d to|did not answer) POST \/graphql/);
  expect(sandbox.requests).toHaveLength(8);
});

test.each([
  [{ as: 503, retryAfter: 7 }, 7, 7],
  [{ as: 429, retryAfter: 9 }, 9, 9],
  [{ as: "secondary-limit", retryAfter: 30 }, 30, 30],
  [{ as: "secondary-limit" }, 60, 60],
  [{ as: "primary-limit", retryAfter: 100 }, 100, 104],
])("waits as %o asks, in REST and in GraphQL", async (fault, least, most) => {
  const { sandbox } = await serve();
  for (const read of [readHead, (forge) => forge.canWrite("maintainer")]) {
    sandbox.fail({ at: 1, ...fault });
    expect(await read(sandbox.forge())).toBeTruthy();
  }
  expect(sandbox.waits.map((seconds) => seconds >= least && seconds <= most)).toEqual([true, true]);
});

test("does not sit out a long rate limit, and says when to come back", async () => {
  const { sandbox } = await serve();
  sandbox.fail({ at: 1, as: "primary-limit", retryAfter: 1_770 });
  await expect(readHead(sandbox.forge())).rejects.toThrow(
    new BlockedError("GitHub's rate limit is reached. Run again in 30 min."),
  );
  expect([sandbox.waits, sandbox.requests.length]).toEqual([[], 1]);
});

async function probotForge(sandbox) {
  const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
  const pem = privateKey.export({ type: "pkcs8", format: "pem" });
  const probot = new Probot({ appId: 1, privateKey: pem, baseUrl: sandbox.url, logLevel: "fatal" });
  return createForge(await probot.auth(1), { owner: "sandbox", repo: "docs", url: "" }, async () => {});
}

describe.each([
  ["our Octokit", (sandbox) => sandbox.forge()],
  ["Probot's Octokit", probotForge],
])("with %s", (_, forgeOf) => {
  test.each([
    ["before", 502],
    ["after", 502],
    ["after", "drop"],
    ["after", "cut"],
  ])("each write is made once when it fails %s taking effect (%s)", async (when, as) => {
    const { repo, first, sandbox } = await serve();
    const [commit_id] = repo.pull(1, twoCommits("a"));
    const comment = await sandbox.comment(1, "/codify");
    const inline = await sandbox.reviewComment(1, { commit_id, path: "a.md", line: 1 }, "/codify");
    const writes = [
      /POST .*refs$/,
      /PATCH .*refs/,
      /POST .*pulls$/,
      /POST .*comments$/,
      /POST .*replies$/,
      /POST .*issues$/,
    ];
    for (const at of writes) sandbox.fail({ at, when, as });

    const forge = await forgeOf(sandbox);
    const created = await forge.commit(newBranch(first));
    const moved = await forge.commit({ ...newBranch(created), expected: created });
    const pull = await forge.openPull(PULL);
    const issue = await forge.openIssue(ISSUE);
    await forge.reply(comment, "Done");
    await forge.reply(inline, "Done");

    expect(repo.git("rev-parse", PULL.branch)).toBe(moved);
    expect(await sandbox.call("GET /issues")).toMatchObject([{ number: issue.number }, { number: pull.number }]);
    expect(await sandbox.call("GET /issues/1/comments")).toHaveLength(2);
    expect(await sandbox.call("GET /pulls/1/comments")).toHaveLength(2);
    const sent = writes.map(
      (write) => sandbox.requests.filter(({ method, path }) => write.test(`${method} ${path}`)).length,
    );
    expect(sent).toEqual(writes.map(() => (when === "before" ? 2 : 1)));
  });

  test("a rate limit is tried four times in all", async () => {
    const { sandbox } = await serve();
    sandbox.fail({ at: /graphql/, times: 99, as: "secondary-limit", retryAfter: 1 });
    await expect(readHead(await forgeOf(sandbox))).rejects.toThrow(BlockedError);
    expect(sandbox.requests.filter(({ path }) => path === "/graphql")).toHaveLength(4);
  });
});

test("a write whose last try was made but not answered is still found", async () => {
  const { sandbox } = await serve();
  sandbox.fail({ at: /POST .*issues$/, times: 3 });
  sandbox.fail({ at: /POST .*issues$/, when: "after" });
  const { number } = await sandbox.forge().openIssue(ISSUE);
  expect(await sandbox.call("GET /issues")).toMatchObject([{ number }]);
});

test.each([
  ["credentials", {}, "wrong, expired or revoked"],
  ["contents", {}, "`contents: write`"],
  ["pull_requests", {}, "`pull-requests: write`"],
  ["issues", {}, "`issues: write`"],
  ["issues-off", {}, "Issues are turned off"],
  ["actions-pulls", {}, "Allow GitHub Actions to create and approve pull requests"],
  ["ruleset", {}, "Exclude `codify/**/*`"],
  ["fork", { fromFork: true }, "comes from a fork"],
])("when blocked by %s, names the step at once", async (block, options, step) => {
  const { first, sandbox } = await serve();
  sandbox.block(block);
  const forge = sandbox.forge(options);
  const error = await forge
    .commit(newBranch(first))
    .then(() => forge.openPull(PULL))
    .then(() => forge.openIssue(ISSUE))
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(BlockedError);
  expect(error.message).toContain(step);
  expect(sandbox.waits).toEqual(block === "credentials" ? [1] : []);
});

test("a ruleset on a branch that exists is named too", async () => {
  const { repo, first, sandbox } = await serve();
  repo.git("branch", PULL.branch);
  sandbox.block("ruleset");
  await expect(sandbox.forge().commit({ ...newBranch(first), expected: first })).rejects.toThrow(
    "Exclude `codify/**/*`",
  );
});
