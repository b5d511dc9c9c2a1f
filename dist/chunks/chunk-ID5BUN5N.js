import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);

// src/text/inert.ts
var HIDDEN = /(?![\u200c\u200d])[\p{Cc}\p{Cf}]/gu;
var oneLine = (text) => text.replace(/[\s\u0085]+/g, " ").replace(HIDDEN, "").trim();
function shorten(text, length) {
  const points = [...text];
  return points.length > length ? `${points.slice(0, length - 1).join("")}\u2026` : text;
}
var ticksAround = (text, least) => "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
function code(text) {
  const line = oneLine(text).replace(/<!--\s*codify/gi, "<!-- \u2039codify\u203A") || " ";
  const ticks = ticksAround(line, 1);
  return line.includes("`") ? `${ticks} ${line} ${ticks}` : `${ticks}${line}${ticks}`;
}
function fence(text, language = "") {
  const lines = text.split(/\r\n|\r|\n/).map((line) => line.replaceAll("	", "  ").replace(HIDDEN, ""));
  const ticks = ticksAround(lines.join("\n"), 3);
  return [`${ticks}${language}`, ...lines, ticks].join("\n");
}
var LIVE = /@[\w~./]|#\d|\bGH-\d|:\/\/|\bwww\./i;
function splitAtLive(text) {
  const parts = [];
  let done = 0;
  for (const { 0: word, index } of text.matchAll(/[!-~]+/g)) {
    if (!LIVE.test(word)) continue;
    const start = index + (/^[("']{1,2}/.exec(word)?.[0].length ?? 0);
    const end = index + word.length - (/[.,;:!?)"']{1,3}$/.exec(word)?.[0].length ?? 0);
    parts.push(text.slice(done, start), text.slice(start, end));
    done = end;
  }
  return [...parts, text.slice(done)];
}
var escapeMarkup = (text) => text.replace(/[\\`*_[\]<>~|]|&(?=#?\w+;)/g, "\\$&");
function splitAtSpans(line) {
  const runs = [...line.matchAll(/`+/g)];
  const closers = /* @__PURE__ */ new Map();
  const next = /* @__PURE__ */ new Map();
  for (let at = runs.length - 1; at >= 0; at--) {
    const length = runs[at]?.[0].length ?? 0;
    closers.set(at, next.get(length) ?? -1);
    next.set(length, at);
  }
  const parts = [];
  let done = 0;
  for (let at = 0; at < runs.length; at++) {
    const closer = closers.get(at) ?? -1;
    const [open, close] = [runs[at], runs[closer]];
    if (!open || !close) continue;
    parts.push(line.slice(done, open.index), line.slice(open.index + open[0].length, close.index));
    done = close.index + close[0].length;
    at = closer;
  }
  return [...parts, line.slice(done)];
}
function prose(text) {
  const parts = splitAtSpans(oneLine(text)).flatMap((part, at) => {
    if (at % 2) return [{ span: true, text: part }];
    const pieces = splitAtLive(part);
    return pieces.map((piece, place) => ({ span: place % 2 === 1, text: piece })).filter((piece) => piece.text);
  });
  let line = "";
  let touching = false;
  for (const part of parts) {
    line += part.span ? `${touching ? " " : ""}${code(part.text)}` : escapeMarkup(part.text);
    touching = part.span || /[!`]$/.test(part.text);
  }
  return line.replace(/^(\d+)([.)])/, "$1\\$2").replace(/^[#+=-]/, "\\$&");
}
var plural = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

// src/text/regions.ts
var [FIXED_ROW, TERM_ROW] = ["|", ":"];
var OBJECT = "\uFFFC";
var sliceOf = (text, { start, end }) => text.slice(start, end);
var overlaps = (a, b) => a.start < b.end && b.start < a.end;
function indexAfter(spans, offset) {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = low + high >>> 1;
    if ((spans[middle]?.end ?? 0) > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}
function spanAt(spans, offset) {
  const span = spans[indexAfter(spans, offset)];
  return span && span.start <= offset ? span : void 0;
}
function lineSpans(text) {
  const lines = [];
  let start = 0;
  const source = text.includes("\r") ? text.replace(/\r(?!\n)/g, "\n") : text;
  for (let at = source.indexOf("\n"); at >= 0; at = source.indexOf("\n", start)) {
    lines.push({ start, end: source[at - 1] === "\r" ? at - 1 : at });
    start = at + 1;
  }
  lines.push({ start, end: text.length });
  return lines;
}

// src/text/words.ts
var capitalize = (text) => text.charAt(0).toUpperCase() + text.slice(1);
var isCapitalized = (text) => new RegExp("^\\p{Lu}", "u").test(text);
var inCaseOf = (found, replacement) => isCapitalized(found) ? capitalize(replacement) : replacement;
var normalize = (text) => text.toLowerCase().replace(/\s+/g, " ").replaceAll("\u2019", "'");
var escapeRegExp = (text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
var anyOf = (phrases) => [...phrases].sort((a, b) => b.length - a.length).map((phrase) => escapeRegExp(phrase).replace(/\s+/g, "\\s+").replace(/['’]/g, "['\u2019]")).join("|");
var NEARBY = 200;
function proseBefore({ prose: prose2, blocks }, at) {
  return prose2.slice(Math.max(spanAt(blocks, at)?.start ?? at, at - NEARBY), at);
}
function proseAfter({ prose: prose2, blocks }, at) {
  return prose2.slice(at, Math.min(spanAt(blocks, at - 1)?.end ?? at, at + NEARBY));
}
var startsSentence = (scanned, at) => /(?:^|[.!?:]["”)]?)$/.test(proseBefore(scanned, at).trimEnd());
function isQuoted(scanned, at) {
  const before = proseBefore(scanned, at);
  const quote = Math.max(before.lastIndexOf('"'), before.lastIndexOf("\u201C"));
  if (quote < 0 || before.includes("\u201D", quote)) return false;
  return before[quote] === "\u201C" || !/[^\s([]/.test(before[quote - 1] ?? " ");
}
function isInName(prose2, { start, end }) {
  const [left, right] = [prose2.slice(Math.max(start - 2, 0), start), prose2.slice(end, end + 2)];
  return /[@_\\$#]$|\w\.$|(?:^|[\s.])[./]$/.test(left) || /^(?:[_=]|\.\w|\(\))/.test(right) || right[0] === OBJECT;
}
var isInBlock = ({ blocks }, { start, end }) => end <= (spanAt(blocks, start)?.end ?? -1);
var isPlain = ({ text, prose: prose2 }, { start, end }) => text.slice(start, end) === prose2.slice(start, end);
var sortedLetters = (word) => [...word].sort().join("");
var hasLetterOrDigit = (text) => /[\p{L}\p{N}]/u.test(text);

// src/text/scripts.ts
var unspacedBy = (property) => String.raw`\p{${property}=Han}\p{${property}=Hiragana}\p{${property}=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
var UNSPACED = unspacedBy("sc");
var UNSPACED_WITH_SIGNS = unspacedBy("scx");
var UNSPACED_OR_HANGUL = String.raw`${UNSPACED}\p{sc=Hangul}ー`;

export {
  oneLine,
  shorten,
  code,
  fence,
  prose,
  plural,
  UNSPACED,
  UNSPACED_WITH_SIGNS,
  UNSPACED_OR_HANGUL,
  FIXED_ROW,
  TERM_ROW,
  OBJECT,
  sliceOf,
  overlaps,
  indexAfter,
  spanAt,
  lineSpans,
  capitalize,
  isCapitalized,
  inCaseOf,
  normalize,
  escapeRegExp,
  anyOf,
  proseBefore,
  proseAfter,
  startsSentence,
  isQuoted,
  isInName,
  isInBlock,
  isPlain,
  sortedLetters,
  hasLetterOrDigit
};
