import { compareText, groupBy, isDefined } from "../../collections.js";
import type { Candidate, LearnerInput } from "../../rules/candidate.js";
import type { Rule } from "../../rules/rule.js";
import { reviewOf } from "../../scoring/agreement.js";
import { type WordChange, wordChangesIn } from "./changes.js";
import { learnNotation } from "./notation.js";
import { toCandidate } from "./swap-rule.js";
import { isTermChange, learnTerms } from "./terms.js";
import { Usage } from "./usage.js";
import { learnWordings, variantsOf } from "./wordings.js";

/** In a review with more corrections than this, a word that was replaced in passing says little. */
const SMALL_REVIEW = 3;

const swapsOf = ({ detector }: Rule): string[] =>
  detector?.kind === "swap"
    ? detector.swaps.map(({ from, to }) => `${detector.exactCase ? from : from.toLowerCase()}\0${to}`)
    : [];

/** Gives a candidate the id and text of the known rule that already has its first swap. */
function asKnown(candidate: Candidate, known: readonly Rule[]): Candidate {
  const [swap] = swapsOf(candidate.rule);
  const same = known.some(({ id }) => id === candidate.rule.id)
    ? undefined
    : known.find((rule) => swap && swapsOf(rule).includes(swap));
  return same ? { ...candidate, rule: { ...candidate.rule, id: same.id, text: same.text } } : candidate;
}

/** Terms, wordings and notations that no catalogue holds. `explained` are corrections that a convention fits. */
export function learnSwaps({ corrections, pages, known }: LearnerInput, explained: ReadonlySet<string>): Candidate[] {
  const changes = groupBy(corrections.flatMap(wordChangesIn), isTermChange);
  const terms = changes.get(true) ?? [];
  const wordings = variantsOf(changes.get(false) ?? []);
  const usage = new Usage(
    pages,
    [...terms, ...wordings.bare, ...wordings.framed].flatMap(({ from, to }) => [from, to]),
  );
  const reviews = groupBy(corrections, reviewOf);
  const deliberate = ({ alone, correction }: WordChange) =>
    alone &&
    !explained.has(correction.id) &&
    (correction.kind === "local" || (reviews.get(reviewOf(correction))?.length ?? 0) <= SMALL_REVIEW);

  const words = [...learnTerms(terms, usage), ...learnWordings(wordings, usage, deliberate)];
  const taken = new Set(words.flatMap((swapRule) => swapRule.corrections));
  const rest = corrections.filter((correction) => !taken.has(correction) && !explained.has(correction.id));
  return [...words, ...learnNotation(rest, usage.pages)]
    .map(toCandidate)
    .filter(isDefined)
    .map((candidate) => asKnown(candidate, known))
    .sort((a, b) => b.corrections.length - a.corrections.length || compareText(a.rule.id, b.rule.id));
}
