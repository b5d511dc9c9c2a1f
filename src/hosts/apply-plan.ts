import { BlockedError, LockedError, messageOf } from "../errors.js";
import type { ForgePlan, PullPlan } from "../jobs/github/plan.js";
import type { LedgerPlan } from "../jobs/ledger-session.js";
import type { Forge, ForgeWriter } from "../jobs/ports.js";
import { DIGEST_MARKER, DIGEST_TITLE } from "../report/digest.js";
import type { Outcome } from "../report/outcome.js";
import { renderSuperseded, TITLE_PREFIX } from "../report/pull-body.js";
import { hasStatus } from "./github/failure.js";
import { LEDGER_MESSAGES, writeLedger } from "./write-ledger.js";

const sameText = (a: string, b: string) => a.replaceAll("\r\n", "\n").trim() === b.trim();

async function applyPull(forge: ForgeWriter, plan: PullPlan, outcome: Outcome): Promise<void> {
  const { branch, body, close, labels, reviewers } = plan;
  const pull = plan.pull ?? (await forge.openPull({ branch, title: plan.title, body }));
  // A title that a person rewrote stays.
  const title = pull.title.startsWith(TITLE_PREFIX) ? plan.title : pull.title;
  const state = close ? "closed" : pull.state === "closed" ? "open" : undefined;
  if (state || title !== pull.title || !sameText(pull.body, body)) {
    try {
      await forge.updatePull(pull.number, { title, body, state });
    } catch (error) {
      // GitHub does not reopen a PR whose branch was force-pushed or made anew.
      if (state !== "open" || !hasStatus(error, 422)) throw error;
      return applyPull(forge, { ...plan, pull: undefined }, outcome);
    }
  }
  outcome.followUp = close ? undefined : { number: pull.number, url: pull.url };
  const trimmings = [
    () => labels.length > 0 && forge.addLabels(pull.number, labels),
    () => reviewers.length > 0 && forge.requestReviews(pull.number, reviewers),
  ];
  for (const set of trimmings) {
    try {
      await set();
    } catch (error) {
      // A label or a reviewer is a courtesy, and must not hold the rules back.
      outcome.skipped.push({ reason: "follow-up-settings", detail: messageOf(error) });
    }
  }
}

async function applyDigest(forge: Forge & ForgeWriter, digest: string): Promise<void> {
  const issue = await forge.findIssue(DIGEST_MARKER);
  const body = `${digest}\n\n${DIGEST_MARKER}`;
  if (!issue) {
    if (digest) await forge.openIssue({ title: DIGEST_TITLE, body, marker: DIGEST_MARKER });
  } else if (!digest) {
    if (issue.open)
      await forge.updateIssue(issue.number, { body: `Nothing is waiting.\n\n${DIGEST_MARKER}`, state: "closed" });
  } else if (!sameText(issue.body, body)) {
    await forge.updateIssue(issue.number, { body, state: "open" });
  }
}

async function record(forge: Forge, { head, before }: LedgerPlan): Promise<string | undefined> {
  try {
    return await writeLedger(forge, head, before, LEDGER_MESSAGES.before);
  } catch (error) {
    // With no ledger, a later run looks back only so far.
    if (head || !(error instanceof BlockedError)) throw error;
    throw new BlockedError(`${error.message} Then run this job again.`);
  }
}

/** The ledger holds the changes as unwritten, so the first run after the lock makes them. */
function waiting(outcome: Outcome, plan: PullPlan | undefined, lock: LockedError): Outcome {
  return {
    ...outcome,
    rules: outcome.rules.map((rule) => (rule.status === "rejected" ? rule : { ...rule, status: "pending" })),
    files: [],
    skipped: [...outcome.skipped, { reason: "locked", detail: lock.message }],
    followUp: plan?.pull && { number: plan.pull.number, url: plan.pull.url },
  };
}

/** Each step can be repeated, and the ledger goes first, so a run that dies at any point is finished by the next. */
export async function applyPlan(forge: Forge & ForgeWriter, plan: ForgePlan): Promise<Outcome> {
  const { ledger, commit, pull, digest } = plan;
  const outcome = { ...plan.outcome, skipped: [...plan.outcome.skipped] };
  const head = ledger && (await record(forge, ledger));
  try {
    if (commit) await forge.commit(commit);
  } catch (error) {
    if (!(error instanceof LockedError)) throw error;
    return waiting(outcome, pull, error);
  }
  if (pull) await applyPull(forge, pull, outcome);
  if (plan.superseded && outcome.followUp)
    await forge.updatePull(plan.superseded, { body: renderSuperseded(outcome.followUp.number), state: "closed" });
  if (ledger) await writeLedger(forge, head, ledger.after, LEDGER_MESSAGES.after);
  if (digest !== undefined) await applyDigest(forge, digest);
  return outcome;
}
