import type { Format } from "../../text/format.js";
import { type Block, type Scanned, sliceOf } from "../../text/regions.js";
import { capitalize } from "../../text/words.js";
import type { Convention, Finder } from "../convention.js";
import { countWords, inBlocks, lastWord, openEnd } from "../finders.js";
import { becomes, keepsWords } from "../fixed-by.js";
import { isOrdinary, VERBS } from "../ordinary-words.js";

function isSentence(prose: string): boolean {
  const first = /[A-Za-z]+/.exec(prose)?.[0] ?? "";
  const hasVerb =
    VERBS.has(first.toLowerCase()) || /\b(?:is|are|can|will|must|has|have|you)\b|[a-z]\. [A-Z]/.test(prose);
  return /^[A-Z]/.test(first) && hasVerb && countWords(prose) >= 5;
}

const bulletSpanOf = ({ text }: Scanned, { marker, from }: Block) => {
  const start = text.indexOf(marker, from);
  return { start, end: start + marker.length };
};

// In AsciiDoc the marker sets the depth, and in Markdown a changed marker starts a new list, so neither is certain.
const bullets = (wanted: string): Finder =>
  inBlocks("item", (_, block, scanned) => {
    return (
      /^[-*+]$/.test(block.marker) && block.marker !== wanted && { ...bulletSpanOf(scanned, block), suggestion: wanted }
    );
  });

const AUTOMATIC_NUMBERS: Partial<Record<Format, string>> = { asciidoc: ".", rst: "#." };

const list = { category: "structure", anyLanguage: true } as const;

export const LISTS: Convention[] = [
  {
    name: "item-period:add",
    topics: ["lists", "punctuation", "periods"],
    text: (kinds) =>
      `End a ${kinds.length === 1 && kinds[0]?.value === "numbered" ? "numbered " : ""}list item that is a full sentence with a period.`,
    why: "A sentence is punctuated the same way in a list as anywhere else.",
    find: inBlocks("item", (prose, block, scanned) => {
      const open = isSentence(prose) && openEnd(scanned, block);
      return open && { ...open, value: /^[\w.#(]/.test(block.marker) ? "numbered" : "bulleted" };
    }),
    fixedBy: (edit) => keepsWords(edit) && /[.:]\W{0,2}$/.test(edit.now),
    stated: {
      use: /(list items?|bullets?)\b.{0,50}(periods?\b|full stop)|(periods?\b|full stop).{0,40}(list items?|bullets?)/,
    },
    examples: [["1. Open the file in your editor", "1. Open the file in your editor."]],
    fine: ["- A text editor"],
  },
  {
    name: "item-period:remove",
    topics: ["lists", "punctuation", "periods"],
    text: "Leave the period off a list item that is not a full sentence.",
    why: "A period makes a fragment look like a broken sentence.",
    find: inBlocks("item", (prose, block, scanned) => {
      const { word, ...span } = lastWord(scanned, block);
      const isFragment = !isSentence(prose) && countWords(prose) <= 10 && !/\.\s+\S/.test(prose);
      return isFragment && /[^.]\.$/.test(word) && word !== "etc." && { ...span, suggestion: word.slice(0, -1) };
    }),
    fixedBy: ({ now, hit }) => now === hit.suggestion,
    stated: {
      avoid:
        /(list items?|bullets?)\b.{0,50}(periods?\b|full stop)|(periods?\b|full stop).{0,40}(list items?|bullets?)/,
    },
    examples: [["- A text editor.", "- A text editor"]],
  },
  {
    name: "item-capital",
    topics: ["lists", "capitalization"],
    text: "Start each list item with a capital letter.",
    why: "Items that start alike are easier to scan.",
    find: inBlocks("item", (prose, { start }) => {
      const word = /^[a-z]+(?= \S)/.exec(prose)?.[0];
      return word !== undefined && isOrdinary(word) && { end: start + word.length, suggestion: capitalize(word) };
    }),
    stated: { use: /capital.{0,40}(list items?|bullets?)|(list items?|bullets?)\b.{0,40}(capital|upper ?case)/ },
    examples: [["- a text editor", "- A text editor"]],
    fine: ["- npm or another package manager"],
  },
  {
    ...list,
    name: "bullet:hyphen",
    obvious: true,
    topics: ["lists", "bullets", "syntax", "formatting"],
    text: "Mark the items of a bulleted list with `-`.",
    why: "One marker throughout keeps the source even and the diffs small.",
    find: bullets("-"),
    stated: {
      use: /(hyphens?|dash(es)?|"-").{0,30}(bullet|unordered|list item)|(bullet|unordered).{0,30}(hyphen|dash|"-")/,
    },
    examples: [["* A text editor", "- A text editor"]],
  },
  {
    ...list,
    name: "bullet:asterisk",
    obvious: true,
    topics: ["lists", "bullets", "syntax", "formatting"],
    text: "Mark the items of a bulleted list with `*`.",
    why: "One marker throughout keeps the source even and the diffs small.",
    find: bullets("*"),
    stated: { use: /(asterisks?|"\*").{0,30}(bullet|unordered|list item)|(bullet|unordered).{0,30}(asterisk|"\*")/ },
    examples: [["- A text editor", "* A text editor"]],
  },
  {
    ...list,
    name: "automatic-numbers",
    rst: "Let a numbered list number itself: start every item with `#.`.",
    topics: ["lists", "numbering", "steps", "syntax"],
    text: "Let a numbered list number itself: start every item with `1.` in Markdown, or `.` in AsciiDoc.",
    why: "A step can then be added or moved without renumbering the rest.",
    find: inBlocks("item", (_, block, scanned) => {
      const suggestion = AUTOMATIC_NUMBERS[scanned.format] ?? "1.";
      return /^\d/.test(block.marker) && block.marker !== suggestion && { ...bulletSpanOf(scanned, block), suggestion };
    }),
    fixedBy: ({ now, hit, after }) =>
      now === hit.suggestion && (now !== "1." || after.blocks.filter(({ marker }) => marker === "1.").length > 1),
    stated: {
      use: /"1?\." for (all|every|each|ordered|numbered)|(all|every|each).{0,30}with "1\."|(automatic|lazy) number/,
    },
    examples: [["1. Open the file.\n2. Save it.", "1. Open the file.\n1. Save it."]],
  },
  {
    ...list,
    name: "term-colon",
    topics: ["lists", "punctuation", "definitions"],
    text: "In a list of terms, put a colon between each term and its description, not a dash.",
    why: "One separator throughout makes the lists easier to scan.",
    find: inBlocks("item", (_, block, { text }) => {
      const [whole, term = ""] = /^(\*\*[^*]+\*\*|``?[^`]+``?) [-–—](?= )/.exec(sliceOf(text, block)) ?? [];
      return whole !== undefined && { end: block.start + whole.length, suggestion: `${term}:` };
    }),
    fixedBy: becomes(/:\**$/),
    stated: { use: /colon.{0,40}\bterm|\bterm.{0,40}colon/ },
    examples: [["- **Port** - where the server listens", "- **Port**: where the server listens"]],
  },
];
