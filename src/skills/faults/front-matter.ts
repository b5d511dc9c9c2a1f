import { parseDocument } from "yaml";
import { code, shorten } from "../../text/inert.js";
import type { Library, RuleFile } from "../find/library.js";
import { loadersOf } from "../find/loaders.js";
import { frontMatterOf } from "../markdown/front-matter.js";
import { nameOf } from "../paths.js";
import { SKILL_NAME } from "../route/new-home.js";
import type { Fault } from "./fault.js";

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

/** Loaders look for the dashes at the very first byte. */
function hiddenByEncoding({ workspace }: Library, { path }: RuleFile): Fault[] {
  const { bom, charset = "utf-8" } = workspace.encoding(path) ?? {};
  if (!bom && charset === "utf-8") return [];
  const fault = charset === "utf-8" ? "starts with a byte-order mark" : "is saved as UTF-16";
  const message = `It ${fault}, which hides its front matter from several loaders. Save it as UTF-8 without a byte-order mark.`;
  return [{ path, line: 1, kind: "front-matter", message }];
}

function invalidFields(library: Library, file: RuleFile): Fault[] {
  const text = library.text(file);
  const { lines, fields } = frontMatterOf(text);
  const at = (line: number, message: string): Fault => ({
    path: file.path,
    line,
    kind: "front-matter",
    message,
  });
  const isSkill = file.kind.name === "skill";
  if (!lines && /^---[ \t]*[\r\n]{1,2}[\w-]+:/.test(text))
    return [at(1, "The front matter is never closed. End it with a line of `---`.")];
  if (!lines) {
    // Outside a folder of skills, it may be a part from which a skill is built.
    const isNote = !/(?:^|\/)skills\/|^[^/]+$/.test(file.path) && loadersOf(library, file).length === 0;
    return isSkill
      ? [{ ...at(1, "A skill needs front matter with a `name` and a `description`. Add it."), isNote }]
      : [];
  }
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
  // Claude Code takes the folder's name, where the specification has no such default.
  const mayOmitName = file.path.includes(".claude/skills/") && !fields.has("name");
  return faults.map(([key, message]) => ({
    ...at((fields.get(key)?.line ?? 0) + 1, message),
    isNote: key === "name" && mayOmitName,
  }));
}

/** No loader parses the front matter of other kinds of file. */
export function invalidFrontMatter(library: Library, file: RuleFile): Fault[] {
  const isParsed = file.kind.name === "skill" || (file.kind.scopeKey && library.text(file).startsWith("---"));
  return isParsed ? [...hiddenByEncoding(library, file), ...invalidFields(library, file)] : [];
}
