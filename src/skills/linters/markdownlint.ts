import { folderOf } from "../paths.js";
import {
  asData,
  asStrings,
  coverage,
  type Data,
  dataIn,
  type Enforced,
  exactName,
  type Linter,
  lineOf,
} from "./enforced.js";

const IGNORE_FILE = ".markdownlintignore";

type Meaning = Pick<Enforced, "says" | "conventions" | "words">;

const plain =
  (says: string, ...conventions: string[]) =>
  (): Meaning => ({ says, conventions });
/** The default style, `consistent`, takes no side. */
const byStyle =
  (styles: Record<string, () => Meaning>) =>
  ({ style }: Data) =>
    typeof style === "string" && Object.hasOwn(styles, style) ? styles[style]?.() : undefined;

/** Each rule by its number, its alias and then its tags. */
const RULES: Record<string, (options: Data) => Meaning | undefined> = {
  "MD001 heading-increment headings": plain("Do not skip heading levels."),
  "MD003 heading-style headings": byStyle({
    atx: plain("Write headings with `#`, not by underlining."),
    setext: plain("Underline headings, not `#`."),
  }),
  "MD004 ul-style bullet ul": byStyle({
    dash: plain("Start bullet list items with a hyphen, not an asterisk.", "bullet:hyphen"),
    asterisk: plain("Start bullet list items with an asterisk, not a hyphen.", "bullet:asterisk"),
  }),
  "MD009 no-trailing-spaces whitespace": plain("Remove trailing whitespace (spaces) from lines."),
  "MD010 no-hard-tabs whitespace hard_tab": plain("Indent Markdown with spaces, not tabs."),
  "MD012 no-multiple-blanks whitespace blank_lines": plain("Do not leave multiple (consecutive) blank lines."),
  "MD013 line-length line_length": ({ line_length: most }) => ({
    says: `Wrap lines of text at ${typeof most === "number" ? most : 80} characters.`,
  }),
  "MD014 commands-show-output code": plain("Do not put a `$` prompt before shell commands.", "shell-prompt"),
  "MD022 blanks-around-headings headings blank_lines": plain("Put blank lines around headings."),
  "MD024 no-duplicate-heading headings": plain("Do not repeat a heading."),
  "MD025 single-h1 single-title headings": plain("Use a single top-level heading (H1) per page."),
  "MD026 no-trailing-punctuation headings": plain(
    "Do not end headings with punctuation (a period or colon).",
    "heading-punctuation",
  ),
  "MD029 ol-prefix ol": byStyle({ one: plain("Number every list item `1.`", "automatic-numbers") }),
  "MD031 blanks-around-fences code blank_lines": plain("Put blank lines around code blocks."),
  "MD032 blanks-around-lists bullet ul ol blank_lines": plain("Put blank lines around lists."),
  "MD033 no-inline-html html": ({ allowed_elements: allowed }) => ({
    says: "Do not use inline HTML in Markdown.",
    conventions: Object.entries({ a: "html-link", img: "html-image" }).flatMap(([tag, name]) =>
      asStrings(allowed).includes(tag) ? [] : name,
    ),
  }),
  "MD034 no-bare-urls links url": plain("Do not use bare URLs.", "bare-url"),
  "MD036 no-emphasis-as-heading headings emphasis": plain(
    "Do not use bold (emphasis) as a heading.",
    "bold-as-heading",
  ),
  "MD040 fenced-code-language code language": plain("Give every fenced code block a language.", "fence-language"),
  "MD044 proper-names spelling": ({ names }) => ({
    says: "Capitalize the listed names as listed.",
    words: asStrings(names).map(exactName),
  }),
  "MD045 no-alt-text accessibility images": plain("Give every image alt text.", "alt-text"),
  "MD047 single-trailing-newline blank_lines": plain("End each file with a newline."),
  "MD049 emphasis-style emphasis": byStyle({
    underscore: plain("Mark italics with underscores, not asterisks.", "italics:underscore"),
    asterisk: plain("Mark italics with asterisks, not underscores.", "italics:asterisk"),
  }),
  "MD058 blanks-around-tables table": plain("Put blank lines around tables."),
};

export const MARKDOWNLINT: Linter = {
  settings: /(?:^|\/)\.markdownlint(?:rc|(?:-cli2)?\.(?:jsonc?|ya?ml))$/,
  more: (_, path) => [folderOf(path) + IGNORE_FILE],
  read(workspace, path) {
    const file = dataIn(workspace, path);
    // Without `config`, the runner's file leaves the rules to another.
    if (!file || (path.includes("-cli2") && !file.config)) return [];
    const config = path.includes("-cli2") ? asData(file.config) : file;
    const covers = coverage(workspace, path, /\.(?:md|markdown)$/, IGNORE_FILE, asStrings(file.ignores));
    // What it extends may turn any rule off.
    const byDefault = config.default ?? !config.extends;
    return Object.entries(RULES).flatMap(([names, meaningOf]): Enforced[] => {
      const key = Object.keys(config).findLast((one) => names.toLowerCase().split(" ").includes(one.toLowerCase()));
      const setting = key === undefined ? byDefault : config[key];
      const meaning = setting && asData(setting).enabled !== false ? meaningOf(asData(setting)) : undefined;
      return meaning
        ? [{ tool: "markdownlint", path, line: lineOf(workspace, path, key ?? ""), covers, ...meaning }]
        : [];
    });
  },
};
