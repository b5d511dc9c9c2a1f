import { isDefined } from "../collections.js";
import type { Example, Rule } from "../rules/rule.js";
import { holdsQuote } from "../rules/unmarked.js";
import { prose } from "../text/inert.js";
import { asSentence, literalsIn } from "../text/sentences.js";
import { whyFull } from "./budget.js";
import type { Provenance } from "./changelog/entry.js";
import { mirrorsOf } from "./find/copies.js";
import type { Library, RuleFile } from "./find/library.js";
import { disarm } from "./markdown/inline.js";
import { insertLines, isBlank, linesOf, removeLines } from "./markdown/lines.js";
import { type Statement, statementsOf } from "./markdown/statements.js";
import { addsTo, exampleSentence } from "./place/wording.js";
import { widthOf } from "./place/wrap.js";
import { record, whyUneditable } from "./record.js";

/** People's lines are short, and a long example would bury the rule. */
const LONGEST = 60;
const SHOWS_A_CASE = /\b(?:for example|e\.g\.|such as|as in)|→/i;

/** What goes at the end of people's line. After a line with no full stop, it stands in brackets. */
function additionTo(line: string, example: Example): string {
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

/** The file's text with the example, unless the rule has one or the file cannot take it. */
function withExample(library: Library, file: RuleFile, quote: string, example: Example) {
  const before = library.text(file);
  const statement = bareStatement(before, quote);
  if (!statement || whyUneditable(library, file)) return undefined;
  const line = linesOf(before)[statement.line] ?? "";
  const longer = line + additionTo(line, example);
  const text = withLine(before, statement.line, longer);
  // People's lines are not wrapped anew.
  const fits = longer.length <= (widthOf(before).width ?? longer.length);
  return fits && !whyFull(library, file, text) ? { file, text, section: statement.under.at(-1) } : undefined;
}

function copiesOf(library: Library, path: string): RuleFile[] {
  const file = library.include(path);
  return [file, ...mirrorsOf(library, file)];
}

/** Gives a rule that people wrote a real example after its own words, in each copy of its file. False if it gets none. */
export function addOwnExample(library: Library, { id, written, example }: Rule, provenance: Provenance): boolean {
  if (!written || !example || !addsTo(written.quote, example)) return false;
  if (Math.max(example.wrong.length, example.right.length) > LONGEST) return false;
  const edits = copiesOf(library, written.path).map((file) => withExample(library, file, written.quote, example));
  if (!edits[0]) return false;
  const recorded = new Set<string>();
  for (const { file, text, section } of edits.filter(isDefined)) {
    library.workspace.write(file.path, text);
    if (recorded.has(library.changelogOf(file))) continue;
    recorded.add(library.changelogOf(file));
    record(library, file, { tag: "example", id, text: prose(written.quote), example, section }, provenance);
  }
  return true;
}

/** Undoes `addOwnExample`, unless people have changed the example since. */
export function removeOwnExample(library: Library, { written, example }: Rule): void {
  if (!written || !example) return;
  const additions = ["Closed.", "Open"].map((line) => additionTo(line, example));
  for (const file of copiesOf(library, written.path)) {
    for (const [at, line] of linesOf(library.text(file)).entries()) {
      const added = additions.find((one) => line.endsWith(one));
      if (!added || !holdsQuote(line, written.quote) || whyUneditable(library, file)) continue;
      library.workspace.write(file.path, withLine(library.text(file), at, line.slice(0, -added.length)));
    }
  }
}
