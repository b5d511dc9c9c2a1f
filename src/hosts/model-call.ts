import { createAnthropic } from "@ai-sdk/anthropic";
import { createOpenAICompatible } from "@ai-sdk/openai-compatible";
import { APICallError, generateText, type LanguageModel, RetryError } from "ai";
import { estimateTokens } from "../learners/model/ask.js";
import type { ModelAnswer, ModelRequest } from "../learners/model/model.js";
import { proxyFetch } from "./proxy.js";

export interface Endpoint {
  provider: "anthropic" | "openai-compatible";
  name: string;
  url: string;
  key?: string;
  /** For one call, with its retries. */
  seconds: number;
}

// The SDK prints its warnings on standard output, where `--json` allows one object only.
globalThis.AI_SDK_LOG_WARNINGS = false;

// A redirect would take the key and the text to an address that the operator did not name.
const fetchDirectly: typeof fetch = (input, init) => proxyFetch(input, { ...init, redirect: "manual" });

function connect({ provider, name, url, key }: Endpoint): LanguageModel {
  const options = { baseURL: url, apiKey: key, fetch: fetchDirectly };
  return provider === "anthropic"
    ? createAnthropic(options)(name)
    : createOpenAICompatible({ name: "codify", ...options })(name);
}

/** In our own words, since an endpoint's message may quote the key or the request. */
function describe(error: unknown): string {
  const cause = RetryError.isInstance(error) ? error.lastError : error;
  const status = APICallError.isInstance(cause) ? cause.statusCode : undefined;
  if (status === undefined) return "The model's endpoint could not be reached. Check CODIFY_MODEL_URL.";
  if (status < 300)
    return "The model's endpoint answered in another format. Check CODIFY_MODEL_PROVIDER and CODIFY_MODEL_URL.";
  if (status === 401 || status === 403)
    return `The model's endpoint refused the key (${status}). Check CODIFY_MODEL_KEY.`;
  if (status === 429) return "The model's endpoint is over its rate limit (429). Run again later.";
  if (status >= 500) return `The model's endpoint failed (${status}). Run again later.`;
  return `The model's endpoint refused the request (${status}). Check CODIFY_MODEL and CODIFY_MODEL_URL.`;
}

export async function callModel(
  endpoint: Endpoint,
  { instructions, input, maxOutputTokens }: ModelRequest,
): Promise<ModelAnswer> {
  const abortSignal = AbortSignal.timeout(Math.min(Math.ceil(endpoint.seconds * 1000), 2 ** 31 - 1));
  try {
    const model = connect(endpoint);
    const { text, finishReason, usage } = await generateText({
      model,
      system: instructions,
      prompt: input,
      maxOutputTokens,
      maxRetries: 2,
      abortSignal,
    });
    // An endpoint that reports no usage must not escape the caps.
    const tokens = usage.totalTokens || estimateTokens(instructions + input + text);
    if (finishReason === "length")
      return { tokens, failure: `The model's answer was cut off at ${maxOutputTokens} tokens.` };
    return finishReason === "content-filter" || !text.trim()
      ? { tokens, failure: "The model declined to answer." }
      : { tokens, text };
  } catch (error) {
    const late = `The model did not answer within ${endpoint.seconds} s. Run again, or raise CODIFY_MODEL_TIMEOUT.`;
    return { tokens: 0, failure: abortSignal.aborted ? late : describe(error) };
  }
}
