import { sumOf } from "../../scoring/agreement.js";
import type { CaseBatch } from "../../skills/cases/case-files.js";
import { casesIn } from "../../skills/cases/file.js";
import type { Draft } from "../draft.js";
import type { FollowUpResult } from "../reconcile.js";

function takeBack({ skills, workspace }: Draft, batches: readonly CaseBatch[]): void {
  for (const batch of batches.toReversed()) {
    skills.cases.unannounce(batch);
    const original = workspace.original(batch.path);
    // A person may have deleted a merged file on purpose.
    if (!workspace.has(batch.path)) continue;
    if (original === undefined) workspace.remove(batch.path);
    else workspace.write(batch.path, original);
  }
}

/** Without the cases that people deleted, which count against their file's newest batch. */
function recounted({ workspace }: Draft, batches: readonly CaseBatch[]): CaseBatch[] {
  return batches.map((batch) => {
    const sameFile = batches.filter(({ path }) => path === batch.path);
    if (batch !== sameFile.at(-1)) return batch;
    const merged = casesIn(workspace.original(batch.path) ?? "");
    const standing = casesIn(workspace.text(batch.path) ?? "");
    const lost = merged.length + sumOf(sameFile, ({ added, removed }) => added - removed) - standing.length;
    // What they deleted may be a case that was merged long ago.
    const lostOfNew = sumOf(sameFile, ({ added }) => added) - standing.filter((line) => !merged.includes(line)).length;
    return { ...batch, added: batch.added - Math.max(0, Math.min(lost, lostOfNew, batch.added)) };
  });
}

/** Follows what people did with the cases in the follow-up PR. */
export function settleCases(draft: Draft, { state, pull }: Pick<FollowUpResult, "state" | "pull">): void {
  const { ledger, skills, settings, workspace } = draft;
  const batches = ledger.caseBatches ?? [];
  // With no PR, nobody saw them: a run ended before it could open one.
  const closed = state === "closed" && pull !== undefined;
  // A run may also end before its commit.
  const written = state === "open" ? batches.filter((batch) => skills.cases.isAnnounced(batch)) : [];
  const deleted = written.filter(({ path }) => !workspace.has(path));
  ledger.casesRefused = (closed ? batches : deleted).at(-1)?.date ?? ledger.casesRefused;
  const unwanted = settings.cases ? deleted : written;
  takeBack(draft, unwanted);
  const left = written.filter((batch) => !unwanted.includes(batch));
  ledger.caseBatches = left.length > 0 ? recounted(draft, left) : undefined;
}

/** Notes this run's batches in the ledger, and gives all that the follow-up PR then holds. */
export function noteCases({ ledger, cases = [] }: Draft): CaseBatch[] {
  if (cases.length > 0) ledger.caseBatches = [...(ledger.caseBatches ?? []), ...cases];
  return ledger.caseBatches ?? [];
}

/** Takes the links and CHANGELOG entries of unmerged batches out of the branch, so that it can be merged. */
export function liftCases({ ledger, skills }: Draft): CaseBatch[] {
  const lifted = (ledger.caseBatches ?? []).filter((batch) => skills.cases.isAnnounced(batch));
  for (const batch of lifted.toReversed()) skills.cases.unannounce(batch);
  return lifted;
}
