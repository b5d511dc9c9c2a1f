import { groupBy } from "../collections.js";
import type { Detector } from "../rules/detector.js";
import type { Hit } from "../rules/hit.js";
import { type Scanned, type Span, spanAt } from "../text/regions.js";
import { UNSPACED_OR_HANGUL } from "../text/scripts.js";
import {
  anyOf,
  inCaseOf,
  isInBlock,
  isInName,
  isPlain,
  normalize,
  proseAfter,
  proseBefore,
  startsSentence,
} from "../text/words.js";

const LETTER = new RegExp(`(?![${UNSPACED_OR_HANGUL}])[\\p{L}\\p{N}\\p{M}]`, "u");

const splitsWord = (text: string, at: number): boolean =>
  LETTER.test(text[at - 1] ?? "") && LETTER.test(text[at] ?? "");

const startsWithVowel = (text: string): boolean => /^[aeiou]/i.test(text);

/** `Studio` is not wrong where it is the end of the right form, `Acme Studio`. */
function isPartOf(right: string, found: string, prose: string, at: number): boolean {
  const offset = right.toLowerCase().indexOf(found.toLowerCase());
  if (offset < 0 || offset > at || right.length === found.length) return false;
  return normalize(prose.slice(at - offset, at - offset + right.length)) === normalize(right);
}

const onlyLosesCapital = (found: string, right: string): boolean =>
  found !== right && found.toLowerCase() === right && !/\p{Lu}\p{Lu}|\p{Ll}\p{Lu}/u.test(found);

/** `Internet` is right at the start of a sentence, in a title, and in `Internet Explorer`. */
function mayNeedCapital(scanned: Scanned, { start, end }: Span): boolean {
  const kind = spanAt(scanned.blocks, start)?.kind;
  if (kind === "heading" || kind === "title" || startsSentence(scanned, start)) return true;
  const previous = /(?<!\S)\p{Lu}[\p{L}\p{N}]* $/u.exec(proseBefore(scanned, start).slice(-40))?.[0];
  return (previous && !startsSentence(scanned, start - previous.length)) || /^ \p{Lu}/u.test(proseAfter(scanned, end));
}

export function swapFinder({ swaps, exactCase }: Extract<Detector, { kind: "swap" }>): (scanned: Scanned) => Hit[] {
  const keyOf = (text: string) => (exactCase ? text.replace(/\s+/g, " ").replaceAll("’", "'") : normalize(text));
  const byKey = groupBy(
    swaps.filter((swap) => swap.from.trim()),
    (swap) => keyOf(swap.from.trim()),
  );
  if (byKey.size === 0) return () => [];
  const phrases = [...byKey.values()].flat().map(({ from }) => from.trim());
  const ending = (phrase: string) => (LETTER.test(phrase.at(-1) ?? "") ? `(?!${LETTER.source})` : "");
  const source = phrases.sort((a, b) => b.length - a.length).map((phrase) => anyOf([phrase]) + ending(phrase));
  const pattern = new RegExp(source.join("|"), exactCase ? "gu" : "giu");

  return (scanned) => {
    const { prose } = scanned;
    const hits: Hit[] = [];
    pattern.lastIndex = 0;
    for (let match = pattern.exec(prose); match; match = pattern.exec(prose)) {
      const [found, start] = [match[0], match.index];
      const span = { start, end: start + found.length };
      const [swap, rival] = byKey.get(keyOf(found)) ?? [];
      if (!swap || splitsWord(prose, start) || isInName(prose, span) || !isInBlock(scanned, span)) continue;
      const suggestion = exactCase ? swap.to : inCaseOf(found, swap.to);
      if (suggestion === found || isPartOf(swap.to, found, prose, start)) continue;
      // In lower case and joined to another word, a product's name is a package or a folder.
      const joined = /[-/]/.test(`${prose[start - 1]}${prose[span.end]}`);
      if (joined && exactCase && found === found.toLowerCase()) continue;
      if (exactCase && onlyLosesCapital(found, suggestion) && mayNeedCapital(scanned, span)) continue;
      const articleBreaks =
        startsWithVowel(found) !== startsWithVowel(suggestion) && /\ban?$/i.test(proseBefore(scanned, start).trimEnd());
      const certain = suggestion !== "" && !rival && !articleBreaks && isPlain(scanned, span);
      hits.push({ ...span, suggestion, certain });
    }
    return hits;
  };
}
