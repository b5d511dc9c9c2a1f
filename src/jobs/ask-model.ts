import type { z } from "zod";
import { dayOf } from "../days.js";
import { stableId } from "../ids.js";
import { failed } from "../learners/model/answer.js";
import { askWithin, jsonIn } from "../learners/model/ask.js";
import { newest } from "../learners/model/learn.js";
import { modelMemorySchema } from "../learners/model/model.js";
import type { Draft } from "./draft.js";

/**
 * Asks the configured model one question, within the caps of the run and the day. The ledger remembers the answer, so
 * a job that runs twice decides the same. With no usable answer it reports `otherwise`, which says what is done instead.
 */
export async function askModel<Answer>(
  draft: Draft,
  instructions: string,
  question: unknown,
  schema: z.ZodType<Answer>,
  otherwise: string,
): Promise<Answer | undefined> {
  const { model, ledger } = draft;
  if (!model) return undefined;
  const input = JSON.stringify(question);
  const key = stableId([model.name, instructions, input], 12);
  const memory = ledger.model ?? modelMemorySchema.parse({});
  const known = memory.answers.find((one) => one.key === key);
  if (known) return schema.safeParse(jsonIn(known.answer)).data;

  const day = dayOf(draft.now);
  const usedToday = memory.day === day ? memory.tokens : 0;
  const budget = Math.min(model.tokensPerRun - (draft.tokens ?? 0), model.tokensPerDay - usedToday);
  const reply = await askWithin(model, budget, instructions, input);
  const answer = reply && "text" in reply ? schema.safeParse(jsonIn(reply.text)).data : undefined;
  if (reply?.tokens) {
    draft.tokens = (draft.tokens ?? 0) + reply.tokens;
    const answers =
      answer === undefined ? memory.answers : newest([...memory.answers, { key, answer: JSON.stringify(answer) }]);
    ledger.model = { day, tokens: usedToday + reply.tokens, answers };
  }
  if (answer !== undefined) return answer;
  const cause = !reply
    ? "Another call could pass the model's cap of tokens."
    : "failure" in reply
      ? reply.failure
      : "The model's answer had the wrong form.";
  draft.skipped.push(failed(`${cause} ${otherwise}`));
  return undefined;
}
