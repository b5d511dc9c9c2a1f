import { groupBy, unique } from "../collections.js";
import { keywords } from "../rules/keywords.js";
import { sentencesOf } from "../rules/sentences.js";
import { byText } from "./markdown/by-text.js";
import { type Statement, statementsOf } from "./markdown/statements.js";
import { EXAMPLE } from "./place/wording.js";

/** One sentence, heading or row of a rule file that is not an example. */
export interface Saying {
  statement: Statement;
  text: string;
  words: Set<string>;
}

const piecesOf = ({ kind, text }: Statement): string[] =>
  kind === "row" || kind === "heading" ? [text] : sentencesOf(text.replaceAll("**", "").split(` ${EXAMPLE} `)[0] ?? "");

/** A file's sayings, indexed by word so that each rule is held against few of them. */
export const sayingsOf = byText((source) => {
  const all = statementsOf(source)
    .filter(({ example }) => !example)
    .flatMap((statement) =>
      piecesOf(statement).map((text): Saying => ({ statement, text, words: new Set(keywords(text)) })),
    );
  const index = groupBy(
    all.flatMap((saying) => [...saying.words].map((word) => ({ word, saying }))),
    ({ word }) => word,
  );
  const about = (words: Iterable<string>): Saying[] =>
    unique([...words].flatMap((word) => index.get(word) ?? []).map(({ saying }) => saying)).sort(
      (a, b) => a.statement.line - b.statement.line,
    );
  return { all, about };
});
