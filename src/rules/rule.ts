import { z } from "zod";
import { detectorSchema } from "./detector.js";

export const CATEGORIES = ["grammar", "technical", "structure", "facts"] as const;
export type Category = (typeof CATEGORIES)[number];

const pair = z.object({ wrong: z.string(), right: z.string() });

export const ruleSchema = z.object({
  /** From `ruleId`. */
  id: z.string().regex(/^[a-z0-9]+$/),
  category: z.enum(CATEGORIES),
  /** One imperative sentence, as one line of Markdown. Text from users in it is already inert. */
  text: z.string(),
  /** One sentence, in the same form. A stated rule may have none. */
  why: z.string().optional(),
  /** Short raw text from a real correction. Whoever shows it makes it inert. A `fragment` is not fit for a skill. */
  example: pair.extend({ fragment: z.boolean().optional() }).optional(),
  /** Raw wrong and right forms, when they are the whole rule and could stand as rows of a table. */
  forms: z.array(pair).optional(),
  /** Words for what it is about, best first. They choose its skill and section; the first may title a new section. */
  topics: z.array(z.string()),
  /** Globs. Empty means all content. */
  paths: z.array(z.string()),
  detector: detectorSchema.optional(),
  /** The skill that its source names: a path, a name or `plugin:name`. */
  skill: z.string().optional(),
  /** Set when people wrote the rule themselves: the file, and their raw sentence. Codify adds no line for it. */
  written: z.object({ path: z.string(), quote: z.string() }).optional(),
  /** Some of the files in which reviewers made its corrections, and the skills that are known to have written them. */
  origin: z.object({ paths: z.array(z.string()), writers: z.array(z.string()).optional() }).optional(),
  /** Where a model, or people's move of a rule like it, says that it belongs. Ignored once that file is gone. */
  home: z.object({ path: z.string(), section: z.string().optional() }).optional(),
  /** Set when it is not about reviewing content. */
  subject: z.enum(["skills", "behaviour", "workflow", "tool"]).optional(),
  /** Set when it tells what is so, and not what to do. It goes to the knowledge base. */
  fact: z.boolean().optional(),
  /** The raw code block that `text` leads into. */
  code: z.object({ language: z.string(), text: z.string() }).optional(),
  /** Three or more steps, which become a skill of their own. Inert Markdown lines, like `text`. */
  procedure: z
    .object({
      name: z.string(),
      problem: z.string(),
      triggers: z.array(z.string()),
      steps: z.array(z.string()),
      verification: z.string().optional(),
    })
    .optional(),
});

export type Rule = z.infer<typeof ruleSchema>;

/** Where a rule came from, for the CHANGELOG and the PR body. */
export const evidenceSchema = z.object({
  count: z.int(),
  pulls: z.array(z.int()),
  commits: z.array(z.string()),
  by: z.array(z.string()),
  /** Entries of learning logs. `status` is what the entry said before its promotion. */
  logs: z
    .array(z.object({ path: z.string(), line: z.int(), entry: z.string(), status: z.string().optional() }))
    .optional(),
});

export type Evidence = z.infer<typeof evidenceSchema>;

export const replaySchema = z.object({
  /** Instances that reviewers removed from lines that they edited, left there, and wrote themselves. */
  fixed: z.int(),
  kept: z.int(),
  reversed: z.int(),
  /** Instances in the accepted pages that were read, and the number of those pages. */
  remaining: z.int(),
  pages: z.int(),
});

export type Replay = z.infer<typeof replaySchema>;

/** A wrong and a right text from a real correction. */
export type Example = NonNullable<Rule["example"]>;
