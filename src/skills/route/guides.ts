import { matcher } from "../../files/globs.js";
import { memoize } from "../../memoize.js";
import { CATEGORIES, type Category, type Rule } from "../../rules/rule.js";
import { countShared, keywords } from "../../text/keywords.js";
import { mayHoldMarker } from "../../text/markers.js";
import { agentsOf } from "../find/loaders.js";
import type { Scopes } from "../find/scope.js";
import type { Picture, Scored } from "./picture.js";
import { mentions, type Profile, vocabulary } from "./profile.js";
import { countThemes, PROSE } from "./role.js";

const CATEGORY_WORDS: Record<Category, Set<string>> = {
  grammar: vocabulary("grammar style prose language spelling terminology tone voice copy copyedit proofread wording"),
  technical: vocabulary("technical formatting format syntax markup markdown asciidoc mdx links"),
  structure: vocabulary("structure structural pedagogy organization outline layout"),
  facts: vocabulary("facts factual accuracy claims"),
};
/** Words in a name that do not narrow it to some of the pages. */
const BROAD = new Set([
  ...Object.values(CATEGORY_WORDS).flatMap((words) => [...words]),
  ...keywords("review reviewer check editor editorial author writer docs content styleguide guidelines conventions"),
  ...keywords("standards rules quality skills creator"),
]);

/** How much of a style guide a file is, from 0 to 2: by the subjects of its headings, and the words of its text. */
const breadthOf = memoize(
  ({ headings, text }: Profile) =>
    Math.min(1, countThemes(headings) / 8) + Math.min(1, countShared(PROSE, vocabulary(text)) / 12),
);

const shareOf = (paths: readonly string[], test: (path: string) => boolean): number =>
  paths.filter(test).length / Math.max(1, paths.length);

const coverOf = memoize(({ covers }: Profile) => (covers.length > 0 ? matcher(covers) : () => true));

/** The files that a rule is about: those that reviewers corrected, or else a sample of those that it applies to. */
export const pathsOf = (rule: Rule, scopes: Scopes): readonly string[] =>
  rule.origin?.paths.length ? rule.origin.paths : scopes.sample(rule.paths);

export function coversPaths(profile: Profile, paths: readonly string[], least = 0.75): boolean {
  const { covers, genre } = profile;
  if (genre && shareOf(paths, (path) => path.toLowerCase().includes(genre)) < least) return false;
  return covers.length === 0 || shareOf(paths, coverOf(profile)) >= least;
}

/** Such as `docs/AGENTS.md`, which is for the pages however much Markdown lies elsewhere. */
const isAtContentRoot = ({ file, covers }: Profile): boolean =>
  file.kind.alwaysRead === true && /^(?:docs?|documentation|content)\/\*\*$/.test(covers.join());

/** The words of a name that narrow it to some of the pages. */
export const narrowingWords = (name: string): string[] =>
  keywords(name).filter((word) => !BROAD.has(word) && !(word === "guid" && /style|writ/i.test(name)));

/** How well the rest of its name fits the paths, from -1 to 1: `tutorial` in `review-tutorial-grammar`. */
export function aimOf({ name, covers }: Profile, paths: readonly string[]): number {
  const words = narrowingWords(name);
  if (words.length === 0 || covers.join().includes(name)) return 0.5;
  const shares = words.map((word) => shareOf(paths, (path) => path.toLowerCase().includes(word)));
  return Math.max(...shares) + Math.min(...shares) - 1;
}

/**
 * The files that review, write or guide the pages (or the skills) that a rule is about, best first. The rule's own words
 * play no part, so one backfill's rules stay together, unless the repository has a guide for each category.
 */
export function guidesFor(picture: Picture, scopes: Scopes, rule: Rule): Scored[] {
  const { library } = picture;
  const about = rule.subject === "skills" ? "skills" : "content";
  const paths = about === "skills" && !rule.origin ? [] : pathsOf(rule, scopes);
  const isFor = ({ name }: Profile, category: Category) => mentions(name, CATEGORY_WORDS[category]);
  const covering = picture.profiles.filter(
    (profile) =>
      profile.about === about &&
      profile.does !== "chore" &&
      (coversPaths(profile, paths) || (!rule.origin && rule.paths.length === 0 && isAtContentRoot(profile))),
  );
  const hasOwn = covering.some((profile) => isFor(profile, rule.category) && aimOf(profile, paths) > 0);
  const category = hasOwn ? rule.category : "grammar";
  const agents = agentsOf(library.workspace);
  const weigh = (profile: Profile): number => {
    const { file, does, description, loaders, covers } = profile;
    const points: [earned: number | boolean, points: number][] = [
      [breadthOf(profile), 3],
      [isFor(profile, category), 5],
      [hasOwn && mentions(description, CATEGORY_WORDS[category]), 1],
      [aimOf(profile, paths), 4],
      [does === "reviews" && about === "content", 2],
      [file.kind.name === "skill", 1],
      [(file.kind.alwaysRead ?? profile.alwaysRead) && !isAtContentRoot(profile), -2],
      [covers.length > 0 && rule.paths.length > 0, 1],
      // The rule may hold beyond the pages that happened to be corrected.
      [about === "content" && !isAtContentRoot(profile) && !coversPaths(profile, scopes.sample(rule.paths)), -3],
      [shareOf(agents, (agent) => loaders.some((one) => one === agent)), 2],
      [mayHoldMarker(library.text(file)), 2],
      [!profile.editable, -4],
    ];
    return points.reduce((sum, [earned, more]) => sum + Number(earned) * more, 0);
  };
  const isForOther = (profile: Profile) =>
    about === "content" &&
    !isFor(profile, category) &&
    !isFor(profile, "grammar") &&
    CATEGORIES.some((one) => isFor(profile, one));
  // A file named for other pages must be a style guide in earnest to be a home for these.
  const isElsewhere = (profile: Profile) =>
    about === "content" && aimOf(profile, paths) === -1 && breadthOf(profile) < 0.8 && !isFor(profile, category);
  return covering
    .filter((profile) => !isForOther(profile) && !isElsewhere(profile))
    .map((profile) => ({ profile, score: weigh(profile) }))
    .sort((a, b) => b.score - a.score);
}
