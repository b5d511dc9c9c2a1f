import { groupBy, isDefined, unique } from "../../collections.js";
import type { Correction, Remark } from "../../corrections/correction.js";
import { ruleId } from "../../ids.js";
import type { Candidate } from "../../rules/candidate.js";
import type { Rule } from "../../rules/rule.js";
import { isReleaseNote } from "../../settings/content.js";
import { keywords } from "../../text/keywords.js";
import { reasonIn, sentencesIn } from "./clauses.js";
import { generatedRule } from "./generated.js";
import { hear } from "./hear.js";
import { conventionNamedBy } from "./named.js";
import { shownByEdits, shownByLine } from "./shown.js";
import { templateRule } from "./template.js";

/** The conventions that a review comment states, in words that stand alone. */
export const rulesIn = (body: string): Rule[] => hear(body).rules.map((rule) => conventionNamedBy(rule) ?? rule);

/** A rule about two exact forms has an edit as its evidence only if the line had the wrong one. */
const follows = ({ before }: Correction, { forms = [] }: Rule): boolean =>
  forms.every(({ wrong }) => before.toLowerCase().includes(wrong.toLowerCase()));

function candidatesFrom(remark: Remark, edits: readonly Correction[], learned: readonly Candidate[]): Candidate[] {
  const { by, pull, body, path, line } = remark;
  const heard = hear(body);
  const origin = { stated: { by, ...(pull !== undefined && { pull }) }, remark };
  const isSupported = ({ corrections }: Candidate) => corrections.some((one) => edits.includes(one));
  const shown = edits.length > 0 ? shownByEdits(body, heard, edits, learned.filter(isSupported)) : [];
  const spelled = heard.isCustom && shown.length === 0 ? shownByLine(body, line) : undefined;
  const asStated = (rule: Rule): Candidate => {
    // A changelog has a style of its own, which says nothing of the pages. A name is spelled alike in both.
    if (isReleaseNote(path) && !rule.forms && rule.paths.length === 0) {
      const paths = [path.replace(/(?<=\.changeset\/).*/, "**")];
      return {
        rule: { ...rule, id: ruleId(`${paths} ${rule.id}`), paths },
        basis: "stated",
        corrections: [],
        ...origin,
      };
    }
    const named = conventionNamedBy(rule);
    const known = learned.find((candidate) => candidate.rule.id === (named ?? rule).id);
    const corrections = named ? [] : edits.filter((edit) => follows(edit, rule));
    return { ...(known ?? { rule: named ?? rule, basis: "stated", corrections }), ...origin };
  };
  // The edit words the one thing that a comment says. Where it says several, the others keep their own words.
  const isShown = (rule: Rule) => shown.some((candidate) => isAbout(candidate.rule, rule.text));
  const own = shown.length > 0 && heard.rules.length < 2 ? [] : heard.rules.filter((rule) => !isShown(rule));
  const rules = spelled
    ? [spelled]
    : [...own, generatedRule(sentencesIn(body), path), templateRule(body, path)].filter(isDefined);
  const found = [...shown.map((candidate) => ({ ...candidate, ...origin })), ...rules.map(asStated)];
  if (found.length > 0 || !heard.offer) return found;
  if (isReleaseNote(path)) return [{ ...asStated(heard.offer), isOffer: true }];
  return [{ rule: heard.offer, basis: "stated", corrections: [...edits], ...origin, isOffer: true }];
}

export const statesAnything = (remark: Remark): boolean => candidatesFrom(remark, [], []).length > 0;

/**
 * What reviewers' comments state, each read together with the edits that it led to. A candidate of `learned` that a
 * comment states comes back as stated.
 */
export function learnFromComments(
  corrections: readonly Correction[],
  remarks: readonly Remark[] = [],
  learned: readonly Candidate[] = [],
): Candidate[] {
  const keyOf = ({ thread, body }: Pick<Remark, "thread" | "body">) => `${thread} ${body}`;
  const edits = groupBy(corrections, ({ comment }) => comment && keyOf(comment));
  const answered = corrections.flatMap(({ comment, pull, date, path, before }): Remark[] =>
    comment?.body ? [{ ...comment, pull, date, path, line: before }] : [],
  );
  const all = new Map([...answered, ...remarks].map((remark) => [keyOf(remark), remark]));
  const found = [...all].flatMap(([key, remark]) => candidatesFrom(remark, edits.get(key) ?? [], learned));
  // What is learned or stated elsewhere needs no offer.
  const stated = new Set([...learned, ...found].filter(({ isOffer }) => !isOffer).map(({ rule }) => rule.id));
  return found
    .filter(({ isOffer, rule }) => !isOffer || !stated.has(rule.id))
    .sort((a, b) => Number(Boolean(b.rule.why)) - Number(Boolean(a.rule.why)));
}

function isAbout(rule: Rule, claim: string): boolean {
  const forms = (rule.forms ?? []).flatMap(({ wrong, right }) => [wrong, right]).filter(Boolean);
  const own = new Set(keywords(forms.length > 0 ? forms.join(" ") : `${rule.text} ${rule.topics[0] ?? ""}`));
  return unique(keywords(claim)).filter((word) => own.has(word)).length >= (forms.length > 0 ? 1 : 2);
}

/** A reviewer's reason, where the sentence that gives it is about this rule and not another edit on the line. */
export function whyFromComments({ rule, corrections }: Candidate): string | undefined {
  return unique(corrections.map(({ comment }) => comment?.body).filter(isDefined))
    .flatMap(sentencesIn)
    .map(reasonIn)
    .find(({ claim, reason }) => reason && isAbout(rule, claim))?.reason;
}
