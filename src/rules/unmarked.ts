// Two kinds of rule have no marked line, and live in `.codify/rules.yml`: those for `check` alone, and those that
// people wrote in their own words, which gained a detector.
import { oneLine } from "../text/inert.js";
import { RULES_PATH, type StoredRule } from "./rules-file.js";

type Anchored = Pick<StoredRule, "target" | "quote">;

export const isUnmarked = ({ target, quote }: Anchored): boolean => target === RULES_PATH || quote !== undefined;

/** Without what a formatter may change: wrapping, the padding of cells, and the marks of emphasis and quotation. */
const squeezed = (text: string): string => oneLine(text).replace(/[\s*_>\\]/g, "");

/** Whether a text has a sentence word for word. */
export const holdsQuote = (text: string, quote: string): boolean => squeezed(text).includes(squeezed(quote));

/** Whether an unmarked rule is still in force, given the text of its target. People's rule ends with their sentence. */
export const standsUnmarked = ({ quote }: Anchored, targetText: string | undefined): boolean =>
  quote === undefined || holdsQuote(targetText ?? "", quote);
