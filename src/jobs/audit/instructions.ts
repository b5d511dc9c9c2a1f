import { groupBy } from "../../collections.js";
import { twinsOf } from "../../skills/find/copies.js";
import type { Library, RuleFile } from "../../skills/find/library.js";
import { plain } from "../../skills/markdown/inline.js";
import { type Statement, statementsOf } from "../../skills/markdown/statements.js";
import { isGeneral, isNegative } from "../../skills/place/sections.js";
import { type RuleFileSentence, ruleFileSentences } from "../../skills/sentences.js";
import type { Comparison } from "../../text/compare-claims.js";
import { code, shorten } from "../../text/inert.js";
import { keywords, overlap } from "../../text/keywords.js";
import { isImperative } from "../../text/sentences.js";
import { compareSentences } from "../../text/similarity.js";

export interface Said extends RuleFileSentence {
  file: RuleFile;
  words: Set<string>;
  /** The words that narrow or negate it: a lead-in, or what comes before it in its item. Empty if it stands alone. */
  frame: string;
  /** The headings that may narrow it, as `Python` does and `Rules` does not. */
  subject: string;
}

export interface Pair extends Comparison {
  earlier: Said;
  later: Said;
}

const LEADS_IN = /:\W{0,2}$/;
const CONDITION = /\?|\b(?:if|when|unless|otherwise|only|except)\b/i;

/** The lead-in of each item that has one. That of a nested item may be the end of the item before it. */
function leadInsOf(statements: readonly Statement[]): Map<Statement, string> {
  const leadIns = new Map<Statement, string>();
  let open = "";
  for (const statement of statements) {
    const { kind, text, lead = "", bullet = "" } = statement;
    if (!/^\s/.test(bullet)) open = kind !== "heading" && LEADS_IN.test(lead) ? lead : "";
    leadIns.set(statement, open);
    if (LEADS_IN.test(text) || (kind === "item" && CONDITION.test(text))) open = text;
  }
  return leadIns;
}

export const saidIn = (library: Library, files: readonly RuleFile[]): Said[] =>
  files.flatMap((file) => {
    const statements = statementsOf(library.text(file));
    const leadIns = leadInsOf(statements);
    const hasTitle = statements.filter(({ kind, under }) => kind === "heading" && under.length === 0).length === 1;
    return ruleFileSentences(library.text(file)).map((sentence, at, all) => {
      const { statement, text } = sentence;
      const heading = statement.under.at(-1) ?? "";
      const before = all.slice(Math.max(0, at - 3), at).filter((one) => one.statement === statement);
      const frame = [
        isNegative({ title: heading }) ? heading : "",
        leadIns.get(statement) ?? "",
        ...before.map((one) => one.text).filter((one) => CONDITION.test(one) || LEADS_IN.test(one)),
      ].join("");
      const subject = statement.under
        .slice(hasTitle ? 1 : 0)
        .filter((title) => !isGeneral({ title }, true))
        .join("\n");
      return { ...sentence, file, frame, subject, words: new Set(keywords(text)) };
    });
  });

export const cite = ({ file, statement, text }: Said): string =>
  `${code(`${file.path}:${statement.line + 1}`)} (${code(shorten(plain(text), 80))})`;

export const hasCondition = ({ text }: Said): boolean => CONDITION.test(text);

export const isGeneralRule = (said: Said): boolean => said.subject === "";

export const areCopies = (library: Library, a: RuleFile, b: RuleFile): boolean => twinsOf(library, a).includes(b);

export const shareSubject = (a: Said, b: Said): boolean => a.subject === b.subject;

const OBLIGES =
  /\b(?:must|should|never|always|avoid|prefer)(?![\w-])|(?:^|[,:;] )(?:no|don['’]t|do not)\b|\P{ASCII}{4}/iu;

/** A whole instruction, and not a description, a step, a box to tick, a link or a lead-in. */
export function isWhole({ statement: { kind, bullet = "", text: all }, text }: Said): boolean {
  if (kind === "row" || kind === "heading" || /[\d[]/.test(bullet) || /[:?]$/.test(text) || LEADS_IN.test(all))
    return false;
  return OBLIGES.test(text) || isImperative(text.replace(/^[\w ]{1,30}: /, ""));
}

// More than this many sentences on one word are held against the first only, so that time stays linear.
const MOST_COMPARED = 200;

/** Each instruction with the earlier ones that it repeats or reverses. */
export function pairsIn(said: readonly Said[]): Pair[] {
  const instructions = said.filter((one) => one.words.size >= 2 && isWhole(one));
  const byWord = groupBy(
    instructions.flatMap((one, at) => [...one.words].map((word) => ({ word, at }))),
    ({ word }) => word,
  );
  return instructions.flatMap((later, at) => {
    const rarest = [...later.words]
      .map((word) => byWord.get(word) ?? [])
      .sort((a, b) => a.length - b.length)
      .slice(0, 3)
      .flatMap((found) => found.slice(0, MOST_COMPARED).map((one) => one.at));
    return [...new Set(rarest)]
      .flatMap((other) => (other < at ? (instructions[other] ?? []) : []))
      .filter(({ statement, frame }) => statement !== later.statement && frame === later.frame)
      .filter(({ words }) => overlap(words, later.words) >= 0.7)
      .slice(-10)
      .map((earlier) => ({ earlier, later, ...compareSentences(plain(earlier.text), plain(later.text)) }))
      .filter(({ verdict }) => verdict);
  });
}
