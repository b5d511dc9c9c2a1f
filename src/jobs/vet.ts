import { dayOf } from "../days.js";
import type { Skipped } from "../errors.js";
import type { Candidate, LearnerInput } from "../learners/candidate.js";
import { findEntry, isRefused, putEntry } from "../ledger/entries.js";
import { summarize } from "../ledger/evidence.js";
import type { Entry } from "../ledger/schema.js";
import { alreadySaid, passGates } from "../rules/gates.js";
import { isCoveredBy } from "../rules/overlap.js";
import type { Rule } from "../rules/rule.js";
import { whyUnsafe } from "../rules/safety.js";
import { saysTheSame } from "../rules/similarity.js";
import { byStrength, missingEvidence } from "../rules/thresholds.js";
import { code } from "../text/inert.js";
import type { Draft } from "./draft.js";
import { outcomeOf } from "./report-draft.js";

export interface Vetting {
  inputOf: (rule: Rule) => LearnerInput;
  /** A person asked Codify to learn now, so one correction is enough. */
  asked?: boolean;
  /** A maintainer named this very rule, which brings it back even if it was refused. */
  named?: boolean;
  forced?: boolean;
}

// Most edits are one of a kind. Only the best of them are worth a place in the ledger and the report.
const MOST_PENDING = 100;

export function skipRule(draft: Draft, rule: Rule, { reason, detail }: Skipped): void {
  draft.skipped.push({ reason, detail: `${rule.text} (${code(rule.id)}) ${detail}`, rule: rule.id });
}

/** Why a candidate needs no gate: its rule is there already, or people said no to it. */
function standing(draft: Draft, candidate: Candidate, named: boolean): Skipped | undefined {
  const { rule, basis } = candidate;
  const known = findEntry(draft.ledger, rule.id);
  const found = draft.skills.locate(rule.id);
  if (found) return { reason: "duplicate", detail: `It is in ${code(`${found.path}:${found.line}`)}.` };
  if (named) return undefined;
  if (known?.change?.kind === "retire") return { reason: "retired", detail: "It is being retired." };
  if (known?.status === "promoted")
    return { reason: "duplicate", detail: "It was promoted, though this tree does not have it." };
  const inOtherWords = basis === "stated" || basis === "log" || basis === "model";
  const refused = draft.ledger.rules.find(
    (entry) => isRefused(entry) && (entry === known || (inOtherWords && saysTheSame(entry.rule.text, rule.text))),
  );
  return (
    refused && { reason: refused.status, detail: `It was ${refused.status}, and comes back only if a maintainer asks.` }
  );
}

function record(draft: Draft, candidate: Candidate, fields: Pick<Entry, "rule" | "status" | "held" | "replay">): Entry {
  const { basis, corrections, stated } = candidate;
  const known = findEntry(draft.ledger, fields.rule.id);
  const newest = corrections
    .map(({ date }) => date.slice(0, 10))
    .sort()
    .at(-1);
  const entry: Entry = {
    ...fields,
    basis,
    stated,
    updated: newest || known?.updated || dayOf(draft.now),
    evidence: summarize(candidate),
    corrections: basis === "model" ? corrections.map(({ id }) => id) : undefined,
    history: known?.history ?? [],
  };
  putEntry(draft.ledger, entry);
  return entry;
}

/** Applies the thresholds and every gate but the brakes. Gives the entries that passed, best first. */
export async function vet(draft: Draft, candidates: readonly Candidate[], vetting: Vetting): Promise<Entry[]> {
  const { asked = false, named = false, forced = false } = vetting;
  const ranked = byStrength(candidates);
  const passed = new Map<Candidate, Entry>();
  const wider: Candidate[] = [];
  let pending = 0;

  // Conventions go first, since one of them can stand for many swaps.
  for (const candidate of ranked.toSorted(
    (a, b) => Number(b.basis === "convention") - Number(a.basis === "convention"),
  )) {
    const { rule, basis, corrections } = candidate;
    const settled = standing(draft, candidate, named);
    const missing = settled ? undefined : missingEvidence(candidate, draft.settings, asked);
    if (missing && ((basis === "swap" && corrections.length < 2) || pending >= MOST_PENDING)) continue;
    if (!settled && basis !== "convention" && wider.some((other) => isCoveredBy(candidate, other))) continue;
    if (missing) pending++;
    draft.touched.add(rule.id);

    const unsafe = settled ? undefined : await whyUnsafe(candidate);
    if (unsafe) {
      // Its words are neither repeated nor stored.
      draft.skipped.push({ reason: "unsafe", detail: unsafe, rule: rule.id });
      continue;
    }
    const early =
      settled ?? (missing && (alreadySaid(rule, draft.skills) ?? { reason: "pending", detail: `${missing}.` }));
    const verdict = early ? { rule, failed: early } : passGates(candidate, vetting.inputOf(rule), draft.skills, forced);
    const { failed } = verdict;
    if (basis === "convention" && (settled || !failed || failed.reason === "duplicate")) wider.push(candidate);
    if (failed) skipRule(draft, rule, failed);

    const known = findEntry(draft.ledger, rule.id);
    if (known?.change?.kind === "add" && corrections.length > known.evidence.count)
      known.evidence = summarize(candidate);
    if (settled || failed?.reason === "duplicate") continue;
    const status = failed ? "pending" : "ready_for_promotion";
    const entry = record(draft, candidate, { rule: verdict.rule, replay: verdict.replay, status, held: failed });
    if (!failed) passed.set(candidate, entry);
    else if (failed.reason === "quality" && candidate.stated) draft.notices.push(outcomeOf(entry, "pending"));
  }
  return ranked.flatMap((candidate) => passed.get(candidate) ?? []);
}
