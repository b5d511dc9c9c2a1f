import { type Span, sliceOf } from "./regions.js";
import type { ScanBuilder } from "./scan-builder.js";

const TYPES = "note|tip|info|important|warning|caution|danger|alert|callout|admonition|aside|notice|hint";

/** Lines that open an admonition, as directives, MkDocs, GitHub alerts, shortcodes, Liquid and components have them. */
const ADMONITIONS = [
  /^:{3,} ?\{?(?<type>[a-z]+)\}?(?<title>.*)/i,
  /^(?:!!!|\?\?\?\+?) (?<type>[a-z]+)(?<title>.*)/i,
  /^\[!(?<type>[a-z]+)\](?<title>.*)/i,
  new RegExp(`^(?:\\{\\{[<%]|\\{%-?|<) ?(?<type>${TYPES})\\b(?<options>[^<>}]*)[>}]+\\s*$`, "i"),
];

function readAdmonition(builder: ScanBuilder, line: Span, start: number, rest: string): boolean {
  if (!/^[:!?[{<]/.test(rest)) return false;
  for (const form of ADMONITIONS) {
    const { type, title, options = "" } = form.exec(rest)?.groups ?? {};
    if (type === undefined) continue;
    const titled = Boolean(title?.trim()) || options.includes("title=");
    builder.found.admonitions.push({ start, end: line.end, type: type.toLowerCase(), titled });
    builder.skip(line);
    return true;
  }
  return false;
}

/** Where a heading's words end: before closing hashes and an `{#id}`. */
function headingLength(rest: string): number {
  const text = rest.trimEnd();
  return text.slice(0, /\s(?:#+|\{[#:][^{}]*\})$/.exec(text)?.index).trimEnd().length;
}

/** Finds the block that one line of Markdown or MDX text starts or continues. */
export function readMarkdownLine(builder: ScanBuilder, line: Span): void {
  const rest = sliceOf(builder.text, line).replace(/^[ \t>]+/, "");
  const start = line.end - rest.length;
  if (/^[A-Za-z]/.test(rest)) {
    builder.extend(line, start);
    return;
  }
  if (/^[-=*_:| \t]*$/.test(rest)) {
    if (/^(=+|-{2,})[ \t]*$/.test(rest)) builder.recast("heading", rest.trim());
    else if (rest.includes("|")) builder.recast("row", "");
    builder.skip(line);
    return;
  }
  if (readAdmonition(builder, line, start, rest)) return;
  const [heading, hashes = ""] = /^(#{1,6})(?:[ \t]+|$)/.exec(rest) ?? [];
  const [item, bullet = ""] = /^([-*+]|\d{1,9}[.)])[ \t]+(?:\[[ xX]\] )?/.exec(rest) ?? [];
  const [definition, target = ""] = /^\[(?!\^)[^[\]]+\]:[ \t]*(\S+)/.exec(rest) ?? [];
  if (heading) {
    builder.begin(
      "heading",
      hashes,
      line,
      start + heading.length,
      start + Math.max(headingLength(rest), heading.length),
    );
  } else if (item) {
    builder.begin("item", bullet, line, start + item.length);
  } else if (definition) {
    const end = start + definition.length;
    const label = { start, end: start };
    builder.found.links.push({ start, end, label, target: { start: end - target.length, end }, form: "definition" });
    builder.skip(line);
  } else if (rest.startsWith("|")) {
    builder.begin("row", "", line, start);
  } else if (/^(<\/?[A-Za-z][^<>]*>|\{\{[<%][^{}]*\}\}|\{%[^{}]*%\})\s*$/.test(rest)) {
    // A tag on a line of its own parts the text before it from the text after it.
    builder.begin("row", "", line, start);
  } else {
    builder.extend(line, start);
  }
}
