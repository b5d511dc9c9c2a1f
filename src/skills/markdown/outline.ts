import type { Nodes, RootContent } from "mdast";
import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { type Processor, unified } from "unified";
import { LIMITS } from "../../limits.js";
import { byText } from "./by-text.js";
import { isBlank, type LineRange, linesOf } from "./lines.js";

export interface OutlineBlock extends LineRange {
  type: Nodes["type"];
  /** A list's items, a table's rows, or the blocks in an item or a quote. */
  children: OutlineBlock[];
}

export interface Section {
  title: string;
  /** 0 for what comes before the first heading. */
  depth: number;
  heading?: OutlineBlock;
  /** Up to the next heading of any depth. */
  blocks: OutlineBlock[];
  parent?: Section;
  children: Section[];
}

export interface Outline {
  text: string;
  lines: string[];
  /** In the file's order. The first has no heading. */
  sections: [Section, ...Section[]];
}

// Only blocks matter here, and remark is quadratic on some runs of brackets and asterisks.
const INLINE =
  "attention autolink characterEscape characterReference codeText definition emailAutolink gfmFootnoteCall " +
  "gfmFootnoteDefinition gfmPotentialFootnoteCall hardBreakEscape htmlText labelEnd labelStartImage labelStartLink " +
  "protocolAutolink strikethrough wwwAutolink";

function blocksOnly(this: Processor): void {
  const data = this.data();
  data.micromarkExtensions?.push({ disable: { null: INLINE.split(" ") } });
  for (const extension of data.fromMarkdownExtensions?.flat() ?? []) extension.transforms = [];
}

const parser = unified().use(remarkParse).use(remarkGfm).use(remarkFrontmatter, ["yaml", "toml"]).use(blocksOnly);

/** How many lists and quotes a line may be inside. */
function nestingOf(line: string): number {
  const opening = /^(?:[ \t>]|[-*+][ \t]|\d{1,9}[.)][ \t]){0,400}/.exec(line)?.[0] ?? "";
  const indent = (/^[ \t]*/.exec(opening)?.[0] ?? "").replaceAll("\t", "    ").length;
  return (opening.match(/[-*+>.)]/g)?.length ?? 0) + (BULLET_AFTER_INDENT.test(opening) ? indent / 4 : 0);
}

const BULLET_AFTER_INDENT = /^[ \t]*[-*+\d]/;

/** Why a text is not given to remark, whose time grows faster than long tables, long paragraphs and deep lists do. */
export function whyUnparsed(text: string): string | undefined {
  const lines = linesOf(text);
  if (lines.length > LIMITS.ruleFileLines) return `has more than ${LIMITS.ruleFileLines} lines. Split the file`;
  if (text.split("|").length > LIMITS.tableCells)
    return `has more than ${LIMITS.tableCells} table cells. Split the file`;
  let start = 0;
  for (const [at, line] of lines.entries()) {
    if (isBlank(line) || /^\s*([-*+#]|\d+\.)/.test(line)) start = at + 1;
    if (at - start >= LIMITS.blockLines)
      return `has a block of over ${LIMITS.blockLines} lines at line ${start + 1}. Split it`;
    if (line.length > LIMITS.lineLength)
      return `has over ${LIMITS.lineLength} characters on line ${at + 1}. Break the line`;
    if (nestingOf(line) > LIMITS.nesting && /[^-*\s]/.test(line)) {
      return `nests more than ${LIMITS.nesting} deep on line ${at + 1}. Flatten it`;
    }
  }
  return undefined;
}

const CONTAINERS = new Set(["list", "listItem", "table", "blockquote"]);

/** `end` is the last line that the nodes may take: remark runs a fence that is never closed into the next block. */
function toBlocks(nodes: readonly RootContent[], lines: string[], end: number): OutlineBlock[] {
  const firstOf = (node: RootContent) => (node.position?.start.line ?? 1) - 1;
  return nodes.map((node, at) => {
    const [first, next] = [firstOf(node), nodes[at + 1]];
    let last = Math.max(first, Math.min((node.position?.end.line ?? 1) - 1, next ? firstOf(next) - 1 : end));
    while (last > first && isBlank(lines[last])) last--;
    const inner: RootContent[] = CONTAINERS.has(node.type) && "children" in node ? node.children : [];
    return { type: node.type, first, last, children: toBlocks(inner, lines, last) };
  });
}

function parse(text: string): Outline {
  const lines = linesOf(text);
  let current: Section = { title: "", depth: 0, blocks: [], children: [] };
  const sections: Outline["sections"] = [current];
  // After front matter that is never closed, remark sees no lists or quotes.
  const unclosed =
    /^(---|\+\+\+)\s/.test(text) && !lines.some((line, at) => at > 0 && line.trimEnd() === lines[0]?.trimEnd());
  const nodes = whyUnparsed(text) ? [] : parser.parse(unclosed ? ` ${text}` : text).children;
  for (const [at, block] of toBlocks(nodes, lines, lines.length - 1).entries()) {
    const node = nodes[at];
    if (node?.type !== "heading") {
      current.blocks.push(block);
      continue;
    }
    let parent = current;
    while (parent.parent && parent.depth >= node.depth) parent = parent.parent;
    const title = node.children.map((child) => ("value" in child ? child.value : " ")).join("");
    current = {
      title: title.replaceAll("\n", " "),
      depth: node.depth,
      heading: block,
      blocks: [],
      parent,
      children: [],
    };
    parent.children.push(current);
    sections.push(current);
  }
  return { text, lines, sections };
}

export const outlineOf = byText(parse);

export const sourceOf = ({ lines }: Outline, { first, last }: LineRange): string[] => lines.slice(first, last + 1);

/** The section's blocks, less a rule that divides it from the next. */
export function bodyOf({ blocks }: Section): OutlineBlock[] {
  return blocks.slice(0, blocks.findLastIndex((block) => block.type !== "thematicBreak") + 1);
}

/** The last line of a section with its subsections, or -1 for an empty file. */
export function endOf(section: Section): number {
  const child = section.children.at(-1);
  return child ? endOf(child) : ((bodyOf(section).at(-1) ?? section.heading)?.last ?? -1);
}

/** The rule that divides a section, with its subsections, from the next. */
export function dividerOf(section: Section): OutlineBlock | undefined {
  const child = section.children.at(-1);
  return child ? dividerOf(child) : section.blocks.slice(bodyOf(section).length).at(-1);
}

/** From the nearest outward, without the part before the first heading. */
export const ancestorsOf = ({ parent }: Section): Section[] =>
  parent?.heading ? [parent, ...ancestorsOf(parent)] : [];
