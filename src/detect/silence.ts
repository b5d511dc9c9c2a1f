import { indexAfter, type Scanned, type Span, sliceOf } from "../text/regions.js";

// What follows ` -- ` is the writer's reason.
const DIRECTIVE = /\bcodify-(enable|disable(?:-next-line|-line|-file)?)(?![\w-])([a-z0-9, \t]*)/g;

const ALL = "";

/**
 * Reads a page's `codify-disable` comments. The answer says whether a rule is silenced on a line (from 1),
 * and must be asked in the order of the lines.
 */
export function silencer(scanned: Scanned, lines: readonly Span[]): (rule: string, line: number) => boolean {
  // Plain text has no comments, so a directive counts wherever it stands.
  const comments = scanned.format === "plain" ? lines : scanned.comments;
  const fixed = new Set<string>();
  const switches: { line: number; id: string; off: boolean }[] = [];
  for (const comment of comments) {
    for (const { 1: verb, 2: list = "", index } of sliceOf(scanned.text, comment).matchAll(DIRECTIVE)) {
      const line = indexAfter(lines, comment.start + index) + 1;
      for (const id of list.match(/[a-z0-9]+/g) ?? [ALL]) {
        if (verb === "disable-file") fixed.add(id);
        else if (verb === "disable-line") fixed.add(`${id}:${line}`);
        else if (verb === "disable-next-line") fixed.add(`${id}:${nextWithText(scanned, lines, line)}`);
        else switches.push({ line, id, off: verb === "disable" });
      }
    }
  }
  const state = new Map<string, boolean>();
  switches.reverse();
  return (rule, line) => {
    for (let next = switches.at(-1); next && next.line <= line; next = switches.at(-1)) {
      if (next.id === ALL) state.clear();
      state.set(next.id, next.off);
      switches.pop();
    }
    const isOff = state.get(rule) ?? state.get(ALL) ?? false;
    return isOff || [rule, ALL].some((id) => fixed.has(id) || fixed.has(`${id}:${line}`));
  };
}

/** Formatters put a blank line after a comment, and a heading in reStructuredText may have a rule above it. */
function nextWithText({ text, format }: Scanned, lines: readonly Span[], line: number): number {
  const textAt = (at: number) => sliceOf(text, lines[at] ?? { start: 0, end: 0 }).trim();
  const next = textAt(line) === "" ? line + 1 : line;
  return format === "rst" && /^(\W)\1{3,}$/.test(textAt(next)) ? next + 2 : next + 1;
}
