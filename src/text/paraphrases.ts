import { keywords } from "./keywords.js";

// What is known here of English: which words an instruction may trade for another, which add little, and which exclude
// each other. It is finer than a search needs, so `keywords` leaves it out.

const PHRASES: [RegExp, string][] = [
  [/\b(?:pull|merge)[- ]requests?\b|\bPRs\b/gi, "PR"],
  [/\b(?:at the same time|at once|side by side|together|in (?:a single|one) (?:batch|go)|in bulk)\b/gi, "parallel"],
  [/\bone (?:at a time|by one|after (?:an|the )other)\b/gi, "sequential"],
  [/\bone (\w+(?: \w+)?) at a time\b/gi, "$1 sequential"],
  [/\bones\b/gi, ""],
  [/\bmore than one\b/gi, "multiple"],
  [/\b(?:just |only |exactly )?one\b(?! another|-)/gi, "single"],
  [/\bby hand\b|\bhand(?=-)/gi, "manual"],
  [/\b(?:ahead of|prior to)\b/gi, "before"],
  [/\b(?:at most|no (?:more|longer) than|up to|(?:fewer|less|shorter) than|under(?= ~?\d))\b/gi, "maximum"],
  [/\b(?:at least|no (?:fewer|less) than)\b/gi, "minimum"],
  [/\bhold (?:up|back)\b/gi, "block"],
  [/\bfull stops?\b/gi, "period"],
  [/必须|应该|应当|务必/g, ""],
  [/\bfront[- ]matter\b/gi, "frontmatter"],
  [/\bfile[- ]names?\b/gi, "filename"],
  [/\b(sentence|title|snake|camel|kebab|pascal|lower|upper)[-_ ]?case[ds]?\b/gi, "$1case"],
  [/\b(first|second|third)[- ]person\b/gi, "$1person"],
  [/\b(single|double)[- ]quot\w+/gi, "$1quote"],
];

export const withPlainPhrases = (text: string): string =>
  PHRASES.reduce((done, [phrase, plain]) => done.replace(phrase, plain), text);

const GROUPS = `
  run launch invoke call dispatch spawn | change modify edit alter update touch | multiple several many
  parallel concurrent simultaneous | sequential serial | consent permission approval | real actual realistic genuine
  style stylistic | italic italicize | config configuration | param parameter argument arg | example sample snippet
  error exception | bug defect | function method | test spec | dependency dep package library | whole entire full
  copy duplicate paste repeat | show display present demonstrate expose reveal | explain describe | create generate introduce
  fix repair correct | secret credential | long lengthy | big large huge | small tiny | simple plain | specific concrete
  differentiate distinguish | maximum max limit | minimum min | manual manually | helper utility util | page article
  language wording | ask request | promotional marketing | environment env | app application | comment remark
  old outdated obsolete legacy | unused dead | message msg | bottom end | top beginning | existing current
  mix combine bundle | short shortest`
  .split(/[|\n]/)
  .map((group) => group.trim().split(" "));

const stemOf = (word: string): string => keywords(word)[0] ?? "";
const GROUP_OF = new Map(GROUPS.flatMap((group) => group.map((word) => [stemOf(word), group] as const)));
const SENSES = new Map([...GROUP_OF].map(([stem, [first = ""]]) => [stem, stemOf(first)]));

/** One stem for all the words that may stand for each other. */
export const senseOf = (stem: string): string => SENSES.get(stem) ?? stem;

/** Choices of which a rule can take only one. */
const CHOICES = `
  top bottom | first last | above below | left right center | active passive | absolute relative | single multiple
  parallel sequential | synchronous asynchronous | sync async | sentencecase titlecase | lowercase uppercase
  snakecase camelcase kebabcase pascalcase | firstperson secondperson thirdperson | singlequote doublequote
  american british | singular plural | ascending descending | enable disable | inside outside | explicit implicit
  manual automatic | same different | mix separate | short long | formal informal | tab space | past future imperative`
  .split(/[|\n]/)
  .map((choice) => choice.trim().split(" ").map(stemOf).map(senseOf));
const RIVALS = new Map(CHOICES.flatMap((all) => all.map((one) => [one, all.filter((other) => other !== one)])));

export const rivalsOf = (sense: string): readonly string[] => RIVALS.get(sense) ?? [];

/** The words by which a search may find a sense: those that stand for it, and those that it excludes. */
export const wordsFor = (sense: string): string[] =>
  [sense, ...rivalsOf(sense)].flatMap((one) => GROUP_OF.get(one) ?? [one]);

// Words that carry a sentence and seldom its point: a paraphrase changes them freely.
const LIGHT = new Set(
  keywords(`include place give go belong live stay hold contain appear provide set take come let want try choose pick
    mention state tell list show run create start follow apply treat handle work spell define declare specify mark
    require allow thing way matter reason case kind form part piece something anything everything anywhere everywhere
    someone whenever whatever while through via out up back off down still already again even ever well much few
    directly properly new good proper appropriate possible necessary available existing another
    before after then first per like file code text content word language style doc user reader project value`).map(
    senseOf,
  ),
);

export const isLight = (sense: string): boolean => LIGHT.has(sense);
