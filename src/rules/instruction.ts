import { isEnglish } from "../text/language.js";
import { isImperative, LITERAL, maskLiterals, sentencesOf } from "../text/sentences.js";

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

const MODAL =
  /\b(?:must|should(?:n['’]t)?|shall|always|never|only|not|no|instead of|rather than|needs?|(?:has|have) to|requires?|(?:is|are) (?:required|preferred|banned|forbidden|mandatory))\b|n['’]t\b|\bcannot\b/i;
// A generic subject or an unlisted verb says how things are done: "Headings use sentence case", "Pluralize acronyms".
const PARTICULAR = /^(?:the|your|he|she|they|you|just|also|so|but|and|maybe|see|same|good|great|\p{L}+ed)\b/iu;

/** Whether a sentence, with its literals masked, belongs to one conversation. */
export const isTalk = (masked: string): boolean =>
  DOUBT_OR_POINTER.test(masked) || TALK.some((one) => one.test(masked));

/** Whether words tell a writer what to do, as against talk about the PR. It knows English only, and trusts the rest. */
export function isInstruction(words: string): boolean {
  const masked = maskLiterals(sentencesOf(words)[0] ?? "").replace(/^(?:nit|note|fyi|please)\b[:,]? /i, "");
  if (!/\p{L}/u.test(masked)) return false;
  if (!isEnglish(masked)) return true;
  if (TALK.some((pattern) => pattern.test(masked))) return false;
  if (isImperative(masked)) return true;
  if (DOUBT_OR_POINTER.test(masked)) return false;
  if (MODAL.test(masked)) return true;
  return masked.split(" ").length > 2 && (!PARTICULAR.test(masked) || masked.includes(LITERAL));
}
