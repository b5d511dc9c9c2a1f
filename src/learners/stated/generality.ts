import {
  asksForChange,
  asksForOneChange,
  isContentVerb,
  partsOfOrder,
  referenceOf,
  referenceOfHead,
} from "../../text/generality.js";
import { maskLiterals } from "../../text/sentences.js";
import type { Instruction } from "./habit.js";
import { isOnPage, signsOfWriting, topicOf } from "./topics.js";
import { isVerb } from "./verbs.js";

/** Whether an instruction is the team's way of writing. */
export type Generality = "sure" | "perhaps" | "no";

const graded = (isSure: boolean, isPossible: boolean): Generality => (isSure ? "sure" : isPossible ? "perhaps" : "no");

function evidenceIn(instruction: Instruction, cites: boolean, isTerm: boolean) {
  const { words, isOfDocs } = instruction;
  const order = partsOfOrder(words);
  const topic = isTerm ? "form" : (topicOf(words) ?? (isOfDocs ? "maybe" : undefined));
  const place = / in (.*)/.exec(maskLiterals(words))?.[1];
  return {
    ...instruction,
    ...order,
    cites,
    isTerm,
    topic,
    place,
    isForm: topic === "form",
    isWriting: topic === "form" || topic === "part" || isOfDocs,
    /** More than one word says that it is about writing. */
    isBacked: cites || isOfDocs || isTerm || signsOfWriting(words) > 1,
    isOfKind: referenceOf(order.complement) === "kind",
    isOfOne: referenceOfHead(order.complement) === "one" && !/\b(?:every|each|all|any|when\w*|of an?)\b/i.test(words),
    isContrast: /\b(?:instead of|rather than|over)\b|, (?:not|never)\b/i.test(maskLiterals(words)),
  };
}
type Evidence = ReturnType<typeof evidenceIn>;

/** "Headings should…", "links are…". The product has kinds of things too: "keys must be lowercase". */
function ofStatement(subject: string, it: Evidence): Generality {
  const isHabit = it.force === "habit";
  if (!isOnPage(subject) && !it.isOfDocs && !(isHabit && it.isForm))
    return graded(false, isHabit && (it.isWriting || it.cites));
  const isDoneTo = /^make sure that .* (?:is|are) /.test(it.words);
  if (!isHabit)
    return graded(it.isWriting && (it.cites || it.isContrast), it.cites || (it.isWriting && it.isOfKind && !isDoneTo));
  // A writer does not do what no known verb says: "pages must be served over HTTPS".
  const isByOthers = isDoneTo && / (?:is|are) (?:\w+ )?\w+ed\b/.test(it.words) && !it.isBacked && !it.isForm;
  return graded((it.isWriting || it.cites) && !isByOthers, true);
}

/** "We never…", "we put…". The same words tell what the product does, and what the pages happen to hold. */
function ofCustom(it: Evidence): Generality {
  const isHabit = it.force === "habit";
  const isInDocs = it.isOfDocs || it.cites || topicOf(it.place ?? "") === "part";
  if (!isVerb(it.verb) && !isInDocs) return graded(false, isHabit && it.isWriting);
  if (it.place && !isOnPage(it.place) && !it.isBacked) return graded(false, isHabit);
  const isOfContent = isContentVerb(it.verb) && !it.isForm;
  if (isHabit) return graded((it.isWriting || it.cites) && !(isOfContent && it.isOfOne && !it.isBacked), true);
  if (isOfContent && asksForChange(it.words)) return graded(false, it.cites);
  const isOfPage = it.place !== undefined && referenceOf(it.place) === "one" && !it.isOfKind;
  const isWide = it.isForm || (it.isOfKind && (it.isWriting || it.cites));
  return graded(isWide && it.isBacked && !isOfPage, it.isBacked || (isWide && !isOfPage));
}

/** "Use backticks for file names" holds anywhere. Most requests are about the line that they were made on. */
function ofRequest(it: Evidence): Generality {
  const { words, cites, isWriting, isForm, isOfKind, isOfOne, isProhibition, isContrast } = it;
  // "Shorter" is shorter than this page has it.
  const isRelative = /^\S+ (?:more|less|fewer|\w{3,}er) \w+s\b/.test(words);
  if (asksForOneChange(words) || it.isForHere || isRelative) return graded(false, cites && isWriting);
  if (asksForChange(words) && !(cites && isForm)) return graded(false, isWriting && (cites || (isForm && !isOfOne)));
  if (cites) return graded(isWriting && (isOfKind || (isForm && !isOfOne)), true);
  if (isOfOne || !isWriting) return "no";
  if (isForm) return graded(isOfKind || isProhibition, isContrast && !it.isTerm);
  return graded(false, isOfKind && (isProhibition || isContrast || /^when/i.test(words)));
}

/** `cites`: a sentence nearby names a standard that the team holds to. `isTerm`: it chooses between two exact words. */
export function generalityOf(instruction: Instruction, cites: boolean, isTerm: boolean): Generality {
  const it = evidenceIn(instruction, cites, isTerm);
  if (it.force === "norm") return graded(it.topic !== undefined || it.isOfKind, true);
  if (!it.topic) return graded(false, it.force === "habit" && cites && it.isOfKind);
  if (it.subject) return ofStatement(it.subject, it);
  return it.force === "request" ? ofRequest(it) : ofCustom(it);
}
