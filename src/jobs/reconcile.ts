import { dayOf } from "../days.js";
import { textOrNothing } from "../files/encoding.js";
import { dropEntry, isRefused } from "../ledger/entries.js";
import type { Change, Entry, RuleEvent } from "../ledger/schema.js";
import { decide, markUnwritten, startChange } from "../ledger/transitions.js";
import { storedRules } from "../rules/rules-file.js";
import { wordingIn } from "../skills/locate.js";
import { adoptRules } from "./adopt.js";
import { removeDetector, withdraw, writeChange } from "./changes.js";
import type { Draft } from "./draft.js";
import { relocate } from "./relocate.js";
import { KEPT, undoForRefusal } from "./replace.js";
import { outcomeOf } from "./report-draft.js";
import { followWording } from "./reword.js";
import { followSentence, leftItsRecord } from "./written.js";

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
  if (state === "open") return kind === "retire" && written && present ? { event: "declined", note: KEPT } : undefined;
  if (kind === "retire" && !present) return { event: "retired", note };
  if (state === "none" ? !written : !shown) return "again";
  if (kind === "move" && state !== "closed") return { event: "moved", note };
  return kind === "strengthen" && state !== "closed" ? { event: "strengthened", note } : { event: "declined" };
}

/** A rule with no change awaiting people takes its status from the rule files. */
function judgeUnchanged(entry: Entry, result: FollowUpResult, { present, stored, committed }: Facts): Resolution {
  if (entry.status !== "promoted") return present && committed ? { event: "promoted" } : undefined;
  return !present && (stored || result.readFrom === "default-branch") ? { event: "retired", note: DELETED } : undefined;
}

/** A merged rule that a person deleted in the follow-up PR is retired only with that PR, which must list it. */
function retireDeleted({ workspace, now }: Draft, entry: Entry): boolean {
  const { status, change, rule } = entry;
  const home = change?.from ?? entry.target ?? "";
  if (status !== "promoted" || change?.kind === "retire" || !wordingIn(workspace.original(home) ?? "", rule.id))
    return false;
  entry.target = home;
  startChange(entry, { kind: "retire", date: dayOf(now), note: DELETED });
  return true;
}

/** Brings the ledger in line with what people did, clears what they refused, and makes changes that are still owed. */
export function reconcileLedger(draft: Draft, result: FollowUpResult): void {
  const { ledger, skills, workspace } = draft;
  const committed = textOrNothing(result.committed) ?? "";
  // A run that was cut short has recorded its decisions, but may not have carried them out.
  if (result.state === "open" && ledger.followUp && !ledger.followUp.state)
    for (const entry of ledger.rules) undoForRefusal(draft, entry);
  const stored = new Map(storedRules(workspace).map((rule) => [rule.id, rule]));
  adoptRules(draft, [...stored.values()], result.state === "open" ? committed : undefined);
  const decided = new Set<Entry>();

  for (const entry of ledger.rules) {
    const { change, rule, target } = entry;
    if (target && workspace.refusal(target)) continue;
    if (!isRefused(entry)) followSentence(draft, entry, stored.get(rule.id));
    const present = skills.locate(rule.id) !== undefined;
    const facts = {
      present,
      stored: stored.has(rule.id) || leftItsRecord(draft, entry),
      committed: committed.includes(rule.id),
      shown: result.shown?.(entry) ?? false,
    };
    // In a clone, a change that is in the follow-up PR has simply not arrived yet.
    if (result.readFrom === "working-tree" && ledger.followUp && change && !facts.stored) continue;
    followWording(draft, entry, stored.get(rule.id), !change || (facts.committed && change.kind === "add"));
    if (result.state === "open" && !present && retireDeleted(draft, entry)) continue;
    const judge = change?.kind === "add" ? judgeAddition : judgeRevision;
    const resolution = change ? judge(change, result, facts) : judgeUnchanged(entry, result, facts);

    if (resolution === "discarded") dropEntry(ledger, rule.id);
    else if (resolution === "again") markUnwritten(entry);
    else if (typeof resolution === "object") {
      decide(entry, { ...resolution, date: result.date ?? dayOf(draft.now), pull: change && result.pull });
      if (result.state !== "merged") decided.add(entry);
      if (entry.status === "rejected") draft.notices.push(outcomeOf(entry, "rejected"));
    }
  }
  for (const entry of decided) undoForRefusal(draft, entry);

  for (const entry of ledger.rules) {
    if (entry.status === "rejected" && entry.target) withdraw(draft, entry);
    else if (isRefused(entry)) removeDetector(draft, entry.rule.id);
    else if (entry.change?.kind === "move" && !entry.change.written) relocate(draft, entry, entry.change);
    else if (entry.change && !entry.change.written) writeChange(draft, entry);
  }
}
