import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  DEFAULT_OUTPUT_TOKENS
} from "./chunk-Y76PEGI6.js";
import {
  dayOf
} from "./chunk-B47MN5HD.js";

// src/learners/model/json-in.ts
function jsonIn(answer) {
  const text = answer.split("</think>").at(-1) ?? "";
  if (text.trimStart().startsWith("<think>")) return void 0;
  const outermost = (open, close) => text.slice(text.indexOf(open), text.lastIndexOf(close) + 1);
  const fenced = text.split(/^```\w*[ \t]*$/m)[1] ?? "";
  const brackets = [outermost("[", "]"), outermost("{", "}")].sort((a, b) => b.length - a.length);
  for (const candidate of [text, fenced, brackets[0] ?? ""]) {
    try {
      return JSON.parse(candidate);
    } catch {
    }
  }
  return void 0;
}

// src/learners/model/ask.ts
var LEAST_OUTPUT = 500;
var estimateTokens = (text) => Math.ceil(Buffer.byteLength(text) / 3);
var usedToday = ({ ledger: { model: memory }, now }) => memory?.day === dayOf(now) ? memory.tokens : 0;
function roomOf(model, account) {
  const [inRun, inDay] = [model.tokensPerRun - (account.tokens ?? 0), model.tokensPerDay - usedToday(account)];
  return inRun <= inDay ? { left: inRun, cap: `the cap of ${model.tokensPerRun} tokens a run (CODIFY_MODEL_TOKENS_PER_RUN)` } : { left: inDay, cap: `the cap of ${model.tokensPerDay} tokens a day (CODIFY_MODEL_TOKENS_PER_DAY)` };
}
function charge(account, tokens) {
  const { ledger, now } = account;
  account.tokens = (account.tokens ?? 0) + tokens;
  if (tokens > 0)
    ledger.model = { day: dayOf(now), tokens: usedToday(account) + tokens, answers: ledger.model?.answers ?? [] };
}
async function ask(model, account, { instructions, input, schema, malformed }) {
  const { left, cap } = roomOf(model, account);
  const limit = model.outputTokens ?? DEFAULT_OUTPUT_TOKENS;
  const maxOutputTokens = Math.min(limit, left - estimateTokens(instructions + input));
  if (maxOutputTokens < Math.min(limit, LEAST_OUTPUT))
    return { failure: `Another call could pass ${cap}.`, halt: "cap" };
  const reply = await model.ask({ instructions, input, maxOutputTokens });
  charge(account, reply.tokens);
  if ("text" in reply) {
    const parsed = schema.safeParse(jsonIn(reply.text));
    return parsed.success ? { answer: parsed.data } : { failure: malformed };
  }
  if (!reply.atLimit) return { failure: reply.failure, halt: reply.tokens > 0 ? void 0 : "endpoint" };
  const remedy = maxOutputTokens < limit ? `No more was left under ${cap}.` : "Raise CODIFY_MODEL_OUTPUT_TOKENS, which a model's thinking counts towards.";
  return { failure: `${reply.failure} ${remedy}` };
}

export {
  jsonIn,
  estimateTokens,
  ask
};
