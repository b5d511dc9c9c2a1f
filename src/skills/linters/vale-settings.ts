import { posix } from "node:path";
import type { Workspace } from "../../files/workspace.js";
import { folderOf } from "../paths.js";
import { globMatcher } from "./enforced.js";

const LEVELS = ["suggestion", "warning", "error"];

export interface ValeSettings {
  /** The folder of the styles, with its closing slash. */
  styles: string;
  vocabularies: string[];
  /** Whether a rule, as `Style.Name`, is on for a file and loud enough to be shown. */
  isOn(rule: string, level: unknown, file: string): boolean;
  /** Whether a rule is no more than a suggestion wherever it is on. */
  isHint(rule: string, level: unknown): boolean;
  /** The styles that any section turns on, in whole or in part. */
  used: Set<string>;
}

const listed = (value = ""): string[] =>
  value
    .split(",")
    .map((one) => one.replaceAll('"', "").trim())
    .filter(Boolean);

/** Reads `.vale.ini`, in which the last section that matches a file decides. */
export function valeSettings(workspace: Workspace, path: string): ValeSettings {
  const core = new Map<string, string>();
  const sections: { matches: (file: string) => boolean; keys: Map<string, string> }[] = [];
  for (const line of (workspace.text(path) ?? "")
    .replace(/\\\r?\n/g, " ")
    .split("\n")
    .map((one) => one.trim())) {
    const glob = /^\[(.+)\]$/.exec(line)?.[1];
    const [, key, value = ""] = /^([\w.-]+)\s*=(.*)$/.exec(line) ?? [];
    if (glob) sections.push({ matches: globMatcher([glob]), keys: new Map() });
    else if (key) (sections.at(-1)?.keys ?? core).set(key, value.split(/\s[#;]/)[0]?.trim() ?? "");
  }
  const folder = folderOf(path);
  const least = LEVELS.indexOf(core.get("MinAlertLevel") ?? "");
  return {
    styles: posix.join(folder, listed(core.get("StylesPath"))[0] ?? "styles", "/"),
    vocabularies: listed(core.get("Vocab")),
    used: new Set(
      sections.flatMap(({ keys }) => [
        ...listed(keys.get("BasedOnStyles")),
        ...[...keys.keys()].map((key) => key.split(".")[0] ?? ""),
      ]),
    ),
    isHint(rule, level) {
      const set = sections.map(({ keys }) => keys.get(rule) ?? "").filter((one) => LEVELS.includes(one));
      return (set.length > 0 ? set : [level]).every((one) => one === "suggestion");
    },
    isOn(rule, level, file) {
      const own = file.startsWith(folder) ? sections.filter(({ matches }) => matches(file.slice(folder.length))) : [];
      const last = (key: string) => own.findLast(({ keys }) => keys.has(key))?.keys.get(key);
      const set = last(rule);
      const isBased = listed(last("BasedOnStyles")).includes(rule.split(".")[0] ?? "");
      const loudness = LEVELS.indexOf(set && LEVELS.includes(set) ? set : String(level ?? "warning"));
      return (set === undefined ? isBased : set !== "NO") && loudness >= least;
    },
  };
}
