import { isDefined, unique } from "../../collections.js";
import type { Rule } from "../../rules/rule.js";
import { learnedIn } from "../learned.js";
import { ancestorsOf, type Outline, type Section } from "../markdown/outline.js";
import { isFromCorrections, proseLikeness } from "../route/subject.js";
import { themesIn } from "../themes.js";
import { inNewSection, sectionOnTopic, underOwnHeading } from "./headings.js";
import { inList } from "./lists.js";
import { atTop, inText } from "./paragraphs.js";
import type { Placement } from "./placement.js";
import { type Ranked, RELATED, rankSections } from "./rank.js";
import { hasExamples, isGeneral, isNegative, isOfCategory, openingOf, takesRules } from "./sections.js";
import { inTables } from "./tables.js";
import { topicOf } from "./wording.js";
import { isInside, writingPart } from "./writing-part.js";

function within(outline: Outline, section: Section, rule: Rule, score: number): Placement[] {
  // A learned rule's own section holds nothing else, so that it can be retired whole.
  const taken = learnedIn(outline.text).some((one) => one.form === "section" && one.first === section.heading?.first);
  if (taken) return section.parent ? within(outline, section.parent, rule, score) : [];
  return [inList(outline, section, rule, score), ...inText(outline, section, rule, score)].filter(isDefined);
}

function nearRelated(outline: Outline, ranked: readonly Ranked[], best: Ranked, rule: Rule): Placement[] {
  const { section, score, wellFound, heading } = best;
  // A subsection states one rule. Another on the same topic goes to the topic's section, not under that rule.
  const parent = ranked.find((one) => one.section === section.parent && one.heading >= RELATED);
  const home =
    parent && !wellFound && (heading <= parent.heading || hasExamples(outline, section)) ? parent.section : section;
  const isTopic = heading > 0 && home === section && !hasExamples(outline, section);
  const listed = isTopic ? inList(outline, section, rule, score) : undefined;
  return [listed, underOwnHeading(outline, ranked, best, rule), ...within(outline, home, rule, score)].filter(
    isDefined,
  );
}

/** Every way to put the rule in the file, best first. `ours`: Codify made the file, and keeps it in sections by topic. */
export function* placementsFor(outline: Outline, rule: Rule, ours: boolean): Generator<Placement> {
  const { allows, part, newTitle } = writingPart(outline, rule);
  const all = rankSections(outline, rule).filter(({ section }) => allows(section));
  yield* inTables(outline, all, rule);
  const ranked = all.filter(({ section }) => !isNegative(section));
  const newSection = [inNewSection(outline, rule, ours ? undefined : newTitle)];
  if (ours) {
    const section =
      all.find((one) => one.section.title === rule.home?.section)?.section ?? sectionOnTopic(outline, rule);
    yield* section ? within(outline, section, rule, RELATED) : newSection;
  }
  const related = ranked.filter(({ score }) => score >= RELATED);
  // Where a term's own section has no list for it, the next by that name may be about the names of anything.
  const mayTake = ({ section }: Ranked, at: number) => !rule.forms || at === 0 || section.title === topicOf(rule);
  for (const best of related
    .filter(({ onSubject }) => onSubject)
    .filter(mayTake)
    .slice(0, 3))
    yield* nearRelated(outline, ranked, best, rule);
  const forWork = !isFromCorrections(rule) && proseLikeness(rule) < 1;
  const general = ranked
    .map(({ section }) => section)
    .filter((section) =>
      [section, ...ancestorsOf(section)].every((one) => (one !== section && one.depth < 2) || isGeneral(one, forWork)),
    );
  const lists = (sections: Section[]) =>
    sections.flatMap((section) => inList(outline, section, rule, 0) ?? []).slice(0, 3);
  if (part) {
    // Of the part's lists, one on no single element of a page, such as "Voice and structure".
    const broad = outline.sections.filter(
      (one) =>
        isInside(one, part) &&
        takesRules(one) &&
        !isNegative(one) &&
        !themesIn(one.title).some(({ element }) => element),
    );
    yield* lists([...broad.filter((one) => isGeneral(one)), ...broad]);
  }
  yield* lists(general);
  const broad = ranked.find(({ section }) => section.depth === 2 && isOfCategory(section, rule));
  if (broad) yield* nearRelated(outline, ranked, { ...broad, score: 0 }, rule);
  if (part) yield* within(outline, part, rule, 0);
  // Only a rule with an example is worth a new heading.
  if (rule.example || newTitle) yield* newSection;
  const asProse = { ...rule, forms: undefined };
  if (related[0]) yield* nearRelated(outline, ranked, related[0], asProse);
  const opening = openingOf(outline);
  const [only, second] = opening.children;
  // With one section only, that is where the file's rules are.
  const sole = only && !second && takesRules(only) && !isNegative(only) ? inList(outline, only, rule, 0) : undefined;
  if (sole) yield sole;
  // A rule alone under the title reads as what the whole file is about.
  const listed = inList(outline, opening, rule, 0);
  if (listed) yield listed;
  if (second && general.length === 0) yield* newSection;
  for (const section of unique([general[0] ?? opening, opening, outline.sections[0]]))
    yield* [...within(outline, section, rule, 0), ...within(outline, section, asProse, 0)];
  yield atTop(outline, rule);
}
