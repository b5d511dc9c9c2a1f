import { type Link, type Scanned, sliceOf } from "../../text/regions.js";
import type { Convention } from "../convention.js";
import { each, either, sure } from "../finders.js";
import { becomes } from "../fixed-by.js";

const ifAsciidoc = <T>(scanned: Scanned, regions: T[]): T[] => (scanned.format === "asciidoc" ? regions : []);
const links = (scanned: Scanned): Link[] => ifAsciidoc(scanned, scanned.links);

const asciidoc = { category: "technical", anyLanguage: true } as const;

export const ASCIIDOC: Convention[] = [
  {
    ...asciidoc,
    name: "link-new-window",
    topics: ["links", "AsciiDoc", "external", "syntax"],
    text: "End the text of an external AsciiDoc link with `^`, so that it opens in a new tab.",
    why: "Readers then keep their place on the page.",
    find: each(links, (link, { text }) => {
      const source = sliceOf(text, link);
      const isExternal = link.form === "macro" && /^(link:)?https?:/.test(source);
      return isExternal && !/\^["\],]|window=|target=|\[\]$/.test(source) && { suggestion: `${source.slice(0, -1)}^]` };
    }),
    fixedBy: becomes(/\^\]|window=/),
    stated: { use: /links?\b.{0,60}new (tab|window)|(caret|"\^").{0,60}\b(links?|new (tab|window))/ },
    examples: [["Read link:https://acme.org/faq[the FAQ].", "Read link:https://acme.org/faq[the FAQ^].", "asciidoc"]],
    fine: ["Read link:/faq/[the FAQ]."],
  },
  {
    ...asciidoc,
    name: "link-macro",
    topics: ["links", "AsciiDoc", "macro", "syntax"],
    text: "Start an AsciiDoc link to a URL with the `link:` macro.",
    why: "One form for every link is easier to search for, and it works next to any punctuation.",
    find: each(links, (link, { text }) => {
      const source = sliceOf(text, link);
      return link.form === "macro" && source.startsWith("http") && sure(`link:${source}`);
    }),
    fixedBy: becomes(/^link:/),
    stated: { use: /"link:" (macro|prefix)|link macro|"link:(url|https?:)/ },
    examples: [["Read https://acme.org/faq[the FAQ].", "Read link:https://acme.org/faq[the FAQ].", "asciidoc"]],
  },
  {
    ...asciidoc,
    name: "xref",
    topics: ["links", "AsciiDoc", "cross-references", "syntax"],
    text: "Write a cross-reference with the `xref:` macro, not with `link:` or `<<...>>`.",
    why: "The build resolves and checks an `xref:`, so it survives a page's move.",
    find: each(links, (link, { text }) => {
      const source = sliceOf(text, link);
      if (source.startsWith("<<")) return { value: "<<" };
      return /^link:(?!\w+:|\{)[^[]*\.(adoc|html)\b/.test(source) && { value: "link:" };
    }),
    fixedBy: becomes(/^xref:/),
    stated: { use: /\bxrefs?\b/ },
    examples: [["See <<routing,Routing>> first.", "See xref:routing[Routing] first.", "asciidoc"]],
  },
  {
    ...asciidoc,
    name: "markdown-in-asciidoc",
    topics: ["AsciiDoc", "syntax", "Markdown", "formatting"],
    text: "Use AsciiDoc's own syntax for headings and code blocks, not Markdown's.",
    why: "Not every AsciiDoc tool reads the Markdown forms.",
    find: either(
      each(
        (scanned) => ifAsciidoc(scanned, scanned.blocks),
        ({ marker, from }) =>
          marker.startsWith("#") && { start: from, end: from + marker.length, ...sure("=".repeat(marker.length)) },
      ),
      each(
        (scanned) => ifAsciidoc(scanned, scanned.fences),
        ({ start }, { text }) => text[start] === "`" && {},
      ),
    ),
    fixedBy: becomes(/\[source|----/),
    stated: {
      use: /asciidoc('s own)? syntax(?=.{0,50}markdown)/,
      avoid: /markdown (syntax|head(ing|er)s?|code (fences?|blocks?))/,
    },
    examples: [["## Install the tool", "== Install the tool", "asciidoc"]],
  },
];
