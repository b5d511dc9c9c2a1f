import { fieldOf } from "./markdown/front-matter.js";

const VERSION = /^(v?\d+\.\d+)(?:\.(\d{1,9}))?$/;

export const versionOf = (text: string): string | undefined => VERSION.exec(fieldOf(text, "version")?.value ?? "")?.[0];

export function withVersion(text: string, version: string): string {
  const field = fieldOf(text, "version");
  if (!field) return text;
  return text
    .split(/(?<=\n|\r(?!\n))/)
    .map((line, at) => (at === field.line ? line.replace(field.value, version) : line))
    .join("");
}

/** Raises the patch number, unless the version already differs from the one in `original`. */
export function bumped(text: string, original: string): string {
  const [version, minor, patch = "0"] = VERSION.exec(versionOf(text) ?? "") ?? [];
  return version && version === versionOf(original) ? withVersion(text, `${minor}.${Number(patch) + 1}`) : text;
}
