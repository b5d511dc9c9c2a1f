import { compareText, groupBy, isDefined, unique } from "../collections.js";
import type { Correction } from "../corrections/correction.js";
import type { Candidate } from "../rules/candidate.js";
import type { Evidence } from "../rules/rule.js";
import { isTranslation } from "../text/language.js";

const MOST_CORRECTIONS = 2_000;
const MOST_WEIGHED = 6_000;
const LEAST_TRANSLATED = 1_500;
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

/** The newest `most`, oldest first, with no PR crowding out the rest. */
const newest = (evidence: readonly Correction[], most: number): Correction[] =>
  [...groupBy(evidence, ({ pull, commit }) => pull ?? commit).values()]
    .flatMap((group) => group.slice(0, MOST_PER_PULL))
    .sort(oldestFirst)
    .slice(-most);

/** What a backfill weighs of merged evidence, which bounds its memory. Translations have a share of their own. */
export function evidenceToWeigh(evidence: Correction[]): Correction[] {
  if (evidence.length <= MOST_WEIGHED) return evidence;
  const within = (some: Correction[], most: number) => (some.length > most ? newest(some, most) : some);
  const kinds = groupBy(evidence, ({ path }) => isTranslation(path));
  const [originals = [], translations = []] = [kinds.get(false), kinds.get(true)];
  const kept = within(originals, MOST_WEIGHED - Math.min(translations.length, LEAST_TRANSLATED));
  return [...kept, ...within(translations, MOST_WEIGHED - kept.length)].sort(oldestFirst);
}

/** What is worth storing of merged evidence. */
export function compactEvidence(evidence: readonly Correction[]): Correction[] {
  const fit = evidence.filter(
    (one) => one.kind !== "local" && one.before.length + one.after.length <= LONGEST_CORRECTION,
  );
  return newest(fit, MOST_CORRECTIONS);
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
