import { groupBy, unique } from "../../collections.js";
import { MODES } from "../../files/tree.js";
import type { Workspace } from "../../files/workspace.js";
import { memoize } from "../../memoize.js";
import { type Agent, kindOf } from "../kinds.js";
import type { Library, RuleFile } from "./library.js";
import { linkedPath, markdownLinksOf } from "./links.js";
import { followLinks } from "./symlinks.js";

/** Where agents look for a repository's skills. None of them looks in a bare `skills/`. */
export const SKILL_FOLDERS: Record<string, Agent[]> = {
  ".claude/skills": ["claude", "copilot", "cursor"],
  ".agents/skills": ["codex", "copilot", "cursor", "gemini"],
  ".github/skills": ["copilot"],
  ".cursor/skills": ["cursor"],
  ".gemini/skills": ["gemini"],
  ".codex/skills": ["codex"],
};

const symlinksByTarget = memoize((workspace: Workspace) =>
  groupBy(
    workspace.entries.filter(({ mode }) => mode === MODES.symlink).map(({ path }) => path),
    (path) => followLinks(workspace, path),
  ),
);

/** A file's real path, and the paths by which symlinks lead to it. */
export function pathsTo(workspace: Workspace, path: string): string[] {
  const aliases = path.split("/").flatMap((_, depth, parts) => {
    const real = parts.slice(0, depth + 1).join("/");
    return (symlinksByTarget(workspace).get(real) ?? []).map((link) => link + path.slice(real.length));
  });
  return [path, ...aliases];
}

function agentsAt(path: string): Agent[] {
  const kind = kindOf(path);
  if (kind?.name === "skill") return SKILL_FOLDERS[/(?:^|\/)(\.\w+\/skills)\//.exec(path)?.[1] ?? ""] ?? [];
  // Cursor reads only `.mdc` files, and only in `rules`.
  return kind?.name === "cursor" && !/\.cursor\/rules\/.*\.mdc$/.test(path) ? [] : (kind?.agents ?? []);
}

/** The rule files that a file pulls in with `@path`. */
export const importsOf = (library: Library, file: RuleFile): RuleFile[] =>
  markdownLinksOf(library.text(file)).flatMap(({ form, target }) =>
    form === "import" ? (library.at(followLinks(library.workspace, linkedPath(file.path, target)) ?? "") ?? []) : [],
  );

const importers = memoize((library: Library) =>
  library.files
    .filter(({ kind }) => kind.alwaysRead)
    .flatMap((file) => importsOf(library, file).map((imported) => ({ file, imported }))),
);

/** The agents that load a file: where it stands, through a symlink, or because a file of theirs imports it. */
export function loadersOf(library: Library, file: RuleFile): Agent[] {
  const importing = importers(library).flatMap((one) => (one.imported === file ? [one.file] : []));
  const paths = [file.owner ?? file, ...importing].flatMap(({ path }) => pathsTo(library.workspace, path));
  return unique(paths.flatMap(agentsAt));
}

const SIGNS: Record<Agent, RegExp> = {
  claude: /^(?:CLAUDE\.md$|\.claude\/)/,
  codex: /^(?:AGENTS\.md$|\.codex\/|\.agents\/)/,
  copilot: /^\.github\/(?:copilot-instructions\.md$|instructions\/|skills\/)/,
  cursor: /^\.cursor\//,
  gemini: /^(?:GEMINI\.md$|\.gemini\/)/,
};

/** The agents for which the repository keeps files. */
export const agentsOf = memoize(({ entries }: Workspace): Agent[] =>
  (Object.keys(SIGNS) as Agent[]).filter((agent) => entries.some(({ path }) => SIGNS[agent].test(path))),
);
