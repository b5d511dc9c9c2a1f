import { unmarkPromoted } from "../learners/logs/mark.js";
import type { Change, Entry } from "../ledger/schema.js";
import { RULES_PATH, storedRules } from "../rules/rules-file.js";
import { notePlaced, provenanceOf, register, removeDetector } from "./changes.js";
import type { Draft } from "./draft.js";

/** Changes the rule's target in `rules.yml` and in the logs. What people changed in its entry stays. */
function retarget(draft: Draft, entry: Entry, put: () => void): void {
  const { id } = entry.rule;
  const stored = storedRules(draft.workspace).find((rule) => rule.id === id);
  // A rule for `check` alone is located by this entry, so the entry goes first.
  removeDetector(draft, id);
  put();
  if (entry.evidence.logs) unmarkPromoted(draft.workspace, entry.evidence.logs);
  register(draft, entry, draft.skills.locate(id)?.path ?? RULES_PATH, stored);
}

/** Puts a rule that stands in a file into the one that `rule.skill` names. Doing so twice equals once. */
export function relocate(draft: Draft, entry: Entry, change: Omit<Change, "written">): void {
  const { skills } = draft;
  const { rule, wording, placed, history } = entry;
  const found = skills.locate(rule.id);
  const to = found && skills.destinationOf(rule);
  if (!found || !to) return;
  const provenance = provenanceOf(draft, entry, change);
  // Codify's own words take the form of their new place. People's words, and later examples, move as they are.
  const isAsWritten = placed && !wording && !history.some(({ event }) => event === "strengthened");
  retarget(draft, entry, () => {
    if (change.kind === "add") skills.withdraw(rule.id);
    else skills.takeOut(rule.id, provenance);
    if (isAsWritten || found.path === RULES_PATH) skills.add(rule, provenance);
    if (!skills.locate(rule.id)) skills.restore(rule, found.block, to, provenance);
  });
  if (placed && !wording) notePlaced(draft, entry);
}

/** Returns a merged rule whose move is not merged yet to the file that it came from. */
export function takeBackMove(draft: Draft, entry: Entry): void {
  const { id } = entry.rule;
  retarget(draft, entry, () => draft.skills.putBack(id, entry.change?.from ?? ""));
}

/** Notes where a rule was found. If people moved it there by hand, that guides the next rule like it. */
export function followMove({ skills }: Draft, entry: Entry, path: string): void {
  const { target } = entry;
  if (target === path || (target && skills.isCopy(path, target))) return;
  entry.target = path;
  entry.runnerUp = undefined;
  if (target) entry.moved = path;
}
