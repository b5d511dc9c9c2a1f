import { type Answer, ApiError } from "./http.js";

export interface LoggedRequest {
  method: string;
  /** Without the query. */
  path: string;
}

export interface Fault {
  /** The Nth request from now, counted from 1, or the first whose `METHOD /path` matches. */
  at: number | RegExp;
  /** Whether the request takes effect first. */
  when?: "before" | "after";
  /** How many requests in a row fail; with a pattern, how many that match. `Infinity` is a killed job. */
  times?: number;
  /** A status, a dropped connection, half an answer, or a rate limit. */
  as?: number | "drop" | "cut" | "primary-limit" | "secondary-limit";
  /** Seconds, for `Retry-After` or until the primary limit is reset. */
  retryAfter?: number;
}

/** The requests that tests have asked to fail. */
export class Faults {
  private planned: (Fault & { times: number })[] = [];

  add(fault: Fault): void {
    this.planned.push({ times: 1, ...fault });
  }

  clear(): void {
    this.planned = [];
  }

  /** Counts a request, and gives the fault that is due on it. */
  take({ method, path }: LoggedRequest): Fault | undefined {
    const [fault] = this.planned.filter((each) => {
      const reached = typeof each.at === "number" ? --each.at <= 0 : each.at.test(`${method} ${path}`);
      return reached && each.times > 0;
    });
    if (!fault) return undefined;
    fault.times--;
    const { when } = fault;
    // A killed job sends nothing more, so no later request takes effect.
    if (fault.times === Number.POSITIVE_INFINITY) fault.when = "before";
    return { ...fault, when };
  }
}

export function faultAnswer({ as = 502, retryAfter }: Fault, { path }: LoggedRequest): Answer {
  if (as === "primary-limit") {
    const reset = Math.ceil(Date.now() / 1000) + (retryAfter ?? 0);
    const headers = { "x-ratelimit-remaining": "0", "x-ratelimit-reset": `${reset}` };
    const message = "API rate limit exceeded";
    if (path.endsWith("/graphql"))
      return { status: 200, body: { errors: [{ type: "RATE_LIMITED", message }] }, headers };
    return new ApiError(403, message, { headers }).answer;
  }
  const headers = retryAfter === undefined ? undefined : { "retry-after": `${retryAfter}` };
  if (as === "secondary-limit")
    return new ApiError(403, "You have exceeded a secondary rate limit.", { headers }).answer;
  return new ApiError(Number(as), "Server Error", { headers }).answer;
}
