import { dateIn, type LogEntry, type LogFormat } from "../entry.js";
import { headingOf, logLines } from "../markdown.js";

const LINE = /^[ \t]{0,8}(?:[-*+] )?\*{0,2}\[([\p{L}\p{N}][^\s[\]]{1,100})\]\*{0,2}(?![([]):? (.+)/u;
const DATE = /[\s(]{0,3}(?:[—–]|--?)? {0,3}\d{4}-\d\d-\d\d\)?\.?$/;

/** `[skill-name] text — 2026-06-08`, one to a line. */
export const taggedLines: LogFormat = {
  path: /(?:^|\/)\.claude\/learnings\.md$/i,
  countsWords: true,
  read(text) {
    const { lines, problems } = logLines(text);
    const entries: LogEntry[] = [];
    for (const line of lines.filter((line) => !line.fenced && !headingOf(line))) {
      const [, skill, rest = ""] = LINE.exec(line.text.trimEnd()) ?? [];
      const words = rest.replace(DATE, "");
      if (skill && /\p{L}/u.test(words)) {
        const date = dateIn(rest.slice(words.length));
        entries.push({ line: line.number, name: date ?? skill, state: "pending", action: [words], date, skill });
      } else if (skill || /^(?:[-*+] )?\[[^\]]*(?:$|\](?![(:[]))/.test(line.text) || DATE.test(line.text.trimEnd())) {
        problems.push({
          line: line.number,
          message: "This line cannot be read. Write [skill-name] text — 2026-06-08.",
        });
      }
    }
    return { entries, problems };
  },
};
