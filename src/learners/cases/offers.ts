import { compareText, groupBy } from "../../collections.js";
import type { Correction } from "../../corrections/correction.js";
import { reviewOf } from "../../scoring/agreement.js";
import { oneLine } from "../../text/inert.js";
import { isTranslation } from "../../text/language.js";
import { sentencesOf } from "../../text/sentences.js";
import { changesIn, diffWords, type Stretch, showWordDiff } from "../../text/word-diff.js";
import { excerptsOf } from "./excerpts.js";
import { kindsOf } from "./kinds.js";
import { frameOf, isLegible, wholeIfEnough, withWraps } from "./legible.js";
import { type Trait, traitsOf, withoutOneOffs } from "./one-offs.js";
import { addsFact, isEditOfProse, keepsEnough, teachesStyle } from "./teaches.js";

/** An excerpt of a correction that could become a case. */
export interface Offer {
  correction: Correction;
  diff: string;
  /** The reviewer's words. */
  reason?: string;
  kinds: string[];
  traits: Trait[];
}

/** The newest corrections that are read, which bounds the time that a long history takes. */
const MOST_CORRECTIONS = 2_500;
const MOST_PER_PULL = 80;
const LONGEST_PASSAGE = 1_500;
const LONGEST_REASON = 160;

/** An author who corrects their own agent reviews nobody, unless they review others too. */
function byReviewers(corrections: readonly Correction[]): Correction[] {
  const isReview = ({ kind, comment }: Correction) => kind !== "local" && (kind !== "agent" || comment !== undefined);
  const reviewers = new Set(corrections.filter(isReview).map(({ by }) => by));
  return corrections.filter((one) => isReview(one) || (one.kind === "agent" && reviewers.has(one.by)));
}

/** Translations count only in a repository that holds little else. */
function inMainLanguage(corrections: Correction[]): Correction[] {
  const originals = corrections.filter(({ path }) => !isTranslation(path));
  return originals.length * 5 >= corrections.length ? originals : corrections;
}

function newest(corrections: readonly Correction[]): Correction[] {
  const short = corrections.filter(({ before, after }) => Math.max(before.length, after.length) <= LONGEST_PASSAGE);
  return [...groupBy(short, reviewOf).values()]
    .flatMap((group) => group.slice(0, MOST_PER_PULL))
    .sort((a, b) => compareText(b.date, a.date) || compareText(a.id, b.id))
    .slice(0, MOST_CORRECTIONS);
}

/** The first sentences of a comment that fit, without what it quotes. */
function reasonOf({ comment }: Correction): string | undefined {
  const words = oneLine((comment?.body ?? "").replace(/(?:^|\n) {0,3}>[^\n]*|```.*?(?:```|$)|<!--.*?(?:-->|$)/gs, " "));
  let reason = "";
  for (const sentence of sentencesOf(words)) {
    if (reason.length + sentence.length > LONGEST_REASON) break;
    reason = `${reason} ${sentence.trim()}`.trim();
  }
  return reason.split(" ").length >= 3 && !/:\/\/|www\.|\[-|\{\+/.test(reason) ? reason : undefined;
}

/** A line that was added or cut whole has its heading for context. */
function diffOf({ before, after, under }: Correction): Stretch[] | undefined {
  const context = under ? `${under} … ` : "";
  return diffWords(context + before, context + after);
}

function offersOf(
  correction: Correction,
  diff: readonly Stretch[],
  teaches: (excerpt: readonly Stretch[]) => boolean,
): Offer[] {
  const frame = frameOf(correction);
  if (!frame) return [];
  const sentences = excerptsOf(diff);
  const isLone = correction.under !== undefined;
  // With several, the comment may be about any one of them.
  const reason = sentences.length === 1 ? reasonOf(correction) : undefined;
  // A reason, or the heading over a new line, shows when reviewers want more said.
  const isExplained = isLone || reason !== undefined;
  return sentences.flatMap((sentence) => {
    const excerpt = isLone ? sentence : withWraps(sentence, frame);
    if (!excerpt || !isLegible(excerpt) || !teaches(excerpt) || (!isExplained && addsFact(correction, excerpt)))
      return [];
    return {
      correction,
      diff: showWordDiff(excerpt),
      reason,
      kinds: kindsOf(excerpt),
      traits: traitsOf(excerpt, isExplained),
    };
  });
}

/** Newest first. `rulesFor` counts the rules that were learned from a correction, each of which covers one change. */
export function offersIn(evidence: readonly Correction[], rulesFor: (correction: Correction) => number): Offer[] {
  const corrections = newest(inMainLanguage(byReviewers(evidence)));
  const teaches = teachesStyle(corrections);
  // What a reviewer had to correct in its turn is no model.
  const correctedAgain = new Set(corrections.map(({ before }) => before).filter(Boolean));
  const offers = corrections.flatMap((correction) => {
    if (correctedAgain.has(correction.after) || !isEditOfProse(correction)) return [];
    const diff = diffOf(correction);
    if (!diff || changesIn(diff).length <= rulesFor(correction) || !keepsEnough(correction, diff)) return [];
    return offersOf(correction, diff, teaches);
  });
  return wholeIfEnough(withoutOneOffs(offers));
}
