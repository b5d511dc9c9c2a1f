import { dayOf } from "../days.js";
import { alreadySaid } from "../gates/gates.js";
import { type Logs, readLogs, type WaitingLesson } from "../learners/logs/read.js";
import { summarize } from "../ledger/evidence.js";
import type { Entry } from "../ledger/schema.js";
import { newEntry } from "../ledger/transitions.js";
import type { Draft } from "./draft.js";

// Each comparison searches the rule files, so only the lessons nearest to ready get one.
const MOST_COMPARED = 100;

/** Leaves out the lessons that the ledger or the rule files have, and says which go against a rule. */
export function stillWaiting({ ledger, skills }: Draft, lessons: readonly WaitingLesson[]): WaitingLesson[] {
  const known = new Set(ledger.rules.map(({ rule }) => rule.id));
  return lessons.flatMap((lesson, at) => {
    const { candidate, held } = lesson;
    if (known.has(candidate.rule.id) || skills.locate(candidate.rule.id)) return [];
    known.add(candidate.rule.id);
    const said = at < MOST_COMPARED && held.reason === "pending" ? alreadySaid(candidate.rule, skills) : undefined;
    if (said?.reason === "duplicate") return [];
    return said ? { ...lesson, held: { ...held, detail: `${held.detail} ${said.detail}` } } : lesson;
  });
}

const asWaiting = ({ ready }: Logs): WaitingLesson[] =>
  ready.map((candidate) => ({
    text: candidate.rule.text,
    path: candidate.logs?.[0]?.path ?? "",
    line: candidate.logs?.[0]?.line ?? 1,
    candidate,
    isReady: true,
    held: { reason: "pending", detail: "It is ready, and waits for the weekly run or `codify promote`." },
  }));

/**
 * Lends the ledger what waits in the logs while `job` runs, so that every command knows those ids.
 * The logs stay the record: only an entry that the job acted on is kept.
 */
export async function withLoggedLessons<T>(draft: Draft, job: () => T | Promise<T>): Promise<T> {
  const { ledger, workspace, settings, now } = draft;
  const logs = await readLogs(workspace, settings);
  const lent = new Set<Entry>(
    stillWaiting(draft, [...asWaiting(logs), ...logs.waiting]).map(({ candidate, held }) =>
      newEntry(
        { rule: candidate.rule, basis: "log", updated: dayOf(now), evidence: summarize(candidate), history: [] },
        held,
      ),
    ),
  );
  ledger.rules = [...ledger.rules, ...lent];
  try {
    return await job();
  } finally {
    ledger.rules = ledger.rules.filter((entry) => !lent.has(entry) || entry.status !== "pending");
  }
}
