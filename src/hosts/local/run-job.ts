import { unique } from "../../collections.js";
import { dayOf } from "../../days.js";
import { InputError, StaleError } from "../../errors.js";
import { type Draft, openDraft } from "../../jobs/draft.js";
import { LedgerSession } from "../../jobs/ledger-session.js";
import { withLoggedLessons } from "../../jobs/logged.js";
import { reconcileLedger } from "../../jobs/reconcile.js";
import { reportDraft } from "../../jobs/report-draft.js";
import { withQuotations } from "../../jobs/shared/inherited.js";
import type { Shared } from "../../jobs/shared/sources.js";
import { LEDGER_FILES } from "../../ledger/files.js";
import { LEDGER_BRANCH } from "../../ledger/schema.js";
import { withChangesWritten } from "../../ledger/transitions.js";
import { nothingDone, PAUSED, type RuleOutcome } from "../../report/outcome.js";
import { RULES_PATH } from "../../rules/rules-file.js";
import { code } from "../../text/inert.js";
import { assertReplaceable } from "../git/write-guard.js";
import { LEDGER_MESSAGES, writeLedger } from "../write-ledger.js";
import { assertWritable, type Checkout, changesIn, inCheckout } from "./checkout.js";
import type { JobOptions, JobResult, RepoOptions } from "./options.js";
import { sharedWith } from "./shared.js";

export type Job = (draft: Draft, checkout: Checkout) => Promise<void>;

async function open(
  { repository, workspace, settings }: Checkout,
  { now = new Date(), model }: JobOptions,
  paths?: readonly string[],
  shared?: Shared,
) {
  const [head, ledger] = await repository.store.branches([
    { branch: "HEAD", paths: [RULES_PATH] },
    { branch: LEDGER_BRANCH, paths: LEDGER_FILES },
  ]);
  const ledgerSession = new LedgerSession(repository.store, ledger);
  const draft = await openDraft({ settings, ledgerSession, now, url: repository.url, model, shared }, workspace, paths);
  reconcileLedger(draft, { state: "none", readFrom: "working-tree", committed: head?.files.get(RULES_PATH) });
  return { draft, head: head?.head };
}

/** Reads the rules as they stand, with the ledger brought up to date in memory only. */
export function lookUp<T>(options: RepoOptions, read: (draft: Draft) => T): Promise<T> {
  return inCheckout(options, async (checkout) => {
    const { draft } = await open(checkout, {}, [], await sharedWith(checkout));
    return withLoggedLessons(draft, () => read(draft));
  });
}

async function apply(
  { repository, workspace }: Checkout,
  { ledgerSession, ledger, now }: Draft,
  head: string | undefined,
): Promise<void> {
  if (ledgerSession.changed) {
    ledger.started ??= dayOf(now);
    ledger.caughtUp ??= head;
  }
  const plan = await ledgerSession.plan(withChangesWritten);
  // A run that is cut short must not leave a detector without its rule, which reads as a person's deletion.
  const isLast = ({ path }: { path: string }) => Number(path === RULES_PATH);
  const replacements = workspace.replacements().sort((a, b) => isLast(a) - isLast(b));
  // Before the ledger, which would otherwise owe the files a change that was refused.
  assertReplaceable(repository.root, replacements);
  try {
    const written = await writeLedger(repository.store, plan.head, plan.before, LEDGER_MESSAGES.before);
    await repository.write(replacements);
    await writeLedger(repository.store, written, plan.after, LEDGER_MESSAGES.after);
  } catch (error) {
    throw error instanceof StaleError ? new InputError(`${error.message} Run the command again.`) : error;
  }
}

async function warnOfIgnored({ repository }: Checkout, rules: readonly RuleOutcome[]): Promise<RuleOutcome[]> {
  const landing = rules.filter(({ status }) => status === "proposed" || status === "moved");
  const ignored = await repository.ignored(unique(landing.flatMap(({ target }) => target ?? [])));
  return rules.map((rule) => {
    if (!rule.target || !landing.includes(rule) || !ignored.includes(rule.target)) return rule;
    const warning = `Git ignores ${code(rule.target)}, so a rule there stays on this machine. To share it, commit the file with \`git add --force\`, or move the rule.`;
    return { ...rule, warnings: [...(rule.warnings ?? []), warning] };
  });
}

/** Runs a job on the working tree. `paths` are files that it needs besides the rule files. */
export function runJob(options: JobOptions, job: Job, paths?: readonly string[]): Promise<JobResult> {
  return inCheckout(options, async (checkout) => {
    const { repository, settings, workspace } = checkout;
    if (settings.paused) return { ...nothingDone([PAUSED]), changes: [] };
    if (options.write) assertWritable(repository);
    const { draft, head } = await open(checkout, options, paths, await sharedWith(checkout));
    await job(draft, checkout);
    if (options.write) await apply(checkout, draft, head);
    const outcome = withQuotations(reportDraft(draft), draft.shared);
    const rules = await warnOfIgnored(checkout, outcome.rules);
    return { ...outcome, rules, changes: changesIn(workspace), url: repository.url };
  });
}
