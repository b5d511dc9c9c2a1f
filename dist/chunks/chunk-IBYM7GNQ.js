import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  ADMONITIONS,
  directiveNamed,
  formatOf,
  matcher,
  memoize,
  readLines,
  readRstInline,
  readRstLine,
  readRstLines
} from "./chunk-BXZJRZPU.js";
import {
  align,
  groupBy,
  isEnglish
} from "./chunk-25KXUFJ6.js";
import {
  InputError,
  messageOf
} from "./chunk-JIHDAVLX.js";
import {
  FIXED_ROW,
  OBJECT,
  TERM_ROW,
  UNSPACED_OR_HANGUL,
  anyOf,
  capitalize,
  code,
  hasLetterOrDigit,
  inCaseOf,
  indexAfter,
  isInBlock,
  isInName,
  isPlain,
  isQuoted,
  lineSpans,
  normalize,
  overlaps,
  proseAfter,
  proseBefore,
  sliceOf,
  spanAt,
  startsSentence
} from "./chunk-ID5BUN5N.js";

// src/conventions/finders.ts
var sure = (suggestion) => ({ suggestion, certain: true });
function lazily(make) {
  let find;
  return (scanned) => {
    find ??= make();
    return find(scanned);
  };
}
var either = (...finders) => (scanned) => {
  const hits = [];
  for (const find of finders) for (const hit of find(scanned)) hits.push(hit);
  return hits.length > 1 ? hits.sort((a, b) => a.start - b.start) : hits;
};
function each(regions, judge) {
  return (scanned) => {
    const hits = [];
    regions(scanned).forEach((region, index) => {
      const verdict = judge(region, scanned, index);
      if (verdict) hits.push({ start: region.start, end: region.end, ...verdict });
    });
    return hits;
  };
}
var inBlocks = (kind, judge) => each(
  ({ blocks }) => blocks,
  (block2, scanned) => block2.kind === kind && judge(sliceOf(scanned.prose, block2), block2, scanned)
);
var inTargets = (judge) => each(
  ({ links: links2 }) => links2,
  (link3, scanned) => {
    const verdict = link3.target.end > link3.target.start && judge(sliceOf(scanned.text, link3.target), link3, scanned);
    return verdict && { ...link3.target, ...verdict };
  }
);
var inLabels = (judge) => each(
  ({ links: links2 }) => links2,
  (link3, scanned) => {
    const verdict = link3.label.end > link3.label.start && judge(sliceOf(scanned.text, link3.label), link3, scanned);
    return verdict && { ...link3.label, ...verdict };
  }
);
function lastWord({ text, format, links: links2, codeSpans }, { start, end }) {
  const tail = text.slice(Math.max(start, end - 120), end).trimEnd();
  const last = Math.max(start, end - 120) + tail.length;
  const from = last - tail.length + tail.search(/(?<!\S)\S*$/);
  const first = format === "rst" ? (spanAt(links2, from) ?? spanAt(codeSpans, from))?.start ?? from : from;
  return { start: first, end: last, word: text.slice(first, last) };
}
function openEnd(scanned, block2) {
  if (!/[\w\ufffc]/.test(sliceOf(scanned.prose, block2).trimEnd().slice(-1))) return false;
  const { word, start, end } = lastWord(scanned, block2);
  const link3 = spanAt(scanned.links, end - 1);
  if (link3 && (link3.form === "bare" || link3.start === block2.start)) return false;
  return !/[>}|\\+]$/.test(word) && { start, end, suggestion: `${word}.` };
}
var countWords = (prose) => prose.match(/\S+/g)?.length ?? 0;
function inProse(pattern, judge = () => ({})) {
  let global;
  return (scanned) => {
    global ??= new RegExp(pattern.source.replaceAll(" ", "\\s+"), `${pattern.flags}g`);
    const hits = [];
    global.lastIndex = 0;
    for (let match = global.exec(scanned.prose); match; match = global.exec(scanned.prose)) {
      const verdict = judge(match, scanned);
      if (!verdict) continue;
      const span = { start: match.index, end: match.index + match[0].length };
      const hit = { ...span, ...verdict };
      if (!isInBlock(scanned, span) || isInName(scanned.prose, hit) || isQuoted(scanned, hit.start)) continue;
      hits.push(hit.certain && !isPlain(scanned, hit) ? { ...hit, certain: false } : hit);
    }
    return hits;
  };
}
var matches = (pattern, judge) => (scanned) => {
  const hits = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(scanned.prose); match; match = pattern.exec(scanned.prose)) {
    const verdict = judge(match[0], match.index, scanned);
    if (verdict) hits.push({ start: match.index, end: match.index + match[0].length, ...verdict });
  }
  return hits;
};
function standsAlone({ blocks, prose }, found, at) {
  const block2 = spanAt(blocks, at);
  return !block2 || block2.end - block2.start < 200 && !/\S\s+\S/.test(sliceOf(prose, block2).replace(found, "x")) && block2.kind !== "heading";
}

// src/rules/edit.ts
var TOKEN = new RegExp(
  `[${UNSPACED_OR_HANGUL}]|(?:(?![${UNSPACED_OR_HANGUL}])[\\p{L}\\p{N}\\p{M}])+(?:['\u2019][a-z]+)?|\\S`,
  "gu"
);
var ASCII_TOKEN = /[A-Za-z\d]+(?:['’][a-z]+)?|\S/g;
var tokenize = (text) => Array.from(text.matchAll(/[\u00c0-\u1fff\u3000-\ud7ff]/.test(text) ? TOKEN : ASCII_TOKEN), ({ 0: token, index }) => ({
  text: token.toLowerCase(),
  start: index,
  end: index + token.length
}));
var wordTokensOf = (text) => tokenize(text).map((token) => token.text).filter(hasLetterOrDigit);
var MOST_CHANGES = 150;
var alignedTokens = memoize(({ before, after }) => {
  const [old, fresh] = [tokenize(before.text), tokenize(after.text)];
  const pair = (at, other) => {
    const [token, twin] = [old[at], fresh[other]];
    if (token && token.text === twin?.text) token.twin = twin;
    return token?.twin !== void 0;
  };
  const most = Math.min(old.length, fresh.length);
  let [head, tail] = [0, 0];
  while (head < most && pair(head, head)) head++;
  while (head + tail < most && pair(old.length - 1 - tail, fresh.length - 1 - tail)) tail++;
  const middle = (tokens) => tokens.slice(head, tokens.length - tail).map((token) => token.text);
  for (const [at, other] of align(middle(old), middle(fresh), MOST_CHANGES) ?? []) pair(head + at, head + other);
  return old;
});
function trimmed(text, start, end) {
  const part = text.slice(start, end);
  const first = end - part.trimStart().length;
  return { start: first, end: first + part.trim().length };
}
var AROUND = 6;
var STEADY_SHARE = 0.6;
function editAt(sides, hit) {
  const { before, after } = sides;
  const tokens = alignedTokens(sides);
  const first = indexAfter(tokens, hit.start);
  const last = indexAfter(tokens, hit.end - 1) + 1;
  const next = (tokens[last - 1]?.start ?? 0) >= hit.end ? last - 1 : last;
  const left = tokens.slice(Math.max(first - MOST_CHANGES, 0), first).findLast((token) => token.twin);
  const right = tokens.slice(next, next + MOST_CHANGES).find((token) => token.twin);
  const from = trimmed(before.text, left?.end ?? 0, right?.start ?? before.text.length);
  const to = trimmed(after.text, left?.twin?.end ?? 0, right?.twin?.start ?? after.text.length);
  const around = [...tokens.slice(Math.max(first - AROUND, 0), first), ...tokens.slice(next, next + AROUND)];
  const words = around.filter((token) => hasLetterOrDigit(token.text));
  const steady = words.filter((token) => token.twin).length >= words.length * STEADY_SHARE;
  const [found, was, now] = [sliceOf(before.text, hit), sliceOf(before.text, from), sliceOf(after.text, to)];
  return { sides, before, after, hit, found, from, to, was, now, steady };
}
var spillOf = ({ was, found }) => wordTokensOf(was).length - wordTokensOf(found).length;
var deletes = (edit) => spillOf(edit) <= 1 && wordTokensOf(edit.now).every((word) => /^an?$/.test(word));
function takesSuggestion(edit) {
  const { found, now, hit } = edit;
  if (hit.suggestion === void 0) return false;
  if (hit.suggestion.trim() === "") return deletes(edit);
  const caseOnly = normalize(hit.suggestion) === normalize(found);
  const plain = (text) => (caseOnly ? text.replace(/\s+/g, " ") : normalize(text)).trim();
  const [wanted, written] = [wordTokensOf(hit.suggestion), wordTokensOf(now)];
  return plain(now).includes(plain(hit.suggestion)) && wanted.every((word) => written.includes(word)) && written.length - wanted.length <= 3;
}

// src/conventions/fixed-by.ts
var becomes = (pattern) => (edit) => takesSuggestion(edit) || pattern.test(edit.now);
var deletedOr = (pattern) => (edit) => deletes(edit) || becomes(pattern)(edit);
var cut = (edit) => deletes(edit) || takesSuggestion(edit);
var reworded = ({ was, found, now }) => wordTokensOf(was).length <= wordTokensOf(found).length + 1 && wordTokensOf(now).length <= wordTokensOf(found).length + 2;
var keepsWords = ({ was, now }) => wordTokensOf(was).join(" ") === wordTokensOf(now).join(" ");
var becomesCode = ({ after, to, found }) => after.codeSpans.some((span) => overlaps(span, to) && after.text.slice(span.start, span.end).includes(found));
var becomesLink = ({ after, to }) => after.links.some((link3) => link3.label.end > link3.label.start && overlaps(link3, to));
var keepsVerb = (found, now) => {
  const stem = wordTokensOf(found).findLast((word) => word !== "by") ?? "";
  return stem === "be" || stem === "have" ? /\b(is|are|has|have)\b/.test(now) : wordTokensOf(now).some((word) => word.startsWith(stem.slice(0, Math.max(stem.length - 3, 3))));
};

// src/conventions/catalogue/asciidoc.ts
var ifAsciidoc = (scanned, regions) => scanned.format === "asciidoc" ? regions : [];
var links = (scanned) => ifAsciidoc(scanned, scanned.links);
var asciidoc = { category: "technical", anyLanguage: true };
var ASCIIDOC = [
  {
    ...asciidoc,
    name: "link-new-window",
    topics: ["links", "AsciiDoc", "external", "syntax"],
    text: "End the text of an external AsciiDoc link with `^`, so that it opens in a new tab.",
    why: "Readers then keep their place on the page.",
    find: each(links, (link3, { text }) => {
      const source = sliceOf(text, link3);
      const isExternal = link3.form === "macro" && /^(link:)?https?:/.test(source);
      return isExternal && !/\^["\],]|window=|target=|\[\]$/.test(source) && { suggestion: `${source.slice(0, -1)}^]` };
    }),
    fixedBy: becomes(/\^\]|window=/),
    stated: { use: /links?\b.{0,60}new (tab|window)|(caret|"\^").{0,60}\b(links?|new (tab|window))/ },
    examples: [["Read link:https://acme.org/faq[the FAQ].", "Read link:https://acme.org/faq[the FAQ^].", "asciidoc"]],
    fine: ["Read link:/faq/[the FAQ]."]
  },
  {
    ...asciidoc,
    name: "link-macro",
    topics: ["links", "AsciiDoc", "macro", "syntax"],
    text: "Start an AsciiDoc link to a URL with the `link:` macro.",
    why: "One form for every link is easier to search for, and it works next to any punctuation.",
    find: each(links, (link3, { text }) => {
      const source = sliceOf(text, link3);
      return link3.form === "macro" && source.startsWith("http") && sure(`link:${source}`);
    }),
    fixedBy: becomes(/^link:/),
    stated: { use: /"link:" (macro|prefix)|link macro|"link:(url|https?:)/ },
    examples: [["Read https://acme.org/faq[the FAQ].", "Read link:https://acme.org/faq[the FAQ].", "asciidoc"]]
  },
  {
    ...asciidoc,
    name: "xref",
    topics: ["links", "AsciiDoc", "cross-references", "syntax"],
    text: "Write a cross-reference with the `xref:` macro, not with `link:` or `<<...>>`.",
    why: "The build resolves and checks an `xref:`, so it survives a page's move.",
    find: each(links, (link3, { text }) => {
      const source = sliceOf(text, link3);
      if (source.startsWith("<<")) return { value: "<<" };
      return /^link:(?!\w+:|\{)[^[]*\.(adoc|html)\b/.test(source) && { value: "link:" };
    }),
    fixedBy: becomes(/^xref:/),
    stated: { use: /\bxrefs?\b/ },
    examples: [["See <<routing,Routing>> first.", "See xref:routing[Routing] first.", "asciidoc"]]
  },
  {
    ...asciidoc,
    name: "markdown-in-asciidoc",
    topics: ["AsciiDoc", "syntax", "Markdown", "formatting"],
    text: "Use AsciiDoc's own syntax for headings and code blocks, not Markdown's.",
    why: "Not every AsciiDoc tool reads the Markdown forms.",
    find: either(
      each(
        (scanned) => ifAsciidoc(scanned, scanned.blocks),
        ({ marker, from }) => marker.startsWith("#") && { start: from, end: from + marker.length, ...sure("=".repeat(marker.length)) }
      ),
      each(
        (scanned) => ifAsciidoc(scanned, scanned.fences),
        ({ start }, { text }) => text[start] === "`" && {}
      )
    ),
    fixedBy: becomes(/\[source|----/),
    stated: {
      use: /asciidoc('s own)? syntax(?=.{0,50}markdown)/,
      avoid: /markdown (syntax|head(ing|er)s?|code (fences?|blocks?))/
    },
    examples: [["## Install the tool", "== Install the tool", "asciidoc"]]
  }
];

// src/conventions/catalogue/code-blocks.ts
var ALIASES = [
  "sh bash shell zsh console terminal shell-session",
  "js javascript",
  "ts typescript",
  "yml yaml",
  "py python",
  "md markdown",
  "txt text plaintext plain none",
  "go golang",
  "cs csharp c#",
  "rb ruby"
].map((names) => names.split(" "));
var areAliases = (a, b) => a !== b && (a.toLowerCase() === b.toLowerCase() || ALIASES.some((names) => names.includes(a) && names.includes(b)));
var fenceAfter = ({ after, to }) => after.fences.find((fence) => overlaps(fence, to));
var block = { category: "technical", anyLanguage: true };
var topics = (...more) => ["code blocks", "code examples", ...more];
var CODE_BLOCKS = [
  {
    ...block,
    name: "fence-language",
    rst: "Name the language of every `code-block` directive.",
    topics: topics("language", "syntax highlighting"),
    text: "Name the language of every code block.",
    why: "Without it the block gets no syntax highlighting.",
    find: each(
      ({ fences }) => fences,
      ({ language }) => language === "" && {}
    ),
    fixedBy: (edit) => Boolean(fenceAfter(edit)?.language),
    stated: { use: /(code (block|fence)s?|fenced).{0,50}\blanguage|language.{0,50}code (block|fence)/ },
    examples: [
      ["```\nmake install\n```", "```sh\nmake install\n```"],
      ["[source]\n----\nmake install\n----", "[source,sh]\n----\nmake install\n----", "asciidoc"]
    ]
  },
  {
    ...block,
    name: "fence-language-name",
    topics: topics("language", "syntax highlighting"),
    text: (names) => {
      const pairs = names.slice(0, 3).map(({ found, now }) => `${code(now)}, not ${code(found)}`);
      return `Use one name for each code block language: ${pairs.join("; ")}.`;
    },
    why: "Blocks in one language are then highlighted and labeled alike.",
    values: "corrected",
    find: each(
      ({ fences }) => fences,
      (fence) => {
        const start = fence.end - fence.options.length - fence.language.length;
        const value = /[A-Z]/.test(fence.language) ? `${fence.language.toLowerCase()} with capitals` : fence.language;
        return fence.language !== "" && { start, end: start + fence.language.length, value };
      }
    ),
    fixedBy: ({ was, now }) => areAliases(was, now),
    stated: {
      use: /language (name|identifier|tag)s?(?=.{0,40}\b(not|instead of|lower ?case))|one name for each code block language/
    },
    examples: [["```yml\nport: 80\n```", "```yaml\nport: 80\n```"]]
  },
  {
    ...block,
    name: "fence-title",
    rst: false,
    topics: topics("title", "file names"),
    text: "Give a code block that shows a file a `title` with the file's name.",
    why: "Readers then know where the code goes.",
    find: each(
      ({ fences }) => fences,
      ({ language, options }, { format }) => {
        const isFile = language !== "" && !ALIASES[0]?.includes(language) && format !== "asciidoc";
        return isFile && !options.includes("title") && { value: language.toLowerCase() };
      }
    ),
    fixedBy: (edit) => fenceAfter(edit)?.options.includes("title") ?? false,
    stated: { use: /code (block|sample|example)s?.{0,40}\b(title|file ?name)|title.{0,30}code (block|sample)/ },
    examples: [["```js\nexport default {};\n```", '```js title="app.config.js"\nexport default {};\n```']]
  },
  {
    ...block,
    name: "shell-prompt",
    topics: topics("commands", "shell", "prompt"),
    text: "Leave the `$` prompt out of commands in code blocks.",
    why: "A command that is copied with its prompt does not run.",
    find: each(
      ({ codeLines }) => codeLines,
      (line, { text }) => {
        const [prompt, indent = ""] = /^(\s*)\$ (?=\S)/.exec(sliceOf(text, line)) ?? [];
        return prompt !== void 0 && { start: line.start + indent.length, end: line.start + prompt.length, suggestion: "" };
      }
    ),
    fixedBy: ({ was, now }) => was === "$" && now === "",
    stated: { avoid: /(command|shell|"\$") prompts?|dollar signs?.{0,30}command|"\$".{0,30}command/ },
    examples: [["```sh\n$ make install\n```", "```sh\nmake install\n```"]]
  }
];

// src/conventions/ordinary-words.ts
var NOUNS = new Set(
  `access account adapter address admin agent alert alias answer app architecture area argument array asset attribute
audit backend background backup batch behavior benefit block blog body branch browser bug button cache case category
certificate challenge chapter chart class client cluster code column command community concept config console
content context control cost course credential dashboard data database date dependency design detail developer
device diagram directive directory disk domain driver editor email endpoint engine entry error event example feature
field file flag flow folder font footer form format framework frontend goal graph group guide guideline header
health help history hook host image index input instance interface issue item job key knowledge label language layer
layout lesson level library license lifecycle limit line link list log logic machine member memory menu message
metadata method metric middleware mode model module name network node note number object operator order output
overview package page panel parameter password path pattern performance pipeline platform plugin policy port post
practice prerequisite problem procedure process product profile project prompt property provider proxy query
question queue recipe record reference region relationship release report repository request resource response
result role root route rule runtime sample schema scope screen script secret security server service setting setup
site size source state status step storage strategy string structure style summary support syntax system tab table
tag target task team template term text theme time tip token tool topic traffic tutorial type unit usage user value
variable version view volume way website window workflow workspace`.split(/\s+/)
);
var ADJECTIVES = `
advanced alternative automatic available base basic best common core current custom default different dynamic
external final first free full further future general global internal known latest local main manual more multiple
native new next official other own primary private public quick remote simple single specific standard static`;
var VERBS = new Set(
  `add apply build call change check choose click clone configure connect convert copy create customize debug define
delete deploy disable download edit enable enter explore export fetch find generate get handle implement import include
initialize install integrate learn load make manage migrate modify monitor move open pass prepare publish read register
remove render replace restart restore retrieve review run save search select send set share specify start stop store test
troubleshoot try understand uninstall update upgrade upload use validate verify work write`.split(/\s+/)
);
var MINOR_WORDS = new Set(
  "a an and as at but by for from in into nor of off on onto or out over per the to up via vs with".split(" ")
);
var GRAMMAR = `about after all are before between can do does how is it its my not our should that this what when where
which why will without you your`;
var ORDINARY = /* @__PURE__ */ new Set([...`${ADJECTIVES} ${GRAMMAR}`.trim().split(/\s+/), ...NOUNS, ...VERBS, ...MINOR_WORDS]);
var singulars = (word) => [
  word,
  word.replace(/s$/, ""),
  word.replace(/es$/, ""),
  word.replace(/ies$/, "y")
];
var isCommonNoun = (word) => singulars(word).some((form) => NOUNS.has(form));
var isOrdinary = (word) => singulars(word).some((form) => ORDINARY.has(form)) || /^[a-z]{3,}(?:ing|[st]ions?|ments?|ity|ities|ness|[ae]nces?|able|ally|ed)$/.test(word);
function verbOf(gerund) {
  const stem = gerund.toLowerCase().replace(/ing$/, "");
  return stem.length < gerund.length ? [stem, `${stem}e`, stem.slice(0, -1)].find((verb) => VERBS.has(verb)) : void 0;
}

// src/conventions/phrases.ts
var table = (rows) => rows.split(/,\s+/).map((row) => {
  const [wrong = "", right] = row.trim().split(">");
  return [wrong, right];
});
var reversed = (rows) => rows.map(([wrong, right = ""]) => [right, wrong]);
var oneOf = (words) => `(?:${words.trim().split(/\s+/).join("|")})`;
var fits = (scanned, { start, end }, { after, before }) => (after?.test(proseBefore(scanned, start).trimEnd().slice(-40)) ?? true) && (before?.test(proseAfter(scanned, end).trimStart()) ?? true);
var phrases = (rows, options = {}) => lazily(() => phraseFinder(rows, options));
function phraseFinder(rows, options) {
  const entries = typeof rows === "string" ? table(rows) : rows;
  const rights = new Map(entries.map(([wrong, right]) => [normalize(wrong), right]));
  const pattern = new RegExp(`\\b(?:${anyOf(rights.keys())})(?![\\w\\u00c0-\\u024f]|['\u2019](?!s\\b)\\w|[-/]\\w)`, "i");
  return inProse(pattern, ({ 0: found, index }, scanned) => {
    const span = { start: index, end: index + found.length };
    if (/[-/\u00c0-\u024f]/.test(scanned.prose[index - 1] ?? "") || !fits(scanned, span, options)) return false;
    const value = normalize(found);
    const right = rights.get(value);
    if (right === void 0) return { value };
    const suggestion = inCaseOf(found, found.includes("\u2019") ? right.replaceAll("'", "\u2019") : right);
    const certain = options.certain && !mayBeName(scanned, span);
    return suggestion !== found && { value, suggestion, certain, isName: /^[A-Z]/.test(right) || void 0 };
  });
}
var mayBeName = (scanned, { start, end }) => /[A-Z]/.test(scanned.prose.slice(startsSentence(scanned, start) ? start + 1 : start, end));

// src/conventions/clauses.ts
var CLAUSE_WORD = new RegExp(
  `^${oneOf(`and or but so then which that who where when while if because as such like including for with to in on by
  from you we it they this there is are can will not see use`)}$`,
  "i"
);
var INTRODUCTION = new RegExp(
  `^\\W*${oneOf(`if when once after before to for in on by with as however then now next first finally also otherwise
  instead here additionally alternatively`)}\\b`,
  "i"
);
var sentenceBefore = (scanned, at) => proseBefore(scanned, at).split(/[.!?:;](?:\s|$)|\(/).at(-1) ?? "";
function endsSeries(scanned, at) {
  const parts = sentenceBefore(scanned, at).trimEnd().replace(/,$/, "").split(/,\s/);
  const words = parts.at(-1)?.trim().split(/\s+/) ?? [];
  if (parts.length < 2 || words.length > 3 || words.some((word) => CLAUSE_WORD.test(word))) return false;
  if (parts.length > 2) return true;
  const [first = ""] = parts;
  if (INTRODUCTION.test(first))
    return countWords(first) > 4 && words.length === 1 && /[A-Z\ufffc]\S*\s*$/.test(first.slice(-30));
  return words.length === 1 || /^[A-Z\ufffc]/.test(words[0] ?? "");
}
var opensSentence = (scanned, at) => spanAt(scanned.blocks, at)?.kind !== "heading" && startsSentence(scanned, at);
var PHRASES = oneOf(`However Therefore Otherwise Additionally Alternatively Finally Furthermore Moreover Similarly
  Meanwhile Unfortunately Optionally Typically Usually Currently Lastly Consequently Generally Instead First Next Then Now
  Also For\\sexample For\\sinstance In\\saddition By\\sdefault As\\sa\\sresult
  In\\sthis\\s(?:case|example|section|guide|lesson|tutorial|module|step|chapter)`);
var AMBIGUOUS = /^(?:first|next|then|now|also|instead|in addition|as a result|however|\w+ly)$/;
var MAIN_CLAUSE = new RegExp(
  `^${oneOf("you we it they the this these a an there your all each if when let create add run open use")}$`
);
var openingPhrases = inProse(
  new RegExp(`\\b${PHRASES}(?= (\\w+|\\ufffc))`),
  ({ 0: found, 1: next = "", index }, scanned) => {
    const value = normalize(found);
    if (AMBIGUOUS.test(value) && !MAIN_CLAUSE.test(next)) return false;
    return opensSentence(scanned, index) && { value, suggestion: `${found},` };
  }
);
function holdsCommand(text) {
  const words = text.trim().split(/\s+/);
  const startsCommand = (word, at) => VERBS.has(word) && !MINOR_WORDS.has(words[at - 1] ?? "") && /^(?:the|an?|your|\ufffc+)$/.test(words[at + 1] ?? "");
  return words.some((word, at) => at >= 2 && startsCommand(word, at));
}
var openingClauses = inProse(
  /\b(?:If|When|Once|After|Before|Because|Since|While|Although|To)(?=\s)/,
  ({ 0: word, index }, scanned) => {
    const rest = /^[^,.:;!?—]*(?=[.:](?:\s|$))/.exec(proseAfter(scanned, index + word.length))?.[0] ?? "";
    const end = index + word.length + rest.length;
    const isWhole = scanned.prose[end] === "." && word !== "To";
    const hasMainClause = isWhole || /\w\s+(?:you|we|it)\s+(?:can|will|must|need)\b/.test(rest) || holdsCommand(rest);
    return hasMainClause && countWords(rest) >= 6 && opensSentence(scanned, index) && { end, value: word.toLowerCase() };
  }
);

// src/conventions/catalogue/commas.ts
var endOfWord = ({ text }, at) => {
  const from = Math.max(at - 40, 0);
  return from + text.slice(from, at).trimEnd().length;
};
var SERIAL_COMMA = /(serial|oxford) commas?|comma before the (final |last )?("and"|conjunction)/;
var COMMAS = [
  {
    name: "serial-comma:add",
    topics: ["punctuation", "commas", "serial comma", "lists"],
    text: 'Put a comma before the "and" or "or" that ends a list of three or more items.',
    why: "Without it, the last two items can read as one.",
    find: inProse(/\b(?:and|or)(?=\s)/, ({ 0: word, index }, scanned) => {
      const start = endOfWord(scanned, index);
      if (start === index || proseBefore(scanned, index).trimEnd().endsWith(",") || !endsSeries(scanned, index))
        return false;
      return { start, suggestion: `,${scanned.text.slice(start, index)}${word}` };
    }),
    stated: { use: SERIAL_COMMA },
    examples: [["It reads CSV, JSON and YAML.", "It reads CSV, JSON, and YAML."]],
    fine: ["If it fails, stop and try again.", "It reads CSV and JSON."]
  },
  {
    name: "serial-comma:remove",
    topics: ["punctuation", "commas", "serial comma", "lists"],
    text: 'Leave out the comma before the "and" or "or" that ends a simple list.',
    why: "The conjunction already separates the last two items.",
    find: inProse(/, (and|or)(?=\s)/, ({ 0: found, 1: word = "", index }, scanned) => {
      return endsSeries(scanned, index + found.length - word.length) && { suggestion: word };
    }),
    fixedBy: ({ now, hit }) => now === hit.suggestion,
    stated: { avoid: SERIAL_COMMA },
    examples: [["It reads CSV, JSON, and YAML.", "It reads CSV, JSON and YAML."]],
    fine: ["Save the file, and restart the server."]
  },
  {
    name: "introductory-comma",
    topics: ["punctuation", "commas", "clauses"],
    text: 'Put a comma after an introductory word, phrase or clause, such as "However", "By default" or "If it fails".',
    why: "The comma shows where the main clause starts.",
    find: either(openingPhrases, openingClauses),
    fixedBy: ({ found, now, hit }) => {
      const written = wordTokensOf(now);
      const lost = wordTokensOf(found).filter((word) => !written.includes(word));
      return hit.suggestion ? now.startsWith(hit.suggestion) : now.includes(",") && lost.length <= 2;
    },
    stated: { use: /comma after.{0,30}(introductory|clause|condition)|introductory.{0,40}comma/ },
    examples: [
      ["By default the cache is off.", "By default, the cache is off."],
      ["If the build fails you can run it again.", "If the build fails, you can run it again."]
    ],
    fine: ["Instead of a file, pass a folder.", "Next steps are listed last.", "To install the tool on a new machine:"]
  },
  {
    name: "comma-splice",
    obvious: true,
    topics: ["punctuation", "commas", "sentences", "grammar"],
    text: "Split two full sentences with a period, not a comma.",
    why: "A comma alone runs them together.",
    find: inProse(
      /, (?:(?:however|therefore|otherwise),? (?:you|it|the|this|we)|this (?:is|will|means|allows|can)|it(?: is| will|['’]s)|these are)\b/,
      ({ index }, scanned) => {
        const sentence = sentenceBefore(scanned, index);
        const isClause = /\b(?:if|when|once|since|because|while|although|though|as|unless|whenever)\b/i.test(sentence);
        return countWords(sentence) >= 5 && !sentence.includes(",") && !isClause && !INTRODUCTION.test(sentence) && {};
      }
    ),
    fixedBy: becomes(/^[.;:]/),
    stated: { avoid: /comma splices?|run-on/, use: /split two (full )?sentences/ },
    examples: [
      [
        "The cache is kept on disk, this can make restarts fast.",
        "The cache is kept on disk. This can make restarts fast."
      ]
    ],
    fine: ["If the cache is kept on disk, it is shared."]
  },
  {
    name: "latin-periods",
    topics: ["punctuation", "abbreviations", "Latin"],
    text: 'Write "e.g." and "i.e." with both periods.',
    why: "Each letter stands for a word.",
    find: inProse(
      /\b(?:e\.g(?!\.)|eg\b\.?|i\.e(?!\.)|ie\b\.?)(?=[\s,:])/,
      ({ 0: found }) => sure(found[0] === "e" ? "e.g." : "i.e.")
    ),
    stated: { use: /"e\.g\.".{0,40}periods/ },
    examples: [["Pick a short name (eg the city).", "Pick a short name (e.g. the city)."]]
  },
  {
    name: "example-comma",
    topics: ["punctuation", "commas", "examples"],
    text: 'Put a comma after "for example", "e.g." and "i.e." inside a sentence.',
    why: "The phrase is an aside, and the comma closes it.",
    find: inProse(/\b(?:for example|for instance|e\.g\.|i\.e\.)(?=\s+[^\s,:])/, ({ 0: found }) => ({
      value: normalize(found),
      suggestion: `${found},`
    })),
    stated: { use: /comma after "(for example|e\.g\.)/ },
    examples: [["Pick a short name (for example the city).", "Pick a short name (for example, the city)."]]
  }
];

// src/conventions/catalogue/formatting.ts
var UI_VERB = /\b(?:click|select|choose|tap|press)(?: on)?(?: the)?$/i;
var becomesBold = (edit) => edit.after.emphases.some((span) => span.marker.startsWith("*") && overlaps(span, edit.to)) && wordTokensOf(edit.found).every((word) => wordTokensOf(edit.now).includes(word));
var italics = (wrong, right) => each(
  ({ emphases, format }) => format === "asciidoc" ? [] : emphases,
  (span, { text }) => span.marker === wrong && sure(right + sliceOf(text, span).slice(1, -1) + right)
);
var formatting = { category: "structure", anyLanguage: true };
var FORMATTING = [
  {
    name: "ui-bold",
    category: "structure",
    topics: ["UI", "bold", "formatting", "instructions"],
    text: "Put the names of buttons, menus and other controls in bold, not in quotes or code.",
    why: "Readers can then pick out what to look for on the screen.",
    find: either(
      matches(/["“][A-Z][^"“”\n]{0,40}["”]|\b[A-Z][a-z]+(?:\x20[A-Z][a-z]+){0,3}\b/g, (found, at, scanned) => {
        if (scanned.text[at - 1] !== " " || !UI_VERB.test(scanned.prose.slice(Math.max(at - 16, 0), at - 1)))
          return false;
        const label = found.replace(/["“”]/g, "");
        return !spanAt(scanned.emphases, at) && { value: label === found ? "plain" : "quoted", suggestion: `**${label}**` };
      }),
      each(
        ({ codeSpans }) => codeSpans,
        (span, scanned) => {
          const label = /^``?([A-Z][a-z]+(?: \w+)*)``?$/.exec(sliceOf(scanned.text, span))?.[1];
          const isControl = label !== void 0 && UI_VERB.test(proseBefore(scanned, span.start).trimEnd());
          return isControl && { value: "code", suggestion: `**${label}**` };
        }
      )
    ),
    fixedBy: becomesBold,
    stated: {
      use: /bold.{0,50}\b(ui|gui|interface|buttons?|menus?)\b|\b(ui|gui|interface|buttons?|menus?)\b.{0,50}bold/
    },
    examples: [['Then click "Save changes" to finish.', "Then click **Save changes** to finish."]]
  },
  {
    name: "keyboard-keys",
    rst: "Mark up keyboard keys with the `:kbd:` role.",
    category: "structure",
    topics: ["keyboard", "UI", "formatting"],
    text: "Mark up keyboard keys as keys: `<kbd>` in Markdown, `kbd:[]` in AsciiDoc.",
    why: "They then look like keys, and not like text to type.",
    find: either(
      inProse(/\b(?:Ctrl|Cmd|Alt|Shift|CTRL|CMD)\x20?\+\x20?\w+/),
      each(
        ({ codeSpans }) => codeSpans,
        (span, { text }) => /^``?(?:(?:ctrl|cmd|alt|shift) ?\+.*|Enter|Esc)``?$/i.test(sliceOf(text, span)) && {}
      )
    ),
    fixedBy: ({ after, to }) => after.text.slice(Math.max(to.start - 5, 0), to.end).includes("kbd"),
    stated: { use: /\bkbd\b/ },
    examples: [["Stop it with `Ctrl+C` at any time.", "Stop it with <kbd>Ctrl+C</kbd> at any time."]]
  },
  {
    ...formatting,
    name: "bold-emphasis",
    topics: ["bold", "emphasis", "formatting"],
    text: "Do not use bold to stress words inside a sentence.",
    why: "Bold that is used for stress competes with the labels and warnings that need it.",
    anyLanguage: void 0,
    find: each(
      ({ emphases }) => emphases,
      (span, scanned) => {
        const words = sliceOf(scanned.text, span).slice(span.marker.length, -span.marker.length);
        const isBold = span.marker === "**" || span.marker === "*" && scanned.format === "asciidoc";
        return isBold && /^[a-z]/.test(words) && /\w/.test(proseBefore(scanned, span.start)) && { suggestion: words };
      }
    ),
    fixedBy: (edit) => keepsWords(edit) && !edit.now.includes("`"),
    stated: { avoid: /bold( text)? (for|to) (emphasi|stress)|overus\w+ (of )?bold/ },
    examples: [["The key is shown **only once** here.", "The key is shown only once here."]],
    fine: ["Then select **Save**."]
  },
  {
    name: "capitals-emphasis",
    topics: ["emphasis", "capitalization", "tone"],
    text: "Do not write a word in capitals for emphasis.",
    why: "Capitals read as shouting.",
    find: inProse(/\b(?:NOT|NEVER|ALWAYS|ONLY|ALL|MUST|BEFORE|VERY)(?<=[a-z]\s+\w+)(?= [a-z])/, ({ 0: word }) => ({
      value: word.toLowerCase(),
      suggestion: word.toLowerCase()
    })),
    stated: { avoid: /all[- ]caps|(capitals|upper ?case) for emphasis/ },
    examples: [["Do NOT share the key.", "Do not share the key."]]
  },
  {
    ...formatting,
    name: "italics:underscore",
    rst: false,
    obvious: true,
    topics: ["italics", "emphasis", "syntax", "formatting"],
    text: "Mark italics with `_underscores_`, not asterisks.",
    why: "They are then easy to tell from bold in the source.",
    find: italics("*", "_"),
    stated: { use: /underscores?.{0,30}(italic|emphasis)|(italic|emphasis).{0,30}underscore/ },
    examples: [["This is called a *route* here.", "This is called a _route_ here."]]
  },
  {
    ...formatting,
    name: "italics:asterisk",
    rst: false,
    obvious: true,
    topics: ["italics", "emphasis", "syntax", "formatting"],
    text: "Mark italics with `*asterisks*`, not underscores.",
    why: "One marker throughout keeps the source even.",
    find: italics("_", "*"),
    stated: { use: /asterisks?.{0,30}italic|italic.{0,30}asterisk/ },
    examples: [["This is called a _route_ here.", "This is called a *route* here."]]
  },
  {
    name: "admonition-syntax",
    rst: 'Put a note or a warning in a directive such as `.. note::`, not in a paragraph that starts with "Note:".',
    category: "structure",
    topics: ["admonitions", "notes", "callouts", "formatting"],
    text: `Put a note or a warning in the site's admonition syntax, not in a paragraph that starts with "Note:".`,
    why: "An admonition stands out, and looks the same on every page.",
    find: inBlocks("paragraph", (prose, { start }) => {
      const label = /^[^\w\ufffc]{0,12}(?:Note|Tip|Warning|Important|Caution)\s{0,2}:/i.exec(prose)?.[0];
      return label !== void 0 && { end: start + label.length };
    }),
    fixedBy: ({ before, after }) => after.admonitions.length > before.admonitions.length,
    stated: {
      use: /(admonition|callout|aside|alert)s?( syntax| blocks?| components?| shortcodes?)? for .{0,20}(notes?|tips?|warnings?)|(notes?|warnings?) in .{0,20}(admonition|callout)/
    },
    examples: [
      ["**Note:** The cache is shared by all users.", ":::note\nThe cache is shared by all users.\n:::"],
      ["> Note: The cache is shared by all users.", "> [!NOTE]\n> The cache is shared by all users."],
      ["Note: The cache is shared by all users.", "{{< note >}}\nThe cache is shared by all users.\n{{< /note >}}"]
    ]
  },
  {
    ...formatting,
    name: "admonition-title",
    rst: false,
    topics: ["admonitions", "notes", "callouts", "title"],
    text: "Give each admonition a title.",
    why: "A title tells a reader who skims whether the note is for them.",
    find: each(
      ({ admonitions }) => admonitions,
      ({ titled, type }) => !titled && { value: type }
    ),
    fixedBy: ({ after, before }) => after.admonitions.length === before.admonitions.length,
    stated: { use: /(admonition|callout|aside)s?\b.{0,50}\btitle|title.{0,30}(admonition|callout|aside)/ },
    examples: [
      [":::tip\nClear the cache first.\n:::", ":::tip[Slow builds]\nClear the cache first.\n:::"],
      [
        "[TIP]\n====\nClear the cache first.\n====",
        "[TIP]\n.Slow builds\n====\nClear the cache first.\n====",
        "asciidoc"
      ]
    ]
  }
];

// src/conventions/title-case.ts
var LONGEST_TITLE = 200;
function laterWords(title) {
  if (title.length > LONGEST_TITLE) return [];
  return [...title.matchAll(/[A-Za-z][\w'’]*/g)].map(({ 0: text, index }) => ({ text, start: index, end: index + text.length })).filter((word) => !isInName(title, word) && /[A-Za-z\ufffc][^:.?!—–|"“]*$/.test(title.slice(0, word.start))).filter(({ start }) => !/(?:\s-\s+|\d[.)]?\s+)$/.test(title.slice(0, start)));
}
function rewrite(source, words, change) {
  return words.reduce((text, word) => text.slice(0, word.start) + change(word.text) + text.slice(word.end), source);
}
var isTitled = (word) => /^[A-Z][a-z'’]*$/.test(word) && word !== "I";
function notSentenceCase(prose, source) {
  const words = laterWords(prose);
  const wrong = words.filter(({ text }) => isTitled(text) && isOrdinary(text.toLowerCase()));
  const followsName = ({ start }) => {
    const previous = /([\w.]+)[ -]$/.exec(prose.slice(Math.max(start - 30, 0), start))?.[1] ?? "";
    return /[A-Z]/.test(previous) && !isOrdinary(previous.toLowerCase());
  };
  const first = wrong[0];
  if (!first) return false;
  const value = wrong.length === 1 && followsName(first) ? "after a name" : void 0;
  return { value, suggestion: rewrite(source, wrong, (word) => word.toLowerCase()) };
}
function notTitleCase(prose, source) {
  const wrong = laterWords(prose).filter(
    ({ text, start }) => /^[a-z]{4,}$/.test(text) && !MINOR_WORDS.has(text) && isOrdinary(text) && prose[start - 1] !== "-"
  );
  return wrong.length > 0 && { suggestion: rewrite(source, wrong, capitalize) };
}
function recased({ found, hit, after, to }) {
  const wordsIn = (text) => text.match(/[A-Za-z]+/g) ?? [];
  const [old, written] = [wordsIn(found), wordsIn(sliceOf(after.text, to))];
  const kept = old.filter((word) => written.some((other) => other.toLowerCase() === word.toLowerCase()));
  const changed = wordsIn(hit.suggestion ?? "").filter((word, at) => word !== old[at]);
  return kept.length * 2 >= old.length && changed.some((word) => written.indexOf(word) > 0);
}

// src/conventions/catalogue/front-matter.ts
var inField = (name, judge) => each(
  ({ fields }) => fields,
  (field, scanned) => field.key === name && judge(sliceOf(scanned.text, field), field, scanned)
);
var DESCRIPTION_PERIOD = /description.{0,50}(periods?\b|full stop)|(periods?\b|full stop).{0,40}description/;
var page = (fields) => `---
${fields}
---`;
var FRONT_MATTER = [
  {
    name: "title-case:sentence",
    topics: ["front matter", "title", "sentence case", "capitalization"],
    text: "Write a page's `title` in sentence case: capitalize only the first word and proper names.",
    why: "Titles then match one another in the navigation and in search results.",
    find: inField("title", (title) => notSentenceCase(title, title)),
    fixedBy: recased,
    stated: { use: /\btitles?\b(?![- ]case).{0,40}sentence[- ]case|sentence[- ]case.{0,40}\btitles?\b(?![- ]case)/ },
    examples: [[page("title: Manage Your Account"), page("title: Manage your account")]]
  },
  {
    name: "title-case:title",
    topics: ["front matter", "title", "title case", "capitalization"],
    text: "Write a page's `title` in title case.",
    why: "Titles then match one another in the navigation and in search results.",
    find: inField("title", (title) => notTitleCase(title, title)),
    fixedBy: recased,
    stated: { use: /\btitles?\b(?![- ]case).{0,40}title[- ]case|title[- ]case.{0,40}\btitles?\b(?![- ]case)/ },
    examples: [[page("title: Manage your account"), page("title: Manage Your Account")]]
  },
  {
    name: "description-period:add",
    category: "structure",
    topics: ["front matter", "description", "metadata", "punctuation"],
    text: "End a page's `description` with a period.",
    why: "Search results and link previews show it as a sentence.",
    find: inField("description", (value, field, scanned) => {
      const { word, ...span } = lastWord(scanned, field);
      return /[\w)]$/.test(value) && countWords(value) >= 4 && { ...span, suggestion: `${word}.` };
    }),
    stated: { use: DESCRIPTION_PERIOD },
    examples: [[page("description: Learn how routes work"), page("description: Learn how routes work.")]]
  },
  {
    name: "description-period:remove",
    category: "structure",
    topics: ["front matter", "description", "metadata", "punctuation"],
    text: "Leave the period off the end of a page's `description`.",
    why: "Descriptions then end alike wherever they are listed.",
    find: inField("description", (value, field, scanned) => {
      const { word, ...span } = lastWord(scanned, field);
      return /[^.]\.$/.test(value) && !value.includes(". ") && { ...span, suggestion: word.slice(0, -1) };
    }),
    fixedBy: ({ now, hit }) => now === hit.suggestion,
    stated: { avoid: DESCRIPTION_PERIOD },
    examples: [[page("description: Learn how routes work."), page("description: Learn how routes work")]]
  }
];

// src/conventions/catalogue/grammar.ts
var PHRASAL_VERBS = table(`setup>set up, login>log in, logout>log out, signup>sign up, signin>sign in, backup>back up,
  checkout>check out, cleanup>clean up, lookup>look up, rollback>roll back, shutdown>shut down, startup>start up,
  fallback>fall back, workaround>work around, rollout>roll out, opt-in>opt in, opt-out>opt out, set-up>set up`);
var NUMBERS = "zero one two three four five six seven eight nine".split(" ");
var ORDINALS = "1st>first, 2nd>second, 3rd>third, 4th>fourth, 5th>fifth, 6th>sixth, 7th>seventh, 8th>eighth, 9th>ninth";
var MEASURES = /^(?:(?:milli)?seconds|minutes|hours|days|weeks|months|years|bytes|bits|pixels|cores|is|was|has|as|this|does)$/;
function articleFor(word) {
  if (/^(?:hour|honest|honor|heir)/.test(word) || /^(?:HTML|HTTP|SDK|SSH|SSL|SVG|XML|LLM|RSS|MCP|npm)/.test(word))
    return "an";
  if (/^(?:uni(?![nmd])|us[aeu]|uti|ubi|eu|one\b|once|URL|URI|UI|UUID|USB)/.test(word)) return "a";
  if (/^[AEIO][A-Z]/.test(word) || /^(?:[aeio]|un[^i]|up)[a-z]/i.test(word)) return "an";
  return /^[b-df-gj-np-tv-wyz][aeiouylrh][a-z]{2}/i.test(word) && !/^.[A-Z]/.test(word) ? "a" : void 0;
}
var GRAMMAR2 = [
  {
    name: "phrasal-verbs",
    topics: ["spelling", "grammar", "verbs"],
    text: (words) => `Write a verb such as ${code(words[0]?.suggestion?.toLowerCase() ?? "")} as two words, and keep the one-word form for the noun.`,
    why: "The one-word form is a noun or an adjective, never a verb.",
    find: either(
      phrases(PHRASAL_VERBS, {
        after: /\b(?:to|can|will|must|should|you|we|please|have|be|is|already|then|let's)$/i,
        before: /^(?!(?:page|screen|form|file|process|guide|steps?|script|instructions)\b)/
      }),
      phrases(PHRASAL_VERBS, { after: /(?:^|[.,:]|\band)$/, before: /^(?:a|an|the|your|to|with)\b/ })
    ),
    stated: { use: /"(set up|log in)".{0,30}\bverb|two words.{0,30}\bverb|\bverb.{0,30}two words/ },
    examples: [["You need to setup a project.", "You need to set up a project."]],
    fine: ["The setup takes a minute."]
  },
  {
    name: "confused-words",
    obvious: true,
    topics: ["grammar", "spelling"],
    text: ([first]) => `Do not mix up words that sound alike, such as ${code(first?.value ?? "")} and ${code(first?.suggestion?.toLowerCase() ?? "")}.`,
    why: "A spelling checker passes them, and the wrong one changes the meaning.",
    find: either(
      phrases("it's>its", { before: /^(?:own|name|value|contents?|default|parent|children|properties|type|size)\b/ }),
      phrases("it's>its", { after: /\b(?:of|in|on|for|with|from|to|by|at|has)$/ }),
      phrases("its>it's, your>you're", {
        before: /^(?:a|an|the|not|been|going|possible|important|also|using|ready to)\b(?!-)/
      }),
      phrases("you're>your, they're>their, there>their", { before: /^(?:own|site|project|app|code)\b/ }),
      phrases("then>than", { after: /\b(?:more|less|rather|better|other|greater|fewer|faster|larger|smaller)$/ }),
      phrases("lets>let's", { after: /(?:^|[.,]|\bnow)$/i, before: /^(?!(?:you|us|the|a|users)\b)[a-z]/ }),
      phrases("let's>lets", { before: /^you\b/ }),
      phrases("loose>lose, effect>affect", { after: /\b(?:will|not|might|may|can)$/ })
    ),
    values: "all",
    stated: { use: /"its"(?=.{0,20}"it's")|"it's"(?=.{0,20}"its")|homophones/, avoid: /words that sound alike/ },
    examples: [["Each route has it's own file.", "Each route has its own file."]],
    fine: ["It's a small file."]
  },
  {
    name: "a-an",
    obvious: true,
    topics: ["grammar", "articles"],
    text: 'Choose "a" or "an" by the sound that follows: "an HTML file", "a URL".',
    why: "The wrong article trips the reader.",
    find: inProse(/\b(an?|An)(?= ([A-Za-z]+))/, ({ 1: article = "", 2: word = "", index }, { prose }) => {
      const right = /^(?:and|or|is|in|as|of|on|if|are)$/.test(word) ? void 0 : articleFor(word);
      const isWord = !/[-/'’]/.test(prose[index - 1] ?? "");
      return right && isWord && right !== article.toLowerCase() && { suggestion: inCaseOf(article, right) };
    }),
    fixedBy: ({ was, now, hit }) => /^an?$/i.test(was) && now === hit.suggestion,
    stated: { use: /"a" (or|and|vs\.?) "an"/ },
    examples: [["Create a empty folder.", "Create an empty folder."]],
    fine: ["Give a user an hour and a URL."]
  },
  {
    name: "repeated-word",
    obvious: true,
    topics: ["grammar", "typos", "proofreading"],
    text: 'Remove a word that is typed twice, as in "the the".',
    why: "The eye skips it, above all at a line break.",
    find: inProse(/\b([A-Za-z]{1,12})(?:\x20|\r?\n)\1\b(?![-'’/])/i, ({ 1: word = "", index }, { prose }) => {
      const isWord = /^[A-Z]?[a-z]+$/.test(word) && !/[-/'’]/.test(prose[index - 1] ?? "");
      return isWord && !/^(?:that|had|very|is|do|in|on|[b-z])$/i.test(word) && { suggestion: word };
    }),
    fixedBy: ({ now, hit }) => now === hit.suggestion,
    stated: { avoid: /(repeated|doubled?|duplicated?) words|word that is typed twice/ },
    examples: [["Open the the settings file.", "Open the settings file."]]
  },
  {
    name: "that-which",
    topics: ["grammar", "clauses", "punctuation"],
    text: 'Start a defining clause with "that", and put a comma before a "which" that only adds detail.',
    why: "The reader can then tell whether the clause narrows the meaning.",
    find: inProse(/\bwhich(?= (?:is|are|can|will|has|have|[a-z]+s)\b)/, ({ index }, scanned) => {
      const before = proseBefore(scanned, index).trimEnd().slice(-20);
      const isFree = /[\w\ufffc]$/.test(before) && !/\b(?:in|of|on|to|for|with|by|from|at|and|or|but|about|know|see|choose|specify|determines?|controls?|check)$/.test(
        before
      );
      return isFree && { suggestion: "that" };
    }),
    fixedBy: becomes(/^, which$/),
    stated: { use: /"that"(?=.{0,60}"which")|"which"(?=.{0,60}"that")|restrictive clause/ },
    examples: [["Add a route which returns JSON.", "Add a route that returns JSON."]],
    fine: ["Open the file, which is in the root.", "Name the folder in which files are kept."]
  },
  {
    name: "small-numbers:words",
    topics: ["numbers", "style"],
    text: "Spell out the numbers one to nine in running text, unless they are measurements.",
    why: "A lone digit interrupts a sentence.",
    find: either(
      inProse(
        /\b[2-9](?<=[a-z]\s.)(?= (?:(?:different|new|main|more|other) )?([a-z]+s)\b)/,
        ({ 0: digit, 1: noun = "", index }, scanned) => {
          const isLabel = /\b(?:[A-Z]\w*|step|version|port|to|and|or)$/.test(
            proseBefore(scanned, index).trimEnd().slice(-20)
          );
          return !isLabel && !MEASURES.test(noun) && { suggestion: NUMBERS[Number(digit)] };
        }
      ),
      phrases(ORDINALS)
    ),
    stated: { use: /(spell|write) out.{0,30}\bnumbers|numbers.{0,40}(as words|spelled out)/ },
    examples: [["The tool has 3 modes.", "The tool has three modes."]],
    fine: ["Wait for 5 seconds.", "Version 2 adds routes."]
  },
  {
    name: "small-numbers:digits",
    topics: ["numbers", "style"],
    text: "Write numbers as digits, even those below ten.",
    why: "Digits stand out to a reader who scans.",
    find: phrases(
      NUMBERS.slice(2).map((word, at) => [word, String(at + 2)]),
      { after: /[a-z,]$/ }
    ),
    stated: { use: /\b(digits|numerals) for\b|numbers as (digits|numerals)/ },
    examples: [["The tool has three modes.", "The tool has 3 modes."]]
  },
  {
    name: "sentence-capital",
    obvious: true,
    topics: ["capitalization", "grammar", "sentences"],
    text: "Start each sentence with a capital letter.",
    why: "Without it the sentence seems to go on from the last one.",
    find: inProse(
      /[.?!](?<=[a-z]{3}.)(?<!etc.|incl.|approx.) (you|the|this|it|if|for|to|in|when|see|use|then)\b/,
      ({ 0: found, 1: word = "", index }) => ({
        start: index + found.length - word.length,
        ...sure(capitalize(word))
      })
    ),
    stated: { use: /(start|begin).{0,20}sentences? with (a )?(capital|upper)/ },
    examples: [["Save the file. then restart the server.", "Save the file. Then restart the server."]],
    fine: ["It stops in two cases.\n\n- if it fails"]
  },
  {
    name: "optional-that",
    topics: ["grammar", "clarity", "translation"],
    text: 'Keep the "that" after verbs such as "ensure", "verify" and "make sure".',
    why: "It shows that a clause follows, which helps translators and readers whose first language is not English.",
    find: inProse(
      /\b(?:ensures?|makes? sure|verify|confirm|assumes?|means)(?= (?:you|it|they|there|(?:the|your|all) \S{1,40} (?:\S{1,40} )?(?:is|are|has|have|can))\b)/i,
      ({ 0: verb }) => ({
        suggestion: `${verb} that`
      })
    ),
    stated: { use: /"that" after|"(ensure|make sure|verify) that"/ },
    examples: [["Ensure the server is running.", "Ensure that the server is running."]],
    fine: ["Verify the signature."]
  }
];

// src/conventions/catalogue/headings.ts
var firstWord = (prose) => /^[A-Za-z]+(?= +\S)/.exec(prose)?.[0] ?? "";
var becomesHeading = (edit) => keepsWords(edit) && edit.after.blocks.some((block2) => block2.kind === "heading" && overlaps(block2, edit.to));
var NOT_HEADINGS = /^(?!.*\b(head(ing|er)|section)).*\b(titles?(?![- ]case)|labels?|buttons?|commit)\b/;
var topics2 = (...more) => ["headings", "headers", ...more];
var HEADINGS = [
  {
    name: "heading-case:sentence",
    topics: topics2("sentence case", "capitalization"),
    text: "Write headings in sentence case: capitalize only the first word and proper names.",
    why: "Headings then match one another, and a capital always marks a name.",
    find: inBlocks("heading", (prose, block2, { text }) => notSentenceCase(prose, sliceOf(text, block2))),
    fixedBy: recased,
    stated: {
      use: /sentence[- ](case|style)|capitali[sz]e only the first/,
      avoid: /title[- ]case/,
      unless: NOT_HEADINGS
    },
    examples: [
      ["## Configure Your First Project", "## Configure your first project"],
      ["== Advanced Settings", "== Advanced settings", "asciidoc"]
    ],
    fine: ["## Deploy to Zurich", "## Step 2: Install the CLI", "## The `Build Options` object"]
  },
  {
    name: "heading-case:title",
    topics: topics2("title case", "capitalization"),
    text: "Write headings in title case: capitalize every word but articles, conjunctions and short prepositions.",
    why: "Headings then match one another across the site.",
    find: inBlocks("heading", (prose, block2, { text }) => notTitleCase(prose, sliceOf(text, block2))),
    fixedBy: recased,
    stated: { use: /title[- ]case|headline[- ](case|style)/, avoid: /sentence[- ]case/, unless: NOT_HEADINGS },
    examples: [["## Configure your first project", "## Configure Your First Project"]],
    fine: ["## Deploy with npm"]
  },
  {
    name: "heading-punctuation",
    topics: topics2("punctuation"),
    text: "Do not end a heading with a period or a colon.",
    why: "A heading is a label, and its punctuation shows up in the table of contents.",
    anyLanguage: true,
    find: inBlocks("heading", (prose, block2, scanned) => {
      const { word, ...span } = lastWord(scanned, block2);
      return /[^.][.:。：]$/.test(prose) && !/^(etc|Inc)\.$/.test(word) && { ...span, ...sure(word.slice(0, -1)) };
    }),
    fixedBy: keepsWords,
    stated: {
      avoid: /(periods?\b|full stop|colon|punctuation).{0,40}\bhead(ing|er)s?|head(ing|er)s?\b.{0,30}(periods?\b|full stop|colon|punctuation)/
    },
    examples: [["## Before you begin:", "## Before you begin"]],
    fine: ["## What is a route?"]
  },
  {
    name: "heading-verb:imperative",
    category: "structure",
    topics: topics2("verb", "task"),
    text: 'Start the heading of a task with a plain verb ("Create a project"), not an -ing form; set titles such as "Getting started" and "Troubleshooting" can stay.',
    why: "The plain verb is shorter, and says what the reader will do.",
    find: inBlocks("heading", (prose, { start }) => {
      const word = firstWord(prose);
      const verb = /^getting started/i.test(prose) ? void 0 : verbOf(word);
      return verb !== void 0 && { end: start + word.length, value: word.toLowerCase(), suggestion: inCaseOf(word, verb) };
    }),
    stated: {
      use: /(imperative|infinitive).{0,40}\bhead(ing|er)s?|head(ing|er)s?\b.{0,40}(imperative|infinitive)/,
      avoid: /gerund|-ing"? (form|verb|word)/
    },
    examples: [["## Creating a project", "## Create a project"]],
    fine: ["## String formats", "## Getting started"]
  },
  {
    name: "heading-verb:gerund",
    category: "structure",
    topics: topics2("verb", "task"),
    text: 'Start the heading of a task with an -ing form ("Creating a project"), not a plain verb.',
    why: "The headings of tasks then match one another, and do not read as steps.",
    find: inBlocks("heading", (prose, { start }) => {
      const word = firstWord(prose).toLowerCase();
      return VERBS.has(word) && { end: start + word.length, value: word };
    }),
    fixedBy: ({ found, now }) => verbOf(wordTokensOf(now)[0] ?? "") === found.toLowerCase(),
    stated: { use: /gerund|-ing"? (form|verb|word)/ },
    examples: [["== Create a project", "== Creating a project", "asciidoc"]]
  },
  {
    name: "heading-emphasis",
    category: "structure",
    topics: topics2("bold", "formatting"),
    text: "Do not put bold or italics in a heading.",
    why: "The theme already styles headings, and the markup leaks into the table of contents.",
    anyLanguage: true,
    find: each(
      ({ emphases }) => emphases,
      (span, scanned) => spanAt(scanned.blocks, span.start)?.kind === "heading" && sure(sliceOf(scanned.text, span).slice(span.marker.length, -span.marker.length))
    ),
    fixedBy: keepsWords,
    stated: { avoid: /(bold|italics?|emphasis)( text)? in (a |the )?head(ing|er)s?/ },
    examples: [["## **Before you begin**", "## Before you begin"]]
  },
  {
    name: "heading-link",
    category: "structure",
    topics: topics2("links"),
    text: "Keep links out of headings, and put them in the text below.",
    why: "A heading is itself a link target, and readers miss a link inside one.",
    anyLanguage: true,
    find: each(
      ({ links: links2 }) => links2,
      ({ start, label }, { blocks, text }) => label.end > label.start && spanAt(blocks, start)?.kind === "heading" && { suggestion: sliceOf(text, label) }
    ),
    stated: { avoid: /links? (in|inside|out of) (a |the )?head(ing|er)s?/ },
    examples: [["## Install [the CLI](/cli/)", "## Install the CLI"]]
  },
  {
    name: "heading-number",
    category: "structure",
    topics: topics2("numbering"),
    text: "Do not number headings.",
    why: "The numbers go stale, and change the anchors, whenever a section is added.",
    anyLanguage: true,
    find: inBlocks("heading", (prose, { start }) => {
      const number = /^(?:Step )?\d{1,2}[.):] +/.exec(prose)?.[0];
      return number !== void 0 && { end: start + number.trimEnd().length, suggestion: "" };
    }),
    stated: { avoid: /number(ed|ing|s in)? (the )?head(ing|er)s?/ },
    examples: [["## 2. Install the tool", "## Install the tool"]]
  },
  {
    name: "heading-level-one",
    category: "structure",
    topics: topics2("title", "level"),
    text: "Where front matter gives a page its title, start the sections at `##`, and do not write a `#` heading.",
    why: "The page's title is already its one top-level heading.",
    anyLanguage: true,
    find: inBlocks("heading", (_, { marker, from, end }, { text, blocks, frontMatter }) => {
      const isTitle = frontMatter.length === 0 && blocks.length > 1 && blocks[0]?.from === from;
      return marker === "#" && text[from] === "#" && !isTitle && { start: from, suggestion: `#${text.slice(from, end)}` };
    }),
    stated: { avoid: /\bh1\b|(level[- ](1|one)|"#") head(ing|er)/ },
    examples: [["# Install the tool", "## Install the tool"]],
    fine: ["# Contributing\n\nA page with no front matter has its title here."]
  },
  {
    name: "bold-as-heading",
    category: "structure",
    topics: topics2("bold", "sections"),
    text: "Use a real heading, not a line of bold text, to title a section.",
    why: "Only a real heading gets an anchor and a place in the table of contents.",
    anyLanguage: true,
    find: inBlocks("paragraph", (prose, block2, { text }) => {
      return /^\*\*[^*\n]+[^*.!?\n]\*\*\s*$/.test(sliceOf(text, block2)) && countWords(prose) <= 8 && {};
    }),
    fixedBy: becomesHeading,
    stated: {
      avoid: /bold.{0,30}\b((as|for) (a )?head(ing|er)|to title)/,
      use: /head(ing|er)s?(?=,? (instead of|rather than|not) bold)/
    },
    examples: [["**Before you begin**", "### Before you begin"]]
  }
];

// src/conventions/catalogue/images.ts
function altOf({ text }, { label, form }) {
  const source = sliceOf(text, label).trim();
  if (form !== "macro") return source;
  return /\balt="?([^"]*)/.exec(source)?.[1] ?? (/^[\w-]+=/.test(source) ? "" : source.split(/,\s*(?:\w+=|\d)/)[0] ?? "");
}
var keepsImage = ({ after, found }) => after.images.some(({ target }) => found.includes(sliceOf(after.text, target)));
var image = { category: "structure", fixedBy: keepsImage };
var IMAGES = [
  {
    ...image,
    name: "alt-text",
    topics: ["images", "alt text", "accessibility"],
    text: "Give every image alt text that says what it shows.",
    why: "It is all that a screen reader, or a failed load, has to offer.",
    anyLanguage: true,
    find: each(
      ({ images }) => images,
      (image2, scanned) => /^(?:|image|img|alt(?: text)?|screenshot|picture|\S+\.(?:png|jpe?g|gif|svg))$/i.test(altOf(scanned, image2)) && {}
    ),
    stated: { use: /\balt(ernative)?[- ](text|attribute|tag)/ },
    examples: [
      ["![](login.png)", "![The sign-in form](login.png)"],
      ["image::login.png[width=400]", "image::login.png[The sign-in form,width=400]", "asciidoc"]
    ]
  },
  {
    ...image,
    name: "alt-text-preamble",
    topics: ["images", "alt text", "accessibility"],
    text: 'Do not start alt text with "Image of" or "Picture of".',
    why: "A screen reader already says that it is an image.",
    find: each(
      ({ images }) => images,
      (image2, scanned) => /^"?(?:an? )?(?:image|picture|photo|graphic) (?:of|showing)\b/i.test(altOf(scanned, image2)) && {}
    ),
    stated: { avoid: /"(an )?(image|picture|photo) of/ },
    examples: [["![Image of the sign-in form](login.png)", "![The sign-in form](login.png)"]]
  },
  {
    name: "html-image",
    category: "technical",
    topics: ["images", "Markdown", "HTML", "syntax"],
    text: "Add an image with Markdown's `![alt](path)`, not an HTML `<img>` tag.",
    why: "One form for every image is easier to read and to check.",
    anyLanguage: true,
    find: each(
      ({ images }) => images,
      ({ form }) => form === "html" && {}
    ),
    fixedBy: becomes(/^!\[/),
    stated: { avoid: /"<img>"|html (image|img)/ },
    examples: [['<img src="login.png" alt="The sign-in form">', "![The sign-in form](login.png)"]]
  }
];

// src/conventions/catalogue/inline-code.ts
var EXTENSION = oneOf(`json jsonc ya?ml toml xml ini cfg conf env lock md mdx adoc rst txt csv html css scss [cm]?js [cm]?ts
  jsx tsx vue py rb go rs java kt cs cpp php sh ps1 sql tf proto properties gradle pem log zip png jpe?g svg`);
var unformatted = (pattern, classify) => matches(pattern, (found, at, scanned) => {
  const block2 = spanAt(scanned.blocks, at);
  if (!block2 || scanned.format === "plain" || scanned.text[block2.from] === ">" || standsAlone(scanned, found, at))
    return false;
  const value = classify(found);
  const ticks = scanned.format === "rst" ? "``" : "`";
  const suggestion = ticks + found + ticks;
  return value !== false && { value: block2.kind === "heading" ? "in a heading" : value, suggestion };
});
var code2 = { category: "technical", anyLanguage: true, fixedBy: becomesCode };
var topics3 = (...more) => ["inline code", "code formatting", "backticks", ...more];
var inCodeFont = (things) => {
  const font = "(backticks|code (font|format|style|span)|inline code|monospace|as code)";
  return new RegExp(`${font}[^\u2014;-]{0,80}\\b(${things})|\\b(${things}).{0,80}${font}`);
};
var folderSpan = (scanned, source, end) => /^``?[\w./-]*\w``?$/.test(source) && /^\s+(?:folder|directory)\b/.test(proseAfter(scanned, end));
var INLINE_CODE = [
  {
    ...code2,
    name: "code-file-names",
    topics: topics3("file names", "paths"),
    text: "Put file names, extensions and paths in code formatting.",
    why: "Readers then see exactly what to type or look for, and translators leave it alone.",
    find: either(
      unformatted(
        new RegExp(`(?<![\\w./@~*-])[\\w./~*-]{0,100}\\.${EXTENSION}(?![\\w/-]|\\.\\w)`, "g"),
        (found) => /^[A-Z]\w*\.js$|^(?:node|next|vue)\.js$/.test(found) ? false : "file"
      ),
      unformatted(new RegExp(`(?<![^\\s(])\\.(?!${EXTENSION}\\b)[a-z]{2,12}(?![\\w/-]|\\.\\w)`, "g"), () => "file"),
      unformatted(
        /(?<![^\s(])(?:(?:~|\.{1,2})?\/[\w.-]{1,60}(?:\/[\w-]{1,60}){1,9}\/?|(?:[a-z][\w-]{0,60}\/){1,9})(?=[\s,)]|\.\s|\.?$)/g,
        () => "path"
      )
    ),
    stated: { use: inCodeFont("file ?names?|(file )?paths|directories") },
    examples: [
      ["Add the key to settings.json in the root.", "Add the key to `settings.json` in the root."],
      ["Logs go to /var/log/acme by default.", "Logs go to `/var/log/acme` by default."]
    ],
    fine: ["It runs on Node.js and/or in a browser."]
  },
  {
    ...code2,
    name: "code-identifiers",
    topics: topics3("API names", "identifiers", "functions"),
    text: "Put the names of functions, properties and variables in code formatting.",
    why: "Readers can then tell a name in the code from an ordinary word.",
    find: unformatted(
      /(?<![\w./@#$-])(?=[A-Za-z][a-z\d]*[A-Z_(.])(?:[A-Za-z][\w.]{0,60}\(\)|(?:[a-z]{2,30}(?:[A-Z][a-z]{1,30}){1,6}|[A-Z][a-z]{2,30}\.(?!com|org|net|dev|new|app|html|json|yaml)[a-z]{4}[A-Za-z]{0,30}|[A-Za-z][A-Za-z\d]{0,30}(?:_[A-Za-z\d]{1,30}){1,8})(?![\w/(-]|\.\w))/g,
      (found) => found.toLowerCase()
    ),
    stated: {
      use: inCodeFont(
        "(function|method|variable|property|api|class|parameter) names|identifiers|code (elements|terms|references)|functions|variables"
      )
    },
    examples: [
      ["Call loadConfig() before the first request.", "Call `loadConfig()` before the first request."],
      ["Set MAX_RETRIES to change this.", "Set `MAX_RETRIES` to change this."]
    ],
    fine: ["It runs on macOS and on an iPhone."]
  },
  {
    ...code2,
    name: "code-commands",
    topics: topics3("commands", "flags", "packages"),
    text: "Put command-line flags and package names in code formatting.",
    why: "Readers then see exactly what to type.",
    find: unformatted(
      /(?<![^\s(])(?:--[a-z][\w-]*|@[a-z][\w-]*\/[\w-]+)/g,
      (found) => found[0] === "@" ? "package" : "flag"
    ),
    stated: { use: inCodeFont("commands|flags|command[- ]line options|package names") },
    examples: [["Pass --force to skip the prompt.", "Pass `--force` to skip the prompt."]]
  },
  {
    ...code2,
    name: "code-values",
    topics: topics3("values", "literals"),
    text: "Put literal values, such as `true`, `null` and `localhost:8080`, in code formatting.",
    why: "Readers can then tell a value to type from an ordinary word.",
    find: unformatted(
      /\b(?:(?:true|false|null|undefined)(?<=\b(?:to|is|returns?|be|or|default:)\s\w+)(?![\w-]|\x20(?:for|of|positive))|localhost:\d+)/g,
      (found) => found.replace(/:\d+$/, "")
    ),
    stated: { use: inCodeFont("(literal |field )?values|literals|booleans") },
    examples: [["Set the option to true to turn it on.", "Set the option to `true` to turn it on."]],
    fine: ["The same is true for folders."]
  },
  {
    name: "code-emphasis",
    category: "technical",
    topics: topics3("bold", "quotes"),
    text: "Do not put bold, italics or quotes around a code span.",
    why: "The code font already sets it apart.",
    anyLanguage: true,
    find: each(
      ({ codeSpans }) => codeSpans,
      ({ start, end }, { text }) => {
        const mark = ["**", "*", "_", '"'].find((one) => text.endsWith(one, start) && text.startsWith(one, end));
        return mark !== void 0 && {
          start: start - mark.length,
          end: end + mark.length,
          suggestion: text.slice(start, end)
        };
      }
    ),
    fixedBy: ({ now, hit }) => now === hit.suggestion,
    stated: { avoid: /(bold|quot\w+).{0,20}around (a |inline )?code/ },
    examples: [["Set **`port`** first.", "Set `port` first."]]
  },
  {
    name: "folder-slash",
    category: "technical",
    topics: topics3("paths", "folders"),
    text: "End the name of a folder with a slash, as in `docs/`.",
    why: "The slash tells a folder from a file at a glance.",
    find: each(
      ({ codeSpans }) => codeSpans,
      (span, scanned) => {
        const source = sliceOf(scanned.text, span);
        return folderSpan(scanned, source, span.end) && { suggestion: source.replace(/`+$/, "/$&") };
      }
    ),
    stated: { use: /(folder|director)\w*.{0,40}\bslash|slash.{0,40}(folder|director)/ },
    examples: [["Save it in the `assets` folder.", "Save it in the `assets/` folder."]]
  },
  {
    name: "function-parentheses",
    category: "technical",
    topics: topics3("functions", "API names"),
    text: "Write the name of a function or a method with parentheses, as in `render()`.",
    why: "The parentheses tell a function from a property at a glance.",
    find: each(
      ({ codeSpans }) => codeSpans,
      (span, scanned) => {
        const source = sliceOf(scanned.text, span);
        const isFunction = /^``?[\w.]*[a-z]\w{0,40}``?$/.test(source.slice(0, 80)) && /^\s+(?:function|method|helper)\b/.test(proseAfter(scanned, span.end));
        return isFunction && { suggestion: source.replace(/`+$/, "()$&") };
      }
    ),
    stated: { use: /(function|method)s?\b.{0,40}parenthes|parenthes.{0,40}(function|method)/ },
    examples: [["Call the `render` function last.", "Call the `render()` function last."]]
  }
];

// src/conventions/wording.ts
var list = (items, conjunction) => items.length < 3 ? items.join(` ${conjunction} `) : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
function distinct(corrected) {
  const lettersOf = ({ value }) => value.replace(/\.(?!\w\w)/g, "").replace(/(?<=\w{3})s$| (?:on|to)$/, "");
  return [...groupBy(corrected, lettersOf).values()].flatMap(([first]) => first ?? []);
}
var named = (corrected, conjunction = "or", most = 4) => list(
  distinct(corrected).slice(0, most).map(({ value }) => code(value)),
  conjunction
);
function formsOf({ value, found, suggestion, isName }) {
  if (!suggestion) return { wrong: value, right: "" };
  const [first = "", rest] = [suggestion[0], suggestion.slice(1)];
  const isPlain2 = found.toLowerCase() === value && /^[A-Z][^A-Z]*$/.test(found) && !/[A-Z]/.test(rest);
  if (!isPlain2 || found.toLowerCase() === suggestion.toLowerCase()) return { wrong: found, right: suggestion };
  return { wrong: value, right: isName ? suggestion : first.toLowerCase() + rest };
}
function pairsOf(corrected) {
  const commonest = distinct(corrected).slice(0, 6);
  return commonest.every(({ suggestion }) => suggestion !== void 0) ? commonest.map(formsOf) : void 0;
}
var contrasted = (corrected, most = 3) => [...groupBy(distinct(corrected).map(formsOf), ({ right }) => right)].slice(0, most).map(([right, forms]) => {
  const wrong = list(
    forms.slice(0, 3).map((form) => code(form.wrong)),
    "or"
  );
  return right ? `${code(right)}, not ${wrong}` : `cut ${wrong}`;
}).join("; ");

// src/conventions/catalogue/instructions.ts
var beforeControl = (find) => (scanned) => find(scanned).filter(
  ({ end }) => /^\s(?:(?:the|an?|either)\s)?(?:[A-Z*_`"“<[{]|(?:[\w-]+\s){0,3}(?:button|tab|menu|option|(?:check)?box|icon)\b)/.test(
    scanned.text.slice(end, end + 60)
  )
);
var INSTRUCTIONS = [
  {
    name: "imperative",
    topics: ["voice", "instructions", "imperative", "direct"],
    text: (corrected) => `Give an instruction as a command, without ${named(corrected, "or", 3)} before the verb.`,
    why: "A bare verb is shorter, and makes it plain that the step is to be done.",
    find: inProse(
      /\b([Yy]ou(?: can| should| must| may| need to| have to| will need to|['’]ll need to| will want to|['’]ll want to)) (?!not\b|also\b|be\b|have\b)([a-z]+)/,
      ({ 1: lead = "", 2: verb = "", index }, scanned) => {
        const starts = startsSentence(scanned, index);
        if (!starts && !proseBefore(scanned, index).trimEnd().endsWith(",")) return false;
        return {
          value: normalize(lead).replace("'ll", " will"),
          suggestion: lead[0] === "Y" ? capitalize(verb) : verb
        };
      }
    ),
    values: "corrected",
    fixedBy: ({ found, now }) => wordTokensOf(now).length <= 2 && wordTokensOf(now).at(-1) === wordTokensOf(found).at(-1) && !/\b(you|to)\b/i.test(now),
    stated: {
      use: /imperative|direct instructions/,
      avoid: /"you (can|should|need to)\b/,
      unless: /head(ing|er)|commit|title|:type:/
    },
    examples: [["You should restart the server.", "Restart the server."]]
  },
  {
    name: "may",
    topics: ["word choice", "modal verbs"],
    text: 'Write "can" for what is allowed and "might" for what is possible, not "may".',
    why: '"May" can mean either, and the reader has to guess.',
    find: inProse(/\bmay\b/),
    fixedBy: becomes(/^(can|might)\b/),
    stated: { avoid: /"may"/ },
    examples: [["The first build may take a minute.", "The first build might take a minute."]]
  },
  {
    name: "should",
    topics: ["word choice", "modal verbs"],
    text: 'Write "must" for a requirement, and state a result as a fact, instead of "should".',
    why: '"Should" leaves it open whether something is required, advised or merely likely.',
    find: inProse(/\bshould ([a-z]+)/),
    fixedBy: ({ found, now }) => /^must\b/.test(now) || wordTokensOf(now).length === 1 && keepsVerb(found, now),
    stated: { avoid: /"should"/ },
    examples: [["The name should be unique.", "The name must be unique."]]
  },
  {
    name: "must",
    topics: ["word choice", "modal verbs", "requirements"],
    text: 'Write "must" for a requirement, not "need to" or "have to".',
    why: "One word for every requirement leaves no doubt about what is required.",
    find: phrases("need to>must, needs to>must, have to>must, has to>must, will need to>must, are required to>must", {
      after: /(?<!\b(?:not|no|if you|might|may|the)|n['’]t)$/i
    }),
    stated: { avoid: /"(need|have) to"/ },
    examples: [["The name needs to be unique.", "The name must be unique."]],
    fine: ["You do not need to sign in."]
  },
  {
    name: "click-on",
    topics: ["UI", "instructions", "word choice"],
    text: 'Write "click", not "click on".',
    why: "The preposition adds nothing.",
    find: phrases("click on>click, clicking on>clicking, clicks on>clicks, tap on>tap", {
      certain: true,
      after: /(?<!\b(?:a|one|each|the))$/i
    }),
    stated: { avoid: /"click on"/ },
    examples: [["Then click on **Save**.", "Then click **Save**."]]
  },
  {
    name: "select",
    topics: ["UI", "instructions", "word choice"],
    text: (words) => `Tell the reader to select a control, not to ${named(words, "or", 3)} it.`,
    why: '"Select" is right for a mouse, a keyboard and a touch screen alike.',
    find: either(
      phrases("click>select, click on>select, tap>select"),
      beforeControl(phrases("hit>select, choose>select, pick>select, tick>select"))
    ),
    values: "corrected",
    stated: { avoid: /"click"/ },
    examples: [["Then click **Save**.", "Then select **Save**."]],
    fine: ["Choose a name that is easy to read.", "The server will pick up the change."]
  },
  {
    name: "directions",
    topics: ["accessibility", "cross-references", "word choice"],
    text: 'Point to other content with "following" or "preceding", or with a link, not with "below" or "above".',
    why: "Position means nothing to a screen reader, and changes with the layout.",
    find: phrases("above, below", {
      after: /(?<!\b(?:or|and))$/,
      before: /^(?!(?:the|a|an|this|that|your)\b|[\d\ufffc])/
    }),
    fixedBy: ({ before, after, was }) => {
      const count = (prose) => prose.match(/\b(following|follows|preceding|previous|earlier|later)\b/gi)?.length ?? 0;
      return count(after.prose) > count(before.prose) && was.length < 40;
    },
    stated: { avoid: /directional|"(above|below)"/ },
    examples: [["Run the command below to start.", "Run the following command to start."]],
    fine: ["Use version 18 or above.", "Put it below the title."]
  },
  {
    name: "version-later",
    topics: ["versions", "word choice"],
    text: 'Write "or later" and "or earlier" for versions, not "or higher" and "or lower".',
    why: "Versions follow one another in time.",
    find: phrases(
      `or higher>or later, or above>or later, or newer>or later, or greater>or later, and above>and later,
      and higher>and later, and up>and later, or lower>or earlier, or below>or earlier, or older>or earlier`,
      { after: /[\d\ufffcx]$/ }
    ),
    stated: { use: /"or later"/, avoid: /"or (higher|above)"/ },
    examples: [["You need version 18 or higher.", "You need version 18 or later."]]
  }
];

// src/conventions/catalogue/link-targets.ts
var FULL = /^https?:\/\/([^/?#\s]+)(\/\S*)?$/;
var PAGE_EXTENSION = /\.(?:mdx?|html?|adoc)$/;
var EXTENSION_IN_LINK = /(file |"\.md" )extensions?.{0,30}\blinks?|links?\b.{0,60}(file('s)? |"\.md" )extension/;
var isWritten = ({ form }) => form !== "bare" && form !== "angle";
function ownPage(target, { form }) {
  const [, path = "", rest = ""] = /^(?!\/\/)([\w./-]+)([?#]\S*)?$/.exec(target) ?? [];
  const isAsset = /\.\w{1,5}\/?$/.test(path) && !PAGE_EXTENSION.test(path);
  return path.length > 1 && path.includes("/") && !isAsset && form !== "reference" ? { path, rest } : void 0;
}
var pageName = (target) => (target.split(/[?#]/)[0] ?? "").split("/").findLast(Boolean)?.replace(PAGE_EXTENSION, "") ?? "";
var retargeted = (form) => ({ after, to, found }) => after.links.some((link3) => {
  const target = sliceOf(after.text, link3.target);
  return overlaps(link3, to) && form.test(target) && target.includes(pageName(found));
});
var becomesRole = ({ after, to }) => after.links.some((link3) => overlaps(link3, to) && /^:(?:ref|doc):/.test(sliceOf(after.text, link3)));
var link = { category: "technical", anyLanguage: true };
var LINK_TARGETS = [
  {
    ...link,
    name: "own-links",
    rst: (hosts) => `Link to this site's pages with \`:ref:\` or \`:doc:\`, not by a full URL on ${named(hosts)}.`,
    topics: ["links", "URL", "internal", "relative"],
    text: (hosts) => `Link to this site's pages by path, not by a full URL on ${named(hosts)}.`,
    why: "A full URL leads out of previews and local builds.",
    values: "corrected",
    find: inTargets((target, link3, { text, format }) => {
      const [, host = "", path] = FULL.exec(target) ?? [];
      if (sliceOf(text, link3.label).includes(host) || /^(localhost|127\.)/.test(host)) return false;
      const suggestion = format === "rst" ? void 0 : path;
      return path !== void 0 && path !== "/" && isWritten(link3) && { value: host.toLowerCase(), suggestion };
    }),
    fixedBy: (edit) => retargeted(/^(?![a-z]+:|\/\/|\{[\w-]+\}|www\.)./)(edit) || becomesRole(edit),
    stated: {
      use: /relative (links?|urls?)|(links?|urls?)\b.{0,40}\b(relative|by path)|relative paths?.{0,30}\blink/,
      avoid: /(absolute|full|fully qualified) (urls?|links?)(?!.{0,30}external)/
    },
    examples: [
      ["See [Routing](https://docs.example.com/guides/routing/).", "See [Routing](/guides/routing/)."],
      ["Read link:https://example.com/faq/[the FAQ].", "Read link:/faq/[the FAQ].", "asciidoc"]
    ],
    fine: ["See [the spec](https://spec.example.org/routing/).", "Open `https://docs.example.com/guides/`."]
  },
  {
    ...link,
    name: "trailing-slash:add",
    rst: false,
    topics: ["links", "URL", "trailing slash"],
    text: "End the path of an internal link with a slash, before any `#anchor`.",
    why: "Without the slash, the link may take a redirect or fail.",
    find: inTargets((target, link3) => {
      const page2 = ownPage(target, link3);
      return page2 && !/\/$|\.\w+$|\.$/.test(page2.path) && sure(`${page2.path}/${page2.rest}`);
    }),
    stated: { use: /trailing slash|(links?|urls?)\b.{0,40}\b(with|in) a (forward )?slash/ },
    examples: [["See [Routing](/guides/routing#pages).", "See [Routing](/guides/routing/#pages)."]],
    fine: ["Get [the archive](/files/site.zip).", "See [the FAQ](../faq.md) or [below](#pages)."]
  },
  {
    ...link,
    name: "trailing-slash:remove",
    rst: false,
    topics: ["links", "URL", "trailing slash"],
    text: "Leave the trailing slash off the path of an internal link.",
    why: "With the slash, the link may take a redirect or fail.",
    find: inTargets((target, link3) => {
      const page2 = ownPage(target, link3);
      return page2 && /\w\/$/.test(page2.path) && sure(page2.path.slice(0, -1) + page2.rest);
    }),
    stated: { avoid: /trailing slash/ },
    examples: [["See [Routing](/guides/routing/).", "See [Routing](/guides/routing)."]],
    fine: ["Go [home](/)."]
  },
  {
    ...link,
    name: "link-base:root",
    rst: false,
    topics: ["links", "URL", "internal", "path"],
    text: "Start the path of an internal link at the site's root, with `/`.",
    why: "A path that is relative to the page breaks when the page moves.",
    find: inTargets((target, link3) => ownPage(target, link3) && !target.startsWith("/") && {}),
    fixedBy: retargeted(/^\/(?!\/)/),
    stated: { use: /root-relative|site-relative|links?\b.{0,40}\b(leading slash|(from|at) the (site's )?root)/ },
    examples: [["See [Routing](../guides/routing/).", "See [Routing](/docs/guides/routing/)."]]
  },
  {
    ...link,
    name: "link-base:page",
    rst: false,
    topics: ["links", "URL", "internal", "path"],
    text: "Write the path of an internal link relative to the current page, not from the site's root.",
    why: "A relative path works in every version of the site and in the repository's own view.",
    find: inTargets((target, link3) => ownPage(target, link3) && target.startsWith("/") && {}),
    fixedBy: retargeted(/^(?![a-z]+:)[\w.]/),
    stated: { use: /relative to the (current )?(page|file)|relative file paths?.{0,30}\blink/ },
    examples: [["See [Routing](/docs/guides/routing.md).", "See [Routing](../guides/routing.md)."]]
  },
  {
    ...link,
    name: "link-extension:remove",
    rst: false,
    topics: ["links", "URL", "internal", "extension"],
    text: "Link to a page by its address on the site, without a file extension such as `.md`.",
    why: "The published page has no such extension, so the link breaks.",
    find: inTargets((target, link3) => {
      const page2 = ownPage(target, link3);
      return page2 && PAGE_EXTENSION.test(page2.path) && { suggestion: page2.path.replace(PAGE_EXTENSION, "") + page2.rest };
    }),
    fixedBy: retargeted(/^(?![a-z]+:)[\w./]/),
    stated: { avoid: EXTENSION_IN_LINK },
    examples: [["See [Routing](/guides/routing.md).", "See [Routing](/guides/routing/)."]]
  },
  {
    ...link,
    name: "link-extension:add",
    rst: false,
    topics: ["links", "URL", "internal", "extension"],
    text: "Link to a page by its source file, with the file's extension.",
    why: "The build can then check the link, and it also works in the repository's own view.",
    find: inTargets((target, link3) => {
      const page2 = ownPage(target, link3);
      return page2 && !PAGE_EXTENSION.test(page2.path) && {};
    }),
    fixedBy: retargeted(/^(?![a-z]+:)[^#]*\.(?:mdx?|adoc)(?:#|$)/),
    stated: { use: EXTENSION_IN_LINK },
    examples: [["See [Routing](../guides/routing).", "See [Routing](../guides/routing.md)."]]
  },
  {
    ...link,
    name: "https",
    topics: ["links", "URL", "https", "security"],
    text: "Link with `https://`, not `http://`.",
    why: "A plain HTTP link is insecure and usually takes a redirect.",
    find: inTargets((target) => {
      const host = /^http:\/\/((?:[\w-]+\.)+[a-z]{2,})(?:[/?#]|$)/.exec(target)?.[1];
      const isPublic = host !== void 0 && !/(^|\.)(example\.\w+|local|localhost|test|internal)$/.test(host);
      return isPublic && { value: host, suggestion: `https${target.slice(4)}` };
    }),
    stated: { use: /(use|with|be|over|prefer) "?https\b(?!:\/\/\w)|\bhttps"? (links|urls)/ },
    examples: [["See [the spec](http://spec.acme.org/).", "See [the spec](https://spec.acme.org/)."]],
    fine: ["Open [the app](http://localhost:8080/)."]
  },
  {
    ...link,
    name: "link-locale",
    topics: ["links", "URL", "locale", "language"],
    text: "Leave the locale, such as `/en-us/`, out of a link to another site.",
    why: "The site then opens in each reader's own language.",
    find: inTargets((target) => {
      const [, site, host, rest] = /^(https?:\/\/([^/\s]+))\/en(?:-[a-z]{2})?(\/\S*)$/i.exec(target) ?? [];
      return host !== void 0 && { value: host.toLowerCase(), suggestion: `${site}${rest}` };
    }),
    values: "corrected",
    stated: { avoid: /(locale|language code|en-us)\b.{0,40}\b(links?|urls?)/ },
    examples: [["See [Fetch](https://acme.org/en-US/docs/fetch).", "See [Fetch](https://acme.org/docs/fetch)."]]
  },
  {
    ...link,
    name: "anchor-case",
    topics: ["links", "anchor", "heading"],
    text: "Write the `#anchor` of an internal link in lower case.",
    why: "Heading ids are in lower case, so a capital leads to the top of the page.",
    find: inTargets((target) => {
      const [, path = "", anchor = ""] = /^([\w./-]*)(#[\w-]+)$/.exec(target) ?? [];
      return /[A-Z]/.test(anchor) && { suggestion: path + anchor.toLowerCase() };
    }),
    stated: { use: /lower ?case.{0,30}\banchors?|anchors?\b.{0,30}lower ?case/ },
    examples: [["See [options](#buildOptions).", "See [options](#buildoptions)."]]
  }
];

// src/conventions/catalogue/link-text.ts
var VAGUE = /^(?:(?:click|see|read|go|found|available|more|over) )?(?:here|there|this(?: (?:link|page|one|article|guide|doc|post))?|link|(?:read |learn )?more)$/i;
var LOCAL = /^https?:\/\/(?:localhost|\d|[^/]*example\.)/;
var link2 = { category: "technical", anyLanguage: true };
var LINK_TEXT = [
  {
    name: "link-text",
    topics: ["links", "link text", "accessibility"],
    text: `Make a link's text say where it leads, never just "here" or "this page".`,
    why: "People who skim, and screen readers, meet links without the sentence around them.",
    find: each(
      ({ links: links2 }) => links2,
      ({ label }, { prose }) => VAGUE.test(sliceOf(prose, label).trim().replace(/[.!]$/, "")) && {}
    ),
    fixedBy: ({ after, found }) => after.links.some(({ target }) => found.includes(sliceOf(after.text, target))),
    stated: {
      use: /(descriptive|meaningful) (link|anchor) text|link text.{0,30}(descri|meaningful)/,
      avoid: /"(click )?here"/
    },
    examples: [["The options are listed [here](/options/).", "The options are listed in [the reference](/options/)."]],
    fine: ["See [where to go from here](/next/)."]
  },
  {
    ...link2,
    name: "bare-url",
    topics: ["links", "link text", "URL"],
    text: "Give a link descriptive text instead of showing its URL.",
    why: "A bare URL is hard to read, and does not say what is behind it.",
    find: each(
      ({ links: links2 }) => links2,
      ({ form, label, target }, { text }) => {
        const shown = form === "bare" || form === "angle" ? target : label;
        return /^https?:\/\//.test(sliceOf(text, shown)) && !LOCAL.test(sliceOf(text, shown)) && {};
      }
    ),
    fixedBy: becomesLink,
    stated: { avoid: /(bare|raw|naked|plain) (urls?|links?)|urls? as (the )?link text|showing (its|the) url/ },
    examples: [["Report it at https://acme.org/issues.", "Report it at [the issue tracker](https://acme.org/issues)."]],
    fine: ["Open http://localhost:8080 in a browser."]
  },
  {
    ...link2,
    name: "link-punctuation",
    topics: ["links", "link text", "punctuation"],
    text: "Put a sentence's closing punctuation after a link, not inside its text.",
    why: "The punctuation belongs to the sentence, not to the name of the page.",
    find: inLabels(
      (label, { start, end }) => /[^.][.,:;]$/.test(label) && !/\b(etc|Inc)\.$/.test(label) && { start, end }
    ),
    fixedBy: ({ now, found }) => /[)\]][.,:;]/.test(now) && now.slice(0, 4) === found.slice(0, 4),
    stated: { use: /punctuation.{0,30}(outside|after).{0,20}link/, avoid: /punctuation \w*\s?in(side)? .{0,10}link/ },
    examples: [["Read [the routing guide.](/routing/)", "Read [the routing guide](/routing/)."]]
  },
  {
    name: "see",
    topics: ["links", "cross-references", "word choice"],
    text: 'Introduce a link with "see", not "refer to" or "check out".',
    why: "One plain verb for every cross-reference is easier to scan and to translate.",
    find: phrases("refer to>see, check out>see, take a look at>see, have a look at>see, consult>see, look at>see", {
      after: /(?:^|[.,:(]|\bplease|\bcan)$/i
    }),
    stated: { avoid: /"(refer to|check out)"/ },
    examples: [["For the options, refer to [Settings](/settings/).", "For the options, see [Settings](/settings/)."]],
    fine: ["Both names refer to one file."]
  },
  {
    name: "information-about",
    topics: ["links", "cross-references", "word choice"],
    text: 'Write "information about", not "information on".',
    why: '"On" also means a place, which makes the phrase harder to translate.',
    find: inProse(/\b(information|details) on\b(?!-)/, ({ 1: noun }) => ({ suggestion: `${noun} about` })),
    stated: { avoid: /information on"/ },
    examples: [
      ["For more information on caching, see the guide.", "For more information about caching, see the guide."]
    ]
  },
  {
    ...link2,
    name: "html-link",
    topics: ["links", "Markdown", "HTML", "syntax"],
    text: "Do not write a link as an HTML `<a>` tag.",
    why: "The tag is harder to read in the source.",
    find: each(
      ({ links: links2 }) => links2,
      (link3, { text }) => link3.form === "html" && /^<a href="[^"]*">[^<]+<\/a>$/.test(sliceOf(text, link3)) && {}
    ),
    fixedBy: becomes(/\]\(/),
    stated: { use: /markdown (syntax for |style )?links?\b(?=.{0,30}html)/, avoid: /html (links?|anchors?)|"<a>"/ },
    examples: [['See <a href="/routing/">Routing</a> first.', "See [Routing](/routing/) first."]]
  }
];

// src/conventions/catalogue/lists.ts
function isSentence(prose) {
  const first = /[A-Za-z]+/.exec(prose)?.[0] ?? "";
  const hasVerb = VERBS.has(first.toLowerCase()) || /\b(?:is|are|can|will|must|has|have|you)\b|[a-z]\. [A-Z]/.test(prose);
  return /^[A-Z]/.test(first) && hasVerb && countWords(prose) >= 5;
}
var bulletSpanOf = ({ text }, { marker, from }) => {
  const start = text.indexOf(marker, from);
  return { start, end: start + marker.length };
};
var bullets = (wanted) => inBlocks("item", (_, block2, scanned) => {
  return /^[-*+]$/.test(block2.marker) && block2.marker !== wanted && { ...bulletSpanOf(scanned, block2), suggestion: wanted };
});
var AUTOMATIC_NUMBERS = { asciidoc: ".", rst: "#." };
var list2 = { category: "structure", anyLanguage: true };
var LISTS = [
  {
    name: "item-period:add",
    topics: ["lists", "punctuation", "periods"],
    text: (kinds) => `End a ${kinds.length === 1 && kinds[0]?.value === "numbered" ? "numbered " : ""}list item that is a full sentence with a period.`,
    why: "A sentence is punctuated the same way in a list as anywhere else.",
    find: inBlocks("item", (prose, block2, scanned) => {
      const open = isSentence(prose) && openEnd(scanned, block2);
      return open && { ...open, value: /^[\w.#(]/.test(block2.marker) ? "numbered" : "bulleted" };
    }),
    fixedBy: (edit) => keepsWords(edit) && /[.:]\W{0,2}$/.test(edit.now),
    stated: {
      use: /(list items?|bullets?)\b.{0,50}(periods?\b|full stop)|(periods?\b|full stop).{0,40}(list items?|bullets?)/
    },
    examples: [["1. Open the file in your editor", "1. Open the file in your editor."]],
    fine: ["- A text editor"]
  },
  {
    name: "item-period:remove",
    topics: ["lists", "punctuation", "periods"],
    text: "Leave the period off a list item that is not a full sentence.",
    why: "A period makes a fragment look like a broken sentence.",
    find: inBlocks("item", (prose, block2, scanned) => {
      const { word, ...span } = lastWord(scanned, block2);
      const isFragment = !isSentence(prose) && countWords(prose) <= 10 && !/\.\s+\S/.test(prose);
      return isFragment && /[^.]\.$/.test(word) && word !== "etc." && { ...span, suggestion: word.slice(0, -1) };
    }),
    fixedBy: ({ now, hit }) => now === hit.suggestion,
    stated: {
      avoid: /(list items?|bullets?)\b.{0,50}(periods?\b|full stop)|(periods?\b|full stop).{0,40}(list items?|bullets?)/
    },
    examples: [["- A text editor.", "- A text editor"]]
  },
  {
    name: "item-capital",
    topics: ["lists", "capitalization"],
    text: "Start each list item with a capital letter.",
    why: "Items that start alike are easier to scan.",
    find: inBlocks("item", (prose, { start }) => {
      const word = /^[a-z]+(?= \S)/.exec(prose)?.[0];
      return word !== void 0 && isOrdinary(word) && { end: start + word.length, suggestion: capitalize(word) };
    }),
    stated: { use: /capital.{0,40}(list items?|bullets?)|(list items?|bullets?)\b.{0,40}(capital|upper ?case)/ },
    examples: [["- a text editor", "- A text editor"]],
    fine: ["- npm or another package manager"]
  },
  {
    ...list2,
    name: "bullet:hyphen",
    obvious: true,
    topics: ["lists", "bullets", "syntax", "formatting"],
    text: "Mark the items of a bulleted list with `-`.",
    why: "One marker throughout keeps the source even and the diffs small.",
    find: bullets("-"),
    stated: {
      use: /(hyphens?|dash(es)?|"-").{0,30}(bullet|unordered|list item)|(bullet|unordered).{0,30}(hyphen|dash|"-")/
    },
    examples: [["* A text editor", "- A text editor"]]
  },
  {
    ...list2,
    name: "bullet:asterisk",
    obvious: true,
    topics: ["lists", "bullets", "syntax", "formatting"],
    text: "Mark the items of a bulleted list with `*`.",
    why: "One marker throughout keeps the source even and the diffs small.",
    find: bullets("*"),
    stated: { use: /(asterisks?|"\*").{0,30}(bullet|unordered|list item)|(bullet|unordered).{0,30}(asterisk|"\*")/ },
    examples: [["- A text editor", "* A text editor"]]
  },
  {
    ...list2,
    name: "automatic-numbers",
    rst: "Let a numbered list number itself: start every item with `#.`.",
    topics: ["lists", "numbering", "steps", "syntax"],
    text: "Let a numbered list number itself: start every item with `1.` in Markdown, or `.` in AsciiDoc.",
    why: "A step can then be added or moved without renumbering the rest.",
    find: inBlocks("item", (_, block2, scanned) => {
      const suggestion = AUTOMATIC_NUMBERS[scanned.format] ?? "1.";
      return /^\d/.test(block2.marker) && block2.marker !== suggestion && { ...bulletSpanOf(scanned, block2), suggestion };
    }),
    fixedBy: ({ now, hit, after }) => now === hit.suggestion && (now !== "1." || after.blocks.filter(({ marker }) => marker === "1.").length > 1),
    stated: {
      use: /"1?\." for (all|every|each|ordered|numbered)|(all|every|each).{0,30}with "1\."|(automatic|lazy) number/
    },
    examples: [["1. Open the file.\n2. Save it.", "1. Open the file.\n1. Save it."]]
  },
  {
    ...list2,
    name: "term-colon",
    topics: ["lists", "punctuation", "definitions"],
    text: "In a list of terms, put a colon between each term and its description, not a dash.",
    why: "One separator throughout makes the lists easier to scan.",
    find: inBlocks("item", (_, block2, { text }) => {
      const [whole, term = ""] = /^(\*\*[^*]+\*\*|``?[^`]+``?) [-–—](?= )/.exec(sliceOf(text, block2)) ?? [];
      return whole !== void 0 && { end: block2.start + whole.length, suggestion: `${term}:` };
    }),
    fixedBy: becomes(/:\**$/),
    stated: { use: /colon.{0,40}\bterm|\bterm.{0,40}colon/ },
    examples: [["- **Port** - where the server listens", "- **Port**: where the server listens"]]
  }
];

// src/conventions/catalogue/names.ts
function miswritten(list3) {
  const keyOf = (name) => name.toLowerCase().replace(/[.\s]/g, "");
  const names = list3.split(/,\s+/);
  const byKey = new Map(names.map((name) => [keyOf(name), name]));
  const pattern = new RegExp(`\\b(?:${anyOf(/* @__PURE__ */ new Set([...names, ...byKey.keys()]))})\\b(?![:/])`, "i");
  return inProse(pattern, ({ 0: found, index }, scanned) => {
    const { prose } = scanned;
    const suggestion = byKey.get(keyOf(found)) ?? found;
    const isJoined = /[-/]/.test(`${prose[index - 1]}${prose[index + found.length]}`) && found === found.toLowerCase();
    return suggestion !== found.replace(/\s+/g, " ") && !isJoined && !standsAlone(scanned, found, index) && { value: keyOf(found), suggestion };
  });
}
var NAMES = [
  {
    name: "technology-names",
    topics: ["product names", "terminology", "capitalization", "names"],
    text: (names) => `Write the name of a technology as its owner does: ${contrasted(names)}.`,
    why: "Readers search for a name by its exact spelling.",
    anyLanguage: true,
    find: miswritten(`GitHub, GitLab, Bitbucket, JavaScript, TypeScript, Node.js, Next.js, Vue.js, npm, pnpm, Markdown,
      AsciiDoc, WordPress, YouTube, LinkedIn, macOS, iOS, Android, Linux, Ubuntu, Debian, Kubernetes, Docker, PostgreSQL,
      MySQL, MongoDB, SQLite, Redis, GraphQL, OAuth, OpenAPI, OpenID, OpenSSL, WebAssembly, WebSocket, PowerShell,
      VS Code, IntelliJ, Xcode, ESLint, jQuery, Python, Java, Kotlin, Terraform, Ansible, Cloudflare, Google, Microsoft,
      Firefox, Azure, Elasticsearch, Grafana, Prometheus, Kafka, gRPC, DevOps, Bluetooth, Homebrew, Jupyter, NumPy,
      PyTorch, TensorFlow, Stack Overflow, Red Hat`),
    leastValues: 3,
    stated: {
      use: /(product|brand|technology) names?.{0,40}(capitali[sz]e|owner)|name of a (product|technology) as its owner/
    },
    examples: [
      ["Push the branch to Github.", "Push the branch to GitHub."],
      ["It is written in Javascript.", "It is written in JavaScript."],
      ["First install NodeJS.", "First install Node.js."]
    ],
    fine: ["Install the github-tools package from github.com."]
  },
  {
    name: "acronym-case",
    topics: ["acronyms", "capitalization", "terminology"],
    text: (names) => `Write acronyms in capitals: ${contrasted(names)}.`,
    why: "In lower case an acronym reads as a word or as code.",
    anyLanguage: true,
    find: miswritten(`API, APIs, URL, URLs, URI, HTML, CSS, JSON, YAML, XML, CSV, SQL, HTTP, HTTPS, CLI, SDK, UI, IDE, ID,
      IDs, IP, DNS, TLS, SSL, SSH, TCP, UDP, CPU, GPU, PDF, PNG, SVG, JPEG, CDN, CMS, JWT, UUID, AWS, FAQ, RSS, SEO, VM`),
    leastValues: 3,
    stated: { use: /acronyms?.{0,30}(capitals|upper ?case|all caps)|(capitali[sz]e|upper ?case).{0,20}acronyms/ },
    examples: [
      ["Copy the url of the page.", "Copy the URL of the page."],
      ["The body is json.", "The body is JSON."],
      ["Call the Api twice.", "Call the API twice."]
    ],
    fine: ["Open data.json and set `url`."]
  },
  {
    name: "acronym-plural",
    obvious: true,
    topics: ["acronyms", "plurals", "punctuation"],
    text: `Form the plural of an acronym without an apostrophe: "APIs", not "API's".`,
    why: "The apostrophe makes it a possessive.",
    find: inProse(
      /\b([A-Z]{2,6})['’]s(?=[.,;:)]| (?:are|and|or|that|to|in|for|from|with|have|can)\b)/,
      ({ 1: acronym }) => ({ suggestion: `${acronym}s` })
    ),
    stated: { avoid: /apostrophe.{0,40}plural|plural.{0,50}apostrophe/ },
    examples: [["Both API's are stable.", "Both APIs are stable."]],
    fine: ["Read the API's reference."]
  },
  {
    name: "common-nouns",
    topics: ["capitalization", "terminology", "names"],
    text: (words) => `Write common nouns such as ${named(words, "and", 3)} in lower case inside a sentence.`,
    why: "A capital makes an ordinary word look like the name of a product or a control.",
    find: inProse(
      /\b[A-Z](?<=[a-z,]\x20.)[a-z]{2,}(?: [A-Z][a-z]{2,}){0,3}\b(?!-| [A-Z\d])/,
      ({ 0: found, index }, scanned) => {
        const value = normalize(found);
        const isRunning2 = /^(?:paragraph|item)$/.test(spanAt(scanned.blocks, index)?.kind ?? "");
        const isSetOff = spanAt(scanned.emphases, index) ?? spanAt(scanned.links, index);
        const followsName = /\b[A-Z]\w*,?$/.test(proseBefore(scanned, index).trimEnd().slice(-30)) && !/^\W*\w+,?\s*$/.test(proseBefore(scanned, index));
        return isRunning2 && !isSetOff && !followsName && value.split(" ").every(isOrdinary) && isCommonNoun(value.split(" ").at(-1) ?? "") && { value, suggestion: value };
      }
    ),
    leastValues: 3,
    values: "corrected",
    stated: {
      avoid: /(unnecessary|random) capital|capitali[sz]e (common nouns|feature names)/,
      use: /common nouns.{0,80}lower ?case/
    },
    examples: [
      ["Open your Project in the editor.", "Open your project in the editor."],
      ["Each page has a Layout.", "Each page has a layout."],
      ["Set the Environment Variables first.", "Set the environment variables first."]
    ],
    fine: ["Select **Create Project** in the menu."]
  },
  {
    name: "name-variables",
    category: "technical",
    topics: ["product names", "variables", "attributes", "names"],
    text: (names) => {
      const pairs = names.slice(0, 3).map(({ found, now }) => `${code(now)} for ${code(found)}`);
      return `Write a product's name with its variable: ${pairs.join("; ")}.`;
    },
    why: "The name can then be changed in one place, and is right in every edition.",
    anyLanguage: true,
    values: "corrected",
    find: matches(/\b(?!(?:The|An?|In|On|For|To|If|When|Use|With)\x20)[A-Z][\w]+(?:\x20[A-Z][\w]+){0,4}/g, (found) => ({
      value: found.toLowerCase()
    })),
    fixedBy: ({ was, found, now }) => was === found && /^(?:\{[\w-]+\}|\{[{%][^{}]+[%}]\})$/.test(now),
    stated: {
      use: /(attributes?|variables?) for.{0,30}product names?|product('s)? names?.{0,30}(attribute|variable)/,
      avoid: /hard-?cod\w+ (the )?product names?/
    },
    examples: [["Then install Acme Cloud on the host.", "Then install {product-name} on the host.", "asciidoc"]]
  }
];

// src/conventions/catalogue/punctuation.ts
var LEAD_IN = /\b(?:the following|as follows|like this|like so)\b[^.!?:]{0,60}\.?$/i;
var lastSentence = (prose) => prose.trimEnd().slice(-200);
var isRunning = ({ blocks }, at) => spanAt(blocks, at)?.kind !== "row";
var CJK = "[\\u3040-\\u30ff\\u4e00-\\u9fff]";
var FULL_WIDTH = { ",": "\uFF0C", ":": "\uFF1A", ";": "\uFF1B", "?": "\uFF1F", "!": "\uFF01", ".": "\u3002" };
var PUNCTUATION = [
  {
    name: "final-period",
    obvious: true,
    topics: ["punctuation", "periods", "sentences"],
    text: "End every paragraph with punctuation, such as a period, or a colon before a list or a code block.",
    why: "Without it the text seems to be cut off.",
    find: inBlocks("paragraph", (prose, block2, scanned) => {
      const open = openEnd(scanned, block2);
      if (!open) return false;
      const isLabel = /^[*_]/.test(sliceOf(scanned.text, block2)) || /^\s*<\//.test(scanned.text.slice(block2.end, block2.end + 40));
      const isSentence2 = /^\s*[A-Z]/.test(prose) && countWords(prose) >= 5 && !/:\s+\ufffc|\s\/\s/.test(prose.slice(-200));
      return isSentence2 && !isLabel && open;
    }),
    fixedBy: (edit) => keepsWords(edit) && /[.:!?]\W{0,2}$/.test(edit.now),
    stated: { use: /(end|finish).{0,20}(sentence|paragraph)s? with (a )?(periods?\b|full stop|punctuation)/ },
    examples: [["The server restarts on each change", "The server restarts on each change."]],
    fine: ["Run the following command:", "Two words"]
  },
  {
    name: "lead-in-colon",
    topics: ["punctuation", "colons", "lists", "code blocks"],
    text: "End a sentence that introduces a code block or a list with a colon.",
    why: "The colon ties the sentence to what follows.",
    find: each(
      ({ blocks }) => blocks,
      (block2, scanned) => {
        const prose = lastSentence(sliceOf(scanned.prose, block2));
        if (!/^(?:paragraph|item)$/.test(block2.kind) || !prose.endsWith(".") || !LEAD_IN.test(prose)) return false;
        const { word, ...span } = lastWord(scanned, block2);
        return word.endsWith(".") && { ...span, suggestion: `${word.slice(0, -1)}:` };
      }
    ),
    stated: { use: /colon.{0,40}(introduc|before (a |the )?(list|code))|(introduc|lead-in).{0,60}with a colon/ },
    examples: [["Run the following command.", "Run the following command:"]]
  },
  {
    name: "semicolon",
    topics: ["punctuation", "semicolons", "sentences"],
    text: "Write two sentences instead of joining them with a semicolon.",
    why: "Short sentences are easier to read and to translate.",
    find: inProse(/;(?<=[a-z)];)(?= [a-z])/),
    fixedBy: becomes(/^(?:\.|,? ?(?:and|but|so)\b)/),
    stated: { avoid: /semi-?colons?(?!.{0,40}(statement|code|quer))/ },
    examples: [["The cache is shared; clear it with care.", "The cache is shared. Clear it with care."]]
  },
  {
    name: "dash:em",
    topics: ["punctuation", "dashes", "em dash"],
    text: "Use an em dash (\u2014), not a hyphen, to set off part of a sentence.",
    why: "A hyphen joins words, and reads as a minus sign when it stands alone.",
    find: inProse(/(?:--?|–)(?<=\S\x20{1,3}(?:--?|–))(?=\x20+\S)/, ({ index }, scanned) => {
      return isRunning(scanned, index) && { value: spanAt(scanned.blocks, index)?.kind, suggestion: "\u2014" };
    }),
    stated: { use: /em[- ]?dash(?!.{0,40}spaces)/ },
    examples: [["The cache is shared - clear it with care.", "The cache is shared \u2014 clear it with care."]]
  },
  {
    name: "dash:none",
    topics: ["punctuation", "dashes", "em dash"],
    text: "Use a comma, a colon or a new sentence instead of an em dash.",
    why: "A dash leaves the reader to work out how the two parts relate.",
    find: inProse(/—/, ({ index }, scanned) => isRunning(scanned, index) && {}),
    fixedBy: becomes(/^[,.:;(-]/),
    stated: { avoid: /em[- ]?dash(?!.{0,40}spaces)(?<!spaces.{0,30})/ },
    examples: [["The cache is shared \u2014 clear it with care.", "The cache is shared. Clear it with care."]]
  },
  {
    name: "number-range",
    topics: ["punctuation", "dashes", "numbers"],
    text: 'Write a range of numbers with an en dash (\u2013) or "to", not a hyphen.',
    why: "A hyphen between numbers can read as a minus sign.",
    find: inProse(
      /\b(?<![-.:/])(\d{1,4})-(\d{1,4})\b(?![-:/])/,
      ({ 1: low, 2: high }) => Number(low) < Number(high) && { suggestion: `${low}\u2013${high}` }
    ),
    fixedBy: becomes(/\d (?:to|through|and) \d/),
    stated: { use: /en[- ]?dash.{0,40}range|range.{0,40}en[- ]?dash/ },
    examples: [["It takes 5-10 minutes.", "It takes 5\u201310 minutes."]],
    fine: ["It shipped on 2024-01-15."]
  },
  {
    name: "quotes:straight",
    topics: ["punctuation", "quotes", "apostrophes"],
    text: "Type straight quotes and apostrophes, not curly ones.",
    why: "Curly ones break when copied into code, and a search for the straight form misses them.",
    find: matches(/[‘’“”]/g, (found) => ({
      value: /[‘’]/.test(found) ? "single" : "double",
      ...sure(/[‘’]/.test(found) ? "'" : '"')
    })),
    fixedBy: ({ was, now }) => was.replace(/[‘’]/g, "'").replace(/[“”]/g, '"') === now,
    stated: { use: /straight (quot|apostroph)/, avoid: /(curly|smart|typographic) (quot|apostroph)/ },
    examples: [["Name it \u201Cstaging\u201D for now.", 'Name it "staging" for now.']]
  },
  {
    name: "quotes:curly",
    topics: ["punctuation", "quotes", "apostrophes"],
    text: "Type curly quotes and apostrophes in prose, not straight ones.",
    why: "A page that mixes both looks uneven.",
    find: matches(/["']/g, (found) => ({ value: found === "'" ? "single" : "double" })),
    fixedBy: ({ was, now }) => now !== was && now.replace(/[‘’]/g, "'").replace(/[“”]/g, '"') === was,
    stated: { use: /(curly|smart|typographic) (quot|apostroph)/, avoid: /straight (quot|apostroph)/ },
    examples: [['Name it "staging" for now.', "Name it \u201Cstaging\u201D for now."]]
  },
  {
    name: "quote-punctuation",
    topics: ["punctuation", "quotes"],
    text: "Put a comma or a period inside the closing quotation mark.",
    why: "That is American usage.",
    find: matches(/(?<=[a-z])["”][.,](?=\s|$)/g, (found) => ({ suggestion: `${found[1]}${found[0]}` })),
    fixedBy: ({ after, to, hit }) => after.text.slice(Math.max(to.start - 1, 0), to.end + 1).includes(hit.suggestion ?? ""),
    stated: { use: /(commas?|periods?|punctuation).{0,30}inside.{0,20}quot/ },
    examples: [['This is called "hydration".', 'This is called "hydration."']]
  },
  {
    name: "ellipsis",
    topics: ["punctuation", "ellipsis", "tone"],
    text: "Finish the sentence instead of trailing off with an ellipsis.",
    why: "An ellipsis leaves the reader to guess the rest.",
    find: inProse(/(?:\.\.\.|…)(?<=[a-z]\x20?(?:\.\.\.|…))(?=[\s)]|$)/),
    fixedBy: ({ now }) => /^(?:[.:,]?|,? ?(?:and (?:so on|more)|etc)\.?)$/.test(now),
    stated: { avoid: /ellips[ie]s/ },
    examples: [["Then wait for the build...", "Then wait for the build."]]
  },
  {
    name: "full-width-punctuation",
    topics: ["punctuation", "Chinese", "Japanese"],
    text: "Use full-width punctuation in Chinese and Japanese sentences.",
    why: "Half-width marks are spaced for Latin letters, and look cramped between characters.",
    anyLanguage: true,
    find: matches(new RegExp(`[,:;?!.](?<=${CJK}.)(?=\\s|$|${CJK})`, "g"), (found) => ({
      suggestion: FULL_WIDTH[found]
    })),
    fixedBy: becomes(/^、$/),
    stated: { use: /full-?width punctuation|全角标点|中文标点/, avoid: /half-?width punctuation|半角标点/ },
    examples: [["\u4FDD\u5B58\u6587\u4EF6,\u7136\u540E\u91CD\u542F\u670D\u52A1\u3002", "\u4FDD\u5B58\u6587\u4EF6\uFF0C\u7136\u540E\u91CD\u542F\u670D\u52A1\u3002"]]
  }
];

// src/conventions/typos.ts
var WORDS = `
ability absolute accept/,s,ed,able access/,ed,ible accessibility accommodate according/,ly account/,s achiev/e,ed
across actually adapter/,s addition/,al,ally address/,es administrator/,s advanced advantage/,s against algorithm/,s
already alternative/,s,ly although always analysis animation/,s another anything anywhere appear/,s application/,s
appropriate/,ly architecture argument/,s assign/,ed,ment associat/e,ed asynchronous/,ly attribute/,s
authenticat/e,ed,ion authorization automatic/,ally availab/le,ility background because before beginning behavior/,s
benefit/,s between boolean browser/,s building business calculat/e,ed,ion callback/,s capabilit/y,ies categor/y,ies
certificate/,s challenge/,s changes character/,s children collection/,s column/,s combination command/,s comment/,s
communicat/e,ion community comparison compatib/le,ility complet/e,ed,ely component/,s concept/,s condition/,s,al
configur/e,ed,es,ing,ation,ations connect/,s,ed,ing,ion,ions consider consistent/,ly container/,s contain/,s,ing
content/,s continu/e,ous contribut/e,ing,ion convenient convention/,s correct/,ly corresponding creating credential/,s
current/,ly customiz/e,ed,ation dashboard/,s database/,s default/,s defining definite/,ly definition/,s demonstrate/,s
dependenc/y,ies depending deploy/,ed,ing deployment/,s deprecated describe/,s,d description/,s destination
detail/,s,ed determine/,s,d develop/,er,ers,ing,ment differen/t,ce,ces,tly direct/,ly,ive,ives,ory,ories disabled
display/,s,ed distribut/ed,ion document/,s,ation download/,s,ed dynamic/,ally easily efficient/,ly element/,s
embedding/,s enabled encrypt/,ed,ion endpoint/,s environment/,s equivalent especially essential everything exactly
example/,s exception/,s execut/e,ed,ion existing expected experience experiment/,al explanation explicit/,ly
export/,ed expression/,s extension/,s external feature/,s finally flexib/le,ility following format/,s,ted,ting
framework/,s frequent/,ly function/,s,ality further generat/e,ed,es,ing,ion guarantee/,d handling hierarchy however
identif/y,ier immediate/,ly implement/,s,ed,ation important import/,ed,ing includ/e,ed,es,ing independent/,ly
indicate/,s individual information infrastructure initial/,ize,ized install/,ed,ing,ation instance/,s instead
instruction/,s integrat/e,ion,ions interact/,ive,ion interface/,s internal introduc/e,ed,tion knowledge language/,s
learning length librar/y,ies location/,s machine/,s maintain maintenance management manual/,ly maximum mechanism
message/,s metadata method/,s middleware migrat/e,ing,ion minimum modif/y,ied multiple namespace/,s navigat/e,ion
necessar/y,ily network/,s notification/,s object/,s occur/,red,rence official operation/,s operator/,s
optimiz/e,ed,ation option/,s,al,ally organization/,s original otherwise overrid/e,den,ing package/,s parallel
parameter/,s particular password/,s pattern/,s performance permission/,s persistent platform/,s possib/le,ility
practice/,s prefer/,red,ence prerequisite/,s previous/,ly privilege/,s probably problem/,s procedure/,s
process/,es,ed,ing production programmatically project/,s propert/y,ies protocol/,s provid/e,ed,es,er,ing published
question/,s receiv/e,ed,es recommend/,s,ed redirect/,s,ed reference/,s,d register/,ed relationship/,s relative
release/,s,d relevant remember render/,ed,ing replace/,d,ment repositor/,y,ies represent/,s,ation request/,s,ed
require/,d,s,ment,ments resource/,s respective/,ly response/,s responsible result/,s retriev/e,ed,al return/,s,ed,ing
running scenario/,s script/,s section/,s security select/,ed,ion separat/e,ed,ely sequence service/,s setting/,s
several should significant similar/,ly software solution/,s something sometimes specif/ic,ically,ied,ies,y standard
statement/,s storage strateg/y,ies structure/,s,d subscription/,s success/,ful,fully suggest/,ed,ion support/,s,ed
syntax system/,s template/,s temporary terminal therefore threshold transaction/,s transform/,ation transition/,s
troubleshooting tutorial/,s typical/,ly understand/,ing unfortunately unique unnecessary updat/ed,ing upgrad/e,ing
usually validat/e,ion variable/,s various version/,s visualiz/e,ation website/,s whether without workflow/,s writing`;
var REAL = `
adaptors addressees adopters alterative alteratives analyses anther bowser bowsers browses categorise changs commends
compete competed crating dependences descried descries eternal exiting fallowing fellowing guarantied handing imparted
imparting instal instillation instilled instilling larning leaning locution locutions massages minium overrode
passibility passible patten pattens patters pervious perviously precessed precesses precessing relace relaced
releasees retuned retuning scrips sittings strategise stricture strictured strictures suctions transection
transections`;
var SHORTEST = 6;
var SHORTEST_FOR_ANY_SLIP = 8;
function addSlips(word, typos2) {
  for (let at = 1; at < word.length - 1; at++) {
    const head = word.slice(0, at);
    const letter = word.charAt(at);
    const next = word.charAt(at + 1);
    const tail = word.slice(at + 2);
    typos2.set(head + next + letter + tail, word);
    typos2.set(head + letter + letter + next + tail, word);
    if (letter === next || word.length >= SHORTEST_FOR_ANY_SLIP - 1) typos2.set(head + next + tail, word);
    if (word.length < SHORTEST_FOR_ANY_SLIP || !"aeiou".includes(letter)) continue;
    for (const vowel of "aeiou") typos2.set(head + vowel + next + tail, word);
  }
}
function listTypos() {
  const words = WORDS.trim().split(/\s+/).flatMap((entry) => {
    const [stem = "", endings = ""] = entry.split("/");
    return endings.split(",").map((ending) => stem + ending);
  });
  const typos2 = /* @__PURE__ */ new Map();
  for (const word of words) if (word.length >= SHORTEST) addSlips(word, typos2);
  for (const word of [...words, ...REAL.trim().split(/\s+/)]) typos2.delete(word);
  return typos2;
}
var typos;
function wordMeantBy(word) {
  typos ??= listTypos();
  return typos.get(word);
}

// src/conventions/catalogue/slips.ts
function unpaired({ prose }, block2) {
  const text = sliceOf(prose, block2);
  const open = [];
  for (const { 0: mark, index } of text.matchAll(/[()]/g)) {
    if (mark === "(") open.push(index);
    else if (open.pop() === void 0 && !/(?:^|\s)(?:\w{1,2}|[:;]-?)$/.test(text.slice(Math.max(index - 4, 0), index)))
      return block2.start + index;
  }
  return open[0] === void 0 ? void 0 : block2.start + open[0];
}
var countOf = (text, pattern) => text.match(pattern)?.length ?? 0;
var slip = { anyLanguage: true };
var SLIPS = [
  {
    ...slip,
    name: "unpaired-parenthesis",
    obvious: true,
    topics: ["punctuation", "parentheses", "typos", "proofreading"],
    text: "Pair every parenthesis, especially next to a link.",
    why: "A link ends in a parenthesis too, so a missing or extra one is easy to overlook in the source.",
    find: each(
      ({ blocks }) => blocks,
      (block2, scanned) => {
        const start = block2.kind === "row" ? void 0 : unpaired(scanned, block2);
        return start !== void 0 && { start, end: start + 1 };
      }
    ),
    fixedBy: ({ before, after }) => countOf(before.text, /[()]/g) !== countOf(after.text, /[()]/g),
    stated: {
      avoid: /(unbalanced|unmatched|unclosed|unpaired) (parenthes|bracket)/,
      use: /(pair|close|balance) (every|all) parenthes/
    },
    examples: [["It is optional (see [Settings](/settings/).", "It is optional (see [Settings](/settings/))."]],
    fine: ["Choose a) a file or b) a folder.", "Call `load(` with a path."]
  },
  {
    ...slip,
    name: "broken-markup",
    obvious: true,
    category: "technical",
    topics: ["formatting", "syntax", "typos", "proofreading"],
    text: "Leave no unpaired backtick, bold marker or link bracket in prose.",
    why: "The markup around it does not render, and the stray mark shows on the published page.",
    find: matches(/`+|\*\*|\]\x20?\((?=http|[/#.])|\)\[/g, (found, at, { text, format, prose }) => {
      const isMeant = text[at - 1] === "\\" || format === "plain" || found.startsWith("```") || found === "**" && /[/.]/.test(`${prose[at - 1]}${prose[at + 2]}`);
      return !isMeant && text.startsWith(found, at) && {};
    }),
    fixedBy: keepsWords,
    stated: { avoid: /(unclosed|unpaired|stray|unmatched|broken) (backtick|markup|markdown|formatting)/ },
    examples: [["Set `port` and `host in the file.", "Set `port` and `host` in the file."]],
    fine: ["Type \\` to open the console."]
  },
  {
    name: "placeholder-text",
    obvious: true,
    category: "structure",
    topics: ["completeness", "placeholders", "drafts"],
    text: "Resolve every `TODO` or `TBD` before the page is merged.",
    why: "A note between writers means nothing to readers.",
    find: matches(/\b(?:TODO|TBD|FIXME|XXX|[Ll]orem ipsum)\b/g, () => ({})),
    fixedBy: () => true,
    stated: {
      avoid: /"(todo|tbd)"|\btodos\b|todo (comments|notes)|placeholder text|lorem ipsum/,
      use: /resolve (every|all) "?todo/
    },
    examples: [["The limit is TBD requests a minute.", "The limit is 60 requests a minute."]]
  },
  {
    name: "typos",
    obvious: true,
    topics: ["spelling", "typos", "proofreading"],
    text: (slips) => `Spell-check changed text for typos that are easy to read past, such as ${named(slips, "and", 3)}.`,
    why: "The eye reads the word that it expects, but a search for it finds nothing.",
    find: inProse(/\b[A-Za-z][a-z]{4,}\b/, ({ 0: found }) => {
      const meant = wordMeantBy(found.toLowerCase());
      return meant !== void 0 && { value: found.toLowerCase(), suggestion: inCaseOf(found, meant) };
    }),
    leastValues: 3,
    values: "all",
    stated: {
      use: /spell[- ]?check|check.{0,40}(typos|spelling (errors|mistakes))/,
      avoid: /\b(typos|misspell\w+|spelling (errors|mistakes))/
    },
    examples: [
      ["Keep them in seperate files.", "Keep them in separate files."],
      ["Set the enviroment first.", "Set the environment first."],
      ["You will recieve a key.", "You will receive a key."]
    ],
    fine: ["The contract protects the content."]
  }
];

// src/conventions/catalogue/spacing.ts
var HAN = "[\\u4e00-\\u9fff]";
var SPACING = [
  {
    name: "unit-space",
    topics: ["numbers", "units", "spacing"],
    text: "Put a space between a number and its unit: `10 GB`, not `10GB`.",
    why: "The number and the unit are two words.",
    anyLanguage: true,
    find: inProse(/\b(\d{1,9})([KMGT]i?B|[MG]bps|[MG]Hz|ms)\b/, ({ 1: number, 2: unit }) => ({
      suggestion: `${number} ${unit}`
    })),
    stated: { use: /space between.{0,20}number.{0,20}unit/ },
    examples: [["The disk needs 10GB of space.", "The disk needs 10 GB of space."]]
  },
  {
    name: "closed-dash",
    topics: ["punctuation", "dashes", "spacing"],
    text: "Put no spaces around an em dash.",
    why: "Dashes then look the same on every page.",
    find: inProse(/\b(\w{1,30})\x20—\x20(\w{1,30})/, ({ 1: left, 2: right }) => sure(`${left}\u2014${right}`)),
    stated: { avoid: /spaces? (around|before (and|or) after).{0,10}(em[- ]?)?dash/ },
    examples: [["It is shared \u2014 clear it with care.", "It is shared\u2014clear it with care."]]
  },
  {
    name: "chinese-spacing",
    topics: ["spacing", "Chinese"],
    text: "Put a space between Chinese characters and Latin letters or digits.",
    why: "Without it the two scripts run together.",
    anyLanguage: true,
    find: matches(new RegExp(`${HAN}(?=[A-Za-z\\d])|${HAN}(?<=[A-Za-z\\d].)`, "g"), (found, at, { prose }) => {
      const [left, right] = [prose[at - 1], prose[at + 1]].map((next) => /[A-Za-z\d]/.test(next ?? "") ? " " : "");
      return { suggestion: `${left}${found}${right}` };
    }),
    fixedBy: ({ before, after }) => before.text.replaceAll(" ", "") === after.text.replaceAll(" ", ""),
    stated: { use: /space between.{0,20}(chinese|cjk)|中英文.{0,10}空格|中文.{0,10}英文.{0,10}空格/ },
    examples: [["\u8BF7\u5148\u5B89\u88C5Git\u5DE5\u5177\u3002", "\u8BF7\u5148\u5B89\u88C5 Git \u5DE5\u5177\u3002"]]
  },
  {
    name: "stray-space",
    obvious: true,
    topics: ["punctuation", "spacing", "typos"],
    text: "Put no space before a comma, a period or a colon.",
    why: "The mark can wrap onto a line of its own.",
    find: matches(/\x20[,.:;?!](?=\s|$)/g, (found, at, { text, prose }) => {
      const isTyped = text[at] === " " && /[\w`)*]/.test(text[at - 1] ?? "") && prose[at - 1] !== "\n";
      return isTyped && sure(found.trim());
    }),
    fixedBy: ({ after, to, now, was }) => now === was && after.text[to.start - 1] !== " ",
    stated: { avoid: /spaces? before.{0,20}(punctuation|comma|colon|period)/ },
    examples: [["Run this command :", "Run this command:"]]
  },
  {
    name: "missing-space",
    obvious: true,
    topics: ["spacing", "typos", "proofreading"],
    text: "Leave a space between a word and a link or a code span, and after a comma.",
    why: "Without it the words run together on the published page.",
    find: either(
      each(
        ({ codeSpans, links: links2, format }) => format === "asciidoc" ? [] : [...codeSpans, ...links2],
        ({ start }, { text, prose }) => {
          const word = /[A-Za-z]{2,},?$/.exec(prose.slice(Math.max(start - 20, 0), start))?.[0];
          return word !== void 0 && { start: start - word.length, end: start + 1, suggestion: `${word} ${text[start]}` };
        }
      ),
      matches(/,(?<=[a-z]{2},)[a-z]{2,}/g, (found) => ({ suggestion: `, ${found.slice(1)}` }))
    ),
    stated: { avoid: /missing spaces?/, use: /\bspace (between|before|after).{0,40}\b(link|code span)/ },
    examples: [["Edit the file and`restart` the server.", "Edit the file and `restart` the server."]]
  }
];

// src/conventions/regional-spellings.ts
var inflect = (stems, endings) => stems.split(/\s+/).flatMap((stem) => table(endings).map(([british, american]) => [stem + british, stem + american]));
var BRITISH_TO_AMERICAN = [
  ...inflect(
    `apolog author capital categor central container custom deserial emphas final general initial local material maxim
    memor minim modern normal optim organ parameter personal priorit random real recogn sanit serial special stabil
    standard summar synchron token util virtual visual`,
    "ise>ize, ised>ized, ising>izing, isation>ization, isations>izations, isable>izable, iser>izer"
  ),
  ...inflect(
    "author categor custom initial minim normal optim organ priorit recogn serial summar synchron util visual",
    "ises>izes"
  ),
  ...inflect("anal", "yse>yze, ysed>yzed, ysing>yzing, yser>yzer"),
  ...inflect("behavi col fav flav hon lab neighb", "our>or, ours>ors, oured>ored, ouring>oring, oural>oral"),
  ...inflect("cancel label model travel signal tunnel level", "led>ed, ling>ing"),
  ...table(`favourite>favorite, favourites>favorites, colourful>colorful, neighbourhood>neighborhood, centre>center,
    centres>centers, centred>centered, fibre>fiber, catalogue>catalog, catalogues>catalogs, defence>defense, grey>gray,
    artefact>artifact, artefacts>artifacts, fulfil>fulfill, enrol>enroll, enrolment>enrollment, judgement>judgment`)
];
var ONLY_BRITISH = table(`licence>license, licences>licenses, programme>program, programmes>programs,
  practise>practice, metre>meter, metres>meters, learnt>learned, spelt>spelled, focussed>focused`);

// src/conventions/catalogue/spelling.ts
var hyphenated = (list3) => list3.split(/,\s+/).map((words) => [words, words.replaceAll(" ", "-")]);
var NOUN = new RegExp(
  `^(?!${oneOf("a an the and or but to of in on at by for with from as is are was it that which when if so you your this using because instead only too")}\\b)[A-Za-z\\ufffc]`
);
var SPELLING = [
  {
    name: "spelling:american",
    topics: ["spelling", "US English", "American", "British"],
    text: (words) => `Use American spelling: ${contrasted(words, 2)}.`,
    why: "One spelling throughout reads as one voice, and a search finds every use.",
    find: phrases([...BRITISH_TO_AMERICAN, ...ONLY_BRITISH], { certain: true }),
    values: "all",
    stated: {
      use: /\b(american|u\.?s\.?|en-us)\)? (english|spellings?)/,
      avoid: /\b(british|uk)\b.{0,10}(english|spellings?)/
    },
    examples: [["You can customise this behaviour.", "You can customize this behavior."]],
    fine: ["Set `colour` to red.", "We advise a precise name."]
  },
  {
    name: "spelling:british",
    topics: ["spelling", "UK English", "British", "American"],
    text: (words) => `Use British spelling: ${contrasted(words, 2)}.`,
    why: "One spelling throughout reads as one voice, and a search finds every use.",
    find: phrases(reversed(BRITISH_TO_AMERICAN)),
    values: "all",
    stated: {
      use: /\b(british|uk|en-gb)\)? (english|spellings?)/,
      avoid: /\b(american|u\.?s\.?) (english|spellings?)/
    },
    examples: [["You can customize this behavior.", "You can customise this behaviour."]]
  },
  {
    name: "compound-modifiers",
    topics: ["hyphenation", "hyphens", "spelling", "punctuation"],
    text: (words) => `Hyphenate a compound modifier before its noun: ${contrasted(words, 2)}.`,
    why: "The hyphen shows which words belong together.",
    find: either(
      phrases(
        hyphenated(`server side, client side, built in, third party, first party, command line, real time, high level,
          low level, top level, long running, long term, short term, read only, end to end, step by step, up to date,
          well known, cross platform, full stack, single page, type safe, user friendly, case sensitive, case insensitive,
          self hosted, self signed, self contained, fine grained, large scale, open source, ready to use, drop down,
          multi line, single line, key value, left hand, right hand, auto generated, hard coded, user defined`),
        { before: NOUN, after: /(?<!\b(?:is|are|be|been|was|were|not))$/ }
      ),
      inProse(
        /\b(?:based|specific|aware|driven)(?<=\b(?:an?|the) ([A-Za-z]{2,20})\x20\w+)(?= (?!on|to|of|by|in|off|upon)[a-z])/,
        ({ 0: ending, 1: word = "", index }) => {
          const isModifier = !/ly$|^(?:more|most|very|same|only|other)$/.test(word);
          return isModifier && {
            start: index - word.length - 1,
            value: `${word} ${ending}`.toLowerCase(),
            suggestion: `${word}-${ending}`
          };
        }
      )
    ),
    values: "severable",
    stated: { use: /hyphenat.{0,30}(compound|modifier|adjective)|compound (modifier|adjective)s?.{0,30}hyphen/ },
    examples: [
      ["Turn on server side rendering.", "Turn on server-side rendering."],
      ["It uses a file based router.", "It uses a file-based router."]
    ],
    fine: ["It runs on the server side.", "It is built in a day."]
  },
  {
    name: "closed-compounds",
    topics: ["spelling", "hyphenation", "terminology"],
    text: (words) => `Write established compounds as one word: ${contrasted(words)}.`,
    why: "One spelling throughout lets a search find every use.",
    find: phrases(`meta data>metadata, meta-data>metadata, e-mail>email, e-mails>emails, web site>website,
      web sites>websites, data base>database, user name>username, host name>hostname, name space>namespace,
      work flow>workflow, time stamp>timestamp, check box>checkbox, tool bar>toolbar, side bar>sidebar, end point>endpoint,
      code base>codebase, life cycle>lifecycle, life-cycle>lifecycle, plug-in>plugin, plug-ins>plugins, on-line>online,
      front-end>frontend, back-end>backend, file name>filename, file names>filenames, white space>whitespace,
      data set>dataset, data sets>datasets, style sheet>stylesheet, web hook>webhook, can not>cannot`),
    leastValues: 2,
    values: "listed",
    stated: { use: /compounds?\b.{0,30}one word|closed compounds?/ },
    examples: [
      ["Add meta data to the page.", "Add metadata to the page."],
      ["Enter your e-mail address.", "Enter your email address."]
    ]
  },
  {
    name: "prefix-hyphen",
    topics: ["hyphenation", "hyphens", "spelling", "prefixes"],
    text: (words) => `Join a prefix to its word without a hyphen: ${contrasted(words, 2)}.`,
    why: "Dictionaries and the common style guides close such words up.",
    find: inProse(/\b(pre|re|sub|multi|non|un|co|auto)-([a-z]{3,})\b(?!-)/i, ({ 1: prefix = "", 2: word = "" }) => {
      const isClear = /^[a-z]/.test(word) && prefix.at(-1) !== word[0] && !/^(?:creat|sign|cover|sort|sent|form)/.test(word);
      return isClear && { value: `${prefix}-${word}`.toLowerCase(), suggestion: prefix + word };
    }),
    stated: { avoid: /hyphen.{0,30}prefix|prefix.{0,30}hyphen/ },
    examples: [["Put it in a sub-folder.", "Put it in a subfolder."]],
    fine: ["Then re-enter the name, or re-create the file."]
  },
  {
    name: "adverb-hyphen",
    topics: ["hyphenation", "hyphens", "grammar"],
    text: "Do not put a hyphen after an adverb that ends in -ly.",
    why: "The adverb can only modify the next word, so the hyphen does no work.",
    find: inProse(/\b([a-z]{3,20}ly)-([a-z]+(?:ed|ing|able|ible|wn|lt))\b(?!-)/i, ({ 1: adverb = "", 2: word }) => {
      return !/^(?:family|early|supply|assembly|reply|apply|friendly)$/i.test(adverb) && { suggestion: `${adverb} ${word}` };
    }),
    stated: { avoid: /hyphen.{0,40}(adverb|-ly\b)/ },
    examples: [["It is a fully-managed service.", "It is a fully managed service."]]
  }
];

// src/conventions/catalogue/tone.ts
var NEGATIVE_CONTRACTIONS = table(`don't>do not, doesn't>does not, didn't>did not, isn't>is not, aren't>are not,
  wasn't>was not, weren't>were not, can't>cannot, won't>will not, shouldn't>should not, couldn't>could not,
  wouldn't>would not, hasn't>has not, haven't>have not`);
var PRONOUN_CONTRACTIONS = table(`you'll>you will, you're>you are, you've>you have, we'll>we will, we're>we are,
  we've>we have, they're>they are, they'll>they will, it'll>it will, it's>it is, that's>that is, there's>there is,
  here's>here is`);
var CONTRACTIONS = [...NEGATIVE_CONTRACTIONS, ...PRONOUN_CONTRACTIONS];
var MEANINGFUL = /^(?:only|apply|reply|supply|family|assembly|early|likely|daily|weekly|monthly|automatically|manually|optionally|directly|locally|globally|currently|explicitly|previously|additionally|finally|alternatively)$/;
var FILLERS = table(`simply, just, easily, basically, essentially, actually, really, very, quite, obviously, clearly,
  of course, in fact, literally, totally, definitely, certainly, absolutely, extremely, merely, pretty, super`).map(
  ([word]) => word
);
var TONE = [
  {
    name: "please",
    topics: ["tone", "voice", "please"],
    text: 'Leave "please" out of instructions.',
    why: "The word makes a required step sound like a favor.",
    find: phrases("please>, kindly>"),
    stated: { avoid: /"please\b|\bplease"/ },
    examples: [["Please restart the server.", "Restart the server."]]
  },
  {
    name: "filler",
    tabular: true,
    topics: ["filler", "tone", "concise", "word choice"],
    text: (words) => `Cut filler words such as ${named(words, "and", 6)} where they add nothing.`,
    why: "An empty word can make a reader who is stuck feel slow.",
    find: inProse(
      /\b(?:[A-Za-z][a-z]{2,20}ly|[Jj]ust|[Vv]ery|[Qq]uite|[Oo]f course|[Ii]n fact|pretty|super|somewhat)\b(?!-)/,
      ({ 0: found, index }, scanned) => {
        const value = normalize(found);
        const compares = value === "just" && /^\s+(?:as|like|before|after)\b/.test(proseAfter(scanned, index + found.length));
        return !MEANINGFUL.test(value) && !compares && scanned.prose[index - 1] !== "-" && { value, suggestion: "" };
      }
    ),
    values: "listed",
    known: FILLERS,
    stated: { avoid: /\bfiller|minimi[sz]ing (and filler )?words|intensifiers?|weasel words/ },
    examples: [["To upgrade, simply run the installer.", "To upgrade, run the installer."]]
  },
  {
    name: "easy",
    topics: ["tone", "filler", "word choice"],
    text: 'Do not call a task "easy" or "simple".',
    why: "What is easy for the writer may not be for the reader.",
    find: phrases(
      "easy, easily>, simple, simply>, straightforward, trivial, obvious, obviously>, painless, effortless, effortlessly>"
    ),
    leastValues: 2,
    fixedBy: deletes,
    stated: { avoid: /"(easy|easily|simple)"/ },
    examples: [
      ["Here is a simple example of a route.", "Here is an example of a route."],
      ["You can easily add a route.", "You can add a route."]
    ]
  },
  {
    name: "marketing",
    topics: ["marketing", "tone", "word choice"],
    text: (words) => `Say what a feature does, without praise such as ${named(words)}.`,
    why: "Readers come for facts, and praise makes them trust the page less.",
    find: phrases(`powerful, amazing, awesome, incredible, incredibly, revolutionary, seamless, seamlessly, cutting-edge,
      state-of-the-art, world-class, best-in-class, blazing, blazingly, lightning-fast, game-changing, robust, magic,
      magical, magically, fantastic, wonderful, exciting, elegant, intuitive, innovative, unparalleled, brand new,
      comprehensive, supercharge, cool, great, handy, beautiful, delightful, perfect`),
    fixedBy: deletes,
    values: "listed",
    stated: { avoid: /marketing|\bhype|superlatives|sales(y| language)|promotional|buzzwords/ },
    examples: [["It has a powerful query language.", "It has a query language."]]
  },
  {
    name: "note-that",
    topics: ["filler", "concise", "tone"],
    text: (words) => `State a point directly, without a preamble such as ${named(words, "or", 2)}.`,
    why: "The preamble delays the point and adds nothing to it.",
    find: phrases(
      `note that>, notice that>, keep in mind that>, bear in mind that>, be aware that>, remember that>, as you can see>,
      it is important to note that>, it's important to note that>, it is worth noting that>, it's worth noting that>,
      it should be noted that>, it is worth mentioning that>, needless to say>, as mentioned>`,
      { after: /(?:^|[.!?:,(]|\bplease|\balso|\bbut)$/i }
    ),
    values: "severable",
    stated: { avoid: /"(please |it('s| is) (important to |worth ))?not(e|ing) that/ },
    examples: [["Note that the cache is shared.", "The cache is shared."]],
    fine: ["Add a note that explains the change."]
  },
  {
    name: "timeless",
    topics: ["tone", "timeless", "word choice"],
    text: (words) => `Describe the product as it is, without words that date the page, such as ${named(words, "or", 3)}.`,
    why: "The page will still be read when they are no longer true.",
    find: phrases(`currently>, presently>, at present>, at the moment>, at this time>, for now>, right now>, as of now>,
      at the time of writing>, as of this writing>, recently>, soon>, in the future>, nowadays>, newly>`),
    values: "listed",
    stated: { use: /timeless/, avoid: /"currently"|time-(sensitive|bound|based) (words|language)/ },
    examples: [["The tool currently supports two formats.", "The tool supports two formats."]]
  },
  {
    name: "informal",
    topics: ["informal", "tone", "word choice"],
    text: (words) => `Use precise words, not casual ones: ${contrasted(words)}.`,
    why: "Casual phrases are vague, and hard on readers whose first language is not English.",
    find: phrases(`grab>get, spin up>start, fire up>start, kick off>start, hook up>connect, figure out>determine,
      a bunch of>several, a lot of>many, lots of>many, tons of>many, a couple of>a few, stuff>content, get rid of>remove,
      head over to>go to, head to>go to, dive into>explore, under the hood>internally, out of the box>by default,
      go ahead and>, feel free to>, tweak>adjust, play around with>try, a bit>slightly, gonna>going to, wanna>want to`),
    values: "listed",
    fixedBy: cut,
    stated: {
      avoid: /\b(informal|casual|colloquial) (words?|language|ones|phras|terms|alternatives|verbs)|\b(slang|idioms|colloquialisms)\b/
    },
    examples: [["Grab the key from the dashboard.", "Get the key from the dashboard."]]
  },
  {
    name: "exclamation",
    topics: ["tone", "punctuation", "exclamation"],
    text: "End a sentence with a period, not an exclamation mark.",
    why: "An exclamation reads as shouting or selling.",
    find: inProse(/!(?<=[\w)\ufffc]\x20{0,3}!)(?=\s|$)/, () => ({ suggestion: "." })),
    fixedBy: ({ was, now }) => was === "!" && /^[.:]?$/.test(now),
    stated: { avoid: /exclamation/ },
    examples: [["The site is now live!", "The site is now live."]]
  },
  {
    name: "emoji",
    topics: ["tone", "emoji", "formatting"],
    text: "Leave emoji out of running text and headings.",
    why: "Screen readers read each one aloud, and they do not mean the same to everyone.",
    anyLanguage: true,
    find: inProse(/(?:[\ud83c-\ud83e][\udc00-\udfff]|[\u2600-\u27bf])\ufe0f?/, ({ 0: value, index }, { blocks }) => {
      return spanAt(blocks, index)?.kind !== "row" && { value, suggestion: "" };
    }),
    fixedBy: ({ now, was }) => now === "" && was.length <= 8,
    stated: { avoid: /emojis?\b/ },
    examples: [["Your site is live \u{1F389}", "Your site is live"]]
  },
  {
    name: "contractions:expand",
    topics: ["contractions", "tone", "voice"],
    text: (words) => `Write contractions out in full: ${contrasted(words, 2)}.`,
    why: "Full forms are harder to misread, and easier to translate.",
    find: either(
      phrases(NEGATIVE_CONTRACTIONS, { certain: true, before: /^(?!(?:you|we|it|they|I)\b)/ }),
      phrases(PRONOUN_CONTRACTIONS)
    ),
    stated: {
      avoid: /contractions?\b/,
      use: /(write|spell) (out )?contractions( out)? in full|(expand|spell out) contractions/
    },
    examples: [["The tool doesn't follow links.", "The tool does not follow links."]]
  },
  {
    name: "contractions:use",
    topics: ["contractions", "tone", "voice"],
    text: (words) => `Use common contractions: ${contrasted(words, 2)}.`,
    why: "A contraction sounds like a person talking, and the full form sounds stiff.",
    find: phrases(reversed(CONTRACTIONS.filter(([short]) => !short.endsWith("'ve"))), { before: /^[\w\ufffc]/ }),
    stated: { use: /contractions?\b/, unless: /in full|expand|spell out/ },
    examples: [["The tool does not follow links.", "The tool doesn't follow links."]],
    fine: ["Leave it as it is."]
  }
];

// src/conventions/catalogue/voice.ts
var PARTICIPLE = `(?:[a-z]{2,}ed|${oneOf("built chosen done found given held kept known made read run seen sent set shown taken written")})`;
var STATE = oneOf(`required supported unsupported deprecated recommended needed allowed expected intended designed based
  located limited related interested finished unlimited undefined unchanged unaffected outdated advanced indeed`);
var VOICE = [
  {
    name: "second-person",
    topics: ["voice", "tone", "person", "you", "we"],
    text: (corrected) => {
      const others = ["our", "let's"].filter((word) => corrected.some(({ value }) => value === word));
      return `Address the reader as "you", not ${list(
        ["we", ...others].map((word) => `"${word}"`),
        "or"
      )}.`;
    },
    why: 'The reader is the one who does the work, and "we" leaves it unclear who acts.',
    find: inProse(
      /\b(?:[Ww]e (?:(?:\w+ly|also) )?(?:recommend|suggest|encourage)|[Ww]e(?:['’](?:ll|re|ve|d))?|[Oo]ur|us|[Ll]et['’]s)\b(?![-/])/,
      ({ 0: found }) => ({ value: /\s/.test(found) ? "we recommend" : normalize(found).replace(/^we'.*/, "we") })
    ),
    fixedBy: (edit) => deletedOr(/\byou/i)(edit) || /^(our|let)/i.test(edit.found) && reworded(edit),
    values: "severable",
    stated: {
      use: /second[- ]person|address(es|ing)? the (reader|learner|user)s? (directly|as "?you)/,
      avoid: /first[- ]person(?! singular)|"(we|let's)"/
    },
    examples: [["Next, we add a route to the app.", "Next, you add a route to the app."]],
    fine: ['The message "We could not sign you in" appears.', "Choose the us-east region in the US."]
  },
  {
    name: "first-person-singular",
    topics: ["voice", "tone", "person"],
    text: 'Do not write as "I" or "my".',
    why: "The pages speak for the project, not for one author.",
    find: inProse(/\b(?:I(?:['’](?:ll|m|ve|d))?(?= [a-z])|[Mm]y(?= [a-z]))/, ({ index }, scanned) => {
      const block2 = spanAt(scanned.blocks, index);
      return block2?.kind === "paragraph" && !scanned.prose.slice(index, Math.min(block2.end, index + 200)).includes("?") && {};
    }),
    fixedBy: deletedOr(/\b(you|your|we|our|the)\b/i),
    stated: { avoid: /first[- ]person(?! plural)|"i"/ },
    examples: [["Next, I add a route to the app.", "Next, you add a route to the app."]],
    fine: ["How do I add a route?"]
  },
  {
    name: "reader-as-you",
    topics: ["voice", "tone", "person", "you"],
    text: 'Call the reader "you", not "the user" or "one".',
    why: "Readers otherwise have to work out whether the sentence is about them.",
    find: inProse(
      /\b(?:(?:[Tt]he|[Aa]) (?:user|developer|reader)|[Uu]sers|[Dd]evelopers|[Oo]ne)(?= (?:can|must|should|needs? to|may|might)\b)/
    ),
    fixedBy: becomes(/\byou\b/i),
    stated: { avoid: /"(the )?users?"|third[- ]person/ },
    examples: [["The user can change the port.", "You can change the port."]]
  },
  {
    name: "active-voice",
    topics: ["voice", "active voice", "passive"],
    text: "Use the active voice: say who or what does the action.",
    why: "The passive hides who acts, and takes more words.",
    find: inProse(
      new RegExp(
        `\\b(is|are|was|were|been|(?:can|will|must|should) be) (?:\\w+ly )?(?!${STATE}\\b(?! by))${PARTICIPLE}( by)?\\b(?!-)`
      ),
      (match) => ({
        value: match[2] ? "by" : normalize(match[1] ?? "")
      })
    ),
    fixedBy: ({ found, before, after }) => {
      const passives = (prose) => prose.match(/\b(?:is|are|was|were|be|been)\b/g)?.length ?? 0;
      return keepsVerb(found, after.prose) && passives(after.prose) < passives(before.prose);
    },
    // "It is started" and "It starts" name no actor alike.
    shownBy: ({ wrong, right }) => {
      const actor = / by (?:the )?(\w+)/.exec(wrong)?.[1] ?? "you";
      const acts = (text) => new RegExp(`(?<!by |by the )\\b${actor}\\b`, "i").test(text);
      return acts(right) && !acts(wrong);
    },
    stated: { use: /active voice/, avoid: /\bpassive\b/ },
    examples: [["The port can be changed in the settings file.", "You can change the port in the settings file."]],
    fine: ["A name is required, and the old flag is deprecated."]
  },
  {
    name: "present-tense",
    topics: ["tense", "present tense", "grammar"],
    text: 'Describe what the product does in the present tense, not with "will".',
    why: "The behavior holds whenever the page is read, and the future tense suggests a delay.",
    find: inProse(/\b(?:will|won['’]t) (?:(?:not|then|also|now|\w+ly) )?([a-z]+)\b/, ({ 1: verb, index }, scanned) => {
      const aboutPeople = /\b(?:you|we)$/i.test(proseBefore(scanned, index).trimEnd().slice(-5));
      return { value: aboutPeople ? "you will" : verb === "be" ? "will be" : "will" };
    }),
    fixedBy: ({ found, now }) => keepsVerb(found, now) && !/\b(would|should|can|may|might|must|to)\b|['’]ll/.test(now),
    stated: { use: /present tense/, avoid: /future tense|"will"/ },
    examples: [["The command will print the version.", "The command prints the version."]]
  },
  {
    name: "lets-you",
    topics: ["voice", "word choice", "concise"],
    text: 'Say what the reader can do, or write "lets you", instead of "allows you to" or "enables you to".',
    why: "It is shorter, and it is not about permission.",
    find: phrases(
      "allows you to>lets you, allow you to>let you, enables you to>lets you, enable you to>let you, allowing you to>letting you"
    ),
    fixedBy: becomes(/\b(lets?|can|use)\b/i),
    stated: { avoid: /"(allows?|enables?) (you|users) to/ },
    examples: [["The flag allows you to skip the cache.", "The flag lets you skip the cache."]]
  },
  {
    name: "there-is",
    topics: ["voice", "concise", "sentences"],
    text: 'Start a sentence with its real subject, not with "There is" or "There are".',
    why: "The empty opening delays what the sentence is about.",
    find: inProse(/\bThere(?: is| are|['’]s)\b/),
    fixedBy: (edit) => deletes(edit) || /\b(has|have|you can)\b/i.test(edit.now),
    stated: { avoid: /"there (is|are)/ },
    examples: [["There are two flags for this in the tool.", "You have two flags for this in the tool."]]
  },
  {
    name: "gender-neutral",
    topics: ["inclusive language", "pronouns"],
    text: 'Use "they" for a person whose gender is unknown, not "he" or "he/she".',
    why: "It includes every reader.",
    find: inProse(/\b(?:he\/she|s\/he|he or she|his\/her|his or her|him\/her|him or her|he|his|him)\b/i),
    fixedBy: becomes(/\b(they|their|them)\b/i),
    stated: { use: /gender[- ]neutral|singular "?they/, avoid: /gendered|"he(\/she| or she)?"/ },
    examples: [["Each member has his own key.", "Each member has their own key."]]
  }
];

// src/conventions/catalogue/words.ts
var WORDS2 = [
  {
    name: "wordy",
    tabular: true,
    topics: ["concise", "wordiness", "word choice", "redundancy"],
    text: (words) => `Use the short form of a wordy phrase: ${contrasted(words)}.`,
    why: "The extra words say nothing more.",
    find: phrases(`in order to>to, in order for>for, so as to>to, due to the fact that>because, the fact that>that,
      in the event that>if, in the case that>if, at this point in time>now, for the purpose of>for, with regard to>about,
      with regards to>about, in regards to>about, with respect to>about, a number of>several, the majority of>most,
      is able to>can, are able to>can, will be able to>can, has the ability to>can, have the ability to>can,
      it is possible to>you can, it's possible to>you can, make use of>use, makes use of>uses, take advantage of>use,
      prior to>before, subsequent to>after, whether or not>whether, as well as>and, all of the>all the, inside of>inside,
      outside of>outside, off of>off, by means of>by, with the help of>with, on a regular basis>regularly,
      each and every>each, first of all>first, and also>and, with the exception of>except`),
    values: "listed",
    fixedBy: cut,
    stated: { avoid: /\bwordiness\b|(wordy|verbose) (phras|construction|expression)/, use: /short form of a wordy/ },
    examples: [["Restart the server in order to apply the change.", "Restart the server to apply the change."]]
  },
  {
    name: "plain-words",
    tabular: true,
    topics: ["word choice", "plain language", "jargon"],
    text: (words) => `Use the plain word: ${contrasted(words)}.`,
    why: "Everyday words are quicker to read and easier to translate.",
    find: phrases(`utilize>use, utilizes>uses, utilized>used, utilizing>using, utilise>use, utilises>uses, utilising>using,
      leverage>use, leverages>uses, leveraged>used, leveraging>using, employ>use, facilitate>help, facilitates>helps,
      commence>start, initiate>start, wish to>want to, desire>want, obtain>get, assist>help, sufficient>enough,
      numerous>many, subsequently>later, whilst>while, amongst>among, upon>on, hence>so, thus>so, furthermore>also,
      moreover>also, additionally>also, delve into>explore, aforementioned>previous, functionalities>features,
      navigate to>go to, execute>run, executes>runs, executing>running`),
    values: "listed",
    stated: { use: /\b(use|prefer|choose) (the )?(plain|simple|everyday) (words?|language|english)/ },
    examples: [["The tool utilizes a local cache.", "The tool uses a local cache."]]
  },
  {
    name: "latin",
    tabular: true,
    topics: ["abbreviations", "Latin", "word choice"],
    text: (words) => `Write Latin terms in English: ${contrasted(words)}.`,
    why: "Not every reader knows the Latin, and a screen reader may stumble on it.",
    find: phrases(
      `e.g.>for example, e.g>for example, eg.>for example, eg>for example, i.e.>that is, i.e>that is,
      ie.>that is, etc.>and so on, etc>and so on, via>through, vs.>versus, vs>versus, viz.>namely, cf.>see,
      n.b.>note, vice versa>the other way around, per se>in itself`,
      { before: /^(?!Code\b)/ }
    ),
    fixedBy: becomes(
      /\b(for (example|instance)|such as|like|that is|in other words|and (more|others)|using|with|by|compared)\b/i
    ),
    values: "listed",
    stated: { avoid: /\blatin\b/ },
    examples: [["Pick a short name, e.g. the city.", "Pick a short name, for example the city."]]
  },
  {
    name: "short-forms",
    topics: ["abbreviations", "word choice"],
    text: (words) => `Write words out in full: ${contrasted(words)}.`,
    why: "A clipped word is jargon to a newcomer, and a search for the full word misses it.",
    find: phrases(`repo>repository, repos>repositories, config>configuration, configs>configurations, info>information,
      env>environment, dir>directory, param>parameter, params>parameters, arg>argument, args>arguments, var>variable,
      vars>variables, dev>development, prod>production, auth>authentication, db>database, admin>administrator,
      app>application, apps>applications, docs>documentation, spec>specification, k8s>Kubernetes, deps>dependencies,
      max>maximum, min>minimum, approx.>approximately, w/>with, w/o>without, aka>also known as`),
    values: "corrected",
    stated: { avoid: /(shortened|clipped|abbreviated) (words|forms)/ },
    examples: [["Clone the repo first.", "Clone the repository first."]]
  },
  {
    name: "inclusive",
    tabular: true,
    topics: ["inclusive language", "terminology", "word choice"],
    text: (words) => `Use inclusive terms: ${contrasted(words)}.`,
    why: "The neutral term is as clear, and puts no reader off.",
    find: phrases(`whitelist>allowlist, whitelists>allowlists, whitelisted>allowed, whitelisting>allowing,
      blacklist>blocklist, blacklists>blocklists, blacklisted>blocked, blacklisting>blocking, slave>replica,
      slaves>replicas, master node>primary node, sanity check>quick check, dummy>placeholder, crazy>surprising,
      insane>extreme, cripple>impair, guys>everyone, manpower>staff, man-hours>person-hours, grandfathered>exempt`),
    fixedBy: reworded,
    values: "listed",
    stated: { use: /inclusive (language|terms|terminology|naming)/ },
    examples: [["Add the host to the whitelist.", "Add the host to the allowlist."]]
  },
  {
    name: "ambiguous-conjunctions",
    topics: ["word choice", "grammar", "clarity"],
    text: (words) => `Use the conjunction that has one meaning: ${contrasted(words)}.`,
    why: "The other word is also about time, so readers and translators have to guess.",
    find: phrases("once>after, since>because", {
      after: /(?<!\b(?:at|only|than|ever))$/,
      before: /^(?:you|the|it|this|they|we|your|all|a|there)\b/
    }),
    values: "corrected",
    fixedBy: becomes(/^when\b/i),
    stated: { avoid: /"(once|since)"/ },
    examples: [["Once the build ends, open the site.", "After the build ends, open the site."]]
  },
  {
    name: "such-as",
    topics: ["word choice", "examples"],
    text: 'Introduce examples with "such as", not "like".',
    why: '"Like" can also mean "similar to, but not including".',
    find: phrases("like>such as", {
      after: /(?:[,(]|[a-z]{3}s(?<!looks|seems|works|feels|sounds|acts))$/,
      before: /^(?!(?:this|so|that)\b)/
    }),
    stated: { use: /"such as\b/, avoid: /"like\b/ },
    examples: [["It reads formats like CSV and TSV.", "It reads formats such as CSV and TSV."]],
    fine: ["The output looks like a table."]
  },
  {
    name: "ampersand",
    topics: ["symbols", "punctuation", "abbreviations"],
    text: 'Write "and", not "&".',
    why: "The symbol belongs in names and code, not in sentences.",
    find: inProse(/&(?<=\s&)(?=\s)/, () => ({ suggestion: "and" })),
    stated: { avoid: /ampersand|"&"/ },
    examples: [["Build & deploy the site.", "Build and deploy the site."]]
  },
  {
    name: "and-or",
    topics: ["word choice", "slashes", "punctuation"],
    text: 'Write "or" or "and", not "and/or".',
    why: "One of the two is nearly always what is meant.",
    find: phrases("and/or>or"),
    fixedBy: becomes(/^and$/),
    stated: { avoid: /and\/or"/ },
    examples: [["Set a name and/or a label.", "Set a name or a label."]]
  },
  {
    name: "optional-plural",
    topics: ["plurals", "grammar", "punctuation"],
    text: 'Write the plural, or "one or more", instead of "(s)".',
    why: "The parentheses break the sentence's grammar, and do not translate.",
    find: inProse(/\b([a-z]+)\((e?s)\)/, ({ 1: word, 2: ending }) => ({ suggestion: `${word}${ending}` })),
    fixedBy: reworded,
    stated: { avoid: /\(s\)"|optional plural/ },
    examples: [["Select the file(s) to upload.", "Select the files to upload."]]
  },
  {
    name: "by-using",
    topics: ["word choice", "clarity", "grammar"],
    text: 'Write "by using" or "with", not a bare "using" after a noun.',
    why: 'A bare "using" leaves it unclear whether the noun or the reader does the using.',
    find: phrases("using>by using", {
      after: /[a-z\ufffc](?<!\b(?:by|when|while|if|are|is|be|been|not|for|of|and|or|start|avoid|consider|before|after|without|from|try|recommend|about|on|to)|['’]re|ly)$/
    }),
    fixedBy: becomes(/^(?:with|that uses?)$/),
    stated: { use: /"by using"/ },
    examples: [["Create the cluster using the console.", "Create the cluster by using the console."]],
    fine: ["If you are using the console, sign in."]
  }
];

// src/conventions/catalogue/index.ts
var SECTIONS = {
  "Link targets": LINK_TARGETS,
  "Link text": LINK_TEXT,
  Headings: HEADINGS,
  "Voice and person": VOICE,
  Instructions: INSTRUCTIONS,
  Tone: TONE,
  "Word choice": WORDS2,
  Grammar: GRAMMAR2,
  "Spelling and hyphens": SPELLING,
  Names: NAMES,
  Commas: COMMAS,
  Punctuation: PUNCTUATION,
  Spacing: SPACING,
  Slips: SLIPS,
  Lists: LISTS,
  "Inline code": INLINE_CODE,
  "Code blocks": CODE_BLOCKS,
  "Emphasis and admonitions": FORMATTING,
  Images: IMAGES,
  "Front matter": FRONT_MATTER,
  AsciiDoc: ASCIIDOC
};
var CATALOGUE = Object.values(SECTIONS).flat();

// src/conventions/find.ts
var BY_NAME = new Map(CATALOGUE.map((convention) => [convention.name, convention]));
function conventionNamed(name) {
  const convention = BY_NAME.get(name);
  if (convention) return convention;
  throw new InputError(
    `There is no convention named ${JSON.stringify(name)}. Take a name from docs/conventions.md, or upgrade Codify.`
  );
}
function valueFilter(values = []) {
  const listed = new Set(values.map((value) => value.toLowerCase()));
  const open = values.every((value) => value.startsWith("!"));
  return ({ value }) => value === void 0 || listed.has(value) || open && !listed.has(`!${value}`);
}
var isEnglishOnly = (detector) => detector.kind === "convention" && !conventionNamed(detector.name).anyLanguage;
var inEnglish = memoize((scanned) => isEnglish(scanned.prose));
function conventionFinder({ name, values }) {
  const { find, anyLanguage, rst } = conventionNamed(name);
  const isWrong = valueFilter(values);
  return (scanned) => {
    const hits = rst === false && scanned.format === "rst" ? [] : find(scanned);
    if (hits.length === 0) return hits;
    return anyLanguage || inEnglish(scanned) ? hits.filter(isWrong) : [];
  };
}

// src/text/asciidoc-inline.ts
var STARTS = /`+|\b(?:https?:\/\/|(?:link|xref|mailto|image|kbd|btn|menu|pass|icon|footnote|stem|anchor):)|<<|\[\[|\[[.\w-]{1,40}\](?=[#*_`])|\{[\w-]{1,80}\}|\+{2,3}|\*+|_+|#+|\||&#?\w{1,30};|::(?=\s|$)| \+$/gm;
var TARGET = /[^\s[\]]{0,500}/y;
var MENU = /[^\n[\]]{0,80}/y;
function readMacro(inline, token, at) {
  const named2 = token.endsWith(":");
  const from = at + token.length;
  const open = from + (inline.match(token === "menu:" ? MENU : TARGET, from)?.[0].length ?? 0);
  const end = inline.text[open] === "[" ? inline.past("]", open) : void 0;
  if (!end) {
    if (token.startsWith("http")) return inline.address(at);
    if (!named2) return inline.hide(at, from);
    return open === from ? void 0 : inline.hide(at, open);
  }
  const target = [named2 ? from : at, open];
  if (token === "image:") inline.link("macro", [at, end], [open + 1, end - 1], target, true);
  if (named2 && !/^(link|xref|mailto):/.test(token)) return inline.hide(at, end);
  const inside = inline.text.slice(open + 1, end - 1);
  const labelEnd = open + 1 + (/\^$|(?:^|,) ?(?:window|role|target|opts)=/.exec(inside)?.index ?? inside.length);
  inline.link(token === "xref:" ? "reference" : "macro", [at, end], [open + 1, labelEnd], target);
  if (labelEnd === open + 1) return inline.hide(at, end);
  inline.blank(labelEnd, end);
  return inline.blank(at, open + 1);
}
var CROSS_REFERENCE = /<<([^<>,\n]+)(?:,([^<>]*))?>>/y;
function readCrossReference(inline, at) {
  const [whole, id = "", label = ""] = inline.match(CROSS_REFERENCE, at) ?? [];
  if (!whole) return void 0;
  const end = at + whole.length;
  const labelStart = end - 2 - label.length;
  inline.link("reference", [at, end], [labelStart, end - 2], [at + 2, at + 2 + id.length]);
  if (!label) return inline.hide(at, end);
  inline.blank(end - 2, end);
  return inline.blank(at, labelStart);
}
function readAsciidocInline(inline) {
  inline.run(STARTS, (token, at) => {
    const end = at + token.length;
    switch (token[0]) {
      case "`":
        return inline.codeSpan(token, at);
      case "<":
        return readCrossReference(inline, at);
      case "[":
        return token === "[[" ? inline.hideThrough("]]", at, end) : inline.blank(at, end);
      case "+":
        return inline.hideThrough(token, at, end);
      case "*":
      case "_":
      case "#":
        return inline.emphasis(token, at);
      case "|":
        return inline.block.kind === "row" ? inline.blank(at, end) : void 0;
      case "&":
        return inline.hide(at, end);
      case ":":
      case " ":
        return inline.blank(at, end);
      default:
        return readMacro(inline, token, at);
    }
  });
}

// src/text/asciidoc-line.ts
var TYPES = "NOTE|TIP|IMPORTANT|WARNING|CAUTION";
var BLOCK_ADMONITION = new RegExp(`^\\[(${TYPES})\\b`);
var INLINE_ADMONITION = new RegExp(`^(${TYPES}): +`);
var TITLE = /^\.[^\s.]/;
function readBlockMacro(builder, line, rest) {
  const [opening, name = ""] = /^([a-z][\w-]*)::(?!\s)[^[\]]*\[/.exec(rest) ?? [];
  if (!opening || !rest.endsWith("]")) return false;
  if (name === "image") {
    const start = line.start + opening.length;
    const target = { start: line.start + "image::".length, end: start - 1 };
    builder.found.images.push({ ...line, label: { start, end: line.start + rest.length - 1 }, target, form: "macro" });
  }
  return true;
}
function readAsciidocLine(builder, line, neighbours) {
  const rest = sliceOf(builder.text, line).trimEnd();
  const admonish = (type2, end) => {
    const titled = neighbours.some((neighbour) => TITLE.test(neighbour ?? ""));
    builder.found.admonitions.push({ start: line.start, end, type: type2.toLowerCase(), titled });
  };
  if (/^\[(?:\[[^[\]]*\]|[^[\]]*)\]$/.test(rest)) {
    const type2 = BLOCK_ADMONITION.exec(rest)?.[1];
    if (type2) admonish(type2, line.end);
    const [source, language = "", options = ""] = /^\[source\b[^,\]]*,? *((?:[\w#+-]+(?![\w=]))?)(.*)/.exec(rest) ?? [];
    if (source) builder.found.fences.push({ start: line.start, end: line.start + rest.length, language, options });
    builder.skip(line);
    return;
  }
  if (/^[-=*_+'<|,:! \t]*$/.test(rest) || readBlockMacro(builder, line, rest)) {
    builder.skip(line);
    return;
  }
  const [heading, level = ""] = /^(={1,6}|#{1,6})[ \t]+/.exec(rest) ?? [];
  const [item, bullet = ""] = /^[ \t]*(\*{1,5}|-|\.{1,5}|\d{1,9}\.|<\d+>)[ \t]+(?:\[[ x*]\] )?/.exec(rest) ?? [];
  const [label, type = ""] = INLINE_ADMONITION.exec(rest) ?? [];
  const cell = /^[\d.+*<>^]{0,8}[adehlms]?\|/.exec(rest)?.[0];
  if (heading) builder.begin("heading", level, line, line.start + heading.length, line.start + rest.length);
  else if (item) builder.begin("item", bullet, line, line.start + item.length);
  else if (TITLE.test(rest)) builder.begin("title", ".", line, line.start + 1);
  else if (cell) builder.begin("row", "", line, line.start + cell.length);
  else if (label) {
    admonish(type, line.start + label.length);
    builder.begin("paragraph", "", line, line.start + label.length);
  } else if (/\S::(\s|$)/.test(rest)) builder.begin("row", "", line, line.start);
  else builder.extend(line, line.start);
}

// src/text/inline.ts
var ADDRESS = /[^\s<>[\]`"|]*[^\s<>[\]`"|.,;:!?)*_']/y;
var WORD = /[\p{L}\p{N}]/u;
var Inline = class {
  constructor(builder, block2) {
    this.builder = builder;
    this.block = block2;
    this.text = builder.text.slice(block2.start, block2.end);
  }
  builder;
  block;
  text;
  // Most blocks need none of these.
  next;
  marks;
  ticks;
  /** Calls `read` at each match of `starts`, and goes on from the offset that it returns. */
  run(starts, read) {
    starts.lastIndex = 0;
    for (let match = starts.exec(this.text); match; match = starts.exec(this.text)) {
      starts.lastIndex = Math.max(read(match[0], match.index) ?? 0, match.index + match[0].length);
    }
  }
  span(start, end) {
    return { start: this.block.start + start, end: this.block.start + end };
  }
  blank(start, end) {
    this.builder.blank(this.block.start + start, this.block.start + end);
    return end;
  }
  hide(start, end) {
    this.builder.hide(this.block.start + start, this.block.start + end);
    return end;
  }
  match(sticky, at) {
    sticky.lastIndex = at;
    return sticky.exec(this.text);
  }
  /** The offset just past the next `closer`. */
  past(closer, from) {
    this.next ??= /* @__PURE__ */ new Map();
    let at = this.next.get(closer);
    if (at === void 0 || at >= 0 && at < from) {
      at = this.text.indexOf(closer, from);
      this.next.set(closer, at);
    }
    return at < 0 ? void 0 : at + closer.length;
  }
  hideThrough(closer, start, from) {
    const end = this.past(closer, from);
    return end && this.hide(start, end);
  }
  link(form, whole, label, target, image2 = false) {
    const { images, links: links2 } = this.builder.found;
    const { start, end } = this.span(...whole);
    (image2 ? images : links2).push({ start, end, label: this.span(...label), target: this.span(...target), form });
  }
  addressEnd(at) {
    return at + (this.match(ADDRESS, at)?.[0].length ?? 0);
  }
  address(at) {
    const end = this.addressEnd(at);
    this.link("bare", [at, end], [at, at], [at, end]);
    return this.hide(at, end);
  }
  codeSpan(ticks, at) {
    this.ticks ??= this.tickRuns();
    const runs = this.ticks.get(ticks.length) ?? [];
    while ((runs.at(-1) ?? Number.POSITIVE_INFINITY) <= at) runs.pop();
    const closer = runs.pop();
    if (closer === void 0) return void 0;
    this.builder.found.codeSpans.push(this.span(at, closer + ticks.length));
    return this.hide(at, closer + ticks.length);
  }
  emphasis(marker, at) {
    const end = at + marker.length;
    const [left = " ", right = " "] = [this.text[at - 1], this.text[end]];
    const free = (neighbour) => marker.length > 1 && marker[0] !== "_" || !WORD.test(neighbour);
    this.marks ??= /* @__PURE__ */ new Map();
    const opener = this.marks.get(marker);
    if (opener !== void 0 && left.trim() && free(right)) {
      this.marks.delete(marker);
      this.blank(opener, opener + marker.length);
      this.blank(at, end);
      this.builder.found.emphases.push({ start: this.block.start + opener, end: this.block.start + end, marker });
    } else if (right.trim() && free(left)) this.marks.set(marker, at);
    return void 0;
  }
  /** Where each run of backticks starts, by its length, the last first. */
  tickRuns() {
    const runs = /* @__PURE__ */ new Map();
    for (let last = this.text.lastIndexOf("`"); last >= 0; ) {
      let first = last;
      while (this.text[first - 1] === "`") first--;
      const length = last + 1 - first;
      if (!runs.has(length)) runs.set(length, []);
      runs.get(length)?.push(first);
      last = first === 0 ? -1 : this.text.lastIndexOf("`", first - 1);
    }
    return runs;
  }
};
var PLAIN_STARTS = /\bhttps?:\/\/|`+/g;
function readPlainInline(inline) {
  inline.run(PLAIN_STARTS, (token, at) => token[0] === "`" ? inline.codeSpan(token, at) : inline.address(at));
}

// src/text/markdown-inline.ts
var STARTS2 = /\\[!-/:-@[-`{-~]|`+|!?\[|\]|<|\{|\*+|_+|~~|\||&#?\w{1,30};|\bhttps?:\/\//g;
var DESTINATION = /\(((?:[^()\n]|\([^()\n]*\))*)\)/y;
var REFERENCE = /\[[^[\]]*\]/y;
var FOOTNOTE = /\[\^[^[\]\s]+\]:?/y;
var AUTOLINK = /<(?:[a-z]+:\/\/|[\w.+-]+@)[^\s<>]*>/y;
var TAG = /<(\/?)(?:([A-Za-z][\w.:-]{0,60})(?=[\s/>])(?:=>|[^<>])*)?>/y;
var LITERAL_TAGS = /* @__PURE__ */ new Set(["code", "kbd", "samp", "tt", "var", "pre"]);
function closeBracket(inline, open, at) {
  const image2 = inline.text[open] === "!";
  const label = [open + (image2 ? 2 : 1), at];
  const destination = inline.match(DESTINATION, at + 1);
  const tail = destination ?? inline.match(REFERENCE, at + 1);
  if (!tail) return void 0;
  const end = at + 1 + tail[0].length;
  const inside = destination?.[1] ?? "";
  const address = inside.includes("{") ? inside : inside.slice(0, /\s["']/.exec(inside)?.index);
  inline.link(destination ? "inline" : "reference", [open, end], label, [at + 2, at + 2 + address.length], image2);
  if (image2) return inline.hide(open, end);
  inline.blank(open, open + 1);
  return inline.blank(at, end);
}
function attribute(tag, at, name) {
  const match = new RegExp(`\\s${name}=(?:"[^"]*"|'[^']*'|\\{[^{}]*\\})`).exec(tag);
  return match ? [at + match.index + name.length + 3, at + match.index + match[0].length - 1] : [at, at];
}
function readAngle(inline, at) {
  if (inline.text.startsWith("<!--", at)) return readComment(inline, at, "-->");
  const autolink = inline.match(AUTOLINK, at)?.[0];
  if (autolink) {
    const end2 = at + autolink.length;
    inline.link("angle", [at, end2], [at, at], [at + 1, end2 - 1]);
    return inline.hide(at, end2);
  }
  const [tag, closing, name = ""] = inline.match(TAG, at) ?? [];
  if (!tag) return void 0;
  const end = at + tag.length;
  if (closing) return inline.blank(at, end);
  if (LITERAL_TAGS.has(name)) return inline.hideThrough(`</${name}>`, at, end) ?? inline.blank(at, end);
  if (name === "img") inline.link("html", [at, end], attribute(tag, at, "alt"), attribute(tag, at, "src"), true);
  if (name === "a" && tag.includes("href=")) {
    const close = inline.past("</a>", end);
    const labelEnd = close && close - end < 500 ? close - 4 : end;
    inline.link("html", [at, labelEnd > end ? labelEnd + 4 : end], [end, labelEnd], attribute(tag, at, "href"));
  }
  return tag.endsWith("/>") && !/^[bh]r$/.test(name) ? inline.hide(at, end) : inline.blank(at, end);
}
function readComment(inline, at, closer) {
  const end = inline.past(closer, at + 2);
  if (!end) return void 0;
  inline.builder.found.comments.push(inline.span(at, end));
  return inline.blank(at, end);
}
function readBrace(inline, at) {
  const next = inline.text[at + 1];
  if (inline.text.startsWith("{/*", at)) return readComment(inline, at, "*/}");
  if (next === "{" || next === "%") return inline.hideThrough(next === "{" ? "}}" : "%}", at, at + 2);
  return inline.builder.format === "mdx" || /[:#.]/.test(next ?? "") ? inline.hideThrough("}", at, at) : void 0;
}
function readMarkdownInline(inline) {
  const brackets = [];
  let lastImage = -1;
  inline.run(STARTS2, (token, at) => {
    switch (token[0]) {
      case "\\":
        return inline.blank(at, at + 1);
      case "`":
        return inline.codeSpan(token, at);
      case "!":
      case "[": {
        const footnote = inline.match(FOOTNOTE, at)?.[0];
        if (footnote) return inline.blank(at, at + footnote.length);
        brackets.push(at);
        return void 0;
      }
      case "]": {
        const open = brackets.pop();
        if (open === void 0) return void 0;
        const image2 = inline.text[open] === "!";
        if (image2 && open < lastImage) return void 0;
        const end = closeBracket(inline, open, at);
        if (end && image2) lastImage = open;
        else if (end) brackets.length = 0;
        return end;
      }
      case "<":
        return readAngle(inline, at);
      case "{":
        return readBrace(inline, at);
      case "|":
        return inline.block.kind === "row" ? inline.blank(at, at + 1) : void 0;
      case "&":
        return inline.hide(at, at + token.length);
      case "h":
        return brackets.length > 0 ? inline.hide(at, inline.addressEnd(at)) : inline.address(at);
      default:
        return inline.emphasis(token, at);
    }
  });
}

// src/text/markdown-line.ts
var TYPES2 = "note|tip|info|important|warning|caution|danger|alert|callout|admonition|aside|notice|hint";
var ADMONITIONS2 = [
  /^:{3,} ?\{?(?<type>[a-z]+)\}?(?<title>.*)/i,
  /^(?:!!!|\?\?\?\+?) (?<type>[a-z]+)(?<title>.*)/i,
  /^\[!(?<type>[a-z]+)\](?<title>.*)/i,
  new RegExp(`^(?:\\{\\{[<%]|\\{%-?|<) ?(?<type>${TYPES2})\\b(?<options>[^<>}]*)[>}]+\\s*$`, "i")
];
function readAdmonition(builder, line, start, rest) {
  if (!/^[:!?[{<]/.test(rest)) return false;
  for (const form of ADMONITIONS2) {
    const { type, title, options = "" } = form.exec(rest)?.groups ?? {};
    if (type === void 0) continue;
    const titled = Boolean(title?.trim()) || options.includes("title=");
    builder.found.admonitions.push({ start, end: line.end, type: type.toLowerCase(), titled });
    builder.skip(line);
    return true;
  }
  return false;
}
function headingLength(rest) {
  const text = rest.trimEnd();
  return text.slice(0, /\s(?:#+|\{[#:][^{}]*\})$/.exec(text)?.index).trimEnd().length;
}
function readMarkdownLine(builder, line) {
  const rest = sliceOf(builder.text, line).replace(/^[ \t>]+/, "");
  const start = line.end - rest.length;
  if (/^[A-Za-z]/.test(rest)) {
    builder.extend(line, start);
    return;
  }
  if (/^[-=*_:| \t]*$/.test(rest)) {
    if (/^(=+|-{2,})[ \t]*$/.test(rest)) builder.recast("heading", rest.trim());
    else if (rest.includes("|")) builder.recast("row", "");
    builder.skip(line);
    return;
  }
  if (readAdmonition(builder, line, start, rest)) return;
  const [heading, hashes = ""] = /^(#{1,6})(?:[ \t]+|$)/.exec(rest) ?? [];
  const [item, bullet = ""] = /^([-*+]|\d{1,9}[.)])[ \t]+(?:\[[ xX]\] )?/.exec(rest) ?? [];
  const [definition, target = ""] = /^\[(?!\^)[^[\]]+\]:[ \t]*(\S+)/.exec(rest) ?? [];
  if (heading) {
    builder.begin(
      "heading",
      hashes,
      line,
      start + heading.length,
      start + Math.max(headingLength(rest), heading.length)
    );
  } else if (item) {
    builder.begin("item", bullet, line, start + item.length);
  } else if (definition) {
    const end = start + definition.length;
    const label = { start, end: start };
    builder.found.links.push({ start, end, label, target: { start: end - target.length, end }, form: "definition" });
    builder.skip(line);
  } else if (rest.startsWith("|")) {
    builder.begin("row", "", line, start);
  } else if (/^(<\/?[A-Za-z][^<>]*>|\{\{[<%][^{}]*\}\}|\{%[^{}]*%\})\s*$/.test(rest)) {
    builder.begin("row", "", line, start);
  } else {
    builder.extend(line, start);
  }
}

// src/text/rst-tables.ts
var CSV_CELL = /"((?:[^"]|"")*)"?|[^\s,][^,]*/g;
var csvCells = (line) => Array.from(
  line.matchAll(CSV_CELL),
  ({ 0: cell, 1: quoted, index }) => quoted === void 0 ? { start: index, end: index + cell.length } : { start: index + 1, end: index + 1 + quoted.length }
);
function tableCells(line, columns) {
  if (!/^\s*[|+]/.test(line) || !/[|+]\s*$/.test(line)) {
    const starts = columns.filter((column, at) => at === 0 || line[column - 1] === " ");
    return starts.map((start, at) => ({ start, end: starts[at + 1] ?? line.length }));
  }
  const known = new Set(columns);
  const edges = Array.from(line.matchAll(/[|+]/g), ({ index }) => index).filter(
    (at) => known.has(at) || /^\s?\|\s?$/.test(line.slice(Math.max(at - 1, 0), at + 2))
  );
  return edges.slice(1).map((end, at) => ({ start: (edges[at] ?? 0) + 1, end }));
}

// src/text/rst-scan.ts
var ADMONITION_TYPES = /* @__PURE__ */ new Set([...ADMONITIONS.split(" "), "admonition"]);
var TARGET2 = /^(?:\.\. +_(?:`[^`]+`|(?:[^:\\]|\\.)+):|__) +(?=\S+$)/;
var unseenColons = (text, next) => next.includes("literal") ? /(?:^|\s)::$|:$/.exec(text)?.[0].length ?? 0 : 0;
var RstScan = class {
  constructor(builder) {
    this.builder = builder;
  }
  builder;
  /** The blocks that start inside inline markup, with its opener. */
  openers = /* @__PURE__ */ new Map();
  /** What is open in each cell of the table's current row, by its column. */
  cells = /* @__PURE__ */ new Map();
  /** The image whose options are being read. */
  image;
  read(line, source, state) {
    const { builder } = this;
    const { kind, block: block2, offset = source.search(/\S|$/) } = state;
    const text = { start: line.start + offset, end: line.start + Math.max(source.trimEnd().length, offset) };
    if (state.directive) this.readDirective(state.directive, line, text);
    else if (kind === "markup") this.readMarkup(source, text, state);
    else if (kind === "code") builder.found.codeLines.push(line);
    else if (kind === "comment") builder.found.comments.push(line);
    if (block2 !== "table" && text.end > text.start) this.cells.clear();
    if (kind !== "text") builder.skip(line);
    else if (block2 === "table" || block2 === "csv") this.readRow(line, source, state);
    else this.readText(line, text, state);
  }
  readText(line, text, { block: block2, marker = "", next, open }) {
    const { builder } = this;
    const end = text.end - unseenColons(sliceOf(builder.text, text), next);
    if (block2 && end === text.start) {
      builder.skip(line);
      return;
    }
    const count = builder.found.blocks.length;
    if (block2) builder.begin("item", marker, line, text.start, end);
    else builder.extend(line, text.start);
    const last = builder.found.blocks.at(-1);
    if (!last) return;
    builder.blank(end, line.end);
    last.end = end;
    if (block2 && block2 !== "table" && block2 !== "csv") last.kind = block2;
    if (open && builder.found.blocks.length > count) this.openers.set(last, open);
  }
  readRow(line, source, { block: block2, context }) {
    const { builder } = this;
    const columns = context.slice(context.lastIndexOf(" ") + 1).split(",").map(Number);
    let done = line.start;
    for (const cell of block2 === "csv" ? csvCells(source) : tableCells(source, columns)) {
      const content = sliceOf(source, cell).trimEnd();
      const state = readRstLine(content, this.cells.get(cell.start) ?? "", "");
      this.cells.set(cell.start, state.next);
      const start = line.start + cell.start + (state.offset ?? content.search(/\S|$/));
      const end = line.start + cell.start + content.length - unseenColons(content, state.next);
      if (state.kind !== "text" || start >= end) continue;
      builder.begin("row", FIXED_ROW, { start: done, end }, start);
      const row = builder.found.blocks.at(-1);
      if (row && state.open) this.openers.set(row, state.open);
      done = end;
    }
    builder.skip({ start: done, end: line.end });
  }
  readDirective(name, line, argument) {
    const { found, text } = this.builder;
    const whole = { start: line.start + sliceOf(text, line).indexOf(".."), end: argument.end };
    const kind = directiveNamed(name).argument;
    this.image = void 0;
    if (ADMONITION_TYPES.has(name))
      found.admonitions.push({ ...whole, end: argument.start, type: name, titled: kind === "title" });
    else if (kind === "language") found.fences.push({ ...whole, language: sliceOf(text, argument), options: "" });
    else if (kind === "image") {
      this.image = { ...whole, label: { start: whole.end, end: whole.end }, target: argument, form: "inline" };
      found.images.push(this.image);
    }
  }
  /** A target's address, or an image's alt text. */
  readMarkup(source, { start, end }, { offset, next }) {
    const text = source.slice(offset).trim();
    const head = (offset === void 0 ? /^:alt: +/ : TARGET2).exec(text)?.[0];
    if (!next.includes("options")) this.image = void 0;
    if (head === void 0) return;
    const value = { start: start + head.length, end };
    if (this.image) this.image.label = value;
    else if (offset !== void 0 && !text.endsWith("_"))
      this.builder.found.links.push({ start, end, label: { start, end: start }, target: value, form: "definition" });
  }
};
function readRst(builder, spans, lines, context) {
  const scan2 = new RstScan(builder);
  for (const [at, state] of readRstLines(lines, context).entries()) {
    const span = spans[at];
    if (span) scan2.read(span, lines[at] ?? "", state);
  }
  for (const block2 of builder.found.blocks) readRstInline(new Inline(builder, block2), scan2.openers.get(block2));
}

// src/text/scan-builder.ts
var SPACE = 32;
var ScanBuilder = class {
  constructor(text, format) {
    this.text = text;
    this.format = format;
    this.bytes = Buffer.from(text, "utf16le");
    this.units = new Uint16Array(this.bytes.buffer, this.bytes.byteOffset, text.length);
    this.found = {
      text,
      format,
      prose: text,
      blocks: [],
      links: [],
      images: [],
      codeSpans: [],
      codeLines: [],
      fences: [],
      admonitions: [],
      emphases: [],
      frontMatter: [],
      fields: [],
      comments: []
    };
  }
  text;
  format;
  found;
  bytes;
  units;
  /** The block that the next line of text may continue. */
  open;
  /** For markup, which a reader does not see. */
  blank(start, end) {
    this.fill(start, end, SPACE);
  }
  /** For what a reader sees, but is not prose. */
  hide(start, end) {
    this.fill(start, end, OBJECT.charCodeAt(0));
  }
  /** A line that holds no prose. */
  skip(line) {
    this.units.fill(SPACE, line.start, line.end);
    this.open = void 0;
  }
  /** Starts a block whose text runs from `start` to `end`, and blanks the rest of the line. */
  begin(kind, marker, line, start, end = line.end) {
    this.blank(line.start, start);
    this.blank(end, line.end);
    const block2 = { kind, marker, from: line.start, start, end };
    this.found.blocks.push(block2);
    this.open = kind === "paragraph" || kind === "item" ? block2 : void 0;
  }
  /** Adds a line to the open paragraph or item, or starts a paragraph. */
  extend(line, start) {
    if (!this.open) {
      this.begin("paragraph", "", line, start);
      return;
    }
    this.blank(line.start, start);
    this.open.end = line.end;
  }
  /** An underline makes the open paragraph a heading, and a table's rule makes it a row. */
  recast(kind, marker) {
    if (this.open?.kind === "paragraph") Object.assign(this.open, { kind, marker });
  }
  finish() {
    this.found.prose = this.bytes.toString("utf16le");
    return this.found;
  }
  fill(start, end, unit) {
    for (let at = start; at < end; at++) if (this.units[at] !== 10 && this.units[at] !== 13) this.units[at] = unit;
  }
};

// src/text/scan.ts
var INLINE_READERS = {
  markdown: readMarkdownInline,
  mdx: readMarkdownInline,
  asciidoc: readAsciidocInline,
  plain: readPlainInline
};
function readFence(builder, line) {
  const source = sliceOf(builder.text, line).trimEnd();
  const [opening, language = "", options = ""] = /(?:```+|~~~+)\s*([^\s`~]*)(.*)/.exec(source) ?? [];
  const end = line.start + source.length;
  if (opening) builder.found.fences.push({ start: end - opening.length, end, language, options });
}
function readField(builder, line) {
  const source = sliceOf(builder.text, line).trimEnd();
  builder.found.frontMatter.push(line);
  const [opening, key = "", quote] = /^:?([\w-]+)(?::| ?=)[ \t]+(["']?)/.exec(source) ?? [];
  if (!opening) return;
  const end = line.start + source.length - (quote && source.endsWith(quote) ? 1 : 0);
  builder.found.fields.push({ key, start: Math.min(line.start + opening.length, end), end });
}
function readByLine(builder, spans, lines, format, context) {
  const states = readLines(lines, format, context);
  spans.forEach((line, at) => {
    const kind = states[at]?.kind;
    if (kind === "fence") readFence(builder, line);
    else if (kind === "code") builder.found.codeLines.push(line);
    else if (kind === "comment") builder.found.comments.push(line);
    else if (kind === "front-matter") readField(builder, line);
    if (kind !== "text" || !lines[at]?.trim()) builder.skip(line);
    else if (format === "plain") builder.extend(line, line.start);
    else if (format === "asciidoc") readAsciidocLine(builder, line, [lines[at - 1], lines[at + 1]]);
    else readMarkdownLine(builder, line);
  });
  for (const block2 of builder.found.blocks) INLINE_READERS[format](new Inline(builder, block2));
}
function scan(text, format, context = "") {
  const builder = new ScanBuilder(text, format);
  const spans = lineSpans(text);
  const lines = spans.map((line) => sliceOf(text, line));
  if (format === "rst") readRst(builder, spans, lines, context);
  else readByLine(builder, spans, lines, format, context);
  const { links: links2, images, comments } = builder.found;
  for (const regions of [links2, images, comments]) regions.sort((a, b) => a.end - b.end);
  return builder.finish();
}

// node_modules/re2js/build/index.js
var RE2Flags = class RE2Flags2 {
  static FOLD_CASE = 1;
  static LITERAL = 2;
  static CLASS_NL = 4;
  static DOT_NL = 8;
  static ONE_LINE = 16;
  static NON_GREEDY = 32;
  static PERL_X = 64;
  static UNICODE_GROUPS = 128;
  static WAS_DOLLAR = 256;
  static LOOKBEHIND = 512;
  static MATCH_NL = RE2Flags2.CLASS_NL | RE2Flags2.DOT_NL;
  static PERL = RE2Flags2.CLASS_NL | RE2Flags2.ONE_LINE | RE2Flags2.PERL_X | RE2Flags2.UNICODE_GROUPS;
  static POSIX = 0;
  static UNANCHORED = 0;
  static ANCHOR_START = 1;
  static ANCHOR_BOTH = 2;
};
var PublicFlags = {
  CASE_INSENSITIVE: 1,
  DOTALL: 2,
  MULTILINE: 4,
  DISABLE_UNICODE_GROUPS: 8,
  LONGEST_MATCH: 16,
  LOOKBEHINDS: 512
};
var ASCII_SIZE = 128;
var ASCII_TO_UPPER = new Int32Array(ASCII_SIZE);
var ASCII_TO_LOWER = new Int32Array(ASCII_SIZE);
var MAX_BMP = 65535;
for (let i = 0; i < ASCII_SIZE; i++) {
  if (i >= 97 && i <= 122) ASCII_TO_UPPER[i] = i - 32;
  else ASCII_TO_UPPER[i] = i;
  if (i >= 65 && i <= 90) ASCII_TO_LOWER[i] = i + 32;
  else ASCII_TO_LOWER[i] = i;
}
var Codepoint = class {
  static CODES = Object.freeze({
    "\x07": 7,
    "\b": 8,
    "	": 9,
    "\n": 10,
    "\v": 11,
    "\f": 12,
    "\r": 13,
    " ": 32,
    '"': 34,
    $: 36,
    "&": 38,
    "'": 39,
    "(": 40,
    ")": 41,
    "*": 42,
    "+": 43,
    "-": 45,
    ".": 46,
    0: 48,
    1: 49,
    2: 50,
    3: 51,
    4: 52,
    5: 53,
    6: 54,
    7: 55,
    8: 56,
    9: 57,
    ":": 58,
    "<": 60,
    ">": 62,
    "?": 63,
    A: 65,
    B: 66,
    C: 67,
    F: 70,
    P: 80,
    Q: 81,
    U: 85,
    Z: 90,
    "[": 91,
    "\\": 92,
    "]": 93,
    "^": 94,
    _: 95,
    "`": 96,
    a: 97,
    b: 98,
    f: 102,
    i: 105,
    m: 109,
    n: 110,
    r: 114,
    s: 115,
    t: 116,
    v: 118,
    x: 120,
    z: 122,
    "{": 123,
    "|": 124,
    "}": 125
  });
  static toUpperCase(codepoint) {
    if (codepoint < ASCII_SIZE) return ASCII_TO_UPPER[codepoint];
    const s = String.fromCodePoint(codepoint).toUpperCase();
    const expectedLen = s.codePointAt(0) > MAX_BMP ? 2 : 1;
    if (s.length > expectedLen) return codepoint;
    const sOrigin = String.fromCodePoint(s.codePointAt(0)).toLowerCase();
    const originExpectedLen = sOrigin.codePointAt(0) > MAX_BMP ? 2 : 1;
    if (sOrigin.length > originExpectedLen || sOrigin.codePointAt(0) !== codepoint) return codepoint;
    return s.codePointAt(0);
  }
  static toLowerCase(codepoint) {
    if (codepoint < ASCII_SIZE) return ASCII_TO_LOWER[codepoint];
    const s = String.fromCodePoint(codepoint).toLowerCase();
    const expectedLen = s.codePointAt(0) > MAX_BMP ? 2 : 1;
    if (s.length > expectedLen) return codepoint;
    const sOrigin = String.fromCodePoint(s.codePointAt(0)).toUpperCase();
    const originExpectedLen = sOrigin.codePointAt(0) > MAX_BMP ? 2 : 1;
    if (sOrigin.length > originExpectedLen || sOrigin.codePointAt(0) !== codepoint) return codepoint;
    return s.codePointAt(0);
  }
};
var UnicodeRangeTable = class {
  /**
  * @param {Uint32Array | number[]} data
  * @param {boolean} isStride1
  */
  constructor(data, isStride1 = false) {
    this.data = data;
    this.isStride1 = isStride1;
    this.SIZE = isStride1 ? 2 : 3;
  }
  getLo(index) {
    return this.data[index * this.SIZE];
  }
  getHi(index) {
    return this.data[index * this.SIZE + 1];
  }
  getStride(index) {
    return this.isStride1 ? 1 : this.data[index * this.SIZE + 2];
  }
  get length() {
    return this.data.length / this.SIZE;
  }
};
var B64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+-";
var B64_MAP = /* @__PURE__ */ new Uint8Array(256);
for (let i = 0; i < 64; i++) B64_MAP[B64.charCodeAt(i)] = i;
var decodeVLQ = (str) => {
  const res = [];
  let value = 0;
  let shift = 0;
  for (let i = 0; i < str.length; i++) {
    const digit = B64_MAP[str.charCodeAt(i)];
    value |= (digit & 31) << shift;
    if ((digit & 32) === 0) {
      res.push(value);
      value = 0;
      shift = 0;
    } else shift += 5;
  }
  return res;
};
var decodeRanges = (str, isStride1) => {
  const res = decodeVLQ(str);
  const numRanges = isStride1 ? res.length / 2 : res.length / 3;
  const out = new Uint32Array(numRanges * 3);
  let current = 0;
  let resIdx = 0;
  for (let i = 0; i < numRanges; i++) {
    current += res[resIdx++];
    out[i * 3] = current;
    current += res[resIdx++];
    out[i * 3 + 1] = current;
    out[i * 3 + 2] = isStride1 ? 1 : res[resIdx++];
  }
  return out;
};
var decodeOrbit = (str) => {
  const res = decodeVLQ(str);
  const map = /* @__PURE__ */ new Map();
  let currentKey = 0;
  for (let i = 0; i < res.length; i += 2) {
    currentKey += res[i];
    const zz = res[i + 1];
    const delta = zz >>> 1 ^ -(zz & 1);
    map.set(currentKey, currentKey + delta);
  }
  return map;
};
var LazyMap = class {
  constructor(initializer) {
    this.initializer = initializer;
    this.cache = /* @__PURE__ */ new Map();
  }
  has(key) {
    return Object.hasOwn(this.initializer, key);
  }
  get(key) {
    if (this.cache.has(key)) return this.cache.get(key);
    const val = this.has(key) ? this.initializer[key]() : null;
    this.cache.set(key, val);
    return val;
  }
};
var UnicodeTables = class {
  static _CASE_ORBIT = null;
  static get CASE_ORBIT() {
    if (!this._CASE_ORBIT) this._CASE_ORBIT = decodeOrbit("rCgCIgCY+rQI4QiCuuBLgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCCgCBgCBgCBgCBgCBgCBgCB+7OB-BB-BB-BB-BB-BBskQB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BC-BB-BB-BB-BB-BB-BB-BByHBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBDCBBBCBBBCBBCCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBCCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBxHBCBBBCBBBCBBB3SBmMBkNBCBBBCBBB8MBCBBB6MB6MBCBBC+EB0MB2MBCBBB6MB+MBiGBmNBiNBCBBBmKBikzCBmNBqNBkIBsNBCBBBCBBBCBBB0NBCBBB0NDCBBB0NBCBBByNByNBCBBBCBBB2NBCBBDCBBCwDFCBCBDBCBCBDBCBCBDBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBB9EBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBCCBCBDBCBBBhGBvDBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBjICCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBH2iVBCBBBlKBwiVB+jVB+jVBCBBBlMBqEBuEBCBBBCBBBCBBBCBBBCBBB+hVB4hVB8hVBjNB7MC5MB5MCzMC1MB+0yCE5MB20yCC9MBu2yCBwyyCBo0yCChNBlNBo0yCBu-UBi0yCDlNC6-UBpNDrNIu+UDzNCm0yCBzNE0yyCBzNBpEBxNBxNBtEG1NLqxyCBkxyCnFoFrBCBBBCBBDCBBEkIBkIBkICoHHsCCqCBqCBqCCgEC+DB+DBmkOBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCC+BBgCBgCBgCBgCBgCBgCBgCBgCBrCBpCBpCBpCBmjOB-BB8BB-BB-BBgEB-BB-BByBBqgOBsDB-BBtwBB-BB-BB-BBsBBgDBCB-BB-BB-BBeB-BB-BB61OB-BB-BB-DB9DB9DBQB7DBmCE9CBrDBPBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBrFB-EBOBnHB3FB-FCCBBBNBCBBCjIBjIBjIBgFBgFBgFBgFBgFBgFBgFBgFBgFBgFBgFBgFBgFBgFBgFBgFBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCB-BB-BB8kMB-BB6kMB-BB-BB-BB-BB-BB-BB-BB-BB-BBokMB-BB-BBkkMBkkMB-BB-BB-BB-BB-BB-BB-BB4jMB-BB-BB-BB-BB-BB-EB-EB-EB-EB-EB-EB-EB-EB-EB-EB-EB-EB-EB-EB-EB-EBCBBBCBoiMBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBJCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBeBCBBBCBBBCBBBCBBBCBBBCBBBCBBBdBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBCgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDL-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-C64CgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOBgmOCgmOGgmODg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FBg8FDg8FBg8FBg8FhVg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBg9rCBQBQBQBQBQBQDPBPBPBPBPBPjkC7mMB5mMBnmMBjmMBCBlmMB3lMBpiMBk8kCBCBBG-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FB-7FD-7FB-7FB-7F6FoglCEsuHRwjlCyDCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCB0DBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBG1DD97OCCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBQBQBQBQBQBQBQBQBPBPBPBPBPBPBPBPBQBQBQBQBQBQDPBPBPBPBPBPDQBQBQBQBQBQBQBQBPBPBPBPBPBPBPBPBQBQBQBQBQBQBQBQBPBPBPBPBPBPBPBPBQBQBQBQBQBQDPBPBPBPBPBPEQCQCQCQCPCPCPCPBQBQBQBQBQBQBQBQBPBPBPBPBPBPBPBPB0EB0EBsFBsFBsFBsFBoGBoGBgIBgIBgHBgHB8HB8HDQBQBQBQBQBQBQBQBPBPBPBPBPBPBPBPBQBQBQBQBQBQBQBQBPBPBPBPBPBPBPBPBQBQBQBQBQBQBQBQBPBPBPBPBPBPBPBPBQBQCSFPBPBzEBzEBRCxnOFSFrFBrFBrFBrFBREQBQClkOFPBPBnGBnGFQBQCljOCODPBPB-GB-GBNHSF-HB-HB7HB7HBRqJ53OE9tQBrmQH4Bc3BSgBBgBBgBBgBBgBBgBBgBBgBBgBBgBBgBBgBBgBBgBBgBBgBBfBfBfBfBfBfBfBfBfBfBfBfBfBfBfBfECBByZ0BB0BB0BB0BB0BB0BB0BB0BB0BB0BB0BB0BB0BB0BB0BB0BB0BB0BB0BB0BB0BB0BB0BB0BB0BB0BBzBBzBBzBBzBBzBBzBBzBBzBBzBBzBBzBBzBBzBBzBBzBBzBBzBBzBBzBBzBBzBBzBBzBBzBBzBBzB34BgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDBgDB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CB-CBCBBBt-UBruHBt+UB1iVBviVBCBBBCBBBCBBB3hVB5-UB9hVB7hVCCBBCCBBI9jVB9jVBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBICBBBCBBECBBN-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOB-lOC-lOG-lOzoeCBBBCBBBCBBBCBBBCBBBCBl8kCBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBTCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBnECBBBCBBBCBBBCBBBCBBBCBBBCBBDCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBKCBBBCBBBnglCBCBBBCBBBCBBBCBBBCBBECBBBvyyCDCBBBCBBBgDCCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBn0yCB90yCB10yCBh0yCBn0yCCjxyCBzyyCBpxyCBg6BBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBB-CBl0yCBvjlCBCBBBCBBBt2yCBCBBBCBBBCBBBCBBBCBBBCBBBCBBBCBBBhkzCZCBB9a-5Bd-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCB-8rCm6TCBB7gBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCH-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BmlBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvChDwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCBwCFvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvCBvC1DuCBuCBuCBuCBuCBuCBuCBuCBuCBuCBuCCuCBuCBuCBuCBuCBuCBuCBuCBuCBuCBuCBuCBuCBuCBuCCuCBuCBuCBuCBuCBuCBuCCuCBuCCtCBtCBtCBtCBtCBtCBtCBtCBtCBtCBtCCtCBtCBtCBtCBtCBtCBtCBtCBtCBtCBtCBtCBtCBtCBtCCtCBtCBtCBtCBtCBtCBtCCtCBtCk2BgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEBgEO-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-DB-D+CgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCL-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-B74CgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BhrVgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCBgCB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BB-BhB2BB2BB2BB2BB2BB2BB2BB2BB2BB2BB2BB2BB2BB2BB2BB2BB2BB2BB2BB2BB2BB2BB2BB2BB2BD1BB1BB1BB1BB1BB1BB1BB1BB1BB1BB1BB1BB1BB1BB1BB1BB1BB1BB1BB1BB1BB1BB1BB1BB1BtxekCBkCBkCBkCBkCBkCBkCBkCBkCBkCBkCBkCBkCBkCBkCBkCBkCBkCBkCBkCBkCBkCBkCBkCBkCBkCBkCBkCBkCBkCBkCBkCBkCBkCBjCBjCBjCBjCBjCBjCBjCBjCBjCBjCBjCBjCBjCBjCBjCBjCBjCBjCBjCBjCBjCBjCBjCBjCBjCBjCBjCBjCBjCBjCBjCBjCBjCBjC");
    return this._CASE_ORBIT;
  }
  static _Print = null;
  static get Print() {
    if (!this._Print) this._Print = new UnicodeRangeTable(decodeRanges("hB9CBjBLBCpWBDFBFGBCCCBSBCsMBClBBDxBBDCBC2BBJaBFFBSVBC-FBCvBBD6BBDkDBP6BBDwBBDOBCbBDCCBJBGfBIqCBCgFBCHBDBBDVBCGBCEEBCBDIBDBBDDBJFFBCCBDBDYBDCBCFBFBBDVBCGBCBBCBBCBBDCCBDBFBBDCBEIIBCBCIIBPBLCBCIBCCBCVBCGBCBBCEBDJBCCBCCBDQQBCBDLBIGBCCBCHBDBBDVBCGBCBBCEBDIBDBBDCBICBFBBCEBDRBLBBCFBECBCDBEBBCCCBEEBEEBBBELBFEBECBCDBDHHPUBGMBCCBCWBCPBDIBCCBCDBIBBCCBCBBDDBDJBIVBCCBCWBCJBCEBDIBCCBCDBIBBGCBCDBDJBCCBNMBCCBCyBBCCBCFBFPBDZBCCBCRBEXBCIBCDDBFBEFFBEBCCCBGBHJBDCBN5BBFcBmBBBCCCBDBCXBCCCBVBDEBCCCBFBCJBDDBhBnCBCjBBFmBBCjBBCOBCMBmBlGBCGGD4LBCDBDGBCCCBCBDoBBCDBDgBBCDBDGBCCCBCBDOBC4BBCDBDiCBDfBEZBH1CBDFBD-TBCbBE4CBIVBKXBKTBNMBCCBCBBN9CBDJBHJBHNBCKBH4CBIqBBGlCBLeBCLBFLBFEEBoBBDEBMrBBFZBHKBE9BBDgCBCcBDKBHJBHNBDtBBDLBVsCBClFBJ7BBEOBE9BBGqBBDKBJqBBG1QBDFBDlBBDFBDHBCGCBdBD0BBCOBCNBDFBCSBDCBCIBSXBJuBBSBBDaBCMBEhBBPgBBQrEBF5UBXKBWz4BBD9LBGsBBCGGD3BBIBBPXBKGBCGBCGBCGBCGBCGBCGBCGBC9DBjBZBC4CBN1GBbPBC+BBC1CBDmDBGqBBC9CBC1CBKvBBCszcBE2BBK7KBV3FBJ8GBV7BBEJBH3BBJlCBJLBHzDBMdBEtCBCKBFgBBC2BBKNBDJBDmDBZbBLFBDFBDFBKGBCGBC7BBF9DBDJBHj9KBNWBFwBBloItLBDpDBnBGBNEBGZBCEBCCCBCCBCCBoUBhBpBBHyBBCSBCDBFEBCmEBF9FBEFBDFBDFBDCBEGBCGBOBBDLBCZBCSBCBBCOBDNBjB6DBGCBFsBBE3CBCMBEwBwBBsBBjEcBEwBBQbBFjBBKdBGqBBGdBCkBBFNBrB9EBDJBHjBBFjBBFnBBJzBBMLBCOBCGBCBBCKBCOBCGBCBBEzBBN2JBKVBLHBZFBCpBBCIBmCFBDCCBqBBCBBEDDBVBCnCBJIBxBSBCBBGgBBEaBGaBnB3BBFTBDxBBCBBGHBCCBCcBDCBFJBIIBI-BBhBmBBFLBK1BBEcBDaBGZBIDBNGBxCoCB4ByBBOyBBItBBJJBHlBBEcBJBBxGeBCpBBCCBDBBRFBJIBiBtBBJpBBXZBnBbBVWBKtCBFjBBK9BBCEBOYBIJBH0BBCRBJmBBK-CBCTBMRBCuBB-BGBCCCBCBCOBCKBH6BBGJBHDBCHBDBBDVBCGBCBBCEBCJBDBBDCBDHHGGBDGBEEBMJBCDDClBBCJBCDDCDBCJBCBBJBBe7CBCEBfnCBJJBnF1BBDlBBjBkCBMJBHMBU5BBHJBHTBdaBDOBFWB6F7BBlDyCBNHBDDDBGBCBBCdBCBBDLBKJBnCHBDtBBDKBcnCBJyCBOoCBIJB3CHB5ChBBPJBHIBCsBBCNBLcBEfBDVBCNBqCGBCBBCrBBECCBCCBHBJJBHFBCBBCkBBCBBCFBIJBHrBBFJB3HYBIQBCoBBEcB2CQQBwBBO6cBnDuDBCEBMjGBtyCiDBOvhBBRVBL68DBGmSB61G5BBn2B4RBIeBCJBFwCBCJBHdBDFBLlCBLJBCGBCUBGSBxN5BBnG6CBGYBDYBtBqCBF4BBIQBhCEBMGBK1mHBqBfBiDyDB+vIDBCGBCBBCiJBQeeBBBDPPBCBJrMBloCqDBGMBEIBIJBDDBh7D8HBEzNBHWBQQBQtBBDWBKzDB9B1HBLmBBDpCBJvDBWlCB7DTBNTBN2CBKYBoE0CBCmCBCBBDDDBDDBCBCLBCCCBFBCgCBCDBDHBCGBCbBCDBCEBCEEBFBCzKBDjJBD9VBQEBCOBxiBeBHFB2GGBCQBDGBCBBCEBG9BBiBxDxDBrBBENBDJBFBBhKeBS5BBGxOxOBoBB3GqBBFhGhGBdBCVBJBBhHGBCDBCBBCOBCkGBDPBqBrCBFJBFBByYjCBtC8BBjGDBCaBCBBCDDCJBCDBCCCHFFCECBBBCBBCDDCICBCCDDBCGBCDBCDBCCCBIBCQBGCBCEBCQB1BBBvIrBBFjDBNOBDOBCOBCkBBLtFB5BcBOrBBFIBIBBPFB7E4eBEQBEMBE5GBHLBFQQBKBF3BBJJBHnBBJdBDLBFBBPIBoB3KBJNBDMBEKBE4BBCFFBOBDLBFJBIyEBCmDBmgB-2pBBhB9oEBDt0FBDwpHBQtTBjtC9QBjvBq6EBGppIBnkzVvHB", false));
    return this._Print;
  }
  static CATEGORIES = new LazyMap({
    C: () => new UnicodeRangeTable(decodeRanges("AfBgDgBBOrWrWBHHBCBICCVuMuMnBBBzBBBE4B4BBGBcDBHQBXhGhGxBBB8BBBmDNB8BBByBBBQddBCCMEBhBGBsCiFiFJBBDBBXIICCBFBBKBBDBBFHBCDBDGGBaaBEEHDBDBBXIIDGDBCCGDBDBBECBCGBFCCBFBSJBEKKEXXIDDGBBLIEBCCBNBFBBNGBIEEJBBDBBXIIDGGBKKBDDBEEBFBEDBDGGBTTBIBDHHBBBEFFBBBDCCDCBDCBECBNDBGCBEFFBCCBEBCNBWEBOEEYRRBKKEFFBFBDEEDBBFBBLGBXEEYLLGBBKEEFGBDEBEFFBLLELBOEE0BEEHDBRBBbEETCBZKKCBBICBCDBHCCJFBLBBELB7BDBekBBDCCGZZCYYBGGCIILBBFfBpClBlBBCBoBlBlBQOOBjBBnGCCBDBCBB6LFFBIICFFBqBqBFBBiBFFBIICFFBQQ6BFFBkCkCBhBhBBBBbFB3CBBHBB+UCB6CGBXIBZIBVLBOEEDLB-CBBLFBLFBPMMBEB6CGBsBEBnCJBgBNNBCBNDBCCBrBBBGKBtBDBbFBMCB-BBBiCeeBMMBEBLFBPBBvBBBNTBuCnFnFBGB9BCBQCB-BEBsBBBMHBsBEB3QBBHBBnBBBHBBJGCgBBB2BQQPBBHUUBEEKMMBDBbEByBPBDBBcOOBBBjBNBiBOBtEDB7UVBMUB14BBB-LEBuBCCBDBCBB5BGBDNBZIBI4BI-DhBBb6C6CBKB3GZBxC3C3CBoDoDBDBsB-C-C3CIBxBuzcuzcBBB4BIB9KTB5FHB+GTB9BCBLFB5BHBnCHBNFB1DKBfCBvCMMBCBiB4B4BBHBPBBLBBoDXBdJBHBBHBBHIBIII9BDB-DBBLFBl9KLBYDByBjoIBvLBBrDlBBILBGEBbGGCGDrUfBrBFB0BUUFDBGoEoEBCB-FCBHBBHBBHBBECBIIIBLBDBBNbbUDDQBBPhBB8DEBEDBuBCB5COOBBBCuBBvBhEBeCByBOBdDBlBIBfEBsBEBfmBmBBCBPpBB-EBBLFBlBDBlBDBpBHB1BKBNQQIDDMQQIDDBBB1BLB4JIBXJBJXBHrBrBKkCBHBBCtBtBDCBCBBYpCpCBGBKvBBUDDBDBiBCBcEBclBB5BDBVBBzBDDBDBJEEeBBEDBLGBKGBhCfBoBDBNIB3BCBeBBcEBbGBFLBIvCBqC2BB0BMB0BGBvBHBLFBnBCBeHBDvGBgBrBrBEBBDPBHHBKgBBvBHBrBVBblBBdTBYIBvCDBlBIB-BGGBLBaGBLFB2BTTBGBoBIBhDVVBJBTwBwBB8BBICCFQQMFB8BEBLFBFJJBDDBXXIDDGLLBDDBEEBCCBEBCEBIBBICBGKBLCCBCCnBLLCBBCFFLDDBGBDcB9CGGBcBpCHBLlFB3BBBnBhBBmCKBLFBOSB7BFBLFBVbBcBBQDBY4FB9BjDB0CLBJBBCBBJDDfDDBNNBHBLlCBJBBvBBBMaBpCHB0CMBqCGBL1CBJ3CBjBNBLFBKuBuBPJBeCBhBBBXPPBnCBIDDtBCBCDDKHBLFBHDDmBDDHGBLFBtBDBL1HBaGBSqBqBBBBe0CBCOBzBMB8clDBwDGGBJBlGryCBkDMBxhBPBXJB88DEBoS41GB7Bl2BB6RGBgBLLBCByCLLBEBfBBHJBnCJBLIIWEBUvNB7BlGB8CEBaBBarBBsCDB6BGBS-BBGKBIIB3mHoBBhBgDB0D8vIBFIIDkJkJBNBCcBEBBCNBFHBtMjoCBsDEBOCBKGBLBBF-6DB+HCB1NFBYOBSOBvBBBYIB1D7BB3HJBoBBBrCHBxDUBnC5DBVLBVLB4CIBamEB2CoCoCDBBCBBDBBFNNCIIiCFFBJJIddFGGCCBI1K1KBlJlJB-V-VBNBGQQBuiBBgBFBH0GBISSBIIDGGBDB-BgBBCvDBuBCBPBBLDBD-JBgBQB7BEBCvOBrB1GBsBDBC-FBgBXXBGBD-GBIFFDQQmGBBRoBBtCDBLDBDwYBlCrCB+BhGBFccDCCBCCLFFCCCBEBCDBCECEDDCBBCICDCCBFFIKFCLLSEBEGGSzBBDtIBtBDBlDLBQBBQQQmBJBvF3BBeMBtBDBKGBDNBH5EB6eCBSCBOCB7GFBNDBCOBNDB5BHBLFBpBHBfBBNDBDNBKmBB5KHBPBBOCBMCB6BCCBCBRBBNDBLGB0EoDoDBjgBBh3pBfB-oEBBv0FBBypHOBvThtCB-QhvBBs6EEBrpIlkzVBxHvw-FB", false)),
    Cc: () => new UnicodeRangeTable(decodeRanges("AfgDgB", true)),
    Cf: () => new UnicodeRangeTable(decodeRanges("tFzqBzqBBEBXhGhGyBhMhMBxCxCs5D9-B9-BBDBbEByBEBCJBw03B6H6HBBBimEQQj7IPBhjiBDBwmFHBn0rYffB+CB", false)),
    Cn: () => new UnicodeRangeTable(decodeRanges("4bBBHDBICCVuMuMnBBBzBBBE4B4BBGBcDBHKBvI9B9BBmDmDBMB8BBByBBBQddBCCMEBjBEBuHJJBDDBXXICCBBBFBBKBBDBBFHBCDBDGGBaaBEEHDBDBBXIIDGDBCCGDBDBBECBCGBFCCBFBSJBEKKEXXIDDGBBLIEBCCBNBFBBNGBIEEJBBDBBXIIDGGBKKBDDBEEBFBEDBDGGBTTBIBDHHBBBEFFBBBDCCDCBDCBECBNDBGCBEFFBCCBEBCNBWEBOEEYRRBKKEFFBFBDEEDBBFBBLGBXEEYLLGBBKEEFGBDEBEFFBLLELBOEE0BEEHDBRBBbEETCBZKKCBBICBCDBHCCJFBLBBELB7BDBekBBDCCGZZCYYBGGCIILBBFfBpClBlBBCBoBlBlBQOOBjBBnGCCBDBCBB6LFFBIICFFBqBqBFBBiBFFBIICFFBQQ6BFFBkCkCBhBhBBBBbFB3CBBHBB+UCB6CGBXIBZIBVLBOEEDLB-CBBLFBLFBbFB6CGBsBEBnCJBgBNNBCBNDBCCBrBBBGKBtBDBbFBMCB-BBBiCeeBMMBEBLFBPBBvBBBNTBuCnFnFBGB9BCBQCB-BEBsBBBMHBsBEB3QBBHBBnBBBHBBJGCgBBB2BQQPBBHUUBEEKmDmDNBBcOOBBBjBNBiBOBtEDB7UVBMUB14BBB-LEBuBCCBDBCBB5BGBDNBZIBI4BI-DhBBb6C6CBKB3GZBxC3C3CBoDoDBDBsB-C-C3CIBxBuzcuzcBBB4BIB9KTB5FHB+GTB9BCBLFB5BHBnCHBNFB1DKBfCBvCMMBCBiB4B4BBHBPBBLBBoDXBdJBHBBHBBHIBIII9BDB-DBBLFBl9KLBYDByBDBvzIBBrDlBBILBGEBbGGCGDrUfBrBFB0BUUFDBGoEoEBCC-FCBHBBHBBHBBECBIIIBIBGBBNbbUDDQBBPhBB8DEBEDBuBCB5COOBBBCuBBvBhEBeCByBOBdDBlBIBfEBsBEBfmBmBBCBPpBB-EBBLFBlBDBlBDBpBHB1BKBNQQIDDMQQIDDBBB1BLB4JIBXJBJXBHrBrBKkCBHBBCtBtBDCBCBBYpCpCBGBKvBBUDDBDBiBCBcEBclBB5BDBVBBzBDDBDBJEEeBBEDBLGBKGBhCfBoBDBNIB3BCBeBBcEBbGBFLBIvCBqC2BB0BMB0BGBvBHBLFBnBCBeHBDvGBgBrBrBEBBDPBHHBKgBBvBHBrBVBblBBdTBYIBvCDBlBIBlCJBCBBaGBLFB2BTTBGBoBIBhDVVBJBTwBwBB8BBICCFQQMFB8BEBLFBFJJBDDBXXIDDGLLBDDBEEBCCBEBCEBIBBICBGKBLCCBCCnBLLCBBCFFLDDBGBDcB9CGGBcBpCHBLlFB3BBBnBhBBmCKBLFBOSB7BFBLFBVbBcBBQDBY4FB9BjDB0CLBJBBCBBJDDfDDBNNBHBLlCBJBBvBBBMaBpCHB0CMBqCGBL1CBJ3CBjBNBLFBKuBuBPJBeCBhBBBXPPBnCBIDDtBCBCDDKHBLFBHDDmBDDHGBLFBtBDBL1HBaGBSqBqBBBBe0CBCOBzBMB8clDBwDGGBJBlGryCBkDMB3iBJB88DEBoS41GB7Bl2BB6RGBgBLLBCByCLLBEBfBBHJBnCJBLIIWEBUvNB7BlGB8CEBaBBarBBsCDB6BGBS-BBGKBIIB3mHoBBhBgDB0D8vIBFIIDkJkJBNBCcBEBBCNBFHBtMjoCBsDEBOCBKGBLBBJ76DB+HCB1NFBYOBSOBvBBBYIB1D7BB3HJBoBBBjGUBnC5DBVLBVLB4CIBamEB2CoCoCDBBCBBDBBFNNCIIiCFFBJJIddFGGCCBI1K1KBlJlJB-V-VBNBGQQBuiBBgBFBH0GBISSBIIDGGBDB-BgBBCvDBuBCBPBBLDBD-JBgBQB7BEBCvOBrB1GBsBDBC-FBgBXXBGBD-GBIFFDQQmGBBRoBBtCDBLDBDwYBlCrCB+BhGBFccDCCBCCLFFCCCBEBCDBCECEDDCBBCICDCCBFFIKFCLLSEBEGGSzBBDtIBtBDBlDLBQBBQQQmBJBvF3BBeMBtBDBKGBDNBH5EB6eCBSCBOCB7GFBNDBCOBNDB5BHBLFBpBHBfBBNDBDNBKmBB5KHBPBBOCBMCB6BCCBCBRBBNDBLGB0EoDoDBjgBBh3pBfB-oEBBv0FBBypHOBvThtCB-QhvBBs6EEBrpIm8yVBCdBhD-DBxHvw-BB---BBB---BBB", false)),
    Co: () => new UnicodeRangeTable(decodeRanges("gg4B-nGh4hc9--BD9--B", true)),
    Cs: () => new UnicodeRangeTable(decodeRanges("gg2B--B", true)),
    L: () => new UnicodeRangeTable(decodeRanges("hCZBHZBwBLLFGGBVBCeBCpOBFLBPEBICCiEEBCBBDDBCHHCCBCCCBSBCyCBCqEBJlFBClBBDHHBnBBoCaBFDBuBqBBkBBBCiDBCQQBIIBLLBBBDRRCdBe4CBMZZBfBKBBFGGBUBFKKEYYBXBIKBGXBCGBRpBB7B1BBETTIJBQPBFHBDBBDVBCGBCEEBCBERROBBCCBPBBLJJBEBFBBDVBCGBCBBCBBCBBgBDBCUUBBBRIBCCBCVBCGBCBBCEBETTQBBYMMBGBDBBDVBCGBCBBCEBEffBCCBBBQSSCFBECBCDBEBBCCCBEEBEEBBBELBX1B1BBGBCCBCWBCPBEbbBBBCBBDBBfFFBGBCCBCWBCJBCEBEffBBBCBBQBBSIBCCBCoBBDRRGCBJCBZFBGRBEXBCIBCDDBFB7BvBBCBBNGB7BBBCCCBDBCXBCCCBIBCBBKDDBDBCWWBCBhBgCgCBGBCjBBcEB0DqBBVRRBEBFDBEEEBIIBBBFMBNSSBkBBCGGDqBBCsKBCDBDGBCCCBCBDoBBCDBDgBBCDBDGBCCCBCBDOBC4BBCDBDiCBmBPBR1CBDFBErTBDQBCZBGqCBHHBIRBOSBPRBPMBCCBQzBBkBFFkC4CBIEBDhBBCGGBkCBLeByBdBDEBMrBBFZB3BWBK0BBzC+C+CBtBBSHB3BdBOBBLrBBbjBBqBCBLjBBDKBGqBBDCBqBDBCFBCBBEGGB+FBhC1IBDFBDlBBDFBDHBCGCBdBD0BBCGBCEEBBBCGBEDBDFBFMBGCBCGB1DOORMBmDFFDJBCEEBDBHGCBCBCKBDDBGEBF1B1BB8zC8zCBjHBHDBEBBNlBBCGGD3BBIRRBVBKGBCGBCGBCGBCGBCGBCGBCGBxC2O2OBrBrBBDBGBBF1CBHCBC5CBCDBGqBBC9CBSfBxBPBhQ-tGBhCs0VBkCtBBDsIBEPBLBBVuBBReBDlCByBIBDmDBDxCBVQBCCBCDBCWBezBBPxBB-BFBECCBMMBaBLWBacBIuBBdRRBDBCJBLEBCoBBYCBCHBVWBEEEBwBBCEEBDDBDBDCCZCBDKBICBNFBDFBDFBKGBCGBCqBBCNBHyDBej9KBNWBFwBBloItLBDpDBnBGBNEBGCCBIBCMBCEBCCCBCCBCCBqDBiBqLBT-BBD1BBpBLB1DEBCmEBlBZBHZBM4CBEFBDFBDFBDCBkBLBCZBCSBCBBCOBDNBjB6DBmMcBEwBBwBfBOTBCHBHlBBLdBDjBBFHBxB9EBTjBBFjBBFnBBJzBBNKBCOBCGBCBBCKBCOBCGBCBBEzBBN2JBKVBLHBZFBCpBBCIBmCFBDCCBqBBCBBEDDBVBLWBKeBiCSBCBBLVBLZBHZBnB3BBHBBhCQQBCBCCBCcBrBcBEcBkBHBCbBc1BBLVBLSBORBvDoCB4ByBBOyBBOjBBnBbBKWB7HpBBHBBRFB5BcBLJJBUBrBRBvBUBcWBN0BB6BBBDOOBrBBhBYBbjBBeDDJiBBENNBuBBPDBWCCkBRBCYBUBBgCGBCCCBCBCOBCJBIuBBnBHBDBBDVBCGBCBBCEBETTNEBfJBCDDClBBCaaCtBtBBzBBTDBVCBfvBBVBBC5F5FBtBBqBDBlBvBBV8B8BBpBBOoCoCBZBmBGB6FrBB1D-BBgBHBDDDBGBCBBCXBQCC-CHBDmBBRCCdLLBmBBIWWMtBBUTTBnCBoGgBBgBIBCkBBSyByBBcBxDGBCBBClBBWaaBEBCBBCfBPYYBqBBlISBQCCBLBChBB9DwCwCB4cBnHjGBtyCgDBQvhBBSFBa68DBGmSB61GdBj3B4RBIeBSuCBSdBTvBBRDBgBUBGSBxNsBB0G-BBhBYBDYBtBqCBGjCjCBLBhCBBCPPBNNB0mHBqBfBiDyDB+vIDBCGBCBBCiJBQeeBBBDPPBCBJrMBloCqDBGMBEIBIJBn7F0CBCmCBCBBDDDBDDBCBCLBCCCBFBCgCBCDBDHBCGBCbBCDBCEBCEEBFBCzKBDYBCYBCeBCYBCeBCYBCeBCYBCeBCYBCHB15BeBHFBmI9BBzEsBBLGBRiKiKBcBTrBBlPbBlHdBDwGwGBdBCCBCBBCGBDEBKBBhHGBCDBCBBCOBCkGB8BjCBI1lB1lBBCBCaBCBBCDDCJBCDBCCCHFFCECBBBCBBCDDCICBCCDDBCGBCDBCDBCCCBIBCQBGCBCEBCQBlqE-2pBBhB9oEBDt0FBDwpHBQtTBjtC9QBjvBq6EBGppIB", false)),
    LC: () => new UnicodeRangeTable(decodeRanges("hCZBHZB7BLLBVBCeBCiGBCDBFvGBDZBhGDBDBBECBCHHCCBCCCBSBCyCBCqEBJlFBClBBKoBB44ClBBCGGDqBBDCBhV1CBDFBjkCKBGqBBDCBhCrBBgCMBChBBmD1IBDFBDlBBDFBDHBCGCBdBD0BBCGBCEEBBBCGBEDBDFBFMBGCBCGBmIFFDJBCEEBDBHGCBCBCFBFDDBCBGEBF1B1BB8zC8zCB6DBDmDBHDBEBBNlBBCGGzoetBBTbBnEtCBCWBEDBCsCBZBBE2Z2ZBpBBGIBIvCBh6TGBNEBqgBZBHZBmlBvCBhDjBBFjBB1DKBCOBCGBCBBCKBCOBCGBCBBk2ByBBOyBB+CVBLVB74C-BBhrV-BBhBYBDYBtpZ0CBCmCBCBBDDDBDDBCBCLBCCCBFBCgCBCDBDHBCGBCbBCDBCEBCEEBFBCzKBDYBCYBCeBCYBCeBCYBCeBCYBCeBCYBCHB15BJBCTBHFB2uCjCB", false)),
    Ll: () => new UnicodeRangeTable(decodeRanges("hDZB7BqBqBBWBCHBC2BCBQCBuBCDECBBBDCCDEEBFFDEEBBBDDDCCCDCCBCCDEECDDBDDBBBHGDCOCBSCBDDCEEC4BCBFBDDDBCCFICBjCBDZBiGCCEEEBBBTccBhBBCBBECBCWCBDBCGDB0B0BBuBBCgBCK0BCDMCBgDCxBoBBo6CqBBDCB5XFBjkCIBC2D2DBqBBgCMBChBBnD0ECBHBCgDCBHBJFBLHBJHBJFBLHBJHBJNBDHBJHBJHBJEBCBBHEEBBBCBBJDBDBBJHBLCBCBBzIEEBEEcKFDBBJDBF2B2Bs1CvBBCEEBGCFCCBCCBEBGiDCBIICFFNlBBCGG0oesBCUaCoEMCBBBC+BCBGBCCCDICFCCDCCBBBCSCGGGCMCFCCDOCbEE2ZqBBGIBIvCBh6TGBNEBqhBZBumBnBBpEjBB8EKBCOBCGBCBBk4ByBB+DVB75CfBhsVfB8BYBnqZZBbGBCRBbZBbDBCCCBFBCKBbZBbZBbZBbZBbZBbZBbZBbZBbbBdYBCFBbYBCFBbYBCFBbYBCFBbYBCFBC15B15BBIBCTBHFB4vChBB", false)),
    Lm: () => new UnicodeRangeTable(decodeRanges("wVRBFLBPEBICCmEGG-OnHnHlFBBuIBBFgBgBKEEhFoFoF1mBgEgE2R72B72BsDkTkTxOFBvF+BBOjBjBBjBByVOORMBg-CBByHgGgG2OsBsBBDBGiDiDB+C+CBBB34bjnBjnBBEBvIzDzDdBB6DIBxCYYpDDBEBB2OXXqEtDtDWBBoDDBKngVngVuBBBh-BFBCpBBCIB0sBhBhB2K04D04DnrTDB9PCBpBBBnRMBhCBBCPPB9-P9-PBCBCGBCBByhM9BBqGGBud0Q0QsSAB", false)),
    Lo: () => new UnicodeRangeTable(decodeRanges("qFQQhIFFBCBxGBB7ZaBFDBuBfBCJBkBBBCiDBCZZBLLBBBDRRCdBe4CBMZZBfBWVBrBYBIKBGXBCGBRoBB8B1BBETTIJBROBFHBDBBDVBCGBCEEBCBERROBBCCBPBBLJJBEBFBBDVBCGBCBBCBBCBBgBDBCUUBBBRIBCCBCVBCGBCBBCEBETTQBBYMMBGBDBBDVBCGBCBBCEBEffBCCBBBQSSCFBECBCDBEBBCCCBEEBEEBBBELBX1B1BBGBCCBCWBCPBEbbBBBCBBDBBfFFBGBCCBCWBCJBCEBEffBBBCBBQBBSIBCCBCoBBDRRGCBJCBZFBGRBEXBCIBCDDBFB7BvBBCBBNFB8BBBCCCBDBCXBCCCBIBCBBKDDBDBYDBhBgCgCBGBCjBBcEB0DqBBVRRBEBFDBEEEBIIBBBFMBNyDyDBnKBCDBDGBCCCBCBDoBBCDBDgBBCDBDGBCCCBCBDOBC4BBCDBDiCBmBPByDrTBDQBCZBGqCBHHBIRBOSBPRBPMBCCBQzBBpBkCkCBhBBC0BBIEBDhBBCGGBkCBLeByBdBDEBMrBBFZB3BWBK0BBxFuBBSHB3BdBOBBLrBBbjBBqBCBLdByDDBCFBCBBE7hB7hBBCB4-C3BBZWBKGBCGBCGBCGBCGBCGBCGBCGBoR2B2BF1CBJCCB4CBFGGBpBBC9CBSfBxBPBhQ-tGBhC0wUBC2jBBkCnBBJrIBFPBLBBjCyByBBkCBqFoDoDEGBCCBCDBCWBezBBPxBB-BFBECCBMMBaBLWBacBIuBBuBEBDIBLEBCoBBYCBCHBVPBCFBEEEBwBBCEEBDDBDBDCCZBBEKBIPPBEBDFBDFBKGBCGByEiBBej9KBNWBFwBBloItLBDpDBkCCCBIBCMBCEBCCCBCCBCCBqDBiBqLBT-BBD1BBpBLB1DEBCmEBqDJBCsBBDeBEFBDFBDFBDCBkBLBCZBCSBCBBCOBDNBjB6DBmMcBEwBBwBfBOTBCHBHlBBLdBDjBBFHBhEtCBjDnBBJzBB9CzBBN2JBKVBLHB5EFBDCCBqBBCBBEDDBVBLWBKeBiCSBCBBLVBLZBHZBnB3BBHBBhCQQBCBCCBCcBrBcBEcBkBHBCbBc1BBLVBLSBORBvDoCB4FjBBnBDBCxJxJBoBBHBBRCBCBB5BcBLJJBUBrBRBvBUBcWBN0BB6BBBDOOBrBBhBYBbjBBeDDJiBBENNBuBBPDBWCCkBRBCYBUBBgCGBCCCBCBCOBCJBIuBBnBHBDBBDVBCGBCBBCEBETTNEBfJBCDDClBBCaaCtBtBBzBBTDBVCBfvBBVBBC5F5FBtBBqBDBlBvBBV8B8BBpBBOoCoCBZBmBGB6FrBB0GHBDDDBGBCBBCXBQCC-CHBDmBBRCCdLLBmBBIWWMtBBUTTBnCBoGgBBgBIBCkBBSyByBBcBxDGBCBBClBBWaaBEBCBBCfBPYYBnBBCBBlISBQCCBLBChBB9DwCwCB4cBnHjGBtyCgDBQvhBBSFBa68DBGmSB61GdBj3B4RBIeBSuCBSdBTvBB0BUBGSB0NnBB2MqCBGwFwFB0mHBqBfBiDyDBuwIiJBQeeBBBDPPBCBJrMBloCqDBGMBEIBIJBxzI2P2PBrBBiBiKiKBcBTrBBlPaBmHdBDwGwGBdBCCBCBBCGBDEBKiHiHBFBCDBCBBCOBCkGB8pBDBCaBCBBCDDCJBCDBCCCHFFCECBBBCBBCDDCICBCCDDBCGBCDBCDBCCCBIBCQBGCBCEBCQBlqE-2pBBhB9oEBDt0FBDwpHBQtTBjtC9QBjvBq6EBGppIB", false)),
    Lt: () => new UnicodeRangeTable(decodeRanges("lOGDnB2sH2sHBGBJHBJHBNQQwBAB", false)),
    Lu: () => new UnicodeRangeTable(decodeRanges("hCZBmDWBCGBiB2BCDOCDuBCBECEBBCCCBCCBBBDDBCBBCCBEBBCBBCECBCCDCCBCCBBBCCCBEEIJDCMCDQCDDDCCBC4BCIBBCBBDCCBCBCGCiJCCEJJHCCBBBCCCBCCBPBCIBkBDDBBBEWCGDDCBBDyBBxBgBCK2BCBMCD+CCDlBBq6ClBBCGGzW1CB0kCHHBpBBDCBhK0ECKgDCKHBJFBLHBJHBJFBMGCJHBpCDBNDBNDBNEBMDBnIFFECBDCBDEEBDBHGCBCBDDBLBBG+B+B9zCvBBxBCCBBBDGCBCBCDDJCBCgDCJCCFuqeuqeCqBCUaCoEMCE8BCLECBICFCCDCCEUCBDBCEBCOCBCBCCCBQCZs5Vs5VBYBmmBnBBpEjBB9EKBCOBCGBCBBr3ByBB+EVB75CfBhsVfBhCYBoqZZBbZBbZBbCCBGDBDDBCBCHBbZBbBBCDBDHBCGBcBBCDBCEBCEEBFBcZBbZBbZBbZBbZBbZBfYBiBYBiBYBiBYBiBYBiB2pE2pEBgBB", false)),
    M: () => new UnicodeRangeTable(decodeRanges("gYvDB0IGBoIsBBCCCBCCBCCpCKBxBUBRmDmDBFBDFBDBBCDBkBffBZB8CKB7BIBKZZBCBCIBCCBCEBsBCB8BIBrBXBCgBB3BCBCRBCGBLBBeCB5BCCBFBDBBDCBKLLBbbDCB5BCCBDBFBBDCBEffBEEMCB5BCCBGBCCBCCBVBBXFBCCB5BCCBFBDBBDCBICBLBBf8B8BBDBECBCDBKpBpBBDB4BCCBFBCCBCDBIBBMBBeCB5BCCBFBCCBCDBIBBMBBQNNBCB4BBBCGBCCBCDBKLLBeeBBBnCFFBEBCCCBGBTBB+BDDBFBNHBjDDDBHBMGBqCBBcECFBByBTBCBBGKBCjBBKlDlDBSBYDBFCBCCBDGBEDBOLBCLLBCBgWCBzdDBdCBeBBfBBhCfBKuBuBBBBC2D2DBjBjB3DLBFLB8GEB6BJBCcBDxBxBBsBBDLBVEBwBQBnBIBNCBfMB5BNBxBTB5ECBCUBFHHDCBnG-BBxWgBB--CCBuEhDhDBeBrRFBqDBB1udDBCJBhBBBxCBBxIEEFYYBDBF0C0CBzBzBBQBbRBOnBnBBGBaMBtBDBwBNBlBkCkCBMBNJJBuBuBBBBzBCCBBBDBBGBBCqBqBBDBGBBtHHBCBBx5TiXiXBOBRPBuejHjH2EEBn0BCBCBBGDBpBCBFmFmFB+R+RBCBiCEB+JBBuCFBnCKByBDB7DCB2BOBqBDDBLLBCBuBKBI+B+BBBBlBNBRBBtBNNBBBxBNBJDBCBB9CLBHDD+ELBWDB4BBBCGBDBBDCBKLLBDDBFBEEBkCIBCDDCDBCEBCPPBzCzCBQBYyCyCBSBsHGBDIBcBBzCQBrDMBmDOBhIOB2HFBCBBDDBCCCBuEuEBFBDGBEddBIBpBGBCDBJKKBJBvBPBnGHBoGHBCHBzCVBCNB7DFBECCBCCBFBCjCjCBDBCBBCEB8KDBKBBCxBxBBFBEEBYmnFmnFHOBpmLRBhuCEB8BGB5gBCCB1BBIDByCMMBslTslTBizEizEBsBBDWB-QEBEFBJHBDGBfDB1ECB89B2BBFxBBJPPXEBCOBxqBGBCQBDGBCBBCEBlDhFhFBFB4L+B+BBCB9PDB-HBB0HDDIBBG7O7OBFBuDGB29lYvHB", false)),
    Mc: () => new UnicodeRangeTable(decodeRanges("joC4B4BDCBJDBCBBzBBB7BCBHBBDBBLsBsB7BCBjC7B7BBBBJCCB2B2BB7B7BCHHBDDBLLnDBBCBBECBCCBLqBqBBBB+BDB+BBB7BCCBDBDBBCBBKBBdPPB7B7BBBBGCBCCBLrBrBBsCsCBBBHHBTBBrKBBgCsFsFBFFHDDBaaBLLBBBDGBWBBDFBDLLBBB5zBffiEIIBGBCBB7KDBDCBFBBCFBhHBB7BCCKCCBJJBEByExBxBGCCBDBCBB+BffFBBD9B9BDCBCEEBxBxBBGBJBBsFWW35EBB0-dBBD5C5CBzBzBBOBvEBBwBxBxBBFFBDDBBBvDBBDBBZuBuBCuDuDDBBGuHuHBCCBCCBCC0gZCCgEuBuBBBBFBB0DZZB8B8BxBCBKBBO+C+CBBBEBBCrFrFBBBgBBB7BBBCDBDBBDCBKLLB1C1CBBBIDDCDBCBBCmDmDBBBJBBErDrDBBBHCCBCBDuHuHBBBHDBDyDyDBBBJBBCuDuDCBBHoDoDCBBFmImIBBBK4H4HBEBCBBFDDCvEvEBBBJDBF1C1CeBB-BqGqGECCoGPPrDIID2G2GBDBFBBC-K-KBNNxBBBJBBCpvQpvQBBBlxD2BBpDBB0rYBBHFB", false)),
    Me: () => new UnicodeRangeTable(decodeRanges("okBBB1xF-wB-wBBCBCCBsshBCB", false)),
    Mn: () => new UnicodeRangeTable(decodeRanges("gYvDB0IEBqIsBBCCCBCCBCCpCKBxBUBRmDmDBFBDFBDBBCDBkBffBZB8CKB7BIBKZZBCBCIBCCBCEBsBCB8BIBrBXBCfB4BCCFHBFEEBFBLBBe7B7BFDBJVVBbbDBB6BFFBFFBDDBBBEffBEEMBB6BFFBDBCBBFVVBXXBEBC7B7BDCCBCBJIIBMMBff+BNNzBEE4BCCBBBGCBCDBIBBMBBe7B7BDHHGBBVBBdBB6BBBFDBJVVBeepCIIBBBC7C7CDGBNHBjDDDBHBMGBqCBBcEC4BNBCEBCBBGKBCjBBKnDnDBCBCFBCBBDBBaBBFCBRDBODDBHHQgWgWBBBzdCBeBBfBBfBBhCBBCGBJDDBJBKuBuBBBBC2D2DBjBjB3DCBFBBKHHBBB8GBBD7B7BCGBCCCDHBHJBDxBxBBMBCeBDLBVDBxBCCBDBCGGpBIBNBBhBDBDBBCCB5BCCBEECCB7BHBDBB5ECBCMBCGBFHHEBBnG-BBxWMBFEEBKB--CCBuEhDhDBeBrRDBsDBB1udFFBIBhBBBxCBBxIEEFaaBGG4EBBbRBOnBnBBGBaKBvBCBxBDDBCBDBBoBkCkCBEBDBBDBBNJJwB0B0BCCBDBBGBBCrBrBBJJvHDDFx5Tx5TiXPBRPBuejHjH2EEBn0BCBCBBGDBpBCBFmFmFB+R+RBCBiCEB+JBBuCFBnCKByBDB8D3B3BBNBqBDDBLLBBByBDBDBBI+B+BBBBlBEBCHB-BNNB1B1BBHBLDBDgDgDBBBDCCBHHD+E+EEHBWBB6BBBEmBmBBFBEEBnCFBOECPBB2CHBDCBCYY1CFBCFFBCCBvHvHBCBHBBCBBcBB2CHBDCCBrDrDCDDBEBCmDmDCDDBCBCEBkIIBCBBhIBBCFFxEDBDBBFhBhBBIBpBFBDDBJKKBEBDCBvBMBCBBnGCCBBBCqGqGBFBCFBCzCzCBUBDGBCBBCBB7DFBECCBCCBFBCpCpCBEEC8K8KBMMB1B1BBDBGCCYmnFmnFHOBpmLLBECBhuCEB8BGB5gBgCgCBCByC5lT5lTBizEizEBsBBDWBhRCBSHBDGBfDB1ECB89B2BBFxBBJPPXEBCOBxqBGBCQBDGBCBBCEBlDhFhFBFB4L+B+BBCB9PDB-HBB0HDDIBBG7O7OBFBuDGB29lYvHB", false)),
    N: () => new UnicodeRangeTable(decodeRanges("wBJB5DBBGDDBBBitBJBnEJBnGJB9MJB3DJBFFBtDJB3DJB3DJBDFBvDMB0DJBJGBoDJBpDGBISBuDJBhDJB3DJBnCTBtIJBnCJBwWTBybCBwHJBHJBXJBtJJBhEKBmFJBHJB3FJB3CJBnEJBHJB3gBEEBEBHJBnGyBBDEB3W7BBvCVB3TdBqrBqYqYaIBPCB4KDBrEJBfHBCOBhBJBoBOBh7cJB9FJBhKFB7EJBnBJBnGJBXJB3CJB3MJB34UJBuPsBBN4BBSBB2KaBlBDBeJJnEEBrGJBvdHBaGBoBIBsCEBXFBhFBBDPBDtBBhCIB1BBBfCBsCEBpDHBZHBqBGBrKFBxBJBHJB3IeB-EJBrBDBxDGBnEdBhEJB9BJBxEJBITB8HJB3KJB3DJB3LJBnDJBHTBtCLBlNSB+CJB3UJB3CcBkHJBnCJB3BJBnLJBnDUBshBuDBimPJBnpCJB3CJBnEJBCGBvQJBnIWB+KCB6nXJBnuBTBNTBtDYB2iBxBBhqCJBnNJB3PJB4HJBtWIBhEJB4Y6BBCCBCDBtCsBBCOBjeMBk3CJB", false)),
    Nd: () => new UnicodeRangeTable(decodeRanges("wBJnxBJnEJnGJ9MJ3DJ3DJ3DJ3DJ3DJ3DJ3DJ3DJ3DJhDJ3DJnCJ3IJnCJn6BJnBJtJJhEJnFJHJ3FJ3CJnEJHJnuiBJnVJnBJnGJXJ3CJ3MJ34UJnsBJnkCJHJ9YJhEJ9BJxEJ3IJ3KJ3DJ3LJnDJHTtCJnNJnDJ3UJ3CJ3HJnCJ3BJnLJ3uQJnpCJ3CJnEJ3QJ37XJ12CxBhqCJnNJ3PJ4HJ2aJ30EJ", true)),
    Nl: () => new UnicodeRangeTable(decodeRanges("u3FCBwzCiBBDDB-zDaaBHBPCBs1dJBxyW0BBtOJJnEEBrhIuDBm8SCB", false)),
    No: () => new UnicodeRangeTable(decodeRanges("yFBBGDDBBB2pCFB5LFB5DCBmEGB6GGBSIByNJB2hBTB0jBJBhP20B20BEFBHJBnGPBqB3W3WB6BBvCVB3TdBqrB1kB1kBBCBrEJBfHBCOBhBJBoBOBxrdFBymWsBBiCDBSBB2KaBlBDB1pBHBaGBoBIBsCEBXFBhFBBDPBDtBBhCIB1BBBfCBsCEBpDHBZHBqBGBrKFBhLeB-EJBrBDBxDGBnETB8LTBmqBBBvNIBobSB0aUBn8SGB-YWBqhZTBNTBtDYBvqFIBid6BBCCBCDBtCsBBCOBjeMB", false)),
    P: () => new UnicodeRangeTable(decodeRanges("hBCBCFBCDBLBBEBBbCBCccCkBkBGEELBBEEE-VJJzOFBqBBB0BCCDDDtBBBVBBCBBOCCBBBrCDBnDsBsBBMBqHCB3BOBgBmImIBLLtE5D5D6DnMnMNwLwL7CLLBpFpFBNBCmBmBBCBoCrCrCBDBFBBwDFBsFlTlTBHB4EuTuTtBBBvCCBoCBB+ECBCCBmBKB6JBB5GBBhEGBCFBhFBBLGBdCB9DDB8BEB-BBBhCHBM9Z9ZBWBJTBCMBCLBfBBPBB6TDBeBB+hBNBwCBBgBJB0MVBgCDBhBBB8XDBCBBxDwEwEBtBBCfBDLBkNCBFJBDLBRNNjD7C7CjgdBBuICBkDLL0DFB9LDB3CBBpBCBCyByBBwBwBiDMBRBB9DDB-DBBRBB6HzqUzqUBxGxGBIBXiBBCNBCFFCBB2ECBCFBCDBLBBEBBbCBCccCCCBFB7MCB9UxBxB-MoXoXoGgBgBxIIBnBxDxDBFBjCGB6CDByO-J-JjBlElEBDBtBDB+FGBuDBBCDB-DDBxBBBwCDBFOOCCB5CFBsDrJrJBCCBzDzDBDBLBBCpDpD7HWBqDCBdMBtCjEjEBBB9HpIpIBBB8E9C9CBGB0CCBCEB+CJB4GgDgDBDBrBBBmUBBrCMBwFxjBxjBBDB97CBB8zOBBmEiCiCBDBJpRpRBBBoJDBoK9lT9lTovHEB07C-a-aBAB", false)),
    Pc: () => new UnicodeRangeTable(decodeRanges("-Cg-Hg-HBUU-u3BBBZCBwHAB", false)),
    Pd: () => new UnicodeRangeTable(decodeRanges("tB9qB9qB0BiyDiyDmgBqgCqgCBEBiwDDDgBBBFdd-NUUwDxszBxszBBmBmBLqFqFhzD-J-J", false)),
    Pe: () => new UnicodeRangeTable(decodeRanges("pB0B0BgB+1D+1DC-6B-6BqtC4B4BQ7T7TCff-hBMCxChBhBCGC1MUChCCCiBmhBmhBCECtBGCtNICEGCDBB-ozB6G6GeOCESSCCCrF0B0BgBGD", false)),
    Pf: () => new UnicodeRangeTable(decodeRanges("7F+6H+6HEddpuDCCFDDQEE", false)),
    Pi: () => new UnicodeRangeTable(decodeRanges("rFt7Ht7HDBBDaapuDCCFDDQEE", false)),
    Po: () => new UnicodeRangeTable(decodeRanges("hBCBCCBDECBLLBEEBcclCGGPBBI-V-VJzOzOBEBqB3B3BDDDtBBBVBBCBBOCCBBBrCDBnDsBsBBMBqHCB3BOBgBmImIBLLtE5D5D6DnMnMNwLwL7CLLBpFpFBNBCxDxDrCEBFBBwDFBsFlTlTBHBmY9D9DBBBoCBB+ECBCCBmBFBCDB6JBB5GBBhEGBCFBhFBBLGBdCB9DDB8BEB-BBBhCHBMjajaBJJBGBJIBDDBDCBEKBCCCBIB7kDDBCBBxDwEwEBFFBBBDDDBHBCBBCDDBLLBDBCJBDDBCCCBLBDCBtNCB6B+F+FjgdBBuICBkDLL0DFB9LDB3CBBpBCBCyByBBwBwBiDMBRBB9DDB-DBBRBB6HlxUlxUBFBDXXVBBDDBECBCDBICBHCCB2E2EBBBCCBDECBLLBEEBcclBDDB7M7MBBB9UxBxB-MoXoXoGgBgBxIIBnBxDxDBFBjCGB6CDB0ZlElEBDBtBDB+FGBuDBBCDB-DDBxBBBwCDBFOOCCB5CFBsDrJrJBCCBzDzDBDBLBBCpDpD7HWBqDCBdMBtCjEjEBBB9HpIpIBBB8E9C9CBGB0CCBCEB+CJB4GgDgDBDBrBBBmUBBrCMBwFxjBxjBBDB97CBB8zOBBmEiCiCBDBJpRpRBBBoJDBoK9lT9lTovHEB07C-a-aBAB", false)),
    Ps: () => new UnicodeRangeTable(decodeRanges("oBzBzBgB-1D-1DC-6B-6B-rCEEnB4B4BQ7T7TCff-hBMCxChBhBCGC1MUChCCCiBmhBmhBCECaTTCECtNICEGCDipzBipzB4GeeCMCESSCCCrFzBzBgBEEDAB", false)),
    S: () => new UnicodeRangeTable(decodeRanges("kBHHRCBgBCCcCCkBEBCBBDCCBCBDEEfgBgBrODBNNBGGBCCCBPB2DPPBxDxDsErIrIBBB3DCBDDDBvGvGLUUB4H4HIBBpEqLqLBHHB2H2H-DjEjEBGBlEwGwGqBmGmGiGCBQCCBBBDFBVECmEHBCFBCBBGDBmGBBxXJB0WuLuLlL+E+EBgBBiLJBKIBhiBCCBBBMCBOCBOCBOBBmCOOoBCBOCBUhBB-BBBCDBCBBLCCBBBGFBCECFMMBFFBDBGDBC7B7BBFFB2LBFcBD+HBXKByCtCBXnTBtBwBBDeBLyMBX+BBFfBD1LBDpEBmHFBmLBBvBZBC4CBN1GBbPBFOOBNNWBBHBB8CBB0HBBFJBhBlBBKRRBdBMdBJQQBeBLmBBQ-JBhuG-BBx0V2BB6RWBKBBoDBB+EDBLDB+RCBiHPPB+9T+9TpEgBBuLPBhCBB3BHBtBDBjDCCBBBD7E7EHRRBBBgBCCcCCiEGBCGBOBB6JIB6BQBDCBCMBEwBwBBrBB7zBBBwSmWmWBiKiKBGBnjC2kC2kCBbBr6SDBG3qU3qUk7DvHBLCBEzNBHWBQQBgDzDB9B1HBLmBBD7BBGCBXBBIdBF8BBWhCBE7F7FB1CBrbaagBaagBaagBaagBaa9B-PB4BDBzBHBCNBCBBp2BwNwNttCEE+DiOiOBvIvIBqBBFjDBNOBDOBCOBCkBBYgFB5BcBOrBBFIBIBBPFB7E4eBEQBEMBE5GBHLBFQQBKBF3BBJJBHnBBJdBDLBFBBPIBoB3KBJNBDMBEKBE4BBCFFBOBDLBFJBIyEBC7CBLAB", false)),
    Sc: () => new UnicodeRangeTable(decodeRanges("kB+D+DBCBqnB8D8DzPBBzPBBI2H2HoImSmS8sClmClmCBgBB37hBkuVkuVtD7E7E8GBBEBB3-HDB-4wBxtCxtC", false)),
    Sk: () => new UnicodeRangeTable(decodeRanges("+CCCoCHHFEEqQDBNNBGGBCCCBPB2DPPBjoBjoB15FCCBBBMCBOCBOCBOBB9kEBBkzdWBKBBoDBBxePPBniUniUBPB8bCCjF4g9B4g9BBDB", false)),
    Sm: () => new UnicodeRangeTable(decodeRanges("rBRRBBB+BCCuBFFmBgBgB-XwQwQBBB8xGOOoBCBOCBsEoBoBBDBHlClCBDBGBBFGDIgBgBBDDCgBgBBqIBhBBB7CffBXBpBFB2OKK3BHBwDxKxKBDBDeBLPBhIiEBX+BBFfBDhIBxBUBDFB9+zB5Z5ZCCBlFRRBBB+BCCkEHHBCBitDBBhrwBx+Bx+BagBgBagBgBagBgBagBgBat5Ft5FB-uC-uCBHB", false)),
    So: () => new UnicodeRangeTable(decodeRanges("mFDDFCCyerIrIBgEgEBvGvGLUUB4H4HkQ2L2LjEFBClElEwGqBqBoMCBQCCBBBDFBVECmEHBCFBCBBGDBmGBBxXJB0WzWzW+EhBBiLJBKIBksBBBCDBCBBLCCBHHBEBCECFMMBPPCBBC7B7BBKKBDBDDBCBBCBBCGBCeBDBBCCCBdBtIHBFTBDGBDwCBCdBanBBHnCBXKByCtCBX2FBCIBC1BBJuDBC3HBtBrBBhC-HBhQvBBWBBHmBBDpEBmHFBmLBBvBZBC4CBN1GBbPBFOOBNNWBBHBBxKBBFJBhBlBBKRRBdBMdBJQQBeBLmBBQ-JBhuG-BBx0V2BBibDBLBBC+R+RBBBqqUPBuLPBhCBB3BHBuBCBlPEEFBBOBB6JIB6BQBDCBCMBEwBwBBrBB7zBBBwSpgBpgBBGBnjC2kC2kCBGBFQBr6SDBG3qU3qUk7DvHBLCBEzNBHWBQPBhDzDB9B1HBLmBBD7BBGCBXBBIdBF8BBWhCBE7F7FB1CBqlB-PB4BDBzBHBCNBCBBp2B96C96CiEyWyWBqBBFjDBNOBDOBCOBCkBBYgFB5BcBOrBBFIBIBBPFB7E6HBG4WBEQBEMBE5GBHLBFQQBKBF3BBJJBHnBBJdBDLBFBB-B3KBJNBDMBEKBE4BBCFFBOBDLBFJBIyEBC7CBLAB", false)),
    Z: () => new UnicodeRangeTable(decodeRanges("gBgEgEgvFgsCgsCBJBeBBGwBwBh9DAB", false)),
    Zl: () => new UnicodeRangeTable(decodeRanges("ohIA", true)),
    Zp: () => new UnicodeRangeTable(decodeRanges("phIA", true)),
    Zs: () => new UnicodeRangeTable(decodeRanges("gBgEgEgvFgsCgsCBJBlBwBwBh9DAB", false)),
    ASCII_Hex_Digit: () => new UnicodeRangeTable(decodeRanges("wBJIFbF", true)),
    Alphabetic: () => new UnicodeRangeTable(decodeRanges("hCZBHZBwBLLFGGBVBCeBCpOBFLBPEBICC3CeeBQBCBBDDBCHHCCBCCCBSBCyCBCqEBJlFBClBBDHHBnBBoBNBCCCBCCBCCJaBFDBeKBG3BBCGBPlDBCHBFHBFCBLCBDRRBuBBOkDBZgBBKBBFGGBWBDSBUYBIKBGXBCGBIJJBoBBLLBEGBHrCBCPBCCBFOBOSBCHBDBBDVBCGBCEEBCBEHBDBBDBBCJJFBBCEBNBBLFFBBBCFBFBBDVBCGBCBBCBBCBBFEBFBBDBBFIIBCBCSSBEBMCBCIBCCBCVBCGBCBBCEBEIBCCBCBBEQQBCBWDBFCBCHBDBBDVBCGBCBBCEBEHBDBBDBBKBBFBBCEBORRBCCBEBECBCDBEBBCCCBEEBEEBBBELBFEBECBCCBEHHpBMBCCBCWBCPBEHBCCBCCBJBBCCBCBBDDBdDBCHBCCBCWBCJBCEBEHBCCBCCBJBBGCBCDBOCBNMBCCBCoBBDHBCCBCCBCGGBCBIEBXFBCCBCRBEXBCIBCDDBFBJFBCCCBGBTBBO5BBGGBH0B0BBECBDBCXBCCCBRBCCBDEBCHHPDBhBgCgCBGBCjBBFSBFPBCjBBkC2BBCDDBDBR-BBLDBDlBBCGGDqBBCsKBCDBDGBCCCBCBDoBBCDBDgBBCDBDGBCCCBCBDOBC4BBCDBDiCBmBPBR1CBDFBErTBDQBCZBGqCBEKBITBMUBNTBNMBCCBCBBNzBBDSBPFFkC4CBIqBBGlCBLeBCLBFIBYdBDEBMrBBFZB3BbBF+BBDTBzBYYBMMBBByBzBBCOBCHB0BpBBDDBLrBBCKBP2BBXCBLjBBDKBGqBBDCBqBDBCFBCBBEGGB+FBUhBBM1IBDFBDlBBDFBDHBCGCBdBD0BBCGBCEEBBBCGBEDBDFBFMBGCBCGB1DOORMBmDFFDJBCEEBDBHGCBCBCKBDDBGEBFSSBnBBuZzBB34BkHBHDBEBBNlBBCGGD3BBIRRBVBKGBCGBCGBCGBCGBCGBCGBCGBCfBwB2O2OBBBaIBIEBDEBF1CBHCBC5CBCDBGqBBC9CBSfBxBPBhQ-tGBhCs0VBkCtBBDsIBEPBLBBVuBBGHBEwDBoBIBDmDBDxCBVUBCgBBZzBBNjCBCtBtBBEBECCBBBLgBBGiBBOcBEyBBCLBQRRBOBLEBC2BBKNBTWBEkCBCCCZCBDPBDDBMFBDFBDFBKGBCGBCqBBCNBH6DBWj9KBNWBFwBBloItLBDpDBnBGBNEBGLBCMBCEBCCCBCCBCCBqDBiBqLBT-BBD1BBpBLB1DEBCmEBlBZBHZBM4CBEFBDFBDFBDCBkBLBCZBCSBCBBCOBDNBjB6DBmC0BBsIcBEwBBwBfBOdBGqBBGdBDjBBFHBCEBrB9EBTjBBFjBBFnBBJzBBNKBCOBCGBCBBCKBCOBCGBCBBEzBBN2JBKVBLHBZFBCpBBCIBmCFBDCCBqBBCBBEDDBVBLWBKeBiCSBCBBLVBLZBHZBnB3BBHBBhCDBCBBGHBCCBCcBrBcBEcBkBHBCbBc1BBLVBLSBORBvDoCB4ByBBOyBBOnBBjBbBEGGBVB7HpBBCBBEBBRFBzBCBEcBLJJBUBrBRBvBUBcWBKlCBsBEBL4BBKOOBXBYyBBSDBJiBBEKKB+BBCDBKBBLCCkBRBChBBDHHBCB-BGBCCCBCBCOBCJBI4BBYDBCHBDBBDVBCGBCBBCEBEHBDBBDBBEHHGGBdJBCDDClBBCJBCDDCDBCBBECCtBhCBCCBCDBVCBfhCBDBBC5F5FB0BBDGBaFBjB+BBCEE8B1BBDoCoCBZBDNBWGB6F4BBoD-BBgBHBDDDBGBCBBCdBCBBDBBDDB+CHBDtBBDFBCCCBccBxBBDJBSnCBGTTBnCBoDHB5CgBBgBIBCsBBCGBCyByBBcBDVBCNBqCGBCBBCrBBECCBCCBBBCDDBZZBEBCBBCkBBCBBCDBCYYBqBBlIWBKQBCoBBECBwDwCwCB4cBnDuDBSjGBtyCgDBQvhBBSFBa68DBGmSB61GuBBy2B4RBIeBSuCBSdBTvBBRDBgBUBGSBxNsBB0G-BBhBYBDYBtBqCBF4BBIQBhCBBCNNBFBK1mHBqBfBiDyDB+vIDBCGBCBBCiJBQeeBBBDPPBCBJrMBloCqDBGMBEIBIJBFi7Fi7FBzCBCmCBCBBDDDBDDBCBCLBCCCBFBCgCBCDBDHBCGBCbBCDBCEBCEEBFBCzKBDYBCYBCeBCYBCeBCYBCeBCYBCeBCYBCHB15BeBHFB2GGBCQBDGBCBBCEBG9BBiBxDxDBrBBLGBRiKiKBcBTrBBlPbBlHdBDwGwGBdBCVBJBBhHGBCDBCBBCOBCkGB8BjCBEEE1lBDBCaBCBBCDDCJBCDBCCCHFFCECBBBCBBCDDCICBCCDDBCGBCDBCDBCCCBIBCQBGCBCEBCQB1TZBHZBHZB3zD-2pBBhB9oEBDt0FBDwpHBQtTBjtC9QBjvBq6EBGppIB", false)),
    Dash: () => new UnicodeRangeTable(decodeRanges("tB9qB9qB0BiyDiyDmgBqgCqgCBEB+BoBoBQnMnMlgDDDgBBBFdd-NUUwDxszBxszBBmBmBLqFqFhzD-J-J", false)),
    Emoji: () => new UnicodeRangeTable(decodeRanges("jBHHGJBwDFFu8HNN5GXX7CFBQBBwLBBNnFnFaKBFCBoGoHoHBLLK7B7BBCBCEBKGDBDDFDDCBBDIEBJJBBBGCCGLBMBBDCCBCCTDDBTTBEBCCCBEEBGGDBBFBBMBBGBBDGGBECBVVBGGBEBCDBDFFDDDBEBCDDCCCHEEHLLBQQDFFCFFBBBCMMBxBxBBBBKeP1LBBwOCBUBB0BFF7mBNN6SCCrrvDrGrGhFBBNBBPDDBIBsCZBCBBYVVDIBWBBvFhBBDvDBDBBCCBDyCBDCBCmIBC+BBMFBCXBIBBDHBNDDBCBDFFBOOBDDJBBKGGBBBNCBJCBDCCFHHEHHB0CBxBlCBGHBDDBEJBECCBEEDJBkHLBF8I8IBtBBCJBC4FBxDMBEKBE4BBCFFBOBDLBFJB", false)),
    Emoji_Component: () => new UnicodeRangeTable(decodeRanges("jBHHGJB0+H2G2Gsp3B3+8B3+8BBYB8PEBxtBDBtzhY-CB", false)),
    Emoji_Modifier: () => new UnicodeRangeTable(decodeRanges("7-8DE", true)),
    Emoji_Modifier_Base: () => new UnicodeRangeTable(decodeRanges("9wJ8G8GRDB4jzD9B9BBBBDDDBBB2DBBDKBWSBEFFBBBCCBICCZqGqGBFFWFFBvFvFBBBEEB0CRRBBBKMMgSDDJHBHKKBIBDCB5B+B+BBCCBCCSCBCMBmHCBrBIB", false)),
    Emoji_Presentation: () => new UnicodeRangeTable(decodeRanges("64IBBuGDBEDDqQBBWBBzBLBsBUUOJJBSSBGGBJJGWWIBBCFFDIIFBBdkBkBCFFBBBC+B+BBBBZPP8aBB0BFFvlxDrGrG-FDDBIBsCZBCZZVDDBDBCCBWBBvFgBBNIBClCBCVBNqBBFEBNQBEEEBlCBCCCB5FBD+BBODBCXBTbbBOO3C0CBxBlCBHEEBBBDDBEDBMBBIIBkHLBF8I8IBtBBCJBC4FBxDMBEKBE4BBCFFBOBDLBFJB", false)),
    Extended_Pictographic: () => new UnicodeRangeTable(decodeRanges("pFFFu8HNN5GXX7CFBQBBwLBBNnFnFaKBFCBoGoHoHBLLK7B7BBCBCEBKGDBDDFDDCBBDIEBJJBBBGCCGLBMBBDCCBCCTDDBTTBEBCCCBEEBGGDBBFBBMBBGBBDGGBECBVVBGGBEBCDBDFFDDDBEBCDDCCCHEEHLLBQQDFFCFFBBBCMMBxBxBBBBKeP1LBBwOCBUBB0BFF7mBNN6SCCrrvDoBoBBCBlDLBQBBQPPBmBmBBIBxDBBNBBPDDBIBU3BBcOBLVVDIBCDBKWBH7FBDvDBDBBCCBDyCBDCBCDBG9HBC+BBMFBCXBIBBDHBNDDBCBDFFBOOBDDJBBKGGBBBNCBJCBDCCFHHEHHB0CBxBlCBGHBDQBECCBEBDMB7GlBBNDB5BHBLFBpBHBfBBNDBDNBKmBBNuBBCJBC4FB5CHBPxEBhI9fB", false)),
    Hex_Digit: () => new UnicodeRangeTable(decodeRanges("wBJIFbFq1-BJIFbF", true)),
    Lowercase: () => new UnicodeRangeTable(decodeRanges("hDZBwBLLFlBlBBWBCHBC2BCBQCBuBCDECBBBDCCDEEBFFDEEBBBDDDCCCDCCBCCDEECDDBDDBBBHGDCOCBSCBDDCEEC4BCBFBDDDBCCFICBjCBDiBBIBBfEBhDsBsBCEEDDBTccBhBBCBBECBCWCBDBCGDB0B0BBuBBCgBCK0BCDMCBgDCxBoBBo6CqBBCDB5XFBjkCIBC2D2DB+FBiC0ECBHBCgDCBHBJFBLHBJHBJFBLHBJHBJNBDHBJHBJHBJEBCBBHEEBBBCBBJDBDBBJHBLCBCBB6DOORMBuDEEBEEcKFDBBJDBFiBiBBOBFsasaBYBn6BvBBCEEBGCFCCBCCBGBEiDCBIICFFNlBBCGG0oesBCUaCBBBmEMCBBBC8BCBIBCCCDICFCCDCCBBBCSCGGGCMCFCCDOCWDBCCCBBB2ZqBBCNBHvCBh6TGBNEBqhBZBumBnBBpEjBB8EKBCOBCGBCBBkODDBBBCpBBCIBmoByBB+DVB75CfBhsVfB8BYBnqZZBbGBCRBbZBbDBCCCBFBCKBbZBbZBbZBbZBbZBbZBbZBbZBbbBdYBCFBbYBCFBbYBCFBbYBCFBbYBCFBC15B15BBIBCTBHFBmI9BB1lChBB", false)),
    Math: () => new UnicodeRangeTable(decodeRanges("rBRRBBBgBeeCuBuBFmBmBgB5W5WBBBDbbBDDBBBwQCBuwGccBBBMEEOPPBCBWEBMEBiCMBFEEBFFBDBTFFDJBCDDBEBHEEBDDBCCBBBCFBENBClClCBWBCFBCBBFBBFfBCHHBPPBqIBJDBVBB7CffBZBCZZMGB+NBBNJBFFBFBBDBBEEBPCCDFBMHBGBB6BCCeDBKCBxK-BBhI-PBxBUBDFB9+zB4Z4ZBEBCjFjFRCBeCCeCCkEHHBCBitDBBhrwBwoBwoBBzCBCmCBCBBDDDBDDBCBCLBCCCBFBCgCBCDBDHBCGBCbBCDBCEBCEEBFBCzKBDjJBDxBBhwFDBCaBCBBCDDCJBCDBCCCHFFCECBBBCBBCDDCICBCCDDBCGBCDBCDBCCCBIBCQBGCBCEBCQB1BBB-uCIB", false)),
    Quotation_Mark: () => new UnicodeRangeTable(decodeRanges("iBFFkEQQ96HHBaBBowDqOqOBCBOCBixzBDB+FFF7CBB", false)),
    Terminal_Punctuation: () => new UnicodeRangeTable(decodeRanges("hBLLCMMBEE-ZJJiQ6B6BpCPPCCB1FsBsBBJBCsHsHB3B3BBEBCHBgBmImIB1nB1nBBtFtFFFB4JBB2YHBmY9D9DBBBoCBB+ECBEoBoBBCBDBB7JBBjLDBjFBBLBBCCBeCB8FEB-BBBldYYBKKBBBwlDCBzJOOFLLCBBEBBtNBB8ndBBuICBkHEB-LBB3CBBgD4E4EBBB0ECBgERRB6H6HnxUDDB6B6BBBBCDBqFLLCMMBEEiCDD7hBxBxBnkBoGoG3JBB5EFBlCFB6CDB5dEBtBDB+FGBxDDBgECBiEBBHRRB5C5CBDBtDrJrJB2D2DBBBNBBnLDBEOBqDBB6HCBmQCC8HBB4CBBFBB-MCBuBmUmUBrCrCBspBspBBDB6vRBBmEiCiCBBBLqRqRBoJoJBnwTnwTovHDB", false)),
    Uppercase: () => new UnicodeRangeTable(decodeRanges("hCZBmDWBCGBiB2BCDOCDuBCBECEBBCCCBCCBBBDDBCBBCCBEBBCBBCECBCCDCCBCCBBBCCCBEEIJDCMCDQCDDDCCBC4BCIBBCBBDCCBCBCGCiJCCEJJHCCBBBCCCBCCBPBCIBkBDDBBBEWCGDDCBBDyBBxBgBCK2BCBMCD+CCDlBBq6ClBBCGGzW1CB0kCHHBpBBDCBhK0ECKgDCKHBJFBLHBJHBJFBMGCJHBpCDBNDBNDBNEBMDBnIFFECBDCBDEEBDBHGCBCBDDBLBBGbbBOBUzZzZBYBx5BvBBxBCCBBBDGCBCBCDDJCBCgDCJCCFuqeuqeCqBCUaCoEMCE8BCLECBICFCCDCCEUCBDBCEBCOCBCBCCCBQCZs5Vs5VBYBmmBnBBpEjBB9EKBCOBCGBCBBr3ByBB+EVB75CfBhsVfBhCYBoqZZBbZBbZBbCCBGDBDDBCBCHBbZBbBBCDBDHBCGBcBBCDBCEBCEEBFBcZBbZBbZBbZBbZBbZBfYBiBYBiBYBiBYBiBYBiB2pE2pEBgBBvgCZBHZBHZB", false)),
    White_Space: () => new UnicodeRangeTable(decodeRanges("JEBTlDlDbgvFgvFgsCKBeBBGwBwBh9DAB", false))
  });
  static SCRIPTS = new LazyMap({
    Adlam: () => new UnicodeRangeTable(decodeRanges("go6DrCFJFB", true)),
    Ahom: () => new UnicodeRangeTable(decodeRanges("g4lCaDOFW", true)),
    Anatolian_Hieroglyphs: () => new UnicodeRangeTable(decodeRanges("ggxCmS", true)),
    Arabic: () => new UnicodeRangeTable(decodeRanges("gwBEBCFBCNBCCBCfBCJBMZBCrDBChBBxCvBBxHhBBGqCBCcBxy8BtPBDvEBhBPBxDEBCmEBk7DeBkCFBJIBiBFBh43BDBCaBCBBCDDCJBCDBCCCHFFCECBBBCBBCDDCICBCCDDBCGBCDBCDBCCCBIBCQBGCBCEBCQB1BBB", false)),
    Armenian: () => new UnicodeRangeTable(decodeRanges("xpBlBDxBDCks9BE", true)),
    Avestan: () => new UnicodeRangeTable(decodeRanges("g4iC1BEG", true)),
    Balinese: () => new UnicodeRangeTable(decodeRanges("g4GsCCxB", true)),
    Bamum: () => new UnicodeRangeTable(decodeRanges("g1pB3CpowB4R", true)),
    Bassa_Vah: () => new UnicodeRangeTable(decodeRanges("w26CdDF", true)),
    Batak: () => new UnicodeRangeTable(decodeRanges("g+GzBJD", true)),
    Bengali: () => new UnicodeRangeTable(decodeRanges("gsCDBCHBDBBDVBCGBCEEBCBDIBDBBDDBJFFBCCBDBDYB", false)),
    Beria_Erfe: () => new UnicodeRangeTable(decodeRanges("g17CYDY", true)),
    Bhaiksuki: () => new UnicodeRangeTable(decodeRanges("ggnCICsBCNLc", true)),
    Bopomofo: () => new UnicodeRangeTable(decodeRanges("qXB6wLqBxDf", true)),
    Brahmi: () => new UnicodeRangeTable(decodeRanges("ggkCtCFjBKA", true)),
    Braille: () => new UnicodeRangeTable(decodeRanges("ggK-H", true)),
    Buginese: () => new UnicodeRangeTable(decodeRanges("gwGbDB", true)),
    Buhid: () => new UnicodeRangeTable(decodeRanges("g6FT", true)),
    Canadian_Aboriginal: () => new UnicodeRangeTable(decodeRanges("ggF-TxRlC7tgCP", true)),
    Carian: () => new UnicodeRangeTable(decodeRanges("g1gCwB", true)),
    Caucasian_Albanian: () => new UnicodeRangeTable(decodeRanges("wphCzBMA", true)),
    Chakma: () => new UnicodeRangeTable(decodeRanges("gokC0BCR", true)),
    Cham: () => new UnicodeRangeTable(decodeRanges("gwqB2BKNDJDD", true)),
    Cherokee: () => new UnicodeRangeTable(decodeRanges("g9E1CDFz7lBvC", true)),
    Chorasmian: () => new UnicodeRangeTable(decodeRanges("w9jCb", true)),
    Common: () => new UnicodeRangeTable(decodeRanges("AgCBbFBbuBBCOBCEBYgBgBiOmBBGEBDTB1DKKHCC+THHPEEhB9E9ElQiEiEB6mB6mB2MDBjJwvBwvBBBBoCBBsGBBCumBumBOIIBCBCFBCCBDmYmYBKBD2CBCKBEKBCOBShBB-BlBBCCBDFBCaBCQBqBCBF5UBXKBW-cBhIzTBDpEBhQ9CBzMUBCCCBXBQHBFDB8CBBE7C7CB0E0EBOBhBlBBKxBxBB+BBgBwCBwB5C5CBmFBhuG-BBhoWhBBnDCBmFJB1HhFhFsMPPBzuUzuUBxGxGBIBXiBBCSBCDB0ECCBeBbFBbKBLuBuBBhChCBFBCGBLEBjICBFsBBEIBxCMB0BsBBlHaBltuBDB96D8HBEzNBHWBQQBgDzDB9B1HBLmBBD9BBEQBJBBIdBF8BB2GTBNTBN2CBKYBoE0CBCmCBCBBDDDBDDBCBCLBCCCBFBCgCBCDBDHBCGBCbBCDBCEBCEEBFBCzKBDjJBDxBByjFjCBtC8BBjWrBBFjDBNOBDOBCOBCkBBLtFB5BZBCBBOrBBFIBIBBPFB7E4eBEQBEMBE5GBHLBFQQBKBF3BBJJBHnBBJdBDLBFBBPIBoB3KBJNBDMBEKBE4BBCFFBOBDLBFJBIyEBCmDBnghYffB+CB", false)),
    Coptic: () => new UnicodeRangeTable(decodeRanges("ifNxkKzDGG", true)),
    Cuneiform: () => new UnicodeRangeTable(decodeRanges("ggoC5cnDuDCEMjG", true)),
    Cypriot: () => new UnicodeRangeTable(decodeRanges("ggiCFBDCCBqBBCBBEDD", false)),
    Cypro_Minoan: () => new UnicodeRangeTable(decodeRanges("w8rCiD", true)),
    Cyrillic: () => new UnicodeRangeTable(decodeRanges("ggBkEBDoFBx6FKBhFtCtCojEfBhie-CBv8VBBhw4B9BBiBAB", false)),
    Deseret: () => new UnicodeRangeTable(decodeRanges("gghCvC", true)),
    Devanagari: () => new UnicodeRangeTable(decodeRanges("goCwCFODZh7nBfhwcJ", true)),
    Dives_Akuru: () => new UnicodeRangeTable(decodeRanges("gomCGBDDDBGBCBBCdBCBBDLBKJB", false)),
    Dogra: () => new UnicodeRangeTable(decodeRanges("ggmC7B", true)),
    Duployan: () => new UnicodeRangeTable(decodeRanges("ggvDqDGMEIIJDD", true)),
    Egyptian_Hieroglyphs: () => new UnicodeRangeTable(decodeRanges("ggsC1iBL68D", true)),
    Elbasan: () => new UnicodeRangeTable(decodeRanges("gohCnB", true)),
    Elymaic: () => new UnicodeRangeTable(decodeRanges("g-jCW", true)),
    Ethiopic: () => new UnicodeRangeTable(decodeRanges("gwEoCBCDBDGBCCCBCBDoBBCDBDgBBCDBDGBCCCBCBDOBC4BBCDBDiCBDfBEZBnvGWBKGBCGBCGBCGBCGBCGBCGBCGBjpfFBDFBDFBKGBCGBylvCGBCDBCBBCOB", false)),
    Garay: () => new UnicodeRangeTable(decodeRanges("gqjClBEcJB", true)),
    Georgian: () => new UnicodeRangeTable(decodeRanges("glElBBCGGDqBBCDBx8CqBBDCBhiElBBCGG", false)),
    Glagolitic: () => new UnicodeRangeTable(decodeRanges("ggL-Ch9sDGCQDGCBCE", true)),
    Gothic: () => new UnicodeRangeTable(decodeRanges("w5gCa", true)),
    Grantha: () => new UnicodeRangeTable(decodeRanges("g4kCDBCHBDBBDVBCGBCBBCEBDIBDBBDCBDHHGGBDGBEEB", false)),
    Greek: () => new UnicodeRangeTable(decodeRanges("wbDBCCBDDBCFFCCCBBBCCCBSBC+BBPPBnpGEBzBEBFEB1ChKhKBUBDFBDlBBDFBDHBCGCBdBD0BBCOBCNBDFBCSBDCBCIBoJ-xiB-xiB7uVuCBSgj0Bgj0BBkCB", false)),
    Gujarati: () => new UnicodeRangeTable(decodeRanges("h0CCBCIBCCBCVBCGBCBBCEBDJBCCBCCBDQQBCBDLBIGB", false)),
    Gunjala_Gondi: () => new UnicodeRangeTable(decodeRanges("grnCFCBCkBCBCFIJ", true)),
    Gurmukhi: () => new UnicodeRangeTable(decodeRanges("hwCCBCFBFBBDVBCGBCBBCBBCBBDCCBDBFBBDCBEIIBCBCIIBPB", false)),
    Gurung_Khema: () => new UnicodeRangeTable(decodeRanges("go4C5B", true)),
    Han: () => new UnicodeRangeTable(decodeRanges("g0LZBC4CBN1GBwBCCaIBPDBle-tGBhC-vUBhoWtLBDpDBpodBBNGBqgkB-2pBBhB9oEBDt0FBDwpHBQtTBjtC9QBjvBq6EBGppIB", false)),
    Hangul: () => new UnicodeRangeTable(decodeRanges("goE-HvxHBiI9CyDeiCei3dckUj9KNWFwBl9JeEFDFDFDC", true)),
    Hanifi_Rohingya: () => new UnicodeRangeTable(decodeRanges("gojCnBJJ", true)),
    Hanunoo: () => new UnicodeRangeTable(decodeRanges("g5FU", true)),
    Hatran: () => new UnicodeRangeTable(decodeRanges("gniCSCBGE", true)),
    Hebrew: () => new UnicodeRangeTable(decodeRanges("xsB2BBJaBFFBpp9BZBCEBCCCBCCBCCBIB", false)),
    Hiragana: () => new UnicodeRangeTable(decodeRanges("hiM1CBHCBi7-C+IBTeeBBBulQAB", false)),
    Imperial_Aramaic: () => new UnicodeRangeTable(decodeRanges("giiCVCI", true)),
    Inherited: () => new UnicodeRangeTable(decodeRanges("gYvDB2IBBlOKBbhXhXBCB8qEtBBDLBlPCBCMBCGBFHHEBBnG-BBtQBBjGgBB65DDBsDBBmrzBPBRNBwejHjH7iEl+uBl+uBBsBBDWBhRCBSHBDGBfDBz6rYvHB", false)),
    Inscriptional_Pahlavi: () => new UnicodeRangeTable(decodeRanges("g7iCSGH", true)),
    Inscriptional_Parthian: () => new UnicodeRangeTable(decodeRanges("g6iCVDH", true)),
    Javanese: () => new UnicodeRangeTable(decodeRanges("gsqBtCDJFB", true)),
    Kaithi: () => new UnicodeRangeTable(decodeRanges("gkkCiCLA", true)),
    Kannada: () => new UnicodeRangeTable(decodeRanges("gkDMCCCWCJCEDICCCDIBGCCDDJCC", true)),
    Katakana: () => new UnicodeRangeTable(decodeRanges("hlM5CBDCBxHPBxGuBBC3CBvgzBJBCsBBzisBDBCGBCBBCgJgJBBBzBPPBCB", false)),
    Kawi: () => new UnicodeRangeTable(decodeRanges("g4nCQCoBEc", true)),
    Kayah_Li: () => new UnicodeRangeTable(decodeRanges("goqBtBCA", true)),
    Kharoshthi: () => new UnicodeRangeTable(decodeRanges("gwiCDCBGHCCCcDCFJII", true)),
    Khitan_Small_Script: () => new UnicodeRangeTable(decodeRanges("k-7C84G84GB0OBqBAB", false)),
    Khmer: () => new UnicodeRangeTable(decodeRanges("g8F9CDJHJnPf", true)),
    Khojki: () => new UnicodeRangeTable(decodeRanges("gwkCRCuB", true)),
    Khudawadi: () => new UnicodeRangeTable(decodeRanges("w1kC6BGJ", true)),
    Kirat_Rai: () => new UnicodeRangeTable(decodeRanges("gq7C5B", true)),
    Lao: () => new UnicodeRangeTable(decodeRanges("h0DBBCCCBDBCXBCCCBVBDEBCCCBFBCJBDDB", false)),
    Latin: () => new UnicodeRangeTable(decodeRanges("hCZBHZBwBQQGWBCeBCgOBoBEB8wGlBBHwBBGDBGMBClCBiC-HByLOORMBuEBBHccSoBB42CfBj1elDBExCBVOBxZqBBCIBCDB38TGB7gBZBHZBmhCFBCpBBCIBm61BeBHFB", false)),
    Lepcha: () => new UnicodeRangeTable(decodeRanges("ggH3BEOEC", true)),
    Limbu: () => new UnicodeRangeTable(decodeRanges("goGeBCLBFLBFEEBKB", false)),
    Linear_A: () => new UnicodeRangeTable(decodeRanges("gwhC2JKVLH", true)),
    Linear_B: () => new UnicodeRangeTable(decodeRanges("gggCLCZCSCBCODNjB6D", true)),
    Lisu: () => new UnicodeRangeTable(decodeRanges("wmpBvBx1eA", true)),
    Lycian: () => new UnicodeRangeTable(decodeRanges("g0gCc", true)),
    Lydian: () => new UnicodeRangeTable(decodeRanges("gpiCZGA", true)),
    Mahajani: () => new UnicodeRangeTable(decodeRanges("wqkCmB", true)),
    Makasar: () => new UnicodeRangeTable(decodeRanges("g3nCY", true)),
    Malayalam: () => new UnicodeRangeTable(decodeRanges("goDMCCCyBCCCFFPDZ", true)),
    Mandaic: () => new UnicodeRangeTable(decodeRanges("giCbDA", true)),
    Manichaean: () => new UnicodeRangeTable(decodeRanges("g2iCmBFL", true)),
    Marchen: () => new UnicodeRangeTable(decodeRanges("wjnCfDVCN", true)),
    Masaram_Gondi: () => new UnicodeRangeTable(decodeRanges("gonCGBCBBCrBBECCBCCBHBJJB", false)),
    Medefaidrin: () => new UnicodeRangeTable(decodeRanges("gy7C6C", true)),
    Meetei_Mayek: () => new UnicodeRangeTable(decodeRanges("g3qBWqGtBDJ", true)),
    Mende_Kikakui: () => new UnicodeRangeTable(decodeRanges("gg6DkGDP", true)),
    Meroitic_Cursive: () => new UnicodeRangeTable(decodeRanges("gtiCXFTDtB", true)),
    Meroitic_Hieroglyphs: () => new UnicodeRangeTable(decodeRanges("gsiCf", true)),
    Miao: () => new UnicodeRangeTable(decodeRanges("g47CqCF4BIQ", true)),
    Modi: () => new UnicodeRangeTable(decodeRanges("gwlCkCMJ", true)),
    Mongolian: () => new UnicodeRangeTable(decodeRanges("ggGBBDCCBSBH4CBIqBB2t-BMB", false)),
    Mro: () => new UnicodeRangeTable(decodeRanges("gy6CeCJFB", true)),
    Multani: () => new UnicodeRangeTable(decodeRanges("g0kCGBCCCBCBCOBCKB", false)),
    Myanmar: () => new UnicodeRangeTable(decodeRanges("ggE-EhqmBeiDfxibT", true)),
    Nabataean: () => new UnicodeRangeTable(decodeRanges("gkiCeJI", true)),
    Nag_Mundari: () => new UnicodeRangeTable(decodeRanges("wm5DpB", true)),
    Nandinagari: () => new UnicodeRangeTable(decodeRanges("gtmCHDtBDK", true)),
    New_Tai_Lue: () => new UnicodeRangeTable(decodeRanges("gsGrBFZHKEB", true)),
    Newa: () => new UnicodeRangeTable(decodeRanges("gglC7CCE", true)),
    Nko: () => new UnicodeRangeTable(decodeRanges("g+B6BDC", true)),
    Nushu: () => new UnicodeRangeTable(decodeRanges("h-7CvsQvsQBqMB", false)),
    Nyiakeng_Puachue_Hmong: () => new UnicodeRangeTable(decodeRanges("go4DsBENDJFB", true)),
    Ogham: () => new UnicodeRangeTable(decodeRanges("g0Fc", true)),
    Ol_Chiki: () => new UnicodeRangeTable(decodeRanges("wiHvB", true)),
    Ol_Onal: () => new UnicodeRangeTable(decodeRanges("wu5DqBFA", true)),
    Old_Hungarian: () => new UnicodeRangeTable(decodeRanges("gkjCyBOyBIF", true)),
    Old_Italic: () => new UnicodeRangeTable(decodeRanges("g4gCjBKC", true)),
    Old_North_Arabian: () => new UnicodeRangeTable(decodeRanges("g0iCf", true)),
    Old_Permic: () => new UnicodeRangeTable(decodeRanges("w6gCqB", true)),
    Old_Persian: () => new UnicodeRangeTable(decodeRanges("g9gCjBFN", true)),
    Old_Sogdian: () => new UnicodeRangeTable(decodeRanges("g4jCnB", true)),
    Old_South_Arabian: () => new UnicodeRangeTable(decodeRanges("gziCf", true)),
    Old_Turkic: () => new UnicodeRangeTable(decodeRanges("ggjCoC", true)),
    Old_Uyghur: () => new UnicodeRangeTable(decodeRanges("w7jCZ", true)),
    Oriya: () => new UnicodeRangeTable(decodeRanges("h4CCCHDBDVCGCBCEDIDBDCICFBCEDR", true)),
    Osage: () => new UnicodeRangeTable(decodeRanges("wlhCjBFjB", true)),
    Osmanya: () => new UnicodeRangeTable(decodeRanges("gkhCdDJ", true)),
    Pahawh_Hmong: () => new UnicodeRangeTable(decodeRanges("g46ClCLJCGCUGS", true)),
    Palmyrene: () => new UnicodeRangeTable(decodeRanges("gjiCf", true)),
    Pau_Cin_Hau: () => new UnicodeRangeTable(decodeRanges("g2mC4B", true)),
    Phags_Pa: () => new UnicodeRangeTable(decodeRanges("giqB3B", true)),
    Phoenician: () => new UnicodeRangeTable(decodeRanges("goiCbEA", true)),
    Psalter_Pahlavi: () => new UnicodeRangeTable(decodeRanges("g8iCRIDNG", true)),
    Rejang: () => new UnicodeRangeTable(decodeRanges("wpqBjBMA", true)),
    Runic: () => new UnicodeRangeTable(decodeRanges("g1FqCEK", true)),
    Samaritan: () => new UnicodeRangeTable(decodeRanges("ggCtBDO", true)),
    Saurashtra: () => new UnicodeRangeTable(decodeRanges("gkqBlCJL", true)),
    Sharada: () => new UnicodeRangeTable(decodeRanges("gskC-ChsCH", true)),
    Shavian: () => new UnicodeRangeTable(decodeRanges("wihCvB", true)),
    Siddham: () => new UnicodeRangeTable(decodeRanges("gslC1BDlB", true)),
    Sidetic: () => new UnicodeRangeTable(decodeRanges("gqiCZ", true)),
    SignWriting: () => new UnicodeRangeTable(decodeRanges("gg2DrUQECO", true)),
    Sinhala: () => new UnicodeRangeTable(decodeRanges("hsDCBCRBEXBCIBCDDBFBEFFBEBCCCBGBHJBDCBt-gCTB", false)),
    Sogdian: () => new UnicodeRangeTable(decodeRanges("w5jCpB", true)),
    Sora_Sompeng: () => new UnicodeRangeTable(decodeRanges("wmkCYIJ", true)),
    Soyombo: () => new UnicodeRangeTable(decodeRanges("wymCyC", true)),
    Sundanese: () => new UnicodeRangeTable(decodeRanges("g8G-BhIH", true)),
    Sunuwar: () => new UnicodeRangeTable(decodeRanges("g+mChBPJ", true)),
    Syloti_Nagri: () => new UnicodeRangeTable(decodeRanges("ggqBsB", true)),
    Syriac: () => new UnicodeRangeTable(decodeRanges("g4BNC7BDCxIK", true)),
    Tagalog: () => new UnicodeRangeTable(decodeRanges("g4FVKA", true)),
    Tagbanwa: () => new UnicodeRangeTable(decodeRanges("g7FMCCCB", true)),
    Tai_Le: () => new UnicodeRangeTable(decodeRanges("wqGdDE", true)),
    Tai_Tham: () => new UnicodeRangeTable(decodeRanges("gxG+BCcDKHJHN", true)),
    Tai_Viet: () => new UnicodeRangeTable(decodeRanges("g0qBiCZE", true)),
    Tai_Yo: () => new UnicodeRangeTable(decodeRanges("g25DeCVJB", true)),
    Takri: () => new UnicodeRangeTable(decodeRanges("g0lC5BHJ", true)),
    Tamil: () => new UnicodeRangeTable(decodeRanges("i8CBBCFBECBCDBEBBCCCBEEBEEBBBELBFEBECBCDBDHHPUBm+kCxBBOAB", false)),
    Tangsa: () => new UnicodeRangeTable(decodeRanges("wz6CuCCJ", true)),
    Tangut: () => new UnicodeRangeTable(decodeRanges("g-7CgBgBB+3GBhQeBiDyDB", false)),
    Telugu: () => new UnicodeRangeTable(decodeRanges("ggDMCCCWCPDICCCDIBCCCBDDDJII", true)),
    Thaana: () => new UnicodeRangeTable(decodeRanges("g8BxB", true)),
    Thai: () => new UnicodeRangeTable(decodeRanges("hwD5BGb", true)),
    Tibetan: () => new UnicodeRangeTable(decodeRanges("g4DnCCjBFmBCjBCOCGFB", true)),
    Tifinagh: () => new UnicodeRangeTable(decodeRanges("wpL3BIBPA", true)),
    Tirhuta: () => new UnicodeRangeTable(decodeRanges("gklCnCJJ", true)),
    Todhri: () => new UnicodeRangeTable(decodeRanges("guhCzB", true)),
    Tolong_Siki: () => new UnicodeRangeTable(decodeRanges("wtnCrBFJ", true)),
    Toto: () => new UnicodeRangeTable(decodeRanges("w04De", true)),
    Tulu_Tigalari: () => new UnicodeRangeTable(decodeRanges("g8kCJBCDDClBBCJBCDDCDBCJBCBBJBB", false)),
    Ugaritic: () => new UnicodeRangeTable(decodeRanges("g8gCdCA", true)),
    Unknown: () => new UnicodeRangeTable(decodeRanges("4bBBHDBICCVuMuMnBBBzBBBE4B4BBGBcDBHKBvI9B9BBmDmDBMB8BBByBBBQddBCCMEBjBEBuHJJBDDBXXICCBBBFBBKBBDBBFHBCDBDGGBaaBEEHDBDBBXIIDGDBCCGDBDBBECBCGBFCCBFBSJBEKKEXXIDDGBBLIEBCCBNBFBBNGBIEEJBBDBBXIIDGGBKKBDDBEEBFBEDBDGGBTTBIBDHHBBBEFFBBBDCCDCBDCBECBNDBGCBEFFBCCBEBCNBWEBOEEYRRBKKEFFBFBDEEDBBFBBLGBXEEYLLGBBKEEFGBDEBEFFBLLELBOEE0BEEHDBRBBbEETCBZKKCBBICBCDBHCCJFBLBBELB7BDBekBBDCCGZZCYYBGGCIILBBFfBpClBlBBCBoBlBlBQOOBjBBnGCCBDBCBB6LFFBIICFFBqBqBFBBiBFFBIICFFBQQ6BFFBkCkCBhBhBBBBbFB3CBBHBB+UCB6CGBXIBZIBVLBOEEDLB-CBBLFBLFBbFB6CGBsBEBnCJBgBNNBCBNDBCCBrBBBGKBtBDBbFBMCB-BBBiCeeBMMBEBLFBPBBvBBBNTBuCnFnFBGB9BCBQCB-BEBsBBBMHBsBEB3QBBHBBnBBBHBBJGCgBBB2BQQPBBHUUBEEKmDmDNBBcOOBBBjBNBiBOBtEDB7UVBMUB14BBB-LEBuBCCBDBCBB5BGBDNBZIBI4BI-DhBBb6C6CBKB3GZBxC3C3CBoDoDBDBsB-C-C3CIBxBuzcuzcBBB4BIB9KTB5FHB+GTB9BCBLFB5BHBnCHBNFB1DKBfCBvCMMBCBiB4B4BBHBPBBLBBoDXBdJBHBBHBBHIBIII9BDB-DBBLFBl9KLBYDByBjoIBvLBBrDlBBILBGEBbGGCGDrUfBrBFB0BUUFDBGoEoEBCC-FCBHBBHBBHBBECBIIIBIBGBBNbbUDDQBBPhBB8DEBEDBuBCB5COOBBBCuBBvBhEBeCByBOBdDBlBIBfEBsBEBfmBmBBCBPpBB-EBBLFBlBDBlBDBpBHB1BKBNQQIDDMQQIDDBBB1BLB4JIBXJBJXBHrBrBKkCBHBBCtBtBDCBCBBYpCpCBGBKvBBUDDBDBiBCBcEBclBB5BDBVBBzBDDBDBJEEeBBEDBLGBKGBhCfBoBDBNIB3BCBeBBcEBbGBFLBIvCBqC2BB0BMB0BGBvBHBLFBnBCBeHBDvGBgBrBrBEBBDPBHHBKgBBvBHBrBVBblBBdTBYIBvCDBlBIBlCJBCBBaGBLFB2BTTBGBoBIBhDVVBJBTwBwBB8BBICCFQQMFB8BEBLFBFJJBDDBXXIDDGLLBDDBEEBCCBEBCEBIBBICBGKBLCCBCCnBLLCBBCFFLDDBGBDcB9CGGBcBpCHBLlFB3BBBnBhBBmCKBLFBOSB7BFBLFBVbBcBBQDBY4FB9BjDB0CLBJBBCBBJDDfDDBNNBHBLlCBJBBvBBBMaBpCHB0CMBqCGBL1CBJ3CBjBNBLFBKuBuBPJBeCBhBBBXPPBnCBIDDtBCBCDDKHBLFBHDDmBDDHGBLFBtBDBL1HBaGBSqBqBBBBe0CBCOBzBMB8clDBwDGGBJBlGryCBkDMB3iBJB88DEBoS41GB7Bl2BB6RGBgBLLBCByCLLBEBfBBHJBnCJBLIIWEBUvNB7BlGB8CEBaBBarBBsCDB6BGBS-BBGKBIIB3mHoBBhBgDB0D8vIBFIIDkJkJBNBCcBEBBCNBFHBtMjoCBsDEBOCBKGBLBBJ76DB+HCB1NFBYOBSOBvBBBYIB1D7BB3HJBoBBBjGUBnC5DBVLBVLB4CIBamEB2CoCoCDBBCBBDBBFNNCIIiCFFBJJIddFGGCCBI1K1KBlJlJB-V-VBNBGQQBuiBBgBFBH0GBISSBIIDGGBDB-BgBBCvDBuBCBPBBLDBD-JBgBQB7BEBCvOBrB1GBsBDBC-FBgBXXBGBD-GBIFFDQQmGBBRoBBtCDBLDBDwYBlCrCB+BhGBFccDCCBCCLFFCCCBEBCDBCECEDDCBBCICDCCBFFIKFCLLSEBEGGSzBBDtIBtBDBlDLBQBBQQQmBJBvF3BBeMBtBDBKGBDNBH5EB6eCBSCBOCB7GFBNDBCOBNDB5BHBLFBpBHBfBBNDBDNBKmBB5KHBPBBOCBMCB6BCCBCBRBBNDBLGB0EoDoDBjgBBh3pBfB-oEBBv0FBBypHOBvThtCB-QhvBBs6EEBrpIm8yVBCdBhD-DBxHvw-FB", false)),
    Vai: () => new UnicodeRangeTable(decodeRanges("gopBrJ", true)),
    Vithkuqi: () => new UnicodeRangeTable(decodeRanges("wrhCKCOCGCBCKCOCGCB", true)),
    Wancho: () => new UnicodeRangeTable(decodeRanges("g24D5BGA", true)),
    Warang_Citi: () => new UnicodeRangeTable(decodeRanges("glmCyCNA", true)),
    Yezidi: () => new UnicodeRangeTable(decodeRanges("g0jCpBCCDB", true)),
    Yi: () => new UnicodeRangeTable(decodeRanges("ggoBskBE2B", true)),
    Zanabazar_Square: () => new UnicodeRangeTable(decodeRanges("gwmCnC", true))
  });
  static FOLD_CATEGORIES = new LazyMap({
    L: () => new UnicodeRangeTable(decodeRanges("laA", true)),
    LC: () => new UnicodeRangeTable(decodeRanges("laA", true)),
    Ll: () => new UnicodeRangeTable(decodeRanges("hCZBmDWBCGBiBuBCEECDOCDuBCBECEBBCCCBCCBBBDDBCBBCCBEBBCBBCECBCCDCCBCCBBBCCCBEEIBBCBBCBBCOCDQCDBBCCCBBBC4BCIBBCBBDCCBCBCGC3HrBrBCEEJHHCCBCCCBCCBPBCIBkBJJCUCGDDCBBDyBBxBgBCK2BCBMCD+CCDlBBq6ClBBCGGzW1CB0kCHHBpBBDCBhK0ECKgDCKHBJFBLHBJHBJFBMGCJHBZHBJHBJHBJEBMEBMDBNEBMEBqJEEBHHxC9zC9zCBuBBxBCCBBBDGCBCBCDDJCBCgDCJCCFuqeuqeCqBCUaCoEMCE8BCLECBICFCCDCCEUCBDBCEBCOCBCBCCCBQCZs5Vs5VBYBmmBnBBpEjBB9EKBCOBCGBCBBr3ByBB+EVB75CfBhsVfBhCYBoyehBB", false)),
    Lt: () => new UnicodeRangeTable(decodeRanges("kOCCBCCBCClBCCtsHHBJHBJHBMQQwBAB", false)),
    Lu: () => new UnicodeRangeTable(decodeRanges("hDZB7BqBqBBWBCHBCuBCEECDOCDsBCDECBBBDCCDEEGDDECBDDDCCCDFFDEECDDECCGBBCBBCBBCOCBSCDBBCEECkBCEQCJDDBCCFICBEBCBBCCCBEEBCCBCBCEBDCCBDDIDDCBBEFBGLLBnFnFsBCCEEEBBBvBDBCdBCBBECBCWCBDBCGD1BvBBCgBCK0BCDMCBgDCyBlBBq6CqBBDCB5XFBjkCIBCvHvHERRzD0ECGGGC8CCBHBJFBLHBJHBJFBMGCJHBJNBzBBBNSSBPPBEEpL2B2Bs1CvBBCEEBGCHDDLiDCJCCFNNBkBBCGG0oesBCUaCoEMCE8BCLCCDICFFFCBBDSCMOCFCCDOCb9a9advCBi8UZBumBnBBpEjBB8EKBCOBCGBCBBk4ByBB+DVB75CfBhsVfB8BYBvyehBB", false)),
    M: () => new UnicodeRangeTable(decodeRanges("5cgBgBlgHAB", false)),
    Mn: () => new UnicodeRangeTable(decodeRanges("5cgBgBlgHAB", false)),
    Emoji: () => new UnicodeRangeTable(decodeRanges("8mJA", true)),
    Extended_Pictographic: () => new UnicodeRangeTable(decodeRanges("8mJA", true)),
    Lowercase: () => new UnicodeRangeTable(decodeRanges("hCZBmDWBCGBiBuBCEECDOCDuBCBECEBBCCCBCCBBBDDBCBBCCBEBBCBBCECBCCDCCBCCBBBCCCBEEIBBCBBCBBCOCDQCDBBCCCBBBC4BCIBBCBBDCCBCBCGCiJCCEJJHCCBBBCCCBCCBPBCIBkBJJCUCGDDCBBDyBBxBgBCK2BCBMCD+CCDlBBq6ClBBCGGzW1CB0kCHHBpBBDCBhK0ECKgDCKHBJFBLHBJHBJFBMGCJHBZHBJHBJHBJEBMEBMDBNEBMEBqJEEBHHuBPBUzZzZBYBx5BvBBxBCCBBBDGCBCBCDDJCBCgDCJCCFuqeuqeCqBCUaCoEMCE8BCLECBICFCCDCCEUCBDBCEBCOCBCBCCCBQCZs5Vs5VBYBmmBnBBpEjBB9EKBCOBCGBCBBr3ByBB+EVB75CfBhsVfBhCYBoyehBB", false)),
    Math: () => new UnicodeRangeTable(decodeRanges("ycGDCHHFMMDDDCHHFAB", false)),
    Uppercase: () => new UnicodeRangeTable(decodeRanges("hDZB7BqBqBBWBCHBCuBCEECDOCDsBCDECBBBDCCDEEGDDECBDDDCCCDFFDEECDDECCGBBCBBCBBCOCBSCDBBCEECkBCEQCJDDBCCFICBEBCBBCCCBEEBCCBCBCEBDCCBDDIDDCBBEFBGLLBnFnFsBCCEEEBBBvBDBCdBCBBECBCWCBDBCGD1BvBBCgBCK0BCDMCBgDCyBlBBq6CqBBDCB5XFBjkCIBCvHvHERRzD0ECGGGC8CCBHBJFBLHBJHBJFBMGCJHBJNBzBBBNSSBPPBEEpLiBiBBOBFsasaBYBn6BvBBCEEBGCHDDLiDCJCCFNNBkBBCGG0oesBCUaCoEMCE8BCLCCDICFFFCBBDSCMOCFCCDOCb9a9advCBi8UZBumBnBBpEjBB8EKBCOBCGBCBBk4ByBB+DVB75CfBhsVfB8BYBvyehBB", false))
  });
  static FOLD_SCRIPT = new LazyMap({
    Common: () => new UnicodeRangeTable(decodeRanges("8cgBgB", false)),
    Greek: () => new UnicodeRangeTable(decodeRanges("1FwUwU", false)),
    Inherited: () => new UnicodeRangeTable(decodeRanges("5cgBgBlgHAB", false))
  });
};
var Unicode = class Unicode2 {
  static MAX_RUNE = 1114111;
  static RUNE_ERROR = 65533;
  static isUnsearchable(r) {
    return r === Unicode2.RUNE_ERROR || r >= Unicode2.MIN_HIGH_SURROGATE && r <= Unicode2.MAX_LOW_SURROGATE;
  }
  static MAX_ASCII = 127;
  static MAX_LATIN1 = 255;
  static MAX_BMP = 65535;
  static MIN_FOLD = 65;
  static MAX_FOLD = 125251;
  static MIN_HIGH_SURROGATE = 55296;
  static MAX_HIGH_SURROGATE = 56319;
  static MIN_LOW_SURROGATE = 56320;
  static MAX_LOW_SURROGATE = 57343;
  static MIN_SUPPLEMENTARY_CODE_POINT = 65536;
  static is32(ranges, r) {
    let lo = 0;
    let hi = ranges.length;
    while (lo < hi) {
      const m = lo + Math.floor((hi - lo) / 2);
      const rlo = ranges.getLo(m);
      const rhi = ranges.getHi(m);
      if (rlo <= r && r <= rhi) {
        const stride = ranges.getStride(m);
        return (r - rlo) % stride === 0;
      }
      if (r < rlo) hi = m;
      else lo = m + 1;
    }
    return false;
  }
  static is(ranges, r) {
    if (r <= Unicode2.MAX_LATIN1) {
      for (let i = 0; i < ranges.length; i++) {
        if (r > ranges.getHi(i)) continue;
        const rlo = ranges.getLo(i);
        if (r < rlo) return false;
        const stride = ranges.getStride(i);
        return (r - rlo) % stride === 0;
      }
      return false;
    }
    return ranges.length > 0 && r >= ranges.getLo(0) && Unicode2.is32(ranges, r);
  }
  static isPrint(r) {
    if (r <= Unicode2.MAX_LATIN1) return r >= 32 && r < Unicode2.MAX_ASCII || r >= 161 && r !== 173;
    return Unicode2.is(UnicodeTables.Print, r);
  }
  static simpleFold(r) {
    if (UnicodeTables.CASE_ORBIT.has(r)) return UnicodeTables.CASE_ORBIT.get(r);
    if (r <= Unicode2.MAX_ASCII) {
      const l = Codepoint.toLowerCase(r);
      return l !== r ? l : Codepoint.toUpperCase(r);
    }
    return r;
  }
  static equalsIgnoreCase(r1, r2) {
    if (r1 === r2) return true;
    if (r1 < 0 || r2 < 0) return false;
    if (r1 <= Unicode2.MAX_ASCII && r2 <= Unicode2.MAX_ASCII) {
      if (65 <= r1 && r1 <= 90) r1 |= 32;
      if (65 <= r2 && r2 <= 90) r2 |= 32;
      return r1 === r2;
    }
    for (let r = Unicode2.simpleFold(r1); r !== r1; r = Unicode2.simpleFold(r)) if (r === r2) return true;
    return false;
  }
};
var RE2JSException = class extends Error {
  /** @param {string} message */
  constructor(message) {
    super(message);
    this.name = "RE2JSException";
  }
};
var RE2JSSyntaxException = class extends RE2JSException {
  /**
  * @param {string} error
  * @param {string|null} [input=null]
  */
  constructor(error, input = null) {
    let message = `error parsing regexp: ${error}`;
    if (input) message += `: \`${input}\``;
    super(message);
    this.name = "RE2JSSyntaxException";
    this.message = message;
    this.error = error;
    this.input = input;
  }
  /**
  * Retrieves the description of the error.
  * @returns {string}
  */
  getDescription() {
    return this.error;
  }
  /**
  * Retrieves the erroneous regular-expression pattern.
  * @returns {string|null}
  */
  getPattern() {
    return this.input;
  }
};
var RE2JSCompileException = class extends RE2JSException {
  /** @param {string} message */
  constructor(message) {
    super(message);
    this.name = "RE2JSCompileException";
  }
};
var RE2JSGroupException = class extends RE2JSException {
  /** @param {string} message */
  constructor(message) {
    super(message);
    this.name = "RE2JSGroupException";
  }
};
var RE2JSFlagsException = class extends RE2JSException {
  /** @param {string} message */
  constructor(message) {
    super(message);
    this.name = "RE2JSFlagsException";
  }
};
var RE2JSInternalException = class extends RE2JSException {
  /** @param {string} message */
  constructor(message) {
    super(message);
    this.name = "RE2JSInternalException";
  }
};
var FAST_PATH_TABLE_SIZE = 256;
var WORD_RUNE_TABLE = new Uint8Array(FAST_PATH_TABLE_SIZE);
for (let i = 0; i < FAST_PATH_TABLE_SIZE; i++) WORD_RUNE_TABLE[i] = 97 <= i && i <= 122 || 65 <= i && i <= 90 || 48 <= i && i <= 57 || i === 95 ? 1 : 0;
var cachedNativeEncoder = null;
var cachedNativeDecoder = null;
var Utils = class Utils2 {
  static METACHARACTERS = "\\.+*?()|[]{}^$";
  static EMPTY_BEGIN_LINE = 1;
  static EMPTY_END_LINE = 2;
  static EMPTY_BEGIN_TEXT = 4;
  static EMPTY_END_TEXT = 8;
  static EMPTY_WORD_BOUNDARY = 16;
  static EMPTY_NO_WORD_BOUNDARY = 32;
  static EMPTY_ALL = -1;
  static emptyInts() {
    return [];
  }
  static isString(value) {
    return typeof value === "string" || Object.prototype.toString.call(value) === "[object String]";
  }
  static typeName(value) {
    if (value === null || typeof value !== "object" && typeof value !== "function") return value === null ? "null" : typeof value;
    return Object.prototype.toString.call(value).slice(8, -1);
  }
  static checkPattern(pattern) {
    if (!Utils2.isString(pattern)) throw new TypeError(`The pattern must be a string, not ${Utils2.typeName(pattern)} (RE2JS.translateRegExp() converts a RegExp)`);
  }
  static checkInput(input) {
    if (!Utils2.isString(input) && !Utils2.isByteArray(input)) throw new TypeError(`The input must be a string or a byte array (Uint8Array or number[]), not ${Utils2.typeName(input)}`);
  }
  static checkFlags(flags) {
    const known = PublicFlags.MULTILINE | PublicFlags.DOTALL | PublicFlags.CASE_INSENSITIVE | PublicFlags.DISABLE_UNICODE_GROUPS | PublicFlags.LONGEST_MATCH | PublicFlags.LOOKBEHINDS;
    if (!Number.isInteger(flags) || (flags & ~known) !== 0) throw new RE2JSFlagsException("Flags should only be a combination of MULTILINE, DOTALL, CASE_INSENSITIVE, DISABLE_UNICODE_GROUPS, LONGEST_MATCH, LOOKBEHINDS");
  }
  static isByteArray(input) {
    return Array.isArray(input) || Object.prototype.toString.call(input) === "[object Uint8Array]";
  }
  static isalnum(c) {
    return Codepoint.CODES["0"] <= c && c <= Codepoint.CODES["9"] || Codepoint.CODES["a"] <= c && c <= Codepoint.CODES["z"] || Codepoint.CODES["A"] <= c && c <= Codepoint.CODES["Z"];
  }
  static unhex(c) {
    if (Codepoint.CODES["0"] <= c && c <= Codepoint.CODES["9"]) return c - Codepoint.CODES["0"];
    if (Codepoint.CODES["a"] <= c && c <= Codepoint.CODES["f"]) return c - Codepoint.CODES["a"] + 10;
    if (Codepoint.CODES["A"] <= c && c <= Codepoint.CODES["F"]) return c - Codepoint.CODES["A"] + 10;
    return -1;
  }
  static escapeRune(rune) {
    let out = "";
    if (Unicode.isPrint(rune)) {
      if (Utils2.METACHARACTERS.indexOf(String.fromCodePoint(rune)) >= 0) out += "\\";
      out += String.fromCodePoint(rune);
    } else switch (rune) {
      case Codepoint.CODES['"']:
        out += '\\"';
        break;
      case Codepoint.CODES["\\"]:
        out += "\\\\";
        break;
      case Codepoint.CODES["	"]:
        out += "\\t";
        break;
      case Codepoint.CODES["\n"]:
        out += "\\n";
        break;
      case Codepoint.CODES["\r"]:
        out += "\\r";
        break;
      case Codepoint.CODES["\b"]:
        out += "\\b";
        break;
      case Codepoint.CODES["\f"]:
        out += "\\f";
        break;
      default: {
        let s = rune.toString(16);
        if (rune < 256) {
          out += "\\x";
          if (s.length === 1) out += "0";
          out += s;
        } else out += `\\x{${s}}`;
        break;
      }
    }
    return out;
  }
  static stringToRunes(str) {
    const string = String(str);
    const runes = [];
    let i = 0;
    while (i < string.length) {
      const cp = string.codePointAt(i);
      runes.push(cp);
      i += cp > Unicode.MAX_BMP ? 2 : 1;
    }
    return new Int32Array(runes);
  }
  static runeToString(r) {
    return String.fromCodePoint(r);
  }
  static isWordRune(r) {
    return r < FAST_PATH_TABLE_SIZE ? WORD_RUNE_TABLE[r] === 1 : false;
  }
  static emptyOpContext(r1, r2) {
    let op = 0;
    if (r1 < 0) op |= Utils2.EMPTY_BEGIN_TEXT | Utils2.EMPTY_BEGIN_LINE;
    if (r1 === 10) op |= Utils2.EMPTY_BEGIN_LINE;
    if (r2 < 0) op |= Utils2.EMPTY_END_TEXT | Utils2.EMPTY_END_LINE;
    if (r2 === 10) op |= Utils2.EMPTY_END_LINE;
    if (Utils2.isWordRune(r1) !== Utils2.isWordRune(r2)) op |= Utils2.EMPTY_WORD_BOUNDARY;
    else op |= Utils2.EMPTY_NO_WORD_BOUNDARY;
    return op;
  }
  /**
  * Returns a string that quotes all regular expression metacharacters inside the argument text;
  * the returned string is a regular expression matching the literal text. For example,
  * {@code quoteMeta("[foo]").equals("\\[foo\\]")}.
  * @param {string} str
  * @returns {string}
  */
  static quoteMeta(str) {
    return str.split("").map((s) => {
      if (Utils2.METACHARACTERS.indexOf(s) >= 0) return `\\${s}`;
      return s;
    }).join("");
  }
  static charCount(codePoint) {
    return codePoint > Unicode.MAX_BMP ? 2 : 1;
  }
  /**
  * High-speed conversion from TypedArrays to standard JS Arrays.
  * Bypasses the expensive Symbol.iterator overhead of Array.from()
  */
  static toArray(typedArray) {
    const len = typedArray.length;
    const res = new Array(len);
    for (let i = 0; i < len; i++) res[i] = typedArray[i];
    return res;
  }
  static stringToUtf8ByteArray(str) {
    if (globalThis.TextEncoder) {
      if (!cachedNativeEncoder) cachedNativeEncoder = new TextEncoder();
      return cachedNativeEncoder.encode(str);
    } else {
      let out = [], p = 0;
      for (let i = 0; i < str.length; i++) {
        let c = str.charCodeAt(i);
        if (c < 128) out[p++] = c;
        else if (c < 2048) {
          out[p++] = c >> 6 | 192;
          out[p++] = c & 63 | 128;
        } else if ((c & 64512) === Unicode.MIN_HIGH_SURROGATE && i + 1 < str.length && (str.charCodeAt(i + 1) & 64512) === Unicode.MIN_LOW_SURROGATE) {
          c = Unicode.MIN_SUPPLEMENTARY_CODE_POINT + ((c & 1023) << 10) + (str.charCodeAt(++i) & 1023);
          out[p++] = c >> 18 | 240;
          out[p++] = c >> 12 & 63 | 128;
          out[p++] = c >> 6 & 63 | 128;
          out[p++] = c & 63 | 128;
        } else {
          out[p++] = c >> 12 | 224;
          out[p++] = c >> 6 & 63 | 128;
          out[p++] = c & 63 | 128;
        }
      }
      return out;
    }
  }
  static utf8ByteArrayToString(bytes) {
    if (globalThis.TextDecoder) {
      if (!cachedNativeDecoder) cachedNativeDecoder = new TextDecoder("utf-8");
      const view = bytes instanceof Uint8Array ? bytes : new Uint8Array(bytes);
      return cachedNativeDecoder.decode(view);
    } else {
      let out = [], pos = 0, c = 0;
      while (pos < bytes.length) {
        let c1 = bytes[pos++];
        if (c1 < 128) out[c++] = String.fromCharCode(c1);
        else if (c1 > 191 && c1 < 224) {
          let c2 = bytes[pos++];
          out[c++] = String.fromCharCode((c1 & 31) << 6 | c2 & 63);
        } else if (c1 > 239 && c1 < 365) {
          let c2 = bytes[pos++];
          let c3 = bytes[pos++];
          let c4 = bytes[pos++];
          let u = ((c1 & 7) << 18 | (c2 & 63) << 12 | (c3 & 63) << 6 | c4 & 63) - Unicode.MIN_SUPPLEMENTARY_CODE_POINT;
          out[c++] = String.fromCharCode(Unicode.MIN_HIGH_SURROGATE + (u >> 10));
          out[c++] = String.fromCharCode(Unicode.MIN_LOW_SURROGATE + (u & 1023));
        } else {
          let c2 = bytes[pos++];
          let c3 = bytes[pos++];
          out[c++] = String.fromCharCode((c1 & 15) << 12 | (c2 & 63) << 6 | c3 & 63);
        }
      }
      return out.join("");
    }
  }
};
var createEnum = (values = [], initNum = 0) => {
  const enumObject = /* @__PURE__ */ Object.create(null);
  for (let i = 0; i < values.length; i++) {
    const val = values[i];
    const keyVal = initNum + i;
    enumObject[val] = keyVal;
    enumObject[keyVal] = val;
  }
  return Object.freeze(enumObject);
};
var MatcherInputBase = class MatcherInputBase2 {
  static Encoding = createEnum(["UTF_16", "UTF_8"]);
  getEncoding() {
    throw Error("not implemented");
  }
  /** @returns {string} */
  asCharSequence() {
    throw Error("not implemented");
  }
  /** @returns {Uint8Array|number[]|null} */
  asBytes() {
    throw Error("not implemented");
  }
  /** @returns {number} */
  length() {
    throw Error("not implemented");
  }
  /**
  *
  * @returns {boolean}
  */
  isUTF8Encoding() {
    return this.getEncoding() === MatcherInputBase2.Encoding.UTF_8;
  }
  /**
  *
  * @returns {boolean}
  */
  isUTF16Encoding() {
    return this.getEncoding() === MatcherInputBase2.Encoding.UTF_16;
  }
};
var Utf8MatcherInput = class extends MatcherInputBase {
  /** @param {Uint8Array|number[]|null} bytes */
  constructor(bytes = null) {
    super();
    this.bytes = bytes;
  }
  getEncoding() {
    return MatcherInputBase.Encoding.UTF_8;
  }
  /**
  *
  * @returns {string}
  */
  asCharSequence() {
    return Utils.utf8ByteArrayToString(this.bytes);
  }
  /**
  *
  * @returns {Uint8Array|number[]|null}
  */
  asBytes() {
    return this.bytes;
  }
  /**
  *
  * @returns {number}
  */
  length() {
    return this.bytes.length;
  }
};
var Utf16MatcherInput = class extends MatcherInputBase {
  /** @param {string|null} charSequence */
  constructor(charSequence = null) {
    super();
    this.charSequence = charSequence;
  }
  getEncoding() {
    return MatcherInputBase.Encoding.UTF_16;
  }
  /**
  *
  * @returns {string}
  */
  asCharSequence() {
    return this.charSequence;
  }
  /**
  *
  * @returns {number[]}
  */
  asBytes() {
    return Utils.stringToUtf8ByteArray(this.charSequence.toString());
  }
  /**
  *
  * @returns {number}
  */
  length() {
    return this.charSequence.length;
  }
};
var MatcherInput = class {
  /**
  * Return the MatcherInput for UTF_16 encoding.
  * @returns {Utf16MatcherInput}
  */
  static utf16(charSequence) {
    Utils.checkInput(charSequence);
    return new Utf16MatcherInput(charSequence);
  }
  /**
  * Return the MatcherInput for UTF_8 encoding.
  * @returns {Utf8MatcherInput}
  */
  static utf8(input) {
    if (Utils.isByteArray(input)) return new Utf8MatcherInput(input);
    return new Utf8MatcherInput(Utils.stringToUtf8ByteArray(input));
  }
};
var MachineInputBase = class {
  static EOF() {
    return -8;
  }
  constructor() {
    this.start = 0;
    this.end = 0;
  }
  canCheckPrefix() {
    return true;
  }
  endPos() {
    return this.end - this.start;
  }
  hasString() {
    return false;
  }
  hasAnyString() {
    return false;
  }
  prefixLength() {
    return 0;
  }
};
var MachineUTF8Input = class MachineUTF8Input2 extends MachineInputBase {
  static RUNE_ERROR_STEP = Unicode.RUNE_ERROR << 3 | 1;
  constructor(bytes, start = 0, end = bytes.length) {
    super();
    this.bytes = bytes;
    this.start = start;
    this.end = end;
  }
  hasString(prefilter, pos) {
    const target = prefilter.bytes;
    if (target.length === 0) return true;
    const idx = this.indexOf(this.bytes, target, this.start + pos);
    return idx !== -1 && idx <= this.end - target.length;
  }
  hasAnyString(prefilter, pos) {
    return prefilter.automaton8().searchUTF8(this.bytes, this.start + pos, this.end);
  }
  step(pos) {
    pos += this.start;
    if (pos >= this.end) return MachineInputBase.EOF();
    const c = this.bytes[pos] & 255;
    if (c < 128) return c << 3 | 1;
    let size;
    let rune;
    let lo = 128;
    let hi = 191;
    if (c >= 194 && c <= 223) {
      size = 2;
      rune = c & 31;
    } else if (c >= 224 && c <= 239) {
      size = 3;
      rune = c & 15;
      if (c === 224) lo = 160;
      else if (c === 237) hi = 159;
    } else if (c >= 240 && c <= 244) {
      size = 4;
      rune = c & 7;
      if (c === 240) lo = 144;
      else if (c === 244) hi = 143;
    } else return MachineUTF8Input2.RUNE_ERROR_STEP;
    if (pos + size > this.end) return MachineUTF8Input2.RUNE_ERROR_STEP;
    const c1 = this.bytes[pos + 1] & 255;
    if (c1 < lo || c1 > hi) return MachineUTF8Input2.RUNE_ERROR_STEP;
    rune = rune << 6 | c1 & 63;
    if (size > 2) {
      const c2 = this.bytes[pos + 2] & 255;
      if ((c2 & 192) !== 128) return MachineUTF8Input2.RUNE_ERROR_STEP;
      rune = rune << 6 | c2 & 63;
      if (size > 3) {
        const c3 = this.bytes[pos + 3] & 255;
        if ((c3 & 192) !== 128) return MachineUTF8Input2.RUNE_ERROR_STEP;
        rune = rune << 6 | c3 & 63;
      }
    }
    return rune << 3 | size;
  }
  index(re2, pos) {
    pos += this.start;
    const i = this.indexOf(this.bytes, re2.prefixUTF8, pos);
    return i < 0 ? i : i - pos;
  }
  context(pos) {
    pos += this.start;
    let r1 = -1;
    if (pos > this.start && pos <= this.end) {
      let start = pos - 1;
      r1 = this.bytes[start--];
      if (r1 >= 128) {
        let lim = pos - 4;
        if (lim < this.start) lim = this.start;
        while (start >= lim && (this.bytes[start] & 192) === 128) start--;
        if (start < this.start) start = this.start;
        const r = this.step(start - this.start);
        r1 = start + (r & 7) === pos ? r >> 3 : Unicode.RUNE_ERROR;
      }
    }
    const r2 = pos < this.end ? this.step(pos - this.start) >> 3 : -1;
    return Utils.emptyOpContext(r1, r2);
  }
  indexOf(source, target, fromIndex = 0) {
    let targetLength = target.length;
    if (targetLength === 0) return fromIndex <= this.end ? fromIndex : -1;
    const firstByte = target[0];
    let limit = this.end - targetLength;
    const hasNativeIndexOf = typeof source.indexOf === "function";
    let i = fromIndex;
    while (i <= limit) {
      if (hasNativeIndexOf) {
        i = source.indexOf(firstByte, i);
        if (i === -1 || i > limit) return -1;
      } else {
        while (i <= limit && source[i] !== firstByte) i++;
        if (i > limit) return -1;
      }
      let match = true;
      for (let j = 1; j < targetLength; j++) if (source[i + j] !== target[j]) {
        match = false;
        break;
      }
      if (match) return i;
      i++;
    }
    return -1;
  }
  prefixLength(re2) {
    return re2.prefixUTF8.length;
  }
};
var MachineUTF16Input = class extends MachineInputBase {
  constructor(charSequence, start = 0, end = charSequence.length) {
    super();
    this.charSequence = charSequence;
    this.start = start;
    this.end = end;
  }
  hasString(prefilter, pos) {
    const idx = this.charSequence.indexOf(prefilter.str, this.start + pos);
    return idx !== -1 && idx <= this.end - prefilter.str.length;
  }
  hasAnyString(prefilter, pos) {
    return prefilter.automaton16().searchUTF16(this.charSequence, this.start + pos, this.end);
  }
  step(pos) {
    pos += this.start;
    if (pos >= this.end) return MachineInputBase.EOF();
    const c1 = this.charSequence.charCodeAt(pos);
    if (c1 < Unicode.MIN_HIGH_SURROGATE || c1 > Unicode.MAX_HIGH_SURROGATE || pos + 1 >= this.end) return c1 << 3 | 1;
    const c2 = this.charSequence.charCodeAt(pos + 1);
    if (c2 >= Unicode.MIN_LOW_SURROGATE && c2 <= Unicode.MAX_LOW_SURROGATE) return (c1 - Unicode.MIN_HIGH_SURROGATE) * 1024 + (c2 - Unicode.MIN_LOW_SURROGATE) + Unicode.MIN_SUPPLEMENTARY_CODE_POINT << 3 | 2;
    return c1 << 3 | 1;
  }
  index(re2, pos) {
    pos += this.start;
    const i = this.charSequence.indexOf(re2.prefix, pos);
    if (i < 0 || i > this.end - re2.prefix.length) return -1;
    return i - pos;
  }
  context(pos) {
    pos += this.start;
    const r1 = pos > this.start && pos <= this.end ? this.charSequence.charCodeAt(pos - 1) : -1;
    const r2 = pos < this.end ? this.charSequence.charCodeAt(pos) : -1;
    return Utils.emptyOpContext(r1, r2);
  }
  prefixLength(re2) {
    return re2.prefix.length;
  }
};
var MachineInput = class {
  static fromUTF8(bytes, start = 0, end = bytes.length) {
    return new MachineUTF8Input(bytes, start, end);
  }
  static fromUTF16(charSequence, start = 0, end = void 0) {
    Utils.checkInput(charSequence);
    return new MachineUTF16Input(charSequence, start, end ?? charSequence.length);
  }
};
var Matcher = class Matcher2 {
  /**
  * V8 and WebKit have historical hard limits on the number of arguments
  * that can be passed to a function. We cap replacer arguments to prevent
  * Call Stack Overflow (DoS) vulnerabilities on massive ASTs.
  */
  static MAX_REPLACER_ARGS = 65535;
  /**
  * Quotes '\' and '$' in {@code s}, so that the returned string could be used in
  * {@link #appendReplacement} as a literal replacement of {@code s}.
  *
  * @param {string} str the string to be quoted
  * @param {boolean} [javaMode=false] whether the replacement will be used in javaMode
  * @returns {string} the quoted string
  */
  static quoteReplacement(str, javaMode = false) {
    if (javaMode) {
      if (str.indexOf("\\") < 0 && str.indexOf("$") < 0) return str;
      return str.split("").map((s) => {
        const c = s.codePointAt(0);
        if (c === Codepoint.CODES["\\"] || c === Codepoint.CODES["$"]) return `\\${s}`;
        return s;
      }).join("");
    }
    if (str.indexOf("$") < 0) return str;
    return str.split("").map((s) => {
      if (s.codePointAt(0) === Codepoint.CODES["$"]) return "$$";
      return s;
    }).join("");
  }
  /**
  *
  * @param {import('./index.js').RE2JS} pattern
  * @param {string|number[]|Uint8Array|MatcherInputBase} input
  */
  constructor(pattern, input) {
    if (pattern === null) throw new Error("pattern is null");
    this.patternInput = pattern;
    const re2 = this.patternInput.re2();
    this.patternGroupCount = re2.numberOfCapturingGroups();
    this.groups = [];
    this.namedGroups = re2.namedGroups;
    this.hasNamedGroups = Object.keys(this.namedGroups).length > 0;
    this.numberOfInstructions = re2.numberOfInstructions();
    this.lookbehindState = null;
    if (input instanceof MatcherInputBase) this.resetMatcherInput(input);
    else if (Utils.isByteArray(input)) this.resetMatcherInput(MatcherInput.utf8(input));
    else this.resetMatcherInput(MatcherInput.utf16(input));
  }
  /**
  * Returns the {@code RE2JS} associated with this {@code Matcher}.
  * @returns {import('./index.js').RE2JS}
  */
  pattern() {
    return this.patternInput;
  }
  /**
  * Resets the {@code Matcher}, rewinding input and discarding any match information.
  *
  * @returns {Matcher} the {@code Matcher} itself, for chained method calls
  */
  reset() {
    this.matcherInputLength = this.matcherInput.length();
    this.appendPos = 0;
    this.hasMatch = false;
    this.hasGroups = false;
    this.anchorFlag = 0;
    return this;
  }
  /**
  * Resets the {@code Matcher} and changes the input.
  * @param {string|number[]|Uint8Array|MatcherInputBase} input
  * @returns {Matcher} the {@code Matcher} itself, for chained method calls
  */
  resetMatcherInput(input) {
    if (input === null) throw new Error("input is null");
    if (!(input instanceof MatcherInputBase)) {
      if (Utils.isByteArray(input)) input = MatcherInput.utf8(input);
      else input = MatcherInput.utf16(input);
    }
    this.matcherInput = input;
    if (this.lookbehindState !== null) this.lookbehindState.reset();
    else this.lookbehindState = this.patternInput.re2().createLookbehindState();
    this.reset();
    return this;
  }
  /**
  * Returns the start of the named group of the most recent match, or -1 if the group was not
  * matched.
  * @param {string|number} [group=0]
  * @returns {number}
  */
  start(group = 0) {
    if (typeof group === "string") {
      const groupInt = this.namedGroups[group];
      if (!Number.isFinite(groupInt)) throw new RE2JSGroupException(`group '${group}' not found`);
      group = groupInt;
    }
    this.loadGroup(group);
    return this.groups[2 * group];
  }
  /**
  * Returns the end of the named group of the most recent match, or -1 if the group was not
  * matched.
  * @param {string|number} [group=0]
  * @returns {number}
  */
  end(group = 0) {
    if (typeof group === "string") {
      const groupInt = this.namedGroups[group];
      if (!Number.isFinite(groupInt)) throw new RE2JSGroupException(`group '${group}' not found`);
      group = groupInt;
    }
    this.loadGroup(group);
    return this.groups[2 * group + 1];
  }
  /**
  * Returns the program size of this pattern.
  *
  * <p>
  * Similar to the C++ implementation, the program size is a very approximate measure of a regexp's
  * "cost". Larger numbers are more expensive than smaller numbers.
  * </p>
  *
  * @returns {number} the program size of this pattern
  */
  programSize() {
    return this.numberOfInstructions;
  }
  /**
  * Returns the named group of the most recent match, or {@code null} if the group was not matched.
  * @param {string|number} [group=0]
  * @returns {string|null}
  */
  group(group = 0) {
    if (typeof group === "string") {
      const groupInt = this.namedGroups[group];
      if (!Number.isFinite(groupInt)) throw new RE2JSGroupException(`group '${group}' not found`);
      group = groupInt;
    }
    const start = this.start(group);
    const end = this.end(group);
    if (start < 0 && end < 0) return null;
    return this.substring(start, end);
  }
  /**
  * Returns a dictionary map of all named capturing groups and their matched values.
  * If a group was not matched, its value will be `null`.
  * @returns {Record<string, string|null>}
  */
  getNamedGroups() {
    if (!this.hasMatch) throw new RE2JSGroupException("perhaps no match attempted");
    const result = /* @__PURE__ */ Object.create(null);
    for (const name of Object.keys(this.namedGroups)) result[name] = this.group(name);
    return result;
  }
  /**
  * Returns the number of subgroups in this pattern.
  *
  * @returns {number} the number of subgroups; the overall match (group 0) does not count
  */
  groupCount() {
    return this.patternGroupCount;
  }
  /**
  * Helper: finds subgroup information if needed for group.
  * @param {number} group
  * @private
  */
  loadGroup(group) {
    if (!Number.isInteger(group) || group < 0 || group > this.patternGroupCount) throw new RE2JSGroupException(`Group index out of bounds: ${group}`);
    if (!this.hasMatch) throw new RE2JSGroupException("perhaps no match attempted");
    if (group === 0 || this.hasGroups) return;
    const end = this.matcherInputLength;
    const res = this.patternInput.re2().matchMachineInput(this.matcherInput, this.groups[0], end, this.anchorFlag, 1 + this.patternGroupCount, this.lookbehindState);
    if (!res[0]) throw new RE2JSGroupException("inconsistency in matching group data");
    this.groups = res[1];
    this.hasGroups = true;
  }
  /**
  * Matches the entire input against the pattern (anchored start and end). If there is a match,
  * {@code matches} sets the match state to describe it.
  *
  * @returns {boolean} true if the entire input matches the pattern
  */
  matches() {
    return this.genMatch(0, RE2Flags.ANCHOR_BOTH);
  }
  /**
  * Matches the beginning of input against the pattern (anchored start). If there is a match,
  * {@code lookingAt} sets the match state to describe it.
  *
  * @returns {boolean} true if the beginning of the input matches the pattern
  */
  lookingAt() {
    return this.genMatch(0, RE2Flags.ANCHOR_START);
  }
  /**
  * Matches the input against the pattern (unanchored), starting at a specified position. If there
  * is a match, {@code find} sets the match state to describe it.
  *
  * @param {number|null} [start=null] the input position where the search begins
  * @returns {boolean} if it finds a match
  * @throws IndexOutOfBoundsException if start is not a valid input position
  */
  find(start = null) {
    if (start !== null) {
      if (!Number.isInteger(start) || start < 0 || start > this.matcherInputLength) throw new RE2JSGroupException(`start index out of bounds: ${start}`);
      this.reset();
      return this.genMatch(start, 0);
    }
    start = 0;
    if (this.hasMatch) {
      start = this.groups[1];
      if (this.groups[0] === this.groups[1]) {
        const r = (this.matcherInput.isUTF16Encoding() ? MachineInput.fromUTF16(this.matcherInput.asCharSequence(), 0, this.matcherInputLength) : MachineInput.fromUTF8(this.matcherInput.asBytes(), 0, this.matcherInputLength)).step(start);
        if (r < 0) start++;
        else start += r & 7;
      }
    }
    return this.genMatch(start, RE2Flags.UNANCHORED);
  }
  /**
  * Helper: does match starting at start, with RE2 anchor flag.
  * @param {number} startByte
  * @param {number} anchor
  * @returns {boolean}
  * @private
  */
  genMatch(startByte, anchor) {
    const res = this.patternInput.re2().matchMachineInput(this.matcherInput, startByte, this.matcherInputLength, anchor, 1, this.lookbehindState);
    if (!res[0]) {
      this.hasMatch = false;
      return false;
    }
    this.groups = res[1];
    this.hasMatch = true;
    this.hasGroups = this.patternGroupCount === 0;
    this.anchorFlag = anchor;
    return true;
  }
  /**
  * Helper: return substring for [start, end).
  * @param {number} start
  * @param {number} end
  * @returns {string}
  */
  substring(start, end) {
    if (this.matcherInput.isUTF8Encoding()) return Utils.utf8ByteArrayToString(this.matcherInput.asBytes().slice(start, end));
    return this.matcherInput.asCharSequence().substring(start, end).toString();
  }
  /**
  * Helper for Pattern: return input length.
  * @returns {number}
  */
  inputLength() {
    return this.matcherInputLength;
  }
  /**
  * Appends to result two strings: the text from the append position up to the beginning of the
  * most recent match, and then the replacement with submatch groups substituted for references to
  * them. It advances the append position to where the most recent match ended.
  *
  * By default the replacement is expanded as by String.prototype.replace (see
  * appendReplacementInternalJs). In Java mode it follows re2j / java.util.regex: $n takes as
  * many digits as still form a valid group number, ${name} is a named group, and a backslash
  * escapes the next character (so "\\$" in a JS string literal inserts a literal $).
  *
  * @param {string} replacement the replacement string
  * @param {boolean} [javaMode=false] activate java mode (different behaviour for capture groups and special characters)
  * @returns {string}
  * @throws IllegalStateException if there was no most recent match
  * @throws IndexOutOfBoundsException in Java mode, if replacement refers to an invalid group
  * @private
  */
  appendReplacement(replacement, javaMode = false) {
    let res = "";
    const s = this.start();
    const e = this.end();
    if (this.appendPos < s) res += this.substring(this.appendPos, s);
    this.appendPos = e;
    res += javaMode ? this.appendReplacementInternalJava(replacement) : this.appendReplacementInternalJs(replacement);
    return res;
  }
  /**
  * @param {string} replacement - the replacement string
  * @returns {string}
  * @private
  */
  appendReplacementInternalJava(replacement) {
    let res = "";
    let last = 0;
    const m = replacement.length;
    let i = 0;
    while (i < m) {
      const cCode = replacement.codePointAt(i);
      if (cCode === Codepoint.CODES["\\"]) {
        if (last < i) res += replacement.substring(last, i);
        i++;
        if (i >= m) throw new RE2JSGroupException("character to be escaped is missing");
        last = i;
        i++;
        continue;
      }
      if (cCode === Codepoint.CODES["$"]) {
        if (last < i) res += replacement.substring(last, i);
        if (i + 1 >= m) throw new RE2JSGroupException("Illegal group reference: group index is missing");
        const nextCode = replacement.codePointAt(i + 1);
        if (Codepoint.CODES["0"] <= nextCode && nextCode <= Codepoint.CODES["9"]) {
          let n = nextCode - Codepoint.CODES["0"];
          let j = i + 2;
          for (; j < m; j++) {
            const digit = replacement.codePointAt(j);
            if (digit < Codepoint.CODES["0"] || digit > Codepoint.CODES["9"] || n * 10 + digit - Codepoint.CODES["0"] > this.patternGroupCount) break;
            n = n * 10 + digit - Codepoint.CODES["0"];
          }
          if (n > this.patternGroupCount) throw new RE2JSGroupException(`n > number of groups: ${n}`);
          const group = this.group(n);
          if (group !== null) res += group;
          i = j;
          last = i;
        } else if (nextCode === Codepoint.CODES["{"]) {
          let j = i + 2;
          while (j < m && replacement.codePointAt(j) !== Codepoint.CODES["}"]) j++;
          if (j >= m) throw new RE2JSGroupException("named capture group is missing trailing '}'");
          const groupName = replacement.substring(i + 2, j);
          const groupVal = this.group(groupName);
          if (groupVal !== null) res += groupVal;
          i = j + 1;
          last = i;
        } else throw new RE2JSGroupException("Illegal group reference");
        continue;
      }
      i++;
    }
    if (last < m) res += replacement.substring(last, m);
    return res;
  }
  /**
  * Expands |replacement| for the current match by the rules of String.prototype.replace
  * (ECMAScript GetSubstitution): $$ is "$", $& the match, $` the text before it, $' the text
  * after it, $n and $nn a group (two digits only when they form a valid group number, so with
  * one group "$10" is group 1 then "0"; an unmatched group is empty), and $<name> a named group
  * (empty when no such group), only when the pattern has named groups. Anything else, such as
  * "$0" or "$<" without a closing ">", is kept as is.
  * @param {string} replacement - the replacement string
  * @returns {string}
  * @private
  */
  appendReplacementInternalJs(replacement) {
    const isDigit = (c) => c >= 48 && c <= 57;
    const groupCount = this.patternGroupCount;
    let res = "";
    let i = 0;
    while (i < replacement.length) {
      const dollar = replacement.indexOf("$", i);
      if (dollar < 0) break;
      res += replacement.substring(i, dollar);
      i = dollar;
      const c = replacement.charCodeAt(i + 1);
      if (c === Codepoint.CODES["$"]) {
        res += "$";
        i += 2;
      } else if (c === Codepoint.CODES["&"]) {
        res += this.group(0);
        i += 2;
      } else if (c === Codepoint.CODES["`"]) {
        res += this.substring(0, this.start(0));
        i += 2;
      } else if (c === Codepoint.CODES["'"]) {
        res += this.substring(this.end(0), this.matcherInputLength);
        i += 2;
      } else if (isDigit(c)) {
        let digits = 1;
        let index = c - 48;
        const c2 = replacement.charCodeAt(i + 2);
        if (isDigit(c2) && index * 10 + c2 - 48 <= groupCount) {
          digits = 2;
          index = index * 10 + c2 - 48;
        }
        if (index >= 1 && index <= groupCount) {
          const group = this.group(index);
          if (group !== null) res += group;
        } else res += replacement.substring(i, i + 1 + digits);
        i += 1 + digits;
      } else if (c === Codepoint.CODES["<"] && this.hasNamedGroups) {
        const gt = replacement.indexOf(">", i + 2);
        if (gt < 0) {
          res += "$<";
          i += 2;
        } else {
          const name = replacement.substring(i + 2, gt);
          if (Object.hasOwn(this.namedGroups, name)) {
            const group = this.group(name);
            if (group !== null) res += group;
          }
          i = gt + 1;
        }
      } else {
        res += "$";
        i += 1;
      }
    }
    return res + replacement.substring(i);
  }
  /**
  * Return the substring of the input from the append position to the end of the
  * input.
  * @returns {string}
  */
  appendTail() {
    return this.substring(this.appendPos, this.matcherInputLength);
  }
  /**
  * Returns the input with all matches replaced by {@code replacement}, interpreted as for
  * {@code appendReplacement}.
  *
  * @param {string|((...args: any[]) => string)} replacement - the replacement string or a replacer function
  * @param {boolean} [javaMode=false] - activate java mode (different behaviour for capture groups and special characters)
  * @returns {string} the input string with the matches replaced
  * @throws IndexOutOfBoundsException if replacement refers to an invalid group and javaMode is true
  */
  replaceAll(replacement, javaMode = false) {
    return this.replace(replacement, true, javaMode);
  }
  /**
  * Returns the input with the first match replaced by {@code replacement}, interpreted as for
  * {@code appendReplacement}.
  *
  * @param {string|((...args: any[]) => string)} replacement - the replacement string or a replacer function
  * @param {boolean} [javaMode=false] - activate java mode (different behaviour for capture groups and special characters)
  * @returns {string} the input string with the first match replaced
  * @throws IndexOutOfBoundsException if replacement refers to an invalid group and javaMode is true
  */
  replaceFirst(replacement, javaMode = false) {
    return this.replace(replacement, false, javaMode);
  }
  /**
  * Helper: replaceAll/replaceFirst hybrid.
  * @param {string|((...args: any[]) => string)} replacement - the replacement string or a replacer function
  * @param {boolean} [all=true] - replace all matches
  * @param {boolean} [javaMode=false] - activate java mode (different behaviour for capture groups and special characters)
  * @returns {string}
  * @private
  */
  replace(replacement, all = true, javaMode = false) {
    let res = "";
    this.reset();
    const isFunc = typeof replacement === "function";
    let originalInput = null;
    if (isFunc) {
      if (this.groupCount() >= Matcher2.MAX_REPLACER_ARGS) throw new RE2JSGroupException("Too many capture groups to safely invoke replacer function");
      originalInput = this.matcherInput.isUTF8Encoding() ? this.matcherInput.asBytes() : this.matcherInput.asCharSequence();
    }
    while (this.find()) {
      res += isFunc ? this.appendReplacementFunc(replacement, originalInput) : this.appendReplacement(replacement, javaMode);
      if (!all) break;
    }
    res += this.appendTail();
    return res;
  }
  /**
  * Evaluates a replacer function for the current match and appends the result,
  * along with any un-matched preceding text, advancing the append position.
  * @param {Function} replacer - the replacer function
  * @param {string|Uint8Array|number[]} originalInput - the cached original input reference
  * @returns {string} the evaluated string to append
  * @private
  */
  appendReplacementFunc(replacer, originalInput) {
    let res = "";
    const s = this.start();
    const e = this.end();
    if (this.appendPos < s) res += this.substring(this.appendPos, s);
    this.appendPos = e;
    const args = this.matchArray();
    args.push(s, originalInput);
    if (this.hasNamedGroups) args.push(this.namedGroupsObject());
    res += String(replacer(...args));
    return res;
  }
  /**
  * The match and its groups, as the elements of a JS RegExpExecArray: undefined for a group that
  * did not take part in the match. Used by exec(), matchAll() and replacer functions.
  * @returns {Array<string|undefined>}
  * @private
  */
  matchArray() {
    const result = [this.group(0)];
    for (let i = 1; i <= this.patternGroupCount; i++) {
      const group = this.group(i);
      result.push(group === null ? void 0 : group);
    }
    return result;
  }
  /**
  * The named groups, as the groups property of a JS RegExpExecArray: an object without a
  * prototype mapping each name to its group (undefined when it did not take part in the match),
  * or undefined when the pattern has no named groups.
  * @returns {Record<string, string|undefined>|undefined}
  * @private
  */
  namedGroupsObject() {
    if (!this.hasNamedGroups) return;
    const result = this.getNamedGroups();
    for (const name in result) if (result[name] === null) result[name] = void 0;
    return result;
  }
};
var Inst = class Inst2 {
  static ALT = 1;
  static ALT_MATCH = 2;
  static CAPTURE = 3;
  static EMPTY_WIDTH = 4;
  static FAIL = 5;
  static MATCH = 6;
  static NOP = 7;
  static RUNE = 8;
  static RUNE1 = 9;
  static RUNE_ANY = 10;
  static RUNE_ANY_NOT_NL = 11;
  static LB_WRITE = 12;
  static LB_CHECK = 13;
  static isRuneOp(op) {
    return Inst2.RUNE <= op && op <= Inst2.RUNE_ANY_NOT_NL;
  }
  static escapeRunes(runes) {
    let out = '"';
    for (let rune of runes) out += Utils.escapeRune(rune);
    out += '"';
    return out;
  }
  constructor(op) {
    this.op = op;
    this.out = 0;
    this.arg = 0;
    this.runes = /* @__PURE__ */ new Int32Array(0);
    this.next = null;
  }
  matchRune(r) {
    if (this.runes.length === 1) {
      const r0 = this.runes[0];
      if ((this.arg & RE2Flags.FOLD_CASE) !== 0) return Unicode.equalsIgnoreCase(r0, r);
      return r === r0;
    }
    const len = this.runes.length;
    if (len === 0) return false;
    if (len === 2 || len === 4 || len === 6 || len === 8) {
      for (let j = 0; j < len; j += 2) {
        if (r < this.runes[j]) return false;
        if (r <= this.runes[j + 1]) return true;
      }
      return false;
    }
    let base = 0;
    let n = len >> 1;
    while (n > 1) {
      const half = n >> 1;
      base += this.runes[base + half << 1] <= r ? half : 0;
      n -= half;
    }
    base += this.runes[base << 1] <= r ? 1 : 0;
    const m = base - 1;
    return m >= 0 && r <= this.runes[m << 1 | 1];
  }
  matchRunePos(r) {
    if (this.runes.length === 1) {
      const r0 = this.runes[0];
      if ((this.arg & RE2Flags.FOLD_CASE) !== 0) return Unicode.equalsIgnoreCase(r0, r) ? 0 : -1;
      return r === r0 ? 0 : -1;
    }
    const len = this.runes.length;
    if (len === 0) return -1;
    if (len === 2 || len === 4 || len === 6 || len === 8) {
      for (let j = 0; j < len; j += 2) {
        if (r < this.runes[j]) return -1;
        if (r <= this.runes[j + 1]) return Math.floor(j / 2);
      }
      return -1;
    }
    let base = 0;
    let n = len >> 1;
    while (n > 1) {
      const half = n >> 1;
      base += this.runes[base + half << 1] <= r ? half : 0;
      n -= half;
    }
    base += this.runes[base << 1] <= r ? 1 : 0;
    const m = base - 1;
    return m >= 0 && r <= this.runes[m << 1 | 1] ? m : -1;
  }
  /**
  *
  * @returns {string}
  */
  toString() {
    switch (this.op) {
      case Inst2.ALT:
        return `alt -> ${this.out}, ${this.arg}`;
      case Inst2.ALT_MATCH:
        return `altmatch -> ${this.out}, ${this.arg}`;
      case Inst2.CAPTURE:
        return `cap ${this.arg} -> ${this.out}`;
      case Inst2.EMPTY_WIDTH:
        return `empty ${this.arg} -> ${this.out}`;
      case Inst2.MATCH:
        return `match${this.arg !== 0 ? ` ${this.arg}` : ""}`;
      case Inst2.FAIL:
        return "fail";
      case Inst2.NOP:
        return `nop -> ${this.out}`;
      case Inst2.LB_WRITE:
        return `lbwrite ${this.arg} -> ${this.out}`;
      case Inst2.LB_CHECK:
        return `lbcheck ${this.arg} -> ${this.out}`;
      case Inst2.RUNE:
        if (this.runes === null) return "rune <null>";
        return [
          "rune ",
          Inst2.escapeRunes(this.runes),
          (this.arg & RE2Flags.FOLD_CASE) !== 0 ? "/i" : "",
          " -> ",
          this.out
        ].join("");
      case Inst2.RUNE1:
        return `rune1 ${Inst2.escapeRunes(this.runes)} -> ${this.out}`;
      case Inst2.RUNE_ANY:
        return `any -> ${this.out}`;
      case Inst2.RUNE_ANY_NOT_NL:
        return `anynotnl -> ${this.out}`;
      default:
        throw new Error("unhandled case in Inst.toString");
    }
  }
};
var Queue = class Queue2 {
  constructor(numInst) {
    this.sparse = new Int32Array(numInst);
    this.densePcs = new Int32Array(numInst);
    this.denseCaps = null;
    this.size = 0;
    this.ncap = 0;
    this.mainThreads = 0;
  }
  static INITIAL_THREADS = 32;
  init(ncap) {
    this.ncap = ncap;
    const needed = Math.min(this.densePcs.length, Queue2.INITIAL_THREADS) * ncap;
    if (!this.denseCaps || this.denseCaps.length < needed) this.denseCaps = new Int32Array(needed);
  }
  growCaps(needed) {
    const limit = this.densePcs.length * this.ncap;
    const grown = new Int32Array(Math.min(limit, Math.max(needed, 2 * this.denseCaps.length)));
    grown.set(this.denseCaps);
    this.denseCaps = grown;
  }
  contains(pc) {
    const j = this.sparse[pc];
    return j < this.size && this.densePcs[j] === pc;
  }
  isEmpty() {
    return this.size === 0;
  }
  add(pc) {
    const j = this.size++;
    this.sparse[pc] = j;
    this.densePcs[j] = pc;
    return j;
  }
  clear() {
    this.size = 0;
    this.mainThreads = 0;
  }
  toString() {
    let out = "{";
    for (let i = 0; i < this.size; i++) {
      if (i !== 0) out += ", ";
      out += this.densePcs[i];
    }
    out += "}";
    return out;
  }
};
var LookbehindState = class {
  constructor(prog) {
    this.pos = -1;
    this.pcs = new Int32Array(prog.numInst());
    this.size = 0;
    this.lbTable = new Int32Array(prog.numLb + 1);
  }
  reset() {
    this.pos = -1;
    this.size = 0;
  }
};
var Machine = class Machine2 {
  static fromRE2(re2) {
    const m = new Machine2();
    m.prog = re2.prog;
    m.re2 = re2;
    m.q0 = new Queue(m.prog.numInst());
    m.q1 = new Queue(m.prog.numInst());
    m.addStack = new Int32Array(2 * (m.prog.numInst() + 1));
    m.matched = false;
    m.matchcap = new Int32Array(m.prog.numCap < 2 ? 2 : m.prog.numCap);
    m.ncap = 0;
    return m;
  }
  constructor() {
    this.prog = null;
    this.re2 = null;
    this.q0 = null;
    this.q1 = null;
    this.addStack = null;
    this.matched = false;
    this.matchcap = null;
    this.ncap = 0;
    this.lbTable = null;
  }
  init(ncap) {
    this.ncap = ncap;
    if (ncap > this.matchcap.length) this.matchcap = new Int32Array(ncap).fill(-1);
    else this.matchcap.fill(-1);
    this.q0.init(ncap);
    this.q1.init(ncap);
    if (this.prog.numLb > 0) {
      if (!this.lbTable || this.lbTable.length < this.prog.numLb + 1) this.lbTable = new Int32Array(this.prog.numLb + 1);
      this.lbTable.fill(-1);
    }
  }
  submatches() {
    if (this.ncap === 0) return Utils.emptyInts();
    return Utils.toArray(this.matchcap.subarray(0, this.ncap));
  }
  match(input, pos, anchor, lbState = null) {
    const startCond = this.re2.cond;
    if (startCond === Utils.EMPTY_ALL) return false;
    if ((anchor === RE2Flags.ANCHOR_START || anchor === RE2Flags.ANCHOR_BOTH) && pos !== 0) return false;
    this.matched = false;
    this.matchcap.fill(-1);
    const hasLookbehinds = this.prog.numLb > 0;
    const matchStartPos = pos;
    let currentPos = pos;
    let resumeLookbehinds = false;
    if (hasLookbehinds) {
      if (lbState !== null && lbState.pos >= 0 && lbState.pos <= pos) {
        currentPos = lbState.pos;
        resumeLookbehinds = true;
      } else currentPos = 0;
    }
    let saveLookbehinds = hasLookbehinds && lbState !== null;
    let runq = this.q0;
    let nextq = this.q1;
    let r = input.step(currentPos);
    let rune = r >> 3;
    let width = r & 7;
    let rune1 = -1;
    let width1 = 0;
    if (r !== MachineInputBase.EOF()) {
      r = input.step(currentPos + width);
      rune1 = r >> 3;
      width1 = r & 7;
    }
    let flag;
    if (currentPos === 0) flag = Utils.emptyOpContext(-1, rune);
    else flag = input.context(currentPos);
    if (hasLookbehinds) {
      if (resumeLookbehinds) this.restoreLookbehinds(lbState, runq, flag);
      else this.spawnLookbehinds(runq, currentPos, flag);
    }
    while (true) {
      if (runq.mainThreads === 0) {
        if ((startCond & Utils.EMPTY_BEGIN_TEXT) !== 0 && currentPos !== 0) break;
        if ((anchor === RE2Flags.ANCHOR_START || anchor === RE2Flags.ANCHOR_BOTH) && currentPos !== 0) break;
        if (this.matched) break;
        if (this.prog.numLb === 0 && runq.isEmpty() && !(this.re2.prefix.length === 0) && rune1 !== this.re2.prefixRune && input.canCheckPrefix()) {
          const advance = input.index(this.re2, currentPos);
          if (advance < 0) break;
          currentPos += advance;
          r = input.step(currentPos);
          rune = r >> 3;
          width = r & 7;
          r = input.step(currentPos + width);
          rune1 = r >> 3;
          width1 = r & 7;
          flag = input.context(currentPos);
        }
      }
      if (currentPos >= matchStartPos) {
        if (saveLookbehinds) {
          this.saveLookbehinds(lbState, runq, currentPos);
          saveLookbehinds = false;
        }
        if (!this.matched && (currentPos === 0 || anchor === RE2Flags.UNANCHORED)) {
          if (this.ncap > 0) this.matchcap[0] = currentPos;
          this.add(runq, this.prog.start, currentPos, this.matchcap, 0, flag);
        }
      }
      const nextPos = currentPos + width;
      flag = input.context(nextPos);
      this.step(runq, nextq, currentPos, nextPos, rune, flag, anchor, currentPos === input.endPos());
      if (width === 0) break;
      if (this.ncap === 0 && this.matched) break;
      currentPos += width;
      rune = rune1;
      width = width1;
      if (rune !== -1) {
        r = input.step(currentPos + width);
        rune1 = r >> 3;
        width1 = r & 7;
      }
      const tmpq = runq;
      runq = nextq;
      nextq = tmpq;
    }
    runq.clear();
    nextq.clear();
    return this.matched;
  }
  matchSet(input, pos, anchor) {
    const startCond = this.re2.cond;
    if (startCond === Utils.EMPTY_ALL) return [];
    if ((anchor === RE2Flags.ANCHOR_START || anchor === RE2Flags.ANCHOR_BOTH) && pos !== 0) return [];
    let currentPos = this.prog.numLb > 0 ? 0 : pos;
    let matchStartPos = pos;
    let runq = this.q0;
    let nextq = this.q1;
    let r = input.step(currentPos);
    let rune = r >> 3;
    let width = r & 7;
    let rune1 = -1;
    let width1 = 0;
    if (r !== MachineInputBase.EOF()) {
      r = input.step(currentPos + width);
      rune1 = r >> 3;
      width1 = r & 7;
    }
    let flag = currentPos === 0 ? Utils.emptyOpContext(-1, rune) : input.context(currentPos);
    const matches2 = /* @__PURE__ */ new Set();
    if (this.prog.numLb > 0) this.spawnLookbehinds(runq, currentPos, flag);
    while (true) {
      if (runq.mainThreads === 0) {
        if ((startCond & Utils.EMPTY_BEGIN_TEXT) !== 0 && currentPos !== 0) break;
        if ((anchor === RE2Flags.ANCHOR_START || anchor === RE2Flags.ANCHOR_BOTH) && currentPos !== 0) break;
      }
      if (currentPos === 0 || anchor === RE2Flags.UNANCHORED) {
        if (currentPos >= matchStartPos) this.add(runq, this.prog.start, currentPos, this.matchcap, 0, flag);
      }
      const nextPos = currentPos + width;
      flag = input.context(nextPos);
      for (let j = 0; j < runq.size; j++) {
        const pc = runq.densePcs[j];
        const i = this.prog.inst[pc];
        const capOffset = j * this.ncap;
        let add = false;
        switch (i.op) {
          case Inst.MATCH:
            if (anchor === RE2Flags.ANCHOR_BOTH && currentPos !== input.endPos()) break;
            matches2.add(i.arg);
            break;
          case Inst.RUNE:
            add = i.matchRune(rune);
            break;
          case Inst.RUNE1:
            add = rune === i.runes[0];
            break;
          case Inst.RUNE_ANY:
            add = true;
            break;
          case Inst.RUNE_ANY_NOT_NL:
            add = rune !== 10;
            break;
          default:
            continue;
        }
        if (add) this.add(nextq, i.out, nextPos, runq.denseCaps, capOffset, flag);
      }
      runq.clear();
      if (width === 0) break;
      currentPos += width;
      rune = rune1;
      width = width1;
      if (rune !== -1) {
        r = input.step(currentPos + width);
        rune1 = r >> 3;
        width1 = r & 7;
      }
      const tmpq = runq;
      runq = nextq;
      nextq = tmpq;
    }
    nextq.clear();
    return Array.from(matches2).sort((a, b) => a - b);
  }
  step(runq, nextq, pos, nextPos, c, nextCond, anchor, atEnd) {
    const longest = this.re2.longest;
    for (let j = 0; j < runq.size; j++) {
      const pc = runq.densePcs[j];
      const capOffset = j * this.ncap;
      if (longest && this.matched && this.ncap > 0 && this.matchcap[0] < runq.denseCaps[capOffset]) continue;
      const i = this.prog.inst[pc];
      let add = false;
      switch (i.op) {
        case Inst.MATCH:
          if (anchor === RE2Flags.ANCHOR_BOTH && !atEnd) break;
          if (this.ncap > 0 && (!longest || !this.matched || this.matchcap[1] < pos)) {
            runq.denseCaps[capOffset + 1] = pos;
            for (let k = 0; k < this.ncap; k++) this.matchcap[k] = runq.denseCaps[capOffset + k];
          }
          if (!longest) runq.size = 0;
          this.matched = true;
          break;
        case Inst.RUNE:
          add = i.matchRune(c);
          break;
        case Inst.RUNE1:
          add = c === i.runes[0];
          break;
        case Inst.RUNE_ANY:
          add = true;
          break;
        case Inst.RUNE_ANY_NOT_NL:
          add = c !== 10;
          break;
        default:
          continue;
      }
      if (add) this.add(nextq, i.out, nextPos, runq.denseCaps, capOffset, nextCond);
    }
    runq.clear();
  }
  spawnLookbehinds(q, pos, flag) {
    for (let i = 0; i < this.prog.lbStarts.length; i++) this.add(q, this.prog.lbStarts[i], pos, this.matchcap, 0, flag);
  }
  restoreLookbehinds(lbState, q, flag) {
    this.lbTable.set(lbState.lbTable);
    for (let j = 0; j < lbState.size; j++) this.add(q, lbState.pcs[j], lbState.pos, this.matchcap, 0, flag);
  }
  saveLookbehinds(lbState, q, pos) {
    let size = 0;
    for (let j = 0; j < q.size; j++) {
      const pc = q.densePcs[j];
      if (this.prog.lbInst[pc] === 1 && Inst.isRuneOp(this.prog.inst[pc].op)) lbState.pcs[size++] = pc;
    }
    lbState.size = size;
    lbState.pos = pos;
    lbState.lbTable.set(this.lbTable);
  }
  add(q, pc, pos, capArray, capOffset, cond) {
    const stk = this.addStack;
    let nstk = 0;
    for (; ; ) {
      while (pc !== 0 && !q.contains(pc)) {
        const d = q.add(pc);
        const inst = this.prog.inst[pc];
        switch (inst.op) {
          case Inst.FAIL:
            pc = 0;
            break;
          case Inst.ALT:
          case Inst.ALT_MATCH:
            stk[nstk++] = inst.arg;
            stk[nstk++] = 0;
            pc = inst.out;
            break;
          case Inst.EMPTY_WIDTH:
            pc = (inst.arg & ~cond) === 0 ? inst.out : 0;
            break;
          case Inst.NOP:
            pc = inst.out;
            break;
          case Inst.CAPTURE:
            if (inst.arg < this.ncap) {
              stk[nstk++] = -inst.arg - 1;
              stk[nstk++] = capArray[capOffset + inst.arg];
              capArray[capOffset + inst.arg] = pos;
            }
            pc = inst.out;
            break;
          case Inst.LB_WRITE:
            this.lbTable[Math.abs(inst.arg)] = pos;
            pc = inst.out;
            break;
          case Inst.LB_CHECK:
            if (inst.arg > 0) pc = this.lbTable[inst.arg] === pos ? inst.out : 0;
            else pc = this.lbTable[-inst.arg] !== pos ? inst.out : 0;
            break;
          case Inst.MATCH:
          case Inst.RUNE:
          case Inst.RUNE1:
          case Inst.RUNE_ANY:
          case Inst.RUNE_ANY_NOT_NL:
            if (this.prog.lbInst[pc] === 0) q.mainThreads++;
            if (this.ncap > 0) {
              const destOffset = d * this.ncap;
              if (destOffset + this.ncap > q.denseCaps.length) q.growCaps(destOffset + this.ncap);
              for (let c = 0; c < this.ncap; c++) q.denseCaps[destOffset + c] = capArray[capOffset + c];
            }
            pc = 0;
            break;
          default:
            throw new RE2JSInternalException("unhandled");
        }
      }
      if (nstk === 0) return;
      nstk -= 2;
      const entry = stk[nstk];
      if (entry < 0) {
        capArray[capOffset - entry - 1] = stk[nstk + 1];
        pc = 0;
      } else pc = entry;
    }
  }
};
var hashState = (pcs, flag, ids) => {
  let h = -2128831035;
  for (let i = 0; i < pcs.length; i++) {
    h ^= pcs[i];
    h = Math.imul(h, 16777619);
  }
  h ^= flag;
  h = Math.imul(h, 16777619);
  for (let i = 0; i < ids.length; i++) {
    h ^= ids[i];
    h = Math.imul(h, 16777619);
  }
  return h;
};
var arraysEqual = (a, b) => {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
};
var isState = (state, pcs, flag, ids) => state.flag === flag && arraysEqual(state.nfaStates, pcs) && arraysEqual(state.matchIDs, ids);
var NO_IDS = [];
var END_TEXT = -1;
var DFAState = class {
  constructor(nfaStates, flag, matchIDs) {
    this.nfaStates = nfaStates;
    this.flag = flag;
    this.isMatch = (flag & DFA.FLAG_MATCH) !== 0;
    this.matchIDs = matchIDs;
    this.next = null;
    this.nextAnchored = null;
  }
};
var DFA = class DFA2 {
  static FLAG_EMPTY_MASK = 255;
  static FLAG_MATCH = 256;
  static FLAG_LAST_WORD = 512;
  static FLAG_NEED_SHIFT = 16;
  static STATE_OVERHEAD = 150;
  static ARRAY_OVERHEAD = 40;
  static ELEMENT_SIZE = 8;
  static TABLE_OVERHEAD = 48;
  static PROGRESS_PER_STATE = 10;
  constructor(prog, maxMem = 8388608) {
    this.prog = prog;
    this.maxMem = maxMem;
    this.stateCache = /* @__PURE__ */ new Map();
    this.stateCount = 0;
    this.startStates = /* @__PURE__ */ new Map();
    this.failed = false;
    for (let pc = 0; pc < prog.numInst(); pc++) {
      const op = prog.getInst(pc).op;
      if (op === Inst.LB_WRITE || op === Inst.LB_CHECK) {
        this.failed = true;
        break;
      }
    }
    this.computeRuneClasses();
    this.stateBudget = maxMem;
    this.memBudget = maxMem;
  }
  computeRuneClasses() {
    const bounds = /* @__PURE__ */ new Set();
    const addRange = (lo, hi) => {
      bounds.add(lo);
      bounds.add(hi + 1);
    };
    for (let pc = 0; pc < this.prog.numInst(); pc++) {
      const inst = this.prog.getInst(pc);
      switch (inst.op) {
        case Inst.RUNE:
        case Inst.RUNE1:
          if (inst.runes.length === 1) {
            addRange(inst.runes[0], inst.runes[0]);
            if ((inst.arg & RE2Flags.FOLD_CASE) !== 0) for (let f = Unicode.simpleFold(inst.runes[0]); f !== inst.runes[0]; f = Unicode.simpleFold(f)) addRange(f, f);
          } else for (let j = 0; j < inst.runes.length; j += 2) addRange(inst.runes[j], inst.runes[j + 1]);
          break;
        case Inst.RUNE_ANY_NOT_NL:
          addRange(10, 10);
          break;
        case Inst.EMPTY_WIDTH:
          if ((inst.arg & (Utils.EMPTY_BEGIN_LINE | Utils.EMPTY_END_LINE)) !== 0) addRange(10, 10);
          if ((inst.arg & (Utils.EMPTY_WORD_BOUNDARY | Utils.EMPTY_NO_WORD_BOUNDARY)) !== 0) {
            addRange(48, 57);
            addRange(65, 90);
            addRange(95, 95);
            addRange(97, 122);
          }
      }
    }
    bounds.delete(0);
    this.classBounds = Int32Array.from(bounds).sort();
    this.numClasses = this.classBounds.length + 1;
    const latin1Class = new Int32Array(Unicode.MAX_LATIN1 + 1);
    for (let r = 0; r <= Unicode.MAX_LATIN1; r++) latin1Class[r] = this.searchClass(r);
    this.latin1Class = latin1Class;
  }
  runeClass(r) {
    if (r <= Unicode.MAX_LATIN1) return this.latin1Class[r];
    return this.searchClass(r);
  }
  searchClass(r) {
    const bounds = this.classBounds;
    let lo = 0;
    let hi = bounds.length;
    while (lo < hi) {
      const mid = lo + hi >> 1;
      if (bounds[mid] <= r) lo = mid + 1;
      else hi = mid;
    }
    return lo;
  }
  closure(pcs, flag) {
    const closure = /* @__PURE__ */ new Set();
    const stack = Array.from(pcs);
    let needflags = 0;
    while (stack.length > 0) {
      const pc = stack.pop();
      if (pc === 0 || closure.has(pc)) continue;
      closure.add(pc);
      const inst = this.prog.getInst(pc);
      switch (inst.op) {
        case Inst.ALT:
        case Inst.ALT_MATCH:
          stack.push(inst.out);
          stack.push(inst.arg);
          break;
        case Inst.NOP:
        case Inst.CAPTURE:
          stack.push(inst.out);
          break;
        case Inst.EMPTY_WIDTH:
          needflags |= inst.arg;
          if ((inst.arg & ~flag) === 0) stack.push(inst.out);
      }
    }
    return {
      pcs: Array.from(closure).sort((a, b) => a - b),
      needflags
    };
  }
  getState(pcs, flag, ids) {
    const hash = hashState(pcs, flag, ids);
    const cached = this.stateCache.get(hash);
    if (cached instanceof DFAState) {
      if (isState(cached, pcs, flag, ids)) return cached;
    } else if (cached !== void 0) {
      for (let i = 0; i < cached.length; i++) if (isState(cached[i], pcs, flag, ids)) return cached[i];
    }
    const cost = DFA2.stateCost(pcs, ids);
    if (this.memBudget < cost) return null;
    this.memBudget -= cost;
    const state = new DFAState(pcs, flag, ids);
    if (cached === void 0) this.stateCache.set(hash, state);
    else if (cached instanceof DFAState) this.stateCache.set(hash, [cached, state]);
    else cached.push(state);
    this.stateCount++;
    return state;
  }
  static stateCost(pcs, ids) {
    const idsCost = ids.length === 0 ? 0 : DFA2.ARRAY_OVERHEAD + DFA2.ELEMENT_SIZE * ids.length;
    return DFA2.STATE_OVERHEAD + DFA2.ELEMENT_SIZE * pcs.length + idsCost;
  }
  *cachedStates() {
    for (const cached of this.stateCache.values()) if (cached instanceof DFAState) yield cached;
    else yield* cached;
  }
  makeState(pcs, flag, ids) {
    const closure = this.closure(pcs, flag & DFA2.FLAG_EMPTY_MASK);
    let stateFlag = flag;
    if (closure.needflags === 0) stateFlag &= DFA2.FLAG_MATCH;
    stateFlag |= closure.needflags << DFA2.FLAG_NEED_SHIFT;
    return this.getState(closure.pcs, stateFlag, ids);
  }
  allocTable(state, anchor) {
    const size = this.numClasses + 1;
    const cost = DFA2.TABLE_OVERHEAD + DFA2.ELEMENT_SIZE * size;
    if (this.memBudget < cost) return null;
    this.memBudget -= cost;
    const table2 = new Array(size).fill(null);
    if (anchor === RE2Flags.UNANCHORED) state.next = table2;
    else state.nextAnchored = table2;
    return table2;
  }
  clearCache() {
    this.stateCache.clear();
    this.stateCount = 0;
    this.startStates.clear();
    this.memBudget = this.stateBudget;
  }
  resetCache(current) {
    this.clearCache();
    return this.getState(current.nfaStates, current.flag, current.matchIDs);
  }
  step(state, cls, rune, anchor) {
    let table2 = anchor === RE2Flags.UNANCHORED ? state.next : state.nextAnchored;
    if (table2 !== null) {
      const cached = table2[cls];
      if (cached !== null) return cached;
    } else {
      table2 = this.allocTable(state, anchor);
      if (table2 === null) return null;
    }
    const needflag = state.flag >>> DFA2.FLAG_NEED_SHIFT;
    const oldbeforeflag = state.flag & DFA2.FLAG_EMPTY_MASK;
    let beforeflag = oldbeforeflag;
    let afterflag = 0;
    if (rune === 10) {
      beforeflag |= Utils.EMPTY_END_LINE;
      afterflag |= Utils.EMPTY_BEGIN_LINE;
    }
    if (rune === END_TEXT) beforeflag |= Utils.EMPTY_END_LINE | Utils.EMPTY_END_TEXT;
    const islastword = (state.flag & DFA2.FLAG_LAST_WORD) !== 0;
    const isword = rune !== END_TEXT && Utils.isWordRune(rune);
    beforeflag |= isword === islastword ? Utils.EMPTY_NO_WORD_BOUNDARY : Utils.EMPTY_WORD_BOUNDARY;
    let pcs = state.nfaStates;
    if ((beforeflag & ~oldbeforeflag & needflag) !== 0) pcs = this.closure(pcs, beforeflag).pcs;
    const nextPCs = [];
    let ismatch = false;
    let ids = NO_IDS;
    for (let i = 0; i < pcs.length; i++) {
      const inst = this.prog.getInst(pcs[i]);
      if (inst.op === Inst.MATCH) {
        if (!ismatch) {
          ismatch = true;
          ids = [];
        }
        ids.push(inst.arg);
      } else if (rune !== END_TEXT && Inst.isRuneOp(inst.op) && inst.matchRune(rune)) nextPCs.push(inst.out);
    }
    if (ids.length > 1) ids.sort((a, b) => a - b);
    if (anchor === RE2Flags.UNANCHORED && rune !== END_TEXT) nextPCs.push(this.prog.start);
    let flag = afterflag;
    if (ismatch) flag |= DFA2.FLAG_MATCH;
    if (isword) flag |= DFA2.FLAG_LAST_WORD;
    const nextState = this.makeState(nextPCs, flag, ids);
    if (nextState === null) return null;
    table2[cls] = nextState;
    return nextState;
  }
  start(input, pos) {
    const context = input.context(pos);
    let flags;
    if ((context & Utils.EMPTY_BEGIN_TEXT) !== 0) flags = Utils.EMPTY_BEGIN_TEXT | Utils.EMPTY_BEGIN_LINE;
    else if ((context & Utils.EMPTY_BEGIN_LINE) !== 0) flags = Utils.EMPTY_BEGIN_LINE;
    else {
      const r = input.step(pos);
      const nextIsWord = r >= 0 && Utils.isWordRune(r >> 3);
      flags = (context & Utils.EMPTY_WORD_BOUNDARY) !== 0 !== nextIsWord ? DFA2.FLAG_LAST_WORD : 0;
    }
    let state = this.startStates.get(flags);
    if (state === void 0) {
      state = this.makeState([this.prog.start], flags, NO_IDS);
      if (state === null) {
        this.clearCache();
        state = this.makeState([this.prog.start], flags, NO_IDS);
        if (state === null) return null;
      }
      this.startStates.set(flags, state);
    }
    return state;
  }
  stepOrReset(state, cls, rune, anchor, pos, search) {
    let next = this.step(state, cls, rune, anchor);
    if (next !== null) return next;
    if (search.resetPos >= 0 && pos - search.resetPos < DFA2.PROGRESS_PER_STATE * this.stateCount) return null;
    search.resetPos = pos;
    const restored = this.resetCache(state);
    if (restored === null) return null;
    next = this.step(restored, cls, rune, anchor);
    return next;
  }
  run(input, pos, anchor, state, onMatch) {
    const endPos = input.endPos();
    const latin1Class = this.latin1Class;
    const unanchored = anchor === RE2Flags.UNANCHORED;
    const search = { resetPos: -1 };
    let i = pos;
    while (i < endPos) {
      const r = input.step(i);
      const rune = r >> 3;
      const width = r & 7;
      if (width === 0) break;
      const cls = rune <= Unicode.MAX_LATIN1 ? latin1Class[rune] : this.runeClass(rune);
      let next = unanchored && state.next !== null ? state.next[cls] : null;
      if (next === null) {
        next = this.stepOrReset(state, cls, rune, anchor, i, search);
        if (next === null) return null;
      }
      state = next;
      if (state.isMatch && onMatch(state, false)) return true;
      if (!unanchored && state.nfaStates.length === 0) return false;
      i += width;
    }
    state = this.stepOrReset(state, this.numClasses, END_TEXT, anchor, i, search);
    if (state === null) return null;
    return state.isMatch && onMatch(state, true);
  }
  match(input, pos, anchor) {
    if (this.failed) return null;
    if ((anchor === RE2Flags.ANCHOR_START || anchor === RE2Flags.ANCHOR_BOTH) && pos !== 0) return false;
    const startState = this.start(input, pos);
    if (startState === null) return null;
    return this.run(input, pos, anchor, startState, (state, atEnd) => anchor !== RE2Flags.ANCHOR_BOTH || atEnd);
  }
  matchSet(input, pos, anchor) {
    if (this.failed) return null;
    if ((anchor === RE2Flags.ANCHOR_START || anchor === RE2Flags.ANCHOR_BOTH) && pos !== 0) return [];
    const startState = this.start(input, pos);
    if (startState === null) return null;
    const matches2 = /* @__PURE__ */ new Set();
    const collect = (state, atEnd) => {
      if (anchor !== RE2Flags.ANCHOR_BOTH || atEnd) for (let k = 0; k < state.matchIDs.length; k++) matches2.add(state.matchIDs[k]);
      return false;
    };
    if (this.run(input, pos, anchor, startState, collect) === null) return null;
    return Array.from(matches2).sort((a, b) => a - b);
  }
};
var VISITED_BITS = 32;
var MAX_BACKTRACK_PROG = 500;
var INITIAL_JOB_CAPACITY = 256;
var MAX_BACKTRACK_VECTOR = 262144;
var BitState = class {
  constructor() {
    this.end = 0;
    this.cap = /* @__PURE__ */ new Int32Array(0);
    this.matchcap = /* @__PURE__ */ new Int32Array(0);
    this.ncap = 0;
    this.jobPc = new Int32Array(INITIAL_JOB_CAPACITY);
    this.jobArg = new Uint8Array(INITIAL_JOB_CAPACITY);
    this.jobPos = new Int32Array(INITIAL_JOB_CAPACITY);
    this.jobLen = 0;
    this.visited = /* @__PURE__ */ new Uint32Array(0);
  }
  reset(prog, end, ncap) {
    this.end = end;
    this.jobLen = 0;
    this.ncap = ncap;
    const visitedSize = prog.numInst() * (end + 1) + VISITED_BITS - 1 >>> 5;
    if (this.visited.length < visitedSize) this.visited = new Uint32Array(visitedSize);
    else this.visited.fill(0, 0, visitedSize);
    if (this.cap.length < ncap) this.cap = new Int32Array(ncap).fill(-1);
    else this.cap.fill(-1, 0, ncap);
    if (this.matchcap.length < ncap) this.matchcap = new Int32Array(ncap).fill(-1);
    else this.matchcap.fill(-1, 0, ncap);
  }
  shouldVisit(pc, pos) {
    const n = pc * (this.end + 1) + pos;
    const idx = n >>> 5;
    const mask = 1 << (n & 31);
    if ((this.visited[idx] & mask) !== 0) return false;
    this.visited[idx] |= mask;
    return true;
  }
  push(re2, pc, pos, arg) {
    if (re2.prog.getInst(pc).op !== Inst.FAIL && (arg || this.shouldVisit(pc, pos))) {
      if (this.jobLen >= this.jobPc.length) {
        const newSize = this.jobPc.length * 2;
        const newPc = new Int32Array(newSize);
        newPc.set(this.jobPc);
        this.jobPc = newPc;
        const newArg = new Uint8Array(newSize);
        newArg.set(this.jobArg);
        this.jobArg = newArg;
        const newPos = new Int32Array(newSize);
        newPos.set(this.jobPos);
        this.jobPos = newPos;
      }
      this.jobPc[this.jobLen] = pc;
      this.jobArg[this.jobLen] = arg ? 1 : 0;
      this.jobPos[this.jobLen] = pos;
      this.jobLen++;
    }
  }
  tryBacktrack(re2, input, pc, pos, anchor) {
    const longest = re2.longest;
    this.push(re2, pc, pos, false);
    while (this.jobLen > 0) {
      this.jobLen--;
      let currentPc = this.jobPc[this.jobLen];
      let arg = this.jobArg[this.jobLen] === 1;
      let currentPos = this.jobPos[this.jobLen];
      let skipShouldVisit = true;
      while (true) {
        if (!skipShouldVisit) {
          if (!this.shouldVisit(currentPc, currentPos)) break;
        }
        skipShouldVisit = false;
        const inst = re2.prog.getInst(currentPc);
        switch (inst.op) {
          case Inst.FAIL:
            break;
          case Inst.ALT:
            if (arg) {
              arg = false;
              currentPc = inst.arg;
              continue;
            } else {
              this.push(re2, currentPc, currentPos, true);
              currentPc = inst.out;
              continue;
            }
          case Inst.ALT_MATCH: {
            const outInst = re2.prog.getInst(inst.out);
            if (Inst.isRuneOp(outInst.op)) {
              this.push(re2, inst.arg, currentPos, false);
              currentPc = inst.arg;
              currentPos = this.end;
              continue;
            }
            this.push(re2, inst.out, this.end, false);
            currentPc = inst.out;
            continue;
          }
          case Inst.RUNE: {
            const r = input.step(currentPos);
            if (r === MachineInputBase.EOF()) break;
            if (!inst.matchRune(r >> 3)) break;
            currentPos += r & 7;
            currentPc = inst.out;
            continue;
          }
          case Inst.RUNE1: {
            const r = input.step(currentPos);
            if (r === MachineInputBase.EOF()) break;
            if (r >> 3 !== inst.runes[0]) break;
            currentPos += r & 7;
            currentPc = inst.out;
            continue;
          }
          case Inst.RUNE_ANY_NOT_NL: {
            const r = input.step(currentPos);
            if (r === MachineInputBase.EOF()) break;
            if (r >> 3 === 10) break;
            currentPos += r & 7;
            currentPc = inst.out;
            continue;
          }
          case Inst.RUNE_ANY: {
            const r = input.step(currentPos);
            if (r === MachineInputBase.EOF()) break;
            currentPos += r & 7;
            currentPc = inst.out;
            continue;
          }
          case Inst.CAPTURE:
            if (arg) {
              this.cap[inst.arg] = currentPos;
              break;
            } else {
              if (inst.arg < this.ncap) {
                this.push(re2, currentPc, this.cap[inst.arg], true);
                this.cap[inst.arg] = currentPos;
              }
              currentPc = inst.out;
              continue;
            }
          case Inst.EMPTY_WIDTH: {
            const flag = input.context(currentPos);
            if ((inst.arg & ~flag) !== 0) break;
            currentPc = inst.out;
            continue;
          }
          case Inst.NOP:
            currentPc = inst.out;
            continue;
          case Inst.MATCH: {
            if (anchor === RE2Flags.ANCHOR_BOTH && currentPos !== this.end) break;
            if (this.ncap === 0) return true;
            if (this.ncap > 1) this.cap[1] = currentPos;
            const old = this.matchcap[1];
            if (old === -1 || longest && currentPos > 0 && currentPos > old) this.matchcap.set(this.cap);
            if (!longest) return true;
            if (currentPos === this.end) return true;
            break;
          }
          case Inst.LB_WRITE:
          case Inst.LB_CHECK:
            throw new RE2JSInternalException("Backtracker cannot evaluate Lookbehind instructions");
          default:
            throw new RE2JSInternalException("bad inst");
        }
        break;
      }
    }
    return longest && this.matchcap.length > 1 && this.matchcap[1] >= 0;
  }
};
var bitStatePool = [];
var Backtracker = class Backtracker2 {
  static shouldBacktrack(prog) {
    return prog.numInst() <= MAX_BACKTRACK_PROG;
  }
  static maxBitStateLen(prog) {
    if (!Backtracker2.shouldBacktrack(prog)) return 0;
    return Math.floor(MAX_BACKTRACK_VECTOR / prog.numInst());
  }
  static execute(re2, input, pos, anchor, ncap) {
    const startCond = re2.cond;
    if (startCond === Utils.EMPTY_ALL) return null;
    if ((anchor === RE2Flags.ANCHOR_START || anchor === RE2Flags.ANCHOR_BOTH) && pos !== 0) return null;
    if ((startCond & Utils.EMPTY_BEGIN_TEXT) !== 0 && pos !== 0) return null;
    const b = bitStatePool.length > 0 ? bitStatePool.pop() : new BitState();
    const end = input.endPos();
    b.reset(re2.prog, end, ncap);
    let matched = false;
    if ((startCond & Utils.EMPTY_BEGIN_TEXT) !== 0 || anchor === RE2Flags.ANCHOR_START || anchor === RE2Flags.ANCHOR_BOTH) {
      if (b.ncap > 0) b.cap[0] = pos;
      if (b.tryBacktrack(re2, input, re2.prog.start, pos, anchor)) matched = true;
    } else {
      let width = -1;
      for (; pos <= end && width !== 0; pos += width) {
        if (re2.prefix.length > 0) {
          const advance = input.index(re2, pos);
          if (advance < 0) break;
          pos += advance;
        }
        if (b.ncap > 0) b.cap[0] = pos;
        if (b.tryBacktrack(re2, input, re2.prog.start, pos, anchor)) {
          matched = true;
          break;
        }
        const r = input.step(pos);
        width = r === MachineInputBase.EOF() ? 0 : r & 7;
      }
    }
    if (!matched) {
      bitStatePool.push(b);
      return null;
    }
    const result = ncap === 0 ? [] : Utils.toArray(b.matchcap.subarray(0, ncap));
    bitStatePool.push(b);
    return result;
  }
};
var QueueOnePass = class {
  constructor(size) {
    this.sparse = new Uint32Array(size);
    this.dense = new Uint32Array(size);
    this.size = 0;
    this.nextIndex = 0;
  }
  empty() {
    return this.nextIndex >= this.size;
  }
  next() {
    return this.dense[this.nextIndex++];
  }
  clear() {
    this.size = 0;
    this.nextIndex = 0;
  }
  contains(u) {
    return u < this.sparse.length && this.sparse[u] < this.size && this.dense[this.sparse[u]] === u;
  }
  insert(u) {
    if (!this.contains(u)) this.insertNew(u);
  }
  insertNew(u) {
    if (u >= this.sparse.length) return;
    this.sparse[u] = this.size;
    this.dense[this.size] = u;
    this.size++;
  }
};
var mergeRuneSets = (leftRunes, rightRunes, leftPC, rightPC) => {
  const leftLen = leftRunes.length;
  const rightLen = rightRunes.length;
  let lx = 0, rx = 0;
  const merged = [];
  const next = [];
  let ok = true;
  let ix = -1;
  const extend = (isLeft) => {
    const newArray = isLeft ? leftRunes : rightRunes;
    const low = isLeft ? lx : rx;
    const pc = isLeft ? leftPC : rightPC;
    if (ix > 0 && newArray[low] <= merged[ix]) return false;
    merged.push(newArray[low], newArray[low + 1]);
    if (isLeft) lx += 2;
    else rx += 2;
    ix += 2;
    next.push(pc);
    return true;
  };
  while (lx < leftLen || rx < rightLen) {
    if (rx >= rightLen) ok = extend(true);
    else if (lx >= leftLen) ok = extend(false);
    else if (rightRunes[rx] < leftRunes[lx]) ok = extend(false);
    else ok = extend(true);
    if (!ok) return null;
  }
  return {
    merged,
    next
  };
};
var OnePassProg = class {
  constructor(prog) {
    this.start = prog.start;
    this.numCap = prog.numCap;
    this.inst = new Array(prog.inst.length);
    for (let i = 0; i < prog.inst.length; i++) {
      const orig = prog.inst[i];
      const inst = new Inst(orig.op);
      inst.out = orig.out;
      inst.arg = orig.arg;
      inst.runes = orig.runes ? new Int32Array(orig.runes) : /* @__PURE__ */ new Int32Array(0);
      inst.next = null;
      this.inst[i] = inst;
    }
  }
};
var onePassCopy = (prog) => {
  const p = new OnePassProg(prog);
  for (let pc = 0; pc < p.inst.length; pc++) {
    const inst = p.inst[pc];
    if (inst.op !== Inst.ALT && inst.op !== Inst.ALT_MATCH) continue;
    let pAOther = "out";
    let pAAlt = "arg";
    let instAlt = p.inst[inst[pAAlt]];
    if (instAlt.op !== Inst.ALT && instAlt.op !== Inst.ALT_MATCH) {
      pAOther = "arg";
      pAAlt = "out";
      instAlt = p.inst[inst[pAAlt]];
      if (instAlt.op !== Inst.ALT && instAlt.op !== Inst.ALT_MATCH) continue;
    }
    const instOther = p.inst[inst[pAOther]];
    if (instOther.op === Inst.ALT || instOther.op === Inst.ALT_MATCH) continue;
    let pBAlt = "out";
    let pBOther = "arg";
    let patch = false;
    if (instAlt.out === pc) patch = true;
    else if (instAlt.arg === pc) {
      patch = true;
      pBAlt = "arg";
      pBOther = "out";
    }
    if (patch) instAlt[pBAlt] = inst[pAOther];
    if (inst[pAOther] === instAlt[pBAlt]) inst[pAAlt] = instAlt[pBOther];
  }
  return p;
};
var makeOnePass = (p) => {
  if (p.inst.length >= 1e3) return null;
  const instQueue = new QueueOnePass(p.inst.length);
  const visitQueue = new QueueOnePass(p.inst.length);
  const onePassRunes = new Array(p.inst.length);
  const m = new Array(p.inst.length).fill(false);
  const check = (pc) => {
    let ok = true;
    const inst = p.inst[pc];
    if (visitQueue.contains(pc)) return true;
    visitQueue.insert(pc);
    switch (inst.op) {
      case Inst.ALT:
      case Inst.ALT_MATCH: {
        ok = check(inst.out) && check(inst.arg);
        let matchOut = m[inst.out];
        let matchArg = m[inst.arg];
        if (matchOut && matchArg) return false;
        if (matchArg) {
          const tempOut = inst.out;
          inst.out = inst.arg;
          inst.arg = tempOut;
          const tempMatch = matchOut;
          matchOut = matchArg;
          matchArg = tempMatch;
        }
        if (matchOut) {
          m[pc] = true;
          inst.op = Inst.ALT_MATCH;
        }
        const leftRunes = onePassRunes[inst.out] || [];
        const rightRunes = onePassRunes[inst.arg] || [];
        const mergeRes = mergeRuneSets(leftRunes, rightRunes, inst.out, inst.arg);
        if (!mergeRes) return false;
        onePassRunes[pc] = new Int32Array(mergeRes.merged);
        inst.next = new Uint32Array(mergeRes.next);
        break;
      }
      case Inst.CAPTURE:
      case Inst.EMPTY_WIDTH:
      case Inst.NOP:
        ok = check(inst.out);
        m[pc] = m[inst.out];
        onePassRunes[pc] = onePassRunes[inst.out] ? new Int32Array(onePassRunes[inst.out]) : /* @__PURE__ */ new Int32Array(0);
        inst.next = new Uint32Array(Math.floor(onePassRunes[pc].length / 2) + 1).fill(inst.out);
        break;
      case Inst.MATCH:
      case Inst.FAIL:
        m[pc] = inst.op === Inst.MATCH;
        break;
      case Inst.RUNE: {
        m[pc] = false;
        if (inst.next && inst.next.length > 0) break;
        instQueue.insert(inst.out);
        if (!inst.runes || inst.runes.length === 0) {
          onePassRunes[pc] = /* @__PURE__ */ new Int32Array(0);
          inst.next = new Uint32Array([inst.out]);
          break;
        }
        let runes = [];
        if (inst.runes.length === 1 && (inst.arg & RE2Flags.FOLD_CASE) !== 0) {
          const r0 = inst.runes[0];
          runes.push(r0, r0);
          for (let r1 = Unicode.simpleFold(r0); r1 !== r0; r1 = Unicode.simpleFold(r1)) runes.push(r1, r1);
          runes.sort((a, b) => a - b);
        } else for (let j = 0; j < inst.runes.length; j++) runes.push(inst.runes[j]);
        onePassRunes[pc] = new Int32Array(runes);
        inst.next = new Uint32Array(Math.floor(runes.length / 2) + 1).fill(inst.out);
        inst.op = Inst.RUNE;
        break;
      }
      case Inst.RUNE1: {
        m[pc] = false;
        if (inst.next && inst.next.length > 0) break;
        instQueue.insert(inst.out);
        let runes = [];
        if ((inst.arg & RE2Flags.FOLD_CASE) !== 0) {
          const r0 = inst.runes[0];
          runes.push(r0, r0);
          for (let r1 = Unicode.simpleFold(r0); r1 !== r0; r1 = Unicode.simpleFold(r1)) runes.push(r1, r1);
          runes.sort((a, b) => a - b);
        } else runes.push(inst.runes[0], inst.runes[0]);
        onePassRunes[pc] = new Int32Array(runes);
        inst.next = new Uint32Array(Math.floor(runes.length / 2) + 1).fill(inst.out);
        inst.op = Inst.RUNE;
        break;
      }
      case Inst.RUNE_ANY:
        m[pc] = false;
        if (inst.next && inst.next.length > 0) break;
        instQueue.insert(inst.out);
        onePassRunes[pc] = new Int32Array([0, Unicode.MAX_RUNE]);
        inst.next = new Uint32Array([inst.out]);
        break;
      case Inst.RUNE_ANY_NOT_NL:
        m[pc] = false;
        if (inst.next && inst.next.length > 0) break;
        instQueue.insert(inst.out);
        onePassRunes[pc] = new Int32Array([
          0,
          9,
          11,
          Unicode.MAX_RUNE
        ]);
        inst.next = new Uint32Array(Math.floor(onePassRunes[pc].length / 2) + 1).fill(inst.out);
    }
    return ok;
  };
  instQueue.clear();
  instQueue.insert(p.start);
  while (!instQueue.empty()) {
    visitQueue.clear();
    if (!check(instQueue.next())) return null;
  }
  for (let i = 0; i < p.inst.length; i++) if (onePassRunes[i]) p.inst[i].runes = onePassRunes[i];
  return p;
};
var cleanupOnePass = (p, original) => {
  for (let ix = 0; ix < original.inst.length; ix++) {
    const instOriginal = original.inst[ix];
    switch (instOriginal.op) {
      case Inst.ALT:
      case Inst.ALT_MATCH:
      case Inst.RUNE:
        break;
      case Inst.CAPTURE:
      case Inst.EMPTY_WIDTH:
      case Inst.NOP:
      case Inst.MATCH:
      case Inst.FAIL:
        p.inst[ix].next = null;
        break;
      case Inst.RUNE1:
      case Inst.RUNE_ANY:
      case Inst.RUNE_ANY_NOT_NL:
        p.inst[ix].next = null;
        p.inst[ix].op = instOriginal.op;
        p.inst[ix].runes = instOriginal.runes ? new Int32Array(instOriginal.runes) : /* @__PURE__ */ new Int32Array(0);
    }
  }
};
var OnePass = class OnePass2 {
  static compile(prog) {
    if (prog.start === 0) return null;
    if (prog.numLb > 0) return null;
    const startInst = prog.inst[prog.start];
    if (startInst.op !== Inst.EMPTY_WIDTH || (startInst.arg & Utils.EMPTY_BEGIN_TEXT) === 0) return null;
    let hasAlt = false;
    for (let i = 0; i < prog.inst.length; i++) if (prog.inst[i].op === Inst.ALT || prog.inst[i].op === Inst.ALT_MATCH) {
      hasAlt = true;
      break;
    }
    for (let i = 0; i < prog.inst.length; i++) {
      const inst = prog.inst[i];
      const opOut = prog.inst[inst.out].op;
      switch (inst.op) {
        case Inst.ALT:
        case Inst.ALT_MATCH:
          if (opOut === Inst.MATCH || prog.inst[inst.arg].op === Inst.MATCH) return null;
          break;
        case Inst.EMPTY_WIDTH:
          if (opOut === Inst.MATCH) {
            if ((inst.arg & Utils.EMPTY_END_TEXT) === Utils.EMPTY_END_TEXT) continue;
            return null;
          }
          break;
        default:
          if (opOut === Inst.MATCH && hasAlt) return null;
      }
    }
    let p = onePassCopy(prog);
    p = makeOnePass(p);
    if (p !== null) cleanupOnePass(p, prog);
    return p;
  }
  static next(inst, r) {
    const nextIdx = inst.matchRunePos(r);
    if (nextIdx >= 0) return inst.next[nextIdx];
    if (inst.op === Inst.ALT_MATCH) return inst.out;
    return 0;
  }
  static execute(re2, input, pos, anchor, ncap) {
    const onepass = re2.onepass;
    if (!onepass) return null;
    const matchcap = new Int32Array(ncap).fill(-1);
    let matched = false;
    let r = input.step(pos);
    let rune = r >> 3;
    let width = r & 7;
    let r1 = MachineInputBase.EOF();
    let rune1 = -1;
    let width1 = 0;
    if (r !== MachineInputBase.EOF()) {
      r1 = input.step(pos + width);
      if (r1 !== MachineInputBase.EOF()) {
        rune1 = r1 >> 3;
        width1 = r1 & 7;
      }
    }
    let flag = pos === 0 ? Utils.emptyOpContext(-1, rune) : input.context(pos);
    let pc = onepass.start;
    let inst;
    while (true) {
      inst = onepass.inst[pc];
      pc = inst.out;
      switch (inst.op) {
        case Inst.MATCH:
          if (anchor === RE2Flags.ANCHOR_BOTH && pos !== input.endPos()) return null;
          matched = true;
          if (matchcap.length > 0) {
            matchcap[0] = 0;
            matchcap[1] = pos;
          }
          return ncap === 0 ? [] : Utils.toArray(matchcap);
        case Inst.RUNE:
          if (!inst.matchRune(rune)) return null;
          break;
        case Inst.RUNE1:
          if (rune !== inst.runes[0]) return null;
          break;
        case Inst.RUNE_ANY:
          break;
        case Inst.RUNE_ANY_NOT_NL:
          if (rune === 10) return null;
          break;
        case Inst.ALT:
        case Inst.ALT_MATCH:
          pc = OnePass2.next(inst, rune);
          continue;
        case Inst.FAIL:
          return null;
        case Inst.NOP:
          continue;
        case Inst.EMPTY_WIDTH:
          if ((inst.arg & ~flag) !== 0) return null;
          continue;
        case Inst.CAPTURE:
          if (inst.arg < matchcap.length) matchcap[inst.arg] = pos;
          continue;
        default:
          throw new RE2JSInternalException("bad inst");
      }
      if (width === 0) break;
      flag = Utils.emptyOpContext(rune, rune1);
      pos += width;
      rune = rune1;
      width = width1;
      if (rune !== -1) {
        r1 = input.step(pos + width);
        if (r1 !== MachineInputBase.EOF()) {
          rune1 = r1 >> 3;
          width1 = r1 & 7;
        } else {
          rune1 = -1;
          width1 = 0;
        }
      }
    }
    if (!matched) return null;
    return ncap === 0 ? [] : Utils.toArray(matchcap);
  }
};
var Regexp = class Regexp2 {
  static Op = createEnum([
    "NO_MATCH",
    "EMPTY_MATCH",
    "LITERAL",
    "CHAR_CLASS",
    "ANY_CHAR_NOT_NL",
    "ANY_CHAR",
    "BEGIN_LINE",
    "END_LINE",
    "BEGIN_TEXT",
    "END_TEXT",
    "WORD_BOUNDARY",
    "NO_WORD_BOUNDARY",
    "CAPTURE",
    "STAR",
    "PLUS",
    "QUEST",
    "REPEAT",
    "CONCAT",
    "ALTERNATE",
    "PLB",
    "NLB",
    "LEFT_PAREN",
    "VERTICAL_BAR"
  ]);
  static isPseudoOp(op) {
    return op >= Regexp2.Op.LEFT_PAREN;
  }
  static emptySubs() {
    return [];
  }
  static quoteIfHyphen(rune) {
    if (rune === Codepoint.CODES["-"]) return "\\";
    return "";
  }
  static fromRegexp(re) {
    const regex = new Regexp2(re.op);
    regex.flags = re.flags;
    regex.subs = re.subs;
    regex.runes = re.runes;
    regex.cap = re.cap;
    regex.min = re.min;
    regex.max = re.max;
    regex.name = re.name;
    regex.namedGroups = re.namedGroups;
    regex.lb = re.lb;
    return regex;
  }
  constructor(op) {
    this.op = op;
    this.flags = 0;
    this.subs = Regexp2.emptySubs();
    this.runes = /* @__PURE__ */ new Int32Array(0);
    this.min = 0;
    this.max = 0;
    this.cap = 0;
    this.name = null;
    this.namedGroups = /* @__PURE__ */ Object.create(null);
    this.lb = 0;
  }
  reinit() {
    this.flags = 0;
    this.subs = Regexp2.emptySubs();
    this.runes = /* @__PURE__ */ new Int32Array(0);
    this.cap = 0;
    this.min = 0;
    this.max = 0;
    this.name = null;
    this.namedGroups = /* @__PURE__ */ Object.create(null);
    this.lb = 0;
  }
  toString() {
    return this.appendTo();
  }
  appendTo() {
    let out = "";
    switch (this.op) {
      case Regexp2.Op.NO_MATCH:
        out += "[^\\x00-\\x{10FFFF}]";
        break;
      case Regexp2.Op.EMPTY_MATCH:
        out += "(?:)";
        break;
      case Regexp2.Op.STAR:
      case Regexp2.Op.PLUS:
      case Regexp2.Op.QUEST:
      case Regexp2.Op.REPEAT: {
        const sub = this.subs[0];
        if (sub.op > Regexp2.Op.CAPTURE || sub.op === Regexp2.Op.LITERAL && sub.runes.length > 1) out += `(?:${sub.appendTo()})`;
        else out += sub.appendTo();
        switch (this.op) {
          case Regexp2.Op.STAR:
            out += "*";
            break;
          case Regexp2.Op.PLUS:
            out += "+";
            break;
          case Regexp2.Op.QUEST:
            out += "?";
            break;
          case Regexp2.Op.REPEAT:
            out += `{${this.min}`;
            if (this.min !== this.max) {
              out += ",";
              if (this.max >= 0) out += this.max;
            }
            out += "}";
        }
        if ((this.flags & RE2Flags.NON_GREEDY) !== 0) out += "?";
        break;
      }
      case Regexp2.Op.CONCAT:
        for (let sub of this.subs) if (sub.op === Regexp2.Op.ALTERNATE) out += `(?:${sub.appendTo()})`;
        else out += sub.appendTo();
        break;
      case Regexp2.Op.ALTERNATE: {
        let sep = "";
        for (let sub of this.subs) {
          out += sep;
          sep = "|";
          out += sub.appendTo();
        }
        break;
      }
      case Regexp2.Op.LITERAL:
        if ((this.flags & RE2Flags.FOLD_CASE) !== 0) out += "(?i:";
        for (let rune of this.runes) out += Utils.escapeRune(rune);
        if ((this.flags & RE2Flags.FOLD_CASE) !== 0) out += ")";
        break;
      case Regexp2.Op.ANY_CHAR_NOT_NL:
        out += "(?-s:.)";
        break;
      case Regexp2.Op.ANY_CHAR:
        out += "(?s:.)";
        break;
      case Regexp2.Op.PLB:
        out += `(?<=${this.subs[0].appendTo()})`;
        break;
      case Regexp2.Op.NLB:
        out += `(?<!${this.subs[0].appendTo()})`;
        break;
      case Regexp2.Op.CAPTURE:
        if (this.name === null || this.name.length === 0) out += "(";
        else out += `(?P<${this.name}>`;
        if (this.subs[0].op !== Regexp2.Op.EMPTY_MATCH) out += this.subs[0].appendTo();
        out += ")";
        break;
      case Regexp2.Op.BEGIN_TEXT:
        out += "\\A";
        break;
      case Regexp2.Op.END_TEXT:
        if ((this.flags & RE2Flags.WAS_DOLLAR) !== 0) out += "(?-m:$)";
        else out += "\\z";
        break;
      case Regexp2.Op.BEGIN_LINE:
        out += "^";
        break;
      case Regexp2.Op.END_LINE:
        out += "$";
        break;
      case Regexp2.Op.WORD_BOUNDARY:
        out += "\\b";
        break;
      case Regexp2.Op.NO_WORD_BOUNDARY:
        out += "\\B";
        break;
      case Regexp2.Op.CHAR_CLASS:
        if (this.runes.length % 2 !== 0) {
          out += "[invalid char class]";
          break;
        }
        out += "[";
        if (this.runes.length === 0) out += "^\\x00-\\x{10FFFF}";
        else if (this.runes[0] === 0 && this.runes[this.runes.length - 1] === Unicode.MAX_RUNE) {
          out += "^";
          for (let i = 1; i < this.runes.length - 1; i += 2) {
            const lo = this.runes[i] + 1;
            const hi = this.runes[i + 1] - 1;
            out += Regexp2.quoteIfHyphen(lo);
            out += Utils.escapeRune(lo);
            if (lo !== hi) {
              out += "-";
              out += Regexp2.quoteIfHyphen(hi);
              out += Utils.escapeRune(hi);
            }
          }
        } else for (let i = 0; i < this.runes.length; i += 2) {
          const lo = this.runes[i];
          const hi = this.runes[i + 1];
          out += Regexp2.quoteIfHyphen(lo);
          out += Utils.escapeRune(lo);
          if (lo !== hi) {
            out += "-";
            out += Regexp2.quoteIfHyphen(hi);
            out += Utils.escapeRune(hi);
          }
        }
        out += "]";
        break;
      default:
        out += this.op;
    }
    return out;
  }
  maxCap() {
    let m = 0;
    if (this.op === Regexp2.Op.CAPTURE) m = this.cap;
    if (this.subs !== null) for (let sub of this.subs) {
      const n = sub.maxCap();
      if (m < n) m = n;
    }
    return m;
  }
  equals(that) {
    if (!(that !== null && that instanceof Regexp2)) return false;
    if (this.op !== that.op) return false;
    switch (this.op) {
      case Regexp2.Op.END_TEXT:
        if ((this.flags & RE2Flags.WAS_DOLLAR) !== (that.flags & RE2Flags.WAS_DOLLAR)) return false;
        break;
      case Regexp2.Op.LITERAL:
      case Regexp2.Op.CHAR_CLASS:
        if ((this.flags & RE2Flags.FOLD_CASE) !== (that.flags & RE2Flags.FOLD_CASE)) return false;
        if (this.runes === null && that.runes === null) break;
        if (this.runes === null || that.runes === null) return false;
        if (this.runes.length !== that.runes.length) return false;
        for (let i = 0; i < this.runes.length; i++) if (this.runes[i] !== that.runes[i]) return false;
        break;
      case Regexp2.Op.ALTERNATE:
      case Regexp2.Op.CONCAT:
        if (this.subs.length !== that.subs.length) return false;
        for (let i = 0; i < this.subs.length; ++i) if (!this.subs[i].equals(that.subs[i])) return false;
        break;
      case Regexp2.Op.STAR:
      case Regexp2.Op.PLUS:
      case Regexp2.Op.QUEST:
        if ((this.flags & RE2Flags.NON_GREEDY) !== (that.flags & RE2Flags.NON_GREEDY) || !this.subs[0].equals(that.subs[0])) return false;
        break;
      case Regexp2.Op.REPEAT:
        if ((this.flags & RE2Flags.NON_GREEDY) !== (that.flags & RE2Flags.NON_GREEDY) || this.min !== that.min || this.max !== that.max || !this.subs[0].equals(that.subs[0])) return false;
        break;
      case Regexp2.Op.CAPTURE:
        if (this.cap !== that.cap || (this.name === null ? that.name !== null : this.name !== that.name) || !this.subs[0].equals(that.subs[0])) return false;
        break;
      case Regexp2.Op.PLB:
      case Regexp2.Op.NLB:
        if (this.lb !== that.lb || !this.subs[0].equals(that.subs[0])) return false;
    }
    return true;
  }
};
var RegexpWalker = class {
  static walk(root, handler) {
    const stack = [];
    let re = root;
    let result;
    for (; ; ) {
      if (re.subs.length === 0) result = handler.leaf(re);
      else {
        const state = handler.enter(re);
        if (state.result === void 0) {
          stack.push({
            re,
            state,
            i: 0
          });
          re = re.subs[0];
          continue;
        }
        result = state.result;
      }
      for (; ; ) {
        if (stack.length === 0) return result;
        const frame = stack[stack.length - 1];
        handler.child(frame.re, frame.state, result, frame.i);
        frame.i++;
        if (frame.state.result === void 0 && frame.i < frame.re.subs.length) {
          re = frame.re.subs[frame.i];
          break;
        }
        stack.pop();
        result = frame.state.result !== void 0 ? frame.state.result : handler.leave(frame.re, frame.state);
      }
    }
  }
};
var AhoCorasick = class {
  constructor(words, alphabetSize) {
    const edges = /* @__PURE__ */ new Map();
    const parent = [0];
    const unit = [0];
    const depth = [0];
    const terminal = [0];
    for (const word of words) {
      let node = 0;
      for (let i = 0; i < word.length; i++) {
        const key = node * alphabetSize + word[i];
        let child = edges.get(key);
        if (child === void 0) {
          child = parent.length;
          edges.set(key, child);
          parent.push(node);
          unit.push(word[i]);
          depth.push(depth[node] + 1);
          terminal.push(0);
        }
        node = child;
      }
      terminal[node] = 1;
    }
    const numNodes = parent.length;
    const children = new Int32Array(numNodes - 1);
    for (let c = 1; c < numNodes; c++) children[c - 1] = c;
    children.sort((a, b) => parent[a] - parent[b] || unit[a] - unit[b]);
    const childStart = new Int32Array(numNodes + 1);
    for (let c = 1; c < numNodes; c++) childStart[parent[c] + 1]++;
    for (let n = 0; n < numNodes; n++) childStart[n + 1] += childStart[n];
    const childUnit = new Int32Array(numNodes - 1);
    for (let k = 0; k < children.length; k++) childUnit[k] = unit[children[k]];
    this.childStart = childStart;
    this.childUnit = childUnit;
    this.childNode = children;
    const byDepth = new Int32Array(numNodes);
    for (let n = 0; n < numNodes; n++) byDepth[n] = n;
    byDepth.sort((a, b) => depth[a] - depth[b]);
    const fail = new Int32Array(numNodes);
    const match = Uint8Array.from(terminal);
    for (let k = 1; k < numNodes; k++) {
      const c = byDepth[k];
      const p = parent[c];
      if (p !== 0) {
        let f = fail[p];
        let next = this.next(f, unit[c]);
        while (next < 0 && f !== 0) {
          f = fail[f];
          next = this.next(f, unit[c]);
        }
        fail[c] = next >= 0 ? next : 0;
      }
      match[c] |= match[fail[c]];
    }
    this.fail = fail;
    this.match = match;
  }
  next(node, u) {
    let lo = this.childStart[node];
    let hi = this.childStart[node + 1];
    const units = this.childUnit;
    while (lo < hi) {
      const mid = lo + hi >> 1;
      const m = units[mid];
      if (m === u) return this.childNode[mid];
      if (m < u) lo = mid + 1;
      else hi = mid;
    }
    return -1;
  }
  advance(node, u) {
    for (; ; ) {
      const next = this.next(node, u);
      if (next >= 0) return next;
      if (node === 0) return 0;
      node = this.fail[node];
    }
  }
  searchUTF16(charSeq, start, end) {
    let node = 0;
    for (let i = start; i < end; i++) {
      node = this.advance(node, charSeq.charCodeAt(i));
      if (this.match[node] === 1) return true;
    }
    return false;
  }
  searchUTF8(bytes, start, end) {
    let node = 0;
    for (let i = start; i < end; i++) {
      node = this.advance(node, bytes[i]);
      if (this.match[node] === 1) return true;
    }
    return false;
  }
};
var Prefilter = class Prefilter2 {
  static Type = {
    NONE: 0,
    EXACT: 1,
    AND: 2,
    OR: 3
  };
  static MAX_SCANS = 32;
  static MAX_AC_UNITS = 1 << 18;
  constructor(type) {
    this.type = type;
    this.subs = [];
    this.str = "";
    this.bytes = null;
    this.cost = type === Prefilter2.Type.EXACT ? 1 : 0;
    this.allExact = false;
    this.ac16 = null;
    this.ac8 = null;
  }
  automaton16() {
    if (this.ac16 === null) {
      const words = this.subs.map((s) => {
        const arr = new Array(s.str.length);
        for (let i = 0; i < s.str.length; i++) arr[i] = s.str.charCodeAt(i);
        return arr;
      });
      this.ac16 = new AhoCorasick(words, 65536);
    }
    return this.ac16;
  }
  automaton8() {
    if (this.ac8 === null) this.ac8 = new AhoCorasick(this.subs.map((s) => s.bytes), 256);
    return this.ac8;
  }
  eval(input, pos) {
    switch (this.type) {
      case Prefilter2.Type.NONE:
        return true;
      case Prefilter2.Type.EXACT:
        return input.hasString(this, pos);
      case Prefilter2.Type.AND:
        for (let i = 0; i < this.subs.length; i++) if (!this.subs[i].eval(input, pos)) return false;
        return true;
      case Prefilter2.Type.OR:
        if (this.allExact) return input.hasAnyString(this, pos);
        for (let i = 0; i < this.subs.length; i++) if (this.subs[i].eval(input, pos)) return true;
        return false;
      default:
        return true;
    }
  }
};
var PrefilterTree = class PrefilterTree2 {
  static build(re) {
    if (!re) return new Prefilter(Prefilter.Type.NONE);
    return RegexpWalker.walk(re, PrefilterTree2.WALKER);
  }
  static WALKER = {
    leaf: (re) => PrefilterTree2.leaf(re),
    enter: (re) => PrefilterTree2.enter(re),
    child: (re, state, result) => PrefilterTree2.child(re, state, result),
    leave: (re, state) => PrefilterTree2.leave(re, state)
  };
  static leaf(re) {
    if (re.op !== Regexp.Op.LITERAL) return new Prefilter(Prefilter.Type.NONE);
    if (re.runes.length === 0 || (re.flags & RE2Flags.FOLD_CASE) !== 0) return new Prefilter(Prefilter.Type.NONE);
    let str = "";
    for (let i = 0; i < re.runes.length; i++) {
      if (Unicode.isUnsearchable(re.runes[i])) return new Prefilter(Prefilter.Type.NONE);
      str += String.fromCodePoint(re.runes[i]);
    }
    const pf = new Prefilter(Prefilter.Type.EXACT);
    pf.str = str;
    pf.bytes = Utils.stringToUtf8ByteArray(pf.str);
    return pf;
  }
  static enter(re) {
    switch (re.op) {
      case Regexp.Op.CAPTURE:
      case Regexp.Op.PLUS:
        return { sub: null };
      case Regexp.Op.REPEAT:
        if (re.min >= 1) return { sub: null };
        return { result: new Prefilter(Prefilter.Type.NONE) };
      case Regexp.Op.CONCAT:
        return {
          pf: new Prefilter(Prefilter.Type.AND),
          subs: []
        };
      case Regexp.Op.ALTERNATE:
        return {
          pf: new Prefilter(Prefilter.Type.OR),
          subs: []
        };
      default:
        return { result: new Prefilter(Prefilter.Type.NONE) };
    }
  }
  static child(re, state, s) {
    if (state.subs === void 0) {
      state.sub = s;
      return;
    }
    if (state.pf.type === Prefilter.Type.AND) {
      if (s.type === Prefilter.Type.NONE) return;
      if (s.type === Prefilter.Type.AND) {
        for (let j = 0; j < s.subs.length; j++) state.subs.push(s.subs[j]);
        return;
      }
      state.subs.push(s);
      return;
    }
    if (s.type === Prefilter.Type.NONE) {
      state.result = new Prefilter(Prefilter.Type.NONE);
      return;
    }
    if (s.type === Prefilter.Type.OR) {
      for (let j = 0; j < s.subs.length; j++) state.subs.push(s.subs[j]);
      return;
    }
    state.subs.push(s);
  }
  static leave(re, state) {
    if (state.subs === void 0) return state.sub;
    const pf = state.pf;
    const seen = /* @__PURE__ */ new Set();
    const subs = [];
    for (const sub of state.subs) {
      if (sub.type === Prefilter.Type.EXACT) {
        if (seen.has(sub.str)) continue;
        seen.add(sub.str);
      }
      subs.push(sub);
    }
    if (pf.type === Prefilter.Type.AND) {
      const kept = [];
      let cost2 = 0;
      for (const sub of subs) {
        if (cost2 + sub.cost > Prefilter.MAX_SCANS) continue;
        kept.push(sub);
        cost2 += sub.cost;
      }
      if (kept.length === 0) return new Prefilter(Prefilter.Type.NONE);
      if (kept.length === 1) return kept[0];
      pf.subs = kept;
      pf.cost = cost2;
      return pf;
    }
    if (subs.length === 0) return new Prefilter(Prefilter.Type.NONE);
    if (subs.length === 1) return subs[0];
    pf.subs = subs;
    let allExact = true;
    let cost = 0;
    let units = 0;
    for (const sub of subs) {
      if (sub.type !== Prefilter.Type.EXACT) allExact = false;
      else units += sub.bytes.length;
      cost += sub.cost;
    }
    if (allExact) {
      if (units > Prefilter.MAX_AC_UNITS) return new Prefilter(Prefilter.Type.NONE);
      pf.allExact = true;
      pf.cost = 1;
      return pf;
    }
    if (cost > Prefilter.MAX_SCANS) return new Prefilter(Prefilter.Type.NONE);
    pf.cost = cost;
    return pf;
  }
};
var PatchList = class {
  /**
  * @param {number} head - Encoded pointer to the start of the patch list.
  * @param {number} tail - Encoded pointer to the end of the patch list.
  */
  constructor(head = 0, tail = 0) {
    this.head = head;
    this.tail = tail;
  }
};
var Prog = class {
  constructor() {
    this.inst = [];
    this.start = 0;
    this.numCap = 2;
    this.lbStarts = [];
    this.numLb = 0;
    this.lbInst = null;
  }
  getInst(pc) {
    return this.inst[pc];
  }
  numInst() {
    return this.inst.length;
  }
  addInst(op) {
    this.inst.push(new Inst(op));
  }
  markLookbehindInsts() {
    const lbInst = new Uint8Array(this.inst.length);
    const pending = this.lbStarts.slice();
    while (pending.length > 0) {
      const pc = pending.pop();
      if (pc === 0 || lbInst[pc] === 1) continue;
      lbInst[pc] = 1;
      const i = this.inst[pc];
      switch (i.op) {
        case Inst.ALT:
        case Inst.ALT_MATCH:
          pending.push(i.out, i.arg);
          break;
        case Inst.MATCH:
        case Inst.FAIL:
          break;
        default:
          pending.push(i.out);
      }
    }
    this.lbInst = lbInst;
  }
  skipNop(pc) {
    let i = this.inst[pc];
    while (i.op === Inst.NOP || i.op === Inst.CAPTURE) {
      i = this.inst[pc];
      pc = i.out;
    }
    return i;
  }
  /** @returns {[boolean, string]} */
  prefix() {
    let prefix = "";
    let i = this.skipNop(this.start);
    if (!Inst.isRuneOp(i.op) || i.runes.length !== 1) return [i.op === Inst.MATCH, prefix];
    while (Inst.isRuneOp(i.op) && i.runes.length === 1 && (i.arg & RE2Flags.FOLD_CASE) === 0 && !Unicode.isUnsearchable(i.runes[0])) {
      prefix += String.fromCodePoint(i.runes[0]);
      i = this.skipNop(i.out);
    }
    return [i.op === Inst.MATCH, prefix];
  }
  startCond() {
    let flag = 0;
    let pc = this.start;
    loop: for (; ; ) {
      const i = this.inst[pc];
      switch (i.op) {
        case Inst.EMPTY_WIDTH:
          flag |= i.arg;
          break;
        case Inst.FAIL:
          return -1;
        case Inst.CAPTURE:
        case Inst.NOP:
          break;
        default:
          break loop;
      }
      pc = i.out;
    }
    return flag;
  }
  patch(l, val) {
    let head = l.head;
    while (head !== 0) {
      const i = this.inst[head >> 1];
      if ((head & 1) === 0) {
        head = i.out;
        i.out = val;
      } else {
        head = i.arg;
        i.arg = val;
      }
    }
  }
  append(l1, l2) {
    if (l1.head === 0) return l2;
    if (l2.head === 0) return l1;
    const i = this.inst[l1.tail >> 1];
    if ((l1.tail & 1) === 0) i.out = l2.head;
    else i.arg = l2.head;
    return new PatchList(l1.head, l2.tail);
  }
  /**
  *
  * @returns {string}
  */
  toString() {
    let out = "";
    for (let pc = 0; pc < this.inst.length; pc++) {
      const len = out.length;
      out += pc;
      if (pc === this.start) out += "*";
      out += "        ".substring(out.length - len);
      out += this.inst[pc];
      out += "\n";
    }
    return out;
  }
};
var ANY_RUNE_NOT_NL = new Int32Array([
  0,
  Codepoint.CODES["\n"] - 1,
  Codepoint.CODES["\n"] + 1,
  Unicode.MAX_RUNE
]);
var ANY_RUNE = new Int32Array([0, Unicode.MAX_RUNE]);
var Frag = class {
  constructor(i = 0, out = new PatchList(), nullable = false) {
    this.i = i;
    this.out = out;
    this.nullable = nullable;
  }
};
var Compiler = class Compiler2 {
  static compileRegexp(re) {
    const c = new Compiler2();
    const f = c.compile(re);
    c.prog.patch(f.out, c.newInst(Inst.MATCH).i);
    c.prog.start = f.i;
    c.prog.markLookbehindInsts();
    return c.prog;
  }
  static compileSet(regexps) {
    const c = new Compiler2();
    if (regexps.length === 0) {
      c.prog.start = c.newInst(Inst.FAIL).i;
      c.prog.markLookbehindInsts();
      return c.prog;
    }
    let starts = [];
    for (let i = 0; i < regexps.length; i++) {
      c.lbOffset = c.prog.numLb;
      const f = c.compile(regexps[i]);
      const m = c.newInst(Inst.MATCH);
      c.prog.getInst(m.i).arg = i;
      c.prog.patch(f.out, m.i);
      starts.push(f.i);
    }
    let start = starts[0];
    for (let i = 1; i < starts.length; i++) {
      const f = c.newInst(Inst.ALT);
      const inst = c.prog.getInst(f.i);
      inst.out = start;
      inst.arg = starts[i];
      start = f.i;
    }
    c.prog.start = start;
    c.prog.markLookbehindInsts();
    return c.prog;
  }
  constructor() {
    this.prog = new Prog();
    this.newInst(Inst.FAIL);
    this.lbOffset = 0;
    this.runeCache = /* @__PURE__ */ new Map();
    this.walker = {
      leaf: (re) => this.leaf(re),
      enter: (re) => this.enter(re),
      child: (re, state, result) => this.child(re, state, result),
      leave: (re, state) => this.leave(re, state)
    };
  }
  newInst(op) {
    this.prog.addInst(op);
    return new Frag(this.prog.numInst() - 1, new PatchList(), true);
  }
  nop() {
    const f = this.newInst(Inst.NOP);
    f.out = new PatchList(f.i << 1, f.i << 1);
    return f;
  }
  fail() {
    return new Frag();
  }
  cap(arg) {
    const f = this.newInst(Inst.CAPTURE);
    f.out = new PatchList(f.i << 1, f.i << 1);
    this.prog.getInst(f.i).arg = arg;
    if (this.prog.numCap < arg + 1) this.prog.numCap = arg + 1;
    return f;
  }
  cat(f1, f2) {
    if (f1.i === 0 || f2.i === 0) {
      this.prog.patch(f1.out, 0);
      this.prog.patch(f2.out, 0);
      return this.fail();
    }
    this.prog.patch(f1.out, f2.i);
    return new Frag(f1.i, f2.out, f1.nullable && f2.nullable);
  }
  alt(f1, f2) {
    if (f1.i === 0) return f2;
    if (f2.i === 0) return f1;
    const f = this.newInst(Inst.ALT);
    const i = this.prog.getInst(f.i);
    i.out = f1.i;
    i.arg = f2.i;
    f.out = this.prog.append(f1.out, f2.out);
    f.nullable = f1.nullable || f2.nullable;
    return f;
  }
  loop(f1, nongreedy) {
    const f = this.newInst(Inst.ALT);
    const i = this.prog.getInst(f.i);
    if (nongreedy) {
      i.arg = f1.i;
      f.out = new PatchList(f.i << 1, f.i << 1);
    } else {
      i.out = f1.i;
      f.out = new PatchList(f.i << 1 | 1, f.i << 1 | 1);
    }
    this.prog.patch(f1.out, f.i);
    return f;
  }
  quest(f1, nongreedy) {
    if (f1.i === 0) return this.nop();
    const f = this.newInst(Inst.ALT);
    const i = this.prog.getInst(f.i);
    if (nongreedy) {
      i.arg = f1.i;
      f.out = new PatchList(f.i << 1, f.i << 1);
    } else {
      i.out = f1.i;
      f.out = new PatchList(f.i << 1 | 1, f.i << 1 | 1);
    }
    f.out = this.prog.append(f.out, f1.out);
    return f;
  }
  star(f1, nongreedy) {
    if (f1.i === 0) return this.nop();
    if (f1.nullable) return this.quest(this.plus(f1, nongreedy), nongreedy);
    return this.loop(f1, nongreedy);
  }
  plus(f1, nongreedy) {
    if (f1.i === 0) return this.fail();
    return new Frag(f1.i, this.loop(f1, nongreedy).out, f1.nullable);
  }
  empty(op) {
    const f = this.newInst(Inst.EMPTY_WIDTH);
    this.prog.getInst(f.i).arg = op;
    f.out = new PatchList(f.i << 1, f.i << 1);
    return f;
  }
  rune(runes, flags) {
    const f = this.newInst(Inst.RUNE);
    f.nullable = false;
    const i = this.prog.getInst(f.i);
    i.runes = runes;
    flags &= RE2Flags.FOLD_CASE;
    if (runes.length !== 1 || Unicode.simpleFold(runes[0]) === runes[0]) flags &= ~RE2Flags.FOLD_CASE;
    i.arg = flags;
    f.out = new PatchList(f.i << 1, f.i << 1);
    if ((flags & RE2Flags.FOLD_CASE) === 0 && runes.length === 1 || runes.length === 2 && runes[0] === runes[1]) i.op = Inst.RUNE1;
    else if (runes.length === 2 && runes[0] === 0 && runes[1] === Unicode.MAX_RUNE) i.op = Inst.RUNE_ANY;
    else if (runes.length === 4 && runes[0] === 0 && runes[1] === Codepoint.CODES["\n"] - 1 && runes[2] === Codepoint.CODES["\n"] + 1 && runes[3] === Unicode.MAX_RUNE) i.op = Inst.RUNE_ANY_NOT_NL;
    return f;
  }
  lookBehind(a, parsedLb) {
    const lb = Math.sign(parsedLb) * (Math.abs(parsedLb) + this.lbOffset);
    const id = this.newInst(Inst.LB_WRITE);
    this.prog.getInst(id.i).arg = lb;
    const any = this.rune(ANY_RUNE, 0);
    const dotStar = this.star(any, true);
    const lbAutomaton = this.cat(dotStar, a);
    this.prog.patch(lbAutomaton.out, id.i);
    const checkId = this.newInst(Inst.LB_CHECK);
    this.prog.getInst(checkId.i).arg = lb;
    this.prog.lbStarts.push(lbAutomaton.i);
    if (Math.abs(lb) > this.prog.numLb) this.prog.numLb = Math.abs(lb);
    checkId.out = new PatchList(checkId.i << 1, checkId.i << 1);
    return checkId;
  }
  compile(re) {
    return RegexpWalker.walk(re, this.walker);
  }
  leaf(re) {
    switch (re.op) {
      case Regexp.Op.NO_MATCH:
        return this.fail();
      case Regexp.Op.EMPTY_MATCH:
        return this.nop();
      case Regexp.Op.LITERAL: {
        if (re.runes.length === 0) return this.nop();
        let f = null;
        for (let r of re.runes) {
          let singleRune = this.runeCache.get(r);
          if (singleRune === void 0) {
            singleRune = new Int32Array([r]);
            this.runeCache.set(r, singleRune);
          }
          const f1 = this.rune(singleRune, re.flags);
          f = f === null ? f1 : this.cat(f, f1);
        }
        return f;
      }
      case Regexp.Op.CHAR_CLASS:
        return this.rune(re.runes, re.flags);
      case Regexp.Op.ANY_CHAR_NOT_NL:
        return this.rune(ANY_RUNE_NOT_NL, 0);
      case Regexp.Op.ANY_CHAR:
        return this.rune(ANY_RUNE, 0);
      case Regexp.Op.BEGIN_LINE:
        return this.empty(Utils.EMPTY_BEGIN_LINE);
      case Regexp.Op.END_LINE:
        return this.empty(Utils.EMPTY_END_LINE);
      case Regexp.Op.BEGIN_TEXT:
        return this.empty(Utils.EMPTY_BEGIN_TEXT);
      case Regexp.Op.END_TEXT:
        return this.empty(Utils.EMPTY_END_TEXT);
      case Regexp.Op.WORD_BOUNDARY:
        return this.empty(Utils.EMPTY_WORD_BOUNDARY);
      case Regexp.Op.NO_WORD_BOUNDARY:
        return this.empty(Utils.EMPTY_NO_WORD_BOUNDARY);
      case Regexp.Op.CONCAT:
      case Regexp.Op.ALTERNATE:
        return this.nop();
      default:
        throw new RE2JSCompileException("regexp: unhandled case in compile");
    }
  }
  enter(re) {
    switch (re.op) {
      case Regexp.Op.PLB:
      case Regexp.Op.NLB:
      case Regexp.Op.STAR:
      case Regexp.Op.PLUS:
      case Regexp.Op.QUEST:
        return { sub: null };
      case Regexp.Op.CAPTURE:
        return {
          bra: this.cap(re.cap << 1),
          sub: null
        };
      case Regexp.Op.CONCAT:
      case Regexp.Op.ALTERNATE:
        return { f: null };
      default:
        throw new RE2JSCompileException("regexp: unhandled case in compile");
    }
  }
  child(re, state, f1) {
    if (re.op === Regexp.Op.CONCAT) state.f = state.f === null ? f1 : this.cat(state.f, f1);
    else if (re.op === Regexp.Op.ALTERNATE) state.f = state.f === null ? f1 : this.alt(state.f, f1);
    else state.sub = f1;
  }
  leave(re, state) {
    switch (re.op) {
      case Regexp.Op.PLB:
      case Regexp.Op.NLB:
        return this.lookBehind(state.sub, re.lb);
      case Regexp.Op.CAPTURE: {
        const ket = this.cap(re.cap << 1 | 1);
        return this.cat(this.cat(state.bra, state.sub), ket);
      }
      case Regexp.Op.STAR:
        return this.star(state.sub, (re.flags & RE2Flags.NON_GREEDY) !== 0);
      case Regexp.Op.PLUS:
        return this.plus(state.sub, (re.flags & RE2Flags.NON_GREEDY) !== 0);
      case Regexp.Op.QUEST:
        return this.quest(state.sub, (re.flags & RE2Flags.NON_GREEDY) !== 0);
      case Regexp.Op.CONCAT:
      case Regexp.Op.ALTERNATE:
        return state.f;
      default:
        throw new RE2JSCompileException("regexp: unhandled case in compile");
    }
  }
};
var Simplify = class Simplify2 {
  static simplify(re) {
    if (re === null) return null;
    return RegexpWalker.walk(re, Simplify2.WALKER);
  }
  static WALKER = {
    leaf: (re) => Simplify2.leaf(re),
    enter: (re) => Simplify2.enter(re),
    child: (re, state, result, i) => Simplify2.child(re, state, result, i),
    leave: (re, state) => Simplify2.leave(re, state)
  };
  static leaf(re) {
    if (re.op === Regexp.Op.CHAR_CLASS) {
      if (re.runes === null) return re;
      if (re.runes.length === 0) return new Regexp(Regexp.Op.NO_MATCH);
      if (re.runes.length === 2 && re.runes[0] === 0 && re.runes[1] === Unicode.MAX_RUNE) return new Regexp(Regexp.Op.ANY_CHAR);
      if (re.runes.length === 4 && re.runes[0] === 0 && re.runes[1] === Codepoint.CODES["\n"] - 1 && re.runes[2] === Codepoint.CODES["\n"] + 1 && re.runes[3] === Unicode.MAX_RUNE) return new Regexp(Regexp.Op.ANY_CHAR_NOT_NL);
    }
    return re;
  }
  static enter(re) {
    switch (re.op) {
      case Regexp.Op.PLB:
      case Regexp.Op.NLB:
      case Regexp.Op.CAPTURE:
      case Regexp.Op.STAR:
      case Regexp.Op.PLUS:
      case Regexp.Op.QUEST:
        return { sub: null };
      case Regexp.Op.CONCAT:
      case Regexp.Op.ALTERNATE:
        return {
          subs: [],
          changed: false
        };
      case Regexp.Op.REPEAT:
        if (re.min === 0 && re.max === 0) return { result: new Regexp(Regexp.Op.EMPTY_MATCH) };
        return { sub: null };
      default:
        return { result: re };
    }
  }
  static child(re, state, nsub, i) {
    if (state.subs === void 0) {
      state.sub = nsub;
      return;
    }
    if (nsub !== re.subs[i]) state.changed = true;
    if (re.op === Regexp.Op.CONCAT) {
      if (nsub.op === Regexp.Op.NO_MATCH) {
        state.result = new Regexp(Regexp.Op.NO_MATCH);
        return;
      }
      if (nsub.op === Regexp.Op.EMPTY_MATCH) {
        state.changed = true;
        return;
      }
      if (nsub.op === Regexp.Op.CONCAT) {
        state.changed = true;
        for (let j = 0; j < nsub.subs.length; j++) state.subs.push(nsub.subs[j]);
        return;
      }
    } else {
      if (nsub.op === Regexp.Op.NO_MATCH) {
        state.changed = true;
        return;
      }
      if (nsub.op === Regexp.Op.ALTERNATE) {
        state.changed = true;
        for (let j = 0; j < nsub.subs.length; j++) state.subs.push(nsub.subs[j]);
        return;
      }
    }
    state.subs.push(nsub);
  }
  static leave(re, state) {
    switch (re.op) {
      case Regexp.Op.PLB:
      case Regexp.Op.NLB:
      case Regexp.Op.CAPTURE: {
        const sub = state.sub;
        if (sub !== re.subs[0]) {
          const nre = Regexp.fromRegexp(re);
          nre.runes = /* @__PURE__ */ new Int32Array(0);
          nre.subs = [sub];
          return nre;
        }
        return re;
      }
      case Regexp.Op.CONCAT:
      case Regexp.Op.ALTERNATE:
        if (state.changed) {
          const newSubs = state.subs;
          if (newSubs.length === 0) return new Regexp(re.op === Regexp.Op.CONCAT ? Regexp.Op.EMPTY_MATCH : Regexp.Op.NO_MATCH);
          if (newSubs.length === 1) return newSubs[0];
          const nre = Regexp.fromRegexp(re);
          nre.runes = /* @__PURE__ */ new Int32Array(0);
          nre.subs = newSubs;
          return nre;
        }
        return re;
      case Regexp.Op.STAR:
      case Regexp.Op.PLUS:
      case Regexp.Op.QUEST:
        return Simplify2.simplify1(re.op, re.flags, state.sub, re);
      case Regexp.Op.REPEAT:
        return Simplify2.simplifyRepeat(re, state.sub);
      default:
        return re;
    }
  }
  static simplifyRepeat(re, sub) {
    if (re.max === -1) {
      if (re.min === 0) return Simplify2.simplify1(Regexp.Op.STAR, re.flags, sub, null);
      if (re.min === 1) return Simplify2.simplify1(Regexp.Op.PLUS, re.flags, sub, null);
      const subs = [];
      for (let i = 0; i < re.min - 1; i++) subs.push(sub);
      subs.push(Simplify2.simplify1(Regexp.Op.PLUS, re.flags, sub, null));
      return Simplify2.concat(subs);
    }
    if (re.min === 1 && re.max === 1) return sub;
    let prefixSubs = null;
    if (re.min > 0) {
      prefixSubs = [];
      for (let i = 0; i < re.min; i++) prefixSubs.push(sub);
    }
    if (re.max > re.min) {
      let suffix = Simplify2.simplify1(Regexp.Op.QUEST, re.flags, sub, null);
      for (let i = re.min + 1; i < re.max; i++) suffix = Simplify2.simplify1(Regexp.Op.QUEST, re.flags, Simplify2.concat([sub, suffix]), null);
      if (prefixSubs === null) return suffix;
      prefixSubs.push(suffix);
    }
    if (prefixSubs !== null) return Simplify2.concat(prefixSubs);
    return new Regexp(Regexp.Op.NO_MATCH);
  }
  static concat(subs) {
    const newSubs = [];
    for (let i = 0; i < subs.length; i++) {
      const sub = subs[i];
      if (sub.op === Regexp.Op.NO_MATCH) return new Regexp(Regexp.Op.NO_MATCH);
      if (sub.op === Regexp.Op.EMPTY_MATCH) continue;
      if (sub.op === Regexp.Op.CONCAT) {
        for (let j = 0; j < sub.subs.length; j++) newSubs.push(sub.subs[j]);
        continue;
      }
      newSubs.push(sub);
    }
    if (newSubs.length === 0) return new Regexp(Regexp.Op.EMPTY_MATCH);
    if (newSubs.length === 1) return newSubs[0];
    const nre = new Regexp(Regexp.Op.CONCAT);
    nre.subs = newSubs;
    return nre;
  }
  static simplify1(op, flags, sub, re) {
    if (sub.op === Regexp.Op.EMPTY_MATCH) return sub;
    if (sub.op === Regexp.Op.NO_MATCH) {
      if (op === Regexp.Op.PLUS) return sub;
      return new Regexp(Regexp.Op.EMPTY_MATCH);
    }
    if (op === sub.op && (flags & RE2Flags.NON_GREEDY) === (sub.flags & RE2Flags.NON_GREEDY)) return sub;
    if (re !== null && re.op === op && (re.flags & RE2Flags.NON_GREEDY) === (flags & RE2Flags.NON_GREEDY) && sub === re.subs[0]) return re;
    const nre = new Regexp(op);
    nre.flags = flags;
    nre.subs = [sub];
    return nre;
  }
};
var CharGroup = class {
  constructor(sign, cls) {
    this.sign = sign;
    this.cls = cls;
  }
};
var code1 = [48, 57];
var code22 = [
  9,
  10,
  12,
  13,
  32,
  32
];
var code3 = [
  48,
  57,
  65,
  90,
  95,
  95,
  97,
  122
];
var PERL_GROUPS = /* @__PURE__ */ new Map([
  ["\\d", new CharGroup(1, code1)],
  ["\\D", new CharGroup(-1, code1)],
  ["\\s", new CharGroup(1, code22)],
  ["\\S", new CharGroup(-1, code22)],
  ["\\w", new CharGroup(1, code3)],
  ["\\W", new CharGroup(-1, code3)]
]);
var code4 = [
  48,
  57,
  65,
  90,
  97,
  122
];
var code5 = [
  65,
  90,
  97,
  122
];
var code6 = [0, 127];
var code7 = [
  9,
  9,
  32,
  32
];
var code8 = [
  0,
  31,
  127,
  127
];
var code9 = [48, 57];
var code10 = [33, 126];
var code11 = [97, 122];
var code12 = [32, 126];
var code13 = [
  33,
  47,
  58,
  64,
  91,
  96,
  123,
  126
];
var code14 = [
  9,
  13,
  32,
  32
];
var code15 = [65, 90];
var code16 = [
  48,
  57,
  65,
  90,
  95,
  95,
  97,
  122
];
var code17 = [
  48,
  57,
  65,
  70,
  97,
  102
];
var POSIX_GROUPS = /* @__PURE__ */ new Map([
  ["[:alnum:]", new CharGroup(1, code4)],
  ["[:^alnum:]", new CharGroup(-1, code4)],
  ["[:alpha:]", new CharGroup(1, code5)],
  ["[:^alpha:]", new CharGroup(-1, code5)],
  ["[:ascii:]", new CharGroup(1, code6)],
  ["[:^ascii:]", new CharGroup(-1, code6)],
  ["[:blank:]", new CharGroup(1, code7)],
  ["[:^blank:]", new CharGroup(-1, code7)],
  ["[:cntrl:]", new CharGroup(1, code8)],
  ["[:^cntrl:]", new CharGroup(-1, code8)],
  ["[:digit:]", new CharGroup(1, code9)],
  ["[:^digit:]", new CharGroup(-1, code9)],
  ["[:graph:]", new CharGroup(1, code10)],
  ["[:^graph:]", new CharGroup(-1, code10)],
  ["[:lower:]", new CharGroup(1, code11)],
  ["[:^lower:]", new CharGroup(-1, code11)],
  ["[:print:]", new CharGroup(1, code12)],
  ["[:^print:]", new CharGroup(-1, code12)],
  ["[:punct:]", new CharGroup(1, code13)],
  ["[:^punct:]", new CharGroup(-1, code13)],
  ["[:space:]", new CharGroup(1, code14)],
  ["[:^space:]", new CharGroup(-1, code14)],
  ["[:upper:]", new CharGroup(1, code15)],
  ["[:^upper:]", new CharGroup(-1, code15)],
  ["[:word:]", new CharGroup(1, code16)],
  ["[:^word:]", new CharGroup(-1, code16)],
  ["[:xdigit:]", new CharGroup(1, code17)],
  ["[:^xdigit:]", new CharGroup(-1, code17)]
]);
var CharClass = class CharClass2 {
  static charClassToString(r, len) {
    let result = "[";
    for (let i = 0; i < len; i += 2) {
      if (i > 0) result += " ";
      const lo = r[i];
      const hi = r[i + 1];
      if (lo === hi) result += `0x${lo.toString(16)}`;
      else result += `0x${lo.toString(16)}-0x${hi.toString(16)}`;
    }
    result += "]";
    return result;
  }
  static sortRanges(array, len) {
    const n = len >> 1;
    const order = new Array(n);
    for (let i = 0; i < n; i++) order[i] = i;
    order.sort((a, b) => array[2 * a] - array[2 * b] || array[2 * b + 1] - array[2 * a + 1]);
    const sorted = array.slice(0, len);
    for (let i = 0; i < n; i++) {
      array[2 * i] = sorted[2 * order[i]];
      array[2 * i + 1] = sorted[2 * order[i] + 1];
    }
  }
  /**
  * @param {number[]|Int32Array} [r]
  */
  constructor(r = Utils.emptyInts()) {
    this.r = r;
    this.len = r.length;
  }
  toArray() {
    if (this.r instanceof Int32Array) return this.len === this.r.length ? this.r : this.r.subarray(0, this.len);
    return new Int32Array(this.len === this.r.length ? this.r : this.r.slice(0, this.len));
  }
  toGrowableArray() {
    if (Array.isArray(this.r)) {
      this.r.length = this.len;
      return this.r;
    }
    return Array.from(this.r.subarray(0, this.len));
  }
  cleanClass() {
    if (this.len < 4) return this;
    CharClass2.sortRanges(this.r, this.len);
    let w = 2;
    for (let i = 2; i < this.len; i += 2) {
      const lo = this.r[i];
      const hi = this.r[i + 1];
      if (lo <= this.r[w - 1] + 1) {
        if (hi > this.r[w - 1]) this.r[w - 1] = hi;
        continue;
      }
      this.r[w] = lo;
      this.r[w + 1] = hi;
      w += 2;
    }
    this.len = w;
    return this;
  }
  appendLiteral(x, flags) {
    return (flags & RE2Flags.FOLD_CASE) !== 0 ? this.appendFoldedRange(x, x) : this.appendRange(x, x);
  }
  appendRange(lo, hi) {
    if (this.len > 0) {
      for (let i = 2; i <= 4; i += 2) if (this.len >= i) {
        const rlo = this.r[this.len - i];
        const rhi = this.r[this.len - i + 1];
        if (lo <= rhi + 1 && rlo <= hi + 1) {
          if (lo < rlo) this.r[this.len - i] = lo;
          if (hi > rhi) this.r[this.len - i + 1] = hi;
          return this;
        }
      }
    }
    this.r[this.len++] = lo;
    this.r[this.len++] = hi;
    return this;
  }
  appendFoldedRange(lo, hi) {
    if (lo <= Unicode.MIN_FOLD && hi >= Unicode.MAX_FOLD) return this.appendRange(lo, hi);
    if (hi < Unicode.MIN_FOLD || lo > Unicode.MAX_FOLD) return this.appendRange(lo, hi);
    if (lo < Unicode.MIN_FOLD) {
      this.appendRange(lo, Unicode.MIN_FOLD - 1);
      lo = Unicode.MIN_FOLD;
    }
    if (hi > Unicode.MAX_FOLD) {
      this.appendRange(Unicode.MAX_FOLD + 1, hi);
      hi = Unicode.MAX_FOLD;
    }
    for (let c = lo; c <= hi; c++) {
      this.appendRange(c, c);
      for (let f = Unicode.simpleFold(c); f !== c; f = Unicode.simpleFold(f)) this.appendRange(f, f);
    }
    return this;
  }
  appendClass(x) {
    for (let i = 0; i < x.length; i += 2) this.appendRange(x[i], x[i + 1]);
    return this;
  }
  appendFoldedClass(x) {
    for (let i = 0; i < x.length; i += 2) this.appendFoldedRange(x[i], x[i + 1]);
    return this;
  }
  appendNegatedClass(x) {
    let nextLo = 0;
    for (let i = 0; i < x.length; i += 2) {
      const lo = x[i];
      const hi = x[i + 1];
      if (nextLo <= lo - 1) this.appendRange(nextLo, lo - 1);
      nextLo = hi + 1;
    }
    if (nextLo <= Unicode.MAX_RUNE) this.appendRange(nextLo, Unicode.MAX_RUNE);
    return this;
  }
  appendTable(table2) {
    for (let i = 0; i < table2.length; ++i) {
      const lo = table2.getLo(i);
      const hi = table2.getHi(i);
      const stride = table2.getStride(i);
      if (stride === 1) {
        this.appendRange(lo, hi);
        continue;
      }
      for (let c = lo; c <= hi; c += stride) this.appendRange(c, c);
    }
    return this;
  }
  appendNegatedTable(table2) {
    let nextLo = 0;
    for (let i = 0; i < table2.length; ++i) {
      const lo = table2.getLo(i);
      const hi = table2.getHi(i);
      const stride = table2.getStride(i);
      if (stride === 1) {
        if (nextLo <= lo - 1) this.appendRange(nextLo, lo - 1);
        nextLo = hi + 1;
        continue;
      }
      for (let c = lo; c <= hi; c += stride) {
        if (nextLo <= c - 1) this.appendRange(nextLo, c - 1);
        nextLo = c + 1;
      }
    }
    if (nextLo <= Unicode.MAX_RUNE) this.appendRange(nextLo, Unicode.MAX_RUNE);
    return this;
  }
  appendTableWithSign(table2, sign) {
    return sign < 0 ? this.appendNegatedTable(table2) : this.appendTable(table2);
  }
  negateClass() {
    let nextLo = 0;
    let w = 0;
    for (let i = 0; i < this.len; i += 2) {
      const lo = this.r[i];
      const hi = this.r[i + 1];
      if (nextLo <= lo - 1) {
        this.r[w] = nextLo;
        this.r[w + 1] = lo - 1;
        w += 2;
      }
      nextLo = hi + 1;
    }
    this.len = w;
    if (nextLo <= Unicode.MAX_RUNE) {
      this.r[this.len++] = nextLo;
      this.r[this.len++] = Unicode.MAX_RUNE;
    }
    return this;
  }
  appendClassWithSign(x, sign) {
    return sign < 0 ? this.appendNegatedClass(x) : this.appendClass(x);
  }
  appendGroup(g, foldCase) {
    let cls = g.cls;
    if (foldCase) cls = new CharClass2().appendFoldedClass(cls).cleanClass().toArray();
    return this.appendClassWithSign(cls, g.sign);
  }
  toString() {
    return CharClass2.charClassToString(this.r, this.len);
  }
};
var StringIterator = class {
  constructor(str) {
    this.str = str;
    this.position = 0;
  }
  pos() {
    return this.position;
  }
  rewindTo(pos) {
    this.position = pos;
  }
  more() {
    return this.position < this.str.length;
  }
  peek() {
    return this.str.codePointAt(this.position);
  }
  skip(n) {
    this.position += n;
  }
  skipString(s) {
    this.position += s.length;
  }
  pop() {
    const r = this.str.codePointAt(this.position);
    this.position += Utils.charCount(r);
    return r;
  }
  lookingAt(s) {
    return this.str.startsWith(s, this.position);
  }
  rest() {
    return this.str.substring(this.position);
  }
  from(beforePos) {
    return this.str.substring(beforePos, this.position);
  }
  toString() {
    return this.rest();
  }
};
var Parser = class Parser2 {
  static ERR_INTERNAL_ERROR = "regexp/syntax: internal error";
  static ERR_INVALID_CHAR_RANGE = "invalid character class range";
  static ERR_INVALID_ESCAPE = "invalid escape sequence";
  static ERR_INVALID_NAMED_CAPTURE = "invalid named capture";
  static ERR_INVALID_PERL_OP = "invalid or unsupported Perl syntax";
  static ERR_INVALID_REPEAT_OP = "invalid nested repetition operator";
  static ERR_INVALID_REPEAT_SIZE = "invalid repeat count";
  static ERR_MISSING_BRACKET = "missing closing ]";
  static ERR_MISSING_PAREN = "missing closing )";
  static ERR_MISSING_REPEAT_ARGUMENT = "missing argument to repetition operator";
  static ERR_TRAILING_BACKSLASH = "trailing backslash at end of expression";
  static ERR_DUPLICATE_NAMED_CAPTURE = "duplicate capture group name";
  static ERR_UNEXPECTED_PAREN = "unexpected )";
  static ERR_NESTING_DEPTH = "expression nests too deeply";
  static ERR_LARGE = "expression too large";
  static ERR_INVALID_CAPTURE_IN_LOOKBEHIND = "invalid capture in lookbehind";
  static MAX_HEIGHT = 1e3;
  static MAX_SIZE = 1398101;
  static MAX_RUNES = 33554432;
  static ANY_TABLE = new UnicodeRangeTable(new Uint32Array([
    0,
    Unicode.MAX_RUNE,
    1
  ]));
  static ASCII_TABLE = new UnicodeRangeTable(new Uint32Array([
    0,
    127,
    1
  ]));
  static ASCII_FOLD_TABLE = new UnicodeRangeTable(new Uint32Array([
    0,
    127,
    1,
    383,
    383,
    1,
    8490,
    8490,
    1
  ]));
  static unicodeTable(name) {
    if (name === "Any") return {
      tab: Parser2.ANY_TABLE,
      fold: Parser2.ANY_TABLE,
      sign: 1
    };
    if (name === "Ascii") return {
      tab: Parser2.ASCII_TABLE,
      fold: Parser2.ASCII_FOLD_TABLE,
      sign: 1
    };
    if (name === "Assigned") return {
      tab: UnicodeTables.CATEGORIES.get("Cn"),
      fold: UnicodeTables.CATEGORIES.get("Cn"),
      sign: -1
    };
    if (name === "Lc") return {
      tab: UnicodeTables.CATEGORIES.get("LC"),
      fold: UnicodeTables.FOLD_CATEGORIES.get("LC"),
      sign: 1
    };
    if (UnicodeTables.CATEGORIES.has(name)) return {
      tab: UnicodeTables.CATEGORIES.get(name),
      fold: UnicodeTables.FOLD_CATEGORIES.get(name),
      sign: 1
    };
    if (UnicodeTables.SCRIPTS.has(name)) return {
      tab: UnicodeTables.SCRIPTS.get(name),
      fold: UnicodeTables.FOLD_SCRIPT.get(name),
      sign: 1
    };
    return null;
  }
  static minFoldRune(r) {
    if (r < Unicode.MIN_FOLD || r > Unicode.MAX_FOLD) return r;
    let min = r;
    const r0 = r;
    for (r = Unicode.simpleFold(r); r !== r0; r = Unicode.simpleFold(r)) if (min > r) min = r;
    return min;
  }
  static leadingRegexp(re) {
    if (re.op === Regexp.Op.EMPTY_MATCH) return null;
    if (re.op === Regexp.Op.CONCAT && re.subs.length > 0) {
      const sub = re.subs[0];
      if (sub.op === Regexp.Op.EMPTY_MATCH) return null;
      return sub;
    }
    return re;
  }
  static literalRegexp(s, flags) {
    const re = new Regexp(Regexp.Op.LITERAL);
    re.flags = flags;
    re.runes = Utils.stringToRunes(s);
    return re;
  }
  /**
  * Parse regular expression pattern {@code pattern} with mode flags {@code flags}.
  * @param {string} pattern
  * @param {number} flags
  */
  static parse(pattern, flags) {
    return new Parser2(pattern, flags).parseInternal();
  }
  static parseRepeat(t) {
    const start = t.pos();
    if (!t.more() || !t.lookingAt("{")) return -1;
    t.skip(1);
    const min = Parser2.parseInt(t);
    if (min === -1) return -1;
    if (!t.more()) return -1;
    let max;
    if (!t.lookingAt(",")) max = min;
    else {
      t.skip(1);
      if (!t.more()) return -1;
      if (t.lookingAt("}")) max = -1;
      else if ((max = Parser2.parseInt(t)) === -1) return -1;
    }
    if (!t.more() || !t.lookingAt("}")) return -1;
    t.skip(1);
    if (min < 0 || min > 1e3 || max === -2 || max > 1e3 || max >= 0 && min > max) throw new RE2JSSyntaxException(Parser2.ERR_INVALID_REPEAT_SIZE, t.from(start));
    return min << 16 | max & Unicode.MAX_BMP;
  }
  static isValidCaptureName(name) {
    if (name.length === 0) return false;
    for (let i = 0; i < name.length; i++) {
      const c = name.codePointAt(i);
      if (c !== Codepoint.CODES["_"] && !Utils.isalnum(c)) return false;
    }
    return true;
  }
  static parseInt(t) {
    const start = t.pos();
    while (t.more() && t.peek() >= Codepoint.CODES["0"] && t.peek() <= Codepoint.CODES["9"]) t.skip(1);
    const n = t.from(start);
    if (n.length === 0 || n.length > 1 && n.codePointAt(0) === Codepoint.CODES["0"]) return -1;
    if (n.length > 8) return -2;
    return parseInt(n, 10);
  }
  static isCharClass(re) {
    return re.op === Regexp.Op.LITERAL && re.runes.length === 1 || re.op === Regexp.Op.CHAR_CLASS || re.op === Regexp.Op.ANY_CHAR_NOT_NL || re.op === Regexp.Op.ANY_CHAR;
  }
  static matchRune(re, r) {
    switch (re.op) {
      case Regexp.Op.LITERAL:
        return re.runes.length === 1 && re.runes[0] === r;
      case Regexp.Op.CHAR_CLASS:
        for (let i = 0; i < re.runes.length; i += 2) if (re.runes[i] <= r && r <= re.runes[i + 1]) return true;
        return false;
      case Regexp.Op.ANY_CHAR_NOT_NL:
        return r !== Codepoint.CODES["\n"];
      case Regexp.Op.ANY_CHAR:
        return true;
    }
    return false;
  }
  static mergeCharClass(dst, src) {
    switch (dst.op) {
      case Regexp.Op.ANY_CHAR:
        break;
      case Regexp.Op.ANY_CHAR_NOT_NL:
        if (Parser2.matchRune(src, Codepoint.CODES["\n"])) dst.op = Regexp.Op.ANY_CHAR;
        break;
      case Regexp.Op.CHAR_CLASS: {
        const cc = new CharClass(Array.isArray(dst.runes) ? dst.runes : Array.from(dst.runes));
        if (src.op === Regexp.Op.LITERAL) cc.appendLiteral(src.runes[0], src.flags);
        else cc.appendClass(src.runes);
        dst.runes = cc.toGrowableArray();
        break;
      }
      case Regexp.Op.LITERAL:
        if (src.runes[0] === dst.runes[0] && src.flags === dst.flags) break;
        dst.op = Regexp.Op.CHAR_CLASS;
        dst.runes = new CharClass().appendLiteral(dst.runes[0], dst.flags).appendLiteral(src.runes[0], src.flags).toGrowableArray();
    }
  }
  static parseEscape(t) {
    const startPos = t.pos();
    t.skip(1);
    if (!t.more()) throw new RE2JSSyntaxException(Parser2.ERR_TRAILING_BACKSLASH);
    let c = t.pop();
    bigswitch: switch (c) {
      case Codepoint.CODES["1"]:
      case Codepoint.CODES["2"]:
      case Codepoint.CODES["3"]:
      case Codepoint.CODES["4"]:
      case Codepoint.CODES["5"]:
      case Codepoint.CODES["6"]:
      case Codepoint.CODES["7"]:
        if (!t.more() || t.peek() < Codepoint.CODES["0"] || t.peek() > Codepoint.CODES["7"]) break;
      case Codepoint.CODES["0"]: {
        let r = c - Codepoint.CODES["0"];
        for (let i = 1; i < 3; i++) {
          if (!t.more() || t.peek() < Codepoint.CODES["0"] || t.peek() > Codepoint.CODES["7"]) break;
          r = r * 8 + t.peek() - Codepoint.CODES["0"];
          t.skip(1);
        }
        return r;
      }
      case Codepoint.CODES["x"]: {
        if (!t.more()) break;
        c = t.pop();
        if (c === Codepoint.CODES["{"]) {
          let nhex = 0;
          let r = 0;
          while (true) {
            if (!t.more()) break bigswitch;
            c = t.pop();
            if (c === Codepoint.CODES["}"]) break;
            const v = Utils.unhex(c);
            if (v < 0) break bigswitch;
            r = r * 16 + v;
            if (r > Unicode.MAX_RUNE) break bigswitch;
            nhex++;
          }
          if (nhex === 0) break bigswitch;
          return r;
        }
        const x = Utils.unhex(c);
        if (!t.more()) break;
        c = t.pop();
        const y = Utils.unhex(c);
        if (x < 0 || y < 0) break;
        return x * 16 + y;
      }
      case Codepoint.CODES["a"]:
        return Codepoint.CODES["\x07"];
      case Codepoint.CODES["f"]:
        return Codepoint.CODES["\f"];
      case Codepoint.CODES["n"]:
        return Codepoint.CODES["\n"];
      case Codepoint.CODES["r"]:
        return Codepoint.CODES["\r"];
      case Codepoint.CODES["t"]:
        return Codepoint.CODES["	"];
      case Codepoint.CODES["v"]:
        return Codepoint.CODES["\v"];
      default:
        if (c <= Unicode.MAX_ASCII && !Utils.isalnum(c)) return c;
    }
    throw new RE2JSSyntaxException(Parser2.ERR_INVALID_ESCAPE, t.from(startPos));
  }
  static parseClassChar(t, wholeClassPos) {
    if (!t.more()) throw new RE2JSSyntaxException(Parser2.ERR_MISSING_BRACKET, t.from(wholeClassPos));
    if (t.lookingAt("\\")) return Parser2.parseEscape(t);
    return t.pop();
  }
  static hasCapture(re) {
    if (re === null) return false;
    if (re.op === Regexp.Op.CAPTURE) return true;
    if (re.subs) {
      for (let sub of re.subs) if (Parser2.hasCapture(sub)) return true;
    }
    return false;
  }
  constructor(wholeRegexp, flags = 0) {
    this.wholeRegexp = wholeRegexp;
    this.flags = flags;
    this.numCap = 0;
    this.namedGroups = /* @__PURE__ */ Object.create(null);
    this.stack = [];
    this.free = null;
    this.numRegexp = 0;
    this.numRunes = 0;
    this.repeats = 0;
    this.height = null;
    this.size = null;
    this.nlb = 0;
  }
  newRegexp(op) {
    let re = this.free;
    if (re !== null && re.subs !== null && re.subs.length > 0) {
      this.free = re.subs[0];
      re.reinit();
      re.op = op;
    } else {
      re = new Regexp(op);
      this.numRegexp += 1;
    }
    return re;
  }
  reuse(re) {
    if (this.height !== null && this.height.has(re)) this.height.delete(re);
    if (re.subs !== null && re.subs.length > 0) re.subs[0] = this.free;
    this.free = re;
  }
  checkLimits(re) {
    if (this.numRunes > Parser2.MAX_RUNES) throw new RE2JSSyntaxException(Parser2.ERR_LARGE);
    this.checkSize(re);
    this.checkHeight(re);
  }
  checkSize(re) {
    if (this.size === null) {
      if (this.repeats === 0) this.repeats = 1;
      if (re.op === Regexp.Op.REPEAT) {
        let n = re.max;
        if (n === -1) n = re.min;
        if (n <= 0) n = 1;
        if (n > Math.floor(Parser2.MAX_SIZE / this.repeats)) this.repeats = Parser2.MAX_SIZE;
        else this.repeats *= n;
      }
      if (this.numRegexp < Math.floor(Parser2.MAX_SIZE / this.repeats)) return;
      this.size = /* @__PURE__ */ new Map();
      for (let reEx of this.stack) this.checkSize(reEx);
    }
    if (this.calcSize(re, true) > Parser2.MAX_SIZE) throw new RE2JSSyntaxException(Parser2.ERR_LARGE);
  }
  calcSize(re, force = false) {
    if (!force && this.size !== null) {
      if (this.size.has(re)) return this.size.get(re);
    }
    let size = 0;
    switch (re.op) {
      case Regexp.Op.LITERAL:
        size = re.runes.length;
        break;
      case Regexp.Op.PLB:
      case Regexp.Op.NLB:
      case Regexp.Op.CAPTURE:
      case Regexp.Op.STAR:
        size = 2 + this.calcSize(re.subs[0]);
        break;
      case Regexp.Op.PLUS:
      case Regexp.Op.QUEST:
        size = 1 + this.calcSize(re.subs[0]);
        break;
      case Regexp.Op.CONCAT:
        for (let sub of re.subs) size = size + this.calcSize(sub);
        break;
      case Regexp.Op.ALTERNATE:
        for (let sub of re.subs) size = size + this.calcSize(sub);
        if (re.subs.length > 1) size = size + re.subs.length - 1;
        break;
      case Regexp.Op.REPEAT: {
        let sub = this.calcSize(re.subs[0]);
        if (re.max === -1) {
          if (re.min === 0) size = 2 + sub;
          else size = 1 + re.min * sub;
          break;
        }
        size = re.max * sub + (re.max - re.min);
        break;
      }
    }
    size = Math.max(1, size);
    if (this.size === null) this.size = /* @__PURE__ */ new Map();
    this.size.set(re, size);
    return size;
  }
  checkHeight(re) {
    if (this.numRegexp < Parser2.MAX_HEIGHT) return;
    if (this.height === null) {
      this.height = /* @__PURE__ */ new Map();
      for (let reEx of this.stack) this.checkHeight(reEx);
    }
    if (this.calcHeight(re, true) > Parser2.MAX_HEIGHT) throw new RE2JSSyntaxException(Parser2.ERR_NESTING_DEPTH);
  }
  calcHeight(re, force = false) {
    if (!force && this.height !== null) {
      if (this.height.has(re)) return this.height.get(re);
    }
    let h = 1;
    for (let sub of re.subs) {
      const hsub = this.calcHeight(sub);
      if (h < 1 + hsub) h = 1 + hsub;
    }
    if (this.height === null) this.height = /* @__PURE__ */ new Map();
    this.height.set(re, h);
    return h;
  }
  pop() {
    return this.stack.pop();
  }
  popToPseudo() {
    const n = this.stack.length;
    let i = n;
    while (i > 0 && !Regexp.isPseudoOp(this.stack[i - 1].op)) i--;
    return this.stack.splice(i, n - i);
  }
  push(re) {
    this.numRunes += re.runes.length;
    if (re.op === Regexp.Op.CHAR_CLASS && re.runes.length === 2 && re.runes[0] === re.runes[1]) {
      if (this.maybeConcat(re.runes[0], this.flags & ~RE2Flags.FOLD_CASE)) return null;
      re.op = Regexp.Op.LITERAL;
      re.runes = [re.runes[0]];
      re.flags = this.flags & ~RE2Flags.FOLD_CASE;
    } else if (re.op === Regexp.Op.CHAR_CLASS && re.runes.length === 4 && re.runes[0] === re.runes[1] && re.runes[2] === re.runes[3] && Unicode.simpleFold(re.runes[0]) === re.runes[2] && Unicode.simpleFold(re.runes[2]) === re.runes[0] || re.op === Regexp.Op.CHAR_CLASS && re.runes.length === 2 && re.runes[0] + 1 === re.runes[1] && Unicode.simpleFold(re.runes[0]) === re.runes[1] && Unicode.simpleFold(re.runes[1]) === re.runes[0]) {
      if (this.maybeConcat(re.runes[0], this.flags | RE2Flags.FOLD_CASE)) return null;
      re.op = Regexp.Op.LITERAL;
      re.runes = [re.runes[0]];
      re.flags = this.flags | RE2Flags.FOLD_CASE;
    } else this.maybeConcat(-1, 0);
    this.stack.push(re);
    this.checkLimits(re);
    return re;
  }
  maybeConcat(r, flags) {
    const n = this.stack.length;
    if (n < 2) return false;
    const re1 = this.stack[n - 1];
    const re2 = this.stack[n - 2];
    if (re1.op !== Regexp.Op.LITERAL || re2.op !== Regexp.Op.LITERAL || (re1.flags & RE2Flags.FOLD_CASE) !== (re2.flags & RE2Flags.FOLD_CASE)) return false;
    if (!Array.isArray(re2.runes)) re2.runes = Array.from(re2.runes);
    for (let i = 0; i < re1.runes.length; i++) re2.runes.push(re1.runes[i]);
    if (r >= 0) {
      re1.runes = [r];
      re1.flags = flags;
      return true;
    }
    this.pop();
    this.reuse(re1);
    return false;
  }
  newLiteral(r, flags) {
    const re = this.newRegexp(Regexp.Op.LITERAL);
    re.flags = flags;
    if ((flags & RE2Flags.FOLD_CASE) !== 0) r = Parser2.minFoldRune(r);
    re.runes = [r];
    return re;
  }
  literal(r) {
    this.push(this.newLiteral(r, this.flags));
  }
  op(op) {
    const re = this.newRegexp(op);
    re.flags = this.flags;
    return this.push(re);
  }
  repeat(op, min, max, beforePos, t, lastRepeatPos) {
    let flags = this.flags;
    if ((flags & RE2Flags.PERL_X) !== 0) {
      if (t.more() && t.lookingAt("?")) {
        t.skip(1);
        flags ^= RE2Flags.NON_GREEDY;
      }
      if (lastRepeatPos !== -1) throw new RE2JSSyntaxException(Parser2.ERR_INVALID_REPEAT_OP, t.from(lastRepeatPos));
    }
    const n = this.stack.length;
    if (n === 0) throw new RE2JSSyntaxException(Parser2.ERR_MISSING_REPEAT_ARGUMENT, t.from(beforePos));
    const sub = this.stack[n - 1];
    if (Regexp.isPseudoOp(sub.op)) throw new RE2JSSyntaxException(Parser2.ERR_MISSING_REPEAT_ARGUMENT, t.from(beforePos));
    const re = this.newRegexp(op);
    re.min = min;
    re.max = max;
    re.flags = flags;
    re.subs = [sub];
    this.stack[n - 1] = re;
    this.checkLimits(re);
    if (op === Regexp.Op.REPEAT && (min >= 2 || max >= 2) && !this.repeatIsValid(re, 1e3)) throw new RE2JSSyntaxException(Parser2.ERR_INVALID_REPEAT_SIZE, t.from(beforePos));
  }
  repeatIsValid(re, n) {
    if (re.op === Regexp.Op.REPEAT) {
      let m = re.max;
      if (m === 0) return true;
      if (m < 0) m = re.min;
      if (m > n) return false;
      if (m > 0) n = Math.trunc(n / m);
    }
    for (let sub of re.subs) if (!this.repeatIsValid(sub, n)) return false;
    return true;
  }
  concat() {
    this.maybeConcat(-1, 0);
    const subs = this.popToPseudo();
    if (subs.length === 0) return this.push(this.newRegexp(Regexp.Op.EMPTY_MATCH));
    return this.push(this.collapse(subs, Regexp.Op.CONCAT));
  }
  alternate() {
    const subs = this.popToPseudo();
    if (subs.length > 0) this.cleanAlt(subs[subs.length - 1]);
    if (subs.length === 0) return this.push(this.newRegexp(Regexp.Op.NO_MATCH));
    return this.push(this.collapse(subs, Regexp.Op.ALTERNATE));
  }
  cleanAlt(re) {
    if (re.op === Regexp.Op.CHAR_CLASS) {
      re.runes = new CharClass(Array.from(re.runes)).cleanClass().toArray();
      if (re.runes.length === 2 && re.runes[0] === 0 && re.runes[1] === Unicode.MAX_RUNE) {
        re.runes = /* @__PURE__ */ new Int32Array(0);
        re.op = Regexp.Op.ANY_CHAR;
      } else if (re.runes.length === 4 && re.runes[0] === 0 && re.runes[1] === Codepoint.CODES["\n"] - 1 && re.runes[2] === Codepoint.CODES["\n"] + 1 && re.runes[3] === Unicode.MAX_RUNE) {
        re.runes = /* @__PURE__ */ new Int32Array(0);
        re.op = Regexp.Op.ANY_CHAR_NOT_NL;
      }
    }
  }
  collapse(subs, op) {
    if (subs.length === 1) return subs[0];
    let len = 0;
    for (let sub of subs) len += sub.op === op ? sub.subs.length : 1;
    let newsubs = new Array(len).fill(null);
    let i = 0;
    for (let sub of subs) if (sub.op === op) {
      for (let j = 0; j < sub.subs.length; j++) newsubs[i++] = sub.subs[j];
      this.reuse(sub);
    } else newsubs[i++] = sub;
    let re = this.newRegexp(op);
    re.subs = newsubs;
    if (op === Regexp.Op.ALTERNATE) {
      re.subs = this.factor(re.subs);
      if (re.subs.length === 1) {
        const old = re;
        re = re.subs[0];
        this.reuse(old);
      }
    }
    return re;
  }
  factor(array) {
    if (array.length < 2) return array;
    let s = 0;
    let lensub = array.length;
    let lenout = 0;
    let str = null;
    let strlen = 0;
    let strflags = 0;
    let start = 0;
    for (let i = 0; i <= lensub; i++) {
      let istr = null;
      let istrlen = 0;
      let iflags = 0;
      if (i < lensub) {
        let re = array[s + i];
        if (re.op === Regexp.Op.CONCAT && re.subs.length > 0) re = re.subs[0];
        if (re.op === Regexp.Op.LITERAL) {
          istr = re.runes;
          istrlen = re.runes.length;
          iflags = re.flags & RE2Flags.FOLD_CASE;
        }
        if (iflags === strflags) {
          let same = 0;
          while (same < strlen && same < istrlen && str[same] === istr[same]) same++;
          if (same > 0) {
            strlen = same;
            continue;
          }
        }
      }
      if (i === start) {
      } else if (i === start + 1) array[lenout++] = array[s + start];
      else {
        const prefix = this.newRegexp(Regexp.Op.LITERAL);
        prefix.flags = strflags;
        prefix.runes = str.slice(0, strlen);
        for (let j = start; j < i; j++) {
          array[s + j] = this.removeLeadingString(array[s + j], strlen);
          this.checkLimits(array[s + j]);
        }
        const suffix = this.collapse(array.slice(s + start, s + i), Regexp.Op.ALTERNATE);
        const re = this.newRegexp(Regexp.Op.CONCAT);
        re.subs = [prefix, suffix];
        array[lenout++] = re;
      }
      start = i;
      str = istr;
      strlen = istrlen;
      strflags = iflags;
    }
    lensub = lenout;
    s = 0;
    start = 0;
    lenout = 0;
    let first = null;
    for (let i = 0; i <= lensub; i++) {
      let ifirst = null;
      if (i < lensub) {
        ifirst = Parser2.leadingRegexp(array[s + i]);
        if (first !== null && first.equals(ifirst) && (Parser2.isCharClass(first) || first.op === Regexp.Op.REPEAT && first.min === first.max && Parser2.isCharClass(first.subs[0]))) continue;
      }
      if (i === start) {
      } else if (i === start + 1) array[lenout++] = array[s + start];
      else {
        const prefix = first;
        for (let j = start; j < i; j++) {
          const reuse = j !== start;
          array[s + j] = this.removeLeadingRegexp(array[s + j], reuse);
          this.checkLimits(array[s + j]);
        }
        const suffix = this.collapse(array.slice(s + start, s + i), Regexp.Op.ALTERNATE);
        const re = this.newRegexp(Regexp.Op.CONCAT);
        re.subs = [prefix, suffix];
        array[lenout++] = re;
      }
      start = i;
      first = ifirst;
    }
    lensub = lenout;
    s = 0;
    start = 0;
    lenout = 0;
    for (let i = 0; i <= lensub; i++) {
      if (i < lensub && Parser2.isCharClass(array[s + i])) continue;
      if (i === start) {
      } else if (i === start + 1) array[lenout++] = array[s + start];
      else {
        let max = start;
        for (let j = start + 1; j < i; j++) {
          const subMax = array[s + max];
          const subJ = array[s + j];
          if (subMax.op < subJ.op || subMax.op === subJ.op && (subMax.runes !== null ? subMax.runes.length : 0) < (subJ.runes !== null ? subJ.runes.length : 0)) max = j;
        }
        const tmp = array[s + start];
        array[s + start] = array[s + max];
        array[s + max] = tmp;
        for (let j = start + 1; j < i; j++) {
          Parser2.mergeCharClass(array[s + start], array[s + j]);
          this.reuse(array[s + j]);
        }
        this.cleanAlt(array[s + start]);
        array[lenout++] = array[s + start];
      }
      if (i < lensub) array[lenout++] = array[s + i];
      start = i + 1;
    }
    lensub = lenout;
    s = 0;
    start = 0;
    lenout = 0;
    for (let i = 0; i < lensub; ++i) {
      if (i + 1 < lensub && array[s + i].op === Regexp.Op.EMPTY_MATCH && array[s + i + 1].op === Regexp.Op.EMPTY_MATCH) continue;
      array[lenout++] = array[s + i];
    }
    lensub = lenout;
    s = 0;
    return array.slice(s, lensub);
  }
  removeLeadingString(re, n) {
    if (re.op === Regexp.Op.CONCAT && re.subs.length > 0) {
      const sub = this.removeLeadingString(re.subs[0], n);
      re.subs[0] = sub;
      if (sub.op === Regexp.Op.EMPTY_MATCH) {
        this.reuse(sub);
        switch (re.subs.length) {
          case 0:
          case 1:
            re.op = Regexp.Op.EMPTY_MATCH;
            re.subs = Regexp.emptySubs();
            break;
          case 2: {
            const old = re;
            re = re.subs[1];
            this.reuse(old);
            break;
          }
          default:
            re.subs = re.subs.slice(1, re.subs.length);
        }
      }
      return re;
    }
    if (re.op === Regexp.Op.LITERAL) {
      re.runes = re.runes.slice(n, re.runes.length);
      if (re.runes.length === 0) re.op = Regexp.Op.EMPTY_MATCH;
    }
    return re;
  }
  removeLeadingRegexp(re, reuse) {
    if (re.op === Regexp.Op.CONCAT && re.subs.length > 0) {
      if (reuse) this.reuse(re.subs[0]);
      re.subs = re.subs.slice(1, re.subs.length);
      switch (re.subs.length) {
        case 0:
          re.op = Regexp.Op.EMPTY_MATCH;
          re.subs = Regexp.emptySubs();
          break;
        case 1: {
          const old = re;
          re = re.subs[0];
          this.reuse(old);
          break;
        }
      }
      return re;
    }
    if (reuse) this.reuse(re);
    return this.newRegexp(Regexp.Op.EMPTY_MATCH);
  }
  parseInternal() {
    if ((this.flags & RE2Flags.LITERAL) !== 0) return Parser2.literalRegexp(this.wholeRegexp, this.flags);
    let lastRepeatPos = -1;
    let min = -1;
    let max = -1;
    const t = new StringIterator(this.wholeRegexp);
    while (t.more()) {
      let repeatPos = -1;
      bigswitch: switch (t.peek()) {
        case Codepoint.CODES["("]:
          if ((this.flags & RE2Flags.LOOKBEHIND) !== 0) {
            if (t.lookingAt("(?<=")) {
              this.parsePosLookBehind();
              t.skip(4);
              break;
            }
            if (t.lookingAt("(?<!")) {
              this.parseNegLookBehind();
              t.skip(4);
              break;
            }
          }
          if ((this.flags & RE2Flags.PERL_X) !== 0 && t.lookingAt("(?")) {
            this.parsePerlFlags(t);
            break;
          }
          this.op(Regexp.Op.LEFT_PAREN).cap = ++this.numCap;
          t.skip(1);
          break;
        case Codepoint.CODES["|"]:
          this.parseVerticalBar();
          t.skip(1);
          break;
        case Codepoint.CODES[")"]:
          this.parseRightParen();
          t.skip(1);
          break;
        case Codepoint.CODES["^"]:
          if ((this.flags & RE2Flags.ONE_LINE) !== 0) this.op(Regexp.Op.BEGIN_TEXT);
          else this.op(Regexp.Op.BEGIN_LINE);
          t.skip(1);
          break;
        case Codepoint.CODES["$"]:
          if ((this.flags & RE2Flags.ONE_LINE) !== 0) this.op(Regexp.Op.END_TEXT).flags |= RE2Flags.WAS_DOLLAR;
          else this.op(Regexp.Op.END_LINE);
          t.skip(1);
          break;
        case Codepoint.CODES["."]:
          if ((this.flags & RE2Flags.DOT_NL) !== 0) this.op(Regexp.Op.ANY_CHAR);
          else this.op(Regexp.Op.ANY_CHAR_NOT_NL);
          t.skip(1);
          break;
        case Codepoint.CODES["["]:
          this.parseClass(t);
          break;
        case Codepoint.CODES["*"]:
        case Codepoint.CODES["+"]:
        case Codepoint.CODES["?"]: {
          repeatPos = t.pos();
          let op = null;
          switch (t.pop()) {
            case Codepoint.CODES["*"]:
              op = Regexp.Op.STAR;
              break;
            case Codepoint.CODES["+"]:
              op = Regexp.Op.PLUS;
              break;
            case Codepoint.CODES["?"]:
              op = Regexp.Op.QUEST;
          }
          this.repeat(op, min, max, repeatPos, t, lastRepeatPos);
          break;
        }
        case Codepoint.CODES["{"]: {
          const before = t.pos();
          const minMax = Parser2.parseRepeat(t);
          if (minMax < 0) {
            t.rewindTo(before);
            this.literal(t.pop());
            break;
          }
          repeatPos = before;
          min = minMax >> 16;
          max = (minMax & Unicode.MAX_BMP) << 16 >> 16;
          this.repeat(Regexp.Op.REPEAT, min, max, repeatPos, t, lastRepeatPos);
          break;
        }
        case Codepoint.CODES["\\"]: {
          const savedPos = t.pos();
          t.skip(1);
          if ((this.flags & RE2Flags.PERL_X) !== 0 && t.more()) switch (t.pop()) {
            case Codepoint.CODES["A"]:
              this.op(Regexp.Op.BEGIN_TEXT);
              break bigswitch;
            case Codepoint.CODES["b"]:
              this.op(Regexp.Op.WORD_BOUNDARY);
              break bigswitch;
            case Codepoint.CODES["B"]:
              this.op(Regexp.Op.NO_WORD_BOUNDARY);
              break bigswitch;
            case Codepoint.CODES["C"]:
              throw new RE2JSSyntaxException(Parser2.ERR_INVALID_ESCAPE, "\\C");
            case Codepoint.CODES["Q"]: {
              let lit = t.rest();
              const i = lit.indexOf("\\E");
              if (i >= 0) {
                lit = lit.substring(0, i);
                t.skipString(lit);
                t.skipString("\\E");
              } else t.skipString(lit);
              let j = 0;
              while (j < lit.length) {
                const codepoint = lit.codePointAt(j);
                this.literal(codepoint);
                j += Utils.charCount(codepoint);
              }
              break bigswitch;
            }
            case Codepoint.CODES["z"]:
              this.op(Regexp.Op.END_TEXT);
              break bigswitch;
            default:
              t.rewindTo(savedPos);
          }
          else t.rewindTo(savedPos);
          const re = this.newRegexp(Regexp.Op.CHAR_CLASS);
          re.flags = this.flags;
          if (t.lookingAt("\\p") || t.lookingAt("\\P")) {
            const cc2 = new CharClass();
            if (this.parseUnicodeClass(t, cc2)) {
              re.runes = cc2.toArray();
              this.push(re);
              break bigswitch;
            }
          }
          const cc = new CharClass();
          if (this.parsePerlClassEscape(t, cc)) {
            re.runes = cc.toArray();
            this.push(re);
            break bigswitch;
          }
          t.rewindTo(savedPos);
          this.reuse(re);
          this.literal(Parser2.parseEscape(t));
          break;
        }
        default:
          this.literal(t.pop());
      }
      lastRepeatPos = repeatPos;
    }
    this.concat();
    if (this.swapVerticalBar()) this.pop();
    this.alternate();
    if (this.stack.length !== 1) throw new RE2JSSyntaxException(Parser2.ERR_MISSING_PAREN, this.wholeRegexp);
    this.stack[0].namedGroups = this.namedGroups;
    return this.stack[0];
  }
  parsePerlFlags(t) {
    const startPos = t.pos();
    const s = t.rest();
    if (s.startsWith("(?P<") || s.startsWith("(?<")) {
      const begin = s.charAt(2) === "P" ? 4 : 3;
      const end = s.indexOf(">");
      if (end < 0) throw new RE2JSSyntaxException(Parser2.ERR_INVALID_NAMED_CAPTURE, s);
      const name = s.substring(begin, end);
      t.skipString(name);
      t.skip(begin + 1);
      if (!Parser2.isValidCaptureName(name)) throw new RE2JSSyntaxException(Parser2.ERR_INVALID_NAMED_CAPTURE, s.substring(0, end + 1));
      const re = this.op(Regexp.Op.LEFT_PAREN);
      re.cap = ++this.numCap;
      if (this.namedGroups[name]) throw new RE2JSSyntaxException(Parser2.ERR_DUPLICATE_NAMED_CAPTURE, name);
      this.namedGroups[name] = this.numCap;
      re.name = name;
      return;
    }
    t.skip(2);
    let flags = this.flags;
    let sign = 1;
    let sawFlag = false;
    loop: while (t.more()) {
      const c = t.pop();
      switch (c) {
        case Codepoint.CODES["i"]:
          flags |= RE2Flags.FOLD_CASE;
          sawFlag = true;
          break;
        case Codepoint.CODES["m"]:
          flags &= ~RE2Flags.ONE_LINE;
          sawFlag = true;
          break;
        case Codepoint.CODES["s"]:
          flags |= RE2Flags.DOT_NL;
          sawFlag = true;
          break;
        case Codepoint.CODES["U"]:
          flags |= RE2Flags.NON_GREEDY;
          sawFlag = true;
          break;
        case Codepoint.CODES["-"]:
          if (sign < 0) break loop;
          sign = -1;
          flags = ~flags;
          sawFlag = false;
          break;
        case Codepoint.CODES[":"]:
        case Codepoint.CODES[")"]:
          if (sign < 0) {
            if (!sawFlag) break loop;
            flags = ~flags;
          }
          if (c === Codepoint.CODES[":"]) this.op(Regexp.Op.LEFT_PAREN);
          this.flags = flags;
          return;
        default:
          break loop;
      }
    }
    throw new RE2JSSyntaxException(Parser2.ERR_INVALID_PERL_OP, t.from(startPos));
  }
  parsePosLookBehind() {
    const re = this.newRegexp(Regexp.Op.LEFT_PAREN);
    re.flags = this.flags;
    re.lb = ++this.nlb;
    return this.push(re);
  }
  parseNegLookBehind() {
    const re = this.newRegexp(Regexp.Op.LEFT_PAREN);
    re.flags = this.flags;
    re.lb = -++this.nlb;
    return this.push(re);
  }
  parseVerticalBar() {
    this.concat();
    if (!this.swapVerticalBar()) this.op(Regexp.Op.VERTICAL_BAR);
  }
  swapVerticalBar() {
    const n = this.stack.length;
    if (n >= 3 && this.stack[n - 2].op === Regexp.Op.VERTICAL_BAR && Parser2.isCharClass(this.stack[n - 1]) && Parser2.isCharClass(this.stack[n - 3])) {
      let re1 = this.stack[n - 1];
      let re3 = this.stack[n - 3];
      if (re1.op > re3.op) {
        const tmp = re3;
        re3 = re1;
        re1 = tmp;
        this.stack[n - 3] = re3;
      }
      Parser2.mergeCharClass(re3, re1);
      this.reuse(re1);
      this.pop();
      return true;
    }
    if (n >= 2) {
      const re1 = this.stack[n - 1];
      const re2 = this.stack[n - 2];
      if (re2.op === Regexp.Op.VERTICAL_BAR) {
        if (n >= 3) this.cleanAlt(this.stack[n - 3]);
        this.stack[n - 2] = re1;
        this.stack[n - 1] = re2;
        return true;
      }
    }
    return false;
  }
  parseRightParen() {
    this.concat();
    if (this.swapVerticalBar()) this.pop();
    this.alternate();
    if (this.stack.length < 2) throw new RE2JSSyntaxException(Parser2.ERR_UNEXPECTED_PAREN, this.wholeRegexp);
    const re1 = this.pop();
    const re2 = this.pop();
    if (re2.op !== Regexp.Op.LEFT_PAREN) throw new RE2JSSyntaxException(Parser2.ERR_UNEXPECTED_PAREN, this.wholeRegexp);
    this.flags = re2.flags;
    if (re2.lb !== 0) {
      if (Parser2.hasCapture(re1)) throw new RE2JSSyntaxException(Parser2.ERR_INVALID_CAPTURE_IN_LOOKBEHIND, this.wholeRegexp);
      if (re2.lb > 0) re2.op = Regexp.Op.PLB;
      else re2.op = Regexp.Op.NLB;
      re2.subs = [re1];
      this.push(re2);
      return;
    }
    if (re2.cap === 0) this.push(re1);
    else {
      re2.op = Regexp.Op.CAPTURE;
      re2.subs = [re1];
      this.push(re2);
    }
  }
  parsePerlClassEscape(t, cc) {
    const beforePos = t.pos();
    if ((this.flags & RE2Flags.PERL_X) === 0 || !t.more() || t.pop() !== Codepoint.CODES["\\"] || !t.more()) return false;
    t.pop();
    const p = t.from(beforePos);
    const g = PERL_GROUPS.has(p) ? PERL_GROUPS.get(p) : null;
    if (g === null) return false;
    cc.appendGroup(g, (this.flags & RE2Flags.FOLD_CASE) !== 0);
    return true;
  }
  parseNamedClass(t, cc) {
    const cls = t.rest();
    const i = cls.indexOf(":]");
    if (i < 0) return false;
    const name = cls.substring(0, i + 2);
    t.skipString(name);
    const g = POSIX_GROUPS.has(name) ? POSIX_GROUPS.get(name) : null;
    if (g === null) throw new RE2JSSyntaxException(Parser2.ERR_INVALID_CHAR_RANGE, name);
    cc.appendGroup(g, (this.flags & RE2Flags.FOLD_CASE) !== 0);
    return true;
  }
  parseUnicodeClass(t, cc) {
    const startPos = t.pos();
    if ((this.flags & RE2Flags.UNICODE_GROUPS) === 0 || !t.lookingAt("\\p") && !t.lookingAt("\\P")) return false;
    t.skip(1);
    let sign = 1;
    let c = t.pop();
    if (c === Codepoint.CODES["P"]) sign = -1;
    if (!t.more()) {
      t.rewindTo(startPos);
      throw new RE2JSSyntaxException(Parser2.ERR_INVALID_CHAR_RANGE, t.rest());
    }
    c = t.pop();
    let name;
    if (c !== Codepoint.CODES["{"]) name = Utils.runeToString(c);
    else {
      const rest = t.rest();
      const end = rest.indexOf("}");
      if (end < 0) {
        t.rewindTo(startPos);
        throw new RE2JSSyntaxException(Parser2.ERR_INVALID_CHAR_RANGE, t.rest());
      }
      name = rest.substring(0, end);
      t.skipString(name);
      t.skip(1);
    }
    if (!(name.length === 0) && name.codePointAt(0) === Codepoint.CODES["^"]) {
      sign = 0 - sign;
      name = name.substring(1);
    }
    const pair = Parser2.unicodeTable(name);
    if (pair === null) throw new RE2JSSyntaxException(Parser2.ERR_INVALID_CHAR_RANGE, t.from(startPos));
    if (pair.sign < 0) sign = 0 - sign;
    const tab = pair.tab;
    const fold = pair.fold;
    if ((this.flags & RE2Flags.FOLD_CASE) === 0 || fold === null) cc.appendTableWithSign(tab, sign);
    else {
      const tmp = new CharClass().appendTable(tab).appendTable(fold).cleanClass().toArray();
      cc.appendClassWithSign(Array.from(tmp), sign);
    }
    return true;
  }
  parseClass(t) {
    const startPos = t.pos();
    t.skip(1);
    const re = this.newRegexp(Regexp.Op.CHAR_CLASS);
    re.flags = this.flags;
    const cc = new CharClass();
    let sign = 1;
    if (t.more() && t.lookingAt("^")) {
      sign = -1;
      t.skip(1);
      if ((this.flags & RE2Flags.CLASS_NL) === 0) cc.appendRange(Codepoint.CODES["\n"], Codepoint.CODES["\n"]);
    }
    let first = true;
    while (!t.more() || t.peek() !== Codepoint.CODES["]"] || first) {
      if (t.more() && t.lookingAt("-") && (this.flags & RE2Flags.PERL_X) === 0 && !first) {
        const s = t.rest();
        if (s === "-" || !s.startsWith("-]")) {
          t.rewindTo(startPos);
          throw new RE2JSSyntaxException(Parser2.ERR_INVALID_CHAR_RANGE, t.rest());
        }
      }
      first = false;
      const beforePos = t.pos();
      if (t.lookingAt("[:")) {
        if (this.parseNamedClass(t, cc)) continue;
        t.rewindTo(beforePos);
      }
      if (this.parseUnicodeClass(t, cc)) continue;
      if (this.parsePerlClassEscape(t, cc)) continue;
      t.rewindTo(beforePos);
      const lo = Parser2.parseClassChar(t, startPos);
      let hi = lo;
      if (t.more() && t.lookingAt("-")) {
        t.skip(1);
        if (t.more() && t.lookingAt("]")) t.skip(-1);
        else {
          hi = Parser2.parseClassChar(t, startPos);
          if (hi < lo) throw new RE2JSSyntaxException(Parser2.ERR_INVALID_CHAR_RANGE, t.from(beforePos));
        }
      }
      if ((this.flags & RE2Flags.FOLD_CASE) === 0) cc.appendRange(lo, hi);
      else cc.appendFoldedRange(lo, hi);
    }
    t.skip(1);
    cc.cleanClass();
    if (sign < 0) cc.negateClass();
    re.runes = cc.toArray();
    this.push(re);
  }
};
var RE2 = class RE22 {
  static initTest(expr) {
    const re2 = RE22.compile(expr);
    const res = new RE22(re2.expr, re2.prog, re2.numSubexp, re2.longest);
    res.cond = re2.cond;
    res.prefix = re2.prefix;
    res.prefixUTF8 = re2.prefixUTF8;
    res.prefixComplete = re2.prefixComplete;
    res.prefixRune = re2.prefixRune;
    res.prefilter = re2.prefilter;
    res.namedGroups = re2.namedGroups;
    return res;
  }
  /**
  * Parses a regular expression and returns, if successful, an {@code RE2} instance that can be
  * used to match against text.
  *
  * When matching against text, the regexp returns a match that begins as early as possible in the
  * input (leftmost), and among those it chooses the one that a backtracking search would have
  * found first. This so-called leftmost-first matching is the same semantics that Perl, Python,
  * and other implementations use, although this package implements it without the expense of
  * backtracking. For POSIX leftmost-longest matching, see {@link #compilePOSIX}.
  */
  static compile(expr) {
    return RE22.compileImpl(expr, RE2Flags.PERL, false);
  }
  /**
  * {@code compilePOSIX} is like {@link #compile} but restricts the regular expression to POSIX ERE
  * (egrep) syntax and changes the match semantics to leftmost-longest.
  *
  * That is, when matching against text, the regexp returns a match that begins as early as
  * possible in the input (leftmost), and among those it chooses a match that is as long as
  * possible. This so-called leftmost-longest matching is the same semantics that early regular
  * expression implementations used and that POSIX specifies.
  *
  * However, there can be multiple leftmost-longest matches, with different submatch choices, and
  * here this package diverges from POSIX. Among the possible leftmost-longest matches, this
  * package chooses the one that a backtracking search would have found first, while POSIX
  * specifies that the match be chosen to maximize the length of the first subexpression, then the
  * second, and so on from left to right. The POSIX rule is computationally prohibitive and not
  * even well-defined. See http://swtch.com/~rsc/regexp/regexp2.html#posix
  */
  static compilePOSIX(expr) {
    return RE22.compileImpl(expr, RE2Flags.POSIX, true);
  }
  static compileImpl(expr, mode, longest) {
    let re = Parser.parse(expr, mode);
    const maxCap = re.maxCap();
    const namedGroups = re.namedGroups;
    re = Simplify.simplify(re);
    const prefilter = PrefilterTree.build(re);
    const prog = Compiler.compileRegexp(re);
    const re2 = new RE22(expr, prog, maxCap, longest);
    re2.prefilter = prefilter.type === Prefilter.Type.NONE ? null : prefilter;
    const [prefixCompl, prefixStr] = prog.prefix();
    re2.prefixComplete = prefixCompl;
    re2.prefix = prefixStr;
    re2.prefixUTF8 = Utils.stringToUtf8ByteArray(re2.prefix);
    if (re2.prefix.length > 0) re2.prefixRune = re2.prefix.codePointAt(0);
    re2.namedGroups = namedGroups;
    return re2;
  }
  /**
  * Returns true iff textual regular expression {@code pattern} matches string {@code s}.
  *
  * More complicated queries need to use {@link #compile} and the full {@code RE2} interface.
  */
  static match(pattern, s) {
    return RE22.compile(pattern).match(s);
  }
  constructor(expr, prog, numSubexp = 0, longest = 0) {
    this.expr = expr;
    this.prog = prog;
    this.numSubexp = numSubexp;
    this.longest = longest;
    this.cond = prog.startCond();
    this.prefix = null;
    this.prefixUTF8 = null;
    this.prefixComplete = false;
    this.prefixRune = 0;
    this.namedGroups = /* @__PURE__ */ Object.create(null);
    this.machinePool = [];
    this.lazyDFA = null;
    this.onepass = OnePass.compile(this.prog);
    this.prefilter = null;
  }
  get dfa() {
    if (this.lazyDFA === null) this.lazyDFA = new DFA(this.prog);
    return this.lazyDFA;
  }
  matchPrefixComplete(input, pos, anchor, ncap) {
    if ((anchor === RE2Flags.ANCHOR_START || anchor === RE2Flags.ANCHOR_BOTH) && pos !== 0) return null;
    let matchStart = -1;
    let matchEnd = -1;
    const pLen = input.prefixLength(this);
    if (anchor === RE2Flags.UNANCHORED) {
      const idx = input.index(this, pos);
      if (idx < 0) return null;
      matchStart = pos + idx;
      matchEnd = matchStart + pLen;
    } else if (anchor === RE2Flags.ANCHOR_BOTH) {
      if (input.endPos() !== pLen) return null;
      if (input.index(this, 0) !== 0) return null;
      matchStart = 0;
      matchEnd = pLen;
    } else if (anchor === RE2Flags.ANCHOR_START) {
      if (input.index(this, 0) !== 0) return null;
      matchStart = 0;
      matchEnd = pLen;
    }
    if (matchStart < 0) return null;
    if (ncap > 0) {
      const matchcap = new Int32Array(ncap).fill(-1);
      matchcap[0] = matchStart;
      matchcap[1] = matchEnd;
      return Array.from(matchcap);
    }
    return [];
  }
  createLookbehindState() {
    return this.prog.numLb > 0 ? new LookbehindState(this.prog) : null;
  }
  executeEngine(input, pos, anchor, ncap, lbState = null) {
    if (this.prefixComplete && (ncap === 0 || this.numSubexp === 0)) return this.matchPrefixComplete(input, pos, anchor, ncap);
    if (this.prefilter !== null && anchor === RE2Flags.UNANCHORED) {
      if (!this.prefilter.eval(input, pos)) return null;
    }
    if (this.onepass !== null) return OnePass.execute(this, input, pos, anchor, ncap);
    if (ncap > 0) {
      if (this.prog.numLb === 0 && input.endPos() <= Backtracker.maxBitStateLen(this.prog)) return Backtracker.execute(this, input, pos, anchor, ncap);
      return this.doExecuteNFA(input, pos, anchor, ncap, lbState);
    }
    if (this.prog.numLb === 0) {
      const dfaResult = this.dfa.match(input, pos, anchor);
      if (dfaResult !== null) return dfaResult ? [] : null;
      if (input.endPos() <= Backtracker.maxBitStateLen(this.prog)) return Backtracker.execute(this, input, pos, anchor, ncap);
    }
    return this.doExecuteNFA(input, pos, anchor, ncap, lbState);
  }
  /**
  * Returns the number of parenthesized subexpressions in this regular expression.
  */
  numberOfCapturingGroups() {
    return this.numSubexp;
  }
  /**
  * Returns the number of instructions in this compiled regular expression program.
  */
  numberOfInstructions() {
    return this.prog.numInst();
  }
  get() {
    return this.machinePool.length > 0 ? this.machinePool.pop() : null;
  }
  reset() {
    this.machinePool.length = 0;
  }
  put(m) {
    this.machinePool.push(m);
  }
  toString() {
    return this.expr;
  }
  doExecuteNFA(input, pos, anchor, ncap, lbState = null) {
    let m = this.get();
    if (!m) m = Machine.fromRE2(this);
    m.init(ncap);
    const cap = m.match(input, pos, anchor, lbState) ? m.submatches() : null;
    this.put(m);
    return cap;
  }
  match(s) {
    return this.executeEngine(MachineInput.fromUTF16(s), 0, RE2Flags.UNANCHORED, 0) !== null;
  }
  /**
  * Matches the regular expression against input starting at position start and ending at position
  * end, with the given anchoring. Records the submatch boundaries in group, which is [start, end)
  * pairs of byte offsets. The number of boundaries needed is inferred from the size of the group
  * array. It is most efficient not to ask for submatch boundaries.
  *
  * @param input the input byte array
  * @param start the beginning position in the input
  * @param end the end position in the input
  * @param anchor the anchoring flag (UNANCHORED, ANCHOR_START, ANCHOR_BOTH)
  * @param group the array to fill with submatch positions
  * @param ngroup the number of array pairs to fill in
  * @param lbState optional state carried between successive matches over the same input (see
  *   createLookbehindState); omit it to evaluate lookbehinds from the beginning of the input
  * @returns true if a match was found
  */
  matchWithGroup(input, start, end, anchor, ngroup, lbState = null) {
    if (!(input instanceof MatcherInputBase)) {
      if (Utils.isByteArray(input)) input = MatcherInput.utf8(input);
      else input = MatcherInput.utf16(input);
    }
    return this.matchMachineInput(input, start, end, anchor, ngroup, lbState);
  }
  matchMachineInput(input, start, end, anchor, ngroup, lbState = null) {
    if (start > end) return [false, null];
    const machineInput = input.isUTF16Encoding() ? MachineInput.fromUTF16(input.asCharSequence(), 0, end) : MachineInput.fromUTF8(input.asBytes(), 0, end);
    const groupMatch = this.executeEngine(machineInput, start, anchor, 2 * ngroup, lbState);
    if (groupMatch === null) return [false, null];
    return [true, groupMatch];
  }
  /**
  * Returns true iff this regexp matches the UTF-8 byte array {@code b}.
  */
  matchUTF8(b) {
    return this.executeEngine(MachineInput.fromUTF8(b), 0, RE2Flags.UNANCHORED, 0) !== null;
  }
  /**
  * Returns a copy of {@code src} in which all matches for this regexp have been replaced by
  * {@code repl}. No support is provided for expressions (e.g. {@code \1} or {@code $1}) in the
  * replacement string.
  */
  replaceAll(src, repl) {
    return this.replaceAllFunc(src, () => repl, 2 * src.length + 1);
  }
  /**
  * Returns a copy of {@code src} in which only the first match for this regexp has been replaced
  * by {@code repl}. No support is provided for expressions (e.g. {@code \1} or {@code $1}) in the
  * replacement string.
  */
  replaceFirst(src, repl) {
    return this.replaceAllFunc(src, () => repl, 1);
  }
  /**
  * Returns a copy of {@code src} in which at most {@code maxReplaces} matches for this regexp have
  * been replaced by the return value of of function {@code repl} (whose first argument is the
  * matched string). No support is provided for expressions (e.g. {@code \1} or {@code $1}) in the
  * replacement string.
  */
  replaceAllFunc(src, replFunc, maxReplaces) {
    let lastMatchEnd = 0;
    let searchPos = 0;
    let out = "";
    const input = MachineInput.fromUTF16(src);
    const lbState = this.createLookbehindState();
    let numReplaces = 0;
    while (searchPos <= src.length) {
      const a = this.executeEngine(input, searchPos, RE2Flags.UNANCHORED, 2, lbState);
      if (a === null || a.length === 0) break;
      out += src.substring(lastMatchEnd, a[0]);
      if (a[1] > lastMatchEnd || a[0] === 0) {
        out += replFunc(src.substring(a[0], a[1]));
        numReplaces++;
      }
      lastMatchEnd = a[1];
      const width = input.step(searchPos) & 7;
      if (searchPos + width > a[1]) searchPos += width;
      else if (searchPos + 1 > a[1]) searchPos++;
      else searchPos = a[1];
      if (numReplaces >= maxReplaces) break;
    }
    out += src.substring(lastMatchEnd);
    return out;
  }
  pad(a) {
    if (a === null) return null;
    let n = (1 + this.numSubexp) * 2;
    if (a.length < n) {
      let a2 = new Array(n).fill(-1);
      for (let i = 0; i < a.length; i++) a2[i] = a[i];
      a = a2;
    }
    return a;
  }
  allMatches(input, n, deliverFun = (v) => v) {
    let result = [];
    const end = input.endPos();
    if (n < 0) n = end + 1;
    let pos = 0;
    let i = 0;
    let prevMatchEnd = -1;
    const lbState = this.createLookbehindState();
    while (i < n && pos <= end) {
      const matches2 = this.executeEngine(input, pos, RE2Flags.UNANCHORED, this.prog.numCap, lbState);
      if (matches2 === null || matches2.length === 0) break;
      let accept = true;
      if (matches2[1] === pos) {
        if (matches2[0] === prevMatchEnd) accept = false;
        const r = input.step(pos);
        if (r < 0) pos = end + 1;
        else pos += r & 7;
      } else pos = matches2[1];
      prevMatchEnd = matches2[1];
      if (accept) {
        result.push(deliverFun(this.pad(matches2)));
        i++;
      }
    }
    return result;
  }
  /**
  * Returns an array holding the text of the leftmost match in {@code b} of this regular
  * expression.
  *
  * A return value of null indicates no match.
  */
  findUTF8(b) {
    const a = this.executeEngine(MachineInput.fromUTF8(b), 0, RE2Flags.UNANCHORED, 2);
    if (a === null) return null;
    return b.slice(a[0], a[1]);
  }
  /**
  * Returns a two-element array of integers defining the location of the leftmost match in
  * {@code b} of this regular expression. The match itself is at {@code b[loc[0]...loc[1]]}.
  *
  * A return value of null indicates no match.
  */
  findUTF8Index(b) {
    const a = this.executeEngine(MachineInput.fromUTF8(b), 0, RE2Flags.UNANCHORED, 2);
    if (a === null) return null;
    return a.slice(0, 2);
  }
  /**
  * Returns a string holding the text of the leftmost match in {@code s} of this regular
  * expression.
  *
  * If there is no match, the return value is an empty string, but it will also be empty if the
  * regular expression successfully matches an empty string. Use {@link #findIndex} or
  * {@link #findSubmatch} if it is necessary to distinguish these cases.
  */
  find(s) {
    const a = this.executeEngine(MachineInput.fromUTF16(s), 0, RE2Flags.UNANCHORED, 2);
    if (a === null) return "";
    return s.substring(a[0], a[1]);
  }
  /**
  * Returns a two-element array of integers defining the location of the leftmost match in
  * {@code s} of this regular expression. The match itself is at
  * {@code s.substring(loc[0], loc[1])}.
  *
  * A return value of null indicates no match.
  */
  findIndex(s) {
    return this.executeEngine(MachineInput.fromUTF16(s), 0, RE2Flags.UNANCHORED, 2);
  }
  /**
  * Returns an array of arrays the text of the leftmost match of the regular expression in
  * {@code b} and the matches, if any, of its subexpressions, as defined by the <a
  * href='#submatch'>Submatch</a> description above.
  *
  * A return value of null indicates no match.
  */
  findUTF8Submatch(b) {
    const a = this.executeEngine(MachineInput.fromUTF8(b), 0, RE2Flags.UNANCHORED, this.prog.numCap);
    if (a === null) return null;
    const ret = new Array(1 + this.numSubexp).fill(null);
    for (let i = 0; i < ret.length; i++) if (2 * i < a.length && a[2 * i] >= 0) ret[i] = b.slice(a[2 * i], a[2 * i + 1]);
    return ret;
  }
  /**
  * Returns an array holding the index pairs identifying the leftmost match of this regular
  * expression in {@code b} and the matches, if any, of its subexpressions, as defined by the the
  * <a href='#submatch'>Submatch</a> and <a href='#index'>Index</a> descriptions above.
  *
  * A return value of null indicates no match.
  */
  findUTF8SubmatchIndex(b) {
    return this.pad(this.executeEngine(MachineInput.fromUTF8(b), 0, RE2Flags.UNANCHORED, this.prog.numCap));
  }
  /**
  * Returns an array of strings holding the text of the leftmost match of the regular expression in
  * {@code s} and the matches, if any, of its subexpressions, as defined by the <a
  * href='#submatch'>Submatch</a> description above.
  *
  * A return value of null indicates no match.
  */
  findSubmatch(s) {
    const a = this.executeEngine(MachineInput.fromUTF16(s), 0, RE2Flags.UNANCHORED, this.prog.numCap);
    if (a === null) return null;
    const ret = new Array(1 + this.numSubexp).fill(null);
    for (let i = 0; i < ret.length; i++) if (2 * i < a.length && a[2 * i] >= 0) ret[i] = s.substring(a[2 * i], a[2 * i + 1]);
    return ret;
  }
  /**
  * Returns an array holding the index pairs identifying the leftmost match of this regular
  * expression in {@code s} and the matches, if any, of its subexpressions, as defined by the <a
  * href='#submatch'>Submatch</a> description above.
  *
  * A return value of null indicates no match.
  */
  findSubmatchIndex(s) {
    return this.pad(this.executeEngine(MachineInput.fromUTF16(s), 0, RE2Flags.UNANCHORED, this.prog.numCap));
  }
  /**
  * {@code findAllUTF8()} is the <a href='#all'>All</a> version of {@link #findUTF8}; it returns a
  * list of up to {@code n} successive matches of the expression, as defined by the <a
  * href='#all'>All</a> description above.
  *
  * A return value of null indicates no match.
  *
  * TODO(adonovan): think about defining a byte slice view class, like a read-only Go slice backed
  * by |b|.
  */
  findAllUTF8(b, n) {
    const result = this.allMatches(MachineInput.fromUTF8(b), n, (match) => b.slice(match[0], match[1]));
    if (result.length === 0) return null;
    return result;
  }
  /**
  * {@code findAllUTF8Index} is the <a href='#all'>All</a> version of {@link #findUTF8Index}; it
  * returns a list of up to {@code n} successive matches of the expression, as defined by the <a
  * href='#all'>All</a> description above.
  *
  * A return value of null indicates no match.
  */
  findAllUTF8Index(b, n) {
    const result = this.allMatches(MachineInput.fromUTF8(b), n, (match) => match.slice(0, 2));
    if (result.length === 0) return null;
    return result;
  }
  /**
  * {@code findAll} is the <a href='#all'>All</a> version of {@link #find}; it returns a list of up
  * to {@code n} successive matches of the expression, as defined by the <a href='#all'>All</a>
  * description above.
  *
  * A return value of null indicates no match.
  */
  findAll(s, n) {
    const result = this.allMatches(MachineInput.fromUTF16(s), n, (match) => s.substring(match[0], match[1]));
    if (result.length === 0) return null;
    return result;
  }
  /**
  * {@code findAllIndex} is the <a href='#all'>All</a> version of {@link #findIndex}; it returns a
  * list of up to {@code n} successive matches of the expression, as defined by the <a
  * href='#all'>All</a> description above.
  *
  * A return value of null indicates no match.
  */
  findAllIndex(s, n) {
    const result = this.allMatches(MachineInput.fromUTF16(s), n, (match) => match.slice(0, 2));
    if (result.length === 0) return null;
    return result;
  }
  /**
  * {@code findAllUTF8Submatch} is the <a href='#all'>All</a> version of {@link #findUTF8Submatch};
  * it returns a list of up to {@code n} successive matches of the expression, as defined by the <a
  * href='#all'>All</a> description above.
  *
  * A return value of null indicates no match.
  */
  findAllUTF8Submatch(b, n) {
    const result = this.allMatches(MachineInput.fromUTF8(b), n, (match) => {
      let slice = new Array(match.length / 2 | 0).fill(null);
      for (let j = 0; j < slice.length; j++) if (match[2 * j] >= 0) slice[j] = b.slice(match[2 * j], match[2 * j + 1]);
      return slice;
    });
    if (result.length === 0) return null;
    return result;
  }
  /**
  * {@code findAllUTF8SubmatchIndex} is the <a href='#all'>All</a> version of
  * {@link #findUTF8SubmatchIndex}; it returns a list of up to {@code n} successive matches of the
  * expression, as defined by the <a href='#all'>All</a> description above.
  *
  * A return value of null indicates no match.
  */
  findAllUTF8SubmatchIndex(b, n) {
    const result = this.allMatches(MachineInput.fromUTF8(b), n);
    if (result.length === 0) return null;
    return result;
  }
  /**
  * {@code findAllSubmatch} is the <a href='#all'>All</a> version of {@link #findSubmatch}; it
  * returns a list of up to {@code n} successive matches of the expression, as defined by the <a
  * href='#all'>All</a> description above.
  *
  * A return value of null indicates no match.
  */
  findAllSubmatch(s, n) {
    const result = this.allMatches(MachineInput.fromUTF16(s), n, (match) => {
      let slice = new Array(match.length / 2 | 0).fill(null);
      for (let j = 0; j < slice.length; j++) if (match[2 * j] >= 0) slice[j] = s.substring(match[2 * j], match[2 * j + 1]);
      return slice;
    });
    if (result.length === 0) return null;
    return result;
  }
  /**
  * {@code findAllSubmatchIndex} is the <a href='#all'>All</a> version of
  * {@link #findSubmatchIndex}; it returns a list of up to {@code n} successive matches of the
  * expression, as defined by the <a href='#all'>All</a> description above.
  *
  * A return value of null indicates no match.
  */
  findAllSubmatchIndex(s, n) {
    const result = this.allMatches(MachineInput.fromUTF16(s), n);
    if (result.length === 0) return null;
    return result;
  }
};
var RE2Set = class RE2Set2 {
  /** @type {number} */
  static UNANCHORED = RE2Flags.UNANCHORED;
  /** @type {number} */
  static ANCHOR_START = RE2Flags.ANCHOR_START;
  /** @type {number} */
  static ANCHOR_BOTH = RE2Flags.ANCHOR_BOTH;
  /**
  * Constructs a new RE2Set with the specified anchor mode and flags.
  * @param {number} [anchor=RE2Set.UNANCHORED] - The anchoring mode (e.g., RE2Set.UNANCHORED).
  * @param {number} [flags=0] - The public flags to apply to all patterns in the set.
  * @param {number} [maxMem=8388608] - The maximum memory in bytes to use for the DFA (default 8MB).
  */
  constructor(anchor = RE2Set2.UNANCHORED, flags = 0, maxMem = 8388608) {
    if (![
      RE2Set2.UNANCHORED,
      RE2Set2.ANCHOR_START,
      RE2Set2.ANCHOR_BOTH
    ].includes(anchor)) throw new RE2JSFlagsException("The anchor should be RE2Set.UNANCHORED, RE2Set.ANCHOR_START or RE2Set.ANCHOR_BOTH");
    Utils.checkFlags(flags);
    this.anchor = anchor;
    this.jsFlags = flags;
    this.maxMem = maxMem;
    let re2Flags = RE2Flags.PERL;
    if ((flags & PublicFlags.DISABLE_UNICODE_GROUPS) !== 0) re2Flags &= ~RE2Flags.UNICODE_GROUPS;
    if ((flags & PublicFlags.LOOKBEHINDS) !== 0) re2Flags |= RE2Flags.LOOKBEHIND;
    this.re2Flags = re2Flags;
    this.regexps = [];
    this.prog = null;
    this.dfa = null;
    this.dummyRe2 = null;
  }
  /**
  * Adds a new regular expression pattern to the set.
  * Patterns cannot be added after the set has been compiled.
  * @param {string} pattern - The regular expression pattern to add.
  * @returns {number} The integer index assigned to the added pattern.
  * @throws {RE2JSCompileException} If patterns are added after compilation.
  */
  add(pattern) {
    if (this.prog) throw new RE2JSCompileException("Cannot add patterns after compile");
    Utils.checkPattern(pattern);
    let fregex = pattern;
    if ((this.jsFlags & PublicFlags.CASE_INSENSITIVE) !== 0) fregex = `(?i)${fregex}`;
    if ((this.jsFlags & PublicFlags.DOTALL) !== 0) fregex = `(?s)${fregex}`;
    if ((this.jsFlags & PublicFlags.MULTILINE) !== 0) fregex = `(?m)${fregex}`;
    const re = Parser.parse(fregex, this.re2Flags);
    this.regexps.push(Simplify.simplify(re));
    return this.regexps.length - 1;
  }
  /**
  * Compiles the added patterns into a single state machine.
  * This is automatically called on the first match if not called explicitly.
  * @returns {void}
  */
  compile() {
    if (this.prog) return;
    const prog = Compiler.compileSet(this.regexps);
    if (prog.numInst() > Parser.MAX_SIZE) throw new RE2JSCompileException(`${Parser.ERR_LARGE}: the set compiles to ${prog.numInst()} instructions, more than ${Parser.MAX_SIZE}`);
    this.prog = prog;
    this.dfa = new DFA(this.prog, this.maxMem);
    this.dummyRe2 = {
      prog: this.prog,
      cond: this.prog.startCond(),
      prefix: "",
      prefixRune: 0,
      longest: false
    };
  }
  /**
  * Matches the input against the compiled set of regular expressions.
  * @param {string|number[]|Uint8Array} input - The input string or UTF-8 byte array to match against.
  * @returns {number[]} An array of indices representing the patterns that successfully matched the input.
  */
  match(input) {
    if (!this.prog) this.compile();
    const machineInput = Utils.isByteArray(input) ? MachineInput.fromUTF8(input) : MachineInput.fromUTF16(input);
    let internalAnchor = RE2Flags.UNANCHORED;
    if (this.anchor === RE2Set2.ANCHOR_START) internalAnchor = RE2Flags.ANCHOR_START;
    else if (this.anchor === RE2Set2.ANCHOR_BOTH) internalAnchor = RE2Flags.ANCHOR_BOTH;
    const dfaResult = this.dfa.matchSet(machineInput, 0, internalAnchor);
    if (dfaResult !== null) return dfaResult;
    const machine = Machine.fromRE2(this.dummyRe2);
    machine.init(0);
    return machine.matchSet(machineInput, 0, internalAnchor);
  }
};
var TranslateRegExpString = class TranslateRegExpString2 {
  static isHexadecimal(ch) {
    return "0" <= ch && ch <= "9" || "A" <= ch && ch <= "F" || "a" <= ch && ch <= "f";
  }
  static translate(data) {
    let prefixFlags = "";
    if (Object.prototype.toString.call(data) === "[object RegExp]") {
      if (data.ignoreCase) prefixFlags += "i";
      if (data.multiline) prefixFlags += "m";
      if (data.dotAll) prefixFlags += "s";
      data = data.source;
    }
    if (typeof data !== "string") return data;
    let result = "";
    let changed = false;
    let size = data.length;
    if (size === 0) {
      result = "(?:)";
      changed = true;
    }
    let inCharClass = false;
    let i = 0;
    while (i < size) {
      let ch = data[i];
      if (ch === "\\") {
        if (i + 1 < size) {
          ch = data[i + 1];
          switch (ch) {
            case "\\":
              result += "\\\\";
              i += 2;
              continue;
            case "c":
              if (i + 2 < size) {
                let code18 = data[i + 2].charCodeAt(0);
                if (code18 >= 65 && code18 <= 90 || code18 >= 97 && code18 <= 122) {
                  let val = code18 % 32;
                  result += "\\x";
                  result += (val >> 4).toString(16).toUpperCase();
                  result += (val & 15).toString(16).toUpperCase();
                  i += 3;
                  changed = true;
                  continue;
                }
              }
              result += "c";
              i += 2;
              changed = true;
              continue;
            case "u":
              if (i + 2 < size) {
                if (data[i + 2] === "{") {
                  let j = i + 3;
                  let hasHex = false;
                  let closed = false;
                  while (j < size) {
                    const hexChar = data[j];
                    if (hexChar === "}") {
                      closed = true;
                      break;
                    }
                    if (!TranslateRegExpString2.isHexadecimal(hexChar)) break;
                    hasHex = true;
                    j++;
                  }
                  if (closed && hasHex) {
                    result += "\\x";
                    i += 2;
                    changed = true;
                    continue;
                  }
                } else if (i + 5 < size) {
                  let isHex4 = true;
                  for (let j = 0; j < 4; j++) if (!TranslateRegExpString2.isHexadecimal(data[i + 2 + j])) {
                    isHex4 = false;
                    break;
                  }
                  if (isHex4) {
                    result += "\\x{" + data.substring(i + 2, i + 6) + "}";
                    i += 6;
                    changed = true;
                    continue;
                  }
                }
              }
              result += "u";
              i += 2;
              changed = true;
              continue;
            case "x": {
              let isValidHex = false;
              if (i + 2 < size && data[i + 2] === "{") {
                let j = i + 3;
                let hasHex = false;
                let closed = false;
                while (j < size) {
                  const hexChar = data[j];
                  if (hexChar === "}") {
                    closed = true;
                    break;
                  }
                  if (!TranslateRegExpString2.isHexadecimal(hexChar)) break;
                  hasHex = true;
                  j++;
                }
                if (closed && hasHex) isValidHex = true;
              } else if (i + 3 < size && TranslateRegExpString2.isHexadecimal(data[i + 2]) && TranslateRegExpString2.isHexadecimal(data[i + 3])) isValidHex = true;
              if (isValidHex) {
                result += "\\x";
                i += 2;
              } else {
                result += "x";
                i += 2;
                changed = true;
              }
              continue;
            }
            case "n":
            case "r":
            case "t":
            case "a":
            case "f":
            case "v":
            case "d":
            case "D":
            case "s":
            case "S":
            case "w":
            case "W":
            case "b":
            case "B":
            case "p":
            case "P":
            case "A":
            case "z":
            case "Q":
            case "E":
            case "0":
            case "1":
            case "2":
            case "3":
            case "4":
            case "5":
            case "6":
            case "7":
              result += "\\" + ch;
              i += 2;
              continue;
            default: {
              let cp2 = data.codePointAt(i + 1);
              if (cp2 >= 48 && cp2 <= 57 || cp2 >= 65 && cp2 <= 90 || cp2 >= 97 && cp2 <= 122) {
                let symSize2 = Utils.charCount(cp2);
                result += data.substring(i + 1, i + 1 + symSize2);
                i += symSize2 + 1;
                changed = true;
              } else {
                result += "\\";
                let symSize2 = Utils.charCount(cp2);
                result += data.substring(i + 1, i + 1 + symSize2);
                i += symSize2 + 1;
              }
              continue;
            }
          }
        }
      } else if (ch === "/") {
        result += "\\/";
        i += 1;
        changed = true;
        continue;
      } else if (ch === "[") {
        if (!inCharClass && data[i + 1] === "]") {
          result += "[^\\x00-\\x{10FFFF}]";
          i += 2;
          changed = true;
          continue;
        }
        if (!inCharClass && data[i + 1] === "^" && data[i + 2] === "]") {
          result += "[\\x00-\\x{10FFFF}]";
          i += 3;
          changed = true;
          continue;
        }
        inCharClass = true;
      } else if (ch === "]") inCharClass = false;
      else if (!inCharClass && ch === "(" && i + 2 < size && data[i + 1] === "?" && data[i + 2] === "<") {
        if (i + 3 < size && !"=!>)".includes(data[i + 3])) {
          result += "(?P<";
          i += 3;
          changed = true;
          continue;
        }
      }
      let cp = data.codePointAt(i);
      let symSize = Utils.charCount(cp);
      result += data.substring(i, i + symSize);
      i += symSize;
    }
    const finalResult = changed ? result : data;
    if (prefixFlags.length > 0) return `(?${prefixFlags})${finalResult}`;
    return finalResult;
  }
};
var execResult = (m, input) => {
  const result = m.matchArray();
  result.index = m.start(0);
  result.input = input;
  result.groups = m.namedGroupsObject();
  return result;
};
var RE2JS = class RE2JS2 {
  /**
  * Flag: case insensitive matching.
  */
  static CASE_INSENSITIVE = PublicFlags.CASE_INSENSITIVE;
  /**
  * Flag: dot ({@code .}) matches all characters, including newline.
  */
  static DOTALL = PublicFlags.DOTALL;
  /**
  * Flag: multiline matching: {@code ^} and {@code $} match at beginning and end of line, not just
  * beginning and end of input.
  */
  static MULTILINE = PublicFlags.MULTILINE;
  /**
  * Flag: Unicode groups (e.g. {@code \p\ Greek\} ) will be syntax errors.
  */
  static DISABLE_UNICODE_GROUPS = PublicFlags.DISABLE_UNICODE_GROUPS;
  /**
  * Flag: matches longest possible string.
  */
  static LONGEST_MATCH = PublicFlags.LONGEST_MATCH;
  /**
  * Flag: enable linear-time captureless lookbehinds.
  */
  static LOOKBEHINDS = PublicFlags.LOOKBEHINDS;
  /**
  * Returns a literal pattern string for the specified string.
  *
  * This method produces a string that can be used to create a <code>RE2JS</code> that would
  * match the string <code>s</code> as if it were a literal pattern.
  *
  * Metacharacters or escape sequences in the input sequence will be given no special meaning.
  *
  * @param {string} str The string to be literalized
  * @returns {string} A literal string replacement
  */
  static quote(str) {
    return Utils.quoteMeta(str);
  }
  /**
  * Quotes '\' and '$' in {@code str}, so that the returned string could be used in
  * replacement methods as a literal replacement of {@code str}.
  *
  * This is a convenience delegation to {@link Matcher.quoteReplacement}.
  *
  * @param {string} str the string to be quoted
  * @param {boolean} [javaMode=false] whether the replacement will be used in javaMode
  * @returns {string} the quoted string
  */
  static quoteReplacement(str, javaMode = false) {
    return Matcher.quoteReplacement(str, javaMode);
  }
  /**
  * Translates a given regular expression string to ensure compatibility with RE2JS.
  *
  * This function preprocesses the input regex string by applying necessary transformations,
  * such as escaping special characters (e.g., `/`), converting named capture groups to
  * RE2JS-compatible syntax, and handling Unicode sequences properly. It ensures that the
  * resulting regex is safe and properly formatted before compilation.
  *
  * @param {string|RegExp} expr - The regular expression string to be translated.
  * @returns {string} - The transformed regular expression string, ready for compilation.
  */
  static translateRegExp(expr) {
    return TranslateRegExpString.translate(expr);
  }
  /**
  * Helper: create new RE2JS with given regex and flags. Flregex is the regex with flags applied.
  * @param {string} regex
  * @param {number} [flags=0]
  * @returns {RE2JS}
  */
  static compile(regex, flags = 0) {
    Utils.checkPattern(regex);
    Utils.checkFlags(flags);
    let fregex = regex;
    if ((flags & RE2JS2.CASE_INSENSITIVE) !== 0) fregex = `(?i)${fregex}`;
    if ((flags & RE2JS2.DOTALL) !== 0) fregex = `(?s)${fregex}`;
    if ((flags & RE2JS2.MULTILINE) !== 0) fregex = `(?m)${fregex}`;
    let re2Flags = RE2Flags.PERL;
    if ((flags & RE2JS2.DISABLE_UNICODE_GROUPS) !== 0) re2Flags &= ~RE2Flags.UNICODE_GROUPS;
    if ((flags & RE2JS2.LOOKBEHINDS) !== 0) re2Flags |= RE2Flags.LOOKBEHIND;
    const p = new RE2JS2(regex, flags);
    p.re2Input = RE2.compileImpl(fregex, re2Flags, (flags & RE2JS2.LONGEST_MATCH) !== 0);
    return p;
  }
  /**
  * Matches a string against a regular expression.
  *
  * @param {string} regex the regular expression
  * @param {string|number[]|Uint8Array} input the input
  * @returns {boolean} true if the regular expression matches the entire input
  * @throws RE2JSSyntaxException if the regular expression is malformed
  */
  static matches(regex, input) {
    return RE2JS2.compile(regex).testExact(input);
  }
  /**
  * This is visible for testing.
  * @private
  */
  static initTest(pattern, flags, re2) {
    if (pattern == null) throw new Error("pattern is null");
    if (re2 == null) throw new Error("re2 is null");
    const p = new RE2JS2(pattern, flags);
    p.re2Input = re2;
    return p;
  }
  /**
  *
  * @param {string} pattern
  * @param {number} flags
  */
  constructor(pattern, flags) {
    this.patternInput = pattern;
    this.flagsInput = flags;
    this.re2Input = null;
  }
  /**
  * Releases memory used by internal caches associated with this pattern. Does not change the
  * observable behaviour. Useful for tests that detect memory leaks via allocation tracking.
  */
  reset() {
    this.re2Input.reset();
  }
  /**
  * Returns the flags used in the constructor.
  * @returns {number}
  */
  flags() {
    return this.flagsInput;
  }
  /**
  * Returns the pattern used in the constructor.
  * @returns {string}
  */
  pattern() {
    return this.patternInput;
  }
  re2() {
    return this.re2Input;
  }
  /**
  * Matches a string against a regular expression.
  *
  * @param {string|number[]|Uint8Array} input the input
  * @returns {boolean} true if the regular expression matches the entire input
  */
  matches(input) {
    return this.testExact(input);
  }
  /**
  * Creates a new {@code Matcher} matching the pattern against the input.
  *
  * @param {string|number[]|Uint8Array|MatcherInputBase} input the input string
  * @returns {Matcher}
  */
  matcher(input) {
    if (Utils.isByteArray(input)) input = MatcherInput.utf8(input);
    return new Matcher(this, input);
  }
  /**
  * Tests whether the regular expression matches any part of the input string.
  * Performance Note: This method is highly optimized. Because it only returns
  * a boolean and does not extract capture groups, it bypasses the `Matcher` overhead
  * and guarantees execution on the high-speed DFA engine whenever possible.
  *
  * @param {string|number[]|Uint8Array} input - The input string or UTF-8 byte array to test against.
  * @returns {boolean} `true` if the pattern is found anywhere in the input, `false` otherwise.
  */
  test(input) {
    if (Utils.isByteArray(input)) return this.re2Input.matchUTF8(input);
    return this.re2Input.match(input);
  }
  /**
  * Tests whether the regular expression matches the ENTIRE input string.
  * * **Performance Note:** This operates identically to `.matches()`, but is significantly
  * faster because it does not request capture group data. By requesting 0 capture groups,
  * it securely routes execution through the DFA fast-path.
  *
  * @param {string|number[]|Uint8Array} input - The input string or UTF-8 byte array to test against.
  * @returns {boolean} `true` if the exact input string fully matches the pattern, `false` otherwise.
  */
  testExact(input) {
    const machineInput = Utils.isByteArray(input) ? MachineInput.fromUTF8(input) : MachineInput.fromUTF16(input);
    return this.re2Input.executeEngine(machineInput, 0, RE2Flags.ANCHOR_BOTH, 0) !== null;
  }
  /**
  * Executes a search for a match in a specified string.
  * Returns a result array, or null if no match is found.
  * The returned array perfectly mirrors standard JavaScript `RegExpExecArray`,
  * including `.index`, `.input`, and `.groups` properties.
  *
  * @param {string|number[]|Uint8Array} input the input string or byte array
  * @returns {Array|null} the match array with index, input, and groups properties, or null
  */
  exec(input) {
    const m = this.matcher(input);
    return m.find() ? execResult(m, input) : null;
  }
  /**
  * Splits input around instances of the regular expression. It returns an array giving the strings
  * that occur before, between, and after instances of the regular expression.
  *
  * If {@code limit <= 0}, there is no limit on the size of the returned array. If
  * {@code limit == 0}, empty strings that would occur at the end of the array are omitted. If
  * {@code limit > 0}, at most limit strings are returned. The final string contains the remainder
  * of the input, possibly including additional matches of the pattern.
  *
  * @param {string} input the input string to be split
  * @param {number} [limit=0] the limit
  * @returns {string[]} the split strings
  */
  split(input, limit = 0) {
    const m = this.matcher(input);
    const result = [];
    let emptiesSkipped = 0;
    let last = 0;
    while (m.find()) {
      if (last === 0 && m.end() === 0) {
        last = m.end();
        continue;
      }
      if (limit > 0 && result.length === limit - 1) break;
      if (last === m.start()) {
        if (limit === 0) {
          emptiesSkipped += 1;
          last = m.end();
          continue;
        }
      } else while (emptiesSkipped > 0) {
        result.push("");
        emptiesSkipped -= 1;
      }
      result.push(m.substring(last, m.start()));
      last = m.end();
    }
    if (limit === 0 && last !== m.inputLength()) {
      while (emptiesSkipped > 0) {
        result.push("");
        emptiesSkipped -= 1;
      }
      result.push(m.substring(last, m.inputLength()));
    }
    if (limit !== 0 || result.length === 0 && !(last === m.inputLength() && last > 0)) result.push(m.substring(last, m.inputLength()));
    return result;
  }
  /**
  * Returns an iterator of all results matching a string against the regular expression,
  * including capturing groups.
  *
  * @param {string|number[]|Uint8Array} input the input string or byte array
  * @returns {IterableIterator<RegExpMatchArray>}
  */
  *matchAll(input) {
    const m = this.matcher(input);
    while (m.find()) yield execResult(m, input);
  }
  /**
  *
  * @returns {string}
  */
  toString() {
    return this.patternInput;
  }
  /**
  * Returns the program size of this pattern.
  *
  * <p>
  * Similar to the C++ implementation, the program size is a very approximate measure of a regexp's
  * "cost". Larger numbers are more expensive than smaller numbers.
  * </p>
  *
  * @returns {number} the program size of this pattern
  */
  programSize() {
    return this.re2Input.numberOfInstructions();
  }
  /**
  * Returns the number of capturing groups in this matcher's pattern. Group zero denotes the entire
  * pattern and is excluded from this count.
  *
  * @returns {number} the number of capturing groups in this pattern
  */
  groupCount() {
    return this.re2Input.numberOfCapturingGroups();
  }
  /**
  * Return a map of the capturing groups in this matcher's pattern, where key is the name and value
  * is the index of the group in the pattern.
  * @returns {Record<string, number>}
  */
  namedGroups() {
    return this.re2Input.namedGroups;
  }
  /**
  *
  * @param {*} other
  * @returns {boolean}
  */
  equals(other) {
    if (this === other) return true;
    if (other === null || this.constructor !== other.constructor) return false;
    return this.flagsInput === other.flagsInput && this.patternInput === other.patternInput;
  }
};

// src/detect/find-pattern.ts
var REGIONS = {
  prose: ({ blocks }) => blocks,
  heading: ({ blocks }) => blocks.filter((block2) => block2.kind === "heading"),
  link: ({ links: links2, images }) => [...links2, ...images],
  code: ({ codeSpans, fences, codeLines }) => [...codeSpans, ...fences, ...codeLines],
  "front-matter": ({ frontMatter }) => frontMatter,
  source: ({ text }) => [{ start: 0, end: text.length }]
};
function compile(pattern) {
  try {
    return RE2JS.compile(pattern, RE2JS.MULTILINE);
  } catch (error) {
    throw new InputError(
      `The pattern ${JSON.stringify(pattern)} is not valid: ${messageOf(error)}. Write it in RE2 syntax, which has no lookaround or backreferences.`
    );
  }
}
function patternFinder({ pattern, replacement, region }) {
  const compiled = compile(pattern);
  return (scanned) => {
    const text = region === "prose" || region === "heading" ? scanned.prose : scanned.text;
    const hits = [];
    for (const span of REGIONS[region](scanned)) {
      const part = sliceOf(text, span);
      if (!compiled.test(part)) continue;
      const matcher2 = compiled.matcher(part);
      const group = (number) => number > matcher2.groupCount() || matcher2.start(number) < 0 ? "" : scanned.text.slice(span.start + matcher2.start(number), span.start + matcher2.end(number));
      while (matcher2.find()) {
        if (matcher2.end() === matcher2.start()) continue;
        const suggestion = replacement?.replace(/\$(\d)/g, (_, number) => group(Number(number)));
        if (suggestion === group(0)) continue;
        hits.push({ start: span.start + matcher2.start(), end: span.start + matcher2.end(), suggestion });
      }
    }
    return hits.sort((a, b) => a.start - b.start);
  };
}

// src/detect/find-swaps.ts
var LETTER = new RegExp(`(?![${UNSPACED_OR_HANGUL}])[\\p{L}\\p{N}\\p{M}]`, "u");
var splitsWord = (text, at) => LETTER.test(text[at - 1] ?? "") && LETTER.test(text[at] ?? "");
var startsWithVowel = (text) => /^[aeiou]/i.test(text);
function isPartOf(right, found, prose, at) {
  const offset = right.toLowerCase().indexOf(found.toLowerCase());
  if (offset < 0 || offset > at || right.length === found.length) return false;
  return normalize(prose.slice(at - offset, at - offset + right.length)) === normalize(right);
}
var onlyLosesCapital = (found, right) => found !== right && found.toLowerCase() === right && !new RegExp("\\p{Lu}\\p{Lu}|\\p{Ll}\\p{Lu}", "u").test(found);
function mayNeedCapital(scanned, { start, end }) {
  const kind = spanAt(scanned.blocks, start)?.kind;
  if (kind === "heading" || kind === "title" || startsSentence(scanned, start)) return true;
  const previous = new RegExp("(?<!\\S)\\p{Lu}[\\p{L}\\p{N}]* $", "u").exec(proseBefore(scanned, start).slice(-40))?.[0];
  return previous && !startsSentence(scanned, start - previous.length) || new RegExp("^ \\p{Lu}", "u").test(proseAfter(scanned, end));
}
function swapFinder({ swaps, exactCase }) {
  const keyOf = (text) => exactCase ? text.replace(/\s+/g, " ").replaceAll("\u2019", "'") : normalize(text);
  const byKey = groupBy(
    swaps.filter((swap) => swap.from.trim()),
    (swap) => keyOf(swap.from.trim())
  );
  if (byKey.size === 0) return () => [];
  const phrases2 = [...byKey.values()].flat().map(({ from }) => from.trim());
  const ending = (phrase) => LETTER.test(phrase.at(-1) ?? "") ? `(?!${LETTER.source})` : "";
  const source = phrases2.sort((a, b) => b.length - a.length).map((phrase) => anyOf([phrase]) + ending(phrase));
  const pattern = new RegExp(source.join("|"), exactCase ? "gu" : "giu");
  return (scanned) => {
    const { prose } = scanned;
    const hits = [];
    pattern.lastIndex = 0;
    for (let match = pattern.exec(prose); match; match = pattern.exec(prose)) {
      const [found, start] = [match[0], match.index];
      const span = { start, end: start + found.length };
      const [swap, rival] = byKey.get(keyOf(found)) ?? [];
      if (!swap || splitsWord(prose, start) || isInName(prose, span) || !isInBlock(scanned, span)) continue;
      const suggestion = exactCase ? swap.to : inCaseOf(found, swap.to);
      if (suggestion === found || isPartOf(swap.to, found, prose, start)) continue;
      const joined = /[-/]/.test(`${prose[start - 1]}${prose[span.end]}`);
      if (joined && exactCase && found === found.toLowerCase()) continue;
      if (exactCase && onlyLosesCapital(found, suggestion) && mayNeedCapital(scanned, span)) continue;
      const articleBreaks = startsWithVowel(found) !== startsWithVowel(suggestion) && /\ban?$/i.test(proseBefore(scanned, start).trimEnd());
      const certain = suggestion !== "" && !rival && !articleBreaks && isPlain(scanned, span);
      hits.push({ ...span, suggestion, certain });
    }
    return hits;
  };
}

// src/detect/rst-fixes.ts
var NEARBY = 400;
function markupOf(text) {
  const { blocks, links: links2, codeSpans, emphases, prose } = scan(text, "rst");
  return JSON.stringify([
    blocks.map(({ kind, marker, start, from }) => [kind, marker, start - from]),
    [links2, codeSpans, emphases, prose.split(new RegExp(`${OBJECT}+`))].map(({ length }) => length)
  ]);
}
function isFixedInPlace({ blocks, links: links2, text }, hit) {
  const block2 = spanAt(blocks, hit.start);
  if (block2?.kind === "heading" || block2?.marker === FIXED_ROW || block2?.marker === TERM_ROW) return true;
  const link3 = spanAt(links2, hit.start);
  const isAnonymous = link3?.form === "inline" && text.endsWith("__", link3.end);
  return link3 !== void 0 && !isAnonymous && overlaps(link3.label, hit);
}
function keepsStructure(scanned, hit) {
  const { text, blocks } = scanned;
  const { start, end, suggestion = "" } = hit;
  const found = sliceOf(text, hit);
  if (isFixedInPlace(scanned, hit)) return found.toLowerCase() === suggestion.toLowerCase();
  const block2 = spanAt(blocks, start) ?? { from: start, end };
  const head = text.slice(Math.max(block2.from, start - NEARBY), start);
  const tail = text.slice(end, Math.min(block2.end, end + NEARBY));
  return markupOf(head + found + tail) === markupOf(head + suggestion + tail);
}

// src/detect/silence.ts
var DIRECTIVE = /\bcodify-(enable|disable(?:-next-line|-line|-file)?)(?![\w-])([a-z0-9, \t]*)/g;
var ALL = "";
function silencer(scanned, lines) {
  const comments = scanned.format === "plain" ? lines : scanned.comments;
  const fixed = /* @__PURE__ */ new Set();
  const switches = [];
  for (const comment of comments) {
    for (const { 1: verb, 2: list3 = "", index } of sliceOf(scanned.text, comment).matchAll(DIRECTIVE)) {
      const line = indexAfter(lines, comment.start + index) + 1;
      for (const id of list3.match(/[a-z0-9]+/g) ?? [ALL]) {
        if (verb === "disable-file") fixed.add(id);
        else if (verb === "disable-line") fixed.add(`${id}:${line}`);
        else if (verb === "disable-next-line") fixed.add(`${id}:${nextWithText(scanned, lines, line)}`);
        else switches.push({ line, id, off: verb === "disable" });
      }
    }
  }
  const state = /* @__PURE__ */ new Map();
  switches.reverse();
  return (rule, line) => {
    for (let next = switches.at(-1); next && next.line <= line; next = switches.at(-1)) {
      if (next.id === ALL) state.clear();
      state.set(next.id, next.off);
      switches.pop();
    }
    const isOff = state.get(rule) ?? state.get(ALL) ?? false;
    return isOff || [rule, ALL].some((id) => fixed.has(id) || fixed.has(`${id}:${line}`));
  };
}
function nextWithText({ text, format }, lines, line) {
  const textAt = (at) => sliceOf(text, lines[at] ?? { start: 0, end: 0 }).trim();
  const next = textAt(line) === "" ? line + 1 : line;
  return format === "rst" && /^(\W)\1{3,}$/.test(textAt(next)) ? next + 2 : next + 1;
}

// src/detect/detect.ts
function plainFinderOf(detector) {
  if (detector.kind === "convention") return conventionFinder(detector);
  return detector.kind === "swap" ? swapFinder(detector) : patternFinder(detector);
}
var finderOf = memoize((detector) => {
  const find = plainFinderOf(detector);
  return (scanned) => scanned.format === "rst" ? find(scanned).map((hit) => hit.certain && !keepsStructure(scanned, hit) ? { ...hit, certain: false } : hit) : find(scanned);
});
var detect = (detector, scanned) => finderOf(detector)(scanned);
var pathMatcherOf = memoize(({ paths }) => matcher(paths));
var appliesTo = (rule, path) => rule.paths.length === 0 || pathMatcherOf(rule)(path);
function findHits(rules, page2) {
  const scanned = scan(page2.text, formatOf(page2.path));
  const hits = rules.flatMap(
    (rule) => rule.detector && appliesTo(rule, page2.path) ? detect(rule.detector, scanned).map((hit) => ({ ...hit, rule: rule.id })) : []
  );
  if (hits.length === 0) return [];
  const lines = lineSpans(page2.text);
  const isSilenced = silencer(scanned, lines);
  return hits.sort((a, b) => a.start - b.start).map((hit) => {
    const at = indexAfter(lines, hit.start - 1);
    return { ...hit, line: at + 1, column: hit.start - (lines[at]?.start ?? 0) + 1, found: sliceOf(page2.text, hit) };
  }).filter((hit) => !isSilenced(hit.rule, hit.line));
}

// src/skills/statement.ts
var NEGATIVE = /\b(?:avoid(?:s|ing)?|no|not|never|don't|shouldn't|remove|omit|drop|cut|without|instead of|rather than|replace|(?:leave|keep)(?=.{0,40} (?:out|off)\b))\b(?!-)|❌/g;
var VERDICT_AGAINST = /^[^.;]{0,40}?(?:\b(?:is|are|be) (?:not allowed|not used|avoided|removed|forbidden|banned|discouraged|omitted|written out|spelled out)|[—–:→-] ?(?:remove|omit|avoid|delete)\b)/;
var DIRECTIVE2 = /\b(?:use|uses|using|prefer|always|must|should|needs?|requires?d?|write|written|include|add|put|end|start|begin|wrap|give|keep|ensure|make|mark|format|link|name|address|spell|set|specify|every|all|choose|check|capitali[sz]e|hyphenate|describe|type|let|leave|pair|close|resolve|introduce|part|follow|omit|without)\b/;
var CLAUSE_END = /[.;!?]\s|\s[—–]\s|,\s(?=(?:and |but )?(?:use|write|say|prefer|put|always)\b)|\sbut\s|\sand\s(?=should|must|use\b)/g;
var LONGEST = 600;
function clauseBefore(text, at) {
  const clause = text.slice(0, at).split(CLAUSE_END).at(-1) ?? "";
  return clause.replace(/\b(?:replace|change|convert)\b.*\b(?:with|to)\b/, "use");
}
function fromNegation(clause, rest = "") {
  const negations = [...(clause + rest).matchAll(NEGATIVE)].filter(({ index }) => index < clause.length);
  const last = negations.at(-1);
  const isDouble = negations.length > 1 && /^(?:without|omit|drop|leave)/.test(last?.[0] ?? "");
  return last && !isDouble ? clause.slice(last.index) : void 0;
}
function shownForms(source, text) {
  const [cell, ...others] = source.includes("|") ? source.replace(/^\s*\|/, "").split("|") : [];
  const quoted = [...source.matchAll(/[`"“]([^`"“”]{1,40})[`"”]/g)].map(({ 0: whole, 1: form = "", index }) => ({ form, start: index, rest: text.slice(index + whole.length) })).filter(
    ({ start, rest }) => /^ ?(?:→|->)/.test(rest) || VERDICT_AGAINST.test(rest) || fromNegation(clauseBefore(text, start), rest)
  );
  const cells = (cell && cell.trim().length <= 40 ? cell.split(" / ") : []).map((form) => ({
    form: form.replace(/[`"“”]/g, ""),
    rest: others.join("|").toLowerCase()
  }));
  const negated = quoted.map(({ form }) => ({ form, rest: `avoid ${text}` }));
  return [...cells, ...negated].map(({ form, rest }) => ({ form: scan(form.trim(), "markdown"), rest }));
}
var MOST_REMEMBERED = 2e4;
var remembered = /* @__PURE__ */ new Map();
function readStatement(written) {
  const known = remembered.get(written);
  if (known) return known;
  const source = written.replaceAll("**", "").replace(/\s+/g, " ").slice(0, LONGEST);
  const text = source.toLowerCase().replaceAll("\u2019", "'").replace(/[`“”‘]|(?<!\w)'|'(?!\w)/g, '"');
  const statement = { text, shown: shownForms(source, text) };
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(written, statement);
  return statement;
}
function attitude({ text }, thing) {
  const match = thing?.exec(text);
  if (!match) return void 0;
  const end = match.index + match[0].length;
  const [clause, rest] = [clauseBefore(text, end).slice(-80 - match[0].length), text.slice(end)];
  if (VERDICT_AGAINST.test(rest)) return "against";
  const between = fromNegation(clause, rest)?.slice(0, -match[0].length);
  if (between !== void 0) return /^[^\s,]*(?: [^\s,]+){0,2} ?$/.test(between) ? "against" : "doubtful";
  if (DIRECTIVE2.test(clause) || /^[^.;]{0,30}\b(?:must|should|required|always|only)\b/.test(rest)) return "for";
  return text.length - match[0].length <= 30 && !/\b(?:issue|problem|mistake|vs)\b/.test(text) ? "label" : void 0;
}

// src/skills/stance.ts
var familyOf = (name) => name.split(":")[0] ?? name;
var FAMILIES = groupBy(CATALOGUE, ({ name }) => familyOf(name));
var WITH_RIVALS = new Map(
  CATALOGUE.map((convention) => {
    const rival = FAMILIES.get(familyOf(convention.name))?.find((other) => other !== convention);
    return [convention.name, { convention, rival }];
  })
);
function isContrasted({ use, avoid }, { text }) {
  const [first = "", ...others] = text.replace(/^\|/, "").split("|");
  return Boolean(first.includes('"') && avoid?.test(first) && use?.test(others.join("|")));
}
function byName({ stated }, rival, statement) {
  const [use, avoid] = [attitude(statement, stated.use), attitude(statement, stated.avoid)];
  if (!(use ?? avoid ?? statement.shown[0]) || stated.unless?.test(statement.text)) return void 0;
  if (use === "for" || avoid === "against" || avoid === "doubtful" || isContrasted(stated, statement)) return "same";
  if (use === "label" && avoid !== "for" && stated.use?.source !== rival?.stated.avoid?.source) return "same";
  const isAskedFor = () => new RegExp(`\\b(?:use|prefer|write in) (?:the )?(?:${stated.avoid?.source})`).test(statement.text);
  return use === "against" || avoid === "for" && isAskedFor() ? "opposite" : void 0;
}
function byForms({ detector, text }, convention, { shown }) {
  const isList = convention.values === "corrected" || convention.values === "listed" || convention.leastValues;
  return shown.some(({ form, rest }) => {
    const hit = detector && detect(detector, form).find(({ start, end }) => start === 0 && end >= form.text.length - 1);
    if (!hit?.value || isList && !readStatement(text).text.includes(`"${normalize(form.text)}"`)) return false;
    const isShunned = /\b(?:avoid|remove|omit)\b/.test(rest);
    return hit.suggestion ? rest.includes(normalize(hit.suggestion)) || Boolean(isList && isShunned) : isShunned;
  });
}
function stanceOn(rule, written) {
  const { convention, rival } = rule.detector?.kind === "convention" && WITH_RIVALS.get(rule.detector.name) || {};
  if (!convention) return void 0;
  const statement = readStatement(written);
  const stance = byName(convention, rival, statement) ?? (byForms(rule, convention, statement) ? "same" : void 0);
  return stance ?? (rival && byName(rival, convention, statement) === "same" ? "opposite" : void 0);
}
function opposes({ detector: a }, { detector: b }) {
  if (a?.kind === "convention" && b?.kind === "convention") {
    return a.name !== b.name && familyOf(a.name) === familyOf(b.name);
  }
  if (a?.kind !== "swap" || b?.kind !== "swap") return false;
  const form = (text) => a.exactCase || b.exactCase ? text : normalize(text);
  return a.swaps.some(
    (one) => b.swaps.some((other) => form(one.from) === form(other.to) && form(one.to) === form(other.from))
  );
}

// src/text/direction.ts
var NOT = "not(?! only)|never|no(?! (?:more|less|fewer|longer) than)|nor|neither|avoid(?:ing)?|(?:do|does|should|must|ca|wo|is|are)n['\u2019]?t|cannot|instead of|rather than|out of(?! date| scope)|nicht|nie|keine?n?|pas|jamais|nunca|n\xE3o|\u043D\u0435";
var UNDOES = "without|omit|forget|remove|delete|strip|drop(?! down)|skip|exclude|stop";
var EXCEPT = "unless|until|except";
var NEGATION = new RegExp(
  `((?<![\\p{L}-])(?:${NOT}|${UNDOES}|${EXCEPT})(?![\\p{L}-])|\u4E0D\u8981|\u4E0D\u5F97|\u4E0D\u80FD|\u4E0D\u5E94|\u7981\u6B62|\u907F\u514D|\u800C\u4E0D\u662F|\u800C\u975E|\u522B|\u52FF|\u274C)`,
  "iu"
);
var oneOf2 = (words) => new RegExp(`^(?:${words})$`, "i");
var [IS_UNDOING, IS_EXCEPTION, IS_CONDITION] = [oneOf2(UNDOES), oneOf2(EXCEPT), oneOf2(`without|${EXCEPT}`)];
var IS_CONTRAST = oneOf2("not|never|no|instead of|rather than|out of|without|\u800C\u4E0D\u662F|\u800C\u975E");
var BEFORE_VERB = /\S\s(?:must|should|shall|may|can|do|does|will|is|are|need)\s$/i;
var BEFORE_ORDER = /(?:^\W*|, |\b(?:always|must|should|and|or|please|just|then) )$/i;
var SUBORDINATE = /\b(?:if|when|whenever|where|who|(?<!(?:sure|check|note|verify|so) )that)\b[^,(]{0,60}$/i;
var OPENING_CONDITION = /^\W*(?:when|if|before|after|for|in)\b[^,]*, (?:do )?$/i;
var CLAUSE_END2 = /(?<![\s.?!])[.;:!?](?:\s|$)|\s[—–-]\s|[。；，]|(?<=(?:→|->)[^,]{1,60}),\s(?=[^,]{1,60}(?:→|->))|,\s(?=(?:and |so |then )?(?:use|write|say|prefer|but|always|keep|put|add)\b)|\sand\s(?=(?:use|write|prefer|always|keep|put)\b)|,?\sso\s(?=do not|don['’]t|never)/iu;
var RULED_OUT = /\b(?:be|is|are) (?:converted|replaced|removed|deleted|avoided|omitted|left out|forbidden|banned|prohibited|discouraged|not allowed)\b/i;
function plainContrast(clause) {
  const arrow = clause.split(/→|->|=>/);
  if (arrow.length === 2) return `${arrow[1]} not ${arrow[0]}`;
  const [subject = "", remainder] = clause.split(RULED_OUT);
  if (remainder !== void 0 && !NEGATION.test(subject)) return `${remainder} not ${subject}`;
  const verb = /^\W{0,9}(?:always )?(?:replace|change|convert)\s/i.exec(clause);
  const rest = verb ? clause.slice(verb[0].length).split(/\s(?:with|to|by)\s/i) : [];
  if (rest.length > 1 && (rest[0] ?? "").split(" ").length <= 3 && !NEGATION.test(clause))
    return `${rest.slice(1).join(" ")} not ${rest[0]}`;
  const fronted = /^\W{0,9}(?:instead of|rather than)\s([^,]+), (.+)/i.exec(clause);
  if (fronted) return `${fronted[2]} not ${fronted[1]}`;
  const leftOut = /\b(?:leave|keep)\s([^,]{0,80}?)\s?\b(?:out|off)\b(?!-)(?: of\b)?/i.exec(clause);
  if (leftOut && !/\b(?:in|under|on)\b/.test(leftOut[1] ?? ""))
    return `${clause.slice(0, leftOut.index)} omit ${leftOut[1]} ${clause.slice(leftOut.index + leftOut[0].length)}`;
  return /\b(?:prefer|favou?r|choose|prioriti[sz]e)/i.test(clause) ? clause.replace(/\sover\s/i, " not ") : clause;
}
function describes(word, before) {
  if (IS_UNDOING.test(word) && !IS_CONDITION.test(word)) return !BEFORE_ORDER.test(before);
  return /not$|n['’]t$|^no$/i.test(word) && SUBORDINATE.test(before);
}
function partsOfClause(clause) {
  const [first = "", ...rest] = plainContrast(clause).split(NEGATION);
  const parts = [{ text: first, wanted: true }];
  for (let at = 0; at < rest.length; at += 2) {
    const [word = "", text = ""] = [rest[at], rest[at + 1]];
    const last = parts.at(-1);
    if (describes(word, last.text)) {
      last.text += word + text;
    } else if (!last.wanted && !last.contrast && IS_CONDITION.test(word)) {
      last.conditional = true;
      parts.push({ text, wanted: true });
    } else if (!last.wanted && IS_UNDOING.test(word) && !last.text.trim()) {
      parts.push({ text, wanted: true });
    } else if (IS_EXCEPTION.test(word)) {
      last.text += ` (${text})`;
    } else if (last.wanted && BEFORE_VERB.test(last.text) && !/,/.test(last.text)) {
      Object.assign(last, { text: last.text + text, wanted: false });
    } else {
      const contrast = IS_CONTRAST.test(word) && /\S/.test(last.text) && !OPENING_CONDITION.test(last.text);
      parts.push({ text, wanted: false, contrast });
    }
  }
  return parts;
}
var partsOf = (text) => text.split(CLAUSE_END2).flatMap(partsOfClause);
function askedAndRuledOut(text) {
  const sides = [[], []];
  for (const part of partsOf(text)) sides[part.wanted || part.conditional ? 0 : 1].push(part.text);
  return sides;
}

export {
  wordTokensOf,
  alignedTokens,
  editAt,
  spillOf,
  takesSuggestion,
  MINOR_WORDS,
  isCommonNoun,
  pairsOf,
  wordMeantBy,
  CATALOGUE,
  conventionNamed,
  valueFilter,
  isEnglishOnly,
  inEnglish,
  scan,
  RE2JS,
  finderOf,
  detect,
  appliesTo,
  findHits,
  readStatement,
  attitude,
  stanceOn,
  opposes,
  partsOf,
  askedAndRuledOut
};
/*! Bundled license information:

re2js/build/index.js:
  (*!
  * re2js
  * RE2JS is the JavaScript port of RE2, a regular expression engine that provides linear time matching
  *
  * @version v2.10.0
  * @author Oleksii Vasyliev
  * @homepage https://github.com/le0pard/re2js#readme
  * @repository [object Object]
  * @license MIT
  *)
*/
