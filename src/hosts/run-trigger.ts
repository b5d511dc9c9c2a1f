import { BlockedError, InputError, LockedError, StaleError } from "../errors.js";
import { planTrigger } from "../jobs/github/plan-trigger.js";
import { parseCommand } from "../jobs/parse-command.js";
import type { Comment, Forge, ForgeWriter } from "../jobs/ports.js";
import type { Trigger } from "../jobs/trigger.js";
import type { Model, ModelAnswer } from "../learners/model/model.js";
import { nothingDone, type Outcome } from "../report/outcome.js";
import { finishReply, renderFailure } from "../report/reply.js";
import { applyPlan } from "./apply-plan.js";

export interface RunOptions {
  now: Date;
  dryRun?: boolean;
  model?: Model;
}

type GitHub = Forge & ForgeWriter;

const MOST_PLANS = 8;

/** Planning again must not pay for the same answer twice. */
function remembering(model: Model): Model {
  const answers = new Map<string, Promise<ModelAnswer>>();
  return {
    ...model,
    ask(request) {
      const answer = answers.get(request.input) ?? model.ask(request);
      answers.set(request.input, answer);
      return answer;
    },
  };
}

async function planAndApply(forge: GitHub, trigger: Trigger, { now, dryRun, model }: RunOptions) {
  const once = model && remembering(model);
  for (let attempt = 1; ; attempt++) {
    try {
      const plan = await planTrigger(forge, trigger, now, once);
      return { outcome: dryRun ? plan.outcome : await applyPlan(forge, plan), reply: plan.reply };
    } catch (error) {
      if (!(error instanceof StaleError) || attempt === MOST_PLANS) throw error;
    }
  }
}

async function answer(forge: GitHub, comment: Comment, options: RunOptions): Promise<Outcome> {
  if (comment.bot || !parseCommand(comment.body)) {
    return nothingDone([{ reason: "no-command", detail: "The comment holds no command from a person." }]);
  }
  if (!(await forge.canWrite(comment.by))) {
    return nothingDone([{ reason: "no-write-access", detail: "Only people with write access can give commands." }]);
  }
  const say = async (body: string, outcome: Outcome): Promise<Outcome> => {
    try {
      if (!options.dryRun) await forge.reply(comment, body);
      return outcome;
    } catch (error) {
      if (!(error instanceof LockedError)) throw error;
      const detail = `${error.message} The reply was: ${body}`;
      return { ...outcome, skipped: [...outcome.skipped, { reason: "locked", detail }] };
    }
  };
  // The reaction is a courtesy. Whatever refuses it and matters will refuse a later write too.
  if (!options.dryRun) await forge.react(comment).catch(() => {});
  try {
    const { outcome, reply = "" } = await planAndApply(forge, { kind: "comment", comment }, options);
    const locks = outcome.skipped.filter(({ reason }) => reason === "locked").map(({ detail }) => detail);
    return await say(finishReply([reply, ...locks].join("\n\n"), outcome), outcome);
  } catch (error) {
    if (error instanceof InputError) {
      return say(renderFailure(error.message), nothingDone([{ reason: "bad-input", detail: error.message }]));
    }
    // What blocks the job may block the reply too. The job's own error names the step to take.
    if (error instanceof BlockedError) await say(renderFailure(error.message), nothingDone([])).catch(() => {});
    throw error;
  }
}

/** Runs one job on GitHub: plans it, applies the plan, and plans again if a branch moved meanwhile. */
export async function runTrigger(forge: GitHub, trigger: Trigger, options: RunOptions): Promise<Outcome> {
  if (trigger.kind === "comment") return answer(forge, trigger.comment, options);
  return (await planAndApply(forge, trigger, options)).outcome;
}
