import { groupBy } from "../../collections.js";
import type { Library, RuleFile } from "../../skills/find/library.js";
import { plain } from "../../skills/markdown/inline.js";
import { isNegative } from "../../skills/place/sections.js";
import { type RuleFileSentence, ruleFileSentences } from "../../skills/sentences.js";
import { code, shorten } from "../../text/inert.js";
import { keywords, overlap } from "../../text/keywords.js";
import { relation } from "../../text/similarity.js";

export interface Said extends RuleFileSentence {
  file: RuleFile;
  saying: RuleFileSentence;
  words: Set<string>;
}

export const saidIn = (library: Library, files: readonly RuleFile[]): Said[] =>
  files.flatMap((file) =>
    ruleFileSentences(library.text(file)).map((saying) => ({
      ...saying,
      saying,
      file,
      words: new Set(keywords(saying.text)),
    })),
  );

export const cite = ({ file, statement, text }: Said): string =>
  `${code(`${file.path}:${statement.line + 1}`)} (${code(shorten(plain(text), 80))})`;

/** A whole instruction that holds everywhere: not a step or a box to tick, and not under a lead-in that narrows or negates it. */
function standsAlone({ statement, text, words, instructs }: Said): boolean {
  const { kind, lead = "", bullet = "", under } = statement;
  if (kind === "row" || kind === "heading" || words.size < 2 || /[:?]$/.test(text)) return false;
  if (/[\d[]/.test(bullet) || isNegative({ title: under.at(-1) ?? "" })) return false;
  return !/:\W{0,2}$/.test(lead) && instructs;
}

// More than this many sentences on one word are held against the latest only, so that time stays linear.
const MOST_COMPARED = 200;

/** Each instruction with the first earlier one that it repeats or reverses. */
export function repeats(
  said: readonly Said[],
  stance: "same" | "opposite",
  together: (a: Said, b: Said) => boolean,
): [Said, Said][] {
  const instructions = said.filter(standsAlone);
  const byWord = groupBy(
    instructions.flatMap((one, at) => [...one.words].map((word) => ({ word, at }))),
    ({ word }) => word,
  );
  return instructions.flatMap((later, at): [Said, Said][] => {
    const rarest = [...later.words]
      .map((word) => byWord.get(word) ?? [])
      .sort((a, b) => a.length - b.length)
      .slice(0, 3);
    const earlier = rarest
      .flatMap((found) => found.slice(0, MOST_COMPARED))
      .flatMap((found) => (found.at < at ? (instructions[found.at] ?? []) : []))
      .find(
        (one) =>
          overlap(one.words, later.words) >= 0.75 &&
          together(one, later) &&
          relation(plain(one.text), plain(later.text)) === stance,
      );
    return earlier ? [[earlier, later]] : [];
  });
}
