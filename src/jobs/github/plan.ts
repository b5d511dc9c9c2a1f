import type { Skipped } from "../../errors.js";
import type { FileEdit } from "../../files/tree.js";
import { isLive } from "../../ledger/entries.js";
import type { Ledger } from "../../ledger/schema.js";
import { withChangesWritten } from "../../ledger/transitions.js";
import type { Outcome } from "../../report/outcome.js";
import { commitMessage, notesFor, renderPull } from "../../report/pull-body.js";
import type { LedgerPlan } from "../ledger-session.js";
import type { NewCommit } from "../ports.js";
import { changesOf, reportDraft } from "../report-draft.js";
import { noteCases } from "./case-batches.js";
import { type FollowUp, stateOf } from "./follow-up.js";
import type { Merged } from "./merge.js";

export interface PullPlan extends FollowUp {
  title: string;
  body: string;
  /** Nothing is left in it. */
  close: boolean;
  labels: readonly string[];
  reviewers: readonly string[];
}

/** Everything that a run writes to GitHub, in the order in which it is written. */
export interface ForgePlan {
  outcome: Outcome;
  ledger?: LedgerPlan;
  commit?: NewCommit;
  pull?: PullPlan;
  /** An empty one closes the digest issue. */
  digest?: string;
  reply?: string;
  /** A reopened follow-up PR whose changes have joined the newer one. */
  superseded?: number;
}

const DORMANT: Skipped = {
  reason: "closed-by-bot",
  detail: "A bot closed the follow-up PR, which rejects nothing. Reopen it, or Codify does so with the next rule.",
};

function commitOf(
  { base, parents, carried }: Merged,
  { branch, head }: FollowUp,
  edits: FileEdit[],
  outcome: Outcome,
): NewCommit {
  const files = [...new Map([...carried, ...edits].map((edit) => [edit.path, edit])).values()];
  return {
    branch,
    expected: head,
    parents,
    base,
    files,
    message: commitMessage(outcome.rules, parents.length > 1, outcome.cases),
  };
}

/** Turns a finished draft into the commit, the PR and the ledger that hold it. */
export async function planFollowUp(merged: Merged, followUp: FollowUp, decided: boolean): Promise<ForgePlan> {
  const { draft } = merged;
  const { ledger, workspace, settings, ledgerSession } = draft;
  const outcome = reportDraft(draft);
  const edits = workspace.edits();
  const state = stateOf(workspace, [...new Set([...merged.paths, ...outcome.files])], ledger);
  const changes = changesOf(draft, ledger.rules);
  const cases = noteCases(draft);
  // People's own files on the branch keep it open, readable or not.
  const empty = state.paths.length === 0 && !merged.paths.some((path) => workspace.refusal(path));
  // After a person has closed a PR, mere clearing up waits for the next rule.
  const unwanted = ledger.closed && changes.length + cases.length === 0 && !followUp.head;
  if ((empty || unwanted) && !followUp.pull) {
    ledger.followUp = undefined;
    return {
      outcome: { ...outcome, files: [] },
      ledger: await ledgerSession.plan(withChangesWritten),
      digest: draft.digest,
    };
  }

  const earlier = ledger.followUp;
  if (earlier && followUp.dormant && !empty && !decided) {
    if (edits.length > 0) earlier.state = undefined;
    const skipped = [...outcome.skipped, DORMANT];
    return {
      outcome: { ...outcome, rules: [], files: [], cases: undefined, skipped },
      ledger: await ledgerSession.plan(),
      digest: draft.digest,
    };
  }
  // The weekly run meets every merged rule again, which is no news and would crowd out what is.
  const live = new Set<string | undefined>(ledger.rules.filter(isLive).map(({ rule }) => rule.id));
  const news = outcome.skipped.filter(({ reason, rule }) => reason !== "duplicate" || !live.has(rule));
  const skipped = notesFor(earlier?.skipped ?? [], decided ? news : [], changes);
  const record = { branch: followUp.branch, announced: earlier?.announced ?? false, skipped };
  const commit = edits.length || merged.overdue ? commitOf(merged, followUp, edits, outcome) : undefined;
  // With no state, the next run looks in full, and so finishes whatever this one could not.
  ledger.followUp = { ...record, state: commit ? undefined : earlier?.state };
  const finish = (before: Ledger): Ledger => ({
    ...withChangesWritten(before),
    followUps: before.followUps + Number(empty),
    followUp: empty ? undefined : { ...record, announced: true, state },
  });
  const conflicts = outcome.skipped.filter(({ reason }) => reason === "merge-conflict");
  const { labels, reviewers } = record.announced || empty ? { labels: [], reviewers: [] } : settings.followUp;
  const pull = {
    ...followUp,
    ...renderPull(changes, { skipped, conflicts, cases, url: draft.url }),
    close: empty,
    labels,
    reviewers,
  };
  return { outcome, ledger: await ledgerSession.plan(finish), commit, pull, digest: draft.digest };
}
