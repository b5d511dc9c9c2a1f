import type { Rule } from "../../rules/rule.js";
import { countShared, keywords, overlap } from "../../text/keywords.js";
import { labelOf } from "../markdown/labels.js";
import { ancestorsOf, bodyOf, type Outline, type Section, sourceOf } from "../markdown/outline.js";
import { gistOf, themesIn, themesOf } from "../themes.js";

export interface Ranked {
  section: Section;
  score: number;
  /** The part of the score that comes from its own heading. */
  heading: number;
  /** How like the rule its most alike line is, from 0 to 1. */
  likeness: number;
  /** Whether it is about the rule's main subject, and not only a lesser one: commas, not the lists that they are in. */
  onSubject: boolean;
}

/** A section that scores less is not about the rule. */
export const RELATED = 1.5;

const NOT_FOR_RULES = [
  /\b(?:overview|report(?:ing|s)?|templates?|table of contents|changelog|history|licen[sc]e|installation|see also)\b/i,
  /\b(?:when to use|further reading|improvement guide|feedback signals|next steps|output format|quick start)\b/i,
  /^(?:\w+ )?(?:references?|resources|examples?|inputs?|outputs?|usage|triggers?|purpose|steps|contents|sources)$/i,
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
  keywords("key core additional other important best content docs guide review project house team quality notes"),
);

const bareTitle = ({ title }: Pick<Section, "title">): string =>
  title.replace(/^(?:(?:phase|step|part|stage) )?\d[\w.]{0,5}[:.)]? /i, "").trim();

/** The document's title says what the whole file is, not what a section is for. */
const isTitle = (section: Section): boolean => section.depth === 1 && section.parent?.children[0] === section;

/** Whether its title says that it holds rules, and not what about. */
export function isGeneral(section: Section): boolean {
  const words = keywords(bareTitle(section));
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

function listsLinks({ lines }: Outline, section: Section): boolean {
  const [list, more] = bodyOf(section);
  return (
    !more &&
    list?.type === "list" &&
    list.children.every(({ first }) => /^\S+ +(?:\[[^\]]{2}|<?https?:)/.test(lines[first] ?? ""))
  );
}

export const hasExamples = (outline: Outline, section: Section): boolean =>
  section.blocks.some((block) => sourceOf(outline, block).some((line) => block.type !== "code" && labelOf(line)));

/** The sections that may take rules, the most related first. */
export function rankSections(outline: Outline, rule: Rule): Ranked[] {
  const themes = themesOf(rule);
  const topics = rule.topics.map((topic) => new Set(keywords(topic))).filter(({ size }) => size > 0);
  const [gist, words] = [new Set(keywords(gistOf(rule.text))), new Set(keywords(rule.text))];
  const headingScore = (section: Section): number => {
    if (isTitle(section)) return 0;
    const title = new Set(keywords(bareTitle(section)));
    const theme = themes.findIndex((one) => themesIn(bareTitle(section)).includes(one));
    const byTopic = topics.map((topic, at) => (countShared(topic, title) === topic.size ? 2 / (1 + at / 2) : 0));
    return byTopic.reduce((a, b) => a + b, 0) + (theme < 0 ? 0 : 2 / (1 + theme / 2)) + 3 * overlap(gist, title);
  };
  const [main] = themes;
  const namesSubject = (section: Section): boolean => {
    const title = new Set(keywords(bareTitle(section)));
    const byTopic = topics[0] !== undefined && countShared(topics[0], title) === topics[0].size;
    const byWords = overlap(gist, title) >= 0.5 || (!main && title.size < 3 && countShared(gist, title) > 0);
    const byTheme = main !== undefined && themesIn(bareTitle(section)).includes(main);
    // A long title states one rule, which may only mention a list or a link.
    const inPassing = title.size > 3 && (main?.element || !byTheme);
    return !isTitle(section) && (byWords || (!inPassing && (byTopic || byTheme)));
  };
  // `Phrases in titles`, under `Admonitions`, is no place for a rule on phrases in general.
  const isAboutOther = (section: Section): boolean => {
    const about = isTitle(section) ? [] : themesIn(bareTitle(section));
    return about.length > 0 && about.every((theme) => theme.element && !themes.includes(theme));
  };
  const rank = (section: Section): Ranked => {
    const lines = section.blocks.flatMap((block) =>
      block.type === "code" || block.type === "table" ? [] : sourceOf(outline, block),
    );
    const alike = lines
      .map((line) => new Set(keywords(line)))
      .filter((line) => countShared(words, line) >= Math.min(3, words.size));
    const likeness = alike.reduce((most, line) => Math.max(most, overlap(words, line)), 0);
    const heading = headingScore(section);
    const inherited = Math.max(0, ...ancestorsOf(section).map(headingScore));
    const onSubject =
      likeness >= 0.45 ||
      ([section, ...ancestorsOf(section)].some(namesSubject) && !ancestorsOf(section).some(isAboutOther));
    return { section, heading, likeness, onSubject, score: heading + 0.6 * inherited + 3 * likeness };
  };
  return outline.sections
    .filter((section) => takesRules(section) && !listsLinks(outline, section))
    .map(rank)
    .sort((a, b) => b.score - a.score);
}
