import type { Rule } from "../rules/rule.js";
import { holdsQuote } from "../rules/unmarked.js";
import { prose } from "../text/inert.js";
import { asSentence, literalsIn } from "../text/sentences.js";
import { whyFull } from "./budget.js";
import type { Provenance } from "./changelog/entry.js";
import type { Library } from "./find/library.js";
import { disarm } from "./markdown/inline.js";
import { insertLines, isBlank, linesOf, removeLines } from "./markdown/lines.js";
import { type Statement, statementsOf } from "./markdown/statements.js";
import { addsTo, exampleSentence } from "./place/wording.js";
import { record, whyUneditable } from "./record.js";

const SHOWS_A_CASE = /\b(?:for example|e\.g\.|such as|as in)|→/i;

/** What goes at the end of people's line. After a line with no full stop, it stands in brackets. */
function additionTo(line: string, example: NonNullable<Rule["example"]>): string {
  const sentence = disarm(exampleSentence(example));
  const isClosed = asSentence(line).endsWith(line.slice(-3)) || /[.!?][*_]+$/.test(line);
  return isClosed ? ` ${sentence}` : ` (${sentence.replace(/^For example:/, "for example:").replace(/\.$/, "")})`;
}

/** The item or paragraph of one line that ends with the rule, unless it or what follows shows a case already. */
function bareStatement(text: string, quote: string): Statement | undefined {
  const [statements, lines] = [statementsOf(text), linesOf(text)];
  const at = statements.findIndex((one) => holdsQuote(one.text, quote));
  const [statement, next] = [statements[at], statements[at + 1]];
  if (statement?.kind !== "item" && statement?.kind !== "paragraph") return undefined;
  const line = lines[statement.line] ?? "";
  const indentOf = (one = "") => one.length - one.trimStart().length;
  const below = lines.slice(statement.line + 1).find((one) => !isBlank(one));
  const isFollowed = next?.example || indentOf(below) > indentOf(line) || /^\s*(?:```|~~~|>)/.test(below ?? "");
  // A paragraph that is all bold, or that a list or a table follows, is a title for what comes next.
  const isTitle = statement.kind === "paragraph" && (/^\*\*[^*]+\*\*$/.test(line) || next?.lead === statement.text);
  const showsCase = literalsIn(statement.text).length > 0 || SHOWS_A_CASE.test(statement.text);
  const isLast = holdsQuote(line, statement.text) && holdsQuote(`${line}␃`, `${quote}␃`) && !/[:\s\\]$/.test(line);
  return isLast && !isTitle && !isFollowed && !showsCase ? statement : undefined;
}

const withLine = (text: string, at: number, line: string): string =>
  removeLines(insertLines(text, at, [line]), { first: at, last: at });

/** Gives a rule that people wrote a real example after its own words. False if it has one, or cannot take one. */
export function addOwnExample(library: Library, { id, written, example }: Rule, provenance: Provenance): boolean {
  if (!written || !example || !addsTo(written.quote, example)) return false;
  const file = library.include(written.path);
  const text = library.text(file);
  const statement = bareStatement(text, written.quote);
  if (!statement || whyUneditable(library, file)) return false;
  const line = linesOf(text)[statement.line] ?? "";
  const longer = withLine(text, statement.line, line + additionTo(line, example));
  if (whyFull(library, file, longer)) return false;
  library.workspace.write(file.path, longer);
  const change = { tag: "example", id, text: prose(written.quote), example, section: statement.under.at(-1) } as const;
  record(library, file, change, provenance);
  return true;
}

/** Undoes `addOwnExample`, unless people have changed the example since. */
export function removeOwnExample(library: Library, { written, example }: Rule): void {
  if (!written || !example) return;
  const file = library.include(written.path);
  const text = library.text(file);
  const additions = ["Closed.", "Open"].map((line) => additionTo(line, example));
  for (const [at, line] of linesOf(text).entries()) {
    const added = additions.find((one) => line.endsWith(one));
    if (!added || !holdsQuote(line, written.quote) || whyUneditable(library, file)) continue;
    library.workspace.write(file.path, withLine(text, at, line.slice(0, -added.length)));
    return;
  }
}
