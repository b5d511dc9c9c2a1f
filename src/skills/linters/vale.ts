import type { Workspace } from "../../files/workspace.js";
import { asData, asStrings, type Data, dataIn, type Enforced, exactName, type Linter } from "./enforced.js";
import { type ValeSettings, valeSettings } from "./vale-settings.js";

const MOST_FILES = 400;

// The published styles name their rules alike, and their messages often quote the match and nothing else.
const BY_NAME = new Map(
  Object.entries({
    OxfordComma: "serial-comma:add",
    Latin: "latin",
    Will: "present-tense",
    We: "second-person",
    FirstPerson: "first-person-singular",
    Passive: "active-voice",
    Exclamation: "exclamation",
    HeadingPunctuation: "heading-punctuation",
    LyHyphens: "adverb-hyphen",
    OptionalPlurals: "optional-plural",
  }),
);
const HEADING_CASES = new Map([
  ["$sentence", "heading-case:sentence"],
  ["$title", "heading-case:title"],
]);

const ruleFiles = (workspace: Workspace, { styles, used }: ValeSettings) =>
  workspace.entries
    .flatMap(({ path }) => {
      const [, style = "", name] =
        (path.startsWith(styles) && /^([^/]+)\/([^/]+)\.yml$/.exec(path.slice(styles.length))) || [];
      return name && used.has(style) ? [{ path, style, name }] : [];
    })
    .slice(0, MOST_FILES);

const vocabularyFiles = ({ styles, vocabularies }: ValeSettings, file: string): string[] =>
  vocabularies.flatMap((name) => [`${styles}config/vocabularies/${name}/${file}`, `${styles}Vocab/${name}/${file}`]);

function wordsOf(rule: Data): Enforced["words"] {
  const ignoreCase = rule.ignorecase === true;
  if (rule.extends === "substitution")
    return Object.entries(asData(rule.swap)).map(([wrong, right]) => ({
      wrong,
      right: String(right).split("|"),
      ignoreCase,
    }));
  // With `raw` or a narrow scope, a token is only a part of what is flagged.
  const isWordList = rule.extends === "existence" && !rule.raw && !rule.scope && !rule.nonword;
  return isWordList ? asStrings(rule.tokens).map((wrong) => ({ wrong, ignoreCase })) : [];
}

function vocabulary(workspace: Workspace, settings: ValeSettings): Enforced[] {
  const listIn = (
    file: string,
    rule: string,
    says: string,
    toWords: (entry: string) => NonNullable<Enforced["words"]>,
  ) =>
    vocabularyFiles(settings, file).map((path) => {
      const entries = (workspace.text(path) ?? "").split("\n").map((line) => line.trim());
      const words = entries.filter((entry) => /^[^#]/.test(entry)).flatMap(toWords);
      return { tool: "Vale", path, line: 1, says, words, covers: (page: string) => settings.isOn(rule, "error", page) };
    });
  return [
    // An entry that is a pattern, such as `(?i)name`, allows more than one spelling.
    ...listIn("accept.txt", "Vale.Terms", "Spell the listed terms as listed.", (entry) =>
      /^[\p{L}\p{N} .-]+$/u.test(entry) ? [exactName(entry)] : [],
    ),
    ...listIn("reject.txt", "Vale.Avoid", "Avoid the listed terms.", (wrong) => [{ wrong, ignoreCase: false }]),
  ].filter(({ words }) => words.length > 0);
}

export const VALE: Linter = {
  settings: /(?:^|\/)[._]vale\.ini$/,
  more(workspace, path) {
    const settings = valeSettings(workspace, path);
    const lists = ["accept.txt", "reject.txt"].flatMap((file) => vocabularyFiles(settings, file));
    return [...ruleFiles(workspace, settings).map((file) => file.path), ...lists];
  },
  read(workspace, ini) {
    const settings = valeSettings(workspace, ini);
    const rules = ruleFiles(workspace, settings).flatMap(({ path, style, name }): Enforced[] => {
      const rule = dataIn(workspace, path);
      if (typeof rule?.message !== "string") return [];
      const headingCase = asStrings(rule.scope).includes("heading") && HEADING_CASES.get(String(rule.match));
      return [
        {
          tool: "Vale",
          path,
          line: 1,
          says: rule.message.replace(/'?%(?:\[\d\])?s'?/g, "…"),
          advisory: settings.isHint(`${style}.${name}`, rule.level),
          conventions: asStrings(headingCase || BY_NAME.get(name)),
          words: wordsOf(rule),
          covers: (page) => settings.isOn(`${style}.${name}`, rule.level, page),
        },
      ];
    });
    return [...rules, ...vocabulary(workspace, settings)];
  },
};
