import { BULLET, cellsOf, plain } from "../markdown/inline.js";
import { insertBlock, insertLines, isBlank } from "../markdown/lines.js";
import { bodyOf, endOf, type Outline, type OutlineBlock, outlineOf, type Section } from "../markdown/outline.js";
import type { ChangelogEntry } from "./entry.js";

export const NEW_CHANGELOG = "# Changelog\n\nWhere each learned rule came from, newest first.\n";

const DATE = /\d{4}-\d\d-\d\d/;
const VERSION = /(?<![\d.])\d{1,9}\.\d{1,9}(?:\.\d{1,9})?/;
const UNRELEASED = /unreleased/i;
const GROUPS = {
  instruction: "Added",
  fact: "Added",
  check: "Added",
  example: "Changed",
  retired: "Removed",
  moved: "Changed",
  cases: "Changed",
};
const GROUP = /^(Added|Changed|Deprecated|Removed|Fixed|Security)$/;

const isRelease = ({ title }: Section): boolean => [DATE, VERSION, UNRELEASED].some((pattern) => pattern.test(title));

/** The title of the release that takes the entry: the newest one's, with today's date and the new version. */
function releaseTitle(titles: string[], date: string, version?: string): string {
  const [newest] = titles;
  if (newest === undefined) return date;
  if (UNRELEASED.test(newest)) return newest;
  if (VERSION.test(newest) && !version) return newest.startsWith("[") ? "[Unreleased]" : "Unreleased";
  if (version && VERSION.exec(newest)?.[0] === version) return newest;
  const bare = newest.replace(/\]\([^()]*\)/, "]");
  const ends = [DATE, VERSION]
    .map((pattern) => pattern.exec(bare))
    .map((found) => (found ? found.index + found[0].length : 0));
  const end = Math.max(...ends);
  return (bare.slice(0, end) + (/^[\])*]*/.exec(bare.slice(end))?.[0] ?? ""))
    .replace(DATE, date)
    .replace(VERSION, version ?? "");
}

function headingLike(model: Section | undefined, title: string): string[] {
  if (!model?.heading || model.heading.first === model.heading.last)
    return [`${"#".repeat(model?.depth ?? 2)} ${title}`];
  return [title, (model.depth === 1 ? "=" : "-").repeat(title.length)];
}

function rowFor(header: string, entry: ChangelogEntry, version?: string): string {
  const names = cellsOf(header).map(plain);
  const values = names.map((name) =>
    /date|when/i.test(name) ? entry.date : /version/i.test(name) ? (version ?? "") : "",
  );
  const text = names.findLastIndex((name) => /change|description|summary|what|rule|note/i.test(name));
  values.splice(text, 1, [entry.summary, ...entry.details].join(" · ").replace(/(?<!\\)\|/g, "\\|"));
  return `| ${values.join(" | ")} |`;
}

/** Above the first item of a section's list, or as its first list. */
function atTop(outline: Outline, section: Section, item: string[], gap: string[]): string {
  const list = section.blocks.find(({ type }) => type === "list");
  const [first, second] = list?.children ?? [];
  if (first)
    return insertLines(outline.text, first.first - 1, second && second.first > first.last + 1 ? [...item, ""] : item);
  const last = bodyOf(section).at(-1)?.last;
  const top = last === undefined ? section.heading : undefined;
  return top ? below(outline, top.last, [...gap, ...item]) : below(outline, last ?? -1, ["", ...item]);
}

/** Text that followed with no gap would run on from the entry. */
function below({ text, lines }: Outline, after: number, entry: string[]): string {
  if (after < 0) return insertBlock(text, after, entry.slice(1));
  return insertLines(text, after, /^(#|\s*$)/.test(lines[after + 1] ?? "") ? entry : [...entry, ""]);
}

function above(outline: Outline, heading: OutlineBlock, lines: string[]): string {
  const spaced = heading.first === 0 || isBlank(outline.lines[heading.first - 1]) || heading.last > heading.first;
  return insertLines(outline.text, heading.first - 1, spaced ? [...lines, ""] : lines);
}

/** Adds an entry first, in the file's own form. `version` is the skill's new one, if it has one. */
export function withEntry(text: string, entry: ChangelogEntry, version?: string): string {
  const outline = outlineOf(text);
  const { sections, lines } = outline;
  const blocks = sections.flatMap((section) => section.blocks);
  const releases = sections.filter(isRelease);
  const [newest] = releases;
  const list = blocks.find(({ type }) => type === "list");
  const table = blocks.find(({ type }) => type === "table");
  if (!newest && !list && table)
    return insertLines(text, table.first + 1, [rowFor(lines[table.first] ?? "", entry, version)]);

  const mark = /^[*+]/.exec(BULLET.exec(lines[list?.first ?? -1] ?? "")?.[2] ?? "")?.[0] ?? "-";
  const itemUnder = (title: string) => [
    `${mark} ${title.includes(entry.date) ? "" : `${entry.date} `}${entry.summary}`,
    ...entry.details.map((detail) => `  ${mark} ${detail}`),
  ];
  const flat = newest ? undefined : sections.find((section) => list && section.blocks.includes(list));
  if (flat) return atTop(outline, flat, itemUnder(""), [""]);

  const keepsAChangelog =
    /keepachangelog\.com|keep a changelog/i.test(text) || sections.some(({ title }) => GROUP.test(title));
  const titles = releases.map(({ title }) => title);
  const title = releaseTitle(keepsAChangelog && !newest ? ["[Unreleased]"] : titles, entry.date, version);
  const item = itemUnder(title);
  const model = sections.find((section) => section.heading && list && section.blocks[0] === list)?.heading;
  const gap = model && model.last + 1 === list?.first ? [] : [""];
  const grouped = [`${"#".repeat(Math.min(6, (newest?.depth ?? 2) + 1))} ${GROUPS[entry.tag]}`, ...gap, ...item];
  if (newest?.title !== title) {
    const release = [...headingLike(newest, title), ...(keepsAChangelog ? ["", ...grouped] : [...gap, ...item])];
    return newest?.heading
      ? above(outline, newest.heading, release)
      : below(outline, endOf(sections[0]), ["", ...release]);
  }
  if (!keepsAChangelog) return atTop(outline, newest, item, gap);
  const group = newest.children.find((child) => child.title === GROUPS[entry.tag]);
  if (group) return atTop(outline, group, item, gap);
  const later = entry.tag === "instruction" ? newest.children[0]?.heading : undefined;
  return later ? above(outline, later, grouped) : below(outline, endOf(newest), ["", ...grouped]);
}
