import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  assertWritable,
  changesIn,
  inCheckout
} from "./chunk-G4DJAUO6.js";
import {
  LEDGER_BRANCH,
  LEDGER_MESSAGES,
  LEDGER_PATH,
  LedgerSession,
  PAUSED,
  dayOf,
  nothingDone,
  openDraft,
  reconcileLedger,
  reportDraft,
  withChangesWritten,
  writeLedger
} from "./chunk-XTJS62M6.js";
import {
  RULES_PATH
} from "./chunk-QW64ZQGU.js";
import {
  InputError,
  StaleError
} from "./chunk-I2YBBVE3.js";

// src/hosts/local/run-job.ts
async function open({ repository, workspace, settings }, { now = /* @__PURE__ */ new Date(), model }, paths) {
  const [head, ledger] = await repository.store.branches([
    { branch: "HEAD", paths: [RULES_PATH] },
    { branch: LEDGER_BRANCH, paths: [LEDGER_PATH] }
  ]);
  const ledgerSession = new LedgerSession(repository.store, ledger);
  const draft = await openDraft({ settings, ledgerSession, now, url: repository.url, model }, workspace, paths);
  reconcileLedger(draft, { state: "none", readFrom: "working-tree", committed: head?.files.get(RULES_PATH) });
  return { draft, head: head?.head };
}
function lookUp(options, read) {
  return inCheckout(options, async (checkout) => read((await open(checkout, {})).draft));
}
async function apply({ repository, workspace }, { ledgerSession, ledger, now }, head) {
  if (ledgerSession.changed) {
    ledger.started ??= dayOf(now);
    ledger.caughtUp ??= head;
  }
  const plan = await ledgerSession.plan(withChangesWritten);
  try {
    const written = await writeLedger(repository.store, plan.head, plan.before, LEDGER_MESSAGES.before);
    await repository.write(workspace.edits());
    await writeLedger(repository.store, written, plan.after, LEDGER_MESSAGES.after);
  } catch (error) {
    throw error instanceof StaleError ? new InputError(`${error.message} Run the command again.`) : error;
  }
}
function runJob(options, job, paths) {
  return inCheckout(options, async (checkout) => {
    const { repository, settings, workspace } = checkout;
    if (settings.paused) return { ...nothingDone([PAUSED]), changes: [] };
    if (options.write) assertWritable(repository);
    const { draft, head } = await open(checkout, options, paths);
    await job(draft, checkout);
    if (options.write) await apply(checkout, draft, head);
    return { ...reportDraft(draft), changes: changesIn(workspace), url: repository.url };
  });
}

export {
  lookUp,
  runJob
};
