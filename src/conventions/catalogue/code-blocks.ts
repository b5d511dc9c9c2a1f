import type { HitEdit } from "../../rules/edit.js";
import { code } from "../../text/inert.js";
import { type Fence, overlaps, sliceOf } from "../../text/regions.js";
import type { Convention } from "../convention.js";
import { each } from "../finders.js";

const ALIASES = [
  "sh bash shell zsh console terminal shell-session",
  "js javascript",
  "ts typescript",
  "yml yaml",
  "py python",
  "md markdown",
  "txt text plaintext plain none",
  "go golang",
  "cs csharp c#",
  "rb ruby",
].map((names) => names.split(" "));

const areAliases = (a: string, b: string): boolean =>
  a !== b && (a.toLowerCase() === b.toLowerCase() || ALIASES.some((names) => names.includes(a) && names.includes(b)));

/** The fence that stands where the hit was. In AsciiDoc the edit is on the line above it. */
const fenceAfter = ({ after, to }: HitEdit): Fence | undefined => after.fences.find((fence) => overlaps(fence, to));

const block = { category: "technical", anyLanguage: true } as const;
const topics = (...more: string[]) => ["code blocks", "code examples", ...more];

export const CODE_BLOCKS: Convention[] = [
  {
    ...block,
    name: "fence-language",
    rst: "Name the language of every `code-block` directive.",
    topics: topics("language", "syntax highlighting"),
    text: "Name the language of every code block.",
    why: "Without it the block gets no syntax highlighting.",
    find: each(
      ({ fences }) => fences,
      ({ language }) => language === "" && {},
    ),
    fixedBy: (edit) => Boolean(fenceAfter(edit)?.language),
    stated: { use: /(code (block|fence)s?|fenced).{0,50}\blanguage|language.{0,50}code (block|fence)/ },
    examples: [
      ["```\nmake install\n```", "```sh\nmake install\n```"],
      ["[source]\n----\nmake install\n----", "[source,sh]\n----\nmake install\n----", "asciidoc"],
    ],
  },
  {
    ...block,
    name: "fence-language-name",
    topics: topics("language", "syntax highlighting"),
    text: (names) => {
      const pairs = names.slice(0, 3).map(({ found, now }) => `${code(now)}, not ${code(found)}`);
      return `Use one name for each code block language: ${pairs.join("; ")}.`;
    },
    why: "Blocks in one language are then highlighted and labeled alike.",
    values: "corrected",
    find: each(
      ({ fences }) => fences,
      (fence) => {
        const start = fence.end - fence.options.length - fence.language.length;
        const value = /[A-Z]/.test(fence.language) ? `${fence.language.toLowerCase()} with capitals` : fence.language;
        return fence.language !== "" && { start, end: start + fence.language.length, value };
      },
    ),
    fixedBy: ({ was, now }) => areAliases(was, now),
    stated: {
      use: /language (name|identifier|tag)s?(?=.{0,40}\b(not|instead of|lower ?case))|one name for each code block language/,
    },
    examples: [["```yml\nport: 80\n```", "```yaml\nport: 80\n```"]],
  },
  {
    ...block,
    name: "fence-title",
    rst: false,
    topics: topics("title", "file names"),
    text: "Give a code block that shows a file a `title` with the file's name.",
    why: "Readers then know where the code goes.",
    find: each(
      ({ fences }) => fences,
      ({ language, options }, { format }) => {
        const isFile = language !== "" && !ALIASES[0]?.includes(language) && format !== "asciidoc";
        return isFile && !options.includes("title") && { value: language.toLowerCase() };
      },
    ),
    fixedBy: (edit) => fenceAfter(edit)?.options.includes("title") ?? false,
    stated: { use: /code (block|sample|example)s?.{0,40}\b(title|file ?name)|title.{0,30}code (block|sample)/ },
    examples: [["```js\nexport default {};\n```", '```js title="app.config.js"\nexport default {};\n```']],
  },
  {
    ...block,
    name: "shell-prompt",
    topics: topics("commands", "shell", "prompt"),
    text: "Leave the `$` prompt out of commands in code blocks.",
    why: "A command that is copied with its prompt does not run.",
    find: each(
      ({ codeLines }) => codeLines,
      (line, { text }) => {
        const [prompt, indent = ""] = /^(\s*)\$ (?=\S)/.exec(sliceOf(text, line)) ?? [];
        return (
          prompt !== undefined && { start: line.start + indent.length, end: line.start + prompt.length, suggestion: "" }
        );
      },
    ),
    fixedBy: ({ was, now }) => was === "$" && now === "",
    stated: { avoid: /(command|shell|"\$") prompts?|dollar signs?.{0,30}command|"\$".{0,30}command/ },
    examples: [["```sh\n$ make install\n```", "```sh\nmake install\n```"]],
  },
];
