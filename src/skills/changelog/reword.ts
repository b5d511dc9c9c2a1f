import type { Library } from "../find/library.js";
import { followLinks } from "../find/symlinks.js";
import { holdersOf, toLocated } from "../locate.js";
import { disarm } from "../markdown/inline.js";
import { insertLines, linesOf, removeLines } from "../markdown/lines.js";
import { signatureOf } from "./entry.js";

const TAG = /\[(?:instruction|fact)\] /;
const EXAMPLE = /^\s+[-*+] (?:Before|After): /;

/** The text with new words in a rule's newest entry. An example that the words outdate goes. */
function withWording(text: string, id: string, wording: string, keepsExample: boolean): string {
  const lines = linesOf(text);
  const at = lines.findIndex((line) => TAG.test(line) && line.includes(signatureOf(id)));
  const line = lines[at];
  if (line === undefined) return text;
  const isRow = line.startsWith("|");
  const words = disarm(isRow ? wording.replace(/(?<!\\)\|/g, "\\|") : wording);
  const tail = line.slice(line.lastIndexOf(signatureOf(id)));
  const head = `${line.slice(0, line.search(TAG))}${TAG.exec(line)?.[0]}${words} `;
  let last = at;
  while (/^\s+[-*+] /.test(lines[last + 1] ?? "")) last++;
  const details = lines.slice(at + 1, last + 1).filter((detail) => keepsExample || !EXAMPLE.test(detail));
  const entry = [head + (keepsExample ? tail : tail.replace(/ · Before: .*(?= \|$)/, "")), ...details];
  return removeLines(insertLines(text, last, entry), { first: at, last });
}

export function rewordEntry(library: Library, id: string, keepsExample: boolean): void {
  const { workspace } = library;
  const [holder] = holdersOf(library, id);
  const path = holder && followLinks(workspace, library.changelogOf(holder.file));
  const text = path && workspace.text(path);
  if (text) workspace.write(path, withWording(text, id, toLocated(holder).wording, keepsExample));
}
