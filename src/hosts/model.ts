import { InputError } from "../errors.js";
import type { Model } from "../learners/model/model.js";
import type { Endpoint } from "./model-call.js";

type Env = Record<string, string | undefined>;

const ANTHROPIC_URL = "https://api.anthropic.com/v1";

function numberFrom(env: Env, name: string, fallback: number): number {
  const value = env[name]?.trim();
  if (!value) return fallback;
  if (/^\d{1,9}(?:\.\d+)?$/.test(value)) return Number(value);
  throw new InputError(`${name} is not a number. Give one such as ${fallback}.`);
}

function baseUrl(address: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new InputError(
      "CODIFY_MODEL_URL must be an http or https address with no password in it, such as http://localhost:11434/v1 for Ollama.",
    );
  }
  return url.pathname === "/" ? `${url.origin}/v1` : url.href;
}

function endpointFrom(env: Env, name: string): Endpoint {
  const [given, address, key] = ["PROVIDER", "URL", "KEY"].map(
    (part) => env[`CODIFY_MODEL_${part}`]?.trim() || undefined,
  );
  const provider = given ?? (name.startsWith("claude") ? "anthropic" : "openai-compatible");
  if (provider !== "anthropic" && provider !== "openai-compatible") {
    throw new InputError("CODIFY_MODEL_PROVIDER must be anthropic or openai-compatible.");
  }
  if (provider === "anthropic" && !key)
    throw new InputError("The provider anthropic needs a key. Set CODIFY_MODEL_KEY.");
  const url = baseUrl(address ?? (provider === "anthropic" ? ANTHROPIC_URL : ""));
  return { provider, name, url, key, seconds: numberFrom(env, "CODIFY_MODEL_TIMEOUT", 120) };
}

/** Off unless CODIFY_MODEL is set. No other variable, and no file of a repository, can choose the endpoint or the key. */
export async function modelFromEnv(env: Env): Promise<Model | undefined> {
  const name = env.CODIFY_MODEL?.trim();
  if (!name) return undefined;
  const endpoint = endpointFrom(env, name);
  return {
    name,
    tokensPerRun: Math.floor(numberFrom(env, "CODIFY_MODEL_TOKENS_PER_RUN", 100_000)),
    tokensPerDay: Math.floor(numberFrom(env, "CODIFY_MODEL_TOKENS_PER_DAY", 500_000)),
    // The SDK is slow to load, and most runs have nothing to ask.
    ask: async (request) => (await import("./model-call.js")).callModel(endpoint, request),
  };
}
