import { stringify } from "yaml";
import { z } from "zod";
import { settingsSchema } from "../../settings/schema.js";

const HEADER = `\
# Codify's settings. All are optional, and each is shown with its default, or with a placeholder in capitals.
# To change one, remove the first "# " from its line and from the line of its group.`;

/** The lines of each setting in a group. */
function blocksOf(group: z.core.JSONSchema.BaseSchema): string[][] {
  return Object.entries(group.properties ?? {}).map(([key, setting]) => {
    if (typeof setting === "boolean") return [];
    const description = setting.description ? [`# ${setting.description}`] : [];
    const members = blocksOf(setting).flat();
    if (members.length) return [...description, `${key}:`, ...members.map((line) => `  ${line}`)];
    const yaml = stringify({ [key]: setting.default ?? "NAME_OR_PATH" });
    return [...description, ...yaml.trimEnd().split("\n")];
  });
}

/** Every setting with its description and its default, commented out. */
export function renderSettings(): string {
  const blocks = blocksOf(z.toJSONSchema(settingsSchema)).map((lines) => lines.map((line) => `# ${line}`).join("\n"));
  return `${[HEADER, ...blocks].join("\n\n")}\n`;
}
