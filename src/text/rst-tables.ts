import type { Span } from "./regions.js";

const CSV_CELL = /"((?:[^"]|"")*)"?|[^\s,][^,]*/g;

/** The cells on a line of a `csv-table`, without their quotes. */
export const csvCells = (line: string): Span[] =>
  Array.from(line.matchAll(CSV_CELL), ({ 0: cell, 1: quoted, index }) =>
    quoted === undefined
      ? { start: index, end: index + cell.length }
      : { start: index + 1, end: index + 1 + quoted.length },
  );

/** The cells on a line of a grid or a simple table. A cell that has no edge at a column spans it. */
export function tableCells(line: string, columns: readonly number[]): Span[] {
  if (!/^\s*[|+]/.test(line) || !/[|+]\s*$/.test(line)) {
    const starts = columns.filter((column, at) => at === 0 || line[column - 1] === " ");
    return starts.map((start, at) => ({ start, end: starts[at + 1] ?? line.length }));
  }
  const known = new Set(columns);
  // Wide characters shift the edges away from their columns.
  const edges = Array.from(line.matchAll(/[|+]/g), ({ index }) => index).filter(
    (at) => known.has(at) || /^\s?\|\s?$/.test(line.slice(Math.max(at - 1, 0), at + 2)),
  );
  return edges.slice(1).map((end, at) => ({ start: (edges[at] ?? 0) + 1, end }));
}
