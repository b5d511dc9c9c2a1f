import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  DEFAULT_OUTPUT_TOKENS
} from "./chunk-Y76PEGI6.js";
import {
  InputError
} from "./chunk-JIHDAVLX.js";

// src/hosts/model.ts
var ANTHROPIC_URL = "https://api.anthropic.com/v1";
function numberFrom(env, name, fallback) {
  const value = env[name]?.trim();
  if (!value) return fallback;
  if (/^\d{1,9}(?:\.\d+)?$/.test(value)) return Number(value);
  throw new InputError(`${name} is not a number. Give one such as ${fallback}.`);
}
function positiveFrom(env, name, fallback) {
  const value = numberFrom(env, name, fallback);
  if (value > 0) return value;
  throw new InputError(`${name} must be above 0. Give a number such as ${fallback}.`);
}
function addressFrom(address) {
  const url = URL.canParse(address) ? new URL(address) : void 0;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new InputError(
      "CODIFY_MODEL_URL must be an http or https address with no password in it, such as http://localhost:11434/v1 for Ollama."
    );
  }
  const path = url.pathname === "/" ? "/v1" : url.pathname.replace(/(?:\/chat\/completions|\/messages)?\/?$/, "");
  return { url: url.origin + path, query: url.search };
}
function endpointFrom(env, name) {
  const [given, address, key] = ["PROVIDER", "URL", "KEY"].map(
    (part) => env[`CODIFY_MODEL_${part}`]?.trim() || void 0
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
async function modelFromEnv(env) {
  const name = env.CODIFY_MODEL?.trim();
  if (!name) return void 0;
  const endpoint = endpointFrom(env, name);
  return {
    name,
    tokensPerRun: Math.floor(numberFrom(env, "CODIFY_MODEL_TOKENS_PER_RUN", 1e5)),
    tokensPerDay: Math.floor(numberFrom(env, "CODIFY_MODEL_TOKENS_PER_DAY", 5e5)),
    outputTokens: Math.ceil(positiveFrom(env, "CODIFY_MODEL_OUTPUT_TOKENS", DEFAULT_OUTPUT_TOKENS)),
    // The SDK is slow to load, and most runs have nothing to ask.
    ask: async (request) => (await import("./model-call-PY7JMH2V.js")).callModel(endpoint, request)
  };
}

export {
  modelFromEnv
};
