import type { HitEdit } from "../../rules/edit.js";
import { type Link, type Scanned, sliceOf } from "../../text/regions.js";
import type { Convention } from "../convention.js";
import { each } from "../finders.js";
import { becomes } from "../fixed-by.js";

/** In AsciiDoc the alt text is the first attribute, if that has no name, or the one named `alt`. */
function altOf({ text }: Scanned, { label, form }: Link): string {
  const source = sliceOf(text, label).trim();
  if (form !== "macro") return source;
  return (
    /\balt="?([^"]*)/.exec(source)?.[1] ?? (/^[\w-]+=/.test(source) ? "" : (source.split(/,\s*(?:\w+=|\d)/)[0] ?? ""))
  );
}

const keepsImage = ({ after, found }: HitEdit): boolean =>
  after.images.some(({ target }) => found.includes(sliceOf(after.text, target)));

const image = { category: "structure", fixedBy: keepsImage } as const;

export const IMAGES: Convention[] = [
  {
    ...image,
    name: "alt-text",
    topics: ["images", "alt text", "accessibility"],
    text: "Give every image alt text that says what it shows.",
    why: "It is all that a screen reader, or a failed load, has to offer.",
    anyLanguage: true,
    find: each(
      ({ images }) => images,
      (image, scanned) =>
        /^(?:|image|img|alt(?: text)?|screenshot|picture|\S+\.(?:png|jpe?g|gif|svg))$/i.test(altOf(scanned, image)) &&
        {},
    ),
    stated: { use: /\balt(ernative)?[- ](text|attribute|tag)/ },
    examples: [
      ["![](login.png)", "![The sign-in form](login.png)"],
      ["image::login.png[width=400]", "image::login.png[The sign-in form,width=400]", "asciidoc"],
    ],
  },
  {
    ...image,
    name: "alt-text-preamble",
    topics: ["images", "alt text", "accessibility"],
    text: 'Do not start alt text with "Image of" or "Picture of".',
    why: "A screen reader already says that it is an image.",
    find: each(
      ({ images }) => images,
      (image, scanned) =>
        /^"?(?:an? )?(?:image|picture|photo|graphic) (?:of|showing)\b/i.test(altOf(scanned, image)) && {},
    ),
    stated: { avoid: /"(an )?(image|picture|photo) of/ },
    examples: [["![Image of the sign-in form](login.png)", "![The sign-in form](login.png)"]],
  },
  {
    name: "html-image",
    category: "technical",
    topics: ["images", "Markdown", "HTML", "syntax"],
    text: "Add an image with Markdown's `![alt](path)`, not an HTML `<img>` tag.",
    why: "One form for every image is easier to read and to check.",
    anyLanguage: true,
    find: each(
      ({ images }) => images,
      ({ form }) => form === "html" && {},
    ),
    fixedBy: becomes(/^!\[/),
    stated: { avoid: /"<img>"|html (image|img)/ },
    examples: [['<img src="login.png" alt="The sign-in form">', "![The sign-in form](login.png)"]],
  },
];
