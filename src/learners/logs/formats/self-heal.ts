import { dateIn, type LogEntry, type LogFormat } from "../entry.js";
import { logLines, sectionsOf } from "../markdown.js";
import { firstParagraphOf, partsOf } from "../parts.js";

const TITLE = /^\P{L}{0,6}self[ _-]?heal ?[:：]/iu;
// The first verdict counts: "success, after two failed attempts" is a success.
const VERDICT =
  /(fail|unsuccess|unresolved|partial|\bnot?\b|escalat|gave up|❌|失败|未)|success|succeed|fixed|resolved|healed|pass|worked|\bok\b|✅|成功/i;

/** `## Self-heal: title`, with `Signature`, `Final` and `Reusable rule` lines. Only successes are entries. */
export const selfHeal: LogFormat = {
  path: /^(?:\.[^/]+\/|workspace\/)*memory\/.+\.md$/i,
  countsWords: false,
  read(text, { path }) {
    if (!/self[ _-]?heal/i.test(text)) return { entries: [], problems: [] };
    const { lines, problems } = logLines(text);
    const entries: LogEntry[] = [];
    for (const { heading, title, body } of sectionsOf(lines, (title) => TITLE.test(title))) {
      const parts = partsOf(body);
      const signature = firstParagraphOf(parts.key)?.replaceAll("`", "");
      const verdict = VERDICT.exec(firstParagraphOf(parts.final) ?? "");
      if (!signature || !verdict) {
        const message = "This self-heal needs a Signature, and a Final line that says success or failure.";
        problems.push({ line: heading.number, message });
      } else if (!verdict[1]) {
        const date = dateIn(title) ?? dateIn(path);
        entries.push({
          line: heading.number,
          name: date ?? "self-heal",
          state: "pending",
          action: parts.rule?.values ?? [],
          date,
          key: `self-heal:${signature.toLowerCase()}`,
          subject: "tool",
          triggers: [signature],
          verification: firstParagraphOf(parts.verification),
        });
      }
    }
    return { entries, problems };
  },
};
