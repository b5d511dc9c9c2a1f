import type { Correction, Review } from "../../corrections/correction.js";
import type { Pull } from "../../corrections/history.js";
import { reviewPulls } from "../../corrections/review.js";
import { InputError } from "../../errors.js";
import { type CorrectionBatch, whyIgnored } from "../../jobs/correction-batch.js";
import type { Draft } from "../../jobs/draft.js";
import { learn as learnFrom } from "../../jobs/learn.js";
import { BACKFILL_PAGES } from "../../jobs/pages.js";
import { promote as promoteReady } from "../../jobs/promote.js";
import type { Proposal } from "../../learners/model/proposals.js";
import { markSeen, seenFilter } from "../../ledger/seen.js";
import { contentFilter } from "../../settings/content.js";
import { type Checkout, inCheckout } from "./checkout.js";
import type { JobOptions, JobResult, RepoOptions } from "./options.js";
import { readPatch } from "./read-patch.js";
import { runJob } from "./run-job.js";

/** With none, the working tree against HEAD, or else the index. */
export interface Source {
  pr?: number;
  /** `A..B` */
  range?: string;
  /** A file that holds a unified diff. `-` is standard input. */
  diff?: string;
}

export interface BackfillOptions extends JobOptions {
  /** `2026-01-31` */
  since?: string;
  /** Writes cases even if people refused them before. */
  cases?: boolean;
  onProgress?: (done: number, total: number) => void;
}

async function readPulls(
  { ledger, settings }: Draft,
  { repository }: Checkout,
  pulls: readonly Pull[],
  onProgress?: BackfillOptions["onProgress"],
): Promise<CorrectionBatch> {
  const ignored = pulls.map((pull) => whyIgnored(pull, ledger, settings));
  const review = await reviewPulls(
    repository.history,
    pulls.filter((_, at) => !ignored[at]),
    settings,
    onProgress,
  );
  markSeen(
    ledger,
    pulls.filter(({ state }) => state === "merged").map(({ number }) => number),
  );
  const skipped = [...ignored.flatMap((reason) => reason ?? []), ...review.skipped];
  // A PR whose commits the clone lacks keeps the evidence that it gave elsewhere.
  const read = pulls.filter(({ missing }) => !missing);
  return {
    corrections: review.corrections,
    loneLines: review.loneLines,
    pulls: read.map(({ number }) => number),
    skipped,
  };
}

async function reviewSource(
  { repository, tree, settings }: Checkout,
  { pr, range, diff }: Source,
  now: Date,
): Promise<Review> {
  if (diff !== undefined) return repository.reviewPatch(await readPatch(diff), tree, settings, now);
  if (pr !== undefined) return reviewPulls(repository.history, [await repository.history.pull(pr)], settings);
  return range === undefined ? repository.reviewWorkingTree(settings, now) : repository.reviewRange(range, settings);
}

function assertOneSource({ pr, range, diff }: Source): void {
  if (diff !== undefined && (pr ?? range) !== undefined) throw new InputError("Give --diff without --pr or --range.");
  if (pr !== undefined && range !== undefined) throw new InputError("Give --pr or --range, not both.");
}

export async function corrections(options: RepoOptions & Source = {}): Promise<Omit<Review, "comments">> {
  assertOneSource(options);
  const { corrections, skipped } = await inCheckout(options, (checkout) => reviewSource(checkout, options, new Date()));
  return { corrections, skipped };
}

export async function learn(
  options: JobOptions & Source & { proposals?: readonly Proposal[] } = {},
): Promise<JobResult> {
  assertOneSource(options);
  const { pr, range, proposals } = options;
  return runJob(options, async (draft, checkout) => {
    const batch =
      pr === undefined
        ? { ...(await reviewSource(checkout, options, draft.now)), pulls: [] }
        : await readPulls(draft, checkout, [await checkout.repository.history.pull(pr)]);
    await learnFrom(draft, batch, { brake: "none", asked: pr === undefined && range === undefined, proposals });
  });
}

/** `evidence` holds each rule's corrections, by its id. */
export async function backfill(
  options: BackfillOptions = {},
): Promise<JobResult & { evidence: Map<string, Correction[]> }> {
  let evidence = new Map<string, Correction[]>();
  const result = await runJob(options, async (draft, checkout) => {
    const { repository, settings } = checkout;
    const [{ pulls, skipped }, recentLines] = await Promise.all([
      repository.mergedPulls(options.since),
      repository.recentLines(contentFilter(settings)),
    ]);
    draft.skipped.push(...skipped);
    const batch = await readPulls(draft, checkout, pulls, options.onProgress);
    const candidates = await learnFrom(draft, batch, {
      brake: "batch",
      wholeHistory: true,
      restartCases: options.cases,
      mostPages: BACKFILL_PAGES,
      recentLines,
    });
    evidence = new Map(candidates.map(({ rule, corrections }) => [rule.id, corrections]));
  });
  return { ...result, evidence };
}

export function promote(options: JobOptions = {}): Promise<JobResult> {
  return runJob(options, async (draft, checkout) => {
    const { caughtUp } = draft.ledger;
    const isSeen = seenFilter(draft.ledger);
    const merged = caughtUp ? await checkout.repository.mergedAfter(caughtUp) : [];
    await promoteReady(
      draft,
      await readPulls(
        draft,
        checkout,
        merged.filter(({ number }) => !isSeen(number)),
      ),
    );
  });
}
