import { InputError } from "../errors.js";
import type { Workspace } from "../files/workspace.js";
import { freeSkillPath, SKILL_NAME, skillsFolder, slugOf } from "./route/new-home.js";
import { frontMatter, section, titleFrom } from "./templates.js";

const GUIDELINES = "format-guidelines.md";

/** Plans a skill for a person to fill in. `guidelines` is the whole text of its `format-guidelines.md`. */
export function scaffoldSkill(
  workspace: Workspace,
  name: string,
  options: { guidelines?: string } = {},
): { path: string } {
  if (!SKILL_NAME.test(name)) {
    const example = slugOf(name) || "release-notes";
    throw new InputError(
      `${JSON.stringify(name)} is not a skill name. Use up to 64 of a-z, 0-9 and single hyphens, as in ${example}.`,
    );
  }
  const folder = `${skillsFolder(workspace)}/${name}`;
  const path = `${folder}/SKILL.md`;
  if (freeSkillPath(workspace, name) !== path || workspace.has(`${folder}/${GUIDELINES}`)) {
    throw new InputError(
      `${folder} exists already. Choose another name, or add to it with: codify add "RULE" --skill ${name}`,
    );
  }
  const title = titleFrom(name);
  const skill = [
    frontMatter(name, `${title}. TODO - say what this skill does, and when to use it.`),
    `\n# ${title}\n\nFollow the [format guidelines](${GUIDELINES}) in all that this skill produces.\n`,
    section("Problem", ["TODO: what goes wrong without this skill."]),
    section("Triggers", ["- TODO: a request, a file or an error message that calls for it."]),
    section("Solution", ["1. TODO: the first step.", "2. TODO: the next."]),
    section("Verification", ["TODO: how to tell that it worked."]),
  ];
  workspace.write(path, skill.join(""));
  workspace.write(
    `${folder}/${GUIDELINES}`,
    options.guidelines ?? `# ${title}: format guidelines\n\nThe rules for what this skill produces.\n`,
  );
  return { path };
}
