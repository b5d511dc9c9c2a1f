import { type HitEdit, spillOf, wordTokensOf } from "../rules/edit.js";
import type { Example } from "../rules/rule.js";
import { spanAt } from "../text/regions.js";

const LONGEST = 100;
// Words beside a hit that may change with it, when there is no one thing to write instead.
const MOST_SPILL = 3;

const isBalanced = (text: string): boolean => text.split(/[([<]/).length === text.split(/[)\]>]/).length;

function changesNothingElse(edit: HitEdit): boolean {
  const { hit, now } = edit;
  if (hit.suggestion === undefined) return spillOf(edit) <= MOST_SPILL;
  return spillOf(edit) <= 0 && wordTokensOf(now).length <= wordTokensOf(hit.suggestion).length;
}

/** Whether an excerpt that stops at natural edges reads alone, and shows its change and nothing else. */
export function isWhole({ wrong, right }: Example, edit: HitEdit): boolean {
  if (Math.max(wrong.length, right.length) > LONGEST || !isBalanced(right) || /<\w+ [^>]*=/.test(right)) return false;
  if (wordTokensOf(wrong).length === 0) return false;
  // A correction holds only the changed lines, and in wrapped text those start and end inside a sentence.
  const kind = spanAt(edit.after.blocks, edit.to.start)?.kind;
  const startsLate = [wrong, right].every((side) => /^\p{Ll}+\s/u.test(side));
  const endsEarly = kind === "paragraph" && [wrong, right].every((side) => /[\p{L}\p{N},]$/u.test(side));
  return !startsLate && !endsEarly && changesNothingElse(edit);
}
