import { maskLiterals } from "../../../text/sentences.js";
import { headingOf, ITEM, indentOf, type Line } from "../markdown.js";
import { type Role, roleOf } from "./roles.js";

export interface JournalPart {
  /** None for the text before the first label. */
  role?: Role;
  label?: string;
  line: Line;
  /** What follows its label, then each line under it. */
  values: string[];
}

// A label in bold anywhere, or a plain one at the start of a line or of a sentence.
const LABEL =
  /\*{1,2}([^*:：]{1,40})(?:\*{1,2} ?[:：]|[:：] ?\*{1,2}|\*\*(?= ?$| [—–-] ))|(?<=^[^\p{L}]{0,12}|[.;|。] ?|[—–→] )(\p{L}[\p{L} /-]{0,30})(?::(?= |$)|：)/gu;

function labelsIn(line: Line): { role: Role | undefined; from: number; to: number }[] {
  const heading = headingOf(line);
  if (heading) return [{ role: roleOf(heading.title), from: 0, to: line.text.length }];
  return [...(line.fenced ? "" : maskLiterals(line.text)).matchAll(LABEL)].flatMap((match) => {
    const role = roleOf(match[1] ?? match[2] ?? "");
    // A label that is not known still ends the part above it, if it opens a line in bold.
    const counts = role || (match.index === 0 && match[1]);
    return counts ? [{ role, from: match.index, to: match.index + match[0].length }] : [];
  });
}

/** The role of the label that a line opens with. */
export function openingRole(line: Line): Role | undefined {
  const [label] = labelsIn(line);
  return label && !/\p{L}/u.test(line.text.slice(0, label.from)) ? label.role : undefined;
}

/** An entry's lines, cut at each label. */
export function journalParts(lines: readonly Line[]): JournalPart[] {
  const parts: JournalPart[] = [];
  for (const line of lines) {
    const labels = labelsIn(line);
    const open = parts.at(-1);
    const before = line.text.slice(0, labels[0]?.from);
    const isSibling = (other: Line) => ITEM.test(other.text) && indentOf(line) <= indentOf(other);
    if (labels.length === 0 || /\p{L}/u.test(before)) {
      const ends = open?.role && !line.fenced && ITEM.test(line.text) && isSibling(open.line);
      if (open && !ends) open.values.push(before);
      else parts.push({ line, values: [before] });
    }
    for (const [at, { role = "record", from, to }] of labels.entries()) {
      const value = line.text.slice(to, labels[at + 1]?.from).replace(/^ ?[—–-] |[\s|→—–]{1,9}$/g, "");
      parts.push({ role, label: line.text.slice(from, to).replace(/\P{L}/gu, ""), line, values: [value.trimStart()] });
    }
  }
  return parts;
}
