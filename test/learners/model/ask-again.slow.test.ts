import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { codify } from "../../support/cli.js";
import { Handbook } from "../../support/handbook.js";
import { startModelServer } from "../../support/model-server.js";
import { tempDir } from "../../support/repo.js";
import { STEPS } from "../../support/words.js";

const THINKING = { end: "length", usage: [900, 4_000] };
const brokenOff = { choices: [{ message: { role: "assistant", content: "[]" }, finish_reason: "error" }] };

/** A model that gives `fault` until it is mended, and a command that uses it. */
async function setUp(fault, repo, args, answer = () => []) {
  let isMended = false;
  const server = await startModelServer((input) => (isMended ? { text: JSON.stringify(answer(input)) } : fault));
  async function run(env = {}) {
    const from = server.requests.length;
    const { json } = await codify(repo, [...args, "--json", "--write"], { ...server.env("openai-compatible"), ...env });
    const notes = json.skipped.filter(({ reason }) => reason === "model").map(({ detail }) => detail);
    return { rules: json.rules, notes, sent: server.requests.slice(from) };
  }
  const mend = () => {
    isMended = true;
  };
  return { run, mend };
}

function corrected() {
  const repo = new Handbook();
  const page = (line) => ({ "docs/new.md": `# Guide\n\n${line}\n` });
  repo.pull(1, [
    { by: "author", files: page(STEPS[0][0]) },
    { by: "reviewer", files: page(STEPS[0][1]) },
  ]);
  return repo;
}

test.each([
  [THINKING, /cut off at 4000 tokens. Raise CODIFY_MODEL_OUTPUT_TOKENS/],
  [{ text: "<think>It could be [] here" }, /not a JSON list/],
  [{ text: '[{"text', end: "length", usage: [3_900, 196] }, /full context/],
  [{ text: "" }, /empty/],
  [{ raw: JSON.stringify(brokenOff) }, /failed \(502\)/],
])("corrections are sent again after %j, and not after a whole answer", async (fault, cause) => {
  const { run, mend } = await setUp(fault, corrected(), ["learn", "--pr", "1"]);
  const first = await run();
  mend();
  expect(await run()).toMatchObject({ notes: [], sent: [{}] });
  expect((await run()).sent).toEqual([]);
  expect(first.notes).toEqual([expect.stringMatching(cause)]);
});

test("the limit on an answer is a setting, and a cap that lowers it is named in its place", async () => {
  const { run } = await setUp({ end: "length", usage: [900, 16_000] }, corrected(), ["learn", "--pr", "1"]);
  const raised = { CODIFY_MODEL_OUTPUT_TOKENS: "16000" };
  expect((await run(raised)).sent).toMatchObject([{ body: { max_tokens: 16_000 } }]);
  const { notes } = await run({ ...raised, CODIFY_MODEL_TOKENS_PER_RUN: "9000" });
  expect(notes).toEqual([expect.stringMatching(/cut off(?!.*OUTPUT_TOKENS).*CODIFY_MODEL_TOKENS_PER_RUN/)]);
});

describe("a comment that the model failed to word", () => {
  function learnFromComment(answer) {
    const path = join(tempDir(), "comments.json");
    const comment = {
      id: 1,
      body: "For consistency, format this page like the other guides: prerequisites first.",
      user: { login: "editor", type: "User" },
      author_association: "MEMBER",
      pull_request_url: "https://api.github.com/repos/o/r/pulls/1",
      created_at: "2026-01-05T09:02:30Z",
      path: "docs/new.md",
      original_commit_id: "1".repeat(40),
      original_line: 1,
      diff_hunk: "@@ -0,0 +1,1 @@\n+Install it before you start.",
    };
    writeFileSync(path, JSON.stringify([comment]));
    return setUp(THINKING, new Handbook(), ["learn", "--comments", path], answer);
  }

  test("is worded by the next run", async () => {
    const text = "Start each guide with its prerequisites.";
    const { run, mend } = await learnFromComment(({ comments }) => (comments ? [{ id: comments[0].id, text }] : []));
    expect(await run()).toMatchObject({ rules: [], notes: [expect.stringContaining("did not word 1 comment")] });
    mend();
    expect((await run()).rules).toMatchObject([{ text, status: "proposed" }]);
  });

  test("is sent no more once the model has passed it over", async () => {
    const { run, mend } = await learnFromComment();
    await run();
    mend();
    expect([(await run()).sent.length, (await run()).sent.length]).toEqual([1, 0]);
  });
});
