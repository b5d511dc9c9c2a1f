import { BlockedError } from "../../errors.js";
import { GitHubError } from "./failure.js";

const RETRIES = 3;

/** Seconds. A job does not hold a runner or its place in a queue for longer; the next run catches up. */
const LONGEST_WAIT = 300;

/** Milliseconds in which a read should catch up with a write. */
export const LAG = 2_000;

export type Sleep = (milliseconds: number) => Promise<unknown>;

const isRateLimit = ({ status, reason, headers }: GitHubError) =>
  status === 429 || (status === 403 && (/rate limit|abuse/i.test(reason) || "retry-after" in headers));

/** The request may have taken effect. */
const isUnanswered = ({ status }: GitHubError) => status === 0 || status === 408 || (status >= 500 && status !== 501);

/** In the order of GitHub's guide to its rate limits. */
function secondsToWait(error: GitHubError, retry: number): number {
  const { headers } = error;
  const asked = Number(headers["retry-after"]);
  if (asked >= 0) return asked;
  if (!isRateLimit(error)) return 2 ** retry;
  const reset = Number(headers["x-ratelimit-reset"]);
  if (headers["x-ratelimit-remaining"] !== "0" || !reset) return 60 * 2 ** retry;
  // By GitHub's own clock, since this machine's may be wrong.
  const now = Date.parse(headers.date ?? "") || Date.now();
  return Math.max(0, reset - now / 1000) + 1;
}

/**
 * Tries again after a passing fault. For a write that must not be made twice, `look` finds what an
 * unanswered attempt made, which then stands as the answer.
 */
export async function withRetries<T>(attempt: () => Promise<T>, sleep: Sleep, look?: () => Promise<T | undefined>) {
  for (let retry = 0; ; retry++) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof GitHubError)) throw error;
      // A token that was made a moment ago has not reached all of GitHub's servers.
      const tooNew = error.status === 401 && retry === 0;
      if (!(isRateLimit(error) || isUnanswered(error) || tooNew)) throw error;
      const seconds = secondsToWait(error, retry);
      const last = retry === RETRIES || seconds > LONGEST_WAIT;
      if (last && isRateLimit(error)) {
        throw new BlockedError(`GitHub's rate limit is reached. Run again in ${Math.ceil(seconds / 60)} min.`);
      }
      if (!last) await sleep(seconds * 1000);
      const made = isUnanswered(error) ? await look?.() : undefined;
      if (made !== undefined) return made;
      if (last) throw error;
    }
  }
}
