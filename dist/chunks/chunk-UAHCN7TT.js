import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  askedAndRuledOut
} from "./chunk-IBYM7GNQ.js";
import {
  memoize
} from "./chunk-BXZJRZPU.js";
import {
  LITERAL,
  RULES_PATH,
  literalsIn,
  maskLiterals
} from "./chunk-25KXUFJ6.js";
import {
  BANS,
  cellsOf,
  columnsOf,
  plain,
  themesIn
} from "./chunk-ULZK7BVG.js";
import {
  oneLine
} from "./chunk-ID5BUN5N.js";

// src/rules/unmarked.ts
var isUnmarked = ({ target, quote }) => target === RULES_PATH || quote !== void 0;
var squeezed = (text) => oneLine(text).replace(/[\s*_>\\]/g, "");
var holdsQuote = (text, quote) => squeezed(text).includes(squeezed(quote));
var standsUnmarked = ({ quote }, targetText) => quote === void 0 || holdsQuote(targetText ?? "", quote);

// src/skills/forms.ts
var NOTE = / \([^()]{0,200}\)/g;
var tidy = (form) => plain(form).replace(/^["“'‘«「]|["”'’»」]$/g, "").replace(/(?:\.\.\.|…|[,:])$/, "").trim();
function alternatives(cell) {
  const bare = cell.replace(NOTE, "");
  const quoted = literalsIn(bare);
  return (quoted.length > 0 ? quoted : bare.split(/, | \/ | or /)).map(tidy).filter(Boolean);
}
var VERB = /^(?:(?:always|do|use|write|say|prefer|spell|it|as|the|word|term) )*/i;
function formsInSentence(sentence) {
  const literals = literalsIn(sentence);
  let count = 0;
  const masked = maskLiterals(sentence).replace(new RegExp(`${LITERAL}+`, "g"), () => `${LITERAL}${count++}${LITERAL}`);
  const arrow = masked.split(/→|->/);
  const [wanted, shunned] = arrow.length === 2 ? [arrow.slice(1), arrow.slice(0, 1)] : askedAndRuledOut(masked);
  const formsOf2 = (part) => {
    const quoted = [...part.matchAll(new RegExp(`${LITERAL}(\\d+)${LITERAL}`, "g"))].map(
      ([, at]) => tidy(literals[Number(at)] ?? "")
    );
    return quoted.length > 0 ? quoted : alternatives(part.trim().replace(VERB, "")).filter((form) => form.split(" ").length <= 3);
  };
  const qualified = /\b(?:when|unless|if|before|after|only|except)\b/i.test(masked);
  return { wrong: shunned.flatMap(formsOf2), right: shunned.length > 0 ? wanted.flatMap(formsOf2) : [], qualified };
}
function read({ statement, text }) {
  const { kind, header, lead = "", under } = statement;
  const introduction = `${under.at(-1) ?? ""} ${lead}`;
  if (header) {
    const [columns, cells] = [columnsOf(header, introduction), cellsOf(text)];
    const [wrong = "", right = ""] = [cells[columns?.wrong ?? -1], cells[columns?.right ?? -1]];
    return { wrong: alternatives(wrong.trim()), right: alternatives(right.trim()), qualified: wrong.includes(" (") };
  }
  const forms = formsInSentence(text);
  const listed = alternatives(text);
  if (kind !== "item" || forms.wrong.length > 0 || listed.some((form) => form.split(" ").length > 4)) return forms;
  if (BANS.test(introduction)) return { ...forms, wrong: listed };
  return themesIn(under.at(-1) ?? "").some(({ title }) => title.startsWith("Names")) ? { ...forms, right: listed } : forms;
}
var formsOf = memoize(read);

export {
  isUnmarked,
  holdsQuote,
  standsUnmarked,
  formsInSentence,
  formsOf
};
