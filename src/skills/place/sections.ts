import type { Rule } from "../../rules/rule.js";
import { keywords } from "../../text/keywords.js";
import { labelOf } from "../markdown/labels.js";
import { ancestorsOf, bodyOf, type Outline, type Section, sourceOf } from "../markdown/outline.js";

const NOT_FOR_RULES = [
  /\b(?:overview|report(?:ing|s)?|templates?|table of contents|changelog|history|licen[sc]e|installation|see also)\b/i,
  /\b(?:when to use|further reading|improvement guide|feedback signals|next steps|output format|quick start)\b/i,
  /^(?!code examples)(?:\w+ )?(?:references?|resources|examples?|inputs?|outputs?|usage|triggers?|purpose|steps|contents|sources)$/i,
  /\breference files$/i,
  /^(?:related|example|sample)\b|^(?:problem|solution|verification|setup|read the \w+)$/i,
];
// An instruction under one of these would read as its opposite.
const NEGATIVE =
  /^\W{0,4}(?:don['’]?ts?|do not|never|avoid|bad|wrong|incorrect|anti-?patterns?|what not to do|(?:common )?mistakes)(?: to avoid)?\W{0,3}$/i;
const GENERAL = new Set(
  keywords(
    "rules guidelines conventions style principles standards practices checklist general instructions constraints requirements 规则 规范",
  ),
);
const VAGUE = new Set(
  keywords(
    "key core additional other important best content docs guide review project house team quality notes universal " +
      "global common critical basic shared essential mandatory hard ground golden",
  ),
);

export const bareTitle = ({ title }: Pick<Section, "title">): string =>
  title.replace(/^(?:(?:phase|step|part|stage) )?\d[\w.]{0,5}[:.)]? /i, "").trim();

/** The document's title says what the whole file is, not what a section is for. */
export const isTitle = (section: Section): boolean => section.depth === 1 && section.parent?.children[0] === section;

const OF_WORK = new Set(keywords("code coding development engineering contribution contributing working"));

/** Whether its title says that it holds rules, and not what about. For a rule of work, "Code style" says no more. */
export function isGeneral(section: Pick<Section, "title">, forWork = false): boolean {
  const words = keywords(bareTitle(section)).filter((word) => !forWork || !OF_WORK.has(word));
  return words.some((word) => GENERAL.has(word)) && words.every((word) => GENERAL.has(word) || VAGUE.has(word));
}

/** The section that opens the file and spans it: under its title, or else before any heading. */
export function openingOf({ sections: [root] }: Outline): Section {
  const [first, second] = root.children;
  return first && (first.depth === 1 || (!second && bodyOf(root).every(({ type }) => type === "yaml"))) ? first : root;
}

const CATEGORY_TITLES = {
  grammar: /^grammar\b/i,
  technical: /^(?:\w+ )?(?:syntax|formatting)$/i,
  structure: /^structure\b/i,
  facts: /^(?:facts|accuracy)\b/i,
};

export const isOfCategory = (section: Section, rule: Rule): boolean =>
  !rule.subject &&
  (CATEGORY_TITLES[rule.category].test(bareTitle(section)) ||
    /^(?:writing|docs|documentation)(?: docs| documentation)?$/i.test(section.title));

export const isNegative = (section: Pick<Section, "title">): boolean => NEGATIVE.test(bareTitle(section));

export function takesRules(section: Section): boolean {
  const titles = [section, ...ancestorsOf(section)].filter((one) => !isTitle(one)).map(bareTitle);
  return !titles.some((title) => NOT_FOR_RULES.some((pattern) => pattern.test(title)));
}

export function listsLinks({ lines }: Outline, section: Section): boolean {
  const [list, more] = bodyOf(section);
  return (
    !more &&
    list?.type === "list" &&
    list.children.every(({ first }) => /^\S+ +(?:\[[^\]]{2}|<?https?:)/.test(lines[first] ?? ""))
  );
}

export const hasExamples = (outline: Outline, section: Section): boolean =>
  section.blocks.some((block) => sourceOf(outline, block).some((line) => block.type !== "code" && labelOf(line)));
