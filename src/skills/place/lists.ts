import type { Rule } from "../../rules/rule.js";
import { fence } from "../../text/inert.js";
import { markersIn } from "../../text/markers.js";
import { similarity } from "../../text/similarity.js";
import { BULLET } from "../markdown/inline.js";
import { labelOf } from "../markdown/labels.js";
import type { Outline, OutlineBlock, Section } from "../markdown/outline.js";
import { isInstruction } from "../sentences.js";
import type { Placement } from "./placement.js";
import { isGeneral } from "./sections.js";
import { lineOf, tailOf, topicOf } from "./wording.js";

const POINTER = /^(?:\*\*)?(?:\[|<?https?:|@|`[^` ]*[./][^` ]*`(?:$|\*\*|:| [—–-]))/;
const LEADS_OTHER =
  /\b(?:examples?|steps?|exceptions?|outputs?|inputs?|in (?:this )?order|see also|files|e\.g)\b|^\W{0,3}(?:never|do not|don['’]t|always)\W{0,3}$/i;
// What follows one of these holds in that case only.
const LEADS_CASE = /^(?:\*\*|(?:if|when|for|unless|after|before)\b)/i;
const LEADS_RULES = /\b(?:rules?|guidelines?|conventions?|principles?|practices|check|verify|remember|in mind)\b/i;

const textOf = (outline: Outline, item: OutlineBlock): string => (outline.lines[item.first] ?? "").replace(BULLET, "");

const mostly = <T>(items: readonly T[], test: (item: T) => unknown): boolean =>
  items.filter(test).length * 2 > items.length;

/** Whether one more sentence can join a list: not steps, links, examples, names, or the ends of one sentence. */
function holdsRules(outline: Outline, section: Section, list: OutlineBlock): boolean {
  const items = list.children.map((item) => textOf(outline, item));
  if (items.some((item) => markersIn(item).length > 0)) return true;
  const before = section.blocks[section.blocks.indexOf(list) - 1];
  const lead = before?.type === "paragraph" ? (outline.lines[before.last] ?? "").trim() : "";
  const introduced = /[:：]\W{0,2}$/.test(lead);
  if (labelOf(lead) || (introduced && LEADS_OTHER.test(lead))) return false;
  if (mostly(items, (item) => POINTER.test(item) || labelOf(item) || /^["“].*["”]$/.test(item))) return false;
  const ticked = BULLET.exec(outline.lines[list.first] ?? "")?.[4] !== undefined;
  const instructs = ticked || mostly(items, isInstruction);
  if (/^\s*\d/.test(outline.lines[list.first] ?? "")) {
    return (
      /\b(?:rules|conventions|principles|guidelines)\b/i.test(section.title) && !/\b(?:step|phase)/i.test(section.title)
    );
  }
  if (introduced)
    return LEADS_CASE.test(lead) ? LEADS_RULES.test(lead) && lead.length < 30 : instructs || LEADS_RULES.test(lead);
  return (
    instructs ||
    isGeneral(section) ||
    mostly(items, (item) => item.length > 20 || item.endsWith(".") || /\P{ASCII}/u.test(item))
  );
}

/** In bold where its neighbours are: the whole sentence, or a label before it. */
function inManner(rule: Rule, neighbours: string[]): string {
  const bold = neighbours.map((item) => /^\*\*([^*]{1,200})\*\*(:| [—–-])?/.exec(item));
  if (!mostly(bold, Boolean) || rule.text.includes("*")) return lineOf(rule);
  const [, label = "", joint] = bold.find(Boolean) ?? [];
  if (label.endsWith(":")) return `**${topicOf(rule)}:** ${lineOf(rule)}`;
  if (joint) return `**${topicOf(rule)}**${joint} ${lineOf(rule)}`;
  return `**${rule.text}** ${tailOf(rule, { withExample: true })}`;
}

/** A procedure's steps, or a code block, go under its sentence. */
export function itemLines(rule: Rule, bullet: string, text = lineOf(rule)): string[] {
  const indent = bullet.replace(/\[.\] $/, "").replace(/\S/g, " ");
  const steps = (rule.procedure?.steps ?? []).map((step, at) => `${at + 1}. ${step}`);
  const code = rule.code ? ["", ...fence(rule.code.text, rule.code.language).split("\n")] : [];
  return [bullet + text, ...[...steps, ...code].map((line) => line && indent + line)];
}

/** An item after the most related one in a section's lists of rules. */
export function inList(outline: Outline, section: Section, rule: Rule, score: number): Placement | undefined {
  const lists = section.blocks.filter((block) => block.type === "list" && holdsRules(outline, section, block));
  const items = lists.flatMap((list) =>
    list.children.map((item) => ({ list, item, likeness: similarity(rule.text, textOf(outline, item)) })),
  );
  const related = items.filter(({ likeness }) => likeness >= 0.2).sort((a, b) => a.likeness - b.likeness);
  const { list, item: nearest } = related.at(-1) ?? items.at(-1) ?? {};
  if (!list || !nearest) return undefined;
  const numbered = /^\s*\d/.test(outline.lines[list.first] ?? "");
  const last = list.children.at(-1) ?? nearest;
  // After a last line with no end, a diff would show that line as changed.
  const unended = nearest.last === outline.lines.length - 1;
  const item = numbered ? last : unended ? (list.children.at(-2) ?? nearest) : nearest;
  const [, indent = "", mark = "-", gap = " ", box] = BULLET.exec(outline.lines[item.first] ?? "") ?? [];
  const counts = list.children.length === 1 || !outline.lines[list.first]?.startsWith(indent + mark);
  const next = numbered && counts ? mark.replace(/\d+/, (number) => String(Number(number) + 1)) : mark;
  const text = inManner(
    rule,
    list.children.map((one) => textOf(outline, one)),
  );
  const [first, second] = list.children;
  const apart = first !== undefined && second !== undefined && second.first > first.last + 1;
  const lines = itemLines(rule, `${indent}${next}${gap}${box ? "[ ] " : ""}`, text);
  return { form: "item", after: item.last, lines, apart, section: section.title, score };
}
