import { compareText, groupBy, isDefined, unique } from "../collections.js";
import type { Correction } from "../corrections/correction.js";
import type { Candidate } from "../rules/candidate.js";
import type { Evidence } from "../rules/rule.js";

const MOST_CORRECTIONS = 2_000;
const MOST_PER_PULL = 200;
const LONGEST_CORRECTION = 4_000;
const MOST_CITED = 20;

const oldestFirst = (a: Correction, b: Correction) =>
  compareText(a.date, b.date) || compareText(a.path, b.path) || a.line - b.line || compareText(a.id, b.id);

/**
 * Each correction once, in an order that does not depend on arrival. A PR that was read again replaces what it gave
 * before, since a correction may have been undone meanwhile.
 */
export function mergeEvidence(
  stored: readonly Correction[],
  fresh: readonly Correction[],
  reread: readonly number[],
): Correction[] {
  const replaced = new Set<number | undefined>(reread);
  const all = [...stored.filter(({ pull }) => !replaced.has(pull)), ...fresh];
  // An edit may arrive from a range and again in its PR, or in two PRs. The first PR gets it.
  all.sort((a, b) => (b.pull ?? Number.MAX_SAFE_INTEGER) - (a.pull ?? Number.MAX_SAFE_INTEGER));
  return [...new Map(all.map((one) => [one.id, one])).values()].sort(oldestFirst);
}

/** What is worth storing of merged evidence: the newest, with no PR crowding out the rest. */
export function compactEvidence(evidence: readonly Correction[]): Correction[] {
  const fit = evidence.filter(
    (one) => one.kind !== "local" && one.before.length + one.after.length <= LONGEST_CORRECTION,
  );
  return [...groupBy(fit, ({ pull, commit }) => pull ?? commit).values()]
    .flatMap((group) => group.slice(0, MOST_PER_PULL))
    .sort(oldestFirst)
    .slice(-MOST_CORRECTIONS);
}

export function summarize({ corrections, stated, logs }: Pick<Candidate, "corrections" | "stated" | "logs">): Evidence {
  const pulls = [...corrections.map(({ pull }) => pull), stated?.pull].filter(isDefined);
  return {
    count: corrections.length || (logs?.length ?? 0),
    pulls: unique(pulls).sort((a, b) => a - b),
    commits: unique(corrections.map(({ commit }) => commit).filter(isDefined)).slice(0, MOST_CITED),
    by: unique([stated?.by, ...corrections.map(({ by }) => by)].filter(isDefined)).slice(0, MOST_CITED),
    logs,
  };
}
