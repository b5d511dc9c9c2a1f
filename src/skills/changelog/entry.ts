import type { Evidence, Rule } from "../../rules/rule.js";
import { code, plural, prose, shorten } from "../../text/inert.js";
import { disarm } from "../markdown/inline.js";
import { excerpt } from "../place/wording.js";

export interface Provenance {
  /** `YYYY-MM-DD`. */
  date: string;
  evidence: Evidence;
  /** The repository's web address, for links. */
  url?: string;
  /** Raw. Why the rule was retired. */
  note?: string;
}

export interface ChangelogEntry {
  tag: "instruction" | "fact" | "check" | "example" | "retired" | "moved" | "cases";
  id: string;
  date: string;
  /** Inert Markdown: the line that names the rule, then its details. */
  summary: string;
  details: string[];
}

export interface ChangelogChange extends Pick<Rule, "id" | "text" | "example"> {
  tag: ChangelogEntry["tag"];
  /** The file, where the CHANGELOG's folder does not say it, and the section. */
  file?: string;
  section?: string;
}

function some<T>(items: readonly T[], most: number, show: (item: T) => string): string {
  const more = items.length > most ? ` and ${items.length - most} more` : "";
  return items.slice(0, most).map(show).join(", ") + more;
}

function sourceOf({ evidence, url }: Provenance): string {
  const base = url && /^https?:\/\/[\w.:/-]+$/.test(url) ? url.replace(/\/$/, "") : undefined;
  const linked = (text: string, path: string) => (base ? `[${text}](${base}/${path})` : text);
  const { count, pulls, commits, by, logs = [] } = evidence;
  const shas = commits.filter((sha) => /^[0-9a-f]+$/.test(sha));
  const parts = [
    some(pulls, 8, (pull) => linked(`#${pull}`, `pull/${pull}`)),
    shas.length > 0 &&
      `${shas.length > 1 ? "commits" : "commit"} ${some(shas, 3, (sha) => linked(code(sha.slice(0, 7)), `commit/${sha}`))}`,
    some(logs, 3, ({ path, line }) => code(`${path}:${line}`)),
    count > 0 && logs.length === 0 && plural(count, "correction"),
    by.length > 0 &&
      `${count > 0 || logs.length > 0 ? "by" : "stated by"} ${some(by, 5, (name) => prose(shorten(name, 60)))}`,
  ];
  return parts.filter(Boolean).join("; ");
}

/** No rule's id has a hyphen. */
export const signatureOf = (id: string): string => `(${id.includes("-") ? "batch" : "rule"} \`${id}\`)`;

export function entryFor(
  { tag, id, text, example, file, section }: ChangelogChange,
  provenance: Provenance,
): ChangelogEntry {
  const where = [file && code(file), section && prose(shorten(section.replace(/[*`\\]/g, ""), 80))]
    .filter(Boolean)
    .join(", ");
  const { wrong, right } = example ? excerpt(example) : { wrong: "", right: "" };
  const details = [
    ["Where", where],
    ["Reason", prose(shorten(provenance.note ?? "", 300))],
    ["Source", sourceOf(provenance)],
    ["Before", wrong && code(wrong)],
    ["After", wrong && (right ? code(right) : "removed")],
  ].flatMap(([name, value]) => (value ? [disarm(`${name}: ${value}`)] : []));
  return { tag, id, date: provenance.date, summary: disarm(`[${tag}] ${text} ${signatureOf(id)}`), details };
}
