import { posix } from "node:path";
import type { Workspace } from "../../files/workspace.js";
import { folderOf } from "../paths.js";
import {
  asData,
  asPattern,
  asStrings,
  coverage,
  type Data,
  dataIn,
  type Enforced,
  exactName,
  type Linter,
  lineOf,
} from "./enforced.js";

const IGNORE_FILE = ".textlintignore";

const PLAIN = new Map<string, [says: string, ...conventions: string[]]>([
  ["no-exclamation-question-mark", ["Do not use exclamation marks.", "exclamation"]],
  ["period-in-list-item", ["End list items with a period.", "item-period:add"]],
  ["no-todo", ["Do not leave TODO notes in text."]],
  ["common-misspellings", ["Correct common misspellings.", "typos"]],
  ["doubled-spaces", ["Do not use double spaces."]],
  ["write-good", ["Use the active voice, not the passive.", "active-voice"]],
]);

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** The rules that are on, by their short names. */
function rulesIn(workspace: Workspace, path: string): Map<string, Data> {
  const rules = Object.entries(asData(dataIn(workspace, path)?.rules)).filter(([, setting]) => setting);
  return new Map(rules.map(([name, setting]) => [name.replace(/^textlint-rule-/, ""), asData(setting)]));
}

const dictionariesOf = (workspace: Workspace, path: string): string[] =>
  asStrings(rulesIn(workspace, path).get("prh")?.rulePaths).map((one) => posix.join(folderOf(path), one));

/** An entry of a `prh` dictionary. One with no pattern fixes a name's spelling. */
function swapsOf(entry: unknown): NonNullable<Enforced["words"]> {
  const { expected, pattern, patterns } = asData(entry);
  if (typeof expected !== "string") return [];
  const wrong = asStrings(pattern ?? patterns).map((one) => {
    const [, source, flags = ""] = /^\/(.+)\/(\w*)$/.exec(one) ?? [];
    return { wrong: source ?? asPattern(one), right: [expected], ignoreCase: flags.includes("i") };
  });
  return wrong.length > 0 ? wrong : [exactName(expected)];
}

/** A term of the rule `terminology`: a name, or a pattern and its replacement. */
function termOf(term: unknown): NonNullable<Enforced["words"]> {
  const [wrong, right] = asStrings(term);
  if (wrong === undefined) return [];
  return [right === undefined ? exactName(wrong) : { wrong, right: [right], ignoreCase: true }];
}

export const TEXTLINT: Linter = {
  settings: /(?:^|\/)\.textlintrc(?:\.(?:json|ya?ml))?$/,
  more: (workspace, path) => [folderOf(path) + IGNORE_FILE, ...dictionariesOf(workspace, path)],
  read(workspace, path) {
    const common = { tool: "textlint", covers: coverage(workspace, path, /\.(?:mdx?|markdown|txt)$/, IGNORE_FILE) };
    const rules = [...rulesIn(workspace, path)].flatMap(([name, options]): Enforced[] => {
      const at = { ...common, path, line: lineOf(workspace, path, name) };
      if (name === "terminology")
        return [{ ...at, says: "Spell the listed terms as listed.", words: listOf(options.terms).flatMap(termOf) }];
      const [says, ...conventions] = PLAIN.get(name) ?? [];
      return says && options.passive !== false ? [{ ...at, says, conventions }] : [];
    });
    const dictionaries = dictionariesOf(workspace, path).map((one) => ({
      ...common,
      path: one,
      line: 1,
      says: "Spell the listed terms as listed.",
      words: listOf(dataIn(workspace, one)?.rules).flatMap(swapsOf),
    }));
    return [...rules, ...dictionaries];
  },
};
