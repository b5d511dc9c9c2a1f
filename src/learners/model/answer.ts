import { z } from "zod";
import type { Correction } from "../../corrections/correction.js";
import type { Skipped } from "../../errors.js";
import type { Rule } from "../../rules/rule.js";
import { dangerIn } from "../../rules/safety.js";
import type { SkipReason } from "../../skip-reasons.js";
import { code, prose } from "../../text/inert.js";
import { describeFault, proposalSchema } from "./proposal.js";
import { proposalJudge, refusalOf } from "./proposals.js";

const MOST_PROPOSALS = 30;

/** What is remembered of an answer. The ledger is public, so a refused proposal's words are not in it. */
export const parsedAnswerSchema = z.object({
  proposals: z.array(proposalSchema),
  skipped: z.array(
    z.object({ reason: z.custom<SkipReason>((reason) => typeof reason === "string"), detail: z.string() }),
  ),
  /** Until the proposals are compared with the rules like them: the places of the rules that were shown already. */
  uncompared: z.array(z.string()).optional(),
});

export type ParsedAnswer = z.infer<typeof parsedAnswerSchema>;

export const judgementSchema = z.object({ repeats: z.string().nullish(), contradicts: z.string().nullish() });
const judgedSchema = proposalSchema.extend(judgementSchema.shape);

/** The model's finding that a rule repeats or contradicts another. It counts only for `places` that it was shown. */
export function judgement(
  text: string,
  { repeats, contradicts }: z.infer<typeof judgementSchema>,
  places: ReadonlySet<string>,
): Skipped | undefined {
  const place = [contradicts, repeats].find((place) => place && places.has(place));
  if (!place) return undefined;
  const [reason, verb]: [SkipReason, string] =
    place === contradicts ? ["conflict", "says the opposite"] : ["duplicate", "already says this"];
  return { reason, detail: `${prose(text)} The model judges that ${code(place)} ${verb}.` };
}

// Models that must answer with an object wrap the list in one.
export const listSchema = z.union([
  z.array(z.unknown()),
  z.object({ proposals: z.array(z.unknown()) }).transform(({ proposals }) => proposals),
  z.object({ rules: z.array(z.unknown()) }).transform(({ rules }) => rules),
]);

export const failed = (cause: string): Skipped => ({
  reason: "model",
  detail: `${cause} Rules from the other learners are not affected.`,
});

/** Validates each proposal apart, so that one bad item does not cost the rest. `places`: the rules that were shown. */
export async function readAnswer(
  list: readonly unknown[],
  batch: readonly Correction[],
  pending: readonly Rule[],
  places: ReadonlySet<string>,
): Promise<ParsedAnswer> {
  const judge = proposalJudge(batch, pending);
  const reading: ParsedAnswer = { proposals: [], skipped: [] };
  for (const [at, item] of list.slice(0, MOST_PROPOSALS).entries()) {
    const refuse = (reason: SkipReason, detail: string) => reading.skipped.push(refusalOf({ reason, detail }, at));
    const parsed = judgedSchema.safeParse(item);
    if (!parsed.success) {
      refuse("invalid-proposal", `is malformed: ${describeFault(parsed.error)}.`);
      continue;
    }
    const verdict = judge(parsed.data);
    if (!("basis" in verdict)) {
      refuse(verdict.reason, verdict.detail);
      continue;
    }
    const { text, category, why, wrong, right, pattern, corrections, joins, topic } = parsed.data;
    const danger = await dangerIn([text, why, wrong, right, pattern ?? "", topic ?? ""]);
    const said = judgement(text, parsed.data, places);
    if (danger) refuse("unsafe", `holds ${danger}.`);
    else if (said) reading.skipped.push(said);
    else reading.proposals.push({ text, category, why, wrong, right, pattern, corrections, joins, topic });
  }
  return reading;
}
