import { groupBy, isDefined, unique } from "../../collections.js";
import type { Correction } from "../../corrections/correction.js";
import type { Candidate } from "../../rules/candidate.js";
import { qualityQuestion } from "../../rules/quality.js";
import type { Rule } from "../../rules/rule.js";
import { readLines } from "../../text/blocks.js";
import { hiddenCharacter, hostileContent } from "../../text/hostile.js";
import { oneLine, prose } from "../../text/inert.js";
import { keywords } from "../../text/keywords.js";
import { personalData } from "../../text/personal-data.js";
import { asSentence, maskLiterals, sentencesOf, splitOutsideLiterals } from "../../text/sentences.js";
import { asInstruction } from "./habit.js";
import { LONGEST_STATEMENT, ruleFromWords, withoutMarkup } from "./state.js";

const LONGEST_REASON = 200;

/** The commenter's own sentences: no quotation, code block or command. */
function sentencesIn(body: string): string[] {
  if (hiddenCharacter(body) || /^\/codify\b/m.test(body)) return [];
  const lines = body.split(/\r\n?|\n/);
  const states = readLines(lines, "markdown");
  return lines
    .filter((line, at) => states[at]?.kind === "text" && !/^\s*>/.test(line) && line.length <= LONGEST_STATEMENT)
    .flatMap((line) => sentencesOf(withoutMarkup(oneLine(line))));
}

// Words that only make sense beside the line that was commented on.
const LOCAL = /\b(?:this|these|those|here|i|my|me|you['’]ve|you['’]re)\b|\b(?:above|below)(?! \w)/i;

function reasonIn(sentence: string): { claim: string; reason?: string } {
  const [claim = sentence, reason = ""] = splitOutsideLiterals(
    sentence,
    /[,;]? \(?(?:because(?! of)|since(?! \d| v\d)) /gi,
  );
  const stands = reason.includes(" ") && reason.length <= LONGEST_REASON && !LOCAL.test(maskLiterals(reason));
  const usable = stands && !reason.endsWith("?") && !hostileContent(reason) && !personalData(reason);
  return { claim, ...(usable && { reason: prose(asSentence(reason.replace(/^([^(]*)\)\.?$/, "$1"))) }) };
}

/** The conventions that a review comment states, in words that stand alone. */
export function rulesIn(body: string): Rule[] {
  return sentencesIn(body).flatMap((sentence) => {
    const { claim, reason } = reasonIn(sentence);
    const instruction = sentence.endsWith("?") ? undefined : asInstruction(claim);
    if (!instruction) return [];
    const rule = { ...ruleFromWords(instruction), ...(reason && { why: reason }) };
    const masked = maskLiterals(instruction);
    const dangles = LOCAL.test(masked) || /^(?:\S+ ){1,3}(?<!sure )(?:it|that|them|one)\b/i.test(masked);
    return (dangles && !rule.forms) || qualityQuestion(rule) ? [] : [rule];
  });
}

/** A rule about two exact forms is evidence only if the edit went from one to the other. */
const follows = ({ before, after }: Correction, { forms = [] }: Rule): boolean =>
  forms.every(({ wrong }) => before.toLowerCase().includes(wrong.toLowerCase()) && before !== after);

/** Conventions that reviewers stated in the comments that led to these corrections. */
export function learnFromComments(corrections: readonly Correction[]): Candidate[] {
  const found = corrections.flatMap((correction) =>
    rulesIn(correction.comment?.body ?? "")
      .filter((rule) => follows(correction, rule))
      .map((rule) => ({ rule, correction })),
  );
  return [...groupBy(found, ({ rule }) => rule.id).values()].flatMap((group) => {
    const first = group.find(({ rule }) => rule.why) ?? group[0];
    if (!first?.correction.comment) return [];
    const { pull, comment } = first.correction;
    const stated = { by: comment.by, ...(pull !== undefined && { pull }) };
    return [
      { rule: first.rule, basis: "stated", corrections: unique(group.map(({ correction }) => correction)), stated },
    ];
  });
}

/** A reviewer's reason, where the sentence that gives it is about this rule and not another edit on the line. */
export function whyFromComments({ rule, corrections }: Candidate): string | undefined {
  const forms = (rule.forms ?? []).flatMap(({ wrong, right }) => [wrong, right]).filter(Boolean);
  const own = new Set(keywords(forms.length > 0 ? forms.join(" ") : `${rule.text} ${rule.topics[0] ?? ""}`));
  const isAbout = (claim: string) =>
    unique(keywords(claim)).filter((word) => own.has(word)).length >= (forms.length > 0 ? 1 : 2);
  return unique(corrections.map(({ comment }) => comment?.body).filter(isDefined))
    .flatMap(sentencesIn)
    .map(reasonIn)
    .find(({ claim, reason }) => reason && isAbout(claim))?.reason;
}
