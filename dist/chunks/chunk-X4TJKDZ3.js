import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  markerOf,
  themesOf
} from "./chunk-ULZK7BVG.js";
import {
  capitalize,
  code,
  oneLine,
  prose,
  shorten
} from "./chunk-ID5BUN5N.js";

// src/skills/place/wording.ts
var EXAMPLE = "For example:";
var LONGEST_EXAMPLE = 140;
var CONTEXT_WORDS = 3;
function excerpt(example) {
  const [wrong, right] = [oneLine(example.wrong), oneLine(example.right)];
  if (Math.max(wrong.length, right.length) <= LONGEST_EXAMPLE) return { wrong, right };
  const [before, after] = [wrong.split(" "), right.split(" ")];
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (tail < most - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const [from, cut] = [Math.max(0, head - CONTEXT_WORDS), Math.max(0, tail - CONTEXT_WORDS)];
  const window = (words) => shorten(
    `${from ? "\u2026" : ""}${words.slice(from, words.length - cut).join(" ")}${cut ? "\u2026" : ""}`,
    2 * LONGEST_EXAMPLE
  );
  return { wrong: window(before), right: window(after) };
}
var isFit = ({ wrong, right, fragment }) => !fragment && Math.max(oneLine(wrong).length, oneLine(right).length) <= LONGEST_EXAMPLE;
var STOCK_REASON = "It follows the edits that were made in review.";
var forSkill = ({ why, example, ...rule }) => ({
  ...rule,
  why: why === STOCK_REASON ? void 0 : why,
  example: example && isFit(example) ? example : void 0
});
function addsTo(sentence, example) {
  const { wrong, right } = excerpt(example);
  return isFit(example) && wrong !== right && wrong !== "" && !(sentence.includes(wrong) && sentence.includes(right));
}
var showsCases = (rule) => Boolean(rule.forms?.length) || /`,? (?:not|instead of|rather than|→) `|", not "/.test(rule.text);
function exampleSentence(example) {
  const { wrong, right } = excerpt(example);
  const shown = right ? `${code(right)}, not ${code(wrong)}` : `leave out ${code(wrong)}`;
  return `${EXAMPLE} ${shown}${/[.!?:…]$/.test(wrong) ? "" : "."}`;
}
var scopeText = (paths) => paths.map(code).join(", ");
var asSentence = (text) => /[\p{L}\p{N}`]$/u.test(text) && /^[\0-\u052f]*$/.test(text) ? `${text}.` : text;
function tailOf(rule, { withExample }) {
  const { example, why, paths } = rule;
  const shown = withExample && example && !showsCases(rule) && addsTo(rule.text, example);
  return [
    why && asSentence(why),
    paths.length > 0 && `Applies to ${scopeText(paths)}.`,
    shown && exampleSentence(example),
    markerOf(rule.id)
  ].filter(Boolean).join(" ");
}
function lineOf(rule, options = { withExample: true }) {
  const tail = tailOf(rule, options);
  return `${tail === markerOf(rule.id) ? rule.text : asSentence(rule.text)} ${tail}`;
}
function topicOf(rule) {
  const [topic] = rule.topics;
  return themesOf(rule)[0]?.title ?? (topic ? prose(capitalize(shorten(topic, 40))) : "General");
}
function titleOf(rule) {
  const stop = /[:;(]|[.。](?: |$)|, (?:such as|as in|for example|like|so|because|unless|except|but|before)\b/.exec(
    rule.text.replace(/`[^`]*`|"[^"]*"/g, (span) => "x".repeat(span.length))
  );
  const clause = rule.text.slice(0, stop?.index).replace(/[ \\#]{1,9}$/, "");
  return clause.length <= 80 && clause.includes(" ") ? clause : topicOf(rule);
}

// src/skills/markdown/lines.ts
var linesOf = (text) => text.split(/\r\n|\r|\n/);
var isBlank = (line) => line !== void 0 && /^[ \t]*$/.test(line);
function readAlike(a, b) {
  const [one, other] = [a, b].map(
    (text) => linesOf(text).filter((line) => !isBlank(line)).join("\n")
  );
  return one === other;
}
var partsOf = (text) => text.split(/(\r\n|\r|\n)/);
function insertLines(text, after, lines) {
  const parts = partsOf(text);
  const end = parts[2 * after + 1] ?? parts[2 * after - 1] ?? parts[1] ?? "\n";
  if (after < 0) return lines.map((line) => line + end).join("") + text;
  parts[2 * after] += lines.map((line) => end + line).join("");
  return parts.join("");
}
function removeLines(text, { first, last }) {
  const parts = partsOf(text);
  const unended = 2 * last + 1 >= parts.length;
  return [...parts.slice(0, Math.max(0, 2 * first - (unended ? 1 : 0))), ...parts.slice(2 * last + 2)].join("");
}
function insertBlock(text, after, block) {
  if (after >= 0) return insertLines(text, after, ["", ...block]);
  return insertLines(text, after, text === "" ? block : [...block, ""]);
}
function removeBlock(text, { first, last }) {
  const lines = linesOf(text);
  if (isBlank(lines[first - 1])) return removeLines(text, { first: first - 1, last });
  const blankAfter = isBlank(lines[last + 1]) && last + 2 < lines.length;
  return removeLines(text, { first, last: blankAfter ? last + 1 : last });
}

// src/skills/markdown/by-text.ts
var KEPT = 2e6;
function byText(read) {
  const results = /* @__PURE__ */ new Map();
  let size = 0;
  return (text) => {
    const known = results.get(text);
    const result = known ?? read(text);
    if (known) results.delete(text);
    else size += text.length;
    results.set(text, result);
    for (const oldest of results.keys()) {
      if (size <= KEPT || oldest === text) break;
      results.delete(oldest);
      size -= oldest.length;
    }
    return result;
  };
}

export {
  EXAMPLE,
  excerpt,
  STOCK_REASON,
  forSkill,
  addsTo,
  exampleSentence,
  scopeText,
  tailOf,
  lineOf,
  topicOf,
  titleOf,
  linesOf,
  isBlank,
  readAlike,
  insertLines,
  removeLines,
  insertBlock,
  removeBlock,
  byText
};
