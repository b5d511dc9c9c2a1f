import { isForeign } from "../files/foreign.js";

export type Agent = "claude" | "codex" | "copilot" | "cursor" | "gemini";

/** A kind of file that agents read. */
export interface RuleFileKind {
  name: string;
  /** Matches the path. The first kind that matches wins. */
  path: RegExp;
  /** The front matter key whose globs say which files it is about. */
  scopeKey?: string;
  /** Whether it is about the files under the folder that holds it. */
  coversFolder?: boolean;
  /** The agents that load it. A skill's depend on its folder. */
  agents?: Agent[];
  /** Whether it is read before every task in the folder that it covers. */
  alwaysRead?: boolean;
  /** Whether its reader opens the files that it links to. */
  followsLinks?: boolean;
  /** Whether it is read for reviews, whatever it says of itself. */
  reviews?: boolean;
  /** Its reader works less well past this many lines. */
  advisedLines?: number;
  /** Its reader silently drops what is past this many bytes. */
  cutOffBytes?: number;
}

export const REFERENCE: RuleFileKind = {
  name: "reference",
  path: /(^|\/)(skills\/[^/]+|\.codify)\/references?\/.*\.md$/,
};

/** Any other Markdown file, when a person names it. */
export const NAMED: RuleFileKind = { name: "named", path: /\.(md|markdown|mdc)$/i };

const MEMORY = { alwaysRead: true, coversFolder: true, followsLinks: true };

const KINDS: RuleFileKind[] = [
  { name: "skill", path: /(^|\/)(SKILL|skill)\.md$/, followsLinks: true, advisedLines: 500 },
  { name: "guidelines", path: /(^|\/)format-guidelines\.md$/ },
  REFERENCE,
  { name: "claude", path: /(^|\/)CLAUDE\.md$/, ...MEMORY, agents: ["claude"], advisedLines: 200 },
  {
    name: "claude-rule",
    path: /(^|\/)\.claude\/rules\/.*\.md$/,
    scopeKey: "paths",
    agents: ["claude"],
    advisedLines: 200,
  },
  {
    name: "agents",
    path: /(^|\/)AGENTS\.md$/,
    ...MEMORY,
    agents: ["codex", "copilot", "cursor"],
    cutOffBytes: 32 * 1024,
  },
  { name: "gemini-context", path: /(^|\/)GEMINI\.md$/, ...MEMORY, agents: ["gemini"] },
  { name: "copilot", path: /^\.github\/copilot-instructions\.md$/, alwaysRead: true, agents: ["copilot"] },
  {
    name: "copilot-path",
    path: /^\.github\/instructions\/.*\.instructions\.md$/,
    scopeKey: "applyTo",
    agents: ["copilot"],
  },
  { name: "bugbot", path: /(^|\/)\.cursor\/BUGBOT\.md$/, coversFolder: true, reviews: true, agents: ["cursor"] },
  {
    name: "cursor",
    path: /(^|\/)\.cursor\/(rules\/.*|[^/]+)\.mdc?$/,
    scopeKey: "globs",
    coversFolder: true,
    agents: ["cursor"],
  },
  { name: "gemini", path: /^\.gemini\/styleguide\.md$/, reviews: true, agents: ["gemini"] },
  { name: "review", path: /^REVIEW\.md$/, reviews: true, agents: ["claude"] },
  { name: "soul", path: /(^|\/)SOUL\.md$/ },
  { name: "tools", path: /(^|\/)TOOLS\.md$/ },
];

export const kindOf = (path: string): RuleFileKind | undefined =>
  isForeign(path) ? undefined : KINDS.find((kind) => kind.path.test(path));
