import { reviewOf } from "../../scoring/agreement.js";
import { readWordDiff } from "../../text/word-diff.js";
import { kindsOf, worthOf } from "./kinds.js";
import type { Offer } from "./offers.js";

/** A PR this far back, counted in PRs with corrections, weighs half as much as the newest. */
const HALF_LIFE = 120;
/** What each case that is chosen leaves of the worth of its PR's and its reviewer's other cases. */
const SAME_PULL = 0.93;
const SAME_REVIEWER = 0.998;
/** The worth of any real edit, even one of a kind that never came again. */
const BASE = 0.3;

/** A line that came or went whole, with no reason given, is most often about its page. */
const LONE = 0.2;

/** A shorter line has too little context to show why the edit was made. */
const SHORT = 45;

export const sourceOf = ({ correction }: Offer): string => `pull ${reviewOf(correction)}`;

/** How likely each kind is to come again. Its first PR is no sign of that, and a PR counts once however often it has it. */
function recurrence(offers: readonly Offer[], recency: (offer: Offer) => number): Map<string, number> {
  const pulls = new Map<string, Map<string, number>>();
  for (const offer of offers) {
    for (const kind of offer.kinds)
      pulls.set(kind, (pulls.get(kind) ?? new Map()).set(sourceOf(offer), recency(offer)));
  }
  const total = (weights: number[]) => weights.reduce((sum, weight) => sum + weight, 0) * (1 - 1 / weights.length);
  return new Map([...pulls].map(([kind, weights]) => [kind, Math.log2(1 + total([...weights.values()]))]));
}

/**
 * The offers in `open`, each time the one that adds most for its length to those before it and to the `shown` diffs.
 * `all`, newest first, says what recurs.
 */
export function* ranked(open: readonly Offer[], all: readonly Offer[], shown: readonly string[]): Generator<Offer> {
  const ages = new Map([...new Set(all.map(sourceOf))].map((source, age) => [source, age]));
  const recency = (offer: Offer) => 0.5 ** ((ages.get(sourceOf(offer)) ?? 0) / HALF_LIFE);
  const recurs = recurrence(all, recency);
  const left = new Map<string, number>();
  const share = (key: string) => left.get(key) ?? 1;
  const spend = (key: string, rest: number) => left.set(key, share(key) * rest);
  const show = (kinds: readonly string[]) => {
    for (const kind of kinds) spend(kind, worthOf(kind).again);
  };
  for (const diff of shown) show(kindsOf(readWordDiff(diff)));

  function scoreOf(offer: Offer): number {
    const { kinds, diff, reason, correction } = offer;
    const recurring = kinds.reduce((sum, kind) => sum + worthOf(kind).first * (recurs.get(kind) ?? 0) * share(kind), 0);
    // Many changes in one line are hard to tell apart.
    const changes = kinds.filter((kind) => kind.startsWith("exact")).length;
    const novelty = Math.max(...kinds.map(share));
    const worth =
      (BASE * novelty + recurring / Math.sqrt(changes)) *
      (reason ? 2 : correction.under === undefined ? 1 : LONE) *
      Math.min(1, diff.length / SHORT) *
      (1 + recency(offer));
    // A longer line also shows more, so its length counts for less than in full.
    return (worth * share(sourceOf(offer)) * share(`by ${correction.by}`)) / (diff.length + 60);
  }

  // A score only ever falls, so an offer that still leads when it is scored again is the best.
  const queue = open.map((offer) => ({ offer, score: scoreOf(offer) })).sort((a, b) => b.score - a.score);
  for (let best = queue.shift(); best; best = queue.shift()) {
    const { offer } = best;
    const score = scoreOf(offer);
    const place = queue.findIndex((other) => other.score <= score);
    if (place !== 0 && queue.length > 0) {
      queue.splice(place < 0 ? queue.length : place, 0, { offer, score });
      continue;
    }
    yield offer;
    show(offer.kinds);
    spend(sourceOf(offer), SAME_PULL);
    spend(`by ${offer.correction.by}`, SAME_REVIEWER);
  }
}
