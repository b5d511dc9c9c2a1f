import { compareText, groupBy } from "../../collections.js";
import type { Rule } from "../../rules/rule.js";
import { code, prose } from "../../text/inert.js";
import { keywords } from "../../text/keywords.js";
import { markerOf } from "../../text/markers.js";
import { similarity } from "../../text/similarity.js";
import { cellsOf, plain } from "../markdown/inline.js";
import { type Columns, columnsOf } from "../markdown/labels.js";
import type { Outline, OutlineBlock } from "../markdown/outline.js";
import { themesIn, themesOf } from "../themes.js";
import type { Placement } from "./placement.js";
import { type Ranked, RELATED } from "./rank.js";
import { scopeText } from "./wording.js";

const MOST_ROWS = 6;

/** A convention's word is to be cut only where it is empty, which a bare "omit" would not say. */
const cutsWithCare = ({ detector, forms = [] }: Rule): boolean =>
  detector?.kind === "convention" && forms.some(({ right }) => right === "");

function fits(rule: Rule, columns: Columns, width: number): boolean {
  const forms = rule.forms ?? [];
  // Renderers disagree on a backslash before a pipe.
  if (forms.length === 0 || forms.some(({ wrong, right }) => /\\/.test(wrong + right)) || width > 4) return false;
  if (columns.right < 0) return forms.every(({ right }) => right === "");
  if (!columns.region) return !cutsWithCare(rule);
  const named = /\b(american|british|US|UK)\b/i.exec([rule.text, ...rule.topics].join(" "))?.[1] ?? "";
  return (columns.region === "american" ? /^(american|us)$/i : /^(british|uk)$/i).test(named);
}

/** A row with the outer pipes, the padding and the column widths that the table has. */
function layOut(cells: string[], header: string, delimiter: string): string {
  const [heads, dashes] = [cellsOf(header), cellsOf(delimiter)];
  const [opens, closes] = [header.trimStart().startsWith("|"), header.trimEnd().endsWith("|")];
  const aligned = heads.every((head, at) => head.length === dashes[at]?.length || (!closes && at === heads.length - 1));
  const gap = / \||\| /.test(header) ? " " : "";
  const padded = cells.map((cell, at) =>
    `${at > 0 || opens ? gap : ""}${cell}${gap}`.padEnd(aligned ? (heads[at]?.length ?? 0) : 0),
  );
  const indent = /^[ \t]*/.exec(header)?.[0] ?? "";
  return `${indent}${opens ? "|" : ""}${padded.join("|")}${closes || !cells.at(-1) ? "|" : ""}`.trimEnd();
}

function rowsFor(rule: Rule, columns: Columns, [header = "", delimiter = "", ...rows]: string[]): string[] {
  const spansIn = (column: number) => rows.filter((row) => cellsOf(row)[column]?.trim().startsWith("`")).length;
  // Beside cells of advice, such as "omit", a bare replacement would read as advice too.
  const show = (column: number) => {
    const isCode =
      spansIn(column) * 2 > rows.length || (spansIn(column) > 0 && spansIn(columns.wrong) * 2 > rows.length);
    return (text: string) => (isCode || /[^\p{L}\p{M}\p{N} '’./-]|^\P{L}| $/u.test(text) ? code(text) : prose(text));
  };
  const listed = new Set(
    rows.flatMap((row) =>
      plain(cellsOf(row)[columns.wrong] ?? "")
        .trim()
        .split(/, | \/ /),
    ),
  );
  const unlisted = (rule.forms ?? []).filter(({ wrong }) => !listed.has(wrong));
  return [...groupBy(unlisted.length > 0 ? unlisted : (rule.forms ?? []), ({ right }) => right)].map(
    ([right, forms]) => {
      const cells = cellsOf(header).map(() => "");
      cells[columns.wrong] = forms.map(({ wrong }) => show(columns.wrong)(wrong)).join(", ");
      if (columns.right >= 0) cells[columns.right] = right ? show(columns.right)(right) : "omit";
      const why = cutsWithCare(rule) ? "Cut it where it adds nothing" : rule.why;
      if (columns.why >= 0) cells[columns.why] = why ?? (right ? "" : "Leave it out");
      const last = Math.max(columns.wrong, columns.right, columns.why);
      const scope = rule.paths.length > 0 ? `(in ${scopeText(rule.paths)})` : "";
      cells[last] = [cells[last], scope, markerOf(rule.id)].filter(Boolean).join(" ");
      return layOut(
        cells.map((cell) => cell.replace(/(?<!\\)\|/g, "\\|")),
        header,
        delimiter,
      );
    },
  );
}

/** In order if the table is sorted, else after the most alike row, else last. */
function rowBefore(outline: Outline, table: OutlineBlock, rule: Rule, column: number): number {
  const rows = table.children.slice(1).map(({ first }) => ({ line: first, text: outline.lines[first] ?? "" }));
  const keys = rows.map(({ text }) => plain(cellsOf(text)[column] ?? "").toLowerCase());
  const { wrong = "", right = "" } = rule.forms?.[0] ?? {};
  if (rows.length >= 4 && keys.every((key, at) => compareText(keys[at - 1] ?? "", key) <= 0)) {
    return rows[keys.findLastIndex((key) => key <= wrong.toLowerCase())]?.line ?? table.first + 1;
  }
  const likeness = rows.map(({ text }) => similarity(plain(text), `${wrong} ${right}`));
  const most = likeness.reduce((a, b) => Math.max(a, b), 0);
  return rows[likeness.lastIndexOf(most)]?.line ?? table.last;
}

/** Rows in the tables whose columns and subject fit the rule's forms, best first. */
export function inTables(outline: Outline, ranked: readonly Ranked[], rule: Rule): Placement[] {
  const placements = ranked.flatMap(({ section, score }) =>
    section.blocks.flatMap((table): Placement[] => {
      if (table.type !== "table") return [];
      const source = outline.lines.slice(table.first, table.last + 1);
      const header = cellsOf(source[0] ?? "").map(plain);
      const lead = outline.lines[table.first - 2] ?? "";
      const columns = columnsOf(header, `${section.title} ${lead}`);
      if (!columns || !fits(rule, columns, header.length)) return [];
      const isOfNames = /\bnames\b/i.test(section.title) && !/\b(?:term|word)/i.test(section.title);
      if (isOfNames && rule.forms?.every(({ wrong, right }) => !/\p{Lu}/u.test(wrong + right)) && score < RELATED)
        return [];
      // Any list of words to look up will do for one more, unless it is of one narrow kind.
      const about = themesIn(section.title);
      const open =
        (themesOf(rule)[0] ?? { lookUp: true }).lookUp &&
        (about.length === 0 ? score > 0 || ranked.length < 6 : about.some(({ title }) => /^(Word|Names)/.test(title)));
      const drops = columns.right < 0 ? 1 : 0;
      const lines = rowsFor(rule, columns, source);
      // One section may hold several tables, each under a line that names its kind of words.
      const named = lead.length < 80 && keywords(rule.topics[0] ?? "").some((word) => keywords(lead).includes(word));
      if (lines.length > MOST_ROWS || (score < RELATED && !open && !named)) return [];
      const after = rowBefore(outline, table, rule, columns.wrong);
      const unended = after === outline.lines.length - 1 && after > table.first + 1;
      return [
        {
          form: "row",
          after: unended ? after - 1 : after,
          lines,
          apart: false,
          section: section.title,
          score: score + 1 + drops,
        },
      ];
    }),
  );
  return placements.sort((a, b) => b.score - a.score).slice(0, 3);
}
