import { unique } from "../collections.js";
import { dayOf } from "../days.js";
import { stableId } from "../ids.js";
import { markPromoted, unmarkPromoted } from "../learners/logs/mark.js";
import { wordingOf } from "../ledger/entries.js";
import type { Change, Entry } from "../ledger/schema.js";
import { postpone, startChange } from "../ledger/transitions.js";
import { RULES_PATH, type StoredRule, toStored, withoutRule, withRule } from "../rules/rules-file.js";
import { removeLine } from "../skills/keep.js";
import type { Draft } from "./draft.js";

export const hashBlock = (block: string): string => stableId([block.replace(/\s+/g, " ").trim()], 8);

export function provenanceOf(draft: Draft, entry: Entry, change: Omit<Change, "written">) {
  return { date: change.date, evidence: change.evidence ?? entry.evidence, url: draft.url, note: change.note };
}

export function removeDetector({ workspace }: Draft, id: string): void {
  const source = workspace.text(RULES_PATH);
  if (!source?.includes(id)) return;
  const rest = withoutRule(source, id);
  if (rest === undefined) workspace.remove(RULES_PATH);
  else workspace.write(RULES_PATH, rest);
}

/** Everything that goes with a rule which now stands in `target`. */
export function register({ workspace }: Draft, entry: Entry, target: string, stored?: StoredRule): void {
  entry.target = target;
  const rule = stored ?? toStored({ ...entry.rule, text: wordingOf(entry) }, target);
  workspace.write(RULES_PATH, withRule(workspace.text(RULES_PATH), { ...rule, target }));
  if (entry.evidence.logs) markPromoted(workspace, entry.evidence.logs, target);
}

/** Removes every trace of a rule that was never approved. */
export function withdraw(draft: Draft, entry: Entry): void {
  draft.skills.removeOwnExample(entry.rule);
  draft.skills.withdraw(entry.rule.id);
  removeDetector(draft, entry.rule.id);
  if (entry.evidence.logs) unmarkPromoted(draft.workspace, entry.evidence.logs);
}

export function notePlaced({ skills }: Draft, entry: Entry): void {
  entry.placed = unique([...(entry.placed ?? []), hashBlock(skills.locate(entry.rule.id)?.block ?? "")]);
}

type PlacementRefusal = Exclude<ReturnType<Draft["skills"]["add"]>, { kind: "placed" }>;

/** Makes an entry's change in the workspace. Doing so twice equals once. */
export function writeChange(draft: Draft, entry: Entry): PlacementRefusal | undefined {
  const { change, rule } = entry;
  if (!change) return undefined;
  const provenance = provenanceOf(draft, entry, change);
  if (change.kind === "retire") {
    draft.skills.removeOwnExample(rule);
    draft.skills.retire(rule.id, provenance);
    removeDetector(draft, rule.id);
  } else if (change.kind === "strengthen") {
    if (change.example) draft.skills.strengthen(rule.id, change.example, provenance);
    if (entry.placed) notePlaced(draft, entry);
  } else if (!draft.skills.locate(rule.id)) {
    const placement = draft.skills.add(
      entry.wording ? { ...rule, text: entry.wording, why: undefined } : rule,
      provenance,
    );
    if (placement.kind !== "placed") {
      postpone(entry, { reason: placement.kind, detail: placement.message });
      return placement;
    }
    if (entry.replaces) removeLine(draft.workspace, entry.replaces.path, entry.replaces.line);
    entry.runnerUp = placement.runnerUp;
    register(draft, entry, placement.path);
    notePlaced(draft, entry);
  }
  return undefined;
}

export function propose(
  draft: Draft,
  entry: Entry,
  change: Omit<Change, "date" | "written">,
): PlacementRefusal | undefined {
  startChange(entry, { ...change, date: dayOf(draft.now) });
  draft.mentioned.add(entry.rule.id);
  return writeChange(draft, entry);
}
