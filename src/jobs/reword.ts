import { isDeepStrictEqual } from "node:util";
import { wordingOf } from "../ledger/entries.js";
import type { Entry } from "../ledger/schema.js";
import { RULES_PATH, type StoredRule, withWording } from "../rules/rules-file.js";
import { isUnmarked } from "../rules/unmarked.js";
import { detectorAsWorded } from "../skills/reworded.js";
import { hashBlock, register, removeDetector } from "./changes.js";
import type { Draft } from "./draft.js";
import { followMove } from "./relocate.js";

/**
 * Carries people's words for a rule into the ledger, `rules.yml` and its new CHANGELOG entry. Once it is `merged`, the
 * files would need a PR of their own, which only a change of what the rule asks for is worth.
 */
export function followWording(draft: Draft, entry: Entry, stored: StoredRule | undefined, merged: boolean): void {
  const { workspace, skills } = draft;
  const { id } = entry.rule;
  const found = skills.locate(id);
  if (!found) return;
  const { path, wording, block } = found;
  followMove(draft, entry, path);
  if (!entry.placed || (!entry.wording && entry.placed.includes(hashBlock(block)))) return;
  // Such a rule is edited in `rules.yml` itself, detector and all.
  if (stored && isUnmarked(stored)) {
    entry.wording = wording;
    return;
  }

  const detector = detectorAsWorded({ ...entry.rule, text: wordingOf(entry) }, wording);
  const asksOtherwise = !isDeepStrictEqual(detector, entry.rule.detector);
  if (asksOtherwise) {
    const forms =
      detector?.kind === "swap" ? detector.swaps.map(({ from, to }) => ({ wrong: from, right: to })) : undefined;
    entry.rule = { ...entry.rule, detector, forms: entry.rule.forms && forms, example: undefined };
    entry.replay = undefined;
  }
  entry.wording = wording;
  if (!stored || (merged && !asksOtherwise)) return;

  // People may have edited the stored detector too, so it is followed on its own.
  const own = detectorAsWorded(stored, wording);
  const isSame = isDeepStrictEqual(own, stored.detector);
  if (isSame) workspace.write(RULES_PATH, withWording(workspace.text(RULES_PATH) ?? "", id, wording));
  else {
    removeDetector(draft, id);
    register(draft, entry, path, { ...stored, text: wording, detector: own });
  }
  if (entry.change?.kind === "add") skills.rewordEntry(id, isSame);
}
