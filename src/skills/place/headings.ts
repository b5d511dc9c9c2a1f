import type { Example, Rule } from "../../rules/rule.js";
import { code, fence } from "../../text/inert.js";
import { BULLET } from "../markdown/inline.js";
import { type ExampleSide, labelOf } from "../markdown/labels.js";
import { isBlank } from "../markdown/lines.js";
import { dividerOf, endOf, type Outline, type Section, sourceOf } from "../markdown/outline.js";
import { THEMES, themesIn, themesOf } from "../themes.js";
import { itemLines } from "./lists.js";
import type { Placement } from "./placement.js";
import type { Ranked } from "./rank.js";
import { hasExamples, takesRules } from "./sections.js";
import { excerpt, lineOf, titleOf, topicOf } from "./wording.js";

/** Underlined or closed with hashes if a neighbour of its depth is. */
function headingLines(outline: Outline, depth: number, title: string): string[] {
  const model = outline.sections.find((section) => section.depth === depth)?.heading;
  if (model && model.last > model.first) return [title, "-".repeat(Math.max(3, title.length))];
  const hashes = "#".repeat(depth);
  return [
    `${hashes} ${title}${model && outline.lines[model.first]?.endsWith(" #".padEnd(depth + 1, "#")) ? ` ${hashes}` : ""}`,
  ];
}

/** One side of an example, written as `section` writes that side: on the label's line, fenced, or as a list. */
function sideLines(outline: Outline, section: Section, side: ExampleSide, example: Example): string[] {
  const lines = outline.lines.slice(section.blocks[0]?.first, (section.blocks.at(-1)?.last ?? 0) + 1);
  const at = lines.findIndex((line) => labelOf(line)?.side === side);
  const label = labelOf(lines[at] ?? "")?.label ?? (side === "wrong" ? "❌" : "✅");
  const gap = isBlank(lines[at + 1]) ? [""] : [];
  const next = lines[at]?.trim() === label ? (lines[at + 1 + gap.length] ?? "") : "";
  const short = excerpt(example)[side];
  const language = /^(?:```|~~~)([\w-]*)/.exec(next)?.[1];
  const fenced = language !== undefined || `${example.wrong}${example.right}`.trim().includes("\n");
  if (short === "") return [`${label} Leave it out.`];
  if (fenced && !BULLET.test(label)) {
    const block = fence(example[side].replace(/<!--\s*codify/gi, "<!-- ‹codify›"), language);
    return [label, ...(language === undefined ? [""] : gap), ...block.split("\n")];
  }
  const bullet = BULLET.exec(next)?.[0];
  return bullet ? [label, ...gap, bullet + code(short)] : [`${label} ${code(short)}`];
}

export function exampleLines(outline: Outline, model: Section, example: Example): string[] {
  const [wrong, right] = [sideLines(outline, model, "wrong", example), sideLines(outline, model, "right", example)];
  return [...wrong, ...(wrong.length > 1 || right.length > 1 ? [""] : []), ...right];
}

/** A heading of its own with its example, where the sections around the related one are written so. */
export function underOwnHeading(
  outline: Outline,
  ranked: readonly Ranked[],
  { section, score }: Ranked,
  rule: Rule,
): Placement | undefined {
  if (!rule.example || rule.procedure || excerpt(rule.example).wrong === excerpt(rule.example).right) return undefined;
  const parent = section.children.length > 0 ? section : section.parent;
  const siblings = parent?.children.filter(takesRules) ?? [];
  const models = siblings.filter((one) => one.depth > 1 && one.children.length === 0 && hasExamples(outline, one));
  const among = ranked.filter((one) => siblings.includes(one.section));
  const nearest = among.findLast((one) => one.score === among[0]?.score)?.section;
  const model = ranked.find((one) => models.includes(one.section))?.section;
  if (!parent || !nearest || !model || models.length * 3 < siblings.length) return undefined;
  // Top sections are topics, unless each is plainly one rule.
  if (parent.depth < 2 && !models.includes(nearest)) return undefined;
  const title = titleOf(rule);
  const lines = [...headingLines(outline, model.depth, title), "", lineOf(rule, { withExample: false }), ""];
  lines.push(...exampleLines(outline, model, rule.example));
  return {
    form: "section",
    after: endOf(nearest),
    lines,
    apart: true,
    section: parent.depth > 1 ? parent.title : title,
    score,
  };
}

/** A new section for the rule's topic: in the order of the themes, and before the closing report or references. */
export function inNewSection(outline: Outline, rule: Rule, title = topicOf(rule)): Placement {
  const [root] = outline.sections;
  const top = root.children.length === 1 && root.children[0]?.depth === 1 ? root.children[0] : root;
  const order = (theme = themesOf(rule)[0]) => (theme ? THEMES.indexOf(theme) : THEMES.length);
  const topical = top.children.filter(takesRules);
  const orders = topical.map((one) => THEMES.findIndex((theme) => theme.title === one.title && !theme.work));
  const later = topical[orders.findIndex((one) => one > order())];
  const before = later ? top.children[top.children.indexOf(later) - 1] : (topical.at(-1) ?? top.children.at(-1));
  const after = endOf(before ?? { ...top, children: [] });
  const divider = before && dividerOf(before);
  const depth = Math.max(2, (later ?? before)?.depth ?? 2);
  const bullet = outline.sections.flatMap(({ blocks }) => blocks).find(({ type }) => type === "list");
  const mark = /^[*+]/.exec(outline.lines[bullet?.first ?? -1] ?? "")?.[0] ?? "-";
  const lines = [...headingLines(outline, depth, title), "", ...itemLines(rule, `${mark} `)];
  if (divider) lines.push("", ...sourceOf(outline, divider));
  return { form: "item", after: divider?.last ?? after, lines, apart: true, section: title, score: 0 };
}

/** The section that bears the rule's topic as its title, in those words or others. */
export function sectionOnTopic(outline: Outline, rule: Rule): Section | undefined {
  const [theme] = themesOf(rule);
  const sections = outline.sections.filter((section) => section.depth > 1 && takesRules(section));
  return (
    sections.find(({ title }) => title === topicOf(rule)) ??
    sections.find(({ title }) => theme && themesIn(title)[0] === theme)
  );
}
