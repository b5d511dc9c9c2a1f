import { kindOf } from "./kinds.js";

export const isChangelog = (path: string): boolean => /(^|\/)changelog\.md$/i.test(path);

export const isRuleFile = (path: string): boolean => !isChangelog(path) && kindOf(path) !== undefined;

/** With its final slash, or empty at the root. */
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);

/** A skill's name is its folder's; any other file's is its own, without the extension. */
export function nameOf(path: string): string {
  const parts = path.split("/");
  return (kindOf(path)?.name === "skill" ? parts.at(-2) : parts.at(-1)?.replace(/\.\w+$/, "")) ?? "";
}
