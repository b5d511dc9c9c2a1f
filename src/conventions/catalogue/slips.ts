import { type Block, type Scanned, sliceOf } from "../../text/regions.js";
import { inCaseOf } from "../../text/words.js";
import type { Convention } from "../convention.js";
import { each, inProse, matches } from "../finders.js";
import { keepsWords } from "../fixed-by.js";
import { wordMeantBy } from "../typos.js";
import { named } from "../wording.js";

/** Where a block's first unpaired parenthesis is. `1)`, `a)` and `:)` need no partner. */
function unpaired({ prose }: Scanned, block: Block): number | undefined {
  const text = sliceOf(prose, block);
  const open: number[] = [];
  for (const { 0: mark, index } of text.matchAll(/[()]/g)) {
    if (mark === "(") open.push(index);
    else if (open.pop() === undefined && !/(?:^|\s)(?:\w{1,2}|[:;]-?)$/.test(text.slice(Math.max(index - 4, 0), index)))
      return block.start + index;
  }
  return open[0] === undefined ? undefined : block.start + open[0];
}

const countOf = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

const slip = { anyLanguage: true } as const;

export const SLIPS: Convention[] = [
  {
    ...slip,
    name: "unpaired-parenthesis",
    obvious: true,
    topics: ["punctuation", "parentheses", "typos", "proofreading"],
    text: "Pair every parenthesis, especially next to a link.",
    why: "A link ends in a parenthesis too, so a missing or extra one is easy to overlook in the source.",
    find: each(
      ({ blocks }) => blocks,
      (block, scanned) => {
        const start = block.kind === "row" ? undefined : unpaired(scanned, block);
        return start !== undefined && { start, end: start + 1 };
      },
    ),
    fixedBy: ({ before, after }) => countOf(before.text, /[()]/g) !== countOf(after.text, /[()]/g),
    stated: {
      avoid: /(unbalanced|unmatched|unclosed|unpaired) (parenthes|bracket)/,
      use: /(pair|close|balance) (every|all) parenthes/,
    },
    examples: [["It is optional (see [Settings](/settings/).", "It is optional (see [Settings](/settings/))."]],
    fine: ["Choose a) a file or b) a folder.", "Call `load(` with a path."],
  },
  {
    ...slip,
    name: "broken-markup",
    obvious: true,
    category: "technical",
    topics: ["formatting", "syntax", "typos", "proofreading"],
    text: "Leave no unpaired backtick, bold marker or link bracket in prose.",
    why: "The markup around it does not render, and the stray mark shows on the published page.",
    find: matches(/`+|\*\*|\]\x20?\((?=http|[/#.])|\)\[/g, (found, at, { text, format, prose }) => {
      const isMeant =
        text[at - 1] === "\\" ||
        format === "plain" ||
        found.startsWith("```") ||
        (found === "**" && /[/.]/.test(`${prose[at - 1]}${prose[at + 2]}`));
      return !isMeant && text.startsWith(found, at) && {};
    }),
    fixedBy: keepsWords,
    stated: { avoid: /(unclosed|unpaired|stray|unmatched|broken) (backtick|markup|markdown|formatting)/ },
    examples: [["Set `port` and `host in the file.", "Set `port` and `host` in the file."]],
    fine: ["Type \\` to open the console."],
  },
  {
    name: "placeholder-text",
    obvious: true,
    category: "structure",
    topics: ["completeness", "placeholders", "drafts"],
    text: "Resolve every `TODO` or `TBD` before the page is merged.",
    why: "A note between writers means nothing to readers.",
    find: matches(/\b(?:TODO|TBD|FIXME|XXX|[Ll]orem ipsum)\b/g, () => ({})),
    fixedBy: () => true,
    stated: {
      avoid: /"(todo|tbd)"|\btodos\b|todo (comments|notes)|placeholder text|lorem ipsum/,
      use: /resolve (every|all) "?todo/,
    },
    examples: [["The limit is TBD requests a minute.", "The limit is 60 requests a minute."]],
  },
  {
    name: "typos",
    obvious: true,
    topics: ["spelling", "typos", "proofreading"],
    text: (slips) =>
      `Spell-check changed text for typos that are easy to read past, such as ${named(slips, "and", 3)}.`,
    why: "The eye reads the word that it expects, but a search for it finds nothing.",
    find: inProse(/\b[A-Za-z][a-z]{4,}\b/, ({ 0: found }) => {
      const meant = wordMeantBy(found.toLowerCase());
      return meant !== undefined && { value: found.toLowerCase(), suggestion: inCaseOf(found, meant) };
    }),
    leastValues: 3,
    values: "all",
    stated: {
      use: /spell[- ]?check|check.{0,40}(typos|spelling (errors|mistakes))/,
      avoid: /\b(typos|misspell\w+|spelling (errors|mistakes))/,
    },
    examples: [
      ["Keep them in seperate files.", "Keep them in separate files."],
      ["Set the enviroment first.", "Set the environment first."],
      ["You will recieve a key.", "You will receive a key."],
    ],
    fine: ["The contract protects the content."],
  },
];
