import type { HunkSide } from "./hunks.js";
import { isUnspaced, wordsOf } from "./words.js";

/** One changed line, or several that were wrapped anew. */
export interface Passage extends HunkSide {
  text: string;
}

const OPENS_BLOCK =
  /^\s*(?:[-*+.]+\s|#\.\s|\d+[.)]\s|[#=]+\s|[|<{}]|```|~~~|:::|----|====|\[[^\]]*\]$|:?[\w-]+::?(?:\s|$)|\.\w)/;
const CLOSES_BLOCK = /^\s*(?:[#=]+\s|```|~~~|:::|---|====|\|)/;
const CODE = /[;{}[(]$| = |^\s*\/\//;
const ENDS_SENTENCE = /[.:;!?{},>]/;

/** Where the other side of a hunk breaks its lines, and where it does not. */
function breaksOf(lines: readonly string[]) {
  const words = lines.map(wordsOf);
  return {
    firsts: new Set(words.map((line) => line[0])),
    lasts: new Set(words.map((line) => line.at(-1))),
    broken: new Set(words.map((line, at) => `${line.at(-1)} ${words[at + 1]?.[0]}`)),
    unbroken: new Set(words.flatMap((line) => line.slice(1).map((word, at) => `${line[at]} ${word}`))),
  };
}

/**
 * Splits one side of a hunk into lines, but keeps together those whose break the `other` side has moved.
 * In a format that `wraps` its paragraphs at a width, any break that the other side lacks has moved.
 */
export function passagesOf(
  lines: readonly string[],
  span: HunkSide,
  other: readonly string[],
  wraps = false,
): Passage[] {
  let breaks: ReturnType<typeof breaksOf> | undefined;
  function flowsOn(line: string, next: string): boolean {
    if (OPENS_BLOCK.test(next) || CLOSES_BLOCK.test(line) || CODE.test(line) || CODE.test(next) || other.length === 0)
      return false;
    const [last, first] = [wordsOf(line).at(-1), wordsOf(next)[0]];
    if (!last || !first) return false;
    breaks ??= breaksOf(other);
    if (breaks.broken.has(`${last} ${first}`)) return false;
    if (breaks.unbroken.has(`${last} ${first}`)) return true;
    if (wraps && !/\S {3}/.test(line)) return true;
    // The words at the break were edited too. If neither still stands at a line's edge, the break moved.
    const edited = !breaks.lasts.has(last) && !breaks.firsts.has(first);
    return edited && !isUnspaced(last) && !ENDS_SENTENCE.test(line.trimEnd().slice(-1)) && /^\s*\p{L}/u.test(next);
  }

  const passages: Passage[] = [];
  for (let at = span.start; at < span.end; at++) {
    const line = lines[at] ?? "";
    if (!line.trim()) continue;
    const open = passages.at(-1);
    if (open?.end === at && flowsOn(lines[at - 1] ?? "", line)) {
      open.end++;
      open.text += `\n${line}`;
    } else passages.push({ start: at, end: at + 1, text: line });
  }
  return passages;
}
