import { dayOf } from "../days.js";
import { textOrNothing } from "../files/encoding.js";
import { dropEntry, findEntry, isRefused } from "../ledger/entries.js";
import { summarize } from "../ledger/evidence.js";
import type { Change, Entry, RuleEvent } from "../ledger/schema.js";
import { adoptedEntry, decide, markUnwritten } from "../ledger/transitions.js";
import { RULES_PATH, type StoredRule, storedRules, withWording } from "../rules/rules-file.js";
import { hashBlock, removeDetector, withdraw, writeChange } from "./changes.js";
import type { Draft } from "./draft.js";
import { outcomeOf } from "./report-draft.js";
import { followSentence } from "./written.js";

/** What became of the changes that awaited people. */
export interface FollowUpResult {
  /** `none`: there is no follow-up PR, so the changes were made in someone's working tree. */
  state: "open" | "merged" | "closed" | "none";
  /** Where the rule files were read. A working tree may be on any branch, so a rule's absence there proves nothing. */
  readFrom: "default-branch" | "working-tree";
  pull?: number;
  date?: string;
  /** The committed rules file: the default branch's, or that of HEAD. */
  committed: Uint8Array | undefined;
  /** For a PR that has ended: whether people saw this change in it. */
  shown?: (entry: Entry) => boolean;
}

interface Facts {
  present: boolean;
  stored: boolean;
  committed: boolean;
  shown: boolean;
}

type Resolution = Pick<RuleEvent, "event" | "note"> | "again" | "discarded" | undefined;

const CLOSED = "its follow-up PR was closed";
const DELETED = "a person deleted it";

function judgeAddition({ written }: Change, { state }: FollowUpResult, facts: Facts): Resolution {
  const ended = state === "merged" || state === "closed";
  if (facts.present) return ended || facts.committed ? { event: "promoted" } : undefined;
  if (ended) return facts.shown ? { event: "rejected", note: state === "closed" ? CLOSED : DELETED } : "again";
  if (facts.stored || (written && state === "open")) return { event: "rejected", note: DELETED };
  return written ? "discarded" : undefined;
}

function judgeRevision(
  { kind, written, note }: Change,
  { state }: FollowUpResult,
  { present, shown }: Facts,
): Resolution {
  if (state === "open")
    return kind === "retire" && written && present ? { event: "declined", note: "a person kept it" } : undefined;
  if (kind === "retire" && !present) return { event: "retired", note };
  if (state === "none" ? !written : !shown) return "again";
  return kind === "strengthen" && state !== "closed" ? { event: "strengthened", note } : { event: "declined" };
}

/** A rule with no change awaiting people takes its status from the rule files. */
function judgeUnchanged(entry: Entry, result: FollowUpResult, { present, stored, committed }: Facts): Resolution {
  if (entry.status !== "promoted") return present && committed ? { event: "promoted" } : undefined;
  return !present && (stored || result.readFrom === "default-branch") ? { event: "retired", note: DELETED } : undefined;
}

/** Rules can arrive without their ledger, as when a backfill is committed by hand. */
function adopt(draft: Draft, { target, quote, ...rule }: StoredRule): void {
  const written = quote === undefined ? undefined : { path: target, quote };
  const evidence = summarize({ corrections: [] });
  const basis = rule.detector?.kind === "convention" ? "convention" : "stated";
  const updated = dayOf(draft.now);
  draft.ledger.rules.push(
    adoptedEntry({ rule: { ...rule, topics: [], written }, basis, updated, evidence, target, history: [] }),
  );
}

function followWording({ workspace, skills }: Draft, entry: Entry): void {
  const found = skills.locate(entry.rule.id);
  if (!found) return;
  entry.target = found.path;
  if (!entry.placed || entry.placed.includes(hashBlock(found.block))) return;
  entry.wording = found.wording;
  const source = workspace.text(RULES_PATH);
  if (source && entry.change) workspace.write(RULES_PATH, withWording(source, entry.rule.id, found.wording));
}

/** Brings the ledger in line with what people did, clears what they refused, and makes changes that are still owed. */
export function reconcileLedger(draft: Draft, result: FollowUpResult): void {
  const { ledger, skills, workspace } = draft;
  const committed = textOrNothing(result.committed) ?? "";
  const stored = new Map(storedRules(workspace).map((rule) => [rule.id, rule]));
  for (const rule of stored.values()) if (!findEntry(ledger, rule.id) && skills.locate(rule.id)) adopt(draft, rule);

  for (const entry of ledger.rules) {
    const { change, rule, target } = entry;
    if (target && workspace.refusal(target)) continue;
    if (stored.has(rule.id) && !isRefused(entry)) followSentence(draft, entry);
    const present = skills.locate(rule.id) !== undefined;
    const facts = {
      present,
      stored: stored.has(rule.id),
      committed: committed.includes(rule.id),
      shown: result.shown?.(entry) ?? false,
    };
    // In a clone, a change that is in the follow-up PR has simply not arrived yet.
    if (result.readFrom === "working-tree" && ledger.followUp && change && !facts.stored) continue;
    const judge = change?.kind === "add" ? judgeAddition : judgeRevision;
    const resolution = change ? judge(change, result, facts) : judgeUnchanged(entry, result, facts);

    if (resolution === "discarded") dropEntry(ledger, rule.id);
    else if (resolution === "again") markUnwritten(entry);
    else if (typeof resolution === "object") {
      decide(entry, { ...resolution, date: result.date ?? dayOf(draft.now), pull: change && result.pull });
      if (entry.status === "rejected") draft.notices.push(outcomeOf(entry, "rejected"));
    }
    followWording(draft, entry);
  }

  for (const entry of ledger.rules) {
    if (entry.status === "rejected" && entry.target) withdraw(draft, entry);
    else if (isRefused(entry)) removeDetector(draft, entry.rule.id);
    else if (entry.change && !entry.change.written) writeChange(draft, entry);
  }
}
