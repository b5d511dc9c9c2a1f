import { type Scanned, sliceOf, spanAt } from "../../text/regions.js";
import { proseAfter } from "../../text/words.js";
import type { Convention, Finder } from "../convention.js";
import { each, either, matches, standsAlone } from "../finders.js";
import { becomesCode } from "../fixed-by.js";
import { oneOf } from "../phrases.js";

const EXTENSION =
  oneOf(`json jsonc ya?ml toml xml ini cfg conf env lock md mdx adoc rst txt csv html css scss [cm]?js [cm]?ts
  jsx tsx vue py rb go rs java kt cs cpp php sh ps1 sql tf proto properties gradle pem log zip png jpe?g svg`);

/** Finds what should be a code span. A block quote may hold a program's own message, which is shown as it is. */
const unformatted = (pattern: RegExp, classify: (found: string) => string | false): Finder =>
  matches(pattern, (found, at, scanned) => {
    const block = spanAt(scanned.blocks, at);
    if (!block || scanned.format === "plain" || scanned.text[block.from] === ">" || standsAlone(scanned, found, at))
      return false;
    const value = classify(found);
    const ticks = scanned.format === "rst" ? "``" : "`";
    const suggestion = ticks + found + ticks;
    return value !== false && { value: block.kind === "heading" ? "in a heading" : value, suggestion };
  });

const code = { category: "technical", anyLanguage: true, fixedBy: becomesCode } as const;
const topics = (...more: string[]) => ["inline code", "code formatting", "backticks", ...more];

/** How a skill says that these things go in code font. */
const inCodeFont = (things: string): RegExp => {
  const font = "(backticks|code (font|format|style|span)|inline code|monospace|as code)";
  return new RegExp(`${font}[^—;-]{0,80}\\b(${things})|\\b(${things}).{0,80}${font}`);
};

const folderSpan = (scanned: Scanned, source: string, end: number): boolean =>
  /^``?[\w./-]*\w``?$/.test(source) && /^\s+(?:folder|directory)\b/.test(proseAfter(scanned, end));

export const INLINE_CODE: Convention[] = [
  {
    ...code,
    name: "code-file-names",
    topics: topics("file names", "paths"),
    text: "Put file names, extensions and paths in code formatting.",
    why: "Readers then see exactly what to type or look for, and translators leave it alone.",
    find: either(
      unformatted(new RegExp(`(?<![\\w./@~*-])[\\w./~*-]{0,100}\\.${EXTENSION}(?![\\w/-]|\\.\\w)`, "g"), (found) =>
        /^[A-Z]\w*\.js$|^(?:node|next|vue)\.js$/.test(found) ? false : "file",
      ),
      unformatted(new RegExp(`(?<![^\\s(])\\.(?!${EXTENSION}\\b)[a-z]{2,12}(?![\\w/-]|\\.\\w)`, "g"), () => "file"),
      unformatted(
        /(?<![^\s(])(?:(?:~|\.{1,2})?\/[\w.-]{1,60}(?:\/[\w-]{1,60}){1,9}\/?|(?:[a-z][\w-]{0,60}\/){1,9})(?=[\s,)]|\.\s|\.?$)/g,
        () => "path",
      ),
    ),
    stated: { use: inCodeFont("file ?names?|(file )?paths|directories") },
    examples: [
      ["Add the key to settings.json in the root.", "Add the key to `settings.json` in the root."],
      ["Logs go to /var/log/acme by default.", "Logs go to `/var/log/acme` by default."],
    ],
    fine: ["It runs on Node.js and/or in a browser."],
  },
  {
    ...code,
    name: "code-identifiers",
    topics: topics("API names", "identifiers", "functions"),
    text: "Put the names of functions, properties and variables in code formatting.",
    why: "Readers can then tell a name in the code from an ordinary word.",
    find: unformatted(
      /(?<![\w./@#$-])(?=[A-Za-z][a-z\d]*[A-Z_(.])(?:[A-Za-z][\w.]{0,60}\(\)|(?:[a-z]{2,30}(?:[A-Z][a-z]{1,30}){1,6}|[A-Z][a-z]{2,30}\.(?!com|org|net|dev|new|app|html|json|yaml)[a-z]{4}[A-Za-z]{0,30}|[A-Za-z][A-Za-z\d]{0,30}(?:_[A-Za-z\d]{1,30}){1,8})(?![\w/(-]|\.\w))/g,
      (found) => found.toLowerCase(),
    ),
    stated: {
      use: inCodeFont(
        "(function|method|variable|property|api|class|parameter) names|identifiers|code (elements|terms|references)|functions|variables",
      ),
    },
    examples: [
      ["Call loadConfig() before the first request.", "Call `loadConfig()` before the first request."],
      ["Set MAX_RETRIES to change this.", "Set `MAX_RETRIES` to change this."],
    ],
    fine: ["It runs on macOS and on an iPhone."],
  },
  {
    ...code,
    name: "code-commands",
    topics: topics("commands", "flags", "packages"),
    text: "Put command-line flags and package names in code formatting.",
    why: "Readers then see exactly what to type.",
    find: unformatted(/(?<![^\s(])(?:--[a-z][\w-]*|@[a-z][\w-]*\/[\w-]+)/g, (found) =>
      found[0] === "@" ? "package" : "flag",
    ),
    stated: { use: inCodeFont("commands|flags|command[- ]line options|package names") },
    examples: [["Pass --force to skip the prompt.", "Pass `--force` to skip the prompt."]],
  },
  {
    ...code,
    name: "code-values",
    topics: topics("values", "literals"),
    text: "Put literal values, such as `true`, `null` and `localhost:8080`, in code formatting.",
    why: "Readers can then tell a value to type from an ordinary word.",
    find: unformatted(
      /\b(?:(?:true|false|null|undefined)(?<=\b(?:to|is|returns?|be|or|default:)\s\w+)(?![\w-]|\x20(?:for|of|positive))|localhost:\d+)/g,
      (found) => found.replace(/:\d+$/, ""),
    ),
    stated: { use: inCodeFont("(literal |field )?values|literals|booleans") },
    examples: [["Set the option to true to turn it on.", "Set the option to `true` to turn it on."]],
    fine: ["The same is true for folders."],
  },
  {
    name: "code-emphasis",
    category: "technical",
    topics: topics("bold", "quotes"),
    text: "Do not put bold, italics or quotes around a code span.",
    why: "The code font already sets it apart.",
    anyLanguage: true,
    find: each(
      ({ codeSpans }) => codeSpans,
      ({ start, end }, { text }) => {
        const mark = ["**", "*", "_", '"'].find((one) => text.endsWith(one, start) && text.startsWith(one, end));
        return (
          mark !== undefined && {
            start: start - mark.length,
            end: end + mark.length,
            suggestion: text.slice(start, end),
          }
        );
      },
    ),
    fixedBy: ({ now, hit }) => now === hit.suggestion,
    stated: { avoid: /(bold|quot\w+).{0,20}around (a |inline )?code/ },
    examples: [["Set **`port`** first.", "Set `port` first."]],
  },
  {
    name: "folder-slash",
    category: "technical",
    topics: topics("paths", "folders"),
    text: "End the name of a folder with a slash, as in `docs/`.",
    why: "The slash tells a folder from a file at a glance.",
    find: each(
      ({ codeSpans }) => codeSpans,
      (span, scanned) => {
        const source = sliceOf(scanned.text, span);
        return folderSpan(scanned, source, span.end) && { suggestion: source.replace(/`+$/, "/$&") };
      },
    ),
    stated: { use: /(folder|director)\w*.{0,40}\bslash|slash.{0,40}(folder|director)/ },
    examples: [["Save it in the `assets` folder.", "Save it in the `assets/` folder."]],
  },
  {
    name: "function-parentheses",
    category: "technical",
    topics: topics("functions", "API names"),
    text: "Write the name of a function or a method with parentheses, as in `render()`.",
    why: "The parentheses tell a function from a property at a glance.",
    find: each(
      ({ codeSpans }) => codeSpans,
      (span, scanned) => {
        const source = sliceOf(scanned.text, span);
        const isFunction =
          /^``?[\w.]*[a-z]\w{0,40}``?$/.test(source.slice(0, 80)) &&
          /^\s+(?:function|method|helper)\b/.test(proseAfter(scanned, span.end));
        return isFunction && { suggestion: source.replace(/`+$/, "()$&") };
      },
    ),
    stated: { use: /(function|method)s?\b.{0,40}parenthes|parenthes.{0,40}(function|method)/ },
    examples: [["Call the `render` function last.", "Call the `render()` function last."]],
  },
];
