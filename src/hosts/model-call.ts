import { createAnthropic } from "@ai-sdk/anthropic";
import { createOpenAICompatible } from "@ai-sdk/openai-compatible";
import { generateText, type LanguageModel } from "ai";
import { estimateTokens } from "../learners/model/ask.js";
import type { ModelAnswer, ModelRequest } from "../learners/model/model.js";
import { describeError, faultOfAnswer, refusesMaxTokens, withTrueStatus } from "./model-faults.js";
import { patientFetch } from "./proxy.js";

export interface Endpoint {
  provider: "anthropic" | "openai-compatible";
  name: string;
  url: string;
  /** Empty, or from its `?` on. It goes after the path that the SDK adds to `url`. */
  query: string;
  key?: string;
  /** For one call, with its retries. */
  seconds: number;
}

// The SDK prints its warnings on standard output, where `--json` allows one object only.
globalThis.AI_SDK_LOG_WARNINGS = false;

/**
 * The endpoints that asked for `max_completion_tokens`, as OpenAI's reasoning models do. A deployment's name does not
 * tell, and other servers ignore that field, which would lift the limit.
 */
const renamesLimit = new WeakSet<Endpoint>();

function connect(endpoint: Endpoint): LanguageModel {
  const { provider, name, url, query, key } = endpoint;
  // A redirect would take the key and the text to an address that the operator did not name.
  const send: typeof fetch = async (input, init) =>
    withTrueStatus(await patientFetch(`${input}${query}`, { ...init, redirect: "manual" }));
  const options = { baseURL: url, fetch: send };
  if (provider === "anthropic") return createAnthropic({ ...options, apiKey: key })(name);
  // Azure's dated API takes a key in a header of its own, and only an Entra token, which is a JWT, as a bearer.
  const isAzureKey = key && new URLSearchParams(query).has("api-version") && !key.startsWith("eyJ");
  return createOpenAICompatible({
    name: "codify",
    ...options,
    ...(isAzureKey ? { headers: { "api-key": key } } : { apiKey: key }),
    transformRequestBody: ({ max_tokens, ...body }) => ({
      ...body,
      [renamesLimit.has(endpoint) ? "max_completion_tokens" : "max_tokens"]: max_tokens,
    }),
  })(name);
}

async function generate(endpoint: Endpoint, request: ModelRequest, abortSignal: AbortSignal) {
  const { instructions: system, input: prompt, maxOutputTokens } = request;
  const send = () =>
    generateText({ model: connect(endpoint), system, prompt, maxOutputTokens, maxRetries: 2, abortSignal });
  return send().catch((error) => {
    if (renamesLimit.has(endpoint) || !refusesMaxTokens(error)) throw error;
    renamesLimit.add(endpoint);
    return send();
  });
}

export async function callModel(endpoint: Endpoint, request: ModelRequest): Promise<ModelAnswer> {
  const abortSignal = AbortSignal.timeout(Math.min(Math.ceil(endpoint.seconds * 1000), 2 ** 31 - 1));
  try {
    const { text, finishReason, rawFinishReason, usage } = await generate(endpoint, request, abortSignal);
    // Some endpoints count thinking only in their total, and one that reports no usage must not escape the caps.
    const reported = Math.max(usage.totalTokens ?? 0, Number(usage.raw?.total_tokens) || 0);
    const tokens = reported || estimateTokens(request.instructions + request.input + text);
    const read = usage.inputTokens ?? 0;
    const fault = faultOfAnswer(request, { text, finishReason, rawFinishReason, read, written: reported - read });
    return fault ? { tokens, ...fault } : { tokens, text };
  } catch (error) {
    const late = `The model did not answer within ${endpoint.seconds} s. Run again, or raise CODIFY_MODEL_TIMEOUT.`;
    return { tokens: 0, failure: abortSignal.aborted ? late : describeError(error) };
  }
}
