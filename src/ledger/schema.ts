import { z } from "zod";
import { FORMAT_VERSION } from "../files/yaml.js";
import { modelMemorySchema } from "../learners/model/model.js";
import { BASES } from "../rules/candidate.js";
import { evidenceSchema, replaySchema, ruleSchema } from "../rules/rule.js";
import type { SkipReason } from "../skip-reasons.js";

export const LEDGER_BRANCH = "codify/ledger";
export const LEDGER_PATH = "ledger.yml";

// Any text is read as a reason, so that a ledger from a release with more reasons still opens.
const reasonSchema = z.custom<SkipReason>((value) => typeof value === "string");
const skippedSchema = z.object({ reason: reasonSchema, detail: z.string(), rule: z.string().optional() });

/** An edit to the rule files that no person has merged yet. */
const changeSchema = z.object({
  kind: z.enum(["add", "strengthen", "retire", "move"]),
  /** The file that a move takes it from. It goes to the one that the rule names. */
  from: z.string().optional(),
  date: z.string(),
  /** Why a rule is strengthened or retired, and the corrections that show it. */
  note: z.string().optional(),
  example: ruleSchema.shape.example,
  evidence: evidenceSchema.optional(),
  /** The id of the rule for which it is retired. */
  replacedBy: z.string().optional(),
  /** Whether it has reached the follow-up branch or the working tree. */
  written: z.boolean(),
});

const eventSchema = z.object({
  date: z.string(),
  event: z.enum(["proposed", "promoted", "rejected", "strengthened", "retired", "declined", "moved"]),
  /** A follow-up PR. */
  pull: z.int().optional(),
  note: z.string().optional(),
});

const entrySchema = z.object({
  rule: ruleSchema,
  basis: z.enum(BASES),
  status: z.enum(["pending", "ready_for_promotion", "proposed", "promoted", "rejected", "retired"]),
  /** The day of its newest evidence. */
  updated: z.string(),
  evidence: evidenceSchema,
  /** Ids, kept where no learner can find the corrections again. */
  corrections: z.array(z.string()).optional(),
  stated: z.object({ by: z.string(), pull: z.int().optional() }).optional(),
  replay: replaySchema.optional(),
  /** The gate that stops it. For `quality`, the detail is the question. */
  held: skippedSchema.optional(),
  target: z.string().optional(),
  /** The rule most like it that was there when it was proposed. */
  closest: z.object({ path: z.string(), line: z.int(), excerpt: z.string(), id: z.string().optional() }).optional(),
  /** How to adopt a shared skill, in place of the one that this rule starts. */
  adoption: z.string().optional(),
  /** The file that was nearly chosen instead, and the file to which people moved it. */
  runnerUp: z.string().optional(),
  moved: z.string().optional(),
  /** Hashes of the rule in each form that Codify gave it, and its words since a person changed them. */
  placed: z.array(z.string()).optional(),
  wording: z.string().optional(),
  /** A line of people's that said the opposite, and that a maintainer had it replace. */
  replaces: z.object({ path: z.string(), line: z.string() }).optional(),
  change: changeSchema.optional(),
  /** Corrections that it would have caught since its promotion, and those that went against it. */
  since: z.object({ broken: z.int(), reversed: z.int() }).optional(),
  history: z.array(eventSchema).default([]),
});

const followUpSchema = z.object({
  branch: z.string(),
  /** Hashes of the files that it changes, and of the `watched` ones that hold rules, on its branch and on the default branch. They show cheaply that neither moved. */
  state: z
    .object({
      paths: z.array(z.string()),
      watched: z.array(z.string()).optional(),
      branch: z.string(),
      base: z.string(),
    })
    .optional(),
  /** Whether its labels and reviewers were set. */
  announced: z.boolean(),
  skipped: z.array(skippedSchema),
});

/** Cases that were added to one file on one day. */
const caseBatchSchema = z.object({
  path: z.string(),
  skill: z.string(),
  date: z.string(),
  added: z.int(),
  removed: z.int(),
  pulls: z.array(z.int()),
});

/** PR numbers, as ranges: `1-4 9`. */
const seenSchema = z
  .string()
  .regex(/^[\d -]*$/)
  .default("");

export const ledgerSchema = z.object({
  version: z.literal(FORMAT_VERSION),
  /** The day of first use, and the commit of the default branch up to which merges were handled. */
  started: z.string().optional(),
  caughtUp: z.string().optional(),
  /** The day of the last weekly run. */
  promoted: z.string().optional(),
  seen: seenSchema,
  /** A backfill through the API: its `since`, the PRs that it read, the day of the oldest merge, and that of its last run. */
  backfill: z
    .object({
      since: z.string().optional(),
      seen: seenSchema,
      reached: z.string().optional(),
      day: z.iso.date(),
      finished: z.boolean(),
    })
    .optional(),
  /** PRs that a maintainer said to learn nothing from. */
  ignored: z.array(z.int()).default([]),
  /** The months that have a file under `evidence/`. */
  months: z.array(z.string().regex(/^\d{4}-\d\d$/)).default([]),
  followUps: z.int().default(0),
  followUp: followUpSchema.optional(),
  /** The last follow-up PR, if a person closed it, and its changes by rule id. Reopening it brings them back. */
  closed: z
    .object({
      branch: z.string(),
      changes: z.record(z.string(), changeSchema),
      caseBatches: z.array(caseBatchSchema).optional(),
    })
    .optional(),
  /** Rules added after merges on one day. */
  brake: z.object({ day: z.string(), rules: z.int() }).optional(),
  /** The batches in the follow-up PR, and the day of the last one that people refused. */
  caseBatches: z.array(caseBatchSchema).optional(),
  casesRefused: z.string().optional(),
  model: modelMemorySchema.optional(),
  rules: z.array(entrySchema).default([]),
});

type StoredEntry = z.infer<typeof entrySchema>;

export type Change = Readonly<z.infer<typeof changeSchema>>;
/** Changed only by `transitions.ts`. */
export type RuleState = Pick<StoredEntry, "status" | "held"> & { change?: Change };
export type Entry = Omit<StoredEntry, keyof RuleState> & Readonly<RuleState>;
export type Ledger = Omit<z.infer<typeof ledgerSchema>, "rules"> & { rules: Entry[] };
export type RuleEvent = z.infer<typeof eventSchema>;
export type FollowUpState = NonNullable<z.infer<typeof followUpSchema>["state"]>;
