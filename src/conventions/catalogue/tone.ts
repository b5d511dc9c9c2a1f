import { deletes } from "../../rules/edit.js";
import { spanAt } from "../../text/regions.js";
import { normalize, proseAfter } from "../../text/words.js";
import type { Convention } from "../convention.js";
import { either, inProse } from "../finders.js";
import { cut } from "../fixed-by.js";
import { phrases, reversed, table } from "../phrases.js";
import { contrasted, named } from "../wording.js";

const NEGATIVE_CONTRACTIONS = table(`don't>do not, doesn't>does not, didn't>did not, isn't>is not, aren't>are not,
  wasn't>was not, weren't>were not, can't>cannot, won't>will not, shouldn't>should not, couldn't>could not,
  wouldn't>would not, hasn't>has not, haven't>have not`);
const PRONOUN_CONTRACTIONS = table(`you'll>you will, you're>you are, you've>you have, we'll>we will, we're>we are,
  we've>we have, they're>they are, they'll>they will, it'll>it will, it's>it is, that's>that is, there's>there is,
  here's>here is`);
const CONTRACTIONS = [...NEGATIVE_CONTRACTIONS, ...PRONOUN_CONTRACTIONS];

// Words in -ly that carry meaning, so that cutting one is a change of fact.
const MEANINGFUL =
  /^(?:only|apply|reply|supply|family|assembly|early|likely|daily|weekly|monthly|automatically|manually|optionally|directly|locally|globally|currently|explicitly|previously|additionally|finally|alternatively)$/;

const FILLERS = table(`simply, just, easily, basically, essentially, actually, really, very, quite, obviously, clearly,
  of course, in fact, literally, totally, definitely, certainly, absolutely, extremely, merely, pretty, super`).map(
  ([word]) => word,
);

export const TONE: Convention[] = [
  {
    name: "please",
    topics: ["tone", "voice", "please"],
    text: 'Leave "please" out of instructions.',
    why: "The word makes a required step sound like a favor.",
    find: phrases("please>, kindly>"),
    stated: { avoid: /"please\b|\bplease"/ },
    examples: [["Please restart the server.", "Restart the server."]],
  },
  {
    name: "filler",
    tabular: true,
    topics: ["filler", "tone", "concise", "word choice"],
    text: (words) => `Cut filler words such as ${named(words, "and", 6)} where they add nothing.`,
    why: "An empty word can make a reader who is stuck feel slow.",
    find: inProse(
      /\b(?:[A-Za-z][a-z]{2,20}ly|[Jj]ust|[Vv]ery|[Qq]uite|[Oo]f course|[Ii]n fact|pretty|super|somewhat)\b(?!-)/,
      ({ 0: found, index }, scanned) => {
        const value = normalize(found);
        const compares =
          value === "just" && /^\s+(?:as|like|before|after)\b/.test(proseAfter(scanned, index + found.length));
        return !MEANINGFUL.test(value) && !compares && scanned.prose[index - 1] !== "-" && { value, suggestion: "" };
      },
    ),
    values: "listed",
    known: FILLERS,
    stated: { avoid: /\bfiller|minimi[sz]ing (and filler )?words|intensifiers?|weasel words/ },
    examples: [["To upgrade, simply run the installer.", "To upgrade, run the installer."]],
  },
  {
    name: "easy",
    topics: ["tone", "filler", "word choice"],
    text: 'Do not call a task "easy" or "simple".',
    why: "What is easy for the writer may not be for the reader.",
    find: phrases(
      "easy, easily>, simple, simply>, straightforward, trivial, obvious, obviously>, painless, effortless, effortlessly>",
    ),
    leastValues: 2,
    fixedBy: deletes,
    stated: { avoid: /"(easy|easily|simple)"/ },
    examples: [
      ["Here is a simple example of a route.", "Here is an example of a route."],
      ["You can easily add a route.", "You can add a route."],
    ],
  },
  {
    name: "marketing",
    topics: ["marketing", "tone", "word choice"],
    text: (words) => `Say what a feature does, without praise such as ${named(words)}.`,
    why: "Readers come for facts, and praise makes them trust the page less.",
    find: phrases(`powerful, amazing, awesome, incredible, incredibly, revolutionary, seamless, seamlessly, cutting-edge,
      state-of-the-art, world-class, best-in-class, blazing, blazingly, lightning-fast, game-changing, robust, magic,
      magical, magically, fantastic, wonderful, exciting, elegant, intuitive, innovative, unparalleled, brand new,
      comprehensive, supercharge, cool, great, handy, beautiful, delightful, perfect`),
    fixedBy: deletes,
    values: "listed",
    stated: { avoid: /marketing|\bhype|superlatives|sales(y| language)|promotional|buzzwords/ },
    examples: [["It has a powerful query language.", "It has a query language."]],
  },
  {
    name: "note-that",
    topics: ["filler", "concise", "tone"],
    text: (words) => `State a point directly, without a preamble such as ${named(words, "or", 2)}.`,
    why: "The preamble delays the point and adds nothing to it.",
    find: phrases(
      `note that>, notice that>, keep in mind that>, bear in mind that>, be aware that>, remember that>, as you can see>,
      it is important to note that>, it's important to note that>, it is worth noting that>, it's worth noting that>,
      it should be noted that>, it is worth mentioning that>, needless to say>, as mentioned>`,
      { after: /(?:^|[.!?:,(]|\bplease|\balso|\bbut)$/i },
    ),
    values: "severable",
    stated: { avoid: /"(please |it('s| is) (important to |worth ))?not(e|ing) that/ },
    examples: [["Note that the cache is shared.", "The cache is shared."]],
    fine: ["Add a note that explains the change."],
  },
  {
    name: "timeless",
    topics: ["tone", "timeless", "word choice"],
    text: (words) =>
      `Describe the product as it is, without words that date the page, such as ${named(words, "or", 3)}.`,
    why: "The page will still be read when they are no longer true.",
    find: phrases(`currently>, presently>, at present>, at the moment>, at this time>, for now>, right now>, as of now>,
      at the time of writing>, as of this writing>, recently>, soon>, in the future>, nowadays>, newly>`),
    values: "listed",
    stated: { use: /timeless/, avoid: /"currently"|time-(sensitive|bound|based) (words|language)/ },
    examples: [["The tool currently supports two formats.", "The tool supports two formats."]],
  },
  {
    name: "informal",
    topics: ["informal", "tone", "word choice"],
    text: (words) => `Use precise words, not casual ones: ${contrasted(words)}.`,
    why: "Casual phrases are vague, and hard on readers whose first language is not English.",
    find: phrases(`grab>get, spin up>start, fire up>start, kick off>start, hook up>connect, figure out>determine,
      a bunch of>several, a lot of>many, lots of>many, tons of>many, a couple of>a few, stuff>content, get rid of>remove,
      head over to>go to, head to>go to, dive into>explore, under the hood>internally, out of the box>by default,
      go ahead and>, feel free to>, tweak>adjust, play around with>try, a bit>slightly, gonna>going to, wanna>want to`),
    values: "listed",
    fixedBy: cut,
    stated: {
      avoid:
        /\b(informal|casual|colloquial) (words?|language|ones|phras|terms|alternatives|verbs)|\b(slang|idioms|colloquialisms)\b/,
    },
    examples: [["Grab the key from the dashboard.", "Get the key from the dashboard."]],
  },
  {
    name: "exclamation",
    topics: ["tone", "punctuation", "exclamation"],
    text: "End a sentence with a period, not an exclamation mark.",
    why: "An exclamation reads as shouting or selling.",
    find: inProse(/!(?<=[\w)\ufffc]\x20{0,3}!)(?=\s|$)/, () => ({ suggestion: "." })),
    fixedBy: ({ was, now }) => was === "!" && /^[.:]?$/.test(now),
    stated: { avoid: /exclamation/ },
    examples: [["The site is now live!", "The site is now live."]],
  },
  {
    name: "emoji",
    topics: ["tone", "emoji", "formatting"],
    text: "Leave emoji out of running text and headings.",
    why: "Screen readers read each one aloud, and they do not mean the same to everyone.",
    anyLanguage: true,
    find: inProse(/(?:[\ud83c-\ud83e][\udc00-\udfff]|[\u2600-\u27bf])\ufe0f?/, ({ 0: value, index }, { blocks }) => {
      return spanAt(blocks, index)?.kind !== "row" && { value, suggestion: "" };
    }),
    fixedBy: ({ now, was }) => now === "" && was.length <= 8,
    stated: { avoid: /emojis?\b/ },
    examples: [["Your site is live 🎉", "Your site is live"]],
  },
  {
    name: "contractions:expand",
    topics: ["contractions", "tone", "voice"],
    text: (words) => `Write contractions out in full: ${contrasted(words, 2)}.`,
    why: "Full forms are harder to misread, and easier to translate.",
    find: either(
      phrases(NEGATIVE_CONTRACTIONS, { certain: true, before: /^(?!(?:you|we|it|they|I)\b)/ }),
      phrases(PRONOUN_CONTRACTIONS),
    ),
    stated: {
      avoid: /contractions?\b/,
      use: /(write|spell) (out )?contractions( out)? in full|(expand|spell out) contractions/,
    },
    examples: [["The tool doesn't follow links.", "The tool does not follow links."]],
  },
  {
    name: "contractions:use",
    topics: ["contractions", "tone", "voice"],
    text: (words) => `Use common contractions: ${contrasted(words, 2)}.`,
    why: "A contraction sounds like a person talking, and the full form sounds stiff.",
    find: phrases(reversed(CONTRACTIONS.filter(([short]) => !short.endsWith("'ve"))), { before: /^[\w\ufffc]/ }),
    stated: { use: /contractions?\b/, unless: /in full|expand|spell out/ },
    examples: [["The tool does not follow links.", "The tool doesn't follow links."]],
    fine: ["Leave it as it is."],
  },
];
