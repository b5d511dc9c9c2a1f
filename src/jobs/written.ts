import type { Entry } from "../ledger/schema.js";
import { register, removeDetector } from "./changes.js";
import type { Draft } from "./draft.js";

/** People may reword or move a rule of their own. Its detector follows, for as long as they still state it. */
export function followSentence(draft: Draft, entry: Entry): void {
  const { rule } = entry;
  const written = rule.written && !draft.skills.locate(rule.id) && draft.skills.findWritten(rule);
  if (!written) return;
  entry.rule = { ...rule, written };
  removeDetector(draft, rule.id);
  register(draft, entry, written.path);
}
