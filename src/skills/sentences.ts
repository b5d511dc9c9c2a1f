import { groupBy, unique } from "../collections.js";
import { keywords } from "../text/keywords.js";
import { isImperative, sentencesOf } from "../text/sentences.js";
import { byText } from "./markdown/by-text.js";
import { type Statement, statementsOf } from "./markdown/statements.js";
import { EXAMPLE } from "./place/wording.js";

/** One sentence, heading or row of a rule file that is not an example. */
export interface RuleFileSentence {
  statement: Statement;
  text: string;
  words: Set<string>;
  /** Whether it tells its reader what to do, and does not just name or describe something. */
  instructs: boolean;
}

const DIRECTIVE =
  /\b(?:must|should|never|always|avoid|prefer\w{0,3}|use[sd]?|don['’]t|do not|instead of|needs?|required|maximum|minimum|forbidden|banned|remove|omit)\b|^\W{0,4}no\b|["`,] not\b|→|\P{ASCII}{4}/iu;

export const isInstruction = (text: string): boolean =>
  DIRECTIVE.test(text) || isImperative(text.replace(/^\W{1,3}/, ""));

export const piecesOf = ({ kind, text }: Statement): string[] =>
  kind === "row" || kind === "heading" ? [text] : sentencesOf(text.replaceAll("**", "").split(` ${EXAMPLE} `)[0] ?? "");

/** A file's sentences, indexed by word so that each rule is compared with few of them. */
export const ruleFileSentences = byText((source) => {
  const all = statementsOf(source)
    .filter(({ example }) => !example)
    .flatMap((statement) =>
      piecesOf(statement).map(
        (text): RuleFileSentence => ({
          statement,
          text,
          words: new Set(keywords(text)),
          instructs: statement.kind === "row" || isInstruction(text),
        }),
      ),
    );
  const index = groupBy(
    all.flatMap((sentence) => [...sentence.words].map((word) => ({ word, sentence }))),
    ({ word }) => word,
  );
  const about = (words: Iterable<string>): RuleFileSentence[] =>
    unique([...words].flatMap((word) => index.get(word) ?? []).map(({ sentence }) => sentence)).sort(
      (a, b) => a.statement.line - b.statement.line,
    );
  return { all, about };
});
