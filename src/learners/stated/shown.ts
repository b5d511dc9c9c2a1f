import { isDefined } from "../../collections.js";
import type { Correction } from "../../corrections/correction.js";
import type { Candidate } from "../../rules/candidate.js";
import type { Rule } from "../../rules/rule.js";
import { stanceOn } from "../../skills/stance.js";
import { literalsIn, maskLiterals } from "../../text/sentences.js";
import { escapeRegExp } from "../../text/words.js";
import { type WordChange, wordChangesIn } from "../swaps/changes.js";
import { lettersOf } from "../swaps/tokens.js";
import { isGrammar } from "../swaps/vocabulary.js";
import { sentencesIn } from "./clauses.js";
import type { Heard } from "./hear.js";
import { covers, goesBy } from "./named.js";
import { swapRule } from "./respelling.js";
import { isAboutForm } from "./topics.js";

/** A comment about which word to use. "We use Postgres" is a fact, and "we say Postgres" is a rule. */
const OF_A_WORD =
  /\b(?:writ(?:e|ten)|spell\w*|spelt|say|call(?:ed)?|prefer\w*|abbreviat\w+|avoid|refer|term\w*|word\w*|name|style|convention|use ["'“`])/i;

const holds = (text: string, phrase: string): boolean =>
  new RegExp(`(?<![\\p{L}\\p{N}])${escapeRegExp(phrase)}(?![\\p{L}\\p{N}])`, "iu").test(text);

// A short sentence has one point. A longer one may hold a word, or appeal to custom, for some other reason.
const isShort = (text: string): boolean => text.split(" ").length <= 10;

/** Whether a sentence is about a word, and does not merely use it. */
const names = (sentence: string, form: string): boolean =>
  !isGrammar(form.toLowerCase()) &&
  (literalsIn(sentence).some((quoted) => quoted.slice(1, -1).toLowerCase() === form.toLowerCase()) ||
    (holds(sentence, form) && (isShort(sentence) || (/\p{Lu}/u.test(form) && sentence.includes(form, 1)))));

const isRespelling = ({ from, to }: WordChange): boolean => lettersOf(from) === lettersOf(to);

/** The change, if the sentence names it, with the neighbour that the sentence gives it: "sign in", not just "sign". */
function namedIn(sentence: string, change: WordChange): WordChange | undefined {
  const { from, to, left, right } = change;
  if (!(isRespelling(change) || OF_A_WORD.test(sentence)) || !(names(sentence, from) || names(sentence, to)))
    return undefined;
  const widened = (wrap: (form: string) => string) =>
    [from, to].some((form) => holds(sentence, wrap(form))) ? { ...change, from: wrap(from), to: wrap(to) } : undefined;
  if (isRespelling(change)) return change;
  return (
    (right && widened((form) => `${form} ${right}`)) ||
    (left && !isGrammar(left.toLowerCase()) && widened((form) => `${left} ${form}`)) ||
    change
  );
}

/** Without a capital that belongs to the sentence. */
function ruleFor({ from, to, ownCase }: WordChange): Rule {
  const borrowed =
    !ownCase && from.toLowerCase() !== to.toLowerCase() && [from, to].every((form) => /^\p{Lu}\P{Lu}*$/u.test(form));
  return borrowed ? swapRule(from.toLowerCase(), to.toLowerCase()) : swapRule(from, to);
}

/**
 * The rules that a comment's edits show, where the comment makes them the team's way. `learned` are the candidates
 * that those edits support.
 */
export function shownByEdits(
  body: string,
  heard: Heard,
  edits: readonly Correction[],
  learned: readonly Candidate[],
): Candidate[] {
  const sentences = sentencesIn(body).filter(
    (sentence) => !sentence.endsWith("?") || /\b(?:can|could) (?:you|we)\b/i.test(sentence),
  );
  const said = [...sentences, ...heard.rules.map(({ text }) => text)];
  const named = learned.filter(({ rule }) =>
    said.some((words) => stanceOn(rule, words) === "same" || (isShort(words) && goesBy(rule, words))),
  );
  // A convention with values would be worded for one word, and the word's own rule says that better.
  const whole = named.filter(({ rule }) => !(rule.detector?.kind === "convention" && rule.detector.values));
  if (whole.length > 0 || !heard.isCustom)
    return (whole.length > 0 || heard.rules.length === 0 ? whole : named).slice(0, 1);

  const changes = edits.flatMap(wordChangesIn).filter(({ from, to }) => from && to);
  const asCandidate = (change: WordChange): Candidate => {
    const isIt = ({ wrong }: { wrong: string }) => wrong.toLowerCase() === change.from.toLowerCase();
    const known = learned.find(({ rule, basis }) => basis !== "convention" && rule.forms?.some(isIt));
    return known ?? { rule: ruleFor(change), basis: "swap", corrections: [change.correction] };
  };
  const meant = changes.flatMap(
    (change) => sentences.map((sentence) => namedIn(sentence, change)).find(isDefined) ?? [],
  );
  if (meant.length > 0) return meant.map(asCandidate);
  if (named.length > 0) return named.slice(0, 1);

  const conventions = learned.filter(({ basis }) => basis === "convention");
  if (heard.rules.length > 0)
    return conventions.filter(({ rule }) => heard.rules.some((own) => covers(rule, own.text))).slice(0, 1);
  // "House style" says nothing of which change is meant, so there must be only one.
  const all = sentences.join(" ");
  if (!isShort(all) || !/\b(?:we|our|house|style|convention|docs)\b/i.test(all) || literalsIn(all).length > 0)
    return [];
  const [change] = changes;
  const isOnly = change?.alone && changes.every(({ to }) => to === change.to);
  if (conventions.length === 1 && !(isOnly && isRespelling(change))) return conventions;
  const isWord =
    isOnly &&
    (isRespelling(change) || (OF_A_WORD.test(all) && !isGrammar(change.from.toLowerCase()) && !isAboutForm(all)));
  return isWord ? changes.map(asCandidate) : [];
}

/** "We always spell it Node.js", where no edit is at hand but the commented line has the name in another spelling. */
export function shownByLine(body: string, line: string): Rule | undefined {
  const SPELLED =
    /\b(?:spell(?:ed)?|spelt|writ(?:e|ten)|capitali[sz]ed?|it['’]s always) (?:it |this |that )?(?:as )?["`“']?([\p{L}\d][\p{L}\d.-]*[\p{L}\d])["`”']?\W*$/iu;
  const right = sentencesIn(body)
    .find((sentence) => SPELLED.test(sentence) && !/\b(?:never|not)\b|n['’]t\b/.test(maskLiterals(sentence)))
    ?.match(SPELLED)?.[1];
  if (!right) return undefined;
  const loose = [...lettersOf(right)].map(escapeRegExp).join("[ .-]?");
  const wrong = line.match(new RegExp(`(?<![\\w/.\`-])${loose}(?![\\w/\`])`, "giu"))?.find((form) => form !== right);
  return wrong ? swapRule(wrong, right) : undefined;
}
