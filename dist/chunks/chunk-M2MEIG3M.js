import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  external_exports
} from "./chunk-Q524XIYM.js";

// src/settings/schema.ts
var count = (fallback, description) => external_exports.int().min(1).default(fallback).describe(description);
var list = (description, fallback = []) => external_exports.array(external_exports.string().min(1)).default(fallback).describe(description);
var skill = (what) => external_exports.string().min(1).optional().describe(`The file or skill that receives ${what}.`);
var settingsSchema = external_exports.strictObject({
  paused: external_exports.boolean().default(false).describe("Stops all learning and every follow-up PR."),
  extends: list("Repositories (`owner/name`) or folders whose rules this one shares."),
  include: list("Globs of other text files to learn from, read as plain text."),
  exclude: list("Globs of files never to learn from or check."),
  logs: list("Globs of more files to read as learning logs."),
  agents: list("Commit addresses of coding agents. `*` matches any text.", [
    "*+Copilot@users.noreply.github.com",
    "*+claude[bot]@users.noreply.github.com",
    "noreply@anthropic.com",
    "cursoragent@cursor.com"
  ]),
  skipLabel: external_exports.string().min(1).default("codify:skip").describe("Nothing is learned from a PR with this label."),
  thresholds: external_exports.strictObject({
    corrections: count(3, "Corrections that make a rule ready."),
    swapPulls: count(2, "PRs that a learned swap must be seen in.")
  }).prefault({}),
  brakes: external_exports.strictObject({
    rulesPerDay: count(3, "New rules a day after merges. The rest wait for the weekly run."),
    linesPerFile: count(60, "Learned lines in one file."),
    backfillRules: count(50, "Rules that one backfill or weekly run proposes.")
  }).prefault({}),
  cases: external_exports.boolean().default(true).describe("Keeps real corrections beside the review skill, for its reader to learn from."),
  evidenceDays: count(180, "Days after which the weekly run drops unused evidence."),
  skills: external_exports.strictObject({
    grammar: skill("grammar rules"),
    technical: skill("technical rules"),
    structure: skill("structure rules"),
    facts: skill("rules about facts"),
    skills: skill("rules about writing skills")
  }).prefault({}),
  followUp: external_exports.strictObject({
    labels: list("Labels for the follow-up PR."),
    reviewers: list("Logins, or `org/team` names, to ask for a review.")
  }).prefault({})
});
var SETTINGS_PATH = ".github/codify.yml";
var DEFAULT_SETTINGS = settingsSchema.parse({});

export {
  settingsSchema,
  SETTINGS_PATH,
  DEFAULT_SETTINGS
};
