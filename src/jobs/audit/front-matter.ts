import { parseDocument } from "yaml";
import type { Library, RuleFile } from "../../skills/find/library.js";
import { frontMatterOf } from "../../skills/markdown/front-matter.js";
import { nameOf } from "../../skills/paths.js";
import { SKILL_NAME } from "../../skills/route/new-home.js";
import { code, shorten } from "../../text/inert.js";
import type { AuditFinding } from "./finding.js";

const LONGEST_DESCRIPTION = 1024;

/** By the Agent Skills specification. Each fault comes with its key. */
function skillFaults(folder: string, name: unknown, description: unknown): [key: string, message: string][] {
  const faults: [string, string][] = [];
  const shown = code(shorten(String(name), 80));
  if (name === undefined || name === null)
    faults.push(["name", "The front matter has no `name`. Add the folder's name."]);
  else if (!SKILL_NAME.test(String(name)))
    faults.push(["name", `The name ${shown} is not up to 64 of a-z, 0-9 and single hyphens. Rename it.`]);
  else if (folder && String(name) !== folder)
    faults.push(["name", `The name ${shown} differs from its folder's, ${code(folder)}. Make them equal.`]);
  if (typeof description !== "string" || description.trim() === "") {
    faults.push([
      "description",
      "The front matter has no `description` as text. Say what the skill does and when to use it.",
    ]);
  } else if ([...description].length > LONGEST_DESCRIPTION) {
    faults.push([
      "description",
      `The description has ${[...description].length} characters, over ${LONGEST_DESCRIPTION}. Shorten it.`,
    ]);
  }
  return faults;
}

export function invalidFrontMatter(library: Library, file: RuleFile): AuditFinding[] {
  const text = library.text(file);
  const { lines, fields } = frontMatterOf(text);
  const at = (line: number, message: string): AuditFinding => ({
    path: file.path,
    line,
    kind: "front-matter",
    message,
  });
  const isSkill = file.kind.name === "skill";
  if (!lines && /^---[ \t]*[\r\n]{1,2}[\w-]+:/.test(text))
    return [at(1, "The front matter is never closed. End it with a line of `---`.")];
  if (!lines) return isSkill ? [at(1, "A skill needs front matter with a `name` and a `description`. Add it.")] : [];
  // Cursor writes `globs: *.md` itself, which is not YAML.
  if (file.kind.name === "cursor") return [];
  const document = parseDocument(lines.join("\n"));
  const [error] = document.errors;
  if (error) {
    const remedy = "Put quotes around a value that has a colon or starts with a sign.";
    return [
      at(
        (error.linePos?.[0].line ?? 0) + 1,
        `The front matter is not valid YAML, so its reader may ignore the file. ${remedy}`,
      ),
    ];
  }
  const faults = isSkill ? skillFaults(nameOf(file.path), document.get("name"), document.get("description")) : [];
  return faults.map(([key, message]) => at((fields.get(key)?.line ?? 0) + 1, message));
}
