import { InputError } from "../errors.js";
import { DEFAULT_OUTPUT_TOKENS, type Model } from "../learners/model/model.js";
import type { Endpoint } from "./model-call.js";

type Env = Record<string, string | undefined>;

const ANTHROPIC_URL = "https://api.anthropic.com/v1";

function numberFrom(env: Env, name: string, fallback: number): number {
  const value = env[name]?.trim();
  if (!value) return fallback;
  if (/^\d{1,9}(?:\.\d+)?$/.test(value)) return Number(value);
  throw new InputError(`${name} is not a number. Give one such as ${fallback}.`);
}

function positiveFrom(env: Env, name: string, fallback: number): number {
  const value = numberFrom(env, name, fallback);
  if (value > 0) return value;
  throw new InputError(`${name} must be above 0. Give a number such as ${fallback}.`);
}

/** Takes a base address, or a whole one as a provider's console shows it. */
function addressFrom(address: string): Pick<Endpoint, "url" | "query"> {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new InputError(
      "CODIFY_MODEL_URL must be an http or https address with no password in it, such as http://localhost:11434/v1 for Ollama.",
    );
  }
  const path = url.pathname === "/" ? "/v1" : url.pathname.replace(/(?:\/chat\/completions|\/messages)?\/?$/, "");
  return { url: url.origin + path, query: url.search };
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
  const where = addressFrom(address ?? (provider === "anthropic" ? ANTHROPIC_URL : ""));
  return { provider, name, ...where, key, seconds: positiveFrom(env, "CODIFY_MODEL_TIMEOUT", 120) };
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
    outputTokens: Math.ceil(positiveFrom(env, "CODIFY_MODEL_OUTPUT_TOKENS", DEFAULT_OUTPUT_TOKENS)),
    // The SDK is slow to load, and most runs have nothing to ask.
    ask: async (request) => (await import("./model-call.js")).callModel(endpoint, request),
  };
}
