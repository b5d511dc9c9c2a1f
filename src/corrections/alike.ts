import { align } from "../text/align.js";
import { hasLetterOrDigit } from "../text/words.js";
import type { Correction, PassageEdit } from "./correction.js";
import type { Thread } from "./threads.js";

const FURTHER =
  /\b(?:and|&|also|same) (?:\w+ )?(?:below|above|elsewhere|others?)\b|\b(?:throughout|everywhere|elsewhere|globally|passim|always|never|search and replace)\b|\b(?:all|every|each|other|rest of|remaining|several|multiple) (?:\w+ ){0,2}(?:places?|instances?|occurrences?|cases|ones|headings?|titles|links|items|steps|pages?|files?|docs?|document|sections|lines)\b|\b(?:the others|the rest|whole (?:page|file|doc\w*))\b/i;

/** Whether a comment asks for its change in other places too: "here and below". */
export const reachesFurther = (body: string): boolean => FURTHER.test(body);

const MOST_CHANGES = 40;

const tokensOf = (text: string): string[] => text.match(/[\p{L}\p{M}\p{N}]+|\S/gu) ?? [];
const capitals = (text: string): number => text.match(/\p{Lu}/gu)?.length ?? 0;

/** Each change of an edit, in a form that the same change on another line has too. */
function changesIn({ before, after }: PassageEdit): string[] {
  const [old, fresh] = [tokensOf(before), tokensOf(after)];
  const matches = align(old, fresh, MOST_CHANGES);
  if (!matches) return [];
  const block = /^\s*(?:[#=]+|[-*+|>]|\d+\.)?/.exec(before)?.[0].trim().charAt(0).replace(/\d/, "1");
  const edges = [[-1, -1], ...matches, [old.length, fresh.length]];
  return edges.slice(1).flatMap(([left, right], at) => {
    const [lastLeft = 0, lastRight = 0] = edges[at] ?? [];
    const [from, to] = [old.slice(lastLeft + 1, left), fresh.slice(lastRight + 1, right)];
    const [was, now] = [from.join(" "), to.join(" ")];
    if (was === now) return [];
    if (![...from, ...to].some(hasLetterOrDigit)) return [`${block} ${was}>${now}`];
    if (was.toLowerCase() !== now.toLowerCase()) return [`${was}>${now}`.toLowerCase()];
    // In a heading or an item, a change of case is the same change whatever the words.
    return [`${was}>${now}`, ...(block ? [`${block} ${Math.sign(capitals(now) - capitals(was))}`] : [])];
  });
}

/** An edit on a line that nobody commented on. */
export type Unprompted = PassageEdit & { commit: string; date: string };

/** The edits that repeat, after its comment, a correction that the reviewer asked for in other places too. */
export function followedElsewhere(
  edits: readonly Unprompted[],
  corrections: readonly Correction[],
  threads: readonly Thread[],
  order: ReadonlyMap<string, number>,
): Correction[] {
  const models = threads
    .filter(({ comment }) => reachesFurther(comment.body))
    .map(({ root, comment }) => ({
      comment,
      since: order.get(root.commit) ?? 0,
      changes: new Set(corrections.filter((one) => one.comment?.thread === comment.thread).flatMap(changesIn)),
    }));
  const known = new Set(corrections.map(({ id }) => id));
  return edits.flatMap((edit) => {
    const own = known.has(edit.id) ? [] : changesIn(edit);
    const { comment } =
      models.find(
        ({ since, changes }) => since < (order.get(edit.commit) ?? 0) && own.some((one) => changes.has(one)),
      ) ?? {};
    return comment ? [{ ...edit, kind: "comment" as const, by: comment.by, comment }] : [];
  });
}
