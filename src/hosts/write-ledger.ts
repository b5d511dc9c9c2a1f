import type { FileEdit } from "../files/tree.js";
import type { Store } from "../jobs/ports.js";
import { LEDGER_BRANCH } from "../ledger/schema.js";

export const LEDGER_MESSAGES = { before: "Record evidence and decisions", after: "Record what was proposed" };

/** Gives the branch's head afterwards. Its first commit has no parent, so it shares no history with the content. */
export async function writeLedger(store: Store, head: string | undefined, files: FileEdit[], message: string) {
  if (files.length === 0) return head;
  return store.commit({
    branch: LEDGER_BRANCH,
    expected: head,
    parents: head ? [head] : [],
    base: head,
    files,
    message,
  });
}
