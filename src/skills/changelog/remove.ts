import { removeItem } from "../learned.js";
import { removeLines } from "../markdown/lines.js";
import { outlineOf } from "../markdown/outline.js";
import { withoutEmptySections } from "../prune.js";
import { signatureOf } from "./entry.js";

/** The text without the rule's newest entry, if `wanted` accepts its first line. */
function withoutNewest(text: string, id: string, wanted: (line: string) => boolean): string {
  const { sections, lines } = outlineOf(text);
  for (const block of sections.flatMap((section) => section.blocks)) {
    const entry = block.children.find(({ first }) => lines[first]?.includes(signatureOf(id)));
    if (!entry) continue;
    if (!wanted(lines[entry.first] ?? "")) break;
    return block.type === "list" ? removeItem(text, block, entry) : removeLines(text, entry);
  }
  return text;
}

/**
 * The text without a rule's unmerged entries and the headings that held only them. An `[instruction]` goes even if it
 * was merged, as happens when people delete the rule from the follow-up PR and merge at once.
 */
export function withoutEntries(text: string, id: string, original: string): string {
  const count = (source: string) => source.split(signatureOf(id)).length;
  const rest = withoutNewest(
    text,
    id,
    (line) => count(text) > count(original) || /\[(?:instruction|fact|check)\]/.test(line),
  );
  if (rest === text) return text;
  const pruned = withoutEmptySections(rest, count(text) > count(original) ? original : "");
  return count(pruned) > count(original) ? withoutEntries(pruned, id, original) : pruned;
}
