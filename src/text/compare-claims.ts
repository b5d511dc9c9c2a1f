import type { Claim, Term } from "./claim.js";
import { ClaimMatch, isPoint, type Pair, type Side, sum, weightOf } from "./claim-match.js";
import { countShared, keywords } from "./keywords.js";
import { rivalsOf } from "./paraphrases.js";

export interface Comparison {
  /** Undefined for two rules, however near. */
  verdict?: "same" | "opposite";
  /** How much of each the other holds, from 0 to 1. */
  likeness: number;
  /** Neither has a point that the other lacks. */
  sure: boolean;
  /** About how many words of weight they have in common. */
  shared: number;
}

// Set on rules restated, reversed and varied against real rule files: see `docs/benchmarks.md`.
const ALIKE = 0.64;
const ALIKE_WITH_ONE_CONTRAST = 0.55;
const ALIKE_BUT_FOR_FIGURE = 0.8;
const SURE = 0.85;

const [SINGLE] = keywords("single");
const SIDES: Side[] = [0, 1];
const isRival = ({ senses: [a, b] }: Pair): boolean => a !== b;
const isRuledOut = ({ sign }: Term): boolean => sign < 0;

/** Whether a rule, for all that it shares, bans mostly what is not banned, or makes a choice that is not made. */
function wantsMore(match: ClaimMatch): boolean {
  const [rule, said] = match.claims;
  const points = [...rule.terms].filter(([, term]) => isPoint(term));
  const wanted = points.filter(([, { sign }]) => sign > 0).map(([sense]) => sense);
  const banned = points.filter(([, term]) => isRuledOut(term) && !term.contrast && !term.conditional);
  const agreed = banned.filter(([sense]) => (said.terms.get(sense)?.sign ?? 1) <= 0);
  const saysAllWanted = wanted.length > 0 && wanted.every((sense) => said.terms.has(sense));
  // `Keep them separate` restates `do not mix them`, and `one` is as often an article as a choice.
  const bans = match.pairs.some(({ terms }) => isRuledOut(terms[1]));
  const isOwnChoice = (sense: string) =>
    !said.terms.has(sense) &&
    rivalsOf(sense).some(
      (rival) => said.terms.get(rival)?.sign === 1 || (sense !== SINGLE && !bans && match.lacks(0, sense)),
    );
  return (agreed.length * 2 < banned.length && !saysAllWanted) || wanted.some(isOwnChoice);
}

function isReversedOrder({ order: a }: Claim, { order: b }: Claim): boolean {
  if (!a || !b) return false;
  return countShared(a[0], b[1]) + countShared(a[1], b[0]) > countShared(a[0], b[0]) + countShared(a[1], b[1]);
}

/** Which claims rule out what the other asks for: neither, one, or both. */
function refusers({ pairs: all, claims }: ClaimMatch): Side[] {
  const pairs = all.filter((pair) => !isRival(pair));
  // `Never X without Y` agrees with whatever asks for Y too.
  const meetsCondition = SIDES.map(
    (side) =>
      [...claims[side].terms.values()].some(({ conditional }) => conditional) &&
      pairs.some(({ terms }) => terms[side].sign > 0 && terms[1 - side]?.sign !== -1 && terms[side].weight >= 1),
  );
  const signOf = ({ terms }: Pair, side: Side) =>
    terms[side].conditional && meetsCondition[side] ? 0 : terms[side].sign;
  const both = weightOf(pairs.filter((pair) => signOf(pair, 0) < 0 && signOf(pair, 1) < 0));
  const crossed = SIDES.map((side) =>
    weightOf(pairs.filter((pair) => signOf(pair, side) < 0 && signOf(pair, side ? 0 : 1) > 0)),
  );
  const sides = SIDES.filter((side) => (crossed[side] ?? 0) > 0);
  const outweighs = sides.length === 2 ? sum(crossed) >= both : both <= 0.5 && sum(crossed) > both;
  return outweighs ? sides : [];
}

/** Whether one claim bans just what the other asks for. A ban with words of its own is an exception, as `no commas in headings` is to `use commas`. */
function isBanned(match: ClaimMatch, by: Side): boolean {
  const isWhole = match.cover(by, isRuledOut) >= (by ? 0.7 : SURE);
  return isWhole && !match.hasOwnName(by, isRuledOut) && !match.differsInOnePlace;
}

function verdictOf(match: ClaimMatch, likeness: number, least: number): Comparison["verdict"] {
  const {
    pairs,
    claims: [rule, said],
  } = match;
  const [rivals, against] = [pairs.filter(isRival), refusers(match)];
  const sharesContrast = pairs.some(({ terms }) => terms.every((term) => term.contrast && isRuledOut(term)));
  const isAlike =
    least >= 0.5 &&
    !match.hasOwnName(0) &&
    (sharesContrast ? likeness >= ALIKE_WITH_ONE_CONTRAST : likeness >= ALIKE && !match.differsInOnePlace);
  const when = (holds: boolean, isOpposite: boolean) => (!holds ? undefined : isOpposite ? "opposite" : "same");

  if (rule.numbers.some((number) => !said.numbers.includes(number) && match.lacks(0, number))) {
    const isOneFigure = said.numbers.length > 0 && rule.terms.has("minimum") === said.terms.has("minimum");
    return when(
      isAlike && likeness >= ALIKE_BUT_FOR_FIGURE && isOneFigure && rivals.length + against.length === 0,
      true,
    );
  }
  if (rivals.length > 1) return undefined;
  if (rivals[0] && against.length < 2) {
    const bans = rivals[0].terms.filter(isRuledOut).length;
    return when(isAlike && bans < 2, bans === 0);
  }
  if (isReversedOrder(rule, said)) {
    // `Never A before B` is `A after B`.
    return when(isAlike, against.length !== 1 || pairs.some(({ terms }) => terms.some(({ contrast }) => contrast)));
  }
  const [refuser] = against;
  if (refuser === undefined) return when(isAlike && !wantsMore(match), false);
  if (against.length === 2)
    return when(likeness >= 0.5 && SIDES.every((side) => match.cover(side, isRuledOut) >= 0.4), true);
  return when(least >= 0.45 && likeness >= 0.62 && isBanned(match, refuser), true);
}

const NOWHERE: ReadonlySet<string> = new Set();

/** Whether a rule repeats or reverses what is said. `context` holds the senses around that: its item and its headings. */
export function compareClaims(rule: Claim, said: Claim, context = NOWHERE): Comparison {
  const match = new ClaimMatch(rule, said, context);
  const [ofRule, ofSaid] = [match.cover(0), match.cover(1)];
  const shared = weightOf(match.pairs.filter(({ terms }) => !terms[1].aside));
  const [likeness, least] = [Math.sqrt(ofRule * ofSaid), Math.min(ofRule, ofSaid)];
  if (shared < 1 || (shared < 2 && least < 0.75)) return { likeness: (likeness * shared) / 2, shared, sure: false };
  const verdict = verdictOf(match, likeness, least);
  return { verdict, likeness, shared, sure: verdict !== undefined && least >= SURE && shared >= 2 };
}
