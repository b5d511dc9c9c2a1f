import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  isUnspaced,
  likeness,
  squeeze,
  wordsOf
} from "./chunk-6HRMGBIM.js";
import {
  decode
} from "./chunk-6UAZD7OO.js";
import {
  stableId
} from "./chunk-VW2PGQZU.js";
import {
  blockContexts,
  commentFilter,
  contentFilter,
  formatOf,
  memoize
} from "./chunk-BXZJRZPU.js";
import {
  align,
  groupBy,
  unique
} from "./chunk-25KXUFJ6.js";
import {
  InputError
} from "./chunk-JIHDAVLX.js";
import {
  LIMITS,
  hasCodifyComment
} from "./chunk-ULZK7BVG.js";
import {
  code,
  hasLetterOrDigit,
  plural
} from "./chunk-ID5BUN5N.js";
import {
  __commonJS,
  __toESM
} from "./chunk-DVS7YDOB.js";

// node_modules/parse-diff/index.js
var require_parse_diff = __commonJS({
  "node_modules/parse-diff/index.js"(exports, module) {
    module.exports = (n) => {
      if (!n) return [];
      if (typeof n != "string" || n.match(/^\s+$/)) return [];
      const s = n.split(`
`);
      if (s.length === 0) return [];
      const a = [];
      let o = null, d = null, u = 0, m = 0, l = null;
      const g = (e) => {
        d?.changes.push({ type: "normal", normal: true, ln1: u++, ln2: m++, content: e }), l.oldLines--, l.newLines--;
      }, p = (e) => {
        const [t, r] = parseFiles(e) ?? [];
        o = { chunks: [], deletions: 0, additions: 0, from: t, to: r }, a.push(o);
      }, i = () => {
        (!o || o.chunks.length) && p();
      }, $ = (e, t) => {
        i(), o.new = true, o.newMode = t[1], o.from = "/dev/null";
      }, N = (e, t) => {
        i(), o.deleted = true, o.oldMode = t[1], o.to = "/dev/null";
      }, x = (e, t) => {
        i(), o.oldMode = t[1];
      }, F = (e, t) => {
        i(), o.newMode = t[1];
      }, S = (e, t) => {
        i(), o.index = e.split(" ").slice(1), t[1] && (o.oldMode = o.newMode = t[1].trim());
      }, k = (e) => {
        i(), o.from = parseOldOrNewFile(e);
      }, y = (e) => {
        i(), o.to = parseOldOrNewFile(e);
      }, f = (e) => +(e || 1), M = (e, t) => {
        o || p(e);
        const [r, c, w, L] = t.slice(1);
        u = +r, m = +w, d = { content: e, changes: [], oldStart: +r, oldLines: f(c), newStart: +w, newLines: f(L) }, l = { oldLines: f(c), newLines: f(L) }, o.chunks.push(d);
      }, R = (e) => {
        d && (d.changes.push({ type: "del", del: true, ln: u++, content: e }), o.deletions++, l.oldLines--);
      }, b = (e) => {
        d && (d.changes.push({ type: "add", add: true, ln: m++, content: e }), o.additions++, l.newLines--);
      }, h = (e) => {
        if (!d) return;
        const [t] = d.changes.slice(-1);
        d.changes.push({ type: t.type, [t.type]: true, ln1: t.ln1, ln2: t.ln2, ln: t.ln, content: e });
      }, _ = [[/^diff\s/, p], [/^new file mode (\d+)$/, $], [/^deleted file mode (\d+)$/, N], [/^old mode (\d+)$/, x], [/^new mode (\d+)$/, F], [/^index\s[\da-zA-Z]+\.\.[\da-zA-Z]+(\s(\d+))?$/, S], [/^---\s/, k], [/^\+\+\+\s/, y], [/^@@\s+-(\d+),?(\d+)?\s+\+(\d+),?(\d+)?\s@@/, M], [/^\\ No newline at end of file$/, h]], v = [[/^\\ No newline at end of file$/, h], [/^-/, R], [/^\+/, b], [/^\s*/, g]], C = (e) => {
        for (const [t, r] of v) {
          const c = e.match(t);
          if (c) {
            r(e, c);
            break;
          }
        }
        l.oldLines === 0 && l.newLines === 0 && (l = null);
      }, H = (e) => {
        for (const [t, r] of _) {
          const c = e.match(t);
          if (c) {
            r(e, c);
            break;
          }
        }
      }, O = (e) => {
        l ? C(e) : H(e);
      };
      for (const e of s) O(e);
      return a;
    };
    var fileNameDiffRegex = /(a|i|w|c|o|1|2)\/.*(?=["']? ["']?(b|i|w|c|o|1|2)\/)|(b|i|w|c|o|1|2)\/.*$/g;
    var gitFileHeaderRegex = /^(a|b|i|w|c|o|1|2)\//;
    var parseFiles = (n) => n?.match(fileNameDiffRegex)?.map((a) => a.replace(gitFileHeaderRegex, "").replace(/("|')$/, ""));
    var qoutedFileNameRegex = /^\\?['"]|\\?['"]$/g;
    var parseOldOrNewFile = (n) => {
      let s = leftTrimChars(n, "-+").trim();
      return s = removeTimeStamp(s), s.replace(qoutedFileNameRegex, "").replace(gitFileHeaderRegex, "");
    };
    var leftTrimChars = (n, s) => {
      if (n = makeString(n), !s && String.prototype.trimLeft) return n.trimLeft();
      const a = formTrimmingString(s);
      return n.replace(new RegExp(`^${a}+`), "");
    };
    var timeStampRegex = /\t.*|\d{4}-\d\d-\d\d\s\d\d:\d\d:\d\d(.\d+)?\s(\+|-)\d\d\d\d/;
    var removeTimeStamp = (n) => {
      const s = timeStampRegex.exec(n);
      return s && (n = n.substring(0, s.index).trim()), n;
    };
    var formTrimmingString = (n) => n == null ? "\\s" : n instanceof RegExp ? n.source : `[${makeString(n).replace(/([.*+?^=!:${}()|[\]/\\])/g, "\\$1")}]`;
    var makeString = (n) => `${n ?? ""}`;
  }
});

// src/report/outcome.ts
var warningsOf = (rules) => unique(rules.flatMap(({ warnings = [] }) => warnings));
var nothingDone = (skipped) => ({ rules: [], skipped, files: [], corrections: 0 });
var PAUSED = {
  reason: "paused",
  detail: "Codify is paused. Remove `paused` from `.github/codify.yml` to go on."
};

// src/corrections/diff-hunk.ts
var import_parse_diff = __toESM(require_parse_diff(), 1);

// src/corrections/hunks.ts
var splitLines = (text) => text.split(text.includes("\r") ? /\r\n|\r|\n/ : "\n");
function trimEnds(before, after) {
  const most = Math.min(before.length, after.length);
  let start = 0;
  while (start < most && before[start] === after[start]) start++;
  let tail = 0;
  while (tail < most - start && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return { before: { start, end: before.length - tail }, after: { start, end: after.length - tail } };
}
function sharedLines(lines, { start, end }, other) {
  const places = [];
  for (let at = start; at < end; at++) {
    const line = lines[at] ?? "";
    if (other.has(line) && line.trim()) places.push(at);
  }
  return places;
}
function matchLines(before, after, middle) {
  const old = sharedLines(before, middle.before, new Set(after.slice(middle.after.start, middle.after.end)));
  const fresh = sharedLines(after, middle.after, new Set(before.slice(middle.before.start, middle.before.end)));
  const matches = align(
    old.map((at) => before[at] ?? ""),
    fresh.map((at) => after[at] ?? ""),
    2 * LIMITS.hunksPerFile
  )?.map(([left, right]) => [old[left] ?? 0, fresh[right] ?? 0]);
  if (!matches) return void 0;
  const inPlace = old.filter((at) => before[at] === after[at] && at < middle.after.end);
  return inPlace.length >= matches.length ? inPlace.map((at) => [at, at]) : matches;
}
function findHunks(before, after) {
  const middle = trimEnds(before, after);
  const matches = matchLines(before, after, middle);
  if (!matches) return void 0;
  const hunks = [];
  let [left, right] = [middle.before.start, middle.after.start];
  for (const [old, fresh] of [...matches, [middle.before.end, middle.after.end]]) {
    const blank = (line) => line === "";
    const same = old - left === fresh - right && before.slice(left, old).every(blank) && after.slice(right, fresh).every(blank);
    if (!same) hunks.push({ before: { start: left, end: old }, after: { start: right, end: fresh } });
    [left, right] = [old + 1, fresh + 1];
  }
  return hunks;
}

// src/corrections/diff-hunk.ts
function readHunk(hunk) {
  const [header = "", ...rest] = splitLines(hunk.replace(/\r?\n$/, ""));
  const start = /^@@ -\S+ \+(\d+)/.exec(header)?.[1];
  const body = start ? rest : [header, ...rest];
  const size = body.length + 1;
  const [file] = (0, import_parse_diff.default)([`@@ -1,${size} +1,${size} @@`, ...body].join("\n"));
  const changes = file?.chunks[0]?.changes ?? [];
  const kept = changes.filter(({ type, content }) => type !== "del" && !content.startsWith("\\"));
  return { start: Number(start ?? 1) || 1, lines: hunk ? kept.map(({ content }) => content.slice(1)) : [] };
}

// src/report/logs.ts
var describeLogs = (found = []) => found.map(({ path, entries }) => `- ${code(path)}: ${entries} ${entries === 1 ? "entry" : "entries"} read`);
var renderLogs = (found = []) => found.length > 0 ? ["## Logs", "", ...describeLogs(found)].join("\n") : "";

// src/corrections/writer.ts
var writerIn = (text) => /^(?:[-*] )?\*{0,2}Skill(?::\*{0,2}|\*\*:) {1,3}`?\/?([\w.-]{1,64}(?::[\w.-]{1,64})?)`?[ \t\r]*$/im.exec(
  text ?? ""
)?.[1];

// src/corrections/alike.ts
var FURTHER = /\b(?:and|&|also|same) (?:\w+ )?(?:below|above|elsewhere|others?)\b|\b(?:throughout|everywhere|elsewhere|globally|passim|always|never|search and replace)\b|\b(?:all|every|each|other|rest of|remaining|several|multiple) (?:\w+ ){0,2}(?:places?|instances?|occurrences?|cases|ones|headings?|titles|links|items|steps|pages?|files?|docs?|document|sections|lines)\b|\b(?:the others|the rest|whole (?:page|file|doc\w*))\b/i;
var reachesFurther = (body) => FURTHER.test(body);
var MOST_CHANGES = 40;
var tokensOf = (text) => text.match(/[\p{L}\p{M}\p{N}]+|\S/gu) ?? [];
var capitals = (text) => text.match(new RegExp("\\p{Lu}", "gu"))?.length ?? 0;
function changesIn({ before, after }) {
  const [old, fresh] = [tokensOf(before), tokensOf(after)];
  const matches = align(old, fresh, MOST_CHANGES);
  if (!matches) return [];
  const block = /^\s*(?:[#=]+|[-*+|>]|\d+\.)?/.exec(before)?.[0].trim().charAt(0).replace(/\d/, "1");
  const edges = [[-1, -1], ...matches, [old.length, fresh.length]];
  return edges.slice(1).flatMap(([left, right], at) => {
    const [lastLeft = 0, lastRight = 0] = edges[at] ?? [];
    const [from, to] = [old.slice(lastLeft + 1, left), fresh.slice(lastRight + 1, right)];
    const [was, now] = [from.join(" "), to.join(" ")];
    if (was === now) return [];
    if (![...from, ...to].some(hasLetterOrDigit)) return [`${block} ${was}>${now}`];
    if (was.toLowerCase() !== now.toLowerCase()) return [`${was}>${now}`.toLowerCase()];
    return [`${was}>${now}`, ...block ? [`${block} ${Math.sign(capitals(now) - capitals(was))}`] : []];
  });
}
function followedElsewhere(edits, corrections, threads, order) {
  const models = threads.filter(({ comment }) => reachesFurther(comment.body)).map(({ root, comment }) => ({
    comment,
    since: order.get(root.commit) ?? 0,
    changes: new Set(corrections.filter((one) => one.comment?.thread === comment.thread).flatMap(changesIn))
  }));
  const known = new Set(corrections.map(({ id }) => id));
  return edits.flatMap((edit) => {
    const own = known.has(edit.id) ? [] : changesIn(edit);
    const { comment } = models.find(
      ({ since, changes }) => since < (order.get(edit.commit) ?? 0) && own.some((one) => changes.has(one))
    ) ?? {};
    return comment ? [{ ...edit, kind: "comment", by: comment.by, comment }] : [];
  });
}

// src/corrections/people.ts
function fits(pattern, text) {
  const [first = "", ...rest] = pattern.split("*");
  const last = rest.pop();
  if (last === void 0) return text === first;
  let at = text.startsWith(first) ? first.length : -1;
  for (const part of rest) {
    const found = at < 0 ? -1 : text.indexOf(part, at);
    at = found < 0 ? -1 : found + part.length;
  }
  return at >= 0 && text.slice(at).endsWith(last);
}
var isAgent = ({ email }, agents) => agents.some((pattern) => fits(pattern.toLowerCase(), email.toLowerCase()));
var BOT_NAME = /\[bot\]|(?:^|[-_ ])bot$|^github[- ]actions?$|^copilot$/i;
var ENDS_IN_BOT = /^(?!.*(?:tal|ab|ca|cha|bar|tur)bot$)[\w.-]{2,}bot\d*$/i;
var BOT_ADDRESS = /\[bot\]@|^(?:actions?|github-actions)@github\.com$|(?:^|[-_.+])bot@/i;
var isBot = memoize(
  ({ name, email, login = "" }) => [name, login].some((alias) => BOT_NAME.test(alias) || ENDS_IN_BOT.test(alias)) || BOT_ADDRESS.test(email)
);
var FORMATTER = "(?:prettier|dprint|mdformat|markdownlint(?:-cli2?)?|biome|eslint|pre-commit(?: hooks)?|(?:the )?formatter|(?:npm|pnpm|yarn|make)(?: run)? (?:format|fmt))";
var FORMATTER_RUN = new RegExp(
  [
    String.raw`^(?:\[ci\]|(?:ci|chore|style)(?:\([^)]*\))?:) (?:auto-?)?(?:format|fmt)(?: (?:code|content|files|docs|markdown))?$`,
    String.raw`^(?:\S+: )?(?:(?:run|ran|apply|applied|(?:re)?format\w*(?: \w+)? (?:with|using)) )?${FORMATTER}(?: --\w+| format\w*| fix\w*| changes| on .*)?\.?$`,
    String.raw`^(?:\S+ )?(?:apply )?auto(?:mated|matic)?[- ]?(?:format|fix)\w*(?: from .*)?$`
  ].join("|"),
  "i"
);
var isFormatterRun = (commit) => FORMATTER_RUN.test(subjectOf(commit));
var asAlias = (name) => name.toLowerCase().replace(/[\s._-]/g, "");
var aliasesOf = memoize(({ name, email, login, formerly }) => {
  const fromAddress = /^(?:\d+\+)?([^@+]+)@users\.noreply\.github\.com$/i.exec(email)?.[1];
  const own = [name, email, login, fromAddress].flatMap(
    (alias) => alias && alias !== "ghost" ? [asAlias(alias)] : []
  );
  return formerly ? [...own, ...aliasesOf(formerly)] : own;
});
var isAmong = (person, aliases) => aliasesOf(person).some((alias) => aliases.has(alias));
function allAliases(known, people) {
  const aliases = new Set(known.map(asAlias));
  for (let size = 0; size < aliases.size; ) {
    size = aliases.size;
    for (const alias of people.filter((person) => isAmong(person, aliases)).flatMap(aliasesOf)) aliases.add(alias);
  }
  return aliases;
}
var coAuthorsOf = ({ message }) => [...message.matchAll(/^co-authored-by:([^<\n]*)<([^>\n]*)>/gim)].map(([, name = "", email = ""]) => ({
  name: name.trim(),
  email
}));
function subjectOf({ message }) {
  const end = message.indexOf("\n");
  return (end < 0 ? message : message.slice(0, end)).trim();
}
function pullMergedBy(commit) {
  const match = /^Merge pull request #(\d+)\b|\(#(\d+)\)$/.exec(subjectOf(commit));
  return match ? Number(match[1] ?? match[2]) : void 0;
}

// src/corrections/credit.ts
var follows = ({ after }, { suggestion }) => after.split("\n").every((line) => suggestion?.lines.includes(line));
function threadFor(edit, threads) {
  const touched = edit.before.split("\n").filter((line) => line.trim());
  const distance = ({ root }) => Math.abs((root.lines?.first ?? 0) - edit.line);
  const about = threads.filter(({ lines }) => touched.some((line) => lines.includes(line))).sort((a, b) => distance(a) - distance(b));
  return about.find((thread) => follows(edit, thread)) ?? about[0];
}
function creditFor(edit, { role, people }, prompts) {
  const { thread, agentLines, machineLines } = prompts;
  const comment = thread && { comment: thread.comment };
  const suggester = thread && follows(edit, thread) ? thread.suggestion?.by : void 0;
  if (!suggester && edit.after.split("\n").every((line) => machineLines.has(line))) return void 0;
  const named = people.find((person) => suggester && aliasesOf(person).includes(asAlias(suggester)));
  const by = (named ?? people[0])?.name || "ghost";
  if (role === "suggestion") return { kind: "suggestion", by, ...comment };
  const correctsAgent = role !== "agent" && edit.before.split("\n").some((line) => agentLines.has(line));
  if (role === "reviewer") return { kind: correctsAgent ? "agent" : "commit", by, ...comment };
  if (suggester) return { kind: "suggestion", by: suggester, ...comment };
  if (thread) return { kind: "comment", by: thread.comment.by, ...comment };
  return correctsAgent ? { kind: "agent", by } : void 0;
}

// src/corrections/anchor.ts
var LONGEST_FRONT_MATTER = 200;
var passageAt = (lines, { start, end }) => ({
  start,
  end,
  text: lines.slice(start, end).join("\n")
});
function isSetting(path, lines, { start, text }) {
  if (formatOf(path) === "asciidoc") return /^(?:\.[^\s.]|\[[^[\]]*\]$|:[\w-]+:)/.test(text);
  if (formatOf(path) === "rst") return /^\s+:[\w-]+:(?: |$)/.test(text);
  const end = lines[0] === "---" ? lines.slice(0, LONGEST_FRONT_MATTER).indexOf("---", 1) : 0;
  return start < end && /^[\w-]+:/.test(text);
}
function anchor(path, sides, hunk, pair) {
  const [own, other] = pair.after ? ["after", "before"] : ["before", "after"];
  const passage = pair[own];
  if (!passage || !isSetting(path, sides[own], passage)) return void 0;
  const below = { start: passage.start, end: hunk[own].end + 1 };
  const above = { start: hunk[own].start - 1, end: passage.end };
  const describesNext = /^[.[]/.test(passage.text) || above.start < 0;
  const at = describesNext ? hunk[other].end : hunk[other].start - 1;
  if (!sides[other][at]?.trim()) return void 0;
  return {
    [own]: passageAt(sides[own], describesNext ? below : above),
    [other]: passageAt(sides[other], { start: at, end: at + 1 })
  };
}

// src/corrections/line-contexts.ts
var LEAST_LINES = 100;
var LineContexts = class {
  constructor(lines) {
    this.lines = lines;
  }
  lines;
  known = [];
  /** The contexts of at least the first `count` lines. `path` gives the format. */
  upTo(count, path) {
    const end = Math.min(Math.max(count, LEAST_LINES), this.lines.length);
    if (this.known.length < end) this.known = blockContexts(this.lines.slice(0, end + 1), formatOf(path)).slice(0, end);
    return this.known;
  }
};

// src/corrections/to-edits.ts
var detach = (text) => Buffer.from(text).toString();
function ranksOf(lines, pairs) {
  const firstLines = ({ before, after }) => unique([before, after].map(({ text }) => text.split("\n", 1)[0]));
  const counts = new Map(pairs.flatMap(firstLines).map((line) => [line, 0]));
  const lengths = new Set([...counts.keys()].map((line) => line?.length));
  const ranks = /* @__PURE__ */ new Map();
  let at = 0;
  for (const pair of pairs.toSorted((a, b) => a.after.start - b.after.start)) {
    for (; at < pair.after.start; at++) {
      const count = lengths.has(lines[at]?.length) ? counts.get(lines[at]) : void 0;
      if (count !== void 0) counts.set(lines[at], count + 1);
    }
    ranks.set(
      pair,
      firstLines(pair).reduce((sum, line) => sum + (counts.get(line) ?? 0), 0)
    );
  }
  return ranks;
}
function toEdits(path, linesAfter, sides, pairs) {
  if (pairs.length === 0) return [];
  const contextsOf = (side) => sides[side].upTo(
    pairs.reduce((most, pair) => Math.max(most, pair[side].end), 0),
    path
  );
  const contexts = { before: contextsOf("before"), after: contextsOf("after") };
  return [...ranksOf(linesAfter, pairs)].map(([{ before, after }, rank]) => ({
    id: stableId([path, before.text, after.text, rank], 12),
    path,
    line: after.start + 1,
    before: detach(before.text),
    after: detach(after.text),
    context: { before: detach(contexts.before[before.start] ?? ""), after: detach(contexts.after[after.start] ?? "") }
  }));
}

// src/corrections/lone-lines.ts
var SENTENCE = new RegExp("^\\s*(?:(?:[-*+.]|\\d{1,3}\\.) )?[*_[]{0,2}\\p{L}\\S*(?: \\S+){3,23}\\s*$", "u");
var HEADING = /^(?:#{1,6}|={1,6}) \S.{0,60}$/;
var LONGEST = 200;
var MOST_LINES_UP = 60;
function loneLine(path, sides, contexts, pair) {
  const side = pair.after ? "after" : "before";
  const passage = pair[side];
  if (!passage || passage.text.length > LONGEST || !SENTENCE.test(passage.text)) return [];
  const { start, end } = passage;
  const lines = sides[side];
  if (new RegExp("^\\s*\\p{Ll}", "u").test(passage.text) || new RegExp("^\\s*\\p{Ll}", "u").test(lines[end] ?? "")) return [];
  const known = contexts[side].upTo(end, path);
  if (known[start]) return [];
  const first = Math.max(0, start - MOST_LINES_UP);
  const heading = lines.slice(first, start).findLast((line, at) => HEADING.test(line) || known[first + at]?.startsWith("heading"));
  const text = detach(passage.text);
  const [before, after] = side === "after" ? ["", text] : [text, ""];
  const id = stableId([path, before, after], 12);
  return [
    { id, path, line: start + 1, before, after, context: { before: "", after: "" }, under: detach(heading ?? "") }
  ];
}

// src/corrections/pair.ts
var ALIKE = 0.4;
var ALIKE_IN_PLACE = 0.25;
var FEW_WORDS = 4;
var REACH = 40;
function pairPassages(before, after) {
  if (before.length === 0 || after.length === 0) {
    return [...before.map((passage) => ({ before: passage })), ...after.map((passage) => ({ after: passage }))];
  }
  const old = before.map(({ text }) => new Set(wordsOf(text)));
  const fresh = after.map(({ text }) => new Set(wordsOf(text)));
  const options = old.flatMap((words, left) => {
    const place = Math.round(left * after.length / before.length);
    const start = Math.max(0, place - REACH);
    return fresh.slice(start, place + REACH).flatMap((other, step) => {
      const score = likeness(words, other);
      const right = start + step;
      return score >= ALIKE ? [{ left, right, score: score - Math.abs(right - place) / 100 }] : [];
    });
  });
  const partners = /* @__PURE__ */ new Map();
  const taken = /* @__PURE__ */ new Set();
  const join = (left, right) => {
    partners.set(left, right);
    taken.add(right);
  };
  for (const { left, right } of options.sort((a, b) => b.score - a.score)) {
    if (!partners.has(left) && !taken.has(right)) join(left, right);
  }
  for (const [left, words] of old.entries()) {
    const right = left === 0 ? 0 : (partners.get(left - 1) ?? Number.NaN) + 1;
    const other = fresh[right];
    if (partners.has(left) || taken.has(right) || !other) continue;
    const alone = (partners.get(left + 1) ?? (left + 1 === old.length ? fresh.length : -1)) === right + 1;
    const short = Math.max(words.size, other.size) <= FEW_WORDS && (alone || old.length === fresh.length);
    const translated = isUnspaced([...words].join()) !== isUnspaced([...other].join());
    if (short && !translated || likeness(words, other) >= ALIKE_IN_PLACE) join(left, right);
  }
  return [
    ...before.map((passage, left) => ({ before: passage, after: after[partners.get(left) ?? -1] })),
    ...after.filter((_, right) => !taken.has(right)).map((passage) => ({ after: passage }))
  ];
}

// src/corrections/passages.ts
var OPENS_BLOCK = /^\s*(?:[-*+.]+\s|#\.\s|\d+[.)]\s|[#=]+\s|[|<{}]|```|~~~|:::|----|====|\[[^\]]*\]$|:?[\w-]+::?(?:\s|$)|\.\w)/;
var CLOSES_BLOCK = /^\s*(?:[#=]+\s|```|~~~|:::|---|====|\|)/;
var CODE = /[;{}[(]$| = |^\s*\/\//;
var ENDS_SENTENCE = /[.:;!?{},>]/;
function breaksOf(lines) {
  const words = lines.map(wordsOf);
  return {
    firsts: new Set(words.map((line) => line[0])),
    lasts: new Set(words.map((line) => line.at(-1))),
    broken: new Set(words.map((line, at) => `${line.at(-1)} ${words[at + 1]?.[0]}`)),
    unbroken: new Set(words.flatMap((line) => line.slice(1).map((word, at) => `${line[at]} ${word}`)))
  };
}
function passagesOf(lines, span, other, wraps = false) {
  let breaks;
  function flowsOn(line, next) {
    if (OPENS_BLOCK.test(next) || CLOSES_BLOCK.test(line) || CODE.test(line) || CODE.test(next) || other.length === 0)
      return false;
    const [last, first] = [wordsOf(line).at(-1), wordsOf(next)[0]];
    if (!last || !first) return false;
    breaks ??= breaksOf(other);
    if (breaks.broken.has(`${last} ${first}`)) return false;
    if (breaks.unbroken.has(`${last} ${first}`)) return true;
    if (wraps && !/\S {3}/.test(line)) return true;
    const edited = !breaks.lasts.has(last) && !breaks.firsts.has(first);
    return edited && !isUnspaced(last) && !ENDS_SENTENCE.test(line.trimEnd().slice(-1)) && new RegExp("^\\s*\\p{L}", "u").test(next);
  }
  const passages = [];
  for (let at = span.start; at < span.end; at++) {
    const line = lines[at] ?? "";
    if (!line.trim()) continue;
    const open = passages.at(-1);
    if (open?.end === at && flowsOn(lines[at - 1] ?? "", line)) {
      open.end++;
      open.text += `
${line}`;
    } else passages.push({ start: at, end: at + 1, text: line });
  }
  return passages;
}

// src/corrections/trivial.ts
var LONGEST_PASSAGE = 30;
var MONTH = String.raw`(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}\.?`;
var DAY = String.raw`\d\d?(?:st|nd|rd|th)?`;
var VALUES = [
  [
    "renumbering",
    /(?<=^[#=*> \t]{0,12})\d{1,4}(?=[.)] )|(?<=\b(?:step|part|chapter|figure|table) |\[\^|<)\d{1,4}\b/gim
  ],
  ["date", /\b\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d[\d:.+Z-]{0,16})?/g],
  ["date", /\b\d\d?\/\d\d?\/\d{4}\b/g],
  ["date", new RegExp(String.raw`\b${MONTH} ${DAY},? \d{4}\b`, "g")],
  ["date", new RegExp(String.raw`\b(?:${DAY} )?${MONTH} \d{4}\b`, "g")],
  ["date", /\b20\d\d\b(?!\.\d)/g],
  [
    "version",
    /(?<![\d.])\d{1,9}(?:\.(?:\d{1,9}|x)){1,3}(?:-(?:alpha|beta|rc|next)[.\d]{0,6})?|(?<=\bv|@|\bversion )\d+/gi
  ],
  ["fact", /\d+/g],
  // The one-word value of a setting, such as a page's status.
  ["fact", /(?<=^[ \t]{0,12}:?(?!title|description)[a-z][\w-]{0,40}: ["']?)[a-z]+(?=["']?,?$)/g]
];
var unwrap = (text) => squeeze(isUnspaced(text) ? text.replace(new RegExp("(?<=\\P{ASCII})\\n[ \\t]*(?=\\P{ASCII})", "gu"), "") : text);
function flatten(text) {
  const flat = unwrap(text);
  if (/^[-=~^*#"'+ ]+$/.test(flat)) return flat.replace(/(.)\1{2,}/g, "$1$1$1");
  return text.includes("|") ? flat.replace(/ ?\| ?/g, "|").replace(/-{3,}/g, "---") : flat;
}
function whyTrivial(before, after) {
  if (Math.max(before.length, after.length) > LIMITS.lineLength) return "too-large";
  if (hasCodifyComment(before) || hasCodifyComment(after)) return "codify";
  if (flatten(before) === flatten(after)) return "whitespace";
  if ([before, after].some((text) => text.split("\n").length > LONGEST_PASSAGE)) return "rewrite";
  if (!/\d|: /.test(before)) return void 0;
  let [old, fresh] = [before, after];
  for (const [at, [reason, value]] of VALUES.entries()) {
    const mark = String.fromCharCode(57344 + at);
    [old, fresh] = [old.replace(value, mark), fresh.replace(value, mark)];
    if (old === fresh) return reason;
  }
  return void 0;
}
var NOTICE = /@generated\b|\b(?:auto-?|automatically )generated\b|\bgenerated (?:by|from|with|automatically)\b|\bdo not (?:edit|modify)\b/i;
var SAYS_SO = /\bthis (?:file|page|document) (?:is|was|has been) (?:auto-?|automatically )?generated\b/i;
var HEADER_LINES = 20;
function isGenerated(lines) {
  let inFrontMatter = false;
  let inComment = false;
  for (const [at, line] of lines.slice(0, HEADER_LINES).entries()) {
    if (line === "---") inFrontMatter = at === 0;
    if (/^\s*(?:<!--|\{\/\*)/.test(line)) inComment = true;
    const aside = inComment || line.startsWith("//") || line.startsWith(".. ") || inFrontMatter && line.startsWith("#");
    if (/-->|\*\/\}/.test(line)) inComment = false;
    if (SAYS_SO.test(line) || aside && NOTICE.test(line)) return true;
  }
  return false;
}

// src/corrections/edits.ts
function twinsOf(before, after) {
  const removed = groupBy(before.toReversed(), ({ text }) => flatten(text));
  const twins = /* @__PURE__ */ new Map();
  for (const passage of after) {
    const twin = removed.get(flatten(passage.text))?.pop();
    if (twin) twins.set(passage, twin).set(twin, passage);
  }
  return twins;
}
function findEdits(path, before, after, contexts = { before: new LineContexts(before), after: new LineContexts(after) }) {
  const hunks = findHunks(before, after);
  if (hunks?.length === 0) return { edits: [], omissions: [] };
  const refuse = (reason) => ({ edits: [], omissions: [{ reason, path, line: 1 }] });
  if (isGenerated(after)) return refuse("generated");
  if (!hunks || hunks.length > LIMITS.hunksPerFile) return refuse("too-large");
  const wraps = formatOf(path) === "rst";
  const split = hunks.map((hunk) => ({
    hunk,
    old: passagesOf(before, hunk.before, after.slice(hunk.after.start, hunk.after.end), wraps),
    fresh: passagesOf(after, hunk.after, before.slice(hunk.before.start, hunk.before.end), wraps)
  }));
  const unchanged = twinsOf(
    split.flatMap(({ old }) => old),
    split.flatMap(({ fresh }) => fresh)
  );
  const kept = [];
  const lone = [];
  const omissions = [];
  for (const { hunk, old, fresh } of split) {
    const reasons = new Set(old.length + fresh.length ? [] : ["whitespace"]);
    for (const twin of fresh.flatMap((passage) => unchanged.get(passage) ?? [])) {
      reasons.add(twin.start >= hunk.before.start && twin.end <= hunk.before.end ? "whitespace" : "move");
    }
    const changed = (passage) => !unchanged.has(passage);
    const pairs = pairPassages(old.filter(changed), fresh.filter(changed));
    const rewritten = pairs.some((pair) => !pair.before) && pairs.some((pair) => !pair.after);
    for (const found of pairs) {
      const pair = old.length + fresh.length === 1 && anchor(path, { before, after }, hunk, found) || found;
      if (pair === found && old.length + fresh.length === 1)
        lone.push(...loneLine(path, { before, after }, contexts, pair));
      if (!pair.before || !pair.after) reasons.add(rewritten ? "rewrite" : pair.after ? "addition" : "removal");
      else {
        const reason = whyTrivial(pair.before.text, pair.after.text);
        if (reason) omissions.push({ reason, path, line: pair.after.start + 1 });
        else kept.push({ before: pair.before, after: pair.after });
      }
    }
    for (const reason of reasons) omissions.push({ reason, path, line: hunk.after.start + 1 });
  }
  return { edits: toEdits(path, after, contexts, kept), omissions, ...lone.length > 0 && { lone } };
}

// src/corrections/recover.ts
function locate(lines, wanted, near) {
  if (!wanted.join("").trim()) return void 0;
  const starts = [...lines.keys()].filter((start2) => wanted.every((line, step) => lines[start2 + step] === line));
  const [start] = starts.sort((a, b) => Math.abs(a - near) - Math.abs(b - near));
  return start === void 0 ? void 0 : { start, end: start + wanted.length };
}
function recover({ root, comment, date, suggestion, lines, final }) {
  const text = lines.join("\n");
  if (!final || !text.trim()) return [];
  const near = (root.lines?.first ?? 1) - 1;
  const applied = suggestion && locate(final.text.lines, suggestion.lines, near);
  const span = applied ?? (final.text.has(text) ? void 0 : final.text.descendant(text, near));
  if (!span) return [];
  const before = final.text.lines.toSpliced(span.start, span.end - span.start, ...lines);
  const credit = applied ? { kind: "suggestion", by: suggestion.by } : { kind: "comment", by: comment.by };
  return findEdits(final.path, before, final.text.lines).edits.map((edit) => ({ ...edit, ...credit, date, comment }));
}
function recoverCorrections(threads, found, machineLines) {
  const answered = new Set(found.map(({ comment }) => comment?.thread));
  const corrected = new Set(found.map(({ path, before }) => `${path}\0${before}`));
  return threads.filter(({ comment }) => !answered.has(comment.thread)).flatMap(recover).filter(
    ({ path, before, after, kind }) => !corrected.has(`${path}\0${before}`) && (kind === "suggestion" || !machineLines.has(after))
  );
}

// src/corrections/withdrawn.ts
var RETRACTS = /\b(?:never ?mind|nvm|(?:ignore|disregard|scratch|forget) (?:me|that|this|my|what i)|(?:take|took) (?:that|it|this) back|i (?:was|am) (?:wrong|mistaken)|my (?:bad|mistake)|i stand corrected|i misremember|on second thought|you(?:['’]re| are) right|fair (?:enough|point)|good point)|^\W*disregard\b/i;
var DISPUTES = /\b(?:i disagree|not (?:really )?(?:a|our) (?:\w+ )?(?:rule|convention|policy)|no such (?:rule|convention)|(?:dropped|changed|relaxed) (?:that|this|the) (?:rule|convention)|we (?:no longer|stopped) do\w* (?:that|this)|we don['’]?t (?:do|require|enforce) (?:that|this|it)|either (?:way |one )?(?:is fine|works)|both are (?:fine|ok)|(?:leave|keep) (?:it|this|that) as[ -](?:it )?is|(?:it['’]s|is) fine as[ -](?:it )?is)|^\W*actually,? (?:no\b|we (?:do|don['’]?t)\b)/im;
var ownWords = (body) => body.replace(/^\s*>.*$/gm, "").trim();
function isWithdrawn(comment, comments) {
  const thread = comment.replyTo ?? comment.id;
  return comments.some(({ id, replyTo, by, body }) => {
    if (replyTo !== thread || id <= comment.id) return false;
    return DISPUTES.test(ownWords(body)) || by === comment.by && RETRACTS.test(ownWords(body));
  });
}

// src/corrections/threads.ts
function readBody(body) {
  const lines = splitLines(body);
  const start = lines.findIndex((line) => /^ {0,3}(?:`{3,}|~{3,}) ?suggestion\b/.test(line));
  const fence = /[`~]+/.exec(lines[start] ?? "")?.[0];
  const wordsIn = (kept) => /^\s*\/codify\b/im.test(body) ? "" : kept.join("\n").trim();
  if (!fence) return { words: wordsIn(lines) };
  const close = lines.findIndex(
    (line, at) => at > start && line.trim().startsWith(fence) && /^[`~]+$/.test(line.trim())
  );
  const end = close < 0 ? lines.length : close;
  return {
    words: wordsIn(lines.toSpliced(start, end - start + 1)),
    suggested: lines.slice(start + 1, end)
  };
}
function reviewThreads(comments, counted) {
  return [...groupBy(comments, ({ id, replyTo }) => replyTo ?? id)].flatMap(([thread, group]) => {
    const said = group.filter((comment2) => counted.includes(comment2)).map((comment2, _, all) => ({
      ...comment2,
      ...readBody(comment2.body),
      ...isWithdrawn(comment2, all) && { words: "" }
    }));
    const first = said.find(({ words }) => words) ?? said[0];
    const last = said.findLast(({ suggested }) => suggested);
    const [root] = group;
    if (!first || !root?.lines) return [];
    const comment = { by: first.by, body: first.words, url: first.url, thread };
    return { root, comment, date: first.date, suggestion: last?.suggested && { by: last.by, lines: last.suggested } };
  });
}
var suggestedLines = (comments) => new Set(comments.flatMap(({ body }) => readBody(body).suggested ?? []));
function commentedLines({ lines, diffHunk }, file) {
  if (!lines) return [];
  if (file) return file.slice(lines.first - 1, lines.last);
  return readHunk(diffHunk).lines.slice(-(lines.last - lines.first + 1));
}

// src/corrections/versions.ts
var keyOf = ({ commit, path }) => `${commit}:${path}`;
async function loadBatch(history, wanted) {
  const distinct = [...new Map(wanted.map((file) => [keyOf(file), file]))];
  const contents = distinct.length ? await history.files(distinct.map(([, file]) => file)) : [];
  return new Map(distinct.map(([key], at) => [key, contents[at]]));
}
var Versions = class {
  constructor(batch) {
    this.batch = batch;
  }
  batch;
  decoded = /* @__PURE__ */ new Map();
  scanned = /* @__PURE__ */ new Map();
  refusals = /* @__PURE__ */ new Map();
  get skipped() {
    return [...this.refusals.values()].map((detail) => ({ reason: "unreadable", detail }));
  }
  /** Undefined if the file is missing or is not text. */
  lines(file) {
    const bytes = this.batch.get(keyOf(file));
    if (!bytes) return void 0;
    const lines = this.decoded.get(bytes) ?? this.read(file.path, bytes);
    if (lines) this.decoded.set(bytes, lines);
    return lines;
  }
  /** Kept, because the file that one commit leaves is the one that the next commit changes. */
  contexts(file) {
    const contexts = this.scanned.get(keyOf(file)) ?? new LineContexts(this.lines(file) ?? []);
    this.scanned.set(keyOf(file), contexts);
    return contexts;
  }
  read(path, bytes) {
    try {
      return splitLines(decode(path, bytes).text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.refusals.set(path, error.message);
      return void 0;
    }
  }
};

// src/corrections/extract.ts
var MOST_LONE_LINES = 3;
function extract({ pull, order, revisions, finals, ...said }, batch) {
  const versions = new Versions(batch);
  const finalOf = finals.reader(versions);
  const threads = said.threads.map((thread) => {
    const file = versions.lines(thread.root);
    const lines = commentedLines(thread.root, file);
    return { ...thread, lines, final: finalOf(thread.root.path, file ?? lines) };
  });
  const machineLines = suggestedLines(said.voices.others);
  const reaching = threads.some(({ comment }) => reachesFurther(comment.body));
  const agentLines = /* @__PURE__ */ new Set();
  const undone = /* @__PURE__ */ new Set();
  const corrections = [];
  const unprompted = [];
  const loneLines = [];
  const omissions = [];
  for (const { step, ...revision } of revisions) {
    const before = revision.before && versions.lines(revision.before);
    const after = versions.lines(revision.after);
    if (!after) continue;
    const final = finalOf(revision.after.path, after);
    const path = final?.path ?? revision.after.path;
    const { sha, date } = step.commit;
    const earlier = threads.filter(
      ({ root, final: final2 }) => final2?.path === path && (order.get(root.commit) ?? 0) < (order.get(sha) ?? 0)
    );
    const contexts = revision.before && {
      before: versions.contexts(revision.before),
      after: versions.contexts(revision.after)
    };
    const found = before && findEdits(path, before, after, contexts);
    if (found && (step.role === "reviewer" || step.role === "suggestion")) omissions.push(found.omissions);
    for (const edit of found?.edits ?? []) {
      const credit = creditFor(edit, step, { thread: threadFor(edit, earlier), agentLines, machineLines });
      const made = { ...edit, commit: sha, date };
      if (!credit && reaching && final?.text.keeps(edit)) unprompted.push(made);
      if (!credit || undone.has([path, edit.after, edit.before].join("\0"))) continue;
      if (final?.text.keeps(edit)) corrections.push({ ...made, ...credit });
      else {
        undone.add([path, edit.before, edit.after].join("\0"));
        omissions.push([{ reason: "undone", path, line: edit.line }]);
      }
    }
    for (const line of (step.role === "reviewer" || step.role === "suggestion" ? found?.lone : void 0) ?? []) {
      const credit = creditFor(line, step, { agentLines, machineLines });
      if (credit && final?.text.has(line.after || line.before) === (line.after !== ""))
        loneLines.push({ ...line, ...credit, commit: sha, date, ...pull.number > 0 && { pull: pull.number } });
    }
    if (step.role === "agent") {
      const old = new Set(before);
      for (const line of after) if (line.trim() && !old.has(line)) agentLines.add(line);
    }
  }
  const erased = threads.filter(({ root }) => !order.has(root.commit));
  const direct = [...corrections, ...recoverCorrections(erased, corrections, machineLines)];
  const all = [...direct, ...followedElsewhere(unprompted, direct, threads, order)];
  return {
    corrections: all.map((correction) => ({
      ...correction,
      ...pull.number ? { pull: pull.number } : {},
      ...pull.writer && { writer: pull.writer }
    })),
    loneLines: loneLines.slice(0, MOST_LONE_LINES),
    omissions: omissions.flat(),
    skipped: versions.skipped
  };
}

// src/corrections/mailmap.ts
var ENTRY = /^([^<#]*)<([^>]*)>(?:([^<#]*)<([^>]*)>)?/;
function parseMailmap(text) {
  const keyOf2 = (email, name = "") => `${email}\0${name.trim()}`.toLowerCase();
  const proper = /* @__PURE__ */ new Map();
  for (const line of splitLines(text)) {
    const [, name = "", email, usedName, usedEmail] = ENTRY.exec(line) ?? [];
    if (email === void 0) continue;
    const key = keyOf2(usedEmail ?? email, usedName);
    proper.set(key, { ...proper.get(key), ...name.trim() && { name: name.trim() }, ...usedEmail && { email } });
  }
  return (commit) => {
    const { name, email } = commit.author;
    const mapped = proper.get(keyOf2(email, name)) ?? proper.get(keyOf2(email));
    return mapped ? { ...commit, author: { ...commit.author, ...mapped, formerly: commit.author } } : commit;
  };
}
function mailmapOf(history) {
  let loading;
  return () => {
    loading ??= history.files([{ commit: "HEAD", path: ".mailmap" }]).then(([bytes]) => parseMailmap(new TextDecoder().decode(bytes)));
    return loading;
  };
}

// src/corrections/omissions.ts
var REASONS = {
  whitespace: "changed only whitespace or wrapping",
  renumbering: "only renumbered",
  date: "changed only a date",
  version: "changed only a version",
  fact: "changed a fact about one page",
  generated: "changed a generated file",
  move: "moved text",
  rewrite: "rewrote a whole passage",
  addition: "only added text",
  removal: "only removed text",
  undone: "did not last until the merge",
  codify: "touched Codify's own rules or markers",
  "too-large": `passed the limit of ${LIMITS.hunksPerFile} hunks in a file or ${LIMITS.lineLength} characters in a line`
};
var PLACES_SHOWN = 3;
var Omissions = class {
  tallies = /* @__PURE__ */ new Map();
  add(omissions) {
    for (const [reason, group] of groupBy(omissions, (omission) => omission.reason)) {
      const { count, places } = this.tallies.get(reason) ?? { count: 0, places: [] };
      const more = group.slice(0, PLACES_SHOWN).map(({ path, line }) => `${path}:${line}`);
      this.tallies.set(reason, {
        count: count + group.length,
        places: unique([...places, ...more]).slice(0, PLACES_SHOWN)
      });
    }
    return this;
  }
  get skipped() {
    return [...this.tallies].map(([reason, { count, places }]) => ({
      reason,
      detail: `${plural(count, "edit")} ${REASONS[reason]}: ${places.join(", ")}${count > places.length ? " and more" : ""}.`
    }));
  }
};

// src/corrections/remarks.ts
function remarksOf(pull, comments) {
  return comments.flatMap((comment) => {
    const { id, replyTo, by, url, date, path } = comment;
    const { words } = readBody(comment.body);
    const line = commentedLines(comment, void 0).join("\n");
    return words && !isWithdrawn(comment, comments) ? [{ by, body: words, url, thread: replyTo ?? id, date, path, line, ...pull > 0 && { pull } }] : [];
  });
}

// src/corrections/reviewers.ts
var isMachine = ({ bot, by }) => bot || isBot({ name: by, email: "" });
async function sortVoices({ canWrite }, comments, authors = /* @__PURE__ */ new Set(), reviewsOwn = () => false) {
  const people = comments.filter(
    (comment) => !isMachine(comment) && (!authors.has(asAlias(comment.by)) || reviewsOwn(comment))
  );
  const outsiders = [];
  for (const login of unique(people.map(({ by }) => by)))
    if (canWrite && !await canWrite(login)) outsiders.push(login);
  return {
    reviewers: people.filter(({ by }) => !outsiders.includes(by)),
    others: comments.filter((comment) => isMachine(comment) || outsiders.includes(comment.by)),
    outsiders
  };
}
var MOST_NAMED = 3;
function noteOutsiders(logins) {
  const all = unique(logins);
  const named = all.slice(0, MOST_NAMED).map(code).join(", ");
  const more = all.length > MOST_NAMED ? ` and ${all.length - MOST_NAMED} more` : "";
  const detail = `Comments count only from people with write access. Those by ${named}${more} were left out.`;
  return all.length ? [{ reason: "no-write-access", detail }] : [];
}

// src/corrections/merged-in.ts
var OWN_BRANCH = /^Merge (?:remote-tracking )?branch '(?:[^']*\/)?([^']+)'(?: of \S+)? into \1$|^Merge branch '(?:main|master)' of \S+$/;
function withoutMergedIn(number, commits) {
  const bySha = new Map(commits.map((commit) => [commit.sha, commit]));
  const reach = (from) => {
    const found = new Set(from.flatMap((sha) => bySha.get(sha) ?? []));
    for (const { parents } of found)
      for (const parent of parents.flatMap((sha) => bySha.get(sha) ?? [])) found.add(parent);
    return found;
  };
  const foreign = /* @__PURE__ */ new Set();
  for (const merge of commits.filter(({ parents }) => parents.length > 1)) {
    const [own, other] = [reach(merge.parents.slice(0, 1)), reach(merge.parents.slice(1))];
    const unrelated = own.size > 0 && ![...other].some((commit) => own.has(commit) && commit.parents.length < 2);
    const isPull = (pullMergedBy(merge) ?? number) !== number;
    if (!isPull && (!unrelated || OWN_BRANCH.test(subjectOf(merge)))) continue;
    for (const commit of other) if (!own.has(commit)) foreign.add(commit);
  }
  return commits.filter((commit) => !foreign.has(commit));
}

// src/corrections/roles.ts
var wasApplied = (commit) => commit.committer.name === "GitHub" || commit.committer.email === "noreply@github.com" || /suggest|code review|^Update .*\.\w+$/i.test(subjectOf(commit));
function assignRoles(pull, commits, agents) {
  const single = withoutMergedIn(pull.number, commits).filter(({ parents }) => parents.length < 2);
  const isCopy = (commit) => (pullMergedBy(commit) ?? pull.number) !== pull.number;
  const opener = single.find((commit) => !isCopy(commit) || !pull.author || commit.author.login === pull.author);
  const own = single.filter((commit) => commit === opener || !isCopy(commit));
  const isPerson = (person) => !isAgent(person, agents) && !isBot(person);
  const first = own.find(({ author }) => !isAgent(author, agents))?.author;
  const people = own.map(({ author }) => author).filter(isPerson);
  const opened = people.some(({ login }) => login !== void 0 && login === pull.author);
  const standsIn = first && (first === own[0]?.author || !opened);
  const authors = allAliases([...pull.author ? [pull.author] : [], ...standsIn ? aliasesOf(first) : []], people);
  const steps = own.flatMap((commit) => {
    const step = (role, credited = [commit.author]) => [{ commit, role, people: credited }];
    if (isAgent(commit.author, agents)) return step("agent");
    if (isBot(commit.author) || isFormatterRun(commit)) return [];
    const helpers = coAuthorsOf(commit);
    if (commit !== own[0] && helpers.length > 0 && wasApplied(commit)) {
      const suggesters = helpers.filter((person) => isPerson(person) && !isAmong(person, authors));
      if (suggesters.length > 0) return step("suggestion", suggesters);
      if (!helpers.some(isPerson)) return helpers.some((person) => isAgent(person, agents)) ? step("agent") : [];
    }
    if (!isAmong(commit.author, authors)) return step("reviewer");
    return step(helpers.some((person) => isAgent(person, agents)) ? "agent" : "author");
  });
  return { steps, authors };
}

// src/corrections/outline.ts
var pullNameOf = ({ number, title }) => number ? `#${number}` : title;
function worthReading(steps, threads, order) {
  const firstComment = threads.reduce((least, { root }) => Math.min(least, order.get(root.commit) ?? 0), Infinity);
  const firstAgent = steps.findIndex(({ role }) => role === "agent");
  const lastPerson = steps.findLastIndex(({ role }) => role !== "agent");
  return steps.filter(({ role, commit }, at) => {
    if ((order.get(commit.sha) ?? 0) > firstComment) return true;
    if (role === "agent") return at < lastPerson;
    return role !== "author" || firstAgent >= 0 && at > firstAgent;
  });
}
async function outlinePull(history, pull, { isContent, isHeard }, agents, mailmap) {
  const heard = (await history.changedFiles(pull)).filter(({ path }) => isHeard(path));
  const files = heard.filter(({ path }) => isContent(path));
  const hasContent = files.some(({ status }) => status !== "removed");
  const comments = hasContent || heard.length > files.length ? await history.comments(pull) : [];
  if (!hasContent && !comments.some(({ path }) => isHeard(path) && !isContent(path))) {
    return { reason: "no-content", detail: `${pullNameOf(pull)} adds or changes no content file.` };
  }
  const commits = await history.commits(pull);
  if (commits.length > LIMITS.commitsPerPull) {
    const detail = `${pullNameOf(pull)} has ${commits.length} commits, over the limit of ${LIMITS.commitsPerPull}. Learn from a part of it with --range.`;
    return { reason: "too-many-commits", detail };
  }
  const roles = assignRoles(pull, commits, agents);
  const mapped = roles.steps.some(({ role }) => role === "reviewer") ? commits.map(await mailmap()) : commits;
  const { steps, authors } = mapped.some((commit, at) => commit !== commits[at]) ? assignRoles(pull, mapped, agents) : roles;
  const order = new Map(commits.map(({ sha }, at) => [sha, at]));
  const agent = steps.find(({ role }) => role === "agent")?.commit;
  const reviewsOwn = ({ replyTo, commit }) => agent !== void 0 && replyTo === void 0 && (order.get(commit) ?? Infinity) >= (order.get(agent.sha) ?? 0);
  const inline = comments.filter(({ path }) => isHeard(path));
  const summaries = hasContent ? await history.summaries?.(pull) ?? [] : [];
  const voices = await sortVoices(history, [...inline, ...summaries], authors, reviewsOwn);
  const threads = reviewThreads(inline, voices.reviewers).filter(({ root }) => isContent(root.path));
  const remarks = remarksOf(pull.number, voices.reviewers);
  const writer = pull.writer ?? commits.map(({ message }) => writerIn(message)).find(Boolean);
  return {
    pull: writer ? { ...pull, writer } : pull,
    files,
    comments,
    threads,
    voices,
    remarks,
    order,
    steps: hasContent ? worthReading(steps, threads, order) : []
  };
}

// src/corrections/final-files.ts
import { posix } from "node:path";

// src/corrections/survival.ts
var DESCENDS = 0.5;
var CLUES = 6;
var REACH2 = 500;
var FEW_LOOK_UPS = 30;
function bigrams(text) {
  const tokens = ["", ...text.match(/[a-z\d]+|\S/gi) ?? [], ""];
  return new Set(tokens.slice(1).map((token, at) => `${tokens[at]} ${token}`));
}
var FinalText = class {
  constructor(lines) {
    this.lines = lines;
  }
  lines;
  exact;
  lookUps = 0;
  lower;
  /** Whether it has these whole lines. */
  has(text) {
    if (++this.lookUps > FEW_LOOK_UPS) this.exact ??= new Set(this.lines);
    return text.split("\n").every((line) => this.exact ? this.exact.has(line) : this.lines.includes(line));
  }
  /** The lines that `text` most likely became, wrapped as they may be. It stood at line `near`, from 0. */
  descendant(text, near) {
    const wanted = new Set(wordsOf(text));
    const score = ({ start: start2, end }) => likeness(wanted, new Set(wordsOf(this.lines.slice(start2, end).join(" "))));
    const clues = [...wanted].sort((a, b) => b.length - a.length).slice(0, CLUES);
    const needed = clues.length < CLUES ? 1 : 2;
    this.lower ??= this.lines.map((line) => line.toLowerCase());
    const first = Math.max(0, Math.min(near, this.lines.length) - REACH2);
    const scores = this.lower.slice(first, near + REACH2).map((line, at) => {
      let found = 0;
      if (line) {
        for (const clue of clues) if (line.includes(clue)) found++;
      }
      return found >= needed ? score({ start: first + at, end: first + at + 1 }) : 0;
    });
    const start = first + scores.reduce((best2, value, at) => value > (scores[best2] ?? 0) ? at : best2, 0);
    let best = { start, end: start + 1 };
    for (; ; ) {
      const reached = score(best);
      const wider = [
        { start: Math.max(0, best.start - 1), end: best.end },
        { start: best.start, end: best.end + 1 }
      ].find((span) => score(span) > reached);
      if (!wider) return reached >= DESCENDS ? best : void 0;
      best = wider;
    }
  }
  /** False if the edit was taken back, or its text removed. Later edits to other words of the line do not undo it. */
  keeps({ before, after, line }) {
    if (this.has(after)) return true;
    if (this.has(before)) return false;
    const span = this.descendant(after, line - 1);
    if (!span) return false;
    const [old, fresh, last] = [
      bigrams(before),
      bigrams(after),
      bigrams(this.lines.slice(span.start, span.end).join(" "))
    ];
    const surviving = (own, other) => [...own].filter((pair) => !other.has(pair) && last.has(pair)).length;
    return surviving(fresh, old) >= surviving(old, fresh);
  }
};

// src/corrections/final-files.ts
var MOST_HEIRS = 20;
var FinalFiles = class {
  constructor(head, files) {
    this.head = head;
    const kept = files.filter(({ status }) => status !== "removed");
    this.paths = new Map([
      ...kept.map(({ path, previousPath }) => [previousPath ?? path, path]),
      ...kept.map(({ path }) => [path, path])
    ]);
    this.arrivals = kept.filter(({ status }) => status !== "modified").map(({ path }) => path);
  }
  head;
  paths;
  arrivals;
  /** The files to read in order to follow `path`. */
  wanted(path) {
    const known = this.paths.get(path);
    return (known ? [known] : [path, ...this.heirs(path)]).map((each) => ({ commit: this.head, path: each }));
  }
  /** Gives a function from a path, and lines that it once held, to the final file. */
  reader(versions) {
    const texts = /* @__PURE__ */ new Map();
    const read = (path) => {
      const lines = versions.lines({ commit: this.head, path });
      if (!lines) return void 0;
      const text = texts.get(path) ?? new FinalText(lines);
      texts.set(path, text);
      return { path, text };
    };
    return (path, lines) => {
      const known = this.paths.get(path);
      if (known) return read(known);
      if (read(path)) return void 0;
      const written = lines.filter((line) => line.trim());
      const heirs = this.heirs(path).flatMap((heir) => read(heir) ?? []);
      return heirs.find(({ text }) => 2 * written.filter((line) => text.has(line)).length >= written.length);
    };
  }
  heirs(path) {
    const namesakes = this.arrivals.filter((other) => posix.basename(other) === posix.basename(path));
    return unique([...namesakes, ...this.arrivals]).slice(0, MOST_HEIRS);
  }
};

// src/corrections/revisions.ts
function revisionsOf(step, changes) {
  const { sha, parents } = step.commit;
  return changes.flatMap(({ path, previousPath = path, status }) => {
    const after = { commit: sha, path };
    if (status === "removed") return [];
    if (status === "added" || !parents[0]) return step.role === "agent" ? [{ step, after }] : [];
    return [{ step, before: { commit: parents[0], path: previousPath }, after }];
  });
}
function planReading(outline, changesOf) {
  const finals = new FinalFiles(outline.pull.head, outline.files);
  const revisions = outline.steps.flatMap((step) => revisionsOf(step, changesOf(step)));
  const wanted = [
    ...revisions.flatMap(({ before, after }) => [...before ? [before] : [], after, ...finals.wanted(after.path)]),
    ...outline.threads.flatMap(({ root: { commit, path } }) => [{ commit, path }, ...finals.wanted(path)])
  ];
  return { ...outline, revisions, finals, wanted };
}

// src/corrections/review.ts
var BATCH_FILES = 1500;
function inBatches(readings, size = BATCH_FILES) {
  let files = 0;
  const batches = groupBy(readings, ({ wanted }) => {
    files += wanted.length;
    return Math.floor(files / size);
  });
  return [...batches.values()];
}
function noCorrections(pull) {
  const why = pull.missing ?? "No reviewer's commit, applied suggestion or answered comment changed its wording.";
  return { reason: "no-corrections", detail: `${pullNameOf(pull)} has no corrections. ${why}` };
}
function countQuiet(skipped) {
  const quiet = {
    "no-content": "changed no content file",
    "no-corrections": "had no corrections"
  };
  return [...groupBy(skipped, ({ reason }) => reason)].flatMap(
    ([reason, group]) => quiet[reason] && group.length > 1 ? [{ reason, detail: `${plural(group.length, "PR")} ${quiet[reason]}.` }] : group
  );
}
function joinReviews(parts) {
  const all = (pick) => parts.flatMap((part) => pick(part) ?? []);
  const byId = groupBy(
    all((part) => part.corrections),
    ({ id }) => id
  );
  return {
    corrections: [...byId.values()].flatMap((same) => same.slice(0, 1)),
    loneLines: all((part) => part.loneLines),
    comments: all((part) => part.comments),
    remarks: all((part) => part.remarks),
    skipped: [
      ...countQuiet(all((part) => part.skipped)),
      ...noteOutsiders(all((part) => part.outsiders)),
      ...new Omissions().add(all((part) => part.omissions)).skipped
    ]
  };
}
async function gatherReviews(history, pulls, settings, onProgress) {
  const [isContent, isHeard] = [contentFilter(settings), commentFilter(settings)];
  const mailmap = mailmapOf(history);
  const skipped = [];
  const outlines = [];
  for (const pull of pulls) {
    const outline = await outlinePull(history, pull, { isContent, isHeard }, settings.agents, mailmap);
    if ("reason" in outline) skipped.push(outline);
    else outlines.push(outline);
  }
  const commits = outlines.flatMap(({ steps }) => steps.map(({ commit }) => commit));
  const changes = commits.length ? await history.changes(commits) : [];
  const changed = new Map(commits.map(({ sha }, at) => [sha, changes[at]?.filter(({ path }) => isContent(path))]));
  const batches = inBatches(
    outlines.map((outline) => planReading(outline, ({ commit }) => changed.get(commit.sha) ?? [])),
    history.filesAtOnce
  );
  const extracted = [];
  const load = (at) => loadBatch(history, batches[at]?.flatMap(({ wanted }) => wanted) ?? []);
  let loading = load(0);
  let done = 0;
  for (const [at, readings] of batches.entries()) {
    const batch = await loading;
    loading = load(at + 1);
    loading.catch(() => {
    });
    for (const reading of readings) {
      const found = extract(reading, batch);
      extracted.push(found);
      skipped.push(...found.skipped);
      if (found.corrections.length === 0) skipped.push(noCorrections(reading.pull));
    }
    done += readings.length;
    onProgress?.(pulls.length - outlines.length + done, pulls.length);
  }
  return {
    corrections: extracted.flatMap(({ corrections }) => corrections),
    loneLines: extracted.flatMap(({ loneLines }) => loneLines),
    omissions: extracted.flatMap(({ omissions }) => omissions),
    comments: outlines.flatMap(({ comments }) => comments),
    remarks: outlines.flatMap(({ remarks }) => remarks),
    outsiders: outlines.flatMap(({ voices }) => voices.outsiders),
    skipped
  };
}
var reviewPulls = async (...asked) => joinReviews([await gatherReviews(...asked)]);
var reviewPull = (history, pull, settings) => reviewPulls(history, [pull], settings);

// src/corrections/suggested.ts
function suggestedBy({ root, comment, date, suggestion }, pull, file) {
  if (!suggestion || !root.lines) return [];
  const { length } = commentedLines(root, file);
  const before = file ?? readHunk(root.diffHunk).lines;
  const start = file ? root.lines.first - 1 : before.length - length;
  const origin = { kind: "suggestion", by: suggestion.by, pull, date, comment };
  const above = root.lines.first - 1 - start;
  return findEdits(root.path, before, before.toSpliced(start, length, ...suggestion.lines)).edits.map((edit) => ({
    ...edit,
    ...origin,
    line: Math.max(1, edit.line + above)
  }));
}
async function suggestedIn(history, pull, id) {
  const comments = await history.comments(pull);
  const people = comments.filter((comment) => !isMachine(comment));
  const thread = reviewThreads(comments, people).find(({ comment }) => comment.thread === id);
  if (!thread?.suggestion) return [];
  return suggestedBy(thread, pull.number, new Versions(await loadBatch(history, [thread.root])).lines(thread.root));
}

// src/corrections/recent.ts
var HALF_A_YEAR = 183 * 24 * 60 * 60;
function addedLines(before, lines) {
  const spans = findHunks(before, lines)?.map((hunk) => hunk.after) ?? [{ start: 0, end: lines.length }];
  return spans.filter(({ start, end }) => end > start).map(({ start, end }) => [start + 1, end]);
}

export {
  require_parse_diff,
  splitLines,
  readHunk,
  reachesFurther,
  warningsOf,
  nothingDone,
  PAUSED,
  describeLogs,
  renderLogs,
  subjectOf,
  pullMergedBy,
  findEdits,
  Omissions,
  mailmapOf,
  reviewThreads,
  commentedLines,
  loadBatch,
  Versions,
  remarksOf,
  sortVoices,
  noteOutsiders,
  assignRoles,
  writerIn,
  FinalText,
  joinReviews,
  gatherReviews,
  reviewPulls,
  reviewPull,
  suggestedBy,
  suggestedIn,
  HALF_A_YEAR,
  addedLines
};
