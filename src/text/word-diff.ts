import { align, type Match } from "./align.js";

/** Text that stayed, then one change. The last stretch of a diff changes nothing. */
export interface Stretch {
  kept: string;
  cut: string;
  added: string;
}

// A link's target and an address are one token each, so that a change to either is seen whole.
const TOKEN =
  /\s*(?:(?<=\])\((?:[^\s()]{1,500}|\{\{[^{}]{1,300}\}\}[^\s()]{0,100})\)|https?:\/\/[^\s<>"'`)[\]]{1,500}|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[\p{L}\p{M}\p{N}]+(?:['’_][\p{L}\p{M}\p{N}]+)*|(\S)\1*)/gu;
const MOST_CHANGES = 80;
const MARKS = /\[-|-\]|\{\+|\+\}/;
const CHANGE = /\[-(.*?)-\](?:\{\+(.*?)\+\})?|\{\+(.*?)\+\}/g;

/** Each token keeps the space before it. */
const tokensOf = (text: string): string[] => text.replace(/\s+/g, " ").trim().match(TOKEN) ?? [];

function stretchOf(kept: string, cut: string, added: string): Stretch {
  const spaced = [cut, added].every((side) => side === "" || side.startsWith(" "));
  return spaced ? { kept: `${kept} `, cut: cut.slice(1), added: added.slice(1) } : { kept, cut, added };
}

/** Undefined for texts that have little in common, or that hold the marks of a diff themselves. */
export function diffWords(before: string, after: string): Stretch[] | undefined {
  if (MARKS.test(before) || MARKS.test(after)) return undefined;
  const [old, fresh] = [tokensOf(before), tokensOf(after)];
  const bare = (tokens: string[]) => tokens.map((token) => token.trimStart());
  const matches = align(bare(old), bare(fresh), MOST_CHANGES);
  if (!matches) return undefined;
  const stretches: Stretch[] = [];
  let [left, right, kept] = [0, 0, ""];
  const end: Match = [old.length, fresh.length];
  for (const [at, [from, to]] of [...matches, end].entries()) {
    const [cut, added] = [old.slice(left, from).join(""), fresh.slice(right, to).join("")];
    const [nextFrom, nextTo] = matches[at + 1] ?? end;
    // One short word that two rewordings happen to share would only break them into pieces.
    const inRewording = /\p{L}/u.test(cut + added) && cut && added && nextFrom > from + 1 && nextTo > to + 1;
    if (inRewording && /^ \p{L}{1,3}$/u.test(old[from] ?? "")) continue;
    if (cut || added) {
      stretches.push(stretchOf(kept, cut, added));
      kept = "";
    }
    kept += (added ? fresh[to] : old[from]) ?? "";
    [left, right] = [from + 1, to + 1];
  }
  return [...stretches, { kept, cut: "", added: "" }];
}

/** As `git diff --word-diff` prints it. */
export const showWordDiff = (stretches: readonly Stretch[]): string =>
  stretches.map(({ kept, cut, added }) => `${kept}${cut && `[-${cut}-]`}${added && `{+${added}+}`}`).join("");

/** Undoes `showWordDiff`. */
export function readWordDiff(line: string): Stretch[] {
  const stretches: Stretch[] = [];
  let done = 0;
  for (const { 0: whole, 1: cut = "", 2: replacing, 3: added = replacing ?? "", index } of line.matchAll(CHANGE)) {
    stretches.push({ kept: line.slice(done, index), cut, added });
    done = index + whole.length;
  }
  return [...stretches, { kept: line.slice(done), cut: "", added: "" }];
}

export const changesIn = (stretches: readonly Stretch[]): Stretch[] => stretches.slice(0, -1);

/** The text as it was, with what was cut, or as it became. */
export const sideOf = (stretches: readonly Stretch[], side: "cut" | "added"): string =>
  stretches.map((stretch) => stretch.kept + stretch[side]).join("");
