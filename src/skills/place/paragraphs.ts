import type { Rule } from "../../rules/rule.js";
import { labelOf } from "../markdown/labels.js";
import { bodyOf, type Outline, type Section } from "../markdown/outline.js";
import { itemLines } from "./lists.js";
import type { Placement } from "./placement.js";
import { lineOf } from "./wording.js";

function frontMatterEnd({ sections: [root] }: Outline): number {
  return root.blocks.find(({ type }) => /^(yaml|toml)$/.test(type))?.last ?? -1;
}

/** The lines of a section's own text that a block may follow, the last first: never between a lead-in and its sequel. */
function gapsIn(outline: Outline, section: Section): number[] {
  const body = bodyOf(section);
  const gaps = body
    .filter((block, at) => {
      const next = body[at + 1];
      if (block.type === "yaml") return next === undefined;
      if (!next) return block.type !== "paragraph" || !/:\W{0,2}$/.test(outline.lines[block.last] ?? "");
      return (
        block.type === "paragraph" &&
        /[.!?。]\W{0,2}$/.test(outline.lines[block.last] ?? "") &&
        !labelOf(outline.lines[block.first] ?? "")
      );
    })
    .map(({ last }) => last)
    .reverse();
  const top = section.heading?.last ?? frontMatterEnd(outline);
  // After a last line with no end, a diff would show that line as changed.
  const ended = (line: number) => Number(line < outline.lines.length - 1);
  return [...new Set([...gaps, top])].sort((a, b) => ended(b) - ended(a)).slice(0, 3);
}

/**
 * A paragraph in a section's own text. Above subsections, and after a table or code, it starts a list. So
 * does a rule about words, since more will follow, and it keeps away from a list of other things.
 */
export function inText(outline: Outline, section: Section, rule: Rule, score: number): Placement[] {
  const body = bodyOf(section).filter(({ type }) => type !== "yaml");
  const open = body.length === 0 && (section.children.length > 0 || section.depth < 2);
  const touchesList = (after: number) =>
    [body.find(({ last }) => last === after), body.find(({ first }) => first > after)].some(
      (one) => one?.type === "list",
    );
  const gaps = gapsIn(outline, section).filter((after) => !rule.forms || !touchesList(after));
  return gaps.map((after) => {
    const before = body.find(({ last }) => last === after)?.type;
    const asItem =
      open ||
      rule.forms !== undefined ||
      rule.code !== undefined ||
      before === "table" ||
      before === "code" ||
      (rule.procedure !== undefined && body.length > 0);
    const lines = asItem ? itemLines(rule, "- ") : [[lineOf(rule), ...(rule.procedure?.steps ?? [])].join(" ")];
    return { form: asItem ? "item" : "paragraph", after, lines, apart: true, section: section.title, score };
  });
}

/** The last resort, for a file in which a fence or a comment is never closed. */
export function atTop(outline: Outline, rule: Rule): Placement {
  return {
    form: "item",
    after: frontMatterEnd(outline),
    lines: itemLines(rule, "- "),
    apart: true,
    section: "",
    score: 0,
  };
}
