import type { Inline } from "./inline.js";
import { FIXED_ROW } from "./regions.js";

// Markup is recognized only at the edge of a word.
const BEFORE = String.raw`(?<![^\s\-:/'"<(\[{\u00a1-\u00bf\u2010-\u2027\u3001-\u301f\uff01-\uff1f])`;
const AFTER = String.raw`(?![^\s\-.,:;!?\\/'")\]}>\u00a1-\u00bf\u2010-\u2027\u3001-\u301f\uff01-\uff1f])`;
const NAME = String.raw`[A-Za-z\d]{1,60}(?:[-_.:+][A-Za-z\d]{1,60}){0,9}`;
const TICKS = `(?:\`\`|(?::${NAME}:|_)?\`(?!\`))(?=\\S)`;

const STARTS = new RegExp(
  String.raw`\\.|\bhttps?://|${BEFORE}(?:${TICKS}|(?:\*\*|\*(?!\*)|\|(?!\|))(?=\S)|(?:\[[#*\w.-]{1,60}\]_|${NAME}__?)${AFTER})`,
  "g",
);
const OPENING_TICKS = new RegExp(BEFORE + TICKS, "g");

const closer = (mark: string, suffix = "") =>
  new RegExp(`${mark}(?<=(?:[^\\s\\\\]|\\\\[ \\\\])${mark})${suffix}${AFTER}`, "g");
const CLOSERS: Record<string, RegExp> = {
  "``": new RegExp(`\`\`(?<=\\S\`\`)${AFTER}`, "g"),
  "`": closer("`", `(?:__?|:${NAME}:)?`),
  "**": closer("\\*\\*"),
  "*": closer("\\*"),
  "|": closer("\\|", "_{0,2}"),
};

const markOf = (opener: string): string => (opener !== "``" && opener.endsWith("`") ? "`" : opener);

function closerAfter(text: string, opener: string, from: number): RegExpExecArray | undefined {
  const pattern = CLOSERS[markOf(opener)];
  if (pattern) pattern.lastIndex = from;
  return pattern?.exec(text) ?? undefined;
}

/** A mark between quotes or brackets, as in `"*"`, is only mentioned. */
const isMentioned = (text: string, start: number, end: number): boolean =>
  /^(?:""|''|\(\)|\[\]|\{\}|<>|“”|‘’)$/.test(`${text[start - 1]}${text[end]}`);

/** The literal, role or link that is open at the end of a line, as its opener, given the one at the start. */
export function openAfter(line: string, open: string): string {
  if (!line.includes("`")) return open;
  for (let [at, opener] = [0, open]; ; opener = "") {
    if (!opener) {
      OPENING_TICKS.lastIndex = at;
      const match = OPENING_TICKS.exec(line);
      if (!match) return "";
      at = OPENING_TICKS.lastIndex;
      if (isMentioned(line, match.index, at)) continue;
      opener = match[0];
    }
    const close = closerAfter(line, opener, at + 1);
    if (!close) return opener;
    at = close.index + close[0].length;
  }
}

const LINK_ROLE = /^:(?:[\w+-]+:)*(?:ref|doc|numref|term|download|any|pep|rfc):/;
const TEXT_ROLE = /^_|^:(?:guilabel|menuselection|kbd|abbr|dfn|sub|sup|emphasis|strong):/;

/** What stands between single backticks: a link if an underscore follows, and else a role. No role is prose. */
function readInterpreted(inline: Inline, opener: string, at: number, from: number, to: number, end: number): number {
  const inside = inline.text.slice(from, to);
  const angle = inside.endsWith(">") ? inside.lastIndexOf("<") : -1;
  const labelEnd = from + (angle < 0 ? inside : inside.slice(0, angle).trimEnd()).length;
  const target: [number, number] = angle < 0 ? [to, to] : [from + angle + 1, to - 1];
  if (opener === "`" && inline.text[end - 1] === "_") {
    const isAddress = angle >= 0 && !inside.endsWith("_>");
    const form = isAddress ? (labelEnd > from ? "inline" : "angle") : "reference";
    inline.link(form, [at, end], [from, labelEnd], target);
    if (labelEnd === from) return inline.hide(at, end);
    for (const { 0: address, index } of inside.slice(0, labelEnd - from).matchAll(/\bhttps?:\/\/\S+/g))
      inline.hide(from + index, from + index + address.length);
    inline.blank(at, from);
    return inline.blank(labelEnd, end);
  }
  if (LINK_ROLE.test(opener)) inline.link("reference", [at, end], [from, from], angle < 0 ? [from, to] : target);
  else if (!TEXT_ROLE.test(opener)) inline.builder.found.codeSpans.push(inline.span(at, end));
  return inline.hide(at, end);
}

/** `open` is the opener of what the block starts inside, if it is an excerpt or a later line of a table's cell. */
export function readRstInline(inline: Inline, open = ""): void {
  const { text, builder, block } = inline;
  const unclosed = new Set<string>();
  function enclosed(opener: string, at: number, from: number): number | undefined {
    const close = unclosed.has(markOf(opener)) ? undefined : closerAfter(text, opener, from + 1);
    if (!close) {
      unclosed.add(markOf(opener));
      // In a cell, or where an excerpt stops, it may close on the next line. Elsewhere it stays, to show as broken.
      const goesOn = block.marker === FIXED_ROW || block.end === builder.text.length;
      if (goesOn) inline.blank(at, from);
      return /.`$/.test(opener) || from === 0 ? inline.hide(opener[0] === ":" ? at : from, text.length) : undefined;
    }
    const end = close.index + close[0].length;
    if (opener[0] === "*") {
      builder.found.emphases.push({ ...inline.span(at, end), marker: opener });
      inline.blank(at, from);
      return inline.blank(close.index, end);
    }
    if (opener === "``") builder.found.codeSpans.push(inline.span(at, end));
    return markOf(opener) === "`" ? readInterpreted(inline, opener, at, from, close.index, end) : inline.hide(at, end);
  }

  const done = open ? (enclosed(open, 0, 0) ?? 0) : 0;
  inline.run(STARTS, (token, at) => {
    const end = at + token.length;
    if (at < done) return done;
    if (token[0] === "\\") return inline.blank(at, at + 1);
    if (token.endsWith("//")) return inline.address(at);
    if (token.endsWith("]_")) return inline.blank(at, end);
    if (!token.endsWith("_")) return isMentioned(text, at, end) ? undefined : enclosed(token, at, end);
    inline.link("reference", [at, end], [at, at + token.search(/_+$/)], [end, end]);
    return inline.blank(at + token.search(/_+$/), end);
  });
}
