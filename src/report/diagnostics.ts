// Findings for other tools: SARIF for code scanning, and rdjson for reviewdog.
import manifest from "../../package.json" with { type: "json" };
import { groupBy } from "../collections.js";
import { prose } from "../text/inert.js";
import { lineSpans } from "../text/regions.js";
import { describeFinding } from "./annotations.js";
import type { Finding } from "./finding.js";

const TOOL = "Codify";

/** Where a finding ends, exclusive. `measure` gives the width of a part of a line. */
function endOf({ line, found }: Finding, column: number, measure: (text: string) => number) {
  const lines = lineSpans(found);
  const last = measure(found.slice(lines.at(-1)?.start));
  return { line: line + lines.length - 1, column: (lines.length > 1 ? 1 : column) + last };
}

/** In a SARIF message, braces mark an argument and brackets a link. */
const asMessage = (text: string) => ({ text: text.replace(/[{}]/g, "$&$&").replace(/[[\]]/g, "\\$&") });

export function toSarif(findings: readonly Finding[]) {
  const wordings = new Map(findings.map(({ rule, message }) => [rule, message]));
  const ids = [...wordings.keys()];
  const rules = [...wordings].map(([id, wording]) => {
    const text = asMessage(wording);
    return { id, shortDescription: text, fullDescription: text, help: text };
  });
  const results = findings.map((finding) => {
    const { path, line, column, rule, suggestion } = finding;
    const artifactLocation = { uri: path.split("/").map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" };
    const end = endOf(finding, column, (text) => text.length);
    const region = { startLine: line, startColumn: column, endLine: end.line, endColumn: end.column };
    const replacements = [{ deletedRegion: region, insertedContent: { text: suggestion } }];
    return {
      ruleId: rule,
      ruleIndex: ids.indexOf(rule),
      level: "warning",
      message: asMessage(describeFinding(finding)),
      locations: [{ physicalLocation: { artifactLocation, region } }],
      ...(suggestion === null ? {} : { fixes: [{ artifactChanges: [{ artifactLocation, replacements }] }] }),
    };
  });
  const tool = { driver: { name: TOOL, version: manifest.version, rules } };
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool, columnKind: "utf16CodeUnits", results }],
  };
}

/** Its columns count the bytes of UTF-8, so it needs each file's text, and whether a byte-order mark precedes it. */
export function toRdjson(findings: readonly Finding[], fileAt: (path: string) => { text: string; bom: boolean }) {
  const bytes = (text: string) => Buffer.byteLength(text);
  const diagnostics = [...groupBy(findings, ({ path }) => path)].flatMap(([path, inFile]) => {
    const { text, bom } = fileAt(path);
    const lines = lineSpans(text);
    return inFile.map((finding) => {
      const { line, rule, suggestion } = finding;
      const from = lines[line - 1]?.start ?? 0;
      const column = bytes(text.slice(from, from + finding.column - 1)) + (bom && line === 1 ? 3 : 0) + 1;
      const range = { start: { line, column }, end: endOf(finding, column, bytes) };
      return {
        // reviewdog posts it as Markdown.
        message: prose(describeFinding(finding)),
        location: { path, range },
        severity: "WARNING",
        code: { value: rule },
        ...(suggestion === null ? {} : { suggestions: [{ range, text: suggestion }] }),
      };
    });
  });
  return { source: { name: TOOL }, diagnostics };
}
