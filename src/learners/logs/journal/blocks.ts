import { moodOf } from "../lesson/mood.js";
import { ITEM, indentOf, type Line } from "../markdown.js";

export const BOLD_LEAD = /^\*\*([^*]{1,200}?)(?:\*\*(?: \[[\w ]{1,20}\])?(?::| [—–-]{1,2} |$)|[:.]\*\*)\s*/;
const DATED = /^\W{0,3}\d{4}-\d\d-\d\d/;
const DECORATION = /^[-*_]{3,}\s*$|^\W{0,3}(?:last )?updated\W{0,3}:/i;

export const isRow = ({ text, fenced }: Line): boolean => !fenced && text.trimStart().startsWith("|");

/** An `item` is a list item, or a paragraph that opens with a date or with bold words. */
export interface Block {
  kind: "item" | "table" | "prose";
  lines: [Line, ...Line[]];
}

/** Whether a paragraph ends in an order or a condition that a list completes. */
function leadsList({ lines }: Block): boolean {
  const lead = lines.findLast((line) => line.text.trim() && !indentOf(line) && !ITEM.test(line.text))?.text ?? "";
  return /[:：]\**$/.test(lead) && (moodOf(lead) === "order" || /\b(?:if|when|always|never)\b/i.test(lead));
}

/** The kind of block that a line starts, or none if it goes on with the open one. */
function startedBy(line: Line, open: Block | undefined, isApart: boolean): Block["kind"] | undefined {
  const isItem = ITEM.test(line.text);
  const hangs = open?.kind === "item" && indentOf(line) > indentOf(open.lines[0]) + Number(isItem);
  if (!line.text.trim() || line.fenced || hangs) return undefined;
  if (isRow(line)) return open?.kind === "table" && !isApart ? undefined : "table";
  if (isItem) return open && !ITEM.test(open.lines[0].text) && leadsList(open) ? undefined : "item";
  const opens = DATED.test(line.text) || (BOLD_LEAD.test(line.text) && !line.text.endsWith(":**"));
  if (opens && (isApart || open?.kind === "item")) return "item";
  return open && !isApart && open.kind !== "table" ? undefined : "prose";
}

export function blocksOf(body: readonly Line[]): Block[] {
  const blocks: Block[] = [];
  for (const [at, line] of body.entries()) {
    if (!line.fenced && DECORATION.test(line.text)) continue;
    const kind = startedBy(line, blocks.at(-1), !body[at - 1]?.text.trim());
    if (kind) blocks.push({ kind, lines: [line] });
    else blocks.at(-1)?.lines.push(line);
  }
  return blocks;
}
