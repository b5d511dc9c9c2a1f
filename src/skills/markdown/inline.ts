export const markerOf = (id: string): string => `<!-- codify:${id} -->`;

const MARKER = /<!-- ?codify: ?([a-z0-9]+) ?-->/g;

/** The same length of text, with code spans and escaped characters blanked. */
export function withoutCode(text: string): string {
  const lastRun = new Map([...text.matchAll(/`+/g)].map((run) => [run[0].length, run.index]));
  const token = /\\[^\n]|`+/g;
  const run = /`+/g;
  let result = "";
  for (let found = token.exec(text); found; found = token.exec(text)) {
    if (found[0].startsWith("`")) {
      if ((lastRun.get(found[0].length) ?? 0) <= found.index) continue;
      run.lastIndex = token.lastIndex;
      while ((run.exec(text)?.[0].length ?? found[0].length) !== found[0].length);
      token.lastIndex = Math.max(run.lastIndex, token.lastIndex);
    }
    result += text.slice(result.length, found.index) + text.slice(found.index, token.lastIndex).replace(/[^\n]/g, " ");
  }
  return result + text.slice(result.length);
}

/** The ids of the markers in running text. One that is shown as code is no marker. */
export function markersIn(text: string): string[] {
  return text.includes("codify:") ? [...withoutCode(text).matchAll(MARKER)].map(([, id = ""]) => id) : [];
}

export const withoutMarkers = (text: string): string => text.replace(MARKER, "").trim();

/** A table row's cells, with their padding. */
export function cellsOf(row: string): string[] {
  const cells = row.trim().split(/(?<!\\)\|/);
  if (cells[0] === "") cells.shift();
  if (cells.at(-1) === "") cells.pop();
  return cells;
}

/** A list item's bullet or number, with its indent and its check box. */
export const BULLET = /^([ \t]*)([-*+]|\d{1,9}[.)])([ \t]+)(\[[ xX]\] )?/;

/** Markdown as its words, for matching and for messages. */
export const plain = (text: string): string =>
  withoutMarkers(text)
    .replace(/\\(.)|\*\*|`/g, "$1")
    .trim();

/** A skill runs a code span that follows `!` as a command, and it finds one by the two characters alone. */
export const disarm = (line: string): string => line.replaceAll("!`", "! `");

export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
