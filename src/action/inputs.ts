import { readFileSync } from "node:fs";
import { getInput, setSecret } from "@actions/core";
import { z } from "zod";
import { InputError, messageOf } from "../errors.js";
import { isFromFork, type Payload } from "../hosts/events.js";
import { withToken } from "../hosts/github/other.js";

const MODES = ["auto", "backfill", "promote", "check"] as const;
const MODEL_INPUTS = [
  "model",
  "model-provider",
  "model-url",
  "model-key",
  "model-tokens-per-run",
  "model-tokens-per-day",
  "model-output-tokens",
  "model-timeout",
];

/** Reads the step's inputs and the runner's variables. The defaults are action.yml's, which only a runner applies. */
export function readInputs() {
  const modelEnv = readModelEnv();
  const payload = readPayload();
  const event = process.env.GITHUB_EVENT_NAME || "workflow_dispatch";
  // GitHub refuses a fork's read-only token in the same words as a missing permission.
  const fromFork = event !== "pull_request_target" && isFromFork(payload);
  const baseUrl = process.env.GITHUB_API_URL || undefined;
  const extendsToken = getInput("extends-token");
  const others = extendsToken ? withToken(extendsToken, baseUrl) : undefined;
  return {
    modelEnv,
    payload,
    event,
    mode: oneOf("mode", MODES),
    dryRun: oneOf("dry-run", ["false", "true"]) === "true",
    pull: pullNumber(getInput("pull-request") || String(payload.inputs?.["pull-request"] ?? "")),
    since: sinceDay(getInput("since")),
    token: readToken(),
    baseUrl,
    repository: { ...readRepository(), defaultBranch: payload.repository?.default_branch, fromFork, others },
  };
}

export type Inputs = ReturnType<typeof readInputs>;

/** The first choice is the default. */
function oneOf<T extends string>(name: string, choices: readonly [T, ...T[]]): T {
  const given = getInput(name) || choices[0];
  const choice = choices.find((choice) => choice === given.toLowerCase());
  if (choice) return choice;
  throw new InputError(`The input \`${name}\` is "${given}". Use one of: ${choices.join(", ")}.`);
}

function pullNumber(given: string): number | undefined {
  if (!given) return undefined;
  const digits = /^(?:#|https?:\/\/[^\s#?]+\/pull\/)?([1-9]\d{0,8})$/.exec(given)?.[1];
  if (digits) return Number(digits);
  throw new InputError(`The input \`pull-request\` is "${given}". Give the number of a PR, such as 42.`);
}

function sinceDay(given: string): string | undefined {
  if (!given) return undefined;
  if (!z.iso.date().safeParse(given).success)
    throw new InputError(`The input \`since\` is "${given}". Give a day, such as 2026-01-31.`);
  return given;
}

function readToken(): string {
  const token = getInput("token") || process.env.GITHUB_TOKEN;
  if (token) return token;
  throw new InputError("The input `token` is empty. Set the secret that it names, or remove it to use the workflow's.");
}

function readRepository() {
  const name = process.env.GITHUB_REPOSITORY ?? "";
  const [, owner, repo] = /^([\w.-]+)\/([\w.-]+)$/.exec(name) ?? [];
  if (!owner || !repo) throw new InputError(`GITHUB_REPOSITORY is "${name}". Set it to OWNER/NAME, as a runner does.`);
  const server = (process.env.GITHUB_SERVER_URL || "https://github.com").replace(/\/$/, "");
  const workflow = /\.github\/workflows\/[^@]+/.exec(process.env.GITHUB_WORKFLOW_REF ?? "")?.[0];
  return { owner, repo, url: `${server}/${name}`, workflow, job: process.env.GITHUB_JOB };
}

function readPayload(): Payload {
  const path = process.env.GITHUB_EVENT_PATH;
  try {
    return (path ? JSON.parse(readFileSync(path, "utf8")) : undefined) ?? {};
  } catch (error) {
    throw new InputError(`Cannot read the event in ${path}: ${messageOf(error)}. Point GITHUB_EVENT_PATH at its JSON.`);
  }
}

/** The input `model-url` sets CODIFY_MODEL_URL, and so on. */
function readModelEnv(): NodeJS.ProcessEnv {
  const env = { ...process.env };
  for (const name of MODEL_INPUTS) {
    const value = getInput(name);
    if (value) env[`CODIFY_${name.toUpperCase().replaceAll("-", "_")}`] = value;
  }
  if (env.CODIFY_MODEL_KEY) setSecret(env.CODIFY_MODEL_KEY);
  return env;
}
