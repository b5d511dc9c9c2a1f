import { oneLine } from "../text/inert.js";
import { markersIn, mayHoldMarker, withoutMarkers } from "../text/markers.js";
import { byText } from "./markdown/by-text.js";
import { BULLET, cellsOf, plain } from "./markdown/inline.js";
import { columnsOf, labelOf } from "./markdown/labels.js";
import { isBlank, type LineRange, removeBlock, removeLines } from "./markdown/lines.js";
import {
  bodyOf,
  dividerOf,
  type Outline,
  type OutlineBlock,
  outlineOf,
  type Section,
  sourceOf,
} from "./markdown/outline.js";

/** A rule that carries a marker, with the lines that are its own. */
export interface Learned extends LineRange {
  id: string;
  form: "row" | "item" | "paragraph" | "section";
  section: Section;
  /** The row, paragraph or heading that states it. */
  statement: OutlineBlock;
  /** The table or list that it is in. */
  among?: OutlineBlock;
}

/** How many blocks from `start` on are wrong and right examples. */
export function countExamples(outline: Outline, blocks: readonly OutlineBlock[], start: number): number {
  let at = start;
  for (let block = blocks[at]; block && labelOf(outline.lines[block.first] ?? ""); block = blocks[++at]) {
    const last = (outline.lines[block.last] ?? "").trim();
    if (labelOf(last)?.label === last && ["code", "list"].includes(blocks[at + 1]?.type ?? "")) at++;
  }
  return at - start;
}

function findIn(
  outline: Outline,
  section: Section,
  blocks: OutlineBlock[],
  item?: OutlineBlock,
  list?: OutlineBlock,
): Learned[] {
  const idsIn = (block: OutlineBlock) => markersIn(sourceOf(outline, block).join("\n"));
  return blocks.flatMap((block, at): Learned[] => {
    const found = (
      form: Learned["form"],
      { first, last }: LineRange,
      statement = block,
      among?: OutlineBlock,
      marked = block,
    ) => idsIn(marked).map((id) => ({ id, form, first, last, section, statement, among }));
    if (block.type === "list")
      return block.children.flatMap((one) => findIn(outline, section, one.children, one, block));
    if (block.type === "blockquote") return findIn(outline, section, block.children, item, list);
    if (block.type === "table") return block.children.slice(1).flatMap((row) => found("row", row, row, block, row));
    if (block.type !== "paragraph" && block.type !== "html") return [];
    // A formatter may wrap the marker onto a line of its own, where it is a block.
    const previous = blocks[at - 1];
    const alone = block.type === "html" && withoutMarkers(sourceOf(outline, block).join("\n")) === "";
    const statement = alone && previous?.type === "paragraph" ? previous : block;
    if (item && statement === blocks[0]) return found("item", item, statement, list);
    const examples = countExamples(outline, blocks, at + 1);
    const last = (blocks[at + examples] ?? block).last;
    const body = bodyOf(section);
    const whole = examples > 0 && statement === body[0] && last === body.at(-1)?.last && section.children.length === 0;
    if (whole && section.heading && section.depth > 1)
      return found("section", { first: section.heading.first, last }, statement);
    return found("paragraph", { first: statement.first, last }, statement);
  });
}

function findInHeading(section: Section): Learned[] {
  const { heading, title } = section;
  if (!heading) return [];
  const last = (section.children.length === 0 ? bodyOf(section).at(-1) : undefined)?.last ?? heading.last;
  return markersIn(title).map((id) => ({
    id,
    form: "section",
    first: heading.first,
    last,
    section,
    statement: heading,
  }));
}

export const learnedIn = byText((text): Learned[] => {
  if (!mayHoldMarker(text)) return [];
  const outline = outlineOf(text);
  return outline.sections.flatMap((section) => [
    ...findInHeading(section),
    ...findIn(outline, section, section.blocks),
  ]);
});

export function countLearnedLines(text: string): number {
  const spans = learnedIn(text);
  const numbers = spans.flatMap(({ first, last }) => Array.from({ length: last - first + 1 }, (_, at) => first + at));
  return [...new Set(numbers)].filter((at) => !isBlank(outlineOf(text).lines[at])).length;
}

/** The rule as it now reads, as one line of Markdown. */
export function wordingOf(text: string, { form, statement, among, section }: Learned): string {
  const outline = outlineOf(text);
  if (statement.type === "heading") return withoutMarkers(section.title);
  const source = withoutMarkers(
    sourceOf(outline, statement)
      .join("\n")
      .replace(/^[ \t]*>[ \t>]*/gm, ""),
  );
  if (form !== "row" || !among) return oneLine(source.replace(BULLET, ""));
  const cells = cellsOf(source).map((cell) => cell.trim());
  const columns = columnsOf(
    cellsOf(outline.lines[among.first] ?? "").map(plain),
    `${section.title} ${outline.lines[among.first - 2] ?? ""}`,
  );
  const quote = (cell = "") => (/[`\\]/.test(cell) ? cell : `\`${cell}\``);
  if (!columns) return cells.filter(Boolean).join(": ");
  const [wrong, right] = [quote(cells[columns.wrong]), cells[columns.right]];
  return right && right !== "omit" ? `Write ${quote(right)}, not ${wrong}.` : `Leave out ${wrong}.`;
}

/** Takes an item out of its list, with the gap that came with it. */
export function removeItem(text: string, list: OutlineBlock, item: LineRange): string {
  const at = list.children.findIndex(({ first }) => first === item.first);
  const [before, after] = [list.children[at - 1], list.children[at + 1]];
  if (before) return removeLines(text, { first: before.last + 1, last: item.last });
  return after ? removeLines(text, { first: item.first, last: after.first - 1 }) : removeBlock(text, item);
}

function removeOne(text: string, learned: Learned): string {
  const { form, among, section } = learned;
  if (form === "row") return removeLines(text, learned);
  if (!among) return removeBlock(text, learned);
  // Codify starts a section with a list, and starts no list in a section of people's that is empty.
  const body = bodyOf(section);
  const alone = among.children.length === 1 && body.length === 1 && body[0] === among && section.children.length === 0;
  if (!alone || !section.heading || section.depth < 2) return removeItem(text, among, learned);
  const siblings = section.parent?.children ?? [];
  const previous = siblings[siblings.indexOf(section) - 1];
  const divider = previous && dividerOf(previous) && dividerOf(section);
  return removeBlock(text, { first: section.heading.first, last: (divider ?? among).last });
}

/** The text without a rule, and without a section that held nothing else. */
export function withoutLearned(text: string, id: string): string {
  const learned = learnedIn(text).findLast((one) => one.id === id);
  const rest = learned ? removeOne(text, learned) : text;
  return rest.length < text.length ? withoutLearned(rest, id) : text;
}
