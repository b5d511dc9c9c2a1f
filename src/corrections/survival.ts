import type { PassageEdit } from "./correction.js";
import type { HunkSide } from "./hunks.js";
import { likeness, wordsOf } from "./words.js";

const DESCENDS = 0.5;
const CLUES = 6;
/** Lines searched above and below. It keeps the cost of each edit the same in a file of any length. */
const REACH = 500;
/** This many searches of a file cost less than an index of it. */
const FEW_LOOK_UPS = 30;

/** Each word or sign with the one after it, so that a change of order or of punctuation shows. */
function bigrams(text: string): Set<string> {
  const tokens = ["", ...(text.match(/[a-z\d]+|\S/gi) ?? []), ""];
  return new Set(tokens.slice(1).map((token, at) => `${tokens[at]} ${token}`));
}

/** A file as the PR left it. */
export class FinalText {
  private exact?: Set<string>;
  private lookUps = 0;
  private lower?: string[];

  constructor(readonly lines: readonly string[]) {}

  /** Whether it has these whole lines. */
  has(text: string): boolean {
    if (++this.lookUps > FEW_LOOK_UPS) this.exact ??= new Set(this.lines);
    return text.split("\n").every((line) => (this.exact ? this.exact.has(line) : this.lines.includes(line)));
  }

  /** The lines that `text` most likely became, wrapped as they may be. It stood at line `near`, from 0. */
  descendant(text: string, near: number): HunkSide | undefined {
    const wanted = new Set(wordsOf(text));
    const score = ({ start, end }: HunkSide) =>
      likeness(wanted, new Set(wordsOf(this.lines.slice(start, end).join(" "))));
    // Only lines with some of its longest words are worth splitting into words.
    const clues = [...wanted].sort((a, b) => b.length - a.length).slice(0, CLUES);
    const needed = clues.length < CLUES ? 1 : 2;
    this.lower ??= this.lines.map((line) => line.toLowerCase());
    const first = Math.max(0, Math.min(near, this.lines.length) - REACH);
    const scores = this.lower.slice(first, near + REACH).map((line, at) => {
      let found = 0;
      if (line) for (const clue of clues) if (line.includes(clue)) found++;
      return found >= needed ? score({ start: first + at, end: first + at + 1 }) : 0;
    });
    const start = first + scores.reduce((best, value, at) => (value > (scores[best] ?? 0) ? at : best), 0);
    let best = { start, end: start + 1 };
    for (;;) {
      const reached = score(best);
      const wider = [
        { start: Math.max(0, best.start - 1), end: best.end },
        { start: best.start, end: best.end + 1 },
      ].find((span) => score(span) > reached);
      if (!wider) return reached >= DESCENDS ? best : undefined;
      best = wider;
    }
  }

  /** False if the edit was taken back, or its text removed. Later edits to other words of the line do not undo it. */
  keeps({ before, after, line }: PassageEdit): boolean {
    if (this.has(after)) return true;
    if (this.has(before)) return false;

    const span = this.descendant(after, line - 1);
    if (!span) return false;
    const [old, fresh, last] = [
      bigrams(before),
      bigrams(after),
      bigrams(this.lines.slice(span.start, span.end).join(" ")),
    ];
    const surviving = (own: Set<string>, other: Set<string>) =>
      [...own].filter((pair) => !other.has(pair) && last.has(pair)).length;
    return surviving(fresh, old) >= surviving(old, fresh);
  }
}
