import type { z } from "zod";
import { stableId } from "../../ids.js";
import { jsonIn } from "./json-in.js";
import { type Model, type ModelAccount, type ModelMemory, modelMemorySchema } from "./model.js";

const MOST_ANSWERS = 200;
const MOST_CHARACTERS = 60_000;

export const keyOf = (model: Model, instructions: string, ...subject: string[]): string =>
  stableId([model.name, instructions, ...subject], 12);

function newest(answers: ModelMemory["answers"]): ModelMemory["answers"] {
  let size = 0;
  const first = answers.findLastIndex(({ answer }) => {
    size += answer.length;
    return size > MOST_CHARACTERS;
  });
  return answers.slice(first + 1).slice(-MOST_ANSWERS);
}

export function recall<Answer>({ ledger }: ModelAccount, key: string, schema: z.ZodType<Answer>): Answer | undefined {
  const known = ledger.model?.answers.find((one) => one.key === key);
  return known && schema.safeParse(jsonIn(known.answer)).data;
}

/** Only for a whole answer. A failure is never kept, so that the next run asks again. */
export function remember({ ledger }: ModelAccount, key: string, answer: unknown): void {
  const memory = ledger.model ?? modelMemorySchema.parse({});
  const others = memory.answers.filter((one) => one.key !== key);
  ledger.model = { ...memory, answers: newest([...others, { key, answer: JSON.stringify(answer) }]) };
}
