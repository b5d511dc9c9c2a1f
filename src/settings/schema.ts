import { z } from "zod";

const count = (fallback: number, description: string) => z.int().min(1).default(fallback).describe(description);
const list = (description: string, fallback: string[] = []) =>
  z.array(z.string().min(1)).default(fallback).describe(description);
const skill = (what: string) => z.string().min(1).optional().describe(`The file or skill that receives ${what}.`);

export const settingsSchema = z.strictObject({
  paused: z.boolean().default(false).describe("Stops all learning and every follow-up PR."),
  extends: list("Repositories (`owner/name`) or folders whose rules this one shares."),
  include: list("Globs of other text files to learn from, read as plain text."),
  exclude: list("Globs of files never to learn from or check."),
  logs: list("Globs of more files to read as learning logs."),
  agents: list("Commit addresses of coding agents. `*` matches any text.", [
    "*+Copilot@users.noreply.github.com",
    "*+claude[bot]@users.noreply.github.com",
    "noreply@anthropic.com",
    "cursoragent@cursor.com",
  ]),
  skipLabel: z.string().min(1).default("codify:skip").describe("Nothing is learned from a PR with this label."),
  thresholds: z
    .strictObject({
      corrections: count(3, "Corrections that make a rule ready."),
      swapPulls: count(2, "PRs that a learned swap must be seen in."),
    })
    .prefault({}),
  brakes: z
    .strictObject({
      rulesPerDay: count(3, "New rules a day after merges. The rest wait for the weekly run."),
      linesPerFile: count(60, "Learned lines in one file."),
      backfillRules: count(50, "Rules that one backfill or weekly run proposes."),
    })
    .prefault({}),
  cases: z
    .boolean()
    .default(true)
    .describe("Keeps real corrections beside the review skill, for its reader to learn from."),
  evidenceDays: count(180, "Days after which the weekly run drops unused evidence."),
  skills: z
    .strictObject({
      grammar: skill("grammar rules"),
      technical: skill("technical rules"),
      structure: skill("structure rules"),
      facts: skill("rules about facts"),
      skills: skill("rules about writing skills"),
    })
    .prefault({}),
  followUp: z
    .strictObject({
      labels: list("Labels for the follow-up PR."),
      reviewers: list("Logins, or `org/team` names, to ask for a review."),
    })
    .prefault({}),
});

export type Settings = z.infer<typeof settingsSchema>;

export const SETTINGS_PATH = ".github/codify.yml";
export const DEFAULT_SETTINGS: Settings = settingsSchema.parse({});
