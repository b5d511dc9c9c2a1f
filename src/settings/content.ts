import { matcher } from "../files/globs.js";
import { formatOf } from "../text/format.js";
import type { Settings } from "./schema.js";

// Records and other people's files: nobody reviews their style.
const NOT_CONTENT = /(^|\/)(node_modules|vendor|\.codify|\.learnings|\.changeset)\/|(^|\/)(changelog|license)\.\w+$/i;

/** Where a skill keeps its cases, which quote mistakes on purpose. */
export const CASES_FILE = "references/corrections.md";
export const isCasesPath = (path: string): boolean => `/${path}`.endsWith(`/${CASES_FILE}`);

/** Whether Codify learns from a path, and checks it. */
export function contentFilter({ include, exclude, logs }: Settings): (path: string) => boolean {
  const included = matcher(include);
  const excluded = matcher([...exclude, ...logs]);
  return (path) =>
    (included(path) || (formatOf(path) !== "plain" && !NOT_CONTENT.test(path))) &&
    !excluded(path) &&
    !isCasesPath(path);
}
