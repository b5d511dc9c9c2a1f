import { dayOf } from "../days.js";
import { findEntry } from "../ledger/entries.js";
import { summarize } from "../ledger/evidence.js";
import type { Entry } from "../ledger/schema.js";
import { adoptedEntry, decide, markWritten, startChange } from "../ledger/transitions.js";
import { RULES_PATH, readRulesFile, type StoredRule } from "../rules/rules-file.js";
import { isUnmarked } from "../rules/unmarked.js";
import { wordingIn } from "../skills/locate.js";
import { asWorded } from "../skills/reworded.js";
import { hashBlock } from "./changes.js";
import type { Draft } from "./draft.js";

function adopt(draft: Draft, stored: StoredRule, unmerged?: "add" | "retire"): void {
  const { target, quote, ...rule } = stored;
  const written = quote === undefined ? undefined : { path: target, quote };
  const date = dayOf(draft.now);
  const { block = "", wording = rule.text } = draft.skills.locate(rule.id) ?? {};
  const entry: Entry = adoptedEntry({
    rule: { ...rule, topics: [], written },
    basis: rule.detector?.kind === "convention" ? "convention" : "stated",
    updated: date,
    evidence: summarize({ corrections: [] }),
    target,
    // Where the file does not repeat the stored words, it is the file that counts.
    placed: asWorded(stored, wording).text === rule.text ? [hashBlock(block)] : [],
    history: [],
  });
  draft.ledger.rules.push(entry);
  if (!unmerged) return;
  if (unmerged === "retire") decide(entry, { date, event: "promoted" });
  startChange(entry, { kind: unmerged, date });
  if (unmerged === "add") markWritten(entry);
}

/**
 * Rules can arrive without their ledger, as when a backfill is committed by hand or the ledger is deleted.
 * `merged` is the default branch's rules file, given when the draft holds an open follow-up PR.
 */
export function adoptRules(draft: Draft, stored: readonly StoredRule[], merged?: string): void {
  const { ledger, skills, workspace } = draft;
  const isUnknown = ({ id }: StoredRule) => !findEntry(ledger, id);
  for (const rule of stored.filter(isUnknown)) {
    if (merged !== undefined && !merged.includes(rule.id)) adopt(draft, rule, "add");
    else if (skills.locate(rule.id)) adopt(draft, rule);
  }
  if (!merged) return;
  for (const rule of readRulesFile(workspace.original(RULES_PATH)).filter(isUnknown)) {
    const stood = isUnmarked(rule) || wordingIn(workspace.original(rule.target) ?? "", rule.id);
    if (stood && !skills.locate(rule.id)) adopt(draft, rule, "retire");
  }
}
