import { z } from "zod";
import { CATEGORIES } from "../../rules/rule.js";

const sentence = z.string().trim().min(1).max(1_000);

/** Other keys are kept, so that one that names a file can be refused. */
export const proposalSchema = z.looseObject({
  text: sentence,
  category: z.enum(CATEGORIES),
  why: z.string().max(1_000),
  wrong: z.string(),
  right: z.string(),
  pattern: z.string().nullish(),
  corrections: z.array(z.string()),
  /** Plain words that could head a section. Anything else is ignored. */
  topic: z
    .string()
    .regex(/^[\p{L}\p{M} -]{2,40}$/u)
    .optional()
    .catch(undefined),
  /** The path or name of one of the rule files. Only a coding agent, which has read them, may give it. */
  skill: z.string().nullish(),
  /** The id of a pending rule that these corrections also support. */
  joins: z.string().nullish(),
});

export type Proposal = z.infer<typeof proposalSchema>;

export const describeFault = ({ issues: [issue] }: z.ZodError): string =>
  issue?.path.length ? `"${issue.path.join(".")}" is missing or wrong (${issue.message})` : "it is not an object";
