import { createRequire } from "node:module";
import { setImmediate as turn } from "node:timers/promises";
import undici from "undici";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { modelFromEnv } from "../../src/hosts/model.js";
import { startModelServer } from "../support/model-server.js";
import { startProxy } from "./proxy-server.js";

const OPENAI = "openai-compatible";
const request = { instructions: "Answer.", input: "{}", maxOutputTokens: 4_000 };
const refusal = (status, error) => ({ status, raw: JSON.stringify({ error }) });

async function setUp(reply, provider = OPENAI, env = () => ({})) {
  const server = await startModelServer(reply);
  const model = await modelFromEnv({ ...server.env(provider), ...env(new URL(server.url).origin) });
  return { ...server, ask: (more) => model.ask({ ...request, ...more }) };
}

test("a reasoning model that refuses max_tokens gets its limit under the other name from then on", async () => {
  const message = "Unsupported parameter: 'max_tokens'. Use 'max_completion_tokens' instead.";
  const { ask, requests } = await setUp((_, __, { body }) =>
    "max_tokens" in body ? refusal(400, { message, code: "unsupported_parameter" }) : { text: "[]" },
  );
  expect([await ask(), await ask()]).toMatchObject([{ text: "[]" }, { text: "[]" }]);
  expect(requests.map(({ body }) => body.max_completion_tokens)).toEqual([undefined, 4_000, 4_000]);
});

describe("an address with a query", () => {
  const [deployment, query] = ["/openai/deployments/docs", "?api-version=2024-10-21"];

  test.each(["", "/", "/chat/completions"])("works on Azure when its path ends in %j", async (end) => {
    const env = (origin) => ({ CODIFY_MODEL_URL: origin + deployment + end + query });
    const { ask, requests } = await setUp(() => ({ text: "[]" }), OPENAI, env);
    expect(await ask()).toMatchObject({ text: "[]" });
    expect(requests).toMatchObject([
      { path: `${deployment}/chat/completions${query}`, headers: { "api-key": "made-up-key" } },
    ]);
    expect(requests[0].headers.authorization).toBeUndefined();
  });

  test.each([
    ["anthropic", "/v1/messages?team=docs"],
    [OPENAI, "/v1/chat/completions?team=docs"],
  ])("keeps it for %s", async (provider, path) => {
    const env = (origin) => ({ CODIFY_MODEL_URL: `${origin}?team=docs` });
    const { ask, requests } = await setUp(() => ({ text: "[]" }), provider, env);
    expect([await ask(), requests]).toMatchObject([{ text: "[]" }, [{ path }]]);
  });
});

const brokenOff = { choices: [{ message: { role: "assistant", content: "[]" }, finish_reason: "error" }] };

test.each([
  [
    "anthropic",
    refusal(400, { type: "invalid_request_error", message: "Your credit balance is too low." }),
    /credit/,
    1,
  ],
  [OPENAI, refusal(429, { code: "insufficient_quota", message: "Quota exceeded." }), /credit/, 1],
  [OPENAI, refusal(402, { code: 402, message: "Pay first." }), /credit/, 1],
  [OPENAI, refusal(200, { code: 402, message: "Pay first." }), /credit/, 1],
  [OPENAI, refusal(200, { code: 429, message: "Slow down." }), /rate limit/, 3],
  [OPENAI, refusal(200, "The runner stopped."), /failed \(502\)/, 3],
  [OPENAI, { raw: JSON.stringify(brokenOff) }, /failed \(502\)/, 3],
  [OPENAI, refusal(400, { code: "context_length_exceeded", message: "Too much." }), /too long/, 1],
  [OPENAI, refusal(400, { code: "content_filter", message: "Filtered." }), /content filter/, 1],
  ["anthropic", refusal(400, { message: "max_tokens: 4000 > 2048" }), /Lower CODIFY_MODEL_OUTPUT_TOKENS/, 1],
  [OPENAI, { text: "[", end: "length", usage: [3_900, 196] }, /full context.*OLLAMA_CONTEXT_LENGTH/, 1],
])("the true cause is named when %s answers %j", async (provider, reply, cause, calls) => {
  const { ask, requests } = await setUp(() => reply, provider);
  const { failure } = await ask();
  expect(failure).toMatch(cause);
  expect(failure).not.toMatch(/Check CODIFY_MODEL/);
  expect(requests).toHaveLength(calls);
});

test("an answer that only speaks of an error is an answer", async () => {
  const text = '```json\n{"error": {"code": 402, "message": "credit balance"}}\n```</think>{"error": "none"}';
  expect(await (await setUp(() => ({ text }))).ask()).toMatchObject({ text });
});

test.each([
  [20_000, 4_096, true],
  [17_000, 2_050, true],
  [40_000, 3_002, true],
  [16_000, 4_096, false],
  [20_000, 4_000, false],
  [20_000, 0, false],
])("of %i bytes the model read %i tokens, so the prompt was cut: %s", async (bytes, read, isCut) => {
  const { ask } = await setUp(() => ({ text: "[]", usage: [read, 2] }));
  expect(await ask({ input: JSON.stringify("x".repeat(bytes)) })).toMatchObject(
    isCut ? { failure: expect.stringMatching(/read only.*OLLAMA_CONTEXT_LENGTH/) } : { text: "[]" },
  );
});

test.each(["directly", "through a proxy"])("a time-out above 300 s holds %s", async (way) => {
  // Node's built-in copy of undici hides its clock. The package's agents have the same limits, and a clock to move.
  const clock = createRequire(import.meta.url)("undici/lib/util/timers.js");
  const [before, agent] = [undici.getGlobalDispatcher(), new undici.Agent()];
  undici.setGlobalDispatcher(agent);
  onTestFinished(() => {
    undici.setGlobalDispatcher(before);
    return agent.destroy();
  });
  async function answerLate(_, call) {
    if (call > 1) return { text: "sent again" };
    // The first tick starts the timers that were just set.
    for (const ms of [1_000, 400_000]) clock.tick(ms);
    await turn();
    return { text: "[]" };
  }
  const { ask, url, requests } = await setUp(answerLate, OPENAI, () => ({ CODIFY_MODEL_TIMEOUT: "900" }));
  const proxy = await startProxy(new URL(url).origin);
  vi.stubEnv("http_proxy", way === "directly" ? "" : proxy.address);
  expect(await ask()).toMatchObject({ text: "[]" });
  expect([requests.length, proxy.seen.length]).toEqual([1, way === "directly" ? 0 : 1]);
});
