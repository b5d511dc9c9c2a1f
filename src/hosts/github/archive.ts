import type { Archive } from "../../jobs/github/backfill/archive.js";
import { ancestorBefore } from "./ancestor.js";
import type { Connection } from "./connection.js";
import { newestMerged } from "./merged.js";
import { readAhead } from "./read-ahead.js";

export const createArchive = (github: Connection): Archive => ({
  mergedPulls: (since) => newestMerged(github, since),
  within: (requests, work) => github.api.allowance.within(requests, work),
  ancestorBefore: (head, seconds) => ancestorBefore(github, head, seconds),

  async readAhead(pulls) {
    // The files of a whole history would not fit in memory.
    github.objects.blobs.forget();
    github.pullParts.clear();
    const parts = await readAhead(github, pulls);
    for (const [at, pull] of pulls.entries()) github.pullParts.set(pull, Promise.resolve(parts[at] ?? {}));
  },
});
