import type { Rule } from "../../rules/rule.js";
import { type Purpose, purposeOf } from "../templates.js";
import { gistOf, isOnGit, themesOf } from "../themes.js";
import { mentions } from "./profile.js";
import { PROSE } from "./role.js";

const ON_PAGES =
  /\b(?:headings?|readers?|words?|alt text|screenshots?|admonitions?|(?<!stored )procedures?|(?:sentence|title)[ -]case)\b/i;
const ON_CODE =
  /\b(?:tests?|functions?|variables?|helpers?|class(?:es)?|dependenc\w+|builds?|deploy\w*|lint\w*|commit\w*|push\w*)\b/i;

/** Whether reviewers' edits taught it. A rule from an older ledger shows that only by its example. */
export const isFromCorrections = ({ origin, example, detector, paths }: Rule): boolean =>
  Boolean(origin || example) || paths.length > 0 || detector?.kind === "convention";

/** How plainly a stated rule is about writing pages, from 0 to 1. A list or a link may as well be in code. */
export function proseLikeness(rule: Rule): number {
  if (rule.subject) return 0;
  const gist = gistOf(rule.text);
  if ((rule.forms && rule.category === "grammar") || mentions(gist, PROSE) || ON_PAGES.test(gist))
    return /\b(?:variable|function|method|identifier)s?\b/i.test(gist) ? 0.5 : 1;
  if (/\b(?:docs|documentation)\b/i.test(gist)) return 0.5;
  return themesOf(rule).some(({ element, title }) => element && title !== "Code") ? 0.25 : 0;
}

/** What a new skill for the rule would be for. */
export function purposeFor(rule: Rule): Purpose {
  const onWork = isOnGit(rule) || ON_CODE.test(gistOf(rule.text));
  return !rule.subject && !isFromCorrections(rule) && proseLikeness(rule) === 0 && onWork
    ? "practices"
    : purposeOf(rule);
}
