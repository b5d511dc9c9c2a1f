import { withoutMarkers } from "../../text/markers.js";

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
