import { type Scanned, sliceOf, spanAt } from "../../text/regions.js";
import type { Convention } from "../convention.js";
import { countWords, each, inBlocks, inProse, lastWord, matches, openEnd, sure } from "../finders.js";
import { becomes, keepsWords } from "../fixed-by.js";

const LEAD_IN = /\b(?:the following|as follows|like this|like so)\b[^.!?:]{0,60}\.?$/i;

const lastSentence = (prose: string): string => prose.trimEnd().slice(-200);

const isRunning = ({ blocks }: Scanned, at: number): boolean => spanAt(blocks, at)?.kind !== "row";

const CJK = "[\\u3040-\\u30ff\\u4e00-\\u9fff]";
const FULL_WIDTH: Record<string, string> = { ",": "，", ":": "：", ";": "；", "?": "？", "!": "！", ".": "。" };

export const PUNCTUATION: Convention[] = [
  {
    name: "final-period",
    obvious: true,
    topics: ["punctuation", "periods", "sentences"],
    text: "End every paragraph with punctuation, such as a period, or a colon before a list or a code block.",
    why: "Without it the text seems to be cut off.",
    find: inBlocks("paragraph", (prose, block, scanned) => {
      const open = openEnd(scanned, block);
      if (!open) return false;
      // Text that fills a component or a bold line is a label.
      const isLabel =
        /^[*_]/.test(sliceOf(scanned.text, block)) || /^\s*<\//.test(scanned.text.slice(block.end, block.end + 40));
      const isSentence =
        /^\s*[A-Z]/.test(prose) && countWords(prose) >= 5 && !/:\s+\ufffc|\s\/\s/.test(prose.slice(-200));
      return isSentence && !isLabel && open;
    }),
    fixedBy: (edit) => keepsWords(edit) && /[.:!?]\W{0,2}$/.test(edit.now),
    stated: { use: /(end|finish).{0,20}(sentence|paragraph)s? with (a )?(periods?\b|full stop|punctuation)/ },
    examples: [["The server restarts on each change", "The server restarts on each change."]],
    fine: ["Run the following command:", "Two words"],
  },
  {
    name: "lead-in-colon",
    topics: ["punctuation", "colons", "lists", "code blocks"],
    text: "End a sentence that introduces a code block or a list with a colon.",
    why: "The colon ties the sentence to what follows.",
    find: each(
      ({ blocks }) => blocks,
      (block, scanned) => {
        const prose = lastSentence(sliceOf(scanned.prose, block));
        if (!/^(?:paragraph|item)$/.test(block.kind) || !prose.endsWith(".") || !LEAD_IN.test(prose)) return false;
        const { word, ...span } = lastWord(scanned, block);
        return word.endsWith(".") && { ...span, suggestion: `${word.slice(0, -1)}:` };
      },
    ),
    stated: { use: /colon.{0,40}(introduc|before (a |the )?(list|code))|(introduc|lead-in).{0,60}with a colon/ },
    examples: [["Run the following command.", "Run the following command:"]],
  },
  {
    name: "semicolon",
    topics: ["punctuation", "semicolons", "sentences"],
    text: "Write two sentences instead of joining them with a semicolon.",
    why: "Short sentences are easier to read and to translate.",
    find: inProse(/;(?<=[a-z)];)(?= [a-z])/),
    fixedBy: becomes(/^(?:\.|,? ?(?:and|but|so)\b)/),
    stated: { avoid: /semi-?colons?(?!.{0,40}(statement|code|quer))/ },
    examples: [["The cache is shared; clear it with care.", "The cache is shared. Clear it with care."]],
  },
  {
    name: "dash:em",
    topics: ["punctuation", "dashes", "em dash"],
    text: "Use an em dash (—), not a hyphen, to set off part of a sentence.",
    why: "A hyphen joins words, and reads as a minus sign when it stands alone.",
    find: inProse(/(?:--?|–)(?<=\S\x20{1,3}(?:--?|–))(?=\x20+\S)/, ({ index }, scanned) => {
      return isRunning(scanned, index) && { value: spanAt(scanned.blocks, index)?.kind, suggestion: "—" };
    }),
    stated: { use: /em[- ]?dash(?!.{0,40}spaces)/ },
    examples: [["The cache is shared - clear it with care.", "The cache is shared — clear it with care."]],
  },
  {
    name: "dash:none",
    topics: ["punctuation", "dashes", "em dash"],
    text: "Use a comma, a colon or a new sentence instead of an em dash.",
    why: "A dash leaves the reader to work out how the two parts relate.",
    find: inProse(/—/, ({ index }, scanned) => isRunning(scanned, index) && {}),
    fixedBy: becomes(/^[,.:;(-]/),
    stated: { avoid: /em[- ]?dash(?!.{0,40}spaces)(?<!spaces.{0,30})/ },
    examples: [["The cache is shared — clear it with care.", "The cache is shared. Clear it with care."]],
  },
  {
    name: "number-range",
    topics: ["punctuation", "dashes", "numbers"],
    text: 'Write a range of numbers with an en dash (–) or "to", not a hyphen.',
    why: "A hyphen between numbers can read as a minus sign.",
    find: inProse(
      /\b(?<![-.:/])(\d{1,4})-(\d{1,4})\b(?![-:/])/,
      ({ 1: low, 2: high }) => Number(low) < Number(high) && { suggestion: `${low}–${high}` },
    ),
    fixedBy: becomes(/\d (?:to|through|and) \d/),
    stated: { use: /en[- ]?dash.{0,40}range|range.{0,40}en[- ]?dash/ },
    examples: [["It takes 5-10 minutes.", "It takes 5–10 minutes."]],
    fine: ["It shipped on 2024-01-15."],
  },
  {
    name: "quotes:straight",
    topics: ["punctuation", "quotes", "apostrophes"],
    text: "Type straight quotes and apostrophes, not curly ones.",
    why: "Curly ones break when copied into code, and a search for the straight form misses them.",
    find: matches(/[‘’“”]/g, (found) => ({
      value: /[‘’]/.test(found) ? "single" : "double",
      ...sure(/[‘’]/.test(found) ? "'" : '"'),
    })),
    fixedBy: ({ was, now }) => was.replace(/[‘’]/g, "'").replace(/[“”]/g, '"') === now,
    stated: { use: /straight (quot|apostroph)/, avoid: /(curly|smart|typographic) (quot|apostroph)/ },
    examples: [["Name it “staging” for now.", 'Name it "staging" for now.']],
  },
  {
    name: "quotes:curly",
    topics: ["punctuation", "quotes", "apostrophes"],
    text: "Type curly quotes and apostrophes in prose, not straight ones.",
    why: "A page that mixes both looks uneven.",
    find: matches(/["']/g, (found) => ({ value: found === "'" ? "single" : "double" })),
    fixedBy: ({ was, now }) => now !== was && now.replace(/[‘’]/g, "'").replace(/[“”]/g, '"') === was,
    stated: { use: /(curly|smart|typographic) (quot|apostroph)/, avoid: /straight (quot|apostroph)/ },
    examples: [['Name it "staging" for now.', "Name it “staging” for now."]],
  },
  {
    name: "quote-punctuation",
    topics: ["punctuation", "quotes"],
    text: "Put a comma or a period inside the closing quotation mark.",
    why: "That is American usage.",
    find: matches(/(?<=[a-z])["”][.,](?=\s|$)/g, (found) => ({ suggestion: `${found[1]}${found[0]}` })),
    fixedBy: ({ after, to, hit }) =>
      after.text.slice(Math.max(to.start - 1, 0), to.end + 1).includes(hit.suggestion ?? ""),
    stated: { use: /(commas?|periods?|punctuation).{0,30}inside.{0,20}quot/ },
    examples: [['This is called "hydration".', 'This is called "hydration."']],
  },
  {
    name: "ellipsis",
    topics: ["punctuation", "ellipsis", "tone"],
    text: "Finish the sentence instead of trailing off with an ellipsis.",
    why: "An ellipsis leaves the reader to guess the rest.",
    find: inProse(/(?:\.\.\.|…)(?<=[a-z]\x20?(?:\.\.\.|…))(?=[\s)]|$)/),
    fixedBy: ({ now }) => /^(?:[.:,]?|,? ?(?:and (?:so on|more)|etc)\.?)$/.test(now),
    stated: { avoid: /ellips[ie]s/ },
    examples: [["Then wait for the build...", "Then wait for the build."]],
  },
  {
    name: "full-width-punctuation",
    topics: ["punctuation", "Chinese", "Japanese"],
    text: "Use full-width punctuation in Chinese and Japanese sentences.",
    why: "Half-width marks are spaced for Latin letters, and look cramped between characters.",
    anyLanguage: true,
    find: matches(new RegExp(`[,:;?!.](?<=${CJK}.)(?=\\s|$|${CJK})`, "g"), (found) => ({
      suggestion: FULL_WIDTH[found],
    })),
    fixedBy: becomes(/^、$/),
    stated: { use: /full-?width punctuation|全角标点|中文标点/, avoid: /half-?width punctuation|半角标点/ },
    examples: [["保存文件,然后重启服务。", "保存文件，然后重启服务。"]],
  },
];
