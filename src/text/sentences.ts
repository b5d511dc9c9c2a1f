/** Stands for each character of a code span or a quotation. */
export const LITERAL = "\ufffc";

const SPAN = /(?<![`\\])(`{1,4})(?!`).{1,400}?(?<!`)\1(?!`)/u;
const QUOTE =
  /"[^"]{1,200}"|“[^”]{1,200}”|«[^»]{1,200}»|「[^」]{1,200}」|(?<![\p{L}\p{N}])['‘].{1,80}?['’](?![\p{L}\p{N}])/u;
const LITERALS = new RegExp(`${SPAN.source}|${QUOTE.source}`, "gu");
const ESCAPES = new RegExp(`${SPAN.source}|\\\\([!-/:-@[-\`{-~])`, "gu");

/** The words that `prose` was given: its escapes are undone, and code spans stay. */
export const unescaped = (markdown: string): string =>
  markdown.replace(ESCAPES, (whole, _ticks, escaped?: string) => escaped ?? whole);

/** As long as `text`, with what it only quotes hidden, so that a quoted word is not taken as meant. */
export const maskLiterals = (text: string): string => text.replace(LITERALS, (found) => LITERAL.repeat(found.length));

export const literalsIn = (text: string): string[] => text.match(LITERALS) ?? [];

/** Cuts one line at each match of a global pattern outside its code spans and quotations. */
export function splitOutsideLiterals(text: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let done = 0;
  for (const match of maskLiterals(text).matchAll(separator)) {
    parts.push(text.slice(done, match.index));
    done = match.index + match[0].length;
  }
  return [...parts, text.slice(done)].map((part) => part.trim()).filter(Boolean);
}

const SENTENCE_END = /(?<=[.!?])(?<!\b(?:e\.g|i\.e|etc|vs|cf|U\.S|[Aa]pprox)\.|\.\.| !) |(?<=[。！？])/g;

export const sentencesOf = (line: string): string[] => splitOutsideLiterals(line, SENTENCE_END);

export const wordSet = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

export const letterWordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}[\p{L}'’-]*/gu) ?? [];

/** Verbs that seldom stand as nouns, so that one after "and" starts a new instruction. */
export const PLAIN_VERBS = wordSet(`
  add address allow apply ask avoid be begin capitalise capitalize check choose cite confirm convert create declare
  define delete describe disable do enable ensure exclude expand explain fix follow give hyphenate include indent insert
  install introduce italicise italicize keep leave make mention move omit prefer provide put read refer remove rename
  replace require restart rewrite run say send specify spell split start stop tell treat try use validate verify wrap write`);

const OTHER_VERBS = wordSet(`
  answer assume back bold break build bump call change clean clear close commit compare copy cut document drop edit
  emphasize end escape export fetch finish flag format generate group handle import inspect label lead limit link list
  load log look lowercase mark match merge name note number open order pass pin place point prefix preserve pull push
  quote rebase rebuild record regenerate reply report rerun reserve respond retry return reuse review save search
  separate set show skip sort state store switch tag test title turn update wait warn`);

/** Whether English words open as an instruction, perhaps after a condition: "In headings, use…". */
export function isImperative(sentence: string): boolean {
  const main = maskLiterals(sentence).replace(
    /^(?:in|on|for|when|whenever|if|before|after|unless)\b[^,]{1,120}, /i,
    "",
  );
  const [first = "", second = ""] =
    main
      .toLowerCase()
      .match(/^[a-z'’ -]{0,40}/)?.[0]
      .split(" ") ?? [];
  if (/^(?:always|never|don['’]?t|only|please)$/.test(first)) return true;
  const isSubject = /^(?:is|are|was|were|has|have|should|must|can|will|of)$/.test(second);
  return (PLAIN_VERBS.has(first) || OTHER_VERBS.has(first.replace(/^re-/, ""))) && !isSubject;
}

// A plain word, as against `iOS`, `npm` or `index.md`.
const PLAIN_START =
  /^(?!(?:git|yarn|pip|curl|sed|grep|kubectl|ffmpeg|uv) )(?=[a-z]{0,9}[aeiouy])[a-z](?=[a-z'’-]{0,30}(?:[ ,:]|$))/;

/** With a capital and a full stop. Names keep their case, and other scripts their own stops. */
export function asSentence(words: string): string {
  const opened = words.replace(/[\s,;]{1,9}$/, "").replace(PLAIN_START, (letter) => letter.toUpperCase());
  if (/[.!?…。！？।؟]["”)]?$|:$/.test(opened)) return opened;
  return /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]$/u.test(opened) ? `${opened}。` : `${opened}.`;
}
