import { memoize } from "../../memoize.js";
import type { Rule } from "../../rules/rule.js";
import { countShared, keywords, overlap } from "../../text/keywords.js";
import { SearchIndex } from "../../text/search.js";
import { ancestorsOf, type Outline, type Section, sourceOf } from "../markdown/outline.js";
import { scoresIn } from "../scores.js";
import { gistOf, themesIn, themesOf } from "../themes.js";
import { bareTitle, isTitle, listsLinks, takesRules } from "./sections.js";

export interface Ranked {
  section: Section;
  score: number;
  /** The part of the score that comes from its own heading. */
  heading: number;
  /** Whether it holds so many of the rule's words that it is about the rule, whatever its title. */
  wellFound: boolean;
  /** Whether it is about the rule's main subject, and not only a lesser one: commas, not the lists that they are in. */
  onSubject: boolean;
}

/** A section that scores less is not about the rule. */
export const RELATED = 1.5;
const WELL_FOUND = 2;
const NAMED = 6;

/** A title such as `<list>` names a piece of code, and says nothing of lists. */
const isCode = (section: Section): boolean => /^`[^`]+`$/.test(bareTitle(section));

const titleOf = (section: Section): string => (isTitle(section) || isCode(section) ? "" : bareTitle(section));

const indexOf = memoize((outline: Outline) => {
  const prose = ({ blocks }: Section) =>
    blocks.flatMap((block) => (block.type === "code" || block.type === "yaml" ? [] : sourceOf(outline, block)));
  return new SearchIndex(outline.sections, {
    title: { text: titleOf, weight: 0.8 },
    text: { text: (section) => prose(section).join("\n"), weight: 0.5 },
  });
});

/** The sections that may take rules, the most related first. Themes tie a rule to titles in other words than its own. */
export function rankSections(outline: Outline, rule: Rule): Ranked[] {
  const themes = themesOf(rule);
  const [main] = themes;
  const topics = rule.topics.map((topic) => new Set(keywords(topic))).filter(({ size }) => size > 0);
  const gist = new Set(keywords(gistOf(rule.text)));
  // The cases that a learned rule quotes are about anything, and its other words are common to all advice on writing.
  const isLearned = Boolean(rule.example || rule.forms);
  const query = isLearned ? gistOf(rule.text) : rule.text;
  const scores = scoresIn(indexOf(outline), Math.max(4, outline.sections.length), query);
  const isNamed = (section: Section) =>
    section.title === rule.home?.section || (isCode(section) && rule.text.includes(bareTitle(section)));
  const headingScore = memoize((section: Section): number => {
    const title = new Set(keywords(titleOf(section)));
    const theme = themes.findIndex((one) => themesIn(titleOf(section)).includes(one));
    const byTopic = topics.map((topic, at) => (countShared(topic, title) === topic.size ? 2 / (1 + at / 2) : 0));
    return byTopic.reduce((a, b) => a + b, 0) + (theme < 0 ? 0 : 2 / (1 + theme / 2)) + 2 * overlap(gist, title);
  });
  const namesSubject = (section: Section): boolean => {
    const title = new Set(keywords(titleOf(section)));
    const byTopic = topics[0] !== undefined && countShared(topics[0], title) === topics[0].size;
    const shared = countShared(gist, title);
    const byWords = main
      ? overlap(gist, title) >= 0.5 && (shared > 1 || !isLearned)
      : shared > 0 && (title.size < 3 || overlap(gist, title) >= 0.5);
    const byTheme = main !== undefined && themesIn(titleOf(section)).includes(main);
    // A long title states one rule, which may only mention a list or a link.
    const inPassing = title.size > 3 && (main?.element || !byTheme);
    return byWords || (!inPassing && (byTopic || byTheme));
  };
  // `Phrases in titles`, under `Admonitions`, is no place for a rule on phrases in general.
  const isAboutOther = (section: Section): boolean => {
    const about = themesIn(titleOf(section));
    return about.length > 0 && about.every((theme) => theme.element && !themes.includes(theme));
  };
  const rank = (section: Section): Ranked => {
    const found = scores.get(section) ?? 0;
    const heading = headingScore(section) + (isNamed(section) ? NAMED : 0);
    const inherited = Math.max(0, ...ancestorsOf(section).map(headingScore));
    const wellFound = found >= (isLearned ? 2 : 1) * WELL_FOUND;
    const fits = wellFound || [section, ...ancestorsOf(section)].some(namesSubject);
    const onSubject = isNamed(section) || (fits && !ancestorsOf(section).some(isAboutOther));
    return { section, heading, wellFound, onSubject, score: heading + 0.6 * inherited + found };
  };
  return outline.sections
    .filter((section) => takesRules(section) && !listsLinks(outline, section))
    .map(rank)
    .sort((a, b) => Number(isNamed(b.section)) - Number(isNamed(a.section)) || b.score - a.score);
}
