import { LITERAL, maskLiterals, wordSet } from "./sentences.js";

/**
 * What words are about, told from English determiners and number alone: a `kind` of thing ("headings", "every page"),
 * `one` thing that the hearer knows ("the heading"), or `neither` ("sentence case", "a comma").
 */
export type Reference = "kind" | "one" | "neither";

export const PREPOSITIONS = wordSet(`
  about above across after against around as at before behind below between by during for from in inside into like of on
  onto outside over per than through throughout to under via with within without`);
export const CONJUNCTIONS = wordSet(
  "and or but nor not so if when whenever unless until that which where while because",
);
export const AUXILIARIES = wordSet(`
  am is are was were be been being has have had do does did can cannot could may might must shall should will would`);
const DEFINITE = wordSet("the this these those its their your my his her both some more other two three several few");
const INDEFINITE = wordSet("a an");
const UNIVERSAL = wordSet("every each any all no");
/** Nouns that stand for a kind with no plural. */
const MASS = wordSet(
  "text code prose content documentation punctuation language terminology jargon output frontmatter",
);
/** There is one of each in a repository or a language, so "the" does not point at the page at hand. */
const UNIQUE =
  /^(?:docs|documentation|change ?log|readme|release notes|guides|readers?|(?:active|passive)(?: voice)?|\w+ (?:tense|person|mood|voice)|imperative|(?:oxford|serial) comma|(?:words?|terms?|phrases?)(?= \ufffc))(?: |$)/;

export const isPlural = (word: string): boolean =>
  /^[a-z][\w-]*[^su'’\W]s$/i.test(word) && !/^(?:this|its|has|was|does|always)$|[sx]is$/i.test(word);

export const isFunctionWord = (word: string): boolean =>
  [PREPOSITIONS, CONJUNCTIONS, AUXILIARIES, DEFINITE, INDEFINITE, UNIVERSAL].some((set) => set.has(word));

interface NounPhrase {
  /** The preposition or conjunction before it. */
  after: string;
  determiner: string;
  words: string[];
}

function nounPhrasesIn(text: string): NounPhrase[] {
  const phrases: NounPhrase[] = [{ after: "", determiner: "", words: [] }];
  for (const word of maskLiterals(text)
    .toLowerCase()
    .match(/[\p{L}\d][\p{L}\d'’./-]*(?<!\.)|\ufffc+|[,;:(]/gu) ?? []) {
    const last = phrases.at(-1) as NounPhrase;
    const isDeterminer = DEFINITE.has(word) || INDEFINITE.has(word) || UNIVERSAL.has(word);
    // The object in a clause of time is as open as its subject: "when you add a page".
    const after = last.after.startsWith("when") ? last.after : "";
    if (isDeterminer && last.words.length > 0) phrases.push({ after, determiner: word, words: [] });
    else if (isDeterminer) last.determiner ||= word;
    else if (isFunctionWord(word) || /^[,;:(]$/.test(word)) phrases.push({ after: word, determiner: "", words: [] });
    else last.words.push(word);
  }
  return phrases.filter(({ words }) => words.length > 0);
}

function referenceOfPhrase({ after, determiner, words }: NounPhrase): Reference {
  if (UNIVERSAL.has(determiner) || after === "per") return "kind";
  if (determiner === "the" && UNIQUE.test(words.join(" "))) return "neither";
  if (DEFINITE.has(determiner)) return "one";
  // "Add a caption" wants one caption, but "in a table" and "when a step fails" mean any.
  if (INDEFINITE.has(determiner))
    return /^(?:in|inside|within|of|on|if|when|whenever|before|after)$/.test(after) ? "kind" : "neither";
  const head = words.findLast((word) => !word.startsWith(LITERAL)) ?? "";
  return words.some(isPlural) || MASS.has(head) ? "kind" : "neither";
}

/** The reference of a noun phrase's head: "links to the source" are a kind, and "the list of links" is one list. */
export function referenceOfHead(phrase: string): Reference {
  const [head] = nounPhrasesIn(phrase);
  return head ? referenceOfPhrase(head) : "neither";
}

/** The reference of all that follows a verb. One kind is enough: "the title of every page". */
export function referenceOf(complement: string): Reference {
  const found = nounPhrasesIn(complement).map(referenceOfPhrase);
  return found.includes("kind") ? "kind" : found.includes("one") ? "one" : "neither";
}

const POINTER =
  /\b(?:th(?:is|ese|ose)(?! (?:repo|repository|project|site|team|docs)\b)|here|i|my|me|you['’](?:ve|re)|(?:line|step) \d+|somewhere)\b|^(?:always |never |do not )?(?!ensure)\w+ that (?:in|as|out|off|up|alone)\b|\b(?:above|below)\b(?! (?:an?|each|every|the|its|\d+)\b)/i;

/** Whether words only make sense beside the line, or from the mouth, that they came from. */
export const pointsAtItsPlace = (words: string): boolean => POINTER.test(maskLiterals(words));

/** Verbs of a change that is made once, where others ("use", "keep", "avoid") tell a way of writing. */
const CHANGES = wordSet(`
  add remove delete drop mention document explain update fix move show describe provide clarify change rename replace
  note list split merge rewrite reword rephrase correct create revert regenerate make say state support swap shorten
  switch expand copy bump`);

export const isContentVerb = (verb: string): boolean => CHANGES.has(verb);

/** An imperative as its verb and all that goes with it, a condition too: "In tables, do not use…". */
export function partsOfOrder(order: string): { verb: string; complement: string; isProhibition: boolean } {
  const [, condition = "", adverbs = "", verb = "", rest = ""] =
    /^((?:in|on|for|when|whenever|if|before|after|unless)\b[^,]{1,120}, )?((?:(?:please|let['’]s|also|just|always|never|only|do not|don['’]?t|make sure(?: that| to)?|[a-z]{4,}ly) )*)(\S*)(.*)$/i.exec(
      order,
    ) ?? [];
  const isProhibition = /never|not|n['’]?t/i.test(adverbs) || /^avoid$/i.test(verb);
  const isClause = /make sure(?: that)? $/i.test(adverbs);
  const complement = `${isClause ? verb : ""}${rest}, ${condition}`;
  return { verb: isClause ? "ensure" : verb.toLowerCase(), complement, isProhibition };
}

/** Whether an imperative asks for a change, and does not say that it is wanted every time. */
export function asksForChange(order: string): boolean {
  const { verb, isProhibition } = partsOfOrder(order);
  return (
    CHANGES.has(verb) &&
    !isProhibition &&
    !/\b(?:always|when(?:ever)?|every|each|any|all(?! (?:the|of|mentions)\b))\b/i.test(maskLiterals(order))
  );
}

/** Whether an imperative asks for one change to one page: "Remove the slash from the title", "Add an example". */
export function asksForOneChange(order: string): boolean {
  const { verb, complement } = partsOfOrder(order);
  // Only what exists can be changed, so "replace a bare URL" means any.
  const isAny =
    /^(?:remove|delete|drop|move|rename|replace|split|rewrite|shorten)$/.test(verb) && /^ an? /.test(complement);
  return asksForChange(order) && !isAny && referenceOf(complement) !== "kind";
}
