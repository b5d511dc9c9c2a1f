import { kindOf } from "./kinds.js";

export const isChangelog = (path: string): boolean => /(^|\/)changelog\.md$/i.test(path);

export const isRuleFile = (path: string): boolean => !isChangelog(path) && kindOf(path) !== undefined;

/** With its final slash, or empty at the root. */
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);
