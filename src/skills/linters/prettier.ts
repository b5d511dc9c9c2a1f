import { folderOf } from "../paths.js";
import { asData, coverage, type Data, dataIn, type Enforced, type Linter, lineOf } from "./enforced.js";

const IGNORE_FILE = ".prettierignore";

// What it does to Markdown whatever its options.
const ALWAYS: [says: string, conventions?: string[]][] = [
  ["Start bullet list items with a hyphen, not an asterisk.", ["bullet:hyphen"]],
  ["Mark italics with underscores, not asterisks.", ["italics:underscore"]],
  ["Mark bold with asterisks, not underscores."],
  ["Remove trailing whitespace from lines."],
  ["End each file with a newline."],
];

function optionsIn({ semi, singleQuote, useTabs, tabWidth, printWidth, trailingComma, proseWrap }: Data) {
  const either = (value: unknown, yes: string, no: string) => typeof value === "boolean" && (value ? yes : no);
  const width = typeof printWidth === "number" ? printWidth : 80;
  return Object.entries({
    semi: either(semi, "End statements with a semicolon.", "Do not end statements with a semicolon."),
    singleQuote: either(singleQuote, "Use single quotes for strings.", "Use double quotes for strings."),
    useTabs: either(useTabs, "Indent code with tabs, not spaces.", "Indent code with spaces, not tabs."),
    tabWidth: typeof tabWidth === "number" && !useTabs && `Indent code with ${tabWidth} spaces.`,
    printWidth: typeof printWidth === "number" && `Wrap lines of code at ${width} characters.`,
    trailingComma:
      typeof trailingComma === "string" && `${trailingComma === "none" ? "Do not use" : "Use"} trailing commas.`,
    proseWrap:
      proseWrap === "always"
        ? `Wrap lines of text at ${width} characters.`
        : proseWrap === "never" && "Do not wrap paragraphs.",
  });
}

export const PRETTIER: Linter = {
  settings: /^package\.json$|(?:^|\/)(?:\.prettierrc(?:\.\w+)?|prettier\.config\.[cm]?[jt]s)$/,
  more: (workspace, path) => (isSetUp(dataIn(workspace, path), path) ? [folderOf(path) + IGNORE_FILE] : []),
  read(workspace, path) {
    const data = dataIn(workspace, path);
    if (!isSetUp(data, path)) return [];
    const inPackage = path === "package.json";
    const covers = coverage(workspace, path, /\.mdx?$/, IGNORE_FILE);
    const at = (key: string) => ({ tool: "Prettier", path, line: lineOf(workspace, path, key) });
    const options = optionsIn(asData(inPackage ? data?.prettier : data)).flatMap(([key, says]): Enforced[] =>
      says
        ? [{ ...at(key), says, covers: key === "proseWrap" ? covers : (file) => file.startsWith(folderOf(path)) }]
        : [],
    );
    return [
      ...options,
      ...ALWAYS.map(([says, conventions]) => ({ ...at(inPackage ? '"prettier"' : ""), says, conventions, covers })),
    ];
  },
};

const isSetUp = (data: Data | undefined, path: string): boolean => path !== "package.json" || Boolean(data?.prettier);
