import type { Format } from "./format.js";
import { readRstLines } from "./rst-blocks.js";

/** `fence` is the line that opens a code block; `markup` holds nothing for a reader. */
type LineKind = "text" | "fence" | "code" | "front-matter" | "comment" | "markup";

export interface LineState {
  kind: LineKind;
  /**
   * What is open at the line's start. The ledger stores it, so these forms are fixed:
   * `` (nothing), `fence INDENT MARKER`, `indented`, and `KIND CLOSER`, where no closer means a blank line.
   * reStructuredText has forms of its own.
   */
  context: string;
}

type LineTransition = [kind: LineKind, next: string];

const indentOf = (line: string): number => (/^[ \t]*/.exec(line)?.[0] ?? "").replaceAll("\t", "    ").length;

const FENCE = /^([ \t>]*(?:(?:[-*+]|\d{1,9}[.)])[ \t]+)?)(`{3,}(?=[^`]*$)|~{3,})/;

/** Blocks that run from the start of a line to a closing text. */
const ENCLOSED: [opener: RegExp, kind: LineKind, closer: string][] = [
  [/^<!--/, "comment", "-->"],
  [/^\{\s*\/\*/, "comment", "*/"],
  [/^\{%-? ?comment\b/, "comment", "endcomment"],
  [/^\{%-? ?highlight\b/, "code", "endhighlight"],
  [/^\{\{[<%] ?(highlight|mermaid)\b/, "code", "/$1"],
  [/^<(pre|script|style|svg)(?=[\s>]|$)(?!.*\/>$)/, "code", "</$1>"],
  [/^\$\$/, "code", "$$"],
];

function openMarkdown(line: string, format: Format): LineTransition {
  if (!/[`~<{$]|^(?:import|export) /.test(line)) return ["text", ""];
  const [, prefix, marker] = FENCE.exec(line) ?? [];
  if (prefix !== undefined) {
    return ["fence", `fence ${prefix.includes(">") ? ">" : prefix.replaceAll("\t", "    ").length} ${marker}`];
  }
  if (format === "mdx" && /^(import|export) /.test(line)) return ["markup", /["'];?$/.test(line) ? "" : "markup"];
  const text = line.trim();
  if (!/^[<{$]/.test(text)) return ["text", ""];
  for (const [opener, kind, template] of ENCLOSED) {
    const match = opener.exec(text);
    if (!match) continue;
    const closer = template.replace("$1", match[1] ?? "");
    if (!text.includes(closer, match[0].length)) return [kind, `${kind} ${closer}`];
    return [kind === "comment" && !/(-->|\})$/.test(text) ? "text" : kind, ""];
  }
  return /^(<[A-Za-z][\w.-]*(\s|$)|\{\{<)/.test(text) && !closesTag(text) ? ["markup", "markup >"] : ["text", ""];
}

const closesTag = (line: string): boolean => /(?<!=)>/.test(line);

function openAsciidoc(line: string): LineTransition {
  const text = line.trimEnd();
  if (/^(-{4,}|\.{4,}|\+{4,})$/.test(text)) return ["fence", `fence 0 ${text}`];
  if (/^```[^`]*$/.test(text)) return ["fence", "fence 0 ```"];
  if (/^\/{4,}$/.test(text)) return ["comment", `comment ${text}`];
  if (text.startsWith("//")) return ["comment", ""];
  if (/^:!?\w[\w-]*!?:(\s|$)/.test(text)) return ["front-matter", ""];
  return ["text", /^\[(source|listing|literal)\b.*\]$/.test(text) ? "source" : ""];
}

function closesFence(line: string, indent: string, marker: string, format: Format): boolean {
  if (format === "asciidoc") return line.trimEnd() === marker;
  const text = (indent === ">" ? line.replace(/^[ \t>]*/, "") : line).trim();
  if (!text.startsWith(marker) || !/^(`+|~+)$/.test(text)) return false;
  return indent === ">" || format === "mdx" || indentOf(line) < Number(indent) + 4;
}

function step(line: string, context: string, format: Format): LineTransition {
  const open = format === "asciidoc" ? openAsciidoc : openMarkdown;
  if (context === "") return open(line, format);
  // Most lines in a fence show at a glance that they do not close it.
  if (context.startsWith("fence ") && context[6] !== ">" && !line.includes(context.slice(-3))) return ["code", context];
  const [state, closer = "", marker = ""] = context.split(" ");
  const blank = line.trim() === "";
  switch (state) {
    case "fence":
      if (closer === ">" && !line.trimStart().startsWith(">")) return open(line, format);
      return closesFence(line, closer, marker, format) ? ["markup", ""] : ["code", context];
    case "front-matter":
      return line.trimEnd() === closer ? ["markup", ""] : ["front-matter", context];
    case "source": {
      // After `[source]` come a title or more attributes, then a delimited block or one paragraph of code.
      const [kind, next] = open(line, format);
      if (kind !== "text" || blank) return [kind, next];
      return /^(\.[^\s.]|\[.*\]$)/.test(line) ? ["text", context] : ["code", "code"];
    }
    case "indented":
      return ["code", ""];
    case "code":
    case "comment":
    case "markup": {
      if (closer === ">") return [state, blank || closesTag(line) ? "" : context];
      return [state, (closer ? line.includes(closer) : blank) ? "" : context];
    }
    default:
      return open(line, format);
  }
}

function opensFrontMatter(lines: readonly string[]): string | undefined {
  const marker = lines[0]?.trimEnd();
  if (marker !== "---" && marker !== "+++") return undefined;
  const closed = lines.some((line, at) => at > 0 && line.trimEnd() === marker);
  return closed || /^[\w-]+ ?[:=]/.test(lines[1] ?? "") ? `front-matter ${marker}` : undefined;
}

// List items, admonitions, tabs and tags: what is indented under one of these is its text, not code.
const CONTAINER = /^[ \t]*(?:(?:[-*+:]|\d{1,9}[.)])[ \t]+|(?=[<{]|!!!|\?\?\?|=== |\[\^))/;

/** The least indent that makes a later line code, once `line` is read. */
function codeIndentAfter(line: string, least: number): number {
  const container = CONTAINER.exec(line)?.[0];
  if (container !== undefined) return Math.max(container.length, indentOf(line) + 4) + 4;
  return /^\S/.test(line) ? 4 : least;
}

/** What each line is, given the context that the first one starts in. */
export function readLines(lines: readonly string[], format: Format, start = ""): LineState[] {
  if (format === "plain") return lines.map(() => ({ kind: "text", context: "" }));
  if (format === "rst") return readRstLines(lines, start);
  const frontMatter = start === "" ? opensFrontMatter(lines) : undefined;
  let next = start;
  // An excerpt may start inside a list, so nothing is indented code until a line shows where the margin is.
  let codeIndent = start === "indented" ? indentOf(lines[0] ?? "") : Number.POSITIVE_INFINITY;
  let mayBeCode = false;
  return lines.map((line, at): LineState => {
    if (at === 0 && frontMatter) {
      next = frontMatter;
      return { kind: "markup", context: "" };
    }
    const blank = line.trim() === "";
    const indented =
      next === "" &&
      mayBeCode &&
      !blank &&
      (format === "asciidoc"
        ? /^[ \t]+(?![ \t]|[-*.]+ |\d+\. |\|)/.test(line)
        : format === "markdown" && indentOf(line) >= codeIndent && !FENCE.test(line));
    const context = indented ? "indented" : next;
    const [kind, after] = step(line, context, format);
    if (format === "markdown" && context === "" && !blank) codeIndent = codeIndentAfter(line, codeIndent);
    mayBeCode = blank || context === "indented";
    next = after;
    return { kind, context };
  });
}

/** For each line, the block state at its start: "" in ordinary text. Lines have no line ends. */
export const blockContexts = (lines: readonly string[], format: Format): string[] =>
  readLines(lines, format).map((line) => line.context);
