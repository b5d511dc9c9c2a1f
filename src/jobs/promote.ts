import { dayOf, daysBefore } from "../days.js";
import { alreadySaid } from "../gates/gates.js";
import { readLogs } from "../learners/logs/read.js";
import { isLive, isWaiting } from "../ledger/entries.js";
import type { Entry } from "../ledger/schema.js";
import { sendBack } from "../ledger/transitions.js";
import { renderDigest } from "../report/digest.js";
import { admit } from "./admit.js";
import { writeCases } from "./cases.js";
import type { CorrectionBatch } from "./correction-batch.js";
import type { Draft } from "./draft.js";
import { knowledgeSections, takeFacts } from "./knowledge.js";
import { learn } from "./learn.js";
import { stillWaiting } from "./logged.js";
import { sharingSections } from "./shared/shareable.js";
import { trackRules } from "./track.js";
import { settleBackfill } from "./unfinished-backfill.js";
import { skipRule } from "./vet.js";

/** Rules that passed the gates earlier, but whose corrections the ledger no longer holds. Only the rule files can have changed. */
function stillReady(draft: Draft): Entry[] {
  const ready = draft.ledger.rules.filter(
    (entry) => entry.status === "ready_for_promotion" && !entry.change && !draft.weighed.has(entry.rule.id),
  );
  for (const entry of ready) {
    const said = alreadySaid(entry.rule, draft.skills);
    if (!said) continue;
    sendBack(entry, said);
    skipRule(draft, entry.rule, said);
  }
  return ready
    .filter(({ status }) => status === "ready_for_promotion")
    .sort((a, b) => b.evidence.pulls.length - a.evidence.pulls.length);
}

async function expire(draft: Draft): Promise<void> {
  const oldest = daysBefore(draft.now, draft.settings.evidenceDays);
  await draft.ledgerSession.changeEvidence((evidence) => evidence.filter(({ date }) => date >= oldest));
  // A pending rule that no learner brought up this time has lost its evidence. A person's words wait their full time.
  const isStale = ({ rule, status, basis, updated, history }: Entry) =>
    history.length === 0 &&
    (updated < oldest
      ? basis !== "log" && status === "pending"
      : status === "pending" && basis !== "stated" && !draft.weighed.has(rule.id));
  draft.ledger.rules = draft.ledger.rules.filter((entry) => !isWaiting(entry) || !isStale(entry));
}

/** The digest also tells how often a rule that people wrote is broken, while reviewers have to enforce it. */
const isDigested = (entry: Entry): boolean => isWaiting(entry) || (entry.rule.written !== undefined && isLive(entry));

/** The weekly run. `missed` comes from the merges that no other run handled. */
export async function promote(draft: Draft, missed: CorrectionBatch): Promise<void> {
  const logs = await readLogs(draft.workspace, draft.settings);
  draft.skipped.push(...logs.skipped);
  if (logs.found.length > 0) draft.logs = logs.found;
  const logged = [...logs.ready, ...takeFacts(draft, logs)];
  const candidates = await learn(draft, missed, { brake: "batch", weighAll: true, candidates: logged });
  admit(draft, stillReady(draft), "batch");
  await trackRules(draft);
  await writeCases(draft, candidates, { occasion: "weekly" });
  const backfill = settleBackfill(draft);
  if (!backfill.waits) await expire(draft);
  logs.waiting = stillWaiting(draft, logs.waiting);
  const more = [...knowledgeSections(draft, logs), ...sharingSections(draft), ...backfill.sections];
  draft.digest = renderDigest(draft.ledger.rules.filter(isDigested), logs, draft.settings, more);
  if (draft.ledgerSession.exists || draft.ledgerSession.changed) draft.ledger.promoted = dayOf(draft.now);
}
