import { describe, expect, test } from "vitest";
import { codify } from "../support/cli.js";
import { onGitHub } from "../support/handbook.js";
import { startModelServer } from "../support/model-server.js";
import { Repo } from "../support/repo.js";
import { entry } from "../support/words.js";

const AGENTS = `# Agents

## Rules

- Never merge a release branch while the nightly build is failing.
- Give every migration a rollback script.
- Do not use Clock.SetNow in unit tests.
`;

function repository(files = {}) {
  const repo = new Repo();
  repo.commit({ "AGENTS.md": AGENTS, ...files });
  return repo;
}

const add = async (repo, words, flags = [], env = {}) =>
  (await codify(repo, ["add", words, "--json", ...flags], env)).json;
const reasons = ({ skipped }) => skipped.map(({ reason }) => reason);

test("--force overrules a duplicate, and the closest rule is named", async () => {
  const [repo, words] = [repository(), "Each migration needs a rollback script."];
  expect(await add(repo, words)).toMatchObject({ rules: [], skipped: [{ reason: "duplicate" }] });
  expect((await add(repo, words, ["--force"])).rules).toMatchObject([
    { status: "proposed", closest: { path: "AGENTS.md", line: 6, excerpt: "Give every migration a rollback script." } },
  ]);
});

test("the command line names a near rule, and no other", async () => {
  const repo = repository();
  const { stdout } = await codify(repo, ["add", "Do not use Locale.SetDefault in unit tests."]);
  expect(stdout).toContain("Closest existing rule, at AGENTS.md:7: Do not use Clock.SetNow in unit tests.");
  expect((await codify(repo, ["add", "Sign every tag with your own key."])).stdout).not.toContain("Closest");
});

test("/codify force overrules a duplicate, and the PR names the closest rule", async () => {
  const { repo, say, pulls } = await onGitHub({ "AGENTS.md": AGENTS });
  repo.fixTerm(1, "GitHub");
  const [reply] = await say(1, "/codify Each migration needs a rollback script.");
  expect(reply).toMatch(/already says.*\/codify force/s);
  expect(await pulls()).toEqual([]);
  await say(1, "/codify force");
  expect((await pulls())[0].body).toContain(
    "**Closest existing rule:** `Give every migration a rollback script.` in `AGENTS.md`",
  );
});

describe("a model", () => {
  const SECRET = `ghp_${"a1B2c3D4e5".repeat(4).slice(0, 36)}`;
  const PARAPHRASE = "Make sure that each migration can be undone.";
  const saying = (verdict) =>
    startModelServer(([{ rule, existing }]) => ({
      text: JSON.stringify([{ rule, [verdict]: existing.find(({ text }) => text.includes("rollback")).at }]),
    }));

  test.each([
    ["repeats", "duplicate"],
    ["contradicts", "conflict"],
  ])("finds that a stated rule %s one with other words", async (verdict, reason) => {
    const { env } = await saying(verdict);
    const repo = repository();
    expect((await add(repo, PARAPHRASE)).rules).toHaveLength(1);
    const result = await add(repo, PARAPHRASE, [], env());
    expect(result).toMatchObject({
      rules: [],
      tokens: 1_000,
      skipped: [{ reason, detail: expect.stringContaining("AGENTS.md:6") }],
    });
    expect((await add(repo, PARAPHRASE, ["--force"], env())).rules).toMatchObject([{ status: "proposed" }]);
  });

  test("judges a logged rule, and is not asked twice", async () => {
    const { env, requests } = await saying("repeats");
    const log = entry("LRN-20260104-001", { status: "ready_for_promotion", action: PARAPHRASE });
    const repo = repository({ ".learnings/LEARNINGS.md": log });
    for (let run = 0; run < 2; run++) {
      const { json } = await codify(repo, ["promote", "--write", "--json"], env());
      expect([json.rules, reasons(json)]).toEqual([[], ["duplicate"]]);
    }
    expect(requests).toHaveLength(1);
  });

  test("overrules a doubtful match of words, and is not asked about a sure one", async () => {
    const { env, requests } = await startModelServer(() => ({ text: "[]" }));
    const repo = repository();
    expect(reasons(await add(repo, "Each migration needs a rollback script.", [], env()))).toEqual(["duplicate"]);
    expect(requests).toEqual([]);
    const words = "Test the rollback script of every migration.";
    expect(reasons(await add(repo, words))).toEqual(["duplicate"]);
    expect((await add(repo, words, [], env())).rules).toMatchObject([{ status: "proposed" }]);
  });

  test.each([
    [{ text: '[{ "rule": 0, "repeats": "README.md:1" }]' }, []],
    [{ text: "They look alike to me." }, ["model"]],
    [{ status: 400 }, ["model"]],
  ])("whose answer is %j leaves it to the words", async (answer, notes) => {
    const { env } = await startModelServer(() => answer);
    const result = await add(repository(), PARAPHRASE, [], env());
    expect([result.rules.length, reasons(result)]).toEqual([1, notes]);
  });

  test("is not shown a secret that stands in an existing rule", async () => {
    const { env, requests } = await startModelServer(() => ({ text: "[]" }));
    await add(
      repository({ "AGENTS.md": `- Run each migration with ${SECRET} as its token.\n` }),
      PARAPHRASE,
      [],
      env(),
    );
    expect(requests[0].input[0].existing[0].text).toBe("Run each migration with [redacted] as its token.");
  });

  test("is not sent a rule that holds a secret, nor asked past its cap", async () => {
    const { env, requests } = await saying("repeats");
    const repo = repository();
    expect(reasons(await add(repo, `Give every migration the token ${SECRET}.`, [], env()))).toEqual(["unsafe"]);
    expect(reasons(await add(repo, PARAPHRASE, [], { ...env(), CODIFY_MODEL_TOKENS_PER_RUN: "600" }))).toEqual([
      "model",
    ]);
    expect(requests).toEqual([]);
  });
});
