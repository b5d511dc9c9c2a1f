import type { Workspace } from "../../files/workspace.js";
import { formatOf } from "../../text/format.js";
import { kindOf } from "../kinds.js";
import { withoutFrontMatter } from "../markdown/front-matter.js";
import { folderOf, isChangelog } from "../paths.js";
import type { RuleFile } from "./library.js";
import { linkedPath, markdownLinksOf } from "./links.js";
import { followLinks } from "./symlinks.js";

const LINKED_GUIDE = /style|convention|guideline|rules|terminology|glossary/i;
const STYLE_GUIDE =
  /(?:^|\/)(?:[\w-]*style[-_]?guide|style|(?:writing|docs?|editorial)[-_](?:style|guide\w*|standards))\.md$/i;
const RECORD = /(^|\/)(OBSERVATIONS|source|README|LICENSE)\.md$/i;
const LONGEST_THIN = 400;
const HEADER_LINES = 8;
// A block that begins a generated part leaves the rest of the file to people.
const GENERATED =
  /^\W{0,12}(?:(?:note|warning)\W{1,4})?(?:(?:this (?:file )?(?:is|was) )?(?:auto-?|automatically )?generated(?: (?:from|by|file)\b|[^\w ]| [^\w ]|$)|do not edit(?: this file\b|\W*$|\W{2,4}(?:this file is )?(?:auto-?)?generated))/i;

export const isStyleGuide = (path: string): boolean => STYLE_GUIDE.test(path);

/** The Markdown file that `from` means by `target`. People write such paths from the file, or from the root. */
function resolve(workspace: Workspace, from: string, target: string): string | undefined {
  for (const base of [from, ""]) {
    const path = followLinks(workspace, linkedPath(base, target));
    if (path && path !== from && workspace.entry(path) && formatOf(path) === "markdown" && !isChangelog(path))
      return path;
  }
  return undefined;
}

/** The one file to which a thin file sends its reader, when it says nothing else. */
export function standsFor(workspace: Workspace, path: string, text: string): string | undefined {
  if (text.length > 5 * LONGEST_THIN) return undefined;
  const body = withoutFrontMatter(text).replace(/^#.*/gm, "").trim();
  const sentences = body.split(/(?<=[.!?])\s+|\n\s*\n|\n(?=[-*+@\d])/);
  if (body.length > LONGEST_THIN || sentences.length > 2) return undefined;
  const [target, other] = new Set(body.match(/[\w./-]{1,300}\.mdc?\b/g)?.map((one) => resolve(workspace, path, one)));
  // "Read docs/design.md first" points to background, not to the rules.
  const defers = /\b(?:follow|instructions|rules)\b|^@/im.test(body) || kindOf(target ?? "") !== undefined;
  return defers && !other ? target : undefined;
}

/** Set for a file whose first lines say that a program writes it, with its source if they name one. */
export function generatedFrom(workspace: Workspace, path: string, text: string): { source?: string } | undefined {
  if (!/generated|do not edit/i.test(text.slice(0, 3_000))) return undefined;
  const header = withoutFrontMatter(text)
    .split("\n", HEADER_LINES)
    .filter((line) => !/^(?:[-*+] |#)/.test(line));
  if (!header.some((line) => GENERATED.test(line.trim().slice(0, 200)))) return undefined;
  const notes = header.filter((line) => /generated|edit|source/i.test(line)).join("\n");
  const named = notes.match(/[\w./-]{1,300}\.mdc?\b/g) ?? [];
  return { source: named.map((one) => resolve(workspace, path, one)).find(Boolean) };
}

/** The files that hold more of a rule file's rules: a skill's own, imports, style guides, and a thin file's target. */
export function referencesOf(workspace: Workspace, file: RuleFile, text: string): string[] {
  const folder = file.kind.name === "skill" ? folderOf(file.path) : "";
  const linked = markdownLinksOf(text).flatMap(({ target, form }) => {
    const path = resolve(workspace, file.path, target);
    if (!path) return [];
    const own = folder !== "" && path.startsWith(folder) && !RECORD.test(path);
    const guide = form === "link" && LINKED_GUIDE.test(path.slice(folderOf(path).length));
    return isStyleGuide(path) || (file.kind.followsLinks && (own || guide || form === "import")) ? [path] : [];
  });
  const target = standsFor(workspace, file.path, text);
  return target && !RECORD.test(target) ? [...linked, target] : linked;
}
