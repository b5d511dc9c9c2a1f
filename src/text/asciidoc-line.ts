import { type Span, sliceOf } from "./regions.js";
import type { ScanBuilder } from "./scan-builder.js";

const TYPES = "NOTE|TIP|IMPORTANT|WARNING|CAUTION";
const BLOCK_ADMONITION = new RegExp(`^\\[(${TYPES})\\b`);
const INLINE_ADMONITION = new RegExp(`^(${TYPES}): +`);
const TITLE = /^\.[^\s.]/;

function readBlockMacro(builder: ScanBuilder, line: Span, rest: string): boolean {
  const [opening, name = ""] = /^([a-z][\w-]*)::(?!\s)[^[\]]*\[/.exec(rest) ?? [];
  if (!opening || !rest.endsWith("]")) return false;
  if (name === "image") {
    const start = line.start + opening.length;
    const target = { start: line.start + "image::".length, end: start - 1 };
    builder.found.images.push({ ...line, label: { start, end: line.start + rest.length - 1 }, target, form: "macro" });
  }
  return true;
}

/** Finds the block that one line of AsciiDoc text starts or continues. `neighbours` are the lines on either side. */
export function readAsciidocLine(builder: ScanBuilder, line: Span, neighbours: (string | undefined)[]): void {
  const rest = sliceOf(builder.text, line).trimEnd();
  const admonish = (type: string, end: number) => {
    const titled = neighbours.some((neighbour) => TITLE.test(neighbour ?? ""));
    builder.found.admonitions.push({ start: line.start, end, type: type.toLowerCase(), titled });
  };
  if (/^\[(?:\[[^[\]]*\]|[^[\]]*)\]$/.test(rest)) {
    const type = BLOCK_ADMONITION.exec(rest)?.[1];
    if (type) admonish(type, line.end);
    const [source, language = "", options = ""] = /^\[source\b[^,\]]*,? *((?:[\w#+-]+(?![\w=]))?)(.*)/.exec(rest) ?? [];
    if (source) builder.found.fences.push({ start: line.start, end: line.start + rest.length, language, options });
    builder.skip(line);
    return;
  }
  if (/^[-=*_+'<|,:! \t]*$/.test(rest) || readBlockMacro(builder, line, rest)) {
    builder.skip(line);
    return;
  }
  const [heading, level = ""] = /^(={1,6}|#{1,6})[ \t]+/.exec(rest) ?? [];
  const [item, bullet = ""] = /^[ \t]*(\*{1,5}|-|\.{1,5}|\d{1,9}\.|<\d+>)[ \t]+(?:\[[ x*]\] )?/.exec(rest) ?? [];
  const [label, type = ""] = INLINE_ADMONITION.exec(rest) ?? [];
  const cell = /^[\d.+*<>^]{0,8}[adehlms]?\|/.exec(rest)?.[0];
  if (heading) builder.begin("heading", level, line, line.start + heading.length, line.start + rest.length);
  else if (item) builder.begin("item", bullet, line, line.start + item.length);
  else if (TITLE.test(rest)) builder.begin("title", ".", line, line.start + 1);
  else if (cell) builder.begin("row", "", line, line.start + cell.length);
  else if (label) {
    admonish(type, line.start + label.length);
    builder.begin("paragraph", "", line, line.start + label.length);
  } else if (/\S::(\s|$)/.test(rest)) builder.begin("row", "", line, line.start);
  else builder.extend(line, line.start);
}
