import { dateIn, type LogEntry, type LogFormat } from "../entry.js";
import { headingOf, type Line, type LogSection, logLines, sectionsOf } from "../markdown.js";
import { isPartName } from "../part-names.js";
import { firstParagraphOf, partsOf } from "../parts.js";

const DATED = /^[*[(]{0,3}\d{4}-\d\d-\d\d[*\])]{0,3}[\s*:—–-]{0,9}|[\s(]{0,3}[—–-]? ?\d{4}-\d\d-\d\d\)?$/g;
const ITEM = /^(?:[-*+]|\d{1,4}[.)]) (?:\[([ xX])\] )?/;
const SETTLED = /^\P{L}{0,9}(?:promoted|applied|resolved|done|actioned|declined|rejected|archived?)/iu;

const observation = (line: Line, action: string[], date: string | undefined, settled: boolean): LogEntry => ({
  line: line.number,
  name: date ?? "observation",
  state: settled ? "closed" : "pending",
  action,
  sources: [{ role: "remark", lines: action }],
  date,
});

/** The items of a list, each with its wrapped lines. */
function listed(body: readonly Line[], title: string): LogEntry[] {
  const entries: LogEntry[] = [];
  for (const line of body.filter(({ fenced }) => !fenced)) {
    const [marker, tick = " "] = ITEM.exec(line.text) ?? [];
    const words = line.text.slice(marker?.length).trim();
    const settled = tick !== " " || words.startsWith("~~") || SETTLED.test(title);
    if (marker) entries.push(observation(line, [words.replace(DATED, "")], dateIn(words) ?? dateIn(title), settled));
    else if (/^\s+\S/.test(line.text)) entries.at(-1)?.action.push(line.text);
  }
  return entries;
}

function entriesOf({ heading, title, body }: LogSection): LogEntry[] {
  const parts = partsOf(body);
  const settled = SETTLED.test(firstParagraphOf(parts.status) ?? title);
  const date = dateIn(title) ?? dateIn(firstParagraphOf(parts.logged));
  const action = parts.rule ?? parts.remedy;
  if (action || parts.summary) {
    return [
      {
        ...observation(heading, action?.values ?? [], date, settled),
        sources: undefined,
        summary: firstParagraphOf(parts.summary),
      },
    ];
  }
  const items = listed(body, title);
  const paragraph = body.map(({ text }) => text);
  // Undated text under a heading only introduces the file.
  return items.length > 0 || !date || !paragraph.join("").trim()
    ? items
    : [observation(heading, paragraph, date, settled)];
}

/** `OBSERVATIONS.md` beside a skill: list items, or a dated heading for each. */
export const observations: LogFormat = {
  path: /(?:^|\/)OBSERVATIONS\.md$/,
  countsWords: true,
  read(text, { path, has }) {
    const skill = ["SKILL.md", "skill.md"].map((name) => path.replace(/[^/]+$/, name)).find(has);
    if (!skill) return { entries: [], problems: [] };
    const { lines, problems } = logLines(text);
    const sections = sectionsOf(lines, (title) => !isPartName(title));
    const first = lines.findIndex(headingOf);
    const entries = [...listed(lines.slice(0, first < 0 ? undefined : first), ""), ...sections.flatMap(entriesOf)];
    return { entries: entries.map((entry) => ({ ...entry, skill })), problems };
  },
};
