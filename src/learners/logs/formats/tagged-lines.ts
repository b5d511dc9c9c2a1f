import { dateIn, type LogEntry, type LogFormat } from "../entry.js";
import { headingOf, type Line, logLines } from "../markdown.js";

const LINE = /^[ \t]{0,8}(?:[-*+] )?\*{0,2}\[([\p{L}\p{N}][^\s[\]]{1,100})\]\*{0,2}(?![([]):? (.+)/u;
const DATE = /[\s(]{0,3}(?:[—–]|--?)? {0,3}\d{4}-\d\d-\d\d\)?\.?$/;

/** A date in brackets is no tag. */
const isDated = (text: string): boolean => /^\W{0,12}\[\d{4}-\d\d-\d\d\]/.test(text);

/** Whether a line is one of these, or a broken one. Any other list item is a journal's. */
export const isTaggedLine = (line: Line): boolean =>
  !line.fenced &&
  !headingOf(line) &&
  !isDated(line.text) &&
  (LINE.test(line.text) ||
    /^(?:[-*+] )?\[(?![ xX]\])[^\]]*(?:$|\](?![(:[]))/.test(line.text) ||
    (/^\p{L}/u.test(line.text) && DATE.test(line.text.trimEnd())));

/** `[skill-name] text — 2026-06-08`, one to a line. */
export const taggedLines: LogFormat = {
  path: /(?:^|\/)\.claude\/learnings\.md$/i,
  countsWords: true,
  read(text) {
    const { lines, problems } = logLines(text);
    const entries: LogEntry[] = [];
    for (const line of lines.filter(isTaggedLine)) {
      const [, skill, rest = ""] = LINE.exec(line.text.trimEnd()) ?? [];
      const words = rest.replace(DATE, "");
      if (skill && /\p{L}/u.test(words)) {
        const date = dateIn(rest.slice(words.length));
        entries.push({
          line: line.number,
          name: date ?? skill,
          state: "pending",
          action: [words],
          sources: [{ role: "remark", lines: [words] }],
          date,
          skill,
        });
      } else {
        problems.push({
          line: line.number,
          message: "This line cannot be read. Write [skill-name] text — 2026-06-08.",
        });
      }
    }
    return { entries, problems };
  },
};
