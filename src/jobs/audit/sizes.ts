import { chainBytes } from "../../skills/budget.js";
import type { Library, RuleFile } from "../../skills/find/library.js";
import { countLearnedLines } from "../../skills/learned.js";
import { linesOf } from "../../skills/markdown/lines.js";
import type { AuditFinding } from "./finding.js";

export function oversized(library: Library, file: RuleFile): AuditFinding[] {
  const text = library.text(file);
  const { advisedLines, cutOffBytes } = file.kind;
  const { linesPerFile } = library.settings.brakes;
  const [lines, learned] = [linesOf(text.trimEnd()).length, countLearnedLines(text)];
  const bytes = cutOffBytes ? chainBytes(library, file, text) : 0;
  const size =
    bytes > Buffer.byteLength(text) ? "With the files of its name that are read along with it, it has" : "It has";
  return [
    advisedLines &&
      lines > advisedLines &&
      `It has ${lines} lines; under ${advisedLines} is advised. Move what is only looked up to a linked file.`,
    cutOffBytes &&
      bytes > cutOffBytes &&
      `${size} ${bytes} bytes, and its reader drops what is past ${cutOffBytes}. Shorten it.`,
    learned > linesPerFile &&
      `It has ${learned} learned lines, over the budget of ${linesPerFile}. Retire a rule, or raise \`brakes.linesPerFile\`.`,
  ].flatMap((message) => (message ? [{ path: file.path, line: 1, kind: "oversized", message }] : []));
}
