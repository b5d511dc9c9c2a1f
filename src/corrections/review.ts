import { groupBy } from "../collections.js";
import type { Skipped } from "../errors.js";
import { commentFilter, contentFilter } from "../settings/content.js";
import type { Settings } from "../settings/schema.js";
import { plural } from "../text/inert.js";
import type { Review } from "./correction.js";
import { extract } from "./extract.js";
import type { History, Pull } from "./history.js";
import { mailmapOf } from "./mailmap.js";
import { type Omission, Omissions } from "./omissions.js";
import { outlinePull, type PullOutline, pullNameOf } from "./outline.js";
import { noteOutsiders } from "./reviewers.js";
import { planReading, type ReadingPlan } from "./revisions.js";
import { loadBatch } from "./versions.js";

/** Files read at once. It bounds a backfill's memory. */
const BATCH_FILES = 1_500;

function inBatches(readings: readonly ReadingPlan[], size = BATCH_FILES): ReadingPlan[][] {
  let files = 0;
  const batches = groupBy(readings, ({ wanted }) => {
    files += wanted.length;
    return Math.floor(files / size);
  });
  return [...batches.values()];
}

function noCorrections(pull: Pull): Skipped {
  const why = pull.missing ?? "No reviewer's commit, applied suggestion or answered comment changed its wording.";
  return { reason: "no-corrections", detail: `${pullNameOf(pull)} has no corrections. ${why}` };
}

/** Thousands of PRs have nothing to teach. They are counted, not listed. */
function countQuiet(skipped: readonly Skipped[]): Skipped[] {
  const quiet: Record<string, string> = {
    "no-content": "changed no content file",
    "no-corrections": "had no corrections",
  };
  return [...groupBy(skipped, ({ reason }) => reason)].flatMap(([reason, group]) =>
    quiet[reason] && group.length > 1 ? [{ reason, detail: `${plural(group.length, "PR")} ${quiet[reason]}.` }] : group,
  );
}

/** What some PRs gave, before their notes are counted up with those of others. */
export type ReviewPart = Partial<Review> & { outsiders?: string[]; omissions?: Omission[] };

/** One review of `parts`, which are oldest first. A correction that two PRs share belongs to the first. */
export function joinReviews(parts: readonly ReviewPart[]): Review {
  const all = <T>(pick: (part: ReviewPart) => T[] | undefined): T[] => parts.flatMap((part) => pick(part) ?? []);
  const byId = groupBy(
    all((part) => part.corrections),
    ({ id }) => id,
  );
  return {
    corrections: [...byId.values()].flatMap((same) => same.slice(0, 1)),
    loneLines: all((part) => part.loneLines),
    comments: all((part) => part.comments),
    remarks: all((part) => part.remarks),
    skipped: [
      ...countQuiet(all((part) => part.skipped)),
      ...noteOutsiders(all((part) => part.outsiders)),
      ...new Omissions().add(all((part) => part.omissions)).skipped,
    ],
  };
}

/** The corrections of many PRs, read in bulk. */
export async function gatherReviews(
  history: History,
  pulls: readonly Pull[],
  settings: Settings,
  onProgress?: (done: number, total: number) => void,
): Promise<ReviewPart> {
  const [isContent, isHeard] = [contentFilter(settings), commentFilter(settings)];
  const mailmap = mailmapOf(history);
  const skipped: Skipped[] = [];
  const outlines: PullOutline[] = [];
  for (const pull of pulls) {
    const outline = await outlinePull(history, pull, { isContent, isHeard }, settings.agents, mailmap);
    if ("reason" in outline) skipped.push(outline);
    else outlines.push(outline);
  }
  const commits = outlines.flatMap(({ steps }) => steps.map(({ commit }) => commit));
  const changes = commits.length ? await history.changes(commits) : [];
  const changed = new Map(commits.map(({ sha }, at) => [sha, changes[at]?.filter(({ path }) => isContent(path))]));
  const batches = inBatches(
    outlines.map((outline) => planReading(outline, ({ commit }) => changed.get(commit.sha) ?? [])),
    history.filesAtOnce,
  );

  const extracted: ReturnType<typeof extract>[] = [];
  const load = (at: number) => loadBatch(history, batches[at]?.flatMap(({ wanted }) => wanted) ?? []);
  let loading = load(0);
  let done = 0;
  for (const [at, readings] of batches.entries()) {
    const batch = await loading;
    // The next batch is fetched while this one is compared. A failure is raised where it is awaited.
    loading = load(at + 1);
    loading.catch(() => {});
    for (const reading of readings) {
      const found = extract(reading, batch);
      extracted.push(found);
      skipped.push(...found.skipped);
      if (found.corrections.length === 0) skipped.push(noCorrections(reading.pull));
    }
    done += readings.length;
    onProgress?.(pulls.length - outlines.length + done, pulls.length);
  }
  return {
    corrections: extracted.flatMap(({ corrections }) => corrections),
    loneLines: extracted.flatMap(({ loneLines }) => loneLines),
    omissions: extracted.flatMap(({ omissions }) => omissions),
    comments: outlines.flatMap(({ comments }) => comments),
    remarks: outlines.flatMap(({ remarks }) => remarks),
    outsiders: outlines.flatMap(({ voices }) => voices.outsiders),
    skipped,
  };
}

export const reviewPulls = async (...asked: Parameters<typeof gatherReviews>): Promise<Review> =>
  joinReviews([await gatherReviews(...asked)]);

export const reviewPull = (history: History, pull: Pull, settings: Settings): Promise<Review> =>
  reviewPulls(history, [pull], settings);
