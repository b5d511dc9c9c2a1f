import type { Rule } from "../../rules/rule.js";
import { ancestorsOf, type Outline, type Section } from "../markdown/outline.js";
import { isFromCorrections } from "../route/subject.js";
import { isOnWriting } from "../themes.js";
import { bareTitle, openingOf, takesRules } from "./sections.js";

/** The title that Codify gives the part on writing, in a file about all kinds of work that has none. */
const WRITING = "Writing style";
const ON_CODE = /\b(?:build|testing|tests|commands|code style|architecture|project structure|development|deploy\w*)\b/i;
const ON_STYLE = /^(?:writing|editorial|prose)(?: (?:style|standards|guidelines|rules|conventions))?$/i;

export const isInside = (section: Section, part: Section): boolean => [section, ...ancestorsOf(section)].includes(part);

export interface WritingPart {
  /** Whether a section may take the rule. */
  allows(section: Section): boolean;
  /** Where the rule goes if no section is about it. */
  part?: Section;
  /** The title of a new section, if not the rule's topic. */
  newTitle?: string;
}

/** In a file that is also about code or procedure, what was learned from content stays in the part on writing. */
export function writingPart(outline: Outline, rule: Rule): WritingPart {
  if (rule.subject || !(isFromCorrections(rule) || rule.forms)) return { allows: () => true };
  const children = openingOf(outline).children.filter(takesRules);
  const style = children.find((section) => ON_STYLE.test(bareTitle(section)));
  const onCode = children.filter(({ title }) => ON_CODE.test(title));
  if (onCode.length === 0) return { allows: () => true, part: style };
  const [only, other] = children.filter(({ title }) => isOnWriting(title));
  // A plain list under this title may be Codify's own, and then the file's other sections keep their subjects.
  if (only && !other && (only.title !== WRITING || only.children.length > 0))
    return { allows: (section) => isInside(section, only), part: only };
  return { allows: (section) => !onCode.some((one) => isInside(section, one)), part: style, newTitle: WRITING };
}
