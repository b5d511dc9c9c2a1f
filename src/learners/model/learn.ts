import type { Correction } from "../../corrections/correction.js";
import { dayOf } from "../../days.js";
import type { Skipped } from "../../errors.js";
import { stableId } from "../../ids.js";
import type { Candidate } from "../../rules/candidate.js";
import { hiddenCharacter, steersModel } from "../../text/hostile.js";
import { plural } from "../../text/inert.js";
import { failed, type ParsedAnswer, parsedAnswerSchema, readAnswer } from "./answer.js";
import { askWithin, jsonIn } from "./ask.js";
import { compareWithExisting } from "./compare.js";
import { batchesOf, type Context, modelInputOf } from "./input.js";
import type { Model, ModelMemory } from "./model.js";
import { INSTRUCTIONS } from "./prompt.js";
import { fromProposals } from "./proposals.js";

const MOST_ANSWERS = 200;
const MOST_REMEMBERED = 60_000;

/** The key of a remembered answer. It leaves out the existing and pending rules, since the answer changes them. */
const keyOf = (model: Model, batch: readonly Correction[]): string =>
  stableId([model.name, INSTRUCTIONS, ...batch.map(({ id, comment }) => `${id} ${comment?.body ?? ""}`).sort()], 12);

export function newest(answers: ModelMemory["answers"]): ModelMemory["answers"] {
  let size = 0;
  const first = answers.findLastIndex(({ answer }) => {
    size += answer.length;
    return size > MOST_REMEMBERED;
  });
  return answers.slice(first + 1).slice(-MOST_ANSWERS);
}

const isHostile = ({ before, after, comment }: Correction): boolean =>
  [before, after, comment?.body ?? ""].some((text) => steersModel(text) || hiddenCharacter(text));

/** Asks the model about corrections that no other learner explains, newest first, as far as the token caps allow. */
export async function learnWithModel(
  model: Model,
  input: Context & { corrections: readonly Correction[]; memory: ModelMemory; now: Date },
): Promise<{ candidates: Candidate[]; skipped: Skipped[]; tokens: number; memory: ModelMemory }> {
  const { memory, pending } = input;
  const day = dayOf(input.now);
  const usedToday = memory.day === day ? memory.tokens : 0;
  const cap = Math.min(model.tokensPerRun, model.tokensPerDay - usedToday);
  const corrections = input.corrections.filter((correction) => !isHostile(correction));
  const answers = [...memory.answers];
  const candidates: Candidate[] = [];
  const skipped: Skipped[] = [];
  let tokens = 0;
  let unread = 0;
  let stop: string | undefined;

  const call = async (instructions: string, text: string) => {
    const answer = await askWithin(model, cap - tokens, instructions, text);
    tokens += answer?.tokens ?? 0;
    return answer;
  };
  const ask = async (batch: Correction[]): Promise<ParsedAnswer | undefined> => {
    const { text, places } = await modelInputOf(batch, input);
    const answer = await call(INSTRUCTIONS, text);
    if (!answer) {
      const [limit, span] = cap === model.tokensPerRun ? [cap, "RUN"] : [model.tokensPerDay, "DAY"];
      stop = `Another call could pass the cap of ${limit} tokens a ${span.toLowerCase()} (CODIFY_MODEL_TOKENS_PER_${span}).`;
      return undefined;
    }
    if ("text" in answer)
      return compareWithExisting(await readAnswer(answer.text, batch, pending, places), input, places, call);
    if (answer.tokens > 0) return { proposals: [], skipped: [failed(answer.failure)] };
    stop = answer.failure;
    return undefined;
  };

  for (const batch of batchesOf(corrections).reverse()) {
    const key = keyOf(model, batch);
    const known = parsedAnswerSchema.safeParse(jsonIn(answers.find((answer) => answer.key === key)?.answer ?? "")).data;
    const reading = known ?? (stop ? undefined : await ask(batch));
    if (!reading) {
      unread += batch.length;
      continue;
    }
    if (!known) answers.push({ key, answer: JSON.stringify(reading) });
    const judged = fromProposals(reading.proposals, batch, [...pending, ...candidates.map(({ rule }) => rule)]);
    candidates.push(...judged.candidates);
    skipped.push(...reading.skipped, ...judged.skipped);
  }

  if (stop) skipped.push(failed(`${stop} The model did not read ${plural(unread, "correction")}.`));
  const withheld = input.corrections.length - corrections.length;
  if (withheld > 0) {
    const detail = `The model was not shown ${plural(withheld, "correction")} with hidden characters or text that addresses a model.`;
    skipped.push({ reason: "unsafe", detail });
  }
  const spent = tokens > 0 ? { day, tokens: usedToday + tokens, answers: newest(answers) } : memory;
  return { candidates, skipped, tokens, memory: spent };
}
