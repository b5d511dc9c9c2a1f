import type { CommentsFile } from "../../corrections/comments-file.js";
import type { Correction, Review } from "../../corrections/correction.js";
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
import { absentPulls, reviewSelection, type Selection, selectPulls } from "./comments.js";
import type { JobOptions, JobResult, RepoOptions } from "./options.js";
import { readPatch } from "./read-patch.js";
import { runJob } from "./run-job.js";

/** With no `pr`, `range` or `diff`: the PRs that `comments` are on, else the working tree against HEAD, else the index. */
export interface Source {
  pr?: number;
  /** `A..B` */
  range?: string;
  /** A file that holds a unified diff. `-` is standard input. */
  diff?: string;
  /** From `parseComments`. */
  comments?: CommentsFile;
}

export interface BackfillOptions extends JobOptions, Pick<Source, "comments"> {
  /** `2026-01-31` */
  since?: string;
  /** Writes cases even if people refused them before. */
  cases?: boolean;
  onProgress?: (done: number, total: number) => void;
}

async function readPulls(
  { ledger, settings }: Draft,
  checkout: Checkout,
  { pulls, absent }: Selection,
  { comments, onProgress }: Pick<BackfillOptions, "comments" | "onProgress"> = {},
): Promise<CorrectionBatch> {
  const ignored = pulls.map((pull) => whyIgnored(pull, ledger, settings));
  const wanted = {
    pulls: pulls.filter((_, at) => !ignored[at]),
    absent: absent.filter((number) => !ledger.ignored.includes(number)),
  };
  const review = await reviewSelection(checkout, wanted, comments, onProgress);
  markSeen(
    ledger,
    pulls.filter(({ state }) => state === "merged").map(({ number }) => number),
  );
  const skipped = [...ignored.flatMap((reason) => reason ?? []), ...review.skipped];
  // A PR whose commits the clone lacks keeps the evidence that it gave elsewhere.
  const read = pulls.filter(({ missing }) => !missing);
  return { ...review, pulls: read.map(({ number }) => number), skipped };
}

/** The PRs that a source names, unless it is a range or the working tree. */
async function selectionOf({ repository }: Checkout, { pr, range, comments }: Source): Promise<Selection | undefined> {
  const numbers = pr === undefined ? range === undefined && comments?.byPull.keys() : [pr];
  return numbers ? selectPulls(repository.history, numbers, comments) : undefined;
}

async function reviewSource(checkout: Checkout, source: Source, now: Date): Promise<Review> {
  const [{ repository, tree, settings }, { range, diff, comments }] = [checkout, source];
  if (diff !== undefined) return repository.reviewPatch(await readPatch(diff), tree, settings, now);
  const selection = await selectionOf(checkout, source);
  if (selection) return reviewSelection(checkout, selection, comments);
  return range === undefined
    ? repository.reviewWorkingTree(settings, now)
    : repository.reviewRange(range, settings, comments);
}

function assertOneSource({ pr, range, diff, comments }: Source): void {
  if (diff !== undefined && (pr ?? range) !== undefined) throw new InputError("Give --diff without --pr or --range.");
  if (diff !== undefined && comments)
    throw new InputError("Give --diff without --comments: a diff has no PR that they could be on.");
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
  const { range, proposals } = options;
  return runJob(options, async (draft, checkout) => {
    const selection = await selectionOf(checkout, options);
    const batch = selection
      ? await readPulls(draft, checkout, selection, options)
      : { ...(await reviewSource(checkout, options, draft.now)), pulls: [] };
    await learnFrom(draft, batch, { brake: "none", asked: !selection && range === undefined, proposals });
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
    const absent = await absentPulls(repository.history, options.comments, options.since);
    const batch = await readPulls(draft, checkout, { pulls, absent }, options);
    const candidates = await learnFrom(draft, batch, {
      brake: "batch",
      wholeHistory: true,
      restartCases: options.cases,
      mostPages: BACKFILL_PAGES,
      recentLines: async () => recentLines,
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
      await readPulls(draft, checkout, { pulls: merged.filter(({ number }) => !isSeen(number)), absent: [] }),
    );
  });
}
