import parseDiff from "parse-diff";
import { splitLines } from "./hunks.js";

/** The new file's lines that a comment's hunk shows, and the number of the first. A hunk ends at the commented line. */
export function readHunk(hunk: string): { start: number; lines: string[] } {
  const [header = "", ...rest] = splitLines(hunk.replace(/\r?\n$/, ""));
  const start = /^@@ -\S+ \+(\d+)/.exec(header)?.[1];
  const body = start ? rest : [header, ...rest];
  // GitHub cuts the hunk and keeps its header, so the header's counts are not to be trusted.
  const size = body.length + 1;
  const [file] = parseDiff([`@@ -1,${size} +1,${size} @@`, ...body].join("\n"));
  const changes = file?.chunks[0]?.changes ?? [];
  const kept = changes.filter(({ type, content }) => type !== "del" && !content.startsWith("\\"));
  return { start: Number(start ?? 1) || 1, lines: hunk ? kept.map(({ content }) => content.slice(1)) : [] };
}
