import type { Detector } from "../../rules/detector.js";
import { literalsIn, maskLiterals } from "../../text/sentences.js";
import { escapeRegExp } from "../../text/words.js";
import { lettersOf } from "../swaps/tokens.js";

interface Swap {
  wrong: string;
  right: string;
  /** The two differ only in case, spaces, dots or hyphens. */
  term: boolean;
  detector: Detector;
}

const FORM = String.raw`[^\s,;:]{1,80}(?: [^\s,;:]{1,40}){0,2}?`;
const SAY = "(?:use|write|say|spell it|spell|call it|prefer)";

const shape = (source: string): RegExp => {
  const filled = source.replace("RIGHT", `(?<right>${FORM})`).replace("WRONG", `(?<wrong>${FORM})`);
  // A condition at the end ("in headings") fits no shape: a detector could not honour it.
  return new RegExp(`^(?:always )?${filled}(?: everywhere| in prose| throughout)?$`, "di");
};

const SHAPES = [
  `(?:${SAY} |it['’]s |it is )?RIGHT(?:,? (?:and )?(?:not|never)|,? instead of|,? rather than) WRONG`,
  "prefer RIGHT (?:over|to) WRONG",
  "(?:replace|change) WRONG (?:with|by|to) RIGHT",
  "(?:write|spell) WRONG as RIGHT",
  `(?:never|do not|don['’]t|avoid)(?: ${SAY})? WRONG[,;:.] ${SAY} RIGHT(?: instead)?`,
  "WRONG (?:->|=>|→|should be(?: written| spelled)?(?: as)?) RIGHT",
].map(shape);

/** One spelling of a word against another: `color` and `colour`, but not `tabs` and `spaces`. */
function areSpellings(a: string, b: string): boolean {
  let head = 0;
  while (head < a.length && a[head] === b[head]) head++;
  let tail = 0;
  while (head + tail < Math.min(a.length, b.length) && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  return head >= 3 && Math.max(a.length, b.length) - head - tail <= 2 && !a.includes(" ") && !b.includes(" ");
}

const isQuoted = (form: string): boolean => literalsIn(form)[0] === form;
const unquote = (form: string): string => (isQuoted(form) ? form.replace(/^`{1,4}|`{1,4}$|^.|.$/gu, "").trim() : form);

function detectorFor(wrong: string, right: string, term: boolean, inCode: boolean): Detector {
  if (!inCode) return { kind: "swap", swaps: [{ from: wrong, to: right }], exactCase: term || /\p{Lu}/u.test(wrong) };
  const pattern = `${/^\w/.test(wrong) ? "\\b" : ""}${escapeRegExp(wrong)}${/\w$/.test(wrong) ? "\\b" : ""}`;
  return { kind: "pattern", pattern, region: "code" };
}

/** The wrong and right forms, where a sentence says no more than "this, not that" about two exact pieces of text. */
export function swapIn(sentence: string): Swap | undefined {
  // The last dot ends the sentence, unless it belongs to initials.
  const masked = maskLiterals(sentence).replace(/(?<!\.\p{L})\.$|!$/u, "");
  for (const pattern of SHAPES) {
    const groups = pattern.exec(masked)?.indices?.groups;
    if (!groups?.wrong || !groups.right) continue;
    const given = [sentence.slice(...groups.wrong), sentence.slice(...groups.right)];
    const [wrong = "", right = ""] = given.map(unquote);
    if (!wrong || !right || wrong === right) continue;
    const term = lettersOf(wrong) === lettersOf(right);
    if (!term && !given.every(isQuoted) && !areSpellings(wrong, right)) continue;
    const inCode = !term && given.every((form) => form.startsWith("`")) && /[^\p{L}'’ -]|(?:^| )-/u.test(wrong + right);
    // In "`npm ci`, not `npm`", a search for the wrong form would flag the right one.
    if (!term && ` ${right} `.includes(` ${wrong} `)) return undefined;
    return { wrong, right, term, detector: detectorFor(wrong, right, term, inCode) };
  }
  return undefined;
}
