import { parse as parseJsonc } from "jsonc-parser";
import { RE2JS } from "re2js";
import { parse as parseToml } from "smol-toml";
import { parse as parseYaml } from "yaml";
import { matcher } from "../../files/globs.js";
import type { Workspace } from "../../files/workspace.js";
import { folderOf } from "../paths.js";

/** One thing that a formatter or linter is set up to enforce. */
export interface Enforced {
  tool: string;
  /** Its settings. */
  path: string;
  /** From 1. */
  line: number;
  /** As an instruction. */
  says: string;
  /** It is only a hint to the writer, and fails no run. */
  advisory?: boolean;
  /** Names from the catalogue. */
  conventions?: string[];
  /** Words that it flags, as patterns, and what it asks for instead. */
  words?: { wrong: string; right?: string[]; ignoreCase: boolean }[];
  covers: (path: string) => boolean;
}

/** A tool whose settings are read as data. Settings that are code, or do not parse, say nothing. */
export interface Linter {
  settings: RegExp;
  /** Other files that some settings lead to. */
  more?: (workspace: Workspace, path: string) => string[];
  read: (workspace: Workspace, path: string) => Enforced[];
}

export type Data = Record<string, unknown>;

export const asData = (value: unknown): Data => (value && typeof value === "object" ? (value as Data) : {});
export const asStrings = (value: unknown): string[] =>
  [value].flat().filter((one): one is string => typeof one === "string");

/** A file of JSON, YAML or TOML. Undefined if it is none of them. */
export function dataIn(workspace: Workspace, path: string): Data | undefined {
  const text = workspace.text(path);
  if (text === undefined || /\.[cm]?[jt]s$/.test(path)) return undefined;
  try {
    if (path.endsWith(".toml")) return parseToml(text);
    const faults: [] = [];
    const isJson = /^\s*(?:\{|\/[/*])/.test(text);
    const data = isJson
      ? parseJsonc(text, faults, { allowTrailingComma: true })
      : parseYaml(text, { logLevel: "error" });
    return faults.length === 0 && typeof data === "object" ? asData(data) : undefined;
  } catch {
    return undefined;
  }
}

/** The first line that holds a key, or else the first of the file. */
export function lineOf(workspace: Workspace, path: string, key: string): number {
  const text = workspace.text(path) ?? "";
  return text.slice(0, Math.max(0, text.toLowerCase().indexOf(key.toLowerCase()))).split("\n").length;
}

/** Globs come from the repository, so one that could take long to match is left out. */
export const globMatcher = (globs: readonly string[]): ((path: string) => boolean) =>
  matcher(globs.filter((glob) => glob !== "" && glob.length <= 200 && glob.split("*").length <= 12));

/** The files under a tool's settings that have one of its endings and that its ignore file does not list. */
export function coverage(workspace: Workspace, path: string, endings: RegExp, ignoreFile: string, more: string[] = []) {
  const folder = folderOf(path);
  const lines = [...(workspace.text(folder + ignoreFile) ?? "").split("\n"), ...more].map((line) => line.trim());
  const globsOf = (listed: string[]) =>
    listed
      .map((line) => line.replace(/^!?\/?|\/$/g, ""))
      .flatMap((glob) => [glob, `${glob.includes("/") ? "" : "**/"}${glob}/**`]);
  const isIgnored = globMatcher(globsOf(lines.filter((line) => /^[^#!]/.test(line))));
  const isTakenBack = globMatcher(globsOf(lines.filter((line) => line.startsWith("!"))));
  return (file: string): boolean => {
    const inner = file.slice(folder.length);
    return file.startsWith(folder) && endings.test(file) && (!isIgnored(inner) || isTakenBack(inner));
  };
}

export const asPattern = (words: string): string => words.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** A name that must be spelled just so. */
export const exactName = (name: string) => ({ wrong: asPattern(name), right: [name], ignoreCase: true });

/** RE2 takes linear time on any pattern. It has no lookaround, which only says where a word counts. */
export function matchesWhole(pattern: string, ignoreCase: boolean, form: string): boolean {
  try {
    const bare = pattern.slice(0, 500).replace(/\(\?<?[=!](?:\\.|[^()\\])*\)/g, "");
    return RE2JS.compile(bare, ignoreCase ? RE2JS.CASE_INSENSITIVE : 0).matches(form);
  } catch {
    return false;
  }
}
