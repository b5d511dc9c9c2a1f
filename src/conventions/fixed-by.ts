import { deletes, type Edit, takesSuggestion, wordsOf } from "../rules/edit.js";
import { overlaps } from "../text/regions.js";

/** The reviewer took the suggestion, or wrote something else that fits the pattern. */
export const becomes =
  (pattern: RegExp) =>
  (edit: Edit): boolean =>
    takesSuggestion(edit) || pattern.test(edit.now);

export const deletedOr =
  (pattern: RegExp) =>
  (edit: Edit): boolean =>
    deletes(edit) || becomes(pattern)(edit);

/** The reviewer took the suggestion, or cut the hit. */
export const cut = (edit: Edit): boolean => deletes(edit) || takesSuggestion(edit);

/** Any small edit that removes the hit, where there is no one right form. */
export const reworded = ({ was, found, now }: Edit): boolean =>
  wordsOf(was).length <= wordsOf(found).length + 1 && wordsOf(now).length <= wordsOf(found).length + 2;

/** Only case, punctuation or markup changed. */
export const keepsWords = ({ was, now }: Edit): boolean => wordsOf(was).join(" ") === wordsOf(now).join(" ");

/** The hit is now in a code span, perhaps with more of the name. */
export const becomesCode = ({ after, to, found }: Edit): boolean =>
  after.codeSpans.some((span) => overlaps(span, to) && after.text.slice(span.start, span.end).includes(found));

/** A link stands where the hit was. */
export const becomesLink = ({ after, to }: Edit): boolean =>
  after.links.some((link) => link.label.end > link.label.start && overlaps(link, to));

/** The verb of a hit's last word is still there, in some form. */
export const keepsVerb = (found: string, now: string): boolean => {
  const stem = wordsOf(found).findLast((word) => word !== "by") ?? "";
  return stem === "be" || stem === "have"
    ? /\b(is|are|has|have)\b/.test(now)
    : wordsOf(now).some((word) => word.startsWith(stem.slice(0, Math.max(stem.length - 3, 3))));
};
