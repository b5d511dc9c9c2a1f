import { asSentence, sentencesOf } from "../../../text/sentences.js";
import type { LogEntry } from "../entry.js";
import { isGeneral, moodOf } from "../lesson/mood.js";
import { ITEM, indentOf, type Line } from "../markdown.js";
import { BOLD_LEAD, blocksOf, isRow } from "./blocks.js";
import { journalEntry, type Place } from "./entry.js";
import { type JournalPart, journalParts, openingRole } from "./parts.js";
import { isAdvice, roleOf } from "./roles.js";
import { ABOUT_LOG, withoutFiling } from "./title.js";

/** Bold words that open an item are the start of its lesson, its topic, or the problem that the rest answers. */
function withLead(lead: string, rest: string): string {
  if (!rest) return lead;
  const instructs = moodOf(`${lead}: …`) === "order" || /^no /i.test(lead);
  if (!instructs && !rest.startsWith("`") && moodOf(rest) === "order" && isGeneral(sentencesOf(rest)[0] ?? ""))
    return rest;
  const isTopic = !instructs && lead.split(" ").length <= 3;
  return isTopic || !/^\p{Lu}\p{Ll}/u.test(rest) ? `${lead}: ${rest}` : `${asSentence(lead)} ${rest}`;
}

/** A list item or a paragraph, with all that hangs from it. */
function itemEntries([head, ...rest]: readonly Line[], headings: readonly string[]): LogEntry[] {
  if (!head) return [];
  const [marker = "", tick] = ITEM.exec(head.text) ?? [];
  const text = withoutFiling(head.text.slice(marker.length));
  const [whole = "", lead = ""] = BOLD_LEAD.exec(text) ?? [];
  if (ABOUT_LOG.test(lead)) return [];
  const words = lead && !roleOf(lead) ? withLead(lead, text.slice(whole.length)) : text;
  const parts = journalParts([{ ...head, text: words }, ...rest]);
  return journalEntry({ line: head, headings, ticked: tick === undefined ? undefined : tick !== " " }, parts);
}

/** The rows of a table that has a column of advice. */
function rowEntries([header, _divider, ...rows]: readonly Line[], headings: readonly string[]): LogEntry[] {
  const cellsOf = (line?: Line) => (line?.text.trim() ?? "").split(/(?<!\\)\|/).slice(1);
  const roles = cellsOf(header).map(roleOf);
  return (roles.some(isAdvice) ? rows : []).flatMap((line) => {
    const parts = cellsOf(line).map((cell, at) => ({ role: roles[at] ?? "record", line, values: [cell.trim()] }));
    return journalEntry({ line, headings }, parts);
  });
}

/** One heading may stand over several entries, each opened by the same label. */
function labelledEntries(place: Place, parts: readonly JournalPart[]): LogEntry[] {
  const opener = parts.find(({ role }) => role === "problem" || isAdvice(role))?.label;
  const runs: JournalPart[][] = [[]];
  for (const part of parts) {
    const run = runs.at(-1) ?? [];
    const isWhole = run.some(({ label }) => label === opener) && run.some(({ role }) => isAdvice(role));
    if (opener && part.label === opener && isWhole) runs.push([part]);
    else run.push(part);
  }
  return runs.flatMap((run, at) =>
    journalEntry(at && run[0] ? { ...place, title: "", line: run[0].line } : place, run),
  );
}

/** The entries under one heading: itself if it has labelled parts or prose, and each item and row. */
export function sectionEntries(place: Place, body: readonly Line[], isEntry: boolean): LogEntry[] {
  const labels = body.filter((line) => indentOf(line) < 2).map((line) => ({ line, role: openingRole(line) }));
  const telling = labels.filter(({ role }) => role === "problem" || role === "why" || isAdvice(role));
  const hasParts =
    telling.some(({ line }) => !ITEM.test(line.text)) || new Set(telling.map(({ role }) => role)).size > 1;
  if (hasParts && (isEntry || telling.length > 1)) return labelledEntries(place, journalParts(body));

  const headings = [...place.headings, place.title ?? ""];
  const blocks = blocksOf(body);
  const prose = blocks.filter(({ kind }) => kind === "prose").flatMap(({ lines }) => lines);
  // Under the file's own title, prose only introduces it. So does one line before a list.
  const introduces =
    !isEntry ||
    (/[:：]\**$/.test(
      prose
        .map(({ text }) => text)
        .join("")
        .trim(),
    ) &&
      blocks.length > 1);
  return [
    ...(introduces ? [] : journalEntry(place, journalParts(prose))),
    ...blocks.flatMap(({ kind, lines }) =>
      kind === "item"
        ? itemEntries(lines, headings)
        : kind === "table"
          ? rowEntries(lines.filter(isRow), headings)
          : [],
    ),
  ];
}

const SPEAKS_OF_LOG =
  /^>|\b(?:this (?:file|log|document)|entries|lessons|learnings|corrections|memory|categories|here|below)\b/i;

/** A log with no headings and no lists has an entry in each paragraph, but for those that introduce it. */
export const paragraphEntries = (body: readonly Line[]): LogEntry[] =>
  blocksOf(body)
    .filter(({ kind, lines }) => kind === "prose" && !lines.some(({ text }) => SPEAKS_OF_LOG.test(text)))
    .flatMap(({ lines }) => itemEntries(lines, []));
