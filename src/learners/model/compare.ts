import { z } from "zod";
import { similarity } from "../../text/similarity.js";
import { judgement, judgementSchema, type ParsedAnswer } from "./answer.js";
import { ask } from "./ask.js";
import { type Context, relatedRules } from "./input.js";
import type { Model, ModelAccount } from "./model.js";
import { COMPARE_INSTRUCTIONS } from "./prompt.js";

// With fewer corrections a rule is only pending, and not yet worth a call.
const NEARLY_READY = 3;
const NEAR = 0.3;
const MOST_EXISTING = 8;

const verdictsSchema = z.array(judgementSchema.extend({ rule: z.int() }));

/**
 * The first call shows rules that are like the pages' words. Those like a proposal's words are known only afterwards,
 * so a proposal that is about to be added gets a second call if it has such neighbours that were not shown.
 */
export async function compareWithExisting(
  model: Model,
  account: ModelAccount,
  { uncompared, ...reading }: ParsedAnswer,
  { skills }: Context,
): Promise<ParsedAnswer | { failure: string }> {
  if (!uncompared) return reading;
  const shown = new Set(uncompared);
  const open = [];
  for (const [rule, { text, corrections, joins }] of reading.proposals.entries()) {
    if (corrections.length < NEARLY_READY && !joins) continue;
    const related = await relatedRules(skills, [text], MOST_EXISTING);
    const existing = related.filter((other) => !shown.has(other.at) && similarity(text, other.text) >= NEAR);
    if (existing.length > 0) open.push({ rule, text, existing });
  }
  if (open.length === 0) return reading;

  const reply = await ask(model, account, {
    instructions: COMPARE_INSTRUCTIONS,
    input: JSON.stringify(open),
    schema: verdictsSchema,
    malformed: "The model's answer had the wrong form.",
  });
  if ("failure" in reply)
    return { failure: `${reply.failure} Its proposals were compared with the existing rules by their words alone.` };
  const verdicts = reply.answer;
  const judged = new Map(
    open.flatMap(({ rule, text, existing }) => {
      const places = new Set(existing.map(({ at }) => at));
      const skip = judgement(text, verdicts.find((verdict) => verdict.rule === rule) ?? {}, places);
      return skip ? [[rule, skip] as const] : [];
    }),
  );
  return {
    proposals: reading.proposals.filter((_, rule) => !judged.has(rule)),
    skipped: [...reading.skipped, ...judged.values()],
  };
}
