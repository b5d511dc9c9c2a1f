import type { Claim, Term } from "./claim.js";
import { rivalsOf } from "./paraphrases.js";

/** 0 is the new rule, and 1 what is said already. */
export type Side = 0 | 1;

/** A term of each claim, with one sense or with rival ones. */
export interface Pair {
  senses: [string, string];
  terms: [Term, Term];
}

const IN_CONTEXT = 0.8;
// `Use X` restates `use X, not Y`, and a rule may restate one of the things that a claim lists.
const UNSAID = 0.25;
const PARTLY_SAID_CONTRAST = 0.6;

export const sum = (numbers: number[]): number => numbers.reduce((total, one) => total + one, 0);
export const weightOf = (pairs: Pair[]): number => sum(pairs.map(({ terms: [a, b] }) => Math.max(a.weight, b.weight)));

/** A term that a restatement cannot leave out. */
export const isPoint = ({ weight, aside }: Term): boolean => weight > 0.5 && !aside;

function pairsOf(a: Claim, b: Claim): Pair[] {
  return [...a.terms].flatMap(([sense, term]): Pair[] => {
    const isOnlyRival = (one: string) => b.terms.get(one)?.aside === false && !a.terms.has(one) && !term.aside;
    const other = b.terms.has(sense) ? sense : rivalsOf(sense).find(isOnlyRival);
    const partner = b.terms.get(other ?? "");
    return other && partner ? [{ senses: [sense, other], terms: [term, partner] }] : [];
  });
}

/** A claim in which the items of a list that the other does not name count for little. */
function narrowedTo(claim: Claim, met: Set<string>): Claim {
  const taken = new Set(
    [...claim.terms].flatMap(([sense, term]) => (met.has(sense) && term.weight > 0.5 ? (term.option ?? []) : [])),
  );
  const isLeft = (term?: Term) => term?.option !== undefined && taken.size > 0 && !taken.has(term.option);
  const left = new Set([...claim.terms.values()].filter(isLeft).map(({ option }) => option));
  const terms = [...claim.terms].map(([sense, term]): [string, Term] => [
    sense,
    isLeft(term) ? { ...term, weight: (term.weight * UNSAID) / left.size } : term,
  ]);
  return {
    ...claim,
    terms: new Map(terms),
    names: claim.names.filter(([sense = ""]) => !isLeft(claim.terms.get(sense))),
  };
}

/** Which words of two claims meet. It does not ask whether they agree. */
export class ClaimMatch {
  readonly pairs: Pair[];
  readonly claims: [Claim, Claim];
  private readonly met: [Set<string>, Set<string>];

  /** `context` holds the senses around what is said: its item and its headings. */
  constructor(
    rule: Claim,
    said: Claim,
    private readonly context: ReadonlySet<string>,
  ) {
    this.pairs = pairsOf(rule, said);
    const metOn = (side: Side) => new Set(this.pairs.map(({ senses }) => senses[side]));
    this.met = [metOn(0), metOn(1)];
    this.claims = [rule, narrowedTo(said, this.met[1])];
  }

  /** Whether the other claim has nothing for one of this side's senses. */
  lacks(side: Side, sense: string): boolean {
    return !this.met[side].has(sense) && (side === 1 || !this.context.has(sense));
  }

  /** The share of some of one side's terms that the other holds. */
  cover(side: Side, counts = (_: Term) => true): number {
    const met = this.met[side];
    const terms = [...this.claims[side].terms].filter(
      ([sense, term]) => counts(term) && (!term.aside || met.has(sense)),
    );
    const ofContrast = terms.some(([sense, { contrast }]) => contrast && met.has(sense))
      ? PARTLY_SAID_CONTRAST
      : UNSAID;
    const weights = terms.map(
      ([sense, { contrast, weight }]) => weight * (contrast && !met.has(sense) ? ofContrast : 1),
    );
    const held = terms.map(
      ([sense], at) => (weights[at] ?? 0) * (met.has(sense) ? 1 : this.lacks(side, sense) ? 0 : IN_CONTEXT),
    );
    return sum(held) / (sum(weights) || 1);
  }

  /** Whether one side quotes or names something that the other does not. */
  hasOwnName(side: Side, counts = (_: Term) => true): boolean {
    const { names, terms } = this.claims[side];
    return names.flat().some((sense) => {
      const term = terms.get(sense);
      return term && counts(term) && this.lacks(side, sense);
    });
  }

  /** One sentence with other words in one place is about those words: `no emoji in labels`, `no periods in labels`. */
  get differsInOnePlace(): boolean {
    const gaps = (side: Side) => {
      const points = [...this.claims[side].terms].filter(([, term]) => isPoint(term));
      const marks = points.flatMap(([sense]) =>
        this.met[side].has(sense) ? sense : this.lacks(side, sense) ? "?" : [],
      );
      const row = ["^", ...marks.filter((mark, at) => mark !== "?" || marks[at - 1] !== "?"), "$"];
      return row.flatMap((mark, at) => (mark === "?" ? `${row[at - 1]} ${row[at + 1]}` : []));
    };
    // A vague verb such as `include` may stand for any that opens the other.
    const opensVaguely = (side: Side) => {
      const [[sense = "", term] = []] = this.claims[side].terms;
      return term !== undefined && !isPoint(term) && this.lacks(side, sense);
    };
    const isVerb = (gap: string) => gap.startsWith("^") && opensVaguely(0) !== opensVaguely(1);
    const others = gaps(1);
    return gaps(0).some((gap) => others.includes(gap) && !isVerb(gap));
  }
}
