import type { ReviewComment } from "./history.js";

/** A speaker takes back their own words, or yields to the author. */
const RETRACTS =
  /\b(?:never ?mind|nvm|(?:ignore|disregard|scratch|forget) (?:me|that|this|my|what i)|(?:take|took) (?:that|it|this) back|i (?:was|am) (?:wrong|mistaken)|my (?:bad|mistake)|i stand corrected|i misremember|on second thought|you(?:['’]re| are) right|fair (?:enough|point)|good point)|^\W*disregard\b/i;
/** Anyone says that there is no such rule, or that the line may stay. */
const DISPUTES =
  /\b(?:i disagree|not (?:really )?(?:a|our) (?:\w+ )?(?:rule|convention|policy)|no such (?:rule|convention)|(?:dropped|changed|relaxed) (?:that|this|the) (?:rule|convention)|we (?:no longer|stopped) do\w* (?:that|this)|we don['’]?t (?:do|require|enforce) (?:that|this|it)|either (?:way |one )?(?:is fine|works)|both are (?:fine|ok)|(?:leave|keep) (?:it|this|that) as[ -](?:it )?is|(?:it['’]s|is) fine as[ -](?:it )?is)|^\W*actually,? (?:no\b|we (?:do|don['’]?t)\b)/im;

const ownWords = (body: string): string => body.replace(/^\s*>.*$/gm, "").trim();

/** Whether a later reply among the reviewers' `comments` takes a comment back. Its words then state no rule. */
export function isWithdrawn(comment: ReviewComment, comments: readonly ReviewComment[]): boolean {
  const thread = comment.replyTo ?? comment.id;
  return comments.some(({ id, replyTo, by, body }) => {
    if (replyTo !== thread || id <= comment.id) return false;
    // From another reviewer, "you're right" is agreement.
    return DISPUTES.test(ownWords(body)) || (by === comment.by && RETRACTS.test(ownWords(body)));
  });
}
