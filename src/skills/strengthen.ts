import { whyFull } from "./budget.js";
import type { Provenance } from "./changelog/entry.js";
import type { Library } from "./find/library.js";
import { withoutLearned } from "./learned.js";
import { describe, type Holder } from "./locate.js";
import { disarm } from "./markdown/inline.js";
import { insertBlock, insertLines, linesOf, removeLines } from "./markdown/lines.js";
import { outlineOf } from "./markdown/outline.js";
import { exampleLines } from "./place/headings.js";
import { addsTo, type Example, exampleSentence } from "./place/wording.js";
import { record, whyUneditable } from "./record.js";

const MOST_EXAMPLES = 3;

function withExample({ text, spans: [span] }: Holder, example: Example): string {
  if (span.form === "section")
    return insertBlock(text, span.last, exampleLines(outlineOf(text), span.section, example).map(disarm));
  const { last } = span.statement;
  const line = linesOf(text)[last] ?? "";
  const marker = line.search(/ ?<!-- ?codify:\w+ ?-->\s*$/);
  const at = marker < 0 ? line.length : marker;
  const longer = `${line.slice(0, at)} ${disarm(exampleSentence(example))}${line.slice(at)}`;
  return removeLines(insertLines(text, last, [longer]), { first: last, last });
}

/** False if the rule is a row, shows enough examples or this one, or its file cannot take more. */
export function strengthen(library: Library, holder: Holder, example: Example, provenance: Provenance): boolean {
  const { file, spans } = holder;
  const [{ id, form, section }] = spans;
  const { block, wording } = describe(holder);
  const shown = block.match(/Example: |^\W{0,4}(?:❌|Bad|Wrong|Incorrect)/gmu)?.length ?? 0;
  if (form === "row" || shown >= MOST_EXAMPLES || !addsTo(block, example) || whyUneditable(library, file)) return false;
  const text = withExample(holder, example);
  if (whyFull(library, file, text) || withoutLearned(text, id) !== withoutLearned(holder.text, id)) return false;
  library.workspace.write(file.path, text);
  record(library, file, { tag: "example", id, text: wording, example, section: section.title }, provenance);
  return true;
}
