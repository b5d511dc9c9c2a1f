import type { ResponseHeaders } from "@octokit/types";
import { AllowanceError, InputError } from "../../errors.js";

/** Of the 900 requests that a backfill may make, the rest are for reading the pages and opening the PR. */
const MOST_REQUESTS = 750;

/** Of each hourly limit: half to finish this run, half for the repository's other workflows. */
const LEFT_OVER = 200;

/** Milliseconds. The copied workflow ends a job after twice as long. */
const LONGEST = 15 * 60_000;

/** Counts a job's requests, and notes what GitHub says is left: it limits REST and GraphQL apart. */
export class Allowance {
  private used = 0;
  private readonly limits = new Map<string, { remaining: number; reset: number }>();
  private readonly started = Date.now();
  /** Set while work is `within` a share. */
  private ceiling: number | undefined;

  /** Call before each request. */
  take(): void {
    if (this.ceiling !== undefined) this.check(this.ceiling);
    this.used++;
  }

  note(headers: ResponseHeaders): void {
    const [remaining, reset] = [Number(headers["x-ratelimit-remaining"]), Number(headers["x-ratelimit-reset"])];
    if (remaining >= 0 && reset > 0) this.limits.set(`${headers["x-ratelimit-resource"]}`, { remaining, reset });
  }

  async within<T>(requests: number, work: () => Promise<T>): Promise<T> {
    this.ceiling = this.used + requests;
    try {
      return await work();
    } finally {
      this.ceiling = undefined;
    }
  }

  private check(ceiling: number): void {
    const low = [...this.limits.values()].filter(({ remaining }) => remaining <= LEFT_OVER);
    if (low.length > 0) throw new AllowanceError(new Date(Math.max(...low.map(({ reset }) => reset)) * 1000));
    if (this.used >= MOST_REQUESTS || Date.now() - this.started > LONGEST) throw new AllowanceError();
    if (this.used >= ceiling) throw new InputError("Reading it takes too many requests.");
  }
}
