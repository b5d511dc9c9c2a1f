import { headingOf, type Line } from "./markdown.js";
import { type PartName, partNamed } from "./part-names.js";

export interface Part {
  /** The line that names it. */
  line: Line;
  /** Where its first value starts in the file. */
  start: number;
  /** What follows its label, then each line under it. */
  values: string[];
}

// `**Name**:`, `**Name:**` or `**Name**` alone; or, at the start of a line or list item, a plain `Name:`.
const LABEL =
  /\*\*([^*:：\n]{1,40})(?:\*\* ?[:：]|[:：] ?\*\*|\*\*(?= {0,9}$))|^[ \t]{0,8}(?:[-*+] )?([\p{L}][\p{L} _-]{0,30})[:：]/gu;

const PROSE = new Set<PartName>(["summary", "remedy", "error", "verification"]);

/** An entry's fields and sections by name, the first of each. Several fields may share a line. */
export function partsOf(body: readonly Line[]): Partial<Record<PartName, Part>> {
  const parts: Partial<Record<PartName, Part>> = {};
  let open: Part | undefined;
  let inSection = false;
  const begin = (name: PartName | undefined, line: Line, from: number, to?: number) => {
    open = { line, start: line.start + from, values: [line.text.slice(from, to)] };
    if (name) parts[name] ??= open;
  };
  for (const line of body) {
    const heading = headingOf(line);
    const labels = line.fenced || heading ? [] : [...line.text.matchAll(LABEL)];
    const named = labels.map((match) => ({ match, name: partNamed(match[1] ?? match[2] ?? "") }));
    // In a section of prose, "Fix: …" is a line of it. Fields of record still count there.
    const fields = named.filter(({ name }) => name && !(inSection && PROSE.has(name) && open === parts.rule));
    if (heading) {
      const name = partNamed(heading.title);
      begin(name, line, line.text.length);
      inSection = name !== undefined && name !== "other";
    } else if (!line.fenced && /^[-*_]{3,}$/.test(line.text.trim())) open = undefined;
    else if (
      fields.length === 0 &&
      (inSection || (labels[0]?.index !== 0 && !/^[-*+] /.test(labels[0] ? line.text : "")))
    ) {
      open?.values.push(line.text);
    } else if (fields.length === 0) open = undefined;
    for (const [at, { match, name }] of fields.entries()) {
      begin(name, line, match.index + match[0].length, fields[at + 1]?.match.index);
      inSection = false;
    }
  }
  return parts;
}

/** A part's first paragraph as one line. */
export function firstParagraphOf(part: Part | undefined): string | undefined {
  const lines = part?.values.map((value) => value.trim()).filter((value) => !/^(?:```|~~~)/.test(value)) ?? [];
  const first = lines.findIndex(Boolean);
  const end = lines.indexOf("", first);
  const line = lines.slice(first, end < 0 ? undefined : end).join(" ");
  return line.replace(/^[-*+] | ?[|·]$/g, "") || undefined;
}

/** The items of a part, whether in a list or parted by commas. */
export const itemsOf = (part: Part | undefined): string[] =>
  (part?.values ?? [])
    .flatMap((value) => value.split(/[,，、|]/))
    .map((item) => item.replace(/^\s{0,9}[-*+] |`/g, "").trim())
    .filter(Boolean);
