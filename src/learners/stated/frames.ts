import { isImperative } from "../../text/sentences.js";

/**
 * A `habit` says how things are done. A `request` may be about one line only. A `description` ("Headings use…") is a
 * habit only if something else in the sentence makes it one.
 */
export type Force = "habit" | "request" | "description";

/** One way in which English wraps an instruction. `word` gets what follows the pattern, and gives the imperative. */
interface Frame {
  pattern: RegExp;
  force: Force;
  word: (rest: string, match: RegExpExecArray) => string | undefined;
}

const MORE_VERBS =
  /^(?:abbreviate|align|backtick|categori[sz]e|embed|enclose|encourage|hard-?(?:code|wrap)|nest|phrase|preface|recommend|reference|repeat|stick|structure|surround|translate|truncate|underline|uppercase|word|duplicate|rely|favou?r|punctuate|style|redact)\b(?! (?:is|are|was|should|of)\b)/;
const isVerb = (words: string): boolean =>
  !/^(?:always|never|only|please|don)\b/.test(words)
    ? isImperative(words) || MORE_VERBS.test(words)
    : isVerb(words.replace(/^\S+ ?(?:not )?/, ""));

/** `using` as `use`, `wrapping` as `wrap`. */
function fromGerund(words: string): string | undefined {
  const [, stem, rest] = /^(?:to )?([a-z]+?)(?:ing)?( .*)$/.exec(words) ?? [];
  return stem && [stem, `${stem}e`, stem.slice(0, -1)].map((verb) => verb + rest).find(isVerb);
}

const OFTEN =
  "(?:always|usually|generally|normally|typically|consistently|intentionally|deliberately|conventionally|mostly|only ever)";
const SOFT = `(?:(?:also|really|just|all|still|probably|likely|definitely|actually|ideally|directly|${OFTEN.replace("always|", "")}) ){0,2}`;
const NOT = "(?: not|n['’]?t)";
const MUST = "(?:should|must|needs? to|ha(?:ve|s) to|ought to|(?:is|are) (?:supposed|meant|expected) to)";
const TRY = "(?:try|tend|like|prefer|aim|want|strive|decided|agreed|chose)";
const TEAM = "(?:we|our docs|the docs)";
const OF_WRITING =
  "(?:write|spell|capitali[sz]e|hyphenate|abbreviate|italici[sz]e|avoid|prefer|say|call|refer|format|wrap|bold|prefix|reserve)";
/** A noun phrase that stands for a whole kind: "code blocks", "all headings in guides", "every page". */
const KIND = String.raw`(?!(?:the|this|that|these|those|an?|it|its|we|you|they|there|what|which|some|both|my|your|if|users?|people|readers)\b)`;
const PLURAL = String.raw`(?:all (?:of )?(?:the |our )?|our )?(${KIND}(?:[\w-]+ ){0,3}?\w*[^su\W]s(?: (?:in|of|for|to|on) (?:[\w-]+ ){0,2}?[\w-]+)?)`;
const EVERY = String.raw`((?:every|each|any) (?:[\w-]+ ){0,3}?[\w-]+|${KIND}(?:[\w-]+ )?(?:text|code|documentation|content|prose|punctuation|front ?matter))`;

const as = (prefix: string) => (rest: string) => (isVerb(rest) ? prefix + rest : undefined);
const [keep, negate] = [as(""), as("do not ")];

/** "Headings" and "should never be bold" as "make sure that headings are never bold". */
const aboutKind =
  (singular: boolean) =>
  (rest: string, { 1: subject, 2: not, 3: always = "" }: RegExpExecArray) => {
    const [verb = "", ...others] = rest.split(" ");
    const adverb = not ? "not " : always;
    const own = verb === "have" ? "has" : `${verb.replace(/(?<![aeiou])y$/, "ie").replace(/(?<=[sxo]|[cs]h)$/, "e")}s`;
    const acts = not ? `${singular ? "does" : "do"} not ${verb}` : always + (singular ? own : verb);
    const predicate = verb === "be" ? `${singular ? "is" : "are"} ${adverb}`.trim() : acts;
    return others.length ? `make sure that ${subject} ${predicate} ${others.join(" ")}` : undefined;
  };

const frame = (force: Force, source: string, word: Frame["word"]): Frame => ({
  pattern: new RegExp(`^${source}`, "i"),
  force,
  word,
});

/** The first that fits is taken. */
export const FRAMES: Frame[] = [
  frame(
    "habit",
    `(?:(?:${TEAM}|you) ${SOFT}(?:${MUST} |${TRY} to )?|please,? |let['’]s )?(always|never) (?!mind\\b)`,
    (rest, [, when = ""]) => as(`${when.toLowerCase()} `)(rest),
  ),
  frame(
    "habit",
    `${TEAM} ${SOFT}(?:do${NOT} ${SOFT}(?!(?:need|have|want)\\b)|${TRY} (?:not to|to not) |no longer )`,
    negate,
  ),
  frame(
    "habit",
    `${TEAM}(?: ${SOFT}(?:try|tend|like|prefer|aim|strive|decided|agreed) to|(?:['’]re| are) (?:supposed|meant|trying) to| (?:also )?${OFTEN}) ${SOFT}`,
    keep,
  ),
  frame("habit", `we ${SOFT}(?=${OF_WRITING} )`, (rest) => rest),
  frame("habit", `we ${SOFT}(?=(?:use|put|link|keep|start|end|follow|only|stick|leave|omit) )`, keep),
  frame(
    "habit",
    `(?:our|the|house) (?:[\\w'’]+ ){0,2}(?:convention|style|rule|policy|practice|standard|preference|guideline|guidance|norm)(?: here)? is (not )?(?:to )?`,
    (rest, [, not]) => (not ? negate(rest) : (keep(rest) ?? `use ${rest}`)),
  ),
  frame(
    "habit",
    `(?:our|the) (?:[\\w-]+ ){0,3}(?:style ?guide|guidelines?) (?:says?|asks?|tells|recommends?|suggests?|requires?|prefers?)(?: us)? (not )?`,
    (rest, [, not]) => (not ? negate : keep)(fromGerund(rest) ?? ""),
  ),
  frame(
    "habit",
    "the (?:correct|right|proper|preferred|standard|recommended) way to (.{3,60}?) is (?=with|by|as)",
    (rest, [, task]) => keep(`${task} ${rest}`),
  ),
  frame(
    "habit",
    `it(?:['’]s| is) (?:${OFTEN} (?:best|better|good|a good idea)|(?:a |considered )?(?:good|best|standard|common|our) practice|recommended|preferred|customary|conventional) (not )?to `,
    (rest, [, not]) => (not ? negate : keep)(rest),
  ),
  frame(
    "request",
    `it(?:['’]s| is|['’]d be| would be) (?:best|better|good|a good idea|preferable|important) (not )?to `,
    (rest, [, not]) => (not ? negate : keep)(rest),
  ),
  frame(
    "habit",
    `it(?:['’]s| is) (?:${OFTEN} )?(?:not (?:recommended|good practice|a good idea|appropriate)|less appropriate|bad practice|discouraged) to `,
    negate,
  ),
  frame(
    "request",
    `(?:i (?:also )?do${NOT} think (?:we|you) (?:should|need to|want to)|(?:(?:we|you) ${SOFT})?(?:(?:should|must)${NOT}|do${NOT} (?:need|want|have) to)|(?:there['’]s |there is )?no need to|let['’]s (?:try )?not(?: to)?|(?:please,? )?(?:do${NOT}|try not to)|i(?: would|['’]d)(?: rather| prefer)?${NOT}(?: to)?|(?:can|could) (?:we|you) (?:please )?not) ${SOFT}`,
    negate,
  ),
  frame(
    "request",
    `(?:(?:we|you) ${SOFT}(?:${MUST}|want to)|should(?! (?:we|be|i)\\b)|let['’]s|(?:can|could|should) (?:we|you)|i(?: would|['’]d)(?: prefer to| rather)?|(?:be|make) sure to|better to) (?:please )?${SOFT}(?:(?:try|aim) to )?`,
    keep,
  ),
  frame("request", `(?:(?:i|we)(?: would|['’]d)? (?:recommend|suggest|prefer)|consider) `, fromGerund),
  frame("habit", `${PLURAL} ${SOFT}${MUST}(${NOT})? ${SOFT}(always |never )?`, aboutKind(false)),
  frame("habit", `${EVERY} ${SOFT}${MUST}(${NOT})? ${SOFT}(always |never )?`, aboutKind(true)),
  frame(
    "habit",
    `${PLURAL} (?=(?:are )?(?:${OFTEN}|never) |(?:are|use|start|end|go|take|get) .*\\b(?:rather than|instead of|, not) )`,
    (rest, [, subject]) =>
      `make sure that ${subject} ${rest.replace(/\b(?:usually|generally|normally|typically|consistently|mostly) /, "")}`,
  ),
  frame("habit", `(the (?:[\\w-]+ ){0,2}?[\\w-]*[^s\\W]) ${MUST}(${NOT})? (always |never )`, aboutKind(true)),
  frame(
    "habit",
    `(${KIND}\\S+(?: \\S+){0,2}?) (?:is|should(?: be)?|must) (always|never) (?:be )?(capitali[sz]ed|hyphenated|abbreviated|written|spelled|lower-?case|upper-?case|one word|two words)`,
    (rest, [, name, when, how]) => `make sure that ${name} is ${when} ${how}${rest}`,
  ),
  frame(
    "request",
    "no (?!need|problem|worries|idea|longer)(?=(?:[\\w-]+ ){1,2}(?:in|at|after|before|on) )",
    (rest) => `use no ${rest}`,
  ),
  frame(
    "description",
    `${PLURAL} ${SOFT}(?=(?:are|use|start|end|go|take|get|have|follow|do${NOT}) )`,
    (rest, [, subject]) => `make sure that ${subject} ${rest}`,
  ),
  frame("request", "(?:please,? )?(?:try to )?", keep),
];
