import { linkedPath, linksOf, linkTo } from "../find/links.js";
import { insertBlock, linesOf, removeBlock } from "../markdown/lines.js";
import { endOf, outlineOf } from "../markdown/outline.js";
import { openingOf } from "../place/sections.js";
import { isOurs } from "../templates.js";

/** In a skill that people wrote, the link must also say that its rules are not the whole job. */
function sentences(from: string, to: string): { ours: string; theirs: string } {
  const link = `[real corrections by this repository's reviewers](${linkTo(from, to)})`;
  return {
    ours: `First read the ${link}, and make edits of the same kinds.`,
    theirs: `Before you write or review text, read the ${link}, and edit as they do. The rules here are not the whole job: most of their edits follow no rule.`,
  };
}

/** After the file's opening words, where its reader cannot miss it. A link that people moved or reworded stands. */
export function withLink(text: string, from: string, to: string): string {
  if (linksOf(text).some(({ target }) => linkedPath(from, target) === to)) return text;
  const { ours, theirs } = sentences(from, to);
  const opening = openingOf(outlineOf(text));
  // A lead-in stays with the list or the code that it announces, so the link goes after them all.
  return insertBlock(text, endOf({ ...opening, children: [] }), [isOurs(text) ? ours : theirs]);
}

export function withoutLink(text: string, from: string, to: string): string {
  const written = Object.values(sentences(from, to));
  const at = linesOf(text).findIndex((line) => written.includes(line));
  return at < 0 ? text : removeBlock(text, { first: at, last: at });
}
