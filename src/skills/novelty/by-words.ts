import type { Rule } from "../../rules/rule.js";
import { claimOf } from "../../text/claim.js";
import { type Comparison, compareClaims } from "../../text/compare-claims.js";
import { unescaped } from "../../text/sentences.js";
import { contextOf, passagesOf } from "./passages.js";
import { type ExistingRule, placeOf, type RuleFileText } from "./said.js";
import { shortlist } from "./shortlist.js";

export interface Neighbour extends Comparison {
  said: ExistingRule;
}

const MOST = 8;
// A skill for another task, or a sentence that only describes, must match more closely to count.
const LEAST_FROM_AFAR = 0.72;
const LEAST_FOR_DESCRIPTION = 0.8;

const rank = ({ verdict, likeness, shared }: Comparison): number =>
  likeness + Math.min(shared, 6) / 15 + (verdict ? 1 : 0) + (verdict === "same" ? 0.03 : 0);

/** The instructions most like a rule: those that repeat or reverse it first, and then the closest. */
export function neighboursOf(
  rule: Rule,
  ruling: readonly RuleFileText[],
  others: readonly RuleFileText[],
): Neighbour[] {
  const claim = claimOf(unescaped(rule.text));
  const found = shortlist(claim, [...ruling, ...others]).flatMap(({ file, statement }) => {
    const context = contextOf(statement, file.path);
    const judged = passagesOf(statement).flatMap(({ text, claim: said, instructs }) => {
      const comparison = compareClaims(claim, said, context);
      if (
        !instructs &&
        (comparison.verdict !== "same" || comparison.likeness < LEAST_FOR_DESCRIPTION || comparison.shared < 2)
      )
        return [];
      const holds = ruling.includes(file) || comparison.likeness >= LEAST_FROM_AFAR;
      return { ...comparison, verdict: holds ? comparison.verdict : undefined, text };
    });
    const [best] = judged.sort((a, b) => rank(b) - rank(a));
    return best ? { ...best, file, statement } : [];
  });
  return found
    .sort((a, b) => rank(b) - rank(a))
    .slice(0, MOST)
    .map(({ file, statement, text, ...comparison }) => ({ ...comparison, said: placeOf(file, statement, text) }));
}
