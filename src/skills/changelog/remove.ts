import { removeItem } from "../learned.js";
import { removeLines } from "../markdown/lines.js";
import { outlineOf } from "../markdown/outline.js";
import { withoutEmptySections } from "../prune.js";
import { signatureOf } from "./entry.js";

/** The text without a rule's unmerged entries, and without headings that were added only for them. */
export function withoutEntries(text: string, id: string, original: string): string {
  const { sections, lines } = outlineOf(text);
  const count = (source: string) => source.split(signatureOf(id)).length;
  for (const block of count(text) > count(original) ? sections.flatMap((section) => section.blocks) : []) {
    // Newest first, so the unmerged entries come before any that were merged.
    const entry = block.children.find(({ first }) => lines[first]?.includes(signatureOf(id)));
    if (!entry) continue;
    const rest = block.type === "list" ? removeItem(text, block, entry) : removeLines(text, entry);
    return withoutEntries(rest, id, original);
  }
  return withoutEmptySections(text, original);
}
