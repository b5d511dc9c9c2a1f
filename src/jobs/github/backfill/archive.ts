import type { Pull } from "../../../corrections/history.js";

/** The port by which a backfill reads a long history in few requests. */
export interface Archive {
  /** PRs merged into the default branch at or after `since`, newest first. Each step is one request, and may give none. */
  mergedPulls(since: string | undefined): AsyncIterator<Pull[]>;
  /** Fetches together what the history will be asked of these PRs, and forgets what was fetched before. */
  readAhead(pulls: readonly Pull[]): Promise<void>;
  /** Stops `work` with an AllowanceError when the run must stop reading, and with an InputError after `requests`. */
  within<T>(requests: number, work: () => Promise<T>): Promise<T>;
  /** The newest commit of the first-parent line that is over `seconds` older than `head`. */
  ancestorBefore(head: string, seconds: number): Promise<string | undefined>;
}
