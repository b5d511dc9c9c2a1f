import type { Inline } from "./inline.js";

const STARTS =
  /`+|\b(?:https?:\/\/|(?:link|xref|mailto|image|kbd|btn|menu|pass|icon|footnote|stem|anchor):)|<<|\[\[|\[[.\w-]{1,40}\](?=[#*_`])|\{[\w-]{1,80}\}|\+{2,3}|\*+|_+|#+|\||&#?\w{1,30};|::(?=\s|$)| \+$/gm;
const TARGET = /[^\s[\]]{0,500}/y;
const MENU = /[^\n[\]]{0,80}/y;

/** `name:target[text]`. An address, or an attribute that holds one, is a macro without the name. */
function readMacro(inline: Inline, token: string, at: number): number | undefined {
  const named = token.endsWith(":");
  const from = at + token.length;
  const open = from + (inline.match(token === "menu:" ? MENU : TARGET, from)?.[0].length ?? 0);
  const end = inline.text[open] === "[" ? inline.past("]", open) : undefined;
  if (!end) {
    if (token.startsWith("http")) return inline.address(at);
    if (!named) return inline.hide(at, from);
    return open === from ? undefined : inline.hide(at, open);
  }
  const target: [number, number] = [named ? from : at, open];
  if (token === "image:") inline.link("macro", [at, end], [open + 1, end - 1], target, true);
  if (named && !/^(link|xref|mailto):/.test(token)) return inline.hide(at, end);
  const inside = inline.text.slice(open + 1, end - 1);
  const labelEnd = open + 1 + (/\^$|(?:^|,) ?(?:window|role|target|opts)=/.exec(inside)?.index ?? inside.length);
  inline.link(token === "xref:" ? "reference" : "macro", [at, end], [open + 1, labelEnd], target);
  if (labelEnd === open + 1) return inline.hide(at, end);
  inline.blank(labelEnd, end);
  return inline.blank(at, open + 1);
}

const CROSS_REFERENCE = /<<([^<>,\n]+)(?:,([^<>]*))?>>/y;

function readCrossReference(inline: Inline, at: number): number | undefined {
  const [whole, id = "", label = ""] = inline.match(CROSS_REFERENCE, at) ?? [];
  if (!whole) return undefined;
  const end = at + whole.length;
  const labelStart = end - 2 - label.length;
  inline.link("reference", [at, end], [labelStart, end - 2], [at + 2, at + 2 + id.length]);
  if (!label) return inline.hide(at, end);
  inline.blank(end - 2, end);
  return inline.blank(at, labelStart);
}

export function readAsciidocInline(inline: Inline): void {
  inline.run(STARTS, (token, at) => {
    const end = at + token.length;
    switch (token[0]) {
      case "`":
        return inline.codeSpan(token, at);
      case "<":
        return readCrossReference(inline, at);
      case "[":
        return token === "[[" ? inline.hideThrough("]]", at, end) : inline.blank(at, end);
      case "+":
        return inline.hideThrough(token, at, end);
      case "*":
      case "_":
      case "#":
        return inline.emphasis(token, at);
      case "|":
        return inline.block.kind === "row" ? inline.blank(at, end) : undefined;
      case "&":
        return inline.hide(at, end);
      case ":":
      case " ":
        return inline.blank(at, end);
      default:
        return readMacro(inline, token, at);
    }
  });
}
