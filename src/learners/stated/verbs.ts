import { isImperative, wordSet } from "../../text/sentences.js";

/** Verbs of writing that `isImperative` does not know. */
const MORE_VERBS = wordSet(`
  abbreviate align alphabetize backtick caption categorize center collect comment cross-link discourage duplicate embed
  enclose encourage favor favour hard-code hard-wrap hardcode inline nest phrase preface present punctuate recommend redact
  reference rely repeat shorten standardize stick structure style surround translate truncate underline uppercase word`);

/** After one of these, the first word was a noun: "Bold looks odd". */
const FINITE =
  /^(?:is|are|was|were|has|does|should|must|would|of|case|(?:look|seem|need|feel|read|sound|work|make)s|\w+n['’]t)$/;

export function opensWithVerb(words: string): boolean {
  const [first = "", second = ""] = words.split(" ");
  if (/^(?:always|never|only|please|don['’]?t|be|do|try)$/.test(first)) return false;
  return !FINITE.test(second) && (isImperative(words) || MORE_VERBS.has(first));
}

/** `using` as `use`, `wrapping` as `wrap`. */
export function fromGerund(words: string): string | undefined {
  const [, stem, rest] = /^([a-z-]+)ing( .*)$/.exec(words) ?? [];
  return stem && [stem, `${stem}e`, stem.slice(0, -1)].map((verb) => verb + rest).find(opensWithVerb);
}

export const thirdPerson = (verb: string): string =>
  verb === "have" ? "has" : `${verb.replace(/(?<![aeiou])y$/, "ie").replace(/(?<=[sxo]|[cs]h)$/, "e")}s`;
