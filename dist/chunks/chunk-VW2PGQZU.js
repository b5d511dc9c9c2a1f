import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  isForeign,
  readLines
} from "./chunk-BXZJRZPU.js";
import {
  LITERAL,
  PLAIN_VERBS,
  asSentence,
  groupBy,
  isEnglish,
  isFunctionWord,
  isImperative,
  isInstruction,
  maskLiterals,
  require_dist,
  sentencesOf,
  wordSet
} from "./chunk-25KXUFJ6.js";
import {
  external_exports
} from "./chunk-Q524XIYM.js";
import {
  LIMITS
} from "./chunk-ULZK7BVG.js";
import {
  code,
  lineSpans,
  oneLine,
  sliceOf
} from "./chunk-ID5BUN5N.js";
import {
  __toESM
} from "./chunk-DVS7YDOB.js";

// src/ids.ts
import { createHash } from "node:crypto";
function stableId(parts, length) {
  const digest = createHash("sha256").update(parts.join("\0")).digest();
  return digest.readBigUInt64BE().toString(36).padStart(length, "0").slice(-length);
}
var ruleId = (key) => stableId(["rule", key], 6);

// src/learners/logs/entry.ts
var dateIn = (text = "") => /\b(20\d\d)-?([01]\d)-?([0-3]\d)(?!\d)/.exec(text)?.slice(1).join("-");

// src/learners/logs/part-names.ts
var PARTS = {
  summary: "summary|observation|issue|problem|what happened|requested capability|\u6458\u8981|\u603B\u7ED3|\u6982\u8981|\u95EE\u9898",
  rule: "(?:suggested|proposed|reusable) (?:actions?|fix|rule|improvement|change)|\u5EFA\u8BAE(?:\u64CD\u4F5C|\u884C\u52A8|\u4FEE\u590D|\u63AA\u65BD)?",
  /** Stands in where an entry has no `rule`. */
  remedy: "action|fix|solution|steps|rule|lesson|prevention|what to do differently|\u89E3\u51B3\u65B9\u6848|\u4FEE\u590D|\u6559\u8BAD",
  status: "status|\u72B6\u6001",
  logged: "logged|first seen|date|\u8BB0\u5F55\u65F6\u95F4",
  area: "area|category|\u9886\u57DF",
  confidence: "confidence|\u7F6E\u4FE1\u5EA6",
  files: "related files?|\u76F8\u5173\u6587\u4EF6",
  tags: "tags|\u6807\u7B7E",
  links: "see also",
  key: "pattern key|signature",
  times: "recurrence count",
  skill: "skill|skill path",
  error: "error|\u9519\u8BEF",
  triggers: "triggers?|trigger conditions|symptoms?",
  verification: "verification|verify|\u9A8C\u8BC1",
  final: "final",
  other: "details|context|metadata|resolution|priority|source|last seen|promoted|resolved|reproducible|root cause|cause|notes|\u8BE6\u60C5|\u5143\u6570\u636E|\u4F18\u5148\u7EA7"
};
var PART_NAMES = Object.entries(PARTS).map(
  ([name, words2]) => [name, new RegExp(`^(?:${words2})$`)]
);
function partNamed(label) {
  const words2 = label.slice(0, 80).toLowerCase().replace(/[-_]/g, " ").replace(/[^\p{L} ]/gu, "").trim();
  return PART_NAMES.find(([, pattern]) => pattern.test(words2))?.[0];
}
var isPartName = (title) => partNamed(title) !== void 0;

// src/learners/logs/markdown.ts
var ITEM = /^\s{0,20}(?:[-*+]|\d{1,4}[.)]) +(?:\[([ xX])\] )?/;
var isFence = (text) => /^\s*(?:`{3,}[^`]*$|~~~)/.test(text);
var indentOf = ({ text }) => Math.max(0, text.replaceAll("	", "    ").search(/\S/));
function logLines(text) {
  const problems = [];
  const spans = lineSpans(text);
  const texts = spans.map((span, at) => {
    if (span.end - span.start <= LIMITS.lineLength) return sliceOf(text, span);
    problems.push({ line: at + 1, message: `This line has over ${LIMITS.lineLength} characters. Shorten it.` });
    return "";
  });
  if (texts[0]?.trim() === "---" && !/^[\w-]+:/.test(texts[1] ?? "")) texts[0] = "";
  let states = readLines([...texts, ""], "markdown");
  if (states.at(-1)?.context.startsWith("fence")) {
    const opener = states.findLastIndex(({ kind }) => kind === "fence");
    problems.push({ line: opener + 1, message: "This code fence is never closed. Close it." });
    texts[opener] = "";
    states = readLines(texts, "markdown");
  }
  const lines = spans.flatMap((span, at) => {
    const { kind, context = "" } = states[at] ?? {};
    if ([kind, context.split(" ")[0]].some((state) => state === "comment" || state === "front-matter")) return [];
    return [
      { ...span, number: at + 1, text: texts[at] ?? "", fenced: kind === "fence" || context.startsWith("fence") }
    ];
  });
  return { lines, problems };
}
function headingOf({ text, fenced }) {
  const hashes = fenced ? void 0 : /^ {0,3}(#{1,6})(?:[ \t]|(?=\[))/.exec(text);
  return hashes ? { depth: hashes[1]?.length ?? 1, title: text.slice(hashes[0].length).trim() } : void 0;
}
function sectionsOf(lines, opens) {
  const sections = [];
  let open;
  for (const line of lines) {
    const heading = headingOf(line);
    if (heading && opens(heading.title)) {
      open = { depth: heading.depth, body: [] };
      sections.push({ heading: line, title: heading.title, body: open.body });
    } else if (heading && open && heading.depth <= open.depth && !isPartName(heading.title)) open = void 0;
    else open?.body.push(line);
  }
  return sections;
}

// src/learners/logs/lesson/passages.ts
var ITEM2 = /^\s*(?:[-*+]|\d{1,3}[.)]) /;
var LEADS_ON = /[:：]\**$|\b(?:like (?:this|so)|as follows|below|the following)\b[^.]{0,40}\.?$/i;
var SHELL = /^(?:|sh|bash|zsh|shell|console|powershell)$/;
var MOST_COMMANDS = 3;
function fitsInSentence({ language, text }) {
  const lines = text.split("\n").filter((line) => line.trim());
  const areCommands = SHELL.test(language) && !lines.some((line) => /^[\s#]|[\\{(:]$/.test(line));
  return lines.length <= 1 || areCommands && lines.length <= MOST_COMMANDS;
}
function passagesOf(lines) {
  const passages = [];
  let apart = true;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? "";
    const open = passages.at(-1);
    const leads = open !== void 0 && !open.code && LEADS_ON.test(open.lines.at(-1)?.trim() ?? "");
    if (isFence(line)) {
      const [, indent = "", ticks = "", language = ""] = /^(\s*)([`~]+)\s*([\w+#-]{0,20})/.exec(line) ?? [];
      const length = lines.slice(at + 1).findIndex((other) => other.trim().startsWith(ticks));
      const inside = lines.slice(at + 1, length < 0 ? void 0 : at + 1 + length);
      at += inside.length + 1;
      const text = inside.map((one) => (one.startsWith(indent) ? one.slice(indent.length) : one).trimEnd()).join("\n");
      const code2 = { language: language.toLowerCase(), text: text.replace(/^\n+|\n+$/g, "") };
      if (leads && fitsInSentence(code2)) open.lines.push("```", ...inside, "```");
      else if (leads) open.code = code2;
      apart = true;
    } else if (!line.trim() || /^\s*(?:\||[-*_]{3,}\s*$)/.test(line)) apart = true;
    else {
      const continues = !apart || ITEM2.test(line) && (leads || open?.lines.some((one) => ITEM2.test(one)));
      if (open?.lines.length === 1 && ITEM2.test(line))
        open.lines = open.lines.map((lead) => lead.replace(/(?<=[\p{L}`)])$/u, "."));
      if (open && continues && !open.code) open.lines.push(line);
      else passages.push({ lines: [line] });
      apart = false;
    }
  }
  return passages;
}

// src/learners/logs/journal/title.ts
var DATE = String.raw`(?:\d{4}|YYYY)[-/.](?:\d\d|MM)[-/.](?:\d\d|DD)(?:[ T]\d\d:\d\d\S{0,9})?`;
var LEADING_DATE = new RegExp(String.raw`^(\*{0,2})[[(]?${DATE}[\])]?[\s:|—–-]{0,5}`);
var TRAILING_DATE = /\s{0,3}(?:[—–-] {0,3}\d{4}-\d\d-\d\d|[[(]\d{4}-\d\d-\d\d[\])])\.?$/;
var NUMBER = /^(?:(?:lesson|learning|rule|entry) ?#?\d{0,4}[.:]|[A-Z]{0,3}-?#?\d{1,4}(?:[.):]| [—–-])) /i;
var TIMES = /\s?[([](?:seen |hit )?(?:[x×](\d{1,3})|(\d{1,3}) ?(?:x|×|times))[)\]]/i;
function withoutFiling(line) {
  return line.trim().replace(LEADING_DATE, "$1").replace(/^\*{4}[\s:—–-]{0,5}|^\*\*\*\*/, "").replace(/^\[[\w -]{1,30}\]:? (?=\S)/, "").replace(TRAILING_DATE, "").replace(TIMES, "").replace(/(?: #[a-z][\w-]{0,30}){1,9}$/i, "");
}
function timesIn(line) {
  const [, before, after] = TIMES.exec(line) ?? [];
  return Number(before ?? after) || void 0;
}
function titleWords(title, body) {
  const bare = withoutFiling(title.replaceAll("**", "").replace(/^[^\p{L}\p{N}`"[(.]+/u, "")).replace(NUMBER, "").replace(/^\[([^\]]+)\]$/, "$1");
  if (/ [a-z]{5}/.test(bare.replace(/`[^`]*`/g, ""))) return bare;
  return bare.replace(
    /`[^`]*`|(?<=[ -])[A-Z][a-z]+\b(?![.(]\w)/g,
    (word) => word.startsWith("`") || new RegExp(`[a-z,] ${word}\\b`).test(body) ? word : word.toLowerCase()
  );
}
var isBlank = (value) => /^(?:\[[^\]]*\]|<[^>]*>|\{[^}]*\}|[_*(]*(?:n\/?a|none(?: yet\b.*)?|tbd|todo|无|(?:no|nothing) .{0,30}\byet\b.*)[_*)]*|[-.…]*)\.?$/i.test(
  value.trim()
);
var ABOUT_LOG = new RegExp("^\\P{L}{0,6}(?:(?:entry |lesson |log )?(?:format|template)(?: entry| for .*| \\(.*)?|example entry|how to (?:use|add|maintain|update|write)(?: (?:this|an? |entries|lessons).*)?|about this \\w+|(?:table of )?contents|index|usage|purpose|status definitions|categories)\\P{L}*$", "iu");

// src/learners/logs/journal/entry.ts
var ERRANDS = /^(?:to-?dos?|next(?: steps?| up)?|backlog|(?:\w+ )?(?:options|ideas|proposals|alternatives)$|planned|future work|open (?:\w+ )?(?:items|tasks|questions|issues)|pending|roadmap|action items|follow-ups?|in progress|current (?:tasks?|focus|work))\b(?! [a-z]+ [a-z])/i;
var SETTLED = new RegExp("^\\P{L}{0,9}(?:promoted|archived?|superseded|obsolete|deprecated|rejected|graduated)\\b", "iu");
var NOT_TO_DO = /^(?:don['’]?ts?|do not|never|(?:things |what )?to avoid|avoid|anti-?patterns?|what not to do)\W*$/i;
var INVERTED = "It stands under a heading of things to avoid. Is it what to do, or what not to do?";
var textOf = (part) => oneLine(passagesOf(part?.values ?? [])[0]?.lines.join(" ") ?? "");
function sourcesIn(parts, title) {
  const under = (wanted, role) => parts.filter((part) => part.role === wanted && !isBlank(part.values.join(" "))).map(({ values }) => ({ role, lines: values.map((value, at) => at ? value : withoutFiling(value)) }));
  const [rules, lessons, fixes] = [under("rule", "rule"), under("lesson", "remark"), under("fix", "fix")];
  const titled = title ? [{ role: "title", lines: [title] }] : [];
  const isLabelled = rules.length + lessons.length + fixes.length > 0;
  const loose = under(void 0, "remark");
  return isLabelled ? [...rules, ...lessons, ...titled, ...fixes, ...loose] : [...titled, ...loose];
}
function countIn(value) {
  const number = /^\d{1,4}(?![\d-])/.exec(value)?.[0];
  return number ? Number(number) : value.split(",").filter((place) => place.trim()).length || void 0;
}
function journalEntry({ line, title = "", headings, ticked }, parts) {
  const part = (role) => parts.find((one) => one.role === role);
  const told = parts.filter(({ role }) => role !== "record" && role !== "status" && role !== "count");
  const body = told.flatMap(({ values }) => values).join("\n");
  if (told.every(({ values }) => isBlank(withoutFiling(values.join(" "))))) return [];
  const own = titleWords(title, body);
  const topics = headings.map((heading) => titleWords(heading, body));
  const isInverted = NOT_TO_DO.test(topics.at(-1) ?? "") && !/\b(?:not|never|avoid|always|instead)\b|n['’]t\b/i.test(body);
  const sources = sourcesIn(parts, own).map((source) => isInverted ? { ...source, question: INVERTED } : source);
  const status = textOf(part("status"));
  const isSettled = ticked || /^~~/.test(title || body.trim()) || [status, ...topics].some((one) => SETTLED.test(one));
  const date = [line.text, ...parts.filter(({ role }) => role === "record").map(textOf), ...headings.toReversed()].map(dateIn).find(Boolean);
  const summary = [part("why"), part("rule") && part("lesson"), part("problem")].filter((one) => !one?.values.some((value) => ITEM.test(value))).map(textOf).find(Boolean);
  return [
    {
      line: line.number,
      name: date ?? "entry",
      state: isSettled ? "closed" : new RegExp("^\\P{L}{0,9}ready", "iu").test(status) ? "ready" : "pending",
      action: body.split("\n"),
      sources,
      title: own,
      summary,
      date,
      isErrand: ticked === false || told.every(({ role }) => role === "to-do") || [own, ...topics].some((one) => ERRANDS.test(one)),
      times: countIn(textOf(part("count"))) ?? timesIn(line.text),
      labels: topics.slice(1).filter((topic) => /^[\p{L} &-]+$/u.test(topic) && topic.split(" ").length <= 2),
      subject: "workflow"
    }
  ];
}

// src/learners/logs/journal/roles.ts
var ROLES = {
  rule: "rule|action|prevention|prevent|takeaway|next time|going forward|guideline|guardrail|recommendation|best practice|principle|how to (?:apply|avoid|prevent)|(?:what to )?do (?:differently|instead|next time)|what to do|\u5904\u7F6E|\u89C4\u5219|\u898F\u5247|\u9884\u9632|\u5BF9\u7B56|\u5BFE\u7B56|\u518D\u767A\u9632\u6B62|\u30EB\u30FC\u30EB|\u505A\u6CD5|\u5EFA\u8BAE|\uADDC\uCE59|regla|regra|r\xE8gle|regel|\u043F\u0440\u0430\u0432\u0438\u043B\u043E",
  lesson: "lesson|learning|learned|insight|pattern|correction|observation|discovery|finding|note|summary|gotcha|tip|what (?:i|we) learned|\u6559\u8BAD|\u6559\u8A13|\u7ECF\u9A8C|\u5B66\u3073|\uAD50\uD6C8|lecci\xF3n|li\xE7\xE3o|le\xE7on|\u0443\u0440\u043E\u043A",
  fix: "fix|solution|decision|resolution|workaround|approach|instead|\u89E3\u51B3|\u89E3\u51B3\u65B9\u6848|\u4FEE\u590D|\u89E3\u6C7A\u7B56|\uD574\uACB0|soluci\xF3n|solu\xE7\xE3o|l\xF6sung",
  problem: "problem|issue|mistake|symptom|error|bug|context|situation|vulnerability|trigger|incident|failure|wrong|bad|anti pattern|what (?:happened|went wrong|failed|broke|i did(?: wrong)?)|\u95EE\u9898|\u554F\u984C|\u73B0\u8C61|\u9519\u8BEF|\u80CC\u666F|\u72B6\u6CC1|\uBB38\uC81C|problema|probl\xE8me|fehler|\u043F\u0440\u043E\u0431\u043B\u0435\u043C\u0430",
  why: "why|why it matters|reason|rationale|cause|\u539F\u56E0|\u6839\u56E0|\u7406\u7531|\uC6D0\uC778|causa",
  "to-do": "to ?do|next|next steps?|follow ups?|action items?|\u5F85\u529E",
  count: "count|occurrences|recurrences?|recurrence count|times seen|seen|seen in|hits",
  status: "status|\u72B6\u6001",
  record: "date|logged|tags?|files?|source|category|area|severity|priority|confidence|impact|result|evidence|example|affected|related|see also|refs?|commit|scope"
};
var BEFORE = "(?:(?:the|key|actual|real|root|new|general|correct|right|suggested|proposed|preventive|prevention|future|my|user) )*";
var AFTER = "(?: (?:learned|learnt|applied|added|taken|to follow|to remember|going forward|for (?:next time|the future|myself)))?";
var PATTERNS = Object.entries(ROLES).map(
  ([role, words2]) => [role, new RegExp(`^${BEFORE}(?:${words2})${AFTER}$`, "u")]
);
function roleOf(label) {
  const halves = label.slice(0, 60).toLowerCase().replace(/\(.*\)/, "").split(/\/|&| and /);
  const roles = halves.map((half) => {
    const words2 = half.replace(/[-_]/g, " ").replace(/[^\p{L} ]/gu, "").trim();
    return PATTERNS.find(([, pattern]) => pattern.test(words2))?.[0];
  });
  return roles.findLast(Boolean);
}
var isAdvice = (role) => role === "rule" || role === "lesson" || role === "fix";

// src/learners/logs/journal/parts.ts
var LABEL = new RegExp("\\*{1,2}([^*:\uFF1A]{1,40})(?:\\*{1,2} ?[:\uFF1A]|[:\uFF1A] ?\\*{1,2}|\\*\\*(?= ?$| [\u2014\u2013-] ))|(?<=^[^\\p{L}]{0,12}|[.;|\u3002] ?|[\u2014\u2013\u2192] )(\\p{L}[\\p{L} /-]{0,30})(?::(?= |$)|\uFF1A)", "gu");
function labelsIn(line) {
  const heading = headingOf(line);
  if (heading) return [{ role: roleOf(heading.title), from: 0, to: line.text.length }];
  return [...(line.fenced ? "" : maskLiterals(line.text)).matchAll(LABEL)].flatMap((match) => {
    const role = roleOf(match[1] ?? match[2] ?? "");
    const counts = role || match.index === 0 && match[1];
    return counts ? [{ role, from: match.index, to: match.index + match[0].length }] : [];
  });
}
function openingRole(line) {
  const [label] = labelsIn(line);
  return label && !new RegExp("\\p{L}", "u").test(line.text.slice(0, label.from)) ? label.role : void 0;
}
function journalParts(lines) {
  const parts = [];
  for (const line of lines) {
    const labels = labelsIn(line);
    const open = parts.at(-1);
    const before = line.text.slice(0, labels[0]?.from);
    const isSibling = (other) => ITEM.test(other.text) && indentOf(line) <= indentOf(other);
    if (labels.length === 0 || new RegExp("\\p{L}", "u").test(before)) {
      const ends = open?.role && !line.fenced && ITEM.test(line.text) && isSibling(open.line);
      if (open && !ends) open.values.push(before);
      else parts.push({ line, values: [before] });
    }
    for (const [at, { role = "record", from, to }] of labels.entries()) {
      const value = line.text.slice(to, labels[at + 1]?.from).replace(/^ ?[—–-] |[\s|→—–]{1,9}$/g, "");
      parts.push({ role, label: line.text.slice(from, to).replace(new RegExp("\\P{L}", "gu"), ""), line, values: [value.trimStart()] });
    }
  }
  return parts;
}

// src/learners/logs/parts.ts
var LABEL2 = /\*\*([^*:：\n]{1,40})(?:\*\* ?[:：]|[:：] ?\*\*|\*\*(?= {0,9}$))|^[ \t]{0,8}(?:[-*+] )?([\p{L}][\p{L} _-]{0,30})[:：]/gu;
var PROSE = /* @__PURE__ */ new Set(["summary", "remedy", "error", "verification"]);
function partsOf(body) {
  const parts = {};
  let open;
  let inSection = false;
  const begin = (name, line, from, to) => {
    open = { line, start: line.start + from, values: [line.text.slice(from, to)] };
    if (name) parts[name] ??= open;
  };
  for (const line of body) {
    const heading = headingOf(line);
    const labels = line.fenced || heading ? [] : [...line.text.matchAll(LABEL2)];
    const named = labels.map((match) => ({ match, name: partNamed(match[1] ?? match[2] ?? "") }));
    const fields = named.filter(({ name }) => name && !(inSection && PROSE.has(name) && open === parts.rule));
    if (heading) {
      const name = partNamed(heading.title);
      begin(name, line, line.text.length);
      inSection = name !== void 0 && name !== "other";
    } else if (!line.fenced && /^[-*_]{3,}$/.test(line.text.trim())) open = void 0;
    else if (fields.length === 0 && (inSection || labels[0]?.index !== 0 && !/^[-*+] /.test(labels[0] ? line.text : ""))) {
      open?.values.push(line.text);
    } else if (fields.length === 0) open = void 0;
    for (const [at, { match, name }] of fields.entries()) {
      begin(name, line, match.index + match[0].length, fields[at + 1]?.match.index);
      inSection = false;
    }
  }
  return parts;
}
function firstParagraphOf(part) {
  const lines = part?.values.map((value) => value.trim()).filter((value) => !/^(?:```|~~~)/.test(value)) ?? [];
  const first = lines.findIndex(Boolean);
  const end = lines.indexOf("", first);
  const line = lines.slice(first, end < 0 ? void 0 : end).join(" ");
  return line.replace(/^[-*+] | ?[|·]$/g, "") || void 0;
}
var itemsOf = (part) => (part?.values ?? []).flatMap((value) => value.split(/[,，、|]/)).map((item) => item.replace(/^\s{0,9}[-*+] |`/g, "").trim()).filter(Boolean);

// src/learners/logs/formats/learnings.ts
var ID = /\b(?:LRN|ERR|FEAT)-[A-Z0-9][\w-]{0,40}/gi;
var TITLE = new RegExp(`^[^\\p{L}\\p{N}]{0,6}(${ID.source})\\]?[\\s*:\u2014\u2013-]{0,9}(.*)`, "iu");
var BLANK = /YYYY|^(?:\(?(?:n\/?a|none|tbd|todo|无)\)?|-)\.?$/i;
var STATES = [
  ["ready", /ready(?:[ _-]?(?:for[ _-]?promotion|to[ _-]promote))?|待晋升/i],
  ["pending", /pending|open|new|active|unresolved|learned|noted|logged|recorded|待处理|待定|未解决/i],
  [
    "closed",
    new RegExp("promoted\\w*|resolved|fixed|done|closed|completed?|applied|implemented|archived|superseded|duplicate|rejected|won['\u2019]?t[ _-]?fix|in[ _-]?progress|\u5DF2\\p{L}+|\u8FDB\u884C\u4E2D", "iu")
  ]
];
function statusOf(part) {
  const [value = ""] = part.values;
  const at = value.search(new RegExp("\\p{L}", "u"));
  for (const [state, pattern] of STATES) {
    const match = pattern.exec(value);
    const whole = match?.index === at && !/[a-z]/i.test(value[at + match[0].length] ?? "");
    if (whole) return { state, word: match[0], start: part.start + at };
  }
  return void 0;
}
function isLow(confidence = "") {
  const number = Number.parseFloat(confidence);
  if (Number.isNaN(number)) return new RegExp("^\\P{L}{0,9}(?:(?:very )?low|\u4F4E)", "iu").test(confidence);
  return number < (confidence.includes("/10") ? 5 : number > 1 || confidence.includes("%") ? 50 : 0.5);
}
var filled = (value) => value && !BLANK.test(value) ? value : void 0;
function sourcesOf(parts, body, caption) {
  const isFilled = (part) => part !== void 0 && !isBlank(part.values.join(" "));
  const action = [parts.rule, parts.remedy].find(isFilled);
  const labelled2 = action ? [] : sourcesIn(journalParts(body).filter(({ role }) => role)).filter(({ role }) => role !== "remark");
  const { summary } = parts;
  const told = isFilled(summary) ? openingRole(summary.line) === "problem" ? void 0 : firstParagraphOf(summary) : caption;
  return [
    ...action ? [{ role: "rule", lines: action.values }] : labelled2,
    ...told ? [{ role: "remark", lines: [told] }] : []
  ];
}
function entryOf({ heading, title, body }, problems) {
  const [, id = "", caption = ""] = TITLE.exec(title) ?? [];
  if (BLANK.test(id)) return [];
  const name = id.toUpperCase();
  const parts = partsOf(body);
  const status = parts.status && statusOf(parts.status);
  if (parts.status && !status) {
    const message = `${name} has a status that Codify does not know. Use pending, ready_for_promotion, promoted or resolved.`;
    problems.push({ line: parts.status.line.number, message });
    return [];
  }
  const state = status?.state ?? "pending";
  const action = [parts.rule, parts.remedy].find((part) => filled(firstParagraphOf(part)))?.values ?? [];
  const worded = / .* |[^\0-\u024f]/.test(caption) ? caption : void 0;
  const summary = filled(firstParagraphOf(parts.summary)) ?? worded;
  const sources = sourcesOf(parts, body, worded);
  const isRequest = name.startsWith("FEAT");
  if (!summary && sources.length === 0 && !isRequest && state !== "closed") {
    problems.push({ line: heading.number, message: `${name} has no Summary and no Suggested Action. Add one.` });
    return [];
  }
  const files = itemsOf(parts.files);
  const skill = [...itemsOf(parts.skill), ...files].map((file) => /(?:^|\/)skills\/([\w-]+)(?:\/|$)/.exec(file)?.[1]);
  const entry = {
    line: heading.number,
    name,
    state: isRequest && state !== "closed" ? "request" : state,
    status: status?.word,
    hold: isLow(firstParagraphOf(parts.confidence)) ? "Its confidence is low." : void 0,
    action,
    sources,
    summary: summary ?? (isRequest ? caption || name : void 0),
    date: dateIn(id) ?? dateIn(firstParagraphOf(parts.logged)),
    times: Number(/\d{1,6}/.exec(firstParagraphOf(parts.times) ?? "")?.[0] ?? 1),
    links: parts.links?.values.join(" ").toUpperCase().match(ID)?.filter(filled),
    key: filled(itemsOf(parts.key)[0])?.toLowerCase(),
    skill: skill.find(Boolean) ?? filled(itemsOf(parts.skill)[0]),
    labels: [...itemsOf(parts.area), ...itemsOf(parts.tags), caption, ...files],
    subject: name.startsWith("ERR") ? "tool" : "workflow",
    triggers: [
      firstParagraphOf(parts.triggers) ?? parts.error?.values.find((line) => /^(?!```|~~~)\S/.test(line.trim()))
    ].flatMap((trigger) => trigger ?? []),
    verification: firstParagraphOf(parts.verification)
  };
  return [entry];
}
function learningSections(text) {
  const { lines, problems } = logLines(text);
  const sections = sectionsOf(lines, (title) => TITLE.test(title) || /^\[(?:LRN|ERR|FEAT)/i.test(title));
  for (const { heading } of sections.filter(({ title }) => !TITLE.test(title))) {
    problems.push({ line: heading.number, message: "This entry's id cannot be read. Write it as [LRN-20260204-001]." });
  }
  return { sections: sections.filter(({ title }) => TITLE.test(title)), all: sections, problems };
}
var learnings = {
  path: /(?:^|\/)\.learnings\/(?:LEARNINGS|ERRORS|FEATURE_REQUESTS)\.md$|^(?:\.[^/]+\/|workspace\/)*memory\/core\/[^/]+\.md$/i,
  countsWords: true,
  read(text) {
    const { sections, problems } = learningSections(text);
    return { entries: sections.flatMap((section) => entryOf(section, problems)), problems };
  }
};

// src/learners/stated/verbs.ts
var MORE_VERBS = wordSet(`
  abbreviate align alphabetize backtick caption categorize center collect comment credit cross-link discourage duplicate
  embed enclose encourage favor favour hard hard-code hard-wrap hardcode inline nest phrase preface present punctuate recommend
  redact reference rely repeat shorten stick structure style suffix surround translate truncate underline
  uppercase word`);
var FINITE = /^(?:is|are|was|were|has|does|should|must|would|of|case|(?:look|seem|need|feel|read|sound|work|make)s|\w+n['’]t)$/;
var AUXILIARY = /^(?:always|never|only|please|don['’]?t|be|do|try)$/;
var isVerb = (word) => !AUXILIARY.test(word) && (isImperative(word) || MORE_VERBS.has(word));
function opensWithVerb(words2) {
  const [first = "", second = ""] = words2.split(" ");
  const isLabel = /\W$/.test(first);
  const isAspect = first === "keep" && second.endsWith("ing");
  return !isLabel && !isAspect && isVerb(first) && !FINITE.test(second) && !(/s$/.test(second) && FINITE.test(words2.split(" ")[2] ?? ""));
}
var OF_STATE = wordSet(`
  agree already believe care decide standardize even ever expect forget get got guess hope know like love mean mind need see seem support then
  think try understand want went wish wonder worry`);
var canBeVerb = (word) => /^[a-z][a-z-]+$/.test(word) && !/(?:[^e]ed|[^s]s|ing|ly)$/.test(word) && !isFunctionWord(word) && !isVerb(word) && !AUXILIARY.test(word) && !OF_STATE.has(word);
var IRREGULAR = {
  written: "write",
  kept: "keep",
  left: "leave",
  shown: "show",
  given: "give",
  spelt: "spell",
  put: "put",
  split: "split"
};
function baseOf(word, ending) {
  if (ending === "ed" && Object.hasOwn(IRREGULAR, word)) return IRREGULAR[word];
  if (!word.endsWith(ending)) return void 0;
  const stem = word.slice(0, -ending.length);
  return [stem, `${stem}e`, stem.slice(0, -1), stem.replace(/ie?$/, "y")].find(isVerb);
}
var thirdPerson = (verb) => verb === "have" ? "has" : `${verb.replace(/(?<![aeiou])y$/, "ie").replace(/(?<=[sxo]|[cs]h)$/, "e")}s`;
var PARAPHRASES = [
  [/^(?:stick (?:to|with)|follow|keep to) (?:our|the) convention of (?=\w+ing )/, ""],
  [/^(?:mov\w+ away from|switch\w* from) (.+?) (?:in favou?r of|to(?:wards?)?) (.+)$/, "use $2 instead of $1"],
  [
    /^(?:go(?:ne|ing)? with|went with|(?:settl|standardi[sz])\w+ on|switch\w* to|stick(?:ing)? (?:to|with)) (?!\S+ or )/,
    "use "
  ],
  [
    /^(?:(?:mov|stay|steer)\w* (?:away from|clear of)|get(?:ting)? rid of|phas\w+ out|stopped(?= \w+ing)|refrain from|discourage) /,
    "avoid "
  ],
  // The pronoun is the thing on the page, and the name that follows says all.
  [/^(?:write|spell|call|refer to) (?:it|them|this|these|that) (?:as )?(?=["“`])/, "write "]
];
var plainly = (words2) => PARAPHRASES.reduce((said, [pattern, plain]) => said.replace(pattern, plain), words2);

// src/learners/logs/lesson/mood.ts
var WORK_VERBS = wordSet(`
  abort accept append assert attach audit await batch benchmark bind bound bundle bypass cache cancel cap capture cast catch
  clamp clone combine compile compute configure consolidate consult count cover create debounce debug decode defer deploy derive
  design detect diff dispose distinguish emit encode enforce evaluate execute exit expect expose extend extract fail fall
  filter flush force freeze gate get grep guard hide hoist hold identify ignore implement index inject invoke isolate iterate
  kill launch let lint lock loop maintain manage map measure mirror mock monitor mount offer pair parse persist pick plan poll
  prepend prevent print probe profile propagate protect prove publish query raise reduce refactor refresh register reject
  release render reproduce request reset resolve restore restrict retain revert rotate route scan scope seed select serve
  share ship sign spawn squash stage stay stream strip stub supply surface swap sync take target think throttle throw trace
  track trim trust unset upgrade upload watch wire work`);
var IRREGULAR_PAST = wordSet(`
  began broke brought built caught chose drew forgot found gave got held hid kept left lost made ran rebuilt reran rewrote saw
  sent spent thought threw told took went wrote`);
var DETERMINER = new RegExp(`^(?:an?|the|all|any|each|every|both|your|it|them|${LITERAL}+)$`);
var FUNCTION_WORD = wordSet(`
  a an the this that these those it its they we you i he she there here in on at for of to by with without from as if when
  while because since so but and or not no all any each every both some most one two then now also even once after before
  until unless only just still like via per over under inside within across between during through where what which how why`);
var FINITE2 = /^(?:is|are|was|were|has|have|had|does|did|can|cannot|could|will|would|may|might|must|should|\w+n['’]t|(?:need|fail|cause|require|break|work|take|mean|happen|occur|ensure|return|live|come|get|make|use|run)s|\w{2,}[^e]ed)$/;
var ADVERB = /^(?:(?:[a-z]{3,}(?<!pp|\bre|\bon)ly|just|first|then|also|instead|so|now),? )+/;
var CONDITION = /^(?:in|on|for|when|whenever|if|before|after|unless|while|once|to|with|during|at|as|since|because|inside|where|next time|going forward|from now on)\b/;
var OBLIGES = /(?<!\b(?:what|which|that) )\b(?:must|should(?:n['’]t)?|(?:has|have) to)\b(?! have\b)/;
var BANS = /^no (?!longer|one\b|need\b|way\b)/;
function opensAsOrder(clause) {
  const words2 = clause.replace(ADVERB, "").split(" ");
  const [first = "", second = ""] = words2;
  if (/^(?:always|never|don['’]t|do|be|try)$/.test(first)) return !FINITE2.test(second) || first === "never";
  if (first === "only") return opensAsOrder(words2.slice(1).join(" "));
  if (!/^[a-z][a-z-]+$/.test(first) || FUNCTION_WORD.has(first) || IRREGULAR_PAST.has(first) || !second || second === "of")
    return false;
  if (DETERMINER.test(second) && !/(?:[^s]s|[^e]ed|.{3}ing)$/.test(first) && !FINITE2.test(words2[2] ?? "")) return true;
  if (/^(?:un|re)[a-z]+[^sdg]$/.test(first) && /^(?:before|after|first)$/.test(second)) return true;
  const stem = first.replace(/^(?:re-?|pre|un|de|double-)/, "");
  const isVerb2 = [first, stem].some((verb) => WORK_VERBS.has(verb) || opensWithVerb(`${verb} it`));
  if (!isVerb2 && !/...(?:i[sz]e|ify)$/.test(first)) return false;
  const end = words2.findIndex((word, at) => at > 0 && (FUNCTION_WORD.has(word) || /[,:;(]/.test(word)));
  const phrase = words2.slice(1, end < 0 ? 5 : Math.min(end, 5));
  const isAdjective = (word, at) => word.endsWith("ed") && (at === 0 || at < phrase.length - 1);
  const followsPlural = (word, at) => /[^s]s$/.test(phrase[at - 1] ?? "") && FINITE2.test(`${word}s`);
  return !phrase.some((word, at) => FINITE2.test(word) && !isAdjective(word, at) || followsPlural(word, at));
}
function clausesOf(masked) {
  return masked.split(/[;:] | [—–-]{1,2} |—|, so /).flatMap((clause) => {
    const commas = CONDITION.test(clause) ? [...clause.matchAll(/, /g)].slice(0, 6) : [];
    return [clause, ...commas.map(({ index }) => clause.slice(index + 2))];
  });
}
var PAST = /^(?:i|my|user|the user|[a-z-]{2,20}[^e]ed)\b(?!-)|^(?:(?:an?|the) )?\S{1,30} (?:said|had|\w{2,20}[^e]ed)\b|\b(?:failed|passed|showed|was|were|did|had|wasn['’]t|didn['’]t|should have)\b/;
var PARTICIPLE = /^[a-z]+ed (?=(?!(?:an?|the|to|that|all) )(?:[a-z-]+ ){1,3}(?:is|are|can|(?:fail|cause|break|need)s?)\b)/;
var isInPast = (clause) => clause.replace(/^(?:an?|the) /, "").split(/[ .,]/, 2).some((word) => IRREGULAR_PAST.has(word)) || PAST.test(clause.replace(PARTICIPLE, ""));
var GENERAL = /\b(?:always|never|when(?! needed| necessary)|whenever|each|every|any|avoid|prefer|don['’]t|do not|instead of|rather than)\b/;
var ERRAND = /^(?:(?:still )?need to |we need to |consider )?(?:to-?do|fixme|investigate|look into|follow up|revisit|debug why|finish|continue|keep an eye|consider \w+ing|(?:will|plan to) )\b|\b(?:find out|figure out|check|see|determine) why\b|\b(?:run|try|retry) (?:it |this )?(?:again|later)\W*$|\b(?:this|that|the) (?:bug|issue|ticket|incident|failure)\W*$/;
var OCCASION = /\b(?:today|tonight|tomorrow|yesterday|last night|next (?:week|session|sprint)|(?:batch|line|pr|issue|ticket|run|phase) #?\d+)\b/;
var DUTY = new RegExp("\u5FC5\u987B|\u5FC5\u9808|\u52A1\u5FC5|\u52A1\u8BF7|\u4E0D\u8981|\u4E0D\u5F97|\u7981\u6B62|\u5E94\u8BE5|\u5E94\u5F53|\u907F\u514D|\u4E00\u5F8B|\u59CB\u7EC8|\u4F18\u5148|\u5FC5\u305A|\u3053\u3068[\u3002.]?$|\u3079\u304D|\u306A\u3044\u3067|\u304F\u3060\u3055\u3044|\uD574\uC57C|\uBC18\uB4DC\uC2DC|\uD558\uC9C0 ?\uB9D0|\uAE08\uC9C0|(?<!\\p{L})(?:siempre|nunca|sempre|toujours|jamais|immer|niemals|\u0432\u0441\u0435\u0433\u0434\u0430|\u043D\u0438\u043A\u043E\u0433\u0434\u0430)(?!\\p{L})", "iu");
function isTopic(masked) {
  const [, label, first = ""] = /^(([a-z-]+)(?: [a-z-]+){1,2}): /.exec(masked) ?? [];
  return label !== void 0 && !PLAIN_VERBS.has(first) && !GENERAL.test(label);
}
function moodOf(sentence) {
  const masked = maskLiterals(sentence).replace(/^[^\p{L}\p{N}\ufffc]+/u, "").toLowerCase().replace(/^(use|run|set): /, "$1 ");
  if (!isEnglish(masked)) return DUTY.test(masked) ? "order" : "fact";
  const isOnce = !GENERAL.test(masked) && !/^(?:if|before|after)\b/.test(masked);
  if (isOnce && ERRAND.test(masked)) return "to-do";
  const [opening = "", ...later] = clausesOf(masked);
  const isPast = !isImperative(opening) && !CONDITION.test(opening) && isInPast(opening);
  const announces = /^(?:these|those|there|here) (?:is|are)\b[^;]*:/.test(masked);
  const orders = opensAsOrder(opening) && !isTopic(masked) || !isPast && !announces && later.some(opensAsOrder);
  if (orders) return isOnce && OCCASION.test(masked) ? "to-do" : "order";
  if (isPast) return "story";
  const bans = BANS.test(masked) && later.length > 0 && !opening.split(" ").some((word) => FINITE2.test(word));
  return (OBLIGES.test(masked) || bans) && isInstruction(sentence) ? "order" : "fact";
}
var isStanding = (words2) => GENERAL.test(maskLiterals(words2).toLowerCase());
var isGeneral = (words2) => {
  const masked = maskLiterals(words2).toLowerCase();
  return GENERAL.test(masked) || /\b(?:if|before|after|for|must|over)\b|, not /.test(masked);
};

// src/learners/logs/journal/blocks.ts
var BOLD_LEAD = /^\*\*([^*]{1,200}?)(?:\*\*(?: \[[\w ]{1,20}\])?(?::| [—–-]{1,2} |$)|[:.]\*\*)\s*/;
var DATED = /^\W{0,3}\d{4}-\d\d-\d\d/;
var DECORATION = /^[-*_]{3,}\s*$|^\W{0,3}(?:last )?updated\W{0,3}:/i;
var isRow = ({ text, fenced }) => !fenced && text.trimStart().startsWith("|");
function leadsList({ lines }) {
  const lead = lines.findLast((line) => line.text.trim() && !indentOf(line) && !ITEM.test(line.text))?.text ?? "";
  return /[:：]\**$/.test(lead) && (moodOf(lead) === "order" || /\b(?:if|when|always|never)\b/i.test(lead));
}
function startedBy(line, open, isApart) {
  const isItem = ITEM.test(line.text);
  const hangs = open?.kind === "item" && indentOf(line) > indentOf(open.lines[0]) + Number(isItem);
  if (!line.text.trim() || line.fenced || hangs) return void 0;
  if (isRow(line)) return open?.kind === "table" && !isApart ? void 0 : "table";
  if (isItem) return open && !ITEM.test(open.lines[0].text) && leadsList(open) ? void 0 : "item";
  const opens = DATED.test(line.text) || BOLD_LEAD.test(line.text) && !line.text.endsWith(":**");
  if (opens && (isApart || open?.kind === "item")) return "item";
  return open && !isApart && open.kind !== "table" ? void 0 : "prose";
}
function blocksOf(body) {
  const blocks = [];
  for (const [at, line] of body.entries()) {
    if (!line.fenced && DECORATION.test(line.text)) continue;
    const kind = startedBy(line, blocks.at(-1), !body[at - 1]?.text.trim());
    if (kind) blocks.push({ kind, lines: [line] });
    else blocks.at(-1)?.lines.push(line);
  }
  return blocks;
}

// src/learners/logs/journal/section.ts
function withLead(lead, rest) {
  if (!rest) return lead;
  const instructs = moodOf(`${lead}: \u2026`) === "order" || /^no /i.test(lead);
  if (!instructs && !rest.startsWith("`") && moodOf(rest) === "order" && isGeneral(sentencesOf(rest)[0] ?? ""))
    return rest;
  const isTopic2 = !instructs && lead.split(" ").length <= 3;
  return isTopic2 || !new RegExp("^\\p{Lu}\\p{Ll}", "u").test(rest) ? `${lead}: ${rest}` : `${asSentence(lead)} ${rest}`;
}
function itemEntries([head, ...rest], headings) {
  if (!head) return [];
  const [marker = "", tick] = ITEM.exec(head.text) ?? [];
  const text = withoutFiling(head.text.slice(marker.length));
  const [whole = "", lead = ""] = BOLD_LEAD.exec(text) ?? [];
  if (ABOUT_LOG.test(lead)) return [];
  const words2 = lead && !roleOf(lead) ? withLead(lead, text.slice(whole.length)) : text;
  const parts = journalParts([{ ...head, text: words2 }, ...rest]);
  return journalEntry({ line: head, headings, ticked: tick === void 0 ? void 0 : tick !== " " }, parts);
}
function rowEntries([header, _divider, ...rows], headings) {
  const cellsOf = (line) => (line?.text.trim() ?? "").split(/(?<!\\)\|/).slice(1);
  const roles = cellsOf(header).map(roleOf);
  return (roles.some(isAdvice) ? rows : []).flatMap((line) => {
    const parts = cellsOf(line).map((cell, at) => ({ role: roles[at] ?? "record", line, values: [cell.trim()] }));
    return journalEntry({ line, headings }, parts);
  });
}
function labelledEntries(place, parts) {
  const opener = parts.find(({ role }) => role === "problem" || isAdvice(role))?.label;
  const runs = [[]];
  for (const part of parts) {
    const run = runs.at(-1) ?? [];
    const isWhole = run.some(({ label }) => label === opener) && run.some(({ role }) => isAdvice(role));
    if (opener && part.label === opener && isWhole) runs.push([part]);
    else run.push(part);
  }
  return runs.flatMap(
    (run, at) => journalEntry(at && run[0] ? { ...place, title: "", line: run[0].line } : place, run)
  );
}
function sectionEntries(place, body, isEntry) {
  const labels = body.filter((line) => indentOf(line) < 2).map((line) => ({ line, role: openingRole(line) }));
  const telling = labels.filter(({ role }) => role === "problem" || role === "why" || isAdvice(role));
  const hasParts = telling.some(({ line }) => !ITEM.test(line.text)) || new Set(telling.map(({ role }) => role)).size > 1;
  if (hasParts && (isEntry || telling.length > 1)) return labelledEntries(place, journalParts(body));
  const headings = [...place.headings, place.title ?? ""];
  const blocks = blocksOf(body);
  const prose = blocks.filter(({ kind }) => kind === "prose").flatMap(({ lines }) => lines);
  const introduces = !isEntry || /[:：]\**$/.test(
    prose.map(({ text }) => text).join("").trim()
  ) && blocks.length > 1;
  return [
    ...introduces ? [] : journalEntry(place, journalParts(prose)),
    ...blocks.flatMap(
      ({ kind, lines }) => kind === "item" ? itemEntries(lines, headings) : kind === "table" ? rowEntries(lines.filter(isRow), headings) : []
    )
  ];
}
var SPEAKS_OF_LOG = /^>|\b(?:this (?:file|log|document)|entries|lessons|learnings|corrections|memory|categories|here|below)\b/i;
var paragraphEntries = (body) => blocksOf(body).filter(({ kind, lines }) => kind === "prose" && !lines.some(({ text }) => SPEAKS_OF_LOG.test(text))).flatMap(({ lines }) => itemEntries(lines, []));

// src/learners/logs/formats/tagged-lines.ts
var LINE = /^[ \t]{0,8}(?:[-*+] )?\*{0,2}\[([\p{L}\p{N}][^\s[\]]{1,100})\]\*{0,2}(?![([]):? (.+)/u;
var DATE2 = /[\s(]{0,3}(?:[—–]|--?)? {0,3}\d{4}-\d\d-\d\d\)?\.?$/;
var isDated = (text) => /^\W{0,12}\[\d{4}-\d\d-\d\d\]/.test(text);
var isTaggedLine = (line) => !line.fenced && !headingOf(line) && !isDated(line.text) && (LINE.test(line.text) || /^(?:[-*+] )?\[(?![ xX]\])[^\]]*(?:$|\](?![(:[]))/.test(line.text) || new RegExp("^\\p{L}", "u").test(line.text) && DATE2.test(line.text.trimEnd()));
var taggedLines = {
  path: /(?:^|\/)\.claude\/learnings\.md$/i,
  countsWords: true,
  read(text) {
    const { lines, problems } = logLines(text);
    const entries = [];
    for (const line of lines.filter(isTaggedLine)) {
      const [, skill, rest = ""] = LINE.exec(line.text.trimEnd()) ?? [];
      const words2 = rest.replace(DATE2, "");
      if (skill && new RegExp("\\p{L}", "u").test(words2)) {
        const date = dateIn(rest.slice(words2.length));
        entries.push({
          line: line.number,
          name: date ?? skill,
          state: "pending",
          action: [words2],
          sources: [{ role: "remark", lines: [words2] }],
          date,
          skill
        });
      } else {
        problems.push({
          line: line.number,
          message: "This line cannot be read. Write [skill-name] text \u2014 2026-06-08."
        });
      }
    }
    return { entries, problems };
  }
};

// src/learners/logs/formats/journal.ts
function sectionsIn(lines) {
  const sections = [];
  let path = [];
  for (const line of lines) {
    const heading = headingOf(line);
    const open = sections.at(-1);
    const isPart = heading && open && open.depth > 0 && heading.depth > Math.max(open.depth, 2) && roleOf(heading.title);
    if (open && (!heading || isPart)) open.body.push(line);
    else {
      const { depth = 0, title = "" } = heading ?? {};
      path = path.filter((outer) => outer.depth < depth && outer.depth > 0);
      const section = { line, depth, title, above: path.map(({ title: title2 }) => title2), body: heading ? [] : [line] };
      sections.push(section);
      path.push(section);
    }
  }
  return sections;
}
function entriesIn({ line, depth, title, above, body }) {
  if ([title, ...above].some((heading) => ABOUT_LOG.test(heading))) return [];
  return sectionEntries({ line, title, headings: above }, body, depth > 1 || dateIn(title) !== void 0);
}
var CAPITAL_NAME = /(?:^|\/)(?:LESSONS|LEARNINGS|LESSONS[-_]LEARNED)\.md$|^(?:\.[^/]+\/|workspace\/|memory\/)*MEMORY\.md$/;
var KNOWN_PLACE = /(?:^|\/)(?:(?:tasks|\.[^/]+)\/(?:lessons|learnings)|\.jules\/(?!readme\.)[^/]+|\.learnings\/errors)\.md$|^learnings\.md$/i;
var SAMPLE = /(?:^|\/)(?:assets|templates?|examples?)\//i;
var journal = {
  path: { test: (path) => (CAPITAL_NAME.test(path) || KNOWN_PLACE.test(path)) && !SAMPLE.test(path) },
  countsWords: true,
  read(text, { path }) {
    const { lines, problems } = logLines(text);
    const taken = new Set(
      learningSections(text).all.flatMap(({ heading, body }) => [heading, ...body].map(({ number }) => number))
    );
    const isTagged = (line) => taggedLines.path.test(path) && isTaggedLine(line);
    const own = lines.filter((line) => !taken.has(line.number) && !isTagged(line));
    const sections = sectionsIn(own);
    const entries = sections.flatMap(entriesIn);
    const isPlain = entries.length === 0 && own.length === lines.length;
    return {
      entries: isPlain ? sections.filter(({ depth }) => depth < 2).flatMap(({ body }) => paragraphEntries(body)) : entries,
      problems
    };
  }
};

// src/learners/logs/formats/memory-yaml.ts
var import_yaml = __toESM(require_dist(), 1);
var APPLICATIONS = 5;
var words = external_exports.union([external_exports.string(), external_exports.number()]).transform(String);
var loosely = (schema) => schema.optional().catch(void 0);
var learningSchema = external_exports.object({
  id: loosely(words),
  rule: external_exports.string().regex(/\S/),
  category: loosely(words),
  skill: loosely(words),
  example: loosely(external_exports.object({ wrong: words, right: words })),
  times_applied: loosely(external_exports.coerce.number()),
  validated: loosely(external_exports.union([external_exports.boolean(), external_exports.stringbool()]))
});
function entryOf2(learning, line) {
  const { id, rule, category, skill, example, times_applied: applied = 0, validated } = learning;
  const ready = validated || applied >= APPLICATIONS;
  return {
    line,
    name: id ?? "learning",
    state: ready ? "ready" : "pending",
    hold: ready ? void 0 : `It is not validated, and was applied ${applied} of ${APPLICATIONS} times.`,
    action: rule.split("\n"),
    labels: category ? [category] : [],
    subject: "workflow",
    skill,
    example
  };
}
var memoryYaml = {
  path: /(?:^|\/)\.claude\/memory\/[^/]+\.ya?ml$/i,
  countsWords: false,
  read(text) {
    const lineCounter = new import_yaml.LineCounter();
    const document = (0, import_yaml.parseDocument)(text, { lineCounter, prettyErrors: false, uniqueKeys: false, logLevel: "silent" });
    const lineAt = (offset) => lineCounter.linePos(offset).line || 1;
    const faults = document.errors.map(({ pos }) => pos[0]);
    const message = "This is not valid YAML. Mend it; a value that holds a colon needs quotes.";
    const problems = [...new Set(faults.map(lineAt))].map((line) => ({ line, message }));
    const list = (0, import_yaml.isMap)(document.contents) ? document.get("learnings", true) : void 0;
    const entries = [];
    const faulty = new Set(problems.map(({ line }) => line));
    for (const item of (0, import_yaml.isSeq)(list) ? list.items : []) {
      if (!(0, import_yaml.isNode)(item) || !item.range) continue;
      const [line, last] = [lineAt(item.range[0]), lineAt(Math.max(item.range[0], item.range[1] - 1))];
      if (Array.from({ length: last - line + 1 }, (_, at) => line + at).some((at) => faulty.has(at))) continue;
      const learning = learningSchema.safeParse(item.toJSON());
      if (learning.success) entries.push(entryOf2(learning.data, line));
      else problems.push({ line, message: "This learning has no `rule`. Add one." });
    }
    if ((0, import_yaml.isNode)(list) && !(0, import_yaml.isSeq)(list) && list.toJSON() !== null) {
      problems.push({
        line: lineAt(list.range?.[0] ?? 0),
        message: "`learnings` is not a list. Start each with `- rule:`."
      });
    }
    return { entries, problems };
  }
};

// src/learners/logs/formats/observations.ts
var DATED2 = /^[*[(]{0,3}\d{4}-\d\d-\d\d[*\])]{0,3}[\s*:—–-]{0,9}|[\s(]{0,3}[—–-]? ?\d{4}-\d\d-\d\d\)?$/g;
var ITEM3 = /^(?:[-*+]|\d{1,4}[.)]) (?:\[([ xX])\] )?/;
var SETTLED2 = new RegExp("^\\P{L}{0,9}(?:promoted|applied|resolved|done|actioned|declined|rejected|archived?)", "iu");
var observation = (line, action, date, settled) => ({
  line: line.number,
  name: date ?? "observation",
  state: settled ? "closed" : "pending",
  action,
  sources: [{ role: "remark", lines: action }],
  date
});
function listed(body, title) {
  const entries = [];
  for (const line of body.filter(({ fenced }) => !fenced)) {
    const [marker, tick = " "] = ITEM3.exec(line.text) ?? [];
    const words2 = line.text.slice(marker?.length).trim();
    const settled = tick !== " " || words2.startsWith("~~") || SETTLED2.test(title);
    if (marker) entries.push(observation(line, [words2.replace(DATED2, "")], dateIn(words2) ?? dateIn(title), settled));
    else if (/^\s+\S/.test(line.text)) entries.at(-1)?.action.push(line.text);
  }
  return entries;
}
function entriesOf({ heading, title, body }) {
  const parts = partsOf(body);
  const settled = SETTLED2.test(firstParagraphOf(parts.status) ?? title);
  const date = dateIn(title) ?? dateIn(firstParagraphOf(parts.logged));
  const action = parts.rule ?? parts.remedy;
  if (action || parts.summary) {
    return [
      {
        ...observation(heading, action?.values ?? [], date, settled),
        sources: void 0,
        summary: firstParagraphOf(parts.summary)
      }
    ];
  }
  const items = listed(body, title);
  const paragraph = body.map(({ text }) => text);
  return items.length > 0 || !date || !paragraph.join("").trim() ? items : [observation(heading, paragraph, date, settled)];
}
var observations = {
  path: /(?:^|\/)OBSERVATIONS\.md$/,
  countsWords: true,
  read(text, { path, has }) {
    const skill = ["SKILL.md", "skill.md"].map((name) => path.replace(/[^/]+$/, name)).find(has);
    if (!skill) return { entries: [], problems: [] };
    const { lines, problems } = logLines(text);
    const sections = sectionsOf(lines, (title) => !isPartName(title));
    const first = lines.findIndex(headingOf);
    const entries = [...listed(lines.slice(0, first < 0 ? void 0 : first), ""), ...sections.flatMap(entriesOf)];
    return { entries: entries.map((entry) => ({ ...entry, skill })), problems };
  }
};

// src/learners/logs/formats/self-heal.ts
var TITLE2 = new RegExp("^\\P{L}{0,6}self[ _-]?heal ?[:\uFF1A]", "iu");
var VERDICT = /(fail|unsuccess|unresolved|partial|\bnot?\b|escalat|gave up|❌|失败|未)|success|succeed|fixed|resolved|healed|pass|worked|\bok\b|✅|成功/i;
var selfHeal = {
  path: /^(?:\.[^/]+\/|workspace\/)*memory\/.+\.md$/i,
  countsWords: false,
  read(text, { path }) {
    if (!/self[ _-]?heal/i.test(text)) return { entries: [], problems: [] };
    const { lines, problems } = logLines(text);
    const entries = [];
    for (const { heading, title, body } of sectionsOf(lines, (title2) => TITLE2.test(title2))) {
      const parts = partsOf(body);
      const signature = firstParagraphOf(parts.key)?.replaceAll("`", "");
      const verdict = VERDICT.exec(firstParagraphOf(parts.final) ?? "");
      if (!signature || !verdict) {
        const message = "This self-heal needs a Signature, and a Final line that says success or failure.";
        problems.push({ line: heading.number, message });
      } else if (!verdict[1]) {
        const date = dateIn(title) ?? dateIn(path);
        entries.push({
          line: heading.number,
          name: date ?? "self-heal",
          state: "pending",
          action: parts.rule?.values ?? [],
          date,
          key: `self-heal:${signature.toLowerCase()}`,
          subject: "tool",
          triggers: [signature],
          verification: firstParagraphOf(parts.verification)
        });
      }
    }
    return { entries, problems };
  }
};

// src/learners/logs/formats.ts
var FORMATS = [learnings, taggedLines, memoryYaml, observations, selfHeal, journal];
function formatsOf(path, isNamed = false) {
  const known = isForeign(path) ? [] : FORMATS.filter((format) => format.path.test(path));
  if (isNamed && /\.ya?ml$/i.test(path)) return [memoryYaml];
  return isNamed || known.includes(journal) ? [.../* @__PURE__ */ new Set([learnings, ...known, journal])] : known;
}

// src/learners/logs/labels.ts
var digestOf = ({ action, summary = "" }) => stableId([summary, ...action.map((line) => line.trim()).filter(Boolean)], 4);
function labelled(entries) {
  const byName = groupBy(entries, ({ name }) => name);
  return entries.map((entry) => {
    const repeats = (byName.get(entry.name)?.length ?? 0) > 1;
    return { ...entry, label: repeats ? `${entry.name} (${digestOf(entry)})` : entry.name };
  });
}
function entriesLabelled(entries, label, line) {
  const named = entries.filter(({ name }) => label.startsWith(name));
  const nearest = named.filter(({ name }) => name === label).sort((a, b) => Math.abs(a.line - line) - Math.abs(b.line - line));
  return nearest.length > 0 ? nearest.slice(0, 1) : named.filter((entry) => `${entry.name} (${digestOf(entry)})` === label);
}

// src/learners/logs/mark.ts
var isLog = (path) => formatsOf(path).length > 0;
var PROMOTED = "**Promoted**: ";
function edit(workspace, logs, applies, change) {
  for (const log of logs) {
    const text = workspace.text(log.path);
    if (text === void 0 || !learnings.path.test(log.path)) continue;
    const { entries } = learnings.read(text, { path: log.path, has: (path) => workspace.has(path) });
    const fitting = entries.filter(({ status }) => status === log.status || status === "promoted");
    const entry = entriesLabelled(fitting, log.entry, log.line).find(applies);
    const section = learningSections(text).sections.find(({ heading }) => heading.number === entry?.line);
    if (section) workspace.write(log.path, change(text, section, log));
  }
}
function insertAfter(text, line, added) {
  const ending = /\r\n?|\n/;
  const eol = (ending.exec(text.slice(line.end)) ?? ending.exec(text))?.[0] ?? "\n";
  return text.slice(0, line.end) + added.map((words2) => eol + words2).join("") + text.slice(line.end);
}
function markPromoted(workspace, logs, target) {
  const note = PROMOTED + (/^[\w./-]+$/.test(target) ? target : code(target));
  edit(
    workspace,
    logs,
    ({ status }) => status !== "promoted",
    (text, { heading, body }) => {
      const part = partsOf(body).status;
      const status = part && statusOf(part);
      if (!status) return insertAfter(text, heading, ["**Status**: promoted", note]);
      const marker = /^[ \t]*(?:[-*+] )?/.exec(part.line.text)?.[0];
      const noted = insertAfter(text, part.line, [`${marker}${note}`]);
      return `${noted.slice(0, status.start)}promoted${noted.slice(status.start + status.word.length)}`;
    }
  );
}
function unmarkPromoted(workspace, logs) {
  edit(
    workspace,
    logs,
    ({ status }) => status === "promoted",
    (text, { heading, body }, log) => {
      const part = partsOf(body).status;
      const status = part && statusOf(part);
      if (!status) return text;
      const next = body[body.indexOf(part.line) + 1];
      const rest = text.slice(next?.text.includes(PROMOTED) ? next.end : part.line.end);
      if (log.status === void 0 && body[0] === part.line) return text.slice(0, heading.end) + rest;
      const tail = text.slice(status.start + status.word.length, part.line.end);
      return `${text.slice(0, status.start)}${log.status ?? "pending"}${tail}${rest}`;
    }
  );
}

export {
  stableId,
  ruleId,
  isVerb,
  opensWithVerb,
  canBeVerb,
  baseOf,
  thirdPerson,
  plainly,
  passagesOf,
  moodOf,
  isStanding,
  isGeneral,
  journal,
  formatsOf,
  labelled,
  isLog,
  markPromoted,
  unmarkPromoted
};
