import { formatOf } from "../text/format.js";
import type { Hunk, HunkSide, LineSides, Lines } from "./hunks.js";
import type { PassagePair } from "./pair.js";
import type { Passage } from "./passages.js";

const LONGEST_FRONT_MATTER = 200;

const passageAt = (lines: Lines, { start, end }: HunkSide): Passage => ({
  start,
  end,
  text: lines.slice(start, end).join("\n"),
});

/** A block's title or attributes, a directive's option, a page attribute or a key of the front matter: a convention may ask for one. */
function isSetting(path: string, lines: Lines, { start, text }: Passage): boolean {
  if (formatOf(path) === "asciidoc") return /^(?:\.[^\s.]|\[[^[\]]*\]$|:[\w-]+:)/.test(text);
  if (formatOf(path) === "rst") return /^\s+:[\w-]+:(?: |$)/.test(text);
  const end = lines[0] === "---" ? lines.slice(0, LONGEST_FRONT_MATTER).indexOf("---", 1) : 0;
  return start < end && /^[\w-]+:/.test(text);
}

/** A lone added or removed setting, together with the unchanged line beside it. */
export function anchor(path: string, sides: LineSides, hunk: Hunk, pair: PassagePair): PassagePair | undefined {
  const [own, other] = pair.after ? (["after", "before"] as const) : (["before", "after"] as const);
  const passage = pair[own];
  if (!passage || !isSetting(path, sides[own], passage)) return undefined;
  const below = { start: passage.start, end: hunk[own].end + 1 };
  const above = { start: hunk[own].start - 1, end: passage.end };
  const describesNext = /^[.[]/.test(passage.text) || above.start < 0;
  const at = describesNext ? hunk[other].end : hunk[other].start - 1;
  if (!sides[other][at]?.trim()) return undefined;
  return {
    [own]: passageAt(sides[own], describesNext ? below : above),
    [other]: passageAt(sides[other], { start: at, end: at + 1 }),
  };
}
