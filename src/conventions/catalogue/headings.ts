import { type HitEdit, wordTokensOf } from "../../rules/edit.js";
import { overlaps, sliceOf, spanAt } from "../../text/regions.js";
import { inCaseOf } from "../../text/words.js";
import type { Convention } from "../convention.js";
import { countWords, each, inBlocks, lastWord, sure } from "../finders.js";
import { keepsWords } from "../fixed-by.js";
import { VERBS, verbOf } from "../ordinary-words.js";
import { notSentenceCase, notTitleCase, recased } from "../title-case.js";

const firstWord = (prose: string): string => /^[A-Za-z]+(?= +\S)/.exec(prose)?.[0] ?? "";

const becomesHeading = (edit: HitEdit): boolean =>
  keepsWords(edit) && edit.after.blocks.some((block) => block.kind === "heading" && overlaps(block, edit.to));

const NOT_HEADINGS = /^(?!.*\b(head(ing|er)|section)).*\b(titles?(?![- ]case)|labels?|buttons?|commit)\b/;

const topics = (...more: string[]) => ["headings", "headers", ...more];

export const HEADINGS: Convention[] = [
  {
    name: "heading-case:sentence",
    topics: topics("sentence case", "capitalization"),
    text: "Write headings in sentence case: capitalize only the first word and proper names.",
    why: "Headings then match one another, and a capital always marks a name.",
    find: inBlocks("heading", (prose, block, { text }) => notSentenceCase(prose, sliceOf(text, block))),
    fixedBy: recased,
    stated: {
      use: /sentence[- ](case|style)|capitali[sz]e only the first/,
      avoid: /title[- ]case/,
      unless: NOT_HEADINGS,
    },
    examples: [
      ["## Configure Your First Project", "## Configure your first project"],
      ["== Advanced Settings", "== Advanced settings", "asciidoc"],
    ],
    fine: ["## Deploy to Zurich", "## Step 2: Install the CLI", "## The `Build Options` object"],
  },
  {
    name: "heading-case:title",
    topics: topics("title case", "capitalization"),
    text: "Write headings in title case: capitalize every word but articles, conjunctions and short prepositions.",
    why: "Headings then match one another across the site.",
    find: inBlocks("heading", (prose, block, { text }) => notTitleCase(prose, sliceOf(text, block))),
    fixedBy: recased,
    stated: { use: /title[- ]case|headline[- ](case|style)/, avoid: /sentence[- ]case/, unless: NOT_HEADINGS },
    examples: [["## Configure your first project", "## Configure Your First Project"]],
    fine: ["## Deploy with npm"],
  },
  {
    name: "heading-punctuation",
    topics: topics("punctuation"),
    text: "Do not end a heading with a period or a colon.",
    why: "A heading is a label, and its punctuation shows up in the table of contents.",
    anyLanguage: true,
    find: inBlocks("heading", (prose, block, scanned) => {
      const { word, ...span } = lastWord(scanned, block);
      return /[^.][.:。：]$/.test(prose) && !/^(etc|Inc)\.$/.test(word) && { ...span, ...sure(word.slice(0, -1)) };
    }),
    fixedBy: keepsWords,
    stated: {
      avoid:
        /(periods?\b|full stop|colon|punctuation).{0,40}\bhead(ing|er)s?|head(ing|er)s?\b.{0,30}(periods?\b|full stop|colon|punctuation)/,
    },
    examples: [["## Before you begin:", "## Before you begin"]],
    fine: ["## What is a route?"],
  },
  {
    name: "heading-verb:imperative",
    category: "structure",
    topics: topics("verb", "task"),
    text: 'Start the heading of a task with a plain verb ("Create a project"), not an -ing form; set titles such as "Getting started" and "Troubleshooting" can stay.',
    why: "The plain verb is shorter, and says what the reader will do.",
    find: inBlocks("heading", (prose, { start }) => {
      const word = firstWord(prose);
      const verb = /^getting started/i.test(prose) ? undefined : verbOf(word);
      return (
        verb !== undefined && { end: start + word.length, value: word.toLowerCase(), suggestion: inCaseOf(word, verb) }
      );
    }),
    stated: {
      use: /(imperative|infinitive).{0,40}\bhead(ing|er)s?|head(ing|er)s?\b.{0,40}(imperative|infinitive)/,
      avoid: /gerund|-ing"? (form|verb|word)/,
    },
    examples: [["## Creating a project", "## Create a project"]],
    fine: ["## String formats", "## Getting started"],
  },
  {
    name: "heading-verb:gerund",
    category: "structure",
    topics: topics("verb", "task"),
    text: 'Start the heading of a task with an -ing form ("Creating a project"), not a plain verb.',
    why: "The headings of tasks then match one another, and do not read as steps.",
    find: inBlocks("heading", (prose, { start }) => {
      const word = firstWord(prose).toLowerCase();
      return VERBS.has(word) && { end: start + word.length, value: word };
    }),
    fixedBy: ({ found, now }) => verbOf(wordTokensOf(now)[0] ?? "") === found.toLowerCase(),
    stated: { use: /gerund|-ing"? (form|verb|word)/ },
    examples: [["== Create a project", "== Creating a project", "asciidoc"]],
  },
  {
    name: "heading-emphasis",
    category: "structure",
    topics: topics("bold", "formatting"),
    text: "Do not put bold or italics in a heading.",
    why: "The theme already styles headings, and the markup leaks into the table of contents.",
    anyLanguage: true,
    find: each(
      ({ emphases }) => emphases,
      (span, scanned) =>
        spanAt(scanned.blocks, span.start)?.kind === "heading" &&
        sure(sliceOf(scanned.text, span).slice(span.marker.length, -span.marker.length)),
    ),
    fixedBy: keepsWords,
    stated: { avoid: /(bold|italics?|emphasis)( text)? in (a |the )?head(ing|er)s?/ },
    examples: [["## **Before you begin**", "## Before you begin"]],
  },
  {
    name: "heading-link",
    category: "structure",
    topics: topics("links"),
    text: "Keep links out of headings, and put them in the text below.",
    why: "A heading is itself a link target, and readers miss a link inside one.",
    anyLanguage: true,
    find: each(
      ({ links }) => links,
      ({ start, label }, { blocks, text }) =>
        label.end > label.start && spanAt(blocks, start)?.kind === "heading" && { suggestion: sliceOf(text, label) },
    ),
    stated: { avoid: /links? (in|inside|out of) (a |the )?head(ing|er)s?/ },
    examples: [["## Install [the CLI](/cli/)", "## Install the CLI"]],
  },
  {
    name: "heading-number",
    category: "structure",
    topics: topics("numbering"),
    text: "Do not number headings.",
    why: "The numbers go stale, and change the anchors, whenever a section is added.",
    anyLanguage: true,
    find: inBlocks("heading", (prose, { start }) => {
      const number = /^(?:Step )?\d{1,2}[.):] +/.exec(prose)?.[0];
      return number !== undefined && { end: start + number.trimEnd().length, suggestion: "" };
    }),
    stated: { avoid: /number(ed|ing|s in)? (the )?head(ing|er)s?/ },
    examples: [["## 2. Install the tool", "## Install the tool"]],
  },
  {
    name: "heading-level-one",
    category: "structure",
    topics: topics("title", "level"),
    text: "Where front matter gives a page its title, start the sections at `##`, and do not write a `#` heading.",
    why: "The page's title is already its one top-level heading.",
    anyLanguage: true,
    find: inBlocks("heading", (_, { marker, from, end }, { text, blocks, frontMatter }) => {
      const isTitle = frontMatter.length === 0 && blocks.length > 1 && blocks[0]?.from === from;
      return (
        marker === "#" && text[from] === "#" && !isTitle && { start: from, suggestion: `#${text.slice(from, end)}` }
      );
    }),
    stated: { avoid: /\bh1\b|(level[- ](1|one)|"#") head(ing|er)/ },
    examples: [["# Install the tool", "## Install the tool"]],
    fine: ["# Contributing\n\nA page with no front matter has its title here."],
  },
  {
    name: "bold-as-heading",
    category: "structure",
    topics: topics("bold", "sections"),
    text: "Use a real heading, not a line of bold text, to title a section.",
    why: "Only a real heading gets an anchor and a place in the table of contents.",
    anyLanguage: true,
    find: inBlocks("paragraph", (prose, block, { text }) => {
      return /^\*\*[^*\n]+[^*.!?\n]\*\*\s*$/.test(sliceOf(text, block)) && countWords(prose) <= 8 && {};
    }),
    fixedBy: becomesHeading,
    stated: {
      avoid: /bold.{0,30}\b((as|for) (a )?head(ing|er)|to title)/,
      use: /head(ing|er)s?(?=,? (instead of|rather than|not) bold)/,
    },
    examples: [["**Before you begin**", "### Before you begin"]],
  },
];
