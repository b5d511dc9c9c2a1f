import { conventionNamed } from "../conventions/find.js";
import { detect } from "../detect/detect.js";
import type { Detector } from "../rules/detector.js";
import { type HitEdit, spillOf, wordTokensOf } from "../rules/edit.js";
import type { Example } from "../rules/rule.js";
import type { Format } from "../text/format.js";
import { oneLine } from "../text/inert.js";
import { keywords } from "../text/keywords.js";
import { spanAt } from "../text/regions.js";
import { scan } from "../text/scan.js";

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

/** Whether an example's right side obeys the rule throughout, and does all that the rule's words ask for. */
export const showsRule = (pair: Example, detector: Detector, format: Format): boolean =>
  (detector.kind !== "convention" || (conventionNamed(detector.name).shownBy?.(pair) ?? true)) &&
  detect(detector, scan(pair.right, format)).length === 0;

/** A sentence whose words only changed places, which no excerpt around one hit can show. */
export function reordered({ before, after }: HitEdit): Example | undefined {
  const sides = [oneLine(before.text), oneLine(after.text)];
  const [wrong = "", right = ""] = sides;
  const isSentence = (text: string) => text.length <= LONGEST && /^\p{Lu}[^.<[]*\.$/u.test(text);
  const gist = (text: string) => keywords(text).sort().join();
  return sides.every(isSentence) && gist(wrong) === gist(right) ? { wrong, right } : undefined;
}
