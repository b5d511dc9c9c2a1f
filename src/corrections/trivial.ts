import { LIMITS } from "../limits.js";
import { hasCodifyComment } from "../text/markers.js";
import type { Reason } from "./omissions.js";
import { isUnspaced, squeeze } from "./words.js";

/** More lines than this in one passage are a rewrite, however alike. */
const LONGEST_PASSAGE = 30;

const MONTH = String.raw`(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}\.?`;
const DAY = String.raw`\d\d?(?:st|nd|rd|th)?`;

/** Values that change for reasons of their own, in the order in which they are told apart. */
const VALUES: [Reason, RegExp][] = [
  [
    "renumbering",
    /(?<=^[#=*> \t]{0,12})\d{1,4}(?=[.)] )|(?<=\b(?:step|part|chapter|figure|table) |\[\^|<)\d{1,4}\b/gim,
  ],
  ["date", /\b\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d[\d:.+Z-]{0,16})?/g],
  ["date", /\b\d\d?\/\d\d?\/\d{4}\b/g],
  ["date", new RegExp(String.raw`\b${MONTH} ${DAY},? \d{4}\b`, "g")],
  ["date", new RegExp(String.raw`\b(?:${DAY} )?${MONTH} \d{4}\b`, "g")],
  ["date", /\b20\d\d\b(?!\.\d)/g],
  [
    "version",
    /(?<![\d.])\d{1,9}(?:\.(?:\d{1,9}|x)){1,3}(?:-(?:alpha|beta|rc|next)[.\d]{0,6})?|(?<=\bv|@|\bversion )\d+/gi,
  ],
  ["fact", /\d+/g],
  // The one-word value of a setting, such as a page's status.
  ["fact", /(?<=^[ \t]{0,12}:?(?!title|description)[a-z][\w-]{0,40}: ["']?)[a-z]+(?=["']?,?$)/g],
];

/** An unspaced script wraps with no space, so there a line break stands for nothing. */
const unwrap = (text: string): string =>
  squeeze(isUnspaced(text) ? text.replace(/(?<=\P{ASCII})\n[ \t]*(?=\P{ASCII})/gu, "") : text);

/** Padding in a table is whitespace too, and so is the length of a table's border or a heading's underline. */
export function flatten(text: string): string {
  const flat = unwrap(text);
  if (/^[-=~^*#"'+ ]+$/.test(flat)) return flat.replace(/(.)\1{2,}/g, "$1$1$1");
  return text.includes("|") ? flat.replace(/ ?\| ?/g, "|").replace(/-{3,}/g, "---") : flat;
}

/** Why an edit teaches nothing, or undefined if it may. */
export function whyTrivial(before: string, after: string): Reason | undefined {
  if (Math.max(before.length, after.length) > LIMITS.lineLength) return "too-large";
  if (hasCodifyComment(before) || hasCodifyComment(after)) return "codify";
  if (flatten(before) === flatten(after)) return "whitespace";
  if ([before, after].some((text) => text.split("\n").length > LONGEST_PASSAGE)) return "rewrite";
  if (!/\d|: /.test(before)) return undefined;
  let [old, fresh] = [before, after];
  for (const [at, [reason, value]] of VALUES.entries()) {
    // Each notation leaves its own mark, so that a change from one to another still shows.
    const mark = String.fromCharCode(0xe000 + at);
    [old, fresh] = [old.replace(value, mark), fresh.replace(value, mark)];
    if (old === fresh) return reason;
  }
  return undefined;
}

const NOTICE =
  /@generated\b|\b(?:auto-?|automatically )generated\b|\bgenerated (?:by|from|with|automatically)\b|\bdo not (?:edit|modify)\b/i;
const SAYS_SO = /\bthis (?:file|page|document) (?:is|was|has been) (?:auto-?|automatically )?generated\b/i;
const HEADER_LINES = 20;

/** Whether a file's first lines say that a program wrote it. Prose that merely speaks of generated things does not count. */
export function isGenerated(lines: readonly string[]): boolean {
  let inFrontMatter = false;
  let inComment = false;
  for (const [at, line] of lines.slice(0, HEADER_LINES).entries()) {
    if (line === "---") inFrontMatter = at === 0;
    if (/^\s*(?:<!--|\{\/\*)/.test(line)) inComment = true;
    const aside =
      inComment || line.startsWith("//") || line.startsWith(".. ") || (inFrontMatter && line.startsWith("#"));
    if (/-->|\*\/\}/.test(line)) inComment = false;
    if (SAYS_SO.test(line) || (aside && NOTICE.test(line))) return true;
  }
  return false;
}
