import { sliceOf } from "../../text/regions.js";
import type { Convention } from "../convention.js";
import { each, inLabels, inProse } from "../finders.js";
import { becomes, becomesLink } from "../fixed-by.js";
import { phrases } from "../phrases.js";

const VAGUE =
  /^(?:(?:click|see|read|go|found|available|more|over) )?(?:here|there|this(?: (?:link|page|one|article|guide|doc|post))?|link|(?:read |learn )?more)$/i;
const LOCAL = /^https?:\/\/(?:localhost|\d|[^/]*example\.)/;

const link = { category: "technical", anyLanguage: true } as const;

export const LINK_TEXT: Convention[] = [
  {
    name: "link-text",
    topics: ["links", "link text", "accessibility"],
    text: 'Make a link\'s text say where it leads, never just "here" or "this page".',
    why: "People who skim, and screen readers, meet links without the sentence around them.",
    find: each(
      ({ links }) => links,
      ({ label }, { prose }) => VAGUE.test(sliceOf(prose, label).trim().replace(/[.!]$/, "")) && {},
    ),
    fixedBy: ({ after, found }) => after.links.some(({ target }) => found.includes(sliceOf(after.text, target))),
    stated: {
      use: /(descriptive|meaningful) (link|anchor) text|link text.{0,30}(descri|meaningful)/,
      avoid: /"(click )?here"/,
    },
    examples: [["The options are listed [here](/options/).", "The options are listed in [the reference](/options/)."]],
    fine: ["See [where to go from here](/next/)."],
  },
  {
    ...link,
    name: "bare-url",
    topics: ["links", "link text", "URL"],
    text: "Give a link descriptive text instead of showing its URL.",
    why: "A bare URL is hard to read, and does not say what is behind it.",
    find: each(
      ({ links }) => links,
      ({ form, label, target }, { text }) => {
        const shown = form === "bare" || form === "angle" ? target : label;
        return /^https?:\/\//.test(sliceOf(text, shown)) && !LOCAL.test(sliceOf(text, shown)) && {};
      },
    ),
    fixedBy: becomesLink,
    stated: { avoid: /(bare|raw|naked|plain) (urls?|links?)|urls? as (the )?link text|showing (its|the) url/ },
    examples: [["Report it at https://acme.org/issues.", "Report it at [the issue tracker](https://acme.org/issues)."]],
    fine: ["Open http://localhost:8080 in a browser."],
  },
  {
    ...link,
    name: "link-punctuation",
    topics: ["links", "link text", "punctuation"],
    text: "Put a sentence's closing punctuation after a link, not inside its text.",
    why: "The punctuation belongs to the sentence, not to the name of the page.",
    find: inLabels(
      (label, { start, end }) => /[^.][.,:;]$/.test(label) && !/\b(etc|Inc)\.$/.test(label) && { start, end },
    ),
    fixedBy: ({ now, found }) => /[)\]][.,:;]/.test(now) && now.slice(0, 4) === found.slice(0, 4),
    stated: { use: /punctuation.{0,30}(outside|after).{0,20}link/, avoid: /punctuation \w*\s?in(side)? .{0,10}link/ },
    examples: [["Read [the routing guide.](/routing/)", "Read [the routing guide](/routing/)."]],
  },
  {
    name: "see",
    topics: ["links", "cross-references", "word choice"],
    text: 'Introduce a link with "see", not "refer to" or "check out".',
    why: "One plain verb for every cross-reference is easier to scan and to translate.",
    find: phrases("refer to>see, check out>see, take a look at>see, have a look at>see, consult>see, look at>see", {
      after: /(?:^|[.,:(]|\bplease|\bcan)$/i,
    }),
    stated: { avoid: /"(refer to|check out)"/ },
    examples: [["For the options, refer to [Settings](/settings/).", "For the options, see [Settings](/settings/)."]],
    fine: ["Both names refer to one file."],
  },
  {
    name: "information-about",
    topics: ["links", "cross-references", "word choice"],
    text: 'Write "information about", not "information on".',
    why: '"On" also means a place, which makes the phrase harder to translate.',
    find: inProse(/\b(information|details) on\b(?!-)/, ({ 1: noun }) => ({ suggestion: `${noun} about` })),
    stated: { avoid: /information on"/ },
    examples: [
      ["For more information on caching, see the guide.", "For more information about caching, see the guide."],
    ],
  },
  {
    ...link,
    name: "html-link",
    topics: ["links", "Markdown", "HTML", "syntax"],
    text: "Do not write a link as an HTML `<a>` tag.",
    why: "The tag is harder to read in the source.",
    find: each(
      ({ links }) => links,
      (link, { text }) => link.form === "html" && /^<a href="[^"]*">[^<]+<\/a>$/.test(sliceOf(text, link)) && {},
    ),
    fixedBy: becomes(/\]\(/),
    stated: { use: /markdown (syntax for |style )?links?\b(?=.{0,30}html)/, avoid: /html (links?|anchors?)|"<a>"/ },
    examples: [['See <a href="/routing/">Routing</a> first.', "See [Routing](/routing/) first."]],
  },
];
