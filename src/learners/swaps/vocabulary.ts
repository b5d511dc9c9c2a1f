import { isUnspaced } from "../../corrections/words.js";

const words = (...lists: string[]): Set<string> => new Set(lists.join(" ").split(" "));

const PREPOSITIONS = words(
  "about across against along among around as at away back between by down for from in inside into of off on onto",
  "out over than through to under up upon via with within",
);

const GRAMMAR = words(
  "a an the this that these those some any each every all both either neither no not another other such same",
  "i me my we us our you your he him his she her it its they them their there here one who whom whose which what",
  "and or but nor so yet if then else when where while whether because since although though however also too how why",
  "am is are was were be been being do does did done has have had can could may might must shall should will would",
  "more most less least many much few only just very now still already again even always never often sometimes like",
);

// Replacing one of these changes what a page claims.
const VALUES = words(
  "true false yes on off null none enabled disabled enable disable active inactive draft published public private",
  "optional required stable unstable experimental deprecated beta alpha local remote static dynamic valid invalid",
  "before after above below left right top bottom first second third last next previous without until minimum maximum",
  "zero two three four five six seven eight nine ten hundred thousand minute hour day week month year",
  "monday tuesday wednesday thursday friday saturday sunday january february march april june july august september",
  "october november december red green blue yellow black white gray increase decrease high low input output todo",
);

// Everyday words, each right in some sentence. Replacing one fixes that sentence, and implies no rule.
const EVERYDAY = words(
  "add allow ask become begin bring build call change check choose close come contain create define delete edit end",
  "find follow generate get give go help hold include install keep know learn leave let look make mean move need open",
  "pass provide put read receive remove return run say see send set show start stop take tell think try turn update use",
  "want work write good bad new old big small large long short easy hard different wrong full available possible",
  "thing way time part page file folder section example step name number value type list item case user people data",
  "code text line word option server client project site app system result error problem version module note tip",
);

/** A word without the endings of English. */
export function stemOf(word: string): string {
  const bare = word.replace(/(?<=.{2})ie[sd]$/, "y").replace(/(?<=.{2}[^s])s$/, "");
  return bare.replace(/(?<=.{2})(?:ing|ed|e)$/, "").replace(/([^aeious])\1$/, "$1");
}

const STEMS = new Set([...EVERYDAY].map(stemOf));

export const isPreposition = (word: string): boolean => PREPOSITIONS.has(word);

/** An article, a pronoun, a particle and the like. In other languages, it is guessed from length or script. */
export const isGrammar = (word: string): boolean =>
  GRAMMAR.has(word.replace(/['’].*/, "")) ||
  /n['’]t$/.test(word) ||
  PREPOSITIONS.has(word) ||
  (isUnspaced(word) ? /^\p{sc=Hiragana}{1,2}$/u.test(word) : word.length < 3 && !/\p{sc=Hangul}/u.test(word));

export const isValue = (word: string): boolean =>
  /\d/.test(word) || VALUES.has(word) || VALUES.has(word.replace(/s$/, ""));

export const isEveryday = (word: string): boolean => STEMS.has(stemOf(word));

function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Two forms of one word, such as a plural or a tense: in any language, they differ only in a short ending. */
export function areForms(a: string, b: string): boolean {
  const shared = sharedStart(a, b);
  if (isUnspaced(a)) return /^\p{sc=Hiragana}*$/u.test(a.slice(shared) + b.slice(shared));
  const shortEnding = shared >= 3 && Math.max(a.length, b.length) - shared <= 3;
  return a.at(-1) !== b.at(-1) && (shortEnding || stemOf(a) === stemOf(b));
}

/** Two spellings of one word: they differ by a letter or two. */
export function areSpellings(a: string, b: string): boolean {
  const reversed = (word: string) => [...word].reverse().join("");
  const shared = sharedStart(a, b) + sharedStart(reversed(a), reversed(b));
  return shared >= 3 && Math.max(a.length, b.length) - shared <= 2;
}
