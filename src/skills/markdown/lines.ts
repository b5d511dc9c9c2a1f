/** Whole lines, counted from 0, both ends included. */
export interface LineRange {
  first: number;
  last: number;
}

export const linesOf = (text: string): string[] => text.split(/\r\n|\r|\n/);

export const isBlank = (line: string | undefined): boolean => line !== undefined && /^[ \t]*$/.test(line);

/** Whether two texts differ in nothing but blank lines and line ends. */
export function readAlike(a: string, b: string): boolean {
  const [one, other] = [a, b].map((text) =>
    linesOf(text)
      .filter((line) => !isBlank(line))
      .join("\n"),
  );
  return one === other;
}

/** Lines at even places, and the end of each after it. */
const partsOf = (text: string): string[] => text.split(/(\r\n|\r|\n)/);

/** New lines end as the line before them does. `after` is -1 for the top of the file. */
export function insertLines(text: string, after: number, lines: readonly string[]): string {
  const parts = partsOf(text);
  const end = parts[2 * after + 1] ?? parts[2 * after - 1] ?? parts[1] ?? "\n";
  if (after < 0) return lines.map((line) => line + end).join("") + text;
  parts[2 * after] += lines.map((line) => end + line).join("");
  return parts.join("");
}

/** Undoes `insertLines`. */
export function removeLines(text: string, { first, last }: LineRange): string {
  const parts = partsOf(text);
  const unended = 2 * last + 1 >= parts.length;
  return [...parts.slice(0, Math.max(0, 2 * first - (unended ? 1 : 0))), ...parts.slice(2 * last + 2)].join("");
}

/** Inserts lines as a block of their own, with one blank line. */
export function insertBlock(text: string, after: number, block: readonly string[]): string {
  if (after >= 0) return insertLines(text, after, ["", ...block]);
  return insertLines(text, after, text === "" ? block : [...block, ""]);
}

/** Undoes `insertBlock`. */
export function removeBlock(text: string, { first, last }: LineRange): string {
  const lines = linesOf(text);
  if (isBlank(lines[first - 1])) return removeLines(text, { first: first - 1, last });
  const blankAfter = isBlank(lines[last + 1]) && last + 2 < lines.length;
  return removeLines(text, { first, last: blankAfter ? last + 1 : last });
}
