import { appendFileSync } from "node:fs";
import { info, setFailed, setOutput, warning } from "@actions/core";
import { BlockedError, InputError, messageOf, StaleError } from "../errors.js";
import { GitHubError } from "../hosts/github/failure.js";
import { oneLine } from "../text/inert.js";

/** A runner obeys `::name` at the start of a line, and the older `##[name]` anywhere in one. */
export function log(text: string): void {
  info(`Codify: ${oneLine(text).replaceAll("##[", "## [")}`);
}

export function fail(error: unknown): void {
  const expected = [InputError, BlockedError, StaleError, GitHubError].some((kind) => error instanceof kind);
  if (!expected && error instanceof Error) for (const line of error.stack?.split("\n") ?? []) log(line);
  setFailed(messageOf(error));
}

/** Outside a runner there may be no such file. The job is done by now, so that is no reason to fail. */
function writeRunnerFile(variable: string, write: (path: string) => void): void {
  const path = process.env[variable];
  try {
    if (path) write(path);
  } catch (error) {
    warning(`Cannot write ${variable}: ${messageOf(error)}`);
  }
}

export function writeSummary(markdown: string): void {
  writeRunnerFile("GITHUB_STEP_SUMMARY", (path) => appendFileSync(path, `${markdown.trimEnd()}\n`));
}

export function setOutputs(outputs: Record<string, string | number>): void {
  writeRunnerFile("GITHUB_OUTPUT", (path) => {
    // setOutput wants the file to exist.
    appendFileSync(path, "");
    for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
  });
}
