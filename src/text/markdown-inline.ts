import type { Inline } from "./inline.js";

const STARTS = /\\[!-/:-@[-`{-~]|`+|!?\[|\]|<|\{|\*+|_+|~~|\||&#?\w{1,30};|\bhttps?:\/\//g;
const DESTINATION = /\(((?:[^()\n]|\([^()\n]*\))*)\)/y;
const REFERENCE = /\[[^[\]]*\]/y;
const FOOTNOTE = /\[\^[^[\]\s]+\]:?/y;
const AUTOLINK = /<(?:[a-z]+:\/\/|[\w.+-]+@)[^\s<>]*>/y;
const TAG = /<(\/?)(?:([A-Za-z][\w.:-]{0,60})(?=[\s/>])(?:=>|[^<>])*)?>/y;
const LITERAL_TAGS = new Set(["code", "kbd", "samp", "tt", "var", "pre"]);

function closeBracket(inline: Inline, open: number, at: number): number | undefined {
  const image = inline.text[open] === "!";
  const label: [number, number] = [open + (image ? 2 : 1), at];
  const destination = inline.match(DESTINATION, at + 1);
  const tail = destination ?? inline.match(REFERENCE, at + 1);
  if (!tail) return undefined;
  const end = at + 1 + tail[0].length;
  const inside = destination?.[1] ?? "";
  const address = inside.includes("{") ? inside : inside.slice(0, /\s["']/.exec(inside)?.index);
  inline.link(destination ? "inline" : "reference", [open, end], label, [at + 2, at + 2 + address.length], image);
  if (image) return inline.hide(open, end);
  inline.blank(open, open + 1);
  return inline.blank(at, end);
}

/** The offsets of a quoted attribute's value, or an empty range at the tag's start. */
function attribute(tag: string, at: number, name: string): [number, number] {
  const match = new RegExp(`\\s${name}=(?:"[^"]*"|'[^']*'|\\{[^{}]*\\})`).exec(tag);
  return match ? [at + match.index + name.length + 3, at + match.index + match[0].length - 1] : [at, at];
}

function readAngle(inline: Inline, at: number): number | undefined {
  if (inline.text.startsWith("<!--", at)) return readComment(inline, at, "-->");
  const autolink = inline.match(AUTOLINK, at)?.[0];
  if (autolink) {
    const end = at + autolink.length;
    inline.link("angle", [at, end], [at, at], [at + 1, end - 1]);
    return inline.hide(at, end);
  }
  const [tag, closing, name = ""] = inline.match(TAG, at) ?? [];
  if (!tag) return undefined;
  const end = at + tag.length;
  if (closing) return inline.blank(at, end);
  if (LITERAL_TAGS.has(name)) return inline.hideThrough(`</${name}>`, at, end) ?? inline.blank(at, end);
  if (name === "img") inline.link("html", [at, end], attribute(tag, at, "alt"), attribute(tag, at, "src"), true);
  if (name === "a" && tag.includes("href=")) {
    const close = inline.past("</a>", end);
    // An anchor that is never closed, or is closed far away, has no text to speak of.
    const labelEnd = close && close - end < 500 ? close - 4 : end;
    inline.link("html", [at, labelEnd > end ? labelEnd + 4 : end], [end, labelEnd], attribute(tag, at, "href"));
  }
  return tag.endsWith("/>") && !/^[bh]r$/.test(name) ? inline.hide(at, end) : inline.blank(at, end);
}

function readComment(inline: Inline, at: number, closer: string): number | undefined {
  const end = inline.past(closer, at + 2);
  if (!end) return undefined;
  inline.builder.found.comments.push(inline.span(at, end));
  return inline.blank(at, end);
}

/** Shortcodes, Liquid, attribute lists and MDX expressions. */
function readBrace(inline: Inline, at: number): number | undefined {
  const next = inline.text[at + 1];
  if (inline.text.startsWith("{/*", at)) return readComment(inline, at, "*/}");
  if (next === "{" || next === "%") return inline.hideThrough(next === "{" ? "}}" : "%}", at, at + 2);
  return inline.builder.format === "mdx" || /[:#.]/.test(next ?? "") ? inline.hideThrough("}", at, at) : undefined;
}

export function readMarkdownInline(inline: Inline): void {
  const brackets: number[] = [];
  let lastImage = -1;
  inline.run(STARTS, (token, at) => {
    switch (token[0]) {
      case "\\":
        return inline.blank(at, at + 1);
      case "`":
        return inline.codeSpan(token, at);
      case "!":
      case "[": {
        const footnote = inline.match(FOOTNOTE, at)?.[0];
        if (footnote) return inline.blank(at, at + footnote.length);
        brackets.push(at);
        return undefined;
      }
      case "]": {
        const open = brackets.pop();
        if (open === undefined) return undefined;
        // An image inside an image would be hidden once for each level.
        const image = inline.text[open] === "!";
        if (image && open < lastImage) return undefined;
        const end = closeBracket(inline, open, at);
        if (end && image) lastImage = open;
        // Links do not nest.
        else if (end) brackets.length = 0;
        return end;
      }
      case "<":
        return readAngle(inline, at);
      case "{":
        return readBrace(inline, at);
      case "|":
        return inline.block.kind === "row" ? inline.blank(at, at + 1) : undefined;
      case "&":
        return inline.hide(at, at + token.length);
      case "h":
        return brackets.length > 0 ? inline.hide(at, inline.addressEnd(at)) : inline.address(at);
      default:
        return inline.emphasis(token, at);
    }
  });
}
