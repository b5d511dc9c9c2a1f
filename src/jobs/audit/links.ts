import { MODES } from "../../files/tree.js";
import type { Workspace } from "../../files/workspace.js";
import type { Fault } from "../../skills/faults/fault.js";
import { submoduleAround } from "../../skills/find/elsewhere.js";
import type { Library, RuleFile } from "../../skills/find/library.js";
import { type Link, linkedPath, linksOf } from "../../skills/find/links.js";
import { followLinks } from "../../skills/find/symlinks.js";
import { statementsOf } from "../../skills/markdown/statements.js";
import { isRuleFile } from "../../skills/paths.js";
import { code } from "../../text/inert.js";

const SEE_ALSO = /\bsee also\b|^(?:\w+ )?references$|^related\b/i;

const leaves = (workspace: Workspace, path: string): boolean => followLinks(workspace, path) === undefined;

function exists(workspace: Workspace, path: string): boolean {
  const real = followLinks(workspace, path);
  if (real === undefined) return false;
  const inside = workspace.has(real) || real === "." || submoduleAround(workspace, real) !== undefined;
  return inside || workspace.entries.some((entry) => entry.path.startsWith(`${real}/`));
}

/** A path that is only shown may be one that the skill writes, or a page's address, and not a pointer to a file. */
function points({ form, target, statement }: Link): boolean {
  if (statement.example || /[{}$*<>]|\.\.\./.test(target)) return false;
  const listed = SEE_ALSO.test(statement.under.at(-1) ?? "") || /^\W{0,3}see also\b/i.test(statement.text);
  if (form === "mention") return listed && target.includes("/");
  return !target.startsWith("/") && (listed || /\.mdc?$/i.test(target));
}

export function brokenLinks(library: Library, file: RuleFile): Fault[] {
  const { workspace } = library;
  return linksOf(library.text(file))
    .filter(points)
    .flatMap(({ form, target, statement }): Fault[] => {
      // Agents also try a path from the root, from the skill's folder, and from beside it.
      const from = (file.owner ?? file).path;
      const paths = [
        linkedPath(file.path, target),
        linkedPath("", target),
        linkedPath(from, target),
        linkedPath(from, `../${target}`),
      ];
      if (paths.some((path) => exists(workspace, path))) return [];
      const lower = new Set(paths.map((path) => path.toLowerCase()));
      const near = workspace.entries.find(({ path }) => lower.has(path.toLowerCase()));
      const remedy = near ? `Only the capitals differ from ${code(near.path)}.` : "Mend the link, or remove it.";
      return [
        {
          path: file.path,
          line: statement.line + 1,
          kind: "broken-link",
          message: `${code(target)} does not exist. ${remedy}`,
          // A path in code may be in another project, and so may one that leaves this repository.
          isNote: !near && (form === "mention" || leaves(workspace, linkedPath(file.path, target))),
        },
      ];
    });
}

export function brokenSymlinks(workspace: Workspace): Fault[] {
  return workspace.entries
    .filter(({ path, mode }) => mode === MODES.symlink && (isRuleFile(path) || /(^|\/)skills(\/[^/]+)?$/.test(path)))
    .filter(({ path }) => !exists(workspace, path))
    .map(({ path }) => ({
      path,
      line: 1,
      kind: "broken-link",
      message: leaves(workspace, path)
        ? "This symlink leads outside the repository, or round in a circle, so other clones lack its target. Commit that instead."
        : "This symlink leads to nothing. Mend it, or remove it.",
      // It may lead somewhere on the machine of the person who made it.
      isNote: leaves(workspace, path),
    }));
}

const ENTRY_ID = /\b(?:LRN|ERR|FEAT)-\d{8}-\w{1,12}\b/g;

/** `See Also` lines of the learning logs that name an entry which no log has. */
export function brokenLogLinks(workspace: Workspace, logs: readonly string[]): Fault[] {
  const statements = logs.flatMap((path) =>
    statementsOf(workspace.text(path) ?? "").map((statement) => ({ path, ...statement })),
  );
  const known = new Set(
    statements.flatMap(({ kind, text }) => (kind === "heading" ? (text.match(ENTRY_ID) ?? []) : [])),
  );
  return statements
    .filter(({ text }) => /^\W{0,3}see[ -]also\b/i.test(text))
    .flatMap(({ path, line, text }) =>
      (text.match(ENTRY_ID) ?? [])
        .filter((id) => !known.has(id))
        .map(
          (id): Fault => ({
            path,
            line: line + 1,
            kind: "broken-link",
            message: `No log has the entry ${code(id)}. Mend the id, or remove it.`,
          }),
        ),
    );
}
