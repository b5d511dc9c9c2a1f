import { matcher } from "../files/globs.js";
import { formatOf } from "../text/format.js";
import type { Settings } from "./schema.js";

// Records and other people's files: nobody reviews their style.
const NOT_CONTENT = /(^|\/)(node_modules|vendor|\.codify|\.learnings|\.changeset)\/|(^|\/)(changelog|license)\.\w+$/i;

/** Where a skill keeps its cases, which quote mistakes on purpose. */
export const CASES_FILE = "references/corrections.md";
export const isCasesPath = (path: string): boolean => `/${path}`.endsWith(`/${CASES_FILE}`);

/** A changelog or a changeset. Its edits are facts about a release, but what reviewers say of it can be a rule. */
export const isReleaseNote = (path: string): boolean =>
  /(^|\/)(changelog\.\w+|\.changeset\/[^/]+\.md)$/i.test(path) && !/(^|\/)(node_modules|vendor|\.codify)\//.test(path);

/** Whether Codify reads the review comments on a path. */
export function commentFilter(settings: Settings): (path: string) => boolean {
  const [isContent, excluded] = [contentFilter(settings), matcher(settings.exclude)];
  return (path) => isContent(path) || (isReleaseNote(path) && !excluded(path));
}

/** Whether Codify learns from a path, and checks it. */
export function contentFilter({ include, exclude, logs }: Settings): (path: string) => boolean {
  const included = matcher(include);
  const excluded = matcher([...exclude, ...logs]);
  return (path) =>
    (included(path) || (formatOf(path) !== "plain" && !NOT_CONTENT.test(path))) &&
    !excluded(path) &&
    !isCasesPath(path);
}
