import { InputError } from "../../errors.js";
import type { Rule } from "../../rules/rule.js";
import { SETTINGS_PATH } from "../../settings/schema.js";
import { unescaped } from "../../text/sentences.js";
import type { Library, RuleFile } from "../find/library.js";
import type { Scopes } from "../find/scope.js";
import { kindOf, NAMED } from "../kinds.js";
import { topicFor } from "../knowledge/topics.js";
import { nameOf } from "../paths.js";
import { defaultName, isCatchAll } from "../templates.js";
import { fileAt, isPath, skillCalled } from "./named.js";
import { freeSkillPath, loadedFolder, SKILL_NAME, slugOf } from "./new-home.js";
import { pictureOf } from "./picture.js";
import { rankHomes } from "./rank.js";
import { isFromCorrections, proseLikeness, purposeFor } from "./subject.js";

/** A file that scores this much of the best one's score is nearly as good a home. */
const CLOSE = 0.85;
/** A procedure joins a skill only if that is plainly about it. */
const SAME_TASK = 30;

export interface Route {
  /** It does not exist yet if nothing fits. */
  file: RuleFile;
  /** The next best, in order. Empty when a person, the settings or a model chose. */
  others: RuleFile[];
  /** The next best, if the choice was close. */
  runnerUp?: RuleFile;
}

/** A file that may not exist yet. */
const planned = (path: string): RuleFile => ({ path, kind: kindOf(path) ?? kindOf("SKILL.md") ?? NAMED });

const newHome = ({ workspace }: Library, name: string): RuleFile =>
  planned(freeSkillPath(workspace, name, loadedFolder(workspace)));

/** The skills that are about `text`, best first. */
export const skillsAbout = (library: Library, text: string, least: number): RuleFile[] =>
  pictureOf(library)
    .about(text)
    .filter(({ profile, score }) => profile.file.kind.name === "skill" && score >= least && !isCatchAll(profile.text))
    .sort((a, b) => b.score - a.score)
    .map(({ profile }) => profile.file);

/** The skill that Codify makes for a rule that fits no file. */
export function defaultHome(library: Library, rule: Rule, purpose = purposeFor(rule)): RuleFile {
  const name = defaultName(purpose);
  return skillCalled(library, name) ?? newHome(library, name);
}

export function fromSettings(library: Library, rule: Rule): RuleFile | undefined {
  const key = rule.subject === "skills" ? "skills" : rule.subject ? undefined : rule.category;
  const given = key && library.settings.skills[key];
  if (!given) return undefined;
  const found = isPath(given) ? fileAt(library, given) : skillCalled(library, given);
  if (found) return found;
  if (SKILL_NAME.test(given)) return newHome(library, given);
  if (kindOf(given)?.name === "skill" && SKILL_NAME.test(nameOf(given))) return planned(given);
  throw new InputError(
    `${SETTINGS_PATH}: skills.${key} names ${given}, which does not exist. Create it, or name another file.`,
  );
}

export function namedFile(library: Library, { skill }: Rule): RuleFile | undefined {
  if (!skill) return undefined;
  if (!isPath(skill)) return skillCalled(library, skill);
  const file = fileAt(library, skill);
  if (file) return file;
  throw new InputError(
    `${skill} does not exist. Give a rule file's path from the repository's root, or a skill's name.`,
  );
}

function forProcedure(library: Library, rule: Rule, name: string): RuleFile {
  const slug = slugOf(name) || `procedure-${rule.id}`;
  const existing = skillCalled(library, slug) ?? skillsAbout(library, `${name} ${rule.text}`, SAME_TASK)[0];
  return existing ?? newHome(library, slug);
}

function forFact(library: Library, { fact, text }: Rule): RuleFile | undefined {
  const topic = fact && topicFor(library.workspace, unescaped(text));
  return topic ? library.include(topic.path) : undefined;
}

export function routeOf(library: Library, scopes: Scopes, rule: Rule): Route {
  const given =
    namedFile(library, rule) ??
    forFact(library, rule) ??
    (rule.procedure ? forProcedure(library, rule, rule.procedure.name) : undefined) ??
    fromSettings(library, rule) ??
    library.at(rule.home?.path ?? "");
  if (given) return { file: given, others: [] };
  const [best, ...rest] = rankHomes(pictureOf(library), scopes, rule);
  if (!best) return { file: defaultHome(library, rule), others: [] };
  const others = rest.filter(({ profile }) => profile.editable);
  const close = others.find(({ score }) => score >= CLOSE * best.score);
  return { file: best.profile.file, others: others.map(({ profile }) => profile.file), runnerUp: close?.profile.file };
}

/** The file that takes a rule. */
export const route = (library: Library, scopes: Scopes, rule: Rule): RuleFile => routeOf(library, scopes, rule).file;

/** Where a rule goes when its reader would cut off the file that routing chose. A file that people chose has no spare. */
export function spareHome(library: Library, full: RuleFile, rule: Rule): RuleFile | undefined {
  if (!full.kind.cutOffBytes || rule.skill || fromSettings(library, rule)) return undefined;
  // It was bound for the file that is always read, so only a sign of prose makes it a rule for pages.
  const isOnWork = !rule.subject && !isFromCorrections(rule) && proseLikeness(rule) < 0.5;
  return defaultHome(library, rule, isOnWork ? "practices" : undefined);
}
