import type { HitEdit } from "../rules/edit.js";
import type { Hit } from "../rules/hit.js";
import type { Category, Example } from "../rules/rule.js";
import type { Format } from "../text/format.js";
import type { Scanned } from "../text/regions.js";

export type Finder = (scanned: Scanned) => Hit[];

/** One entry of the catalogue. */
export interface Convention {
  /** Stored in `.codify/rules.yml` and hashed into the rule's id, so it never changes. `NAME:DIRECTION` has a rival. */
  name: string;
  /** Grammar unless given. */
  category?: Category;
  topics: string[];
  /** An imperative sentence. A function gets the values that reviewers corrected, the most frequent first. */
  text: string | ((corrected: Corrected[]) => string);
  why: string;
  /** Set if it holds whatever the text's language. Otherwise it is for English alone. */
  anyLanguage?: true;
  /** Set if any reader knows it, or sees it in the source nearby. It is then a rule for `check` alone. */
  obvious?: true;
  /** Its wording where reStructuredText taught it, if `text` shows other markup. False if it does not hold there. */
  rst?: Convention["text"] | false;
  find: Finder;
  /** Whether an edit at a hit is this correction. By default, whether it takes the hit's suggestion. */
  fixedBy?: (edit: HitEdit) => boolean;
  /** Whether a correction shows all that the text asks for, and so may be the rule's example. By default any does. */
  shownBy?: (example: Example) => boolean;
  /** Set if the words that reviewers corrected, each with its suggestion, could stand as rows of a table. */
  tabular?: true;
  /**
   * Which of the values that `find` gives are wrong. By default all are, but for a minority that the team accepts.
   * - `corrected`: only those that reviewers corrected.
   * - `listed`: the same, until reviewers have corrected three. From then on, all but those that they accept.
   * - `severable`: all but those that the team accepts, however many those are.
   * - `all`: all, since one that stays in the text was overlooked, not accepted.
   */
  values?: "corrected" | "listed" | "severable" | "all";
  /** With `listed`, the values that are known to belong. Any other must be corrected three times to count. */
  known?: string[];
  /** How many different values reviewers must correct. With fewer they care about those words, not about the class. */
  leastValues?: number;
  /** How a skill names what it asks for and what it is against, in lower case and with `"` for any quote or backtick. */
  stated: { use?: RegExp; avoid?: RegExp /** A statement that is about something else. */; unless?: RegExp };
  /** Corrections that teach it, in Markdown unless a format is given. They are its tests and its docs. */
  examples: [wrong: string, right: string, format?: Format][];
  /** Text that looks like a breach and is none, in the first example's format. */
  fine?: string[];
}

/** A value that reviewers corrected, with one such hit: its text, its suggestion and what the reviewer wrote. */
export interface Corrected {
  value: string;
  found: string;
  suggestion?: string;
  isName?: boolean;
  now: string;
}
