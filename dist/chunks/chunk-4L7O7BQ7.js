import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  isUnspaced
} from "./chunk-6HRMGBIM.js";
import {
  align,
  isImperative,
  isInstruction,
  literalsIn,
  maskLiterals,
  sentencesOf
} from "./chunk-25KXUFJ6.js";
import {
  OBJECT,
  UNSPACED_OR_HANGUL,
  escapeRegExp
} from "./chunk-ID5BUN5N.js";

// src/learners/swaps/tokens.ts
var LETTERS = String.raw`(?:(?![${UNSPACED_OR_HANGUL}])[\p{L}\p{M}\p{N}])+`;
var RUN = `[${UNSPACED_OR_HANGUL}]{1,200}`;
var WORD_TOKENS = new RegExp(
  String.raw`${RUN}|${LETTERS}(?:[-.'’]${LETTERS})*(?:\+\+|#)?|${OBJECT}+|\S`,
  "gu"
);
var ATOMS = new RegExp(
  String.raw`${RUN}|(?:(?![${UNSPACED_OR_HANGUL}])[\p{L}\p{M}])+|\d+(?:\.\d+)*|${OBJECT}+`,
  "gu"
);
var segmenter;
function tokenize(prose, pattern) {
  const tokens = [];
  const add = (text, start) => tokens.push({ text, start, end: start + text.length });
  const unspaced = isUnspaced(prose);
  for (const { 0: text, index } of prose.matchAll(pattern)) {
    if (unspaced && isUnspaced(text)) {
      segmenter ??= new Intl.Segmenter("en", { granularity: "word" });
      for (const part of segmenter.segment(text)) add(part.segment, index + part.index);
    } else add(text, index);
  }
  return tokens;
}
var MOST_CHANGES = 40;
function twinsOf(before, after) {
  const texts = (tokens) => tokens.map(({ text }) => text);
  return align(texts(before), texts(after), MOST_CHANGES);
}
var hasLetter = (text) => new RegExp("\\p{L}", "u").test(text);
var lettersOf = (text) => text.toLowerCase().replace(/[\s.-]/g, "");

// src/learners/stated/forms.ts
var FORM = String.raw`[^\s,;:]{1,80}(?: [^\s,;:]{1,40}){0,2}?`;
var SAY = "(?:use|write|say|spell it|spell|call it|prefer)";
var shape = (source) => {
  const filled = source.replace("RIGHT", `(?<right>${FORM})`).replace("WRONG", `(?<wrong>${FORM})`);
  return new RegExp(`^(?:always )?${filled}(?: everywhere| in prose| throughout)?$`, "di");
};
var SHAPES = [
  `(?:${SAY} |it['\u2019]s |it is )?RIGHT(?:,? (?:and )?(?:not|never)|,? instead of|,? rather than) WRONG`,
  "prefer RIGHT (?:over|to) WRONG",
  "(?:replace|change) WRONG (?:with|by|to) RIGHT",
  "(?:write|spell) WRONG as RIGHT",
  `(?:never|do not|don['\u2019]t|avoid)(?: ${SAY})? WRONG[,;:.] ${SAY} RIGHT(?: instead)?`,
  "WRONG (?:->|=>|\u2192|should be(?: written| spelled)?(?: as)?) RIGHT"
].map(shape);
function areSpellings(a, b) {
  let head = 0;
  while (head < a.length && a[head] === b[head]) head++;
  let tail = 0;
  while (head + tail < Math.min(a.length, b.length) && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  return head >= 3 && Math.max(a.length, b.length) - head - tail <= 2 && !a.includes(" ") && !b.includes(" ");
}
var isQuoted = (form) => literalsIn(form)[0] === form;
var unquote = (form) => isQuoted(form) ? form.replace(/^`{1,4}|`{1,4}$|^.|.$/gu, "").trim() : form;
function detectorFor(wrong, right, term, inCode) {
  if (!inCode) return { kind: "swap", swaps: [{ from: wrong, to: right }], exactCase: term || new RegExp("\\p{Lu}", "u").test(wrong) };
  const pattern = `${/^\w/.test(wrong) ? "\\b" : ""}${escapeRegExp(wrong)}${/\w$/.test(wrong) ? "\\b" : ""}`;
  return { kind: "pattern", pattern, region: "code" };
}
function swapIn(sentence) {
  const masked = maskLiterals(sentence).replace(new RegExp("(?<!\\.\\p{L})\\.$|!$", "u"), "");
  for (const pattern of SHAPES) {
    const groups = pattern.exec(masked)?.indices?.groups;
    if (!groups?.wrong || !groups.right) continue;
    const given = [sentence.slice(...groups.wrong), sentence.slice(...groups.right)];
    const [wrong = "", right = ""] = given.map(unquote);
    if (!wrong || !right || wrong === right) continue;
    const term = lettersOf(wrong) === lettersOf(right);
    if (!term && !given.every(isQuoted) && !areSpellings(wrong, right)) continue;
    const inCode = !term && given.every((form) => form.startsWith("`")) && /[^\p{L}'’ -]|(?:^| )-/u.test(wrong + right);
    if (!term && ` ${right} `.includes(` ${wrong} `)) return void 0;
    return { wrong, right, term, detector: detectorFor(wrong, right, term, inCode) };
  }
  return void 0;
}

// src/learners/stated/statements.ts
var ITEM = /^\s*(?:[-*+]|\d+[.)]) +(?:\[[ x]\] )?/;
var HEADING = /^(?:#{1,6} |\*\*[^*]+\*\*:?$)/;
var CONDITION = /^(?:in|on|for|when|whenever|if|before|after|unless)\b.*:$/i;
var REFERS_BACK = /\b(?:it|them|this|that|those|instead|otherwise)\b/i;
var SED = /^`?s([/|#])([^/|#\\[\]()*^$]+)\1([^/|#\\$]*)(?:\1[gi]{0,2})?`?(?=$|\.$|,? because )/;
var ARROW = /^([\p{L}\p{N}][\p{L}\p{N} .'’-]{0,40}?) ?(?:-+>|=>|→) ?([\p{L}\p{N}][\p{L}\p{N} .'’-]{0,40}?)\.?$/u;
function spelledOut(words) {
  const bare = /^["“]([^"“”]+ [^"“”]+)["”]$/.exec(words)?.[1] ?? words;
  const sentence = (wrong, right) => right ? `Write "${right}", not "${wrong}"` : `Leave out "${wrong}"`;
  return bare.replace(SED, (_, __, wrong, right) => sentence(wrong.trim(), right.trim())).replace(
    ARROW,
    (whole, wrong, right) => isImperative(whole) && wrong.includes(" ") ? whole : sentence(wrong, right)
  );
}
var instructs = (words) => statementsIn(words).some((one) => swapIn(sentencesOf(one)[0] ?? "") !== void 0 || isInstruction(one));
var opensRule = (line) => spelledOut(line) !== line || new RegExp("^\\p{Lu}", "u").test(line) && isImperative(line) && !REFERS_BACK.test(maskLiterals(line));
function partsOf(words) {
  const parts = [];
  for (const source of words.split(/\r\n?|\n/)) {
    const item = ITEM.test(source);
    const text = source.replace(ITEM, "").trim();
    const last = parts.at(-1);
    if (!text) continue;
    if (last && !item && !opensRule(text) && !HEADING.test(text) && !HEADING.test(last.text)) last.text += ` ${text}`;
    else parts.push({ text, item });
  }
  return parts;
}
function statementsIn(words) {
  const parts = partsOf(words);
  const [lead, ...items] = parts;
  if (!lead || items.length === 0) return [spelledOut(lead?.text.replace(/^#{1,6} /, "") ?? words)];
  const texts = items.map(({ text }) => spelledOut(text));
  if (!lead.item && isImperative(lead.text) && items.every(({ item }) => item) && !texts.some(isImperative)) {
    return [`${lead.text.replace(/[.:]$/, "")}: ${texts.map((text) => text.replace(/[.,;]$/, "")).join(", ")}`];
  }
  if (CONDITION.test(lead.text)) {
    const lowered = (text) => isImperative(text) ? text.charAt(0).toLowerCase() + text.slice(1) : text;
    return texts.map((text) => `${lead.text.slice(0, -1)}, ${lowered(text)}`);
  }
  const isTitle = ({ text, item }) => !item && (HEADING.test(text) || text.endsWith(":") || text === lead.text && !isInstruction(text));
  const rules = parts.filter((part) => !isTitle(part));
  return (rules.length > 0 ? rules : parts).map(({ text }) => spelledOut(text));
}

export {
  WORD_TOKENS,
  ATOMS,
  tokenize,
  twinsOf,
  hasLetter,
  lettersOf,
  swapIn,
  instructs,
  statementsIn
};
