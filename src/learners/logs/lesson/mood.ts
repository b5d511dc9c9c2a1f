import { isInstruction } from "../../../rules/instruction.js";
import { isEnglish } from "../../../text/language.js";
import { isImperative, LITERAL, maskLiterals, PLAIN_VERBS, wordSet } from "../../../text/sentences.js";
import { opensWithVerb } from "../../stated/verbs.js";

/** What a sentence does: tells what to do each time, what holds, what happened once, or what is still to be done once. */
export type Mood = "order" | "fact" | "story" | "to-do";

/** Verbs of programming. Those of writing are known already. */
const WORK_VERBS = wordSet(`
  abort accept append assert attach audit await batch benchmark bind bound bundle bypass cache cancel cap capture cast catch
  clamp clone combine compile compute configure consolidate consult count cover create debounce debug decode defer deploy derive
  design detect diff dispose distinguish emit encode enforce evaluate execute exit expect expose extend extract fail fall
  filter flush force freeze gate get grep guard hide hoist hold identify ignore implement index inject invoke isolate iterate
  kill launch let lint lock loop maintain manage map measure mirror mock monitor mount offer pair parse persist pick plan poll
  prepend prevent print probe profile propagate protect prove publish query raise reduce refactor refresh register reject
  release render reproduce request reset resolve restore restrict retain revert rotate route scan scope seed select serve
  share ship sign spawn squash stage stay stream strip stub supply surface swap sync take target think throttle throw trace
  track trim trust unset upgrade upload watch wire work`);

const IRREGULAR_PAST = wordSet(`
  began broke brought built caught chose drew forgot found gave got held hid kept left lost made ran rebuilt reran rewrote saw
  sent spent thought threw told took went wrote`);

const DETERMINER = new RegExp(`^(?:an?|the|all|any|each|every|both|your|it|them|${LITERAL}+)$`);
const FUNCTION_WORD = wordSet(`
  a an the this that these those it its they we you i he she there here in on at for of to by with without from as if when
  while because since so but and or not no all any each every both some most one two then now also even once after before
  until unless only just still like via per over under inside within across between during through where what which how why`);
const FINITE =
  /^(?:is|are|was|were|has|have|had|does|did|can|cannot|could|will|would|may|might|must|should|\w+n['’]t|(?:need|fail|cause|require|break|work|take|mean|happen|occur|ensure|return|live|come|get|make|use|run)s|\w{2,}[^e]ed)$/;
const ADVERB = /^(?:(?:[a-z]{3,}(?<!pp|\bre|\bon)ly|just|first|then|also|instead|so|now),? )+/;
const CONDITION =
  /^(?:in|on|for|when|whenever|if|before|after|unless|while|once|to|with|during|at|as|since|because|inside|where|next time|going forward|from now on)\b/;
const OBLIGES = /(?<!\b(?:what|which|that) )\b(?:must|should(?:n['’]t)?|(?:has|have) to)\b(?! have\b)/;
const BANS = /^no (?!longer|one\b|need\b|way\b)/;

function opensAsOrder(clause: string): boolean {
  const words = clause.replace(ADVERB, "").split(" ");
  const [first = "", second = ""] = words;
  if (/^(?:always|never|don['’]t|do|be|try)$/.test(first)) return !FINITE.test(second) || first === "never";
  if (first === "only") return opensAsOrder(words.slice(1).join(" "));
  if (
    !/^[a-z][a-z-]+$/.test(first) ||
    FUNCTION_WORD.has(first) ||
    IRREGULAR_PAST.has(first) ||
    !second ||
    second === "of"
  )
    return false;
  if (DETERMINER.test(second) && !/(?:[^s]s|[^e]ed|.{3}ing)$/.test(first) && !FINITE.test(words[2] ?? "")) return true;
  if (/^(?:un|re)[a-z]+[^sdg]$/.test(first) && /^(?:before|after|first)$/.test(second)) return true;
  const stem = first.replace(/^(?:re-?|pre|un|de|double-)/, "");
  const isVerb = [first, stem].some((verb) => WORK_VERBS.has(verb) || opensWithVerb(`${verb} it`));
  if (!isVerb && !/...(?:i[sz]e|ify)$/.test(first)) return false;
  // "Cache keys are strings": a verb of its own comes before any word that would start an object or a clause.
  const end = words.findIndex((word, at) => at > 0 && (FUNCTION_WORD.has(word) || /[,:;(]/.test(word)));
  const phrase = words.slice(1, end < 0 ? 5 : Math.min(end, 5));
  const isAdjective = (word: string, at: number) => word.endsWith("ed") && (at === 0 || at < phrase.length - 1);
  const followsPlural = (word: string, at: number) => /[^s]s$/.test(phrase[at - 1] ?? "") && FINITE.test(`${word}s`);
  return !phrase.some((word, at) => (FINITE.test(word) && !isAdjective(word, at)) || followsPlural(word, at));
}

/** A sentence's clauses, and what follows each comma of one that opens with a condition. */
function clausesOf(masked: string): string[] {
  return masked.split(/[;:] | [—–-]{1,2} |—|, so /).flatMap((clause) => {
    const commas = CONDITION.test(clause) ? [...clause.matchAll(/, /g)].slice(0, 6) : [];
    return [clause, ...commas.map(({ index }) => clause.slice(index + 2))];
  });
}

const PAST =
  /^(?:i|my|user|the user|[a-z-]{2,20}[^e]ed)\b(?!-)|^(?:(?:an?|the) )?\S{1,30} (?:said|had|\w{2,20}[^e]ed)\b|\b(?:failed|passed|showed|was|were|did|had|wasn['’]t|didn['’]t|should have)\b/;
// "Unformatted code fails": the first word describes the subject.
const PARTICIPLE =
  /^[a-z]+ed (?=(?!(?:an?|the|to|that|all) )(?:[a-z-]+ ){1,3}(?:is|are|can|(?:fail|cause|break|need)s?)\b)/;
const isInPast = (clause: string): boolean =>
  clause
    .replace(/^(?:an?|the) /, "")
    .split(/[ .,]/, 2)
    .some((word) => IRREGULAR_PAST.has(word)) || PAST.test(clause.replace(PARTICIPLE, ""));
const GENERAL =
  /\b(?:always|never|when(?! needed| necessary)|whenever|each|every|any|avoid|prefer|don['’]t|do not|instead of|rather than)\b/;
const ERRAND =
  /^(?:(?:still )?need to |we need to |consider )?(?:to-?do|fixme|investigate|look into|follow up|revisit|debug why|finish|continue|keep an eye|consider \w+ing|(?:will|plan to) )\b|\b(?:find out|figure out|check|see|determine) why\b|\b(?:run|try|retry) (?:it |this )?(?:again|later)\W*$|\b(?:this|that|the) (?:bug|issue|ticket|incident|failure)\W*$/;
const OCCASION =
  /\b(?:today|tonight|tomorrow|yesterday|last night|next (?:week|session|sprint)|(?:batch|line|pr|issue|ticket|run|phase) #?\d+)\b/;

// Outside English, only words of duty tell an order, and only in the languages in which logs are most often kept.
const DUTY =
  /必须|必須|务必|务请|不要|不得|禁止|应该|应当|避免|一律|始终|优先|必ず|こと[。.]?$|べき|ないで|ください|해야|반드시|하지 ?말|금지|(?<!\p{L})(?:siempre|nunca|sempre|toujours|jamais|immer|niemals|всегда|никогда)(?!\p{L})/iu;

/** "Test directory: …" names a subject, though its first word could be a verb. */
function isTopic(masked: string): boolean {
  const [, label, first = ""] = /^(([a-z-]+)(?: [a-z-]+){1,2}): /.exec(masked) ?? [];
  return label !== undefined && !PLAIN_VERBS.has(first) && !GENERAL.test(label);
}

export function moodOf(sentence: string): Mood {
  const masked = maskLiterals(sentence)
    .replace(/^[^\p{L}\p{N}\ufffc]+/u, "")
    .toLowerCase()
    .replace(/^(use|run|set): /, "$1 ");
  if (!isEnglish(masked)) return DUTY.test(masked) ? "order" : "fact";
  const isOnce = !GENERAL.test(masked) && !/^(?:if|before|after)\b/.test(masked);
  if (isOnce && ERRAND.test(masked)) return "to-do";
  const [opening = "", ...later] = clausesOf(masked);
  const isPast = !isImperative(opening) && !CONDITION.test(opening) && isInPast(opening);
  const announces = /^(?:these|those|there|here) (?:is|are)\b[^;]*:/.test(masked);
  const orders = (opensAsOrder(opening) && !isTopic(masked)) || (!isPast && !announces && later.some(opensAsOrder));
  if (orders) return isOnce && OCCASION.test(masked) ? "to-do" : "order";
  if (isPast) return "story";
  const bans = BANS.test(masked) && later.length > 0 && !opening.split(" ").some((word) => FINITE.test(word));
  return (OBLIGES.test(masked) || bans) && isInstruction(sentence) ? "order" : "fact";
}

/** Whether words say that they hold every time. */
export const isStanding = (words: string): boolean => GENERAL.test(maskLiterals(words).toLowerCase());

/** Whether words say where they apply, so that they need no sentence before them. */
export const isGeneral = (words: string): boolean => {
  const masked = maskLiterals(words).toLowerCase();
  return GENERAL.test(masked) || /\b(?:if|before|after|for|must|over)\b|, not /.test(masked);
};
