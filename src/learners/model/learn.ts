import { unique } from "../../collections.js";
import type { Correction } from "../../corrections/correction.js";
import type { Skipped } from "../../errors.js";
import type { Candidate } from "../../rules/candidate.js";
import { hiddenCharacter, steersModel } from "../../text/hostile.js";
import { plural } from "../../text/inert.js";
import { failed, listSchema, type ParsedAnswer, parsedAnswerSchema, readAnswer } from "./answer.js";
import { ask, type Reply } from "./ask.js";
import { compareWithExisting } from "./compare.js";
import { batchesOf, type Context, modelInputOf } from "./input.js";
import { keyOf, recall, remember } from "./memory.js";
import type { Model, ModelAccount } from "./model.js";
import { INSTRUCTIONS } from "./prompt.js";
import { fromProposals } from "./proposals.js";

// Version 0.1.0 kept its failures among the answers.
const rememberedSchema = parsedAnswerSchema.refine(
  ({ proposals, skipped }) => proposals.length > 0 || skipped.every(({ reason }) => reason !== "model"),
);

/** It leaves out the existing and pending rules, since the answer changes them. */
const batchKey = (model: Model, batch: readonly Correction[]): string =>
  keyOf(model, INSTRUCTIONS, ...batch.map(({ id, comment }) => `${id} ${comment?.body ?? ""}`).sort());

const isHostile = ({ before, after, comment }: Correction): boolean =>
  [before, after, comment?.body ?? ""].some((text) => steersModel(text) || hiddenCharacter(text));

async function askAbout(
  model: Model,
  account: ModelAccount,
  batch: readonly Correction[],
  context: Context,
): Promise<Reply<ParsedAnswer>> {
  const { text, places } = await modelInputOf(batch, context);
  const malformed = "The model's answer is not a JSON list of proposals.";
  const reply = await ask(model, account, { instructions: INSTRUCTIONS, input: text, schema: listSchema, malformed });
  if ("failure" in reply) return reply;
  return { answer: { ...(await readAnswer(reply.answer, batch, context.pending, places)), uncompared: [...places] } };
}

/** Asks the model about corrections that no other learner explains, newest first, as far as the token caps allow. */
export async function learnWithModel(
  model: Model,
  account: ModelAccount,
  input: Context & { corrections: readonly Correction[] },
): Promise<{ candidates: Candidate[]; skipped: Skipped[] }> {
  const corrections = input.corrections.filter((correction) => !isHostile(correction));
  const candidates: Candidate[] = [];
  const skipped: Skipped[] = [];
  const failures: string[] = [];
  let unread = 0;
  let halted: Reply<ParsedAnswer> | undefined;
  account.tokens ??= 0;

  for (const batch of batchesOf(corrections).reverse()) {
    const key = batchKey(model, batch);
    const known = recall(account, key, rememberedSchema);
    const reply: Reply<ParsedAnswer> = known
      ? { answer: known }
      : (halted ?? (await askAbout(model, account, batch, input)));
    if ("failure" in reply) {
      if (reply.halt) halted = reply;
      failures.push(reply.failure);
      unread += batch.length;
      continue;
    }
    const compared = await compareWithExisting(model, account, reply.answer, input);
    const reading = "failure" in compared ? reply.answer : compared;
    if ("failure" in compared) skipped.push(failed(compared.failure));
    if (reply.answer.uncompared) remember(account, key, reading);
    const pending = [...input.pending, ...candidates.map(({ rule }) => rule)];
    const judged = fromProposals(reading.proposals, batch, pending);
    candidates.push(...judged.candidates);
    skipped.push(...reading.skipped, ...judged.skipped);
  }

  if (unread > 0)
    skipped.push(failed(`${unique(failures).join(" ")} The model did not read ${plural(unread, "correction")}.`));
  const withheld = input.corrections.length - corrections.length;
  if (withheld > 0) {
    const detail = `The model was not shown ${plural(withheld, "correction")} with hidden characters or text that addresses a model.`;
    skipped.push({ reason: "unsafe", detail });
  }
  return { candidates, skipped };
}
