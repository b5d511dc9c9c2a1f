import type { Convention } from "../convention.js";
import { either, inProse } from "../finders.js";
import { oneOf, phrases, reversed } from "../phrases.js";
import { BRITISH_TO_AMERICAN, ONLY_BRITISH } from "../regional-spellings.js";
import { contrasted } from "../wording.js";

const hyphenated = (list: string) =>
  list.split(/,\s+/).map((words): [string, string] => [words, words.replaceAll(" ", "-")]);

// A modifier is followed by its noun, not by punctuation or by a word of grammar.
const NOUN = new RegExp(
  `^(?!${oneOf("a an the and or but to of in on at by for with from as is are was it that which when if so you your this using because instead only too")}\\b)[A-Za-z\\ufffc]`,
);

export const SPELLING: Convention[] = [
  {
    name: "spelling:american",
    topics: ["spelling", "US English", "American", "British"],
    text: (words) => `Use American spelling: ${contrasted(words, 2)}.`,
    why: "One spelling throughout reads as one voice, and a search finds every use.",
    find: phrases([...BRITISH_TO_AMERICAN, ...ONLY_BRITISH], { certain: true }),
    values: "all",
    stated: {
      use: /\b(american|u\.?s\.?|en-us)\)? (english|spellings?)/,
      avoid: /\b(british|uk)\b.{0,10}(english|spellings?)/,
    },
    examples: [["You can customise this behaviour.", "You can customize this behavior."]],
    fine: ["Set `colour` to red.", "We advise a precise name."],
  },
  {
    name: "spelling:british",
    topics: ["spelling", "UK English", "British", "American"],
    text: (words) => `Use British spelling: ${contrasted(words, 2)}.`,
    why: "One spelling throughout reads as one voice, and a search finds every use.",
    find: phrases(reversed(BRITISH_TO_AMERICAN)),
    values: "all",
    stated: {
      use: /\b(british|uk|en-gb)\)? (english|spellings?)/,
      avoid: /\b(american|u\.?s\.?) (english|spellings?)/,
    },
    examples: [["You can customize this behavior.", "You can customise this behaviour."]],
  },
  {
    name: "compound-modifiers",
    topics: ["hyphenation", "hyphens", "spelling", "punctuation"],
    text: (words) => `Hyphenate a compound modifier before its noun: ${contrasted(words, 2)}.`,
    why: "The hyphen shows which words belong together.",
    find: either(
      phrases(
        hyphenated(`server side, client side, built in, third party, first party, command line, real time, high level,
          low level, top level, long running, long term, short term, read only, end to end, step by step, up to date,
          well known, cross platform, full stack, single page, type safe, user friendly, case sensitive, case insensitive,
          self hosted, self signed, self contained, fine grained, large scale, open source, ready to use, drop down,
          multi line, single line, key value, left hand, right hand, auto generated, hard coded, user defined`),
        { before: NOUN, after: /(?<!\b(?:is|are|be|been|was|were|not))$/ },
      ),
      inProse(
        /\b(?:based|specific|aware|driven)(?<=\b(?:an?|the) ([A-Za-z]{2,20})\x20\w+)(?= (?!on|to|of|by|in|off|upon)[a-z])/,
        ({ 0: ending, 1: word = "", index }) => {
          const isModifier = !/ly$|^(?:more|most|very|same|only|other)$/.test(word);
          return (
            isModifier && {
              start: index - word.length - 1,
              value: `${word} ${ending}`.toLowerCase(),
              suggestion: `${word}-${ending}`,
            }
          );
        },
      ),
    ),
    values: "severable",
    stated: { use: /hyphenat.{0,30}(compound|modifier|adjective)|compound (modifier|adjective)s?.{0,30}hyphen/ },
    examples: [
      ["Turn on server side rendering.", "Turn on server-side rendering."],
      ["It uses a file based router.", "It uses a file-based router."],
    ],
    fine: ["It runs on the server side.", "It is built in a day."],
  },
  {
    name: "closed-compounds",
    topics: ["spelling", "hyphenation", "terminology"],
    text: (words) => `Write established compounds as one word: ${contrasted(words)}.`,
    why: "One spelling throughout lets a search find every use.",
    find: phrases(`meta data>metadata, meta-data>metadata, e-mail>email, e-mails>emails, web site>website,
      web sites>websites, data base>database, user name>username, host name>hostname, name space>namespace,
      work flow>workflow, time stamp>timestamp, check box>checkbox, tool bar>toolbar, side bar>sidebar, end point>endpoint,
      code base>codebase, life cycle>lifecycle, life-cycle>lifecycle, plug-in>plugin, plug-ins>plugins, on-line>online,
      front-end>frontend, back-end>backend, file name>filename, file names>filenames, white space>whitespace,
      data set>dataset, data sets>datasets, style sheet>stylesheet, web hook>webhook, can not>cannot`),
    leastValues: 2,
    values: "listed",
    stated: { use: /compounds?\b.{0,30}one word|closed compounds?/ },
    examples: [
      ["Add meta data to the page.", "Add metadata to the page."],
      ["Enter your e-mail address.", "Enter your email address."],
    ],
  },
  {
    name: "prefix-hyphen",
    topics: ["hyphenation", "hyphens", "spelling", "prefixes"],
    text: (words) => `Join a prefix to its word without a hyphen: ${contrasted(words, 2)}.`,
    why: "Dictionaries and the common style guides close such words up.",
    find: inProse(/\b(pre|re|sub|multi|non|un|co|auto)-([a-z]{3,})\b(?!-)/i, ({ 1: prefix = "", 2: word = "" }) => {
      const isClear =
        /^[a-z]/.test(word) && prefix.at(-1) !== word[0] && !/^(?:creat|sign|cover|sort|sent|form)/.test(word);
      return isClear && { value: `${prefix}-${word}`.toLowerCase(), suggestion: prefix + word };
    }),
    stated: { avoid: /hyphen.{0,30}prefix|prefix.{0,30}hyphen/ },
    examples: [["Put it in a sub-folder.", "Put it in a subfolder."]],
    fine: ["Then re-enter the name, or re-create the file."],
  },
  {
    name: "adverb-hyphen",
    topics: ["hyphenation", "hyphens", "grammar"],
    text: "Do not put a hyphen after an adverb that ends in -ly.",
    why: "The adverb can only modify the next word, so the hyphen does no work.",
    find: inProse(/\b([a-z]{3,20}ly)-([a-z]+(?:ed|ing|able|ible|wn|lt))\b(?!-)/i, ({ 1: adverb = "", 2: word }) => {
      return (
        !/^(?:family|early|supply|assembly|reply|apply|friendly)$/i.test(adverb) && { suggestion: `${adverb} ${word}` }
      );
    }),
    stated: { avoid: /hyphen.{0,40}(adverb|-ly\b)/ },
    examples: [["It is a fully-managed service.", "It is a fully managed service."]],
  },
];
