import { z } from "zod";
import { similarity } from "../../text/similarity.js";
import { failed, judgement, judgementSchema, type ParsedAnswer } from "./answer.js";
import { jsonIn } from "./ask.js";
import { type Context, relatedRules } from "./input.js";
import type { ModelAnswer } from "./model.js";
import { COMPARE_INSTRUCTIONS } from "./prompt.js";

// With fewer corrections a rule is only pending, and not yet worth a call.
const NEARLY_READY = 3;
const NEAR = 0.3;
const MOST_EXISTING = 8;

const verdictsSchema = z.array(judgementSchema.extend({ rule: z.int() }));

/**
 * The first call shows rules that are like the pages' words. Those like a proposal's words are known only afterwards,
 * so a proposal that is about to be added gets a second call if it has such neighbours that were not `shown`.
 */
export async function compareWithExisting(
  reading: ParsedAnswer,
  { skills }: Context,
  shown: ReadonlySet<string>,
  ask: (instructions: string, input: string) => Promise<ModelAnswer | undefined>,
): Promise<ParsedAnswer> {
  const open = [];
  for (const [rule, { text, corrections, joins }] of reading.proposals.entries()) {
    if (corrections.length < NEARLY_READY && !joins) continue;
    const related = await relatedRules(skills, [text], MOST_EXISTING);
    const existing = related.filter((other) => !shown.has(other.at) && similarity(text, other.text) >= NEAR);
    if (existing.length > 0) open.push({ rule, text, existing });
  }
  if (open.length === 0) return reading;

  const answer = await ask(COMPARE_INSTRUCTIONS, JSON.stringify(open));
  const verdicts = verdictsSchema.safeParse(answer && "text" in answer ? jsonIn(answer.text) : undefined).data;
  if (!verdicts) {
    const note = failed(
      "The model did not compare its proposals with the existing rules, so only their words were compared.",
    );
    return { ...reading, skipped: [...reading.skipped, note] };
  }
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
