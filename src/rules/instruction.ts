import {
  asksForChange,
  asksForOneChange,
  partsOfOrder,
  pointsAtItsPlace,
  referenceOf,
  referenceOfHead,
} from "../text/generality.js";
import { isEnglish } from "../text/language.js";
import { isImperative, maskLiterals, sentencesOf } from "../text/sentences.js";

// What ties words to one conversation: its people, its past, and the thing at hand.
const TALK = [
  /^(?:thanks?|thx|lgtm|sorry|oops|hi|hello|hey|ok(?:ay)?|yes|yeah|nope|hm+|wow|nice|cool|agreed?|done|never ?mind|no (?:thanks|idea|need|worries|problem|way|longer))\b/i,
  /^(?:this|that|these|those|it|there|here)(?:['’]s)?\b(?! (?:repo(?:sitory)?|project|site|team)\b)(?!.{0,12}\b(?:must|should|always|never)\b.{8})/i,
  /^(?:what|why|how|who|where|which|is|are|does|did|can|could|would|will|shall|should|do (?:we|you|i))\b(?![^,]{1,80}, )/i,
  /^(?:i|i['’](?:m|ve|d|ll)|my)\b|^(?:\S+ ){1,3}(?:me|my)\b/i,
  /^(?!.*\b(?:if|when|that|which|what|whether|unless|until)\b)(?:\S+ ){1,4}(?:was|were|did(?:n['’]t)?|seems?|looks (?:good|fine|wrong|off)|(?:is|are) (?:still |now |all )?(?:broken|wrong|fine|ok|missing|done|fixed|failing|ready))\b/i,
  /^(?:\S+ ){1,3}(?:this|these|those)\b(?! (?:repo(?:sitory)?|project|site|team|\S+:))(?!:)|\b(?:th(?:is|e) (?:pr|pull request|thread|comment)|comments? (?:above|below)|(?:is|as|into) a (?:new )?rule)\W*$/i,
];

// A rule may hold these in a clause ("Avoid words that might offend"). A sentence that gives no order is a remark by them.
const DOUBT_OR_POINTER =
  /\b(?:maybe|perhaps|probably|might|would|could|worth|curious|consider|seems?|i|here|th(?:is|ese|ose)(?! (?:repo|repository|project|site|team|docs)\b))\b|\bwe['’]ll\b/i;

const OBLIGES =
  /\b(?:must|should(?:n['’]t)?|shall|needs?|(?:has|have) to|requires?|(?:is|are) (?:required|preferred|banned|forbidden|mandatory))\b/i;
const CONTRAST = /\b(?:instead of|rather than)\b|, not\b/i;
const FIRM = new RegExp(`\\b(?:always|never)\\b|${CONTRAST.source}`, "i");
/** "We should", "let's": the order is what follows. */
const PROPOSES = /^(?:(?:(?:we|you) )?(?:also )?(?:should|must|need to|have to)|let['’]?s) (?:(?:also|\w+ly) )?/i;
/** With no order and no modal, these open a report, a fragment or an aside. */
const REPORTS =
  /^(?:your|he|she|they|you|just|also|so|but|and|thus|since|not|see|same|good|great|(?!embed)\p{L}+[^e]ed|\p{L}+ing (?:an?|the|to|whether))\b|\b(?:will|won['’]t|did|(?:is|are) \w+ing|\w{3,}[^e]ed (?:the|an?))\b/iu;
const FINITE = / (?:is|are|has|have|does|do|can)(?:n['’]?t|not)? /i;

/** Whether a sentence, with its literals masked, belongs to one conversation. */
export const isTalk = (masked: string): boolean =>
  DOUBT_OR_POINTER.test(masked) || TALK.some((one) => one.test(masked));

/** Whether an order holds beyond the page at hand. */
function isGeneralOrder(order: string): boolean {
  if (FIRM.test(order) && !pointsAtItsPlace(order.split(/[,:]/)[0] ?? "")) return true;
  const { complement } = partsOfOrder(order);
  const object = referenceOfHead(complement);
  if (object !== "kind" && /\b(?:somewhere|too|as well)\W*$|https?:\S+$|\bhere\b/i.test(order)) return false;
  // "Update the intro with the new options" has a plural, and is still one task.
  if (object === "one" && asksForChange(order) && /^(?:add|update|fix|clarify|revert)\b/i.test(order)) return false;
  return !asksForOneChange(order);
}

/** Whether a statement says how a kind of thing is to be: "Headings use sentence case", but not "The link is dead". */
function isGeneralStatement(statement: string): boolean {
  if (DOUBT_OR_POINTER.test(statement)) return false;
  if (/\b(?:always|never|must)\b/i.test(statement)) return true;
  const [obliged = ""] = statement.split(OBLIGES);
  // "The title should name a task" holds for any page. "The link should be `x`" is about one link.
  if (obliged !== statement) return referenceOf(statement) === "kind" || !/\ufffc|\bshould be\b/.test(statement);
  const [main = ""] = statement.split(/ (?:if|when|that|which|until|unless|before|after|where) /);
  if (statement.split(" ").length < 3 || REPORTS.test(main)) return false;
  if (/^(?:we|no) /i.test(statement) || CONTRAST.test(statement)) return referenceOfHead(statement) !== "one";
  // With no auxiliary, the first word may be a verb that is not known: "Pluralize acronyms".
  const [subject = ""] = main.split(FINITE);
  if (subject === main) return !/^(?:the\b|\ufffc)/i.test(main);
  return /^an? /i.test(subject) || referenceOfHead(subject) === "kind";
}

/** Whether words tell a writer what to do, as against talk about the PR. It knows English only, and trusts the rest. */
export function isInstruction(words: string): boolean {
  const masked = maskLiterals(sentencesOf(words)[0] ?? "").replace(
    /^(?:(?:nit|note|fyi|optional|please)\b[:,]? )+/i,
    "",
  );
  if (!/\p{L}/u.test(masked)) return false;
  if (!isEnglish(masked)) return true;
  if (masked.endsWith("?") || TALK.some((pattern) => pattern.test(masked))) return false;
  const order = masked.replace(PROPOSES, "");
  if (order !== masked && (DOUBT_OR_POINTER.test(masked) || (asksForChange(order) && !FIRM.test(masked)))) return false;
  return isImperative(order) ? isGeneralOrder(order) : isGeneralStatement(masked);
}
