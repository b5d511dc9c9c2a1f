import { expect, test } from "vitest";
import { z } from "zod";
import { modelFromEnv } from "../../src/hosts/model.js";
import { askModel } from "../../src/jobs/ask-model.js";
import { learnWithModel } from "../../src/learners/model/learn.js";
import { startModelServer } from "../support/model-server.js";
import { correction } from "../support/words.js";

async function setUp(reply, env = {}) {
  const server = await startModelServer(reply);
  const model = await modelFromEnv({ ...server.env(), ...env });
  const draft = { model, now: new Date("2026-01-05"), ledger: {}, skipped: [] };
  const skills = { related: () => [], guidance: () => [] };
  return {
    draft,
    requests: server.requests,
    choose: () => askModel(draft, "Choose.", [1, 2], z.array(z.int()), "Search chose."),
    learn: () => learnWithModel(model, draft, { corrections: [correction("a", "Old", "New")], pending: [], skills }),
  };
}

test.each([{ text: "[1]", end: "length" }, { text: "" }, { text: "The first." }])(
  "a question is asked again after %j, and its whole answer is kept",
  async (fault) => {
    const { draft, choose, requests } = await setUp((_, call) => (call === 1 ? fault : { text: "[2]" }));
    expect([await choose(), await choose(), await choose()]).toEqual([undefined, [2], [2]]);
    expect([requests.length, draft.tokens, draft.ledger.model.tokens]).toEqual([2, 2_000, 2_000]);
    expect(draft.skipped).toMatchObject([{ reason: "model", detail: expect.stringContaining("Search chose.") }]);
  },
);

test("a run's questions share its cap", async () => {
  const env = { CODIFY_MODEL_TOKENS_PER_RUN: "9000" };
  const { choose, learn, requests } = await setUp(() => ({ text: "[]", usage: [100, 8_000] }), env);
  await choose();
  expect((await learn()).skipped[0].detail).toMatch(/cap of 9000 tokens a run/);
  expect(requests).toHaveLength(1);
});

test("a failure that version 0.1.0 kept as an answer is replaced", async () => {
  const { draft, learn, requests } = await setUp(() => ({ text: "[]" }));
  await learn();
  const skipped = [{ reason: "model", detail: "The model's answer was cut off at 4000 tokens." }];
  draft.ledger.model.answers[0].answer = JSON.stringify({ proposals: [], skipped });
  expect([await learn(), await learn()]).toMatchObject([{ skipped: [] }, { skipped: [] }]);
  expect([requests.length, draft.ledger.model.answers.length]).toEqual([2, 1]);
});
