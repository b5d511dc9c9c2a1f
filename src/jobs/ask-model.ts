import type { z } from "zod";
import { failed } from "../learners/model/answer.js";
import { ask } from "../learners/model/ask.js";
import { keyOf, recall, remember } from "../learners/model/memory.js";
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
  const { model } = draft;
  if (!model) return undefined;
  const input = JSON.stringify(question);
  const key = keyOf(model, instructions, input);
  const known = recall(draft, key, schema);
  if (known !== undefined) return known;

  const malformed = "The model's answer had the wrong form.";
  const reply = await ask(model, draft, { instructions, input, schema, malformed });
  if ("failure" in reply) {
    draft.skipped.push(failed(`${reply.failure} ${otherwise}`));
    return undefined;
  }
  remember(draft, key, reply.answer);
  return reply.answer;
}
