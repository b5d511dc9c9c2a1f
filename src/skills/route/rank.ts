import type { Rule } from "../../rules/rule.js";
import { keywords } from "../../text/keywords.js";
import type { Scopes } from "../find/scope.js";
import { isCatchAll } from "../templates.js";
import { isOnGit, withoutOccasion } from "../themes.js";
import { guidesFor } from "./guides.js";
import type { Picture, Scored } from "./picture.js";
import type { Profile } from "./profile.js";
import { isFromCorrections, proseLikeness, purposeFor } from "./subject.js";

// Head starts, in the units of `Picture.about`. A file on one subject must be this much about a rule to take it.
const ALWAYS_READ = 16;
const ON_GIT = 7;
const ON_REPOSITORY = 3;
const BEST_GUIDE = 17;
const OTHER_GUIDE = 10;
const ON_SKILLS = 8;
const NESTED = 3;
/** With no file that is always read, a lesser match is better than a new file. */
const LEAST = 9;

const KIND_FOR: Partial<Record<NonNullable<Rule["subject"]>, string>> = { behaviour: "soul", tool: "tools" };

/** The file for a general rule of work or code. Of several, the one that most agents load, then the fullest. */
export function generalHome({ profiles }: Picture, { subject }: Rule): Profile | undefined {
  const [always] = profiles
    .filter(({ alwaysRead }) => alwaysRead)
    .sort(
      (a, b) =>
        Number(b.editable) - Number(a.editable) || b.loaders.length - a.loaders.length || b.text.length - a.text.length,
    );
  return profiles.find(({ file }) => subject && file.kind.name === KIND_FOR[subject]) ?? always;
}

/** A draft or a variant of a skill, kept where skills are not, is a poor home beside the skill itself. */
const isStray = ({ file, loaders, name }: Profile, all: readonly Profile[]): boolean =>
  file.kind.name === "skill" &&
  loaders.length === 0 &&
  !/(?:^|\/)skills\/[^/]+\/[^/]+$/.test(file.path) &&
  all.some((other) => other.name === name && other.file !== file);

const reviewsAnyCode = ({ name, about, editable }: Profile): boolean =>
  editable && !about && /^(?:(?:code|pr)-review(?:er)?|review(?:-code|-pr)?)$/i.test(name);

/** The more files there are, the better the best of them matches by chance. */
const generalStart = ({ profiles }: Picture, rule: Rule): number =>
  ALWAYS_READ +
  3 * Math.log(Math.min(60, Math.max(3, profiles.length)) / 20) +
  (isOnGit(rule) ? ON_GIT : 0) +
  (/\bthis (?:repo|project)/i.test(rule.text) ? ON_REPOSITORY : 0);

function bySubject(picture: Picture, scopes: Scopes, rule: Rule): Scored[] {
  const guides = rule.subject ? [] : guidesFor(picture, scopes, rule).map(({ profile }) => profile);
  const forSkills = /\bskills?\b/i.test(rule.text)
    ? guidesFor(picture, scopes, { ...rule, subject: "skills" })[0]
    : undefined;
  const always = generalHome(picture, rule);
  const prose = proseLikeness(rule);
  const general =
    always ??
    (purposeFor(rule) === "content" ? guides[0] : undefined) ??
    (prose === 0 && !rule.subject ? picture.profiles.find(reviewsAnyCode) : undefined);
  const headStart = (profile: Profile) =>
    (profile === general ? (always ? generalStart(picture, rule) : LEAST) : 0) +
    (guides.includes(profile) && !profile.alwaysRead ? prose * (profile === guides[0] ? BEST_GUIDE : OTHER_GUIDE) : 0) +
    (profile === forSkills?.profile ? ON_SKILLS : 0) +
    (profile.file.kind.alwaysRead && !profile.alwaysRead ? NESTED : 0);
  // A guide to blog posts speaks of anything, but takes only rules about blog posts.
  const isOtherGenre = ({ genre, about }: Profile) =>
    about === "content" && genre && !keywords(rule.text).includes(genre);
  const trust = (profile: Profile) =>
    isStray(profile, picture.profiles) ? 0.5 : !profile.editable || isOtherGenre(profile) ? 0.8 : 1;
  return picture
    .about(withoutOccasion(rule.text))
    .map(({ profile, score }) => ({
      profile,
      score: (isCatchAll(profile.text) ? 0 : score) * trust(profile) + headStart(profile),
    }))
    .filter(({ score }) => score >= LEAST)
    .sort((a, b) => b.score - a.score);
}

/** The files that could take a rule, best first. Empty if it needs a new one. */
export const rankHomes = (picture: Picture, scopes: Scopes, rule: Rule): Scored[] =>
  rule.subject === "skills" || (!rule.subject && isFromCorrections(rule))
    ? guidesFor(picture, scopes, rule)
    : bySubject(picture, scopes, rule);
