import { CATEGORIES, type Category, type Rule } from "../../rules/rule.js";
import { countShared, keywords } from "../../text/keywords.js";
import type { Scopes } from "../find/scope.js";
import { gistOf, themesOf } from "../themes.js";
import { type Profile, vocabulary } from "./profile.js";

const CATEGORY_WORDS: Record<Category, Set<string>> = {
  grammar: vocabulary("grammar style prose language spelling terminology tone voice copy copyedit proofread wording"),
  technical: vocabulary("technical formatting format syntax markup markdown asciidoc mdx links"),
  structure: vocabulary("structure structural pedagogy organization outline layout"),
  facts: vocabulary("facts factual accuracy claims"),
};
const REVIEW = vocabulary(
  "review reviewer check checker lint proofread editor style styleguide guidelines conventions",
);
const CONTENT = vocabulary(
  "docs content prose pages articles lessons blog tutorials markdown asciidoc mdx grammar spelling editorial copy writer tone terminology",
);
const CODE = vocabulary("code security typescript javascript python rust java sql css api tests performance");

const has = (words: Set<string>, vocabulary: Set<string>): boolean => countShared(words, vocabulary) > 0;

const namesCategory = ({ name }: Profile): boolean => CATEGORIES.some((one) => has(name, CATEGORY_WORDS[one]));
const namesContent = ({ name, about }: Profile): boolean => has(name, CONTENT) || has(about, CONTENT);

/** Whether a skill is read when content is written or reviewed. */
export const isForContent = (profile: Profile): boolean =>
  namesContent(profile) || namesCategory(profile) || (profile.name.size === 1 && profile.name.has("review"));

/** `check` and `style` in a name mean a review only beside a word for content: not in `health-check`. */
function reviews(profile: Profile): boolean {
  const { file, name, about } = profile;
  if (file.kind.reviews || name.has("review") || name.has("proofread")) return true;
  return isForContent(profile) && (has(name, REVIEW) || about.has("review"));
}

function isOnTheme({ themes }: Profile, rule: Rule): boolean {
  const [theme] = themesOf(rule);
  return theme !== undefined && themes.has(theme);
}

const isNamedFor = ({ name }: Profile, rule: Rule): boolean =>
  has(name, CATEGORY_WORDS[rule.category]) || has(name, vocabulary(rule.topics.join(" ")));

function suits(profile: Profile, rule: Rule): boolean {
  const { file, name, about } = profile;
  const isSkill = file.kind.name === "skill";
  const [namedFor, onTheme] = [isNamedFor(profile, rule), isOnTheme(profile, rule)];
  const coversIt = onTheme || has(about, CATEGORY_WORDS[rule.category]);
  const forCode = !namesContent(profile) && !file.kind.reviews && (has(name, CODE) || has(about, CODE));
  // A rule with an example was learned from content.
  if (forCode && (rule.example || rule.forms)) return false;
  if (namesCategory(profile) && !namedFor && !coversIt) return false;
  if (reviews(profile)) return true;
  if (!isSkill) return namedFor || namesContent(profile) || profile.hasWritingPart;
  return namesContent(profile) ? namedFor || coversIt : namedFor && onTheme;
}

const GENERAL = [REVIEW, ...Object.values(CATEGORY_WORDS), vocabulary("docs content")];

/** How much of the rule's content the other words in a name point at: `tutorial` in `review-tutorial-grammar`. */
function aim(profile: Profile, rule: Rule, paths: readonly string[]): number {
  const words = [...profile.name].filter((word) => !GENERAL.some((set) => set.has(word)));
  if (words.length === 0) return 0.7;
  // A stated rule has no paths, and opens with what it is for.
  const opening = rule.example || !reviews(profile) ? [] : keywords(gistOf(rule.text)).slice(0, 2);
  if (opening.some((word) => words.includes(word))) return 4;
  const named = paths.filter((path) => words.some((word) => path.toLowerCase().includes(word)));
  return named.length / Math.max(1, paths.length);
}

/** How well a file suits a rule about content. 0 if it does not. */
export function fitness(profile: Profile, rule: Rule, scopes: Scopes): number {
  const { file, name, about } = profile;
  const scoped = rule.paths.length > 0;
  if (scopes.share(file, rule.paths) < (scoped ? 0.9 : 0.5) || !suits(profile, rule)) return 0;
  const own = CATEGORY_WORDS[rule.category];
  const points: [earned: boolean, points: number][] = [
    [has(name, own), 3],
    [isNamedFor(profile, rule), 2],
    [reviews(profile), 2],
    [file.kind.name === "skill", 2],
    [scoped && scopes.share(file, []) < 1, 2],
    [isOnTheme(profile, rule), 1.5],
    [has(name, REVIEW), 1],
    [namesContent(profile), 1],
    [isNamedFor(profile, rule) || !namesCategory(profile), 1],
    [true, Math.min(2, countShared(about, own) / 2) + 3 * aim(profile, rule, scopes.sample(rule.paths))],
  ];
  return points.reduce((sum, [earned, more]) => sum + (earned ? more : 0), 1);
}
