import { countExamples } from "./learned.js";
import { removeBlock, removeLines } from "./markdown/lines.js";
import { bodyOf, endOf, outlineOf, type Section } from "./markdown/outline.js";

/** Drops the headings that `original` does not have, and that have nothing left under them but examples. */
export function withoutEmptySections(text: string, original: string): string {
  const outline = outlineOf(text);
  const count = (source: string, { title, parent }: Section) =>
    outlineOf(source).sections.filter((one) => one.title === title && one.parent?.title === parent?.title).length;
  const empty = outline.sections.find(
    (section) =>
      (section.depth > 1 || section !== outline.sections[1]) &&
      section.heading &&
      section.children.length === 0 &&
      countExamples(outline, bodyOf(section), 0) === bodyOf(section).length &&
      count(text, section) > count(original, section),
  );
  if (!empty?.heading) return text;
  const span = { first: empty.heading.first, last: endOf(empty) };
  // An underlined heading that follows with no gap needs the blank line above.
  const remove = /^[^#\s]/.test(outline.lines[span.last + 1] ?? "") ? removeLines : removeBlock;
  return withoutEmptySections(remove(text, span), original);
}
