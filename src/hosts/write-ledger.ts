import type { FileEdit } from "../files/tree.js";
import type { Store } from "../jobs/ports.js";
import { LEDGER_BRANCH } from "../ledger/schema.js";

// GitHub Actions, Netlify and Cloudflare Pages build no commit that says "[skip ci]".
export const LEDGER_MESSAGES = {
  before: "[skip ci] Record evidence and decisions",
  after: "[skip ci] Record what was proposed",
};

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
