import type { Scanned, Span } from "../text/regions.js";
import { anyOf, inCaseOf, normalize, proseAfter, proseBefore, startsSentence } from "../text/words.js";
import type { Finder } from "./convention.js";
import { inProse, lazily } from "./finders.js";

export type Table = [wrong: string, right: string | undefined][];

/** Reads `wrong>right, wrong>right`. With no `>` there is no suggestion; with nothing after it, the phrase goes. */
export const table = (rows: string): Table =>
  rows.split(/,\s+/).map((row) => {
    const [wrong = "", right] = row.trim().split(">");
    return [wrong, right];
  });

export const reversed = (rows: Table): Table => rows.map(([wrong, right = ""]) => [right, wrong]);

/** A pattern for any word of a list that is separated by white space. */
export const oneOf = (words: string): string => `(?:${words.trim().split(/\s+/).join("|")})`;

interface Options {
  certain?: boolean;
  /** The prose before the phrase, without trailing space, must match. */
  after?: RegExp;
  /** The prose after the phrase, without leading space, must match. */
  before?: RegExp;
}

const fits = (scanned: Scanned, { start, end }: Span, { after, before }: Options): boolean =>
  (after?.test(proseBefore(scanned, start).trimEnd().slice(-40)) ?? true) &&
  (before?.test(proseAfter(scanned, end).trimStart()) ?? true);

/** Finds the whole phrases of a table, in either case. Each is its own value, so that a team may accept some. */
export const phrases = (rows: string | Table, options: Options = {}): Finder =>
  lazily(() => phraseFinder(rows, options));

function phraseFinder(rows: string | Table, options: Options): Finder {
  const entries = typeof rows === "string" ? table(rows) : rows;
  const rights = new Map(entries.map(([wrong, right]) => [normalize(wrong), right]));
  const pattern = new RegExp(`\\b(?:${anyOf(rights.keys())})(?![\\w\\u00c0-\\u024f]|['’](?!s\\b)\\w|[-/]\\w)`, "i");
  return inProse(pattern, ({ 0: found, index }, scanned) => {
    const span = { start: index, end: index + found.length };
    if (/[-/\u00c0-\u024f]/.test(scanned.prose[index - 1] ?? "") || !fits(scanned, span, options)) return false;
    const value = normalize(found);
    const right = rights.get(value);
    if (right === undefined) return { value };
    const suggestion = inCaseOf(found, found.includes("’") ? right.replaceAll("'", "’") : right);
    const certain = options.certain && !mayBeName(scanned, span);
    return suggestion !== found && { value, suggestion, certain, isName: /^[A-Z]/.test(right) || undefined };
  });
}

/** A capital that does not start a sentence may belong to a name, a label or a keyword. */
const mayBeName = (scanned: Scanned, { start, end }: Span): boolean =>
  /[A-Z]/.test(scanned.prose.slice(startsSentence(scanned, start) ? start + 1 : start, end));
