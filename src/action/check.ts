import { info } from "@actions/core";
import { InputError } from "../errors.js";
import { checkPull } from "../jobs/check-pull.js";
import type { Forge } from "../jobs/ports.js";
import { annotation } from "../report/annotations.js";
import { renderSkipped } from "../report/parts.js";
import { code, plural, shorten } from "../text/inert.js";
import type { Inputs } from "./inputs.js";
import { log, setOutputs, writeSummary } from "./runner.js";

// GitHub shows only a step's first ten warnings, so the summary lists them too, within its limit of 1 MiB.
const MOST_LISTED = 200;

/** Annotates the lines that a PR changed and that break a rule. */
export async function check(forge: Forge, inputs: Inputs): Promise<void> {
  const pull = inputs.pull ?? inputs.payload.pull_request?.number;
  if (!pull)
    throw new InputError("`mode: check` needs a PR. Run it on `pull_request`, or set the input `pull-request`.");
  const { findings, skipped } = await checkPull(forge, pull);
  for (const finding of findings) info(annotation(finding));
  for (const { reason, detail } of skipped) log(`skipped (${reason}): ${detail}`);
  const result = `${plural(findings.length, "finding")} on the lines that PR ${pull} changed.`;
  log(result);
  const items = findings.slice(0, MOST_LISTED).map(({ path, line, found, suggestion, rule }) => {
    const fix = suggestion ? `, write ${code(shorten(suggestion, 200))}` : "";
    return `- ${code(`${path}:${line}`)}: ${code(shorten(found, 200))}${fix} (rule ${code(rule)})`;
  });
  const rest = findings.length > MOST_LISTED ? ["", "The step's log has the rest."] : [];
  writeSummary(["## Codify check", "", result, "", ...items, ...rest, "", renderSkipped(skipped)].join("\n"));
  setOutputs({ findings: findings.length });
}
