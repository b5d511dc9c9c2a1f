import { dateIn, type LogEntry, type LogFormat } from "../entry.js";
import { roleOf } from "../journal/roles.js";
import { paragraphEntries, sectionEntries } from "../journal/section.js";
import { ABOUT_LOG } from "../journal/title.js";
import { headingOf, type Line, logLines } from "../markdown.js";
import { learningSections } from "./learnings.js";
import { isTaggedLine, taggedLines } from "./tagged-lines.js";

interface Section {
  line: Line;
  depth: number;
  title: string;
  above: string[];
  body: Line[];
}

/** A heading such as "Problem" or "Fix" is a part of the entry above it. */
function sectionsIn(lines: readonly Line[]): Section[] {
  const sections: Section[] = [];
  let path: Section[] = [];
  for (const line of lines) {
    const heading = headingOf(line);
    const open = sections.at(-1);
    const isPart =
      heading && open && open.depth > 0 && heading.depth > Math.max(open.depth, 2) && roleOf(heading.title);
    if (open && (!heading || isPart)) open.body.push(line);
    else {
      const { depth = 0, title = "" } = heading ?? {};
      path = path.filter((outer) => outer.depth < depth && outer.depth > 0);
      const section = { line, depth, title, above: path.map(({ title }) => title), body: heading ? [] : [line] };
      sections.push(section);
      path.push(section);
    }
  }
  return sections;
}

function entriesIn({ line, depth, title, above, body }: Section): LogEntry[] {
  if ([title, ...above].some((heading) => ABOUT_LOG.test(heading))) return [];
  return sectionEntries({ line, title, headings: above }, body, depth > 1 || dateIn(title) !== undefined);
}

// A capital name is a log in any folder. `lessons.md` may be a course, and `docs/MEMORY.md` a page on memory.
const CAPITAL_NAME =
  /(?:^|\/)(?:LESSONS|LEARNINGS|LESSONS[-_]LEARNED)\.md$|^(?:\.[^/]+\/|workspace\/|memory\/)*MEMORY\.md$/;
const KNOWN_PLACE =
  /(?:^|\/)(?:(?:tasks|\.[^/]+)\/(?:lessons|learnings)|\.jules\/(?!readme\.)[^/]+|\.learnings\/errors)\.md$|^learnings\.md$/i;
const SAMPLE = /(?:^|\/)(?:assets|templates?|examples?)\//i;

/** Any Markdown of dated or titled entries, list items, table rows and labelled parts. It leaves what other formats read. */
export const journal: LogFormat = {
  path: { test: (path) => (CAPITAL_NAME.test(path) || KNOWN_PLACE.test(path)) && !SAMPLE.test(path) },
  countsWords: true,
  read(text, { path }) {
    const { lines, problems } = logLines(text);
    const taken = new Set(
      learningSections(text).all.flatMap(({ heading, body }) => [heading, ...body].map(({ number }) => number)),
    );
    const isTagged = (line: Line) => taggedLines.path.test(path) && isTaggedLine(line);
    const own = lines.filter((line) => !taken.has(line.number) && !isTagged(line));
    const sections = sectionsIn(own);
    const entries = sections.flatMap(entriesIn);
    const isPlain = entries.length === 0 && own.length === lines.length;
    return {
      entries: isPlain
        ? sections.filter(({ depth }) => depth < 2).flatMap(({ body }) => paragraphEntries(body))
        : entries,
      problems,
    };
  },
};
