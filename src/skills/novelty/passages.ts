import { memoize } from "../../memoize.js";
import { type Claim, claimOf, sensesOf } from "../../text/claim.js";
import { sentencesOf, splitOutsideLiterals } from "../../text/sentences.js";
import { cellsOf } from "../markdown/inline.js";
import { columnsOf, labelOf } from "../markdown/labels.js";
import type { Statement } from "../markdown/statements.js";
import { EXAMPLE } from "../place/wording.js";
import { isInstruction } from "../sentences.js";

/** One to three clauses of a statement that may be a rule on their own. */
export interface Passage {
  /** The sentences that it is in, as the file has them. */
  text: string;
  claim: Claim;
  /** It tells its reader what to do, and does not just name or describe something. */
  instructs: boolean;
}

const MOST_CLAUSES = 12;
const LONGEST_RUN = 3;
const CLAUSE_END = /;\s|\s[—–-]\s|—|:\s|(?<=\ufffc) (?=\p{Lu}\p{Ll})/gu;
// Such a clause means nothing without the one before it.
const DEPENDS = /^\W*(?:otherwise|else|but|then|or|except|unless|e\.g|i\.e|for example|not|it|this|that|they)\b/i;

const DESCRIBES = /^(?:the|an?|it|this|you|there)\b/i;

const NEVER = "never|avoid|don['’]?ts?|do not|must not|should not";
/** A heading or a lead-in whose items are all things not to do. */
const BANNING = new RegExp(
  `^\\W*(?:${NEVER}|forbidden|banned|anti-?patterns?)\\W*$|\\b(?:${NEVER})(?: \\w+){0,2}:\\W*$|\\b(?:not to \\w+|to avoid)\\W*$`,
  "i",
);
const OWN_VERDICT = new RegExp(`^\\W*(?:${NEVER}|no|always|use|prefer)\\b`, "i");
const ORDERS = /avoid|\bdo\b|don['’]?t|prefer|❌|✅/i;

/** A statement as the instruction that it is, with the "avoid" that its heading, label or column implies. */
function asInstruction({ kind, text, lead = "", under, header, example }: Statement): {
  words: string;
  quote?: string;
} {
  if (header) {
    const [columns, cells] = [columnsOf(header), cellsOf(text)];
    const words = columns ? `Use ${cells[columns.right] ?? ""}, not ${cells[columns.wrong]}` : cells.join(": ");
    return { words, quote: text };
  }
  const own = (text.split(` ${EXAMPLE} `)[0] ?? "").replaceAll("**", "");
  const label = labelOf(own)?.label ?? "";
  // `Don't:` gives an order, and `Bad:` only shows a case.
  if (example && !ORDERS.test(label || lead)) return { words: "" };
  const bare = own.slice(label.length).trim();
  const isBanned = example ? example === "wrong" : kind === "item" && BANNING.test(lead || (under.at(-1) ?? ""));
  if (isBanned && !OWN_VERDICT.test(bare))
    return {
      words: `Avoid ${bare}`,
      quote: label ? own : `${(lead || `${under.at(-1)}:`).replaceAll("**", "")} ${own}`,
    };
  const words = bare.replace(/\b(never|avoid|not)( \w+)?: /i, "$1$2 ");
  return words === bare ? { words } : { words, quote: own };
}

/** A question, a caption, or a fault to look for, such as `Images without alt text`. */
const isNoRule = (sentence: string): boolean =>
  sentence.endsWith("?") || (/:$|\b(?:without|missing|lack\w*)\b/i.test(sentence) && !isInstruction(sentence));

export const passagesOf = memoize((statement: Statement): Passage[] => {
  const { words: instruction, quote } = asInstruction(statement);
  const clauses = sentencesOf(instruction)
    .flatMap((sentence) => splitOutsideLiterals(sentence, CLAUSE_END).map((text) => ({ text, sentence })))
    .slice(0, MOST_CLAUSES);
  return clauses.flatMap((first, start) => {
    if ((start > 0 && DEPENDS.test(first.text)) || isNoRule(first.sentence)) return [];
    return clauses.slice(start, start + LONGEST_RUN).map((_, more) => {
      const run = clauses.slice(start, start + more + 1);
      const words = run.map(({ text }) => text).join("; ");
      const claim = claimOf(words);
      const isLabel = more === 0 && first.sentence.includes(`${first.text}: `);
      const opensItem =
        start === 0 && statement.kind === "item" && !isLabel && claim.terms.size > 1 && !DESCRIBES.test(words);
      return {
        text: quote ?? [...new Set(run.map(({ sentence }) => sentence))].join(" "),
        claim,
        instructs: opensItem || run.some(({ text }) => isInstruction(text)),
      };
    });
  });
});

/** What a statement is about, though a passage of it may not say so. */
export const contextOf = ({ text, lead = "", under }: Statement, path: string): Set<string> =>
  new Set(sensesOf([text, lead.slice(-200), ...under, ...path.split("/").slice(-2)].join(" ")));
