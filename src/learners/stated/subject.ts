import { AUXILIARIES, isPlural, PREPOSITIONS, referenceOfHead } from "../../text/generality.js";
import { LITERAL, maskLiterals } from "../../text/sentences.js";
import { type Force, type Imperative, NORM, OFTEN } from "./chain.js";
import { isAboutForm, isOnPage } from "./topics.js";
import { baseOf, isVerb, thirdPerson } from "./verbs.js";

const SOFT = `(?:(?:also|really|all|still|probably|ideally|${OFTEN}) ){0,2}`;
const MODAL =
  "(?:should|must|can(?=not)|ca(?=n['’]t)|needs? to|ha(?:ve|s) to|ought to|(?:is|are) (?:supposed|meant|expected|required) to)";

/** All that stands between a subject and what is said of it. Each part may be absent. */
const PREDICATE = new RegExp(
  `^${SOFT}(?:(?<modal>${MODAL})|(?<copula>is|are|gets?)|do(?:es)?(?= not|n['’]?t))?(?<not> ?not|n['’]?t)? ?${SOFT}(?<when>always |never )?(?<be>(?:be|remain|stay) )?(?<verb>\\S+)(?<rest>.*)$`,
  "i",
);
const FINITE = new RegExp(`^${SOFT}(?:${MODAL}|(?:is|are|gets?|do|does)(?:n['’]?t)? |always |never )`, "i");
const ADVERB = new RegExp(`^(?:also|all|${OFTEN})$`);
/** Verbs that place or equip a thing, and that no order opens with. */
const OF_HAVING = /^(?:go|come|belong|live|contain|have|take|need|require)$/;
const NO_SUBJECT =
  /^(?:this|that|these|those|it|its|there|some|both|my|your|one|no|not|users?|people|readers?|what|which|how|why)\b|\b(?:i|we|you|they|if|when|so|but)\b|[,:;]/i;
const WHOLE =
  /^(?:the |our )?(?:rest of (?:the|our) |other )?(?:docs|documentation)$|^(?:the )?(?:other|rest of the) (?:pages|places|guides)$/i;

/** Where the subject ends: at an auxiliary, or else at a verb that agrees with the word before it. */
function splitAtVerb(said: string): [string, string] | undefined {
  const words = maskLiterals(said).split(" ").slice(0, 11);
  const cuts = words.slice(1).map((word, at) => {
    const { length } = words.slice(0, at + 1).join(" ");
    return { word, before: words[at] ?? "", length, rest: said.slice(length + 1) };
  });
  const agrees = ({ word, before }: (typeof cuts)[number]) =>
    isPlural(before) || WHOLE.test(before)
      ? isVerb(word) || OF_HAVING.test(word) || (WHOLE.test(before) && baseOf(word, "s"))
      : /^(?:every|each|any|our) /i.test(said) &&
        !/^(?:every|each|any|our)$/i.test(before) &&
        /^(?:needs|requires|has|uses|starts|ends|begins|goes|gets)$/.test(word);
  const auxiliary = cuts.findIndex(({ rest, before }) => FINITE.test(rest) && !/^(?:that|which)$/.test(before));
  const verb = cuts.findIndex((one) => agrees(one) || (ADVERB.test(one.word) && isPlural(one.before)));
  // In "docs link text should…" the seeming verb is part of the subject. A far auxiliary is another clause's.
  const cut = cuts[verb >= 0 && (auxiliary < 0 || auxiliary > verb + 2) ? verb : auxiliary];
  return cut && [said.slice(0, cut.length), cut.rest];
}

interface Predicate {
  modal?: string;
  copula?: string;
  not?: string;
  when?: string;
  be?: string;
  verb?: string;
  rest?: string;
}

/** "Headings" and "should never be bolded" as "never bold headings"; failing that, "make sure that headings…". */
function wordingOf(subject: string, isMany: boolean, predicate: Predicate): string | undefined {
  const { modal, copula, not, when = "", be, verb = "", rest = "" } = predicate;
  const isJoined =
    /\b(?:and|or|but) (?:not |\w+n['’]t |[a-z]+ (?:the|an?|with|to) |\w+ed\b|be |should |must |are |is )|\bnot (?:\w+ed|put)\b|^ by /.test(
      maskLiterals(rest),
    );
  const opener = not ? "do not " : when;
  if (copula || be) {
    const active = isJoined ? undefined : baseOf(verb, "ed");
    if (active)
      return `${opener}${active}${rest.replace(/^(?: (?:out|up)\b(?! of| to))?/, (particle) => `${particle} ${subject}`)}`;
    return `make sure that ${subject} ${isMany ? "are" : "is"} ${not ? "not " : when}${verb}${rest}`;
  }
  if (!rest || AUXILIARIES.has(verb) !== /^ha(?:ve|s)$/.test(verb) || PREPOSITIONS.has(verb)) return undefined;
  if (/^(?:need|require)s?$/.test(verb))
    return not || !(isOnPage(rest) || rest.includes("`")) ? undefined : `give ${subject}${rest}`;
  const base = modal || not || isMany ? verb : baseOf(verb, "s");
  if (base && WHOLE.test(subject) && isVerb(base)) return `${opener}${base}${rest}`;
  // A second verb would have to agree as well.
  if (modal && !isMany && isJoined) return `${subject} must ${not ? "not " : when}${verb}${rest}`;
  const agreed = isMany || !modal ? verb : thirdPerson(verb);
  return `make sure that ${subject} ${not ? `${isMany ? "do" : "does"} not ${verb}` : when + agreed}${rest}`;
}

/** The imperative that a statement about a kind of thing implies. `isGeneral`: the clause says that it holds widely. */
function aboutKind(said: string, isGeneral: boolean): Imperative | undefined {
  const [given = "", told = ""] = splitAtVerb(said) ?? [];
  const predicate: Predicate | undefined = PREDICATE.exec(told)?.groups;
  if (!predicate || NO_SUBJECT.test(maskLiterals(given))) return undefined;
  const isOurs = /^(?:all (?:of )?)?our /i.test(given) || WHOLE.test(given);
  const bare = given
    .replace(/^all (?:of )?(?:the |our )?/i, "")
    .replace(/^our (?=.*s$)/i, "")
    .replace(/^our /i, "the ");
  const head = maskLiterals(bare).split(/ (?:in|of|for|to|on|that|with|under)\b/)[0] ?? "";
  const isName =
    /^(?:\ufffc+|\S+)$/.test(head) &&
    !isPlural(head) &&
    /capitali[sz]ed|hyphenated|spel|written|case\b|\bwords?\b/.test(told);
  const isKind = referenceOfHead(bare) === "kind";
  const isFirm = Boolean(predicate.when) || new RegExp(`\\b${OFTEN}\\b`).test(told);
  if (!isKind && !isName && !isOurs && !(/^only /i.test(bare) || ((isFirm || isGeneral) && /^the /i.test(bare))))
    return undefined;
  const subject = isName && !head.startsWith(LITERAL) ? `"${bare}"` : bare;
  const isMany = isPlural(head.split(" ").at(-1) ?? "") || /^are$/.test(predicate.copula ?? "");
  const words = wordingOf(subject, isMany, predicate);
  const binds = predicate.modal || isFirm || /^(?:need|require)s?$/.test(predicate.verb ?? "");
  // "The docs say 30" and "our site is down" are news.
  const isOurWay = predicate.copula ? isOurs && isAboutForm(told) : /^(?:all )?our |\b(?:rest|other)\b/i.test(given);
  const force: Force = binds || isOurWay ? "habit" : "description";
  return words ? { words, force, subject } : undefined;
}

const CHOICE = new RegExp(
  `^(?:(?:our|house|the (?:house|preferred|team['’]s)) (?:\\w+ )?(?:${NORM}|term|spelling)(?<scope> (?:for|in) .{3,40}?)? is|(?:(?:our|the) (?:[\\w-]+ ){0,3}${NORM}|\\S*\\.md\\S*) (?:requires|mandates|(?:calls|asks) for|prefers|recommends)) (?!to |that |not |.* to (?:be|use|have) )(?:for )?(?<choice>.+)$`,
  "i",
);
/** "We want headings to be short" is "headings should be short". */
const WISH = new RegExp(`^we ${SOFT}(?:want|like|prefer|expect|require) (?!to )(.{3,60}?) to `, "i");
const BAN = /^no (?!need|problem|worries|idea|longer)(?:[\w-]+ ){1,2}(?:in|at|after|before|on) /;

/** The imperative that a clause implies where no person is its subject. */
export function fromStatement(said: string, isGeneral: boolean): Imperative | undefined {
  const { choice, scope = "" } = CHOICE.exec(said)?.groups ?? {};
  if (choice) return { words: `use ${choice}${scope}`, force: "norm" };
  return BAN.test(said)
    ? { words: `use ${said}`, force: "request" }
    : aboutKind(said.replace(WISH, "$1 should "), isGeneral);
}
