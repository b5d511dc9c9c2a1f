import { InputError } from "../../errors.js";
import type { Rule } from "../../rules/rule.js";
import { SETTINGS_PATH } from "../../settings/schema.js";
import { countShared, keywords, overlap } from "../../text/keywords.js";
import { whyElsewhere } from "../find/elsewhere.js";
import type { Library, RuleFile } from "../find/library.js";
import type { Scopes } from "../find/scope.js";
import { kindOf, NAMED } from "../kinds.js";
import { folderOf, nameOf } from "../paths.js";
import { defaultName, isCatchAll, purposeOf } from "../templates.js";
import { fileAt, isPath, skillCalled } from "./named.js";
import { freeSkillPath, SKILL_NAME, slugOf } from "./new-home.js";
import { isAboutSkills, type Profile, profileOf } from "./profile.js";
import { fitness } from "./review-skill.js";

/** Kinds of file for a rule that no skill is related to, best first. */
const HOMES = {
  behaviour: ["soul", "agents", "claude", "copilot"],
  workflow: ["agents", "claude", "copilot"],
  tool: ["tools", "agents", "claude", "copilot"],
};

/** A file that may not exist yet. */
const planned = (path: string): RuleFile => ({ path, kind: kindOf(path) ?? kindOf("SKILL.md") ?? NAMED });

function best(library: Library, score: (profile: Profile) => number): RuleFile[] {
  return library.files
    .filter(({ owner, kind }) => !owner && kind.name !== "named")
    .map((file) => ({ file, score: score(profileOf(library, file)) }))
    .filter(({ score }) => score > 0)
    .map(({ file, score }) => ({ file, score: whyElsewhere(library, file) ? score * 0.8 : score }))
    .sort((a, b) => b.score - a.score)
    .map(({ file }) => file);
}

/** The skills whose name and description are about `text`, best first. */
export function skillsAbout(library: Library, text: string, least: number): RuleFile[] {
  const words = new Set(keywords(text));
  return best(library, ({ file, name, about }) => {
    const score = overlap(words, about) + (name.size > 0 ? (0.4 * countShared(name, words)) / name.size : 0);
    return file.kind.name === "skill" && score >= least && !isCatchAll(library.text(file)) ? score : 0;
  });
}

function fromSettings(library: Library, rule: Rule): RuleFile | undefined {
  const key = rule.subject === "skills" ? "skills" : rule.subject ? undefined : rule.category;
  const given = key && library.settings.skills[key];
  if (!given) return undefined;
  const found = isPath(given) ? fileAt(library, given) : skillCalled(library, given);
  if (found) return found;
  if (SKILL_NAME.test(given)) return planned(freeSkillPath(library.workspace, given));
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
  const existing = skillCalled(library, slug) ?? skillsAbout(library, `${name} ${rule.text}`, 0.75)[0];
  return existing ?? planned(freeSkillPath(library.workspace, slug));
}

function bySubject(library: Library, rule: Rule, scopes: Scopes): RuleFile | undefined {
  if (!rule.subject)
    return best(library, (profile) => (isAboutSkills(profile, library) ? 0 : fitness(profile, rule, scopes)))[0];
  if (rule.subject === "skills") {
    return best(library, (profile) => (isAboutSkills(profile, library) ? 1 + Number(profile.name.has("skill")) : 0))[0];
  }
  const atRoot = library.files.filter(({ path, kind }) => !kind.coversFolder || /^(\.claude\/)?$/.test(folderOf(path)));
  const homes = HOMES[rule.subject].flatMap((kind) => atRoot.filter((file) => file.kind.name === kind));
  return skillsAbout(library, `${rule.text} ${rule.topics.join(" ")}`, 0.4)[0] ?? homes[0];
}

/** The file that takes a rule. It does not exist yet if nothing fits. */
export function route(library: Library, scopes: Scopes, rule: Rule): RuleFile {
  const named = namedFile(library, rule);
  if (named) return named;
  if (rule.procedure) return forProcedure(library, rule, rule.procedure.name);
  const name = defaultName(purposeOf(rule));
  return (
    fromSettings(library, rule) ??
    bySubject(library, rule, scopes) ??
    skillCalled(library, name) ??
    planned(freeSkillPath(library.workspace, name))
  );
}
