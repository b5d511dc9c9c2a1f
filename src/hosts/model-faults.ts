import { APICallError, type FinishReason, RetryError } from "ai";
import { z } from "zod";
import { InputError } from "../errors.js";
import type { ModelRequest } from "../learners/model/model.js";

// OpenAI says this with status 429, and Anthropic with 400.
const NO_CREDIT = /insufficient_quota|billing_(?:error|hard_limit|not_active)|credit balance|API usage limits/i;
const TOO_LONG = /context[ _](?:length|window|size|limit)|prompt is too long/i;
const MORE_CONTEXT = "Give the model a context of 20,000 tokens or more. For Ollama, set OLLAMA_CONTEXT_LENGTH.";

const errorSchema = z.union([z.string().min(1), z.object({ code: z.unknown().optional() })]).nullish();
const bodySchema = z.object({
  error: errorSchema,
  choices: z.array(z.object({ error: errorSchema, finish_reason: z.string().nullish() })).nullish(),
});

function parsed(body: string): unknown {
  try {
    return JSON.parse(body);
  } catch {
    return undefined;
  }
}

/** A gateway sends 200 before the model starts, so a later error is only in the body. */
function statusInBody(body: string): number | undefined {
  const { error, choices } = bodySchema.safeParse(parsed(body)).data ?? {};
  const fault = error ?? choices?.[0]?.error;
  if (!fault && choices?.[0]?.finish_reason !== "error") return undefined;
  const code = Number(typeof fault === "object" && fault?.code);
  return Number.isInteger(code) && code >= 400 && code < 600 ? code : 502;
}

/** Gives a response the status that its body means, by which the SDK decides whether to try again. */
export async function withTrueStatus(response: Response): Promise<Response> {
  const body = await response.text();
  const status = (response.ok && statusInBody(body)) || response.status;
  return new Response(body || null, {
    status: status >= 400 && NO_CREDIT.test(body) ? 402 : status,
    headers: response.headers,
  });
}

function refusalIn(error: unknown): { cause: unknown; status?: number; body: string } {
  const cause = RetryError.isInstance(error) ? error.lastError : error;
  if (!APICallError.isInstance(cause)) return { cause, body: "" };
  return { cause, status: cause.statusCode, body: cause.responseBody ?? "" };
}

export function refusesMaxTokens(error: unknown): boolean {
  const { status, body } = refusalIn(error);
  return status === 400 && body.includes("max_completion_tokens") && /unsupported|not supported/i.test(body);
}

/** In our own words, since an endpoint's message may quote the key or the request. */
export function describeError(error: unknown): string {
  const { cause, status, body } = refusalIn(error);
  const endpoint = "The model's endpoint";
  if (cause instanceof InputError) return cause.message;
  if (status === undefined) return `${endpoint} could not be reached. Check CODIFY_MODEL_URL, and any proxy.`;
  if (status < 300) return `${endpoint} answered in another format. Check CODIFY_MODEL_PROVIDER and CODIFY_MODEL_URL.`;
  if (status === 402)
    return "The model's account is out of credit, or at its spending limit. Add credit or raise the limit with the provider.";
  if (status === 429) return `${endpoint} is over its rate limit (429). Run again later.`;
  if (status === 413 || TOO_LONG.test(body)) return `The request is too long for the model. ${MORE_CONTEXT}`;
  if (status >= 500 || status === 408) return `${endpoint} failed (${status}). Run again later.`;
  if (/content_filter|moderation/i.test(body)) return `The provider's content filter refused the text (${status}).`;
  if (status === 401 || status === 403) return `${endpoint} refused the key (${status}). Check CODIFY_MODEL_KEY.`;
  if (/max_(?:completion_)?tokens/.test(body))
    return `${endpoint} refused the limit on the answer's length (${status}). Lower CODIFY_MODEL_OUTPUT_TOKENS.`;
  return `${endpoint} refused the request (${status}). Check CODIFY_MODEL and CODIFY_MODEL_URL.`;
}

/**
 * Ollama cuts a long prompt to its context, or to half of it, and answers the rest as if nothing were amiss. Only its
 * count tells. Text runs to about 4 bytes a token, so the count must be far too low, or low and a usual context's size.
 */
function wasCut({ instructions, input }: ModelRequest, read: number): boolean {
  const isContextSize = [2048, 4096, 8192].some((size) => read >= size - 1 && read <= size + 5);
  if (isContextSize) return Buffer.byteLength(instructions + input) > 4.5 * read;
  return read > 1000 && Buffer.byteLength(input) > 8 * read;
}

interface Ending {
  text: string;
  finishReason: FinishReason;
  rawFinishReason?: string;
  /** Tokens as the endpoint counted them, or 0 if it did not. */
  read: number;
  written: number;
}

/** Why an answer that came with no error is still not whole. */
export function faultOfAnswer(request: ModelRequest, ending: Ending): { failure: string; atLimit?: true } | undefined {
  const { text, finishReason, rawFinishReason, read, written } = ending;
  if (wasCut(request, read)) return { failure: `The model read only ${read} tokens of the request. ${MORE_CONTEXT}` };
  if (finishReason === "length") {
    const isEarly = rawFinishReason !== "max_tokens" && written > 0 && written < 0.9 * request.maxOutputTokens;
    return isEarly
      ? { failure: `The model's answer was cut off by a full context. ${MORE_CONTEXT}` }
      : { failure: `The model's answer was cut off at ${request.maxOutputTokens} tokens.`, atLimit: true };
  }
  if (finishReason === "content-filter") return { failure: "The model declined to answer." };
  return text.trim() ? undefined : { failure: "The model declined to answer, or its answer was empty. Run again." };
}
