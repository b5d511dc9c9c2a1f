import { deletes, type HitEdit, takesSuggestion, wordTokensOf } from "../rules/edit.js";
import { overlaps } from "../text/regions.js";

/** The reviewer took the suggestion, or wrote something else that fits the pattern. */
export const becomes =
  (pattern: RegExp) =>
  (edit: HitEdit): boolean =>
    takesSuggestion(edit) || pattern.test(edit.now);

export const deletedOr =
  (pattern: RegExp) =>
  (edit: HitEdit): boolean =>
    deletes(edit) || becomes(pattern)(edit);

/** The reviewer took the suggestion, or cut the hit. */
export const cut = (edit: HitEdit): boolean => deletes(edit) || takesSuggestion(edit);

/** Any small edit that removes the hit, where there is no one right form. */
export const reworded = ({ was, found, now }: HitEdit): boolean =>
  wordTokensOf(was).length <= wordTokensOf(found).length + 1 &&
  wordTokensOf(now).length <= wordTokensOf(found).length + 2;

/** Only case, punctuation or markup changed. */
export const keepsWords = ({ was, now }: HitEdit): boolean =>
  wordTokensOf(was).join(" ") === wordTokensOf(now).join(" ");

/** The hit is now in a code span, perhaps with more of the name. */
export const becomesCode = ({ after, to, found }: HitEdit): boolean =>
  after.codeSpans.some((span) => overlaps(span, to) && after.text.slice(span.start, span.end).includes(found));

/** A link stands where the hit was. */
export const becomesLink = ({ after, to }: HitEdit): boolean =>
  after.links.some((link) => link.label.end > link.label.start && overlaps(link, to));

/** The verb of a hit's last word is still there, in some form. */
export const keepsVerb = (found: string, now: string): boolean => {
  const stem = wordTokensOf(found).findLast((word) => word !== "by") ?? "";
  return stem === "be" || stem === "have"
    ? /\b(is|are|has|have)\b/.test(now)
    : wordTokensOf(now).some((word) => word.startsWith(stem.slice(0, Math.max(stem.length - 3, 3))));
};
