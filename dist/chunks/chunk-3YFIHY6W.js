import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  assertWritable,
  changesIn,
  inCheckout
} from "./chunk-E2XXKRXQ.js";
import {
  LEDGER_BRANCH,
  LEDGER_MESSAGES,
  LEDGER_PATH,
  OpenLedger,
  PAUSED,
  dayOf,
  nothingDone,
  openDraft,
  reportDraft,
  settle,
  withChangesWritten,
  writeLedger
} from "./chunk-UE4SF5DT.js";
import {
  RULES_PATH
} from "./chunk-T7XRV7KD.js";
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
  const book = new OpenLedger(repository.store, ledger);
  const draft = await openDraft({ settings, book, now, url: repository.url, model }, workspace, paths);
  settle(draft, { state: "none", local: true, committed: head?.files.get(RULES_PATH) });
  return { draft, head: head?.head };
}
function lookUp(options, read) {
  return inCheckout(options, async (checkout) => read((await open(checkout, {})).draft));
}
async function apply({ repository, workspace }, { book, ledger, now }, head) {
  if (book.changed) {
    ledger.started ??= dayOf(now);
    ledger.caughtUp ??= head;
  }
  const plan = await book.plan(withChangesWritten);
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
