import { countShared, keywords } from "../../rules/keywords.js";
import { CATEGORIES, type Category, type Rule } from "../../rules/rule.js";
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

export const isForContent = ({ name, about }: Profile): boolean =>
  has(name, CONTENT) ||
  has(about, CONTENT) ||
  CATEGORIES.some((category) => has(name, CATEGORY_WORDS[category])) ||
  (name.size === 1 && has(name, REVIEW));

/** How much of the rule's content the other words in a name point at: `lesson` in `review-lesson-grammar`. */
function aim({ name }: Profile, rule: Rule, paths: readonly string[]): number {
  const general = [REVIEW, ...Object.values(CATEGORY_WORDS), vocabulary("docs content")];
  const words = [...name].filter((word) => !general.some((set) => set.has(word)));
  if (words.length === 0) return 0.7;
  // A stated rule has no paths, and opens with what it is for.
  if (
    !rule.example &&
    keywords(gistOf(rule.text))
      .slice(0, 2)
      .some((word) => words.includes(word))
  )
    return 4;
  return (
    paths.filter((path) => words.some((word) => path.toLowerCase().includes(word))).length / Math.max(1, paths.length)
  );
}

/** How well a file suits a rule about content. 0 if it does not. */
export function fitness(profile: Profile, rule: Rule, scopes: Scopes): number {
  const { file, name, about, headings, themes } = profile;
  const share = scopes.share(file, rule.paths);
  if (share < (rule.paths.length > 0 ? 0.9 : 0.5)) return 0;
  const own = CATEGORY_WORDS[rule.category];
  const [theme] = themesOf(rule);
  const onTheme = theme !== undefined && themes.has(theme);
  const namedFor = has(name, own) || rule.topics.some((topic) => has(name, new Set(keywords(topic))));
  const reviews = Boolean(file.kind.reviews) || has(name, REVIEW) || about.has("review");
  const forContent = has(name, CONTENT) || has(about, CONTENT);
  const forCode = !forContent && (has(name, CODE) || has(about, CODE));
  const forOther = !namedFor && CATEGORIES.some((category) => has(name, CATEGORY_WORDS[category]));
  if ((forCode && (rule.example || rule.forms) && !file.kind.reviews) || (forOther && !onTheme && !has(about, own)))
    return 0;

  const isSkill = file.kind.name === "skill";
  // A general file of instructions fits if it has a part on how to write.
  const hasPart = !isSkill && (has(headings, CONTENT) || headings.has("writ") || (onTheme && theme.title !== "Code"));
  if (
    !reviews &&
    !hasPart &&
    !(forContent && (namedFor || has(about, own) || onTheme || !isSkill)) &&
    !(namedFor && (onTheme || !isSkill))
  )
    return 0;
  return (
    1 +
    (reviews ? 2 : 0) +
    (has(name, REVIEW) ? 1 : 0) +
    (isSkill ? 2 : 0) +
    (forContent ? 1 : 0) +
    (has(name, own) ? 5 : namedFor ? 2 : forOther ? -1 : 0) +
    Math.min(2, countShared(about, own) / 2) +
    (onTheme ? 1.5 : 0) +
    3 * aim(profile, rule, scopes.sample(rule.paths)) +
    (rule.paths.length > 0 && scopes.share(file, []) < 1 ? 2 : 0)
  );
}
