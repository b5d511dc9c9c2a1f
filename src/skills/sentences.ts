import { isImperative, sentencesOf } from "../text/sentences.js";
import { byText } from "./markdown/by-text.js";
import { type Statement, statementsOf } from "./markdown/statements.js";
import { EXAMPLE } from "./place/wording.js";

/** One sentence, heading or row of a rule file that is not an example. */
export interface RuleFileSentence {
  statement: Statement;
  text: string;
  /** Whether it tells its reader what to do, and does not just name or describe something. */
  instructs: boolean;
}

const DIRECTIVE =
  /\b(?:must|should|never|always|avoid|prefer\w{0,3}|use[sd]?|don['’]t|do not|instead of|needs?|required|maximum|minimum|forbidden|banned|remove|omit)\b|^\W{0,4}no\b|["`,] not\b|→|\P{ASCII}{4}/iu;

export const isInstruction = (text: string): boolean =>
  DIRECTIVE.test(text) || isImperative(text.replace(/^\W{1,3}/, ""));

export const piecesOf = ({ kind, text }: Statement): string[] =>
  kind === "row" || kind === "heading" ? [text] : sentencesOf(text.replaceAll("**", "").split(` ${EXAMPLE} `)[0] ?? "");

export const ruleFileSentences = byText((source) =>
  statementsOf(source)
    .filter(({ example }) => !example)
    .flatMap((statement) =>
      piecesOf(statement).map(
        (text): RuleFileSentence => ({ statement, text, instructs: statement.kind === "row" || isInstruction(text) }),
      ),
    ),
);
