import type { Correction, Review } from "./correction.js";
import { findEdits } from "./edits.js";
import { splitLines } from "./hunks.js";
import { Omissions } from "./omissions.js";

export type Origin = Pick<Correction, "kind" | "by" | "date" | "pull" | "commit">;

export interface TextChange {
  path: string;
  before: string;
  after: string;
}

/** Every edit between two versions of one file or of several, as corrections from one origin. */
export function compareTexts(changes: TextChange | readonly TextChange[], origin: Origin): Omit<Review, "comments"> {
  const found = [changes]
    .flat()
    .map(({ path, before, after }) => findEdits(path, splitLines(before), splitLines(after)));
  return {
    corrections: found.flatMap(({ edits }) => edits.map((edit) => ({ ...edit, ...origin }))),
    skipped: new Omissions().add(found.flatMap(({ omissions }) => omissions)).skipped,
  };
}
