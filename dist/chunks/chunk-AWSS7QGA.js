import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  assertReplaceable,
  assertWritable,
  changesIn,
  inCheckout
} from "./chunk-KPQIYKLK.js";
import {
  sharedWith
} from "./chunk-RAA7HPCB.js";
import {
  LEDGER_BRANCH,
  LEDGER_FILES,
  LEDGER_MESSAGES,
  LedgerSession,
  openDraft,
  reconcileLedger,
  reportDraft,
  withLoggedLessons,
  withQuotations,
  writeLedger
} from "./chunk-PRV5634F.js";
import {
  PAUSED,
  nothingDone
} from "./chunk-7GAOQXC6.js";
import {
  withChangesWritten
} from "./chunk-MXWSYDUU.js";
import {
  RULES_PATH,
  unique
} from "./chunk-25KXUFJ6.js";
import {
  dayOf
} from "./chunk-B47MN5HD.js";
import {
  InputError,
  StaleError
} from "./chunk-JIHDAVLX.js";
import {
  code
} from "./chunk-ID5BUN5N.js";

// src/hosts/local/run-job.ts
async function open({ repository, workspace, settings }, { now = /* @__PURE__ */ new Date(), model }, paths, shared) {
  const [head, ledger] = await repository.store.branches([
    { branch: "HEAD", paths: [RULES_PATH] },
    { branch: LEDGER_BRANCH, paths: LEDGER_FILES }
  ]);
  const ledgerSession = new LedgerSession(repository.store, ledger);
  const draft = await openDraft({ settings, ledgerSession, now, url: repository.url, model, shared }, workspace, paths);
  reconcileLedger(draft, { state: "none", readFrom: "working-tree", committed: head?.files.get(RULES_PATH) });
  return { draft, head: head?.head };
}
function lookUp(options, read) {
  return inCheckout(options, async (checkout) => {
    const { draft } = await open(checkout, {}, [], await sharedWith(checkout));
    return withLoggedLessons(draft, () => read(draft));
  });
}
async function apply({ repository, workspace }, { ledgerSession, ledger, now }, head) {
  if (ledgerSession.changed) {
    ledger.started ??= dayOf(now);
    ledger.caughtUp ??= head;
  }
  const plan = await ledgerSession.plan(withChangesWritten);
  const isLast = ({ path }) => Number(path === RULES_PATH);
  const replacements = workspace.replacements().sort((a, b) => isLast(a) - isLast(b));
  assertReplaceable(repository.root, replacements);
  try {
    const written = await writeLedger(repository.store, plan.head, plan.before, LEDGER_MESSAGES.before);
    await repository.write(replacements);
    await writeLedger(repository.store, written, plan.after, LEDGER_MESSAGES.after);
  } catch (error) {
    throw error instanceof StaleError ? new InputError(`${error.message} Run the command again.`) : error;
  }
}
async function warnOfIgnored({ repository }, rules) {
  const landing = rules.filter(({ status }) => status === "proposed" || status === "moved");
  const ignored = await repository.ignored(unique(landing.flatMap(({ target }) => target ?? [])));
  return rules.map((rule) => {
    if (!rule.target || !landing.includes(rule) || !ignored.includes(rule.target)) return rule;
    const warning = `Git ignores ${code(rule.target)}, so a rule there stays on this machine. To share it, commit the file with \`git add --force\`, or move the rule.`;
    return { ...rule, warnings: [...rule.warnings ?? [], warning] };
  });
}
function runJob(options, job, paths) {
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

export {
  lookUp,
  runJob
};
