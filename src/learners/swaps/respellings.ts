import type { Span } from "../../text/regions.js";
import { isCapitalized } from "../../text/words.js";
import { lettersOf, type Token } from "./tokens.js";

/** Places in the tokens before and in the tokens after. */
export type TokenSpans = { old: Span; fresh: Span };

const MOST_WORDS = 3;

/** Each stretch of a few words, with its letters. */
function windowsIn(tokens: readonly Token[], run: Span): { span: Span; letters: string }[] {
  const windows = [];
  for (let start = run.start; start < run.end; start++) {
    let words = "";
    for (let end = start + 1; end <= Math.min(start + MOST_WORDS, run.end); end++) {
      const word = tokens[end - 1]?.text ?? "";
      if (!/^[\p{L}\p{N}]/u.test(word)) break;
      words += word;
      windows.push({ span: { start, end }, letters: lettersOf(words) });
    }
  }
  return windows;
}

/** Stretches of a changed run that have the same letters on both sides: a term, spelled another way. */
export function respellings(old: readonly Token[], fresh: readonly Token[], run: TokenSpans): TokenSpans[] {
  if (run.old.start === run.old.end || run.fresh.start === run.fresh.end) return [];
  const targets = windowsIn(fresh, run.fresh);
  const found: TokenSpans[] = [];
  for (const { span, letters } of windowsIn(old, run.old)) {
    const last = found.at(-1);
    if (span.start < (last?.old.end ?? 0)) continue;
    const target = targets.find((one) => one.letters === letters && one.span.start >= (last?.fresh.end ?? 0));
    if (target) found.push({ old: span, fresh: target.span });
  }
  return found;
}

/** `GitHub` and `HTML` stand by themselves. A word that only gained or lost its capital belongs with its neighbours. */
export function joinNames(
  old: readonly Token[],
  fresh: readonly Token[],
  ranges: readonly TokenSpans[],
  plain: (range: TokenSpans) => boolean,
) {
  const names: TokenSpans[] = [];
  for (const range of ranges) {
    const last = names.at(-1);
    const word = fresh[range.fresh.start]?.text ?? "";
    const previous = fresh[range.fresh.start - 1]?.text ?? "";
    const recased = /^.\p{Ll}+$/u.test(word) && old[range.old.start]?.text.slice(1) === word.slice(1);
    const touches = last?.old.end === range.old.start && last.fresh.end === range.fresh.start;
    const back = {
      old: { ...range.old, start: range.old.start - 1 },
      fresh: { ...range.fresh, start: range.fresh.start - 1 },
    };
    const continuesName = isCapitalized(word) && isCapitalized(previous) && old[back.old.start]?.text === previous;
    if (recased && touches && isCapitalized(previous) === isCapitalized(word)) {
      names[names.length - 1] = {
        old: { ...last.old, end: range.old.end },
        fresh: { ...last.fresh, end: range.fresh.end },
      };
    } else names.push(recased && continuesName && (plain(back) || /.\p{Lu}/u.test(previous)) ? back : range);
  }
  return names;
}
