import { RULES_PATH } from "../rules/rules-file.js";
import { code } from "../text/inert.js";

/** A rule's file, and why no marker is found there if it has none. */
export function describePlace(target: string, quote: string | undefined): string {
  if (quote !== undefined) return `${code(target)}, where people wrote ${code(quote)}`;
  return target === RULES_PATH ? `${code(target)}, for \`check\` alone` : code(target);
}
