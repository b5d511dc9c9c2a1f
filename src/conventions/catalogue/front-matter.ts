import { type Field, type Scanned, sliceOf } from "../../text/regions.js";
import type { Convention } from "../convention.js";
import { countWords, each, lastWord, type MatchResult } from "../finders.js";
import { notSentenceCase, notTitleCase, recased } from "../title-case.js";

const inField = (name: string, judge: (value: string, field: Field, scanned: Scanned) => MatchResult) =>
  each(
    ({ fields }) => fields,
    (field, scanned) => field.key === name && judge(sliceOf(scanned.text, field), field, scanned),
  );

const DESCRIPTION_PERIOD = /description.{0,50}(periods?\b|full stop)|(periods?\b|full stop).{0,40}description/;

const page = (fields: string): string => `---\n${fields}\n---`;

export const FRONT_MATTER: Convention[] = [
  {
    name: "title-case:sentence",
    topics: ["front matter", "title", "sentence case", "capitalization"],
    text: "Write a page's `title` in sentence case: capitalize only the first word and proper names.",
    why: "Titles then match one another in the navigation and in search results.",
    find: inField("title", (title) => notSentenceCase(title, title)),
    fixedBy: recased,
    stated: { use: /\btitles?\b(?![- ]case).{0,40}sentence[- ]case|sentence[- ]case.{0,40}\btitles?\b(?![- ]case)/ },
    examples: [[page("title: Manage Your Account"), page("title: Manage your account")]],
  },
  {
    name: "title-case:title",
    topics: ["front matter", "title", "title case", "capitalization"],
    text: "Write a page's `title` in title case.",
    why: "Titles then match one another in the navigation and in search results.",
    find: inField("title", (title) => notTitleCase(title, title)),
    fixedBy: recased,
    stated: { use: /\btitles?\b(?![- ]case).{0,40}title[- ]case|title[- ]case.{0,40}\btitles?\b(?![- ]case)/ },
    examples: [[page("title: Manage your account"), page("title: Manage Your Account")]],
  },
  {
    name: "description-period:add",
    category: "structure",
    topics: ["front matter", "description", "metadata", "punctuation"],
    text: "End a page's `description` with a period.",
    why: "Search results and link previews show it as a sentence.",
    find: inField("description", (value, field, scanned) => {
      const { word, ...span } = lastWord(scanned, field);
      return /[\w)]$/.test(value) && countWords(value) >= 4 && { ...span, suggestion: `${word}.` };
    }),
    stated: { use: DESCRIPTION_PERIOD },
    examples: [[page("description: Learn how routes work"), page("description: Learn how routes work.")]],
  },
  {
    name: "description-period:remove",
    category: "structure",
    topics: ["front matter", "description", "metadata", "punctuation"],
    text: "Leave the period off the end of a page's `description`.",
    why: "Descriptions then end alike wherever they are listed.",
    find: inField("description", (value, field, scanned) => {
      const { word, ...span } = lastWord(scanned, field);
      return /[^.]\.$/.test(value) && !value.includes(". ") && { ...span, suggestion: word.slice(0, -1) };
    }),
    fixedBy: ({ now, hit }) => now === hit.suggestion,
    stated: { avoid: DESCRIPTION_PERIOD },
    examples: [[page("description: Learn how routes work."), page("description: Learn how routes work")]],
  },
];
