import type { z } from "zod";
import { dayOf } from "../../days.js";
import { jsonIn } from "./json-in.js";
import { DEFAULT_OUTPUT_TOKENS, type Model, type ModelAccount } from "./model.js";

const LEAST_OUTPUT = 500;

/** On the high side for English, and about right for scripts of three bytes a character. */
export const estimateTokens = (text: string): number => Math.ceil(Buffer.byteLength(text) / 3);

export interface Question<Answer> {
  instructions: string;
  input: string;
  schema: z.ZodType<Answer>;
  /** What to report of an answer that does not fit `schema`. */
  malformed: string;
}

/** `halt`: another question would fare no better in this run, for a cap on tokens or for the endpoint's fault. */
export type Reply<Answer> = { answer: Answer } | { failure: string; halt?: "cap" | "endpoint" };

const usedToday = ({ ledger: { model: memory }, now }: ModelAccount): number =>
  memory?.day === dayOf(now) ? memory.tokens : 0;

/** The tokens left under the nearer cap, and that cap in words. */
function roomOf(model: Model, account: ModelAccount): { left: number; cap: string } {
  const [inRun, inDay] = [model.tokensPerRun - (account.tokens ?? 0), model.tokensPerDay - usedToday(account)];
  return inRun <= inDay
    ? { left: inRun, cap: `the cap of ${model.tokensPerRun} tokens a run (CODIFY_MODEL_TOKENS_PER_RUN)` }
    : { left: inDay, cap: `the cap of ${model.tokensPerDay} tokens a day (CODIFY_MODEL_TOKENS_PER_DAY)` };
}

function charge(account: ModelAccount, tokens: number): void {
  const { ledger, now } = account;
  account.tokens = (account.tokens ?? 0) + tokens;
  if (tokens > 0)
    ledger.model = { day: dayOf(now), tokens: usedToday(account) + tokens, answers: ledger.model?.answers ?? [] };
}

/** The one way to call a model: within the caps of the run and the day, and charged to `account`. */
export async function ask<Answer>(
  model: Model,
  account: ModelAccount,
  { instructions, input, schema, malformed }: Question<Answer>,
): Promise<Reply<Answer>> {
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
  if (!reply.atLimit) return { failure: reply.failure, halt: reply.tokens > 0 ? undefined : "endpoint" };
  const remedy =
    maxOutputTokens < limit
      ? `No more was left under ${cap}.`
      : "Raise CODIFY_MODEL_OUTPUT_TOKENS, which a model's thinking counts towards.";
  return { failure: `${reply.failure} ${remedy}` };
}
