import type { LineState } from "./blocks.js";
import { type Block, TERM_ROW } from "./regions.js";
import { directiveNamed } from "./rst-directives.js";
import { openAfter } from "./rst-inline.js";

/**
 * A line of reStructuredText. The ledger stores its context, so these forms are fixed. N is a column.
 * - `code N`, `comment N`, `markup N`, `csv N`: a block of what is indented past N. `doctest N` ends at a blank line.
 * - `literal N`: after `::`. `arguments N NAME`, `options N NAME`: the head of a directive.
 * - `text N OPENER`: a paragraph, and the inline markup that is open in it. `hanging N OPENER` may go on at any deeper column.
 * - `heading MARK`, `underline`, `table COLUMNS`, `border COLUMNS`, and `cells N CONTEXT` in a `list-table`.
 */
export interface RstLine extends LineState {
  next: string;
  /** The block that the line starts. A line of text with none continues the block above. */
  block?: Block["kind"] | "table" | "csv";
  marker?: string;
  /** Where its text starts, if there is a marker before it. */
  offset?: number;
  /** The name of the directive that it opens. */
  directive?: string;
  /** The opener of the inline markup that it starts inside. */
  open?: string;
}

const ADORNMENT = /^([!-/:-@[-`{-~])\1*$/;
const BORDER = /^(?:\+[-=]+(?:\+[-=]+)*\+|=+(?: +=+)+)$/;
const DIRECTIVE = /^\.\. +(\|[^|]+\| +)?([A-Za-z][\w.:+-]*?) ?::(?: +|$)/;
const FIELD = /^:(?![\s:])(?:[^:`\\]|\\.|:(?![\s`]|$)){1,200}:(?: +|$)/;
const ITEM = /^([-*+•]|(?:\d{1,9}|#|[a-z])[.)]|\((?:\d{1,9}|#|[a-z]|[ivx]{2,4})\))(?: +|$)/;
const OPTION = "--?[A-Za-z\\d][\\w-]*(?:[ =](?:[A-Za-z][\\w-]*|<[^<>]+>))?";
// A footnote, a line of a line block, or a program's option.
const HANGING = new RegExp(`^(?:\\.\\. +\\[[^\\s\\]]+\\](?: +|$)|\\|(?: +|$)|${OPTION}(?:, ${OPTION})*(?:  +|$))`);

function columnOf(line: string, offset: number): number {
  let column = 0;
  for (let at = 0; at < offset; at++) column += line[at] === "\t" ? 8 - (column % 8) : 1;
  return column;
}

const indentOf = (line: string): number => columnOf(line, line.search(/\S|$/));

const lineOf = (kind: RstLine["kind"], context: string, next = context): RstLine => ({ kind, context, next });

/** What follows a line of a paragraph whose text is at `column`. */
function afterText(text: string, state: "text" | "hanging", column: number, open = ""): string {
  const opener = openAfter(text, open);
  if (!opener && text.endsWith("::")) return `literal ${state === "text" ? column : column + 3}`;
  return `${state} ${column} ${opener}`.trimEnd();
}

/** A line that starts with `..`, but for a footnote. */
function openExplicit(text: string, offset: number, column: number): RstLine {
  const [head, substitution, written = ""] = DIRECTIVE.exec(text) ?? [];
  if (head === undefined || substitution) {
    if (/^(?:\.\. +[_|]|__ )/.test(text)) return { ...lineOf("markup", "", `markup ${column}`), offset };
    return lineOf("comment", "", text === ".." ? `arguments ${column} ..` : `comment ${column}`);
  }
  const directive = written.toLowerCase();
  const { argument } = directiveNamed(directive);
  const skipped = argument === "version" ? (/^\S* */.exec(text.slice(head.length))?.[0].length ?? 0) : 0;
  const rest = text.slice(head.length + skipped);
  const line = { ...lineOf("markup", "", `arguments ${column} ${directive}`), directive };
  line.offset = offset + head.length + skipped;
  if (argument === "language") return { ...line, kind: "fence" };
  if (!rest || argument === "image" || argument === "hidden") return line;
  if (argument === "title") return { ...line, kind: "text", block: "title" };
  return { ...line, kind: "text", block: "paragraph", next: afterText(rest, "hanging", column) };
}

/** A line that starts a block. */
function open(line: string, below: string): RstLine {
  let offset = line.search(/\S/);
  let text = line.trim();
  if (BORDER.test(text)) {
    const columns = Array.from(line.matchAll(/\+|(?<!\S)=/g), ({ index }) => index);
    return lineOf("markup", "", `table ${columns.join(",")}`);
  }
  if (text.length > 3 && ADORNMENT.test(text)) return lineOf("markup", "", "");
  const rule = below.trim();
  if (ADORNMENT.test(rule) && rule.length >= Math.min(Math.max(text.length, 2), 4) && !text.startsWith(".. ")) {
    if (indentOf(below) <= offset) return readRstLine(line, `heading ${rule[0]}`, below);
  }
  let marker = "";
  for (let item = ITEM.exec(text); item && offset < 200; item = ITEM.exec(text)) {
    [marker, offset, text] = [item[1] ?? "", offset + item[0].length, text.slice(item[0].length)];
  }
  const column = columnOf(line, offset);
  const label = (HANGING.exec(text) ?? FIELD.exec(text))?.[0];
  if (label !== undefined) {
    const next = afterText(text.slice(label.length), "hanging", column);
    return { ...lineOf("text", "", next), block: "row", offset: offset + label.length };
  }
  if (/^(?:\.\.(?: |$)|__ )/.test(text)) return openExplicit(text, offset, column);
  if (/^>>>(?: |$)/.test(text)) return lineOf("code", "", `doctest ${column}`);
  const next = afterText(text, "text", column);
  if (marker) return { ...lineOf("text", "", next), block: "item", marker, offset };
  // What has a deeper line straight below it is the term of a definition.
  const isTerm = rule !== "" && indentOf(below) > column && !next.startsWith("literal");
  return { ...lineOf("text", "", next), block: isTerm ? "row" : "paragraph", marker: isTerm ? TERM_ROW : "" };
}

/** A directive's line that is blank, or indented under it. */
function inHead(line: string, context: string, below: string): RstLine {
  const [state, column, name = ""] = context.split(" ");
  const { argument, body } = directiveNamed(name);
  const text = line.trim();
  // A comment with no text ends at a blank line.
  if (name === "..") return text ? lineOf("comment", `comment ${column}`) : lineOf("markup", "");
  if (!text) return lineOf("markup", context, body === "text" ? "" : `${body} ${column}`);
  if (state === "options" || FIELD.test(text)) return lineOf("markup", context, `options ${column} ${name}`);
  if (argument === "text" || argument === "version") return open(line, below);
  return lineOf(body === "code" ? "code" : "markup", context);
}

/** Reads a line, given what is open at its start and the line below it. */
export function readRstLine(line: string, context: string, below: string): RstLine {
  const text = line.trim();
  if (context === "") return text ? open(line, below) : lineOf("markup", "");
  const [state, value = "", opener = ""] = context.split(" ");
  const [column, indent] = [Number(value), indentOf(line)];
  const isInside = !text || indent > column;
  const anew = () => readRstLine(line, "", below);
  switch (state) {
    case "text":
    case "hanging": {
      if (!text || (state === "text" ? indent !== column : !isInside)) return anew();
      if (state === "hanging" && !opener && /^:[\w-]+:(?: |$)/.test(text))
        return lineOf("markup", `options ${column} note`);
      // Only a line that would be misread alone needs its context.
      const stored = opener || !/^\p{L}/u.test(text) ? context : "";
      const next = afterText(text, "text", indent, opener).replace(/^text \d+/, `${state} ${column}`);
      return { ...lineOf("text", stored, next), open: opener };
    }
    case "literal":
      if (!text) return lineOf("markup", context);
      if (isInside) return lineOf("code", `code ${column}`);
      return indent === column && /^[>$%#|]/.test(text) ? lineOf("code", `doctest ${column}`) : anew();
    case "doctest":
      return text && indent >= column ? lineOf("code", context) : anew();
    case "code":
    case "comment":
    case "markup":
      return isInside ? lineOf(state, context) : anew();
    case "csv":
      return isInside ? { ...lineOf("text", context), block: "csv" } : anew();
    case "arguments":
    case "options":
      return isInside ? inHead(line, context, below) : anew();
    case "heading":
      return { ...lineOf("text", context, "underline"), block: "heading", marker: value.repeat(3) };
    case "underline":
      return ADORNMENT.test(text) ? lineOf("markup", context, "") : anew();
    case "table":
    case "border":
      if (!text) return state === "table" ? lineOf("markup", context) : anew();
      if (/^[-=+ ]+$/.test(text)) return lineOf("markup", context, `border ${value}`);
      if (indent < Number.parseInt(value, 10)) return anew();
      // A grid ends at any blank line, and a simple table at one after a border.
      return { ...lineOf("text", context, `${/^[|+]/.test(text) ? "border" : "table"} ${value}`), block: "table" };
    case "cells": {
      if (!isInside) return anew();
      const inner = readRstLine(
        line,
        context
          .split(" ")
          .slice(2)
          .join(" ")
          .replace(/^cells .*/, ""),
        below,
      );
      const within = (nested: string) => `cells ${column} ${nested}`.trimEnd();
      const block = inner.block === "item" ? "row" : inner.block;
      return { ...inner, block, context: within(inner.context), next: within(inner.next) };
    }
    default:
      return anew();
  }
}

/** What each line is, given the context that the first one starts in. */
export function readRstLines(lines: readonly string[], start = ""): RstLine[] {
  let context = start;
  return lines.map((line, at) => {
    const read = readRstLine(line, context, lines[at + 1] ?? "");
    context = read.next;
    return read;
  });
}
