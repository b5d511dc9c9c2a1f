import type { Claim, Term } from "./claim.js";
import { countShared } from "./keywords.js";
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

/** A term of each claim, with one sense or with rival ones. */
interface Pair {
  senses: [string, string];
  terms: [Term, Term];
}

const sum = (numbers: number[]): number => numbers.reduce((total, one) => total + one, 0);
const weightOf = (pairs: Pair[]): number => sum(pairs.map(({ terms: [a, b] }) => Math.max(a.weight, b.weight)));
const isRival = ({ senses: [a, b] }: Pair): boolean => a !== b;

function pairsOf(a: Claim, b: Claim): Pair[] {
  return [...a.terms].flatMap(([sense, term]): Pair[] => {
    const isOnlyRival = (one: string) => b.terms.get(one)?.aside === false && !a.terms.has(one) && !term.aside;
    const other = b.terms.has(sense) ? sense : rivalsOf(sense).find(isOnlyRival);
    const partner = b.terms.get(other ?? "");
    return other && partner ? [{ senses: [sense, other], terms: [term, partner] }] : [];
  });
}

const IN_CONTEXT = 0.8;
const UNSAID_CONTRAST = 0.25;
const UNSAID_OPTION = 0.25;

/** The share of some of a claim's terms that the other claim, or its context, holds. */
function cover(claim: Claim, met: Set<string>, context: ReadonlySet<string>, counts = (_: Term) => true): number {
  const terms = [...claim.terms].filter(([sense, term]) => counts(term) && (!term.aside || met.has(sense)));
  // `Use X` restates `use X, not Y`.
  const meetsContrast = terms.some(([sense, { contrast }]) => contrast && met.has(sense));
  const weigh = ({ contrast, weight }: Term) => weight * (contrast ? (meetsContrast ? 0.6 : UNSAID_CONTRAST) : 1);
  const held = terms.map(([sense, term]) =>
    met.has(sense) ? term.weight : context.has(sense) ? IN_CONTEXT * weigh(term) : 0,
  );
  const all = terms.map(([sense, term]) => (met.has(sense) ? term.weight : weigh(term)));
  return sum(held) / (sum(all) || 1);
}

/** A rule may restate one of the things that a claim lists, so the others count for little. */
function narrowedTo(claim: Claim, met: Set<string>): Claim {
  const taken = new Set(
    [...met]
      .map((sense) => claim.terms.get(sense))
      .map((term) => ((term?.weight ?? 0) > 0.5 ? term?.option : undefined)),
  );
  taken.delete(undefined);
  const isLeft = ({ option }: Term) => option !== undefined && taken.size > 0 && !taken.has(option);
  const terms = [...claim.terms].map(([sense, term]): [string, Term] => [
    sense,
    isLeft(term) ? { ...term, weight: term.weight * UNSAID_OPTION } : term,
  ]);
  return {
    ...claim,
    terms: new Map(terms),
    names: claim.names.filter(([sense = ""]) => !isLeft(claim.terms.get(sense) as Term)),
  };
}

/** The same sentence with other words in one place is about those words: `no emoji in labels`, `no periods in labels`. */
function differsInOnePlace(claims: [Claim, Claim], met: Set<string>[], context: ReadonlySet<string>): boolean {
  const [one = [], other = []] = claims.map(({ terms }, side) => {
    const own = [...terms].filter(([, { weight, aside }]) => weight > 0.5 && !aside).map(([sense]) => sense);
    const marked = own
      .map((sense) => (met[side]?.has(sense) ? sense : side === 0 && context.has(sense) ? "" : "?"))
      .filter(Boolean);
    const row = ["^", ...marked.filter((mark, at) => mark !== "?" || marked[at - 1] !== "?"), "$"];
    return row.flatMap((mark, at) => (mark === "?" ? `${row[at - 1]} ${row[at + 1]}` : []));
  });
  return one.some((place) => other.includes(place));
}

/** Whether a rule, for all that it shares, bans mostly what is not banned, or takes a choice that is not offered. */
function wantsMore(rule: Claim, said: Claim): boolean {
  const own = [...rule.terms].filter(([, { aside, weight }]) => !aside && weight > 0.5);
  const banned = own.filter(([, { sign, contrast, conditional }]) => sign < 0 && !contrast && !conditional);
  const agreed = banned.filter(([sense]) => (said.terms.get(sense)?.sign ?? 1) <= 0);
  const isRivalOfSaid = (sense: string) =>
    !said.terms.has(sense) && rivalsOf(sense).some((one) => said.terms.get(one)?.sign === 1);
  const saysAllWanted =
    own.every(([sense, { sign }]) => sign < 0 || said.terms.has(sense)) && own.some(([, { sign }]) => sign > 0);
  return (
    (agreed.length * 2 < banned.length && !saysAllWanted) ||
    own.some(([sense, { sign }]) => sign > 0 && isRivalOfSaid(sense))
  );
}

function isReversedOrder({ order: a }: Claim, { order: b }: Claim): boolean {
  if (!a || !b) return false;
  return countShared(a[0], b[1]) + countShared(a[1], b[0]) > countShared(a[0], b[0]) + countShared(a[1], b[1]);
}

/** Which claims rule out what the other asks for: neither, one, or both. */
function refusers(pairs: Pair[], claims: [Claim, Claim]): (0 | 1)[] {
  // `Never X without Y` agrees with whatever asks for Y too.
  const meetsCondition = ([0, 1] as const).map(
    (side) =>
      [...claims[side].terms.values()].some(({ conditional }) => conditional) &&
      pairs.some(({ terms }) => terms[side].sign > 0 && terms[1 - side]?.sign !== -1 && terms[side].weight >= 1),
  );
  const signOf = ({ terms }: Pair, side: 0 | 1) =>
    terms[side].conditional && meetsCondition[side] ? 0 : terms[side].sign;
  const both = weightOf(pairs.filter((pair) => signOf(pair, 0) < 0 && signOf(pair, 1) < 0));
  const crossed = ([0, 1] as const).map((side) =>
    weightOf(pairs.filter((pair) => signOf(pair, side) < 0 && signOf(pair, side ? 0 : 1) > 0)),
  );
  const sides = ([0, 1] as const).filter((side) => (crossed[side] ?? 0) > 0);
  return sides.length === 2 ? (sum(crossed) >= both ? sides : []) : both > 0.5 || sum(crossed) <= both ? [] : sides;
}

const NOWHERE: ReadonlySet<string> = new Set();

/** Whether a rule repeats or reverses what is said. `context` holds the senses around that: its item and its headings. */
export function compareClaims(rule: Claim, said: Claim, context = NOWHERE): Comparison {
  const pairs = pairsOf(rule, said);
  const met = [0, 1].map((side) => new Set(pairs.map(({ senses }) => senses[side] ?? "")));
  const claims: [Claim, Claim] = [rule, narrowedTo(said, met[1] as Set<string>)];
  const coverOf = (side: 0 | 1, counts?: (term: Term) => boolean) =>
    cover(claims[side], met[side] ?? new Set(), side ? NOWHERE : context, counts);
  const lacksName = (side: 0 | 1, counts = (_: Term) => true) =>
    claims[side].names.some((name) =>
      name.some((sense) => {
        const term = claims[side].terms.get(sense);
        return term && counts(term) && !met[side]?.has(sense) && (side === 1 || !context.has(sense));
      }),
    );
  const [ofRule, ofSaid] = [coverOf(0), coverOf(1)];
  const shared = weightOf(pairs.filter(({ terms }) => !terms[1].aside));
  const likeness = Math.sqrt(ofRule * ofSaid);
  const least = Math.min(ofRule, ofSaid);
  const result = (verdict: Comparison["verdict"], holds: boolean): Comparison => ({
    verdict: holds ? verdict : undefined,
    likeness,
    shared,
    sure: holds && least >= 0.85 && shared >= 2,
  });
  if (shared < 1 || (shared < 2 && least < 0.75)) return { likeness: likeness * (shared / 2), shared, sure: false };

  const rivals = pairs.filter(isRival);
  const against = refusers(
    pairs.filter((pair) => !isRival(pair)),
    claims,
  );
  const sharesContrast = pairs.some(({ terms: [a, b] }) => a.contrast && b.contrast && a.sign < 0 && b.sign < 0);
  const isOther = lacksName(0) || (!sharesContrast && differsInOnePlace(claims, met, context));
  const isAlike = least >= 0.5 && likeness >= (sharesContrast ? 0.55 : 0.64) && !isOther;
  const hasOtherFigure = rule.numbers.some((number) => !said.numbers.includes(number) && !context.has(number));
  if (hasOtherFigure) {
    const isOneFigure = said.numbers.length > 0 && rule.terms.has("minimum") === said.terms.has("minimum");
    return result("opposite", isAlike && likeness >= 0.8 && isOneFigure && rivals.length === 0);
  }
  if (rivals.length > 1) return result(undefined, false);
  const [rival] = rivals;
  if (rival && against.length < 2) {
    const [a, b] = rival.terms.map(({ sign }) => sign < 0);
    return result(a === b ? "opposite" : "same", isAlike && !(a && b));
  }
  if (isReversedOrder(rule, said)) {
    const isContrast = pairs.some(({ terms }) => terms.some(({ contrast }) => contrast));
    return result(against.length === 1 && !isContrast ? "same" : "opposite", isAlike);
  }
  const [refuser] = against;
  if (refuser === undefined) return result("same", isAlike && !wantsMore(rule, said));
  if (against.length === 2) return result("opposite", likeness >= 0.5);
  // A ban with words of its own is an exception, as `no commas in headings` is to `use commas`.
  const isRuledOut = ({ sign }: Term) => sign < 0;
  const isWhole =
    coverOf(refuser, isRuledOut) >= (refuser ? 0.7 : 0.85) &&
    !lacksName(refuser, isRuledOut) &&
    !differsInOnePlace(claims, met, context);
  return result("opposite", isWhole && least >= 0.45 && likeness >= 0.62);
}
