import { readLines } from "../../text/blocks.js";
import { byText } from "../markdown/by-text.js";
import { BULLET } from "../markdown/inline.js";
import { linesOf } from "../markdown/lines.js";
import type { Placement } from "./placement.js";

const USUAL_WIDTHS = [72, 80, 100, 120];
const NARROWEST = 55;
const NOT_PROSE = /^\s*(?:[|#<]|$)/;
/** A word that would open a block, a command or an import at the start of a line. */
const OPENS_BLOCK = /^(?:[-+*=_#~:]+$|\d+[.)]$|[<>|!@]|```|~~~|\[[^\]]*\]:)/;
const WORD = /(?:(`+)[^`].{0,400}?\1|\[[^\]]{0,200}\]\(\S*\)|<!--.{0,80}?-->|\S)+/g;

/** The column at which a file's prose is wrapped. None if lines run on, or break only between sentences. */
export const widthOf = byText((text): { width?: number } => {
  const lines = linesOf(text);
  const states = readLines(lines, "markdown");
  const isProse = (at: number) => states[at]?.kind === "text" && !NOT_PROSE.test(lines[at] ?? "");
  const prose = lines.flatMap((line, at) => (isProse(at) ? [{ line, at }] : []));
  const broken = prose
    .filter(
      ({ line, at }) =>
        isProse(at + 1) && !BULLET.test(lines[at + 1] ?? "") && !/(?:[.!?:。]\W{0,2}| {2}|\\)$/.test(line),
    )
    .map(({ line }) => line.length)
    .filter((length) => length >= NARROWEST)
    .sort((a, b) => a - b);
  const longest = broken[Math.ceil(broken.length * 0.9) - 1];
  if (longest === undefined || broken.length < 2) return {};
  const width = USUAL_WIDTHS.find((usual) => usual >= longest && usual - longest < 8) ?? longest;
  const overlong = prose.filter(({ line }) => line.includes(" ", width + 5)).length;
  return overlong * 3 <= broken.length ? { width } : {};
});

function wrap(line: string, width: number): string[] {
  const bullet = BULLET.exec(line)?.[0] ?? "";
  const indent = bullet.replace(/\[.\] $/, "").replace(/\S/g, " ");
  const words: string[] = [];
  for (const [word] of line.slice(bullet.length).matchAll(WORD)) {
    const glued = words.length > 0 && (OPENS_BLOCK.test(word) || words.at(-1)?.endsWith("\\"));
    words.push(glued ? `${words.pop()} ${word}` : word);
  }
  const lines = [bullet + (words.shift() ?? "")];
  for (const word of words) {
    const last = lines.pop() ?? "";
    lines.push(...(last.length + 1 + word.length <= width ? [`${last} ${word}`] : [last, indent + word]));
  }
  return lines;
}

/** The rule's sentence, wrapped as the file's prose is. Rows and examples stay on one line. */
export function wrappedAs(text: string, placement: Placement): Placement {
  const { width } = widthOf(text);
  if (!width || placement.form === "row") return placement;
  const isLong = (line: string) => line.length > width && line.includes("<!-- codify:") && !line.startsWith("#");
  return { ...placement, lines: placement.lines.flatMap((line) => (isLong(line) ? wrap(line, width) : line)) };
}
