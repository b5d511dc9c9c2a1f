import { byText } from "./by-text.js";
import { linesOf } from "./lines.js";

export interface FrontMatter {
  /** The lines between the dashes. Absent if there is none, or it is never closed. */
  lines?: string[];
  /** A nested key is `parent.key`. The items of a list are joined by commas. Lines count from 0 in the file. */
  fields: Map<string, { value: string; line: number }>;
}

const unquote = (value: string): string =>
  /^(["'])(.*)\1(?:\s#.*)?$/.exec(value)?.[2] ?? value.replace(/ #.*/, "").trim();

/** Read line by line, since agents accept front matter that a YAML parser refuses, such as `globs: *.md`. */
export const frontMatterOf = byText((text): FrontMatter => {
  const all = linesOf(text);
  const end = all[0]?.trimEnd() === "---" ? all.findIndex((line, at) => at > 0 && line.trimEnd() === "---") : -1;
  const fields: FrontMatter["fields"] = new Map();
  if (end < 0) return { fields };
  const lines = all.slice(1, end);
  let parent = { name: "", field: { value: "", line: 0 }, nests: false };
  for (const [at, line] of lines.entries()) {
    const [, indent, name, rest = ""] = /^([ \t]*)([\w-]+):(?:[ \t]|$)(.*)/.exec(line) ?? [];
    const field = { value: unquote(rest.trim()).replace(/^[>|][+-]?$/, ""), line: at + 1 };
    if (name && !indent) {
      parent = { name, field, nests: rest.trim() === "" };
      fields.set(name, field);
    } else if (name && parent.nests) {
      fields.set(`${parent.name}.${name}`, field);
    } else if (line.trim() && !line.trimStart().startsWith("#")) {
      const item = /^[ \t]*- (.*)/.exec(line)?.[1];
      const joint = parent.field.value ? (item ? "," : " ") : "";
      parent.field.value += joint + unquote((item ?? line).trim());
    }
  }
  return { lines, fields };
});

export function withoutFrontMatter(text: string): string {
  const { lines } = frontMatterOf(text);
  return lines
    ? linesOf(text)
        .slice(lines.length + 2)
        .join("\n")
    : text;
}

/** A key at the top, or under `metadata`, where the Agent Skills specification puts extra keys. */
export function fieldOf(text: string, key: string): { value: string; line: number } | undefined {
  const { fields } = frontMatterOf(text);
  return fields.get(key) ?? fields.get(`metadata.${key}`);
}
