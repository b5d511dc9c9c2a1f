// What reconciling needs to know of the rules that have no marker.
import type { Entry } from "../ledger/schema.js";
import { RULES_PATH, type StoredRule } from "../rules/rules-file.js";
import { signatureOf } from "../skills/changelog/entry.js";
import { folderOf } from "../skills/paths.js";
import { register, removeDetector } from "./changes.js";
import type { Draft } from "./draft.js";

/** People may reword or move a rule of their own. Its detector follows, for as long as they still state it. */
export function followSentence(draft: Draft, entry: Entry, stored: StoredRule | undefined): void {
  const { rule } = entry;
  const written = stored && rule.written && !draft.skills.locate(rule.id) && draft.skills.findWritten(rule);
  if (!written) return;
  entry.rule = { ...rule, written };
  removeDetector(draft, rule.id);
  register(draft, entry, written.path, { ...stored, quote: written.quote });
}

/** In a working tree, a CHANGELOG that still cites such a rule shows that its entry was deleted, not discarded. */
export function leftItsRecord({ workspace, ledger }: Draft, { rule, target, change }: Entry): boolean {
  if (ledger.followUp || change?.written === false || (target !== RULES_PATH && !rule.written)) return false;
  return workspace.text(`${folderOf(RULES_PATH)}CHANGELOG.md`)?.includes(signatureOf(rule.id)) ?? false;
}
