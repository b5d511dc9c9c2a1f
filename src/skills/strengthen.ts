import type { Example } from "../rules/rule.js";
import { endBeforeMarker } from "../text/markers.js";
import { whyFull } from "./budget.js";
import type { Provenance } from "./changelog/entry.js";
import type { Library } from "./find/library.js";
import { withoutLearned } from "./learned.js";
import { type Holder, toLocated } from "./locate.js";
import { disarm } from "./markdown/inline.js";
import { labelOf } from "./markdown/labels.js";
import { insertBlock, insertLines, linesOf, removeLines } from "./markdown/lines.js";
import { outlineOf } from "./markdown/outline.js";
import { exampleLines } from "./place/headings.js";
import { addsTo, EXAMPLE, exampleSentence } from "./place/wording.js";
import { record, whyUneditable } from "./record.js";

const MOST_EXAMPLES = 3;

/** Under the others where the rule has a heading, else as one more sentence before its marker. */
function withExample({ text, spans: [span] }: Holder, example: Example): { text: string; added: string } {
  if (span.form === "section") {
    const lines = exampleLines(outlineOf(text), span.section, example).map(disarm);
    return { text: insertBlock(text, span.last, lines), added: lines.join("\n") };
  }
  const added = disarm(exampleSentence(example));
  const { last } = span.statement;
  const line = linesOf(text)[last] ?? "";
  const at = endBeforeMarker(line);
  const longer = `${line.slice(0, at)} ${added}${line.slice(at)}`;
  return { text: removeLines(insertLines(text, last, [longer]), { first: last, last }), added };
}

/** False if the rule is a row, shows enough examples or this one, or its file cannot take more. */
export function strengthen(library: Library, holder: Holder, example: Example, provenance: Provenance): boolean {
  const { file, spans } = holder;
  const [{ id, form, section }] = spans;
  const { block, wording } = toLocated(holder);
  const shown =
    block.split(EXAMPLE).length - 1 + linesOf(block).filter((line) => labelOf(line)?.side === "wrong").length;
  if (form === "row" || shown >= MOST_EXAMPLES || !addsTo(block, example) || whyUneditable(library, file)) return false;
  const { text, added } = withExample(holder, example);
  const removable = withoutLearned(text, id) === withoutLearned(holder.text, id);
  if (block.includes(added) || !removable || whyFull(library, file, text)) return false;
  library.workspace.write(file.path, text);
  record(library, file, { tag: "example", id, text: wording, example, section: section.title }, provenance);
  return true;
}
