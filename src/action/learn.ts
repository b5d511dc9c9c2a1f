import { InputError } from "../errors.js";
import { type Ignored, triggerFor } from "../hosts/events.js";
import type { GitHubForge } from "../hosts/github/forge.js";
import { modelFromEnv } from "../hosts/model.js";
import { runTrigger } from "../hosts/run-trigger.js";
import type { Trigger } from "../jobs/trigger.js";
import { describeBackfill } from "../report/backfill.js";
import { countProposed, headline } from "../report/headline.js";
import { nothingDone, type Outcome } from "../report/outcome.js";
import { renderSummary } from "../report/summary.js";
import { prose } from "../text/inert.js";
import type { Inputs } from "./inputs.js";
import { reportReadiness } from "./readiness.js";
import { log, setOutputs, writeSummary } from "./runner.js";

function triggerOf({ mode, pull, since, event, payload }: Inputs): Trigger | Ignored {
  if (mode === "backfill" && pull)
    throw new InputError(
      "`mode: backfill` reads many PRs. Leave `pull-request` empty, or use `mode: auto` for that one.",
    );
  if (mode === "backfill") return { kind: "backfill", since };
  if (since && event === "workflow_dispatch") log("The input `since` has no effect without `mode: backfill`.");
  if (mode === "promote") return { kind: "promote" };
  return pull ? { kind: "pull", pull } : triggerFor(event, payload);
}

const outputsOf = (outcome: Outcome) => ({
  "pull-request-number": outcome.followUp?.number ?? "",
  "pull-request-url": outcome.followUp?.url ?? "",
  rules: countProposed(outcome),
  corrections: outcome.corrections,
  ...(outcome.backfill && { "backfill-finished": `${outcome.backfill.finished}` }),
});

/** Runs the job that the event or the inputs ask for. */
export async function learn(forge: GitHubForge, inputs: Inputs): Promise<void> {
  const trigger = triggerOf(inputs);
  if (trigger.kind === "ignored") {
    log(`Nothing to do: ${trigger.why}.`);
    writeSummary(`Codify had nothing to do: ${prose(trigger.why)}.`);
    return setOutputs(outputsOf(nothingDone([])));
  }
  const { dryRun, modelEnv } = inputs;
  const outcome = await runTrigger(forge, trigger, { now: new Date(), dryRun, model: await modelFromEnv(modelEnv) });
  for (const { status, id, text } of outcome.rules) log(`${status} ${id}: ${text}`);
  for (const { reason, detail } of outcome.skipped) log(`skipped (${reason}): ${detail}`);
  const readiness = dryRun ? reportReadiness(await forge.readiness()) : "";
  if (outcome.backfill) log(describeBackfill(outcome.backfill, dryRun));
  log(headline(outcome, dryRun));
  writeSummary(`${renderSummary(outcome, { dryRun, url: forge.url })}\n${readiness}`);
  setOutputs(outputsOf(outcome));
}
