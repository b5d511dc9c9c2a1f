import { dayOf } from "../days.js";
import type { Skipped } from "../errors.js";
import { contradicts } from "../gates/contradiction.js";
import { alreadySaid } from "../gates/gates.js";
import { dropEntry, findEntry, isLive, wordingOf } from "../ledger/entries.js";
import type { Entry } from "../ledger/schema.js";
import { postpone, release, sendBack } from "../ledger/transitions.js";
import { opposes } from "../skills/stance.js";
import { code, plural } from "../text/inert.js";
import { propose } from "./changes.js";
import type { Draft } from "./draft.js";
import { skipRule } from "./vet.js";

/** `daily` follows merges; `batch` is a backfill or the weekly run; `none` is a person's request. */
export type Brake = "daily" | "batch" | "none";

const usefulness = ({ evidence, since }: Entry) => evidence.count + (since?.broken ?? 0);

/** Rules that pass one by one may still repeat or contradict each other. */
function clash(draft: Draft, entry: Entry, afterOthers: boolean): Skipped | undefined {
  const other = draft.ledger.rules.find(
    (other) =>
      other !== entry &&
      isLive(other) &&
      other.change?.kind !== "retire" &&
      (opposes(other.rule, entry.rule) || contradicts(other.rule, entry.rule)),
  );
  if (other) return { reason: "conflict", detail: `It goes against ${code(other.rule.id)}: ${wordingOf(other)}` };
  return afterOthers && entry.basis !== "convention" ? alreadySaid(entry.rule, draft.skills) : undefined;
}

/** Offers to drop the least useful learned rule of a full file, if the newcomer has clearly more evidence. */
function makeRoom(draft: Draft, entry: Entry, learned: readonly string[]): boolean {
  const [weakest] = learned
    .flatMap((id) => findEntry(draft.ledger, id) ?? [])
    .filter(({ status, change, basis, history }) => {
      const kept = history.some(({ event }) => event === "declined");
      return status === "promoted" && !change && !kept && basis !== "stated" && basis !== "log";
    })
    .sort((a, b) => usefulness(a) - usefulness(b));
  if (!weakest || usefulness(weakest) * 2 > usefulness(entry)) return false;
  const note = `Its file is full, and it has the least evidence: ${plural(usefulness(weakest), "correction")}.`;
  propose(draft, weakest, { kind: "retire", note });
  return true;
}

function place(draft: Draft, entry: Entry, brake: Brake): void {
  release(entry);
  entry.closest = entry.replaces || entry.rule.written ? undefined : draft.skills.novelty.closest(entry.rule);
  entry.adoption = draft.skills.inherited?.adoption(entry.rule);
  const refusal = propose(draft, entry, { kind: "add" });
  if (refusal?.kind !== "full" || brake !== "batch" || !makeRoom(draft, entry, refusal.learned)) return;
  release(entry);
  propose(draft, entry, { kind: "add" });
}

/** Puts vetted rules into the rule files, as far as the brakes allow. The rest stay ready for the weekly run. */
export function admit(draft: Draft, entries: readonly Entry[], brake: Brake): void {
  const { ledger, settings } = draft;
  const day = dayOf(draft.now);
  const used = ledger.brake?.day === day ? ledger.brake.rules : 0;
  const { rulesPerDay, backfillRules } = settings.brakes;
  const unmerged = ledger.rules.filter(({ change }) => change?.kind === "add").length;
  const room = { daily: rulesPerDay - used, batch: backfillRules - unmerged, none: Number.POSITIVE_INFINITY }[brake];
  const limit =
    brake === "daily" ? `${plural(rulesPerDay, "rule")} a day` : `${plural(backfillRules, "rule")} at a time`;
  let added = 0;

  for (const entry of entries) {
    const clashing = clash(draft, entry, added > 0);
    if (clashing) sendBack(entry, clashing);
    else if (added >= room)
      postpone(entry, { reason: "brake", detail: `It waits for the weekly run: at most ${limit}.` });
    else place(draft, entry, brake);

    if (!entry.held) added++;
    else skipRule(draft, entry.rule, entry.held);
    if (entry.held?.reason === "duplicate") dropEntry(ledger, entry.rule.id);
  }
  if (brake === "daily" && added > 0) ledger.brake = { day, rules: used + added };
}
