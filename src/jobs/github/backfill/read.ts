import { chunk } from "../../../collections.js";
import type { Pull } from "../../../corrections/history.js";
import { gatherReviews, type ReviewPart } from "../../../corrections/review.js";
import { AllowanceError, BlockedError, InputError, type Skipped } from "../../../errors.js";
import { contentFilter } from "../../../settings/content.js";
import { whyIgnored } from "../../correction-batch.js";
import type { JobContext } from "../../draft.js";
import type { Forge } from "../../ports.js";
import { unread } from "../read-pulls.js";
import type { Archive } from "./archive.js";

const PULLS_AT_ONCE = 50;

/** Requests. A group that takes more is read PR by PR, so that its work is not lost when the run must stop. */
const GROUP_SHARE = 120;
/** With the group's, well under a run's, so that no PR can hold up every run. */
const PULL_SHARE = 300;

/** What one run read of the history. */
export interface Reading {
  /** Newest first. */
  parts: ReviewPart[];
  /** The PRs that need no second reading, and those of them that were reviewed. */
  done: Pull[];
  reviewed: number[];
  /** How many GitHub failed to give. */
  failed: number;
  stop?: AllowanceError;
}

class Reader {
  readonly reading: Reading = { parts: [], done: [], reviewed: [], failed: 0 };

  constructor(
    private readonly forge: Forge,
    private readonly archive: Archive,
    private readonly context: JobContext,
  ) {}

  /** `pulls` are newest first. */
  async read(pulls: readonly Pull[]): Promise<void> {
    const { ledgerSession, settings } = this.context;
    const wanted = pulls.filter((pull) => !this.setAside(pull, whyIgnored(pull, ledgerSession.ledger, settings)));
    const groupFailure = await this.attempt(GROUP_SHARE, async () => {
      await this.readAhead(wanted);
      await this.review(wanted);
    });
    for (const pull of groupFailure ? wanted : []) {
      const failure = await this.attempt(PULL_SHARE, () => this.review([pull]));
      if (!failure) continue;
      const skipped: Skipped = { reason: "unreadable", detail: unread(pull, failure) };
      // A PR that is too large stays so. One that GitHub failed to give is tried again by the next run.
      if (failure instanceof InputError) this.setAside(pull, skipped);
      else {
        this.reading.parts.push({ skipped: [skipped] });
        this.reading.failed++;
      }
    }
  }

  private setAside(pull: Pull, why: Skipped | undefined): boolean {
    if (!why) return false;
    this.reading.parts.push({ skipped: [why] });
    this.reading.done.push(pull);
    return true;
  }

  private async readAhead(pulls: readonly Pull[]): Promise<void> {
    const [paths, isContent] = [await this.forge.pathsOf(pulls), contentFilter(this.context.settings)];
    await this.archive.readAhead(pulls.filter((_, at) => paths[at]?.some(isContent) ?? true));
  }

  private async review(pulls: readonly Pull[]): Promise<void> {
    const { forge, reading } = this;
    const history = { ...forge.history, canWrite: (login: string) => forge.canWrite(login) };
    reading.parts.push(await gatherReviews(history, pulls.toReversed(), this.context.settings));
    reading.done.push(...pulls);
    reading.reviewed.push(...pulls.map(({ number }) => number));
  }

  /** Gives the error, if it is one that leaves other PRs readable. */
  private async attempt(requests: number, work: () => Promise<void>): Promise<unknown> {
    return this.archive.within(requests, work).catch((error) => {
      if (error instanceof AllowanceError || error instanceof BlockedError) throw error;
      return error;
    });
  }
}

/** Reads the merged PRs that are `wanted`, newest first, until none is left or the run's allowance is spent. */
export async function readHistory(
  forge: Forge,
  archive: Archive,
  context: JobContext,
  { since, wanted }: { since?: string; wanted: (pull: Pull) => boolean },
): Promise<Reading> {
  const reader = new Reader(forge, archive, context);
  const pages = archive.mergedPulls(since && `${since}T00:00:00Z`);
  const waiting: Pull[] = [];
  try {
    for (let more = true; more; ) {
      const page = await archive.within(Number.POSITIVE_INFINITY, () => pages.next());
      more = !page.done;
      if (!page.done) waiting.push(...page.value.filter(wanted));
      const ready = waiting.splice(0, waiting.length - (more ? waiting.length % PULLS_AT_ONCE : 0));
      for (const group of chunk(ready, PULLS_AT_ONCE)) await reader.read(group);
    }
  } catch (error) {
    if (!(error instanceof AllowanceError)) throw error;
    reader.reading.stop = error;
  }
  return reader.reading;
}
