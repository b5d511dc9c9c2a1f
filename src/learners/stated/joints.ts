import { maskLiterals } from "../../text/sentences.js";

const SUBJECT = "(?:i|we|you|u|it|they|this|these|that['’]s|there|please|let['’]s)\\b";

/** Where one clause may end and the next begin. */
const JOINT = new RegExp(
  `; | [-–—+]{1,2} |—|\\.{3} |(?<=\\w): (?=\\p{L})|, | (?=(?:but|so|and) (?:also )?${SUBJECT})`,
  "giu",
);
/** What cannot stand alone, and leads up to the clause after it. */
const LEADS =
  /^(?:(?:and|but|so|also|nit|i think) )?(?:in|for|when\w*|if|on|per|as|inside|within|according|following|instead of|like|unless|to)\b/i;
const HAS_MAIN_CLAUSE = /^(?!.*\b(?:when\w*|if|unless|as|like) (?:we|you)\b).* we\b|\b(?:we|you)\b.* we\b/i;
/** What adds to the clause before it: a contrast, an exception, an example. */
const FOLLOWS =
  /^(?:not|never|rather|instead of|even|such as|like|e\.?g|i\.?e|for example|unless|except|including|which|with|without|where|when|if|only|then|as in|\w+(?<!th)ing|etc|(?:in|on|at|under|for|before|after|from)(?! .*\b(?:i|we|you|it)\b)|(?:and|or|but) (?:not|never|only|\ufffc+))\b|^(?:(?:and|or|but) )?\ufffc+(?: for .*|\W*)$/i;
/** The rest of a list: short items up to an "and" or an "or". */
const ITEMS = /^(?:(?:[^\s,]+ ){0,2}[^\s,]+, )*(?:(?:[^\s,]+ ){1,3})?(?:and|or) (?!i |we |you |it )/i;

/**
 * The parts of a claim that could each be a sentence. Reviewers join clauses with bare commas, so a comma ends a
 * clause unless what stands on one side of it needs the other.
 */
export function clausesOf(claim: string): string[] {
  const masked = maskLiterals(claim).replace(/\([^()]*\)/g, (aside) => "_".repeat(aside.length));
  const clauses: string[] = [];
  let [start, part, isList] = [0, 0, false];
  for (const { 0: joint, index } of masked.matchAll(JOINT)) {
    const end = index + joint.length;
    const [before, after] = [masked.slice(part, index), masked.slice(end)];
    const [next = ""] = after.split(", ");
    const isLead = part === start && LEADS.test(before) && !HAS_MAIN_CLAUSE.test(before);
    const isItem: boolean = /^(?:and|or) /.test(next)
      ? isList
      : ITEMS.test(after) && !new RegExp(`^${SUBJECT}`, "i").test(next);
    isList = isItem;
    part = end;
    if (joint === ", " && (isLead || isItem || FOLLOWS.test(next))) continue;
    clauses.push(claim.slice(start, index));
    start = end;
  }
  return [...clauses, claim.slice(start)].map((clause) => clause.trim()).filter(Boolean);
}

/** What a speaker says in parentheses, where it is a sentence of its own. */
export const asidesOf = (claim: string): string[] =>
  [...maskLiterals(claim).matchAll(/(?<= \()we [^()]+(?=\))/gi)].map(({ 0: { length }, index }) =>
    claim.slice(index, index + length),
  );
