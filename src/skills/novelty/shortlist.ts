import type { Claim } from "../../text/claim.js";
import { isLight, wordsFor } from "../../text/paraphrases.js";
import { SearchIndex } from "../../text/search.js";
import { byText } from "../markdown/by-text.js";
import { type Statement, statementsOf } from "../markdown/statements.js";
import type { RuleFileText } from "./said.js";

const MOST_FILES = 8;
const MOST_OF_A_FILE = 10;
const MOST_STATEMENTS = 30;
// About the length of one instruction.
const WINDOW = 200;

const indexOf = byText((source) => new SearchIndex(statementsOf(source), { text: { text: ({ text }) => text } }));

/** The most senses that one stretch of a text holds. It reads no Markdown, so it can go through every file. */
function densest(text: string, senses: RegExp): number {
  const lastSeen = new Map<number, number>();
  let most = 0;
  for (const match of text.matchAll(senses)) {
    lastSeen.set(match.indexOf(match[0], 1), match.index);
    for (const [sense, at] of lastSeen) if (match.index - at > WINDOW) lastSeen.delete(sense);
    most = Math.max(most, lastSeen.size);
  }
  return most;
}

/** The part of a word that all its forms share. */
const opening = (word: string): string => word.replace(/(?<=.{3})[eiy]$/, "").slice(0, 5);

function likeliestFiles<File extends RuleFileText>(senses: string[], files: readonly File[]): readonly File[] {
  const all = senses.filter((sense) => /^[\p{L}\p{N}]+$/u.test(sense));
  const points = all.filter((sense) => !isLight(sense));
  const words = (points.length < 3 ? all : points).slice(0, 20);
  if (files.length <= MOST_FILES || words.length === 0) return files.slice(0, MOST_FILES);
  const groups = words.map((sense) => `(${wordsFor(sense).map(opening).join("|")})`);
  const pattern = new RegExp(`(?<![a-z])(?:${groups.join("|")})`, "gi");
  const ranked = files.map((file) => ({ file, count: densest(file.text, pattern) })).sort((a, b) => b.count - a.count);
  const best = new Set(ranked.slice(0, MOST_FILES).map(({ file }) => file));
  return files.filter((file) => best.has(file));
}

/** The statements most like a claim, from the few files that are likeliest to hold it, in the files' order. */
export function shortlist<File extends RuleFileText>(
  { terms }: Claim,
  files: readonly File[],
): { file: File; statement: Statement }[] {
  const senses = [...terms.keys()];
  const query = senses.flatMap(wordsFor).join(" ");
  const found = likeliestFiles(senses, files).flatMap((file) =>
    indexOf(file.text)
      .search(query)
      .slice(0, MOST_OF_A_FILE)
      .map(({ item, shared }) => ({ file, statement: item, shared: shared.length })),
  );
  // Scores of different files cannot be compared, but the number of shared words can. A short statement has few to share.
  const worth = ({ shared, statement }: (typeof found)[number]) => shared - Math.log10(statement.text.length);
  const best = new Set(found.toSorted((a, b) => worth(b) - worth(a)).slice(0, MOST_STATEMENTS));
  return found.filter((one) => best.has(one));
}
