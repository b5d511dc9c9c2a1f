import { diffArrays } from "diff";
import type { Nodes } from "mdast";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { shorten } from "../../text/inert.js";

/** Markup that is safe to put in a page. Only the `html` tag makes it, and that escapes whatever else it is given. */
export class Html {
  constructor(readonly source: string) {}
}

type MarkupPart = Html | string | number | false | null | undefined | readonly MarkupPart[];

function render(part: MarkupPart): string {
  if (part instanceof Html) return part.source;
  if (Array.isArray(part)) return part.map(render).join("");
  if (!part && part !== 0) return "";
  // Direction marks and controls would let a line read as other than it is.
  return String(part)
    .replace(/(?![\n\t\u200c\u200d])[\p{Cc}\p{Cf}]/gu, "\ufffd")
    .replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

export const html = (strings: TemplateStringsArray, ...parts: MarkupPart[]): Html =>
  new Html(strings.map((string, at) => string + render(parts[at])).join(""));

const parser = unified().use(remarkParse);

function fromNode(node: Nodes): MarkupPart {
  if (node.type === "inlineCode") return html`<code>${node.value}</code>`;
  return "children" in node ? node.children.map(fromNode) : "value" in node && node.value;
}

/** One line of Markdown. Code spans are kept; all else is shown as text. */
export const inline = (markdown: string): Html => html`${fromNode(parser.parse(markdown))}`;

const LONGEST_SHOWN = 1_500;
const AROUND = 90;

/** A long unchanged stretch keeps only its ends. */
const trim = (text: string): string =>
  text.length > 2 * AROUND
    ? `${text.slice(0, AROUND).replace(/\S{1,20}$/, "")}… ${text.slice(-AROUND).replace(/^\S{1,20}/, "")}`
    : text;

/** A text before and after, with the words that changed marked. */
export function beforeAndAfter(before: string, after: string): Html {
  const [old, fresh] = [shorten(before.trim(), LONGEST_SHOWN), shorten(after.trim(), LONGEST_SHOWN)];
  // Matched from the end, so that what was cut from the front of an address shows as one piece.
  const tokens = (text: string) => (text.match(/[a-z\d\u00c0-\u1fff]+|./gisu) ?? []).reverse();
  const parts = diffArrays(tokens(old), tokens(fresh))
    .reverse()
    .map((part) => ({ ...part, value: part.value.reverse().join("") }));
  const side = (changed: "removed" | "added", other: "removed" | "added") =>
    parts
      .filter((part) => !part[other])
      .map((part) => (part[changed] ? html`<mark>${part.value}</mark>` : trim(part.value)));
  return html`<div class="diff"><del dir="auto">${side("removed", "added")}</del><ins dir="auto">${side("added", "removed")}</ins></div>`;
}
